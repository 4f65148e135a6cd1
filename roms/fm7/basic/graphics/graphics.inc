; What the graphics statements keep. POINT uses none of it, so it may be called from their arguments.

LAST_DOT_X      equ 639
LAST_DOT_Y      equ 199
MOST_COLOUR     equ 15          ; 8 more is reversed, for characters
GRAPHIC_DATA    equ MESSAGE+MSG_DATA

; The sub system's functions, and its shapes.
DRAW_PSET       equ 0
DRAW_PRESET     equ 1
DRAW_OR         equ 2
DRAW_XOR        equ 4
DRAW_NOT        equ 5
SHAPE_BOX       equ 1
SHAPE_FILLED    equ 2

FROM_X          equ $E1         ; four words
FROM_Y          equ $E3
TO_X            equ $E5
TO_Y            equ $E7
DRAW_COLOUR     equ $E9
DRAW_FUNCTION   equ $EA
KANJI_X         equ $EF
KANJI_Y         equ $F1
DRAW_LOCALS     equ $F3         ; to $FF: each file names its own
DRAW_ROOM       equ $0580       ; to $0599, likewise
