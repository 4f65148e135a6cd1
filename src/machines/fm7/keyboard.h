// The latch of the FM-7's keyboard, which holds a finished code of nine bits, and the two lines of keys that wait for
// it.
//
// A live key waits until the one before has been taken and has been there for a moment, as a program may only be
// looking at the latch. One that nobody takes gives way in the end. A scripted key is presented only as the program
// asks for one.
#pragma once

#include "core/event.h"
#include "core/snapshot.h"

enum {
    FM7_KEY_ROOM = 256,
    FM7_SCRIPT_ROOM = 0x40000,
    FM7_LAST_KEY = 0x1FF,
    FM7_BREAK_KEY = 0x200, // no code of the machine's: it holds the line down for a moment
};

// Who is looking for a key.
typedef enum {
    FM7_NOBODY,
    FM7_LINE_INPUT, // the sub system, for a line
    FM7_KEY_INPUT,  // the sub system, for one key
    FM7_LATCH,      // a program that reads the latch itself
    FM7_INTERRUPT,  // a program that has asked for the key's IRQ, and may or may not be waiting for it
} fm7_asker;

typedef struct {
    uint64_t key_cycle;  // when the latch was last filled
    uint64_t take_cycle; // when its key was taken
    uint64_t break_end;  // of a press of BREAK, or 0
    uint16_t code;
    bool is_pending;
    bool is_break_down; // BREAK has no code, and is a line of its own

    // The looks that have found no key, since the last one.
    uint8_t asker;
    uint8_t polls;           // in close succession
    uint64_t wait_cycle;     // the first of those
    uint64_t interest_cycle; // the first of a slower succession
    uint64_t poll_cycle;     // the last

    uint16_t count;
    uint16_t queue[FM7_KEY_ROOM];
    uint32_t script_start; // it is a ring
    uint32_t script_count;
    uint8_t script[FM7_SCRIPT_ROOM];
} fm7_keyboard;

void fm7_keyboard_reset(fm7_keyboard *keyboard);
void fm7_keyboard_press(fm7_keyboard *keyboard, uint64_t cycle, uint16_t code, key_mode mode);
void fm7_keyboard_hold_break(fm7_keyboard *keyboard, bool is_down);
// A character that the machine does not have is ignored.
void fm7_keyboard_script(fm7_keyboard *keyboard, uint32_t character);
void fm7_keyboard_cancel(fm7_keyboard *keyboard);
// Fills the latch with a live key, if it is time to.
void fm7_keyboard_advance(fm7_keyboard *keyboard, uint64_t cycle);

// The program looks for a key, and may be given a scripted one. Returns false if more such looks would change nothing
// but the time of the last.
bool fm7_keyboard_poll(fm7_keyboard *keyboard, uint64_t cycle, fm7_asker asker);
// A read of the code. Returns as a poll does.
bool fm7_keyboard_take(fm7_keyboard *keyboard, uint64_t cycle);
// Whether the program is waiting for a key, and none is on its way.
bool fm7_keyboard_is_waiting(const fm7_keyboard *keyboard, uint64_t cycle);
bool fm7_keyboard_is_in_line(const fm7_keyboard *keyboard, uint64_t cycle);
void fm7_keyboard_snapshot(fm7_keyboard *keyboard, snapshot *s);

// The looks so far no longer show that the program waits.
static inline void fm7_keyboard_end_wait(fm7_keyboard *keyboard) {
    keyboard->polls = 0;
}

static inline bool fm7_keyboard_breaks(const fm7_keyboard *keyboard) {
    return keyboard->is_break_down || keyboard->break_end;
}

// In bit 7, as both processors read it.
static inline uint8_t fm7_keyboard_ninth_bit(const fm7_keyboard *keyboard) {
    return (uint8_t)(keyboard->code >> 1 | 0x7F);
}
