; PLAY: reads up to three strings of the music language into the voices' queues, a note from each in turn.
; It returns when the last note is queued. Each voice keeps its own settings from one statement to the next.

FIRST_OCTAVE    equ 4
FIRST_LENGTH    equ 4
FIRST_TEMPO     equ 120
FIRST_VOLUME    equ 8
FIRST_SHAPE     equ 8
FIRST_ENVELOPE  equ 1000
SHORTEST_LENGTH equ 64
HIGHEST_NOTE    equ 96
EIGHTH_AT_TEMPO_1 equ 15000     ; in ticks
GIVEN_NOW       equ $01         ; VOICE_IS_IN_USE
GIVEN_LAST      equ $02

do_play jsr check_tape_is_free
        ldu #VOICES
@clear  clr VOICE_LEFT,u
        jsr next_voice
        bne @clear
        ldu #VOICES
        bsr eval_voices
        jsr end_of_statement
        tst IS_PLAYING
        bne @join
        jsr RESET_PSG
@join   bsr line_up

@round  clr ,-s
        ldu #VOICES
@voice  tst VOICE_LEFT,u
        beq @next
        inc ,s
        lda VOICE_COUNT,u
        cmpa #QUEUE_NOTES
        beq @next
        jsr read_note
@next   jsr next_voice
        bne @voice
        bsr start_timer         ; only now, so that the first notes begin together
        tst BREAK_PRESSED
        bne @broken
        tst ,s+
        bne @round

        ldb VOICES+VOICE_IS_IN_USE
        orb VOICES+VOICE_SIZE+VOICE_IS_IN_USE
        orb VOICES+2*VOICE_SIZE+VOICE_IS_IN_USE
        bitb #GIVEN_NOW
        beq @done
        ldu #VOICES
@note   lda VOICE_IS_IN_USE,u
        asla
        anda #GIVEN_LAST
        sta VOICE_IS_IN_USE,u
        jsr next_voice
        bne @note
@done   rts
@broken puls a,pc

; Evaluates the strings of voice U and those after it. None is freed until all have been made. Changes every register.
eval_voices
        pshs u
        jsr eval_held
        pshs x
        jsr skip_comma
        bne @last
        ldu 2,s
        jsr next_voice
        beq bad_music
        bsr eval_voices
@last   puls x,u
        jsr free_descriptor
        stb VOICE_LEFT,u
        stx VOICE_TEXT,u
        rts
bad_music
        jmp ILLEGAL_CALL

; Changes A.
start_timer
        orcc #IRQ_MASK
        lda ENABLED_IRQS
        ora #TIMER_IRQ
        sta IS_PLAYING
        jsr enable_irqs
        andcc #~IRQ_MASK&$FF
        rts

; A voice that had no part in the last statement rests until the first of those that had is free.
; Changes every register, and leaves IRQ as it was.
line_up pshs cc
        orcc #IRQ_MASK
        ldx #$FFFF
        pshs x
        ldu #VOICES
@least  lda VOICE_IS_IN_USE,u
        bita #GIVEN_LAST
        beq @other
        bsr time_to_go
        cmpd ,s
        bhs @other
        std ,s
@other  jsr next_voice
        bne @least
        cmpx ,s
        beq @done
        ldu #VOICES
@voice  lda VOICE_COUNT,u
        cmpa #QUEUE_NOTES
        beq @next
        tst VOICE_LEFT,u
        beq @next
        bsr time_to_go
        pshs a,b
        ldd 2,s
        subd ,s++
        bls @next
        tfr d,x
        clrb
        bsr queue_note
@next   jsr next_voice
        bne @voice
@done   puls x
        puls cc,pc

; Gives in D the ticks until voice U is free, with an idle one counted as free at the next.
time_to_go
        ldd VOICE_TICKS,u
        bne @add
        incb
@add    addd VOICE_QUEUED,u
        rts

; Queues pitch B for X ticks in voice U, which has room. Changes A, B, X and Y.
queue_note
        pshs cc,b,x
        leay VOICE_TAIL,u
        jsr take_place
        lda 1,s
        ldb VOICE_VOLUME,u
        std NOTE_PITCH,x
        ldd VOICE_ENVELOPE,u
        std NOTE_ENVELOPE,x
        ldd 2,s
        std NOTE_TICKS,x
        orcc #IRQ_MASK
        addd VOICE_QUEUED,u
        std VOICE_QUEUED,u
        inc VOICE_COUNT,u
        puls cc,b,x,pc

; Carries out the string of voice U as far as its next note or rest, which is queued. Changes A, B, X and Y.
read_note
        bsr take_music
        beq read_all
        cmpa #';'
        beq read_note
        ldx #settings
@find   cmpa ,x
        beq @setting
        leax SETTING_SIZE,x
        tst ,x
        bne @find
        cmpa #'M'
        bne sound_letter
        ldd #FIRST_ENVELOPE
        bsr music_number
        std VOICE_ENVELOPE,u
        bra read_note
@setting
        ldb SETTING_DEFAULT,x
        bsr music_byte
        cmpb SETTING_LEAST,x
        blo bad_music
        cmpb SETTING_MOST,x
        bhi bad_music
        orb SETTING_MARK,x
        lda SETTING_FIELD,x
        stb a,u
        bra read_note
read_all
        rts

