; Roots, logarithms and powers. Each gives a single in FAC1, and changes A, B, X, U and FAC2.
; A math_ entry takes any numeric type.

ROOT_HALF       equ $B5         ; the first byte of the square root of 1/2
WHOLE_POWER_BITS equ 6          ; whole exponents of so many bits are multiplied out
HUGE_EXPONENT   equ EXPONENT_BIAS+40 ; a power as great as this overflows or vanishes, unless its base is 1

math_sqr
        jsr TO_SINGLE
; Bit by bit, so the root is correctly rounded. FAC1 holds what is left of the square, and PARTIAL half the root.
; SMALL_FACTOR is the bit on trial in the byte at X, two places to the right of where it would be in the root.
SQR_SINGLE
        jsr sign_of_real
        beq @done
        bmi ILLEGAL_CALL
        clr FAC1+SINGLE_GUARD
        ldb FAC1
        lsrb
        bcc @even
        incb
        bsr @halve
@even   addb #EXPONENT_BIAS/2
        stb FAC1
        bsr @halve
        ldx #0
        stx PARTIAL
        stx PARTIAL+2
        clr PARTIAL+4
        ldx #PARTIAL+1
        ldd #25*256+$20
        sta BIT_COUNT
        stb SMALL_FACTOR
@bit    ldb SMALL_FACTOR
        orb ,x
        stb ,x
        ldd FAC1+3
        subd PARTIAL+3
        tfr d,u
        ldd FAC1+1
        sbcb PARTIAL+2
        sbca PARTIAL+1
        bcs @short
        std FAC1+1
        stu FAC1+3
        clra
        ldb SMALL_FACTOR
        addd -1,x               ; which moves the bit one place to the left
        std -1,x
        bra @next
@short  ldb SMALL_FACTOR
        eorb ,x
        stb ,x
@next   asl FAC1+4
        rol FAC1+3
        rol FAC1+2
        rol FAC1+1
        lsr SMALL_FACTOR
        bcc @count
        ror SMALL_FACTOR
        leax 1,x
@count  dec BIT_COUNT
        bne @bit
        ldd PARTIAL+3
        aslb
        rola
        std FAC1+3
        ldd PARTIAL+1
        rolb
        rola
        jmp round_single
@halve  lsr FAC1+1
        ror FAC1+2
        ror FAC1+3
        ror FAC1+4
@done   rts

math_log
        jsr TO_SINGLE
LOG_SINGLE
        jsr sign_of_real
        ble ILLEGAL_CALL
        bsr binary_log
        lda FAC1
        beq @done
        jsr hold_sign
        ldd log_of_two
        ldx log_of_two+2
        jsr times_fraction
        clrb
        jsr scale_wide
@done   jmp DOUBLE_TO_SINGLE

; FAC1 = the logarithm to base 2 of a positive single. What the mantissa adds to the exponent is wide.
binary_log
        ldb FAC1
        subb #EXPONENT_BIAS
        lda FAC1+MANTISSA
        cmpa #ROOT_HALF
        lda #EXPONENT_BIAS
        bhs @split
        inca
        decb
@split  sta FAC1
        pshs b
        jsr ratio_about_one
        ldu #log_series
        jsr odd_series
        puls b
        jmp add_small

math_exp
        jsr TO_SINGLE
EXP_SINGLE
        jsr SINGLE_TO_DOUBLE
        ldx #binary_log_of_e
        jsr load_double_fac2
; FAC1 = 2 to the power of the product of the doubles in the FACs. FAC2 is a logarithm, and so of modest size.
binary_power
        lda #HUGE_EXPONENT
        cmpa FAC1
        bhs @times
        sta FAC1
@times  jsr multiply_doubles
        jsr hold_sign
        ldb #EXPONENT_BIAS+8
        subb FAC1
        bhs @shift
        clrb                    ; from 128 on, any number is as far out of range as another
@shift  jsr shift_long
        ldb HELD_SIGN
        sex
        bpl @split
        jsr invert_long
@split  ldb FAC1+1
        addd #EXPONENT_BIAS+1
        pshs d
        ldu #FAC1+2
        jsr load_long
        ldu #power_series
        jsr polynomial
        clr HELD_SIGN
        puls x
        jmp finish_single

; After WIDEN: FAC1 = the left operand to the power of the right, both taken as singles.
power_values
        lda FAC1_TYPE
        cmpa #SINGLE
        beq @singles
        bhi @doubles
        jsr float_operands
        bra @singles
@doubles
        bsr @narrow
        bsr @narrow
        bra @singles
@narrow jsr SWAP_DOUBLES
        jmp DOUBLE_TO_SINGLE
@one    ldb #1
        jsr FROM_BYTE
        jmp SIGNED_TO_SINGLE
@singles
        jsr sign_of_real
        beq @one
        lda FAC2
        beq zero_result         ; even to a negative power, as the original has it
        stb POWER_SIGN
        jsr PUSH_FAC1
        jsr FIX_SINGLE
        beq @whole
        lda FAC2+SIGN
        bmi ILLEGAL_CALL
        bra @general
@whole  lda FAC1
        cmpa #EXPONENT_BIAS+WHOLE_POWER_BITS
        bls whole_power
        dec FAC1
        jsr FIX_SINGLE
        bne @general            ; an odd power keeps the sign
        clr FAC2+SIGN
@general
        jsr single_from_fac2
        sta POWER_SIGN
        clr FAC1+SIGN
        jsr binary_log
        jsr POP_FAC2
        jsr extend_fac2
        jsr SWAP_DOUBLES
        jsr binary_power
        lda POWER_SIGN
        bmi NEGATE
        rts

; The rest of power_values for a small whole exponent, which is in FAC1 and on the stack.
; Squares and products of doubles give the single that is nearest.
whole_power
        leas 6,s
        jsr rounded_size
        stb WHOLE_POWER
        jsr single_from_fac2
        lda POWER_SIGN
        bmi @wide
        cmpb #2
        beq multiply_singles
@wide   jsr SINGLE_TO_DOUBLE
        lda POWER_SIGN
        bpl @keep
        bsr one_to_fac2
        jsr divide_doubles
@keep   leas -DOUBLE,s
        leax ,s
        jsr STORE_FAC1
        orcc #MATH_CARRY        ; a marker follows the exponent's bits
@first  rol WHOLE_POWER
        bcc @first
@bit    asl WHOLE_POWER
        beq @done
        pshs cc
        jsr FAC1_TO_FAC2
        jsr multiply_doubles
        puls cc
        bcc @bit
        leax ,s
        jsr load_double_fac2
        jsr multiply_doubles
        bra @bit
@done   leas DOUBLE,s
        jmp DOUBLE_TO_SINGLE

; Makes FAC2 the double 1. Changes A, B and X.
one_to_fac2
        ldx #single_minus_one
        jsr load_single_fac2
        clr FAC2+SIGN
        jmp extend_fac2
