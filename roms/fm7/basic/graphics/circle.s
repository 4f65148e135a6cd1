; CIRCLE. As on the original it is a polygon of 64 corners, numbered clockwise from the right, and each corner is brought
; onto the screen. A filled one is drawn a row at a time, so that XOR flips each dot once.

CIRCLE_CORNERS  equ 64
QUARTER_TURN    equ CIRCLE_CORNERS/4
HALF_TURN       equ CIRCLE_CORNERS/2
ROUND_RATIO     equ 115         ; .4495, which is round on the screen
REACH_SIZE      equ 3           ; for each angle of a quarter turn: radius x sine, and that x the ratio as a byte
REACHES_SIZE    equ (QUARTER_TURN+1)*REACH_SIZE

; POINT_INDEX and LINES_LEFT are the arc, and POINT_TABLE has the reaches.
CENTRE_X        equ DRAW_LOCALS+4
CENTRE_Y        equ DRAW_LOCALS+6
CIRCLE_RADIUS   equ DRAW_LOCALS+8
FARTHEST_CORNER equ DRAW_LOCALS+10
SKIPS_ROW       equ DRAW_LOCALS+11
CIRCLE_RATIO    equ TO_X        ; in 256ths, as on the original

; An edge being followed, dot by dot as the sub system would draw it.
EDGE_X          equ 0
EDGE_WIDTH      equ 2
EDGE_HEIGHT     equ 4
EDGE_ERROR      equ 6
EDGE_ROWS       equ 8
EDGE_WAY        equ 9           ; what x changes by
EDGE_CORNER     equ 10          ; where it ends
EDGE_TURN       equ 11          ; what that changes by
EDGE_SIZE       equ 12
CIRCLE_EDGES    equ DRAW_ROOM

; 65536 x the sines of 0 to 15 sixty-fourths of a turn.
circle_sines
        fdb 0,6424,12785,19024,25080,30893,36410,41576
        fdb 46341,50660,54491,57798,60547,62714,64277,65220

; CIRCLE[@](x,y),radius[,colour[,ratio[,start[,end[,F or N[,function]]]]]]
do_circle
        jsr skip_at_sign
        jsr read_first_dot
        stx <CENTRE_X
        ldd <FROM_Y
        std <CENTRE_Y
        jsr comma_address
        std <CIRCLE_RADIUS
        jsr optional_colour
        ldx #ROUND_RATIO
        jsr loose_argument
        beq @ratio
        jsr eval_single
        lda #8
        bsr double_often
        jsr to_address
        tfr d,x
@ratio  stx <CIRCLE_RATIO
        bsr optional_angle
        stb <POINT_INDEX
        bsr optional_angle
        subb <POINT_INDEX
        decb
        andb #CIRCLE_CORNERS-1
        incb
        stb <LINES_LEFT
        ldy #send_outline
        jsr loose_argument
        beq @function
        cmpa #'N'
        beq @letter
        cmpa #'F'
        bne SYNTAX_ERROR
        ldy #fill_sector
@letter jsr <NEXT_CHAR
@function
        jsr optional_function
        jsr check_stack
        leas -REACHES_SIZE,s
        sts <POINT_TABLE
        bsr measure_reaches
        jsr ,y
        leas REACHES_SIZE,s
        rts

; B = the corner nearest to the next argument, which is in turns, or 0 if that is left out.
optional_angle
        clrb
        jsr loose_argument
        beq @done
        jsr eval_single
        lda #6                  ; x 64
        bsr double_often
        beq @done
        tst <FAC1+SIGN
        bmi ILLEGAL_CALL
        jsr TO_INTEGER
        andb #CIRCLE_CORNERS-1
@done   rts

; Doubles the single in FAC1 A times. If it is 0, Z=1 and B = 0. Changes A and B.
double_often
        ldb <FAC1+EXPONENT
        beq @done
        adda <FAC1+EXPONENT
        bcs ILLEGAL_CALL
        sta <FAC1+EXPONENT
@done   rts

; Fills the table of reaches. Changes D, X and U.
measure_reaches
        ldu <POINT_TABLE
        ldx #circle_sines
@angle  bsr scale_radius
        bsr store_reach
        leax 2,x
        cmpx #circle_sines+2*QUARTER_TURN
        bne @angle
        ldd <CIRCLE_RADIUS

; Stores reach D at U, and moves U on. Changes D.
store_reach
        std ,u
        ldb <CIRCLE_RATIO
        mul
        addd #0
        bne @most
        lda 1,u
        ldb <CIRCLE_RATIO+1
        mul
        sta 2,u
        lda ,u
        ldb <CIRCLE_RATIO+1
        bsr @add
        bne @most
        lda 1,u
        ldb <CIRCLE_RATIO
        bsr @add
        beq @done
@most   ldb #255
        stb 2,u
@done   leau REACH_SIZE,u
        rts
@add    mul
        addb 2,u
        stb 2,u
        adca #0
        rts

; D = the radius x the fraction at X, rounded down.
scale_radius
        lda <CIRCLE_RADIUS+1
        ldb 1,x
        mul
        pshs a
        lda <CIRCLE_RADIUS+1
        ldb ,x
        mul
        addb ,s+
        adca #0
        pshs d
        lda <CIRCLE_RADIUS
        ldb 1,x
        mul
        addd ,s
        sta 1,s
        rola
        anda #1
        sta ,s
        lda <CIRCLE_RADIUS
        ldb ,x
        mul
        addd ,s++
        rts

