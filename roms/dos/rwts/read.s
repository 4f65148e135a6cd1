; Reading fields. A disk byte arrives every 32 cycles and stays in the latch for about 8.

ADDRESS_PATIENCE = 3    ; times 256 disk bytes
DATA_PATIENCE   = 32    ; disk bytes

        rigid
; Find the next D5 AA. In: X = the slot times 16; `patience` (high) and Y = how many bytes to look at.
; Out: A = the byte after them, or 0 if patience ran out.
find_mark:
        dey
        bne @read
        lda patience
        beq @none
        dec patience
@read:
        lda SHIFT,x
        bpl @read
@first:
        eor #MARK_1
        bne find_mark
        jsr read_byte
        cmp #MARK_2
        bne @first
        beq read_byte
@none:
        rts
; Out: A = the next disk byte.
read_byte:
        lda SHIFT,x
        bpl read_byte
        rts

; Read the next address field. In: X = the slot times 16, which is kept; the motor on.
; Out: C = 0 and found_volume, found_track and found_sector; or C = 1.
find_address:
        jsr find_mark
        cmp address_mark
        beq @fields
        cmp #0
        bne find_address
        rts
@fields:
        ldy #found_volume - found_checksum
@pair:
        jsr read_byte
        rol a                   ; C = 1, from the comparison or from the last byte's bit 7
        sta scratch
        jsr read_byte
        and scratch
        sta found_checksum,y
        dey
        bpl @pair
        jsr read_end
        bcs @done
        lda found_checksum
        eor found_sector
        eor found_track
        eor found_volume
        cmp #1
@done:
        rts

; Out: C = 0 if the next two bytes end a field.
read_end:
        lda SHIFT,x
        bpl read_end
        eor #END_1
        sta scratch
        jsr read_byte
        eor #END_2
        ora scratch
        cmp #1
        rts
        endrigid

READ_ADDRESS:
        ldy #ADDRESS_PATIENCE
        sty patience
        jmp find_address

; Read the data field that follows an address field, as 342 values. In: X = slot_16. Out: C = 1 on failure.
; Both index registers are in use, so start_drive writes the latch's address into the two loops.
        rigid
read_data:
        ldy #0
        sty patience
        ldy #DATA_PATIENCE
        jsr find_mark
        eor #MARK_DATA
        bne bad_data
        ldx #<-LOW_VALUES
read_low_bits:
        ldy SHIFT
        bpl read_low_bits
        eor disk_values - FIRST_DISK_BYTE,y
        sta high_bits - $100,x
        inx
        bne read_low_bits
read_high_bits:
        ldy SHIFT
        bpl read_high_bits
        eor disk_values - FIRST_DISK_BYTE,y
        sta high_bits,x
        inx
        bne read_high_bits
        ldx slot_16
@checksum:
        ldy SHIFT,x
        bpl @checksum
        eor disk_values - FIRST_DISK_BYTE,y
        bne bad_data
        jmp read_end
bad_data:
        sec
        rts
        endrigid

; Programs read this byte to tell 16 sectors from 13.
address_mark:
        .byte MARK_ADDRESS
