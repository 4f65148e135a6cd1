; LIST, LLIST and EDIT.

do_llist
        jsr check_unprotected
        jsr eval_range
        pshs d
        jsr select_printer
        puls d
        jsr list_range
        jsr NEW_LINE
        jmp ready

; LIST ["file",][range]
do_list jsr check_unprotected
        cmpa #QUOTE
        bne @range
        jsr select_listing_file
        jsr skip_comma
@range  jsr eval_range
        bsr list_range
        jsr CLOSE_FILE
        jmp ready

; Lists the whole program to the current file.
list_lines
        jsr check_unprotected
        ldd #NO_LINE
        std <RANGE_END
        clra
        clrb
; Lists the lines from D to RANGE_END, after an empty one.
list_range
        jsr FIND_LINE
@line   jsr NEW_LINE
        jsr CHECK_BREAK
        ldu ,x
        beq @done
        ldd LINE_NUMBER,x
        cmpd <RANGE_END
        bhi @done
        cmpd UNLIST_LINE
        bhs @done
        pshs u
        bsr list_line
        puls x
        bra @line
@done   rts

; Shows a line alone on the screen, with the cursor at its text.
do_edit jsr check_unprotected
        jsr eval_line
        jsr need_line
        cmpd UNLIST_LINE
        bhs ready
        ldb #1
        jsr CLEAR_AREA
        bsr list_number
        jsr cursor_position
        pshs d
        bsr list_text
        puls d
        jsr MOVE_CURSOR
        lda #1
        sta <MORE_FIELDS
        jmp command_loop

list_line
        bsr list_number
; Prints the text of the line at X.
list_text
        leax LINE_TEXT,x
@item   leay ,x
        jsr next_item
        beq @done
        pshs x
        lda ,y+
        bmi @token
        cmpa #COLON
        bne @write
        ldb ,y                  ; the colon that the tokeniser put before these is not shown
        cmpb #T_ELSE
        beq @rest
        cmpb #T_APOSTROPHE
        beq @rest
@write  jsr WRITE_BYTE
@rest   lda ,y+
        cmpy ,s
        bls @write
@next   puls x
        bra @item
@token  ldx #KEYWORD_GROUPS
        cmpa #T_CONSTANT
        blo @word
        beq @constant
        leax WORD_SET_SIZE,x
        lda ,y+
@word   bsr print_keyword
        bra @rest
@constant
        bsr list_constant
        bra @next
@done   rts

; Prints the number of the line at X, and a blank. Keeps X.
list_number
        pshs x
        ldd LINE_NUMBER,x
        std <DOT_LINE
        jsr PRINT_DECIMAL
        jsr print_blank
        puls x,pc

; Prints the word of token A, from the sets that begin at X, or a question mark if none has it. Changes A, B and X.
print_keyword
        jsr find_word_set
        lda #'?'
        bcc WRITE_BYTE
        ldx WORD_TABLE,x
        tstb
        beq @letter
@pass   lda ,x+
        bpl @pass
        decb
        bne @pass
@letter lda ,x
        anda #~TOP_BIT&$FF
        jsr WRITE_BYTE
        lda ,x+
        bpl @letter
        rts

; Prints the constant whose form is at Y, with a suffix if it would otherwise be read back as another type.
list_constant
        ldx <TEXT_POINTER
        pshs x
        leax -1,y
        stx <TEXT_POINTER
        jsr load_constant
        puls x
        stx <TEXT_POINTER
        jsr NUMBER_TO_TEXT
        ldb #'#'
        lda ,y
        cmpa #DOUBLE
        beq @digit
        ldb #'!'
        cmpa #SINGLE
        beq @digit
@bare   clrb
@digit  lda ,x+
        beq @suffix
        cmpa #BLANK
        beq @digit
        jsr WRITE_BYTE
        cmpa #'D'
        bhs @bare
        cmpd #'.'*256+'!'
        beq @bare
        bra @digit
@suffix tfr b,a
        tsta
        bne WRITE_BYTE
        rts
