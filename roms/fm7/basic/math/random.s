; RND: a linear congruential generator of 32 bits, of which the first 24 are the fraction.

FIRST_SEED      equ $4D37

; FAC1 = a single from 0 up to 1. By the sign of FAC1, it is the next, the last again, or the first of a sequence
; that the negative number chooses. Changes A, B, X and U.
math_rnd
        jsr SIGN_OF
        beq @give
        bpl @next
        jsr TO_SINGLE
        ldd FAC1
        ldx FAC1+2
        bsr start_sequence
@next   bsr step_random
@give   ldd #SINGLE*256+EXPONENT_BIAS
        sta FAC1_TYPE
        stb FAC1
        lda RANDOM_STATE+2
        clrb
        std FAC1+3
        stb FAC1+SIGN
        ldd RANDOM_STATE
        jmp normalise_single

; These start the sequence that every run has, or the one that D chooses. They change A, B, X and U, and keep the FACs.
reset_random
        ldd #FIRST_SEED
seed_random
        ldx #0
; The seed, in D and X, is stirred so that seeds which are close do not give numbers which are.
start_sequence
        std RANDOM_STATE
        stx RANDOM_STATE+2
        bsr @stir
@stir   bsr step_random
        ldd RANDOM_STATE
        eora RANDOM_STATE+2
        eorb RANDOM_STATE+3
        std RANDOM_STATE+2
; The state becomes 69069 times itself, plus 1. That multiplier is $010DCD. Changes A, B, X and U.
step_random
        ldd #0
        std PARTIAL
        incb
        std PARTIAL+2
        ldu #PARTIAL+4
        ldb #$CD
        bsr @row
        ldu #PARTIAL+3
        ldb #$0D
        bsr @row
        ldd PARTIAL
        addd RANDOM_STATE+2
        std RANDOM_STATE
        ldd PARTIAL+2
        std RANDOM_STATE+2
        rts
@row    stb SMALL_FACTOR
        ldx #RANDOM_STATE+4
        clra
@byte   sta BYTE_CARRY
        lda ,-x
        ldb SMALL_FACTOR
        mul
        addb BYTE_CARRY
        adca #0
        addb ,-u
        adca #0
        stb ,u
        cmpu #PARTIAL
        bhi @byte
        rts
