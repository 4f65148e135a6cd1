; Whole numbers of many bytes: FAC1's long mantissa, and those between BIG_START and BIG_END.

; Moves FAC1's sign to HELD_SIGN, so that its mantissa is a long one. Changes A.
hold_sign
        lda FAC1+SIGN
        sta HELD_SIGN
        clr FAC1+GUARD
        rts

; Shifts the long mantissa B bits to the right. If any bit that is lost is 1, so is the lowest. Changes A, B and U.
shift_long
        subb #8
        blo @bits
        lda FAC1+GUARD
        ldu FAC1+6
        stu FAC1+7
        ldu FAC1+4
        stu FAC1+5
        ldu FAC1+2
        stu FAC1+3
        ldu FAC1+1
        stu FAC1+2
        clr FAC1+1
        tsta
        beq shift_long
        bsr mark_lost_bits
        bra shift_long
@bits   addb #8
        bne shift_long_bits
        rts
shift_long_bits
        clra
; The same for 1 to 7 bits, with C going in first.
shift_long_in
        ror FAC1+1
        ror FAC1+2
        ror FAC1+3
        ror FAC1+4
        ror FAC1+5
        ror FAC1+6
        ror FAC1+7
        ror FAC1+GUARD
        bcc @next
        bsr mark_lost_bits
@next   decb
        bne shift_long_bits
        rts

mark_lost_bits
        lda FAC1+GUARD
        ora #1
        sta FAC1+GUARD
        rts

; Shifts the long mantissa left until its top bit is 1, and lowers X to match, or to 0 if it is 0. Changes A, B and U.
normalise_long
        ldb #8
@byte   lda FAC1+1
        bmi @done
        bne @bit
        pshs b
        ldu #FAC1+2
        jsr load_long
        clr FAC1+GUARD
        leax -8,x
        puls b
        decb
        bne @byte
        ldx #0
        rts
@bit    leax -1,x
        asl FAC1+GUARD
        rol FAC1+7
        rol FAC1+6
        rol FAC1+5
        rol FAC1+4
        rol FAC1+3
        rol FAC1+2
        rol FAC1+1
        bpl @bit
@done   rts

; Inverts the long mantissa, which takes it from 1 but for the lowest bit. Changes B and X.
invert_long
        ldx #FAC1
        ldb #8
@byte   com b,x
        decb
        bne @byte
        rts

; Changes X and U.
clear_big
        ldx #0
        ldu #BIG+BIG_SIZE
@words  stx ,--u
        stx ,--u
        stx ,--u
        cmpu #BIG
        bhi @words
        rts

; BIG = FAC1's 56-bit mantissa times the B bytes at U, exactly. Changes A, B, X and U.
multiply_long
        lda #7
; The same with the mantissa's first A bytes.
multiply_rows
        stu BIG_START
        leau b,u
        stu BIG_END
        stb SHIFT_COUNT
        bsr clear_big
        tfr a,b
@row    ldx #FAC1
        lda b,x
        beq @next
        stb BIT_COUNT
        sta SMALL_FACTOR
        addb SHIFT_COUNT
        ldx #BIG
        abx
        ldu BIG_END
        clra
@byte   sta BYTE_CARRY
        lda ,-u
        ldb SMALL_FACTOR
        mul
        addb BYTE_CARRY
        adca #0
        addb ,-x
        adca #0
        stb ,x
        cmpu BIG_START
        bhi @byte
        sta -1,x
        ldb BIT_COUNT
@next   decb
        bne @row
        rts

; Multiplies the big number, which may have no bytes, by SMALL_FACTOR, and adds A.
; What does not fit is left in A, with Z to match, and X = BIG_START unless it has no bytes. Changes B.
multiply_big
        ldx BIG_END
        bra @next
@byte   sta BYTE_CARRY
        lda ,-x
        ldb SMALL_FACTOR
        mul
        addb BYTE_CARRY
        adca #0
        stb ,x
@next   cmpx BIG_START
        bhi @byte
        tsta
        rts

; Divides the big number by SMALL_FACTOR, which is at most 128, and drops its first byte if that has become 0.
; A = the remainder. Changes B and X.
divide_big
        ldx BIG_START
        clra
@byte   ldb #4
        stb BIT_COUNT
        ldb ,x
@bits   aslb
        rola
        cmpa SMALL_FACTOR
        blo @second
        suba SMALL_FACTOR
        incb
@second aslb
        rola
        cmpa SMALL_FACTOR
        blo @next
        suba SMALL_FACTOR
        incb
@next   dec BIT_COUNT
        bne @bits
        stb ,x+
        cmpx BIG_END
        blo @byte
        ldx BIG_START
        ldb ,x+
        bne @done
        stx BIG_START
@done   rts
