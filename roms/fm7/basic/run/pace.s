; Games and tunes have no clock but the interpreter, so it waits where it is much quicker than the original.

; Waits for the time in the byte after the call, which the macro `pace` puts there. Keeps every register.
wait_inline
        pshs cc,a,x
        ldx 4,s
        lda ,x+
        stx 4,s
@wait   deca
        bne @wait
        puls cc,a,x,pc
