; Line input: the user edits anywhere in the cursor's area. Each key's routine is entered with X = the cursor's cell and
; that area in hand, and may change all.
        setdp WORK_PAGE

ENDED_BY_STOP   equ 1
ENDED_BY_CLS    equ 2
FIRST_KANA      equ $A6
LAST_KANA       equ $DF

seek_origin     equ LOCALS

; GET: prints, lets the user edit, and gives the first changed field.
do_get  clr order
@more   jsr print_message
        ldx #@more
        jsr expect_more
        tst request_flags
        bpl @edit
        rts

@edit   ldu #CODES+ATTRIBUTES
        jsr forget_changes
        ldx #CODES
        stx changed_to
        jsr cursor_cell
        stx exit_cell
        clr keys_are_locked
        clr end_code
        inc is_editing
@key    clr blink_wait
        ldd #WANTS_LINE
        jsr wait_watched
        bcs @cancelled
        cmpa #CR
        beq @return
        cmpa #KEY_CTRL_C
        beq @stop
        cmpa #KEY_CTRL_X
        beq @stop
        cmpa #FORM_FEED
        beq @clear
        bsr edit
        bra @key

@clear  lda #ENDED_BY_CLS
        sta end_code
        jsr clear_own_area
        bra @reply
@stop   lda #ENDED_BY_STOP
        sta end_code
        bra @leave
@return lda TOOK_LINE
@leave  bsr leave_text
@reply  clr is_editing
        jmp do_getc

@cancelled
        bsr leave_text
        clr is_editing
        ldu #FIELD_TEXT
        jmp end_field_reply

; Puts the cursor where it began, or after the last change if that is further on, so that output will not overwrite it.
leave_text
        jsr find_area
        ldx exit_cell
        cmpx area_limit
        blo cursor_to
        ldx area_limit
        leax -1,x
        jmp cursor_to

; Obeys key A.
edit    ldu #type_key
        cmpa #DELETE
        beq @control
        cmpa #BLANK
        bhs @obey
@control
        ldx #key_table
        jsr look_up
        bcc @obey
        rts
@obey   pshs a
        jsr find_area
        jsr cursor_cell
        puls a
        jmp ,u

key_table
        row RIGHT,cursor_right
        row LEFT,cursor_left
        row UP,cursor_up
        row DOWN,cursor_down
        row BACKSPACE,delete_before
        row DELETE,delete_here
        row KEY_INSERT,switch_insertion
        row ERASE_FIELD,erase_rest
        row TAB,type_tab
        row KEY_DUP,duplicate
        row HOME,first_field
        row KEY_FIELD_DOWN,next_field
        row KEY_FIELD_UP,previous_field
        row KEY_WORD_RIGHT,next_word
        row KEY_WORD_LEFT,previous_word
        fcb 0

switch_insertion
        com is_inserting
        beq @off
        lda INSERT_LAMP
        rts
@off    sta INSERT_LAMP
        rts

; Z=0 if cell X may not be changed. Changes B.
is_protected
        ldb ATTRIBUTES,x
        andb #PROTECTED
        rts

; Gives cell X code A, as the user's change. Changes A.
change_cell
        sta ,x
        jsr note_change
        cmpx exit_cell
        blo redraw_cell
        leax 1,x
        stx exit_cell
        leax -1,x
        jmp redraw_cell

; U = the first empty cell from X on. If the field has none: U = its end, and C=1. Changes A.
find_gap
        leau ,x
@cell   lda ,u
        beq @found
        leau 1,u
        cmpu area_limit
        bhs @full
        lda ATTRIBUTES,u
        bpl @cell
@full   coma
        rts
@found  clra
        rts

; Types code A. C=1 if it is refused: the field is protected, or too full to insert in. It beeps then, and at a field's end.
type_key
        pshs a
        bsr is_protected
        bne @refuse
        tst is_inserting
        beq @store
