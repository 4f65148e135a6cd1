; Whole-mantissa steps that the operations share: negating, shifting, normalising and rounding.

; Replace FAC's mantissa and guard byte by their two's complement. negate_and_flip changes the sign too.
; Out: X = 0. Changes A.
negate_and_flip:
        jsr flip_sign
negate_mantissa:
        lda #0
        sec
        sbc fac_guard
        sta fac_guard
        ldx #MANTISSA_SIZE
        hot
@byte:
        lda #0
        sbc fac,x
        sta fac,x
        dex
        bne @byte
        endhot
        rts

; Shift FAC's mantissa and guard byte right by A places.
; Out: as shift_right.
shift_fac:
        tay
        ldx #fac
        lda fac_guard
        jsr shift_right
        sta fac_guard
        rts

; Shift a mantissa right by Y places, bringing in whole bytes of `shift_fill`, and then copies of its top bit.
; It is usually 0, but machine code that calls RND may keep a variable of its own there.
; In: X = the address of FAC or ARG; A = its guard byte.
; Out: A = the new guard byte; Y = 0; C = 0.
        hot
shift_right_byte:
        tya
        sbc #8
        tay
        lda 4,x
        pha
        lda 3,x
        sta 4,x
        lda 2,x
        sta 3,x
        lda 1,x
        sta 2,x
        lda shift_fill
        sta 1,x
        pla
shift_right:
        cpy #8
        bcs shift_right_byte
        dey
        bmi @done
        bit shift_fill
        bmi @one
@zero:
        lsr 1,x
        ror 2,x
        ror 3,x
        ror 4,x
        ror a
        dey
        bpl @zero
@done:
        iny
        clc
        rts
        endhot
@one:
        sec
        ror 1,x
        ror 2,x
        ror 3,x
        ror 4,x
        ror a
        dey
        bpl @one
        always bmi @done

; Shift FAC's mantissa and guard byte left until the top bit is set, lowering the exponent to match. The result is
; zero if the exponent runs out, or if only the guard byte held anything.
; NORMALISE_SIGNED first negates the mantissa and changes the sign if C = 0.
; Out: A = the exponent; Y = 0. Changes X.
NORMALISE_SIGNED:
        bcs NORMALISE
        jsr negate_and_flip
NORMALISE:
        ldy #$FF                ; the one's complement of the places shifted
        sec
        hot
@byte:
        lda fac+1
        bne @bits
        ldx fac+2
        stx fac+1
        ldx fac+3
        stx fac+2
        ldx fac+4
        stx fac+3
        ldx fac_guard
        stx fac+4
        sta fac_guard
        tya
        sbc #8
        tay
        cpy #<~32
        bne @byte
        ldy #0
        always beq zero_fac
@bits:
        tax
        bmi @lower_exponent
@bit:
        dey
        asl fac_guard
        rol fac+4
        rol fac+3
        rol fac+2
        rol a
        bpl @bit
        endhot
        sta fac+1
@lower_exponent:
        tya
        ldy #0
        clc
        adc fac
        bcc zero_fac
        adc #0
        sta fac
        rts

; Make FAC zero. Its mantissa stays, and shows in a variable that is given this value.
; Out: A = 0. Keeps X, Y and C.
zero_fac:
        lda #0
        sta fac
set_sign:
        sta fac_sign
        rts

; Round FAC, unless it is zero, by shifting the guard byte's top bit into the mantissa.
; Changes A. Keeps X and Y.
ROUND:
        lda fac
        beq return
        asl fac_guard
        bcc return

; Add 1 to FAC's mantissa, carrying into the exponent. In: C = 1.
round_up:
        inc fac+4
        bne return
        inc fac+3
        bne return
        inc fac+2
        bne return
        inc fac+1
        bne return

; Bring a carry out of FAC's mantissa back in at the top.
; In: C = 1. Out: as double_fac.
absorb_carry:
        ror fac+1
        ror fac+2
        ror fac+3
        ror fac+4
        ror fac_guard

; Double FAC, which is not zero, or raise OVERFLOW.
; Out: Z = 0. Keeps A, X, Y and C.
double_fac:
        inc fac
        bne return
overflow:
        ldx #ERR_OVERFLOW
        jmp ERROR
