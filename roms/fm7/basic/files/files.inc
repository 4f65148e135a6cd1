; Files, devices and their drivers.

LAST_FILE       equ 16          ; of those that a program may open
OWN_FILE        equ 17          ; BASIC's, for loading and saving
LPRINT_FILE     equ $FF         ; the printer, which needs no opening

; A byte of FILE_DEVICES is 0, or a device with one of these.
FOR_INPUT       equ $10
FOR_OUTPUT      equ $20
DEVICE_BITS     equ $0F

KEYBOARD_DEVICE equ 0
TAPE_DEVICE     equ 2
PRINTER_DEVICE  equ 3
FIRST_DRIVE     equ $80
DEVICE_COUNT    equ 16

; A driver. Its routines get it in X, and may change every register. It needs none for a way that it does not work.
DRIVER_NAME     equ 0
DRIVER_MODES    equ 4
DRIVER_OPEN     equ 5           ; A = the mode
DRIVER_CLOSE    equ 7           ; A = the mode
DRIVER_READ     equ 9           ; gives A, or sets INPUT_FAILED
DRIVER_LEFT     equ 11          ; gives in B the bytes at hand, which are 0 only at the end
DRIVER_WRITE    equ 13          ; A
DRIVER_NEW_LINE equ 15
DRIVER_COLUMN   equ 17          ; as output_column
PRINTER_COLUMN  equ 19          ; only in the printer's, which is in RAM
PRINTER_WIDTH   equ 20
PRINTER_DRIVER_SIZE equ 21

NAME_SIZE       equ 8
OPTIONS_SIZE    equ 6
PROGRAM_FILE    equ 0           ; FILE_TYPE
DATA_FILE       equ 1
CODE_FILE       equ 2
RUN_AFTER_LOAD  equ 3           ; LOAD_RUNS

TAPE_NEXT       equ $C1         ; the place in TAPE_BUFFER
TAPE_COUNT      equ $C4         ; the bytes gathered there, or yet to be taken
TAPE_SUM        equ $C5
BLOCK_TYPE      equ $C6
TAPE_LEADER     equ $C7         ; the length of the next one to be written
TAPE_PAUSES     equ $C8         ; not 0 if the motor stops between blocks
SCRAMBLE_PLACES equ $C9         ; two counters; the first is 0 if the program is not scrambled
MOTOR_IS_ON     equ $CB
