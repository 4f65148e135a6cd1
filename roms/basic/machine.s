; Statements and functions that reach the machine itself: memory, machine code and the cursor.

wait_mask       = target

; The CALL statement.
CALL:
        jsr FRMNUM
; Jump to the address in FAC, with it in LINNUM and in A (high) and Y (low).
CALL_FAC:
        jsr GETADR
        jmp (linnum)

; PEEK. Keeps LINNUM, which a POKE around it may be using.
PEEK:
        lda linnum
        pha
        lda linnum+1
        pha
        jsr GETADR
        ldx #0
        lda (linnum,x)
        tay
        pla
        sta linnum+1
        pla
        sta linnum
        jmp SNGFLT

; The POKE statement.
POKE:
        jsr GETNUM
; Store X at LINNUM. Out: A = X, Y = 0.
POKE_X:
        txa
        ldy #0
        sta (linnum),y
        rts

; The WAIT statement.
WAIT:
        jsr GETNUM
        stx wait_mask
        ldx #0
        jsr CLASSIFY
        beq @flip
        jsr COMBYTE
@flip:
        ldy #0
@poll:
        txa
        eor (linnum),y
        and wait_mask
        beq @poll
        rts

; FRE: the bytes between the arrays and the strings after collecting, as a signed number.
FRE:
        bit string_flag
        bpl @collect
        jsr FREFAC
@collect:
        jsr GARBAG
        sec
        lda strings
        sbc arrays_end
        tay
        lda strings+1
        sbc arrays_end+1
        jmp GIVAYF

; POS.
POS:
        ldy cursor_column
        jmp SNGFLT
