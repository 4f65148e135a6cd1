; Catalog entries: opening, closing, deleting, locking, renaming and verifying.

open:
        jsr find_file
        jsr file_volume
        sta call_volume
        bcs @opened
        lda #ERR_NOT_FOUND
        ldx must_exist
        bne call_failed
        sta call_code
        jsr create_file
@opened:
        lda file_type
        sta call_type
        ldx call_record
        lda call_record+1
        sta record_length+1
        ora call_record
        bne @sized
        inx
@sized:
        stx record_length
        rts

close:
        jsr flush
        jsr release_track
        lsr count_changed
        bcc return
        jsr read_catalog
        ldx entry_offset
; Put the file's size in the entry at X, and write its sector.
write_entry:
        lda sector_count
        sta catalog+ENTRY_SECTORS,x
        lda sector_count+1
        sta catalog+ENTRY_SECTORS+1,x
        jmp write_catalog

; Make an empty file, with the name and type of the call, in the first entry that is free.
create_file:
        jsr first_entry
@entry:
        bcs @full
        beq @free
        cmp #DELETED
        beq @free
        jsr next_entry
        jmp @entry
@full:
        lda #ERR_FULL
        jmp call_failed
@free:
        jsr allocate
        stx first_list
        sty first_list+1
        jsr begin_list
        jsr flush_list
        lda call_data
        ldy call_data+1
        jsr name_entry
        ldx entry_offset
        lda first_list
        sta catalog,x
        lda first_list+1
        sta catalog+1,x
        lda call_type
        sta file_type
        sta catalog+ENTRY_TYPE,x
        jmp write_entry

; Give the entry the name at A (low) and Y.
name_entry:
        sta pointer
        sty pointer+1
        ldx entry_offset
        ldy #0
@letter:
        lda (pointer),y
        sta catalog+ENTRY_NAME,x
        inx
        iny
        cpy #NAME_SIZE
        bne @letter
        rts

rename:
        jsr find_unlocked
        lda call_record
        ldy call_record+1
        jsr name_entry
        jmp write_catalog

lock:
        jsr find_existing
        ora #LOCKED
        always bne set_type
unlock:
        jsr find_existing
        and #<~LOCKED
set_type:
        sta catalog+ENTRY_TYPE,x
        jmp write_catalog

delete:
        jsr find_unlocked
        lda catalog,x
        sta catalog+ENTRY_NAME+NAME_SIZE-1,x
        lda #DELETED
        sta catalog,x
        jsr write_catalog
        sec
        jsr visit_sectors
        jmp write_vtoc

verify:
        jsr find_existing
        clc
; Read each sector of the file (C = 0), or mark each free, lists included (C = 1).
visit_sectors:
        ror freeing
        ldx first_list
        ldy first_list+1
@list:
        jsr load_list
        bit freeing
        bpl @pairs
        ldx list_place
        ldy list_place+1
        jsr free_sector
@pairs:
        ldy #FIRST_PAIR
@pair:
        sty pair_offset
        jsr place_in_list
        beq @next
        bit freeing
        bmi @free
        lda #RWTS_READ
        jsr move_data
        jmp @next
@free:
        jsr free_sector
@next:
        ldy pair_offset
        iny
        iny
        bne @pair
        ldy #NEXT_PLACE
        jsr place_in_list
        bne @list
        rts

; As find_existing, for a file that may be changed.
find_unlocked:
        jsr find_existing
; End the call if the file is locked. Keeps X.
check_unlocked:
        lda #ERR_LOCKED
        bit file_type
        bmi call_failed
        rts

; As find_file, for a file that must exist. Out: also A = its type.
find_existing:
        jsr find_file
        lda #ERR_NOT_FOUND
        bcc call_failed
        lda file_type
        rts

; Begin on the call's disk, and look for its name. Out: C = 1, X = entry_offset and the work area filled in; or C = 0.
find_file:
        jsr begin_on_disk
        jsr first_entry
@entry:
        bcs @none
        beq @none
        cmp #DELETED
        beq @next
        lda call_data
        sta pointer
        lda call_data+1
        sta pointer+1
        ldy #0
@letter:
        lda (pointer),y
        cmp catalog+ENTRY_NAME,x
        bne @next
        inx
        iny
        cpy #NAME_SIZE
        bne @letter
        ldx entry_offset
        lda catalog,x
        sta first_list
        lda catalog+1,x
        sta first_list+1
        lda catalog+ENTRY_TYPE,x
        sta file_type
        lda catalog+ENTRY_SECTORS,x
        sta sector_count
        lda catalog+ENTRY_SECTORS+1,x
        sta sector_count+1
        rts
@next:
        jsr next_entry
        jmp @entry
@none:
        clc
        rts

; These two step through the catalog. Out: C = 1 past its last sector; or C = 0, X = entry_offset, and A and Z from the
; entry's first byte, which is 0 if it was never used.
first_entry:
        jsr read_vtoc
        ldx vtoc+VTOC_CATALOG
        ldy vtoc+VTOC_CATALOG+1
        jmp catalog_sector
next_entry:
        lda entry_offset
        clc
        adc #ENTRY_SIZE
        bcc entry_at
        ldx catalog+NEXT_PLACE
        ldy catalog+NEXT_PLACE+1
catalog_sector:
        sec
        txa
        beq return
        stx entry_place
        sty entry_place+1
        jsr read_catalog
        lda #FIRST_ENTRY
entry_at:
        sta entry_offset
        tax
        lda catalog,x
        rts

freeing:
        .byte 0
pair_offset:
        .byte 0
