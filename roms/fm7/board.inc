; What the parts of the FM-7's firmware know of the board, and of each other.

; The condition codes.
CARRY           equ $01
OVERFLOW        equ $02
ZERO            equ $04
NEGATIVE        equ $08
IRQ_MASK        equ $10
FIRQ_MASK       equ $40
BOTH_MASKS      equ IRQ_MASK|FIRQ_MASK

; The main processor's devices.
IO_PAGE         equ $FD
CONTROL         equ $FD00       ; read: bit 8 of the key. Write: printer and tape
KEY_CODE        equ $FD01
PRINTER_DATA    equ $FD01
INPUTS          equ $FD02       ; tape and printer
IRQ_ENABLES     equ $FD02
IRQ_CAUSES      equ $FD03
BEEPER          equ $FD03
FIRQ_CAUSES     equ $FD04
SUB_CONTROL     equ $FD05
PSG_COMMAND     equ $FD0D
PSG_DATA        equ $FD0E
ROM_SWITCH      equ $FD0F
FLOPPY_STATUS   equ $FD18
FLOPPY_COMMAND  equ $FD18
FLOPPY_TRACK    equ $FD19
FLOPPY_SECTOR   equ $FD1A
FLOPPY_DATA     equ $FD1B
FLOPPY_SIDE     equ $FD1C
FLOPPY_DRIVE    equ $FD1D
FLOPPY_REQUESTS equ $FD1F
KANJI_ADDRESS   equ $FD20
KANJI_ROW       equ $FD22
PLANE_MASKS     equ $FD37
PALETTE         equ $FD38
SHARED          equ $FC80

; Their bits.
KEY_IRQ         equ $01         ; IRQ_ENABLES, and low in IRQ_CAUSES
TIMER_IRQ       equ $04
NO_ATTENTION    equ $01         ; FIRQ_CAUSES
BREAK_IS_UP     equ $02
SPEAKER_ON      equ $01         ; BEEPER
STEADY_BEEP     equ $80
SUB_CANCEL      equ $40         ; SUB_CONTROL
SUB_HALT        equ $80

; The BIOS. X points to a request block, which begins with the request and its status.
BIOS_VECTOR     equ $FBFA
BASIC_VECTOR    equ $FBFE
DRIVE_MOTOR     equ $FFE5       ; bit 7 says that it is running
RCB_REQUEST     equ 0
RCB_STATUS      equ 1
RCB_BUFFER      equ 2
RCB_LENGTH      equ 4
RCB_ROOM        equ 6

REQ_ANALGP      equ $00
REQ_MOTOR       equ $01
REQ_CTBWRT      equ $02
REQ_CTBRED      equ $03
REQ_SCREEN      equ $05
REQ_RESTOR      equ $08
REQ_DWRITE      equ $09
REQ_DREAD       equ $0A
REQ_BEEPON      equ $0C
REQ_BEEPOF      equ $0D
REQ_LPOUT       equ $0E
REQ_HDCOPY      equ $0F
REQ_SUBOUT      equ $10
REQ_SUBIN       equ $11
REQ_INPUT       equ $12
REQ_INPUTC      equ $13
REQ_OUTPUT      equ $14
REQ_KEYIN       equ $15
REQ_KANJIR      equ $16
REQ_LPCHK       equ $17
REQ_BIINIT      equ $18

; A message to the sub system, and its reply.
MSG_STATUS      equ 0           ; bit 7 asks it to say that it is ready; the rest is the last error
MSG_FLAGS       equ 1           ; bit 7: more follows. The rest tells why it wants attention
MSG_COMMAND     equ 2
MSG_DATA        equ 3
MSG_SIZE        equ 128
MSG_MOST_DATA   equ 124

CMD_INIT        equ $01
CMD_ERASE       equ $02
CMD_PUT         equ $03
CMD_GET         equ $04
CMD_GETC        equ $05
CMD_GCBLK1      equ $06
CMD_PCBLK1      equ $07
CMD_GCBLK2      equ $08
CMD_PCBLK2      equ $09
CMD_GBADR       equ $0A
CMD_TABSET      equ $0B
CMD_CNSCTL      equ $0C
CMD_ERASE2      equ $0D
CMD_LINE        equ $15
CMD_CHAIN       equ $16
CMD_POINT       equ $17
CMD_PAINT       equ $18
CMD_SYMBOL      equ $19
CMD_CCOLOR      equ $1A
CMD_GGBLK1      equ $1B
CMD_PGBLK1      equ $1C
CMD_GGBLK2      equ $1D
CMD_PGBLK2      equ $1E
CMD_GCURS       equ $1F
CMD_CLINE       equ $20
CMD_INKEY       equ $29
CMD_DEFPF       equ $2A
CMD_GETPF       equ $2B
CMD_INTCTL      equ $2C
CMD_SETIME      equ $3D
CMD_GETIME      equ $3E
CMD_TEST        equ $3F
CMD_CONT        equ $64

; Orders in text for the console.
ERASE_FIELD     equ $05
BELL            equ $07
BACKSPACE       equ $08
TAB             equ $09
LF              equ $0A
HOME            equ $0B
FORM_FEED       equ $0C
CR              equ $0D
START_FIELD     equ $11
SET_CURSOR      equ $12
REPEAT          equ $13
ESCAPE          equ $1B
BLANK           equ $20
QUOTE           equ $22

; Each hides the next statement, of one byte or of two, in its operand. `skip2` changes N, Z, V and C.
skip1 macro
        fcb $21
        endm
skip2 macro
        fcb $8C
        endm
