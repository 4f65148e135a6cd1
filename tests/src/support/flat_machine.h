// A 6502 with 64K of RAM, which records the accesses to whichever pages are mapped as devices.
#pragma once

#include "cpu/mos6502.h"

#include <stddef.h>

enum {
    FLAT_LOG_SIZE = 64,
    FLAT_START = 0x0200
};

typedef struct {
    uint64_t cycle;
    uint16_t address;
    uint8_t value;
    bool write;
} flat_access;

typedef struct {
    bus bus;
    mos6502 cpu;
    uint32_t access_count; // the log holds the first FLAT_LOG_SIZE
    uint64_t access_hash;  // of them all, and of the guarded jumps
    flat_access log[FLAT_LOG_SIZE];
} flat_machine;

// Every access is recorded. The program is put at FLAT_START; S is $FF and the other registers 0.
void flat_init(flat_machine *machine, const uint8_t *program, size_t size);
// Makes a range plain memory, or recorded again.
void flat_map(flat_machine *machine, uint32_t address, uint32_t size, bool plain);
// Runs one instruction, and returns its cycles. The log then holds its accesses alone.
uint32_t flat_step(flat_machine *machine);
