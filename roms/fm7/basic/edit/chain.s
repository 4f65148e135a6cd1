; CHAIN and COMMON, and what follows any loading of a program.
; While the next program loads, the variables that are kept wait between the stack and the strings.

COMMON_MARK     equ $20         ; in a variable's first letter

; COMMON is the tokens of COM and MON. It does nothing until CHAIN looks for it.
do_com_or_common
        cmpa #T_MON
        bne do_com
        jmp skip_statement

; CHAIN [MERGE] file[,[line][,ALL][,DELETE range]]
do_chain
        beq ILLEGAL_CALL
        lda #T_MERGE
        jsr accept
        tfr cc,a
        anda #ZERO
        ldb #$FF
        std LOAD_MERGES
        stb LOAD_RUNS
        jsr file_descriptor
        ldd #NO_LINE
        std <CHAIN_LINE
        std <CHAIN_DELETES
        pshs a                  ; becomes 0 for ALL
        jsr next_argument
        beq @all
        jsr eval_address
        std <CHAIN_LINE
@all    jsr skip_comma
        lda #'A'
        jsr accept
        bne @delete
        lda #'L'
        jsr expect
        lda #'L'
        jsr expect
        clr ,s
        jsr skip_comma
@delete lda #T_DELETE
        jsr accept
        bne @choose
        jsr eval_range
        std <CHAIN_DELETES
@choose jsr end_of_statement
        lda ,s+
        beq @drop
        bsr mark_common
        lda #COMMON_MARK
@drop   bsr drop_unmarked
        ldy #unshare
        jsr each_string

        ldd <STRINGS_LOW
        std <KEPT_STRINGS
        ldd <ARRAYS_START
        subd <VARIABLES_START
        std <KEPT_SIMPLE
        ldd <FREE_START
        subd <VARIABLES_START
        std <KEPT_SIZE
        com <IS_CHAINING
        lds #BUFFERS_END
        ldx <VARIABLES_START
        ldu <FREE_START
        ldy <STACK_TOP
        leay 1,y
        jsr move_up
        jsr clear_variables
        ldd <CHAIN_DELETES
        jsr delete_range
        jmp LOAD_FILE

; Marks each variable and array that a COMMON statement names.
mark_common
        ldx <PROGRAM_START
        leax -1,x
@scan   jsr scan_item
        beq @done
        cmpa #T_COM
        bne @scan
        lda ,x
        cmpa #T_MON
        bne @scan
        stx <TEXT_POINTER
@name   jsr <NEXT_CHAR
        jsr scan_name
        lda #'('
        jsr accept
        bne @simple
        jsr expect_close
        jsr search_arrays
        bra @mark
@simple jsr search_simple
@mark   bne @next
        ldb <NAME_HEAD
        andb #NAME_REST
        comb
        lda <NAME_HEAD+1
        ora #COMMON_MARK
        sta b,x
@next   jsr <THIS_CHAR
        cmpa #COMMA
        beq @name
        ldx <TEXT_POINTER
        bra @scan
@done   rts

; Drops every DEF FN, and every variable whose first letter lacks the bits of A, which the rest lose.
drop_unmarked
        pshs a
        ldu <VARIABLES_START
@entry  cmpu <FREE_START
        bhs @done
        leax ,u
        leay ,u
        jsr entry_bounds
        eorb ,s
        stb 1,y
        bitb #FUNCTION_MARK|COMMON_MARK
        beq @entry
        leax ,y
        cmpx <ARRAYS_START
        bhs @close
        pshs u
        tfr x,d
        subd ,s++
        addd <ARRAYS_START
        std <ARRAYS_START
@close  jsr close_gap
        leau ,x
        bra @entry
@done   puls a,pc

; After a program has been loaded: runs it if LOAD_RUNS says so, with what a CHAIN has kept.
program_loaded
        ldx <PROGRAM_START
        jsr program_changed
program_linked
        jsr PREPARE_RUN
        lda LOAD_RUNS
        beq ready
        lda <IS_CHAINING
        beq next_statement
        clr <IS_CHAINING
        ldx <STACK_TOP
        leax 1,x
        stx <FREE_START
        ldu <STACK_LEVEL
        leau 1,u
        ldx <VARIABLES_START
        lds #BUFFERS_END
        jsr close_gap
        ldd <KEPT_SIMPLE
        leax d,x
        stx <ARRAYS_START
        ldd <KEPT_STRINGS
        std <STRINGS_LOW
        clra
        clrb
        std <KEPT_SIZE
        jsr reset_stack
        ldd <CHAIN_LINE
        cmpd #NO_LINE
        beq next_statement
        jsr need_line
        jsr aim_at_line
        jmp next_statement
