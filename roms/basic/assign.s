; Assignment.

; The LET statement.
LET:
        jsr PTRGET
        sta target
        sty target+1
        lda #TOKEN_EQUAL
        jsr SYNCHR
        lda integer_flag
        pha
        lda string_flag
        pha
        jsr FRMEVL
        pla
        lsr a
        jsr check_type
        bcc ASSIGN_PULLED
        pla
        always bcs PUTSTR

; Assign FAC to the variable at `target`, whose integer_flag is on the stack, or in the N flag.
ASSIGN_PULLED:
        pla
ASSIGN_NUMBER:
        bpl assign_real
; Assign FAC to the integer variable at `target`. Out: Y = 1.
ASSIGN_INTEGER:
        jsr ROUND
        jsr AYINT
; The same from fac_integer. Keeps X.
STORE_INTEGER:
        ldy #0
        lda fac_integer
        sta (target),y
        iny
        lda fac_integer+1
        sta (target),y
        rts
assign_real:
        jmp SETFOR

; Assign the string result to the variable at `target`. Text that another variable owns in string space is copied.
PUTSTR:
        lda fac_string+1
        beq @describe           ; a temporary
        ldy #1
        lda (fac_string),y
        cmp strings
        iny
        lda (fac_string),y
        sbc strings+1
        bcc @describe           ; text in the program
        lda #0
        ldx #LONGEST_STRING
        jsr cut_string
@describe:
        lda fac_string
        ldy fac_string+1
        jsr FRETMS
        ldy #DESCRIPTOR_SIZE - 1
@copy:
        lda (fac_string),y
        sta (target),y
        dey
        bpl @copy
        rts
