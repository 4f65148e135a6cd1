; The BIOS's constants, and the little that it knows of the other ROMs.

RCB_BYTE        equ 2           ; of the tape's requests
RCB_RESULT      equ 4           ; of ANALGP
RCB_JIS         equ 4
RCB_BLACK       equ 4           ; of the screen copies
RCB_GREY        equ 5

BAD_RCB         equ $01
NO_BUBBLES      equ $25
OUT_OF_PAPER    equ $32
PRINTER_FAULT   equ $33
BUFFER_TOO_SMALL equ $4F

; CONTROL cannot be read back, so the printer's code finds the motor's bit here.
MOTOR_STATE     equ $FFE9
TAPE_HIGH       equ $01
TAPE_MOTOR      equ $02
STROBE_IDLE     equ $40

PRINTER_BUSY    equ $01         ; INPUTS
PRINTER_SOUND   equ $02
PAPER_OUT       equ $08

READY_REQUEST   equ $80         ; MSG_STATUS
MORE_FOLLOWS    equ $80         ; MSG_FLAGS

BOOT_RESTORE    equ $FE02
BOOT_WRITE      equ $FE05
BOOT_READ       equ $FE08

BASIC_COLD      equ $848B
BASIC_WARM      equ $8684
BASIC_ABORT     equ $D678
BREAK_FLAG      equ $0313
BREAK_MARK      equ $40
