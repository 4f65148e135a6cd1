; Printing, and the orders that may be mixed with text.
        setdp WORK_PAGE

; What may follow ESCAPE.
UNLOCK_KEYS     equ $22
LOCK_KEYS       equ $23
FORGET_KEYS     equ $39
TYPE_AHEAD_ON   equ $67
TYPE_AHEAD_OFF  equ $68

TAB_BYTES       equ 10

; CNSCTL: sets the console's flags.
do_cnsctl
        lda ,x
        sta console_flags
        rts

; TABSET: sets a bit for each column.
do_tabset
        ldu #tab_stops
        ldb #TAB_BYTES
        jmp copy_bytes

; GBADR: gives the cursor's place.
do_gbadr
        ldd cursor_x
        std ,x
        rts

; PUT. If it has begun a line and ESC was the last key, it waits for another. A second ESC lets one more line by.
; An order's operands may follow by CONT, but not by another PUT.
do_put  clr order
@more   bsr print_message
        clr DATA                ; the count of bytes that are left
        ldx #@more
        jsr expect_more
        tst request_flags
        bmi @pause
        lda order
        beq @pause
        cmpa #ESCAPE
        beq @pause
        lda #BAD_ORDER
        jmp finish
@pause  tst has_fed_line
        beq @done
        lda console_flags
        bita #PAUSES_AT_ESCAPE
        beq @done
        tst KEY_COUNT
        beq @done
        lda newest_key
        cmpa #ESCAPE
        bne @done
        jsr empty_keys
        jsr wait_key
        bcs @done
        cmpa #ESCAPE
        bne @done
        pshs cc
        orcc #FIRQ_MASK
        jsr store_key
        puls cc
@done   rts

; Prints the counted text at X. Changes all.
print_message
        clr has_fed_line
        jsr counted_bytes
        beq @done
@next   lda ,x+
        pshs b,x
        bsr put_byte
        puls b,x
        decb
        bne @next
@done   rts

; Prints or obeys byte A. Changes all.
put_byte
        ldb order
        bne take_operand
        cmpa #BLANK
        blo @control
        cmpa #DELETE
        bne print
@control
        ldb console_flags
        bitb #OBEYS_ORDERS
        beq print
        ldx #order_table
        jsr look_up
        bcs @done
        jmp ,u
@done   rts

order_table
        row CR,carriage_return
        row LF,line_feed
        row START_FIELD,await_operands
        row SET_CURSOR,await_operands
        row REPEAT,await_operands
        row ESCAPE,await_operands
        row RIGHT,cursor_right
        row LEFT,cursor_left
        row UP,cursor_up
        row DOWN,cursor_down
        row BACKSPACE,cursor_back
        row ERASE_FIELD,erase_field
        row BELL,ring_bell
        row TAB,print_tab
        row HOME,cursor_home
        row FORM_FEED,clear_own_area
        fcb 0

await_operands
        sta order
        clr order_has_first
        rts

; Takes A as an operand of order B.
take_operand
        clr order
        cmpb #START_FIELD
        beq start_field
        cmpb #ESCAPE
        beq escape
        com order_has_first
        beq @both
        stb order
        sta order_first
        rts
@both   cmpb #REPEAT
        beq @repeat
        tfr a,b
        lda order_first
        cmpa COLUMNS
        bhs @refuse
        cmpb usable_rows
        blo set_cursor
@refuse lda #BAD_ORDER
        jmp finish
@repeat ldb order_first
        beq @done
@again  pshs d
        bsr print
        puls d
        decb
        bne @again
@done   rts

; Shows code A at the cursor, and moves on. Text that runs on into another field makes it part of its own. Changes all.
print   pshs a
        jsr cursor_cell
        puls a
        sta ,x
        ldb ATTRIBUTES,x
        tfr b,a
        anda kept_mark
        ora attribute
        sta ATTRIBUTES,x
        tsta
        bmi @draw
        tstb
        bpl @draw
        bsr spread_attribute
@draw   ldd cursor_x
        jsr draw_cell
        clr kept_mark

; Moves the cursor to the next cell. Changes all.
advance lda cursor_x
        inca
        sta cursor_x
        cmpa COLUMNS
        bhs @wrap
        rts
@wrap   clr cursor_x

