; Turning a number into text.

NUMBER_TEXT     = STACK - 1     ; FOUT_AT's first place
DIGIT_PLACES    = 10            ; a leading zero and nine digits

digits          = product       ; DIGIT_PLACES decimal digits, two to a byte
point_place     = temp2+1       ; the digit that the point comes before
shown_exponent  = temp2+2       ; 0 for none

; Print the unsigned word in A (high) and X (low). Changes FAC, and all that PRNTFAC does.
LINPRT:
        sta fac+1
        txa
        tay
        ldx #WORD_EXPONENT
        sec
        jsr float_low_byte

; Print FAC. Changes all that FOUT and STROUT do.
PRNTFAC:
        jsr FOUT
        jmp STROUT

; Write FAC as text at $0100, with a 0 after it. FOUT_AT writes it at $00FF + Y.
; Out: Y,A = $0100. Changes X, FAC and ARG.
FOUT:
        ldy #STACK - NUMBER_TEXT
FOUT_AT:
        bit fac_sign
        bpl @positive
        lda #'-'
        jsr put_character
@positive:
        lda #'0'
        ldx fac
        beq @last_character
        tya
        pha

        ; Scale FAC to nine digits before the point.
        lsr fac_sign
        lda #DIGIT_PLACES
        cpx #EXPONENT_BIAS + 1
        bcs @count_from
        lda #<thousand_million
        jsr times_factor
        lda #DIGIT_PLACES - 9
@count_from:
        sta point_place
@too_large:
        lda #<most_nine_digits
        jsr compare_with_limit
        bne @too_small
        jsr DIV10
        inc point_place
        jmp @too_large
@enlarge:
        jsr MUL10
        dec point_place
@too_small:
        lda #<most_eight_digits
        jsr compare_with_limit
        bne @enlarge
        jsr FADDH
        jsr QINT

        ; Double the digits in decimal once for each bit, with the bit as the carry.
        sty shown_exponent
        ldx #DIGIT_PLACES / 2
@clear:
        sty digits-1,x
        dex
        bne @clear
        ldy #32
        php
        sei                     ; an interrupt handler would inherit decimal mode
        sed
        hot
@bit:
        asl fac+4
        rol fac+3
        rol fac+2
        rol fac+1
        lda digits+4
        adc digits+4
        sta digits+4
        lda digits+3
        adc digits+3
        sta digits+3
        lda digits+2
        adc digits+2
        sta digits+2
        lda digits+1
        adc digits+1
        sta digits+1
        rol digits              ; never passes 9
        dey
        bne @bit
        endhot
        plp
        pla
        tay

        ; The leading zero is shown only with the point before it. A point beyond the digits calls for an exponent.
        lda point_place
        beq @place
        inx
        cmp #DIGIT_PLACES + 1
        bcc @place
        sbc #2
        sta shown_exponent
        lda #2
        sta point_place
@place:
        cpx point_place
        bne @digit
        lda #'.'
        jsr put_character
@digit:
        cpx #DIGIT_PLACES
        beq @trim
        txa
        pha
        lsr a
        tax
        lda digits,x
        bcs @low_half
        lsr a
        lsr a
        lsr a
        lsr a
@low_half:
        and #$0F
        ora #'0'
        jsr put_character
        pla
        tax
        inx
        always bne @place
@trim:
        dey
        lda NUMBER_TEXT,y
        cmp #'0'
        beq @trim
        cmp #'.'
        beq @exponent
        iny

@exponent:
        lda shown_exponent
        beq @end
        asl a
        ldx #'E'
        lda #'+'
        bcc @exponent_sign
        lda #'-'
@exponent_sign:
        jsr put_pair
        lda shown_exponent
        bcc @exponent_size
        eor #$FF
        adc #0
@exponent_size:
        ldx #'0' - 1
        sec
@tens:
        inx
        sbc #10
        bcs @tens
        adc #'0' + 10
        jsr put_pair
        jmp @end
@last_character:
        jsr put_character
@end:
        lda #0
        sta NUMBER_TEXT,y
        ldy #>STACK
        rts

; Add X and then A, or A alone, to the text at place Y.
; Out: Y is past them. Keeps A, X and C.
put_pair:
        pha
        txa
        jsr put_character
        pla
put_character:
        sta NUMBER_TEXT,y
        iny
        rts

; Compare FAC with the packed number at A in the page of `factors`.
; Out: Z = 1 if FAC is above it. Changes A, X and Y.
compare_with_limit:
        ldy #>factors
        jsr FCOMP
        cmp #1
        rts
