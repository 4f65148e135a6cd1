; The loop that runs statements, and the ways out of it.
; A handler is called with TEXT_POINTER past its token, and A and the flags as NEXT_CHAR gave them.

; Runs the statement at TEXT_POINTER, whose first byte is in A, and then those after it.
; Every statement begins here, so a debugger can stop at STATEMENT_HOOK.
statement_begins
        jsr STATEMENT_HOOK
        bsr execute
statement_done
        lda [TEXT_POINTER]
        beq next_statement
        jsr <THIS_CHAR
        bne SYNTAX_ERROR
; TEXT_POINTER is on the 0 or colon before a statement, and S on the newest frame.
next_statement
        sts <STACK_LEVEL
        ldx <TEXT_POINTER
        stx <STATEMENT_START
        lda BREAK_PRESSED
        ora EVENT_COUNT
        bne attend
go_on   lda ,x
        bne @same
        cmpx #BUFFERS_END
        blo ready
        ldd 1,x
        beq program_ends
        ldd 1+LINE_NUMBER,x
        std <CURRENT_LINE
        leax LINE_TEXT,x
        stx <TEXT_POINTER
        lda <TRACE_IS_ON
        bne @trace
@same   jsr <NEXT_CHAR
        bne statement_begins
        bra next_statement
@trace  lda #'['
        jsr WRITE_BYTE
        ldd <CURRENT_LINE
        jsr PRINT_DECIMAL
        lda #']'
        jsr WRITE_BYTE
        bra @same

; Goes on from TEXT_POINTER, from any depth of the stack.
RUN_PROGRAM
        lds <STACK_LEVEL
        bra next_statement

; Goes to the handler of the statement that begins with A.
execute tsta
        bpl do_let
        cmpa #T_TAB
        bhs @other
        ldx KEYWORD_GROUPS+WORD_DISPATCH
        tfr a,b
        aslb
        abx
        jsr <NEXT_CHAR
        jmp [,x]
@other  ldx #KEYWORD_GROUPS
        cmpa #T_FUNCTION
        bne extension
        jsr <NEXT_CHAR
        ldx #function_statements
        jmp choose

; Between statements: stops for BREAK, or calls an event's handler.
attend  lda BREAK_PRESSED
        bne break_statement
        cmpx #BUFFERS_END
        blo go_on
        lda <IN_HANDLER
        bne go_on
        lda EVENT_COUNT
        bpl @look
        lsr EVENT_COUNT         ; EVENTS_LATER
        bra go_on
@look   jsr next_event
        bne @event
        ldx <TEXT_POINTER
        bra go_on
@event  tfr d,u
        jmp call_line

program_ends
        ldb #ERR_NO_RESUME
        lda <IN_HANDLER
        bne RAISE_ERROR
        bra stop_quietly

do_end  jsr end_of_statement
        jsr CLOSE_ALL
stop_quietly
        clra
        bra stop_after

do_stop jsr end_of_statement
        coma
stop_after
        ldx <TEXT_POINTER
        stx <STATEMENT_START
        bra STOP_PROGRAM

break_statement
        jsr quieten
        coma
; Stops so that CONT begins the present statement again. It says so if C is set.
STOP_PROGRAM
        lds <STACK_LEVEL
        ldx <STATEMENT_START
        bsr allow_cont
        bcc ready
        ldx #break_text
        bsr announce
        jmp report_line

; Lets CONT go on from X, unless this is a direct line, for which it sets Z. Keeps C. Changes Y.
allow_cont
        ldy <CURRENT_LINE
        leay 1,y
        beq @done
        leay -1,y
        sty <CONT_LINE
        stx <CONT_ADDRESS
@done   rts

; Goes to the prompt if BREAK has been pressed.
CHECK_BREAK
        tst BREAK_PRESSED
        bne abort
        rts

abort   lds <STACK_LEVEL
        clr ECHOES
        jsr quieten
        ldx #abort_text
        bsr announce
        jmp ready

; Prints the text at X on the screen, two lines down.
announce
        clr <FILE_NUMBER
        jsr NEW_LINE
        jsr NEW_LINE
        jmp print_message

break_text
        fcn "Break"
abort_text
        fcn "Abort"

do_cont jsr end_of_statement
        ldb #ERR_CANNOT_CONTINUE
        ldx <CONT_ADDRESS
        beq RAISE_ERROR
        ldd <CONT_LINE
; Goes on from address X, in line D.
continue_at
        std <CURRENT_LINE
        stx <TEXT_POINTER
        jmp RUN_PROGRAM

do_tron lda #$FF
        skip1
do_troff
        clra
        sta <TRACE_IS_ON
        rts

; Goes to the dispatcher of the later statement whose token is A, with TEXT_POINTER still on it. X = KEYWORD_GROUPS.
extension
        bsr find_dispatcher
        jmp [WORD_DISPATCH,x]

; As find_word_set, for a token that must be a later group's. One that no group has belongs to the last.
find_dispatcher
        bsr find_word_set
        bcs @known
        leax -2*WORD_SET_SIZE,x
@known  cmpx #FUNCTION_WORDS
        bls SYNTAX_ERROR
        rts

; Moves X from the first group's set of words to the set that has token A, and B = its place there. C is clear if none has.
find_word_set
        tfr a,b
        subb #FIRST_TOKEN
@set    cmpb WORD_COUNT,x
        blo @done
        subb WORD_COUNT,x
        leax 2*WORD_SET_SIZE,x
        cmpx #GROUPS_END
        blo @set
@done   rts
