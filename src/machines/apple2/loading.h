// Judges whether the program is held up by a disk or a tape, so that the shell may run flat out.
// It only watches the machine, and is no part of its state.
//
// A motor that is on proves nothing: many games never switch it off. What counts is the program
// starting the motor, moving the head, or polling the latch as fast as the bytes come.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    // Enough for a seek to settle, or for a loader to deal with a sector before it asks for the next.
    LOADING_GRACE = 100000,
    // DOS gives the motor a second to reach its speed.
    LOADING_SPIN_UP = 1200000,
    // A program that has read one track for this long will not find what it wants.
    LOADING_PATIENCE = 10000000,
    // ProDOS looks in every drive for a volume. A program may also go on looking for ever.
    LOADING_EMPTY_DRIVE = 2000000,
    LOADING_POLLS = 64,
    LOADING_POLL_GAP = 128,
    // A tone of 16 Hz or more is heard throughout.
    LOADING_SILENCE = 32000,
};

typedef struct {
    uint64_t busy_until;
    uint64_t heard_until;
    uint64_t hope_until;
    uint64_t progress_cycle;
    uint64_t poll_cycle;
    uint32_t polls;
} loading;

static inline void loading_extend(loading *loading, uint64_t until) {
    loading->busy_until = until > loading->busy_until ? until : loading->busy_until;
}

// Whether an access to a drive counts: always with a disk in it, and otherwise only soon after one that had.
static inline bool loading_has_hope(loading *loading, uint64_t cycle, bool disk_present) {
    if (disk_present) {
        loading->hope_until = cycle + LOADING_EMPTY_DRIVE;
    }
    return cycle < loading->hope_until;
}

// The head has moved, or something has been transferred.
static inline void loading_progress(loading *loading, uint64_t cycle) {
    loading->progress_cycle = cycle;
    loading_extend(loading, cycle + LOADING_GRACE);
}

static inline void loading_spin_up(loading *loading, uint64_t cycle) {
    loading->progress_cycle = cycle;
    loading->busy_until = cycle + LOADING_SPIN_UP;
}

// The program has switched the motor off, so it waits for no spin-up.
static inline void loading_finish(loading *loading, uint64_t cycle) {
    uint64_t limit = cycle + LOADING_GRACE;
    loading->progress_cycle = cycle;
    loading->busy_until = limit < loading->busy_until ? limit : loading->busy_until;
}

static inline void loading_poll(loading *loading, uint64_t cycle) {
    loading->polls = cycle - loading->poll_cycle > LOADING_POLL_GAP ? 0 : loading->polls + 1;
    loading->poll_cycle = cycle;
    if (loading->polls == LOADING_POLLS) {
        loading->polls = 0;
        if (cycle - loading->progress_cycle < LOADING_PATIENCE) {
            // This also ends the allowance for spinning up.
            loading->busy_until = cycle + LOADING_GRACE;
        }
    }
}

static inline void loading_hear(loading *loading, uint64_t cycle) {
    loading->heard_until = cycle + LOADING_SILENCE;
}
