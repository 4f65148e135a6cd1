; The start, the idle loop, and the handshake with the main processor.
        setdp WORK_PAGE

; Starts the sub system. It stays BUSY until the screen is ready.
RESET   lda #WORK_PAGE
        tfr a,dp
        ldx #WORK
@clear  clr ,x+
        cmpx #MAILBOX_END
        bne @clear
        ldx #KEY_BUFFER
        stx KEY_OUT
        stx KEY_IN
        com TYPES_AHEAD
        ldd #(SHOWS_CURSOR|OBEYS_ORDERS|CR_FEEDS_LINE)*256+COLOUR_BITS
        sta console_flags
        stb attribute
        lds #STACK
        clra
        clrb
        std VRAM_OFFSET
        jsr default_screen
        tst DISPLAY
succeed clra

; Ends the command, from any depth of calls. A = its error, or 0.
finish  lds #STACK
        sta VRAM_ACCESS
        andcc #$FF^BOTH_MASKS
        sta STATUS              ; this also drops a request to be ready that came meanwhile
        lda FLAGS
        eora reply_flags
        bpl ready
        inc events_are_held
        lda FLAGS
        eora #MORE
        sta FLAGS
        clr events_are_held
; A halt may come between any two instructions, so BUSY is cleared only straight after a look for a command.
ready   lda COMMAND
        bne run
        lda READY
idle    ldb CANCELLED
        lda COMMAND
        bne run
        lda STATUS
        bmi @request
        tstb
        bne @cancel
        lda blink_wait
        bne idle
        jsr blink
        bra idle
@cancel clr CANCELLED           ; it came too late for the last command
        bra idle
@request
        anda #$FF^READY_REQUEST
        sta STATUS
        bra ready

; Runs command A. A handler is entered with X = DATA, and returns or goes to `finish`.
run     sta READY
        clr COMMAND
        ldb FLAGS
        stb request_flags
        clr reply_flags
        clr is_editing
        ldy resume
        ldx #0
        stx resume
        cmpa #CMD_INKEY
        beq @look
        jsr hide_cursor
@look   ldx #command_table
        jsr look_up
        bcs bad_command
        ldx #DATA
        jsr ,u
        clr CANCELLED
        bra succeed

; CONT: goes on with the transfer at Y, which the last command left unfinished.
do_cont leay ,y
        beq bad_command
        jmp ,y

bad_command
        lda #BAD_COMMAND
        jmp finish

bad_parameter
        lda #BAD_PARAMETER
        jmp finish

; Has the next CONT call X, if the message said that more follows.
expect_more
        tst request_flags
        bpl @done
        stx resume
@done   rts

; Says that the reply is not whole, and has the next CONT call X. Changes A.
offer_more
        stx resume
        lda #MORE
        sta reply_flags
        rts

; Takes the count at X: B = the bytes that follow it, as far as the message has room, and X = the first. Z=1 if none.
counted_bytes
        ldb ,x+
        pshs x
        neg 1,s                 ; the mailbox ends with its page
        cmpb 1,s
        bls @fits
        ldb 1,s
@fits   leas 2,s
        tstb
        rts

; Copies B bytes (0 for 256) from X to U, and moves both on. Changes D.
copy_bytes
        lda ,x+
        sta ,u+
        decb
        bne copy_bytes
        rts

; Looks for code A in the table at X: C=0 and U = its routine, or C=1. Changes B and X.
look_up ldb ,x
        beq @none
        leax 3,x
        cmpa -3,x
        bne look_up
        ldu -2,x
        rts
@none   comb
        rts

; The most frequent come first.
command_table
        row CMD_PUT,do_put
        row CMD_INKEY,do_inkey
        row CMD_TEST,do_test
        row CMD_POINT,do_point
        row CMD_LINE,do_line
        row CMD_GBADR,do_gbadr
        row CMD_CONT,do_cont
        row CMD_PGBLK1,do_pgblk1
        row CMD_PGBLK2,do_pgblk2
        row CMD_GGBLK1,do_ggblk1
        row CMD_GCBLK1,do_gcblk1
        row CMD_GCBLK2,do_gcblk2
        row CMD_CHAIN,do_chain
        row CMD_SYMBOL,do_symbol
        row CMD_PCBLK1,do_pcblk1
        row CMD_PCBLK2,do_pcblk2
        row CMD_GETIME,do_getime
        row CMD_CNSCTL,do_cnsctl
        row CMD_GGBLK2,do_ggblk2
        row CMD_PAINT,do_paint
        row CMD_CLINE,do_cline
        row CMD_GET,do_get
        row CMD_GETC,do_getc
        row CMD_INIT,do_init
        row CMD_ERASE,do_erase
        row CMD_ERASE2,do_erase2
        row CMD_TABSET,do_tabset
        row CMD_CCOLOR,do_ccolor
        row CMD_GCURS,do_gcurs
        row CMD_DEFPF,do_defpf
        row CMD_GETPF,do_getpf
        row CMD_INTCTL,do_intctl
        row CMD_SETIME,do_setime
        fcb 0

; IRQ is the main processor's CANCEL. Like the other interrupts, it may find a program's own DP.
on_cancel
        lda CANCEL_TAKEN
        lda #$FF
        sta >CANCELLED
ignore  rti

VECTORS fdb ignore,ignore,ignore,on_key,on_cancel,ignore,on_tick,RESET
