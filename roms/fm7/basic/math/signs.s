; Signs, comparisons and whole parts. A sign comes back in B as 1, 0 or -1, with N and Z to match and V clear.

; After WIDEN: the sign of FAC1 - FAC2, as they were before it. Changes A, B and X.
COMPARE_VALUES
        lda FAC1_TYPE
        cmpa #INTEGER
        beq COMPARE_INTEGERS
; The sign of FAC1 - FAC2, by VALUE_IS_DOUBLE. Both are kept. Changes A, B and X.
COMPARE_REALS
        lda FAC2
        beq sign_of_real
        lda FAC1
        beq @second
        lda FAC1+SIGN
        eora FAC2+SIGN
        bmi sign_of_nonzero
        ldd FAC1
        subd FAC2
        bne @differ
        ldd FAC1+2
        subd FAC2+2
        bne @differ
        ldb VALUE_IS_DOUBLE
        beq @done
        ldd FAC1+4
        subd FAC2+4
        bne @differ
        ldd FAC1+6
        subd FAC2+6
        bne @differ
@done   rts
@differ bhi sign_of_nonzero
@second ldb FAC2+SIGN
        bmi sign_is_plus
sign_is_minus
        ldb #-1
        rts

; The sign of FAC2 - FAC1. Changes A and B.
COMPARE_INTEGERS
        ldd FAC2+WORD
        subd FAC1+WORD
; The sign of D, after an instruction that set the flags by it.
sign_of_word
        blt sign_is_minus
        bgt sign_is_plus
        rts

; The sign of FAC1, of any numeric type. Changes A and B.
SIGN_OF
        lda FAC1_TYPE
        cmpa #SINGLE
        bhs sign_of_real
        jsr TO_INTEGER
        bra sign_of_word

sign_of_real
        ldb FAC1
        bne sign_of_nonzero
        rts
sign_of_nonzero
        ldb FAC1+SIGN
        bmi sign_is_minus
sign_is_plus
        ldb #1
        rts

; FAC1 = its sign, as an integer. Changes A and B.
math_sgn
        bsr SIGN_OF
        bra sign_to_fac1
SGN_SINGLE
        bsr sign_of_real
sign_to_fac1
        sex
        jmp FROM_WORD

; FAC1 = its size. Changes A, B and X.
math_abs
        bsr SIGN_OF
        bmi NEGATE
        rts

ABS_SINGLE
        clr FAC1+SIGN
        rts

; FAC1 = -FAC1, of any numeric type. Changes A, B and X.
NEGATE
        lda FAC1_TYPE
        cmpa #SINGLE
        bhs @real
        jsr TO_INTEGER
        cmpd #$8000
        bne from_negated
        jmp UNSIGNED_TO_SINGLE
@real   lda FAC1
        beq @done
        com FAC1+SIGN
@done   rts

; FAC1 = the greatest whole number that is not above it, of the same type. Changes A, B, X, U and FAC2.
math_int
        lda FAC1_TYPE
        cmpa #SINGLE
        beq INT_SINGLE
        blo TO_INTEGER
        ldb #DOUBLE
        bsr cut_downwards
        bpl @done
        ldb #-1
        jmp add_small
@done   rts

INT_SINGLE
        ldb #SINGLE
        bsr cut_downwards
        bmi subtract_one
        rts

; The single FAC1 = FAC1 - 1. Changes A, B, X, U and FAC2.
subtract_one
        ldx #single_minus_one
        jmp add_single_at

; As cut_fraction, but sets N if the number was negative and has grown.
cut_downwards
        lda FAC1+SIGN
        sta HELD_SIGN
        bsr cut_fraction
        beq @done
        lda HELD_SIGN
@done   rts

; FAC1 = its whole part, of the same type. Changes A, B and X.
math_fix
        ldb FAC1_TYPE
        cmpb #SINGLE
        blo TO_INTEGER
        bra cut_fraction

FIX_SINGLE
        ldb #SINGLE
; Drops the fraction of FAC1, a real of type B. Sets Z if it had none. Changes A, B and X.
cut_fraction
        lda FAC1
        suba #EXPONENT_BIAS
        bls @all
        stb BIT_COUNT
        tfr a,b
        lsrb
        lsrb
        lsrb
        incb                    ; the byte in which the fraction starts
        cmpb BIT_COUNT
        bhs @none
        anda #7
        ldx #fraction_masks
        lda a,x
        ldx #FAC1
        abx
        subb BIT_COUNT
        anda ,x
        pshs a
        eora ,x
        sta ,x
        puls a
        bra @next
@byte   ora 1,x
        clr 1,x
        leax 1,x
@next   incb
        bne @byte
        tsta
        rts
@all    ldb FAC1
        jsr zero_result
        tstb
        rts
@none   clra
        rts

fraction_masks
        fcb $FF,$7F,$3F,$1F,$0F,$07,$03,$01

single_minus_one
        fcb EXPONENT_BIAS+1,TOP_BIT,0,0
