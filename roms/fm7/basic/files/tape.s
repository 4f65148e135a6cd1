; CAS0:, and the statements that work on the tape as a whole. A file is a header, blocks of data and an end block.
; A block is a leader, two marks, its type, its length, its bytes, and their sum with the type and the length.

LEADER_BYTE     equ $FF
BLOCK_MARKS     equ $013C
HEADER_BLOCK    equ $00
DATA_BLOCK      equ $01
END_BLOCK       equ $FF
LONG_LEADER     equ 255         ; time for a motor to come up to speed
SHORT_LEADER    equ 10
TRAILER         equ 4
BLOCK_ROOM      equ 255
HEADER_SIZE     equ 20
HEADER_KIND     equ TAPE_BUFFER+NAME_SIZE       ; the type and both ASCII flags
BAD_SUM         equ 1           ; TAPE_ERROR
BAD_BLOCK       equ 2

tape_driver
        fcc "CAS0"
        fcb FOR_INPUT|FOR_OUTPUT
        fdb open_tape,close_tape,read_tape,fill_buffer,write_tape,end_tape_line,tape_position

; Raises Device In Use if a program has a file open on the tape, whose buffer is also PLAY's. Changes B and X.
check_tape_is_free
        ldx #FILE_DEVICES+LAST_FILE+1
@next   ldb ,-x
        andb #DEVICE_BITS
        cmpb #TAPE_DEVICE
        beq @taken
        cmpx #FILE_DEVICES+1
        bne @next
        rts
@taken  ldb #ERR_DEVICE_IN_USE
        jmp RAISE_ERROR

; Makes the tape and its buffer ready for use. Changes B, X and U.
claim_tape
        pshs a
        bsr check_tape_is_free
        jsr stop_music
        clr TAPE_ERROR
        puls a,pc

open_tape
        bsr claim_tape
        cmpa #FOR_INPUT
        bne @output
        bsr find_file
        jmp fill_buffer
@output ldx #NAME_LENGTH
        tst ,x+
        beq no_name
        ldu #TAPE_BUFFER
        ldb #NAME_SIZE
        jsr copy_to_u
        ldd FILE_TYPE
        std ,u++
        lda FILE_IS_TEXT
        sta ,u+
@spare  clr ,u+
        cmpu #TAPE_BUFFER+HEADER_SIZE
        bne @spare
        pshs b
        ldd #LONG_LEADER*256+$FF
        std <TAPE_LEADER
        ldd #HEADER_BLOCK*256+HEADER_SIZE
        bsr write_block
        puls b
        stb <TAPE_PAUSES
        rts
no_name jmp bad_descriptor

; Reads on to the header of the file with the wanted name, or of any if that is empty, and notes what kind it is.
; A running program is told nothing of the search.
find_file
        bsr is_direct
        bne @search
        jsr screen_new_line
@search ldx #searching_text
        bsr report_search
        bsr read_header
        ldb NAME_LENGTH
        beq @found
        ldx #TAPE_BUFFER
        ldu #FILE_NAME
@letter lda ,x+
        cmpa ,u+
        bne @other
        cmpu #FILE_NAME+NAME_SIZE
        bne @letter
@found  ldd HEADER_KIND
        std FILE_TYPE
        stb <TAPE_PAUSES
        lda HEADER_KIND+2
        sta FILE_IS_TEXT
        clr <TAPE_COUNT
        ldx #found_text
        bra report_name
@other  ldx #skip_text
        bsr report_name
        bra @search

; Sets Z in direct mode. Changes A.
is_direct
        lda <CURRENT_LINE
        inca
        rts

; In direct mode, prints the text at X and the name in the header as a line on the screen.
report_name
        ldb #NAME_SIZE
        skip1

; Likewise, without the name.
report_search
        clrb
        bsr is_direct
        bne @done
        lda <FILE_NUMBER
        pshs a
        clr <FILE_NUMBER
        jsr print_message
        tstb
        beq @end
        bsr print_name
@end    jsr NEW_LINE
        puls a
        sta <FILE_NUMBER
@done   rts

searching_text
        fcn "Searching"
found_text
        fcn "Found: "
skip_text
        fcn "Skip: "

; Prints the name in the header.
print_name
        ldx #TAPE_BUFFER
        ldb #NAME_SIZE
        jmp PRINT_BYTES

write_tape
        ldx <TAPE_NEXT
        sta ,x+
        stx <TAPE_NEXT
        inc <TAPE_COUNT
        cmpx #TAPE_BUFFER+BLOCK_ROOM
        beq flush_tape
        rts

end_tape_line
        lda #CR
        bra write_tape

tape_position
        clra
        clrb
        rts

close_tape
        bita #FOR_OUTPUT
        beq MOTOR_OFF
        bsr flush_tape
        ldd #END_BLOCK*256
        bsr write_block
        bra MOTOR_OFF

; Writes what has been gathered, if anything has.
flush_tape
        ldb <TAPE_COUNT
        beq wrote_block
        lda #DATA_BLOCK

; Writes a block of type A with B bytes from the buffer, and empties that.
write_block
        pshs a,b
        ldx #TAPE_BUFFER        ; at once, since BREAK may end this while the file stays open
        stx <TAPE_NEXT
        clr <TAPE_COUNT
        bsr MOTOR_ON
        ldb <TAPE_LEADER
        bsr write_leader
        ldd #BLOCK_MARKS
        bsr write_pair
        clr <TAPE_SUM
        puls a,b
        bsr write_pair
        tstb
        beq @sum
