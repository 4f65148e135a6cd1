; Setting up the text screen, and the statements and functions that work it.

FIRST_FLAGS     equ $17         ; the cursor, orders and tabs work, and ESC pauses the output
TAB_BYTES       equ 10
EVERY_EIGHTH    equ $80
PF_KEY_COUNT    equ 10
PF_TEXT_ROOM    equ 15
PF_ROWS         equ 2
TYPE_AHEAD_OFF  equ 'h'

RESET_CONSOLE
        clr <FILE_NUMBER
        ldx #first_pf_keys
        bsr DEFINE_PF_KEYS
        ldx #TAB_STOPS
        ldd #EVERY_EIGHTH*256+TAB_BYTES
        jsr fill_bytes
        bsr SET_TABS
        lda #FIRST_FLAGS
        sta CONSOLE_FLAGS
        jsr RESTORE_CONSOLE_FLAGS
        jsr reset_events
        jsr tell_sub_of_events
        lda #TYPE_AHEAD_OFF
        jsr send_escape
; Clears the screen, and gives it the shape that the work area describes. Changes A, B and X.
SET_SCREEN
        ldx #MESSAGE+MSG_COMMAND
        lda #CMD_INIT
        ldb BACKGROUND
        std ,x++
        lda <COLUMNS
        ldb ROWS
        std ,x++
        ldd FIRST_SCROLLED
        subb FIRST_SCROLLED
        incb
        std ,x++
        lda SHOWS_PF_KEYS
        ldb #1
        std ,x++
        lda IS_MONOCHROME
        sta ,x
        ldb #MSG_DATA+8
        jsr sub_send
        jmp start_field

; Changes A, B and X.
SET_TABS
        pshs u
        ldx #MESSAGE+MSG_COMMAND
        ldd #CMD_TABSET*256+TAB_BYTES
        sta ,x+
        ldu #TAB_STOPS
        jsr copy_text
        ldb #MSG_DATA+TAB_BYTES
        jsr sub_send
        puls u,pc

; X points to a length and a text for each key.
DEFINE_PF_KEYS
        leau ,x
        ldd #CMD_DEFPF*256+1
@key    std MESSAGE+MSG_COMMAND
        ldx #MESSAGE+MSG_DATA+1
        ldb ,u
        incb
        jsr copy_text
        ldb #MSG_DATA+2+PF_TEXT_ROOM
        jsr sub_send
        ldd MESSAGE+MSG_COMMAND
        incb
        cmpb #PF_KEY_COUNT
        bls @key
        rts

first_pf_keys
        fcc 5,"AUTO "
        fcc 5,"LIST",CR
        fcc 4,"RUN",CR
        fcc 5,"CONT",CR
        fcc 6,"LLIST",CR
        fcc 5,"LOAD",CR
        fcc 5,"SAVE",QUOTE
        fcc 13,"?DATE$,TIME$",CR
        fcc 10,"SCREEN7,7",CR
        fcc 6,"HARDC",CR

; WIDTH [columns][,rows]
do_width
        lda <COLUMNS
        ldb ROWS
        pshs d
        leax ,s
        bsr first_setting
        bsr next_setting
        puls d
        cmpa #40
        beq @narrow
        cmpa #80
        bne ILLEGAL_CALL
@narrow cmpb #20
        beq @set
        cmpb #25
        bne ILLEGAL_CALL
@set    sta <COLUMNS
        stb ROWS
        clra
        sta SHOWS_PF_KEYS
set_scrolled
        sta FIRST_SCROLLED
        decb
        stb LAST_SCROLLED
        jmp SET_SCREEN

; Each stores an optional byte argument, if it is there: the first at X, and each of the rest one byte further on.
first_setting
        jsr first_argument
        bra take_setting
loose_setting
        leax 1,x
        jsr loose_argument
        bra take_setting
next_setting
        leax 1,x
        jsr next_argument
take_setting
        beq @done
        jsr eval_byte
        stb ,x
@done   rts

; CONSOLE [first scrolled row][,rows scrolled][,show the PF keys][,green only]
do_console
        lda SHOWS_PF_KEYS
        ldb IS_MONOCHROME
        pshs d
        ldd FIRST_SCROLLED
        subb FIRST_SCROLLED
        incb
        pshs d
        leax ,s
        bsr first_setting
        bsr loose_setting
        bsr loose_setting
        bsr loose_setting
        ldb ROWS
        lda 2,s
        beq @fits
        lda #PF_ROWS
        subb #PF_ROWS
@fits   subb ,s
        bls ILLEGAL_CALL
        cmpb 1,s
        blo ILLEGAL_CALL
        sta SHOWS_PF_KEYS
        ldb 3,s
        beq @colour
        ldb #$FF
@colour stb IS_MONOCHROME
        puls d,x
        pshs a
        addb ,s+
        bra set_scrolled

do_cls  beq CLEAR_SCREEN
        lda #3
        jsr eval_up_to
        jmp CLEAR_AREA

; COLOR [text][,background]. Colours from 8 up are reversed.
do_color
        cmpa #T_EQUALS
        beq set_colour_entry
        ldd TEXT_COLOUR
        pshs d
        leax ,s
        bsr first_setting
        bsr next_setting
        puls d
        cmpa #15
        bhi ILLEGAL_CALL
        cmpb #7
        bhi ILLEGAL_CALL
        std TEXT_COLOUR
        rts

; LOCATE x,y[,show the cursor at line input]
do_locate
        bsr eval_position
        jsr MOVE_CURSOR
        bsr optional_switch
        bmi @done
        lsr CONSOLE_FLAGS
        lsrb
        rol CONSOLE_FLAGS
@done   rts

; B = an optional last argument of 0 or 1, or -1, with the flags to match.
optional_switch
        jsr skip_comma
        bne @none
        lda #1
        jmp eval_up_to
@none   ldb #-1
        rts

; Evaluates "x,y" into A and B. A place beyond the text's edge is taken as on it.
eval_position
        jsr eval_address
        tsta
        bne @right
        cmpb <COLUMNS
        blo @row
@right  ldb <COLUMNS
        decb
@row    pshs b
        jsr comma_byte
        lda ROWS
        suba SHOWS_PF_KEYS
        deca
        pshs a
        cmpb ,s+
        bls @done
        tfr a,b
@done   puls a,pc

COLOUR_BITS     equ $0F

; SCREEN(x,y[,1 for the colour])
fn_screen
        jsr expect_open
        bsr eval_position
        tfr d,x
        leay ,x
        bsr optional_switch
        jsr expect_close
        pshs b
        ldd #ASKS+CMD_GCBLK2
        jsr short_message
        tfr x,d
        andb #COLOUR_BITS
        tst ,s+
        bgt FROM_BYTE
        tfr y,d
from_a  tfr a,b
        jmp FROM_BYTE

fn_csrlin
        jsr cursor_position
        jmp FROM_BYTE

; POS(file)
fn_pos  jsr to_byte
        lda <FILE_NUMBER
        pshs a
        jsr select_output
        jsr output_column
        puls b
        stb <FILE_NUMBER
        bra from_a

fn_inkey
        jsr POLL_KEY
        tsta
        bne one_character
        clrb
        jmp make_string
