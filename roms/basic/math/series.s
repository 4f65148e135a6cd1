; Polynomials, by Horner's rule. The order of each operation's operands decides the last bits, and is Applesoft's.
; In: A = the low byte of the address of a list in constants.s. Both routines round FAC first, and change A, X, Y,
; ARG and `temp2`.

; FAC = FAC * the polynomial in FAC^2. Leaves the argument in `temp1`.
odd_series:
        pha
        jsr STORE_TEMP1
        jsr @times_argument
        pla
        jsr series
@times_argument:
        lda #temp1

; FAC = the packed number at A in the zero page * FAC.
times_zero_page:
        ldy #0
        jmp FMULT

; FAC = the polynomial in FAC.
series:
        pha
        ldx #temp2
        jsr store_zero_page
        pla
        pha
        ldy #>series_lists
@term:
        jsr FMULT
        ldy #>series_lists
        pla
        clc
        adc #PACKED_SIZE
        pha
        bmi @add
        iny
@add:
        jsr FADD
        lda arg                 ; a list ends with its only coefficient from 1 to 8 in size
        sec
        sbc #EXPONENT_BIAS + 1
        cmp #3
        lda #temp2
        ldy #0
        bcs @term
        pla
        rts
