; Draws the console's cells and its cursor. A cell's place is A = column, B = row.
        setdp WORK_PAGE

GLYPH_LINES     equ 8
NARROW_COLUMNS  equ 80
MONOCHROME_INK  equ 4
BLINK_TICKS     equ 20
RETURN_TICKS    equ 2           ; so that the cursor does not flicker after each character of a long output

; D = the cursor's place, and X = its cell.
cursor_cell
        ldd cursor_x
; X = the cell at place D.
cell_at pshs d
        lda COLUMNS
        mul
        addb ,s
        adca #CODES>>8
        tfr d,x
        puls d,pc

; D = the place of cell X.
place_of
        tfr x,d
        suba #CODES>>8
        clr ,-s
@row    inc ,s
        subb COLUMNS
        sbca #0
        bcc @row
        addb COLUMNS
        tfr b,a
        puls b
        decb
        rts

; X = the first byte of the blue plane at place D. Changes D.
dots_at pshs a
        lda cell_height
        mul
        lda #LINE_BYTES
        mul
        tfr d,x
        puls b
        abx
        lda COLUMNS
        cmpa #NARROW_COLUMNS
        beq @done
        abx
@done   rts

; Sets ink and paper for attribute A. Changes D.
choose_inks
        ldb background
        tst is_green
        beq @reverse
        anda #REVERSE
        ora #MONOCHROME_INK
        clrb
@reverse
        bita #REVERSE
        beq @store
        exg a,b
@store  std ink
        rts

; U = the glyph of code A. Changes D.
glyph_of
        ldb #GLYPH_LINES
        mul
        addd #FONT
        tfr d,u
        rts

; Draws cell X. Changes nothing.
redraw_cell
        pshs d
        bsr place_of
        bsr draw_cell
        puls d,pc

; The same, given its place in D.
draw_cell
        pshs d,u
        lda ATTRIBUTES,x
        bsr choose_inks
        lda ,x
        bsr glyph_of
        ldd ,s
        bsr draw_glyph
        puls d,u,pc

; Draws glyph U at place D, in ink and paper. Changes D and U.
draw_glyph
        pshs x,y
        bsr dots_at
        ldd ink
        pshs d
        eora paper
        sta ,s                  ; the planes in which the glyph shows, and the paper
        ldy #narrow_plane
        lda COLUMNS
        cmpa #NARROW_COLUMNS
        beq @planes
        bsr widen
        ldy #wide_plane
@planes pshs u
        lda VRAM_ACCESS
@plane  clra
        lsr 3,s
        sbca #0
        sta paper_dots
        ldu #no_dots
        lsr 2,s
        bcc @draw
        ldu ,s
@draw   jsr ,y
        leax PLANE,x
        cmpx #3*PLANE
        blo @plane
        sta VRAM_ACCESS
        leas 4,s
        puls x,y,pc

; Doubles each dot of glyph U. U = the result. Changes D and Y.
widen   pshs x
        ldx #doubled_dots
        ldy #wide_glyph
@line   lda ,u
        lsra
        lsra
        lsra
        lsra
        lda a,x
        ldb ,u+
        andb #$0F
        ldb b,x
        std ,y++
        cmpy #wide_glyph+2*GLYPH_LINES
        bne @line
        ldu #wide_glyph
        puls x,pc

doubled_dots
        fcb $00,$03,$0C,$0F,$30,$33,$3C,$3F,$C0,$C3,$CC,$CF,$F0,$F3,$FC,$FF

no_dots fill 0,2*GLYPH_LINES

; Each draws glyph U on one plane at X, flipped by paper_dots, and the lines below it of a tall cell. Changes D.
narrow_plane
        rept GLYPH_LINES/2,pair
        ldd 2*pair,u
        eora paper_dots
        eorb paper_dots
        sta 2*pair*LINE_BYTES,x
        stb (2*pair+1)*LINE_BYTES,x
        endr
        lda cell_height
        cmpa #GLYPH_LINES
        beq @done
        lda paper_dots
        sta GLYPH_LINES*LINE_BYTES,x
        sta (GLYPH_LINES+1)*LINE_BYTES,x
@done   rts

wide_plane
        rept GLYPH_LINES,line
        ldd 2*line,u
        eora paper_dots
        eorb paper_dots
        std line*LINE_BYTES,x
        endr
        lda cell_height
        cmpa #GLYPH_LINES
        beq @done
        lda paper_dots
        ldb paper_dots
        std GLYPH_LINES*LINE_BYTES,x
        std (GLYPH_LINES+1)*LINE_BYTES,x
@done   rts

; Takes the cursor off the screen for a moment. Changes nothing, not even a flag.
hide_cursor
        pshs cc,a
        lda #RETURN_TICKS
        sta blink_wait
        lda cursor_is_drawn
        beq @done
        bsr flip_cursor
@done   puls cc,a,pc

; Shows or hides the cursor, now that blink_wait has run out. Changes A.
blink   lda #BLINK_TICKS
        sta blink_wait
        lda console_flags
        anda #SHOWS_CURSOR
        bne flip_cursor
        rts

; Flips the cursor's cell between the text's colour and the background. It reads no cell and writes only dots, whatever
; a program has done to the RAM. Changes nothing.
flip_cursor
        pshs d,x,u
        com cursor_is_drawn
        lda attribute
        bsr choose_inks
        eora paper
        anda #COLOUR_BITS
        bne @place
        lda #COLOUR_BITS
@place  pshs a
        ldd cursor_x
        jsr dots_at
        cmpx #SHOWN_BYTES
        bhs @done
        lda VRAM_ACCESS
@plane  lsr ,s
        bcc @next
        leau ,x
        ldb cell_height
        lda COLUMNS
@line   cmpu #3*PLANE-1
        bhs @next
        com ,u
        cmpa #NARROW_COLUMNS
        beq @down
        com 1,u
@down   leau LINE_BYTES,u
        decb
        bne @line
@next   leax PLANE,x
        tst ,s
        bne @plane
        sta VRAM_ACCESS
@done   leas 1,s
        puls d,x,u,pc
