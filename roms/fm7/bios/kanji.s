; KANJIR: the dots of a JIS character, from the Kanji ROM.

KANJI_ROWS      equ 16

; It works with any DP. A code that the ROM does not hold gives an empty square.
READ_KANJI
        ldu RCB_BUFFER,x
        ldd RCB_JIS,x
        bsr locate_kanji
        tfr d,x
        ldy #KANJI_ROWS
        bcs @empty
@row    stx KANJI_ADDRESS
        ldd KANJI_ROW
        std ,u++
        leax 1,x
        leay -1,y
        bne @row
        clra
        rts
@empty  clra
        clrb
@zero   std ,u++
        leay -1,y
        bne @zero
        rts

; Turns JIS code D into the address of its first row, or sets C if there is none. Changes X.
; The ROM keeps each JIS row as three runs of 32 glyphs, in different places for each group of 16 rows.
locate_kanji
        cmpb #$20
        blt @none               ; as signed, so from $80 too
        ldx #symbol_runs-1
        cmpa #$21
        blo @none
        cmpa #$27
        bls @found
        leax 3,x
        cmpa #$30
        blo @none
        cmpa #$3F
        bls @found
        leax 3,x
        cmpa #$4F
        bhi @none
@found  anda #$0F
        asla
        pshs a,b
        lda #8
        mul                     ; A = which run, from 1
        lda a,x
        adda ,s+
        ldb ,s
        sta ,s
        andb #$1F
        lda #KANJI_ROWS
        mul
        adda ,s+
        rts
@none   coma
        rts

; The high byte of each run's address: symbols and kana, rows $30-$3F, and rows $40-$4F.
symbol_runs
        fcb $00,$20,$10
        fcb $40,$60,$80
        fcb $A0,$C0,$E0
