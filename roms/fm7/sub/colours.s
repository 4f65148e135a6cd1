; Finding the dots of given colours, eight at a time, and CCOLOR.
;
; A set of colours is a function of a dot's three bits, and so is a XOR of products of them. A test is its eight
; coefficients, each $00 or $FF, indexed by the planes in the product. Applying it takes the same time for any set.
        setdp WORK_PAGE

COLOURS         equ 8
PAIR_COUNT      equ DATA+8

new_colours     equ LOCALS      ; eight bytes
plane_tests     equ LOCALS+8    ; three tests

; B = the number of colours at X, which must be 1 to 8. X moves past it.
count_colours
        ldb ,x+
        beq @refuse
        cmpb #COLOURS
        bhi @refuse
        rts
@refuse lda #BAD_COLOUR_COUNT
        jmp finish

; U = colour_test, with $FF for each of the B colours at X and 0 for the rest. Changes D and X.
list_colours
        ldu #colour_test
        lda #COLOURS-1
@clear  clr a,u
        deca
        bpl @clear
@next   decb
        bmi @done
        lda ,x+
        bsr list_colour
        bra @next
@done   rts

; Adds colour A to such a list. Changes A.
list_colour
        anda #COLOUR_BITS
        clr a,u
        com a,u
        rts

; Turns the list at U into a test. Changes D.
make_test
        lda #4
        sta count
@plane  ldb #COLOURS-1
@term   bitb count
        beq @next
        eorb count
        lda b,u
        eorb count
        eora b,u
        sta b,u
@next   decb
        bne @term
        lsr count
        bne @plane
        rts

; A = the dots of byte X that pass test U. VRAM_ACCESS must be set. Changes B.
test_dots
        lda ,x
        ldb ,x
        anda 7,u
        andb 3,u
        eora 6,u
        eorb 2,u
        anda RED,x
        andb RED,x
        std temporary
        lda ,x
        ldb ,x
        anda 5,u
        andb 1,u
        eora 4,u
        eorb ,u
        eora temporary
        eorb temporary+1
        anda GREEN,x
        stb temporary
        eora temporary
        rts

; CCOLOR: changes each old colour in a rectangle to its new one. Each plane's new dots are a test of the old.
do_ccolor
        jsr check_corners
        jsr sort_corners
        ldu #new_colours
        lda #COLOURS-1
@same   sta a,u
        deca
        bpl @same
        ldx #PAIR_COUNT
        bsr count_colours
        stb count
@pair   ldd ,x++
        anda #COLOUR_BITS
        stb a,u
        dec count
        bne @pair

        ldu #plane_tests
@plane  ldx #new_colours
        ldb #COLOURS-1
@colour clra
        lsr b,x
        sbca #0
        sta b,u
        decb
        bpl @colour
        bsr make_test
        leau COLOURS,u
        cmpu #plane_tests+3*COLOURS
        bne @plane

        lda #$FF
        sta pen
        sta pen+2
        sta pen+4
        jsr measure_box
@row    pshs x
        lda VRAM_ACCESS
        ldb left_mask
        lda span_bytes
        beq @last
        sta count
@byte   bsr recolour
        ldb #$FF
        dec count
        bne @byte
        ldb right_mask
@last   bsr recolour
        puls x
        leax LINE_BYTES,x
        dec rows_left
        bne @row
        rts

; Recolours the dots of mask B in byte X, and moves X on. Changes D and U.
recolour
        pshs b
        ldu #plane_tests
        jsr test_dots
        sta pen+1
        leau COLOURS,u
        jsr test_dots
        sta pen+3
        leau COLOURS,u
        jsr test_dots
        sta pen+5
        puls b
        jsr plot
        leax 1,x
        rts
