; FOR and WHILE. The body of a FOR always runs once, so only WHILE has to look for its end.

; U = the newest frame of kind A whose key is X, or with any key if X is 0. It looks past loops, but not past a GOSUB.
; find_frame_by takes the field at offset B as the key. They set Z if there is one, and change B.
; If there is none, U is FOR_SIZE past where they stopped.
find_frame
        ldb #FRAME_KEY
find_frame_by
        pshs b
        ldu <STACK_LEVEL
@look   cmpa ,u
        bne @other
        leax ,x
        beq @done
        ldb ,s
        cmpx b,u
        beq @done
@other  ldb ,u
        leau FRAME_SIZE,u
        cmpb #T_WHILE
        beq @look
        leau FOR_SIZE-FRAME_SIZE,u
        cmpb #T_FOR
        beq @look
@done   puls b,pc

; Puts at S a frame of kind A and B bytes, for the loop that goes on from X in this line. If that loop is open already,
; its old frame is dropped with all those within it. Another loop with the same variable stays. Changes B and U.
open_frame
        stb <NEW_FRAME_SIZE
        ldb #FRAME_TEXT
        bsr find_frame_by
        bne @new
        ldb <NEW_FRAME_SIZE
        leau b,u
        stu <STACK_LEVEL
@new    puls u
        lds <STACK_LEVEL
        ldb <NEW_FRAME_SIZE
        negb
        leas b,s
        sta ,s
        stx FRAME_TEXT,s
        ldx <CURRENT_LINE
        stx FRAME_LINE,s
        jmp ,u

; The variable gets its first value last, so the limit and the step see its old one.
do_for  jsr scan_name
        jsr find_simple
        cmpa #INTEGER
        beq @frame
        cmpa #SINGLE
        bne type_mismatch
@frame  leay ,x
        ldx <TEXT_POINTER
        jsr pass_statement
        ldd #T_FOR*256+FOR_SIZE
        bsr open_frame
        sty FRAME_KEY,s
        lda <VARIABLE_TYPE
        sta FOR_TYPE,s
        leay ,s
        leas -SINGLE,s
        jsr expect_equals
        ldb #-SINGLE
        bsr eval_into_frame
        lda #T_TO
        jsr expect
        ldb #FOR_LIMIT
        bsr eval_into_frame
        ldb #1
        jsr FROM_BYTE
        lda #T_STEP
        jsr accept
        bne @step
        bsr eval_keeping
@step   ldb #FOR_STEP
        bsr store_in_frame
        jsr SIGN_OF
        stb FOR_SIGN,y
        leax ,s
        jsr LOAD_FAC1
        ldx FRAME_KEY,y
        jsr STORE_FAC1
        leas ,y
        jmp statement_done

; Stores an expression, or FAC1, at offset B of the FOR frame at Y, in the loop's type. Keeps Y.
eval_into_frame
        bsr eval_keeping
store_in_frame
        leax b,y
        lda FOR_TYPE,y
        jmp assign

eval_keeping
        pshs b,y
        jsr evaluate
        puls b,y,pc

do_next bne @named
        pace NEXT_PACE
        ldx #0
        bra @find
@named  pace NAMED_NEXT_PACE
        jsr find_variable
@find   lda #T_FOR
        jsr find_frame
        bne @none
        leas ,u
        stu <STACK_LEVEL
        lda FOR_TYPE,s
        cmpa #INTEGER
        beq @integer
        leax FOR_STEP,s
        jsr load_single
        ldx FRAME_KEY,s
        jsr add_single_at
        ldx FRAME_KEY,s
        jsr store_single
        leax FOR_LIMIT,s
        jsr load_single_fac2
        clr <VALUE_IS_DOUBLE
        jsr COMPARE_REALS
; B = the sign of the variable less the limit.
@test   cmpb FOR_SIGN,s
        beq @ended
        ldd FRAME_LINE,s
        std <CURRENT_LINE
        ldd FRAME_TEXT,s
        std <TEXT_POINTER
        jmp next_statement
@ended  leas FOR_SIZE,s
        sts <STACK_LEVEL
        jsr skip_comma
        beq @named
        jmp statement_done
@integer
        pace INTEGER_NEXT_PACE
        ldx FRAME_KEY,s
        ldd ,x
        addd FOR_STEP,s
        bvs @overflow
        std ,x
        subd FOR_LIMIT,s
        beq @test
        blt @below
        ldb #1
        bra @test
@below  ldb #-1
        bra @test
@overflow
        ldb #ERR_OVERFLOW
        skip2
@none   ldb #ERR_NEXT_WITHOUT_FOR
        jmp RAISE_ERROR

do_while
        ldd <CURRENT_LINE
        std <SCAN_LINE
        ldx <TEXT_POINTER
        ldy #1                  ; the loops that are open
@scan   jsr scan_item
        beq @none
        cmpa #T_WHILE
        bne @wend
        leay 1,y
@wend   cmpa #T_WEND
        bne @scan
        leay -1,y
        bne @scan
@blank  lda ,x+
        cmpa #BLANK
        beq @blank
        leay -1,x
        ldx <TEXT_POINTER
        ldd #T_WHILE*256+FRAME_SIZE
        jsr open_frame
        sty FRAME_KEY,s
        ldx <SCAN_LINE
        bra test_while
@none   ldb #ERR_WHILE_WITHOUT_WEND
        skip2
no_while
        ldb #ERR_WEND_WITHOUT_WHILE
        jmp RAISE_ERROR

do_wend ldx <TEXT_POINTER
        lda #T_WHILE
        jsr find_frame
        bne no_while
        leas ,u
        stu <STACK_LEVEL
        ldx <CURRENT_LINE
        ldd FRAME_LINE,s
        std <CURRENT_LINE
        ldd FRAME_TEXT,s
        std <TEXT_POINTER
; Tests the condition of the WHILE frame at S, whose WEND is in line X.
test_while
        pshs x
        jsr eval_number
        jsr SIGN_OF
        puls x
        bne statement_done
        stx <CURRENT_LINE
        ldx FRAME_KEY,s
        stx <TEXT_POINTER
        leas FRAME_SIZE,s
        sts <STACK_LEVEL
        jmp statement_done
