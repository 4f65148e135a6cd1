; Expressions that have to be of one kind. Those that give an integer keep X, Y and U.

eval_number
        jsr evaluate
        lda <FAC1_TYPE
        cmpa #STRING
        beq type_mismatch
        rts

eval_single
        jsr evaluate
        jmp TO_SINGLE

; D = -32768 to 32767, rounded, with the flags to match.
comma_integer
        jsr expect_comma
eval_integer
        pshs x,y,u
        jsr evaluate
        bsr paced_integer
        puls x,y,u,pc

; As TO_INTEGER, at the original's pace.
paced_integer
        lda <FAC1_TYPE
        cmpa #INTEGER
        beq TO_INTEGER
        pace ROUNDING_PACE
        jmp TO_INTEGER

; D = an address.
comma_address
        jsr expect_comma
eval_address
        pshs x,y,u
        jsr evaluate
        bsr to_address
        puls x,y,u,pc

; D = FAC1 rounded down, modulo 65536, with the flags to match. Its size must be below that. Changes X and U.
to_address
        jsr math_int
        lda <FAC1_TYPE
        cmpa #INTEGER
        beq to_word
        pace ADDRESS_PACE
        lda <FAC1+EXPONENT
        cmpa #EXPONENT_BIAS+16
        bhi ILLEGAL_CALL
        lda <FAC1+SIGN
        bpl to_word
        clr <FAC1+SIGN
        jsr to_word
        coma
        comb
        addd #1
        rts

; B = 0 to 255, with the flags to match, and A = 0.
paren_byte
        jsr expect_open
        bsr eval_byte
close_byte
        jsr expect_close
        clra
        tstb
        rts

comma_byte
        jsr expect_comma
eval_byte
        lda #255
; The same, up to A.
eval_up_to
        pshs a
        bsr eval_integer
        tsta
        bne ILLEGAL_CALL
        cmpb ,s+
        bhi ILLEGAL_CALL
        tstb
        rts

; The same for the value in FAC1. Changes X.
to_byte bsr paced_integer
        tsta
        bne ILLEGAL_CALL
        tstb
        rts

; X = the descriptor of a string, which is held until it is given to free_descriptor.
eval_held
        jsr evaluate
held_value
        lda <FAC1_TYPE
        cmpa #STRING
        bne type_mismatch
        ldx <FAC1+WORD
        rts

; B = a string's length, with Z to match, and X = its text, which lasts until the next string is made.
EVALUATE_STRING
eval_string
        jsr evaluate
string_value
        bsr held_value
        jmp free_descriptor
