; Integer arithmetic: FAC1 op FAC2. A result that does not fit becomes a single.
; Each _VALUES entry follows WIDEN, and serves every type. All change A, B, X and U, unless they say less.

ADD_VALUES
        lda FAC1_TYPE
        cmpa #SINGLE
        beq add_singles
        bhi add_doubles
ADD_INTEGERS
        ldd FAC1+WORD
        addd FAC2+WORD
        bvc integer_result
        jsr float_operands
        jmp add_singles

SUBTRACT_VALUES
        lda FAC1_TYPE
        cmpa #INTEGER
        bne SUBTRACT_REALS
SUBTRACT_INTEGERS
        ldd FAC1+WORD
        subd FAC2+WORD
        bvc integer_result
        jsr float_operands
        jmp SUBTRACT_REALS

MULTIPLY_VALUES
        lda FAC1_TYPE
        cmpa #SINGLE
        beq multiply_singles
        bhi multiply_doubles
MULTIPLY_INTEGERS
        bsr integer_sizes
        lda LEFT_SIZE
        beq @small
        ldb RIGHT_SIZE
        bne @real
        ldb RIGHT_SIZE+1
        bra @cross
@real   jsr float_operands
        jmp multiply_singles
@small  lda RIGHT_SIZE
        ldb LEFT_SIZE+1
@cross  mul
        tsta
        bne @real
        stb BYTE_CARRY
        lda LEFT_SIZE+1
        ldb RIGHT_SIZE+1
        mul
        adda BYTE_CARRY
        bcs @real
; FAC1 = D, with the sign in SIGNS_DIFFER. Changes A, B and X.
from_size
        tst SIGNS_DIFFER
        bmi @minus
        tsta
        bpl integer_result
@real   std FAC1+WORD
        jsr UNSIGNED_TO_SINGLE
        ldb SIGNS_DIFFER
        sex
        sta FAC1+SIGN
        rts
@minus  cmpd #$8000
        bhi @real
        nega
        negb
        sbca #0
integer_result
        std FAC1+WORD
        lda #INTEGER
        sta FAC1_TYPE
        rts

; Sets LEFT_SIZE, RIGHT_SIZE and SIGNS_DIFFER from FAC1 and FAC2. Changes A and B.
integer_sizes
        lda FAC1+WORD
        eora FAC2+WORD
        sta SIGNS_DIFFER
        ldd FAC2+WORD
        bpl @right
        ldd #0
        subd FAC2+WORD
@right  std RIGHT_SIZE
        ldd FAC1+WORD
        bpl @left
        ldd #0
        subd FAC1+WORD
@left   std LEFT_SIZE
        rts

; FAC1 = FAC1 / FAC2, towards zero. Changes A, B and X.
QUOTIENT
        bsr divide_sizes
        ldd LEFT_SIZE
        bra from_size

; FAC1 = what that leaves, with FAC1's sign. Changes A, B and X.
REMAINDER
        bsr divide_sizes
        tst FAC1+WORD
        bpl integer_result
        jmp from_negated

; LEFT_SIZE = the size of the quotient, and D = that of the remainder. Changes X.
divide_sizes
        bsr integer_sizes
        ldx RIGHT_SIZE
        beq math_division_by_zero
        ldx #16
        tsta
        bne @start
        stb LEFT_SIZE
        sta LEFT_SIZE+1
        ldx #8
@start  ldd #0
@bit    asl LEFT_SIZE+1
        rol LEFT_SIZE
        rolb
        rola
        cmpd RIGHT_SIZE
        blo @next
        subd RIGHT_SIZE
        inc LEFT_SIZE+1
@next   leax -1,x
        bne @bit
        rts

math_division_by_zero
        ldb #ERR_DIVISION_BY_ZERO
        jmp RAISE_ERROR

DIVIDE_VALUES
        lda FAC1_TYPE
        cmpa #SINGLE
        beq divide_singles
        bhi divide_doubles
DIVIDE_INTEGERS
        jsr float_operands
        jmp divide_singles
