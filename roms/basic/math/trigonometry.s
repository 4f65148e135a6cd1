; Angles, in radians. Each function leaves its result in FAC, not rounded, and changes A, X, Y, ARG, `temp1` and `temp2`.

cosine_sign     = relation

; FAC = the cosine of FAC.
COS:
        lda #<constant_half_pi
        ldy #>constant_half_pi
        jsr FADD

; FAC = the sine of FAC. The angle is taken in turns, and folded to within a quarter turn of zero.
; Out: the folded angle in `temp1`; `cosine_sign`.
SIN:
        lda #<constant_two_pi
        ldy #>constant_two_pi
        jsr divide_by
        jsr MOVAF
        jsr INT
        jsr FSUBT
        jsr from_quarter
        lda fac_sign
        pha
        bpl @folded
        jsr FADDH
@folded:
        pla
        tax
        eor fac_sign
        sta cosine_sign
        txa

; FAC = the cosine of FAC turns, at most a quarter; negated if bit 7 of A is set.
cosine_of_turns:
        pha
        lsr fac_sign
        jsr from_quarter
        pla
        jsr negate_if_minus
        lda #<sine_list
        jmp odd_series

; FAC = .25 - FAC.
from_quarter:
        lda #<constant_quarter
        ldy #>constant_quarter
        jmp FSUB

; FAC = the tangent of FAC. Changes `temp3`.
TAN:
        jsr SIN
        ldx #temp3
        jsr store_zero_page
        lda #temp1
        jsr load_zero_page
        lda cosine_sign
        jsr cosine_of_turns
        lda #temp3
        ldy #0
        jmp FDIV

; FAC = the angle whose tangent is FAC. From 1 up, the series is taken in the reciprocal.
ATN:
        lda fac_sign
        pha
        lsr fac_sign
        lda fac
        cmp #EXPONENT_BIAS + 1
        php
        bcc @series
        lda #<constant_one
        ldy #>constant_one
        jsr FDIV
@series:
        lda #<arctangent_list
        jsr odd_series
        plp
        bcc @sign
        lda #<constant_half_pi
        ldy #>constant_half_pi
        jsr FSUB
@sign:
        pla
        jmp negate_if_minus
