; The boot ROM of the 13-sector Disk II controller, for DOS 3.2 and earlier.
;
; A sector is recorded as 410 values of five bits: 154 that hold the low three bits of its bytes, then 256 that hold
; the high five. The boot sector has an order of its own, and the code in it decodes all other sectors.

BOOT_SECTOR     = $0300
LOW_VALUES      = $0800 ; last read first
RANKS           = $0800 ; indexed by a disk byte, so it fills part of $08AB-$08FF

ADDRESS_MARK    = $B5
GROUPS          = 51            ; of five bytes each
LOW_COUNT       = 3 * GROUPS + 1
BOOT_SECTOR_ID  = $99           ; the first byte of every boot sector

        rigid

; Start from the disk in drive 1. The first four operands are the signature of a disk controller.
BOOT:
        ldx #$20                ; ranks still to give
        ldy #$00                ; the candidate
        lda #$03
        bit $3C

; Rank the disk bytes, from $FF down: those with no two zeros together, but for the marks.
@candidate:
        dey
        sty scratch
        tya
        lsr a
        ora scratch
        cmp #$FF
        bne @candidate
        cpy #FIRST_MARK
        beq @candidate
        dex
        txa
        sta RANKS,y
        bne @candidate
        stx sector
        stx buffer

; Call READ_VALUES, in whichever page this is, so that it returns to `assemble`.
        find_own_page
        pha
        start_drive
        lda #>BOOT_SECTOR
        sta buffer + 1
        lda #<(assemble - 1)
        pha
        always bne READ_VALUES
        endrigid

        rigid

; Read physical sector (sector) of the track under the head: its low values to LOW_VALUES, and its high values to the
; page at (buffer), each as RANKS gives it. X = (slot16). Returns A = 0, C = 1, and keeps X. It tries for ever.
; V is set once the sector's address field has passed.
READ_VALUES:
        clv

; The last three bytes are in scratch, Y and A.
@slide:
        sty scratch
        tay
@third:
        lda DISK_BYTE,x
        bpl @third
        cpy #SECOND_MARK
        bne @slide
        ldy scratch
        cpy #FIRST_MARK
        bne @slide
        eor #DATA_MARK
        bne @not_data
        bvs @data
@not_data:
        cmp #ADDRESS_MARK ^ DATA_MARK
        bne READ_VALUES

; Of the six bytes for volume, track and sector, only the last two matter. C stays set.
        ldy #6
@number:
        sta scratch
@half:
        lda DISK_BYTE,x
        bpl @half
        dey
        bne @number
        rol scratch
        and scratch
        cmp sector
        bne READ_VALUES
        bit KNOWN_RTS
        always bvs @slide

@data:
        ldy #LOW_COUNT
        sty scratch
@low:
        ldy DISK_BYTE,x
        bpl @low
        eor RANKS,y
        ldy scratch
        sta LOW_VALUES - 1,y
        dec scratch
        bne @low
@high:
        ldy DISK_BYTE,x
        bpl @high
        eor RANKS,y
        ldy scratch
        sta (buffer),y
        inc scratch
        bne @high
@checksum:
        ldy DISK_BYTE,x
        bpl @checksum
        eor RANKS,y
        bne READ_VALUES
        rts

; Complete the boot sector's bytes where they lie, from the top down; the very last is left as five bits. The top two
; runs of 51 each take one bit from every low value.
assemble:
        ldy #5 * GROUPS - 1
@run:
        ldx #GROUPS - 1
@gather:
        lda (buffer),y
        lsr LOW_VALUES,x
        rol a
        lsr LOW_VALUES + GROUPS,x
        rol a
        lsr LOW_VALUES + 2 * GROUPS,x
        rol a
        sta (buffer),y
        dey
        dex
        bpl @gather
        cpy #3 * GROUPS - 1
        bne @run

; That leaves three bits in each low value, for the byte at the same place.
@join:
        lda (buffer),y
        asl a
        asl a
        asl a
        ora LOW_VALUES,y
        sta (buffer),y
        dey
        cpy #$FF
        bne @join

; DOS counts on Y = $99.
        tay
        cpy #BOOT_SECTOR_ID
        bne @refuse
        ldx #GROUPS
        jmp BOOT_SECTOR + 1
@refuse:
        jsr PRERR
        jmp MON
        endrigid

; Thirteen sectors.
SECTORS_ID:
        .byte $FF
