// The 6809's usual instructions, where they touch only plain memory. Nothing can observe such accesses, so only their
// effects and their cycles are kept. The registers stay in locals and nothing is called. Any other instruction is left,
// with nothing changed, to mc6809_step.c.
#include "cpu/mc6809_addresses.h"
#include "cpu/mc6809_alu.h"
#include "cpu/mc6809_opcodes.h"

#include <stddef.h>

enum {
    SHORTEST_SPRINT = 4,
    LONGEST_SPRINT = 1 << 24,
    // An instruction from here on in a page, or a read ahead of it, may reach into the next.
    PAGE_EDGE = 0xF9,
    MASKS = MC6809_IRQ_MASK | MC6809_FIRQ_MASK,
};

typedef struct {
    mc6809 r; // only its bytes
    uint16_t *index;
    bus *bus;
    uint32_t pc;
    uint32_t acts;
    int32_t left;  // cycles, until the sprint must end
    bool has_fall; // of IRQ or FIRQ, so that clearing a mask may matter

    // Of the present instruction.
    const uint8_t *code; // its first byte
    uint32_t length;     // so far, from there
    int32_t cycles;
    uint32_t address;
} sprint;

ALWAYS_INLINE uint32_t word_at(const uint8_t *bytes) {
    return (uint32_t)bytes[0] << 8 | bytes[1];
}

ALWAYS_INLINE uint8_t next_byte(sprint *s) {
    s->cycles++;
    return s->code[s->length++];
}

ALWAYS_INLINE uint32_t next_word(sprint *s) {
    uint32_t high = next_byte(s);
    return high << 8 | next_byte(s);
}

// The bytes from `first` to `last`, or NULL unless they are plain memory all in a row.
ALWAYS_INLINE uint8_t *plain(sprint *s, const int32_t *pages, uint32_t first, uint32_t last) {
    if (last >= BUS_ADDRESSES || first > last) {
        return NULL;
    }
    int32_t offset = pages[first >> 8];
    return offset < 0 || pages[last >> 8] != offset ? NULL : &s->bus->memory[(uint32_t)offset + first];
}

ALWAYS_INLINE void put(sprint *s, uint8_t *place, uint32_t value) {
    s->acts += *place != (uint8_t)value;
    *place = (uint8_t)value;
}

ALWAYS_INLINE void put_word(sprint *s, uint8_t *place, uint32_t value) {
    put(s, place, value >> 8);
    put(s, place + 1, value);
}

// It steps `base`, which the caller puts back if the instruction is not run.
ALWAYS_INLINE bool find_indexed(sprint *s, uint16_t *base) {
    uint8_t postbyte = next_byte(s);
    int32_t step = 1 + (postbyte & 1);
    int address = *base;
    if (!(postbyte & POSTBYTE_HAS_FORM)) {
        s->cycles += 2;
        s->address = (uint16_t)(address + (postbyte & 0x0F) - (postbyte & 0x10));
        return true;
    }
    // clang-format off
    switch (postbyte & 0x0F) {
    case FORM_INCREMENT:
    case FORM_INCREMENT_TWICE: s->cycles += 2 + step; *base += step; break;
    case FORM_DECREMENT:
    case FORM_DECREMENT_TWICE: s->cycles += 2 + step; address = *base -= step; break;
    case FORM_NO_OFFSET:       s->cycles += 1; break;
    case FORM_B:               s->cycles += 2; address += signed_byte(s->r.b); break;
    case FORM_A:               s->cycles += 2; address += signed_byte(s->r.a); break;
    case FORM_BYTE:            s->cycles += 1; address += signed_byte(next_byte(s)); break;
    case FORM_WORD:            s->cycles += 3; address += (int)next_word(s); break;
    case FORM_D:               s->cycles += 5; address += accumulators(&s->r); break;
    case FORM_PC_BYTE:         s->cycles += 1; address = signed_byte(next_byte(s)); break;
    case FORM_PC_WORD:         s->cycles += 4; address = (int)next_word(s); break;
    case FORM_ADDRESS:         s->cycles += 1; address = (int)next_word(s); break;
    default: return false;
    }
    // clang-format on
    bool is_relative = (postbyte & 0x0E) == FORM_PC_BYTE;
    s->address = (uint16_t)(address + (is_relative ? (int)(s->pc + s->length) : 0));
    if (postbyte & POSTBYTE_INDIRECT) {
        const uint8_t *pointer = plain(s, s->bus->read, s->address, s->address + 1);
        if (!pointer) {
            return false;
        }
        s->address = word_at(pointer);
        s->cycles += 3;
    }
    return true;
}

