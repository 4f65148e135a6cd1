; A number's decimal digits. They are exact: the whole part is divided by ten, and the fraction multiplied by it.

WHOLE_DIGITS    equ 39          ; the most that a whole part has
INTEGER_DIGITS  equ 5

; The rest of find_digits for an integer, by subtraction.
integer_digits
        ldd FAC1+WORD
        sta HELD_SIGN
        bpl @size
        ldd #0
        subd FAC1+WORD
@size   ldx #DECIMAL_DIGITS
        ldu #powers_of_ten
@digit  clr ,x
        skip2
@more   inc ,x
        subd ,u
        bhs @more
        addd ,u++
        tst POINT_PLACE
        bne @keep
        tst ,x
        beq @next
@keep   inc POINT_PLACE
        leax 1,x
@next   cmpu #powers_of_ten+2*INTEGER_DIGITS
        blo @digit
        ldb POINT_PLACE
        stb DIGIT_COUNT
        jmp round_digits

; Sets DECIMAL_DIGITS, DIGIT_COUNT, POINT_PLACE and HELD_SIGN from FAC1, rounded to PRECISION digits.
; Changes A, B, X, U, FAC1 and NUMBER_TEXT.
find_digits
        clr POINT_PLACE
        lda FAC1_TYPE
        cmpa #INTEGER
        beq integer_digits
        jsr TO_DOUBLE
        jsr hold_sign
        clr DIGIT_COUNT
        ldb FAC1
        bne @spread
        clr HELD_SIGN
        rts
; With the exponent a multiple of eight, the point falls between two bytes of BIG.
@spread negb
        andb #7
        jsr shift_long
        jsr clear_big
        stu BIG_START
        leax ,u
        ldb FAC1
        decb
        lsrb
        lsrb
        lsrb
        subb #EXPONENT_BIAS/8-1
        bpl @whole
        negb
        abx
        clrb
@whole  leau b,u
        stu BIG_END
        ldu #FAC1+MANTISSA
@copy   ldd ,u++
        std ,x++
        cmpu #FAC1+GUARD
        blo @copy
@trim   lda ,-x
        beq @trim
        leax 1,x
        pshs x
        lda #10
        sta SMALL_FACTOR
        ldu #NUMBER_TEXT+WHOLE_DIGITS
        bra @more
@lowest jsr divide_big
        sta ,-u
        inc POINT_PLACE
@more   ldx BIG_START
        cmpx BIG_END
        blo @lowest
        puls x
        stx BIG_END
@digit  lda ,u
        cmpu #NUMBER_TEXT+WHOLE_DIGITS
        bhs @tenth
        leau 1,u
        bra @put
@zero   dec POINT_PLACE
@tenth  ldx BIG_START
        cmpx BIG_END
        bhs @all
        clra
        jsr multiply_big
        bne @put
        ldb DIGIT_COUNT
        beq @zero
@put    ldb DIGIT_COUNT
        ldx #DECIMAL_DIGITS
        sta b,x
        inc DIGIT_COUNT
        cmpb PRECISION
        blo @digit
@all    ldb PRECISION
; Rounds the digits to B of them, which may be 0 or less, and drops the zeros at their end. Changes A, B and X.
round_digits
        ldx #DECIMAL_DIGITS
        tstb
        bmi @none
        cmpb DIGIT_COUNT
        blo @cut
        ldb DIGIT_COUNT
        bra @zeros
@cut    lda b,x
        cmpa #5
        bhs @nines
@zeros  decb
        bmi @none
        lda b,x
        beq @zeros
        bra @count
@none   clr DIGIT_COUNT
        rts
@nines  decb
        bmi @grow
        lda b,x
        inca
        cmpa #10
        beq @nines
        bra @last
@grow   inc POINT_PLACE
        ldd #1*256
@last   sta b,x
@count  incb
        stb DIGIT_COUNT
        rts

powers_of_ten
        fdb 10000,1000,100,10,1
