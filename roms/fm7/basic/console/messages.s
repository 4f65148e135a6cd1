; Messages to the sub system.

; These send the first B bytes of MESSAGE. sub_send does not wait; sub_ask waits, and leaves A bytes of the reply there;
; sub_command leaves it all. An error is an Illegal Function Call. They change A and B.
; The flagged ones leave MSG_FLAGS as the caller set it.
sub_send
        clr MESSAGE+MSG_FLAGS
sub_send_flagged
        clra
        bra send_message
sub_command_flagged
        lda #MSG_SIZE
        bra send_message
sub_command
        lda #MSG_SIZE
sub_ask clr MESSAGE+MSG_FLAGS
send_message
        pshs x
        ldx #MESSAGE
        clr MSG_STATUS,x
        bsr call_sub
        puls x,pc

; Sends command B with X and Y as its data. If A is not 0, it waits, and X and Y are the reply's data. Changes A and B.
; MESSAGE is left alone.
short_message
        pshs b,x,y
        clr ,-s
        clr ,-s
        leax ,s
        ldb #SHORT_SIZE
        bsr call_sub
        leas MSG_DATA,s
        puls x,y,pc
SHORT_SIZE      equ MSG_DATA+4
; The value of D for such a command with a reply is ASKS plus the command.
ASKS            equ SHORT_SIZE*256

; Sends the B bytes at X, and takes A bytes of reply in their place. Changes A, B and X.
call_sub
        pshs a
        clr ,-s
        pshs b
        clr ,-s
        ldb #REQ_SUBOUT
        tsta
        beq @send
        incb
@send   tfr b,a
        pshs d,x
        leax ,s
        jsr [BIOS_VECTOR]
        leas RCB_ROOM+2,s
        bcs ILLEGAL_CALL
        rts

; Each of these keeps every register.
console_out
SCREEN_OUT
        pshs d,x,y
        tfr a,b
        lda #1
        tfr d,x
put_and_return
        ldb #CMD_PUT
send_and_return
        clra
        bsr short_message
        puls d,x,y,pc

; Starts a field in the text's colour. Line input takes a field as a line.
start_field
        pshs d,x,y
        ldx #2*256+START_FIELD
        ldy TEXT_COLOUR
        bra put_and_return

; Sends ESCAPE and A together, as an order must be sent.
send_escape
        pshs d,x,y
        ldx #2*256+ESCAPE
        tfr d,y
        bra put_and_return

; To column A of row B.
MOVE_CURSOR
        pshs d,x,y
        ldx #3*256+SET_CURSOR
        tfr d,y
        bra put_and_return

; Changes B.
CLEAR_SCREEN
        clrb
; Clears area B: the screen, its scrolling rows, or those above or below them.
CLEAR_AREA
        pshs d,x,y
        tfr b,a
        ldb BACKGROUND
        tfr d,x
        ldy TEXT_COLOUR
        ldb #CMD_ERASE2
        bra send_and_return

; These two change B.
HIDE_CURSOR
        ldb CONSOLE_FLAGS
        andb #~SHOWS_CURSOR&$FF
        bra SET_CONSOLE_FLAGS
RESTORE_CONSOLE_FLAGS
        ldb CONSOLE_FLAGS
SET_CONSOLE_FLAGS
        pshs d,x,y
        ldx 1,s
        ldb #CMD_CNSCTL
        bra send_and_return

; Changes A.
RING_BELL
        lda #BELL
        jmp SCREEN_OUT

; A and B = the cursor's column and row.
cursor_position
        pshs x,y
        ldd #ASKS+CMD_GBADR
        jsr short_message
        tfr x,d
        puls x,y,pc

; A = the cursor's column, and B = the screen's width.
console_column
        bsr cursor_position
        ldb <COLUMNS
        rts

INKEY_WAITS     equ $01

; A = a key, and Z is clear; or A = 0 and Z is set. WAIT_KEY gives none only for BREAK. They change B and X.
WAIT_KEY
        ldx #INKEY_WAITS*256
        tst BREAK_PRESSED
        bne POLL_KEY
        bsr ask_for_key
        cmpd #1                 ; CTRL-@ is passed over
        beq WAIT_KEY
        tsta
        rts
POLL_KEY
        ldx #0
ask_for_key
        pshs y
        ldd #ASKS+CMD_INKEY
        jsr short_message
        tfr x,d
        tstb
        bne @done
        clra
@done   puls y,pc
