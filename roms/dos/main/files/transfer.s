; Reading, writing and positioning.

MODES           = 5     ; nothing; a byte, a range; the same two after positioning

write:
        jsr check_unlocked
        lda #$80
        skip2
read:
        lda #0
        sta writing
        ldx call_mode
        beq return
        lda #ERR_MODE
        cpx #MODES
        bcs call_failed
        cpx #MODE_RANGE + 1
        bcc @placed
        jsr set_position
@placed:
        lda call_mode
        lsr a
        bit writing
        bcc @range
        bmi @write_byte
        jsr read_byte
        sta call_data
        jmp report_position
@write_byte:
        lda call_data
        jsr write_byte
        jmp report_position
@range:
        bpl read_range
; A write's count is one less than its bytes.
write_range:
        jsr point_at_data
        lda (pointer),y
        jsr write_byte
        jsr next_address
        jsr count_down
        bcs write_range
        always bcc report_position

; Whole sectors go straight to their place, which is quick enough to catch every second one as the disk turns.
read_range:
        lda at_byte
        bne @byte
        lda call_count+1
        beq @byte
        lda call_data+1
        beq @byte               ; RWTS keeps its own pointers in the zero page
        jsr leave_sector
        jsr find_pair
        bcs no_more_data
        beq no_more_data
        lda call_data
        sta iob_buffer
        lda call_data+1
        sta iob_buffer+1
        lda #RWTS_READ
        jsr move_sector
        inc call_data+1
        dec call_count+1
        jsr next_sector
        jmp read_range
@byte:
        jsr count_down
        bcc @done
        jsr read_byte
        tax
        jsr point_at_data
        txa
        sta (pointer),y
        jsr next_address
        jmp read_range
@done:
        inc call_count
        inc call_count+1
; Put the record and the offset of the byte before the position in the parameters.
report_position:
        lda at_byte
        sec
        sbc #1
        sta call_record
        lda at_sector
        sbc #0
        sta call_record+1
        lda at_sector+1
        sbc #0
        sta call_offset         ; the top byte, of which only the remainder counts
        ldx #0
        stx call_offset+1
@top:
        jsr @subtract
        bcs @top
        ldx #16
@bit:
        asl call_record
        rol call_record+1
        rol call_offset
        rol call_offset+1
        jsr @subtract
        bcc @next
        inc call_record
@next:
        dex
        bne @bit
        rts
@subtract:                      ; the record length from the offset, if it goes; C = 1 if so
        lda call_offset
        sec
        sbc record_length
        tay
        lda call_offset+1
        sbc record_length+1
        bcc return
        sta call_offset+1
        sty call_offset
        rts

; Out: A = the byte at the position, which advances.
read_byte:
        jsr reach_sector
        bcs no_more_data
        jsr point_at_sector
        ldy at_byte
        lda (pointer),y
        jmp next_position
no_more_data:
        lda #ERR_END_OF_DATA
        jmp call_failed

write_byte:
        pha
        jsr reach_sector
        jsr point_at_sector
        ldy at_byte
        pla
        sta (pointer),y
        lda #1
        sta data_changed
; These two keep A.
next_position:
        inc at_byte
        bne return
next_sector:
        inc at_sector
        bne return
        inc at_sector+1
        rts

; Move on to the first 0, or to where the sectors end.
find_text_end:
        lsr writing
@byte:
        jsr reach_sector
        bcs return
        jsr point_at_sector
        ldy at_byte
        lda (pointer),y
        beq return
        jsr next_position
        jmp @byte

; Set the position to the call's record times the record length, plus its offset.
set_position:
        lda #0
        sta at_byte
        sta at_sector
        sta at_sector+1
        lda call_record
        sta number
        lda call_record+1
        sta number+1
        ldy #16
@bit:
        asl at_byte
        rol at_sector
        rol at_sector+1
        asl number
        rol number+1
        bcc @next
        lda record_length
        ldx record_length+1
        jsr @add
@next:
        dey
        bne @bit
        lda call_offset
        ldx call_offset+1
@add:
        clc
        adc at_byte
        sta at_byte
        txa
        adc at_sector
        sta at_sector
        bcc return
        inc at_sector+1
        rts

; Out: `pointer` = call_data; Y = 0. Keeps X.
point_at_data:
        lda call_data
        sta pointer
        lda call_data+1
        sta pointer+1
        ldy #0
        rts

next_address:
        inc call_data
        bne return
        inc call_data+1
        rts

; Take 1 from call_count. Out: C = 0 if it was 0.
count_down:
        lda call_count
        sec
        sbc #1
        sta call_count
        bcs return
        lda call_count+1
        sbc #0
        sta call_count+1
        rts

; Bit 7 is set during a write.
writing:
        .byte 0
