; GET@ and PUT@: rectangles of cells or of dots, to and from a numeric array. With A, colours go too.

MORE_FOLLOWS    equ $80

WITH_COLOURS    equ DRAW_LOCALS ; 0 or 2, which is what it adds to the command
ARRAY_PLACE     equ DRAW_LOCALS+1       ; from ARRAYS_START, since a later argument may make a variable
ARRAY_BYTES     equ DRAW_LOCALS+3

; Reads "@[A](x,y)-(x,y),array".
read_array_block
        cmpa #'@'
        bne ILLEGAL_CALL        ; the other GET and PUT are Disk BASIC's
        clr <WITH_COLOURS
        jsr <NEXT_CHAR
        cmpa #'A'
        bne @corners
        jsr <NEXT_CHAR
        lda #CMD_GCBLK2-CMD_GCBLK1
        sta <WITH_COLOURS
@corners
        jsr read_corners
        jsr find_array
        std <ARRAY_BYTES
        lda <VARIABLE_TYPE
        cmpa #STRING
        beq ILLEGAL_CALL
        tfr x,d
        subd <ARRAYS_START
        std <ARRAY_PLACE
        rts

; X = the array's first byte. Changes D.
find_block_array
        ldx <ARRAYS_START
        ldd <ARRAY_PLACE
        leax d,x
        rts

; Starts the message of cell command A, or of its twin with colours, with the corners. Changes D and X.
start_cell_block
        pshs a
        jsr clamp_to_cells
        puls a
        adda <WITH_COLOURS
        jsr start_drawing
        lda <FROM_X+1
        ldb <FROM_Y+1
        std ,u++
        lda <TO_X+1
        ldb <TO_Y+1
        std ,u++
        rts

; The same for a dot command. The corners must be on the screen.
start_dot_block
        adda <WITH_COLOURS
        jsr start_drawing
        ldx #LAST_DOT_X
        cmpx <FROM_X
        blo ILLEGAL_CALL
        cmpx <TO_X
        blo ILLEGAL_CALL
        ldx #LAST_DOT_Y
        cmpx <FROM_Y
        blo ILLEGAL_CALL
        cmpx <TO_Y
        blo ILLEGAL_CALL
        jmp add_corners

; GET@[A](x,y)-(x,y),array[,G[,colour]...]. Without colours, G takes all but the background's.
do_get  bsr read_array_block
        jsr skip_comma
        beq @dots
        jsr end_of_statement
        lda #CMD_GCBLK1
        bsr start_cell_block
        bra @ask
@dots   lda #'G'
        jsr expect
        tst <WITH_COLOURS
        beq @list
        jsr end_of_statement
@list   jsr read_colour_list
        ldb ,x
        bne @start
        lda #7
@colour cmpa BACKGROUND
        beq @next
        incb
        sta b,x
@next   deca
        bpl @colour
        stb ,x
@start  lda #CMD_GGBLK1
        bsr start_dot_block
        jsr add_colour_list
@ask    jsr find_block_array
        leay ,x
@reply  jsr ask_drawing
        clra
        ldb GRAPHIC_DATA
        pshs d
        ldd <ARRAY_BYTES
        subd ,s
        bcs ILLEGAL_CALL
        std <ARRAY_BYTES
        puls d
        ldx #GRAPHIC_DATA+1
        leau ,y
        jsr add_bytes
        leay ,u
        lda #CMD_CONT
        jsr start_drawing
        tst MESSAGE+MSG_FLAGS
        bmi @reply
        rts

; PUT@(x,y)-(x,y),array[,colour] and PUT@A(x,y)-(x,y),array write cells.
; PUT@(x,y)-(x,y),array,function[,colour] and PUT@A(x,y)-(x,y),array,function write dots.
; An array that is too short gives what it has.
do_put  jsr read_array_block
        jsr skip_comma
        bne @cells
        jsr try_function
        beq @dots
        tst <WITH_COLOURS
        bne SYNTAX_ERROR
        jsr <THIS_CHAR
        cmpa #COMMA
        beq SYNTAX_ERROR
        jsr read_colour
@cells  lda #CMD_PCBLK1
        jsr start_cell_block
        lda <DRAW_COLOUR
        sta ,u+
        bsr measure_block
        mul
        tst <WITH_COLOURS
        beq @send
        lslb
        rola
        bra @send

@dots   tst <WITH_COLOURS
        bne @planes
        jsr optional_colour
        bra @start
@planes cmpb #DRAW_PRESET
        beq ILLEGAL_CALL
        jsr end_of_statement
@start  lda #CMD_PGBLK1
        jsr start_dot_block
        ldd <DRAW_COLOUR
        std ,u++
        bsr measure_block
        pshs a,x
        andb #7                 ; the bytes for the odd columns, and then those for each eight
        mul
        addd #7
        bsr @eighth
        ldx 1,s
        std 1,s
        tfr x,d
        bsr @eighth
        puls a
        mul
        addd ,s
        std ,s
        tst <WITH_COLOURS
        beq @size
        addd ,s
        addd ,s
@size   leas 2,s

@send   cmpd <ARRAY_BYTES
        bhs @array
        std <ARRAY_BYTES
@array  jsr find_block_array
@message
        tfr u,d
        negb
        addb #MSG_SIZE-1        ; the room after the count
        lda #MORE_FOLLOWS
        sta MESSAGE+MSG_FLAGS
        clra
        cmpd <ARRAY_BYTES
        blo @count
        sta MESSAGE+MSG_FLAGS
        ldd <ARRAY_BYTES
@count  stb ,u+
        pshs d
        jsr add_bytes
        tfr u,d
        jsr sub_send_flagged
        lda #CMD_CONT
        jsr start_drawing
        ldd <ARRAY_BYTES
        subd ,s++
        std <ARRAY_BYTES
        bne @message
        rts

@eighth lsra
        rorb
        lsra
        rorb
        lsrb
        rts

; X = the rectangle's width, B = its low byte, and A = its height.
measure_block
        ldd <TO_X
        subd <FROM_X
        bcc @width
        ldd <FROM_X
        subd <TO_X
@width  addd #1
        tfr d,x
        lda <TO_Y+1
        suba <FROM_Y+1
        bcc @height
        nega
@height inca
        rts
