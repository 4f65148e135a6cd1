; What the boot ROM knows of the floppy controller, and of the BIOS's work area.

RCB_TRACK       equ 4
RCB_SECTOR      equ 5
RCB_SIDE        equ 6
RCB_DRIVE       equ 7
RCB_SIZE        equ 8

LAST_DRIVE      equ $FFE0
HEAD_TRACKS     equ $FFE1       ; one for each drive
CHOSEN_DRIVE    equ $FFE8

DRIVE_BITS      equ $03
MOTOR_BIT       equ $80

; Commands. The head moves at the fastest rate.
FDC_RESTORE     equ $08
FDC_SEEK        equ $18
FDC_READ        equ $80
FDC_WRITE       equ $A0
FDC_STOP        equ $D0

; Its status.
FDC_TRACK_ZERO  equ $04         ; after a move
FDC_LOST_DATA   equ $04         ; after a transfer
FDC_BAD_CRC     equ $08
FDC_NOT_FOUND   equ $10
FDC_DELETED     equ $20         ; after a read
FDC_FAULT       equ $20         ; after a write
FDC_PROTECTED   equ $40
FDC_NOT_READY   equ $80
FDC_FINISHED    equ $40         ; in FLOPPY_REQUESTS, where bit 7 asks for a byte

NOT_READY       equ $0A
WRITE_PROTECTED equ $0B
HARD_ERROR      equ $0C
CRC_ERROR       equ $0D
DELETED_MARK    equ $0E
