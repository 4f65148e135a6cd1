; KEY: the texts of the PF keys.

PF_TEXT_ROOM    equ 15
PF_TEXT_COLUMN  equ 9
PLAIN_GLYPHS    equ %11111100   ; the console's flags without the cursor and without orders

; KEY n,text; KEY LIST; and KEY(n) ON, OFF or STOP
do_key  cmpa #T_LIST
        beq list_keys
        cmpa #'('
        bne @define
        jsr eval_key_record
        jmp switch_event
@define jsr eval_byte
        jsr check_pf_key
        pshs b
        jsr expect_comma
        jsr eval_string
        cmpb #PF_TEXT_ROOM
        bls @fits
        ldb #PF_TEXT_ROOM
@fits   puls a
        ldu #MESSAGE+MSG_DATA
        std ,u++
        ldb #PF_TEXT_ROOM
        jsr copy_to_u
        ldd #CMD_DEFPF*256+MSG_DATA+2+PF_TEXT_ROOM
        jmp send_command

; A control code is shown as its glyph.
list_keys
        jsr <NEXT_CHAR
        jsr NEW_LINE
        clr ,-s
@key    ldx #pf_text
        jsr print_message
        inc ,s
        ldb ,s
        clra
        jsr PRINT_DECIMAL
@pad    jsr print_blank
        jsr console_column
        cmpa #PF_TEXT_COLUMN
        blo @pad
        ldb CONSOLE_FLAGS
        andb #PLAIN_GLYPHS
        jsr SET_CONSOLE_FLAGS
        ldb ,s
        stb MESSAGE+MSG_DATA
        ldd #CMD_GETPF*256+MSG_DATA+1
        jsr send_command
        ldx #MESSAGE+MSG_DATA+1
        ldb ,x+
        beq @shown
@letter lda ,x+
        jsr WRITE_BYTE
        decb
        bne @letter
@shown  jsr HIDE_CURSOR
        jsr NEW_LINE
        ldb ,s
        cmpb #PF_KEYS
        bne @key
        puls b,pc

pf_text fcn "PF"
