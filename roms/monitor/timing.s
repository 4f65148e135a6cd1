; The delay and the paddle reader. Programs count on the exact cycles of both.

; Take (5A^2 + 27A + 26) / 2 cycles, the call included. A = 0, Z = 1, C = 1. Keeps X, Y.
; Counting A down costs 5 cycles a step, and is done from A, from A - 1, and so on to 1.
        rigid
WAIT:
        sec
@round:
        pha
@step:
        sbc #1
        bne @step
        pla
        sbc #1
        bne @round
        rts
        endrigid

; Start the timers and measure paddle X. Y = its time in steps of 11 cycles, at most 255. Keeps X.
; The first opcode is also the second byte by which programs identify the machine.
        rigid
PREAD:
        lda PADDLE_TRIGGER

; The same without starting the timers.
PREAD_NO_TRIGGER:
        nop                     ; the first sample comes 10 cycles after the trigger
        nop
        ldy #0

; The same, counting on from Y.
PREAD_MORE:
        lda PADDLES,x
        bpl @done
        iny
        bne PREAD_MORE
        dey
@done:
        rts
        endrigid
