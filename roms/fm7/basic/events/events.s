; ON KEY, TIME, INTERVAL and COM, and the statements that switch them. EVENT_COUNT only says that a look is worth while.

; Finds an event whose handler is due, and holds it: X = its record and D = its handler. Z is set if there is none.
next_event
        clr EVENT_COUNT
        ldx #EVENT_RECORDS
@try    ldd EVENT_IS_HELD,x
        subd #1
        bne @next               ; it is held, or not pending
        clr EVENT_IS_PENDING,x
        ldd EVENT_HANDLER,x
        beq @next
        inc EVENT_IS_HELD,x
        inc EVENT_COUNT         ; there may be more
        rts
@next   leax EVENT_SIZE,x
        cmpx #EVENTS_END
        bne @try
        rts

; Lets the event at X happen again. Keeps all but CC.
end_event
        clr EVENT_IS_HELD,x
        inc EVENT_COUNT
        rts

; Turns every event off, and forgets its handler.
reset_events
        ldx #EVENT_RECORDS
        clra
@byte   ora ,x
        clr ,x+
        cmpx #EVENTS_END
        bne @byte
        tsta
        bne tell_sub_of_events
        rts

; ON source GOSUB line, with A at the source.
on_event
        tfr a,b
        jsr <NEXT_CHAR
        ldx #INTERVAL_EVENT
        cmpb #T_INTERVAL
        beq @line
        cmpb #T_COM
        beq @com
        cmpb #T_KEY
        beq @key
        cmpa #F_TIME
        bne @pen
        jsr <NEXT_CHAR
        leax -EVENT_SIZE,x
        bra @line
@pen    jmp device_unavailable
@com    bsr eval_com_record
        bra @line
@key    bsr eval_key_record
@line   pshs x
        lda #T_GO
        jsr expect
        lda #T_SUB
        jsr expect
        jsr eval_line
        jsr need_line
        puls u
        stx EVENT_HANDLER,u
        rts

; Each evaluates "(n)", and gives its record in X. Changes A and B.
eval_com_record
        jsr paren_byte
        cmpb #COM_PORTS
        bhs no_such_source
        subb #COM_PORTS-1
        bra key_record
eval_key_record
        jsr paren_byte
        bsr check_pf_key

; X = the record of PF key B. Those of the serial ports lie before the first. Changes A and B.
key_record
        lda #EVENT_SIZE
        mul
        ldx #KEY_EVENTS-EVENT_SIZE
        leax b,x
        rts

; Raises Illegal Function Call unless B is a PF key's number. Keeps all but CC.
check_pf_key
        tstb
        beq no_such_source
        cmpb #PF_KEYS
        bhi no_such_source
        rts
no_such_source
        jmp ILLEGAL_CALL

; COM(n) ON, OFF or STOP
do_com  bsr eval_com_record

; Carries out the ON, OFF or STOP in the text for the event at X.
switch_event
        jsr <THIS_CHAR
        cmpa #T_STOP
        bne @switch
        sta EVENT_IS_HELD,x
        jmp <NEXT_CHAR
@switch cmpa #T_OFF
        bne @on
        jsr <NEXT_CHAR
        clr EVENT_IS_ON,x
        clr EVENT_IS_PENDING,x
        bra @release
@on     lda #T_ON
        jsr expect
        lda #1
        sta EVENT_IS_ON,x
@release
        clr EVENT_IS_HELD,x
        lda #EVENTS_LATER
        sta EVENT_COUNT

; Tells the sub system which PF keys and timers are to raise attention.
tell_sub_of_events
        ldx #TIME_EVENT
        clra
        clrb
@key    leax -EVENT_SIZE,x
        aslb
        rola
        orb EVENT_IS_ON,x
        cmpx #KEY_EVENTS
        bne @key
        std PF_MASK
        std MESSAGE+MSG_DATA
        ldd #CMD_INTCTL*256+MSG_DATA+2
        bsr send_command
        lda INTERVAL_EVENT+EVENT_IS_ON
        asla
        ora TIME_EVENT+EVENT_IS_ON
        ora #MIDNIGHT_RINGS
        sta TIMER_CONTROL
        lda #SETS_CONTROL

; Sets the timers that A chooses from the message. Changes A and B.
set_timers
        sta TIMERS_CHOSEN
        ldd #CMD_SETIME*256+TIMERS_SIZE

; Gives the sub system command A, in a message of B bytes, and waits for the reply. Changes A and B.
send_command
        sta MESSAGE+MSG_COMMAND
        jmp sub_command

; Sets Z if A is ON, OFF or STOP.
is_switch
        cmpa #T_ON
        beq @done
        cmpa #T_OFF
        beq @done
        cmpa #T_STOP
@done   rts

; INTERVAL seconds, or ON, OFF or STOP. The seconds are counted from each ON.
do_interval
        bsr is_switch
        beq @switch
        jsr eval_number
        jsr SIGN_OF
        tstb
        ble no_such_source
        jsr to_word
        std INTERVAL_SECONDS
        rts
@switch cmpa #T_ON
        bne @record
        lda INTERVAL_SECONDS+1
        ldb #TICKS_IN_SECOND
        mul
        std TIMER_COUNT+2
        lda INTERVAL_SECONDS
        ldb #TICKS_IN_SECOND
        mul
        addb TIMER_COUNT+2
        adca #0
        std TIMER_COUNT+1
        clr TIMER_COUNT
        ldx #TIMER_COUNT
        ldu #TIMER_RELOAD
        ldb #4
        jsr copy_to_u
        lda #SETS_INTERVAL
        bsr set_timers
@record ldx #INTERVAL_EVENT
        jmp switch_event