// An indexed address has been found already.
ALWAYS_INLINE uint32_t find(sprint *s, address_mode mode) {
    if (mode == MODE_INDEXED) {
        return s->address;
    }
    s->cycles++;
    return mode == MODE_DIRECT ? (uint32_t)s->r.dp << 8 | next_byte(s) : next_word(s);
}

ALWAYS_INLINE const uint8_t *operand(sprint *s, address_mode mode, uint32_t size) {
    s->cycles += (int32_t)size;
    if (mode == MODE_IMMEDIATE) {
        s->length += size;
        return &s->code[s->length - size];
    }
    uint32_t address = find(s, mode);
    return plain(s, s->bus->read, address, address + size - 1);
}

ALWAYS_INLINE bool store(sprint *s, address_mode mode, uint32_t size, uint32_t value) {
    if (mode == MODE_IMMEDIATE) {
        return false;
    }
    uint32_t address = find(s, mode);
    uint8_t *place = plain(s, s->bus->write, address, address + size - 1);
    if (!place) {
        return false;
    }
    size == 1 ? put(s, place, value) : put_word(s, place, value);
    note_value(&s->r, value, size == 1 ? BYTE_SIGN : WORD_SIGN);
    s->cycles += (int32_t)size;
    return true;
}

ALWAYS_INLINE bool jump(sprint *s, address_mode mode, uint32_t address, bool calls, int32_t cycles) {
    uint32_t to = address & 0xFFFF;
    if ((s->pc <= s->bus->guard_limit || mode == MODE_INDEXED) && s->bus->guard[to]) {
        return false;
    }
    if (calls) {
        uint8_t *top = plain(s, s->bus->write, s->index[INDEX_S] - 2U, s->index[INDEX_S] - 1U);
        if (!top) {
            return false;
        }
        put_word(s, top, s->pc + s->length);
        s->index[INDEX_S] -= 2;
    }
    s->cycles += cycles;
    s->pc = to - s->length;
    return true;
}

ALWAYS_INLINE bool branch_far(sprint *s, bool is_taken, bool calls) {
    uint32_t offset = next_word(s);
    s->cycles++;
    return !is_taken || jump(s, MODE_IMMEDIATE, s->pc + s->length + offset, calls, calls ? 5 : 1);
}

ALWAYS_INLINE bool change_memory(sprint *s, address_mode mode, unary_operation operation) {
    uint32_t address = find(s, mode);
    if (operation == UNARY_JMP) {
        return jump(s, mode, address, false, 0);
    }
    const uint8_t *from = plain(s, s->bus->read, address, address);
    uint8_t *to = plain(s, s->bus->write, address, address);
    if (!from || (!to && operation != UNARY_TST)) {
        return false;
    }
    uint8_t result = change(&s->r, operation, *from);
    if (operation != UNARY_TST) {
        put(s, to, result);
    }
    s->cycles += 3;
    return true;
}

ALWAYS_INLINE uint32_t word_register(const sprint *s, mc6809_register which) {
    return which == MC6809_D ? accumulators(&s->r) : s->index[which - MC6809_X];
}

ALWAYS_INLINE void set_word_register(sprint *s, mc6809_register which, uint32_t value) {
    if (which == MC6809_D) {
        set_accumulators(&s->r, (uint16_t)value);
    } else {
        s->index[which - MC6809_X] = (uint16_t)value;
    }
}

ALWAYS_INLINE bool load_word(sprint *s, address_mode mode, mc6809_register which) {
    const uint8_t *bytes = operand(s, mode, 2);
    if (bytes) {
        set_word_register(s, which, note_value(&s->r, word_at(bytes), WORD_SIGN));
    }
    return bytes;
}

ALWAYS_INLINE bool sum_words(sprint *s, address_mode mode, mc6809_register which, bool adds, bool keeps) {
    const uint8_t *bytes = operand(s, mode, 2);
    if (!bytes) {
        return false;
    }
    uint32_t left = word_register(s, which);
    uint32_t right = word_at(bytes);
    uint16_t result = note_sum(&s->r, left, right, adds ? left + right : left - right, WORD_SIGN);
    if (keeps) {
        set_accumulators(&s->r, result);
    }
    s->cycles++;
    return true;
}

