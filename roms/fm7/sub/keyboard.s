; The key buffer and the PF keys.
        setdp WORK_PAGE

INKEY_WAITS     equ $01
INKEY_EMPTIES   equ $02
PF_INK          equ 5
PF_EVENT_INK    equ 3           ; for a key that raises attention
PF_KEYS_IN_ROW  equ 5

slot_cells      equ LOCALS

; FIRQ: takes a key from the encoder. Without type-ahead it replaces those that are waiting, except in line input.
on_key  pshs d,dp,x
        lda #WORK_PAGE
        tfr a,dp
        ldd KEYBOARD
        tst keys_are_locked
        bne @done
        tsta
        bmi @pf_key
        bsr make_room
        tfr b,a
        bsr store_key
@done   puls d,dp,x
        rti

@pf_key bsr pf_text
        bcs @done
        bsr is_pf_event
        bne @event
        bsr make_room
        ldb ,x+
        andb #PF_SIZE-1
@next   decb
        bmi @done
        lda ,x+
        bsr store_key
        bra @next
@event  inc events_are_held
        bsr pf_bit
        ora pressed_pf_keys
        orb pressed_pf_keys+1
        std pressed_pf_keys
        dec events_are_held
        bra @done

; Changes A.
make_room
        lda TYPES_AHEAD
        ora is_editing
        beq empty_keys
        rts

; Forgets the keys that are waiting. Changes nothing.
empty_keys
        pshs cc,x
        orcc #FIRQ_MASK
        clr KEY_COUNT
        ldx #KEY_BUFFER
        stx KEY_IN
        stx KEY_OUT
        puls cc,x,pc

; Adds key A to the buffer, unless that is full. Changes nothing.
store_key
        pshs b,x
        ldb KEY_COUNT
        cmpb #KEY_ROOM
        bhs @done
        inc KEY_COUNT
        sta newest_key
        ldb KEY_IN+1
        bsr key_slot
        stb KEY_IN+1
        sta ,x
@done   puls b,x,pc

; X = the slot whose address ends in B, and B = the same for the next slot. Whatever B is, X is in the buffer.
key_slot
        andb #KEY_ROOM-1
        ldx #KEY_BUFFER
        abx
        incb
        andb #KEY_ROOM-1
        orb #KEY_BUFFER&$FF
        rts

; Takes the oldest key: C=0 and A = its code. If there is none: C=1, and the address in key_watch is read. Changes A.
take_key
        lda KEY_COUNT
        bne @take
        lda [key_watch]
        coma
        rts
@take   pshs b,x
        orcc #FIRQ_MASK
        dec KEY_COUNT
        ldb KEY_OUT+1
        bsr key_slot
        stb KEY_OUT+1
        lda ,x
        andcc #$FF^(FIRQ_MASK|CARRY)
        puls b,x,pc

; Waits for a key, with the cursor blinking: C=0 and A = its code, or C=1 after CANCEL. Changes D.
wait_key
        ldd #WANTS_KEY
; The same, reading address D for as long as there is none.
wait_watched
        std key_watch
@look   lda CANCELLED
        bne @cancelled
        bsr take_key
        bcc hide_cursor
        lda blink_wait
        bne @look
        jsr blink
        bra @look
@cancelled
        coma
        jmp hide_cursor

; INKEY: gives a key and 1, or 0 and 0.
do_inkey
        ldb ,x
        bitb #INKEY_EMPTIES
        beq @take
        bsr empty_keys
@take   bitb #INKEY_WAITS
        beq @poll
        bsr wait_key
        bra @reply
@poll   ldu #WANTS_KEY
        stu key_watch
        bsr take_key
@reply  ldb #1
        bcc @store
        clra
        clrb
@store  std ,x
        rts

; X = the length and text of PF key B. C=1 if there is no such key. Changes A.
pf_text pshs b
        decb
        cmpb #PF_KEYS
        bhs @none
        lda #PF_SIZE
        mul
        ldx #PF_TEXTS
        abx
        clra
        puls b,pc
@none   coma
        puls b,pc

; D = the bit of PF key B in a mask.
pf_bit  pshs b
        ldd #1
@shift  dec ,s
        beq @done
        lslb
        rola
        bra @shift
@done   leas 1,s
        rts

; Z=0 if PF key B raises attention. Changes A.
is_pf_event
        pshs b
        bsr pf_bit
        anda pf_mask
        andb pf_mask+1
        addd #0
        puls b,pc

; X = the text of the key that the message names. Changes D.
named_pf_text
        ldb DATA
        bsr pf_text
        lda #BAD_PF_KEY
        bcs finish
        rts

; GETPF: gives a key's length and text.
do_getpf
        bsr named_pf_text
        ldu #DATA+1
        ldb #PF_SIZE
        jmp copy_bytes

; DEFPF: sets them.
do_defpf
        bsr named_pf_text
        leau ,x
        ldx #DATA+1
        ldb ,x
        cmpb #PF_SIZE
        bhs finish
        incb
        jsr copy_bytes
@pad    tfr u,d                 ; the original BASIC lists a text as far as its first 0
        andb #PF_SIZE-1
        beq @show
        clr ,u+
        bra @pad
@show   ldb DATA
        bra show_pf_key

; INTCTL: chooses the keys that raise attention.
do_intctl
        ldd ,x
        cmpd pf_mask
        bne @change
        rts
@change std pf_mask

; Draws the texts of all the keys, if they are shown. Changes all.
show_pf_keys
        ldb #PF_KEYS
@key    bsr show_pf_key
        decb
        bne @key
        rts

; The same for key B, which it keeps. Keys 1 to 5 have the last row, and the others the row above.
show_pf_key
        tst shows_pf_keys
        bne @show
        rts
@show   pshs b
        bsr pf_text
        lda #PF_INK
        sta paper
        bsr is_pf_event
        beq @place
        lda #PF_EVENT_INK
        sta paper
@place  clr ink
        lda ROWS
@row    deca
        subb #PF_KEYS_IN_ROW
        bgt @row
        addb #PF_KEYS_IN_ROW-1
        pshs a
        lda #80/PF_KEYS_IN_ROW
        pshs b
        ldb COLUMNS
        cmpb #80
        beq @width
        lsra
@width  sta slot_cells
        puls b
        mul
        lda ,x+
        pshs d                  ; the characters that are left, the column and the row
@cell   clra
        dec slot_cells
        bne @text
        sta paper               ; a gap between the keys
        bra @draw
@text   tst ,s
        beq @draw
        dec ,s
        lda ,x+
@draw   jsr glyph_of
        ldd 1,s
        jsr draw_glyph
        inc 1,s
        tst slot_cells
        bne @cell
        leas 3,s
        puls b,pc
