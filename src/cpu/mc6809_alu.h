// The 6809's arithmetic and its flags, for the processor's own files alone.
#pragma once

#include "core/compiler.h"
#include "cpu/mc6809_cycles.h"

enum {
    BYTE_SIGN = 0x80,
    WORD_SIGN = 0x8000,
};

// The low half of an opcode that changes a byte in place. Those that Motorola does not list follow their neighbours.
typedef enum {
    UNARY_NEG,
    UNARY_NEG_TOO,
    UNARY_NEG_OR_COM,
    UNARY_COM,
    UNARY_LSR,
    UNARY_LSR_TOO,
    UNARY_ROR,
    UNARY_ASR,
    UNARY_ASL,
    UNARY_ROL,
    UNARY_DEC,
    UNARY_DEC_WITH_CARRY,
    UNARY_INC,
    UNARY_TST,
    UNARY_JMP, // for an accumulator, a CLR that spares the carry
    UNARY_CLR,
} unary_operation;

// The low half of an opcode from $80 up.
typedef enum {
    BINARY_SUB,
    BINARY_CMP,
    BINARY_SBC,
    BINARY_WORD_SUM,
    BINARY_AND,
    BINARY_BIT,
    BINARY_LD,
    BINARY_ST,
    BINARY_EOR,
    BINARY_ADC,
    BINARY_OR,
    BINARY_ADD,
    BINARY_CMPX_OR_LDD,
    BINARY_JSR_OR_STD,
    BINARY_LD_INDEX,
    BINARY_ST_INDEX,
} binary_operation;

ALWAYS_INLINE void set_flag(mc6809 *cpu, uint8_t flag, bool is_set) {
    cpu->cc = (uint8_t)((cpu->cc & ~flag) | (is_set ? flag : 0));
}

ALWAYS_INLINE uint32_t carry(const mc6809 *cpu) {
    return cpu->cc & MC6809_CARRY;
}

// `sign` is the top bit, and so gives the width. Returns the value, cut to that width.
ALWAYS_INLINE uint16_t note_sign_and_zero(mc6809 *cpu, uint32_t value, uint32_t sign) {
    uint16_t result = (uint16_t)(value & (2 * sign - 1));
    set_flag(cpu, MC6809_NEGATIVE, result & sign);
    set_flag(cpu, MC6809_ZERO, result == 0);
    return result;
}

// As for a load, a store or a logical operation.
ALWAYS_INLINE uint16_t note_value(mc6809 *cpu, uint32_t value, uint32_t sign) {
    set_flag(cpu, MC6809_OVERFLOW, false);
    return note_sign_and_zero(cpu, value, sign);
}

// `result` is the whole sum or difference. The carries into each bit are what the three do not share.
ALWAYS_INLINE uint16_t note_sum(mc6809 *cpu, uint32_t left, uint32_t right, uint32_t result, uint32_t sign) {
    uint32_t carries = left ^ right ^ result;
    set_flag(cpu, MC6809_CARRY, carries & 2 * sign);
    set_flag(cpu, MC6809_OVERFLOW, (carries ^ carries >> 1) & sign);
    return note_sign_and_zero(cpu, result, sign);
}

ALWAYS_INLINE uint8_t add_bytes(mc6809 *cpu, uint32_t left, uint32_t right, uint32_t carried) {
    uint32_t result = left + right + carried;
    set_flag(cpu, MC6809_HALF, (left ^ right ^ result) & 0x10);
    return (uint8_t)note_sum(cpu, left, right, result, BYTE_SIGN);
}

ALWAYS_INLINE uint8_t subtract_bytes(mc6809 *cpu, uint32_t left, uint32_t right, uint32_t borrowed) {
    return (uint8_t)note_sum(cpu, left, right, left - right - borrowed, BYTE_SIGN);
}

ALWAYS_INLINE uint8_t shift_right(mc6809 *cpu, uint8_t value, bool top_bit) {
    set_flag(cpu, MC6809_CARRY, value & 1);
    return (uint8_t)note_sign_and_zero(cpu, value >> 1 | (top_bit ? BYTE_SIGN : 0), BYTE_SIGN);
}

ALWAYS_INLINE uint8_t count_by(mc6809 *cpu, uint8_t value, int step) {
    set_flag(cpu, MC6809_OVERFLOW, value == (step > 0 ? BYTE_SIGN - 1 : BYTE_SIGN));
    return (uint8_t)note_sign_and_zero(cpu, (uint32_t)(value + step), BYTE_SIGN);
}

ALWAYS_INLINE uint8_t complement(mc6809 *cpu, uint8_t value) {
    set_flag(cpu, MC6809_CARRY, true);
    return (uint8_t)note_value(cpu, value ^ 0xFFU, BYTE_SIGN);
}

