// The 6809's instructions. An opcode's high half is its row, which gives the addressing mode, and its low half the
// operation. After a prefix that means nothing for it, an opcode does what it does alone.
#include "cpu/mc6809_addresses.h"
#include "cpu/mc6809_alu.h"
#include "cpu/mc6809_opcodes.h"

static void jump(mc6809 *cpu, bus *bus, address_mode mode, uint16_t address) {
    cpu->pc = address;
    if (UNLIKELY(bus->guard[address]) && (cpu->start_pc < bus->guard_limit || mode == MODE_INDEXED)) {
        bus->handlers->guard(bus, BUS_GUARD_JUMP, cpu->start_pc, address);
    }
}

static void change_memory(mc6809 *cpu, bus *bus, address_mode mode, unary_operation operation) {
    uint16_t address = address_by_mode(cpu, bus, mode);
    if (operation == UNARY_JMP) {
        jump(cpu, bus, mode, address);
        return;
    }
    // Even CLR reads first, which some devices act on.
    uint8_t result = change(cpu, operation, read_byte(cpu, bus, address));
    if (operation == UNARY_TST) {
        dead_cycles(cpu, 2);
    } else {
        look_ahead(cpu, bus);
        write_byte(cpu, bus, address, result);
    }
}

static void change_accumulator(mc6809 *cpu, bus *bus, uint8_t *accumulator, unary_operation operation) {
    *accumulator = change(cpu, operation, *accumulator);
    if (operation == UNARY_TST) {
        dead_cycles(cpu, 1);
    } else {
        look_ahead(cpu, bus);
    }
}

static void call(mc6809 *cpu, bus *bus, address_mode mode, uint32_t dead, int address) {
    dead_cycles(cpu, dead);
    push_word(cpu, bus, INDEX_S, cpu->pc);
    jump(cpu, bus, mode, (uint16_t)address);
}

static void call_by_mode(mc6809 *cpu, bus *bus, address_mode mode) {
    if (mode == MODE_IMMEDIATE) {
        int offset = signed_byte(fetch_byte(cpu, bus));
        call(cpu, bus, mode, 3, cpu->pc + offset);
    } else {
        uint16_t address = address_by_mode(cpu, bus, mode);
        look_ahead(cpu, bus);
        call(cpu, bus, mode, 1, address);
    }
}

static void branch_far(mc6809 *cpu, bus *bus, bool is_taken) {
    int offset = fetch_word_then_wait(cpu, bus, is_taken ? 2 : 1);
    if (is_taken) {
        jump(cpu, bus, MODE_IMMEDIATE, (uint16_t)(cpu->pc + offset));
    }
}

static void branch(mc6809 *cpu, bus *bus, bool is_taken) {
    int offset = signed_byte(fetch_byte(cpu, bus));
    dead_cycles(cpu, 1);
    cpu->pc += is_taken ? offset : 0;
}

// The register is read after the operand, which may have stepped it.
static uint16_t sum_words(mc6809 *cpu, bus *bus, address_mode mode, mc6809_register which, bool adds) {
    uint32_t right = word_operand(cpu, bus, mode);
    uint32_t left = mc6809_get(cpu, which);
    look_ahead(cpu, bus);
    return note_sum(cpu, left, right, adds ? left + right : left - right, WORD_SIGN);
}

// An immediate store only passes over its first byte.
static void store_byte(mc6809 *cpu, bus *bus, address_mode mode, uint8_t value) {
    note_value(cpu, value, BYTE_SIGN);
    if (mode == MODE_IMMEDIATE) {
        fetch_byte(cpu, bus);
    } else {
        write_byte(cpu, bus, address_by_mode(cpu, bus, mode), value);
    }
}

static void store_word(mc6809 *cpu, bus *bus, address_mode mode, mc6809_register which) {
    uint16_t address = mode == MODE_IMMEDIATE ? cpu->pc : address_by_mode(cpu, bus, mode);
    uint16_t value = note_value(cpu, mc6809_get(cpu, which), WORD_SIGN);
    if (mode == MODE_IMMEDIATE) {
        fetch_byte(cpu, bus);
        cpu->pc++;
    } else {
        write_byte(cpu, bus, address, (uint8_t)(value >> 8));
    }
    write_byte(cpu, bus, (uint16_t)(address + 1), (uint8_t)value);
}

static void load_word(mc6809 *cpu, bus *bus, address_mode mode, mc6809_register which) {
    mc6809_set(cpu, which, note_value(cpu, word_operand(cpu, bus, mode), WORD_SIGN));
}

