; Cold and warm starts.

RAM_END         equ $8000
FIRST_STRING_SPACE equ 300
FIRST_COLUMNS   equ 40
FIRST_ROWS      equ 20
FIRST_COLOUR    equ 7

; A = 0 for ROM mode. Otherwise X is a disk's set-up routine, which is called before the banner, and the memory from
; there up is left alone. Disk BASIC's cannot work here, so its disks start in ROM mode.
COLD_START
        orcc #BOTH_MASKS
        clrb
        tfr b,dp
        tsta
        beq @rom
        lds #BUFFERS_END
        jsr is_system_disk
        bne @clear
@rom    ldx #RAM_END
@clear  leau ,x
        leas ,x
        leay ,u
        clra
        clrb
        ldx #0
@zero   pshu d,x
        cmpu #3
        bhi @zero
        std <0
        std <2
        leax -2,y
        stx RAM_TOP
        stx <MEMORY_TOP
        leax -FIRST_STRING_SPACE,x
        stx <STACK_TOP
        leas ,x
        stx <STACK_LEVEL
        pshs y
        bsr set_work_area
        jsr init_events
        jsr init_files
        jsr init_sound
        jsr init_graphics
        andcc #~BOTH_MASKS&$FF
        jsr RESET_CONSOLE
        puls x
        cmpx #RAM_END
        beq @greet
        jsr ,x
@greet  jsr NEW_PROGRAM
        ldx #banner
        jsr print_message
        ldd <STACK_TOP
        subd <PROGRAM_START
        jsr PRINT_DECIMAL
        ldx #free_text
        jsr print_message
        jmp ready

; Gives the work area its first values, but for those of the devices.
set_work_area
        ldu #page_code
        ldx #NEXT_CHAR
        ldb #PAGE_CODE_SIZE
        jsr copy_text
        ldu #first_groups
        ldx #KEYWORD_GROUPS
        ldb #GROUPS_END-KEYWORD_GROUPS
        jsr copy_text
        ldd #ILLEGAL_CALL
@vector std ,x++                ; EXEC_ADDRESS and USR_ADDRESSES follow the groups
        cmpx #HOOKS
        blo @vector
        ldd #OPCODE_RTS*256+TAB_STOPS-HOOKS
        jsr fill_bytes
        ldx #FIRST_PROGRAM
        stx <PROGRAM_START
        ldb #DEFAULT_STEP
        stb <AUTO_STEP+1
        ldx #NO_LINE
        stx <CURRENT_LINE
        ldd #FIRST_COLOUR*256+FIRST_COLUMNS
        sta TEXT_COLOUR
        stb <COLUMNS
        ldd #FIRST_ROWS*256+FIRST_ROWS-1
        sta ROWS
        stb LAST_SCROLLED
        rts

; Keeps the program and its variables. Memory that BASIC has never set up gets a cold start instead.
WARM_START
        orcc #BOTH_MASKS
        clra
        tfr a,dp
        ldx <BIOS+1
        cmpx #BIOS_ADDRESS
        bne COLD_START
        lds <STACK_TOP
        jsr init_events
        andcc #~BOTH_MASKS&$FF
        jsr RESET_CONSOLE
        jsr reset_stack
        jmp abort

banner  fcc "Windfall BASIC for the FM-7",CR,LF
        fcn "Compatible with F-BASIC V3.0",CR,LF
free_text
        fcn " Bytes Free",CR,LF
