; Text to numbers. The digits make a whole number of many bytes, which is then multiplied or divided by a power of five,
; so the result is rounded once. Y is the place in the text.

READ_ROOM       equ 18          ; bytes for the digits. Those after the first 38 or so count as 0
READ_PADDING    equ 33          ; and for the zeros that follow them before they are divided
LEAST_POWER     equ -80         ; below this, any such digits are too small
GREATEST_POWER  equ 39
SINGLE_DIGITS   equ 7           ; more than these make a double

; READ_FLAGS
READ_MINUS      equ $80
READ_POINT      equ $01

; FAC1 = the number after TEXT_POINTER, which is left on the first character that is neither used nor blank.
; With no digits it is 0. Changes A, B, X and U. PARSE_DOUBLE gives a double where the text does not say otherwise.
PARSE_DOUBLE
        lda #DOUBLE
        bra read_number
PARSE_NUMBER
        lda #INTEGER
read_number
        sta READ_TYPE
        pshs y
        ldy TEXT_POINTER
        clr READ_FLAGS
        jsr read_character
        cmpa #'&'
        bne @decimal
        jsr read_based
        bra @signed
@decimal
        leay -1,y
        jsr read_sign
        stb READ_FLAGS
        leas -READ_ROOM-READ_PADDING,s
        leax READ_ROOM,s
        bsr read_digits
        jsr read_suffix
        jsr make_number
        leas READ_ROOM+READ_PADDING,s
@signed sty TEXT_POINTER
        puls y
        lda READ_FLAGS
        bmi NEGATE
        rts

; Reads digits and a point, from the character in A, into a big number that ends at X.
; Sets READ_POWER, and raises READ_TYPE to hold them. A = the next character. Changes B, X and U.
read_digits
        stx BIG_START
        stx BIG_END
        ldu #0
        clr DIGIT_COUNT
        ldb #10
        stb SMALL_FACTOR
        bra @test
@point  ldb READ_FLAGS
        bitb #READ_POINT
        bne @end
        inc READ_FLAGS
@next   bsr read_character
@test   cmpa #'.'
        beq @point
        bsr digit_value
        bhs @end
        tfr b,a
        ldb READ_FLAGS
        lsrb                    ; READ_POINT
        bcc @whole
        leau -1,u
@whole  leau 1,u
        ldb BIG_END+1
        subb BIG_START+1
        cmpb #READ_ROOM-1
        bhs @next
        leau -1,u
        bsr grow_big
        ldx BIG_START
        cmpx BIG_END
        beq @next
        inc DIGIT_COUNT
        bra @next
@end    stu READ_POWER
        ldb DIGIT_COUNT
        cmpb #SINGLE_DIGITS
        bls @done
        ldb #DOUBLE
        stb READ_TYPE
@done   rts

; As multiply_big, but what does not fit becomes a new first byte.
grow_big
        jsr multiply_big
        beq @done
        sta ,-x
        stx BIG_START
@done   rts

; Moves Y to the next character that is not blank. A = that, in upper case.
read_character
        leay 1,y
        lda ,y
        cmpa #' '
        beq read_character
        cmpa #'a'
        blo @done
        cmpa #'z'
        bhi @done
        suba #'a'-'A'
@done   rts

; B = the value of the character in A. Sets C if it is a digit.
digit_value
        tfr a,b
        subb #'0'
        cmpb #10
        rts

; Reads past a sign. B = READ_MINUS or 0, and A = the next character.
read_sign
        clrb
        bsr read_character
        cmpa #'+'
        beq read_character
        cmpa #'-'
        beq @minus
        rts
@minus  ldb #READ_MINUS
        bra read_character

; Reads an exponent or a type's mark, if A starts one, into READ_POWER and READ_TYPE. Changes A, B and X.
read_suffix
        ldb #SINGLE
        cmpa #'E'
        beq @letter
        cmpa #'!'
        beq @mark
        ldb #DOUBLE
        cmpa #'D'
        beq @letter
        cmpa #'#'
        beq @mark
        cmpa #'%'
        beq read_character      ; it changes nothing: 1.5% is 1.5
        rts
@mark   stb READ_TYPE
        bra read_character
