; FOR and NEXT.

; A loop's frame, as addresses to index with the stack pointer just below it.
frame_mark      = STACK + 1
frame_variable  = STACK + 2
frame_step      = STACK + 4
frame_direction = STACK + 9
frame_limit     = STACK + 10
frame_line      = STACK + 15
frame_text      = STACK + 17    ; high byte first
FRAME_SIZE      = 18

; The FOR statement. A running loop on the same variable is closed first, with those inside it. Does not return.
FOR:
        lda #NAME_PLAIN
        sta name_mode
        jsr LET
        jsr find_loop
        bne @new
        jsr past_frame
        txs
        always bne @open
@new:
        pla
        pla
@open:
        tsx
        cpx #FLOOR_FOR
        bcc MEMERR
        jsr DATAN
        tya
        clc
        adc txtptr
        pha
        lda #0
        adc txtptr+1
        pha
        lda current_line+1
        pha
        lda current_line
        pha
        lda #TOKEN_TO
        jsr SYNCHR
        jsr CHKNUM
        jsr FRMNUM
        lda fac_sign            ; packed before it is rounded: a carry out of the mantissa lands in the sign
        ora #$7F
        and fac+1
        sta fac+1
        jsr ROUND
        ldx #4
@push_limit:
        lda fac,x
        pha
        dex
        bpl @push_limit
        jsr FAC_TRUE
        jsr CHRGOT
        cmp #TOKEN_STEP
        bne @have_step
        jsr CHRGET
        jsr FRMNUM
@have_step:
        jsr ROUND
        jsr SIGN
        ldx #5
@push_step:
        pha
        lda fac-1,x
        dex
        bpl @push_step
        lda target+1
        pha
        lda target
        pha
        lda #TOKEN_FOR
        pha
        always bne NEWSTT

; The NEXT statement. Does not return.
NEXT:
        bne @named
        tsx                     ; the newest loop's variable, if there is a loop under the return address
        lda frame_variable+2,x
        ldy frame_variable+3,x
        jmp @find
@named:
        jsr PTRGET
@find:
        sta target
        sty target+1
        jsr find_loop
        beq @found
        ldx #ERR_NEXT
        always beq ERROR
@found:
        txs
        txa
        adc #<frame_step - 1    ; carry is set
        ldy #>STACK
        jsr MOVFM
        tsx
        lda frame_direction,x
        sta fac_sign
        lda target
        ldy target+1
        jsr FADD
        jsr SETFOR
        tsx
        txa
        clc
        adc #<frame_limit
        ldy #>STACK
        jsr FCOMP
        tsx
        cmp frame_direction,x
        beq @finished
        lda frame_line,x
        sta current_line
        lda frame_line+1,x
        sta current_line+1
        lda frame_text,x
        sta txtptr+1
        lda frame_text+1,x
        sta txtptr
        jmp NEWSTT
@finished:
        jsr past_frame
        txs
        jsr CHRGOT
        cmp #','
        bne NEWSTT
        jsr CHRGET
        jsr @named

; Search the loops since the last GOSUB for the one on the variable at `target`.
; Must be called straight from a statement. Keeps Y.
; Out: Z = C = 1 if found. X = the stack pointer below that frame, or else below the byte in A.
find_loop:
        tsx
        inx
        inx
        inx
        inx
@frame:
        lda frame_mark,x
        cmp #TOKEN_FOR
        bne return
        lda frame_variable,x
        eor target
        bne @other
        lda frame_variable+1,x
        cmp target+1
        beq return
@other:
        jsr past_frame
        bne @frame
        rts

; Add a frame's size to X. Out: Z from the sum.
past_frame:
        txa
        clc
        adc #FRAME_SIZE
        tax
        rts
