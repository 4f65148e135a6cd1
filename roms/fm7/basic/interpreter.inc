; What the interpreter keeps between the documented addresses, and the layouts of its data.

STACK_LEVEL     equ $31         ; S between statements, where the newest frame is
PARAMETERS      equ $37         ; the newest argument of a DEF FN that is being worked out, or 0
TEMPORARY_TOP   equ $39         ; the first free descriptor in TEMPORARIES
NAME_TEXT       equ $43         ; where the name that was last scanned is written
NAME_HEAD       equ $4B         ; the first two bytes of its entry
VARIABLE_TYPE   equ $55
IS_DIMENSIONING equ $56
SUBSCRIPT_COUNT equ $57         ; follows IS_DIMENSIONING, to be stored with it
SCAN_LINE       equ $58         ; the line that a search through the program has reached
RANGE_END       equ $5A         ; the last line of a LIST or DELETE
FORMAT_AT       equ $5C         ; PRINT USING's place in its format
KEPT_SIZE       equ $90         ; the bytes of variables that CHAIN holds above the stack
IS_CHAINING     equ $92
KEPT_SIMPLE     equ $93         ; how many of those bytes are simple variables
KEPT_STRINGS    equ $95         ; STRINGS_LOW, as CHAIN left it
CHAIN_LINE      equ $97
CHAIN_DELETES   equ $99         ; the first line that it deletes, or NO_LINE
MORE_FIELDS     equ $9B         ; $FF if the screen may hold more changed lines, and 1 after EDIT
LINE_WANTED     equ $9C         ; the tokeniser's state
RENUM_FIRST     equ $A2         ; the first new number
RENUM_FROM      equ $A4         ; the address of the line that gets it
NEW_FRAME_SIZE  equ $A8
RENUM_STEP      equ $AA
ZERO_IS_NO_LINE equ $AF         ; RENUM is in an ON ERROR GOTO or a RESUME

; Descriptors of the strings that expressions are working with. They lie above $00FF, as the collector needs.
TEMPORARIES     equ TOKEN_BUFFER
TEMPORARIES_END equ TEMPORARIES+10*STRING
; A tokenised direct line. A long one goes on into the part of LINE_BUFFER that has been read.
TOKENS          equ TEMPORARIES_END+1
LINE_ROOM       equ 255
BUFFERS_END     equ LINE_BUFFER+LINE_ROOM+1

COMMA           equ $2C
COLON           equ $3A
SEMICOLON       equ $3B
YEN             equ $5C
OPCODE_RTS      equ $39

NO_LINE         equ $FFFF
LAST_LINE       equ 63999
LINE_NUMBER     equ 2           ; the fields of a line, which begins with the address of the next
LINE_TEXT       equ 4
; The byte after T_CONSTANT is one of these, or a type. Its low half is the size of what follows.
BYTE_FORM       equ $01
LINE_FORM       equ $F2
FORM_SIZE       equ $0F

; A variable is a head, its name, and its value. The head has the type in its high half, and the name's length less 1.
; An array has, after its name, its size from there on, a count of dimensions, and their extents from the last.
NAME_REST       equ $0F
FUNCTION_MARK   equ $80         ; in the first letter, for a DEF FN
ARRAY_RANK      equ 2
ARRAY_EXTENTS   equ 3
DESCRIPTOR_TEXT equ 1           ; a string's descriptor is its length, and this address

; Frames on the stack begin with T_FOR, T_WHILE or T_SUB. A 0 lies above the oldest.
FRAME_KEY       equ 1           ; FOR's variable, the address after WHILE's WEND, or GOSUB's event
FRAME_LINE      equ 3
FRAME_TEXT      equ 5
FRAME_SIZE      equ 7
FOR_TYPE        equ 7
FOR_SIGN        equ 8
FOR_STEP        equ 9
FOR_LIMIT       equ 13
FOR_SIZE        equ 17

; The stack that arithmetic and interrupts may use unchecked, and what variables leave beyond it for a simple command.
STACK_MARGIN    equ 160
MEMORY_MARGIN   equ STACK_MARGIN+48

; Each keyword group has two of these: one for statements, then one for functions.
WORD_COUNT      equ 0
WORD_TABLE      equ 1
WORD_DISPATCH   equ 3
WORD_SET_SIZE   equ 5
FUNCTION_WORDS  equ KEYWORD_GROUPS+WORD_SET_SIZE
GROUPS_END      equ KEYWORD_GROUPS+8*WORD_SET_SIZE
FIRST_TOKEN     equ $80

SHOWS_CURSOR    equ $01         ; in CONSOLE_FLAGS

; A row of a table for `choose`.
choice macro token,handler
        fcb token
        fdb handler
        endm

; Takes about this many cycles, from 55 to 1,320.
pace macro cycles
        jsr wait_inline
        fcb (cycles-46)/5
        endm

; These were found by timing statements on the original, and leave ours a little the quicker.
NAME_PACE       equ 290
PASS_VARIABLE_PACE equ 70
SUBSCRIPT_PACE  equ 330
BRACKETS_PACE   equ 200
FUNCTION_PACE   equ 200
REAL_PACE       equ 470
MULTIPLY_PACE   equ 280
DIVIDE_PACE     equ 900
ROUNDING_PACE   equ 700
ADDRESS_PACE    equ 250
NEXT_PACE       equ 170
NAMED_NEXT_PACE equ 56
INTEGER_NEXT_PACE equ 126
REMARK_PACE     equ 55          ; for each character
