; Reset: starts the loader of the disk in drive 0, or else BASIC. The DOS version has RAM in place of BASIC, and only beeps.
;
; A disk's identity sector is not consulted, since many games keep the mark SYS and bring a loader of their own.
; Disk BASIC's loader ends at BASIC's cold start, which decides for itself what to make of it.

when dos
LOADER          equ $0300
otherwise
LOADER          equ $0100
endwhen
BOOT_STACK      equ $FC7F
SECTOR_SIZE     equ 256
BASIC_WARM      equ $8684
BASIC_BIOS_JUMP equ $00DE
BASIC_TIMER_HOOK equ $05DF
SWI3_VECTOR     equ $FFF2
RESET_VECTOR    equ $FFFE
JMP_OPCODE      equ $7E

RESET   bra start

start   orcc #BOTH_MASKS
        lds #BOOT_STACK
        clra
        tfr a,dp
when dos
        sta ROM_SWITCH
otherwise
        lda ROM_SWITCH
        lda FIRQ_CAUSES
        bita #BREAK_IS_UP
        bne boot_disk
        lda <BASIC_BIOS_JUMP    ; only a BASIC that has been started has a program to keep
        cmpa #JMP_OPCODE
        bne boot_disk
        jmp BASIC_WARM

; Where BASIC's start points the vectors, from SWI3's to NMI's.
usual_vectors
        fdb $01D1,$01D4,$01E0,$01DD,$01D7,$01DA
endwhen

; A reset leaves each head where it was, so both are brought home.
boot_disk
unless dos
        ldx #usual_vectors      ; some loaders expect BASIC to have run before the reset, and to have left these
        ldu #SWI3_VECTOR
@vector ldd ,x++
        std ,u++
        cmpu #RESET_VECTOR
        bne @vector
        lda #JMP_OPCODE
        sta BASIC_TIMER_HOOK
endwhen
        leas -RCB_SIZE,s
        leax ,s
        clr RCB_TRACK,x
        clr RCB_SIDE,x
        ldb #1
@home   stb RCB_DRIVE,x
        jsr RESTORE_HEAD
        decb
        bpl @home

        ldb #2                  ; it may be missing, or be overwritten by a long first sector
        ldu #LOADER+SECTOR_SIZE
        bsr read_loader
        decb
        ldu #LOADER
        bsr read_loader
        bne no_loader

        ldd ,u                  ; a data disk has only the filler that it was formatted with
        cmpd 2,u
        bne @enter
        cmpb ,u
        bne @enter
        cmpd SECTOR_SIZE/2,u
        beq no_loader
@enter  leas RCB_SIZE,s
        leax ,u
        clra
        jmp ,x

no_loader
        clra
        sta FLOPPY_DRIVE
        sta DRIVE_MOTOR
when dos
        lda #STEADY_BEEP|SPEAKER_ON
        sta BEEPER
@stay   bra @stay
otherwise
        leas RCB_SIZE,s
        jmp [BASIC_VECTOR]      ; A = 0 asks for no disk
endwhen

; Reads sector B to U, with the RCB at X. Returns as READ_SECTOR does.
read_loader
        stb RCB_SECTOR,x
        stu RCB_BUFFER,x
        jmp READ_SECTOR
