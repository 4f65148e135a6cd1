; Rectangles of dots as streams of bits. Rows follow one another without padding, and each plane starts on a new byte.
; The work is done a piece at a time: as much of one row as one message holds.
        setdp WORK_PAGE

BLOCK_COLOUR    equ DATA+8
BLOCK_FUNCTION  equ DATA+9
BLOCK_COUNT     equ DATA+10
ROW_BUFFER      equ BUFFER      ; a piece, lined up with the screen's bytes
STREAM          equ BUFFER+128  ; the message's bits, if they cannot be used where they are

piece_routine   equ LOCALS
planes_left     equ LOCALS+2
plane_start     equ LOCALS+3    ; the first byte of the rectangle in this plane
row_start       equ LOCALS+5
row_bits        equ LOCALS+7
row_done        equ LOCALS+9    ; bits
block_rows      equ LOCALS+11
stream_place    equ LOCALS+12   ; bits
stream_limit    equ LOCALS+14
piece_bits      equ LOCALS+16
piece_phase     equ LOCALS+18   ; of its first dot in its first byte
piece_bytes     equ LOCALS+19
shift_factor    equ LOCALS+20
shift_carry     equ LOCALS+21
stream_flip     equ LOCALS+22
plane_routines  equ LOCALS+23   ; three words
measured_bits   equ LOCALS+29   ; of the last piece, since most are like it
measured_phase  equ LOCALS+31
stream_start    equ LOCALS+32

; Takes the rectangle at X, for B planes, with routine U to move each piece. Changes D and X.
start_block
        stu piece_routine
        stb planes_left
        jsr check_corners
        jsr sort_corners
        jsr measure_box
        stx plane_start
        stx row_start
        lda rows_left
        sta block_rows
        ldd x2
        subd x1
        addd #1
        std row_bits
        clra
        clrb
        std row_done
        std measured_bits
        rts

; Moves up to B bytes of the stream. The routine for a piece gets X = its first byte. Changes all.
move_pieces
        lda #8
        mul
        std stream_limit
        clra
        clrb
        std stream_place
        tst planes_left
        beq @done
@piece  ldd stream_limit
        subd stream_place
        beq @done
        ldx row_done
        bne @part
        cmpd row_bits
        blo @part
        ldd row_bits
        std piece_bits
        lda x1+1
        anda #7
        ldx row_start
        bsr @move
        bra @row

@part   std piece_bits
        ldd row_bits
        subd row_done
        cmpd piece_bits
        bhs @place
        std piece_bits
@place  clra
        ldb x1+1
        andb #7
        addd row_done
        ldx row_start
        bsr split_bits
        bsr @move
        ldd row_done
        addd piece_bits
        std row_done
        subd row_bits
        bne @piece
        std row_done
@row    ldd row_start
        addd #LINE_BYTES
        std row_start
        dec rows_left
        bne @piece
        lda block_rows
        sta rows_left
        ldd plane_start
        adda #PLANE>>8
        std plane_start
        std row_start
        ldd stream_place
        addd #7
        andb #$F8
        std stream_place
        dec planes_left
        bne @piece
@done   rts

@move   sta piece_phase
        jsr [piece_routine]
        ldd stream_place
        addd piece_bits
        std stream_place
        rts

; Moves X on by the whole bytes in D bits, which are fewer than 1024. A = the bits that are left over. Changes B.
split_bits
        stb count
        lsra
        rorb
        lsra
        rorb
        lsrb
        abx
        lda count
        anda #7
        rts

; Sets piece_bytes, left_mask and right_mask for a piece that starts at bit A of a byte. Changes D and X.
measure_piece
        ldx piece_bits
        cmpx measured_bits
        bne @measure
        cmpa measured_phase
        bne @measure
        rts
@measure
        stx measured_bits
        sta measured_phase
        ldx #dot_masks
        ldb a,x
        lslb
        decb
        stb left_mask
        adda piece_bits+1
        tfr a,b
        lda piece_bits
        adca #0
        subd #1
        stb count
        lsra
        rorb
        lsra
        rorb
        lsrb
        incb
        stb piece_bytes
        ldb count
        andb #7
        ldb b,x
        negb
        stb right_mask
        rts

; Copies the piece, as last measured, to Y, with 0 in the bits before and after it. It is at X, A bits further to the right
; than it will be, where A may be -7 to 7. Changes D, X and Y.
shift_piece
        tsta
        bpl @factor
        leax -1,x
        adda #8
@factor pshs y
        ldy #dot_masks+7
        nega
        ldb a,y
        stb shift_factor
        ldy ,s
        lda piece_bytes
        sta count
        lda ,x+
        mul
        stb shift_carry
@byte   lda ,x+
        ldb shift_factor
        mul
        ora shift_carry
        stb shift_carry
        sta ,y+
        dec count
        bne @byte
        anda right_mask
        sta -1,y
        puls y
        lda ,y
        anda left_mask
        sta ,y
        rts

