; Plays the notes in the voices' queues, from the timer's interrupt, which is on only while there are any.

; Cold start.
init_sound
        ldu #VOICES
        clrb
@voice  stb VOICE_NUMBER,u
        pshs b,u
        leau VOICE_OCTAVE,u
        ldx #first_settings
        ldb #VOICE_SIZE-VOICE_OCTAVE
        jsr copy_to_u
        puls b,u
        incb
        bsr next_voice
        bne @voice
        jsr BEEP_OFF            ; which also turns the speaker on

; Silences the voices and empties their queues, but keeps their settings. Changes A, B and U.
stop_music
        bsr end_music
        ldu #VOICES
@voice  ldb #VOICE_LEFT
@byte   clr b,u
        decb
        bpl @byte
        bsr next_voice
        bne @voice
        rts

first_settings
        fcb FIRST_OCTAVE,FIRST_LENGTH,FIRST_TEMPO,FIRST_VOLUME
        fdb FIRST_ENVELOPE

; Advances U, and sets Z if that was the last voice.
next_voice
        leau VOICE_SIZE,u
        cmpu #VOICES_END
        rts

; Called 491.52 times a second. Changes every register.
PLAY_TICK
        tst IS_PLAYING
        beq ticked
        clr ,-s
        ldu #VOICES
@voice  ldx VOICE_TICKS,u
        beq @free
        leax -1,x
        stx VOICE_TICKS,u
        bne @busy
        tst VOICE_COUNT,u
        bne @note
        clrb
        bsr set_volume
@free   tst VOICE_COUNT,u
        beq @next
@note   bsr start_note
@busy   inc ,s
@next   bsr next_voice
        bne @voice
        tst ,s+
        bne ticked

; Turns the timer off, if it is on for PLAY, and resets the chip. Changes A.
end_music
        lda IS_PLAYING
        beq @reset
        clr IS_PLAYING
        lda ENABLED_IRQS
        anda #~TIMER_IRQ&$FF
        jsr enable_irqs
@reset  jmp RESET_PSG
ticked  rts

; Takes the first note from the queue of voice U, and sounds it. Changes A, B, X and Y.
start_note
        leay VOICE_HEAD,u
        bsr take_place
        dec VOICE_COUNT,u
        ldd NOTE_TICKS,x
        std VOICE_TICKS,u
        ldd VOICE_QUEUED,u
        subd NOTE_TICKS,x
        std VOICE_QUEUED,u
        ldb NOTE_PITCH,x
        beq set_volume
        bsr period_of
        tfr d,y
        lda VOICE_NUMBER,u
        asla
        bsr write_period
        ldb NOTE_VOLUME,x
        bitb #USES_ENVELOPE
        beq set_volume
        ldy NOTE_ENVELOPE,x
        lda #PSG_ENVELOPE
        bsr write_period
        ldb NOTE_VOLUME,x
        andb #~USES_ENVELOPE&$FF
        inca
        jsr WRITE_PSG           ; which starts the envelope again
        ldb NOTE_VOLUME,x

; Gives voice U the volume B. Changes A.
set_volume
        lda VOICE_NUMBER,u
        adda #PSG_VOLUME
        jmp WRITE_PSG

; Writes Y to register A and the next, which A is left at. Changes B.
write_period
        pshs y
        ldb 1,s
        jsr WRITE_PSG
        inca
        ldb ,s
        jsr WRITE_PSG
        puls y,pc

; X = the note of voice U at the place that Y points to, and that place advances. Changes A and B.
take_place
        lda VOICE_NUMBER,u
        ldb #QUEUE_SIZE
        mul
        addb ,y
        ldx #TAPE_BUFFER
        abx
        ldb ,y
        addb #NOTE_SIZE
        cmpb #QUEUE_SIZE
        bne @keep
        clrb
@keep   stb ,y
        rts

; Gives in D the nearest period to pitch B. Changes Y.
period_of
        clra
        decb
@octave inca
        subb #12
        bcc @octave
        pshs a
        aslb
        ldy #double_periods+24
        ldd b,y
@halve  lsra
        rorb
        dec ,s
        bne @halve
        adcb #0
        adca #0
        leas 1,s
        rts

; Twice 76,800 over the frequency, from the B below octave 1, in equal temperament with the A of octave 4 at 440 Hz.
double_periods
        fdb 4976,4697,4433,4184,3950,3728,3519,3321,3135,2959,2793,2636
