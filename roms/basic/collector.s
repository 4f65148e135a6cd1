; Garbage collection. Live strings slide to the top of memory and keep their order.
;
; Each pass over the descriptors finds the highest string not yet moved, and moves others on the way:
; - While little garbage has been passed, a string that ends where the last one moved began must be next, and moves
;   at once. Strings that an earlier collection packed therefore go in runs.
; - Once two pages of garbage have been passed, they hold a table of the descriptors of the strings that start in the
;   next 256 bytes, by address. All of those move after the pass.
;
; As in Applesoft, the text of a temporary is not kept: it stays where it is, below the live strings. FRE and the
; addresses of later strings depend on that.

walk            = index2        ; the descriptor, variable or array being looked at
walk_end        = product       ; the end of that variable or array
highest         = product + 2   ; descriptor of the highest string seen in this pass
moved_from      = function_jump + 1     ; where the last string moved began; the table's low bytes start here
table_high      = temp3 + 4     ; its high bytes, 0 where no string starts; in page 0 while there is no table
NO_STRING       = arrays_end - 1        ; read as a descriptor, this starts below every string

; GARBAG, keeping A and Y.
collect_keeping:
        pha
        tya
        pha
        jsr GARBAG
        pla
        tay
        pla
        rts

; Collect string space. Changes only the bytes named above and new_string.
GARBAG:
        ldx #1
@start:
        lda himem,x
        sta strings,x
        sta moved_from,x
        dex
        bpl @start
@pass:
        lda #NO_STRING
        sta highest
        ldy #0
        sty highest+1
        sty table_high+1
        lda moved_from
        sta table_high
        ldx moved_from+1
        inx
        cmp strings
        txa
        adc #1
        cmp strings+1
        bcs @walk
        stx table_high+1
        tya
@clear:
        sta (table_high),y
        iny
        bne @clear
@walk:
        lda variables
        ldx variables+1
@entry:
        sta walk
        stx walk+1
        cmp arrays_end
        txa
        sbc arrays_end+1
        bcs @passed
        lda walk
        cmp arrays
        txa
        sbc arrays+1
        stx walk_end+1
        lda #VARIABLE_SIZE
        ldx #NAME_SIZE          ; a simple string's two spare bytes read as a second, empty descriptor
        bcc @sized
        ldy #DIMENSIONS_AT
        lda (walk),y
        rol a
        adc #DIMENSIONS_AT
        tax
        dey
        lda (walk),y
        adc walk_end+1
        sta walk_end+1
        dey
        lda (walk),y
@sized:
        adc walk
        sta walk_end
        bcc @type
        inc walk_end+1
@type:
        ldy #0
        lda (walk),y
        bmi @next_entry
        iny
        lda (walk),y
        bpl @next_entry
        txa
        jsr look_at_descriptors
@next_entry:
        lda walk_end
        ldx walk_end+1
        always bne @entry
@passed:
        lda table_high+1
        beq @highest
        ldy #0
@slot:
        dey
        lda (table_high),y
        beq @next_slot
        sta walk+1
        dec table_high+1
        lda (table_high),y
        inc table_high+1
        sta walk
        tya
        pha
        jsr move_string
        pla
        tay
@next_slot:
        tya
        bne @slot
@highest:
        lda highest
        sta walk
        eor #NO_STRING
        ldx highest+1
        stx walk+1
        ora highest+1
        beq return
        jsr move_string
        jmp @pass

; Look at each descriptor from A bytes past `walk` up to walk_end.
        hot
next_descriptor:
        lda #DESCRIPTOR_SIZE
look_at_descriptors:
        clc
        adc walk
        sta walk
        bcc @test
        inc walk+1
@test:
        cmp walk_end
        lda walk+1
        sbc walk_end+1
        bcs return
        ldy #1
        lda (walk),y
        tax
        cmp (highest),y
        iny
        lda (walk),y
        sbc (highest),y
        bcc next_descriptor
        cpx strings
        lda (walk),y
        sbc strings+1
        bcs next_descriptor     ; moved already
        endhot
        ldy #0
        lda (walk),y
        beq next_descriptor
        lda table_high+1
        bne @tabulate
        txa
        adc (walk),y
        tax
        ldy #2
        lda (walk),y
        adc #0
        cpx moved_from
        sbc moved_from+1
        bcc @highest_yet
        jsr move_string
        jmp next_descriptor
@tabulate:
        txa
        sec
        sbc moved_from
        tax
        ldy #2
        lda (walk),y
        sbc moved_from+1
        cmp #$FF
        bcc @highest_yet
        txa
        tay
        lda walk
        sta (moved_from),y
        lda walk+1
        sta (table_high),y
        always bne next_descriptor
@highest_yet:
        lda walk
        sta highest
        lda walk+1
        sta highest+1
        always bcc next_descriptor

; Move the string described at `walk` to just below those already moved.
move_string:
        ldy #0
        lda (walk),y
        jsr take_space
        pha
        ldy #2
@address:
        lda (walk),y
        sta moved_from-1,y
        lda strings-1,y
        sta (walk),y
        dey
        bne @address
        pla
        tay
@byte:
        dey
        lda (moved_from),y
        sta (strings),y
        tya
        bne @byte
        rts
