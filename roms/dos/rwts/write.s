; Writing fields. Each is made ready in memory beforehand, so one timed loop serves them all.

SYNCS_BEFORE_DATA = 5

; Write data_field, just after its address field. In and out: as write_field.
write_data:
        lda #>data_field
        sta field+1
        lda #<data_field
        ldy #SYNCS_BEFORE_DATA - 1
; Write Y + 1 sync bytes (257 for 0), then the disk bytes from offset A of page field+1 up to a 0.
; In: X = the slot times 16, which is kept. Out: C = 1 if the disk is protected.
; The numbers count cycles from the last store to the controller: a sync byte takes 40 and any other 32.
        rigid
write_field:
        sta scratch
        lda #0
        sta field
        lda LOAD,x
        lda READ_MODE,x
        asl a
        bcs @leave
        lda #SYNC
        sta WRITE_MODE,x
        cmp SHIFT,x             ; 4
        bit scratch             ; 7
        nop                     ; 9
@sync:
        jsr @idle               ; 21
        jsr @idle               ; 33
        nop                     ; 35
        sta LOAD,x              ; 40
        cmp SHIFT,x             ; 4
        dey                     ; 6
        bne @sync               ; 9
        ldy scratch             ; 11
        jsr @idle               ; 23
        bit scratch             ; 26
        nop                     ; 28
@byte:
        lda (field),y           ; 25, or 33 after a sync byte
        beq @end                ; 27
        sta LOAD,x              ; 32
        cmp SHIFT,x             ; 4
        iny                     ; 6
        beq @turn_page          ; 8
        php                     ; 11
        plp                     ; 15
        nop                     ; 17
        bne @byte               ; 20
@turn_page:
        inc field+1             ; 14
        lda field+1             ; 17
        bne @byte               ; 20
@end:
        nop                     ; 30
        clc                     ; 32: the last bit is on its way
        lda READ_MODE,x
@leave:
        lda SHIFT,x
@idle:
        rts
        endrigid
