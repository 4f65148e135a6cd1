; PAINT. A dot is open if its colour is neither a border's nor the paint's. Seeds are bytes with open dots that the paint
; has reached from above or below. Each is grown along its row, and the rows on both sides are searched for more.
;
; Seeds wait in a ring: the work buffer, and then the bytes of each plane that are not shown. One that finds no room there
; is handed to paint_walk.s, which is slow but needs no memory.
        setdp WORK_PAGE

PAINT_COLOUR    equ DATA+4
PAINT_BORDERS   equ DATA+5
SEED_SIZE       equ 3           ; row, column, dots
SEEDS           equ BUFFER
SEEDS_END       equ SEEDS+(BUFFER_END-BUFFER)/SEED_SIZE*SEED_SIZE
SEEDS_MIDDLE    equ (SEEDS+SEEDS_END)/2

oldest_seed     equ LOCALS
free_seed       equ LOCALS+2
blocked_planes  equ LOCALS+4
paint_row       equ LOCALS+5
paint_column    equ LOCALS+6
seed_column     equ LOCALS+7
seed_dots       equ LOCALS+8
run_dots        equ LOCALS+9    ; what has just been painted: these dots in each of so many bytes
run_bytes       equ LOCALS+10
joined_above    equ LOCALS+11   ; bit 7: the dot before this byte in that row is open and will be reached
joined_below    equ LOCALS+12
search_row      equ LOCALS+13
search_column   equ LOCALS+14
search_left     equ LOCALS+15
is_joined       equ LOCALS+16
open_dots       equ LOCALS+17
same_limit      equ LOCALS+18
walk_dots       equ LOCALS+20
PAINT_LOCALS    equ LOCALS+21

do_paint
        jsr check_point
        ldb PAINT_BORDERS
        cmpb #COLOURS
        bhi bad_parameter
        ldx #PAINT_BORDERS+1
        jsr list_colours
        bsr find_blocked_planes
        ora PAINT_COLOUR        ; the colour that painted dots will read as
        jsr list_colour
        jsr make_test
        com ,u                  ; the open dots are the others
        lda PAINT_COLOUR
        clrb
        jsr set_pen
        ldx #SEEDS
        stx oldest_seed
        stx free_seed
        ldx DATA
        clrb
        jsr dot_at
        stb seed_dots
        tfr x,d
        lda DATA+3
        std paint_row
@seed   bsr grow_seed
        tst CANCELLED
        bne @done
        jsr take_seed
        bne @seed
@done   rts

; A = blocked_planes: those that $FD37 keeps from this processor, which read as all set. Changes B and X.
find_blocked_planes
        lda VRAM_ACCESS
        clra
        ldx #3*PLANE-1
@plane  lsla
        ldb ,x
        com ,x
        cmpb ,x
        bne @restore
        inca
@restore
        stb ,x
        leax -PLANE,x
        cmpx #-1
        bne @plane
        sta blocked_planes
        sta VRAM_ACCESS
        rts

; A = the open dots of byte X. Changes B and U.
find_open
        ldu #colour_test
        lda VRAM_ACCESS
        jsr test_dots
        sta VRAM_ACCESS
        rts

; Spreads dots B sideways through dots A. B = the result, and open_dots = A. Changes A.
spread  sta open_dots
        andb open_dots
        beq @done
        inca
        beq @all
@again  stb count
        tfr b,a
        lsla
        lsrb
        stb temporary
        ora temporary
        ora count
        anda open_dots
        tfr a,b
        cmpb count
        bne @again
@done   tstb
        rts
@all    ldb #$FF
        rts

; Paints what seed_dots at paint_row, paint_column reach along their row. It finds the left end, and works rightwards.
grow_seed
        lda paint_row
        ldb #LINE_BYTES
        mul
        tfr d,x
        ldb paint_column
        stb seed_column
        abx
        bsr find_open
        ldb seed_dots
        bsr spread
        beq @done
@left   bpl @start
        tst paint_column
        beq @start
        pshs b
        leax -1,x
        bsr find_open
        ldb #1
        bsr spread
        beq @wall
        leas 1,s
        dec paint_column
        cmpb #$FF
        bne @start
        tstb
        bra @left
@wall   leax 1,x
        puls b
@start  clr joined_above
        clr joined_below

@run    stb run_dots
        incb
        beq @whole
        decb
        lda VRAM_ACCESS
        jsr plot
        ldb #1
        bra @painted
@whole  jsr count_open
        lda VRAM_ACCESS
        jsr plot_bytes
@painted
        sta VRAM_ACCESS
        stb run_bytes
        lda paint_row
        beq @below
        deca
        ldb joined_above
        leax -LINE_BYTES,x
        bsr search
        leax LINE_BYTES,x
        stb joined_above
