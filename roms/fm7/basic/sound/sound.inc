; The sound generator, and PLAY's voices.

PSG_MIXER       equ 7
PSG_VOLUME      equ 8           ; of the first voice
PSG_ENVELOPE    equ 11
PSG_SHAPE       equ 13
PSG_REGISTERS   equ 14
USES_ENVELOPE   equ $10         ; in a volume, whose low bits then hold the shape
TONES_ONLY      equ $F8

; A note in a queue.
NOTE_TICKS      equ 0
NOTE_PITCH      equ 2           ; 0 is a rest, and 2 the lowest C
NOTE_VOLUME     equ 3
NOTE_ENVELOPE   equ 4
NOTE_SIZE       equ 6
QUEUE_NOTES     equ 14          ; three such queues share TAPE_BUFFER
QUEUE_SIZE      equ QUEUE_NOTES*NOTE_SIZE

; A voice. What stop_music clears comes first.
VOICE_TICKS     equ 0           ; left of the note that is sounding
VOICE_QUEUED    equ 2           ; the ticks of the notes that wait
VOICE_COUNT     equ 4           ; how many they are
VOICE_HEAD      equ 5           ; the first one's place in the queue
VOICE_TAIL      equ 6           ; the place for the next
VOICE_FRACTION  equ 7           ; the part of a tick that the notes so far have left over
VOICE_IS_IN_USE equ 8           ; bit 0: this statement has given it a note. Bit 1: the last to give any did
VOICE_LEFT      equ 9           ; characters of its string
VOICE_TEXT      equ 10
VOICE_NUMBER    equ 12          ; from 0
VOICE_OCTAVE    equ 13
VOICE_LENGTH    equ 14
VOICE_TEMPO     equ 15
VOICE_VOLUME    equ 16
VOICE_ENVELOPE  equ 17
VOICE_SIZE      equ 19

VOICES          equ $0180
VOICES_END      equ VOICES+3*VOICE_SIZE
IS_PLAYING      equ VOICES_END
