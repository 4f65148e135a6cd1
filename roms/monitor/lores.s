; Lo-res graphics. A byte of the text page holds two blocks: the even row in its low nibble, the odd row in its high.

        hot
; Plot the block at row A, column Y in the current colour. Sets graphics_row and plot_mask; C = 0. Keeps X, Y.
PLOT:
        lsr a
        php
        jsr GBASCALC
        plp

; As PLOT1, but first choose the upper block of the byte if C = 0, the lower if C = 1. Returns C = 0.
PLOT_HALF:
        lda #$0F
        bcc @chosen
        sbc #$1F                ; gives $F0 and borrows
@chosen:
        sta plot_mask

; Plot column Y of the row that PLOT last chose. Changes A.
PLOT1:
        lda lores_colour
        eor (graphics_row),y
        and plot_mask
        eor (graphics_row),y
        sta (graphics_row),y
        rts

; Draw row A from column Y to hline_end, at least one block. Y ends at the last column; C = 1. Keeps X.
HLINE:
        jsr PLOT
        dey
@block:
        iny
        jsr PLOT1
        cpy hline_end
        bcc @block
        rts

vline_next:
        adc #1

; Draw column Y from row A to vline_end, at least one block. A ends at the last row; C = 1. Keeps X, Y.
VLINE:
        pha
        jsr PLOT
        pla
        cmp vline_end
        bcc vline_next
        rts
        endhot

; Black out all 48 rows. The colour becomes 0 and Y = $FF. Keeps X.
CLRSCR:
        ldy #2 * SCREEN_ROWS - 1
        always bne CLEAR_ROWS

; The same for the 40 rows above mixed mode's text.
CLRTOP:
        ldy #2 * MIXED_TEXT_ROW - 1

; The same for rows 0 to Y.
CLEAR_ROWS:
        sty vline_end
        ldy #SCREEN_COLUMNS - 1
@column:
        lda #0
        sta lores_colour
        jsr VLINE
        dey
        bpl @column
        rts

; Put the address of text row A in graphics_row. A = its low byte; C = 0. Keeps X, Y.
; The method is that of BASCALC, repeated here because both are called for every block or row.
        hot
GBASCALC:
        pha
        and #%00111
        ora #>(2 * TEXT_PAGE)
        sta graphics_row + 1
        pla
        and #%11000
        sta graphics_row
        asl a
        asl a
        ora graphics_row
        asl a
        lsr graphics_row + 1
        ror a
        sta graphics_row
        rts
        endhot

; Step the colour on by 3, as SETCOL.
NXTCOL:
        lda lores_colour
        clc
        adc #3

; Choose colour A, of which the low nibble counts. A = lores_colour = the colour in both nibbles. Keeps X, Y.
SETCOL:
        and #$0F

; The same for an A that is already below 16.
SETCOL_UNMASKED:
        sta lores_colour
        asl a
        asl a
        asl a
        asl a
        ora lores_colour
        sta lores_colour
        rts

; A = the colour of the block at row A, column Y. Sets graphics_row. Keeps X, Y.
SCRN:
        lsr a

; The same for text row A: its upper block if C = 0, its lower if C = 1.
SCRN_HALF:
        php
        jsr GBASCALC
        plp
        lda (graphics_row),y

; A = its own high nibble if C = 1, else its low nibble. N and Z follow A. Keeps X, Y.
        hot
SCRN2:
        bcc low_nibble

; A = its own high nibble. N and Z follow A. Keeps X, Y.
HIGH_NIBBLE:
        lsr a
        lsr a
        lsr a
        lsr a
low_nibble:
        and #$0F
        rts
        endhot
