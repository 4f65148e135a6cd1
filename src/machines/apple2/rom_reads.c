#include "machines/apple2/rom_reads.h"

#include "machines/apple2/apple2.h"

#include <stddef.h>

enum {
    OPCODE_STA_INDIRECT_Y = 0x91,
    OPCODE_STA_ABSOLUTE_Y = 0x99,
    OPCODE_STA_ABSOLUTE = 0x8D,
    OPCODE_STA_ABSOLUTE_X = 0x9D,
};

// The data of the firmware's interface. The first byte of every entry may be read as well.
static const struct {
    uint16_t first;
    uint16_t size;
} offered[] = {
    {0xD000, 0x365}, // BASIC's statements, functions, operators, keywords and messages
    {0xE913, 5},     // 1
    {0xE92D, 10},    // the square roots of a half and of 2
    {0xE93C, 5},     // the logarithm of 2
    {0xEA50, 5},     // 10
    {0xEE64, 5},     // a half
    {0xF066, 15},    // half pi, two pi and a quarter
    {0xF10B, 24},    // the routine that BASIC copies to the zero page
    {0xF5B2, 7},     // the hi-res dots
    {0xF6F6, 8},     // the hi-res colours
    {0xF962, 0xDE},  // the disassembler's tables
    {0xFB09, 8},     // the text that ProDOS checks
    {0xFFCC, 0x34},  // the Monitor's commands, and the processor's vectors
};

void rom_reads_watch(apple2 *apple) {
    uint8_t *guard = apple->bus.guard;
    for (uint32_t address = APPLE2_ROM; address < BUS_ADDRESSES; address++) {
        guard[address] |= guard[address] & BUS_GUARD_JUMP ? BUS_GUARD_READ : 0;
    }
    for (size_t i = 0; i < sizeof offered / sizeof *offered; i++) {
        for (uint32_t offset = 0; offset < offered[i].size; offset++) {
            guard[offered[i].first + offset] &= (uint8_t)~BUS_GUARD_READ;
        }
    }
}

void rom_reads_forget(apple2 *apple) {
    apple->observers.rom_reads = (machine_rom_reads){0};
    rom_reads_watch(apple);
}

static uint32_t word_at(const apple2 *apple, uint32_t address) {
    return apple2_peek(apple, (uint16_t)address) | (uint32_t)apple2_peek(apple, (uint16_t)(address + 1)) << 8;
}

// Programs copy the Monitor into the language card, where ours serves as well as any.
static bool is_stored_back(const apple2 *apple, uint16_t next, uint16_t address) {
    uint32_t operand = word_at(apple, next + 1U);
    switch (apple2_peek(apple, next)) {
    case OPCODE_STA_INDIRECT_Y: return word_at(apple, operand & 0xFF) + apple->cpu.r.y == address;
    case OPCODE_STA_ABSOLUTE_Y: return operand + apple->cpu.r.y == address;
    case OPCODE_STA_ABSOLUTE_X: return operand + apple->cpu.r.x == address;
    case OPCODE_STA_ABSOLUTE: return operand == address;
    default: return false;
    }
}

void rom_reads_note(apple2 *apple, uint16_t next, uint16_t address) {
    machine_rom_reads *reads = &apple->observers.rom_reads;
    if (is_stored_back(apple, next, address)) {
        return;
    }
    apple->bus.guard[address] &= (uint8_t)~BUS_GUARD_READ;
    reads->first = reads->count == 0 || address < reads->first ? address : reads->first;
    reads->last = address > reads->last ? address : reads->last;
    reads->count++;
}
