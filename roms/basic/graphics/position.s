; From coordinates to the hi-res cursor and back.
; The cursor is graphics_row, hires_column (also in Y) and hires_mask; running_colour is the colour for that column.
; Machine-code callers keep their own data in the drawing scratch, so nothing here touches it.

; Puts the cursor and the last point at x in X (low) and Y (high), y in A, on hires_page.
; Out: Y = the byte column; X = the dot's place in its byte, less 7.
HPOSN:
        stx hires_x
        sty hires_x+1
        sta hires_y

; The same, leaving the last point alone.
HPOSN_CURSOR:
        pha
        lsr a
        lsr a
        lsr a
        jsr MON_GBASCALC
        pla
        asl a
        asl a
        eor graphics_row+1
        and #SCAN_LINE_FIELD
        eor graphics_row+1
        ora hires_page
        sta graphics_row+1

; Moves the cursor along its row to x in X (low) and Y (high). Results as for HPOSN.
HPOSN_X:
        txa

; The same with the low byte in A. Y counts sevens from -1, or from 35 for x of 256 = 36 * 7 + 4 and up.
; Any high byte but 0 counts as 1.
HPOSN_X_IN_A:
        dey
        cpy #<-1
        beq @count
        ldy #256 / DOTS_PER_BYTE - 1
        adc #256 .mod DOTS_PER_BYTE + 1 ; 1 too many, which the clear carry takes back
        hot
@count:
        iny
        sbc #DOTS_PER_BYTE
        bcs @count
        endhot
        sty hires_column
        tax
        lda dot_masks+DOTS_PER_BYTE-256,x
        sta hires_mask

; Sets running_colour to hires_colour as it is stored in byte column Y. Keeps X and Y.
COLOUR_FOR_COLUMN:
        tya
        lsr a
        lda hires_colour
        sta running_colour
        bcs FLIP_COLOUR
        rts

; Positions as HPOSN does, and plots.
HPLOT0:
        jsr HPOSN

; Copies the cursor's dot and bit 7 from running_colour to the screen. In: Y = the byte column. Keeps X and Y.
HPLOT_HERE:
        plot_dot
        rts

; Programs that draw for themselves read this table.
dot_masks:
        .byte $81, $82, $84, $88, $90, $A0, $C0

; Sets the last point from the cursor. Keeps Y.
; Of the text row, three bits are in address bits 9 to 7; the other two count in forties, so bits 4 and 3 hold them.
HFIND:
        lda graphics_row
        asl a
        lda graphics_row+1
        rol a
        eor graphics_row
        and #%00000111
        eor graphics_row
        asl a
        asl a
        asl a
        sta hires_y
        lda graphics_row+1
        and #SCAN_LINE_FIELD
        lsr a
        lsr a
        ora hires_y
        sta hires_y
        ldx #<-1
        lda hires_mask
@find_dot:
        inx
        lsr a
        bcc @find_dot
        stx hires_x
        lda hires_column                ; times 7, of which only the last addition can carry
        asl a
        adc hires_column
        asl a
        adc hires_x
        adc hires_column
        sta hires_x
        lda #0
        rol a
        sta hires_x+1
        rts
