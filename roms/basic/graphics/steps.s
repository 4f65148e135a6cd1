; Moving the hi-res cursor by one dot, wrapping at every edge of the screen.
; All keep X. Steps across take and return the byte column in Y; steps up and down keep Y.

; Steps left if N is set, else right.
STEP_ACROSS:
        bpl STEP_RIGHT

STEP_LEFT:
        hot
        lda hires_mask
        lsr a
        bcs previous_byte
        adc #$40                        ; moves the shifted bit 7 back up
set_mask:
        sta hires_mask
        rts
        endhot
previous_byte:
        lda #RIGHTMOST_DOT
        dey
        bpl enter_column
        ldy #TEXT_COLUMNS-1
enter_column:
        sty hires_column
        sta hires_mask
        lda running_colour

; Inverts the dots of running_colour if A is one of the four colours that light every other dot, as a byte of seven
; dots puts them in the other phase in the next column. Out: A = the new colour, or doubled. Keeps X and Y.
FLIP_COLOUR:
        hot
        asl a
        cmp #$C0                        ; N is set just when the two top dots differ
        bpl return
        lda #DOT_BITS
        eor running_colour
        sta running_colour
        rts

STEP_RIGHT:
        lda hires_mask
        asl a
        adc #$7F                        ; with the carry, puts bit 7 back, unless the dot has arrived there
        bmi set_mask
        endhot
        lda #LEFTMOST_DOT
        iny
        cpy #TEXT_COLUMNS
        bne enter_column
        ldy #0
        always beq enter_column

; One dot of a shape: marks the cursor if the current move marks, then steps in the move's rotated direction, or a
; quarter turn further clockwise if C is set. DRAW collides where it changes nothing, XDRAW where it turns a dot on.
mark_and_step:
        hot
        lda shape_moves
        and #MOVE_MARKS
        beq @step
        lda shape_inverts
        bne @change
        lda running_colour
        eor (graphics_row),y
@change:
        and hires_mask
        beq @collide
        eor (graphics_row),y
        sta (graphics_row),y
        and shape_inverts
        and hires_mask
        beq @step
@collide:
        inc collisions
@step:
        lda shape_moves
        adc shape_quadrant              ; modulo 4: up, right, down, left
        and #3
        cmp #2
        ror a
        bcs STEP_ACROSS

; Steps down if N is set, else up.
STEP_VERTICAL:
        bmi STEP_DOWN

; Seven steps in eight stay within a text row and change only the scan line. Out: A = the row's high byte.
STEP_UP:
        lda graphics_row+1
        bit scan_line_field
        beq previous_text_row
        sec
        sbc #SCAN_LINE
set_row_high:
        sta graphics_row+1
        rts
        endhot

previous_text_row:
        ora #SCAN_LINE_FIELD
        pha
        jsr cursor_text_row
        adc #TEXT_ROWS-1
        always bcc enter_text_row

STEP_DOWN:
        hot
        lda #SCAN_LINE
        clc
        adc graphics_row+1
        bit scan_line_field
        bne set_row_high
        endhot
        sbc #HIRES_PAGE_SIZE-1          ; undoes the scan line's carry into the page
        pha
        jsr cursor_text_row
        adc #1

; Ends a step in text row A mod 24, with the page and scan line that are on the stack.
enter_text_row:
        cmp #TEXT_ROWS
        bcc @on_screen
        sbc #TEXT_ROWS
@on_screen:
        jsr MON_GBASCALC
        pla
        eor graphics_row+1
        and #<~TEXT_ROW_FIELD
        eor graphics_row+1
        sta graphics_row+1
        rts

scan_line_field:
        .byte SCAN_LINE_FIELD
