; Formatting. The gap between sectors starts wide, and narrows until sixteen fit the track at this drive's speed.

WIDEST_GAP      = 16
NARROWEST_GAP   = 4
ERASING_RUNS    = 21    ; of 257 sync bytes: more than a turn of the disk

; Format every track, with zeros, as the IOB's volume. Ends the RWTS call.
format_disk:
        jsr recalibrate
        lda #WIDEST_GAP
        sta gap
        lda #0
        sta format_track
@track:
        lda format_track
        jsr seek_track
@again:
        jsr write_track
        bcs @failed
        jsr check_track
        bcs @narrower
        inc format_track
        lda format_track
        cmp #TRACKS
        bcc @track
        lda found_volume
        ldy #IOB_VOLUME_FOUND
        sta (iob),y
        jmp succeed
@narrower:
        dec gap
        lda gap
        cmp #NARROWEST_GAP
        bcs @again
@failed:
        lda #ERROR_FORMAT
        jmp fail

; Out: C = 1 if the disk is protected.
write_track:
        lda #0
        tay
@clear:
        sta low_bits,y
        sta high_bits,y
        iny
        bne @clear
        sta wanted_sector
        jsr encode_values
        ldx slot_16
        lda #ERASING_RUNS
        sta tries
@erase:
        ldy #0
        jsr write_syncs
        bcs return
        dec tries
        bne @erase
@sector:
        jsr write_address
        jsr write_data
        inc wanted_sector
        lda wanted_sector
        cmp #SECTORS
        bne @sector
        ldy gap
write_syncs:
        lda #<address_end
write_from_address_page:
        pha
        lda #>address_field
        sta field+1
        pla
        jmp write_field

; Write a gap and the address field of wanted_sector. Keeps X.
write_address:
        ldy #IOB_VOLUME
        lda (iob),y
        ldy #0
        sty scratch
        jsr @put
        lda format_track
        jsr @put
        lda wanted_sector
        jsr @put
        lda scratch
        jsr @put
        ldy gap
        lda #<address_field
        jmp write_from_address_page
@put:                           ; A as its odd bits, then its even bits
        pha
        ora #$AA
        sta address_pairs+1,y
        pla
        pha
        lsr a
        ora #$AA
        sta address_pairs,y
        pla
        eor scratch
        sta scratch
        iny
        iny
        rts

; Out: C = 0 if the next sixteen sectors are 0 to 15, and can be read.
check_track:
        lda #0
        sta wanted_sector
@sector:
        jsr READ_ADDRESS
        bcs return
        lda found_sector
        eor wanted_sector
        cmp #1
        bcs return
        jsr read_data
        bcs return
        inc wanted_sector
        lda wanted_sector
        eor #SECTORS
        bne @sector
        rts

gap:
        .byte 0
format_track:
        .byte 0

address_field:
        .byte MARK_1, MARK_2, MARK_ADDRESS
        .res 8
        .byte END_1, END_2, END_3, 0
address_pairs   = address_field + 3
address_end     = address_field + 14
