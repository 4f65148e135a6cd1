; Making a disk with DOS, an empty catalog and no files.

DISK_TRACKS     = 35
DOS_TRACKS      = 3
LAST_SECTOR     = 15

format:
        jsr begin_on_disk
        lda #RWTS_FORMAT
        jsr move_sector

        lda #0
        tax
@clear:
        sta vtoc,x
        sta catalog,x
        inx
        bne @clear
        ldy #VTOC_FIELDS_SIZE - 2
@field:
        ldx vtoc_fields,y
        lda vtoc_fields+1,y
        sta vtoc,x
        dey
        dey
        bpl @field
        jsr file_volume
        sta vtoc+VTOC_VOLUME
        lda vtoc_track
        sta vtoc+VTOC_CATALOG
        sta vtoc+VTOC_LAST_TRACK
        sta entry_place
        ldy #DISK_TRACKS - 1
@track:
        cpy vtoc_track
        beq @in_use
        tya
        asl a
        asl a
        tax
        lda #$FF
        sta vtoc+VTOC_MAP,x
        sta vtoc+VTOC_MAP+1,x
@in_use:
        dey
        cpy #DOS_TRACKS
        bcs @track
        jsr write_vtoc

        ldx #LAST_SECTOR
@catalog:                       ; sector 1 is the last, and links to nothing
        stx entry_place+1
        dex
        stx catalog+NEXT_PLACE+1
        txa
        beq @linked
        lda entry_place
@linked:
        sta catalog+NEXT_PLACE
        jsr write_catalog
        ldx catalog+NEXT_PLACE+1
        bne @catalog

        jsr WRITE_DOS
        jmp check_rwts

; Offsets and values.
vtoc_fields:
        .byte $00, 4
        .byte VTOC_CATALOG + 1, LAST_SECTOR
        .byte $03, 3
        .byte VTOC_PAIRS, LIST_PAIRS
        .byte VTOC_DIRECTION, 1
        .byte VTOC_TRACKS, DISK_TRACKS
        .byte VTOC_TRACKS + 1, LAST_SECTOR + 1
        .byte VTOC_TRACKS + 3, >256
VTOC_FIELDS_SIZE = * - vtoc_fields
