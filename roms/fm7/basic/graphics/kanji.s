; PRINT@: characters of 16 by 16 dots from the Kanji ROM, with a cursor of their own.

KANJI_SIZE      equ 16
KANJI_BYTES     equ 32
LAST_KANJI_X    equ LAST_DOT_X+1-KANJI_SIZE
LAST_KANJI_Y    equ LAST_DOT_Y+1-KANJI_SIZE
REVERSED_COLOUR equ 8

; PRINT@[(x,y),]code..., with commas or semicolons between. A new line follows unless one of those is last.
print_kanji
        jsr <NEXT_CHAR
        cmpa #'('
        bne @code
        jsr read_point
        cmpx #LAST_KANJI_X
        bls @y
        ldx #LAST_KANJI_X
@y      cmpb #LAST_KANJI_Y
        bls @place
        ldb #LAST_KANJI_Y
@place  stx <KANJI_X
        std <KANJI_Y
        jsr expect_comma
@code   jsr eval_address
        bsr draw_kanji
        jsr <THIS_CHAR
        beq new_kanji_line
        cmpa #COMMA
        beq @more
        cmpa #';'
        bne SYNTAX_ERROR
@more   jsr <NEXT_CHAR
        bne @code
        rts

; Changes D.
new_kanji_line
        clra
        clrb
        std <KANJI_X
        ldb <KANJI_Y+1
        addb #KANJI_SIZE
        cmpb #LAST_KANJI_Y
        bls @store
        clrb
@store  std <KANJI_Y
        rts

; Draws the character of JIS code D, and moves on.
draw_kanji
        std RCB+RCB_LENGTH
        ldx <KANJI_X
        cmpx #LAST_KANJI_X
        bls @place
        bsr new_kanji_line
@place  lda #CMD_PGBLK1
        jsr start_drawing
        ldd <KANJI_X
        std ,u++
        addd #KANJI_SIZE-1
        std 2,u
        addd #1
        std <KANJI_X
        ldd <KANJI_Y
        std ,u
        addb #KANJI_SIZE-1
        std 4,u
        leau 6,u
        clrb
        lda TEXT_COLOUR
        bita #REVERSED_COLOUR
        beq @pen
        ldb #DRAW_NOT
@pen    std ,u++
        ldd #REQ_KANJIR*256+KANJI_BYTES
        stb ,u+
        ldx #RCB
        sta RCB_REQUEST,x
        stu RCB_BUFFER,x
        jsr <BIOS
        leau KANJI_BYTES,u
        jmp send_drawing
