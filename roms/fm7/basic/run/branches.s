; IF, GOTO, GOSUB, RETURN, ON and RUN.

do_if   jsr eval_number
        lda #T_GO
        jsr accept
        beq @goto
        lda #T_THEN
        skip2
@goto   lda #T_TO
        jsr expect
        jsr SIGN_OF
        bne @taken
        ldx <TEXT_POINTER
        clr ,-s                 ; the IFs passed that have not met their ELSE
@scan   jsr next_item
        beq @line_ends
        cmpa #T_IF
        bne @else
        inc ,s
@else   cmpa #T_ELSE
        bne @scan
        dec ,s
        bpl @scan
        leas 1,s
        stx <TEXT_POINTER
@taken  jsr <THIS_CHAR
        beq @done
        cmpa #T_CONSTANT
        beq goto_line
        leas 2,s
        jmp statement_begins
@done   rts
@line_ends
        leas 1,s
        bra aim_at_line

; Aims TEXT_POINTER at the line whose number is there.
goto_line
        bsr target_line
; The same for the line at X.
aim_at_line
        leax -1,x
        stx <TEXT_POINTER
        rts

; X = the line whose number is at TEXT_POINTER. A later one is sought from here on. Changes A, B and U.
target_line
        jsr eval_line
        cmpd <CURRENT_LINE
        bls need_line
        pshs d
        ldx <TEXT_POINTER
        jsr pass_line
        leax 1,x
        puls d
        jmp need_line_from

; B = the T_TO or T_SUB that is in A and at TEXT_POINTER, which steps past it. Changes A.
to_or_sub
        tfr a,b
        suba #T_TO
        cmpa #T_SUB-T_TO
        bhi SYNTAX_ERROR
        jmp <NEXT_CHAR

do_go   bsr to_or_sub
go_by   cmpb #T_TO
        beq goto_line
        bsr target_line
        leau ,x
        ldx #0
; Calls the line at U as a subroutine. X = the record of the event that it handles, or 0.
call_line
        lds <STACK_LEVEL
        jsr check_stack
        ldy <TEXT_POINTER
        pshs y
        ldy <CURRENT_LINE
        lda #T_SUB
        pshs a,x,y
        leau -1,u
        stu <TEXT_POINTER
        jmp next_statement

do_return
        lda #T_SUB
        ldx #0
        jsr find_frame
        bne @none
        ldx FRAME_KEY,u
        leas FRAME_LINE,u
        leau FRAME_SIZE,u
        stu <STACK_LEVEL
        leax ,x
        beq @plain
        jsr end_event
@plain  jsr <THIS_CHAR
        bne @elsewhere
        puls d,x
        jsr pass_statement_at
        jmp continue_at
@elsewhere
        bsr goto_line
        jmp RUN_PROGRAM
@none   leau -FOR_SIZE,u
        stu <STACK_LEVEL        ; the loops that it looked past are ended
        ldb #ERR_RETURN_WITHOUT_GOSUB
        jmp RAISE_ERROR

; As pass_statement, but keeps D.
pass_statement_at
        pshs d
        jsr pass_statement
        puls d,pc

do_on   cmpa #T_ERROR
        beq on_error
        cmpa #T_KEY
        beq on_event
        cmpa #T_COM
        beq on_event
        cmpa #T_INTERVAL
        beq on_event
        ; TIME and PEN are events only if GOSUB follows at once: they may also begin an expression.
        ldx <TEXT_POINTER
        ldu ,x++
        cmpu #T_FUNCTION*256+F_TIME
        beq @blank
        cmpu #T_FUNCTION*256+F_PEN
        bne @value
@blank  ldb ,x+
        cmpb #BLANK
        beq @blank
        cmpb #T_GO
        beq on_event
@value  jsr eval_byte
        pshs b
        lda #T_GO
        jsr expect
        jsr to_or_sub
        pshs b
@count  dec 1,s
        beq @chosen
        jsr eval_line
        jsr skip_comma
        beq @count
        puls d,pc
@chosen ldb ,s++
        jmp go_by

do_run  beq @whole
        cmpa #QUOTE
        beq run_file
        jsr goto_line
        bra @start
@whole  ldx <PROGRAM_START
        jsr aim_at_line
@start  jsr CLOSE_ALL
        jsr stop_music
        jsr clear_variables
        jmp next_statement
