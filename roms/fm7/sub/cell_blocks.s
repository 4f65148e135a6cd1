; Rectangles of cells: reading them and writing them, row by row.
        setdp WORK_PAGE

block_x         equ LOCALS      ; the next cell
block_y         equ LOCALS+1
block_left      equ LOCALS+2
block_right     equ LOCALS+3
block_bottom    equ LOCALS+4
block_attribute equ LOCALS+5
has_pairs       equ LOCALS+6    ; each code has its attribute before it
wants_code      equ LOCALS+7    ; a pair is half done

; Takes the rectangle at X, whose corners may come in either order, and moves X past it. A = has_pairs. Changes D.
start_cells
        sta has_pairs
        clr wants_code
        lda ,x
        ldb 2,x
        bsr @order
        cmpb COLUMNS
        bhs bad_cell
        std block_left
        sta block_x
        lda 1,x
        ldb 3,x
        bsr @order
        cmpb usable_rows
        bhs bad_cell
        sta block_y
        stb block_bottom
        leax 4,x
        rts
@order  pshs b
        cmpa ,s+
        bls @done
        exg a,b
@done   rts

bad_cell
        lda #BAD_CELL
        jmp finish

; X = the block's next cell, and D = its place. C=1 if there are no more.
next_block_cell
        ldb block_bottom
        cmpb block_y
        blo @done
        ldd block_x
        inc block_x
        cmpa block_right
        blo @cell
        ldx block_left
        stx block_x
        stb block_y
        inc block_y
@cell   jsr cell_at
        andcc #$FF^CARRY
@done   rts

; GCBLK1 gives codes, and GCBLK2 attributes and codes.
do_gcblk1
        clra
        bra get_cells
do_gcblk2
        lda #1
get_cells
        bsr start_cells
more_cells
        ldu #DATA+1
@cell   bsr next_block_cell
        bcs @count
        tst has_pairs
        beq @code
        lda ATTRIBUTES,x
        sta ,u+
@code   lda ,x
        sta ,u+
        cmpu #MAILBOX_END
        blo @cell
        ldb block_bottom
        cmpb block_y
        blo @count
        ldx #more_cells
        jsr offer_more
@count  tfr u,d
        subb #(DATA+1)&$FF
        stb DATA
        rts

; PCBLK1 takes codes for one attribute, and PCBLK2 attributes and codes.
do_pcblk1
        clra
        bra put_cells
do_pcblk2
        lda #1
put_cells
        bsr start_cells
        lda ,x+
        sta block_attribute
take_cells
        jsr counted_bytes
        beq @done
        leau ,x
        pshs b
@byte   lda ,u+
        tst has_pairs
        beq @code
        com wants_code
        beq @code
        sta block_attribute
        bra @next
@code   bsr next_block_cell
        bcs @next
        pshs d
        lda -1,u
        ldb block_attribute
        bsr fill_cell
        tst has_pairs
        beq @draw
        stb ATTRIBUTES,x
@draw   puls d
        jsr draw_cell
@next   dec ,s
        bne @byte
        leas 1,s
        tst has_pairs
        beq @done
        ldx #scroll_end         ; whatever the attributes say, each area starts with a field
@area   pshs x
        jsr use_area
        jsr mark_area
        puls x
        leax -1,x
        cmpx #area_bounds
        bhs @area
@done   ldx #take_cells
        jmp expect_more

; Gives cell X code A and attribute B. A field that starts there still does. Changes A.
fill_cell
        sta ,x
        lda ATTRIBUTES,x
        anda #FIELD_MARK
        pshs b
        ora ,s+
        sta ATTRIBUTES,x
        rts
