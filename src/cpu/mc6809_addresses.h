// The 6809's addressing modes, for the processor's own files alone.
#pragma once

#include "cpu/mc6809_cycles.h"

// As bits 5 and 4 of an opcode from $60 up number them.
typedef enum {
    MODE_IMMEDIATE,
    MODE_DIRECT,
    MODE_INDEXED,
    MODE_EXTENDED
} address_mode;

// The byte after an indexed opcode: these bits, the register in bits 6 and 5, and one of the forms below.
enum {
    POSTBYTE_HAS_FORM = 0x80, // or else the low five bits are an offset
    POSTBYTE_INDIRECT = 0x10,
};

enum {
    FORM_INCREMENT,
    FORM_INCREMENT_TWICE,
    FORM_DECREMENT,
    FORM_DECREMENT_TWICE,
    FORM_NO_OFFSET,
    FORM_B,
    FORM_A,
    FORM_BYTE = 8,
    FORM_WORD,
    FORM_D = 11,
    FORM_PC_BYTE,
    FORM_PC_WORD,
    FORM_ADDRESS = 15,
};

ALWAYS_INLINE int signed_byte(uint8_t value) {
    return (value ^ 0x80) - 0x80;
}

// The cycles of a form that has no bytes of its own.
ALWAYS_INLINE void reckon(mc6809 *cpu, bus *bus, uint32_t dead) {
    look_ahead(cpu, bus);
    dead_cycles(cpu, dead);
}

ALWAYS_INLINE int fetch_word_then_wait(mc6809 *cpu, bus *bus, uint32_t dead) {
    uint16_t word = fetch_word(cpu, bus);
    dead_cycles(cpu, dead);
    return word;
}

// The three forms that Motorola does not define give 0.
ALWAYS_INLINE int address_by_form(mc6809 *cpu, bus *bus, uint32_t form, uint16_t *base) {
    int offset = 0;
    uint32_t step = 1 + (form & 1);
    switch (form) {
    case FORM_INCREMENT:
    case FORM_INCREMENT_TWICE:
        reckon(cpu, bus, 1 + step);
        *base += step;
        return *base - (int)step;
    case FORM_DECREMENT:
    case FORM_DECREMENT_TWICE: reckon(cpu, bus, 1 + step); return *base -= step;
    case FORM_NO_OFFSET: reckon(cpu, bus, 0); return *base;
    case FORM_B: reckon(cpu, bus, 1); return *base + signed_byte(cpu->b);
    case FORM_A: reckon(cpu, bus, 1); return *base + signed_byte(cpu->a);
    case FORM_BYTE:
        offset = signed_byte(fetch_byte(cpu, bus));
        look_ahead(cpu, bus);
        return *base + offset;
    case FORM_WORD: return *base + fetch_word_then_wait(cpu, bus, 3);
    case FORM_D:
        look_ahead(cpu, bus);
        read_for(cpu, bus, (uint16_t)(cpu->pc + 1), BUS_IDLE);
        dead_cycles(cpu, 3);
        return *base + accumulators(cpu);
    case FORM_PC_BYTE:
        offset = signed_byte(fetch_byte(cpu, bus));
        dead_cycles(cpu, 1);
        return cpu->pc + offset;
    case FORM_PC_WORD: offset = fetch_word_then_wait(cpu, bus, 4); return cpu->pc + offset;
    case FORM_ADDRESS: return fetch_word_then_wait(cpu, bus, 1);
    default: return 0;
    }
}

static inline uint16_t indexed_address(mc6809 *cpu, bus *bus) {
    uint8_t postbyte = fetch_byte(cpu, bus);
    uint16_t *base = &cpu->index[postbyte >> 5 & 3];
    if (!(postbyte & POSTBYTE_HAS_FORM)) {
        reckon(cpu, bus, 1);
        return (uint16_t)(*base + (postbyte & 0x0F) - (postbyte & 0x10));
    }
    uint16_t address = (uint16_t)address_by_form(cpu, bus, postbyte & 0x0F, base);
    if (postbyte & POSTBYTE_INDIRECT) {
        address = read_word(cpu, bus, address);
        dead_cycles(cpu, 1);
    }
    return address;
}

// Not for MODE_IMMEDIATE.
static inline uint16_t address_by_mode(mc6809 *cpu, bus *bus, address_mode mode) {
    if (mode == MODE_INDEXED) {
        return indexed_address(cpu, bus);
    }
    uint8_t page = mode == MODE_DIRECT ? cpu->dp : fetch_byte(cpu, bus);
    uint16_t address = (uint16_t)(page << 8 | fetch_byte(cpu, bus));
    dead_cycles(cpu, 1);
    return address;
}

ALWAYS_INLINE uint8_t byte_operand(mc6809 *cpu, bus *bus, address_mode mode) {
    return mode == MODE_IMMEDIATE ? fetch_byte(cpu, bus) : read_byte(cpu, bus, address_by_mode(cpu, bus, mode));
}

static inline uint16_t word_operand(mc6809 *cpu, bus *bus, address_mode mode) {
    return mode == MODE_IMMEDIATE ? fetch_word(cpu, bus) : read_word(cpu, bus, address_by_mode(cpu, bus, mode));
}
