; Starting DOS from a disk, and putting it on one. Track 0 has $B600-$BFFF in sectors 0 to 9; $9D00-$B5FF follows from
; sector 12, and ends at track 2, sector 4.

BOOT_PAGE       = $0800
BOOT_PAGES      = 10
MAIN_PAGES      = 25
MAIN_LAST_TRACK = 2
MAIN_LAST_SECTOR = 4

; The boot ROM's interface.
ROM_READ_SECTOR = $C05C
rom_buffer      = $26
rom_sector      = $3D

; The boot ROM puts this at BOOT_PAGE, and comes back to its second byte after each sector, with X = the slot times 16.
        rigid
BOOT_SECTOR:
        .byte 1
        dec @left - BOOT_SECTOR + BOOT_PAGE
        bmi @loaded
        ldy @left - BOOT_SECTOR + BOOT_PAGE
        lda @physical - BOOT_SECTOR + BOOT_PAGE,y
        sta rom_sector
        tya
        clc
        adc #>BOOT_SECTOR
        sta rom_buffer+1
        txa
        lsr a
        lsr a
        lsr a
        lsr a
        ora #>ROM_READ_SECTOR
        pha
        lda #<(ROM_READ_SECTOR - 1)
        pha
        rts
@loaded:
        jmp load_main
@left:
        .byte BOOT_PAGES
@physical:
        .byte 0, 13, 11, 9, 7, 5, 3, 1, 14, 12
        endrigid

; Load the rest of DOS and start it. In: X = the slot times 16, with drive 1 on track 0.
load_main:
        jsr invert_code
        stx IOB+IOB_SLOT
        stx IOB+IOB_LAST_SLOT
        jsr slot_number
        tay
        lda #0
        sta head_place,y
        sta head_place+SECOND_DRIVE,y
        sta IOB+IOB_VOLUME
        lda #1
        sta IOB+IOB_DRIVE
        sta IOB+IOB_LAST_DRIVE
@again:
        lda #COMMAND_READ
        jsr move_main
        bcs @again
        jsr slot_number
        jmp DOS_BOOTED

; Write DOS, as it is in memory, to the disk that DOS's IOB names. Out: as RWTS.
WRITE_DOS:
        lda #COMMAND_WRITE
        jsr move_main
        bcs return
        ldx #0
        ldy #BOOT_PAGES - 1
        lda #BOOT_PAGES
        sta page_count
        lda #>BOOT_SECTOR + BOOT_PAGES - 1
        jmp move_pages

; Do RWTS command A on $9D00-$B5FF.
move_main:
        sta IOB+IOB_COMMAND
        lda #MAIN_PAGES
        sta page_count
        ldx #MAIN_LAST_TRACK
        ldy #MAIN_LAST_SECTOR
        lda #>BOOT_SECTOR - 1
; RWTS_PAGES from page A, track X and sector Y.
move_pages:
        sta IOB+IOB_BUFFER+1
        stx IOB+IOB_TRACK
        sty IOB+IOB_SECTOR
        lda #0
        sta IOB+IOB_BUFFER
; Call RWTS on DOS's IOB page_count times, with the sector and the buffer's page descending. Out: as RWTS.
RWTS_PAGES:
        lda #>IOB
        ldy #<IOB
        jsr RWTS_MASKED
        bcs return
        dec IOB+IOB_BUFFER+1
        dec IOB+IOB_SECTOR
        bpl @count
        lda #SECTORS - 1
        sta IOB+IOB_SECTOR
        dec IOB+IOB_TRACK
@count:
        dec page_count
        bne RWTS_PAGES
        rts

page_count:
        .byte 0

IOB:
        .byte 1, $60, 1, 0, 0, 0
        .addr drive_table, 0, 0
        .byte 0, 0, 0, $60, 1

drive_table:
        .byte $00, $01, $EF, $D8, 0

spare_in_boot_sector:
        .res $B6FD - $B6B3
spare_at_checks:
        .res 1
spare_between_tables:
        .res $BA96 - $BA69
spare_after_fields:
        .res $BD00 - $BCDF
spare_at_boot:
        .res 3
