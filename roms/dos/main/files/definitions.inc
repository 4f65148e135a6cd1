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

first_list      = work          ; place
list_place      = work + 2      ; of the list in the buffer, or track 0 for none
list_base       = work + 4      ; the number in the file of that list's first sector
data_place      = work + 6      ; the same two for the data
data_number     = work + 8
list_changed    = work + 10
data_changed    = work + 11
position        = work + 12     ; a byte in a sector, then the sector's number
record_length   = work + 15
sector_count    = work + 17
count_changed   = work + 19
entry_place     = work + 20
entry_offset    = work + 22
claimed_track   = work + 23     ; 0 for none
claimed_map     = work + 24     ; its sectors that are still unused, as in the VTOC
file_type       = work + 26
file_slot       = work + 27     ; times 16
file_drive      = work + 28
file_volume     = work + 29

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
