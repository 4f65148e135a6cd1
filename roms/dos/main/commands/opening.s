; How the commands open and close files, and call the file manager.

; Open file_name, which must be of type A. If there is no such file, one is made.
open_or_create:
        ldx #0
        always beq open_as
; The same for a file that must exist.
open_existing:
        ldx #1
open_as:
        pha
        jsr open_file
        pla
        eor call_type
        and #<~LOCKED
        beq return
wrong_type:
        lda #ERR_TYPE
; Close the file in use, and raise error A.
close_and_raise:
        pha
        jsr close_file
        pla
        jmp RAISE

; Open file_name in a free buffer, with the record length given. In: X = 0 to make it, of type A, if need be.
; Out: call_type.
open_file:
        pha
        txa
        pha
        jsr prepare_named_call
        pla
        tax
        pla
        sta call_type
        lda given_length
        sta call_record
        lda given_length+1
        sta call_record+1
        lda #CALL_OPEN
        jsr file_call
        jsr to_used_buffer
        ldy #NAME_SIZE - 1
@name:
        lda file_name,y
        sta (buffer),y
        dey
        bpl @name
        rts

; Close file_name if it is open, and then as prepare_call.
prepare_named_call:
        jsr close_named
; Give the file manager a free buffer, file_name, and the volume, drive and slot of the command.
prepare_call:
        jsr use_free_buffer
        lda given_volume
        sta call_volume
        lda given_drive
        sta call_drive
        lda given_slot
        sta call_slot
        lda #<file_name
        sta call_data
        lda #>file_name
        sta call_data+1
        rts

; The CLOSE command.
CLOSE:
        lda has_name
        beq CLOSE_ALL
close_named:
        jsr find_open_file
        bcc return
close_buffer:
        jsr use_buffer
; Close the file in use.
close_file:
        lda #CALL_CLOSE
        jsr file_call
        jmp free_buffer

; Close every file but the EXEC file.
CLOSE_ALL:
        jsr to_first_buffer
@buffer:
        ldy #0
        lda (buffer),y
        beq @next
        lda exec_active
        beq @close
        jsr is_exec_buffer
        beq @next
@close:
        jsr close_buffer
@next:
        jsr to_next_buffer
        bne @buffer
        rts

; Make the file manager's call A, as FILE_CALL.
file_call:
        sta call_kind
; As FILE_MANAGER, but an error is raised.
FILE_CALL:
        jsr FILE_MANAGER
        bcc return
; Let go of the file in use, and raise the file manager's error A.
file_error:
        cmp #ERR_END_OF_DATA
        beq close_and_raise
        pha
        cmp #ERR_FULL
        bne @free
        jsr CLOSE_ALL
@free:
        jsr free_buffer
        pla
        jmp RAISE
