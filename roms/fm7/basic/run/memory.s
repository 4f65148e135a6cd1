; The program, the variables and the stack share the memory below the strings: NEW, CLEAR, FRE, and making room.

do_new  jsr end_of_statement
        bsr CLOSE_AND_NEW
        jmp ready

; Each of these runs into the next. They keep nothing of the stack but the caller's address.
CLOSE_AND_NEW
        jsr CLOSE_ALL
NEW_PROGRAM
        ldx <PROGRAM_START
        clr -1,x
        clr ,x+
        clr ,x+
        stx <VARIABLES_START
PREPARE_UNTRACED
        clr <TRACE_IS_ON
PREPARE_UNPROTECTED
        clr <IS_PROTECTED
        ldx #NO_LINE
        stx UNLIST_LINE
PREPARE_RUN
        ldx <PROGRAM_START
        jsr aim_at_line
clear_variables
        jsr reset_events
        jsr reset_random
        ldx <MEMORY_TOP
        stx <STRINGS_LOW
        ldx <VARIABLES_START
        stx <ARRAYS_START
        stx <FREE_START
        ldx #DEFAULT_TYPES
        ldd #SINGLE*256+26
        jsr fill_bytes
        jsr restore_all
        clra
        clrb
        std <ERROR_HANDLER
        sta <IN_HANDLER
reset_stack
        puls u
        ldd <STACK_TOP
        subd <KEPT_SIZE
        tfr d,s
        std <STACK_LEVEL
        clra
        clrb
        sta ,s
        std <CONT_ADDRESS
        pshs u
; Forgets what an expression left unfinished. Changes X.
reset_evaluator
        ldx #0
        stx <PARAMETERS
        ldx #TEMPORARIES
        stx <TEMPORARY_TOP
        rts

; CLEAR [string space][,limit]
do_clear
        ldd <MEMORY_TOP
        tfr d,x
        subd <STACK_TOP
        tfr d,y
        jsr first_argument
        beq @limit
        jsr eval_integer
        bmi ILLEGAL_CALL
        tfr d,y
@limit  jsr next_argument
        beq @set
        jsr eval_address
        tfr d,x
        leax -1,x
        cmpx RAM_TOP
        bhi out_of_memory
@set    jsr end_of_statement
        tfr x,d
        pshs y
        subd ,s++
        blo out_of_memory
        tfr d,y
        subd <VARIABLES_START
        blo out_of_memory
        cmpd #MEMORY_MARGIN
        blo out_of_memory
        stx <MEMORY_TOP
        sty <STACK_TOP
        jmp clear_variables

; The stack that the original has in use as it works out FRE(0) in a PRINT.
FRE_ALLOWANCE   equ 12

fn_fre  lda <FAC1_TYPE
        cmpa #STRING
        beq @strings
        ldd <STACK_LEVEL
        subd #FRE_ALLOWANCE
        subd <FREE_START
        jmp FROM_WORD
@strings
        jsr string_value
        jsr collect
        ldd <STRINGS_LOW
        subd <STACK_TOP
        jmp FROM_WORD

; These raise Out Of Memory unless the stack has its margin above the variables, or above address D. They keep all.
check_stack
        pshs x
        leax -STACK_MARGIN,s
        cmpx <FREE_START
        blo out_of_memory
        puls x,pc

check_memory
        pshs d,x
        leax -MEMORY_MARGIN,s
        cmpx ,s
        blo out_of_memory
        puls d,x,pc

; Puts D zeros at X, moving up everything from there to FREE_START. Keeps every register.
open_gap
        pshs d,x,y,u
        addd <FREE_START
        bcs out_of_memory
        bsr check_memory
        ldu <FREE_START
        std <FREE_START
        tfr d,y
        bsr move_up
        clra
@zero   sta ,-y
        cmpy 2,s
        bhi @zero
        puls d,x,y,u,pc

; Moves the bytes from X up to U so that they end at Y, which is higher. Y = their start. Changes A and U.
move_up pshs x
        bra @test
@byte   lda ,-u
        sta ,-y
@test   cmpu ,s
        bhi @byte
        puls x,pc

; Takes out the bytes from X up to U, moving down everything from there to FREE_START. Changes A and U.
close_gap
        pshs x
        bra @test
@byte   lda ,u+
        sta ,x+
@test   cmpu <FREE_START
        blo @byte
        stx <FREE_START
        puls x,pc

; Copies B bytes, which may be none, from U to X, and advances both. Changes A and B.
copy_text
        tstb
        beq @done
@byte   lda ,u+
        sta ,x+
        decb
        bne @byte
@done   rts

; Stores A, B times, from X on, which advances. Changes B.
fill_bytes
        tstb
        beq @done
@byte   sta ,x+
        decb
        bne @byte
@done   rts
