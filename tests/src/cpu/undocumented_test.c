// The 105 undocumented opcodes. Most do the work of the two documented opcodes beside them in the
// opcode chart, so those are the reference; the odd ones have worked examples.
#include "support/flat_machine.h"
#include "support/test.h"

enum {
    N = MOS6502_NEGATIVE,
    V = MOS6502_OVERFLOW,
    D = MOS6502_DECIMAL,
    Z = MOS6502_ZERO,
    C = MOS6502_CARRY
};
enum {
    MODE_BITS = 0x1C,
    IMMEDIATE_MODE = 0x08,
    ZERO_MODE = 0x04,
    SCRATCH = 0x80
};

static flat_machine machine;
static flat_machine reference;

static uint32_t status(const flat_machine *of) {
    return mos6502_get(&of->cpu, MOS6502_P) & ~(uint32_t)MOS6502_UNUSED;
}

static void place(flat_machine *in, const uint8_t *code, size_t size) {
    memcpy(&in->bus.memory[FLAT_START], code, size);
    in->cpu.r.pc = FLAT_START;
}

static const flat_access *last_access(const flat_machine *of) {
    return &of->log[of->access_count - 1];
}

// Gives both machines the same random registers, runs `opcode` on one and `twin` on the other with
// the same random operand, and checks that they end at the same address and instruction.
static void run_beside(uint64_t *seed, uint8_t opcode, uint8_t twin) {
    for (mos6502_register which = MOS6502_A; which <= MOS6502_P; which++) {
        mos6502_set(&machine.cpu, which, random_below(seed, 0x100));
    }
    random_fill(seed, machine.bus.memory, BUS_PAGE_SIZE);
    memcpy(reference.bus.memory, machine.bus.memory, BUS_PAGE_SIZE);
    reference.cpu = machine.cpu;
    mos6502 before = machine.cpu;
    uint8_t low = (uint8_t)random_below(seed, 0x100);
    place(&machine, BYTES(opcode, low, 0x30));
    place(&reference, BYTES(twin, low, 0x30));
    flat_step(&machine);
    flat_step(&reference);
    assert_int_equal(machine.cpu.r.pc, reference.cpu.r.pc);
    assert_int_equal(last_access(&machine)->address, last_access(&reference)->address);
    reference.cpu = before;
}

static void assert_same_registers(void) {
    for (mos6502_register which = MOS6502_A; which <= MOS6502_P; which++) {
        assert_int_equal(mos6502_get(&machine.cpu, which), mos6502_get(&reference.cpu, which));
    }
}

static int fill_memory(void **state) {
    (void)state;
    uint64_t seed = 1;
    flat_init(&machine, BYTES(0));
    random_fill(&seed, machine.bus.memory, BUS_ADDRESSES);
    reference = machine;
    return 0;
}

// SLO, RLA, SRE, RRA, DCP and ISC, in seven modes each.
TEST(the_combined_opcodes_modify_memory_and_then_use_it) {
    uint64_t seed = 1;
    for (uint32_t opcode = 3; opcode < 0x100; opcode += 4) {
        if ((opcode & MODE_BITS) == IMMEDIATE_MODE || (opcode & 0xC0) == 0x80) {
            continue;
        }
        for (int i = 0; i < 500; i++) {
            run_beside(&seed, (uint8_t)opcode, (uint8_t)(opcode - 2));
            uint8_t row = (opcode & 0xE0) | ZERO_MODE;
            place(&reference, BYTES(row | 2, SCRATCH, row | 1, SCRATCH));
            reference.bus.memory[SCRATCH] = last_access(&machine)[-1].value;
            flat_step(&reference);
            flat_step(&reference);
            assert_int_equal(last_access(&machine)->value, reference.bus.memory[SCRATCH]);
            assert_same_registers();
        }
    }
}

TEST(lax_loads_a_and_x_and_sax_stores_their_common_bits) {
    // Each beside a documented load with the same addressing mode.
    static const uint8_t loads[][2] = {{0xA3, 0xA1}, {0xA7, 0xA5}, {0xAF, 0xAD},
                                       {0xB3, 0xB1}, {0xB7, 0xB6}, {0xBF, 0xB9}};
    static const uint8_t stores[][2] = {{0x83, 0xA1}, {0x87, 0xA5}, {0x8F, 0xAD}, {0x97, 0xB6}};
    uint64_t seed = 1;
    for (size_t i = 0; i < 600; i++) {
        run_beside(&seed, loads[i % COUNT(loads)][0], loads[i % COUNT(loads)][1]);
        place(&reference, BYTES(0xA9, last_access(&machine)->value, 0xAA)); // LDA #, TAX
        flat_step(&reference);
        flat_step(&reference);
        assert_same_registers();

        run_beside(&seed, stores[i % COUNT(stores)][0], stores[i % COUNT(stores)][1]);
        assert_true(last_access(&machine)->write);
        assert_int_equal(last_access(&machine)->value, machine.cpu.r.a & machine.cpu.r.x);
        assert_same_registers();
    }
}

TEST(the_nops_read_their_operand_and_change_nothing) {
    // Each beside a documented opcode of the same addressing mode.
    static const uint8_t nops[][2] = {
        {0x1A, 0xEA}, {0x3A, 0xEA}, {0x5A, 0xEA}, {0x7A, 0xEA}, {0xDA, 0xEA}, {0xFA, 0xEA}, {0x80, 0xA9},
        {0x82, 0xA9}, {0x89, 0xA9}, {0xC2, 0xA9}, {0xE2, 0xA9}, {0x04, 0xA5}, {0x44, 0xA5}, {0x64, 0xA5},
        {0x14, 0xB5}, {0x34, 0xB5}, {0x54, 0xB5}, {0x74, 0xB5}, {0xD4, 0xB5}, {0xF4, 0xB5}, {0x0C, 0xAD},
        {0x1C, 0xBD}, {0x3C, 0xBD}, {0x5C, 0xBD}, {0x7C, 0xBD}, {0xDC, 0xBD}, {0xFC, 0xBD}};
    uint64_t seed = 1;
    for (size_t i = 0; i < 20 * COUNT(nops); i++) {
        run_beside(&seed, nops[i % COUNT(nops)][0], nops[i % COUNT(nops)][1]);
        assert_int_equal(machine.access_count, reference.access_count);
        assert_same_registers();
    }
}

