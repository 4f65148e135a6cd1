; Trigonometry. Each function gives a single in FAC1, and changes A, B, X, U and FAC2. A math_ entry takes any numeric type.

TINY_ANGLE      equ EXPONENT_BIAS-12 ; up to this exponent, an angle is its own sine and tangent
ANGLE_BYTES     equ 5           ; the most of an angle's whole bytes that decide its quadrant
TURN_BYTES      equ 7           ; and how many are worked out after the point

math_cos
        jsr TO_SINGLE
COS_SINGLE
        clr FAC1+SIGN
        bsr quarter_turns
        bsr wide_cosine
        jmp DOUBLE_TO_SINGLE

math_sin
        jsr TO_SINGLE
SIN_SINGLE
        lda FAC1
        cmpa #TINY_ANGLE
        bls @done
        bsr quarter_turns
        bsr wide_sine
        jmp DOUBLE_TO_SINGLE
@done   rts

math_tan
        jsr TO_SINGLE
TAN_SINGLE
        lda FAC1
        cmpa #TINY_ANGLE
        bls @done
        bsr quarter_turns
        bsr wide_sine
        jsr PUSH_FAC1
        bsr wide_cosine
        jsr POP_FAC2
        jsr divide_wide
        jmp DOUBLE_TO_SINGLE
@done   rts

; Turns the size of the single in FAC1 into quarter turns in BIG, after QUADRANT_AT, and keeps its sign in POWER_SIGN.
; The greater the angle, the later the bytes of 2/pi that matter, so every angle is reduced as well as a small one.
quarter_turns
        jsr SINGLE_TO_DOUBLE
        jsr hold_sign
        sta POWER_SIGN
        ldb FAC1
        cmpb #EXPONENT_BIAS
        bhi @bytes
        ldb #EXPONENT_BIAS+1
@bytes  decb
        orb #7                  ; one less than the next multiple of eight
        pshs b
        subb FAC1
        incb
        jsr shift_long
        puls b
        lsrb
        lsrb
        lsrb
        subb #EXPONENT_BIAS/8-1 ; the angle's whole bytes
        ldu #two_over_pi
        cmpb #ANGLE_BYTES
        bls @window
        leau b,u
        leau -ANGLE_BYTES,u
        ldb #ANGLE_BYTES
@window ldx #BIG-1
        abx
        stx QUADRANT_AT
        addb #TURN_BYTES
        jmp multiply_long

; FAC1 = the cosine or sine of the angle that quarter_turns has left, wide. They keep that.
wide_cosine
        ldd #1*256
        bra sine_from_quadrant
wide_sine
        clra
        ldb POWER_SIGN
; A is added to the quadrant, and B is the sign of the first.
sine_from_quadrant
        ldu QUADRANT_AT
        adda ,u+
        bita #2
        beq @signed
        comb
@signed stb HELD_SIGN
        lsra
        jsr load_long           ; which keeps C
        bcc @rising
        jsr invert_long
@rising clr FAC1+GUARD          ; so that it cannot round up to 1
        ldx #EXPONENT_BIAS
        jsr finish_double
        ldu #sine_series
        jmp odd_series

math_atn
        jsr TO_SINGLE
; The series serves up to 1/2. Nearer 1 it gives the angle from an eighth of a turn, and from 2 on that from a quarter.
ATN_SINGLE
        lda FAC1
        cmpa #TINY_ANGLE
        bls @done
        ldb FAC1+SIGN
        stb POWER_SIGN
        clr FAC1+SIGN
        cmpa #EXPONENT_BIAS
        blo @small
        cmpa #EXPONENT_BIAS+1
        bhi @great
        jsr ratio_about_one
        bsr @series
        bra @add
@small  jsr SINGLE_TO_DOUBLE
        bsr @series
        bra @round
@great  jsr SINGLE_TO_DOUBLE
        jsr one_to_fac2
        com FAC2+SIGN
        jsr divide_wide
        bsr @series
        inc FAC2
@add    jsr add_doubles
@round  lda POWER_SIGN
        sta FAC1+SIGN
        jmp DOUBLE_TO_SINGLE
@series ldu #arctangent_series
        jsr odd_series
        ldx #quarter_pi
        jmp load_double_fac2
@done   rts