@room   bsr find_gap
        bcc @shift
        cmpu area_limit
        bne @refuse
        tst area_scrolls
        beq @refuse
        ldb cursor_y
        cmpb area_top
        beq @refuse
        bsr scroll_text
        jsr cursor_cell
        bra @room
@shift  pshs x
        leax ,u
@back   cmpx ,s
        beq @shifted
        lda -1,x
        bsr change_cell
        leax -1,x
        bra @back
@shifted
        leas 2,s
@store  puls a
        bsr change_cell
        leax 1,x
        cmpx area_limit
        blo @within
        tst area_scrolls
        beq @advance
        bsr scroll_text
        clr cursor_x
        inc cursor_y
        bra @done
@within tst ATTRIBUTES,x
        bpl @advance
        jsr ring_bell
@advance
        jsr advance
@done   clra
        rts
@refuse jsr ring_bell
        coma
        puls a,pc

; Scrolls, and takes the cursor up with its text. Changes all.
scroll_text
        dec cursor_y
        ldd exit_cell
        subb COLUMNS
        sbca #0
        cmpd area_first
        bhs @store
        ldd area_first
@store  std exit_cell
        jmp scroll

; TAB types blanks as far as the next stop.
type_tab
        lda #BLANK
        jsr edit
        bcs @done
        lda console_flags
        bita #OBEYS_TABS
        beq @done
        jsr is_at_tab
        beq type_tab
@done   rts

; DUP copies the row above as far as the next stop.
duplicate
        ldb cursor_y
        cmpb area_top
        beq @done
        ldb COLUMNS
        negb
        lda b,x
        jsr type_key
        bcs @done
        jsr is_at_tab
        bne @done
        jsr cursor_cell
        bra duplicate
@done   rts

delete_before
        jsr cursor_back
        beq delete_here
        rts

; Closes the text up, as far as the next empty cell.
delete_here
        jsr is_protected
        bne ring_bell
        lda ,x
        beq note_change
        jsr find_gap
        leau -1,u
        pshs u
@cell   cmpx ,s
        beq @last
        lda 1,x
        jsr change_cell
        leax 1,x
        bra @cell
@last   leas 2,s
        clra
        jmp change_cell

erase_rest
        jsr is_protected
        bne @done
        jsr note_change
        jmp erase_field
@done   rts

first_field
        ldx area_limit
        leax -1,x
next_field
        ldu #is_open_field
        bra seek_forwards
previous_field
        ldu #is_open_field
        bra seek_backwards
previous_word
        ldu #is_word_start
seek_backwards
        ldb #-1
        bra seek
next_word
        ldu #is_word_start
seek_forwards
        ldb #1

; Moves the cursor from cell X, by steps of B round the area, to a cell for which routine U gives Z=1.
seek    stx seek_origin
@step   leax b,x
        cmpx area_first
        bhs @end
        ldx area_limit
        leax -1,x
@end    cmpx area_limit
        blo @test
        ldx area_first
@test   lda ATTRIBUTES,x
        anda #FIELD_MARK
        ora ,x
        beq @next
        pshs b
        jsr ,u
        puls b
        beq cursor_to
@next   cmpx seek_origin
        bne @step
        rts

; Z=1 if cell X starts a field that may be changed. Changes A.
is_open_field
        lda ATTRIBUTES,x
        anda #FIELD_MARK|PROTECTED
        cmpa #FIELD_MARK
        rts

; Z=1 if cell X starts such a field, or a word. Changes D.
is_word_start
        bsr is_open_field
        beq @done
        clrb
        lda ,x
        bsr is_word_code
        rolb
        lda -1,x
        bsr is_word_code
        rolb
        cmpb #%10
@done   rts

; C=1 if A is a letter, a digit or a kana. Changes A.
is_word_code
        cmpa #FIRST_KANA
        bhs @kana
        cmpa #'9'
        bls @digit
        anda #$DF
        suba #'A'
        cmpa #26
        rts
@digit  suba #'0'
        cmpa #10
        rts
@kana   cmpa #LAST_KANA+1
        rts
