// The Disk II controller and its two drives, at the level of bits.
//
// The card is eight switches, a shift register (the latch) and a sequencer that frames bytes in it.
// The program does all the rest, by counting cycles. Nothing is ticked: an access first turns the
// disk and moves the head for the time since the last.
#pragma once

#include "machines/apple2/cards/disk2_drive.h"

struct apple2;

enum {
    DISK2_BYTE_READY = 0x80
};

typedef struct {
    uint64_t cycle;      // to which all this has been brought
    uint64_t stop_cycle; // of the motor, once its switch is off
    uint64_t step_cycle; // when the head next moves, if it is being pulled
    uint8_t switches;
    uint8_t latch;
    uint8_t last_byte; // that the latch held, or 0 if it has been used for something else since
    bool started;      // the first bit of a byte has come, while the latch still holds the last byte
    uint8_t zeros;     // in a row from the disk
    uint16_t wait;     // until the next bit, in ticks
    uint32_t noise;
    disk2_drive drives[2];
} disk2;

// For when the card is fitted or removed: switches off, heads at track 0.
void disk2_init(struct apple2 *apple);
void disk2_reset(struct apple2 *apple);
// An access to one of the card's sixteen addresses. `value` is the byte of a write, or APPLE2_READ.
void disk2_access(struct apple2 *apple, uint16_t address, int32_t value);
// The processor's read of an even address. In a polling loop, it also moves the processor's clock on.
uint8_t disk2_read_latch(struct apple2 *apple, uint16_t address);
// What the latch showed at the last access.
uint8_t disk2_latch(const disk2 *card);
// While the latch shows no byte: the fewest cycles before it can.
uint32_t disk2_cycles_to_byte(const disk2 *card);
// Must come before any change to what is in the drives.
void disk2_catch_up(struct apple2 *apple);
// Gives the host every bit written so far. It makes no difference to what happens next.
void disk2_store(struct apple2 *apple);
// Takes up the tracks again, after the host's disks have changed.
void disk2_fetch(struct apple2 *apple);
bool disk2_is_turning(const struct apple2 *apple, uint32_t drive);
// Where the head is now, even if nothing has touched the card since it began to move.
uint32_t disk2_quarter_track(const struct apple2 *apple, uint32_t drive);
void disk2_snapshot(struct apple2 *apple, snapshot *s);
