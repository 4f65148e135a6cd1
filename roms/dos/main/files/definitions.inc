; The disk's structures, and the work area in which the file manager keeps an open file. A place is a track and a sector.

VTOC_CATALOG    = $01
VTOC_VOLUME     = $06
VTOC_PAIRS      = $27
VTOC_LAST_TRACK = $30
VTOC_DIRECTION  = $31
VTOC_TRACKS     = $34
VTOC_MAP        = $38   ; four bytes a track: sectors 15 to 8, then 7 to 0; a 1 is free
MAPPED_TRACKS   = 50

NEXT_PLACE      = $01   ; in a catalog sector or a list
FIRST_ENTRY     = $0B
ENTRY_SIZE      = 35
ENTRY_TYPE      = 2
ENTRY_NAME      = 3
ENTRY_SECTORS   = 33
DELETED         = $FF

LIST_BASE       = $05
FIRST_PAIR      = $0C
LIST_PAIRS      = 122

; Utilities reach into a work area (FID sets sector_count), so the fields that DOS 3.3 also has are where it keeps them.
first_list      = work          ; place
list_place      = work + 2      ; of the list in the buffer, or track 0 for none
count_changed   = work + 4
data_place      = work + 5      ; the same for the data
entry_offset    = work + 8
list_changed    = work + 9
data_changed    = work + 10
list_base       = work + 11     ; the number in the file of the list's first sector
data_number     = work + 15     ; and that of the data
entry_place     = work + 17
at_sector       = work + 19     ; the position in the file
at_byte         = work + 21
record_length   = work + 23
sector_count    = work + 29
claimed_track   = work + 32
claimed_map     = work + 33     ; its sectors that are still unused, as in the VTOC
file_type       = work + 37
file_slot       = work + 38     ; times 16
file_drive      = work + 39
volume_inverse  = work + 40     ; $FF takes any volume

RWTS_READ       = 1
RWTS_WRITE      = 2
RWTS_FORMAT     = 4
RWTS_PROTECTED  = $10
RWTS_VOLUME     = $20

iob_slot        = IOB + 1
iob_drive       = IOB + 2
iob_volume      = IOB + 3
iob_track       = IOB + 4
iob_sector      = IOB + 5
iob_buffer      = IOB + 8
iob_command     = IOB + 12
iob_volume_found = IOB + 14