; GGBLK1 gives a bit for each dot, set if it has one of the listed colours.
do_ggblk1
        ldu #give_matches
        ldb #1
        jsr start_block
        ldx #BLOCK_COLOUR
        jsr count_colours
        jsr list_colours
        jsr make_test
        bra give_bits

; GGBLK2 gives the three planes.
do_ggblk2
        ldu #give_plane
        ldb #3
        jsr start_block
give_bits
        ldb #MSG_MOST_DATA
        jsr move_pieces
        ldd stream_place
        ldx #0
        jsr split_bits
        tfr x,d
        stb DATA
        ldx #give_bits
        tst planes_left
        bne offer_more
        rts

give_matches
        pshs x
        lda piece_phase
        jsr measure_piece
        puls x
        ldb piece_bytes
        stb count
        ldu #colour_test
        ldy #ROW_BUFFER+1
        lda VRAM_ACCESS
@byte   jsr test_dots
        sta ,y+
        leax 1,x
        dec count
        bne @byte
        sta VRAM_ACCESS
        ldx #ROW_BUFFER+1

; Adds the piece at X to the reply.
give_plane
        pshs x
        ldd stream_place
        ldx #DATA+1
        jsr split_bits
        leay ,x
        pshs a
        jsr measure_piece
        lda piece_phase
        suba ,s
        ldb left_mask
        comb
        andb ,y
        stb ,s                  ; what the piece before left in this byte
        ldx 1,s
        cmpx #3*PLANE
        bhs @shift
        ldb VRAM_ACCESS
@shift  jsr shift_piece
        sta VRAM_ACCESS
        ora ,s
        sta ,y
        puls a,x,pc

; PGBLK1 draws the dots whose bits are set, or for PEN_NOT those whose bits are clear.
do_pgblk1
        ldu #take_marks
        ldb #1
        jsr start_block
        clr stream_flip
        ldd BLOCK_COLOUR
        cmpb #PEN_NOT
        bne @pen
        com stream_flip
        clrb
@pen    jsr set_pen
        ldx #pen
        ldu #plane_routines
@plane  ldy #keep_row
        ldd ,x++
        beq @store
        ldy #flip_row
        tsta
        beq @store
        ldy #set_row
        tstb
        bne @store
        ldy #clear_row_dots
@store  sty ,u++
        cmpx #pen+6
        bne @plane
        bra first_bits

; PGBLK2 combines three planes with the screen's.
do_pgblk2
        ldu #take_plane
        ldb #3
        jsr start_block
        ldb BLOCK_FUNCTION
        cmpb #PEN_NOT
        bhi bad_function
        cmpb #PEN_PRESET
        beq bad_function
        lda #3
        mul
        ldx #plane_functions
        abx
        lda ,x
        sta stream_flip
        ldx 1,x
        stx plane_routines
first_bits
        ldx #BLOCK_COUNT
take_bits
        jsr counted_bytes
        beq @done
        stx stream_start
        lda stream_flip
        bne @copy
        leau b,x
        cmpu #MAILBOX_END       ; shift_piece reads a byte ahead, and the keyboard comes next
        blo @move
@copy   stb count
        ldu #STREAM
        stu stream_start
@byte   lda ,x+
        eora stream_flip
        sta ,u+
        dec count
        bne @byte
@move   jsr move_pieces
@done   ldx #take_bits
        jmp expect_more

; For each function: what to flip the stream by, and the routine.
plane_functions
        row $00,replace_row
        row $00,keep_row
        row $00,set_row
        row $FF,clear_row_dots
        row $00,flip_row
        row $FF,replace_row

; Lines the stream's piece up in ROW_BUFFER. Changes D and Y.
fetch_piece
        pshs x
        lda piece_phase
        jsr measure_piece
        ldd stream_place
        ldx stream_start
        jsr split_bits
        suba piece_phase
        ldy #ROW_BUFFER
        jsr shift_piece
        puls x,pc

take_plane
        bsr fetch_piece
        leay ,x
        ldx #ROW_BUFFER
        ldb piece_bytes
        lda VRAM_ACCESS
        jsr [plane_routines]
        sta VRAM_ACCESS
        rts

take_marks
        bsr fetch_piece
        leau ,x
        rept 3,plane
        leay plane*PLANE,u
        ldx #ROW_BUFFER
        ldb piece_bytes
        lda VRAM_ACCESS
        jsr [plane_routines+2*plane]
        sta VRAM_ACCESS
        endr
        rts

; Each combines B bytes of the buffer at X with the screen's at Y. Changes D, X and Y.
set_row lda ,x+
        ora ,y
        sta ,y+
        decb
        bne set_row
keep_row
        rts

clear_row_dots
        lda ,x+
        coma
        anda ,y
        sta ,y+
        decb
        bne clear_row_dots
        rts

flip_row
        lda ,x+
        eora ,y
        sta ,y+
        decb
        bne flip_row
        rts

replace_row
        decb
        lda right_mask
        coma
        anda b,y
        ora b,x
        sta b,x
        lda left_mask
        coma
        anda ,y
        ora ,x
        sta ,x
@byte   lda ,x+
        sta ,y+
        decb
        bpl @byte
        rts
