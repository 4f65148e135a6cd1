; The command level: taking lines, from the screen or from a file, and running or storing them.

COMMAND_LEVEL
ready   clra
        clrb
        tfr a,dp
        lds <STACK_LEVEL
        andcc #~BOTH_MASKS&$FF
        std <KEPT_SIZE
        sta <IS_CHAINING
        sta <AUTO_IS_ON
        sta <FILE_NUMBER
        sta ECHOES
        ldd <CONT_ADDRESS
        bne @greet
        jsr reset_stack
@greet  ldx PRINTER_DRIVER      ; a printer keeps a line to itself until it ends
        lda PRINTER_COLUMN,x
        beq @say
        jsr PRINTER_NEW_LINE
@say    jsr NEW_LINE
        ldx #ready_text
        jsr print_message
; Lines come from the current file, if there is one, until it ends.
command_loop
        lds <STACK_LEVEL
        ldx #NO_LINE
        stx <CURRENT_LINE
        jsr reset_evaluator
        lda <FILE_NUMBER
        bne @file
        clr BREAK_PRESSED
        lda <AUTO_IS_ON
        bne auto_line
        jsr READ_COMMAND
        bra @line
@file   jsr CHECK_BREAK
        jsr read_file_line
        lda <INPUT_FAILED
        beq @line
        jsr CLOSE_FILE
        jmp program_loaded
@line   stx <TEXT_POINTER
        jsr <NEXT_CHAR
        ldx <TEXT_POINTER
        bcs numbered_line
        tsta
        beq command_loop
        ldb #ERR_DIRECT_IN_FILE
        lda <FILE_NUMBER
        bne RAISE_ERROR
        ldu #TOKENS
        jsr tokenise
        ldx #TOKENS-1
        lda #COLON
        sta ,x
        stx <TEXT_POINTER
        jmp next_statement

numbered_line
        jsr read_line_number
        pshs d
        lda ,x
        cmpa #BLANK
        bne @text
        leax 1,x
@text   puls d
; Stores the text at X as line D, or deletes that line if there is none.
enter_line
        jsr check_unprotected
        std <DOT_LINE
        ldu #TOKEN_BUFFER
        jsr tokenise
        stu <RANGE_END
        jsr clear_variables
        ldd <DOT_LINE
        jsr FIND_LINE
        bcs @new
        jsr remove_lines
@new    ldd <RANGE_END
        subd #TOKEN_BUFFER+1
        beq command_loop
        addd #LINE_TEXT+1
        jsr open_gap
        leay ,x
        sty ,x++                ; any link but 0 will do
        ldd <DOT_LINE
        std ,x++
        ldu #TOKEN_BUFFER
@byte   lda ,u+
        sta ,x+
        cmpu <RANGE_END
        blo @byte
        leax ,y
        jsr program_changed
        jmp command_loop

; AUTO ends at an empty line, and before a number that is taken or too great.
auto_line
        ldd <AUTO_LINE
        cmpd #LAST_LINE
        bhi ready
        jsr FIND_LINE
        bcc ready
        jsr PRINT_DECIMAL
        jsr print_blank
        jsr READ_LINE
        leax 1,x
        lda ,x
        beq ready
        ldd <AUTO_LINE
        pshs d
        addd <AUTO_STEP
        bcc @next
        ldd #NO_LINE
@next   std <AUTO_LINE
        puls d
        jmp enter_line

DEFAULT_STEP    equ 10

; AUTO [first][,[step]], where a lone comma keeps the last step.
do_auto ldx #DEFAULT_STEP
        leay ,x
        jsr first_argument
        beq @step
        jsr eval_line
        tfr d,x
@step   jsr skip_comma
        bne @set
        ldy <AUTO_STEP
        jsr <THIS_CHAR
        beq @set
        jsr eval_line
        tfr d,y
@set    jsr end_of_statement
        stx <AUTO_LINE
        sty <AUTO_STEP
        beq ILLEGAL_CALL
        com <AUTO_IS_ON
        jmp command_loop

ready_text
        fcn "Ready",CR,LF
