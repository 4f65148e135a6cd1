; Taking lines from the screen editor, which the sub system runs.

REPLY_ENDING    equ MESSAGE+MSG_DATA    ; in the reply to GET and GETC: 0 for RETURN
REPLY_COUNT     equ MESSAGE+MSG_DATA+1
ENDED_BY_CLS    equ 2
FIELD_PLACE_SIZE equ 3                  ; the order that comes before a field's text

; As READ_LINE, but after a program line it gives the next changed line of the screen, if there is one, without waiting.
; After EDIT it waits on the line that is shown. The cursor is never hidden.
READ_COMMAND
        lda <MORE_FIELDS
        beq @ask
        bmi @more
        ldb #FIRST_FLAGS
        bsr edit_fields
        bra @edited
@more   lda #CMD_GETC
        bsr fetch_field
        bcc @numbered
@ask    bsr edit_again
@edited
        bcs @done
@numbered
        lda 1,x
        jsr IS_DIGIT
        bcs @plain
        com <MORE_FIELDS
@plain  clra
@done   rts

; Lets the user edit, and puts the topmost changed field in LINE_BUFFER. X = the byte before it.
; If the input was given up, by BREAK, CTRL-C or CTRL-X, the line is empty and C is set.
READ_LINE
        ldb CONSOLE_FLAGS
edit_line
        jsr start_field
        lda #ERASE_FIELD
        jsr SCREEN_OUT
edit_fields
        jsr SET_CONSOLE_FLAGS
        lda BREAK_PRESSED
        bne @ended
        lda #CMD_GET
        bsr fetch_field
@ended  jsr HIDE_CURSOR
        lda BREAK_PRESSED
        beq @ending
        jsr quieten
        bra @given_up
@ending lda REPLY_ENDING
        beq @entered
        cmpa #ENDED_BY_CLS
        beq edit_again
@given_up
        clr LINE_BUFFER
        jsr screen_new_line
        coma
        bra @done
@entered
        jsr cursor_position
        tsta
        beq @fresh
        jsr screen_new_line
@fresh  clra
@done   ldx #LINE_BUFFER-1
        rts

edit_again
        ldb CONSOLE_FLAGS
        orb #SHOWS_CURSOR
        bra edit_line

; Sends GET or GETC, which is in A, and gathers the field into LINE_BUFFER, as much as fits, without control codes or
; blanks at its end. The codes that begin constants and functions become blanks. X = the byte before it.
; Sets C if no field came.
fetch_field
        clr <MORE_FIELDS
        ldx #LINE_BUFFER
        leay ,x                 ; past the last that is not a blank
        ldu #REPLY_COUNT+1+FIELD_PLACE_SIZE
        bsr @block
        subb #FIELD_PLACE_SIZE
        pshs cc
        bls @more
@byte   lda ,u+
        cmpx #LINE_BUFFER+LINE_ROOM
        beq @next
        cmpa #BLANK
        blo @next
        cmpa #T_CONSTANT
        blo @store
        lda #BLANK
@store  sta ,x+
        cmpa #BLANK
        beq @next
        leay ,x
@next   decb
        bne @byte
@more   lda MESSAGE+MSG_FLAGS
        bpl @done
        ldu #REPLY_COUNT+1
        lda #CMD_CONT
        bsr @block
        bne @byte
@done   clr ,y
        ldx #LINE_BUFFER-1
        puls cc,pc
@block  clrb
        std MESSAGE+MSG_COMMAND
        ldb #MSG_DATA+1
        jsr sub_command
        ldb REPLY_COUNT
        rts
