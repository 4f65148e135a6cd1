// Disks, tapes and paper stay with the host, since one disk may be many times the size of a machine.
// The machine holds what is under its heads, and reaches the rest through these functions.
//
// Drives are numbered as the machine's description lists them. A medium changes only by `store`,
// or between an EVENT_EJECT and an EVENT_INSERT, so it is as repeatable as the rest of the state.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    MEDIA_BLOCK_SIZE = 512,
    MEDIA_TRACK_SIZE = 0x8000, // the longest track, in bytes
};

typedef struct {
    // A part is a quarter track or a block. Returns its length in bits, or 0 if nothing is there.
    uint32_t (*fetch)(uint32_t drive, uint32_t part, uint8_t *bytes);
    void (*store)(uint32_t drive, uint32_t part, const uint8_t *bytes, uint32_t bits);
    // The cycles that a half-wave of the tape lasts.
    uint32_t (*half_wave)(uint32_t drive, uint32_t index);
    // An edge at the cassette output. Returns whether it seems to be part of a recording.
    bool (*record)(double cycle);
    void (*print)(uint32_t byte);
} media_host;

// What a snapshot knows of the media that the host saves beside it.
typedef struct {
    uint32_t size;
    uint32_t hash;
} media_seal;

// The enumerations below have twins in web/emulator/.
typedef enum {
    DRIVE_ACTIVE,
    DRIVE_PROTECTED,
    DRIVE_POSITION, // the quarter track, the block or the half-wave
} drive_reading;
