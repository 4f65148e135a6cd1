; The vectors, and the handlers of IRQ and FIRQ.

SWI3_VECTOR     equ $FFF2
RTI_OPCODE      equ $3B
ENTIRE_STATE    equ $80         ; in a stacked CC
SERIAL_IRQ      equ $40

; Why the sub system wants attention, in MSG_FLAGS.
CAUSE_KEY       equ $0F
CAUSE_ALARM     equ $10
CAUSE_INTERVAL  equ $20
CAUSE_MIDNIGHT  equ $40
CAUSES          equ $7F

; Cold and warm starts.
init_events
        ldx #first_vectors
        ldu #SWI3_VECTOR
        ldb #12
        jsr copy_to_u
        ldu #SWI3_HOOK
        ldb #18
        jsr copy_to_u
        ldu #TIMER_HOOK
        ldb #4
        jsr copy_to_u
        ldd DATE_DIGITS+2       ; only a cleared work area has no month
        bne @dated
        ldu #DATE_DIGITS
        ldb #6
        jsr copy_to_u
@dated  lda #SERIAL_IRQ
enable_irqs
        sta ENABLED_IRQS
        sta IRQ_ENABLES
        rts

first_vectors
        fdb SWI3_HOOK,SWI2_HOOK,FIRQ_HOOK,IRQ_HOOK,SWI_HOOK,NMI_HOOK
        fcb RTI_OPCODE,0,0,RTI_OPCODE,0,0,RTI_OPCODE,0,0,RTI_OPCODE,0,0
        fcb $7E,>ON_IRQ,<ON_IRQ,$7E,>ON_FIRQ,<ON_FIRQ
        fcb $7E,>PLAY_TICK,<PLAY_TICK,$39
        fcb 8,2,1,2,0,1

; Calls the hook of each cause, with DP = 0.
ON_IRQ  clra
        tfr a,dp
        lda IRQ_CAUSES
        bita #TIMER_IRQ
        bne @not_timer
        jsr TIMER_HOOK
        rti
@not_timer
        bita #KEY_IRQ
        bne @other
        jsr KEY_HOOK
        rti
@other  jsr OTHER_IRQ_HOOK
        rti

; BREAK is a level, so this stays until the key is let go. It stacks all the registers, as PF_HOOK expects.
ON_FIRQ leas -1,s
        pshs cc,a,b,dp,x,y
        lda 9,s
        ora #ENTIRE_STATE
        sta ,s
        stu 8,s
        clra
        tfr a,dp
        ldb #NO_ATTENTION
@look   orb #BREAK_IS_UP
        andb FIRQ_CAUSES        ; reading clears the attention, so B remembers it
        bitb #BREAK_IS_UP
        bne @key_up
        lda #SUB_CANCEL         ; which is also BREAK's mark
        sta BREAK_PRESSED
        tst SUB_CONTROL
        bpl @look
        sta SUB_CONTROL
        bra @look
@key_up bitb #NO_ATTENTION
        bne @done

        lda #SUB_HALT           ; even if it is busy, since the next cause may take this one's place
        sta SUB_CONTROL
@halt   tst SUB_CONTROL
        bpl @halt
        ldd SHARED+MSG_STATUS
        pshs b
        ora #$80                ; no command follows
        andb #~CAUSES&$FF
        std SHARED+MSG_STATUS
        clr SUB_CONTROL

        ldx #TIME_EVENT
        lda #CAUSE_ALARM
        bsr signal_if
        leax EVENT_SIZE,x
        lda #CAUSE_INTERVAL
        bsr signal_if
        lda #CAUSE_MIDNIGHT
        bita ,s
        beq @key
        jsr next_day
@key    puls b
        andb #CAUSE_KEY
        beq @done
        ldx PF_HOOK
        beq @basic
        jmp ,x
@basic  jsr key_record
        bsr signal_event
@done   rti

; Signals the event at X if the byte on the caller's stack has bit A. Changes A.
signal_if
        bita 2,s
        beq signalled

; Makes the event at X pending if it is on. Changes A.
signal_event
        lda EVENT_IS_ON,x
        beq signalled
        sta EVENT_IS_PENDING,x
        sta EVENT_COUNT
signalled
        rts
