; RND: a linear congruential generator of 24 bits. Its constants and its state were found by watching the original's
; numbers, so that a program which never calls RANDOMIZE plays the same game on both.

RANDOM_TAIL     equ RANDOM_STATE ; the fraction's fourth byte, which has no part in the next number
RANDOM_SEED     equ RANDOM_STATE+1
FIRST_RANDOM    equ $804FC752
RANDOM_FACTOR   equ $40E64D
RANDOM_ADDEND   equ $05B065

; FAC1 = a single from 0 up to 1. By the sign of FAC1, it is the next, the last again, or the first of a sequence
; that the negative number's mantissa chooses. Changes A, B, X and U.
math_rnd
        jsr SIGN_OF
        beq @give
        bpl @next
        jsr TO_SINGLE
        lda FAC1+3
        sta RANDOM_SEED+2
        ldd FAC1+MANTISSA
        std RANDOM_SEED
@next   bsr step_random
@give   ldd #SINGLE*256+EXPONENT_BIAS
        sta FAC1_TYPE
        stb FAC1
        lda RANDOM_SEED+2
        ldb RANDOM_TAIL
        std FAC1+3
        clr FAC1+SIGN
        ldd RANDOM_SEED
        jmp normalise_single

; Starts the sequence that every run has. Changes A and B.
reset_random
        ldd #FIRST_RANDOM>>16
        std RANDOM_STATE
        ldd #FIRST_RANDOM&$FFFF
        std RANDOM_STATE+2
        rts

; RANDOMIZE: D replaces all but the seed's last byte. Changes A, B, X, U and FAC1.
seed_random
        std RANDOM_SEED
step_random
        ldd RANDOM_SEED
        std FAC1+1
        lda RANDOM_SEED+2
        sta FAC1+3
        ldu #random_factor
        ldd #3*256+3
        jsr multiply_rows
        lda BIG+1
        sta RANDOM_TAIL
        ldd BIG+4
        addd #RANDOM_ADDEND&$FFFF
        std RANDOM_SEED+1
        lda BIG+3
        adda #RANDOM_ADDEND>>16 ; the numbers show that nothing is carried into this byte
        sta RANDOM_SEED
        rts

random_factor
        fcb RANDOM_FACTOR>>16
        fdb RANDOM_FACTOR&$FFFF
