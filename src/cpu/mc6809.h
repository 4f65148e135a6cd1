// The Motorola 6809, with its undocumented opcodes.
//
// It runs whole instructions, and `cycle` counts E cycles. While a device is being called, `cycle` is that of the
// access. A board tells it when its interrupt lines fall, and ends each run in time to keep that true:
//
//     cpu.irq_cycle = timer.next_tick;
//     mc6809_run(&cpu, &bus, next_event);
//
// In a dead cycle the chip reads $FFFF and ignores the byte. Those reads are not made, so no device may be there.
//
// The bus's guard hears of each jump or call to a marked address: from below its limit, or from anywhere if it is
// indexed.
#pragma once

#include "core/bus.h"
#include "core/snapshot.h"

#define MC6809_NEVER UINT64_MAX

enum {
    MC6809_CARRY = 0x01,
    MC6809_OVERFLOW = 0x02,
    MC6809_ZERO = 0x04,
    MC6809_NEGATIVE = 0x08,
    MC6809_IRQ_MASK = 0x10,
    MC6809_HALF = 0x20,
    MC6809_FIRQ_MASK = 0x40,
    MC6809_ENTIRE = 0x80, // on the stack: every register lies above it, and not only PC
};

// As TFR and EXG number them.
typedef enum {
    MC6809_D,
    MC6809_X,
    MC6809_Y,
    MC6809_U,
    MC6809_S,
    MC6809_PC,
    MC6809_A = 8,
    MC6809_B,
    MC6809_CC,
    MC6809_DP,
} mc6809_register;

typedef enum {
    MC6809_NO_VECTOR = 0,
    MC6809_SWI3 = 0xFFF2,
    MC6809_SWI2 = 0xFFF4,
    MC6809_FIRQ = 0xFFF6,
    MC6809_IRQ = 0xFFF8,
    MC6809_SWI = 0xFFFA,
    MC6809_NMI = 0xFFFC,
    MC6809_RESET = 0xFFFE,
} mc6809_vector;

typedef enum {
    MC6809_RUNNING,
    MC6809_RESETTING, // it has yet to fetch the vector
    MC6809_SYNCING,
    MC6809_WAITING, // in CWAI, with its registers stacked
    MC6809_JAMMED,
} mc6809_state;

typedef struct {
    uint64_t cycle;
    uint64_t deadline;   // of the present run, which a device may bring forward
    uint64_t irq_cycle;  // from when IRQ is low
    uint64_t firq_cycle; // from when FIRQ is low
    uint64_t nmi_cycle;  // of an edge that has not been served
    uint16_t pc;
    uint16_t index[4]; // X, Y, U and S, as an indexed operand numbers them
    uint8_t a;
    uint8_t b;
    uint8_t dp;
    uint8_t cc;
    uint8_t state;
    uint8_t prefix;    // the first of a run of prefixes, which no interrupt may break
    bool is_nmi_armed; // since reset, S has been loaded
    bool is_halted;    // the HALT line, which the board sets. An edge of NMI is kept meanwhile

    // No part of the state.
    uint64_t start_cycle; // of the present step
    uint16_t start_pc;
    // Counts interrupts and writes that change memory. A device adds to it if the same access could do otherwise later.
    uint32_t acts;
} mc6809;

// A point of a run, by which to know a loop that does nothing.
typedef struct {
    uint64_t cycle;
    uint32_t acts;
    uint16_t registers[MC6809_PC + 2]; // the last has CC and DP
} mc6809_mark;

// For a machine's description. `state` is an mc6809_state, with 8 added in a halt, and `due` is the vector that is
// next.
#define MC6809_REGISTER_NAMES "[\"d\",\"x\",\"y\",\"u\",\"s\",\"pc\",\"a\",\"b\",\"cc\",\"dp\",\"state\",\"due\"]"

// Keeps the clock.
void mc6809_power_on(mc6809 *cpu);
void mc6809_reset(mc6809 *cpu);
// At least until `deadline`, so one cycle ahead is a single step. A processor that waits only lets the time pass.
void mc6809_run(mc6809 *cpu, bus *bus, uint64_t deadline);
// One instruction or interrupt, or one stretch of waiting, which ends by `deadline`.
void mc6809_step(mc6809 *cpu, bus *bus, uint64_t deadline);
// Runs a few steps. If they are a loop that does nothing, it passes over all but the last of its turns before
// `deadline`, until which no line may fall. The state is the one that running them would give.
void mc6809_pass_idle(mc6809 *cpu, bus *bus, uint64_t deadline);
mc6809_mark mc6809_mark_now(const mc6809 *cpu);
// Whether it is as it was at the mark, and has done nothing since.
bool mc6809_has_come_round(const mc6809 *cpu, const mc6809_mark *mark);
// The interrupt that the next step takes in place of an instruction.
mc6809_vector mc6809_due(const mc6809 *cpu);

// A number that names no register reads as $FFFF, and takes nothing.
uint16_t mc6809_get(const mc6809 *cpu, mc6809_register which);
void mc6809_set(mc6809 *cpu, mc6809_register which, uint16_t value);
// By their places in MC6809_REGISTER_NAMES. Setting PC ends a wait or a jam.
uint16_t mc6809_get_listed(const mc6809 *cpu, uint32_t index);
void mc6809_set_listed(mc6809 *cpu, uint32_t index, uint16_t value);
// `tag` tells the processors of one board apart. Returns the snapshot's cycle.
uint64_t mc6809_snapshot(mc6809 *cpu, snapshot *s, const char *tag);
