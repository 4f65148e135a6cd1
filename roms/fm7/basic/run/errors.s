; Raising, trapping and reporting errors.

; Every loop and subroutine is forgotten, since their frames might leave no room for a handler or a command.
out_of_memory
        jsr reset_stack
        ldb #ERR_OUT_OF_MEMORY
        skip2
type_mismatch
        ldb #ERR_TYPE_MISMATCH
        skip2
ILLEGAL_CALL
        ldb #ERR_ILLEGAL_CALL
; Raises error B, from any depth of the stack. A direct line's errors are never trapped.
RAISE_ERROR
        lds <STACK_LEVEL
        stb <ERROR_NUMBER
        ldd <CURRENT_LINE
        std <ERROR_LINE
        ldx <STATEMENT_START
        jsr allow_cont
        beq report_error
        std <DOT_LINE
        ldu <ERROR_HANDLER
        beq report_error
        lda <IN_HANDLER
        bne report_error
        com <IN_HANDLER
        stx <FAILED_STATEMENT
        clr <FILE_NUMBER
        jsr reset_evaluator
        leax ,u
        jsr aim_at_line
        jmp next_statement

report_error
        clr <IN_HANDLER
        bsr quieten
        jsr FRESH_LINE
        jsr RING_BELL
        jsr NEW_LINE
        ldb <ERROR_NUMBER
        bsr print_error
report_line
        ldd <CURRENT_LINE
        cmpd #NO_LINE
        beq ready
        bsr print_in_line
        jmp ready

; Prints " In " and D.
print_in_line
        pshs d
        ldx #in_text
        jsr print_message
        puls d
        jmp PRINT_DECIMAL

; Leaves the machine quiet, with output going to the screen.
quieten clr BREAK_PRESSED
        clr <FILE_NUMBER
        jmp stop_devices

; Prints the message of error B.
print_error
        cmpb #ERR_BUBBLE_FULL
        bls @find
        subb #ERR_FILE_NUMBER
        cmpb #ERR_FILE_EXISTS-ERR_FILE_NUMBER
        bhi @unknown
        addb #ERR_BUBBLE_FULL+1
        skip2
@unknown
        ldb #ERR_UNPRINTABLE
@find   ldx #error_texts
        decb
        bmi @unknown
        beq print_message
@pass   lda ,x+
        bne @pass
        decb
        bne @pass
        jmp print_message

do_error
        jsr eval_byte
        beq ILLEGAL_CALL
        jmp RAISE_ERROR

; ON ERROR GOTO. Line 0 ends trapping, and inside a handler reports the error that it was handling.
on_error
        jsr <NEXT_CHAR
        lda #T_GO
        jsr expect
        lda #T_TO
        jsr expect
        jsr eval_line
        tfr d,x
        leax ,x
        beq @off
        jsr need_line
        stx <ERROR_HANDLER
        rts
@off    stx <ERROR_HANDLER
        lda <IN_HANDLER
        beq @done
        ldd <ERROR_LINE
        std <CURRENT_LINE
        jmp report_error
@done   rts

do_resume
        ldb <IN_HANDLER
        beq @needless
        ldx <FAILED_STATEMENT
        cmpa #T_NEXT
        beq @next
        jsr <THIS_CHAR
        beq @again
        jsr eval_line
        cmpd #0
        beq @again
        jsr need_line
        leax -1,x
        bra @again
@next   jsr <NEXT_CHAR
        bne SYNTAX_ERROR
        lda ,x+
        bne @pass
        leax LINE_TEXT,x
@pass   jsr pass_statement
@again  clr <IN_HANDLER
        clr <ERROR_NUMBER
        ldd <ERROR_LINE
        jmp continue_at
@needless
        ldb #ERR_RESUME_WITHOUT_ERROR
        jmp RAISE_ERROR

fn_err  ldb <ERROR_NUMBER
        jmp FROM_BYTE

fn_erl  ldd <ERROR_LINE
; FAC1 = D without a sign: an integer if it fits, or else a single. Changes X.
from_unsigned
        jsr FROM_WORD
        bmi UNSIGNED_TO_SINGLE
        rts

; Raises Illegal Direct in a direct line. Changes X.
check_not_direct
        ldx <CURRENT_LINE
        leax 1,x
        bne @done
        ldb #ERR_ILLEGAL_DIRECT
        jmp RAISE_ERROR
@done   rts

; Raises Protected Program if it is. check_may_look does so only for a direct line. They keep every register.
check_may_look
        pshs x
        ldx <CURRENT_LINE
        leax 1,x
        puls x
        bne may_go_on
check_unprotected
        tst <IS_PROTECTED
        bne protected
may_go_on
        rts
protected
        ldb #ERR_PROTECTED
        jmp RAISE_ERROR

in_text fcn " In "

; Errors 1 to 26, then 50 to 64.
error_texts
        fcn "Next Without For"
        fcn "Syntax Error"
        fcn "Return Without Gosub"
        fcn "Out Of Data"
        fcn "Illegal Function Call"
        fcn "Overflow"
        fcn "Out Of Memory"
        fcn "Undefined Line Number"
        fcn "Subscript Out Of Range"
        fcn "Duplicate Definition"
        fcn "Division By Zero"
        fcn "Illegal Direct"
        fcn "Type Mismatch"
        fcn "Out Of String Space"
        fcn "String Too Long"
        fcn "String Formula Too Complex"
        fcn "Can't Continue"
        fcn "Undefined User Function"
        fcn "No Resume"
        fcn "Resume Without Error"
        fcn "Unprintable Error"
        fcn "Missing Operand"
        fcn "For Without Next"
        fcn "WHILE without WEND"
        fcn "WEND without WHILE"
        fcn "Bubble Full"
        fcn "Bad File Number"
        fcn "Bad File Mode"
        fcn "File Already Open"
        fcn "Device I/O Error"
        fcn "Input Past End"
        fcn "Bad File Descriptor"
        fcn "Direct Statement In File"
        fcn "File Not Open"
        fcn "Bad Data In File"
        fcn "Device In Use"
        fcn "Device Unavailable"
        fcn "Buffer Overflow"
        fcn "Protected Program"
        fcn "File Not Found"
        fcn "File Already Exists"
