; SAVE, LOAD and MERGE, for BASIC programs and machine code.

PLAIN_MARK      equ $FF         ; the first byte of a tokenised program
PROTECTED_MARK  equ $FE
LAST_PART_MARK  equ $FF         ; of machine code: the part that gives the entry

; SAVE descriptor[,A or P] and SAVEM descriptor,start,end,entry
do_save cmpa #'M'
        beq save_code_statement
        jsr file_descriptor
        clrb
        jsr skip_comma
        bne @chosen
        tfr a,b
        jsr <NEXT_CHAR
@chosen jsr end_of_statement
        cmpb #'P'
        beq @allowed
        jsr check_unprotected
@allowed
        cmpb #'A'
        beq @text
        pshs b
        jsr select_own_file
        clra
        clrb
        jsr set_file_kind
        puls b
        tstb
        beq SAVE_PROGRAM
        cmpb #'P'
        bne @wrong
        lda #PROTECTED_MARK
        bra save_tokens
@text   bsr open_listing
        jsr list_lines
        jmp CLOSE_FILE
@wrong  jmp SYNTAX_ERROR

; Opens the file of the descriptor in the program's text for a listing, and makes it the current one.
select_listing_file
        jsr file_descriptor
open_listing
        jsr select_own_file
        ldd #PROGRAM_FILE*256+$FF
        jsr set_file_kind
        jmp OPEN_OUTPUT

; Saves the program in its tokenised form, as the current file.
SAVE_PROGRAM
        lda #PLAIN_MARK
save_tokens
        pshs a
        jsr OPEN_OUTPUT
        puls a
        jsr WRITE_BYTE
        bsr begin_scrambling
        ldd UNLIST_LINE
        bsr write_word
        ldx <PROGRAM_START
@byte   lda ,x+
        ldb <SCRAMBLE_PLACES
        beq @plain
        suba <SCRAMBLE_PLACES
        bsr apply_keys
        adda <SCRAMBLE_PLACES+1
        bsr next_keys
@plain  jsr WRITE_BYTE
        cmpx <VARIABLES_START
        blo @byte
        jmp CLOSE_FILE

save_code_statement
        jsr <NEXT_CHAR
        jsr file_descriptor
        jsr comma_address
        pshs a,b
        jsr comma_address
        pshs a,b
        jsr comma_address
        pshs a,b
        jsr end_of_statement
        jsr select_own_file
        clr FILE_IS_ASCII
        clr FILE_IS_TEXT

; Saves machine code as the current file. The stack holds its entry, its last address, its first, and the way back.
SAVE_CODE
        ldd 2,s
        subd 4,s
        bcs illegal_range
        addd #1
        std 2,s
        lda #CODE_FILE
        sta FILE_TYPE
        jsr OPEN_OUTPUT
        clra
        puls u
        puls y
        puls x
        bsr write_part
@byte   lda ,x+
        jsr WRITE_BYTE
        leay -1,y
        bne @byte
        lda #LAST_PART_MARK
        leax ,u
        bsr write_part
        jmp CLOSE_FILE
illegal_range
        jmp ILLEGAL_CALL

; Writes the head of a part of machine code: mark A, length Y and address X. Changes A and B.
write_part
        jsr WRITE_BYTE
        tfr y,d
        bsr write_word
        tfr x,d

; Writes D. Changes A.
write_word
        jsr WRITE_BYTE
        tfr b,a
        jmp WRITE_BYTE

; A protected program is scrambled with two keys of 11 and 13 bytes, and with its places in them, which count down.
SHORT_KEY_SIZE  equ 11
LONG_KEY_SIZE   equ 13
short_key
        fcb $B9,$FA,$16,$8B,$BA,$45,$AF,$C3,$BD,$EE,$00
long_key
        fcb $47,$DF,$16,$7B,$46,$58,$E7,$A5,$46,$E2,$F5,$99,$47

; Sets the places for a program whose first byte is A. Changes A and B.
begin_scrambling
        inca
        beq @set
        lda #SHORT_KEY_SIZE
@set    ldb #LONG_KEY_SIZE
        std <SCRAMBLE_PLACES
        rts

; Combines A with both keys. Changes B and U.
apply_keys
        ldu #short_key-1
        ldb <SCRAMBLE_PLACES
        eora b,u
        ldu #long_key-1
        ldb <SCRAMBLE_PLACES+1
        eora b,u
        rts

; Moves on in both keys. Changes B.
next_keys
        dec <SCRAMBLE_PLACES
        bne @long
        ldb #SHORT_KEY_SIZE
        stb <SCRAMBLE_PLACES
@long   dec <SCRAMBLE_PLACES+1
        bne @done
        ldb #LONG_KEY_SIZE
        stb <SCRAMBLE_PLACES+1
@done   rts

; MERGE descriptor[,R]
do_merge
        ldd #$FFFF
        bra load_statement