ALWAYS_INLINE bool operate(sprint *s, uint8_t prefix, uint8_t opcode) {
    address_mode mode = opcode >> 4 & 3;
    bool is_second = opcode & SECOND_HALF;
    mc6809_register index = (is_second ? MC6809_U : MC6809_X) + (prefix == PAGE_2);
    uint8_t accumulator = is_second ? s->r.b : s->r.a;
    switch (opcode & 0x0F) {
    case BINARY_WORD_SUM: return sum_words(s, mode, prefix == PAGE_3 ? MC6809_U : MC6809_D, is_second, !prefix);
    case BINARY_ST: return store(s, mode, 1, accumulator);
    case BINARY_CMPX_OR_LDD:
        return is_second ? load_word(s, mode, MC6809_D)
                         : sum_words(s, mode, prefix == PAGE_3 ? MC6809_S : index, false, false);
    case BINARY_JSR_OR_STD:
        if (is_second) {
            return store(s, mode, 2, accumulators(&s->r));
        }
        if (mode == MODE_IMMEDIATE) {
            int offset = signed_byte(next_byte(s));
            return jump(s, mode, s->pc + s->length + (uint32_t)offset, true, 5);
        }
        return jump(s, mode, find(s, mode), true, 4);
    case BINARY_LD_INDEX: return load_word(s, mode, index);
    case BINARY_ST_INDEX: return store(s, mode, 2, word_register(s, index));
    default: {
        const uint8_t *byte = prefix ? NULL : operand(s, mode, 1);
        if (byte) {
            accumulator = combine(&s->r, opcode & 0x0F, accumulator, *byte);
            s->r.a = is_second ? s->r.a : accumulator;
            s->r.b = is_second ? accumulator : s->r.b;
        }
        return byte;
    }
    }
}

ALWAYS_INLINE bool may_set_flags(const sprint *s, uint8_t cc) {
    return !s->has_fall || !(s->r.cc & ~cc & MASKS);
}

ALWAYS_INLINE uint32_t stacked_size(uint8_t registers) {
    static const uint8_t bits[] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
    return bits[registers & 0x0F] + 2U * bits[registers >> 4];
}

// Both it and a pull also read the byte above those that they move.
ALWAYS_INLINE bool push(sprint *s, uint32_t stack, uint8_t registers) {
    uint32_t size = stacked_size(registers);
    uint32_t top = s->index[stack];
    uint8_t *at = plain(s, s->bus->write, top - size, top);
    if (!at || s->bus->read[top >> 8] < 0) {
        return false;
    }
    const uint32_t bytes[] = {s->r.cc, s->r.a, s->r.b, s->r.dp};
    for (uint32_t i = 0; i < 4; i++) {
        if (registers & STACKS_CC << i) {
            put(s, at++, bytes[i]);
        }
    }
    const uint32_t words[] = {s->index[INDEX_X], s->index[INDEX_Y], s->index[stack ^ 1], s->pc + s->length};
    for (uint32_t i = 0; i < 4; i++) {
        if (registers & STACKS_X << i) {
            put_word(s, at, words[i]);
            at += 2;
        }
    }
    s->index[stack] = (uint16_t)(top - size);
    s->cycles += 3 + (int32_t)size;
    return true;
}

ALWAYS_INLINE bool pull(sprint *s, uint32_t stack, uint8_t registers, int32_t cycles) {
    uint32_t size = stacked_size(registers);
    const uint8_t *at = plain(s, s->bus->read, s->index[stack], s->index[stack] + size);
    if (!at || (registers & STACKS_CC && !may_set_flags(s, *at))) {
        return false;
    }
    s->r.cc = registers & STACKS_CC ? *at++ : s->r.cc;
    s->r.a = registers & STACKS_A ? *at++ : s->r.a;
    s->r.b = registers & STACKS_B ? *at++ : s->r.b;
    s->r.dp = registers & STACKS_DP ? *at++ : s->r.dp;
    const uint32_t words[] = {INDEX_X, INDEX_Y, stack ^ 1};
    for (uint32_t i = 0; i < 3; i++) {
        if (registers & STACKS_X << i) {
            s->index[words[i]] = (uint16_t)word_at(at);
            at += 2;
        }
    }
    s->pc = registers & STACKS_PC ? word_at(at) - s->length : s->pc;
    s->index[stack] += size;
    s->cycles += cycles + (int32_t)size;
    return true;
}