; Moves the cursor down. At its bottom the scroll area scrolls, and a page starts afresh. Changes all.
next_row
        lda #1
        sta has_fed_line
        jsr find_area
        ldb cursor_y
        incb
        cmpb area_end
        bhs @bottom
        stb cursor_y
        rts
@bottom tst area_scrolls
        bne scroll
        tst is_editing
        bne open_area
        lda console_flags
        bita #PAUSES_AT_PAGE
        beq clear_area
        clr cursor_x
        jsr wait_key
        jmp clear_area

; Starts a field with attribute A at the cursor. What is already on the screen keeps its look. Changes all.
start_field
        anda #$FF^(FIELD_MARK|CHANGED)
        sta attribute
        jsr cursor_cell
        jsr set_cursor
        ldb ATTRIBUTES,x
        lda attribute
        ora #FIELD_MARK
        sta ATTRIBUTES,x

; Gives the present attribute to the cells of the field after X, unless X had it already: B is its old one. Keeps X.
; So cells that CLINE and PCBLK have coloured keep their colours while the text's stays the same.
spread_attribute
        andb #$FF^(FIELD_MARK|CHANGED)
        cmpb attribute
        bne @differs
        rts
@differs
        pshs x
        jsr field_end
        leau ATTRIBUTES,x
        tfr x,d
        subd ,s
        tfr d,x
        leax -1,x
        lda attribute
        jsr fill_down
        puls x,pc

; Obeys ESCAPE and A.
escape  clrb
        cmpa #UNLOCK_KEYS
        beq @lock
        cmpa #TYPE_AHEAD_OFF
        beq @ahead
        comb
        cmpa #LOCK_KEYS
        beq @lock
        cmpa #TYPE_AHEAD_ON
        beq @ahead
        cmpa #FORGET_KEYS
        beq empty_keys
        rts
@lock   stb keys_are_locked
        rts
@ahead  stb TYPES_AHEAD
        rts

ring_bell
        lda BEEP
        rts

carriage_return
        clr cursor_x
        lda console_flags
        bita #CR_FEEDS_LINE
        beq stay
line_feed
        bsr next_row
stay    ldd cursor_x

; Puts the cursor at place D. Changes A.
set_cursor
        std cursor_x
        lda #FIELD_MARK
        sta kept_mark
        rts

; The moves left and right go round the row, and those up and down go round the area. Each changes D and X.
cursor_right
        ldd cursor_x
        inca
        cmpa COLUMNS
        blo set_cursor
        clra
        bra set_cursor

cursor_left
        ldd cursor_x
        deca
        bpl set_cursor
        adda COLUMNS
        bra set_cursor

cursor_down
        jsr find_area
        ldd cursor_x
        incb
        cmpb area_end
        blo set_cursor
        ldb area_top
        bra set_cursor

cursor_up
        jsr find_area
        ldd cursor_x
        cmpb area_top
        bhi @up
        ldb area_end
@up     decb
        bra set_cursor

cursor_home
        jsr find_area
        ldx area_first
        bra cursor_to

; Goes back a cell, but not out of the field. Z=1 and X = the cell, if it has moved.
cursor_back
        jsr find_area
        jsr cursor_cell
        lda ATTRIBUTES,x
        bmi @done
        cmpx area_first
        beq @stay
        leax -1,x
        bsr cursor_to
        clra
@done   rts
@stay   andcc #$FF^ZERO
        rts

; Puts the cursor on cell X. Changes D.
cursor_to
        jsr place_of
        bra set_cursor

clear_own_area
        jsr find_area
        jmp clear_area

; Prints blanks as far as the next tab stop, or one if tabs are off.
print_tab
        lda #BLANK
        jsr print
        lda console_flags
        bita #OBEYS_TABS
        beq @done
        bsr is_at_tab
        beq print_tab
@done   rts

; Z=0 if the cursor is at a tab stop or starts a row. Changes D and X.
is_at_tab
        ldb cursor_x
        beq @stop
        lsrb
        lsrb
        lsrb
        ldx #tab_stops
        lda b,x
        ldb cursor_x
        andb #7
        ldx #dot_masks
        anda b,x
        rts
@stop   incb
        rts

; Empties the field from the cursor on. Graphics in cells that are already empty stay. Changes all.
erase_field
        jsr cursor_cell
        leau ,x
        jsr field_end
        stx field_limit
@cell   lda ,u+
        beq @next
        leax -1,u
        clr ,x
        jsr redraw_cell
@next   cmpu field_limit
        blo @cell
        rts
