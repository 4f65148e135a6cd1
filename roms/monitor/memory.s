; Walking, showing, moving and comparing the range of memory from a1 to a2.

DUMP_WIDTH      = 8     ; bytes in a row of a dump

; Advance a4, then as NXTA1.
        hot
NXTA4:
        inc a4
        bne NXTA1
        inc a4 + 1

; Advance a1. C = 1 if it had already reached a2. Keeps X, Y.
NXTA1:
        lda a1
        cmp a2
        lda a1 + 1
        sbc a2 + 1
        inc a1
        bne @done
        inc a1 + 1
@done:
        rts
        endhot

; Dump from a1 to the end of its row. Needs Y = 0, and a2 = 0, which makes each dump a single byte.
dump_row:
        jsr dump_next
        lda a1
        and #DUMP_WIDTH - 1
        bne dump_row
        rts

; As XAM, but go on in the same row unless a1 starts a new one. Needs Y = 0.
dump_next:
        lda a1
        and #DUMP_WIDTH - 1
        bne dump_byte

; Dump a1 to a2, at least one byte. a1 ends past the range; Y = 0. Changes A, X.
XAM:
        jsr PRA1
dump_byte:
        jsr print_space
        lda (a1),y
        jsr PRBYTE
        jsr NXTA1
        bcc dump_next
        rts

; The < command: copy a2 to a4 and a5. Keeps Y.
SET_DESTINATION:
        ldx #1
@byte:
        lda a2,x
        sta a4,x
        sta a5,x
        dex
        bpl @byte
        rts

; The M command: copy the range to a4, ascending. Needs Y = 0. a1 and a4 end past the range. Keeps X, Y.
        hot
MOVE:
        lda (a1),y
        sta (a4),y
        jsr NXTA4
        bcc MOVE
        rts
        endhot

; The V command: as MOVE, but compare, and print each difference as 0301-01 (A9), which changes X.
VFY:
        lda (a4),y
        cmp (a1),y
        beq @next
        jsr PRA1
        lda (a1),y
        jsr print_byte_and_space
        lda #'(' | HIGH
        jsr COUT
        lda (a4),y
        jsr PRBYTE
        lda #')' | HIGH
        jsr COUT
@next:
        jsr NXTA4
        bcc VFY
        rts
