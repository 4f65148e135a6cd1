; DEF FN. A function's entry holds the address of the text after its name. Its arguments lie on the stack, in a chain
; from PARAMETERS, where they hide variables of the same names.

ARGUMENT_LINK   equ 0
ARGUMENT_HEAD   equ 2
ARGUMENT_NAME   equ 4           ; the address of its name in the definition
ARGUMENT_VALUE  equ 6           ; for a string, the address of its descriptor
ARGUMENT_SIZE   equ ARGUMENT_VALUE+DOUBLE

do_def  ldx #definitions
        jmp choose

definitions
        choice T_FN,define_function
        choice T_USR,define_usr
        fcb 0

define_function
        jsr check_not_direct
        bsr search_function
        beq duplicate
        jsr make_simple
        ldd <TEXT_POINTER
        std ,x
        lda #'('
        jsr accept
        bne @done
@parameter
        jsr scan_name
        jsr find_simple
        jsr skip_comma
        beq @parameter
@done   jmp skip_statement

; As search_simple, for the function named at TEXT_POINTER.
search_function
        ldb #FUNCTION_MARK
        jsr scan_marked_name
        jmp search_simple

; X = the value of the argument with the scanned name, in the chain from Y. Sets Z if there is one.
search_parameters
        ldd ARGUMENT_HEAD,y
        cmpd <NAME_HEAD
        bne @next
        ldx ARGUMENT_NAME,y
        leax 1,x
        jsr rest_matches
        beq @found
@next   ldy ARGUMENT_LINK,y
        bne search_parameters
        jmp not_found
@found  leax ARGUMENT_VALUE,y
        lda <VARIABLE_TYPE
        cmpa #STRING
        bne @done
        ldx ,x
@done   clra
        rts

; Y is the place in the definition while TEXT_POINTER is in the call, and the other way about.
; U points to the result's type, and the old PARAMETERS and TEMPORARY_TOP, which lie above the arguments.
call_defined
        bsr search_function
        bne @undefined
        ldy ,x
        lda <VARIABLE_TYPE
        ldx <PARAMETERS
        ldu <TEMPORARY_TOP
        pshs a,x,u
        leau ,s
        lda ,y
        cmpa #'('
        bne @body
@argument
        jsr expect              ; the call has the same bracket or comma
        leas ARGUMENT_HEAD-ARGUMENT_SIZE,s
        pshs x
        pshs u
        bsr @exchange
        jsr <NEXT_CHAR
        jsr scan_name
        bsr @exchange
        ldd <NAME_HEAD
        std 2+ARGUMENT_HEAD,s
        ldd <NAME_TEXT
        std 2+ARGUMENT_NAME,s
        ldb <VARIABLE_TYPE
        jsr eval_keeping
        tfr b,a
        jsr TO_TYPE
        lda <FAC1_TYPE
        anda #~1&$FF            ; a string's address is stored as an integer is
        sta <FAC1_TYPE
        leax 2+ARGUMENT_VALUE,s
        jsr STORE_FAC1
        puls u
        leax ,s
        lda ,y
        cmpa #COMMA
        beq @argument
        jsr expect_close
        bsr @exchange
        jsr expect_close
        bsr @exchange
@body   stx <PARAMETERS
        ldx <TEMPORARY_TOP
        cmpx 3,u
        beq @evaluate
        clrb
        jsr push_temporary      ; so that no use of an argument frees its string
@evaluate
        bsr @exchange
        pshs y,u
        jsr expect_equals
        jsr evaluate
        jsr end_of_statement
        puls y,u
        sty <TEXT_POINTER
        leas ,u
        puls a
        jsr TO_TYPE
        puls x
        stx <PARAMETERS
        lda <FAC1_TYPE
        cmpa #STRING
        bne @number
        jsr own_string
        puls u
        stu <TEMPORARY_TOP
        jmp push_temporary
@number puls u
        stu <TEMPORARY_TOP
        rts
@exchange
        ldd <TEXT_POINTER
        sty <TEXT_POINTER
        tfr d,y
        rts
@undefined
        ldb #ERR_UNDEFINED_FUNCTION
        jmp RAISE_ERROR
