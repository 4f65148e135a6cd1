; Copies of the screen for the printer, as Epson bit images of double density. A mask has bit n set to choose colour n.

        setdp IO_PAGE

SCREEN_WIDTH    equ 640
SCREEN_HEIGHT   equ 200
PINS            equ 8
BIT_IMAGE       equ 'L'
LINE_PITCH      equ 'A'         ; in dots
USUAL_PITCH     equ 12

TILE_WIDTH      equ 80          ; SCREEN prints a line in tiles, since the work area does not hold a whole one
DOTS_MARGIN     equ 10
HALF_STRIP      equ SCREEN_HEIGHT/2
SHADED_MARGIN   equ 7

; The rectangle that is being printed, on the stack.
LEFT            equ 0
TOP             equ 2
RIGHT           equ 4
BOTTOM          equ 6
RECTANGLE_SIZE  equ 8

; SCREEN: upright, and dot for dot.
COPY_DOTS
        leas -RECTANGLE_SIZE,s
        leay ,s
        clra
        clrb
@line   std TOP,y
        addb #PINS-1
        std BOTTOM,y
        ldb #DOTS_MARGIN
        bsr begin_line
        clrb
@tile   std LEFT,y
        addd #TILE_WIDTH-1
        std RIGHT,y
        ldu RCB_BUFFER,x
        lda RCB_BLACK,x
        ldb #TILE_WIDTH
        bsr fetch_dots
        ldd #TILE_WIDTH
        bsr begin_image
        ldu RCB_BUFFER,x
        bsr print_tile
        ldd RIGHT,y
        addd #1
        cmpd #SCREEN_WIDTH
        bne @tile
        bsr end_line
        ldb BOTTOM+1,y
        incb
        cmpb #SCREEN_HEIGHT
        bne @line
        leas RECTANGLE_SIZE,s
end_copy
        lda #USUAL_PITCH
        bra set_pitch

; Prints the 8 rows of a tile at U, a column at a time. It uses them up. Changes A, B and U.
print_tile
        lda #TILE_WIDTH
        pshs a
@column ldb #PINS
        pshs u
@row    asl ,u
        rola
        leau TILE_WIDTH/8,u
        decb
        bne @row
        puls u
        jsr print_byte
        dec ,s
        beq @done
        lda ,s
        bita #7
        bne @column
        leau 1,u
        bra @column
@done   puls a,pc

; HDCOPY: on its side, with the screen's left edge at the top. A line is a strip 8 dots wide, so each of its rows is a byte
; for the print head, which strikes it 4 times for black and twice for grey.
COPY_SHADED
        leas -RECTANGLE_SIZE,s
        leay ,s
        bsr end_line
        clrb
@line   std LEFT,y
        addb #PINS-1
        std RIGHT,y
        ldb #SHADED_MARGIN
        bsr begin_line
        ldb #HALF_STRIP
        bsr print_half_strip
        clrb
        bsr print_half_strip
        bsr end_line
        ldd RIGHT,y
        addd #1
        cmpd #SCREEN_WIDTH
        bne @line
        leas RECTANGLE_SIZE,s
        bsr end_copy
        lda #FORM_FEED
        jmp print_byte

; Prints the half of the strip that begins at row D, from its bottom up. A = 0 afterwards. Changes B and U.
print_half_strip
        std TOP,y
        addb #HALF_STRIP-1
        std BOTTOM,y
        ldu RCB_BUFFER,x
        lda RCB_BLACK,x
        ldb #HALF_STRIP
        bsr fetch_dots
        lda RCB_GREY,x
        ldb #HALF_STRIP
        bsr fetch_dots
        ldd #4*HALF_STRIP
        bsr begin_image
        leau -HALF_STRIP,u
@row    ldb ,-u
        orb HALF_STRIP,u
        lda ,u
        bsr print_pair
        lda ,u
        bsr print_pair
        cmpu RCB_BUFFER,x
        bne @row
        rts

; Makes this line touch the next, and prints a margin of B blanks. A = 0 afterwards. Changes B.
begin_line
        lda #PINS
        bsr set_pitch
@blank  lda #BLANK
        jsr print_byte
        decb
        bne @blank
        rts

; Each returns A = 0.
end_line
        lda #LF
        jmp print_byte

set_pitch
        pshs a,b
        ldd #ESCAPE*256+LINE_PITCH
        bsr print_pair
        puls a,b
        jmp print_byte

; Announces D bytes of dots. Changes B.
begin_image
        pshs a,b
        ldd #ESCAPE*256+BIT_IMAGE
        bsr print_pair
        puls b
        puls a

; Prints A and then B.
print_pair
        jsr print_byte
        tfr b,a
        jmp print_byte

; Stores at U a bit for each dot of the rectangle at Y, set if its colour is in mask A. They make B bytes, which one reply
; must hold, and U advances past them. Changes A and B.
fetch_dots
        tsta
        beq @none
        pshs cc,a,b,x,y,u
        jsr halt_sub
        leau ,y
        jsr begin_message
        lda #CMD_GGBLK1
        sta ,y+
        ldb #RECTANGLE_SIZE
        jsr copy_bytes
        clra                    ; A counts the colours that are listed, and B those that are tried
@colour lsr 1,s
        bcc @unwanted
        inca
        stb a,y
@unwanted
        incb
        cmpb #8
        bne @colour
        sta ,y
        jsr release_sub
        jsr halt_sub
        ldu #SHARED+MSG_DATA+1
        ldy 7,s
        ldb 2,s
        jsr copy_bytes
        sty 7,s
        jsr dismiss_sub
        puls cc,a,b,x,y,u,pc
@none   clr ,u+
        decb
        bne @none
        rts
