; Reaching the machine: PEEK, POKE, VARPTR, EXEC and USR.

fn_peek jsr check_may_look
        jsr to_address
        tfr d,x
        ldb ,x
        jmp FROM_BYTE

do_poke jsr check_may_look
        jsr eval_address
        tfr d,x
        jsr comma_byte
        stb ,x
        rts

fn_varptr
        jsr expect_open
        jsr find_old_variable
        tfr x,d
        jsr FROM_WORD
        jmp expect_close

do_exec beq @call
        jsr eval_address
        std EXEC_ADDRESS
@call   jmp [EXEC_ADDRESS]

; The routine has the argument in FAC1, and its type in A. X is the address of FAC1, or that of a string's descriptor
; with its length in B. It leaves its result in FAC1. If that is a number, a string argument is let go of.
fn_usr  bsr usr_vector
        ldx ,x
        ldu <TEMPORARY_TOP
        pshs x,u
        jsr eval_brackets
        lda <FAC1_TYPE
        ldx #FAC1
        cmpa #STRING
        bne @call
        ldx WORD,x
        ldb ,x
@call   jsr [,s++]
        puls u
        lda <FAC1_TYPE
        cmpa #STRING
        beq @done
        stu <TEMPORARY_TOP
@done   rts

define_usr
        bsr usr_vector
        jsr expect_equals
        jsr eval_address
        std ,x
        rts

; X = where the address of a USR is kept, by the digit at TEXT_POINTER if there is one. Changes A and B.
usr_vector
        ldx #USR_ADDRESSES
        cmpa #T_CONSTANT
        bne @done
        jsr eval_line
        cmpd #9
        bhi SYNTAX_ERROR
        abx
        abx
@done   rts
