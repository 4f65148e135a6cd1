; The printer, and copies of the screen for it.
;
; A copy lies on its side, with the screen's left edge at the top, since 640 dots are more than a line of single density holds.
; Each printed line is a strip of the screen's whole height, sent as an Epson bit image.

        setdp IO_PAGE

PATIENCE        equ 3           ; times 65,536 passes, which is about 2 s
SCREEN_WIDTH    equ 640
SCREEN_HEIGHT   equ 200
BIT_IMAGE       equ 'K'
LINE_PITCH      equ 'A'         ; in dots
USUAL_PITCH     equ '2'

; LPCHK.
CHECK_PRINTER
        ldb <INPUTS
        lda #OUT_OF_PAPER
        bitb #PAPER_OUT
        bne @done
        bitb #PRINTER_SOUND
        beq @fault
        ldb #PATIENCE
        ldx #0
@wait   lda <INPUTS
        anda #PRINTER_BUSY
        beq @done
        leax -1,x
        bne @wait
        decb
        bne @wait
@fault  lda #PRINTER_FAULT
@done   rts

; LPOUT.
SEND_TO_PRINTER
        ldu RCB_BUFFER,x
        ldy RCB_LENGTH,x
        beq @done
@byte   lda ,u+
        bsr print_byte
        leay -1,y
        bne @byte
@done   clra
        rts

; Prints A and then B. Changes A.
print_pair
        bsr print_byte
        tfr b,a

; Prints A when the printer is free, and returns A = 0.
print_byte
        pshs a
@wait   jsr heed_break
        lda <INPUTS
        bita #PRINTER_BUSY
        bne @wait
        puls a
strobe_printer
        sta <PRINTER_DATA
        lda MOTOR_STATE
        anda #TAPE_MOTOR
        sta <CONTROL
        ora #STROBE_IDLE
        sta <CONTROL
        clra
        rts

; SCREEN. A strip is 8 dots wide, so each of its rows is a byte for the print head.
COPY_DOTS
        bsr begin_copy
@strip  ldu RCB_BUFFER,x
        lda RCB_BLACK,x
        ldb #8
        bsr fetch_strip
        ldd #SCREEN_HEIGHT
        bsr begin_image
@row    lda ,-u
        bsr print_byte
        cmpu RCB_BUFFER,x
        bne @row
        leay 8,y
        bsr end_image
        bne @strip
        bra end_copy

; HDCOPY. A strip is 4 dots wide, so a byte holds two of its rows. The black dots are fetched, and after them the grey.
SHADED_SIZE     equ SCREEN_HEIGHT/2
COPY_SHADED
        bsr begin_copy
@strip  ldu RCB_BUFFER,x
        lda RCB_BLACK,x
        ldb #4
        bsr fetch_strip
        lda RCB_GREY,x
        ldb #4
        bsr fetch_strip
        leau -SHADED_SIZE,u
        ldd #2*SCREEN_HEIGHT
        bsr begin_image
@rows   lda ,-u
        ldb SHADED_SIZE,u
        bsr print_shaded
        lda ,u
        ldb SHADED_SIZE,u
        rept 4
        lsra
        lsrb
        endr
        bsr print_shaded
        cmpu RCB_BUFFER,x
        bne @rows
        leay 4,y
        bsr end_image
        bne @strip

end_copy
        ldd #ESCAPE*256+USUAL_PITCH
        bra print_pair

; Prints the black dots in the low half of A and the grey ones in that of B as squares of four. Changes A and B.
print_shaded
        pshs x
        ldx #doubled
        anda #$0F
        andb #$0F
        lda a,x
        ldb b,x
        pshs a,b
        tfr b,a
        anda #%10101010
        andb #%01010101
        ora ,s
        orb ,s++
        bsr print_pair
        puls x,pc

doubled fcb $00,$03,$0C,$0F,$30,$33,$3C,$3F,$C0,$C3,$CC,$CF,$F0,$F3,$FC,$FF

; Makes printed lines touch. Y = 0, the first strip's left edge. Changes A and B.
begin_copy
        ldy #0
        ldd #ESCAPE*256+LINE_PITCH
        bsr print_pair
        lda #8
        bra print_byte

; Announces D bytes of dots. Changes A and B.
begin_image
        pshs a,b
        ldd #ESCAPE*256+BIT_IMAGE
        bsr print_pair
        puls b
        puls a
        bra print_pair

; Ends a printed line, and sets Z if Y has reached the screen's right edge. Changes A and B.
end_image
        ldd #CR*256+LF
        bsr print_pair
        cmpy #SCREEN_WIDTH
        rts

; Stores at U a bit for each dot of the strip that is B wide from Y, set if its colour is in mask A.
; U advances past them. Changes A and B.
fetch_strip
        pshs cc,a,b,x,y
        tsta
        beq @blank
        jsr halt_sub
        ldx #SHARED
        clr ,x+
        ldd #CMD_GGBLK1
        std ,x++
        sty ,x++
        clrb
        std ,x++
        ldb 2,s
        decb
        leay b,y
        sty ,x++
        ldb #SCREEN_HEIGHT-1
        std ,x++
        clrb                    ; A counts the colours that are listed, and B those that are tried
@colour lsr 1,s
        bcc @unwanted
        inca
        stb a,x
@unwanted
        incb
        cmpb #8
        bne @colour
        sta ,x
        jsr release_sub
        jsr halt_sub
        leay ,u
        ldu #SHARED+MSG_DATA
@block  ldb ,u+
        jsr copy_bytes
        lda SHARED+MSG_FLAGS
        bpl @fetched
        jsr ask_for_more
        bra @block
@fetched
        jsr dismiss_sub
        leau ,y
        puls cc,a,b,x,y,pc
@blank  lda #SCREEN_HEIGHT/8
        mul
@clear  clr ,u+
        decb
        bne @clear
        puls cc,a,b,x,y,pc
