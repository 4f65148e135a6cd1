; Points, lines and boxes, of dots or of characters.
;
; A line covers every dot that is crossed by the diagonal of its rectangle, from outer corner to outer corner. So it is the
; same from either end, and its steps overlap by a dot, except where the diagonal passes exactly through a dot's corner.
        setdp WORK_PAGE

MOST_POINTS     equ 20
MOST_CHAINED    equ 30
POINT_SIZE      equ 6
SHAPE_BOX       equ 1

; Of LINE and CLINE.
LINE_CORNERS    equ DATA+2
LINE_SHAPE      equ DATA+10

line_width      equ LOCALS
line_height     equ LOCALS+2
line_error      equ LOCALS+4    ; below 0 if the diagonal leaves this dot by its side, and 0 if by its corner
line_step       equ LOCALS+6    ; 1 down or -1 up
line_dot        equ LOCALS+7
gathered        equ LOCALS+8    ; the dots of this byte that are not yet drawn
items_left      equ LOCALS+9
line_routine    equ LOCALS+10

; POINT: each point has its own colour and function.
do_point
        ldb ,x+
        beq @done
        cmpb #MOST_POINTS
        bhi bad_point_count
        stb items_left
        stb count
@check  jsr check_point
        ldb 5,x
        cmpb #PEN_XOR
        bhi bad_function
        leax POINT_SIZE,x
        dec count
        bne @check
        ldu #DATA+1
@point  ldd 4,u
        jsr set_pen
        ldx ,u
        ldb 3,u
        jsr dot_at
        lda VRAM_ACCESS
        jsr plot
        sta VRAM_ACCESS
        leau POINT_SIZE,u
        dec items_left
        bne @point
@done   rts

bad_point_count
        lda #BAD_POINT_COUNT
        jmp finish

; CHAIN: joined lines. A joint is drawn by both of its lines.
do_chain
        ldd ,x++
        jsr set_pen
        ldb ,x+
        stb count
        subb #2
        cmpb #MOST_CHAINED-2
        bhi bad_point_count
        incb
        stb items_left
        pshs x
@check  jsr check_point
        leax 4,x
        dec count
        bne @check
        puls x
@line   jsr take_corners
        leax 4,x
        pshs x
        bsr draw_line
        puls x
        dec items_left
        bne @line
        rts

; LINE: a line, a box or a filled box.
do_line ldd ,x++
        jsr set_pen
        jsr check_corners
        ldu #draw_line
        lda LINE_SHAPE
        cmpa #SHAPE_BOX
        bhi fill_box

; Draws a line, or a box as four whole lines, with routine U.
draw_outline
        stu line_routine
        lda LINE_SHAPE
        beq @draw
        ldd y1
        std y2
        bsr @side
        ldd y2
        std y1
        bsr @side
        ldd x1
        std x2
        bsr @side
        ldd x2
        std x1
@draw   jmp [line_routine]
@side   bsr @draw
        ldx #LINE_CORNERS
        jmp take_corners

; Makes x1, y1 the left end, and sets the line's measures and rows_left. Changes D and X.
start_line
        ldd x2
        subd x1
        bpl @width
        ldx x1
        ldd x2
        std x1
        stx x2
        lda y1+1
        ldb y2+1
        sta y2+1
        stb y1+1
        bra start_line
@width  addd #1
        std line_width
        lda #1
        ldb y2+1
        subb y1+1
        bcc @height
        nega
        negb
@height sta line_step
        incb
        stb rows_left
        clra
        std line_height
        subd line_width
        std line_error
        rts

; Draws from x1, y1 to x2, y2. Changes all.
draw_line
        ldd y1
        cmpd y2
        beq fill_box
        ldd x1
        cmpd x2
        beq fill_box
        bsr start_line
        lda #LINE_BYTES
        ldb line_step
        mul
        stb line_step
        jsr first_dot
        stb line_dot
        clr gathered
        lda VRAM_ACCESS
@dot    lda gathered
        ora line_dot
        sta gathered
        ldd line_error
        bpl @row
@right  addd line_height
        std line_error
        lsr line_dot
        bcc @dot
        ror line_dot
        ldb gathered
        beq @byte
        jsr plot
        clr gathered
@byte   leax 1,x
        bra @dot
@row    ldb gathered
        jsr plot
        clr gathered
        dec rows_left
        beq @done
        ldb line_step
        leax b,x
        ldd line_error
        beq @corner
        subd line_width
        std line_error
        bra @dot
@corner subd line_width
        bra @right
@done   sta VRAM_ACCESS
        rts

; CLINE: the same shapes in the console's cells.
do_cline
        leax 2,x
        bsr @check
        bsr @check
        ldx #LINE_CORNERS
        jsr take_corners
        ldu #draw_cell_line
        lda LINE_SHAPE
        cmpa #SHAPE_BOX
        bls draw_outline
        jsr sort_corners
        ldb y2+1
        pshs b
@row    ldd y1
        std y2
        bsr draw_cell_line
        ldb y1+1
        inc y1+1
        cmpb ,s
        blo @row
        puls b,pc

@check  lda ,x
        ora 2,x
        bne bad_cell
        lda 1,x
        cmpa COLUMNS
        bhs bad_cell
        lda 3,x
        cmpa usable_rows
        bhs bad_cell
        leax 4,x
        rts

; Draws CLINE's character from cell x1, y1 to cell x2, y2. Changes all.
draw_cell_line
        jsr start_line
        lda x1+1
        ldb y1+1
        pshs d
@cell   ldd ,s
        jsr cell_at
        lda DATA+1
        ldb DATA
        andb #REVERSE|COLOUR_BITS
        jsr fill_cell
        ldd ,s
        jsr draw_cell
        ldd line_error
        bmi @right
        dec rows_left
        beq @done
        lda 1,s
        adda line_step
        sta 1,s
        ldd line_error
        beq @corner
        subd line_width
        bra @store
@corner subd line_width
@right  addd line_height
        inc ,s
@store  std line_error
        bra @cell
@done   puls d,pc
