; Arithmetic on reals, and all that of singles: FAC1 = FAC2 op FAC1, or (X) op FAC1.
; The entries go by VALUE_IS_DOUBLE, and find the exponents and signs for themselves. All change A, B, X, U and FAC2.

SUBTRACT_MEMORY
        jsr LOAD_FAC2
SUBTRACT_REALS
        lda FAC1
        beq ADD_REALS
        com FAC1+SIGN
ADD_REALS
        lda VALUE_IS_DOUBLE
        beq add_singles
        jmp add_doubles

ADD_MEMORY
        lda VALUE_IS_DOUBLE
        bne add_double_at
add_single_at
        jsr load_single_fac2
add_singles
        lda FAC2
        beq @done
        lda FAC1
        bne @both
        jmp single_from_fac2
@done   rts
@both   ldb FAC1+SIGN
        eorb FAC2+SIGN
        stb SIGNS_DIFFER
        ldx FAC1
        cmpx FAC2
        bne @sized
        ldx FAC1+2
        cmpx FAC2+2
@sized  bhs @first
        ldb FAC2+SIGN
        stb FAC1+SIGN
        ldb FAC2
        stb FAC1
        nega
        adda FAC2
        ldu #FAC2
        ldx #FAC1
        bra @align
@first  suba FAC2
        ldu #FAC1
        ldx #FAC2
; U is the greater in size. X, the less, goes to PARTIAL, A bits to the right.
@align  sta SHIFT_COUNT
        ldb 3,x
        stb PARTIAL+2
        clr PARTIAL+3
        anda #7
        beq @whole
        sta BIT_COUNT
        ldd MANTISSA,x
@bit    lsra
        rorb
        ror PARTIAL+2
        ror PARTIAL+3
        dec BIT_COUNT
        bne @bit
        skip2
@whole  ldd MANTISSA,x
        std PARTIAL
        ldb SHIFT_COUNT
        subb #8
        blo @level
@byte   ldx PARTIAL+1
        lda PARTIAL+3
        beq @exact
        lda PARTIAL+2           ; the lowest bit stands for all that is lost, which a difference must borrow for
        ora #1
        sta PARTIAL+2
        ldx PARTIAL+1
@exact  stx PARTIAL+2
        lda PARTIAL
        sta PARTIAL+1
        clr PARTIAL
        subb #8
        bhs @byte
@level  lda SIGNS_DIFFER
        bmi @less
        ldd PARTIAL+2
        adda 3,u
        std FAC1+3
        ldd MANTISSA,u
        adcb PARTIAL+1
        adca PARTIAL
        bcc round_single
        rora
        rorb
        ror FAC1+3
        ror FAC1+SINGLE_GUARD
        inc FAC1
        bne round_single
        bra single_overflow
@less   lda 3,u
        clrb
        subd PARTIAL+2
        std FAC1+3
        ldd MANTISSA,u
        sbcb PARTIAL+1
        sbca PARTIAL
; Normalises and rounds FAC1, the high word of whose mantissa is in D. Changes A, B and X.
normalise_single
        tsta
        bmi round_single
        bne @bit
        tstb
        bne @byte
        ldx FAC1+3
        beq zero_result
@byte   lda FAC1
        suba #8
        bls zero_result
        sta FAC1
        stb FAC1+2
        lda FAC1+SINGLE_GUARD
        ldx FAC1+2
        clrb
        std FAC1+3
        tfr x,d
        bra normalise_single
@bit    dec FAC1
        beq zero_result
        asl FAC1+SINGLE_GUARD
        rol FAC1+3
        rolb
        rola
        bpl @bit
; The same for one that is normal. Changes A and B.
round_single
        tst FAC1+SINGLE_GUARD
        bpl @store
        inc FAC1+3
        bne @store
        addd #1
        bcc @store
        rora
        inc FAC1
        beq single_overflow
@store  std FAC1+MANTISSA
        rts

single_overflow
        jmp math_overflow

; Makes the real FAC1 zero.
zero_result
        clr FAC1
        clr FAC1+SIGN
        rts

; As round_single, with an exponent in X that may be out of range.
settle_single
        stx LONG_EXPONENT
        ble zero_result
        tst LONG_EXPONENT
        beq round_single
        bra single_overflow

MULTIPLY_MEMORY
        jsr LOAD_FAC2
MULTIPLY_REALS
        lda VALUE_IS_DOUBLE
        bne multiply_doubles
multiply_singles
        bsr product_exponent
        ldu FAC1+2
        beq @first
        ldu FAC2+2
        bne @full
        ldu #FAC1
        ldb FAC2+MANTISSA
        bra @short
@first  ldu #FAC2
        ldb FAC1+MANTISSA
