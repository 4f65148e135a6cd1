; The work area at its documented addresses. Each folder's own .inc file names what it keeps between them.

VALUE_IS_DOUBLE equ $15         ; not 0 for double arithmetic
FAC1_TYPE       equ $17
FAC3            equ $27         ; to $30
PROGRAM_START   equ $33
VARIABLES_START equ $35
ARRAYS_START    equ $3B
FREE_START      equ $3D
STACK_TOP       equ $3F         ; the byte below the strings' space
STRINGS_LOW     equ $41         ; the byte below the lowest string
MEMORY_TOP      equ $45
CURRENT_LINE    equ $47         ; $FFFF in direct mode
CONT_LINE       equ $49
CONT_ADDRESS    equ $4D         ; 0 if there is no going on
STATEMENT_START equ $4F
DATA_LINE       equ $51
DATA_ADDRESS    equ $53
FAC2_TYPE       equ $5D
FAC1            equ $74         ; to $7C
FAC2            equ $82         ; to $8A
SIGNS_DIFFER    equ $8B
AUTO_IS_ON      equ $9D
AUTO_LINE       equ $9E
AUTO_STEP       equ $A0
DOT_LINE        equ $A6
TRACE_IS_ON     equ $A9
ERROR_NUMBER    equ $AC
ERROR_LINE      equ $AD
IN_HANDLER      equ $B1
FAILED_STATEMENT equ $B2
ERROR_HANDLER   equ $B4
PLACES_AFTER    equ $B8
PLACES_BEFORE   equ $B9
FORMAT_FLAGS    equ $BA
FILE_NUMBER     equ $BF
INPUT_FAILED    equ $C0
COLUMNS         equ $C3
IS_PROTECTED    equ $D1
NEXT_CHAR       equ $D2         ; code, to $DD
THIS_CHAR       equ $D8
TEXT_POINTER    equ $D9
BIOS            equ $DE         ; a jump
LAST_X          equ $EB
LAST_Y          equ $ED

MESSAGE         equ $0100       ; 128 bytes
SWI3_HOOK       equ $01D1
SWI2_HOOK       equ $01D4
SWI_HOOK        equ $01D7
NMI_HOOK        equ $01DA
IRQ_HOOK        equ $01DD
FIRQ_HOOK       equ $01E0
PRINTER_OMITS   equ $01E3
TEXT_COLOUR     equ $01E5
BACKGROUND      equ $01E6
UNLIST_LINE     equ $01E7
DEFAULT_DEVICE  equ $01EB
KEYWORD_GROUPS  equ $01EF       ; four, of ten bytes
EXEC_ADDRESS    equ $0217
USR_ADDRESSES   equ $0219
HOOKS           equ $022D       ; to $02A1
STATEMENT_HOOK  equ $0263
MONITOR_HOOK    equ $0269
TERM_HOOK       equ $0284
OTHER_IRQ_HOOK  equ $029C
TAB_STOPS       equ $02A2
TABLE_POINTERS  equ $02B2       ; to $02BF
COM_DRIVERS     equ $02C0
FILE_IS_TEXT    equ $02D4       ; the header's second flag
TAPE_ERROR      equ $02D5
FILE_TYPE       equ $02DB
FILE_IS_ASCII   equ $02DC
NAME_LENGTH     equ $02DD
FILE_NAME       equ $02DE
FILE_DEVICE     equ $02E6
FILE_OPTIONS    equ $02E7
LOAD_RUNS       equ $02EE
LOAD_MERGES     equ $02EF
LOAD_IS_BASIC   equ $02F0
LOAD_OFFSET     equ $02F1
TIME_DIGITS     equ $02F4
DATE_DIGITS     equ $02FA
ROWS            equ $030D
FIRST_SCROLLED  equ $030E
LAST_SCROLLED   equ $030F
SHOWS_PF_KEYS   equ $0310
BREAK_PRESSED   equ $0313
MONITOR_ADDRESS equ $0314
RANDOM_STATE    equ $0318       ; to $031E
DEFAULT_TYPES   equ $031F
TOKEN_BUFFER    equ $033A       ; to $043C
LINE_BUFFER     equ $043D       ; to $053C
NUMBER_TEXT     equ $0541
EVENT_COUNT     equ $059A
RAM_TOP         equ $059D
RCB             equ $05A0
CONSOLE_FLAGS   equ $05A8
PRINTER_DRIVER  equ $05AA
ECHOES          equ $05AC
IS_MONOCHROME   equ $05AD
PF_MASK         equ $05AF
PF_HOOK         equ $05B1
PRINTER_OPTION  equ $05BF
ENABLED_IRQS    equ $05D2
ACTIVE_PLANES   equ $05DD
SHOWN_PLANES    equ $05DE
TIMER_HOOK      equ $05DF
KEY_HOOK        equ $05E2
TAPE_BUFFER     equ $05ED       ; to $06EB
DEVICE_DRIVERS  equ $06EC
FILE_DEVICES    equ $070C
EVENT_RECORDS   equ $071E       ; to $0777
PRINTER_RECORD  equ $0778       ; to $078C
FIRST_PROGRAM   equ $0790

; The types of value, which are also their sizes in memory.
INTEGER         equ 2
STRING          equ 3
SINGLE          equ 4
DOUBLE          equ 8

; The fields of a FAC.
EXPONENT        equ 0
MANTISSA        equ 1
WORD            equ 2           ; an integer, or the address of a string's descriptor
SIGN            equ 8
