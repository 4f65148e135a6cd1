; Free space. A file claims all that is free on a track, uses it from sector 15 down, and gives back the rest at CLOSE.

; Out: X and Y = the track and sector of one more sector for the file.
allocate:
        lda claimed_map
        ora claimed_map+1
        bne @take
        jsr claim_track
@take:
        ldy #16
@sector:
        dey
        jsr sector_bit
        and claimed_map,x
        beq @sector
        eor claimed_map,x
        sta claimed_map,x
        inc sector_count
        bne @counted
        inc sector_count+1
@counted:
        lda #1
        sta count_changed
        ldx claimed_track
        rts

; Claim the next track with a free sector. The search goes outward from the VTOC's track, first up and then down.
claim_track:
        jsr read_vtoc
        lda #2
        sta passes
        lda vtoc+VTOC_LAST_TRACK
@next:
        clc
        adc vtoc+VTOC_DIRECTION
        beq @at_bottom
        cmp vtoc+VTOC_TRACKS
        bcs @at_top
        cmp #MAPPED_TRACKS
        bcs @at_top
        sta vtoc+VTOC_LAST_TRACK
        asl a
        asl a
        tax
        lda vtoc+VTOC_MAP,x
        sta claimed_map
        ora vtoc+VTOC_MAP+1,x
        bne @claim
        lda vtoc+VTOC_LAST_TRACK
        ldy vtoc+VTOC_DIRECTION
        bne @next               ; a damaged VTOC with no direction starts again
@at_bottom:
        lda #ERR_FULL
        dec passes
        beq call_failed
        lda #1
        skip2
@at_top:
        lda #<-1
        sta vtoc+VTOC_DIRECTION
        lda vtoc_track
        jmp @next
@claim:
        lda vtoc+VTOC_MAP+1,x
        sta claimed_map+1
        lda #0
        sta vtoc+VTOC_MAP,x
        sta vtoc+VTOC_MAP+1,x
        lda vtoc+VTOC_LAST_TRACK
        sta claimed_track
        jmp write_vtoc

; Give back what is left of the claimed track.
release_track:
        lda claimed_map
        ora claimed_map+1
        beq return
        jsr read_vtoc
        lda claimed_track
        asl a
        asl a
        tay
        ldx #<-2
@half:
        lda claimed_map+2-$100,x
        ora vtoc+VTOC_MAP,y
        sta vtoc+VTOC_MAP,y
        lda #0
        sta claimed_map+2-$100,x
        iny
        inx
        bne @half
        jmp write_vtoc

; Mark track X, sector Y as free in the VTOC in memory. A place that no disk has is passed over.
free_sector:
        cpx #MAPPED_TRACKS
        bcs return
        cpy #16
        bcs return
        stx number
        jsr sector_bit
        pha
        txa
        asl number
        asl number
        ora number
        tax
        pla
        ora vtoc+VTOC_MAP,x
        sta vtoc+VTOC_MAP,x
        rts

; Out: A = the bit of sector Y in a track's map; X = 0 or 1, its byte. Keeps Y.
sector_bit:
        tya
        and #7
        tax
        lda bits,x
        ldx #0
        cpy #8
        bcs return
        inx
        rts

bits:
        .byte $01, $02, $04, $08, $10, $20, $40, $80
passes:
        .byte 0
