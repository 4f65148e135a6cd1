; The Disk II controller, the parameter block (IOB) and the zero page of RWTS.

; Indexed by the slot times 16.
PHASE_OFF       = $C080
MOTOR_OFF       = $C088
MOTOR_ON        = $C089
DRIVE_1         = $C08A
DRIVE_2         = $C08B
SHIFT           = $C08C ; also reads the data latch
LOAD            = $C08D
READ_MODE       = $C08E ; after LOAD, bit 7 is the write protection
WRITE_MODE      = $C08F

IOB_SLOT        = 1
IOB_DRIVE       = 2
IOB_VOLUME      = 3
IOB_TRACK       = 4
IOB_SECTOR      = 5
IOB_BUFFER      = 8
IOB_COMMAND     = 12
IOB_ERROR       = 13
IOB_VOLUME_FOUND = 14
IOB_LAST_SLOT   = 15
IOB_LAST_DRIVE  = 16

COMMAND_READ    = 1
COMMAND_WRITE   = 2
COMMAND_FORMAT  = 4

ERROR_FORMAT    = $08
ERROR_PROTECTED = $10
ERROR_VOLUME    = $20
ERROR_DRIVE     = $40

TRACKS          = 35
SECTORS         = 16

; Half-tracks, in screen holes: the head that is moving, and at 1 to 7 and $81 to $87 past it, each slot's two drives.
head_place      = $0478
SECOND_DRIVE    = $80

; $40-$45 are left to the caller.
patience        = $26
scratch         = $27
head_target     = $2A
slot_16         = $2B
found_checksum  = $2C
found_sector    = $2D
found_track     = $2E
found_volume    = $2F
command         = $35
field           = $3C
buffer          = $3E
tries           = $46
wanted_sector   = $47
iob             = $48

; Disk bytes.
MARK_1          = $D5
MARK_2          = $AA
MARK_ADDRESS    = $96
MARK_DATA       = $AD
END_1           = $DE
END_2           = $AA
END_3           = $EB
SYNC            = $FF
FIRST_DISK_BYTE = $96
LOW_VALUES      = 86
