; Expressions. Each routine begins at TEXT_POINTER, leaves it after what it has read, and gives a value in FAC1.

; How tightly operators bind. The rest are in the table.
BINDS_NOT       equ 6
BINDS_RELATION  equ 7
BINDS_SIGN      equ 12

; By token, from T_PLUS: how tightly it binds, and its routine. Those from T_AND on take integers.
operators
        choice 8,add_operands
        choice 8,subtract_operands
        choice 11,multiply_operands
        choice 11,divide_operands
        choice 13,raise_operands
        choice 5,and_operands
        choice 4,or_operands
        choice 3,xor_operands
        choice 2,eqv_operands
        choice 1,imp_operands
        choice 9,mod_operands
        choice 10,quotient_operands

evaluate
        clrb
; Evaluates as far as the first operator that binds no tighter than B.
eval_tighter
        pshs b
        leax -STACK_MARGIN,s
        cmpx <FREE_START
        blo out_of_memory
        jsr operand
@more   ldb [TEXT_POINTER]
        subb #T_PLUS
        cmpb #T_GREATER-T_PLUS
        bhs @relation
        ldx #operators
        abx
        abx
        abx
        lda ,x
        cmpa ,s
        bls @done
        leau ,x
        jsr <NEXT_CHAR
        cmpb #T_AND-T_PLUS
        bhs @integers
        pshs u
        jsr PUSH_FAC1
        ldb ,u
        bsr eval_tighter
        jsr POP_FAC2
        puls u
        jsr [1,u]
        bra @more
@integers
        jsr paced_integer
        pshs d,u
        ldb ,u
        bsr eval_tighter
        jsr paced_integer
        puls d,u
        jsr [1,u]
        bra @more
@relation
        cmpb #T_LESS-T_PLUS
        bhi @done
        lda #BINDS_RELATION
        cmpa ,s
        bls @done
        bsr eval_relation
        bra @more
@done   puls b,pc

; Reads any of > = < in any order, and compares FAC1 with the operand after them.
; The bits 1, 2 and 4 stand for greater, equal and less.
eval_relation
        clr ,-s
        lda [TEXT_POINTER]
@sign   suba #T_GREATER
        cmpa #T_LESS-T_GREATER
        bhi @right
        asla
        bne @bit
        inca
@bit    bita ,s
        bne SYNTAX_ERROR
        ora ,s
        sta ,s
        jsr <NEXT_CHAR
        bra @sign
@right  jsr PUSH_FAC1
        ldb #BINDS_RELATION
        bsr eval_tighter
        jsr POP_FAC2
        bsr are_strings
        bne @numbers
        jsr compare_strings
        bra @outcome
@numbers
        bsr widen_operands
        jsr COMPARE_VALUES
; B = the sign of the right operand less the left.
@outcome
        incb
        aslb
        bne @test
        incb
@test   andb ,s+
        beq @store
        ldb #-1
@store  sex
        jmp FROM_WORD

; Sets Z if both FACs are strings. Changes A.
are_strings
        lda <FAC1_TYPE
        anda <FAC2_TYPE
        cmpa #STRING
        rts

; As WIDEN, at the original's pace. Sets Z for two integers.
widen_operands
        jsr WIDEN
        lda <FAC1_TYPE
        cmpa #INTEGER
        beq @done
        pace REAL_PACE
@done   rts

; These have the left operand in FAC2, and the right in FAC1.
add_operands
        bsr are_strings
        beq concatenate
        bsr widen_operands
        jmp ADD_VALUES

subtract_operands
        bsr widen_operands
        jmp SUBTRACT_VALUES

multiply_operands
        bsr widen_operands
        beq MULTIPLY_VALUES
        pace MULTIPLY_PACE
        jmp MULTIPLY_VALUES

divide_operands
        bsr widen_operands
        pace DIVIDE_PACE
        jmp DIVIDE_VALUES

raise_operands
        bsr widen_operands
        jmp power_values

