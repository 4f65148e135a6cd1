; Events, and the sub system's timers.

; An event's record.
EVENT_IS_ON     equ 0
EVENT_IS_HELD   equ 1           ; by STOP, or while its handler runs
EVENT_IS_PENDING equ 2
EVENT_HANDLER   equ 3           ; the address of a line, or 0
EVENT_SIZE      equ 5

EVENTS_LATER    equ $80         ; in EVENT_COUNT: one more statement runs first

COM_PORTS       equ 5
PF_KEYS         equ 10
COM_EVENTS      equ EVENT_RECORDS+EVENT_SIZE
KEY_EVENTS      equ COM_EVENTS+COM_PORTS*EVENT_SIZE
TIME_EVENT      equ KEY_EVENTS+PF_KEYS*EVENT_SIZE
INTERVAL_EVENT  equ TIME_EVENT+EVENT_SIZE
EVENTS_END      equ INTERVAL_EVENT+EVENT_SIZE

INTERVAL_SECONDS equ $05B3

; The message of SETIME and GETIME, and the bits that choose what is set.
TIMERS_CHOSEN   equ MESSAGE+3
TIMER_CONTROL   equ MESSAGE+4
TIMER_CLOCK     equ MESSAGE+5
TIMER_ALARM     equ MESSAGE+9
TIMER_COUNT     equ MESSAGE+13
TIMER_RELOAD    equ MESSAGE+17
TIMERS_SIZE     equ 21
SETS_CONTROL    equ $01
SETS_CLOCK      equ $02
SETS_ALARM      equ $04
SETS_INTERVAL   equ $18
ALARM_RINGS     equ $01         ; TIMER_CONTROL
INTERVAL_RINGS  equ $02
MIDNIGHT_RINGS  equ $08
TICKS_IN_SECOND equ 50
