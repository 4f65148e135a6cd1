// The mechanism of a Disk II drive: the head, its stepper motor, and the track under it.
#pragma once

#include "core/media.h"
#include "core/snapshot.h"

enum {
    DISK2_QUARTER_TRACKS = 160,
    DISK2_BLANK_BITS = 51200, // a turn, where nothing has been recorded
    DISK2_TICKS = 1024,       // in a cycle, for the timing of bits
};

typedef struct {
    uint8_t quarter;
    uint32_t position; // of the next bit
    uint32_t bit_count;

    // A copy of the host's track.
    uint32_t bit_time; // in ticks
    bool written;
    uint8_t bits[MEDIA_TRACK_SIZE];
} disk2_drive;

// Which way the magnets that are on (bits 0 to 3) pull the head: -1, 0 or 1 quarter track.
int32_t disk2_drive_pull(uint32_t quarter, uint32_t phases);
// Takes up the track that is now under the head, at the same angle. `stated_time` is the disk's bit time, in eighths of
// a cycle, or 0.
void disk2_drive_fetch(disk2_drive *drive, const media_host *host, uint32_t number, uint32_t stated_time);
// Gives the host the track, if it has been written to.
void disk2_drive_store(disk2_drive *drive, const media_host *host, uint32_t number);
void disk2_drive_snapshot(disk2_drive *drive, snapshot *s);
