; Sizes of the screens, and how lines and shapes share the drawing scratch.

TEXT_ROWS       = 24
TEXT_COLUMNS    = 40    ; also the blocks in a lo-res row and the bytes in a hi-res row
LORES_ROWS      = 48
HIRES_WIDTH     = 280
HIRES_HEIGHT    = 192
HIRES_COLOURS   = 8
DOTS_PER_BYTE   = 7

; The address of hi-res row y is the address of text row y div 8 with two fields of its high byte replaced.
HIRES_PAGE1     = $20
HIRES_PAGE2     = $40
HIRES_PAGE_SIZE = $20
SCAN_LINE_FIELD = $1C   ; y mod 8
SCAN_LINE       = $04   ; one step in that field
ODD_TEXT_ROW    = $80   ; in the low byte, whose other bits are 0, 40 or 80 for each third of the screen

; A dot mask has one of the seven dot bits set, and bit 7, which chooses the byte's pair of colours.
DOT_BITS        = $7F
LEFTMOST_DOT    = $81
RIGHTMOST_DOT   = $C0

; A shape's move.
MOVE_DIRECTION  = $03   ; up, right, down, left
MOVE_MARKS      = $04

line_dx         = line_work     ; two bytes
line_dy         = line_work + 2
line_balance    = line_work + 3 ; two bytes, signed: the next step is vertical while it is negative
line_way        = line_work + 5 ; bit 7: down; bit 6: left

shape_rates     = line_work     ; along the move, less 1, and across it, in 256ths of a dot
shape_sums      = line_work + 2 ; the fractions of a dot gathered along and across
shape_style     = line_work + 4 ; the rotation's whole quarter turns, and SHAPE_INVERTS
shape_moves     = line_work + 5 ; what is left of the current byte
SHAPE_INVERTS   = $80

; Copies the cursor's dot and bit 7 from running_colour to the screen. In: Y = the byte column. Changes A.
.macro plot_dot
        lda (graphics_row),y
        eor running_colour
        and hires_mask
        eor (graphics_row),y
        sta (graphics_row),y
.endmacro