; One mantissa is the single byte in B, as that of any whole number below 256 is. U is the other FAC.
@short  stb SMALL_FACTOR
        lda 3,u
        mul
        stb FAC1+SINGLE_GUARD
        sta BYTE_CARRY
        lda 2,u
        ldb SMALL_FACTOR
        mul
        addb BYTE_CARRY
        adca #0
        stb FAC1+3
        sta BYTE_CARRY
        lda 1,u
        ldb SMALL_FACTOR
        mul
        addb BYTE_CARRY
        adca #0
@normal bmi settle_single
        asl FAC1+SINGLE_GUARD
        rol FAC1+3
        rolb
        rola
        leax -1,x
        bra settle_single
; Column by column from the lowest. The first two sums of a column that have no carry after them cannot make one.
@full   ldd #0
        std PARTIAL
        std PARTIAL+2
        lda FAC1+3
        ldb FAC2+3
        mul
        sta PARTIAL+4
        lda FAC1+2
        ldb FAC2+3
        mul
        addd PARTIAL+3
        std PARTIAL+3
        lda FAC1+3
        ldb FAC2+2
        mul
        addd PARTIAL+3
        sta PARTIAL+3
        rol PARTIAL+2
        lda FAC1+2
        ldb FAC2+2
        mul
        addd PARTIAL+2
        std PARTIAL+2
        lda FAC1+1
        ldb FAC2+3
        mul
        addd PARTIAL+2
        std PARTIAL+2
        rol PARTIAL+1
        lda FAC1+3
        ldb FAC2+1
        mul
        addd PARTIAL+2
        sta PARTIAL+2
        stb FAC1+SINGLE_GUARD
        bcc @third
        inc PARTIAL+1
@third  lda FAC1+1
        ldb FAC2+2
        mul
        addd PARTIAL+1
        std PARTIAL+1
        rol PARTIAL
        lda FAC1+2
        ldb FAC2+1
        mul
        addd PARTIAL+1
        sta PARTIAL+1
        stb FAC1+3
        bcc @top
        inc PARTIAL
@top    lda FAC1+1
        ldb FAC2+1
        mul
        addd PARTIAL
        bra @normal

; These give FAC1 the sign of a product or quotient, and X its exponent. They change A and B.
; If the result is zero, they make it so and return for their caller.
product_exponent
        ldb FAC1
        beq result_is_zero
        ldx #-EXPONENT_BIAS
        abx
        bra with_fac2

quotient_exponent
        ldb FAC1
        beq math_division_by_zero
        comb
        ldx #EXPONENT_BIAS-255
        abx
with_fac2
        ldb FAC2
        beq result_is_zero
        abx
        lda FAC1+SIGN
        eora FAC2+SIGN
        sta FAC1+SIGN
        rts
result_is_zero
        leas 2,s
        jmp zero_result

DIVIDE_MEMORY
        bsr LOAD_FAC2
DIVIDE_REALS
        lda VALUE_IS_DOUBLE
        bne divide_doubles
divide_singles
        bsr quotient_exponent
        clr FAC1+SINGLE_GUARD
        clr FAC2+SINGLE_GUARD
        ldb #TOP_BIT
        bsr divide_mantissas
        ror FAC1+SINGLE_GUARD   ; its one bit goes round to the top
        ror FAC1+SINGLE_GUARD
        ldd FAC1+MANTISSA
        jmp settle_single

; Divides FAC2's 32-bit mantissa by FAC1's, into FAC1's, which is then normal. X is the exponent, and is corrected.
; Each byte of the quotient starts as a marker, and is done when that falls out. B is the last byte's: 1 for eight bits.
; Changes A, B, U and FAC2.
divide_mantissas
        ldu FAC1+3
        stu PARTIAL+2
        lda #1
        std FAC1+3
        ldd FAC1+1
        std PARTIAL
        ldd #$0101
        std FAC1+1
        ldd FAC2+1
        cmpd PARTIAL
        bne @sized
        ldu FAC2+3
        cmpu PARTIAL+2
@sized  blo @start
        lsra
        rorb
        ror FAC2+3
        ror FAC2+4
        leax 1,x
@start  pshs x
        ldu #FAC1+MANTISSA
@bit    asl FAC2+4
        rol FAC2+3
        rolb
        rola
        bcs @take
        cmpd PARTIAL
        blo @put
        bhi @take
        ldx FAC2+3
        cmpx PARTIAL+2
        blo @put
@take   ldx PARTIAL+2
        beq @high
        tfr d,x
        ldd FAC2+3
        subd PARTIAL+2
        std FAC2+3
        tfr x,d
        sbcb #0
        sbca #0
@high   subd PARTIAL
        andcc #$FF-MATH_CARRY
@put    rol ,u                  ; the bits go in inverted
        bcc @bit
        com ,u+
        cmpu #FAC1+SINGLE_GUARD
        bhi @done
        addd #0
        bne @bit
        ldx FAC2+3
        bne @bit
@exact  sta ,u+
        cmpu #FAC1+SINGLE_GUARD
        bls @exact
@done   puls x,pc