static void operate(mc6809 *cpu, bus *bus, uint8_t prefix, uint8_t opcode) {
    address_mode mode = opcode >> 4 & 3;
    binary_operation operation = opcode & 0x0F;
    bool is_second = opcode & SECOND_HALF;
    uint8_t *accumulator = is_second ? &cpu->b : &cpu->a;
    mc6809_register index = (is_second ? MC6809_U : MC6809_X) + (prefix == PAGE_2);
    switch (operation) {
    case BINARY_WORD_SUM: {
        // With a prefix, SUBD and ADDD set only the flags.
        uint16_t result = sum_words(cpu, bus, mode, prefix == PAGE_3 ? MC6809_U : MC6809_D, is_second);
        set_accumulators(cpu, prefix ? accumulators(cpu) : result);
        break;
    }
    case BINARY_ST: store_byte(cpu, bus, mode, *accumulator); break;
    case BINARY_CMPX_OR_LDD:
        if (is_second) {
            load_word(cpu, bus, mode, MC6809_D);
        } else {
            sum_words(cpu, bus, mode, prefix == PAGE_3 ? MC6809_S : index, false);
        }
        break;
    case BINARY_JSR_OR_STD:
        if (!is_second) {
            call_by_mode(cpu, bus, mode);
        } else if (mode == MODE_IMMEDIATE) {
            cpu->state = MC6809_JAMMED;
        } else {
            store_word(cpu, bus, mode, MC6809_D);
        }
        break;
    case BINARY_LD_INDEX: load_word(cpu, bus, mode, index); break;
    case BINARY_ST_INDEX: store_word(cpu, bus, mode, index); break;
    default: {
        uint8_t operand = byte_operand(cpu, bus, mode);
        *accumulator = combine(cpu, operation, *accumulator, operand);
    }
    }
}

// A byte that goes to a word has $FF above it.
static uint16_t moved(const mc6809 *cpu, mc6809_register which) {
    return mc6809_get(cpu, which) | (which >= MC6809_A ? 0xFF00 : 0);
}

static void move(mc6809 *cpu, bus *bus, bool exchanges) {
    uint8_t postbyte = fetch_byte(cpu, bus);
    mc6809_register from = postbyte >> 4;
    mc6809_register to = postbyte & 0x0F;
    uint16_t displaced = moved(cpu, to);
    dead_cycles(cpu, exchanges ? 6 : 4);
    mc6809_set(cpu, to, moved(cpu, from));
    if (exchanges) {
        mc6809_set(cpu, from, displaced);
    }
}

static void load_address(mc6809 *cpu, bus *bus, uint32_t which) {
    uint16_t address = indexed_address(cpu, bus);
    dead_cycles(cpu, 1);
    load_index(cpu, which, address);
    if (which == INDEX_X || which == INDEX_Y) {
        set_flag(cpu, MC6809_ZERO, address == 0);
    }
}

static void use_stack(mc6809 *cpu, bus *bus, uint32_t stack, bool pushes) {
    uint8_t registers = fetch_byte(cpu, bus);
    dead_cycles(cpu, 2);
    if (pushes) {
        read_for(cpu, bus, cpu->index[stack], BUS_IDLE);
        mc6809_push(cpu, bus, stack, registers);
    } else {
        mc6809_pull(cpu, bus, stack, registers);
    }
}

static void stack_everything(mc6809 *cpu, bus *bus) {
    reckon(cpu, bus, 1);
    mc6809_push(cpu, bus, INDEX_S, STACKS_ALL);
    dead_cycles(cpu, 1);
}

static void mask_flags(mc6809 *cpu, bus *bus) {
    cpu->cc &= fetch_byte(cpu, bus);
}