TEST(the_immediate_oddities) {
    static const struct {
        uint8_t opcode, operand, a, x, p;
        uint8_t new_a, new_x, new_p;
    } examples[] = {
        {0x0B, 0xF0, 0x9F, 0, 0, 0x90, 0, N | C}, // ANC: AND, with the sign copied to C
        {0x2B, 0x0F, 0xF0, 0, C, 0x00, 0, Z},
        {0x4B, 0x83, 0xFF, 0, 0, 0x41, 0, C},     // ALR: AND, then LSR
        {0x6B, 0xC0, 0xFF, 0, C, 0xE0, 0, N | C}, // ARR: AND, then ROR; C is bit 6, V is bit 6 xor 5
        {0x6B, 0x41, 0xFF, 0, 0, 0x20, 0, V},
        {0x6B, 0x80, 0xFF, 0, 0, 0x40, 0, V | C},
        {0x6B, 0x55, 0xFF, 0, D, 0x80, 0, D | V | C}, // both digits of $2A corrected
        {0x6B, 0x44, 0xFF, 0, D, 0x22, 0, D | V},
        {0x8B, 0xFF, 0x01, 0x7F, 0, 0x6F, 0x7F, 0},     // ANE: (A or $EE) and X and the operand
        {0xAB, 0xF1, 0x10, 0x00, 0, 0xF0, 0xF0, N},     // LXA: (A or $EE) and the operand, to both
        {0xCB, 0x01, 0xF0, 0x3C, D, 0xF0, 0x2F, D | C}, // SBX: X = (A and X) - the operand, in binary
        {0xCB, 0x31, 0xF0, 0x3C, V | C, 0xF0, 0xFF, N | V},
        {0xEB, 0x01, 0x80, 0, C, 0x7F, 0, V | C}, // a second SBC
    };
    for (size_t i = 0; i < COUNT(examples); i++) {
        flat_init(&machine, BYTES(examples[i].opcode, examples[i].operand));
        machine.cpu.r.a = examples[i].a;
        machine.cpu.r.x = examples[i].x;
        mos6502_set(&machine.cpu, MOS6502_P, examples[i].p);
        flat_step(&machine);
        assert_int_equal(machine.cpu.r.a, examples[i].new_a);
        assert_int_equal(machine.cpu.r.x, examples[i].new_x);
        assert_int_equal(status(&machine), examples[i].new_p);
    }
}

TEST(the_masked_stores_and_with_the_high_byte_plus_one) {
    static const struct {
        uint8_t opcode;
        uint16_t base;
        uint16_t address;
        uint8_t value;
    } examples[] = {
        // A = $F5, X = $3C, Y = $1E. Across a page, the value also replaces the high byte.
        {0x9F, 0x7600, 0x761E, 0x34}, {0x9F, 0x76F0, 0x340E, 0x34}, // SHA abs,Y
        {0x9E, 0x6E00, 0x6E1E, 0x2C}, {0x9E, 0x6EF0, 0x2C0E, 0x2C}, // SHX abs,Y
        {0x9C, 0x7600, 0x763C, 0x16}, {0x9C, 0x76F0, 0x162C, 0x16}, // SHY abs,X
        {0x93, 0x1210, 0x121E, 0x10},                               // SHA ($10),Y
        {0x9B, 0x1200, 0x121E, 0x10},                               // TAS abs,Y
    };
    for (size_t i = 0; i < COUNT(examples); i++) {
        flat_init(&machine, BYTES(examples[i].opcode, examples[i].base & 0xFF, examples[i].base >> 8));
        machine.bus.memory[0x11] = 0x12;
        machine.cpu.r.a = 0xF5;
        machine.cpu.r.x = 0x3C;
        machine.cpu.r.y = 0x1E;
        flat_step(&machine);
        assert_int_equal(last_access(&machine)->address, examples[i].address);
        assert_int_equal(last_access(&machine)->value, examples[i].value);
        assert_int_equal(machine.cpu.r.s, examples[i].opcode == 0x9B ? 0x34 : 0xFF);
    }
}

TEST(las_loads_three_registers_with_memory_and_s) {
    flat_init(&machine, BYTES(0xBB, 0x00, 0x30));
    machine.bus.memory[0x3000] = 0x9F;
    machine.cpu.r.s = 0xF1;
    flat_step(&machine);
    assert_int_equal(machine.cpu.r.a, 0x91);
    assert_int_equal(machine.cpu.r.x, 0x91);
    assert_int_equal(machine.cpu.r.s, 0x91);
    assert_int_equal(status(&machine), N);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(the_combined_opcodes_modify_memory_and_then_use_it, fill_memory),
        cmocka_unit_test_setup(lax_loads_a_and_x_and_sax_stores_their_common_bits, fill_memory),
        cmocka_unit_test_setup(the_nops_read_their_operand_and_change_nothing, fill_memory),
        cmocka_unit_test(the_immediate_oddities),
        cmocka_unit_test(the_masked_stores_and_with_the_high_byte_plus_one),
        cmocka_unit_test(las_loads_three_registers_with_memory_and_s),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
