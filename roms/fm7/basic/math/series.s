; The functions' working. A "wide" number is a double of which only 32 bits are right: enough to round to a single,
; and much quicker. Polynomials are summed in fractions of 32 bits, so no term has to be aligned or normalised.

; FAC1 = FAC2 / FAC1, wide. Changes A, B, X, U and FAC2.
divide_wide
        jsr quotient_exponent
        ldb #1
        jsr divide_mantissas
        jsr hold_sign
; As finish_double, from the mantissa's first 32 bits.
finish_wide
        ldd #0
        std FAC1+5
        std FAC1+7
        jmp finish_double

; The same, and then rounded to a single.
finish_single
        bsr finish_wide
        jmp DOUBLE_TO_SINGLE

; FAC1 = FAC1 times the series at U in its square, wide. Its size must be below 1. Changes A, B, X and U.
; After the series comes the power of two by which its coefficients were divided.
odd_series
        ldb FAC1
        beq @done
        jsr hold_sign
        ldd FAC1+1
        ldx FAC1+3
        pshs d,x
        pshs u
        bsr times_fraction
        ldb #EXPONENT_BIAS
        subb FAC1
        aslb
        jsr shift_long
        puls u
        bsr polynomial
        puls d,x
        bsr times_fraction
        ldb ,u
        bra scale_wide
@done   rts

; As finish_wide, with FAC1's own exponent raised by B.
scale_wide
        addb FAC1
        clra
        tfr d,x
        bra finish_wide

; The fraction in FAC1's mantissa becomes the series at U in it, and U passes that. Changes A, B and X.
; A series is the degree, whether its signs alternate, and the sizes of the coefficients from the highest.
polynomial
        ldd FAC1+1
        std SERIES_VARIABLE
        ldd FAC1+3
        std SERIES_VARIABLE+2
        pulu d
        std SERIES_TERMS
        pulu d,x
        std FAC1+1
        stx FAC1+3
@term   bsr times_variable
        ldd 2,u
        tst SERIES_SUBTRACTS
        bne @less
        addd FAC1+3
        std FAC1+3
        ldd ,u
        adcb FAC1+2
        adca FAC1+1
        bra @next
@less   subd FAC1+3
        std FAC1+3
        ldd ,u
        sbcb FAC1+2
        sbca FAC1+1
@next   std FAC1+1
        leau 4,u
        dec SERIES_TERMS
        bne @term
        rts

; Multiplies the fraction in FAC1's mantissa by that in D and X, to within three in the last place. Changes A, B and X.
times_fraction
        std SERIES_VARIABLE
        stx SERIES_VARIABLE+2
times_variable
        ldx #0
        stx PARTIAL
        lda FAC1+1              ; of the lowest column, only the high bytes count
        ldb SERIES_VARIABLE+3
        mul
        tfr a,b
        abx
        lda FAC1+2
        ldb SERIES_VARIABLE+2
        mul
        adca #0
        tfr a,b
        abx
        lda FAC1+3
        ldb SERIES_VARIABLE+1
        mul
        adca #0
        tfr a,b
        abx
        lda FAC1+4
        ldb SERIES_VARIABLE
        mul
        adca #0
        tfr a,b
        abx
        leax 1,x                ; the mean of what is left out
        stx PARTIAL+2
        lda FAC1+1
        ldb SERIES_VARIABLE+2
        mul
        addd PARTIAL+2
        std PARTIAL+2
        rol PARTIAL+1
        lda FAC1+2
        ldb SERIES_VARIABLE+1
        mul
        addd PARTIAL+2
        std PARTIAL+2
        bcc @third
        inc PARTIAL+1
@third  lda FAC1+3
        ldb SERIES_VARIABLE
        mul
        addd PARTIAL+2
        sta PARTIAL+2
        stb FAC1+4
        bcc @second
        inc PARTIAL+1
@second lda FAC1+1
        ldb SERIES_VARIABLE+1
        mul
        addd PARTIAL+1
        std PARTIAL+1
        rol PARTIAL
        lda FAC1+2
        ldb SERIES_VARIABLE
        mul
        addd PARTIAL+1
        sta PARTIAL+1
        stb FAC1+3
        bcc @top
        inc PARTIAL
@top    lda FAC1+1
        ldb SERIES_VARIABLE
        mul
        addd PARTIAL
        std FAC1+1
        rts

; FAC1 = (FAC1 - 1) / (FAC1 + 1), wide, for a single from 1/2 to 2. Changes A, B, X, U and FAC2.
ratio_about_one
        jsr subtract_one        ; which is exact there
        jsr SINGLE_TO_DOUBLE
        jsr PUSH_FAC1
        ldb #2
        jsr add_small
        jsr POP_FAC2
        jmp divide_wide
