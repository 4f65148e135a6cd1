; Cassette records: a leader, a short sync wave, the bytes from a1 to a2 with the top bit first, and a checksum.
; A bit is one whole wave, of 500 cycles for 0 and 1,000 for 1.

LEADER_LENGTH   = 64    ; in units of 256 half-waves: 10.5 s written,
LEADER_SKIPPED  = 22    ; of which the reader lets 3.6 s pass while the tape settles

; Turns of the 5-cycle loop in half_wave. Each allows for the code that runs between it and the edge before.
LEADER_TURNS    = 125   ; 652 cycles
SYNC1_TURNS     = 33    ; 195
SYNC2_TURNS     = 47    ; 250
BIT_TURNS       = 45    ; 250
RECORD_TURNS    = 39    ; 250, at the start of the first byte
BYTE_TURNS      = 30    ; 250, at the start of a later byte
ONE_TURNS       = 50    ; 250 more

; Samples of 13 cycles after which RDBIT calls a wave long. These too allow for the code before them.
SYNC_SAMPLES    = 36    ; about 500 cycles
RECORD_SAMPLES  = 59    ; 815, for the first bit
BIT_SAMPLES     = 58    ; 815
BYTE_SAMPLES    = 53    ; 815, for the first bit of a later byte

; Write a leader of A x 256 half-waves and the sync wave. X = checksum = 0. Changes Y.
        rigid
HEADR:
        sta checksum
        ldx #0
@leader:
        ldy #LEADER_TURNS
        jsr half_wave
        dex
        bne @leader
        dec checksum
        bne @leader
        ldy #SYNC1_TURNS
        jsr half_wave
        ldy #SYNC2_TURNS

; Wait Y turns and flip the output. Y = the turns for the next half of a bit. Keeps A, X, C.
half_wave:
        dey
        bne half_wave
        sta TAPE_OUT
        ldy #BIT_TURNS
        rts
        endrigid

; Write half of the bit in C, as half_wave. X stays 0.
        rigid
half_bit:
        bcc @short
        ldx #ONE_TURNS
@long:
        dex
        bne @long
@short:
        jmp half_wave
        endrigid

; The W command: write the record and ring the bell. a1 ends past the range. Changes A, X, Y and checksum.
        rigid
WRITE:
        lda #LEADER_LENGTH

; The same with a leader of A x 256 half-waves.
WRITE_LEADER:
        jsr HEADR
        ldy #RECORD_TURNS
@byte:
        lda (a1,x)
        jsr write_byte
        jsr NXTA1
        ldy #BYTE_TURNS
        bcc @byte
        lda checksum
        eor #$FF
        jsr write_byte
        jmp BELL

; Add A to the checksum and write it, the first half-wave taking Y turns.
write_byte:
        pha
        eor checksum
        sta checksum
        pla
        sec                     ; a marker follows the bits out
        rol a
@bit:
        jsr half_bit
        jsr half_bit
        asl a
        bne @bit
        rts
        endrigid

; Read a byte into A, allowing Y samples for a first bit of 0. X = 0; Y is ready for a byte that follows at once.
RDBYTE:
        ldx #8
@bit:
        pha
        jsr RD2BIT
        ldy #BIT_SAMPLES
        pla
        rol a
        dex
        bne @bit
        rts

; Wait for two edges, as RDBIT.
RD2BIT:
        jsr RDBIT

; Wait for an edge, taking 1 from Y every 13 cycles. C = 1 if Y went negative. Changes A and tape_level. Keeps X.
; One of those cycles comes from the branch crossing a page.
RDBIT:
        dey
        lda TAPE_IN
        eor tape_level
        bpl RDBIT
        eor tape_level
        sta tape_level
        cpy #$80
        rts

; The R command: read the record and ring the bell, after ERR if its checksum is wrong. a1 ends past the range.
; Changes A, X, Y, checksum and tape_level.
READ:
        jsr RD2BIT
        lda #LEADER_SKIPPED

; The same without waiting for the tape to start, letting the time of A x 256 half-waves pass.
READ_PAUSE:
        jsr HEADR
        jsr RD2BIT              ; the level is stale, so only the second edge is a true one
@leader:
        ldy #SYNC_SAMPLES
        jsr RDBIT
        bcs @leader
        jsr RDBIT
        ldy #RECORD_SAMPLES
@byte:
        jsr RDBYTE
        sta (a1,x)
        eor checksum
        sta checksum
        jsr NXTA1
        ldy #BYTE_SAMPLES
        bcc @byte
        jsr RDBYTE
        eor checksum
        cmp #$FF
        beq BELL
        jmp PRERR
