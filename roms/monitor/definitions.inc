; The RAM that only the Monitor names, and its character codes.

boot_card       = $00   ; address of the card that the boot scan is trying
letters         = $2C   ; the mnemonic being printed: high byte, then low
format          = $2E   ; addressing format of the instruction being decoded
checksum        = $2E   ; of a tape record
length          = $2F   ; of the instruction being decoded, less 1
tape_level      = $2F   ; bit 7 is the cassette input as last seen
mode            = $31   ; the last of . : + - on the command line, or 0
scan_index      = $34   ; offset in the line buffer just past the command
saved_y         = $35   ; Y during COUT1
pc              = $3A
registers       = $45   ; the five bytes below, as REGDSP shows them
register_a      = $45
register_x      = $46
register_y      = $47
register_p      = $48
register_s      = $49

STACK           = $0100
LINE_BUFFER     = $0200
BREAK_VECTOR    = $03F0
RESET_VECTOR    = $03F2
RESET_CHECK     = $03F4
USER_JUMP       = $03F8
NMI_JUMP        = $03FB
IRQ_VECTOR      = $03FE
TEXT_PAGE       = $0400
ACTIVE_CARD     = $07F8 ; page of the card that owns $C800
SLOT_ROMS       = $C000 ; plus $100 for each slot
BASIC_COLD      = $E000
BASIC_WARM      = $E003

SCREEN_COLUMNS  = 40
SCREEN_ROWS     = 24
MIXED_TEXT_ROW  = 20    ; the first row that mixed mode shows as text

HIGH            = $80   ; set in every key, and in every character of normal video
CONTROL         = $40   ; a letter plus this is its control key, with bit 7 set
KEY_BREAK       = $83
KEY_BELL        = $87
KEY_LEFT        = $88
KEY_DOWN        = $8A
KEY_RETURN      = $8D
KEY_PAUSE       = $93
KEY_RIGHT       = $95
KEY_CANCEL      = $98
KEY_ESCAPE      = $9B
KEY_SPACE       = $A0
