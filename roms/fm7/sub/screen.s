; The screen's three areas: setting them up, clearing and scrolling.
        setdp WORK_PAGE

PF_ROWS         equ 2
COPIED_AT_ONCE  equ 40          ; a row's cells and a row's dots are both multiples of this

; INIT's parameters.
NEW_BACKGROUND  equ 0
NEW_COLUMNS     equ 1
NEW_ROWS        equ 2
NEW_TOP         equ 3
NEW_SCROLLED    equ 4
NEW_PF_KEYS     equ 5
NEW_CLEARS      equ 6
NEW_GREEN       equ 7

first_screen
        fcb 0,80,25,0,25,0,1,0

; Sets the screen up as at power-on. Changes all.
default_screen
        ldx #first_screen

; INIT. A screen of another size is cleared unasked, since its cells would not match its dots.
do_init ldd NEW_COLUMNS,x
        cmpa #80
        beq @rows
        cmpa #40
        bne @refuse
@rows   lda #8
        cmpb #25
        beq @usable
        lda #10
        cmpb #20
        bne @refuse
@usable tst NEW_PF_KEYS,x
        beq @top
        subb #PF_ROWS
@top    cmpb NEW_TOP,x
        bls @refuse
        sta cell_height
        stb usable_rows
        ldd NEW_TOP,x
        addb NEW_TOP,x
        bcs @refuse
        cmpb usable_rows
        bls @accept
@refuse bsr default_screen
        bra bad_screen

@accept std scroll_top
        clr area_bounds
        clr order
        lda cell_height
        ldb #LINE_BYTES
        mul
        std ROW_BYTES
        lda NEW_BACKGROUND,x
        anda #COLOUR_BITS
        sta background
        lda NEW_PF_KEYS,x
        sta shows_pf_keys
        lda NEW_GREEN,x
        sta is_green
        ldu NEW_COLUMNS,x
        ldy COLUMNS
        stu COLUMNS
        lda NEW_CLEARS,x
        pshs a
        clra
        ldb usable_rows
        jsr cell_at
        stx cells_end
        puls a
        cmpy COLUMNS
        bne clear_screen
        tsta
        bne clear_screen
        ldy #open_area
        bra visit_areas

bad_screen
        lda #BAD_SCREEN
        jmp finish

; ERASE2: sets the colour of text, and goes on as ERASE.
do_erase2
        lda 2,x
        anda #REVERSE|COLOUR_BITS
        sta attribute

; ERASE: clears one area, or the whole screen to a new background.
do_erase
        ldd ,x
        tsta
        beq @all
        cmpa #3
        bhi bad_screen
        ldx #erased_areas-1
        ldb a,x
        ldx #area_bounds
        abx
        bsr use_area
        bra clear_area
@all    andb #COLOUR_BITS
        stb background

clear_screen
        ldx #CODES
        stx changed_to
        stx changed_from
        ldy #clear_area

; Calls Y for each area, the scroll area last so that it keeps the cursor, and draws the PF keys. Changes all.
visit_areas
        ldx #scroll_end
        bsr @visit
        ldx #area_bounds
        bsr @visit
        ldx #scroll_top
        bsr @visit
        ldb usable_rows
@pf_row cmpb ROWS
        bhs show_pf_keys
        jsr clear_cells
        incb
        bra @pf_row
@visit  pshs y
        bsr use_area
        jsr ,y
        puls y,pc

; Where ERASE's areas 1 to 3 are in area_bounds.
erased_areas
        fcb 1,0,2

; Takes in hand the area that holds the cursor. Changes D and X.
find_area
        ldb cursor_y
        ldx #area_bounds
        cmpb scroll_top
        blo use_area
        ldx #scroll_top
        cmpb scroll_end
        blo use_area
        ldx #scroll_end

; Takes in hand the area whose bounds are at X. Changes D and X.
use_area
        clr area_scrolls
        cmpx #scroll_top
        bne @bounds
        inc area_scrolls
@bounds ldd ,x
        std area_top
        clra
        jsr cell_at
        stx area_limit
        ldb area_top
        jsr cell_at
        stx area_first
        rts

