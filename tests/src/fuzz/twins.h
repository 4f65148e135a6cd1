// A machine that runs undisturbed, and a twin that is stopped, watched, saved and restored between instructions.
#pragma once

#include "core/machine.h"
#include "fuzz/fuzz.h"

typedef struct {
    const machine_type *type;
    // All three have been started alike. The twin moves between the last two.
    void *plain;
    void *twins[2];
    uint32_t events;
    // Says whose media the host is to offer.
    void (*hold_media)(bool is_twins);
    // The next one after this cycle.
    event (*make_event)(uint64_t *seed, uint64_t cycle);
    // Does what must not change the state.
    void (*observe)(void *machine, uint64_t *seed);
    uint32_t fields_at_each_end; // of a snapshot, whose middle is the RAM
} fuzz_twins;

// Gives both the same events, and requires the same state. Returns the twin.
void *fuzz_compare_twins(const fuzz_twins *rules, uint64_t *seed);
// Damages the snapshot that the comparison made: either that is refused, or the twin runs on.
void fuzz_try_damage(const fuzz_twins *rules, void *twin, uint64_t *seed);
