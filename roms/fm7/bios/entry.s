; The BIOS's entry, and the requests that take only a few lines.
; A handler gets the RCB in X and DP = $FD. It returns the status in A, and may change every register but DP and S.

        setdp IO_PAGE

; Carries out the request at X. C is set if it failed. Keeps the other registers, and the masks.
BIOS_ENTRY
        pshs cc,a,b,dp,x,y,u
        lda #IO_PAGE
        tfr a,dp
        lda #BAD_RCB
        ldb RCB_REQUEST,x
        cmpb #LAST_REQUEST
        bhi @report
        aslb
        ldu #handlers
        jsr [b,u]
        ldx 4,s
@report ldb ,s
        andb #~(NEGATIVE|ZERO|OVERFLOW|CARRY)&$FF
        sta RCB_STATUS,x
        beq @leave
        orb #CARRY
@leave  stb ,s
        puls cc,a,b,dp,x,y,u,pc

LAST_REQUEST    equ $1B
handlers
        fdb READ_ANALOGUE,SWITCH_MOTOR,WRITE_TAPE,READ_TAPE
        fdb no_bubbles,COPY_DOTS,no_bubbles,no_bubbles
        fdb BOOT_RESTORE,BOOT_WRITE,BOOT_READ,succeed
        fdb START_BEEP,END_BEEP,SEND_TO_PRINTER,COPY_SHADED
        fdb CALL_SUB,CALL_SUB,INPUT_LINE,INPUT_NEXT
        fdb OUTPUT_TEXT,READ_KEY,READ_KANJI,CHECK_PRINTER
        fdb RESET_DEVICES,succeed,succeed,succeed

ROM_VECTORS
        fdb BIOS_ENTRY,BASIC_WARM,BASIC_COLD

no_bubbles
        lda #NO_BUBBLES
        rts

; ANALGP. The board has no converter, and an empty socket reads as all ones.
READ_ANALOGUE
        lda #$FF
        sta RCB_RESULT,x
succeed clra
        rts

; BEEPON and BEEPOF.
START_BEEP
        lda #STEADY_BEEP|SPEAKER_ON
        skip2
quiet   lda #SPEAKER_ON
        sta <BEEPER
        clra
        rts

END_BEEP
        bra quiet

; BIINIT.
RESET_DEVICES
        bsr END_BEEP
        sta MOTOR_STATE
        sta <PRINTER_DATA
        rts

; Leaves for BASIC's command level if its interrupt handler has seen BREAK. Keeps all but CC.
; Only BASIC's own mark counts, since a program without BASIC may keep anything in that byte.
heed_break
        pshs a,dp
        lda BREAK_FLAG
        suba #BREAK_MARK
        bne @stay
        tfr a,dp
        jsr BASIC_ABORT
@stay   puls a,dp,pc