// Between two words, other than PC, or between the accumulators.
ALWAYS_INLINE bool move(sprint *s, bool exchanges) {
    uint8_t postbyte = next_byte(s);
    mc6809_register from = postbyte >> 4;
    mc6809_register to = postbyte & 0x0F;
    s->cycles += exchanges ? 6 : 4;
    if (from < MC6809_PC && to < MC6809_PC) {
        uint32_t displaced = word_register(s, to);
        set_word_register(s, to, word_register(s, from));
        if (exchanges) {
            set_word_register(s, from, displaced);
        }
        return true;
    }
    if ((from | 1) != MC6809_B || (from ^ to) != 1) {
        return false;
    }
    uint8_t a = s->r.a;
    s->r.a = exchanges || to == MC6809_A ? s->r.b : a;
    s->r.b = exchanges || to == MC6809_B ? a : s->r.b;
    return true;
}

ALWAYS_INLINE bool load_address(sprint *s, uint32_t which) {
    s->index[which] = (uint16_t)s->address;
    if (which == INDEX_X || which == INDEX_Y) {
        set_flag(&s->r, MC6809_ZERO, s->address == 0);
    }
    s->cycles++;
    return true;
}

ALWAYS_INLINE bool do_single(sprint *s, uint8_t opcode) {
    mc6809 *r = &s->r;
    switch (opcode) {
    case LBRA: return branch_far(s, true, false);
    case LBSR: return branch_far(s, true, true);
    case EXG:
    case TFR: return move(s, opcode == EXG);
    case LEAX: return load_address(s, INDEX_X);
    case LEAY: return load_address(s, INDEX_Y);
    case LEAS: return load_address(s, INDEX_S);
    case LEAU: return load_address(s, INDEX_U);
    case PSHS: return push(s, INDEX_S, next_byte(s));
    case PSHU: return push(s, INDEX_U, next_byte(s));
    case PULS: return pull(s, INDEX_S, next_byte(s), 3);
    case PULU: return pull(s, INDEX_U, next_byte(s), 3);
    case RTS: return pull(s, INDEX_S, STACKS_PC, 2);
    case ORCC: r->cc |= next_byte(s); break;
    case ANDCC:
        if (!may_set_flags(s, s->code[1])) {
            return false;
        }
        r->cc &= next_byte(s);
        break;
    case NOP: break;
    case DAA: adjust_decimal(r); break;
    case SEX: set_accumulators(r, note_sign_and_zero(r, (uint32_t)signed_byte(r->b), WORD_SIGN)); break;
    case ABX:
        s->index[INDEX_X] += r->b;
        s->cycles++;
        break;
    case MUL:
        multiply(r);
        s->cycles += 9;
        break;
    default: return false;
    }
    s->cycles++;
    return true;
}

ALWAYS_INLINE bool execute(sprint *s, uint8_t opcode) {
    unary_operation operation = opcode & 0x0F;
    switch (opcode >> 4) {
    case 0: return change_memory(s, MODE_DIRECT, operation);
    case 1:
    case 3: return do_single(s, opcode);
    case 2: {
        int offset = signed_byte(next_byte(s));
        if (condition_holds(&s->r, opcode)) {
            s->pc += (uint32_t)offset;
        }
        break;
    }
    case 4: s->r.a = change(&s->r, operation, s->r.a); break;
    case 5: s->r.b = change(&s->r, operation, s->r.b); break;
    case 6: return change_memory(s, MODE_INDEXED, operation);
    case 7: return change_memory(s, MODE_EXTENDED, operation);
    default: return operate(s, 0, opcode);
    }
    s->cycles++;
    return true;
}

ALWAYS_INLINE bool execute_prefixed(sprint *s, uint8_t prefix, uint8_t opcode) {
    if (opcode >> 4 == 2 && prefix == PAGE_2) {
        return branch_far(s, condition_holds(&s->r, opcode), false);
    }
    return opcode >= 0x80 && operate(s, prefix, opcode);
}

ALWAYS_INLINE bool is_indexed(uint8_t opcode) {
    const uint64_t in_fours = 0x0F000F000F001000; // $30-$33, and the rows 6, A and E
    return in_fours >> (opcode >> 2) & 1;
}

