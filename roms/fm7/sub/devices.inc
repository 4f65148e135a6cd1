; What the sub processor finds at its addresses, and the codes of its messages and keys.

; The picture: three planes of 200 lines. Dots may be touched only while VRAM_ACCESS is set.
PLANE           equ $4000
RED             equ PLANE       ; from a byte of the blue plane
GREEN           equ 2*PLANE
LINE_BYTES      equ 80
SCREEN_WIDTH    equ 640
SCREEN_HEIGHT   equ 200
SHOWN_BYTES     equ LINE_BYTES*SCREEN_HEIGHT
COLOUR_BITS     equ 7

; A read throws most of these one way, and a write the other.
KEYBOARD        equ $D400       ; a word: bit 15 marks a PF key
CANCEL_TAKEN    equ $D402
BEEP            equ $D403
ATTENTION       equ $D404
DISPLAY         equ $D408
VRAM_ACCESS     equ $D409
READY           equ $D40A
INSERT_LAMP     equ $D40D
VRAM_OFFSET     equ $D40E

; Reading these does nothing on a real board. The emulator learns from them when to type.
WANTS_KEY       equ $D400
WANTS_LINE      equ $D405
TOOK_LINE       equ $D406

; The shared RAM.
MAILBOX         equ $D380
STATUS          equ MAILBOX+MSG_STATUS
FLAGS           equ MAILBOX+MSG_FLAGS
COMMAND         equ MAILBOX+MSG_COMMAND
DATA            equ MAILBOX+MSG_DATA
MAILBOX_END     equ MAILBOX+MSG_SIZE
READY_REQUEST   equ $80
MORE            equ $80

; Why attention is wanted. The low four bits are a PF key's number.
PF_EVENT        equ $0F
ALARM_EVENT     equ $10
INTERVAL_EVENT  equ $20
MIDNIGHT_EVENT  equ $40

BAD_SCREEN      equ $3C
BAD_CELL        equ $3D
BAD_ORDER       equ $3E
BAD_DOT         equ $3F
BAD_FUNCTION    equ $40
BAD_POINT_COUNT equ $41
BAD_COLOUR_COUNT equ $43
BAD_PF_KEY      equ $44
BAD_PARAMETER   equ $45
BAD_COMMAND     equ $46

; How a colour meets the dots that are there.
PEN_PSET        equ 0
PEN_PRESET      equ 1
PEN_OR          equ 2
PEN_AND         equ 3
PEN_XOR         equ 4
PEN_NOT         equ 5

; Keys, besides those that have the codes of orders.
KEY_WORD_LEFT   equ $02
KEY_CTRL_C      equ $03
KEY_WORD_RIGHT  equ $06
KEY_DUP         equ $11
KEY_INSERT      equ $12
KEY_CTRL_X      equ $18
KEY_FIELD_UP    equ $19
KEY_FIELD_DOWN  equ $1A
RIGHT           equ $1C
LEFT            equ $1D
UP              equ $1E
DOWN            equ $1F
DELETE          equ $7F

; A row of a table for `look_up`. A 0 ends the table.
row     macro code,routine
        fcb code
        fdb routine
        endm