@below  lda paint_row
        inca
        cmpa #SCREEN_HEIGHT
        beq @right
        ldb joined_below
        leax LINE_BYTES,x
        bsr search
        leax -LINE_BYTES,x
        stb joined_below
@right  lsr run_dots
        bcc @done
        ldb run_bytes
        abx
        addb paint_column
        stb paint_column
        cmpb #LINE_BYTES
        beq @done
        jsr find_open
        ldb paint_column
        cmpb seed_column
        bne @edge
        ldb seed_dots
        bra @spread
@edge   clrb
@spread orb #$80
        jsr spread
        bne @run
@done   rts

; Leaves seeds for the open dots of row A, from byte X, that touch the run. B = joined_above or joined_below, and returns
; as its new value. Dots that another seed will grow into need none of their own. Keeps X.
search  pshs x
        sta search_row
        stb is_joined
        lda paint_column
        sta search_column
        lda run_bytes
        sta search_left
@byte   jsr find_open
        anda run_dots
        pshs a
        beq @passed
        ldb is_joined
        andb #$80
        beq @new
        jsr spread
@new    eorb ,s
        beq @passed
        bsr leave_seed
@passed puls a
        ldb #1
        cmpb search_left
        beq @step
        inca
        cmpa #1
        deca
        bcs @same               ; all open
        bne @step
@same   ldb search_left
        bsr count_same
@step   rora
        rora
        sta is_joined
        abx
        pshs b
        addb search_column
        stb search_column
        ldb search_left
        subb ,s+
        stb search_left
        bne @byte
        ldb is_joined
        puls x,pc

; B = how many bytes from X, which is one, are wholly open in this row. Changes A, Y and U.
count_open
        pshs x
        ldb #LINE_BYTES
        subb paint_column
        stb search_left
@same   bsr count_same
        abx
        negb
        addb search_left
        stb search_left
        beq @done
        jsr find_open
        ldb search_left
        inca
        beq @same
@done   tfr x,d
        subb 1,s
        puls x,pc

; B = how many of the B bytes from X are like the first in all planes, or a few less, but at least 1. Changes Y and U.
count_same
        pshs a,x
        andb #$FE
        beq @one
        lda VRAM_ACCESS
        lda ,x
        cmpa 1,x
        bne @count
        leau b,x
        stu same_limit
        lda GREEN,x
        tfr a,b
        tfr d,u
        lda RED,x
        tfr a,b
        tfr d,y
        lda ,x
        ldb ,x
@pair   cmpd ,x
        bne @count
        cmpy RED,x
        bne @count
        cmpu GREEN,x
        bne @count
        leax 2,x
        cmpx same_limit
        bne @pair
@count  sta VRAM_ACCESS
        tfr x,d
        subb 2,s
        bne @done
@one    incb
@done   puls a,x,pc

; Leaves a seed with dots B at search_row, search_column. Keeps X.
leave_seed
        ldy free_seed
        lda VRAM_ACCESS
        lda search_row
        sta ,y
        lda search_column
        std 1,y
        sta VRAM_ACCESS
        stb walk_dots
        bsr next_seed
        cmpy oldest_seed
        beq walk_seed
        sty free_seed
        rts

; Takes the oldest seed to paint_row, paint_column and seed_dots. Z=1 if there is none. Changes all.
take_seed
        ldy oldest_seed
        cmpy free_seed
        beq @done
        lda VRAM_ACCESS
        ldd ,y
        std paint_row
        lda 2,y
        sta seed_dots
        clra                    ; a program that scrolls by itself would bring it into view
        sta ,y
        sta 1,y
        sta 2,y
        sta VRAM_ACCESS
        bsr next_seed
        sty oldest_seed
        cmpy #SEEDS_MIDDLE
        blo @taken
; While there are few, they are moved back so as to stay out of the planes.
        ldd free_seed
        subd oldest_seed
        bcs @taken
        leax ,y
        ldu #SEEDS
        stu oldest_seed
        tstb
        beq @moved
        jsr copy_bytes
@moved  stu free_seed
@taken  andcc #$FF^ZERO
@done   rts

; Moves Y to the next place in the ring. Changes D.
next_seed
        leay SEED_SIZE,y
        cmpy #SEEDS_END
        bne @in_plane
        ldy #0
@in_plane
        tfr y,d
        anda #(PLANE-1)>>8
        cmpd #0
        bne @done
        ldb blocked_planes
        pshs b
        ldd #0
@plane  cmpa #3*PLANE>>8
        beq @buffer
        lsr ,s
        bcs @skip
        std temporary
        cmpy temporary
        bls @found
@skip   adda #PLANE>>8
        bra @plane
@buffer ldd #SEEDS-SHOWN_BYTES
@found  addd #SHOWN_BYTES
        tfr d,y
        leas 1,s
@done   rts