send_outline
        ldy #circle_corner
        jmp send_chain

; X, D = corner A. Keeps Y and U.
circle_corner
        pshs a,u
        anda #HALF_TURN-1
        cmpa #QUARTER_TURN
        bls @sine
        nega
        adda #HALF_TURN
@sine   ldb #REACH_SIZE
        mul
        ldu <POINT_TABLE
        leax b,u
        negb
        addb #QUARTER_TURN*REACH_SIZE
        leau b,u                ; the cosine's
        lda ,s
        adda #QUARTER_TURN
        bita #HALF_TURN
        bne @left
        ldd <CENTRE_X
        addd ,u
        bcc @x
        ldd #LAST_DOT_X
        bra @x
@left   ldd <CENTRE_X
        subd ,u
        bcc @x
        clra
        clrb
@x      exg d,x
        tfr d,u
        ldb <CENTRE_Y+1
        lda ,s
        bita #HALF_TURN
        bne @above
        addb 2,u
        bcc @y
        ldb #LAST_DOT_Y
        bra @y
@above  subb 2,u
        bcc @y
        clrb
@y      puls a,u
        clra
        jmp clamp_dot

; Fills the arc's sector, in pieces that each lie wholly below the centre or wholly above it.
fill_sector
        clr <SKIPS_ROW
@piece  lda <POINT_INDEX
        ora #HALF_TURN-1
        inca
        suba <POINT_INDEX
        cmpa <LINES_LEFT
        bls @length
        lda <LINES_LEFT
@length ldb <LINES_LEFT
        pshs a
        subb ,s+
        stb <LINES_LEFT
        ldb <POINT_INDEX
        adda <POINT_INDEX
        sta <POINT_INDEX
        bsr fill_piece
        lda <DRAW_FUNCTION      ; the pieces share the centre's row
        anda #DRAW_XOR
        sta <SKIPS_ROW
        tst <LINES_LEFT
        bne @piece
        rts

; Fills the piece from corner B to corner A. Its two sides are followed from the centre to the corner farthest from that
; row. FROM_Y is the row.
fill_piece
        pshs d
        andb #$FF^(HALF_TURN-1)
        addb #QUARTER_TURN
        cmpb 1,s
        bhs @after
        ldb 1,s
@after  cmpb ,s
        bls @farthest
        ldb ,s
@farthest
        stb <FARTHEST_CORNER
        ldd <CENTRE_Y
        std <FROM_Y
        ldu #CIRCLE_EDGES
        lda ,s
        ldb #-1
        bsr start_side
        leau EDGE_SIZE,u
        lda 1,s
        ldb #1
        bsr start_side

@row    ldd #LAST_DOT_X
        std <FROM_X
        clra
        clrb
        std <TO_X
        ldu #CIRCLE_EDGES
        bsr follow_side
        leau EDGE_SIZE,u
        bsr follow_side
        pshs cc
        ldd <FROM_Y
        std <TO_Y
        tst <SKIPS_ROW
        bne @next
        ldd #CMD_LINE*256
        jsr send_shape
@next   clr <SKIPS_ROW
        inc <FROM_Y+1
        lda 2,s
        bita #HALF_TURN
        beq @more
        dec <FROM_Y+1
        dec <FROM_Y+1
@more   puls cc
        bne @row
        puls d,pc

; Starts side U at the centre, towards corner A and then on by B. Changes D and X.
start_side
        std EDGE_CORNER,u
        ldx <CENTRE_X
        stx EDGE_X,u

; Aims side U at its corner. Changes D and X.
start_edge
        lda EDGE_CORNER,u
        jsr circle_corner
        subb <FROM_Y+1
        bcc @rows
        negb
@rows   stb EDGE_ROWS,u
        incb
        std EDGE_HEIGHT,u
        lda #1
        sta EDGE_WAY,u
        tfr x,d
        subd EDGE_X,u
        bpl @width
        neg EDGE_WAY,u
        coma
        comb
        addd #1
@width  addd #1
        std EDGE_WIDTH,u
        ldd EDGE_HEIGHT,u
        subd EDGE_WIDTH,u
        std EDGE_ERROR,u
        rts

; Follows side U along this row, widening FROM_X and TO_X to hold it. Z=1 if it has ended. Changes D and X.
follow_side
        ldx EDGE_X,u
        cmpx <FROM_X
        bhs @right
        stx <FROM_X
@right  cmpx <TO_X
        bls @step
        stx <TO_X
@step   ldd EDGE_ERROR,u
        bpl @leave
        bsr @sideways
        bra follow_side
@leave  tst EDGE_ROWS,u
        bne @down
        lda EDGE_CORNER,u
        cmpa <FARTHEST_CORNER
        beq @done
        adda EDGE_TURN,u
        sta EDGE_CORNER,u
        bsr start_edge
        bra follow_side
@down   dec EDGE_ROWS,u
        ldd EDGE_ERROR,u
        bne @row
        bsr @sideways
@row    subd EDGE_WIDTH,u
        std EDGE_ERROR,u
        andcc #$FF^ZERO
@done   rts
@sideways
        addd EDGE_HEIGHT,u
        std EDGE_ERROR,u
        pshs b
        ldb EDGE_WAY,u
        leax b,x
        stx EDGE_X,u
        puls b,pc
