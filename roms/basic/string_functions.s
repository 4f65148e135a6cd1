; Joining and cutting strings, and the functions that turn them into numbers and back.

STR_TEXT        = $00FF ; STR$ builds its text here: starting in zero page, it gets copied to string space
number_text     = new_string

; Join the string result and the operand after the plus at TXTPTR, then go on with the expression.
; In: A = the evaluator's limit.
concatenate:
        pha
        lda fac_string+1
        pha
        lda fac_string
        pha
        jsr next_operand
        jsr CHKSTR
        pla
        sta string_start
        pla
        sta string_start+1
        ldy #0
        clc
        lda (fac_string),y
        adc (string_start),y
        ldx #ERR_LONG
        bcs ERROR
        jsr STRINI
        jsr MOVINS
        jsr release_descriptor
        jsr MOVSTR_INDEX
        lda string_start
        ldy string_start+1
        jsr FRETMP
        jsr PUTNEW
        jmp next_operator

; FRETMP for the string that STRINI remembered.
release_descriptor:
        lda descriptor
        ldy descriptor+1
        jmp FRETMP

; LEFT$, RIGHT$ and MID$. In: the token on the stack; TXTPTR on the opening parenthesis.
substring:
        jsr CHKOPN
        jsr FRMEVL
        jsr CHKCOM
        jsr CHKSTR
        lda fac_string+1
        pha
        lda fac_string
        pha
        jsr GETBYT
        tay
        txa
        pha
        tsx
        lda STACK+4,x           ; the token
        ldx #LONGEST_STRING
        cmp #TOKEN_MID
        bne @close
        cpy #','
        bne @close
        jsr GTBYTC
@close:
        jsr CHKCLS
        pla
        beq IQERR
        tay
        pla
        sta fac_string
        pla
        sta fac_string+1
        pla
        cmp #TOKEN_MID
        beq @from_position
        lsr a                   ; RIGHT$'s token is odd
        tya
        tax
        ldy #0
        bcc @from_start
        eor #$FF
        adc (fac_string),y
        bcs cut_string
@from_start:
        iny
@from_position:
        dey
        tya
; Replace the string result by a copy of at most X of its characters, after the first A.
cut_string:
        pha
        stx count
        ldy #0
        eor #$FF
        sec
        adc (fac_string),y
        bcs @remaining
        tya
@remaining:
        cmp count
        bcc @length
        txa
@length:
        jsr STRINI
        jsr release_descriptor
        pla
        clc
        adc index
        sta index
        bcc fill_new_string
        inc index+1
        always bcs fill_new_string

; STR$. Drops its return address, as the result is a string.
STR:
        jsr CHKNUM
        ldy #0
        jsr FOUT_AT
        pla
        pla
        lda #<STR_TEXT
        ldy #>STR_TEXT
        always beq STRLIT

; CHR$. Drops its return address too.
CHR:
        jsr CONINT
        lda #1
        jsr STRSPA
        lda fac_integer+1
        ldy #0
        sta (new_string),y
        pla
        pla
        jmp PUTNEW

; Release a string argument, for a numeric result. Out: A = Y = its length, with Z; index = its text, X the low byte.
string_argument:
        jsr FRESTR
        inc string_flag
        tay
        rts

; LEN.
LEN:
        jsr string_argument
        jmp SNGFLT

; ASC.
ASC:
        jsr string_argument
; In: index = the text; Z = 1 if it is empty.
ASC_INDEX:
        beq IQERR
        ldy #0
        lda (index),y
        tay
        jmp SNGFLT

; VAL. A 0 is planted after the text while it is read. Keeps TXTPTR.
VAL:
        jsr string_argument
        bne @read
        sta fac
        sta fac_sign
        rts
@read:
        pha
        lda (index),y
        pha
        lda #0
        sta (index),y
        ldx #1
@point:
        lda txtptr,x
        sta string_end,x
        lda index,x
        sta txtptr,x
        sta number_text,x
        dex
        bpl @point
        jsr CHRGOT
        jsr FIN
        pla
        tax
        pla
        tay
        txa
        sta (number_text),y
        jmp RESTORE_TXTPTR
