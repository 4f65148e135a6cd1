; Printing numbers, spaces and messages through the output hook. "Keeps" holds if the hook keeps X and Y.

; Print Y and X as four hex digits. Keeps X, Y.
PRNTYX:
        tya

; Print A and X as four hex digits. Keeps X, Y.
PRNTAX:
        jsr PRBYTE

; Print X as two hex digits. Keeps X, Y.
PRNTX:
        txa
        jmp PRBYTE

; Print three spaces. X = 0. Keeps Y.
PRBLNK:
        ldx #3

; Print X spaces; 0 is 256. X = 0. Keeps Y.
PRBL2:
        lda #KEY_SPACE

; Print A, then X - 1 spaces. X = 0. Keeps Y.
PRBL3:
        jsr COUT
        dex
        bne PRBL2
        rts

; Print A as two hex digits, then a space. Keeps X, Y.
print_byte_and_space:
        jsr PRBYTE

; Print one space. Keeps X, Y.
print_space:
        lda #KEY_SPACE
        jmp COUT

; Blank the rest of the row, then as CROUT. Keeps X.
CROUT1:
        jsr CLREOL

; Print a carriage return. Keeps X, Y.
CROUT:
        lda #KEY_RETURN
        always bne COUT

; Start a new line with the address in a1 and a dash. X = its low byte; Y = 0.
PRA1:
        ldy a1 + 1
        ldx a1

; The same for the address in Y (high) and X. Y = 0. Keeps X.
PRYX2:
        jsr CROUT
        jsr PRNTYX
        ldy #0
        lda #'-' | HIGH
        jmp COUT

; Print an equals sign, then as PRBYTE.
print_result:
        pha
        lda #'=' | HIGH
        jsr COUT
        pla

; Print A as two hex digits. Keeps X, Y.
PRBYTE:
        pha
        lsr a
        lsr a
        lsr a
        lsr a
        jsr PRHEX
        pla
        jmp PRHEX

; Print ERR, then as BELL.
PRERR:
        lda #'E' | HIGH
        jsr COUT
        lda #'R' | HIGH
        jsr COUT
        jsr COUT

; Send the bell character. A = $87. Keeps X, Y.
BELL:
        lda #KEY_BELL
        jmp COUT