@byte   lda ,x+
        bsr write_summed
        decb
        bne @byte
@sum    lda <TAPE_SUM
        bsr write_summed
        ldb #TRAILER
        bsr write_leader
        tst <TAPE_PAUSES
        bne MOTOR_OFF
        lda #SHORT_LEADER
        sta <TAPE_LEADER
wrote_block
        rts

; Writes B bytes of leader. Changes A and B.
write_leader
        lda #LEADER_BYTE
        bsr write_summed
        decb
        bne write_leader
        rts

; Writes A and then B. Changes A.
write_pair
        bsr write_summed
        tfr b,a

; Writes A and adds it to the sum. Changes A.
write_summed
        jsr CHECK_BREAK
        pshs b
        tfr a,b
        lda #REQ_CTBWRT
        bra move_summed

; Reads A and adds it to the sum.
read_summed
        pshs b
        lda #REQ_CTBRED
move_summed
        jsr small_request
        tfr a,b
        addb <TAPE_SUM
        stb <TAPE_SUM
        puls b,pc

; MOTOR [ON or OFF]. Alone, it changes over.
do_motor
        bne @named
        tst <MOTOR_IS_ON
        bne MOTOR_OFF
        bra MOTOR_ON
@named  cmpa #T_OFF
        bne @on
        jsr <NEXT_CHAR
        bra MOTOR_OFF
@on     lda #T_ON
        jsr expect

; Each changes A.
MOTOR_ON
        lda #$FF
        skip1
MOTOR_OFF
        clra
        sta <MOTOR_IS_ON
        pshs b
        ldb <MOTOR_IS_ON
        lda #REQ_MOTOR
        jsr small_request
        puls b,pc

; Reads on to the next sound header, and stops the motor.
read_header
        bsr read_block
        bne read_header
        lda <BLOCK_TYPE
        bne read_header
        bra MOTOR_OFF

; Reads the next block into the buffer, and sets Z if its sum is right. The motor is left on.
read_block
        bsr MOTOR_ON
@hunt   tfr a,b
        bsr read_summed
        cmpd #(BLOCK_MARKS&$FF)*256+BLOCK_MARKS/256
        bne @hunt
        clr <TAPE_SUM
        bsr read_summed
        sta <BLOCK_TYPE
        bsr read_summed
        sta <TAPE_COUNT
        ldx #TAPE_BUFFER
        stx <TAPE_NEXT
        ldb <TAPE_COUNT
        beq @sum
@byte   bsr read_summed
        sta ,x+
        decb
        bne @byte
@sum    ldb <TAPE_SUM
        pshs b
        bsr read_summed
        cmpa ,s+
        rts

; Reads blocks until there are bytes in the buffer, or the file has ended. B = how many, with Z set from it.
fill_buffer
        ldb <TAPE_COUNT
        bne @done
        lda <BLOCK_TYPE
        inca
        beq @done
        bsr read_block
        bne @bad_sum
        ldb <BLOCK_TYPE
        beq @stray
        incb
        bne @data
        stb <TAPE_COUNT
        bra @pause
@data   tst <TAPE_PAUSES
        beq fill_buffer
@pause  bsr MOTOR_OFF
        bra fill_buffer
@done   rts
@stray  ldb #BAD_BLOCK
        skip2
@bad_sum
        ldb #BAD_SUM
        stb TAPE_ERROR
        clr <TAPE_COUNT
        bsr MOTOR_OFF
        ldb #ERR_DEVICE_IO
        jmp RAISE_ERROR

read_tape
        bsr fill_buffer
        beq @ended
        dec <TAPE_COUNT
        ldx <TAPE_NEXT
        lda ,x+
        stx <TAPE_NEXT
        rts
@ended  com <INPUT_FAILED
        rts

; SKIPF [descriptor], and LOAD?, which is the same: every sum is checked, and nothing is compared with memory.
do_skipf
        jsr file_descriptor
        jsr end_of_statement
        bsr need_tape
        bsr claim_tape
        jsr find_file
@block  clr <TAPE_COUNT
        bsr fill_buffer
        bne @block
        rts

; Raises Illegal Function Call unless the descriptor names the tape. Changes A.
need_tape
        lda FILE_DEVICE
        cmpa #TAPE_DEVICE
        bne @other
        rts
@other  jmp ILLEGAL_CALL

; FILES [descriptor][,L for the printer too]. A tape has no end that can be seen, so it goes on until BREAK.
do_files
        cmpa #','
        beq @unnamed
        jsr file_descriptor
        bsr need_tape
@unnamed
        jsr skip_comma
        bne @list
        lda #'L'
        jsr expect
        inc ECHOES
@list   jsr end_of_statement
        bsr claim_tape
@file   jsr NEW_LINE
        jsr read_header
        jsr print_name
        lda #BLANK
        jsr WRITE_BYTE
        ldb HEADER_KIND
        addb #'0'
        bsr print_after_blank
        ldb #'A'
        tst HEADER_KIND+1
        bne @form
        incb
@form   bsr print_after_blank
        bra @file

; Prints a blank and B. Changes A.
print_after_blank
        lda #BLANK
        jsr WRITE_BYTE
        tfr b,a
        jmp WRITE_BYTE
