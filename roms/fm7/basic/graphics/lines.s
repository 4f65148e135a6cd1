; LINE and CONNECT.

MOST_CHAINED    equ 30

POINT_INDEX     equ DRAW_LOCALS
LINES_LEFT      equ DRAW_LOCALS+1
POINT_TABLE     equ DRAW_LOCALS+2

; LINE[@][(x,y)]-(x,y),function or text[,colour[,B or BF]]. With a text, it is drawn in cells with the first character.
draw_line
        jsr skip_at_sign
        jsr read_corners
        cmpa #COMMA
        beq SYNTAX_ERROR
        jsr try_function
        bne @cells
        cmpb #DRAW_NOT
        beq ILLEGAL_CALL
        jsr clamp_to_dots
        lda #CMD_LINE
        bra @colour
@cells  jsr eval_string
        beq @character
        ldb ,x
@character
        stb <DRAW_FUNCTION
        jsr clamp_to_cells
        lda #CMD_CLINE
@colour pshs a
        jsr optional_colour
        clrb
        jsr skip_comma
        bne @shape
        lda #'B'
        jsr expect
        ldb #SHAPE_BOX
        cmpa #'F'
        bne @shape
        jsr <NEXT_CHAR
        ldb #SHAPE_FILLED
@shape  ldx <TO_X
        stx <LAST_X
        ldx <TO_Y
        stx <LAST_Y
        puls a

; Sends command A with the pen, the corners and shape B. Keeps X and Y.
send_shape
        pshs b
        jsr start_with_pen
        jsr add_corners
        puls b
        stb ,u+
        jmp send_drawing

; CONNECT[(x,y)]-(x,y)...[,colour[,function]]. The points wait on the stack until the colour is known.
do_connect
        sts <POINT_TABLE
        clr <LINES_LEFT
        jsr read_start
        jsr clamp_dot
        pshs b,x
        lda #T_MINUS
        jsr expect
@point  jsr check_stack
        jsr read_dot
        pshs b,x
        inc <LINES_LEFT
        jsr <THIS_CHAR
        cmpa #T_MINUS
        bne @pen
        jsr <NEXT_CHAR
        bra @point
@pen    jsr usual_pen
        jsr optional_colour
        jsr optional_function
        clr <POINT_INDEX
        ldy #stacked_point
        bsr send_chain
        lds <POINT_TABLE
        rts

; X, D = CONNECT's point number A.
stacked_point
        inca
        ldb #3
        mul
        pshs d
        ldd <POINT_TABLE
        subd ,s++
        tfr d,x
        clra
        ldb ,x
        ldx 1,x
        rts

; Draws LINES_LEFT joined lines from point POINT_INDEX on. Routine Y gives point A in X and D, and keeps Y and U.
send_chain
        lda #CMD_CHAIN
        jsr start_with_pen
        clr ,u+
@point  lda <POINT_INDEX
        jsr ,y
        stx ,u++
        std ,u++
        inc GRAPHIC_DATA+2
        tst <LINES_LEFT
        beq send_drawing
        lda GRAPHIC_DATA+2
        cmpa #MOST_CHAINED
        beq @full
        inc <POINT_INDEX
        dec <LINES_LEFT
        bra @point
@full   jsr send_drawing
        bra send_chain
