; Moving numbers between FAC, ARG and memory.
;
; FAC and ARG each hold an exponent (0 for zero), four mantissa bytes, highest first, and a byte whose bit 7 is the sign.
; FAC has a fifth mantissa byte, the guard byte. In memory a number is packed into five bytes: the sign takes the place
; of the mantissa's top bit, which is always 1. "Y,A" is an address with its high byte in Y.

SIGN_BIT        = $80
MANTISSA_SIZE   = 4
PACKED_SIZE     = 5
REGISTER_SIZE   = 6
EXPONENT_BIAS   = $80   ; the exponent of .5; a whole number of n bits has this plus n

; Load ARG from the packed number at Y,A, and make the operator setup.
; CONUPK_INDEX takes the address in `index` and needs Y = 4.
; Out: as OPERATOR_SETUP, with Y = 0. Keeps X.
CONUPK:
        sta index
        sty index+1
        ldy #MANTISSA_SIZE
CONUPK_INDEX:
        hot
        lda (index),y
        sta arg+4
        dey
        lda (index),y
        sta arg+3
        dey
        lda (index),y
        sta arg+2
        dey
        lda (index),y
        sta arg_sign
        ora #SIGN_BIT
        sta arg+1
        dey
        lda (index),y
        sta arg
        lda arg_sign
        eor fac_sign
        sta sign_difference
        lda fac
        rts
        endhot

; Make the operator setup, which the entries that take ARG and FAC expect, given ARG's sign in A.
; Out: `sign_difference`; A = FAC's exponent, with N and Z set from it. Keeps X and Y.
OPERATOR_SETUP:
        eor fac_sign
        sta sign_difference
        lda fac
        rts

; Load FAC from the packed number at Y,A; at A in the zero page; or at `index`.
; Out: A = the exponent, with N and Z set from it; Y = 0. Keeps X.
load_zero_page:
        ldy #0
MOVFM:
        sta index
        sty index+1
MOVFM_INDEX:
        hot
        ldy #MANTISSA_SIZE
        lda (index),y
        sta fac+4
        dey
        lda (index),y
        sta fac+3
        dey
        lda (index),y
        sta fac+2
        dey
        lda (index),y
        dey
        sty fac_guard
        sta fac_sign
        ora #SIGN_BIT
        sta fac+1
        lda (index),y
        sta fac
        rts
        endhot

; Round FAC and pack it: into `temp1`; at X in the zero page; into the variable at `target`; or at Y (high), X (low).
; MOVMF_INDEX packs it at `index` without rounding.
; Out: A = the exponent, with N and Z set from it; Y = 0; the guard byte is 0. MOVMF keeps X.
STORE_TEMP1:
        ldx #temp1
store_zero_page:
        ldy #0
        always beq MOVMF
SETFOR:
        ldx target
        ldy target+1
MOVMF:
        stx index
        sty index+1
        jsr ROUND
MOVMF_INDEX:
        hot
        ldy #MANTISSA_SIZE
        lda fac+4
        sta (index),y
        dey
        lda fac+3
        sta (index),y
        dey
        lda fac+2
        sta (index),y
        dey
        lda #<~SIGN_BIT
        ora fac_sign
        and fac+1
        sta (index),y
        dey
        sty fac_guard
        lda fac
        sta (index),y
        rts
        endhot

; Copy ARG to FAC.
; Out: A = the exponent; X = 0; the guard byte is 0. Keeps Y.
MOVFA:
        ldx arg_sign
        stx fac_sign
        ldx #PACKED_SIZE
        hot
@byte:
        lda arg-1,x
        sta fac-1,x
        dex
        bne @byte
        endhot
        stx fac_guard
        rts

; Round FAC and copy it to ARG.
; Out: as MOVFA.
MOVAF:
        jsr ROUND
        ldx #REGISTER_SIZE
        hot
@byte:
        lda fac-1,x
        sta arg-1,x
        dex
        bne @byte
        endhot
        stx fac_guard
        rts

; Set FAC's mantissa to 0. clear_fac also makes it a plus zero.
; Out: Y = 0. Keeps A, X and C.
clear_fac:
        ldy #0
        sty fac
        sty fac_sign
clear_mantissa:
        ldy #0
        sty fac+1
        sty fac+2
        sty fac+3
        sty fac+4
        rts
