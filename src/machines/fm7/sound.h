// The FM-7's beeper and its PSG, an AY-3-8913. Each function first brings both up to its cycle.
#pragma once

#include "chips/ay8910.h"
#include "core/synth.h"

typedef struct {
    ay8910_listener listener; // first, so that it can find the rest
    ay8910 psg;
    uint8_t command;
    uint8_t data;
    bool has_speaker;
    bool is_beeping;
    uint64_t beep_end; // of a single beep

    // No part of the state.
    synth *synth;
    uint64_t cycle;
    bool is_high;
} fm7_sound;

void fm7_sound_advance(fm7_sound *sound, uint64_t cycle);
void fm7_sound_reset(fm7_sound *sound, uint64_t cycle);
// $FD03.
void fm7_sound_set_beeper(fm7_sound *sound, uint64_t cycle, uint8_t value);
bool fm7_sound_is_beeping(const fm7_sound *sound, uint64_t cycle);
void fm7_sound_beep(fm7_sound *sound, uint64_t cycle);
// $FD0D and $FD0E.
void fm7_sound_set_command(fm7_sound *sound, uint64_t cycle, uint8_t value);
void fm7_sound_set_data(fm7_sound *sound, uint64_t cycle, uint8_t value);
void fm7_sound_snapshot(fm7_sound *sound, snapshot *s, uint64_t now);
