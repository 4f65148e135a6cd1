; Reading a number from text.

decimal_scale   = temp2+1       ; the power of ten by which FAC is still to be multiplied
number_sign     = series_count

; Read the number at TXTPTR into FAC, not rounded, and leave TXTPTR on the first character that is no part of it.
; In: A and C as CHRGOT leaves them. Changes A, X, Y and ARG.
FIN:
        jsr clear_fac
        jsr read_sign
        sty number_sign
        jsr read_digits
        ldx #0
        stx decimal_scale
        cmp #'.'
        bne @exponent
        jsr read_next_digits
@exponent:
        ldx #0                  ; the exponent's size
        ldy #0
        cmp #'E'
        bne @scale
        jsr CHRGET
        jsr read_exponent_sign
        bcs @scale
@exponent_digit:
        cpx #10
        bcc @append
        tya
        beq overflow
        lda #100                ; small enough to give zero
        always bne @appended
@append:
        and #$0F
        skip2
@add_ten:
        adc #10
        dex
        bpl @add_ten
@appended:
        tax
        jsr CHRGET
        bcc @exponent_digit
@scale:
        txa
        cpy #$FF
        bcc @signed
        eor #$FF
@signed:
        adc decimal_scale
        sta decimal_scale
@scale_up:
        beq @sign
        bmi @scale_down
        jsr MUL10
        dec decimal_scale
        always bpl @scale_up
@scale_down:
        jsr DIV10
        inc decimal_scale
        bne @scale_down
@sign:
        lda number_sign
        jmp negate_if_minus

; Append the digits at TXTPTR to FAC, lowering `decimal_scale` for each. read_next_digits steps TXTPTR first.
; In and out: A and C as from CHRGOT.
append_digit:
        and #$0F
        pha
        jsr MUL10
        pla
        jsr add_byte
        dec decimal_scale
read_next_digits:
        jsr CHRGET
read_digits:
        bcc append_digit
        rts

; Step past a sign, if A is one. An exponent's sign may be a token.
; In: Y = 0. Out: Y = $FF after a minus; A and C as from CHRGOT. Keeps X.
read_exponent_sign:
        cmp #TOKEN_MINUS
        beq pass_minus
        cmp #TOKEN_PLUS
        beq pass_sign
read_sign:
        cmp #'+'
        beq pass_sign
        cmp #'-'
        bne reread
pass_minus:
        dey
pass_sign:
        jmp CHRGET
reread:
        jmp CHRGOT
