; Random numbers.

; FAC = the next random number if FAC is positive, the last one again if it is zero, and the first of a sequence that
; depends on FAC if it is negative. RND_X takes X instead: 0 for the last number, anything else for the next.
; Changes A, X, Y, ARG and `rnd_state`.
RND:
        jsr SIGN
        tax
        bmi scramble
RND_X:
        lda #rnd_state
        jsr load_zero_page
        txa
        beq return
        lda #<rnd_multiplier
        jsr times_factor
        lda #<rnd_increment
        ldy #>rnd_increment
        jsr FADD

; Make FAC's bytes a fraction: the outer mantissa bytes change places, and the exponent becomes the guard byte.
scramble:
        lsr fac_sign
        ldx fac+1
        ldy fac+4
        sty fac+1
        stx fac+4
        lda fac
        sta fac_guard
        lda #EXPONENT_BIAS
        sta fac
        jsr NORMALISE
        ldx #rnd_state
        jmp store_zero_page
