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
search_row      equ LOCALS+11
search_column   equ LOCALS+12
search_left     equ LOCALS+13
is_joined       equ LOCALS+14   ; bit 7: the dot before this byte is open, and a seed will reach it
open_dots       equ LOCALS+15
same_limit      equ LOCALS+16
new_dots        equ LOCALS+18
join_above      equ LOCALS+19   ; where the last search on that side ended: row, column and is_joined
join_below      equ LOCALS+22
stale_tries     equ LOCALS+25
reached_dots    equ LOCALS+26
PAINT_LOCALS    equ LOCALS+27
MOST_STALE_TRIES equ 16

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
        clr join_above+2
        clr join_below+2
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
@left   bpl @run
        tst paint_column
        beq @run
        pshs b
        leax -1,x
        bsr find_open
        ldb #1
        bsr spread
        beq @wall
        leas 1,s
        dec paint_column
        cmpb #$FF
        bne @run
        tstb
        bra @left
@wall   leax 1,x
        puls b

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
        ldu #join_above
        leax -LINE_BYTES,x
        bsr search
        leax LINE_BYTES,x
@below  lda paint_row
        inca
        cmpa #SCREEN_HEIGHT
        beq @right
        ldu #join_below
        leax LINE_BYTES,x
        bsr search
        leax -LINE_BYTES,x
@right  lsr run_dots
        bcc @ended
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
@ended  ldb seed_column         ; a walk may have cut the row short of the seed
        cmpb paint_column
        bls @done
        stb paint_column
        jmp grow_seed
@done   rts

; Leaves seeds for the open dots of row A, from byte X, that touch the run. Dots that another seed will grow into need none
; of their own, even if that was left by the search before. U = join_above or join_below. Keeps X.
search  pshs x,u
        ldb paint_column
        std search_row
        clr is_joined
        cmpd ,u
        bne @start
        lda 2,u
        sta is_joined
@start  lda run_bytes
        sta search_left
@byte   jsr find_open
        pshs a
        tsta
        beq @passed
        ldb is_joined
        andb #$80
        jsr spread
        stb reached_dots
        comb
        andb open_dots
        andb run_dots
        beq @reached
        stb new_dots
        lda open_dots
        jsr spread
        orb reached_dots
        stb reached_dots
        bsr leave_seed
@reached
        lda reached_dots
@passed rora
        rora
        sta is_joined
        puls a
        ldb search_left
        decb
        beq @one
        inca
        cmpa #1
        bhi @one                ; neither all open nor all closed
        incb
        bsr count_same
        bra @step
@one    ldb #1
@step   abx
        pshs b
        addb search_column
        stb search_column
        ldb search_left
        subb ,s+
        stb search_left
        bne @byte
        puls x,u
        ldd search_row
        std ,u
        lda is_joined
        sta 2,u
        rts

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

; Leaves a seed with new_dots at search_row, search_column. Keeps X.
leave_seed
        ldy free_seed
        bsr store_seed
        bsr next_seed
        cmpy oldest_seed
        beq @full
        sty free_seed
        rts

; Most seeds are painted over by others while they wait, and such a one can give way.
@full   pshs x
        lda #MOST_STALE_TRIES
        sta stale_tries
@seed   lda VRAM_ACCESS
        lda ,y
        ldb #LINE_BYTES
        mul
        addb 1,y
        adca #0
        tfr d,x
        ldb 2,y
        pshs b
        jsr find_open
        anda ,s+
        beq @reuse
        bsr next_seed
        cmpy free_seed
        beq @walk
        dec stale_tries
        bne @seed
@walk   puls x
        jmp walk_seed
@reuse  puls x
        bra store_seed

; Stores the new seed at Y. Changes D.
store_seed
        lda VRAM_ACCESS
        lda search_row
        sta ,y
        lda search_column
        ldb new_dots
        std 1,y
        sta VRAM_ACCESS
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