// Each opcode gets a copy of `execute`, of which the compiler keeps only its own part.
// clang-format off
#define OPCODE(code) case code: return is_indexed(code) == has_index && execute(s, code);
#define FOUR(first) OPCODE(first) OPCODE((first) + 1) OPCODE((first) + 2) OPCODE((first) + 3)
#define ROW(first) FOUR(first) FOUR((first) + 4) FOUR((first) + 8) FOUR((first) + 12)
#define FOUR_ROWS(first) ROW(first) ROW((first) + 0x10) ROW((first) + 0x20) ROW((first) + 0x30)

ALWAYS_INLINE bool dispatch(sprint *s, uint8_t opcode, bool has_index) {
    switch (opcode) {
        FOUR_ROWS(0x00) FOUR_ROWS(0x40) FOUR_ROWS(0x80) FOUR_ROWS(0xC0)
    }
    return false;
}
// clang-format on

// The three ways are kept apart, so that the host's own processor can foresee each instruction's length.
ALWAYS_INLINE bool run_instruction(sprint *s) {
    s->length = s->cycles = 0;
    uint8_t first = next_byte(s);
    if (!is_indexed(first) && !is_prefix(first)) {
        return dispatch(s, first, false);
    }
    uint8_t opcode = is_prefix(first) ? next_byte(s) : first;
    uint16_t *base = &s->index[s->code[s->length] >> 5 & 3];
    uint16_t before = *base;
    bool is_run = (!is_indexed(opcode) || find_indexed(s, base)) &&
                  (is_prefix(first) ? execute_prefixed(s, first, opcode) : dispatch(s, opcode, true));
    if (!is_run) {
        *base = before;
    }
    return is_run;
}

// Until the first interrupt that is not masked could be noticed.
static int32_t cycles_to_run(const mc6809 *cpu, const bus *bus) {
    bool is_ready = cpu->state == MC6809_RUNNING && !cpu->is_halted && !cpu->prefix && cpu->is_nmi_armed;
    uint64_t ends[] = {cpu->deadline, cpu->nmi_cycle, cpu->cc & MC6809_IRQ_MASK ? MC6809_NEVER : cpu->irq_cycle,
                       cpu->cc & MC6809_FIRQ_MASK ? MC6809_NEVER : cpu->firq_cycle};
    uint64_t end = cpu->cycle + LONGEST_SPRINT;
    for (uint32_t i = 0; i < sizeof ends / sizeof *ends; i++) {
        end = ends[i] < end ? ends[i] : end;
    }
    return is_ready && bus->cycle_handlers == bus->handlers && end > cpu->cycle ? (int32_t)(end - cpu->cycle) : 0;
}

void mc6809_sprint(mc6809 *cpu, bus *bus) {
    int32_t allowed = cycles_to_run(cpu, bus);
    if (allowed < SHORTEST_SPRINT) {
        return;
    }
    sprint s = {.r = {.a = cpu->a, .b = cpu->b, .dp = cpu->dp, .cc = cpu->cc},
                .index = cpu->index,
                .bus = bus,
                .pc = cpu->pc,
                .acts = cpu->acts,
                .left = allowed,
                .has_fall = (cpu->irq_cycle & cpu->firq_cycle) != MC6809_NEVER};
    // Of the addresses at which an instruction may begin without another look at the map.
    uint32_t first = 0;
    uint32_t count = 0;
    const uint8_t *memory = NULL;
    while (s.left > 0) {
        if (UNLIKELY(s.pc - first >= count)) {
            int32_t offset = bus->read[s.pc >> 8];
            first = s.pc & 0xFF00;
            count = bus->fetch[s.pc >> 8] < 0 ? PAGE_EDGE : BUS_PAGE_SIZE;
            if (offset < 0 || s.pc - first >= count) {
                break;
            }
            memory = &bus->memory[offset];
        }
        s.code = &memory[s.pc];
        if (!run_instruction(&s)) {
            break;
        }
        s.pc = (s.pc + s.length) & 0xFFFF;
        s.left -= s.cycles;
    }
    cpu->a = s.r.a;
    cpu->b = s.r.b;
    cpu->dp = s.r.dp;
    cpu->cc = s.r.cc;
    cpu->pc = (uint16_t)s.pc;
    cpu->acts = s.acts;
    cpu->cycle += (uint64_t)(allowed - s.left);
}
