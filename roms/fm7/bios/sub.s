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
        lda MSG_FLAGS,y
        pshs a
        incb
        bsr copy_bytes
        lda SHARED+MSG_FLAGS    ; the causes of an attention that has not been served yet must stay
        eora ,s
        anda #MORE_FOLLOWS
        eora ,s+
        sta SHARED+MSG_FLAGS
        clr <SUB_CONTROL
        lda RCB_REQUEST,x
        cmpa #REQ_SUBIN
        beq @reply
        clra
        puls cc,pc
@reply  puls cc
        pshs cc
        bsr halt_sub
        lda SHARED+MSG_STATUS
        bita #~READY_REQUEST&$FF
        bne @leave
        ldd RCB_ROOM,x
        std RCB_LENGTH,x
        cmpd #MSG_SIZE
        bls @copy
        ldb #MSG_SIZE
@copy   ldu #SHARED
        ldy RCB_BUFFER,x
        bsr copy_bytes
@leave  bsr dismiss_sub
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

; Clears the head of a message, but for any causes of attention. Y = the place of its command. Changes A.
begin_message
        ldy #SHARED
        clr ,y+
        lda ,y
        anda #~MORE_FOLLOWS&$FF
        sta ,y+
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

; OUTPUT. It does not wait for the last piece to be printed, so it knows of no errors.
OUTPUT_TEXT
        ldy RCB_LENGTH,x
        beq @done
        lda #CMD_PUT
        bsr send_text
@done   clra
        rts

; Starts command A with a count of 0. Changes A, B, Y and U.
send_bare
        ldy #0

; Starts command A with Y bytes of the RCB's buffer, in as many pieces as they need. Changes A, B, Y and U.
; The later pieces go by CONT, since a new PUT would forget an order that the last left unfinished.
send_text
        ldu RCB_BUFFER,x
        pshs cc,a,y
@piece  bsr halt_sub
        bsr begin_message
        ldd 2,s
        subd #MSG_MOST_DATA
        bhi @full
        ldb 3,s
        clr 2,s
        clr 3,s
        bra @fill
@full   std 2,s
        lda SHARED+MSG_FLAGS
        ora #MORE_FOLLOWS
        sta SHARED+MSG_FLAGS
        ldb #MSG_MOST_DATA
@fill   lda 1,s
        std ,y++
        bsr copy_bytes
        bsr release_sub
        lda ,s
        tfr a,cc
        lda #CMD_CONT
        sta 1,s
        ldd 2,s
        bne @piece
        puls cc,a,y,pc

; INPUT and INPUTC. The length of a field that does not fit is given as one more than the room.
INPUT_LINE
        bsr OUTPUT_TEXT
        lda #CMD_GET
        bra fetch_field
INPUT_NEXT
        lda #CMD_GETC
fetch_field
        bsr send_bare
        pshs cc
        bsr halt_sub
        ldy #0
        lda SHARED+MSG_STATUS
        bne @leave
        lda SHARED+GET_END_CODE
        bsr keep_byte
@block  ldu #SHARED+GET_COUNT
        ldb ,u+
        beq @kept
@byte   lda ,u+
        bsr keep_byte
        decb
        bne @byte
@kept   lda SHARED+MSG_FLAGS
        bpl @leave
        pshs y
        bsr begin_message
        lda #CMD_CONT
        sta ,y
        puls y
        bsr release_sub
        bsr halt_sub
        lda SHARED+MSG_STATUS
        beq @block
@leave  bsr dismiss_sub
        sty RCB_LENGTH,x
        cmpy RCB_ROOM,x
        bls @done
        lda #BUFFER_TOO_SMALL
@done   puls cc,pc

; Stores A as byte Y of the RCB's buffer, if that has room, and advances Y as far as one past the room.
keep_byte
        cmpy RCB_ROOM,x
        bhi @done
        beq @count
        pshs a,b,u
        tfr y,d
        ldu RCB_BUFFER,x
        leau d,u
        lda ,s
        sta ,u
        puls a,b,u
@count  leay 1,y
@done   rts

; KEYIN. The count of no bytes stands where INKEY has its flags.
READ_KEY
        lda #CMD_INKEY
        bsr send_bare
        pshs cc
        bsr halt_sub
        ldd SHARED+MSG_DATA
        std [RCB_BUFFER,x]
        ldd #KEY_REPLY_SIZE
        std RCB_LENGTH,x
        bsr dismiss_sub
        puls cc,pc
