; The boot ROM of the 16-sector Disk II controller. Every byte has its place: docs/cards.md says which programs need
; which offsets.

; Some loaders move these two in their copies, finding them by their low bytes. So neither may be used with an offset
; in the reader.
RANKS           = $02D6 ; indexed by a disk byte, so it fills part of $036C-$03D5
LOW_BITS        = $0300 ; last read first

BOOT_SECTOR     = $0800 ; its first byte is the number of sectors to read

track_seen      = $40
track           = $41

ADDRESS_MARK    = $96
GROUPS          = 86    ; values that each hold the low two bits of three bytes

; ProDOS replaces the distance of the branch before this, in its copy, to lead into its own retry and seek code.
.macro patched offset
        .assert <(* - 1) = offset, error, "ProDOS would patch the wrong byte"
.endmacro

        rigid

; Start from the disk in drive 1. The first four operands are the signature of a disk controller.
BOOT:
        ldx #$20
        ldy #$00                ; the next rank
        ldx #$03                ; the low seven bits of a candidate; none below $16 passes

; Rank the disk bytes: those with two adjacent ones below bit 7, and at most one pair of adjacent zeros.
@candidate:
        stx scratch
        txa
        lsr a
        bit scratch
        beq @rejected
        ora scratch
        and #%00111111
        eor #%00111111          ; a one for each pair of zeros
        sta scratch
        dec scratch
        and scratch             ; without the lowest of them
        bne @rejected
        tya
        sta RANKS + $80,x
        iny
@rejected:
        inx
        bpl @candidate

        find_own_page
        start_drive
        sty track
        sty sector
        sty buffer
        lda #>BOOT_SECTOR
        sta buffer + 1

; Read physical sector (sector) of (track) into the page at (buffer), and go on as SECTOR_DONE. X = (slot16).
; The head does not move, and a sector that cannot be read is tried for ever.
READ_SECTOR:
        clc

; The same, but with C = 1 a data field is taken without its address field.
READ_FIELD:
        php

; The same, with that status on the stack.
FIND_MARK:
        lda DISK_BYTE,x
        bpl FIND_MARK

; The same, with a disk byte in A.
TEST_MARK:
        cmp #FIRST_MARK
        bne FIND_MARK
        patched $66
@second:
        lda DISK_BYTE,x
        bpl @second
        cmp #SECOND_MARK
        bne TEST_MARK
        nop                     ; some boot blocks replace everything from TEST_MARK to here
        plp
@third:
        lda DISK_BYTE,x
        bpl @third
        eor #DATA_MARK
        bne @not_data
        bcc READ_SECTOR
        patched $7C
        bcs READ_DATA
@not_data:
        cmp #ADDRESS_MARK ^ DATA_MARK
        bne READ_SECTOR
        patched $82

; Volume, track and sector each come as their odd bits and then their even bits, with ones between. C stays set.
        ldy #3
@number:
        sta track_seen
@odd:
        lda DISK_BYTE,x
        bpl @odd
        sta scratch
@even:
        lda DISK_BYTE,x
        bpl @even
        rol scratch
        and scratch
        dey
        bne @number
        cmp sector
        bne READ_SECTOR
        patched $9D
        lda track_seen
        cmp track
        bne READ_SECTOR
        patched $A3
        bcs READ_FIELD
        patched $A5

; Read the data field whose marks have just passed. A = 0, the start of the running xor. X = (slot16).
READ_DATA:
        ldy #GROUPS - 1
@next_group:
        sty scratch
@group:
        ldy DISK_BYTE,x
        bpl @group
        eor RANKS,y
        ldy scratch
        sta LOW_BITS,y
        dey
        bpl @next_group
@high_bits:
        ldy DISK_BYTE,x
        bpl @high_bits
        eor RANKS,y
        ldy scratch
        sta (buffer),y
        inc scratch
        bne @high_bits
@checksum:
        ldy DISK_BYTE,x
        bpl @checksum
        eor RANKS,y
        tay
read_again:
        bne READ_SECTOR
        patched $D4

; Go round the groups three times, moving two bits into each byte.
@round:
        ldx #GROUPS - 1
@byte:
        lda (buffer),y
        lsr LOW_BITS,x
        rol a
        lsr LOW_BITS,x
        rol a
        sta (buffer),y
        iny
        beq SECTOR_DONE
        dex
        bpl @byte
        always bmi @round

; ProDOS's copy ends here. Read the next sector into the next page, if the boot sector asks for more.
SECTOR_DONE:
        inc sector
        inc buffer + 1

; Some loaders put an RTS here in their copies.
SECTOR_COUNTED:
        lda sector
        cmp BOOT_SECTOR
        ldx slot16
        bcc read_again

; A = (sector), X = (slot16), Y = 0, C = 1, and the motor is on. Programs redirect this jump in their copies.
HAND_OVER:
        jmp BOOT_SECTOR + 1
        .res 4

; Sixteen sectors, and no driver here: ProDOS uses its own.
SECTORS_ID:
        .byte $00
        endrigid