; RUN descriptor[,R], where the R keeps files open.
run_file
        ldd #$00FF
        bsr load_arguments
        bne @load
        jsr CLOSE_ALL
@load   lda #RUN_AFTER_LOAD
        sta LOAD_RUNS
        bra LOAD_FILE

; Evaluates the rest of a statement that loads, with A for LOAD_MERGES and B for LOAD_IS_BASIC. Z is clear if it ends in R.
load_arguments
        std LOAD_MERGES
        jsr file_descriptor
        clra
        clrb
        std LOAD_OFFSET
        stb LOAD_RUNS
        tst LOAD_IS_BASIC
        bne @last
        jsr next_argument
        beq @last
        jsr eval_address
        std LOAD_OFFSET
@last   jsr skip_comma
        bne @end
        lda #'R'
        jsr expect
        lda #RUN_AFTER_LOAD
        sta LOAD_RUNS
@end    jsr end_of_statement
        tst LOAD_RUNS
        rts

; LOAD [descriptor][,R], LOAD? [descriptor] and LOADM [descriptor][,[offset][,R]]
do_load cmpa #T_PRINT
        bne @load
        jsr <NEXT_CHAR
        jmp do_skipf
@load   ldb #$FF
        cmpa #'M'
        bne @chosen
        jsr <NEXT_CHAR
        clrb
@chosen clra
load_statement
        bsr load_arguments
        bne LOAD_FILE
        ldd LOAD_MERGES
        subd #$00FF
        bne LOAD_FILE
        jsr CLOSE_ALL

; Loads the file that the work area describes. It returns only from machine code.
LOAD_FILE
        jsr select_own_file
        ldb FILE_DEVICE
        bmi @open               ; which says that there is no such drive
        jsr need_tape
@open   jsr OPEN_INPUT
        ldd FILE_TYPE
        tst LOAD_IS_BASIC
        beq load_code
        cmpa #CODE_FILE
        beq wrong_kind
        tstb
        beq load_tokens
        tst LOAD_MERGES
        bne @lines
        jsr NEW_PROGRAM
@lines  jmp command_loop

wrong_kind
        jsr CLOSE_FILE
        jmp bad_file_mode

; The first link is stored last, so that an error or BREAK leaves no program, and not a broken one.
load_tokens
        ora LOAD_MERGES
        bne wrong_kind
        bsr read_needed
        jsr begin_scrambling
        jsr NEW_PROGRAM
        bsr read_word
        pshs a,b
        ldx <PROGRAM_START
        bsr read_program_byte
        pshs a
        bsr read_program_byte
        pshs a
        leax 2,x
@byte   bsr read_program_byte
        ldb <INPUT_FAILED
        bne @whole
        sta ,x+
        tfr x,d
        jsr check_memory
        bra @byte
@whole  clra
        clrb
        std ,x                  ; these stop RELINK in a file that has been cut short
        std 2,x
        puls b
        puls a
        std [PROGRAM_START]
        puls u
        stu UNLIST_LINE
        ldb <SCRAMBLE_PLACES
        beq @plain
        ldb #$FF
@plain  stb <IS_PROTECTED
        pshs x
        jsr CLOSE_FILE
        ldx <PROGRAM_START
        jsr program_changed
        puls x                  ; machine code may follow the last line
        cmpx <VARIABLES_START
        bls @linked
        stx <VARIABLES_START
@linked jmp program_linked

; Reads a byte of the program into A, unscrambled if need be. Changes B and U.
read_program_byte
        jsr READ_BYTE
        ldb <SCRAMBLE_PLACES
        beq @plain
        suba <SCRAMBLE_PLACES+1
        jsr apply_keys
        adda <SCRAMBLE_PLACES
        jmp next_keys
@plain  rts

; Reads into D, and the file must not end.
read_word
        bsr read_needed
        tfr a,b
        bsr read_needed
        exg a,b
        rts

; Reads into A, and the file must not end.
read_needed
        jsr READ_BYTE
        tst <INPUT_FAILED
        bne load_failed
        rts
load_failed
        jsr CLOSE_FILE
        ldb #ERR_DEVICE_IO
        jmp RAISE_ERROR

load_code
        cmpd #CODE_FILE*256
        bne wrong_kind
@part   bsr read_needed
        pshs a
        bsr read_word
        tfr d,y
        bsr read_word
        addd LOAD_OFFSET
        tfr d,x
        stx EXEC_ADDRESS
        tst ,s+
        bne @entry
        leay ,y
        beq @part
@byte   bsr read_needed
        sta ,x
        cmpa ,x+
        bne load_failed         ; it is no RAM
        leay -1,y
        bne @byte
        bra @part
@entry  jsr READ_BYTE           ; one more, as the original: it passes the end block unless the last block was padded
        jsr CLOSE_FILE
        tst LOAD_RUNS
        beq @done
        jmp [EXEC_ADDRESS]
@done   rts
