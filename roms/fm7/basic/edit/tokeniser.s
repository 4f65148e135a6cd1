; Turning a typed line into tokens and constants.

; LINE_WANTED says what a number would be.
WANTS_LINE      equ $01
HAS_LINE        equ $02         ; a comma or minus leads to another
WANTS_ONE_LINE  equ $81         ; after ERL, where a minus subtracts

; Tokenises the zero-ended text at X, which is in LINE_BUFFER, to U, which is lower. U = the byte after its 0.
; The tokens may run on over the text that has been read, but must not catch up with it.
tokenise
@plain  clr <LINE_WANTED
@next   pshs x
        cmpu ,s++
        bhs @overflow
        lda ,x
        beq @end
        bmi SYNTAX_ERROR
        cmpa #BLANK
        beq @blank
        jsr IS_DIGIT
        bcc @number
        cmpa #'.'
        beq @point
        cmpa #'?'
        beq @print
        cmpa #'&'
        beq @octal
        bsr cannot_be_word
        beq @no_word
        jsr match_abbreviation
        beq @statement
        jsr match_keyword
        beq @keyword
@no_word
        lda ,x
        jsr TO_UPPER
        jsr IS_LETTER
        bcs @item
@name   sta ,u+
        leax 1,x
        lda ,x
        jsr TO_UPPER
        jsr IS_LETTER
        bcc @name
        jsr IS_DIGIT
        bcc @name
        bra @plain
@octal  sta ,u+
        leax 1,x
        lda ,x
        jsr IS_DIGIT
        bcc @octal
        bra @plain
@blank  sta ,u+
        leax 1,x
        bra @next
@end    clr ,u+
        rts
@overflow
        ldb #ERR_BUFFER_OVERFLOW
        jmp RAISE_ERROR

@print  ldd #T_PRINT*256
        leax 1,x
@keyword
        tstb
        beq @statement
        ldb #T_FUNCTION
        stb ,u+
        sta ,u+
        bra @plain
@statement
        ldb #COLON
        cmpa #T_ELSE
        beq @colon
        cmpa #T_APOSTROPHE
        bne @token
@colon  stb ,u+
@token  sta ,-x                 ; so that next_item finds the end of a REM's or DATA's text
@item   pshs x
        jsr next_item
        puls y
        pshs x
@copy   ldb ,y+
        stb ,u+
        cmpy ,s
        blo @copy
        puls x
        bsr note_item
        bra @next

@point  lda <LINE_WANTED
        lsra
        bcc @constant
        lda 1,x
        jsr IS_DIGIT
        bcc @constant
        lda ,x+
        sta ,u+
        bra @has_line
@number lda <LINE_WANTED
        lsra
        bcc @constant
        jsr read_line_number
        ldy #T_CONSTANT*256+LINE_FORM
        sty ,u++
        std ,u++
@has_line
        lda #HAS_LINE
        sta <LINE_WANTED
        bra @next
@constant
        bsr store_constant
        bra @plain

; Sets Z for the commonest text that no keyword begins with: punctuation at X, or a name of one letter. This saves a search
; of every table. Changes A and Y.
cannot_be_word
        ldy #punctuation
        cmpa #'A'
        blo is_among
        jsr TO_UPPER
        cmpa #'Z'
        bhi is_among
        lda 1,x
        beq @done
        ldy #name_ends
        bra is_among
@done   rts

name_ends
        fcc " =+-*/<>"
punctuation
        fcb COMMA,'(',')',COLON,SEMICOLON,QUOTE,0

; Brings LINE_WANTED up to date after the item that begins with A. Changes B and Y.
note_item
        ldb #WANTS_ONE_LINE
        cmpa #T_ERL
        beq @set
        ldb #WANTS_LINE
        ldy #line_words
        bsr is_among
        beq @set
        bsr is_among
        bne @carried
        tst <LINE_WANTED
        bgt @set
@carried
        andb <LINE_WANTED
        bsr is_among
        beq @set
        clrb
@set    stb <LINE_WANTED
        rts

; Sets Z if A is in the list at Y. If not, Y moves to the next list.
is_among
        cmpa ,y+
        beq @done
        tst -1,y
        bne is_among
        tsta
@done   rts

