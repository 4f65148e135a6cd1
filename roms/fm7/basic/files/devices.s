; Bytes and lines to and from the current file, through its device's driver. A file that is not open is the console.

; Cold start, with the work area cleared: sets up the tables, and stops a drive that the boot ROM has left turning.
init_files
        ldx #table_pointers
        ldu #TABLE_POINTERS
        ldb #POINTERS_SIZE
        bsr copy_to_u
        ldu #DEVICE_DRIVERS
        ldb #BUILT_IN_SIZE
        bsr copy_to_u
        lda #TAPE_DEVICE
        sta DEFAULT_DEVICE
        lda #CR
        sta PRINTER_OMITS
        clr FLOPPY_DRIVE
        clr DRIVE_MOTOR
        ldu #PRINTER_RECORD
        stu PRINTER_DRIVER
        ldb #PRINTER_DRIVER_SIZE

; Copies B bytes, at least one, from X to U, and advances both. Changes A and B.
copy_to_u
        lda ,x+
        sta ,u+
        decb
        bne copy_to_u
        rts

table_pointers
        fdb DEVICE_DRIVERS,FILE_DEVICES,EVENT_RECORDS,COM_EVENTS,KEY_EVENTS,TIME_EVENT,INTERVAL_EVENT
        fdb keyboard_driver,screen_driver,tape_driver,PRINTER_RECORD
        fcc "LPT0"
        fcb FOR_OUTPUT
        fdb OPEN_PRINTER,PRINTER_NEW_LINE,0,0,PRINTER_OUT,PRINTER_NEW_LINE,printer_position
        fcb 0,NARROW_PAPER
POINTERS_SIZE   equ 14
BUILT_IN_SIZE   equ 8

keyboard_driver
        fcc "KYBD"
        fcb FOR_INPUT
        fdb no_action,no_action,WAIT_KEY,bad_file_mode

screen_driver
        fcc "SCRN"
        fcb FOR_OUTPUT
        fdb no_action,no_action,0,0,console_out,screen_new_line,console_column

; Writes A to the current file, unless that is for input. Keeps all but CC.
WRITE_BYTE
        tst <FILE_NUMBER
        bne to_file
to_console
        tst ECHOES
        bne @echo
        jmp console_out
@echo   jsr console_out
        jmp PRINTER_RAW
to_file pshs a,b,x,y,u
        bsr current_driver
        bne @open
        puls a,b,x,y,u
        bra to_console
@open   bitb #FOR_OUTPUT
        beq @done
        jsr [DRIVER_WRITE,x]
@done   puls a,b,x,y,u,pc

; Ends a line of the current file in its device's way: a tape has CR alone. Changes A, B, Y and U.
write_new_line
        pshs x
        bsr current_driver
        beq @screen
        bitb #FOR_OUTPUT
        beq @done
        jsr [DRIVER_NEW_LINE,x]
@done   puls x,pc
@screen puls x
screen_new_line
        lda #CR
        bsr to_console
        lda #LF
        bra to_console

; Gives the current file's column in A, and its width in B. Both are 0 on tape. Keeps the rest.
output_column
        pshs x
        bsr current_driver
        bitb #FOR_OUTPUT
        bne @ask
        ldx #screen_driver
@ask    jsr [DRIVER_COLUMN,x]
        puls x,pc

; Gives the current file's byte of FILE_DEVICES in B, with Z set if it is not open, and otherwise its driver in X.
current_driver
        ldb <FILE_NUMBER
        ldx #FILE_DEVICES
        cmpb #OWN_FILE
        bhi @beyond
        ldb b,x
        bne driver_of
        rts
@beyond incb
        beq @printer
        clrb
        rts
@printer
        ldb #PRINTER_DEVICE|FOR_OUTPUT

; X = the driver of the device in the low bits of B, with Z set if there is none.
driver_of
        pshs b
        andb #DEVICE_BITS
        aslb
        ldx #DEVICE_DRIVERS
        ldx b,x
        puls b
no_action
        rts

; Reads a byte of the current file into A. INPUT_FAILED says whether there was none. Keeps the rest.
READ_BYTE
        pshs b,x,y,u
        clr <INPUT_FAILED
        bsr current_driver
        bne @open
        ldx #keyboard_driver
@read   jsr [DRIVER_READ,x]
        puls b,x,y,u,pc
@open   bitb #FOR_INPUT
        bne @read
        com <INPUT_FAILED
        puls b,x,y,u,pc

; Reads a line of the current file as READ_LINE does, but keeps blanks at its end. INPUT_FAILED says whether there was none.
; A line that the buffer cannot hold is cut in two.
read_file_line
        bsr current_driver
        andb #DEVICE_BITS
        beq @typed
        ldx #LINE_BUFFER
@next   bsr READ_BYTE
        tst <INPUT_FAILED
        bne @ended
        cmpa #CR
        beq @whole
        cmpa #BLANK
        blo @next
        sta ,x+
        cmpx #LINE_BUFFER+255
        bne @next
@ended  cmpx #LINE_BUFFER
        beq @whole
        clr <INPUT_FAILED
@whole  clr ,x
        ldx #LINE_BUFFER-1
        rts
@typed  lda <FILE_NUMBER
        pshs a
        clr <FILE_NUMBER
        jsr READ_LINE
        puls a
        sta <FILE_NUMBER
        lda #0
        sbca #0
        sta <INPUT_FAILED
        rts

; Each makes file B the current one, if it is open the right way. File 0 is the console. Changes A, B and X.
select_input
        lda #FOR_INPUT
        skip2
select_output
        lda #FOR_OUTPUT
        stb <FILE_NUMBER
        beq @done
        bsr use_file
        pshs b
        bita ,s+
        beq bad_file_mode
        tstb
@done   rts

; Makes file B the current one, and returns as current_driver does if it is open.
use_file
        bsr set_file_number
        bne no_action
        ldb #ERR_NOT_OPEN
        skip2
bad_file_number
        ldb #ERR_FILE_NUMBER
        skip2
bad_file_mode
        ldb #ERR_FILE_MODE
        jmp RAISE_ERROR

; Makes file B, which must be from 1 to 16, the current one, and returns as current_driver does.
set_file_number
        stb <FILE_NUMBER
        decb
        cmpb #LAST_FILE
        bhs bad_file_number
        jmp current_driver

; For LPRINT. Changes A.
select_printer
        lda #LPRINT_FILE
        sta <FILE_NUMBER
        rts

; After BREAK or an error: silence, and an end to any loading or saving. Changes A, B, X and U.
stop_devices
        clr FILE_DEVICES+OWN_FILE
        jsr stop_music
        jsr BEEP_OFF
        jmp MOTOR_OFF

; Gives the BIOS request A with the parameter B, and returns in A what it leaves there. Keeps the rest.
small_request
        pshs x
        pshs b
        pshs a,b
        leax ,s
        jsr <BIOS
        leas 2,s
        puls a,x,pc

; Sets Z if drive 0 has an F-BASIC disk, whose Disk BASIC needs the inside of the original ROM. Real ones bear either mark.
; It is for the cold start, before the work area is set up. Changes A, B and the page at MESSAGE.
is_system_disk
        pshs x
        ldx #identity_request
        jsr [BIOS_VECTOR]
        bcs @done
        ldd MESSAGE
        cmpd #'S'*256+'Y'
        beq @done
        cmpd #'S'*256+BLANK
@done   puls x,pc

identity_request
        fcb REQ_DREAD,0,>MESSAGE,<MESSAGE,0,3,0,0
