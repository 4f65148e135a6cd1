; The arguments that the graphics statements share, and their messages to the sub system.

; X, D = the point "(x,y)". As on the original, x is rounded down like an address, and y is rounded like a byte.
read_point
        jsr expect_open
        jsr eval_address
        tfr d,x
        jsr comma_byte
        jsr expect_close
        clra
        rts

; The same, brought onto the screen. A negative x counts as a large one.
read_dot
        bsr read_point
clamp_dot
        cmpx #LAST_DOT_X
        bls @y
        ldx #LAST_DOT_X
@y      cmpb #LAST_DOT_Y
        bls @done
        ldb #LAST_DOT_Y
@done   rts

; Reads such a point to FROM_X and FROM_Y, and sets the usual colour and function.
read_first_dot
        bsr read_dot
        stx <FROM_X
        std <FROM_Y
usual_pen
        lda TEXT_COLOUR
        clrb
        std <DRAW_COLOUR
        rts

; X, D = the point that is here, or the end of the last LINE if a minus is here.
read_start
        jsr <THIS_CHAR
        cmpa #T_MINUS
        bne read_point
        ldx <LAST_X
        ldd <LAST_Y
        rts

; Reads "[(x,y)]-(x,y)," to the four corners as they are, and sets the usual colour and function.
read_corners
        bsr read_start
        stx <FROM_X
        std <FROM_Y
        lda #T_MINUS
        jsr expect
        bsr read_point
        stx <TO_X
        std <TO_Y
        bsr usual_pen
        jmp expect_comma

; Brings the corners onto the screen's dots. Changes D, X and U.
clamp_to_dots
        ldx #LAST_DOT_X
        ldb #LAST_DOT_Y
        bra clamp_corners

; The same for its cells.
clamp_to_cells
        clra
        ldb <COLUMNS
        decb
        tfr d,x
        ldb ROWS
        tst SHOWS_PF_KEYS
        beq @rows
        subb #2
@rows   decb
clamp_corners
        ldu #FROM_X
        bsr @corner
        leau 4,u
@corner cmpx ,u
        bhs @y
        stx ,u
@y      cmpb 3,u
        bhs @done
        stb 3,u
@done   rts

; Steps past an @, if one is here. A = the next character.
skip_at_sign
        jsr <THIS_CHAR
        cmpa #'@'
        bne @done
        jmp <NEXT_CHAR
@done   rts

; Sets DRAW_COLOUR from the next argument, unless that is left out. Keeps X, Y and U.
optional_colour
        jsr loose_argument
        bne read_colour
        rts
read_colour
        lda #MOST_COLOUR
        jsr eval_up_to
        stb <DRAW_COLOUR
        rts

; If the name of a function is here, steps past it and gives Z=1, with its number in B and DRAW_FUNCTION. Changes A and X.
try_function
        jsr <THIS_CHAR
        ldx #drawing_words
        ldb #DRAW_NOT
@look   cmpa b,x
        beq @found
        decb
        bpl @look
        rts
@found  stb <DRAW_FUNCTION
        jsr <NEXT_CHAR
        clra
        rts

drawing_words
        fcb T_PSET,T_PRESET,T_OR,T_AND,T_XOR,T_NOT

; Sets DRAW_FUNCTION from the next argument, unless that is left out. It may not be NOT. Changes D and X.
optional_function
        jsr next_argument
        beq @done
        bsr try_function
        bne SYNTAX_ERROR
        cmpb #DRAW_NOT
        beq SYNTAX_ERROR
@done   rts

; Starts a message with command A. U = where its parameters go.
start_drawing
        ldu #MESSAGE+MSG_COMMAND
        sta ,u+
        rts

; The same, with the colour and the function as its first. Changes D.
start_with_pen
        bsr start_drawing
        ldd <DRAW_COLOUR
        std ,u++
        rts

; Adds the two corners to the message at U. Changes D.
add_corners
        bsr add_first_dot
        ldd <TO_X
        std ,u++
        ldd <TO_Y
        std ,u++
        rts

add_first_dot
        ldd <FROM_X
        std ,u++
        ldd <FROM_Y
        std ,u++
        rts

; Adds B bytes from X to the message at U, and moves X on. Changes D.
add_bytes
        tstb
        beq @done
@byte   lda ,x+
        sta ,u+
        decb
        bne @byte
@done   rts

; Sends the message that ends at U, and does not wait. Keeps X and Y.
send_drawing
        tfr u,d                 ; MESSAGE starts a page
        jmp sub_send

; The same, but waits for the reply.
ask_drawing
        tfr u,d
        jmp sub_command
