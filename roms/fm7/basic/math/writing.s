; Numbers to text, plain or in a field of PRINT USING. U is the place in NUMBER_TEXT.

SINGLE_SHOWN    equ 6
DOUBLE_SHOWN    equ 16
WIDEST_FIELD    equ 32          ; NUMBER_TEXT holds any number in such a field
YEN_SIGN        equ $5C

; Prints D, unsigned, with no blanks. Changes A, B, X, Y, U and FAC1.
PRINT_DECIMAL
        jsr FROM_WORD
        bpl @write
        jsr UNSIGNED_TO_SINGLE
@write  bsr NUMBER_TO_TEXT
        jmp PRINT_TEXT          ; from X + 1, which leaves out the blank

; Writes FAC1 at NUMBER_TEXT, with a 0 after it, and points X there. Both FACs are kept. Changes A, B and U.
NUMBER_TO_TEXT
        clr FORMAT_FLAGS
; The same, by FORMAT_FLAGS, PLACES_BEFORE and PLACES_AFTER. The places before include those of a sign and a yen sign.
FORMAT_NUMBER
        ldx FAC1+4
        ldu FAC1+6
        pshs x,u
        lda FAC1_TYPE
        ldb FAC1+SIGN
        ldx FAC1
        ldu FAC1+2
        pshs d,x,u
        ldb #SINGLE_SHOWN
        cmpa #DOUBLE
        bne @shown
        ldb #DOUBLE_SHOWN
@shown  stb PRECISION
        jsr find_digits
        ldu #NUMBER_TEXT
        bsr write_number
        clr ,u
        puls d,x,u
        sta FAC1_TYPE
        stb FAC1+SIGN
        stx FAC1
        stu FAC1+2
        puls x,u
        stx FAC1+4
        stu FAC1+6
        ldx #NUMBER_TEXT
        rts

write_number
        lda FORMAT_FLAGS
        bmi write_field
; There is no exponent unless either side of the point would have more digits than the type shows.
write_plain
        lda #' '
        ldb HELD_SIGN
        bpl @sign
        lda #'-'
@sign   sta ,u+
        lda DIGIT_COUNT
        beq write_zero
        ldb POINT_PLACE
        cmpb PRECISION
        bgt @scaled
        suba POINT_PLACE
        cmpa PRECISION
        bgt @scaled
        bsr place_point
        bra write_plain_digits
@scaled ldb #1
        bsr place_point
        lda DIGIT_COUNT
        deca
        bsr write_plain_digits
; Writes the exponent that makes up for where the point was put.
write_exponent
        ldd #'E'*256+SINGLE_SHOWN
        cmpb PRECISION
        beq @letter
        lda #'D'
@letter sta ,u+
        lda #'+'
        ldb POINT_PLACE
        subb SHOWN_PLACE
        bpl @sign
        lda #'-'
        negb
@sign   sta ,u+
        lda #'0'-1
@tens   inca
        subb #10
        bhs @tens
        addb #'0'+10
        std ,u++
        rts

write_zero
        lda #'0'
        sta ,u+
        rts

; Puts the point after B digits, or if B is negative, that many zeros before the first. Changes B.
place_point
        clr DIGIT_INDEX
        stb SHOWN_PLACE
        stb DIGITS_BEFORE
        bpl @done
        stb DIGIT_INDEX
        clr DIGITS_BEFORE
@done   rts

; Writes the digits, with A after the point, and no point unless A is above 0.
write_plain_digits
        clrb
        tsta
        ble @count
        inca
        skip1
@count  clra
        sta DIGITS_AFTER
; Writes DIGITS_BEFORE digits, with the first comma after B of them unless B is 0, and then DIGITS_AFTER places.
write_digits
        stb BIT_COUNT
        ldb DIGITS_BEFORE
        beq @point
@whole  bsr write_digit
        decb
        beq @point
        dec BIT_COUNT
        bne @whole
        lda #','
        sta ,u+
        lda #3
        sta BIT_COUNT
        bra @whole
