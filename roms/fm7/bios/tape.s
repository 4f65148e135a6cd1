; The cassette. A bit is one cycle, short for 0 and long for 1. A byte is a 0, its bits from the lowest, and two 1s.
; Times are for the board's one clock, of 1.794 MHz. The loops that count them are rigid, so that no pin can split one.

        setdp IO_PAGE

; Passes of `hold_level`, for halves of 225 and 430 microseconds.
SHORT_HALF      equ 75
LONG_HALF       equ 149
CALLERS_SHARE   equ 40          ; of the last half, which lasts until the next byte begins

; Passes of `time_half`, for whole cycles of 545 and 645 microseconds.
START_LIMIT     equ 73
ONE_LIMIT       equ 89
HALVES_TO_HUNT  equ 250

; MOTOR.
SWITCH_MOTOR
        clra
        ldb RCB_BYTE,x
        incb
        bne set_motor
start_motor
        lda #TAPE_MOTOR
set_motor
        sta MOTOR_STATE
        ora #STROBE_IDLE
        sta <CONTROL
        clra
        rts

; CTBWRT. It starts the motor, whose bit shares a register with the signal.
WRITE_TAPE
        pshs cc
        orcc #BOTH_MASKS
        lda #TAPE_MOTOR
        sta MOTOR_STATE
        lda #%11
        ldb RCB_BYTE,x
        aslb
        rola
        pshs a,b                ; the bits to send, from the lowest
@bit    ldb #SHORT_HALF
        lsr ,s
        ror 1,s
        bcc @send
        ldb #LONG_HALF
@send   lda #STROBE_IDLE|TAPE_MOTOR|TAPE_HIGH
        bsr hold_level
        deca
        subb #6                 ; the time that the rest of this loop takes
        ldx ,s
        beq @last
        bsr hold_level
        bra @bit
@last   subb #CALLERS_SHARE
        bsr hold_level
        clra
        puls cc,x,pc

; Writes A to the port, and waits for B passes. Keeps all but CC.
hold_level
        rigid
        sta <CONTROL
        pshs b
@pause  decb
        bne @pause
        puls b,pc
        endrigid

; CTBRED. The start bit is the first two halves in a row that are short together. Finding it so fixes which edges
; part the bits, whatever the polarity, and since each measure spans a high half and a low one, a lopsided wave does no harm.
; It returns after the first stop bit, which leaves the caller the time of the second.
READ_TAPE
        pshs cc
@again  lda ,s
        tfr a,cc                ; interrupts have their turn only here
        jsr heed_break
        orcc #BOTH_MASKS
        ldy #HALVES_TO_HUNT
        lda <INPUTS
        clrb
        bsr time_half           ; it began before we looked
        beq @again
        ldb #START_LIMIT
@hunt   pshs b
        leay -1,y
        beq @lost
        clrb
        bsr time_half
        beq @lost
        tfr d,u
        addb ,s+
        bcs @long
        cmpb #START_LIMIT
        blo @start
@long   tfr u,d
        bra @hunt

@start  ldb #$80                ; it falls out as the eighth bit comes in
        pshs b
@bit    bsr read_bit
        beq @lost
        ror ,s
        bcc @bit
        bsr read_bit
        beq @lost
        bcc @lost
        puls a
        sta RCB_BYTE,x
        clra
        puls cc,pc
@lost   leas 1,s
        bra @again

; Reads a cycle into C, or sets Z if the signal has gone. A is as for time_half. Changes B.
read_bit
        clrb
        bsr time_half
        beq @gone
        bsr time_half
        beq @gone
        addb #256-ONE_LIMIT
        andcc #~ZERO&$FF
@gone   rts

; Waits for the input to leave the level in bit 7 of A, which it updates. B counts the passes, of 12 cycles each.
; Z is set if the count runs over.
time_half
        rigid
        tsta
        bmi @high
@low    incb
        beq @done
        lda <INPUTS
        bpl @low
        rts
@high   incb
        beq @done
        lda <INPUTS
        bmi @high
        tstb
@done   rts
        endrigid
