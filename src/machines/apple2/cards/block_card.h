// A block device for ProDOS, with two units. It copies no real card: docs/drives.md lists its registers.
#pragma once

#include "core/media.h"
#include "core/snapshot.h"

struct apple2;

typedef struct {
    bool second_unit;
    uint16_t block;
    uint8_t error;
    bool writing;      // the buffer goes to the disk when it is full
    uint16_t index;    // of the next byte in the buffer
    uint16_t heads[2]; // the last block of each unit to be read or written
    uint64_t lit_until[2];
    uint8_t buffer[MEDIA_BLOCK_SIZE];
} block_card;

// What a read of one of the card's sixteen addresses would give, or `floating`.
uint8_t block_card_peek(const struct apple2 *apple, uint16_t address, uint8_t floating);
// The effect of an access. `value` is the byte of a write, or APPLE2_READ.
void block_card_access(struct apple2 *apple, uint16_t address, int32_t value);
void block_card_snapshot(struct apple2 *apple, snapshot *s);
