// The 6809's bus cycles, its stacks and its interrupt lines, for the processor's own files alone.
#pragma once

#include "core/compiler.h"
#include "cpu/mc6809.h"

enum {
    INDEX_X,
    INDEX_Y,
    INDEX_U,
    INDEX_S
};

enum {
    PAGE_2 = 0x10,
    PAGE_3 = 0x11,
    // A line is sampled in one cycle and synchronised in the next.
    INTERRUPT_DELAY = 2,
};

// The bits of the byte that follows PSHS and its kin.
enum {
    STACKS_CC = 0x01,
    STACKS_A = 0x02,
    STACKS_B = 0x04,
    STACKS_DP = 0x08,
    STACKS_X = 0x10,
    STACKS_Y = 0x20,
    STACKS_OTHER = 0x40,
    STACKS_PC = 0x80,
    STACKS_ALL = 0xFF,
};

// Each is given the stack's INDEX_U or INDEX_S.
void mc6809_push(mc6809 *cpu, bus *bus, uint32_t stack, uint8_t registers);
void mc6809_pull(mc6809 *cpu, bus *bus, uint32_t stack, uint8_t registers);
// Sets the masks that belong to the vector, and jumps through it.
void mc6809_enter(mc6809 *cpu, bus *bus, mc6809_vector vector);
// The same, with the masks left alone.
void mc6809_jump_through(mc6809 *cpu, bus *bus, mc6809_vector vector);
// Runs the instructions that come next, as long as they touch only plain memory and no interrupt is due.
void mc6809_sprint(mc6809 *cpu, bus *bus);
// Takes an interrupt, or waits for one. Returns false if it is time for an instruction instead.
bool mc6809_attend(mc6809 *cpu, bus *bus);

ALWAYS_INLINE bool is_prefix(uint8_t opcode) {
    return opcode == PAGE_2 || opcode == PAGE_3;
}

ALWAYS_INLINE uint16_t accumulators(const mc6809 *cpu) {
    return (uint16_t)(cpu->a << 8 | cpu->b);
}

ALWAYS_INLINE void set_accumulators(mc6809 *cpu, uint16_t value) {
    cpu->a = (uint8_t)(value >> 8);
    cpu->b = (uint8_t)value;
}

// The first load of S arms NMI, and edges before it are forgotten.
ALWAYS_INLINE void load_index(mc6809 *cpu, uint32_t which, uint16_t value) {
    cpu->index[which] = value;
    if (which == INDEX_S && !cpu->is_nmi_armed) {
        cpu->is_nmi_armed = true;
        cpu->nmi_cycle = cpu->nmi_cycle < cpu->cycle ? MC6809_NEVER : cpu->nmi_cycle;
    }
}

ALWAYS_INLINE bool has_noticed(const mc6809 *cpu, uint64_t fall) {
    return fall < cpu->cycle && cpu->cycle - fall >= INTERRUPT_DELAY;
}

static inline mc6809_vector pending_interrupt(const mc6809 *cpu) {
    if (cpu->is_nmi_armed && has_noticed(cpu, cpu->nmi_cycle)) {
        return MC6809_NMI;
    }
    if (!(cpu->cc & MC6809_FIRQ_MASK) && has_noticed(cpu, cpu->firq_cycle)) {
        return MC6809_FIRQ;
    }
    return !(cpu->cc & MC6809_IRQ_MASK) && has_noticed(cpu, cpu->irq_cycle) ? MC6809_IRQ : MC6809_NO_VECTOR;
}

ALWAYS_INLINE void dead_cycles(mc6809 *cpu, uint32_t count) {
    cpu->cycle += count;
}

ALWAYS_INLINE uint8_t read_for(mc6809 *cpu, bus *bus, uint16_t address, bus_purpose purpose) {
    uint8_t value = bus_cycle_read(bus, address, purpose);
    cpu->cycle++;
    return value;
}

ALWAYS_INLINE uint8_t read_byte(mc6809 *cpu, bus *bus, uint16_t address) {
    return read_for(cpu, bus, address, BUS_READ);
}

ALWAYS_INLINE void write_byte(mc6809 *cpu, bus *bus, uint16_t address, uint8_t value) {
    int32_t offset = bus->cycle_write[address >> 8];
    if (offset < 0) {
        bus->cycle_handlers->write(bus, address, value);
    } else {
        cpu->acts += bus->memory[offset + address] != value;
        bus->memory[offset + address] = value;
    }
    cpu->cycle++;
}

ALWAYS_INLINE uint8_t fetch_byte(mc6809 *cpu, bus *bus) {
    return read_for(cpu, bus, cpu->pc++, BUS_FETCH);
}

// While it works, the chip reads the next byte of the program, and stays there.
ALWAYS_INLINE uint8_t look_ahead(mc6809 *cpu, bus *bus) {
    return read_for(cpu, bus, cpu->pc, BUS_IDLE);
}

static inline uint16_t fetch_word(mc6809 *cpu, bus *bus) {
    uint8_t high = fetch_byte(cpu, bus);
    return (uint16_t)(high << 8 | fetch_byte(cpu, bus));
}

static inline uint16_t read_word(mc6809 *cpu, bus *bus, uint16_t address) {
    uint8_t high = read_byte(cpu, bus, address);
    return (uint16_t)(high << 8 | read_byte(cpu, bus, (uint16_t)(address + 1)));
}

static inline void push_byte(mc6809 *cpu, bus *bus, uint32_t stack, uint8_t value) {
    write_byte(cpu, bus, --cpu->index[stack], value);
}

static inline void push_word(mc6809 *cpu, bus *bus, uint32_t stack, uint16_t value) {
    push_byte(cpu, bus, stack, (uint8_t)value);
    push_byte(cpu, bus, stack, (uint8_t)(value >> 8));
}

static inline uint8_t pull_byte(mc6809 *cpu, bus *bus, uint32_t stack) {
    return read_byte(cpu, bus, cpu->index[stack]++);
}

static inline uint16_t pull_word(mc6809 *cpu, bus *bus, uint32_t stack) {
    uint8_t high = pull_byte(cpu, bus, stack);
    return (uint16_t)(high << 8 | pull_byte(cpu, bus, stack));
}
