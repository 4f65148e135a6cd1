; INPUT, LINE INPUT, INPUT$, RANDOMIZE's question, READ and RESTORE.

; Reads one item into the variable named at TEXT_POINTER. X points to the byte before the item, and ends on the
; comma, colon or 0 after it. Z is clear if it is not fit for the variable.
take_item
        pshs x
        jsr find_variable
        puls y
; The same for the variable of type A at X, and the item after Y.
take_item_into
        pshs a,x
        bsr item_value
        puls a,x
        pshs cc,y
        bne @done
        jsr assign
@done   puls cc,x,pc

; FAC1 = the item of type A that follows address Y, which moves past it. Sets Z if it is sound.
item_value
        ldx <TEXT_POINTER
        pshs x
        bsr parse_item
        tfr cc,a
        ldy <TEXT_POINTER
        puls x
        stx <TEXT_POINTER
        tfr a,cc
        rts

parse_item
        sty <TEXT_POINTER
        tfr a,b
        jsr <NEXT_CHAR
        cmpb #STRING
        beq @string
        bsr item_ends
        beq not_found
        sty <TEXT_POINTER
        cmpb #DOUBLE
        beq @double
        jsr PARSE_NUMBER
        bra item_ends
@double jsr PARSE_DOUBLE
        bra item_ends
@string cmpa #QUOTE
        bne @bare
        jsr literal
        bra item_ends
@bare   ldx <TEXT_POINTER
        leau ,x
@letter bsr item_ends
        beq @ended
        ldu <TEXT_POINTER
        leau 1,u
        jsr <NEXT_CHAR
        bra @letter
@ended  tfr u,d
        pshs x
        subd ,s++
        jsr push_temporary
item_ends
        jsr <THIS_CHAR
        beq @done
        cmpa #COMMA
@done   rts

do_read ldx <DATA_ADDRESS
        lda ,x
        cmpa #COMMA
        beq @item
        ldd <DATA_LINE
        std <SCAN_LINE
@statement
        lda ,x+
        bne @blank
        jsr cross_lines
        beq @none
@blank  lda ,x+
        cmpa #BLANK
        beq @blank
        leax -1,x
        cmpa #T_DATA
        beq @found
        jsr pass_statement
        bra @statement
@found  ldd <SCAN_LINE
        std <DATA_LINE
@item   jsr take_item
        bne @bad
        stx <DATA_ADDRESS
        jsr skip_comma
        beq do_read
        rts
@bad    ldd <DATA_LINE
        std <CURRENT_LINE
        jmp SYNTAX_ERROR
@none   ldb #ERR_OUT_OF_DATA
        jmp RAISE_ERROR

do_restore
        beq restore_all
        jsr eval_line
        jsr need_line
        skip2
restore_all
        ldx <PROGRAM_START
        leax -1,x
        stx <DATA_ADDRESS
        rts

do_input
        jsr check_not_direct
        cmpa #'#'
        bne input_typed
        bsr input_channel
        beq input_typed
@next   bsr need_record
        jsr find_variable
        cmpa #STRING
        beq @string
        ldy #LINE_BUFFER-1
        jsr take_item_into
        bne @bad
        lda ,x
        bne @bad
        bra @more
@string bsr assign_line
@more   jsr skip_comma
        beq @next
        jmp end_print
@bad    ldb #ERR_BAD_DATA
        jmp RAISE_ERROR

; Selects the file after a #. The keyboard counts as no file, and then Z is set.
input_channel
        jsr eval_channel
        jsr select_input
        jsr current_driver
        andb #DEVICE_BITS
        beq end_print
        rts

need_record
        jsr read_file_line
check_input
        ldb <INPUT_FAILED
        beq @done
        ldb #ERR_INPUT_PAST_END
        jmp RAISE_ERROR
@done   rts

; Gives the variable of type A at X the text in LINE_BUFFER.
assign_line
        pshs a,x
        ldx #LINE_BUFFER
        jsr text_length
        jsr push_temporary
        puls a,x
        jmp assign

