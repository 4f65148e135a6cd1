; What every card's ROM needs. It runs in any slot, so it is all rigid and has no JMP or JSR to itself.

STACK           = $0100
CARD_IO         = $C080 ; plus slot x 16

; In the Monitor.
NEXT_SLOT       = $FABA
WAIT            = $FCA8
KEYIN           = $FD1B
COUT1           = $FDF0
SETKBD          = $FE89
SETVID          = $FE93
PRERR           = $FF2D
KNOWN_RTS       = $FF58
MON             = $FF65

; A = the page that this code is in, which a call leaves just below the stack. X = S. Keeps Y, C and V.
.macro find_own_page
        jsr KNOWN_RTS
        tsx
        lda STACK,x
.endmacro

; Turn the page $Cn in A into slot x 16. A copy of the ROM at $9600, say, also means slot 6.
.macro page_to_slot16
        asl a
        asl a
        asl a
        asl a
.endmacro
