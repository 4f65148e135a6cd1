; BASIC's zero page and other RAM. Programs read and write these locations, so none may move.
; $06-$09, $19, $1E-$1F, $CE-$CF, $D7, $E3, $EB-$EF and $FA-$FE belong to programs.

warm_jump       = $00   ; JMP to the prompt
strout_jump     = $03   ; JMP STROUT
usr_jump        = $0A   ; JMP to the USR routine
stop_char       = $0D   ; two characters that end a scanned string
stop_char2      = $0E
count           = $0F   ; length of a tokenised line; number of subscripts
dim_flag        = $10   ; not 0 while DIM is declaring an array
string_flag     = $11   ; $FF if the value or variable is a string, else 0
integer_flag    = $12   ; $80 if the variable is an integer, else 0
scan_flag       = $13   ; scratch for the tokeniser and the string allocator
name_mode       = $14   ; for PTRGET: $80 bars subscripts and integers, $40 asks for a whole array
input_mode      = $15   ; 0 INPUT, $40 GET, $98 READ
relation        = $16   ; 1 greater, 2 equal, 4 less, added together

shape_pointer   = $1A
running_colour  = $1C
line_count      = $1D

linnum          = $50   ; a line number or other 16-bit argument
temp_next       = $52   ; address of the first free temporary descriptor
temp_last       = $53   ; address of the newest one (two bytes)
temp_stack      = $55   ; room for three descriptors
index           = $5E   ; general pointer
index2          = $60   ; general pointer
product         = $62   ; five bytes of arithmetic scratch

program_start   = $67
variables       = $69   ; LOMEM
arrays          = $6B
arrays_end      = $6D
strings         = $6F   ; bottom of string space
new_string      = $71
himem           = $73
current_line    = $75   ; the high byte is $FF in direct mode
cont_line       = $77
cont_text       = $79   ; the high byte is 0 when CONT is barred
data_line       = $7B
data_pointer    = $7D
input_pointer   = $7F
variable_name   = $81
variable_value  = $83   ; address of the value that PTRGET found
target          = $85   ; address of the variable being assigned
saved_text      = $87   ; TXTPTR while input is read; scratch for the evaluator
operator_mask   = $89

temp3           = $8A   ; packed number
function        = $8A   ; address of an FN's value
descriptor      = $8C   ; address of a string descriptor
element_size    = $8F
function_jump   = $90   ; JMP to a built-in function
temp1           = $93   ; packed number
move_to         = $94   ; HIGHDS: end of a block move's destination
move_end        = $96   ; HIGHTR: end of its source
temp2           = $98   ; packed number
entry           = $9B   ; LOWTR: the line, variable or array found; start of a block move's source

fac             = $9D   ; exponent, then four mantissa bytes, highest first
fac_sign        = $A2
fac_string      = $A0   ; address of the descriptor when the value is a string
fac_integer     = $A0   ; high byte first, after a conversion
series_count    = $A3
shift_fill      = $A4
arg             = $A5   ; the left operand, laid out as FAC
arg_sign        = $AA
arg_string      = $A8
sign_difference = $AB   ; FAC's sign xor ARG's
fac_guard       = $AC
string_start    = $AB   ; pointer used by string routines
string_end      = $AD   ; pointer used by string routines and series
program_end     = $AF

CHRGET          = $B1
CHRGOT          = $B7
txtptr          = $B8
rnd_state       = $C9

line_work       = $D0   ; six bytes for line and shape drawing
run_only        = $D6   ; bit 7 turns every command into RUN
onerr_flag      = $D8   ; bit 7 is set while ONERR is in force
error_line      = $DA
error_text      = $DC
error_code      = $DE
error_stack     = $DF
hires_x         = $E0
hires_y         = $E2
hires_colour    = $E4
hires_column    = $E5
hires_page      = $E6
shape_scale     = $E7
shape_table     = $E8
collisions      = $EA
lores_first     = $F0
print_delay     = $F1   ; 256 - SPEED
trace_flag      = $F2
flash_bit       = $F3
onerr_text      = $F4
onerr_line      = $F6
statement_stack = $F8   ; S at the start of the statement
shape_rotation  = $F9

STACK           = $0100
LINE_BUFFER     = $0200
AMPERSAND_JUMP  = $03F5