@letter leax ,y
        bsr read_character
        leay ,x
        suba #'A'
        cmpa #26
        blo @done               ; it starts a word, such as ELSE
        stb READ_TYPE
        bsr read_sign
        pshs b
        ldx #0
@digit  bsr digit_value
        bhs @sum
        cmpx #1000              ; no line has digits enough to make up for more
        bhs @enough
        pshs b
        tfr x,d
        leax d,x
        aslb
        rola
        aslb
        rola
        aslb
        rola
        leax d,x
        puls b
        abx
@enough bsr read_character
        bra @digit
@sum    pshs x
        ldd READ_POWER
        tst 2,s
        bmi @less
        addd ,s
        skip2
@less   subd ,s
        std READ_POWER
        leas 3,s
@done   rts

; FAC1 = the big number times ten to READ_POWER, of READ_TYPE, or a single if that is too narrow. Changes A, B, X and U.
make_number
        ldx BIG_START
        ldb BIG_END+1
        subb BIG_START+1
        lda READ_TYPE
        cmpa #INTEGER
        bne @real
        lda READ_FLAGS
        bita #READ_POINT
        bne @single
        cmpb #2
        bhi @single
        beq @word
        tstb
        beq FROM_BYTE
        ldb ,x
        jmp FROM_BYTE
@word   ldd ,x
        bpl FROM_WORD
@single lda #SINGLE
        sta READ_TYPE
@real   sta FAC1_TYPE
        cmpx BIG_END
        beq zero_result
        ldd READ_POWER
        cmpd #LEAST_POWER
        blt zero_result
        cmpd #GREATEST_POWER
        bge math_overflow
        ldu BIG_END
        pshs u                  ; where the binary point is
        stb SHIFT_COUNT
        beq @scaled
        bpl @raise
; The quotient must have a bit more than the mantissa, and a five takes 75/256 of a byte.
        negb
        stb SHIFT_COUNT
        lda #75
        mul
        adca READ_TYPE
        leax a,x
        pshs x
@pad    cmpu ,s
        bhi @padded
        clr ,u+
        bra @pad
@padded leas 2,s
        stu BIG_END
@lower  bsr next_fives
        jsr divide_big
        lda SHIFT_COUNT
        bne @lower
        bra @scaled
@raise  ldb BIG_END+1
        subb BIG_START+1
        cmpb #READ_ROOM-1
        bhs math_overflow
        bsr next_fives
        clra
        jsr grow_big
        lda SHIFT_COUNT
        bne @raise
@scaled ldx BIG_START
        ldu #FAC1+MANTISSA
@copy   clra
        cmpx BIG_END
        bhs @put
        lda ,x+
@put    sta ,u+
        cmpu #FAC1+GUARD
        bls @copy
        puls d
        subd BIG_START
        aslb
        rola
        aslb
        rola
        aslb
        rola
        addd READ_POWER         ; the twos of the tens
        addd #EXPONENT_BIAS
        tfr d,x
        clr HELD_SIGN
        lda READ_TYPE
        cmpa #DOUBLE
        beq finish_double
        jmp finish_single

; SMALL_FACTOR = as many as a byte holds of the SHIFT_COUNT fives that are left. Changes A and B.
next_fives
        lda #5
        ldb SHIFT_COUNT
        subb #3
        bhs @three
        addb #2
        skip2
@three  lda #125
        sta SMALL_FACTOR
        stb SHIFT_COUNT
        rts

; FAC1 = the number after an ampersand: H and hexadecimal digits, or octal ones after an O or nothing.
; It is a single, and never negative. Changes A, B and X.
read_based
        ldx #0
        stx FAC1+WORD
        jsr read_character
        lda ,y                  ; a small letter will not do
        ldb #16
        cmpa #'H'
        beq @based
        ldb #8
        cmpa #'O'
        beq @based
        leay -1,y
@based  stb SMALL_FACTOR
        ldx #FAC1+WORD
        stx BIG_START
        ldx #FAC1+WORD+2
        stx BIG_END
@digit  jsr read_character
        suba #'0'
        cmpa #10
        blo @value
        suba #'A'-'0'
        blo @end
        adda #10
        bcs @end
@value  cmpa SMALL_FACTOR
        bhs @end
        jsr multiply_big
        beq @digit
        jmp math_overflow
@end    jmp UNSIGNED_TO_SINGLE
