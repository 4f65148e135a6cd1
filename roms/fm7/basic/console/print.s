; Printing text to the current file, and PRINT.

ZONE_WIDTH      equ 14

; Prints from X + 1 up to a 0 or a quote.
PRINT_TEXT
        leax 1,x
        ldb #-1
        leau ,x
@count  incb
        lda ,u+
        beq PRINT_BYTES
        cmpa #QUOTE
        bne @count
; Prints B bytes from X, which advances. On the screen they are a field. Changes A and B.
PRINT_BYTES
        tstb
        beq @done
        bsr field_if_screen
        lda <FILE_NUMBER
        ora ECHOES
        bne write_bytes
        pshs d
        clr ,s
        lda #REQ_OUTPUT
        pshs d,x
        leax ,s
        jsr [BIOS_VECTOR]
        ldx RCB_BUFFER,s
        ldb RCB_LENGTH+1,s
        abx
        leas RCB_ROOM,s
@done   rts

; The same for at least one byte, with no new field.
write_bytes
        lda ,x+
        jsr WRITE_BYTE
        decb
        bne write_bytes
        rts

field_if_screen
        tst <FILE_NUMBER
        beq start_field
        rts

; Prints the zero-ended text at X, which ends past the 0. Changes A.
PRINT_STRING
print_message
        pshs b
        jsr text_length
        bsr PRINT_BYTES
        leax 1,x
        puls b,pc

; Begins a new line unless the file is at the start of one. A file with no width always gets one.
FRESH_LINE
        jsr output_column
        tstb
        beq NEW_LINE
        tsta
        bne NEW_LINE
        rts

NEW_LINE
        jmp write_new_line

; Reads "#file", and the comma after it if the statement goes on. B = the file.
eval_channel
        lda #'#'
        jsr accept
        jsr eval_byte
        beq bad_file_number
        jsr <THIS_CHAR
        bne expect_comma
        rts

do_lprint
        jsr select_printer
        bra print_items

do_print
        cmpa #'@'
        beq print_kanji
        cmpa #'#'
        bne print_items
        bsr eval_channel
        jsr select_output
print_items
        lda #T_USING
        jsr accept
        beq print_using
@next   jsr <THIS_CHAR
        beq end_print_line
@item   cmpa #SEMICOLON
        beq @separator
        cmpa #COMMA
        beq @comma
        cmpa #T_TAB
        beq @tab
        cmpa #T_SPC
        beq @spc
        bsr print_value
        bne @next
        bra @open
@spc    jsr <NEXT_CHAR
        jsr eval_byte
        bra @blanks
@tab    jsr <NEXT_CHAR
        jsr eval_integer
        bmi ILLEGAL_CALL
        bsr blanks_to_column
@blanks jsr expect_close
        pshs b
        jsr output_column
        tstb
        puls b
        beq @open
        bsr print_blanks
        bra @open
@comma  bsr next_zone
@separator
        jsr <NEXT_CHAR
@open   jsr <THIS_CHAR
        bne @item
        bra end_print

end_print_line
        bsr NEW_LINE
end_print
        clr <FILE_NUMBER
        rts

; Goes to the next zone, or to a new line if no whole zone is left. A file with no width has none.
next_zone
        jsr output_column
        tstb
        beq @done
@zone   subb #ZONE_WIDTH
        suba #ZONE_WIDTH
        bcc @zone
        cmpb #ZONE_WIDTH
        blt NEW_LINE
        nega
        tfr a,b
        bra write_blanks
@done   rts

; B = the blanks that lead to column D, which is taken modulo the width. A new line is begun if it has been passed.
blanks_to_column
        pshs d
        jsr output_column
        pshs a
        clra
        tstb
        beq @done
        pshs d
        ldd 3,s
@reduce subd ,s
        bhs @reduce
        addd ,s++
        cmpb ,s
        bhs @ahead
        stb 2,s
        jsr NEW_LINE
        ldb 2,s
        bra @done
@ahead  subb ,s
@done   puls a,x,pc

; Prints B blanks. Changes A and B.
print_blanks
        tstb
        beq @done
        jsr field_if_screen
        bra write_blanks
@done   rts

; The same for at least one, with no new field, and so in the colour of what was printed last.
write_blanks
        bsr print_blank
        decb
        bne write_blanks
        rts

print_blank
        lda #BLANK
        jmp WRITE_BYTE

; Prints an expression, on a new line if it will not fit on this one.
; In a file with no width, as on tape, it is a record of its own, and then Z is set.
print_value
        jsr evaluate
        lda <FAC1_TYPE
        suba #STRING
        pshs a
        bne @number
        jsr string_value
        bra @fit
@number jsr NUMBER_TO_TEXT
        jsr text_length
@fit    pshs b
        jsr output_column
        pshs b
        tsta
        beq @print
        adda 1,s
        bcs @wrap
        cmpa ,s
        bls @print
@wrap   tst ,s
        beq @print
        jsr NEW_LINE
@print  ldb 1,s
        jsr PRINT_BYTES
        tst ,s
        beq @record
        tst 2,s
        beq @done
        bsr print_blank
        bra @done
@record jsr NEW_LINE
@done   tst ,s
        puls a,x,pc
