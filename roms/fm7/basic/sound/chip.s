; SOUND and BEEP.

PSG_SELECTS     equ 3           ; PSG_COMMAND, where 2 writes

; SOUND register,value
do_sound
        lda #PSG_REGISTERS-1
        jsr eval_up_to
        pshs b
        jsr comma_byte
        puls a

; Writes B to register A. Keeps all.
WRITE_PSG
        pshs cc,a
        orcc #IRQ_MASK          ; PLAY would select another register
        sta PSG_DATA
        lda #PSG_SELECTS
        sta PSG_COMMAND
        clr PSG_COMMAND
        stb PSG_DATA
        deca
        sta PSG_COMMAND
        clr PSG_COMMAND
        puls cc,a,pc

; Clears every register, the volumes first so that nothing else is heard, and lets only tones through. Keeps all but CC.
RESET_PSG
        pshs a,b
        ldd #PSG_VOLUME*256
@next   bsr WRITE_PSG
        inca
        cmpa #PSG_REGISTERS
        bne @more
        clra
@more   cmpa #PSG_MIXER
        bne @next
        ldb #TONES_ONLY
        bsr WRITE_PSG
        puls a,b,pc

; BEEP [1 to start or 0 to stop]
do_beep bne @steady
        jmp RING_BELL
@steady lda #1
        jsr eval_up_to
        beq BEEP_OFF

; Each keeps all but CC.
BEEP_ON pshs a
        lda #REQ_BEEPON
        bra beep_request
BEEP_OFF
        pshs a
        lda #REQ_BEEPOF
beep_request
        jsr small_request
        puls a,pc
