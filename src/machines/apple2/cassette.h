// A cassette player with nobody to press its buttons: the tape moves while the program listens.
//
// The Apple has no motor control, so listening is recognised from the reads of the input alone.
// One read now and then, for a random bit or to tell machines apart, moves nothing.
#pragma once

#include "core/snapshot.h"

struct apple2;

typedef struct {
    uint32_t index;  // of the half-wave that is playing
    uint32_t played; // cycles of it
    bool playing;
    uint8_t reads; // in close succession
    uint64_t read_cycle;
} cassette;

// A read of the input, before its value is taken.
void cassette_listen(struct apple2 *apple);
// Whether the tape is moving, so far as can be told before the next read.
bool cassette_is_playing(const struct apple2 *apple);
void cassette_snapshot(struct apple2 *apple, snapshot *s);
