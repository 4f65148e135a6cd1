; LPT0:, LPOS and HARDC. The printer is left to break long lines itself, so the width serves only to count columns.

NARROW_PAPER    equ 80
WIDE_PAPER      equ 136
INKED_COLOURS   equ %11111110   ; HARDC 2: bit n is colour n
BLACK_AND_GREY  equ %10010110*256+%01101000     ; HARDC 1

; Takes the width and PRINTER_OPTION from FILE_OPTIONS, if there are any, and wakes the printer. Changes A, B and X.
OPEN_PRINTER
        ldx PRINTER_DRIVER
        ldd FILE_OPTIONS
        tsta
        beq @wake
        clr PRINTER_OPTION
        cmpb #'N'
        bne @width
        inc PRINTER_OPTION
@width  ldb #NARROW_PAPER
        cmpa #'W'
        bne @set
        ldb #WIDE_PAPER
@set    stb PRINTER_WIDTH,x
@wake   clra
        sta PRINTER_COLUMN,x
        bra PRINTER_RAW

; Prints A, and counts it unless it is a control code. X is the printer's driver. Changes A.
PRINTER_OUT
        bsr PRINTER_RAW
        cmpa #BLANK
        blo @done
        lda PRINTER_COLUMN,x
        inca
        cmpa PRINTER_WIDTH,x
        blo @keep
        clra
@keep   sta PRINTER_COLUMN,x
@done   rts

; Prints CR and LF, but for the one in PRINTER_OMITS. Changes A and U.
PRINTER_NEW_LINE
        ldu PRINTER_DRIVER
        clr PRINTER_COLUMN,u
        lda #CR
        bsr print_unless_omitted
        lda #LF
print_unless_omitted
        cmpa PRINTER_OMITS
        bne PRINTER_RAW
        rts

; Prints A as it is. Keeps all but CC.
PRINTER_RAW
        pshs a,b,x,y
        leax ,s
        ldy #1
        lda #REQ_LPOUT
        bsr long_request
        puls a,b,x,y,pc

; Gives the BIOS request A with the parameters X and Y. Keeps all but CC.
long_request
        pshs a,b,x,y
        leax ,s
        jsr <BIOS
        puls a,b,x,y,pc

printer_position
        ldd PRINTER_COLUMN,x
        rts

; LPOS(n)
fn_lpos jsr paren_byte
        ldx PRINTER_DRIVER
        ldb PRINTER_COLUMN,x
        jmp FROM_BYTE

; HARDC [0 for the text, 1 for a large picture in three shades, 2 for one dot for dot]
do_hardc
        beq @text
        lda #2
        jsr eval_up_to
        beq @text
        ldx #LINE_BUFFER
        lda #REQ_HDCOPY
        ldy #BLACK_AND_GREY
        decb
        beq long_request
        lda #REQ_SCREEN
        ldy #INKED_COLOURS*256
        bra long_request

@text   lda ROWS
        tst SHOWS_PF_KEYS
        beq @rows
        suba #2
@rows   clrb
        pshs a,b
        bsr PRINTER_NEW_LINE
@row    ldd #CMD_GCBLK1*256
        std MESSAGE+MSG_COMMAND
        ldb 1,s
        stb MESSAGE+MSG_DATA+1
        lda <COLUMNS
        deca
        std MESSAGE+MSG_DATA+2
        ldb #MSG_DATA+4
        jsr sub_command
        ldx #MESSAGE+MSG_DATA
        ldb ,x+
@cell   lda ,x+
        cmpa #BLANK
        bhs @print
        lda #BLANK
@print  bsr PRINTER_RAW
        decb
        bne @cell
        bsr PRINTER_NEW_LINE
        inc 1,s
        dec ,s
        bne @row
        puls a,b,pc
