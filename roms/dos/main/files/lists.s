; From a place in a file to a sector on the disk, through the file's track and sector lists.

; Bring the sector at the position into the data buffer. While `writing`, a missing one is made, full of zeros.
; Out: C = 1 if it is missing.
reach_sector:
        lda data_place
        beq @another
        lda at_sector
        eor data_number
        bne @another
        lda at_sector+1
        eor data_number+1
        bne @another
        clc
        rts
@another:
        jsr leave_sector
        jsr find_pair
        bcs return
        beq @missing
        jsr @note_place
        lda #RWTS_READ
        jmp move_data
@missing:
        sec
        bit writing
        bpl return
        jsr allocate
        jsr @note_place
        jsr put_in_list
        jsr point_at_sector
        jsr clear_page
        inc data_changed
        clc
        rts
@note_place:
        stx data_place
        sty data_place+1
        lda at_sector
        sta data_number
        lda at_sector+1
        sta data_number+1
        rts

; Write the data buffer if it has changed, and forget what it holds.
leave_sector:
        jsr flush_data
        lda #0
        sta data_place
        rts

; Bring in the list that covers the position. While `writing`, missing lists are made.
; Out: C = 1 if there is none; or C = 0, pair_offset, and X, Y and Z as place_in_list.
find_pair:
        lda list_place
        beq @rewind
        jsr @distance
        bcs @measured
@rewind:
        jsr flush_list
        lda #0
        sta list_base
        sta list_base+1
        ldx first_list
        ldy first_list+1
@load:
        jsr load_list
@measure:
        jsr @distance
@measured:
        bne @later
        txa
        cmp #LIST_PAIRS
        bcs @later
        asl a
        adc #FIRST_PAIR
        sta pair_offset
        tay
        jmp place_in_list
@later:
        jsr flush_list
        ldy #NEXT_PLACE
        sty pair_offset
        jsr place_in_list
        beq @extend
        jsr @advance
        jmp @load
@extend:
        sec
        bit writing
        bpl return
        jsr allocate
        jsr put_in_list
        txa
        pha
        tya
        pha
        jsr flush_list
        pla
        tay
        pla
        tax
        jsr @advance
        jsr begin_list
        jmp @measure
@distance:                      ; from list_base, in A (high) and X; C = 0 if the position is before it
        lda at_sector
        sec
        sbc list_base
        tax
        lda at_sector+1
        sbc list_base+1
        rts
@advance:
        lda list_base
        clc
        adc #LIST_PAIRS
        sta list_base
        bcc return
        inc list_base+1
        rts

; Read the list at track X, sector Y.
load_list:
        stx list_place
        sty list_place+1
        jmp read_list

; Start an empty list, from list_base, for track X, sector Y.
begin_list:
        stx list_place
        sty list_place+1
        jsr point_at_list
        jsr clear_page
        ldx list_base
        ldy list_base+1
        lda #LIST_BASE
        sta pair_offset
; Store X and Y at pair_offset in the list. Keeps X, Y.
put_in_list:
        jsr point_at_list
        sty number
        ldy pair_offset
        txa
        sta (pointer),y
        iny
        lda number
        sta (pointer),y
        tay
        lda #1
        sta list_changed
        rts

; Out: X and Y = the track and sector at offset Y of the list; Z = 1 if there is none. Keeps C.
place_in_list:
        jsr point_at_list
        lda (pointer),y
        tax
        iny
        lda (pointer),y
        tay
        txa
        rts
