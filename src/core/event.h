// Everything that reaches a machine from outside. web/emulator/events.ts has the same numbers.
#pragma once

#include <stdint.h>

typedef enum {
    EVENT_KEY,      // target: a key_mode; value: the key's code
    EVENT_TEXT,     // value: the character of one more scripted key, in Unicode
    EVENT_CANCEL,   // forget the queued and the scripted keys
    EVENT_PADDLE,   // target: which; value: 0 to 255
    EVENT_BUTTON,   // target: which; value: 1 while pressed
    EVENT_RESET,    // the reset key
    EVENT_POWER,    // off, and on again
    EVENT_POKE,     // target: the address; value: the byte, and above it 1 + a bank, or 0 for the one that is mapped
    EVENT_CASSETTE, // value: the level at the cassette input
    EVENT_INSERT,   // target: the drive; value: a floppy's bit time, or the number of blocks or of half-waves
    EVENT_EJECT,    // target: the drive
    EVENT_PROTECT,  // target: the drive; value: 1 to refuse writes
    EVENT_REWIND,   // target: the drive
    EVENT_HOLD,     // value: 1 while any key is held down
    EVENT_LINE,     // target: one of the description's lines; value: its level, or a bit for each of a port's
} event_kind;

typedef enum {
    KEY_QUEUE,  // waits behind a key that the program has not taken
    KEY_REPEAT, // is dropped if it would have to wait
    KEY_NOW,    // replaces whatever is in the latch
    KEY_ERASE,  // queues, and in line input also blanks the character that it backs over
} key_mode;

typedef struct {
    uint64_t cycle; // it acts at the first instruction boundary at or after this
    event_kind kind;
    uint16_t target;
    uint32_t value;
} event;
