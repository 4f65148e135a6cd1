; PSET, PRESET, POINT, PAINT, SYMBOL and GCURSOR.

MOST_BORDERS    equ 8
MOST_SYMBOLS    equ 80
MOST_POINTED    equ 10

COLOUR_LIST     equ DRAW_ROOM   ; a count, and the colours
SYMBOL_SHAPE    equ DRAW_LOCALS ; angle, width, height
POINTED_COUNT   equ DRAW_LOCALS

; PSET(x,y[,colour[,AND or OR or XOR]])
do_pset jsr expect_open
        jsr eval_address
        tfr d,x
        jsr comma_byte
        jsr clamp_dot
        stx <FROM_X
        std <FROM_Y
        jsr usual_pen
        jsr optional_colour
        jsr next_argument
        beq @close
        jsr try_function
        bne SYNTAX_ERROR
        subb #DRAW_OR
        cmpb #DRAW_XOR-DRAW_OR
        bhi ILLEGAL_CALL
@close  jsr expect_close
        bra send_point

; PRESET(x,y)
do_preset
        jsr read_first_dot
        lda BACKGROUND
        sta <DRAW_COLOUR
send_point
        lda #CMD_POINT
        jsr start_drawing
        lda #1
        sta ,u+
        jsr add_first_dot
        ldd <DRAW_COLOUR
        std ,u++
        jmp send_drawing

; POINT(x,y) is -1, or 0 if the dot has the background's colour.
fn_point
        jsr read_dot
        pshs d
        lda #CMD_GGBLK1
        jsr start_drawing
        puls d
        stx ,u++
        std ,u++
        stx ,u++
        std ,u++
        lda #1
        ldb BACKGROUND
        std ,u++
        tfr u,d
        lda #MSG_DATA+2
        jsr sub_ask
        ldb GRAPHIC_DATA+1
        comb
        sex
        tfr a,b
        jmp FROM_WORD

; PAINT(x,y)[,colour[,border]...]
do_paint
        jsr read_first_dot
        jsr optional_colour
        bsr read_colour_list
        lda #CMD_PAINT
        jsr start_drawing
        jsr add_first_dot
        lda <DRAW_COLOUR
        sta ,u+
        bsr add_colour_list
        jmp send_drawing

; Reads up to eight of ",colour" to COLOUR_LIST. Changes D and X.
read_colour_list
        ldx #COLOUR_LIST
        clr ,x
@next   jsr skip_comma
        bne @done
        jsr eval_byte
        inc ,x
        lda ,x
        cmpa #MOST_BORDERS
        bhi SYNTAX_ERROR
        stb a,x
        bra @next
@done   rts

; Adds them to the message at U. Changes D and X.
add_colour_list
        ldx #COLOUR_LIST
        ldb ,x
        incb
        jmp add_bytes

; SYMBOL(x,y),text,width,height[,colour[,quarter turns[,function]]]
do_symbol
        jsr read_first_dot
        jsr expect_comma
        jsr eval_held
        pshs x
        jsr comma_byte
        stb <SYMBOL_SHAPE+1
        jsr comma_byte
        stb <SYMBOL_SHAPE+2
        jsr optional_colour
        clrb
        jsr loose_argument
        beq @angle
        lda #3
        jsr eval_up_to
@angle  stb <SYMBOL_SHAPE
        jsr next_argument
        beq @send
        jsr try_function
        bne SYNTAX_ERROR
@send   lda #CMD_SYMBOL
        jsr start_with_pen
        ldx #SYMBOL_SHAPE
        ldb #3
        jsr add_bytes
        jsr add_first_dot
        puls x
        jsr free_descriptor
        cmpb #MOST_SYMBOLS
        bls @text
        ldb #MOST_SYMBOLS
@text   stb ,u+
        jsr add_bytes
        jmp send_drawing

; GCURSOR(x,y),(variable,variable)...[,colour]
; The list is read twice: making a variable may move an array, so no address can be kept from the first time.
do_gcursor
        jsr read_first_dot
        jsr expect_comma
        ldx <TEXT_POINTER
        pshs x
        clr <POINTED_COUNT
@pair   inc <POINTED_COUNT
        lda <POINTED_COUNT
        cmpa #MOST_POINTED
        bhi SYNTAX_ERROR
        ldy #check_pointed
        bsr visit_pair
        jsr skip_comma
        bne @ask
        cmpa #'('
        beq @pair
        jsr read_colour
@ask    lda #CMD_GCURS
        jsr start_with_pen
        lda <POINTED_COUNT
        sta -1,u
        jsr add_first_dot
        jsr ask_drawing
        puls x
        tst BREAK_PRESSED
        bne @done

        ldd <TEXT_POINTER
        stx <TEXT_POINTER
        pshs d
        leas -4*MOST_POINTED,s  ; a subscript may use MESSAGE
        leau ,s
        stu <TO_X
        ldx #GRAPHIC_DATA
        ldb #4*MOST_POINTED
        jsr add_bytes
@store  ldy #store_pointed
        bsr visit_pair
        jsr skip_comma
        dec <POINTED_COUNT
        bne @store
        leas 4*MOST_POINTED,s
        puls x
        stx <TEXT_POINTER
@done   rts

; Calls Y for each of "(variable,variable)", with X = its value and A = its type.
visit_pair
        pshs y
        jsr expect_open
        jsr find_variable
        jsr [,s]
        jsr expect_comma
        jsr find_variable
        jsr [,s]
        leas 2,s
        jmp expect_close

check_pointed
        cmpa #STRING
        beq type_mismatch
        rts

; Gives the variable the next word at (TO_X).
store_pointed
        pshs a,x
        ldx <TO_X
        ldd ,x++
        stx <TO_X
        jsr FROM_WORD
        puls a,x
        jmp assign
