; SYMBOL: text of any size at any dot, turned by quarters. Each run of dots in a glyph's line becomes a rectangle.
        setdp WORK_PAGE

SYMBOL_FUNCTION equ DATA+1
SYMBOL_ANGLE    equ DATA+2
SYMBOL_WIDTH    equ DATA+3
SYMBOL_HEIGHT   equ DATA+4
SYMBOL_X        equ DATA+5
SYMBOL_Y        equ DATA+7
SYMBOL_COUNT    equ DATA+9
FARTHEST        equ $4000       ; nothing is on the screen that is this far along the text, and sums do not yet overflow

glyph_flip      equ LOCALS
glyph_along     equ LOCALS+1    ; distances from the text's first dot, before it is turned
line_down       equ LOCALS+3
run_start       equ LOCALS+5
run_end         equ LOCALS+7
glyph_dots      equ LOCALS+9
glyph_lines     equ LOCALS+10
dot_width       equ LOCALS+11

do_symbol
        clr glyph_flip
        ldd ,x
        cmpb #PEN_NOT
        bne @pen
        com glyph_flip
        clrb
@pen    jsr set_pen
        ldd SYMBOL_WIDTH
        mul
        cmpd #0
        beq bad_parameter
        clra
        ldb SYMBOL_WIDTH
        std dot_width
        clrb
        std glyph_along
        ldd SYMBOL_X
        bsr @is_far
        bcs @done
        ldd SYMBOL_Y
        bsr @is_far
        bcs @done
        ldx #SYMBOL_COUNT
        jsr counted_bytes
        beq @done
@glyph  lda ,x+
        pshs b,x
        bsr draw_symbol
        lda SYMBOL_WIDTH
        ldb #8
        mul
        addd glyph_along
        std glyph_along
        puls b,x
        cmpa #FARTHEST>>8
        bhs @done
        decb
        bne @glyph
@done   rts
@is_far adda #FARTHEST>>9
        adda #256-(FARTHEST>>8)
        rts

; Draws the glyph of code A at glyph_along. Changes all.
draw_symbol
        jsr glyph_of
        ldd #GLYPH_LINES
        stb glyph_lines
        clrb
        std line_down
@line   lda ,u+
        eora glyph_flip
        beq @down
        pshs u
        sta glyph_dots
        ldd glyph_along
@gap    std run_start
        addd dot_width
        lsl glyph_dots
        bcc @gap
@run    tst glyph_dots
        bpl @fill
        lsl glyph_dots
        addd dot_width
        bra @run
@fill   std run_end
        bsr fill_run
        ldd run_end
        tst glyph_dots
        bne @gap
        puls u
@down   ldd line_down
        addb SYMBOL_HEIGHT
        adca #0
        std line_down
        dec glyph_lines
        bne @line
        rts

; Turns the run and fills it. Changes all.
fill_run
        ldx run_start
        ldu line_down
        bsr turn_point
        stx x1
        stu y1
        ldx run_end
        leax -1,x
        ldd line_down
        addb SYMBOL_HEIGHT
        adca #0
        tfr d,u
        leau -1,u
        bsr turn_point
        stx x2
        stu y2
        jmp fill_clipped

; X, U = the dot of the screen that is X along the text and U down it. Changes D.
turn_point
        lda SYMBOL_ANGLE
        anda #3
        beq @place
        sta count
@quarter
        stx temporary
        leax ,u
        clra
        clrb
        subd temporary
        tfr d,u
        dec count
        bne @quarter
@place  ldd SYMBOL_X
        leax d,x
        ldd SYMBOL_Y
        leau d,u
        rts
