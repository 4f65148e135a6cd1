; The ROM of the printer card: an output hook for BASIC and the Monitor, and Pascal's firmware protocol.

PAPER           = CARD_IO + 0   ; always ready, so there is no need to ask

; The slot's own screen holes, indexed by its page, $Cn. Programs poke other cards' settings into those from $05F8 up.
COLUMN          = $0478 - $C0
STATE           = $04F8 - $C0
PREFIX          = $0578 - $C0   ; the character that starts a command

IN_COMMAND      = %10000000     ; bits of STATE
NO_ECHO         = %00000001

HIGH_BIT        = $80
CTRL_I          = $89
CR              = $8D
SPACE           = $A0
ILLEGAL_REQUEST = 3             ; Pascal's error

.macro restore_registers
        pla
        tay
        pla
        tax
        pla
        plp
.endmacro

        rigid

; Where PR# points the output hook. Take the first settings, move the hook to NEXT_CHARACTER, and go on as that.
FIRST_CHARACTER:
        bit KNOWN_RTS           ; sets V
        always bvs print
        sec                     ; this opcode and the CLC are how Pascal knows its protocol
        nop

; Print the character in A, or take it as part of a command. Keeps A, X, Y.
NEXT_CHARACTER:
        clc
        clv
        always bvc print

PASCAL_TABLE:
        .byte $01               ; version 1.1 of the protocol
        .byte $10               ; a printer
        .byte <pascal_start, <pascal_read, <pascal_write, <pascal_status

; Pascal gives X = $Cn and Y = slot x 16, and takes an error in X. It does its own line ends and no commands.
pascal_read:
        ldx #ILLEGAL_REQUEST
        rts

; A = 0 asks whether it can take a character, and 1 whether it has one. C = 1 for yes.
pascal_status:
        eor #1
        lsr a
        always bpl pascal_start

pascal_write:
        sta PAPER,y
pascal_start:
        ldx #0
        rts

; An interrupt would overwrite the page that find_own_page looks for.
print:
        php
        sei
        pha
        txa
        pha
        tya
        pha
        find_own_page
        tay
        lda STACK + 3,x
        pha                     ; a copy of the character
        tya
        tax
        page_to_slot16
        tay
        bvc @started
        lda output_hook
        bne @not_output
        cpx output_hook + 1
        bne @not_output
        lda #<NEXT_CHARACTER
        sta output_hook
        always bne @start

; A printer has nothing to say, so after IN# give the keyboard back.
@not_output:
        cpx input_hook + 1
        bne @start
        lda #<KEYIN
        sta input_hook
        lda #>KEYIN
        sta input_hook + 1
        pla
        restore_registers
        jmp KEYIN

@start:
        lda #0
        sta STATE,x
        lda #CTRL_I
        sta PREFIX,x
        lda cursor_column
        sta COLUMN,x
@started:
        pla
        pha
        ora #HIGH_BIT
        asl STATE,x
        bcs @command
        cmp PREFIX,x
        beq @more_command
        lsr STATE,x
        cmp #SPACE
        bcs @tab
        eor #CR
        bne @send
        sta COLUMN,x
        always beq @send

; A command is the prefix, any digits, and one more character. N stops the echo and I brings it back. A control
; character becomes the prefix. The paper has no margins or line feeds to set, so the others do nothing.
@command:
        cmp #'0' | HIGH_BIT
        bcc @last
        cmp #('9' | HIGH_BIT) + 1
        bcs @last
@more_command:
        sec
        ror STATE,x
        always bmi @swallow
@last:
        lsr STATE,x
        cmp #CR
        beq @swallow
        cmp #SPACE
        bcs @letter
        sta PREFIX,x
@letter:
        eor #'I' | HIGH_BIT
        beq @set_echo
        cmp #'N' ^ 'I'
        bne @swallow
        lda #NO_ECHO
@set_echo:
        sta STATE,x
@swallow:
        pla
        clc
        always bcc @leave

; HTAB and PRINT's commas only move the cursor. Catch up with it.
@space:
        lda #SPACE
        sta PAPER,y
@tab:
        lda COLUMN,x
        inc COLUMN,x
        cmp cursor_column
        bcc @space
@send:
        pla
        sta PAPER,y
        ldy STATE,x
        bne @quiet
        jsr COUT1
        lda cursor_column
        sta COLUMN,x
        clc
        always bcc @leave

; With the cursor at the left, BASIC sees no reason to break a long line.
@quiet:
        lda #0
        sta cursor_column
@leave:
        restore_registers
        rts
        endrigid

; Anything but $00 and $FF, which would describe a Disk II controller.
LAST_BYTE:
        .byte $01
