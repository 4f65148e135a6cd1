; Comparisons, NOT, AND and OR. Each leaves 1 or 0 in FAC.

; Bits of `relation`: how the left operand may stand to the right one.
GREATER         = 1
EQUAL           = 2
LESS            = 4

; FAC = NOT FAC. In: Z from its exponent.
not_op:
        beq FAC_TRUE
        always bne FAC_FALSE

; FAC = ARG OR FAC.
OR_OP:
        lda arg
        ora fac
        bne FAC_TRUE
; FAC = ARG AND FAC.
AND_OP:
        lda arg
        beq FAC_FALSE
        lda fac
        bne FAC_TRUE
        always beq FAC_FALSE

; Compare two numbers or two strings.
compare:
        bit string_flag
        bpl COMPARE_NUMBERS
        inc string_flag
; Test `relation` between the strings described at arg_string and fac_string, and release both.
COMPARE_STRINGS:
        jsr FREFAC
        jsr describe_in_fac
        lda arg_string
        ldy arg_string+1
        jsr FRETMP
        sta arg
        ldy #$FF
@next:
        iny
        cpy arg
        beq @lengths
        cpy fac
        beq @lengths
        lda (index),y
        cmp (fac+1),y
        beq @next
        always bne test_relation
@lengths:
        lda arg
        cmp fac
        jmp test_relation

; Test `relation` between ARG and FAC.
COMPARE_NUMBERS:
        lda #$7F                ; FCOMP wants the left operand packed
        ora arg_sign
        and arg+1
        sta arg+1
        lda #<arg
        ldy #>arg
        jsr FCOMP
        asl a
; In: the flags of comparing the left operand with the right one.
test_relation:
        beq @equal
        lda #GREATER
        bcs @test
        lda #LESS
        skip2
@equal:
        lda #EQUAL
@test:
        and relation
        beq FLOAT
        lda #1
        always bne FLOAT
