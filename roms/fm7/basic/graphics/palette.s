; The planes that are written and shown, and the palette.

ALL_PLANES      equ 7

; Starts with all planes, and each colour as itself. Changes D.
init_graphics
        clra
        clrb
        std <KANJI_X
        std <KANJI_Y
        ldb #ALL_PLANES
@entry  tfr b,a
        bsr SET_PALETTE
        decb
        bpl @entry
        ldd #ALL_PLANES*256+ALL_PLANES
        bra use_planes

; SCREEN [written][,shown]
do_screen
        ldb ACTIVE_PLANES
        jsr first_argument
        beq @shown
        bsr eval_three_bits
@shown  pshs b
        ldb SHOWN_PLANES
        jsr skip_comma
        bne @both
        bsr eval_three_bits
@both   puls a
use_planes
        std ACTIVE_PLANES

; Lets the sub processor at planes A, and shows planes B, once it has finished drawing. Changes A and B.
SET_PLANES
        tst SUB_CONTROL
        bmi SET_PLANES
        anda #ALL_PLANES
        pshs a
        lda #16
        mul
        orb ,s+
        comb
        andb #ALL_PLANES*16+ALL_PLANES
        stb PLANE_MASKS
        rts

; B = a number from 0 to 7. Keeps X, Y and U.
eval_three_bits
        lda #7
        jmp eval_up_to

; COLOR=(entry,colour)
set_colour_entry
        jsr <NEXT_CHAR
        jsr expect_open
        bsr eval_three_bits
        pshs b
        jsr comma_byte
        jsr expect_close
        tfr b,a
        puls b

; Shows colour B as colour A. Colour 0 is always black. Changes A.
SET_PALETTE
        pshs b,x
        andb #7
        bne @store
        clra
@store  ldx #PALETTE
        sta b,x
        puls b,x,pc