; Clears the area in hand, and goes on as open_area. Changes all.
clear_area
        ldb area_top
@row    cmpb area_end
        bhs open_area
        bsr clear_row
        incb
        bra @row

; Starts a field at the top of the area in hand, and puts the cursor there, if the area has any rows. Changes D and X.
open_area
        ldb area_top
        cmpb area_end
        bhs @done
        clra
        jsr set_cursor
        bra mark_area
@done   rts

; The same, but leaves the cursor.
mark_area
        ldx area_first
        lda ATTRIBUTES,x
        ora #FIELD_MARK
        sta ATTRIBUTES,x
        rts

; Empties the cells of row B, and paints its dots as an empty cell's. Keeps B.
clear_row
        bsr clear_cells
        pshs b
        lda attribute
        jsr choose_inks
        clra
        ldb ,s
        incb
        jsr dots_at
        lda VRAM_ACCESS
@plane  pshs x
        leau ,x
        lda cell_height
        ldb #LINE_BYTES
        mul
        tfr d,x
        clra
        lsr paper
        sbca #0
        bsr fill_down
        puls x
        leax PLANE,x
        cmpx #3*PLANE
        blo @plane
        sta VRAM_ACCESS
        puls b,pc

; Empties the cells of row B, and gives them the present attribute. Keeps B.
clear_cells
        pshs b
        lda COLUMNS
        jsr cell_at
        leau ,x
        leax ATTRIBUTES,x
        pshs x
        clra
        bsr @fill
        puls u
        lda attribute
        bsr @fill
        puls b,pc
@fill   ldx #0
        ldb COLUMNS
        abx

; Stores A in the X bytes below U. Changes B, X, Y and U.
fill_down
        tfr a,b
        tfr d,y
        bra @test
@sixteen
        pshu d,y
        pshu d,y
        pshu d,y
        pshu d,y
        leax -16,x
@test   cmpx #16
        bhs @sixteen
        bra @rest
@four   pshu d,y
        leax -4,x
@rest   cmpx #4
        bhs @four
        leax ,x
        beq @done
@one    sta ,-u
        leax -1,x
        bne @one
@done   rts

; Moves the area in hand up a row. If it is the whole screen, the hardware moves the dots. Changes all.
scroll  ldd changed_from
        subb COLUMNS
        sbca #0
        cmpd #CODES
        blo @cells
        std changed_from
        bra @moved
@cells  ldd #CODES
        std changed_from
@moved  ldb area_end
        subb area_top
        decb
        beq @last
        pshs b
        ldu area_first
        bsr shift_cells
        ldu area_first
        leau ATTRIBUTES,u
        ldb ,s
        bsr shift_cells
        puls b
        incb
        cmpb ROWS
        beq @hardware

        decb
        lda cell_height
        mul
        pshs b                  ; the lines to move
        clra
        ldb area_top
        jsr dots_at
        lda VRAM_ACCESS
@plane  pshs x
        leay ,x
        lda cell_height
        ldb #LINE_BYTES
        mul
        leau d,x
        ldb 2,s
        bsr copy_blocks
        ldb 2,s
        bsr copy_blocks
        puls x
        leax PLANE,x
        cmpx #3*PLANE
        blo @plane
        sta VRAM_ACCESS
        leas 1,s
        bra @last

@hardware
        ldd SCROLL_OFFSET
        addd ROW_BYTES
        anda #(PLANE-1)>>8
        std SCROLL_OFFSET
        std VRAM_OFFSET
@last   ldb area_end
        decb
        jsr clear_row
        jmp mark_area

; Fills B rows of codes or attributes at U, each from the row after it. Changes all.
shift_cells
        leay ,u
        lda COLUMNS
        leau a,u
        cmpa #COPIED_AT_ONCE
        beq copy_blocks
        lslb

; Copies B blocks of COPIED_AT_ONCE bytes from U to Y, and moves both on. Changes D and X.
copy_blocks
        stb count
@block
        rept COPIED_AT_ONCE/4,group
        pulu d,x
        std 4*group,y
        stx 4*group+2,y
        endr
        leay COPIED_AT_ONCE,y
        dec count
        bne @block
        rts
