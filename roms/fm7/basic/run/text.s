; Reading the program's text. TEXT_POINTER always rests on a character that is not a blank.

; NEXT_CHAR, THIS_CHAR and the jump to the BIOS, as they are copied to the direct page.
page_code
        rigid
        inc <TEXT_POINTER+1
        bne @load
        inc <TEXT_POINTER
@load   lda >TOKENS
        jmp >classify
        jmp >BIOS_ADDRESS
        endrigid
PAGE_CODE_SIZE  equ BIOS+3-NEXT_CHAR
BIOS_ADDRESS    equ $F17D

; The end of NEXT_CHAR and THIS_CHAR: passes blanks, and sets C if A is a digit, and Z if it ends a statement.
classify
        cmpa #'0'
        blo @low
        cmpa #COLON
        rts
@low    cmpa #BLANK
        beq @blank
        cmpa #0
        rts
@blank  jmp <NEXT_CHAR

; Each steps past its character, or past that in A, and ends as NEXT_CHAR does. Any other is a Syntax Error.
expect_open
        lda #'('
        skip2
expect_close
        lda #')'
        skip2
expect_equals
        lda #T_EQUALS
        skip2
expect_comma
        lda #COMMA
expect  cmpa [TEXT_POINTER]
        bne SYNTAX_ERROR
        jmp <NEXT_CHAR

; Steps past a comma, or the character in A, and sets Z, if it is there. A = the present character.
skip_comma
        lda #COMMA
accept  cmpa [TEXT_POINTER]
        pshs cc
        bne @stay
        jsr <NEXT_CHAR
@stay   lda [TEXT_POINTER]
        puls cc,pc

; Steps past the comma before an optional argument. Sets Z if that is left out. Changes A.
next_argument
        jsr <THIS_CHAR
        beq @done
        cmpa #')'
        beq @done
        bsr expect_comma
        cmpa #COMMA
@done   rts

; The same where the list may end in a comma.
loose_argument
        bsr next_argument
        beq @done
        jsr <THIS_CHAR
        beq @done
        cmpa #')'
@done   rts

; The same for a statement's first argument, which has no comma.
first_argument
        jsr <THIS_CHAR
        beq @done
        cmpa #COMMA
@done   rts

end_of_statement
        jsr <THIS_CHAR
        bne SYNTAX_ERROR
        rts

SYNTAX_ERROR
        ldb #ERR_SYNTAX
        jmp RAISE_ERROR

; Goes to the handler that the table of `choice` rows at X has for A, past that character. A 0 ends the table.
choose  cmpa ,x
        beq @found
        leax 3,x
        tst ,x
        bne choose
        jmp SYNTAX_ERROR
@found  jsr <NEXT_CHAR
        jmp [1,x]

; Moves X past one item of a line: a character, a keyword, a constant, a quoted string, or REM or DATA with its text.
; A = its first byte, and Z is set if that is the 0 that ends the line. Changes B.
next_item
        lda ,x+
        bmi @token
        cmpa #QUOTE
        beq pass_quoted
        tsta
@done   rts
@token  cmpa #T_CONSTANT
        bhs @long
        cmpa #T_DATA
        beq pass_data
        cmpa #T_REM
        beq pass_remark
        cmpa #T_APOSTROPHE
        bne @done
        bra pass_remark
@long   bne @function
        ldb ,x+
        andb #FORM_SIZE
        abx
        tsta
        rts
@function
        ldb ,x+
        beq step_back
        rts

; These move X, from inside their kind of text, to what follows it. They clear Z, and change B.
pass_remark
        ldb ,x+
        bne pass_remark
step_back
        leax -1,x
        rts

pass_quoted
        ldb ,x+
        beq step_back
        cmpb #QUOTE
        bne pass_quoted
        tstb
        rts

pass_data
        ldb ,x+
        beq step_back
        cmpb #COLON
        beq step_back
        cmpb #QUOTE
        bne pass_data
        bsr pass_quoted
        bra pass_data

; These move X to the 0 or colon that ends its statement, and to the 0 that ends its line. They change A and B.
pass_statement
        bsr next_item
        beq step_back
        cmpa #COLON
        bne pass_statement
        bra step_back

pass_line
        bsr next_item
        bne pass_line
        bra step_back

; Moves TEXT_POINTER to the statement's end. Changes A, B and X.
skip_statement
        ldx <TEXT_POINTER
        bsr pass_statement
        bra set_text

do_data ldx <TEXT_POINTER
        bsr pass_data
        bra set_text

do_rem  ldx <TEXT_POINTER
@letter pace REMARK_PACE
        lda ,x+
        bne @letter
        leax -1,x
        bra set_text

; An ELSE that is run into ends the line.
do_else ldx <TEXT_POINTER
        bsr pass_line
set_text
        stx <TEXT_POINTER
        rts

; As next_item, but through the whole program, keeping SCAN_LINE up. Z is set at its end, or at a direct line's.
scan_item
        bsr next_item
        bne @done
        bsr cross_lines
        bne scan_item
@done   rts

; Moves X, which is just past a line's 0, to the next line's text, and sets SCAN_LINE. Sets Z if there is none.
; Changes A and B.
cross_lines
        cmpx #BUFFERS_END
        bls @none
        ldd ,x
        beq @none
        ldd LINE_NUMBER,x
        std <SCAN_LINE
        leax LINE_TEXT,x
        rts
@none   clra
        rts

; Looks for line D. X = it, or the next after it, or the program's last link; U = the link at X.
; C is clear only if it was found, and Z only if X is a later line.
FIND_LINE
        ldx <PROGRAM_START
find_line_from
        ldu ,x
        beq @end
        cmpd LINE_NUMBER,x
        bls @done
        leax ,u
        bra find_line_from
@end    orcc #CARRY
@done   rts

; X = line D, which must be there. Changes U.
need_line
        ldx <PROGRAM_START
need_line_from
        bsr find_line_from
        bcs @missing
        rts
@missing
        ldb #ERR_UNDEFINED_LINE
        jmp RAISE_ERROR

; D = the line number at TEXT_POINTER, where a point means the line last used. Keeps X, Y and U.
eval_line
        pshs x,u
        ldx <TEXT_POINTER
        ldd ,x
        cmpd #T_CONSTANT*256+LINE_FORM
        bne @other
        leax 3,x
        stx <TEXT_POINTER
        jsr <NEXT_CHAR
        ldd -1,x
        puls x,u,pc
@other  cmpa #T_CONSTANT
        bne @point
        jsr load_constant
        jsr to_word
        puls x,u,pc
@point  lda #'.'
        jsr expect
        ldd <DOT_LINE
        puls x,u,pc

; C is clear if A is a capital letter.
IS_LETTER
        cmpa #'Z'
        bhi set_carry
        cmpa #'A'
        rts

; C is clear if A is a digit.
IS_DIGIT
        cmpa #'9'
        bhi set_carry
        cmpa #'0'
        rts

set_carry
        orcc #CARRY
        rts

TO_UPPER
        cmpa #'a'
        blo @done
        cmpa #'z'
        bhi @done
        suba #'a'-'A'
@done   rts
