; The sub system's RAM. Programs know the names in capitals.

; The console: a code for each cell, row after row, with 0 for an empty one.
CODES           equ $C000
ATTRIBUTES      equ $7D0        ; from a cell's code
STACK           equ $D000       ; down to $CFA1. Finding a field's end may mark the byte after the last attribute

; An attribute.
REVERSE         equ $08
PROTECTED       equ $10
CHANGED         equ $40
FIELD_MARK      equ $80

WORK_PAGE       equ $D0
WORK            equ $D000
CANCELLED       equ $D000
keys_are_locked equ $D001
newest_key      equ $D002
TYPES_AHEAD     equ $D003
KEY_COUNT       equ $D004
KEY_OUT         equ $D005
KEY_IN          equ $D007
EVENTS          equ $D009       ; not yet announced
TIMERS_LOCKED   equ $D00A
TIMER_CONTROL   equ $D00B
CLOCK           equ $D00C       ; hour, minute, second, fiftieth
ALARM           equ $D010
COUNTER         equ $D014
COUNTER_RELOAD  equ $D018
TIMERS_END      equ $D01C
events_are_held equ $D01C       ; FLAGS or pressed_pf_keys is being changed
pf_mask         equ $D01D
SCROLL_OFFSET   equ $D01F
console_flags   equ $D021
background      equ $D022
attribute       equ $D023       ; of what is printed next
kept_mark       equ $D024       ; FIELD_MARK if the cursor was put where it is, and 0 if printing ran on to there
cursor_x        equ $D025
cursor_y        equ $D026
cursor_is_drawn equ $D027
blink_wait      equ $D028       ; ticks
order           equ $D029       ; one that waits for its operands, or 0
order_has_first equ $D02A
order_first     equ $D02B
is_green        equ $D02C
shows_pf_keys   equ $D02D
is_inserting    equ $D02E
cell_height     equ $D02F
area_bounds     equ $D030       ; the first rows of page 1 (always 0), the scroll area and page 2, and the end of that
scroll_top      equ $D031
scroll_end      equ $D032
usable_rows     equ $D033
cells_end       equ $D034
COLUMNS         equ $D036
ROWS            equ $D037
changed_from    equ $D038       ; no cell outside changed_from and changed_to is CHANGED
end_code        equ $D03A
ROW_BYTES       equ $D03B
changed_to      equ $D03D
tab_stops       equ $D03F       ; ten bytes
resume          equ $D049       ; what CONT does, or 0
pressed_pf_keys equ $D059       ; as pf_mask: those that are yet to raise attention

; The console's flags.
SHOWS_CURSOR    equ $01
OBEYS_ORDERS    equ $02
OBEYS_TABS      equ $04
PAUSES_AT_PAGE  equ $08
PAUSES_AT_ESCAPE equ $10
CR_FEEDS_LINE   equ $20

; From here on nothing outlasts a command and its CONTs. Programs keep their own variables from $D060 up, which the idle
; loop, the interrupts and the commands for keys, timers and maintenance leave alone.
request_flags   equ $D04B
reply_flags     equ $D04C
is_editing      equ $D04D
key_watch       equ $D04E
area_top        equ $D050       ; the area in hand: its rows, its cells, and whether it scrolls
area_end        equ $D051
area_first      equ $D052
area_limit      equ $D054
area_scrolls    equ $D056
ink             equ $D057
paper           equ $D058
count           equ $D05B       ; for a loop that calls nothing
field_limit     equ $D05C
step_pointer    equ $D05E

x1              equ $D071       ; four words
y1              equ $D073
x2              equ $D075
y2              equ $D077
pen             equ $D079       ; for each plane, the old dots to take away and the dots to flip
dot_mask        equ $D07F
left_mask       equ $D080
right_mask      equ $D081
rows_left       equ $D082
span_bytes      equ $D083
colour_test     equ $D084       ; eight bytes: see colours.s
temporary       equ $D08C       ; a word, used as `count` is
field_next      equ $D08E
exit_cell       equ $D090       ; where the cursor goes when line input ends
has_fed_line    equ $D092
paper_dots      equ $D093
wide_glyph      equ $D095       ; sixteen bytes
LOCALS          equ $D0B0       ; to $D0FF: each file names its own

BUFFER          equ $D100
BUFFER_END      equ $D2C0
PF_TEXTS        equ $D2C0       ; a length and 15 characters for each
PF_SIZE         equ 16
PF_KEYS         equ 10
KEY_BUFFER      equ $D360
KEY_ROOM        equ 32
