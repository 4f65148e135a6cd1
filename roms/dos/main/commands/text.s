; Text files: OPEN, APPEND, READ, WRITE, POSITION and EXEC.

OPEN:
        lda #TYPE_TEXT
        jmp open_or_create

APPEND:
        jsr open_text
        lda #CALL_TEXT_END
        jsr any_file_call
        bcs file_error
        rts

READ:
        lda #READING
        always bne begin_file_mode
WRITE:
        lda #WRITING
begin_file_mode:
        pha
        jsr use_text_file
        lda given
        and #KEY_R | KEY_B
        beq @placed
        ldx #3
@place:
        lda given_record,x
        sta call_record,x
        dex
        bpl @place
        lda #CALL_POSITION
        jsr file_call
@placed:
        lda used_buffer
        sta text_buffer
        lda used_buffer+1
        sta text_buffer+1
        pla
        sta file_mode
        rts

EXEC:
        jsr open_text
        lda buffer
        sta exec_buffer
        lda buffer+1
        sta exec_buffer+1
        sta exec_active
        jmp skip_fields

POSITION:
        jsr use_text_file
; Skip as many fields as R says, if it was given.
skip_fields:
        lda given
        and #KEY_R
        beq return
@field:
        lda given_record
        bne @count
        lda given_record+1
        beq return
        dec given_record+1
@count:
        dec given_record
@character:
        jsr read_text
        bcs end_of_data
        cmp #CR
        bne @character
        always beq @field

; Use file_name, opening it if need be.
use_text_file:
        jsr find_open_file
        bcs use_buffer
open_text:
        lda #TYPE_TEXT
        jmp open_existing

; Store the character that is being printed in the WRITE file.
write_character:
        jsr use_text_buffer
        bcs return
        lda saved_a
        jmp write_one

; Out: C = 0 and A = the next character of the READ file; or C = 1 if the program has stopped.
read_character:
        jsr use_text_buffer
        bcs return
        jsr read_text
        bcc return
end_of_data:
        lda #ERR_END_OF_DATA
        jmp close_and_raise

; Use the READ or WRITE file. Out: C = 1 if the program has stopped, and then the file is closed.
use_text_buffer:
        lda text_buffer
        ldx text_buffer+1
        jsr set_buffer
        jsr use_buffer
        jsr is_running
        bcc @stopped
        clc
        rts
@stopped:
        lda #0
        sta file_mode
        jmp close_ended

; Out: C = 0 and A = the next character of the EXEC file; or C = 1 at its end, with the file closed.
exec_character:
        jsr to_exec_buffer
        jsr use_buffer
        jsr read_text
        bcc return
close_ended:
        jsr close_file
        sec
        rts

; Out: C = 0 and A = the next character of the file in use; or C = 1 at the end of its text.
read_text:
        lda #CALL_READ
        sta call_kind
        lda #MODE_BYTE
        sta call_mode
        jsr FILE_MANAGER
        bcs @failed
        lda call_data
        beq @ended
        ora #HIGH_BIT
        rts
@failed:
        cmp #ERR_END_OF_DATA
        bne file_error
@ended:
        sec
        rts

exec_active:
        .byte 0
exec_buffer:
        .addr 0
text_buffer:
        .addr 0
