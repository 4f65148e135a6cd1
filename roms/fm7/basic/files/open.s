; File descriptors, OPEN and CLOSE, EOF and LOF.

; Evaluates a descriptor, "device:(options)name" with any part left out, into FILE_DEVICE, FILE_OPTIONS, FILE_NAME and
; NAME_LENGTH. At the end of a statement it is an empty one.
file_descriptor
        clrb
        jsr <THIS_CHAR
        beq @parse
        jsr eval_string
@parse  pshs b
        lda DEFAULT_DEVICE
        sta FILE_DEVICE
        clr FILE_OPTIONS
        clr FILE_OPTIONS+1
        cmpb #2
        blo @options
        ldd ,x
        cmpb #':'
        bne @long
        suba #'0'
        cmpa #9
        bhi bad_descriptor
        ora #FIRST_DRIVE
        ldb #2
        bra @device
@long   ldb ,s
        cmpb #5
        blo @options
        lda 4,x
        cmpa #':'
        bne @options
        bsr find_device
        ldb #5
@device sta FILE_DEVICE
        abx
        negb
        addb ,s
        stb ,s

@options
        puls b
        tstb
        beq @name
        lda ,x
        cmpa #'('
        bne @name
        ldu #FILE_OPTIONS
@option decb
        beq bad_descriptor
        leax 1,x
        lda ,x
        clr ,u
        cmpa #')'
        beq @closed
        sta ,u+
        cmpu #FILE_OPTIONS+OPTIONS_SIZE
        bne @option
        bra bad_descriptor
@closed leax 1,x
        decb

@name   cmpb #NAME_SIZE
        bhi bad_descriptor
        stb NAME_LENGTH
        ldu #FILE_NAME
@letter lda #BLANK
        decb
        bmi @store
        lda ,x+
        cmpa #':'
        beq bad_descriptor
@store  sta ,u+
        cmpu #FILE_NAME+NAME_SIZE
        bne @letter
        rts

bad_descriptor
        ldb #ERR_FILE_DESCRIPTOR
        jmp RAISE_ERROR

; Gives in A the device whose name is at X. Changes B, Y and U.
find_device
        lda #DEVICE_COUNT-1
        ldu #DEVICE_DRIVERS+2*DEVICE_COUNT
@try    ldy ,--u
        beq @next
        ldb #DRIVER_NAME+3
@letter pshs a
        lda b,x
        cmpa b,y
        puls a
        bne @next
        decb
        bpl @letter
        rts
@next   deca
        bpl @try

; The machine has no serial port, light pen or bubble memory.
do_pen
fn_pen
do_bubini
do_bubw
do_bubr
device_unavailable
        ldb #ERR_UNAVAILABLE
        jmp RAISE_ERROR

do_term jsr TERM_HOOK
        bra device_unavailable

; KILL "name". No device that we have can do it.
do_kill bsr file_descriptor
        tst NAME_LENGTH
        beq bad_descriptor
        jmp ILLEGAL_CALL

; OPEN "I" or "O",[#]file,descriptor
do_open jsr eval_string
        beq @empty
        lda ,x
        pshs a
        jsr expect_comma
        bsr eval_file_number
        pshs b
        jsr expect_comma
        bsr file_descriptor
        puls b
        jsr set_file_number
        ldd #DATA_FILE*256+$FF
        bsr set_file_kind
        puls a
        cmpa #'I'
        beq @input
        cmpa #'O'
        bne @wrong
        bsr OPEN_OUTPUT
        bra deselect
@input  bsr OPEN_INPUT
        tst FILE_IS_ASCII
        bne deselect
        jmp wrong_kind
@wrong  jmp bad_file_mode
@empty  jmp ILLEGAL_CALL

; Evaluates a file's number, with or without its #, into B.
eval_file_number
        jsr <THIS_CHAR
        cmpa #'#'
        bne @number
        jsr <NEXT_CHAR
@number jmp eval_byte

; Sets the type of the next file to be written to A, and its ASCII flags to B.
set_file_kind
        std FILE_TYPE
        stb FILE_IS_TEXT
        rts

; Makes BASIC's own file the current one, and forgets what an error may have left of its last use. Changes A.
select_own_file
        lda #OWN_FILE
        sta <FILE_NUMBER
        clr FILE_DEVICES+OWN_FILE
        rts

; Each opens the current file as the work area describes it. Input sets FILE_TYPE and the ASCII flags from the file.
OPEN_INPUT
        lda #FOR_INPUT
        skip2
OPEN_OUTPUT
        lda #FOR_OUTPUT
        jsr current_driver
        beq @free
        ldb #ERR_ALREADY_OPEN
        jmp RAISE_ERROR
@free   ldb FILE_DEVICE
        cmpb #DEVICE_COUNT
        bhs device_unavailable
        jsr driver_of
        beq device_unavailable
        bita DRIVER_MODES,x
        beq wrong_way
        pshs a,b
        jsr [DRIVER_OPEN,x]
        puls a
        ora ,s+

; Makes A the current file's byte of FILE_DEVICES, if it has one. Changes B and U.
note_file
        ldb <FILE_NUMBER
        decb
        cmpb #OWN_FILE
        bhs @done
        ldu #FILE_DEVICES+1
        sta b,u
@done   rts
wrong_way
        jmp bad_file_mode

; CLOSE [[#]file,...]
do_close
        beq CLOSE_ALL
@next   bsr eval_file_number
        jsr set_file_number
        bsr CLOSE_FILE
        jsr skip_comma
        beq @next
        rts

; Closes the current file, if it is open, and selects the console. It counts as closed even if its driver then fails.
CLOSE_FILE
        jsr current_driver
        beq deselect
        pshs b
        clra
        bsr note_file
        puls a
        jsr [DRIVER_CLOSE,x]
deselect
        clr <FILE_NUMBER
        rts

CLOSE_ALL
        ldb #OWN_FILE
@next   stb <FILE_NUMBER
        pshs b
        bsr CLOSE_FILE
        puls b
        decb
        bne @next
        rts

; EOF(file)
fn_eof  bsr bytes_at_hand
        cmpb #1
        ldb #0
        sbcb #0
        sex
        jmp FROM_WORD

; LOF(file): what is left of the block that is being read.
fn_lof  bsr bytes_at_hand
        jmp FROM_BYTE

; Evaluates "(file)", and gives in B what its driver has at hand. The current file stays, since this may be inside a PRINT#.
bytes_at_hand
        jsr paren_byte
        lda <FILE_NUMBER
        pshs a
        jsr use_file
        bitb #FOR_INPUT
        beq wrong_way
        jsr [DRIVER_LEFT,x]
        puls a
        sta <FILE_NUMBER
        rts

; ANPORT(channel,range)
fn_anport
        jsr expect_open
        lda #3
        jsr eval_up_to
        jsr expect_comma
        lda #1
        jsr eval_up_to
        jsr expect_close
        ldb #$FF                ; an empty socket
        jmp FROM_BYTE
