; The pen, and rectangles of dots. A byte of the picture is known by its address in the blue plane.
        setdp WORK_PAGE

; Sets the pen to colour A and function B, which may be up to PEN_XOR. Changes D.
set_pen cmpb #PEN_XOR
        bhi bad_function
        cmpb #PEN_PRESET
        bne @planes
        lda background
@planes pshs x,u
        lslb
        lslb
        ldx #pen_table
        abx
        ldu #pen
@plane  clrb
        lsra
        rolb
        lslb
        pshs a
        ldd b,x
        std ,u++
        puls a
        cmpu #pen+6
        bne @plane
        puls x,u,pc

; A dot is flipped if ((old AND first byte) XOR second byte). Each function has a pair for a plane that the colour lacks,
; and one for a plane that it has.
KEEPS           equ $0000
CLEARS          equ $FF00
SETS            equ $FFFF
FLIPS           equ $00FF
pen_table
        fdb CLEARS,SETS
        fdb CLEARS,SETS
        fdb KEEPS,SETS
        fdb CLEARS,KEEPS
        fdb KEEPS,FLIPS

bad_function
        lda #BAD_FUNCTION
        jmp finish

; Refuses the command unless the point at X is on the screen. Changes D.
check_point
        ldd ,x
        cmpd #SCREEN_WIDTH
        bhs @refuse
        ldd 2,x
        cmpd #SCREEN_HEIGHT
        bhs @refuse
        rts
@refuse lda #BAD_DOT
        jmp finish

; Checks the two points at X, and goes on as take_corners.
check_corners
        leax 4,x
        bsr check_point
        leax -4,x
        bsr check_point

; Copies the two points at X to x1, y1, x2 and y2. Changes D.
take_corners
        ldd ,x
        std x1
        ldd 2,x
        std y1
        ldd 4,x
        std x2
        ldd 6,x
        std y2
        rts

; Makes x1, y1 the top left corner. They may be negative. Changes D and X.
sort_corners
        ldd x1
        cmpd x2
        ble @rows
        ldx x2
        stx x1
        std x2
@rows   ldd y1
        cmpd y2
        ble @done
        ldx y2
        stx y1
        std y2
@done   rts

; X = the byte that holds dot x1, y1, and B = the dot's mask. Changes A.
first_dot
        ldx x1
        ldb y1+1
; The same for dot X, B.
dot_at  pshs x
        lda #LINE_BYTES
        mul
        tfr d,x
        ldd ,s
        lsra
        rorb
        lsra
        rorb
        lsrb
        abx
        puls d
        andb #7
        pshs x
        ldx #dot_masks
        ldb b,x
        puls x,pc

dot_masks
        fcb $80,$40,$20,$10,$08,$04,$02,$01

; Draws the dots of mask B in byte X. VRAM_ACCESS must be set. Changes A.
plot    stb dot_mask
        rept 3,plane
        lda plane*PLANE,x
        anda pen+2*plane
        eora pen+2*plane+1
        anda dot_mask
        eora plane*PLANE,x
        sta plane*PLANE,x
        endr
        rts

; Draws all the dots of B bytes from X. VRAM_ACCESS must be set. Changes A, Y and U.
plot_bytes
        pshs b,x
        ldd pen
        bsr @plane
        ldd pen+2
        bsr @plane
        ldd pen+4
        bsr @plane
        puls b,x,pc

@plane  beq @next
        tsta
        beq @flip
        pshs x
        tfr b,a
        ldb 4,s
        leau b,x
        ldx #0
        abx
        jsr fill_down
        puls x
        bra @next
@flip   leau ,x
        ldb 2,s
        lsrb
        bcc @pairs
        com ,u+
@pairs  tstb
        beq @next
@pair   com ,u+
        com ,u+
        decb
        bne @pair
@next   leax PLANE,x
        rts

; Measures the sorted rectangle: X = its first byte; rows_left; span_bytes = a row's bytes after the first; and the masks of
; the first and the last, which are both in left_mask if those are one byte. Changes D.
measure_box
        ldb y2+1
        subb y1+1
        incb
        stb rows_left
        ldx x2
        ldb y1+1
        bsr dot_at
        negb
        stb right_mask
        stx temporary
        bsr first_dot
        lslb
        decb
        stb left_mask
        tfr x,d
        negb
        addb temporary+1
        stb span_bytes
        bne @done
        lda left_mask
        anda right_mask
        sta left_mask
@done   rts

; Fills as much of the rectangle as is on the screen. Changes all.
fill_clipped
        jsr sort_corners
        ldx #0
        ldd x2
        bmi @done
        cmpd #SCREEN_WIDTH
        blt @left
        ldd #SCREEN_WIDTH-1
        std x2
@left   cmpd x1
        blt @done
        tst x1
        bpl @bottom
        stx x1
@bottom ldd y2
        bmi @done
        cmpd #SCREEN_HEIGHT
        blt @top
        ldd #SCREEN_HEIGHT-1
        std y2
@top    cmpd y1
        blt @done
        tst y1
        bpl fill_sorted
        stx y1
        bra fill_sorted
@done   rts

; Fills the rectangle, which is all on the screen. Changes all.
fill_box
        jsr sort_corners
fill_sorted
        bsr measure_box
        lda VRAM_ACCESS
@row    ldb left_mask
        jsr plot
        ldb span_bytes
        beq @down
        pshs x
        leax 1,x
        decb
        beq @last
        jsr plot_bytes
        abx
@last   ldb right_mask
        jsr plot
        puls x
@down   leax LINE_BYTES,x
        dec rows_left
        bne @row
        sta VRAM_ACCESS
        rts
