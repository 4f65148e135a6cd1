; Messages to the sub system, through the RAM that is ours only while its processor is halted.

        setdp IO_PAGE

GET_END_CODE    equ MSG_DATA    ; in the reply to GET and GETC, and to each CONT after them
GET_COUNT       equ MSG_DATA+1
KEY_REPLY_SIZE  equ 2

; SUBOUT and SUBIN.
CALL_SUB
        ldd RCB_LENGTH,x
        subd #1
        cmpd #MSG_SIZE
        bhs @bad
        pshs cc
        bsr halt_sub
        ldu RCB_BUFFER,x
        ldy #SHARED
        incb
        bsr copy_bytes
        bsr release_sub
        lda RCB_REQUEST,x
        cmpa #REQ_SUBIN
        beq @reply
        clra
        puls cc,pc
@reply  puls cc
        pshs cc
        bsr halt_sub
        ldd RCB_ROOM,x
        cmpd #MSG_SIZE
        bls @copy
        ldb #MSG_SIZE
@copy   ldu #SHARED
        ldy RCB_BUFFER,x
        bsr copy_bytes
        bsr dismiss_sub
        puls cc,pc
@bad    lda #BAD_RCB
        rts

; Waits until the sub system is ready, and halts it. Interrupts are served while it waits, and are masked on return.
; Changes A.
halt_sub
        pshs cc
@wait   puls cc
        pshs cc
@busy   lda <SUB_CONTROL
        bmi @busy
        orcc #BOTH_MASKS
        lda <SUB_CONTROL        ; an interrupt's handler may have got in first
        bmi @wait
        lda #SUB_HALT
        sta <SUB_CONTROL
@halt   lda <SUB_CONTROL
        bpl @halt
        puls a,pc

; Lets the sub system go with no new command. A = the error of its last one, with Z set from it.
dismiss_sub
        lda SHARED+MSG_STATUS
        ora #READY_REQUEST
        sta SHARED+MSG_STATUS
        clr <SUB_CONTROL
        anda #~READY_REQUEST&$FF
        rts

; Lets it go on to the command that has been written.
release_sub
        clr <SUB_CONTROL
        rts

; Copies B bytes, which may be none, from U to Y, and advances both. Changes A and B.
copy_bytes
        tstb
        beq @done
@byte   lda ,u+
        sta ,y+
        decb
        bne @byte
@done   rts

; Sends command A with a count and B bytes from U, which advances. Then waits for the reply, and returns as halt_sub does.
; Changes A, B and Y.
exchange
        pshs cc,a
        bsr halt_sub
        ldy #SHARED
        clr ,y+
        clr ,y+
        lda 1,s
        std ,y++
        bsr copy_bytes
        bsr release_sub
        puls cc,a
        bra halt_sub

; OUTPUT.
OUTPUT_TEXT
        bsr put_most
        bne @done
        tstb
        beq @done
        bsr put_piece
@done   rts

; Prints the RCB's text until one message will hold the rest: B bytes from U. A = any error, with Z set from it.
put_most
        ldu RCB_BUFFER,x
        ldd RCB_LENGTH,x
@more   cmpd #MSG_MOST_DATA
        bls @done
        subd #MSG_MOST_DATA
        pshs a,b
        ldb #MSG_MOST_DATA
        bsr put_piece
        bne @fail
        puls a,b
        bra @more
@done   clra
        rts
@fail   puls y,pc

; Prints B bytes from U. A = any error, with Z set from it.
put_piece
        pshs cc
        lda #CMD_PUT
        bsr exchange
        bsr dismiss_sub
        puls cc
        tsta
        rts

; INPUT and INPUTC.
INPUT_LINE
        bsr put_most
        bne input_done
        lda #CMD_GET
        bra fetch_field
INPUT_NEXT
        ldd #CMD_GETC*256
fetch_field
        ldy RCB_BUFFER,x
        pshs cc
        pshs y
        bsr exchange
        puls y
        clra
        clrb
        std RCB_LENGTH,x
        lda SHARED+MSG_STATUS
        bne @leave
        ldu #SHARED+GET_END_CODE
        incb
        bsr keep_bytes
        bcs @full
@block  ldu #SHARED+GET_COUNT
        ldb ,u+
        bsr keep_bytes
        bcs @full
        lda SHARED+MSG_FLAGS
        bpl @leave
        bsr ask_for_more
        lda SHARED+MSG_STATUS
        beq @block
@leave  bsr dismiss_sub
        puls cc,pc
@full   bsr dismiss_sub
        lda #BUFFER_TOO_SMALL
        puls cc,pc
input_done
        rts

; With the sub system halted, asks for the next block of its reply, and returns with it halted again.
; U = its data. Changes A.
ask_for_more
        clr SHARED+MSG_FLAGS
        lda #CMD_CONT
        sta SHARED+MSG_COMMAND
        bsr release_sub
        ldu #SHARED+MSG_DATA
        bra halt_sub

; Copies B bytes from U to Y, and counts them in the RCB's length. C is set if its room runs out. Changes A and B.
keep_bytes
        pshs b
        tstb
        beq @done
@byte   ldd RCB_LENGTH,x
        cmpd RCB_ROOM,x
        bhs @full
        addd #1
        std RCB_LENGTH,x
        lda ,u+
        sta ,y+
        dec ,s
        bne @byte
@done   clra
        puls b,pc
@full   coma
        puls b,pc

; KEYIN. The count of no bytes stands where INKEY has its flags.
READ_KEY
        pshs cc
        ldd #CMD_INKEY*256
        bsr exchange
        ldd SHARED+MSG_DATA
        std [RCB_BUFFER,x]
        ldd #KEY_REPLY_SIZE
        std RCB_LENGTH,x
        bsr dismiss_sub
        puls cc,pc
