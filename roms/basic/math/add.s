; Addition and subtraction. In these and the other operations the left operand is ARG, and the right one is FAC with
; its guard byte. The result is left in FAC, not rounded. All change A, X, Y and ARG's mantissa.

; FAC = .5 + FAC.
FADDH:
        lda #<constant_half
        ldy #>constant_half
        jmp FADD

; FAC = the packed number at Y,A - FAC. FSUBT gives ARG - FAC, and needs no operator setup.
FSUB:
        jsr CONUPK
FSUBT:
        lda fac_sign
        eor #$FF
        sta fac_sign

; FAC = ARG + FAC, with no operator setup needed.
add_arg:
        lda arg_sign
        eor fac_sign
        sta sign_difference
        lda fac
        jmp FADDT

; FAC = FAC, rounded, + the signed byte in A.
add_byte:
        pha
        jsr MOVAF
        pla
        jsr FLOAT
        jmp add_arg

; FAC = the packed number at Y,A + FAC. FADDT gives ARG + FAC, with the operator setup. ARG's exponent is kept.
FADD:
        jsr CONUPK
FADDT:
        beq MOVFA
        hot
        lda arg
        beq return
        sec
        sbc fac
        beq @fac_leads          ; with C = 1: Applesoft's sum of equal exponents is one too high in the guard byte
        bcc @shift_arg
        tay
        lda arg
        sta fac
        lda arg_sign
        sta fac_sign
        ldx #fac
        lda fac_guard
        jsr shift_right
        bit sign_difference
        bpl add_mantissas
        eor #$FF
        adc #1
        sta fac_guard
        ldx #MANTISSA_SIZE
@from_arg:
        lda arg,x
        sbc fac,x
        sta fac,x
        dex
        bne @from_arg
        jmp NORMALISE
@shift_arg:
        eor #$FF
        tay
        iny
        ldx #arg
        lda #0
        jsr shift_right
@fac_leads:                     ; A is ARG's guard byte
        bit sign_difference
        bpl @add_guards
        eor #$FF
        sec
        adc fac_guard
        sta fac_guard
        ldx #MANTISSA_SIZE
@from_fac:
        lda fac,x
        sbc arg,x
        sta fac,x
        dex
        bne @from_fac
        jmp NORMALISE_SIGNED
@add_guards:
        adc fac_guard

; Add ARG's mantissa and C to FAC's, which is in line with it, and give the sum the guard byte in A.
add_mantissas:
        sta fac_guard
        lda arg+4
        adc fac+4
        sta fac+4
        lda arg+3
        adc fac+3
        sta fac+3
        lda arg+2
        adc fac+2
        sta fac+2
        lda arg+1
        adc fac+1
        sta fac+1
        bcs absorb_carry
        rts
        endhot
