; Conversions between the types. Those of FAC1 keep FAC2, and raise Type Mismatch for a string.

; Tests FAC1_TYPE. Only a double clears C, a single sets V, a string sets Z, and an integer sets N. Changes A.
TEST_TYPE
        lda FAC1_TYPE
        suba #STRING
        ble @short
        cmpa #DOUBLE-STRING-1
        bhi @done
        tsta
        orcc #MATH_OVERFLOW
@short  orcc #MATH_CARRY
@done   rts

; Converts FAC1 to the type in A. Changes A, B and X.
TO_TYPE
        cmpa #SINGLE
        beq TO_SINGLE
        bhi TO_DOUBLE
        cmpa #INTEGER
        beq TO_INTEGER
        cmpa FAC1_TYPE
        bne math_mismatch
        rts

; Converts FAC1 to a double. Changes A, B and X.
TO_DOUBLE
        lda FAC1_TYPE
        cmpa #DOUBLE
        beq @done
        bsr TO_SINGLE
        bra SINGLE_TO_DOUBLE
@done   rts

INTEGER_TO_DOUBLE
        bsr SIGNED_TO_SINGLE
SINGLE_TO_DOUBLE
        ldd #0
        std FAC1+4
        std FAC1+6
        lda #DOUBLE
        sta FAC1_TYPE
        rts

; Converts FAC1 to a single. Changes A, B and X.
TO_SINGLE
        lda FAC1_TYPE
        cmpa #SINGLE
        bhi DOUBLE_TO_SINGLE
        bne @narrow
        rts
@narrow cmpa #INTEGER
        beq SIGNED_TO_SINGLE
math_mismatch
        ldb #ERR_TYPE_MISMATCH
        jmp RAISE_ERROR

DOUBLE_TO_SINGLE
        lda #SINGLE
        sta FAC1_TYPE
        lda FAC1
        beq @done
        ldd FAC1+MANTISSA
        jmp round_single
@done   rts

UNSIGNED_TO_SINGLE
        ldx #FAC1
        lda #SINGLE
        sta FAC1_TYPE
        ldd WORD,x
        bra float_unsigned

SIGNED_TO_SINGLE
        ldx #FAC1
        lda #SINGLE
        sta FAC1_TYPE
; Makes a single of the integer in the FAC at X. Changes A and B.
float_signed
        ldd WORD,x
        bpl float_unsigned
        nega
        negb
        sbca #0
        bsr float_unsigned
        com SIGN,x
        rts

; Makes the FAC at X a single of unsigned D. Changes A and B.
float_unsigned
        tsta
        bne @word
        sta SIGN,x
        sta 2,x
        sta 3,x
        tstb
        beq @store
        lda #EXPONENT_BIAS+8
        tstb
        bmi @store
@byte   deca
        aslb
        bpl @byte
@store  std ,x
        rts
@word   std MANTISSA,x
        ldd #(EXPONENT_BIAS+16)*256
        sta ,x
        stb 3,x
        stb SIGN,x
        ldd MANTISSA,x
        bmi @done
@bit    dec ,x
        aslb
        rola
        bpl @bit
        std MANTISSA,x
@done   rts

; Rounds FAC1 to an integer, which is left in D too, or raises Overflow. Changes X.
TO_INTEGER
        lda FAC1_TYPE
        cmpa #SINGLE
        bhs @real
        cmpa #INTEGER
        bne math_mismatch
        ldd FAC1+WORD
        rts
@real   bsr rounded_size
        tst FAC1+SIGN
        bmi @minus
        tsta
        bmi math_overflow
        bra FROM_WORD
@minus  cmpd #$8000
        bhi math_overflow
; Makes FAC1 the integer -D, and leaves that in D.
from_negated
        nega
        negb
        sbca #0
        bra FROM_WORD

; FAC1 = the integer in B, unsigned, or in D, signed. It is left in D.
FROM_BYTE
        clra
FROM_WORD
        std FAC1+WORD
        lda #INTEGER
        sta FAC1_TYPE
        ldd FAC1+WORD
        rts

; D = FAC1 as an address: -32768 to 65535, or else Overflow. FAC1 becomes that integer. Changes X.
to_word
        lda FAC1_TYPE
        cmpa #SINGLE
        blo TO_INTEGER
        lda FAC1+SIGN
        bmi TO_INTEGER
        bsr rounded_size
        bra FROM_WORD

; D = the real in FAC1 without its sign, rounded. Raises Overflow past 65535. Changes X.
rounded_size
        ldb FAC1
        bpl @zero
        subb #EXPONENT_BIAS+8
        bhs @word
        ldx #powers_of_two+8
        ldb b,x
        lda FAC1+MANTISSA
        mul                     ; C is the first bit after the point
        adca #0
        tfr a,b
        skip1
@zero   clrb
        clra
        rts
@word   subb #8
        bhi math_overflow
        beq @full
        stb BIT_COUNT
        ldd FAC1+MANTISSA
@bit    lsra
        rorb
        inc BIT_COUNT
        bne @bit
        bra @round
@full   lda FAC1+3
        asla
        ldd FAC1+MANTISSA
@round  adcb #0
        adca #0
        bcs math_overflow
        rts

math_overflow
        ldb #ERR_OVERFLOW
        jmp RAISE_ERROR

; Raises both FACs to the wider of their types, and sets FAC1_TYPE, FAC2_TYPE and VALUE_IS_DOUBLE to match.
; Two integers are exchanged, since the integers' routines have their left operand in FAC1. Changes A, B and X.
WIDEN
        clr VALUE_IS_DOUBLE
        lda FAC1_TYPE
        adda FAC2_TYPE
        cmpa #SINGLE+SINGLE
        bne @mixed
        rts
@mixed  cmpa #INTEGER+INTEGER
        beq SWAP_INTEGERS
        cmpa #INTEGER+SINGLE
        bhi @double
        lda FAC1_TYPE
        cmpa #SINGLE
        beq float_fac2
        lda FAC2_TYPE
        cmpa #SINGLE
        beq SIGNED_TO_SINGLE
@string jmp math_mismatch
@double lsra                    ; only a string's type is odd
        bcs @string
        inc VALUE_IS_DOUBLE
        jsr TO_DOUBLE
        lda FAC2_TYPE
        cmpa #SINGLE
        bhi @done
        beq extend_fac2
        bsr float_fac2
        bra extend_fac2
@done   rts

; Makes a double of the single in FAC2. Changes A and B.
extend_fac2
        ldd #0
        std FAC2+4
        std FAC2+6
        lda #DOUBLE
        sta FAC2_TYPE
        rts

; Makes singles of two integers, with the left operand, which was in FAC1, in FAC2. Changes A, B and X.
float_operands
        jsr SWAP_INTEGERS
        clr VALUE_IS_DOUBLE
        jsr SIGNED_TO_SINGLE
; Makes a single of the integer in FAC2. Changes A, B and X.
float_fac2
        lda #SINGLE
        sta FAC2_TYPE
        ldx #FAC2
        jmp float_signed

powers_of_two
        fcb 1,2,4,8,16,32,64,128
