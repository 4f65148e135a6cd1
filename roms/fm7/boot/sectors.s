; The sector driver. Each entry takes an RCB at X and works with any DP. It returns the error in A, with Z set if there is
; none and C set if there is one, and keeps the other registers. A sector is moved whole, whatever its size.

; It needs a drive, but no disk.
RESTORE_HEAD
        pshs cc,b,u
        bsr select_drive
        lda #FDC_RESTORE
        bsr move_head
        clra
        bitb #FDC_TRACK_ZERO
        bne report
        lda #NOT_READY
        bra report

WRITE_SECTOR
        pshs cc,b,u
        bsr find_track
        bmi report_status
        lda #FDC_WRITE
        bsr begin_transfer
@next   lda ,u+
@wait   ldb FLOPPY_REQUESTS
        bmi @give
        bitb #FDC_FINISHED
        beq @wait
        ldb FLOPPY_STATUS
        bitb #FDC_FAULT
        beq report_status
        orb #FDC_LOST_DATA
        bra report_status
@give   sta FLOPPY_DATA
        bra @next

READ_SECTOR
        pshs cc,b,u
        bsr find_track
        bmi report_status
        lda #FDC_READ
        bsr begin_transfer
        bra @wait
@take   lda FLOPPY_DATA
        sta ,u+
@wait   ldb FLOPPY_REQUESTS
        bmi @take
        bitb #FDC_FINISHED
        beq @wait
        ldb FLOPPY_STATUS

; Returns from an entry with the error that the status in B stands for.
report_status
        ldu #faults
        lda #NOT_READY
@try    bitb ,u+
        bne report
        inca
        cmpa #DELETED_MARK
        bls @try
        clra

; Returns from an entry with error A.
report  puls b
        andb #~(NEGATIVE|ZERO|OVERFLOW|CARRY)&$FF
        orb #ZERO
        tsta
        beq @leave
        eorb #ZERO|CARRY
@leave  tfr b,cc
        puls b,u,pc

; The status bits of each error from NOT_READY on.
faults  fcb FDC_NOT_READY,FDC_PROTECTED,FDC_NOT_FOUND|FDC_LOST_DATA,FDC_BAD_CRC,FDC_DELETED

; Gives command A for the RCB's sector, with interrupts masked. U = the buffer. Changes B.
begin_transfer
        orcc #BOTH_MASKS
        ldb RCB_SECTOR,x
        stb FLOPPY_SECTOR
        ldb RCB_SIDE,x
        stb FLOPPY_SIDE
        ldu RCB_BUFFER,x
        sta FLOPPY_COMMAND
        rts

; Brings the RCB's drive to its track. B = the status, and N is set if the drive is not ready. Changes A and U.
find_track
        bsr select_drive
        bmi moved
        lda RCB_TRACK,x
        sta FLOPPY_DATA
        lda #FDC_SEEK

; Carries out command A, and notes the track at U. B = the status, with N set from it. Changes A.
move_head
        sta FLOPPY_COMMAND
        lda #FDC_FINISHED
@wait   bita FLOPPY_REQUESTS
        beq @wait
        lda FLOPPY_TRACK
        sta ,u
        ldb FLOPPY_STATUS
moved   rts

; Starts the RCB's drive. U = where its track is noted, B = the status, and N is set if it is not ready. Changes A.
; The track register is believed for the drive last used, since a program may have moved that head itself.
select_drive
        lda #FDC_STOP
        sta FLOPPY_COMMAND
        ldu #HEAD_TRACKS
        ldb LAST_DRIVE
        andb #DRIVE_BITS
        lda FLOPPY_TRACK
        sta b,u
        ldb RCB_DRIVE,x
        andb #DRIVE_BITS
        stb LAST_DRIVE
        stb CHOSEN_DRIVE
        leau b,u
        lda #MOTOR_BIT
        sta DRIVE_MOTOR
        orb #MOTOR_BIT
        stb FLOPPY_DRIVE
        lda ,u
        sta FLOPPY_TRACK
        ldb FLOPPY_STATUS
        rts
