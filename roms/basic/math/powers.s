; Logarithms and powers. Each leaves its result in FAC, not rounded, and changes A, X, Y, ARG and `temp2`.

saved_guard     = series_count

; FAC = the natural logarithm of FAC; ILLEGAL QUANTITY unless it is positive. Changes `temp1`.
; The exponent gives the whole part of the logarithm to base 2, and a series in the mantissa the rest.
LOG:
        ldx #EXPONENT_BIAS
        lda fac
        beq @illegal
        bit fac_sign
        bpl @legal
@illegal:
        jmp IQERR
@legal:
        stx fac
        eor #EXPONENT_BIAS
        pha
        lda #<constant_root_half
        ldy #>constant_root_half
        jsr FADD
        lda #<constant_root_two
        ldy #>constant_root_two
        jsr FDIV
        lda #<constant_one
        ldy #>constant_one
        jsr FSUB
        lda #<log_list
        jsr odd_series
        jsr NEGOP
        jsr FADDH
        jsr NEGOP
        pla
        jsr add_byte
        lda #<constant_ln_two
        jmp times_factor

; FAC = the square root of FAC, as FAC ^ .5.
SQR:
        jsr MOVAF
        lda #<constant_half
        ldy #>constant_half
        jsr MOVFM

; FAC = ARG ^ FAC, as EXP(FAC * LOG(ARG)). Needs Z set from FAC's exponent. Changes `temp1` and `temp3`.
; A negative ARG needs a whole power: with any other it reaches LOG still negative.
FPWRT:
        beq EXP
        lda arg
        beq zero_fac
        ldx #temp3
        jsr store_zero_page
        lda arg_sign
        bpl @raise
        jsr INT
        lda #temp3
        ldy #0
        jsr FCOMP
        bne @raise
        lsr arg_sign
        lsr lowest_byte
        ror a
@raise:                         ; bit 7 of A is the result's sign
        pha
        jsr MOVFA
        jsr LOG
        lda #temp3
        jsr times_zero_page
        jsr EXP
        pla
        jmp negate_if_minus

; FAC = e ^ FAC, as a power of 2: a series in its fraction, with its whole part added to the exponent.
EXP:
        lda #<log2_e
        jsr times_factor
        lda fac_guard
        clc
        adc #$50                ; Applesoft's bias
        sta saved_guard
        bcc @biased
        jsr round_up
@biased:
        lsr fac_guard           ; so that the store does not round
        ldx #temp2
        jsr store_zero_page
        cmp #BYTE_EXPONENT
        bcs @out_of_range
        jsr INT
        jsr MOVAF
        lda #temp2
        jsr load_zero_page
        lda saved_guard
        sta fac_guard
        jsr FSUBT
        jsr NEGOP
        lda #<exp_list
        jsr series
        lda lowest_byte
        eor #EXPONENT_BIAS
        sta arg
        jmp scale_by_arg
@out_of_range:
        bit fac_sign
        bpl overflow
        jmp zero_fac
