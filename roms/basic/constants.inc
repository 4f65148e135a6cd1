; Tokens, error codes and other numbers that BASIC's files share.

TOKEN_FIRST     = $80
TOKEN_FOR       = $81
TOKEN_DATA      = $83
TOKEN_POP       = $A1
TOKEN_GOTO      = $AB
TOKEN_GOSUB     = $B0
TOKEN_REM       = $B2
TOKEN_PRINT     = $BA
TOKEN_TAB       = $C0
TOKEN_TO        = $C1
TOKEN_FN        = $C2
TOKEN_SPC       = $C3
TOKEN_THEN      = $C4
TOKEN_AT        = $C5
TOKEN_NOT       = $C6
TOKEN_STEP      = $C7
TOKEN_PLUS      = $C8
TOKEN_MINUS     = $C9
TOKEN_GREATER   = $CF
TOKEN_EQUAL     = $D0
TOKEN_SGN       = $D2   ; the first function
TOKEN_SCRN      = $D7
TOKEN_LEFT      = $E8   ; the first function of several arguments
TOKEN_MID       = $EA

; An error's code is the offset of its text in message_table.
ERR_NEXT        = 0
ERR_SYNTAX      = 16
ERR_RETURN      = 22
ERR_DATA        = 42
ERR_QUANTITY    = 53
ERR_OVERFLOW    = 69
ERR_MEMORY      = 77
ERR_STATEMENT   = 90
ERR_SUBSCRIPT   = 107
ERR_REDIM       = 120
ERR_DIVISION    = 133
ERR_DIRECT      = 149
ERR_TYPE        = 163
ERR_LONG        = 176
ERR_COMPLEX     = 191
ERR_CONTINUE    = 210
ERR_FUNCTION    = 224
ERR_REPLY       = 254   ; these two have no text: only ONERR sees them
ERR_BREAK       = 255

CHAR_BREAK      = $03
CHAR_BELL       = $07
CHAR_RETURN     = $0D
CHAR_QUOTE      = $22
HIGH_BIT        = $80

DIRECT_MODE     = $FF   ; high byte of current_line outside a program
NAME_ARRAY      = $40   ; name_mode: a whole array
NAME_PLAIN      = $80   ; name_mode: no subscripts and no integers
MODE_GET        = $40   ; input_mode
MODE_READ       = $98

; The lowest stack pointers at which an expression, a GOSUB and a FOR may still begin. They fix how deep programs nest.
FLOOR_FORMULA   = $3A
FLOOR_GOSUB     = $3E
FLOOR_FOR       = $4A