ALWAYS_INLINE uint8_t change(mc6809 *cpu, unary_operation operation, uint8_t value) {
    switch (operation) {
    case UNARY_NEG:
    case UNARY_NEG_TOO: return subtract_bytes(cpu, 0, value, 0);
    case UNARY_NEG_OR_COM: return carry(cpu) ? complement(cpu, value) : subtract_bytes(cpu, 0, value, 0);
    case UNARY_COM: return complement(cpu, value);
    case UNARY_LSR:
    case UNARY_LSR_TOO: return shift_right(cpu, value, false);
    case UNARY_ROR: return shift_right(cpu, value, carry(cpu));
    case UNARY_ASR: return shift_right(cpu, value, value & BYTE_SIGN);
    case UNARY_ASL: return (uint8_t)note_sum(cpu, value, value, 2U * value, BYTE_SIGN);
    case UNARY_ROL: return (uint8_t)note_sum(cpu, value, value, 2U * value + carry(cpu), BYTE_SIGN);
    case UNARY_DEC: return count_by(cpu, value, -1);
    case UNARY_DEC_WITH_CARRY: set_flag(cpu, MC6809_CARRY, value != 0); return count_by(cpu, value, -1);
    case UNARY_INC: return count_by(cpu, value, 1);
    case UNARY_TST: return (uint8_t)note_value(cpu, value, BYTE_SIGN);
    case UNARY_JMP: return (uint8_t)note_value(cpu, 0, BYTE_SIGN);
    default: set_flag(cpu, MC6809_CARRY, false); return (uint8_t)note_value(cpu, 0, BYTE_SIGN);
    }
}

// Returns what the accumulator holds afterwards.
ALWAYS_INLINE uint8_t combine(mc6809 *cpu, binary_operation operation, uint8_t left, uint8_t right) {
    switch (operation) {
    case BINARY_SUB: return subtract_bytes(cpu, left, right, 0);
    case BINARY_CMP: subtract_bytes(cpu, left, right, 0); return left;
    case BINARY_SBC: return subtract_bytes(cpu, left, right, carry(cpu));
    case BINARY_AND: return (uint8_t)note_value(cpu, left & right, BYTE_SIGN);
    case BINARY_BIT: note_value(cpu, left & right, BYTE_SIGN); return left;
    case BINARY_EOR: return (uint8_t)note_value(cpu, left ^ right, BYTE_SIGN);
    case BINARY_ADC: return add_bytes(cpu, left, right, carry(cpu));
    case BINARY_OR: return (uint8_t)note_value(cpu, left | right, BYTE_SIGN);
    case BINARY_ADD: return add_bytes(cpu, left, right, 0);
    default: return (uint8_t)note_value(cpu, right, BYTE_SIGN);
    }
}

ALWAYS_INLINE void adjust_decimal(mc6809 *cpu) {
    uint32_t low = cpu->cc & MC6809_HALF || (cpu->a & 0x0F) > 9 ? 0x06 : 0;
    bool carries = carry(cpu) || cpu->a > 0x99;
    set_flag(cpu, MC6809_CARRY, carries);
    cpu->a = (uint8_t)note_value(cpu, cpu->a + low + (carries ? 0x60 : 0), BYTE_SIGN);
}

ALWAYS_INLINE void multiply(mc6809 *cpu) {
    set_accumulators(cpu, (uint16_t)(cpu->a * cpu->b));
    set_flag(cpu, MC6809_ZERO, accumulators(cpu) == 0);
    set_flag(cpu, MC6809_CARRY, cpu->b & BYTE_SIGN);
}

// Branches come in pairs, of which the odd one has the opposite sense.
ALWAYS_INLINE bool condition_holds(const mc6809 *cpu, uint8_t opcode) {
    enum {
        SIGNS_DIFFER = 0x10
    };
    static const uint8_t must_be_clear[] = {0,
                                            MC6809_CARRY | MC6809_ZERO,
                                            MC6809_CARRY,
                                            MC6809_ZERO,
                                            MC6809_OVERFLOW,
                                            MC6809_NEGATIVE,
                                            SIGNS_DIFFER,
                                            SIGNS_DIFFER | MC6809_ZERO};
    bool signs_differ = !(cpu->cc & MC6809_NEGATIVE) != !(cpu->cc & MC6809_OVERFLOW);
    uint32_t facts = (cpu->cc & 0x0FU) | (signs_differ ? SIGNS_DIFFER : 0);
    bool is_any_set = facts & must_be_clear[opcode >> 1 & 7];
    return is_any_set == (opcode & 1);
}
