; Arithmetic on doubles: FAC1 = FAC2 op FAC1. All change A, B, X, U and FAC2.
; They work on a long mantissa of 64 bits, whose lowest byte has the place of the sign, which waits in HELD_SIGN.

; FAC1 = FAC1 + B, which is signed.
add_small
        sex
        std FAC2+WORD
        jsr float_fac2
        jsr extend_fac2
        bra add_doubles

add_double_at
        jsr load_double_fac2
add_doubles
        lda FAC2
        beq @done
        lda FAC1
        beq double_from_fac2
        lda FAC2
        cmpa FAC1
        bne @sized
        bsr compare_mantissas
@sized  bhs @add
        jsr SWAP_DOUBLES
@add    lda FAC2+SIGN           ; FAC2 is the greater in size
        sta HELD_SIGN
        eora FAC1+SIGN
        sta SIGNS_DIFFER
        clr FAC1+GUARD
        clr FAC2+GUARD
        ldb FAC2
        subb FAC1
        jsr shift_long
        ldx #0
        ldb FAC2
        abx
        lda SIGNS_DIFFER
        bpl @sum
        bsr subtract_mantissas
        ldu #FAC2+MANTISSA
        bra finish_from
@sum    lda FAC1+7
        adda FAC2+7
        sta FAC1+7
        ldd FAC1+5
        adcb FAC2+6
        adca FAC2+5
        std FAC1+5
        ldd FAC1+3
        adcb FAC2+4
        adca FAC2+3
        std FAC1+3
        ldd FAC1+1
        adcb FAC2+2
        adca FAC2+1
        std FAC1+1
        bcc finish_double
        ldb #1
        jsr shift_long_in
        leax 1,x
        bra finish_double
@done   rts

; Sets the flags by FAC2's 56-bit mantissa less FAC1's. Changes A and B.
compare_mantissas
        ldd FAC2+1
        subd FAC1+1
        bne @done
        ldd FAC2+3
        subd FAC1+3
        bne @done
        ldd FAC2+5
        subd FAC1+5
        bne @done
        lda FAC2+7
        suba FAC1+7
@done   rts

; Takes FAC1's long mantissa from FAC2's. Changes A and B.
subtract_mantissas
        ldd FAC2+7
        subd FAC1+7
        std FAC2+7
        ldd FAC2+5
        sbcb FAC1+6
        sbca FAC1+5
        std FAC2+5
        ldd FAC2+3
        sbcb FAC1+4
        sbca FAC1+3
        std FAC2+3
        ldd FAC2+1
        sbcb FAC1+2
        sbca FAC1+1
        std FAC2+1
        rts

multiply_doubles
        jsr product_exponent
        pshs x
        jsr hold_sign
        ldu #FAC2+MANTISSA
        ldb #7
@trim   decb
        lda b,u
        beq @trim
        incb
        jsr multiply_long
        puls x
finish_from_big
        ldu #BIG
; As finish_double, with the long mantissa at U.
finish_from
        bsr load_long
; Makes FAC1 the double nearest to its long mantissa, with the exponent in X and the sign in HELD_SIGN.
; Changes A, B, X and U.
finish_double
        jsr normalise_long
        stx LONG_EXPONENT
        ble zero_result
        ldb HELD_SIGN
        lda FAC1+GUARD
        bpl @signed
        ldu #FAC1+GUARD
@carry  inc ,-u                 ; on into the exponent, if need be
        beq @carry
        lda FAC1+MANTISSA
        ora #TOP_BIT
        sta FAC1+MANTISSA
@signed stb FAC1+SIGN
        lda LONG_EXPONENT
        bne math_overflow
        rts

; Makes FAC1's long mantissa the eight bytes at U. Changes A and B.
load_long
        ldd ,u
        std FAC1+1
        ldd 2,u
        std FAC1+3
        ldd 4,u
        std FAC1+5
        ldd 6,u
        std FAC1+7
        rts

divide_doubles
        jsr quotient_exponent
        leax 1,x                ; the first bit is the one before the point
        jsr hold_sign
        clr FAC2+GUARD
        ldu #BIG
        lda #1
        sta ,u
        bra @try
@byte   lda #1                  ; a marker, which falls out after eight bits
        sta ,u
@bit    asl FAC2+7
        rol FAC2+6
        rol FAC2+5
        rol FAC2+4
        rol FAC2+3
        rol FAC2+2
        rol FAC2+1
        bcs @take
@try    bsr compare_mantissas
        blo @put
@take   bsr subtract_mantissas
        clra
@put    rol ,u                  ; the bits go in inverted
        bcc @bit
        com ,u+
        cmpu #BIG+8
        blo @byte
        bra finish_from_big
