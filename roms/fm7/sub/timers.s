; The clock, the alarm and the interval timer, which all run on the NMI of every 20 ms.
        setdp WORK_PAGE

ALARM_IS_ON     equ $01
INTERVAL_IS_ON  equ $02
IS_ONE_SHOT     equ $04
MIDNIGHT_IS_ON  equ $08

on_tick lda #WORK_PAGE
        tfr a,dp
        lda blink_wait
        beq @timers
        dec blink_wait
@timers lda TIMERS_LOCKED
        bne @events
        bsr run_timers

; Events are added to FLAGS even in the middle of a command. They stay there until the main processor clears them.
@events lda events_are_held
        bne @done
        ldd pressed_pf_keys
        beq @timer
        ldb #PF_KEYS+1
@key    decb                    ; FLAGS has room for one, so the others wait for later ticks
        beq @none
        pshs b
        jsr pf_bit
        anda pressed_pf_keys
        andb pressed_pf_keys+1
        tfr d,x
        puls b
        leax ,x
        beq @key
        orb EVENTS
        stb EVENTS
        ldd pressed_pf_keys
        pshs x
        subd ,s++
        std pressed_pf_keys
        ldb #$FF^PF_EVENT
        bra @post
@none   clr pressed_pf_keys     ; a program has written over it
@timer  lda EVENTS
        beq @done
        ldb #$FF
@post   andb FLAGS
        orb EVENTS
        stb FLAGS
        lda ATTENTION
        clr EVENTS
@done   rti

; Advances them all by a tick. Changes D, X and U.
run_timers
        ldx #CLOCK+4
        ldu #clock_limits
@carry  inc ,-x
        lda ,x
        cmpa ,u+
        blo @alarm
        clr ,x
        cmpx #CLOCK
        bne @carry
        ldd #MIDNIGHT_IS_ON*256+MIDNIGHT_EVENT
        bsr raise

@alarm  ldx CLOCK+2
        cmpx ALARM+2
        bne @count
        ldx CLOCK
        cmpx ALARM
        bne @count
        ldd #ALARM_IS_ON*256+ALARM_EVENT
        bsr raise

@count  ldx COUNTER
        ldd COUNTER+2
        subd #1
        std COUNTER+2
        bcs @borrow
        bne @done
        leax ,x
        bne @done
        ldd COUNTER_RELOAD
        std COUNTER
        ldd COUNTER_RELOAD+2
        std COUNTER+2
        ldd #INTERVAL_IS_ON*256+INTERVAL_EVENT
        bsr raise
        lda TIMER_CONTROL
        bita #IS_ONE_SHOT
        beq @done
        anda #$FF^INTERVAL_IS_ON
        sta TIMER_CONTROL
@done   rts
@borrow leax -1,x
        stx COUNTER
        rts

clock_limits
        fcb 50,60,60,24

; Notes event B, if bit A of TIMER_CONTROL is set. Changes B.
raise   bita TIMER_CONTROL
        beq @done
        orb EVENTS
        stb EVENTS
@done   rts

; SETIME: sets those of the five timer registers that the first byte selects.
do_setime
        inc TIMERS_LOCKED
        lda ,x+
        sta count
        ldu #TIMER_CONTROL
        ldb #1
@register
        lsr count
        bcs @set
        abx
        leau b,u
        bra @next
@set    jsr copy_bytes
@next   ldb #4
        cmpu #TIMERS_END
        bne @register
        clr TIMERS_LOCKED
        rts

; GETIME: gives all five. It starts again if a tick comes meanwhile, since locking the timers would lose that tick.
do_getime
        lda CLOCK+3
        sta count
        ldx #TIMER_CONTROL
        ldu #DATA+1
        ldb #TIMERS_END-TIMER_CONTROL
        jsr copy_bytes
        lda CLOCK+3
        cmpa count
        bne do_getime
        rts
