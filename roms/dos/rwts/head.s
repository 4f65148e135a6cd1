; Moving the head. Times are in units of `pause`.

OVERLAP_TIME    = 1     ; both phases on
STEP_TIME       = 4
SETTLE_TIME     = 10
PAST_THE_EDGE   = 44    ; a track that no head can be beyond

; Find track 0 by running into the stop.
recalibrate:
        lda #PAST_THE_EDGE
        jsr believe_track
        lda #0
        always beq seek_track

; Go to the IOB's track.
seek_wanted:
        ldy #IOB_TRACK
        lda (iob),y
; Go to track A on the selected drive.
seek_track:
        ldy drive_index
        ldx head_place,y
        stx head_place
        jsr believe_track
        ldx slot_16
; Move the head from half-track head_place to A, and leave all phases off. In: X = the slot times 16, which is kept.
SEEK:
        cmp head_place
        beq return
        sta head_target
        stx slot_16
@step:
        lda head_place
        pha
        cmp head_target
        bcc @inward
        sbc #2
        clc
@inward:
        adc #1
        sta head_place
        sec
        jsr set_phase
        lda #OVERLAP_TIME
        jsr pause
        pla
        jsr phase_off
        lda #STEP_TIME
        jsr pause
        lda head_place
        cmp head_target
        bne @step
        lda #SETTLE_TIME
        jsr pause
        lda head_place
phase_off:
        clc
; Switch the phase of half-track A on (C = 1) or off. Out: X = slot_16.
set_phase:
        and #3
        rol a
        ora slot_16
        tax
        lda PHASE_OFF,x
        ldx slot_16
        rts

; Note that the selected drive is on track A. Out: A = the half-track.
believe_track:
        asl a
        ldy drive_index
        sta head_place,y
        rts

; Wait A times 2.3 ms. The ROM may be switched out, so its WAIT will not do. Keeps X.
        rigid
pause:
        ldy #0
@spin:
        nop
        nop
        dey
        bne @spin
        sec
        sbc #1
        bne @spin
        rts
        endrigid
