; PRINT USING. Y is the format's descriptor, since its text may move, and FORMAT_AT the place in it.

MOST_PLACES     equ 24

print_using
        jsr eval_held
        leay ,x
        lda #SEMICOLON
        jsr expect
        jsr field_if_screen
@again  clr <FORMAT_AT
        bsr next_field
        beq ILLEGAL_CALL
@value  jsr <THIS_CHAR
        beq @line               ; with fields left over, even after a semicolon
        bsr print_field
        jsr <THIS_CHAR
        beq @last
        cmpa #SEMICOLON
        beq @separator
        cmpa #COMMA
        bne SYNTAX_ERROR
@separator
        jsr <NEXT_CHAR
        bsr next_field
        bne @value
        jsr <THIS_CHAR
        bne @again
        leax ,y
        jsr free_descriptor
        jmp end_print
@last   bsr next_field
@line   leax ,y
        jsr free_descriptor
        jmp end_print_line

; Prints an expression in the field that next_field found.
print_field
        ldb <FORMAT_FLAGS
        ldx <PLACES_AFTER
        pshs b,x,y
        jsr evaluate
        puls b,x,y
        stx <PLACES_AFTER
        stb <FORMAT_FLAGS
        beq @string
        lda <FAC1_TYPE
        cmpa #STRING
        beq type_mismatch
        lda <PLACES_BEFORE
        adda <PLACES_AFTER
        bcs ILLEGAL_CALL
        cmpa #MOST_PLACES
        bhi ILLEGAL_CALL
        jsr FORMAT_NUMBER
        jmp print_message
@string jsr string_value
        lda <PLACES_BEFORE
        beq PRINT_BYTES
        cmpb <PLACES_BEFORE
        bls @fits
        tfr a,b
@fits   pshs b
        jsr PRINT_BYTES
        ldb <PLACES_BEFORE
        subb ,s+
        jmp print_blanks

; Prints the format's text up to its next field, and reads that. Sets Z if there is none.
; A string's field has no FORMAT_FLAGS, and its width, or 0 for any, in PLACES_BEFORE.
next_field
        clr <FORMAT_FLAGS
        clr <PLACES_BEFORE
        clr <PLACES_AFTER
        ldb <FORMAT_AT
        cmpb ,y
        beq @done
        pshs b
        bsr read_field
        puls b
        beq @found
        stb <FORMAT_AT
        lda #'_'
        bsr take_format
        bne @text
        ldb <FORMAT_AT
        cmpb ,y
        bne @text
        dec <FORMAT_AT
@text   bsr format_character
        inc <FORMAT_AT
        jsr WRITE_BYTE
        bra next_field
@found  andcc #~ZERO&$FF
@done   rts

; A = the format's present character, or 0 at its end. Changes B and X.
format_character
        clra
        ldb <FORMAT_AT
        cmpb ,y
        bhs @done
        ldx DESCRIPTOR_TEXT,y
        abx
        lda ,x
@done   rts

; Steps past the character in A, and sets Z, if the format has it next. take_column counts it as a place too.
; take_pair wants two of them, or takes neither. They keep A.
take_format
        pshs a
        bsr format_character
        cmpa ,s
        bne @done
        inc <FORMAT_AT
        clra
@done   puls a,pc

take_pair
        bsr take_column
        bne @done
        bsr take_column
        beq @done
        dec <PLACES_BEFORE
        dec <FORMAT_AT
        tsta
@done   rts

take_column
        bsr take_format
        bne @done
        inc <PLACES_BEFORE
        clrb
@done   rts

; Reads a field, and sets Z, if one begins here.
read_field
        lda #'@'
        bsr take_format
        beq @done
        lda #'!'
        bsr take_column
        beq @done
        lda #'&'
        bsr take_column
        bne @number
@blank  lda #BLANK
        bsr take_column
        beq @blank
        lda #'&'
        bra take_column
@done   rts

@number lda #'+'
        bsr take_column
        bne @stars
        ldb #FORMAT_PLUS
        bsr add_format
@stars  lda #'*'
        bsr take_pair
        bne @yen
        ldb #FORMAT_STARS
        bsr add_format
        lda #YEN
        bsr take_column
        bra @currency
@yen    lda #YEN
        bsr take_pair
        bne @plain
@currency
        bne @digits
        ldb #FORMAT_YEN
        bsr add_format
        bra @digits
@plain  lda #'#'
        bsr take_column
        beq @digits
        lda #'.'
        bsr take_format
        bne @done
        lda #'#'
        bsr take_format
        bne @done
        inc <PLACES_AFTER
        bra @fraction
@digits lda #'#'
        bsr take_column
        beq @digits
        lda #COMMA
        bsr take_column
        bne @point
        ldb #FORMAT_COMMAS
        bsr add_format
        bra @digits
@point  lda #'.'
        skip2
@fraction_next
        lda #'#'
        jsr take_format
        bne @exponent
@fraction
        inc <PLACES_AFTER
        bra @fraction_next
@exponent
        ldb <FORMAT_AT
        pshs b
        lda #'^'
        jsr take_format
        jsr take_format
        jsr take_format
        jsr take_format
        puls b
        beq @scaled
        stb <FORMAT_AT
        bra @sign
@scaled ldb #FORMAT_EXPONENT
        bsr add_format
@sign   lda <FORMAT_FLAGS
        bita #FORMAT_PLUS
        bne @field
        lda #'-'
        jsr take_format
        beq @minus
        lda #'+'
        jsr take_format
        bne @field
        ldb #FORMAT_PLUS
        bsr add_format
@minus  ldb #FORMAT_TRAILING
        bsr add_format
@field  ldb #FORMAT_FIELD
; Adds B to FORMAT_FLAGS, and sets Z.
add_format
        orb <FORMAT_FLAGS
        stb <FORMAT_FLAGS
        clrb
        rts
