; The printer.

        setdp IO_PAGE

PATIENCE        equ 3           ; times 65,536 passes, which is about 2 s

; LPCHK.
CHECK_PRINTER
        ldb <INPUTS
        lda #OUT_OF_PAPER
        bitb #PAPER_OUT
        bne @done
        bitb #PRINTER_SOUND
        beq @fault
        ldb #PATIENCE
        ldx #0
@wait   lda <INPUTS
        anda #PRINTER_BUSY
        beq @done
        leax -1,x
        bne @wait
        decb
        bne @wait
@fault  lda #PRINTER_FAULT
@done   rts

; LPOUT.
SEND_TO_PRINTER
        ldu RCB_BUFFER,x
        ldy RCB_LENGTH,x
        beq @done
@byte   lda ,u+
        bsr print_byte
        leay -1,y
        bne @byte
@done   clra
        rts

; Prints A when the printer is free, and returns A = 0.
print_byte
        pshs a
@wait   jsr heed_break
        lda <INPUTS
        bita #PRINTER_BUSY
        bne @wait
        puls a
        sta <PRINTER_DATA
        lda MOTOR_STATE
        anda #TAPE_MOTOR
        ora #STROBE_IDLE        ; a program may have left it low
        sta <CONTROL
        anda #TAPE_MOTOR
        sta <CONTROL
        ora #STROBE_IDLE
        sta <CONTROL
        clra
        rts
