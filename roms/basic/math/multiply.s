; Multiplication and division. Operands and results are as in add.s.

steps_left      = product

; FAC = the packed number at A in the page of `factors` * FAC.
times_factor:
        ldy #>factors

; FAC = the packed number at Y,A * FAC. FMULTT gives ARG * FAC, with the operator setup. ARG is kept.
; The multiplier waits on the stack while the product grows in FAC. Each byte of it leaves the guard byte, a bit at a
; time, as the product's low bits come in.
FMULT:
        jsr CONUPK
FMULTT:
        beq return
        jsr scale_by_arg
        bcc return
        ldx #<-MANTISSA_SIZE
        stx steps_left
        ldy #0
@stack:
        lda fac+1+MANTISSA_SIZE,x
        pha
        sty fac+1+MANTISSA_SIZE,x
        inx
        bne @stack
        dec steps_left
        lda fac_guard
        bne @bits
        clc
        ldx shift_fill          ; shifting the empty product changes it only if this is not 0
        beq @byte_done
        always bne @zero_byte
@next_byte:
        pla
        bne @bits
@zero_byte:
        rol a                   ; C = 0 after a zero byte: Applesoft shifts the next zero byte's product nine places
        eor #9
        jsr shift_fac
        always bcc @byte_done
@bits:
        sec                     ; comes out again as C after the eight bits
        ror a
        sta fac_guard
        ldy #8
        hot
@bit:
        bcc @halve
        clc                     ; in line, since a call for each bit would be slower than Applesoft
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
@halve:
        ror fac+1
        ror fac+2
        ror fac+3
        ror fac+4
        ror fac_guard
        dey
        bne @bit
        endhot
@byte_done:
        inc steps_left
        bne @next_byte
        jmp NORMALISE

; Give FAC the exponent and sign of its product with ARG, or raise OVERFLOW. add_exponents takes A for FAC's exponent.
; An exponent of exactly 0 always has a plus sign.
; Out: C = 0, and FAC is zero, if ARG is zero or the exponent would be negative. Changes A and X.
scale_by_arg:
        lda fac
add_exponents:
        clc
        ldx arg
        beq zero_fac
        adc arg
        eor #EXPONENT_BIAS
        bmi @ninth_bit_needed
        bcs overflow
        sec
@ninth_bit_needed:
        bcc zero_fac
        beq zero_fac
        sta fac
        lda arg_sign
        eor fac_sign
        always bcs set_sign

; FAC = 10 * FAC, rounded first, as 8 * (FAC + FAC / 4).
MUL10:
        jsr MOVAF
        tax
        beq return
        jsr double_fac
        jsr double_fac
        lda #2
        jsr shift_fac
        jsr add_mantissas
        jmp double_fac

; FAC = |FAC| / 10, rounded first.
DIV10:
        lsr fac_sign
        lda #<constant_ten
        ldy #>constant_ten

; FAC = FAC, rounded, / the packed number at Y,A.
divide_by:
        pha
        jsr MOVAF
        pla
        jsr MOVFM
        jmp FDIVT

; FAC = the packed number at Y,A / FAC, rounded first. FDIVT gives ARG / FAC, with the operator setup.
; The quotient has 34 bits. They gather in Y behind a marker bit, and each full byte waits on the stack.
FDIV:
        jsr CONUPK
FDIVT:
        beq @by_zero
        jsr ROUND
        lda #0
        sec
        sbc fac
        jsr add_exponents
        bcc return
        jsr double_fac
        ldy #MANTISSA_SIZE
        sty steps_left
        ldy #%00000001
        hot
@compare:
        ldx #<-MANTISSA_SIZE
@compare_byte:
        lda arg+1+MANTISSA_SIZE,x
        cmp fac+1+MANTISSA_SIZE,x
        bne @compared
        inx
        bne @compare_byte
@compared:
        bcc @record
@subtract:
        lda arg+4
        sbc fac+4
        sta arg+4
        lda arg+3
        sbc fac+3
        sta arg+3
        lda arg+2
        sbc fac+2
        sta arg+2
        lda arg+1
        sbc fac+1
        sta arg+1
        sec
@record:
        tya
        rol a
        tay
        bcs @byte_done
@double_remainder:
        asl arg+4
        rol arg+3
        rol arg+2
        rol arg+1
        bcs @subtract
        bpl @record
        always bmi @compare
        endhot
@byte_done:
        dec steps_left
        bmi @unstack
        pha
        ldy #%00000001
        lda steps_left
        bne @double_remainder
        ldy #%01000000          ; two bits more, for the guard byte
        always bne @double_remainder
@unstack:
        lsr a
        ror a
        ror a
        sta fac_guard
        ldx #MANTISSA_SIZE
@unstack_byte:
        pla
        sta fac,x
        dex
        bne @unstack_byte
        jmp NORMALISE
@by_zero:
        ldx #ERR_DIVISION
        jmp ERROR