; These have the left operand in D, and the right, an integer, in FAC1.
and_operands
        anda <FAC1+WORD
        andb <FAC1+WORD+1
        bra set_integer

imp_operands
        coma
        comb
or_operands
        ora <FAC1+WORD
        orb <FAC1+WORD+1
        bra set_integer

eqv_operands
        coma
        comb
xor_operands
        eora <FAC1+WORD
        eorb <FAC1+WORD+1
set_integer
        std <FAC1+WORD
        rts

mod_operands
        bsr dividend_to_fac1
        jmp REMAINDER

quotient_operands
        bsr dividend_to_fac1
        jmp QUOTIENT

dividend_to_fac1
        ldx <FAC1+WORD
        stx <FAC2+WORD
        bra set_integer

; Evaluates one operand, with any sign or NOT before it.
operand lda [TEXT_POINTER]
        bmi @token
        cmpa #'A'
        bhs variable_value
        cmpa #'('
        beq eval_brackets
        cmpa #QUOTE
        beq literal
        cmpa #'&'
        beq parse_here
        jsr <THIS_CHAR
        bcs parse_here
        bne SYNTAX_ERROR
        ldb #ERR_MISSING_OPERAND
        jmp RAISE_ERROR
@token  cmpa #T_CONSTANT
        beq load_constant
        bhi call_function
        ldx #operand_words
        jmp choose

operand_words
        choice T_MINUS,negated
        choice T_NOT,inverted
        choice T_FN,call_defined
        choice T_PLUS,signed_operand
        choice T_USR,fn_usr
        choice T_ERR,fn_err
        choice T_ERL,fn_erl
        fcb 0

; A number that is written out in the text.
parse_here
        ldx <TEXT_POINTER
        jsr aim_at_line
        jmp PARSE_NUMBER

signed_operand
        ldb #BINDS_SIGN
        jmp eval_tighter

; A minus leaves a string as it is.
negated bsr signed_operand
        lda <FAC1_TYPE
        cmpa #STRING
        bne NEGATE
        rts

inverted
        ldb #BINDS_NOT
        jsr eval_tighter
        jsr paced_integer
        coma
        comb
        bra set_integer

; The constant whose T_CONSTANT is at TEXT_POINTER. Changes A, B, X and U.
load_constant
        ldx <TEXT_POINTER
        ldd 1,x
        leax 2,x
        cmpa #BYTE_FORM
        bne @long
        stx <TEXT_POINTER
        jsr FROM_BYTE
        jmp <NEXT_CHAR
@long   cmpa #LINE_FORM
        beq @line
        sta <FAC1_TYPE
        bita #~(INTEGER|SINGLE|DOUBLE)&$FF
        bne SYNTAX_ERROR
        jsr LOAD_FAC1
        leax a,x
        stx <TEXT_POINTER
        jmp <THIS_CHAR
@line   ldd ,x+
        stx <TEXT_POINTER
        jsr from_unsigned
        jmp <NEXT_CHAR

; A later group's dispatcher is entered past the token, with twice its place among the functions in B.
call_function
        jsr <NEXT_CHAR
        tfr a,b
        subb #FIRST_TOKEN
        cmpb #F_DSKF-FIRST_TOKEN
        bhs @later
        ldx FUNCTION_WORDS+WORD_DISPATCH
        abx
        abx
        ldx ,x
        pshs x                  ; the next RTS goes to the handler
        cmpb #F_LOF-FIRST_TOKEN
        blo @simple
        jmp <NEXT_CHAR
@later  ldx #FUNCTION_WORDS
        jsr find_dispatcher
        tfr a,b
        aslb
        jsr <NEXT_CHAR
        jmp [WORD_DISPATCH,x]
@simple jsr <NEXT_CHAR
        pace FUNCTION_PACE
eval_brackets
        pace BRACKETS_PACE
        jsr expect_open
        jsr evaluate
        jmp expect_close

fn_rnd  cmpa #'('
        beq @argument
        ldb #1
        jsr FROM_BYTE
        bra @draw
@argument
        bsr eval_brackets
@draw   jmp math_rnd