; What is followed by a line number; what leads from one to another; and what may come before one.
line_words
        fcb T_GO,T_THEN,T_ELSE,T_RESTORE,T_RETURN,T_RESUME,T_RUN,T_LIST,T_LLIST,T_DELETE,T_RENUM,T_EDIT,T_AUTO,T_UNLIST,0
        fcb COMMA,T_MINUS,0
        fcb T_TO,T_SUB,T_GREATER,T_EQUALS,T_LESS,0

; Stores the number at X as a constant at U, and advances both. One blank after it is left to be read.
store_constant
        stx <TEXT_POINTER
        pshs u
        jsr parse_here
        ldx ,s
        lda #T_CONSTANT
        ldb <FAC1_TYPE
        std ,x++
        jsr STORE_FAC1
        leau b,x
        cmpb #INTEGER
        bne @blank
        lda ,x
        bne @blank
        ldb ,-u
        lda #BYTE_FORM
        std -1,x
@blank  ldx <TEXT_POINTER
        lda -1,x
        cmpa #BLANK
        bne @done
        leax -1,x
@done   puls d,pc

; D = the line number whose digits are at X, which advances.
read_line_number
        clra
        clrb
@digit  pshs d
        ldb ,x
        subb #'0'
        cmpb #9
        bhi @done
        leax 1,x
        pshs b
        ldd 1,s
        cmpd #LAST_LINE/10
        bhi SYNTAX_ERROR
        aslb
        rola
        aslb
        rola
        addd 1,s
        aslb
        rola
        addb ,s
        adca #0
        leas 3,s
        bra @digit
@done   puls d,pc

; Sets Z if one of the B words at U begins at X, which then moves past it. A counts up for each word before it.
; Changes B and U.
match_words
        pshs a,x
        tstb
        beq @none
@word   ldx 1,s
@letter lda ,x+
        cmpa #'a'
        blo @compare
        jsr TO_UPPER
@compare
        eora ,u+
        beq @letter
        cmpa #TOP_BIT
        beq @found
        leau -1,u
@pass   lda ,u+
        bpl @pass
        inc ,s
        decb
        bne @word
@none   incb
        puls a,x,pc
@found  stx 1,s
        clrb
        puls a,x,pc

; Sets Z if an abbreviation begins at X, which then moves past it. A = its token; a GO before that is stored at U.
match_abbreviation
        pshs u
        ldu #abbreviations
        ldd #ABBREVIATION_COUNT
        bsr match_words
        puls u
        bne @done
        ldy #abbreviated
        lda a,y
        cmpa #T_TO
        blo @found
        ldb #T_GO
        stb ,u+
        ldb #WANTS_LINE
        stb <LINE_WANTED
@found  clrb
@done   rts

abbreviations
        fcs "C."
        fcs "COL."
        fcs "CONS."
        fcs "GO."
        fcs "GOS."
        fcs "L."
        fcs "LO."
        fcs "LOC."
        fcs "M."
        fcs "ME."
        fcs "R."
        fcs "RET."
        fcs "RNDM."
        fcs "SA."
        fcs "SK."
        fcs "W."
abbreviated
        fcb T_CONT,T_COLOR,T_CONSOLE,T_TO,T_SUB,T_LIST,T_LOAD,T_LOCATE
        fcb T_MOTOR,T_MERGE,T_RUN,T_RETURN,T_RANDOMIZE,T_SAVE,T_SKIPF,T_WIDTH
ABBREVIATION_COUNT equ 16

; Sets Z if a keyword begins at X, which then moves past it. A = its token, and B is not 0 for a function. Changes Y.
match_keyword
        lda #FIRST_TOKEN
        pshs a,u                ; the next token of the other kind than this set's
        ldy #KEYWORD_GROUPS
@set    ldu WORD_TABLE,y
        ldb WORD_COUNT,y
        cmpu #disk_statement_words
        beq @reserved
        cmpu #disk_function_words
        bne @match
@reserved
        adda WORD_COUNT,y       ; these are listed, but a name may begin with one
        bra @other
@match  jsr match_words
        beq @found
@other  ldb ,s
        sta ,s
        tfr b,a
        leay WORD_SET_SIZE,y
        cmpy #GROUPS_END
        bne @set
        tsta
        puls a,u,pc
@found  sta ,s
        tfr y,d
        eorb #KEYWORD_GROUPS&1
        andb #1
        clra
        puls a,u,pc