@point  ldb DIGITS_AFTER
        beq @done
        lda #'.'
        sta ,u+
        bra @next
@part   bsr write_digit
@next   decb
        bne @part
@done   rts

; Writes the next digit, which is 0 outside the significant ones. Changes A and X.
write_digit
        lda DIGIT_INDEX
        inc DIGIT_INDEX
        cmpa DIGIT_COUNT
        bhs write_zero
        ldx #DECIMAL_DIGITS
        lda a,x
        adda #'0'
        sta ,u+
        rts

; A number that is too wide for its field has a % before it.
write_field
        lda PLACES_AFTER
        sta DIGITS_AFTER
        tfr a,b
        addb PLACES_BEFORE
        bcs ILLEGAL_CALL
        cmpb #WIDEST_FIELD
        bhi ILLEGAL_CALL
        tsta
        beq @places
        deca
@places sta SHIFT_COUNT         ; digits after the point
        ldb PLACES_BEFORE
        lda FORMAT_FLAGS
        bita #FORMAT_YEN
        beq @form
        decb
@form   stb BYTE_CARRY          ; places left for the sign and the digits
        bita #FORMAT_EXPONENT
        bne @scaled
        ldb POINT_PLACE
        cmpb #DOUBLE_SHOWN
        ble @fixed
        lda #'%'
        sta ,u+
        jmp write_plain
@fixed  addb SHIFT_COUNT
        jsr round_digits
        ldb POINT_PLACE
        jsr place_point
        clrb
        lda FORMAT_FLAGS
        bita #FORMAT_COMMAS
        beq @laid
        ldb DIGITS_BEFORE
@group  cmpb #3
        bls @laid
        subb #3
        dec BYTE_CARRY
        bra @group
; With an exponent the digits fill the field, but for a place that is kept for the sign.
@scaled ldb PLACES_BEFORE
        bita #FORMAT_TRAILING
        bne @fill
        decb
@fill   lda DIGIT_COUNT
        bne @some
        clrb
@some   jsr place_point
        addb SHIFT_COUNT
        jsr round_digits
        clrb
@laid   pshs b
        bsr write_margin
        puls b
        jsr write_digits
        lda FORMAT_FLAGS
        bita #FORMAT_EXPONENT
        beq @end
        jsr write_exponent
@end    lda FORMAT_FLAGS
        bita #FORMAT_TRAILING
        beq @done
        bsr field_sign
        sta ,u+
@done   rts

; A = the field's sign. If it has none, that is its filler, and Z is set.
field_sign
        lda HELD_SIGN
        bmi @minus
        lda FORMAT_FLAGS
        anda #FORMAT_PLUS
        beq field_filler
        lda #'+'
        rts
@minus  lda #'-'
        rts

field_filler
        lda FORMAT_FLAGS
        anda #FORMAT_STARS
        beq @blank
        lda #'*'
        skip2
@blank  lda #' '
        orcc #MATH_ZERO
        rts

; Writes what comes before a field's digits, in BYTE_CARRY places less theirs: filling, a sign, a yen sign, and a lone 0.
write_margin
        ldb BYTE_CARRY
        subb DIGITS_BEFORE
        clr ,-s                 ; the sign
        clr ,-s                 ; whether there is a lone 0
        lda FORMAT_FLAGS
        bita #FORMAT_TRAILING
        bne @zero
        bsr field_sign
        beq @zero
        sta 1,s
        decb
@zero   lda DIGITS_BEFORE
        bne @fits
        lda SHIFT_COUNT
        beq @lone               ; there would be no digit at all
        tstb
        ble @fits
@lone   inc ,s
        decb
@fits   tstb
        beq @sign
        bpl @filler
        ldd #'%'*256+1
        bra @fill
@filler bsr field_filler
@fill   sta ,u+
        decb
        bne @fill
@sign   lda 1,s
        beq @yen
        sta ,u+
@yen    lda FORMAT_FLAGS
        bita #FORMAT_YEN
        beq @digit
        lda #YEN_SIGN
        sta ,u+
@digit  puls d
        tsta
        bne write_zero
        rts
