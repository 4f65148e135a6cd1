; Making room: the checks on free memory and on the stack, and moving a block up.

STACK_MARGIN    = 52

; Open a gap of A bytes at `entry` by moving up everything from there to the end of the arrays.
; Out: Y,A = the new end of the arrays.
open_gap:
        ldy arrays_end+1
        sty move_end+1
        ldx arrays_end
        stx move_end
        clc
        adc arrays_end
        bcc @sum
        iny
@sum:
        sta move_to
        sty move_to+1
        jsr BLTU
        lda arrays_end
        ldy arrays_end+1
        rts

; Check that Y,A is free memory, then make it the end of the arrays, then BLTU2.
BLTU:
        jsr REASON
BLTU_SET_END:
        sta arrays_end
        sty arrays_end+1
; Move the bytes from `entry` to just below move_end up, to end just below move_to. Out: as BLTU_PAGES.
BLTU2:
        sec
        lda move_end
        sbc entry
        tay                     ; the odd bytes go first
        sta index
        lda move_end+1
        sbc entry+1
        tax
        inx
        lda move_end
        sbc index
        sta move_end
        bcs @destination
        dec move_end+1
        sec
@destination:
        lda move_to
        sbc index
        sta move_to
        bcs @aligned
        dec move_to+1
@aligned:
        tya
        beq move_page_done
move_byte:
        dey
; Copy from (move_end) to (move_to): offsets Y down to 0, then X - 1 pages below.
; Out: X = Y = 0; both pointers are X pages lower.
BLTU_PAGES:
        lda (move_end),y
        sta (move_to),y
        tya
        bne move_byte
move_page_done:
        dec move_end+1
        dec move_to+1
        dex
        bne move_byte
        rts

; OUT OF MEMORY unless the stack has room for A more words. Keeps Y.
CHECK_STACK:
        asl a
        adc #STACK_MARGIN + 2
        bcs MEMERR
        sta index
        tsx
        cpx index
        bcc MEMERR
        rts

; OUT OF MEMORY unless Y,A lies below the strings, if need be after collecting them. Keeps A, Y.
REASON:
        jsr @compare
        bcc return
        jsr collect_keeping
        jsr @compare
        bcs MEMERR
@compare:
        cpy strings+1
        bne return
        cmp strings
        rts