static void do_single(mc6809 *cpu, bus *bus, uint8_t prefix, uint8_t opcode) {
    switch (opcode) {
    case SYNC:
        reckon(cpu, bus, 1);
        cpu->state = MC6809_SYNCING;
        break;
    case JAM:
    case JAM_TOO: cpu->state = MC6809_JAMMED; break;
    case LBRA: branch_far(cpu, bus, true); break;
    case LBSR: {
        uint16_t offset = fetch_word(cpu, bus);
        call(cpu, bus, MODE_IMMEDIATE, 4, cpu->pc + offset);
        break;
    }
    case SHIFT_FLAGS: cpu->cc = (uint8_t)((cpu->cc & look_ahead(cpu, bus)) << 1 | (cpu->cc & MC6809_ZERO) >> 1); break;
    case DAA:
        adjust_decimal(cpu);
        look_ahead(cpu, bus);
        break;
    case ORCC:
        cpu->cc |= fetch_byte(cpu, bus);
        look_ahead(cpu, bus);
        break;
    case SLOW_ANDCC:
    case ANDCC:
        dead_cycles(cpu, opcode == SLOW_ANDCC);
        mask_flags(cpu, bus);
        look_ahead(cpu, bus);
        break;
    case SEX:
        set_accumulators(cpu, note_sign_and_zero(cpu, (uint32_t)signed_byte(cpu->b), WORD_SIGN));
        look_ahead(cpu, bus);
        break;
    case EXG:
    case TFR: move(cpu, bus, opcode == EXG); break;
    case LEAX: load_address(cpu, bus, INDEX_X); break;
    case LEAY: load_address(cpu, bus, INDEX_Y); break;
    case LEAS: load_address(cpu, bus, INDEX_S); break;
    case LEAU: load_address(cpu, bus, INDEX_U); break;
    case PSHS:
    case PULS: use_stack(cpu, bus, INDEX_S, opcode == PSHS); break;
    case PSHU:
    case PULU: use_stack(cpu, bus, INDEX_U, opcode == PSHU); break;
    case RTS:
        look_ahead(cpu, bus);
        mc6809_pull(cpu, bus, INDEX_S, STACKS_PC);
        break;
    case ABX:
        cpu->index[INDEX_X] += cpu->b;
        reckon(cpu, bus, 1);
        break;
    case RTI:
        look_ahead(cpu, bus);
        cpu->cc = pull_byte(cpu, bus, INDEX_S);
        mc6809_pull(cpu, bus, INDEX_S, cpu->cc & MC6809_ENTIRE ? STACKS_ALL & ~STACKS_CC : STACKS_PC);
        break;
    case CWAI:
        mask_flags(cpu, bus);
        cpu->cc |= MC6809_ENTIRE;
        stack_everything(cpu, bus);
        cpu->state = MC6809_WAITING;
        break;
    case MUL:
        multiply(cpu);
        reckon(cpu, bus, 9);
        break;
    case QUIET_SWI:
        stack_everything(cpu, bus);
        mc6809_jump_through(cpu, bus, prefix == PAGE_2 ? MC6809_SWI2 : prefix ? MC6809_FIRQ : MC6809_RESET);
        break;
    case SWI:
        cpu->cc |= MC6809_ENTIRE;
        stack_everything(cpu, bus);
        mc6809_enter(cpu, bus, prefix == PAGE_2 ? MC6809_SWI2 : prefix ? MC6809_SWI3 : MC6809_SWI);
        break;
    default: look_ahead(cpu, bus);
    }
}

static void step(mc6809 *cpu, bus *bus) {
    uint8_t prefix = cpu->prefix;
    uint8_t opcode = fetch_byte(cpu, bus);
    if (!prefix && is_prefix(opcode)) {
        prefix = opcode;
        opcode = fetch_byte(cpu, bus);
    }
    // Memory may be full of prefixes, so each spare one is a step of its own.
    cpu->prefix = is_prefix(opcode) ? prefix : 0;
    if (cpu->prefix) {
        return;
    }
    unary_operation operation = opcode & 0x0F;
    switch (opcode >> 4) {
    case 0: change_memory(cpu, bus, MODE_DIRECT, operation); break;
    case 1:
    case 3: do_single(cpu, bus, prefix, opcode); break;
    case 2: (prefix == PAGE_2 ? branch_far : branch)(cpu, bus, condition_holds(cpu, opcode)); break;
    case 4: change_accumulator(cpu, bus, &cpu->a, operation); break;
    case 5: change_accumulator(cpu, bus, &cpu->b, operation); break;
    case 6: change_memory(cpu, bus, MODE_INDEXED, operation); break;
    case 7: change_memory(cpu, bus, MODE_EXTENDED, operation); break;
    default: operate(cpu, bus, prefix, opcode);
    }
}

void mc6809_step(mc6809 *cpu, bus *bus, uint64_t deadline) {
    cpu->deadline = deadline;
    cpu->start_cycle = cpu->cycle;
    cpu->start_pc = cpu->pc;
    bool is_disturbed = cpu->state != MC6809_RUNNING || cpu->is_halted || pending_interrupt(cpu);
    if (!UNLIKELY(is_disturbed) || !mc6809_attend(cpu, bus)) {
        step(cpu, bus);
    }
}

void mc6809_run(mc6809 *cpu, bus *bus, uint64_t deadline) {
    cpu->deadline = deadline;
    while (cpu->cycle < cpu->deadline) {
        mc6809_sprint(cpu, bus);
        if (cpu->cycle < cpu->deadline) {
            mc6809_step(cpu, bus, cpu->deadline);
        }
    }
}
