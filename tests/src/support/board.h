// An Apple II Plus with a stand-in ROM, for tests of the hardware alone.
#pragma once

#include "machines/machines.h"

enum {
    BOARD_START = 0x0300,  // where the reset vector points
    BOARD_ROM_BYTE = 0xEA, // fills the rest of the ROM
};

// The tests keep their media apart from their snapshots.
#define BOARD_SEAL ((media_seal){0})

// The character set is random, so that every glyph and row differs.
void board_init(apple2 *apple);
void board_send(apple2 *apple, event_kind kind, uint16_t target, uint32_t value);
// Runs one straight piece of code, placed at BOARD_START, to its end.
void board_execute(apple2 *apple, const uint8_t *code, size_t size);
// Fills $0400-$BFFF with random bytes, and $6000 on with an endless program of random accesses to
// the switches and the screens. Points the processor at it.
void board_load_random_program(apple2 *apple, uint64_t *seed);