; The question is asked again, with no variable changed, unless the line has just the right items.
input_typed
        ldx <TEXT_POINTER
        pshs x
@again  bsr show_prompt
        bne @line
        ldx #question_text
        jsr print_message
@line   bsr need_line_typed
        ldu <TEXT_POINTER
        pshs x,u
        bsr items_fit
        puls x,u
        bne @redo
        stu <TEXT_POINTER
@item   jsr take_item
        jsr skip_comma
        beq @item
        puls x,pc
@redo   ldx #redo_text
        jsr print_message
        ldx ,s
        stx <TEXT_POINTER
        bra @again

; Sets Z if the items after X suit the variables at TEXT_POINTER, in kind and in number.
items_fit
        leay ,x
@name   jsr scan_name
        bsr pass_subscripts
        lda <VARIABLE_TYPE
        jsr item_value
        pshs cc
        jsr reset_evaluator
        puls cc
        bne @done
        lda <VARIABLE_TYPE
        jsr TO_TYPE             ; for its Overflow
        jsr skip_comma
        bne @last
        lda ,y                  ; a colon parts items as a comma does
        bne @name
        coma
@done   rts
@last   lda ,y
        rts

; Moves TEXT_POINTER past brackets and all within them, if A opens any. Changes A, B and X.
pass_subscripts
        cmpa #'('
        bne @done
        ldx <TEXT_POINTER
        clr ,-s
@item   jsr next_item
        beq SYNTAX_ERROR
        cmpa #'('
        bne @close
        inc ,s
@close  cmpa #')'
        bne @item
        dec ,s
        bne @item
        leas 1,s
        stx <TEXT_POINTER
        jmp <THIS_CHAR
@done   rts

; Prints the prompt at TEXT_POINTER, if there is one. Z is clear if a comma follows it.
show_prompt
        lda #SEMICOLON
        jsr accept
        beq @asks
        cmpa #QUOTE
        bne @asks
        jsr literal
        jsr string_value
        jsr PRINT_BYTES
        jsr skip_comma
        beq not_found
        lda #SEMICOLON
        jsr expect
@asks   clra
        rts

need_line_typed
        jsr READ_LINE
        bcs break_statement
        rts

; LINE INPUT. Any other LINE draws.
do_line ldx <TEXT_POINTER
        ldu ,x+
        cmpu #T_FUNCTION*256+F_INPUT
        bne draw_line
        stx <TEXT_POINTER
        jsr check_not_direct
        jsr <NEXT_CHAR
        cmpa #'#'
        bne @typed
        jsr input_channel
        beq @typed
        jsr need_record
        bra @assign
@typed  bsr show_prompt
        bsr need_line_typed
@assign jsr find_variable
        jsr assign_line
        jmp end_print

; INPUT$(count[,[#]file])
fn_input
        lda #'$'
        jsr expect
        jsr expect_open
        jsr eval_byte
        lda <FILE_NUMBER
        pshs d
        clrb
        jsr skip_comma
        bne @file
        jsr eval_file_number
        beq bad_file_number
@file   jsr expect_close
        jsr select_input
        ldb 1,s
        jsr make_string
        tstb
        beq @done
@byte   jsr READ_BYTE
        sta ,x+
        lda BREAK_PRESSED
        bne break_statement
        jsr check_input
        dec 1,s
        bne @byte
@done   puls d
        sta <FILE_NUMBER
        rts

do_randomize
        bne @given
        jsr check_not_direct
@ask    ldx #seed_text
        jsr print_message
        jsr need_line_typed
        leay ,x
        lda #INTEGER
        jsr item_value
        bne @ask
        bra @seed
@given  jsr evaluate
@seed   jsr TO_INTEGER
        jmp seed_random

seed_text
        fcn "Random Number Seed (-32768 to 32767)? "
question_text
        fcn "? "
redo_text
        fcn "?Redo From Start",CR,LF
