; The Disk II controller, as both of its boot ROMs use it.

PHASES          = CARD_IO + $0  ; four pairs: off, on
MOTOR_ON        = CARD_IO + $9
DRIVE_1         = CARD_IO + $A
DISK_BYTE       = CARD_IO + $C  ; bit 7 is set while it holds a whole byte
READ_MODE       = CARD_IO + $E

buffer          = $26
slot16          = $2B
scratch         = $3C
sector          = $3D

FIRST_MARK      = $D5
SECOND_MARK     = $AA
DATA_MARK       = $AD
HALF_TRACKS     = 80
STEP_TIME       = 86            ; for WAIT: 19,664 cycles

; Start drive 1 of the controller whose page is in A, and pull its head back to track 0 from wherever it is.
; X = (slot16) = slot x 16, Y = 0.
; Counting down through the stepper's switches turns each phase on and then off, in the order that moves the head
; outward. The count stops short of the last switch, so phase 0 stays on.
.macro start_drive
        .local switch, turned_off
        page_to_slot16
        tax
        stx slot16
        lda READ_MODE,x
        lda DRIVE_1,x
        lda MOTOR_ON,x
        ldy #2 * HALF_TRACKS + 1
switch:
        tya
        and #7
        ora slot16
        tax
        cmp PHASES,x
        lsr a
        bcc turned_off
        lda #STEP_TIME
        jsr WAIT
turned_off:
        dey
        bne switch
        dex
.endmacro
