; Values between memory, the stack and the two FACs.

; Loads FAC1 from X, by FAC1_TYPE. For a string, X is its descriptor. Changes B and U.
LOAD_FAC1
        ldb FAC1_TYPE
        cmpb #SINGLE
        beq load_single
        bhi @double
        ldu ,x
        cmpb #STRING
        bne @word
        leau ,x
@word   stu FAC1+WORD
        rts
@double ldu 4,x
        stu FAC1+4
        ldu 6,x
        stu FAC1+6
; The same for a single, whatever FAC1_TYPE says.
load_single
        ldu 2,x
        stu FAC1+2
        ldu ,x
        stu FAC1
        ldb 1,x
        bmi @minus
        orb #TOP_BIT
        stb FAC1+MANTISSA
        clr FAC1+SIGN
        rts
@minus  ldb #$FF
        stb FAC1+SIGN
        rts

; Loads FAC2 with the real at X, by VALUE_IS_DOUBLE. Changes A and B.
LOAD_FAC2
        lda VALUE_IS_DOUBLE
        beq load_single_fac2
load_double_fac2
        ldd 4,x
        std FAC2+4
        ldd 6,x
        std FAC2+6
load_single_fac2
        ldd 2,x
        std FAC2+2
        ldb 1,x
        sex
        sta FAC2+SIGN
        orb #TOP_BIT
        lda ,x
        std FAC2
        rts

; Stores FAC1 at X, by FAC1_TYPE. For a string it copies the descriptor. Changes A and U.
STORE_FAC1
        lda FAC1_TYPE
        cmpa #SINGLE
        beq store_single
        bhi @double
        ldu FAC1+WORD
        cmpa #STRING
        bne @word
        lda 2,u
        sta 2,x
        ldu ,u
@word   stu ,x
        rts
@double ldu #0
        lda FAC1
        beq @low
        ldu FAC1+4
@low    stu 4,x
        tsta
        beq @lowest
        ldu FAC1+6
@lowest stu 6,x
; The same for a single, whatever FAC1_TYPE says.
store_single
        lda FAC1
        beq @zero
        sta ,x
        lda FAC1+SIGN
        ora #$FF-TOP_BIT
        anda FAC1+MANTISSA
        sta 1,x
        ldu FAC1+2
        stu 2,x
        rts
@zero   ldu #0
        stu ,x
        stu 2,x
        rts

; Pushes FAC1 on S: from the top, its type, its sign, and its first four bytes, or eight of a double. Changes A, B and X.
PUSH_FAC1
        puls x
        lda FAC1_TYPE
        cmpa #DOUBLE
        bne @short
        ldd FAC1+6
        pshs d
        ldd FAC1+4
        pshs d
@short  ldd FAC1+2
        pshs d
        ldd FAC1
        pshs d
        lda FAC1_TYPE
        ldb FAC1+SIGN
        pshs d
        jmp ,x

; Pops what PUSH_FAC1 pushed into FAC2 and FAC2_TYPE. Changes A, B and X.
POP_FAC2
        puls x
        puls d
        sta FAC2_TYPE
        stb FAC2+SIGN
        puls d
        std FAC2
        puls d
        std FAC2+2
        lda FAC2_TYPE
        cmpa #DOUBLE
        bne @done
        puls d
        std FAC2+4
        puls d
        std FAC2+6
@done   jmp ,x

; Copies FAC1 to FAC2, by FAC1_TYPE. Changes A and X.
FAC1_TO_FAC2
        lda FAC1_TYPE
        cmpa #DOUBLE
        bne @short
        ldx FAC1+4
        stx FAC2+4
        ldx FAC1+6
        stx FAC2+6
@short  ldx FAC1
        stx FAC2
        ldx FAC1+2
        stx FAC2+2
        lda FAC1+SIGN
        sta FAC2+SIGN
        rts

; Copies FAC2 to FAC1, by FAC1_TYPE. Changes A and X.
FAC2_TO_FAC1
        lda FAC1_TYPE
        cmpa #DOUBLE
        bne single_from_fac2
double_from_fac2
        ldx FAC2+4
        stx FAC1+4
        ldx FAC2+6
        stx FAC1+6
single_from_fac2
        ldx FAC2
        stx FAC1
        ldx FAC2+2
        stx FAC1+2
        lda FAC2+SIGN
        sta FAC1+SIGN
        rts

; These exchange the FACs, but not their types. They change A, B and X.
SWAP_DOUBLES
        ldd FAC1+6
        ldx FAC2+6
        std FAC2+6
        stx FAC1+6
        ldd FAC1+4
        ldx FAC2+4
        std FAC2+4
        stx FAC1+4
SWAP_SINGLES
        lda FAC1+SIGN
        ldb FAC2+SIGN
        sta FAC2+SIGN
        stb FAC1+SIGN
        ldd FAC1
        ldx FAC2
        std FAC2
        stx FAC1
SWAP_INTEGERS
        ldd FAC1+WORD
        ldx FAC2+WORD
        std FAC2+WORD
        stx FAC1+WORD
        rts