SETTING_FIELD   equ 1
SETTING_DEFAULT equ 2
SETTING_LEAST   equ 3
SETTING_MOST    equ 4
SETTING_MARK    equ 5
SETTING_SIZE    equ 6
settings
        fcb 'O',VOICE_OCTAVE,FIRST_OCTAVE,1,8,0
        fcb 'L',VOICE_LENGTH,FIRST_LENGTH,1,SHORTEST_LENGTH,0
        fcb 'T',VOICE_TEMPO,FIRST_TEMPO,32,255,0
        fcb 'V',VOICE_VOLUME,FIRST_VOLUME,0,15,0
        fcb 'S',VOICE_VOLUME,FIRST_SHAPE,0,15,USES_ENVELOPE
        fcb 0

; Gives in A the next character of voice U's string, as a capital and past any blanks, or 0 with Z set at its end.
peek_music
        clra
        tst VOICE_LEFT,u
        beq @done
        lda [VOICE_TEXT,u]
        cmpa #BLANK
        bne @letter
        bsr pass_music
        bra peek_music
@letter jsr TO_UPPER
        andcc #~ZERO&$FF
@done   rts

; The same, and steps past it.
take_music
        bsr peek_music
        beq read_all
pass_music
        dec VOICE_LEFT,u
        inc VOICE_TEXT+1,u
        bne @done
        inc VOICE_TEXT,u        ; no string lies where this could give 0
@done   rts

; As music_number, for a number in B.
music_byte
        clra
        bsr music_number
        tsta
        bne bad_number
        rts

; Reads digits or "=name;" into D, which is kept if there is neither. Changes Y.
music_number
        pshs a,b,x
        bsr peek_music
        cmpa #'='
        beq @named
        jsr IS_DIGIT
        bcs @done
        clr ,s
        clr 1,s
@digit  bsr pass_music
        anda #$0F
        tfr a,b
        clra
        ldx #10
@times  addd ,s
        bcs bad_number
        leax -1,x
        bne @times
        std ,s
        bsr peek_music
        jsr IS_DIGIT
        bcc @digit
@done   puls a,b,x,pc

@named  ldx VOICE_TEXT,u
@end    bsr take_music
        beq bad_number
        cmpa #';'
        bne @end
        ldd <TEXT_POINTER
        pshs a,b,u
        stx <TEXT_POINTER
        jsr <NEXT_CHAR
        jsr read_variable
        jsr to_word
        puls x,u
        stx <TEXT_POINTER
        std ,s
        bra @done
bad_number
        jmp ILLEGAL_CALL

; The rest of read_note, for letter A. A rest is a quarter unless it has a length, whatever L says.
sound_letter
        clrb
        cmpa #'R'
        beq @rest
        cmpa #'P'
        beq @rest
        cmpa #'N'
        bne @named
        bsr music_byte
        cmpb #HIGHEST_NOTE
        bhi bad_number
        tstb
        beq @rest
        incb
        pshs b
        ldb VOICE_LENGTH,u
        bra @time
@rest   pshs b
        ldb #FIRST_LENGTH
        bra @length

@named  suba #'A'
        cmpa #'G'-'A'
        bhi bad_number
        ldx #semitones
        ldb a,x
        pshs b
        lda VOICE_OCTAVE,u
        ldb #12
        mul
        addb ,s
        bsr peek_music
        cmpa #'#'
        beq @sharp
        cmpa #'+'
        beq @sharp
        cmpa #'-'
        bne @natural
        subb #2
@sharp  incb
        bsr pass_music
@natural
        stb ,s
        ldb VOICE_LENGTH,u
@length bsr music_byte
        tstb
        beq bad_number
        cmpb #SHORTEST_LENGTH
        bhi bad_number

; The time is worked out to 1/256 of a tick and the remainder is carried on, so that voices in different rhythms stay together.
@time   pshs b
        ldx #EIGHTH_AT_TEMPO_1
        ldb VOICE_TEMPO,u
        bsr divide_ticks
        tfr x,d
        rept 3
        aslb
        rola
        endr
        tfr d,x
        puls b
        bsr divide_ticks
        pshs b
        pshs x
@dot    jsr peek_music
        cmpa #'.'
        bne @queue
        jsr pass_music
        ldd ,s                  ; each dot adds half of the whole so far
        lsra
        rorb
        tfr d,x
        ldb 2,s
        rorb
        addb 2,s
        stb 2,s
        tfr x,d
        adcb 1,s
        adca ,s
        bcs bad_number
        std ,s
        bra @dot
@queue  puls x
        puls a,b
        adda VOICE_FRACTION,u
        sta VOICE_FRACTION,u
        bcc @whole
        leax 1,x
@whole  lda VOICE_IS_IN_USE,u
        ora #GIVEN_NOW
        sta VOICE_IS_IN_USE,u
        jmp queue_note

; The pitches of A to G in an octave 0.
semitones
        fcb -1,1,-10,-8,-6,-5,-3

; Divides X by B. X = the whole part and B = the 256ths. Changes A.
divide_ticks
        pshs b
        clr ,-s
        pshs x
        ldd #24                 ; A is the remainder
@bit    asl 2,s
        rol 1,s
        rol ,s
        rola
        bcs @fits
        cmpa 3,s
        blo @next
@fits   suba 3,s
        inc 2,s
@next   decb
        bne @bit
        puls x
        puls b
        puls a,pc
