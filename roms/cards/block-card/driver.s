; The ROM of the block device: a ProDOS driver for two units, and booting from the first.

UNIT            = CARD_IO + 0
BLOCK_LOW       = CARD_IO + 1
BLOCK_HIGH      = CARD_IO + 2
COMMAND         = CARD_IO + 3   ; acts at once
ERROR           = CARD_IO + 4   ; as ProDOS numbers them
SIZE_LOW        = CARD_IO + 5
SIZE_HIGH       = CARD_IO + 6
DATA_OUT        = CARD_IO + 8
DATA_IN         = CARD_IO + 9

BOOT_BLOCK      = $0800

boot_card       = $00   ; the Autostart scan's place
command         = $42
unit            = $43   ; slot x 16, plus $80 for the second unit
buffer          = $44
block           = $46

READ            = 1
WRITE           = 2
BAD_COMMAND     = $01
SLOT_BITS       = $70

        rigid

; Start from block 0 of the first unit. The first four operands are the signature of a disk controller. The last must
; be $3C for a II Plus to boot from here, and so also says that this is no SmartPort.
BOOT:
        ldx #$20
        ldy #$00
        lda #$03
        bit $3C
        sty boot_card
        sty buffer
        sty block
        sty block + 1
        iny
        sty command
        lda #>BOOT_BLOCK
        sta buffer + 1
        find_own_page
        sta boot_card + 1

; Call the driver, in whichever page this is.
        pha
        page_to_slot16
        sta unit
        lda #<(@loaded - 1)
        pha
        always bne perform
@loaded:
        bcs @pass_on
        ldx BOOT_BLOCK + 1
        beq @pass_on
        ldx unit
        jmp BOOT_BLOCK + 1

; After PR# or IN#, a hook leads here, and BASIC would come straight back.
@pass_on:
        jsr SETVID
        jsr SETKBD
        jmp NEXT_SLOT

; ProDOS's entry, with the request in (command), (unit), (buffer) and (block), which are kept. Returns the error in A,
; and C = 1 unless it is 0. Status also returns the number of blocks in X (low) and Y (high). The Monitor may be
; switched out.
driver:
        clc
        always bcc perform

; A SmartPort's entry is three bytes on, and some programs call it without asking whether there is one. Step over the
; command and the address that follow their call, and refuse.
smartport:
        .assert smartport = driver + 3, error, "programs add 3 to the driver's address"
        pla
        clc
        adc #3
        tax
        pla
        adc #0
        pha
        txa
        pha
        lda #BAD_COMMAND
        sec
        rts

perform:
        lda unit
        and #SLOT_BITS
        tax
        lda unit
        sta UNIT,x
        lda block
        sta BLOCK_LOW,x
        lda block + 1
        sta BLOCK_HIGH,x
        lda command
        sta COMMAND,x
        beq @status
        ldy ERROR,x
        bne @finish
        cmp #WRITE
        beq @write
        cmp #READ
        bne @finish

@read:
        lda DATA_OUT,x
        sta (buffer),y
        iny
        bne @read
        inc buffer + 1
@read_more:
        lda DATA_OUT,x
        sta (buffer),y
        iny
        bne @read_more
        always beq @moved

@write:
        lda (buffer),y
        sta DATA_IN,x
        iny
        bne @write
        inc buffer + 1
@write_more:
        lda (buffer),y
        sta DATA_IN,x
        iny
        bne @write_more
@moved:
        dec buffer + 1
@finish:
        lda ERROR,x
        clc
        always bcc @report
@status:
        lda ERROR,x
        pha
        ldy SIZE_HIGH,x
        lda SIZE_LOW,x
        tax
        pla
@report:
        cmp #1
        ora #0                  ; some callers test Z
        rts
        endrigid

DESCRIPTION:
        .byte 0                 ; no SmartPort features
        .word 0                 ; ask for the size
        .byte %10011111         ; removable; two units; format, write, read and status
        .byte <driver
