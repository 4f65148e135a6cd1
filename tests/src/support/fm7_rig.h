// An FM-7 whose ROMs hold only a test's own programs, and the host's side of its disks, tape and printer.
#pragma once

#include "machines/fm7/fm7.h"

enum {
    RIG_HALF_WAVE = 400, // the length of every one
    RIG_CYLINDERS = 3,
    RIG_SUB_START = 0xE000,
};

typedef struct {
    sector_track tracks[2 * RIG_CYLINDERS]; // of the disk in either drive
    uint32_t stores;
    uint32_t edges;
    uint32_t printed_count;
    uint8_t printed; // the last byte
} fm7_rig_media;

typedef struct {
    uint8_t basic[FM7_BASIC_SIZE];
    uint8_t sub[FM7_SUB_ROM_SIZE];
    uint8_t boot[FM7_BOOT_SIZE];
    uint8_t dos_boot[FM7_BOOT_SIZE];
} fm7_rig_roms;

extern fm7 fm7_board;
extern fm7_rig_media fm7_media;
extern fm7_rig_roms fm7_roms;

// Each processor runs its program, and then a loop that does nothing. The sub processor's vectors lead to $E1xx, where
// xx is the vector's own low byte.
void rig_start(const uint8_t *main, size_t main_size, const uint8_t *sub, size_t sub_size);
// With no program.
void rig_start_idle(void);
// With `fm7_roms` as they are.
void rig_power_on(bool is_dos_mode);
// Plugs in a colour monitor.
void rig_watch(void);
void rig_run(uint64_t cycles);
void rig_send(event_kind kind, uint16_t target, uint32_t value);

// Accesses between instructions, as each processor would make them.
uint8_t main_read(uint16_t address);
void main_write(uint16_t address, uint8_t value);
uint8_t sub_read(uint16_t address);
void sub_write(uint16_t address, uint8_t value);
