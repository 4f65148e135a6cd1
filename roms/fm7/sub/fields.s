; Fields, and the replies that give the changed ones. A field runs from one FIELD_MARK to the next, over any number of rows.
        setdp WORK_PAGE

FIELD_COUNT     equ DATA+1      ; after the end code
FIELD_TEXT      equ DATA+2

; X = the first cell after the field that holds cell X. Changes D.
field_end
        pshs x
        ldx cells_end
        lda #FIELD_MARK
        sta ATTRIBUTES,x
        puls x
        leax ATTRIBUTES+1,x
@pair   ldd ,x++
        bmi @first
        tstb
        bpl @pair
        leax 1,x
@first  leax -ATTRIBUTES-2,x
        rts

; X = the first cell of the field that holds cell X. Changes A.
field_start
        lda ATTRIBUTES,x
        bmi @done
        cmpx #CODES
        bls @done
        leax -1,x
        bra field_start
@done   rts

; Marks cell X as changed by the user. Changes A.
note_change
        lda ATTRIBUTES,x
        ora #CHANGED
        sta ATTRIBUTES,x
        cmpx changed_from
        bhs @above
        stx changed_from
@above  leax 1,x
        cmpx changed_to
        bls @done
        stx changed_to
@done   leax -1,x
        rts

; Forgets the changes to the cells before cell U. Changes A and X.
forget_changes
        ldx changed_from
        stu changed_from
@cell   cmpx changed_to
        bhs @done
        cmpx changed_from
        bhs @done
        lda ATTRIBUTES,x
        anda #$FF^CHANGED
        sta ATTRIBUTES,x
        leax 1,x
        bra @cell
@done   rts

; GETC: gives the topmost changed field, as SET_CURSOR, its place and its cells that are not empty.
do_getc ldx changed_from
        ldu #FIELD_TEXT
@look   cmpx changed_to
        bhs end_field_reply
        cmpx cells_end
        bhs end_field_reply
        lda ATTRIBUTES,x
        leax 1,x
        bita #CHANGED
        beq @look
        leax -1,x
        bsr field_start
        stx field_next
        jsr place_of
        std FIELD_TEXT+1
        lda #SET_CURSOR
        sta FIELD_TEXT
        bsr field_end
        stx field_limit
        leau ,x
        bsr forget_changes
        ldu #FIELD_TEXT+3
        bra give_cells

more_of_field
        ldu #FIELD_TEXT
give_cells
        ldx field_next
@cell   cmpx field_limit
        bhs end_field_reply
        lda ,x+
        beq @cell
        cmpu #MAILBOX_END
        beq @full
        sta ,u+
        bra @cell
@full   leax -1,x
        stx field_next
        ldx #more_of_field
        jsr offer_more

; Ends a reply whose text reaches U.
end_field_reply
        tfr u,d
        subb #FIELD_TEXT&$FF
        lda end_code
        std DATA
        rts
