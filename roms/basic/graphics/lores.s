; Lo-res graphics: GR, COLOR=, PLOT, HLIN, VLIN and SCRN(. The Monitor does the drawing.
; Any coordinate must be below 48 as it is read; a column is held to 40 only just before drawing.

; Reads "first,second".
; Out: lores_first; the second in X, hline_end and vline_end.
lores_pair:
        jsr lores_coordinate
        stx lores_first
        jsr COMBYTE

; Makes X, which must be below 48, the end of the next line. Keeps A, X and Y.
SET_LINE_END:
        jsr CHECK_LORES
        stx hline_end
        stx vline_end
        rts

; Reads "end,end AT place".
; Out: the lower end in lores_first, the higher in hline_end and vline_end; X = the place.
lores_line:
        jsr lores_pair
        cpx lores_first
        bcs @ordered
        lda lores_first
        stx lores_first
        tax
        jsr SET_LINE_END
@ordered:
        lda #TOKEN_AT
        jsr SYNCHR

; Reads one coordinate into X.
lores_coordinate:
        jsr GETBYT

; Raises ILLEGAL QUANTITY unless X is below 48. Keeps A, X and Y.
CHECK_LORES:
        cpx #LORES_ROWS
        bcc return
bad_lores:
        jmp IQERR

; HLIN left,right AT row
HLIN:
        jsr lores_line

; Draws row X from column lores_first to column hline_end. Keeps X.
HLIN_ROW:
        txa
        ldy hline_end
        cpy #TEXT_COLUMNS
        bcs bad_lores
        ldy lores_first
        jmp MON_HLINE

; VLIN top,bottom AT column
VLIN:
        jsr lores_line
        txa
        tay
        lda lores_first
        always bcc draw_column

; PLOT column,row: a vertical line that starts where it ends.
PLOT:
        jsr lores_pair
        txa
        ldy lores_first

; Draws column Y from row A to row vline_end.
draw_column:
        cpy #TEXT_COLUMNS
        bcs bad_lores
        jmp MON_VLINE

; COLOR=colour
COLOR:
        jsr GETBYT

; Makes the low four bits of X the colour. Keeps X and Y.
COLOR_X:
        txa
        jmp MON_SETCOL

; SCRN(column,row), from just after the token. Out: the block's colour in FAC.
SCRN:
        jsr lores_pair
        txa
        ldy lores_first
        jsr MON_SCRN
        tay
        jsr SNGFLT
        jmp CHKCLS

; GR: shows and clears lo-res graphics above four rows of text. Keeps X.
GR:
        sta SHOW_LORES
        jmp MON_SETGR
