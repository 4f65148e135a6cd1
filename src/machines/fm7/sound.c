#include "machines/fm7/sound.h"

#include "machines/fm7/clocks.h"

#include <stddef.h>

enum {
    SPEAKER = 0x01,
    SINGLE_BEEP = 0x40,
    STEADY_BEEP = 0x80,
    BEEP_CYCLES = 205 * FM7_MILLISECOND,
};

enum {
    PSG_IDLE,
    PSG_READ,
    PSG_WRITE,
    PSG_SELECT
};

static const float beep_height = 0.25F;
static const float channel_step = 0.2F / AY8910_LOUDEST;

static void play_step(ay8910_listener *listener, uint64_t clock, int32_t change) {
    const fm7_sound *sound = (fm7_sound *)listener;
    // The chip's clock may last have moved before the synthesiser's samples were taken.
    uint64_t cycle = fm7_cycle_of(FM7_PSG_CLOCK, clock);
    synth_step(sound->synth, cycle > sound->cycle ? cycle : sound->cycle, (float)change * channel_step);
}

bool fm7_sound_is_beeping(const fm7_sound *sound, uint64_t cycle) {
    return sound->has_speaker && (sound->is_beeping || cycle < sound->beep_end);
}

static void play_beeper(fm7_sound *sound, uint64_t end) {
    for (uint64_t cycle = sound->cycle; cycle < end && (sound->is_high || fm7_sound_is_beeping(sound, cycle));) {
        bool is_high = fm7_sound_is_beeping(sound, cycle) && fm7_ticks(FM7_BEEPER_CLOCK, cycle) % 2 == 1;
        if (is_high != sound->is_high) {
            synth_step(sound->synth, cycle, is_high ? beep_height : -beep_height);
        }
        sound->is_high = is_high;
        uint64_t edge = fm7_next_tick(FM7_BEEPER_CLOCK, cycle);
        cycle = cycle < sound->beep_end ? fm7_earlier(edge, sound->beep_end) : edge;
    }
}

void fm7_sound_advance(fm7_sound *sound, uint64_t cycle) {
    bool is_heard = synth_is_on(sound->synth);
    sound->listener.step = is_heard ? play_step : NULL;
    ay8910_run(&sound->psg, fm7_ticks(FM7_PSG_CLOCK, cycle), &sound->listener);
    if (is_heard) {
        play_beeper(sound, cycle);
    }
    sound->cycle = cycle;
}

void fm7_sound_reset(fm7_sound *sound, uint64_t cycle) {
    fm7_sound_advance(sound, cycle);
    ay8910_reset(&sound->psg);
    sound->beep_end = sound->command = sound->data = 0;
    sound->has_speaker = sound->is_beeping = false;
}

void fm7_sound_beep(fm7_sound *sound, uint64_t cycle) {
    // The sub processor may be a little behind.
    if (cycle > sound->cycle) {
        fm7_sound_advance(sound, cycle);
    }
    sound->beep_end = cycle + BEEP_CYCLES;
}

void fm7_sound_set_beeper(fm7_sound *sound, uint64_t cycle, uint8_t value) {
    fm7_sound_advance(sound, cycle);
    sound->has_speaker = value & SPEAKER;
    sound->is_beeping = value & STEADY_BEEP;
    if (value & SINGLE_BEEP) {
        fm7_sound_beep(sound, cycle);
    }
}

static void obey(fm7_sound *sound, uint64_t cycle) {
    fm7_sound_advance(sound, cycle);
    if (sound->command == PSG_READ) {
        sound->data = ay8910_read(&sound->psg);
    } else if (sound->command == PSG_WRITE) {
        ay8910_write(&sound->psg, sound->data);
    } else if (sound->command == PSG_SELECT) {
        ay8910_select(&sound->psg, sound->data);
    }
}

void fm7_sound_set_command(fm7_sound *sound, uint64_t cycle, uint8_t value) {
    sound->command = value & PSG_SELECT;
    obey(sound, cycle);
}

void fm7_sound_set_data(fm7_sound *sound, uint64_t cycle, uint8_t value) {
    sound->data = value;
    if (sound->command != PSG_READ) {
        obey(sound, cycle);
    }
}

void fm7_sound_snapshot(fm7_sound *sound, snapshot *s, uint64_t now) {
    snapshot_begin(s, "F7SN", 1);
    ay8910_snapshot(&sound->psg, s);
    snapshot_u8(s, &sound->command);
    snapshot_u8(s, &sound->data);
    snapshot_bool(s, &sound->has_speaker);
    snapshot_bool(s, &sound->is_beeping);
    snapshot_cycle(s, &sound->beep_end);
    snapshot_end(s);
    if (s->pass == SNAPSHOT_LOADING) {
        sound->cycle = now;
        sound->psg.clock = fm7_ticks(FM7_PSG_CLOCK, now);
    }
}
