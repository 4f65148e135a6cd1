// When the 6502 notices IRQ and NMI, and what reset and a jam do.
#include "support/flat_machine.h"
#include "support/test.h"

enum {
    NOP = 0xEA,
    CLI = 0x58,
    SEI = 0x78,
    RTI = 0x40,
    BRK = 0x00,
    BNE = 0xD0,
    LDA_ZERO = 0xA5,
    JAM = 0x02
};
enum {
    IRQ_HANDLER = 0x4000,
    NMI_HANDLER = 0x5000,
    RESET_HANDLER = 0x6000
};

static flat_machine machine;
static mos6502 *const cpu = &machine.cpu;

static void start(uint32_t status, const uint8_t *program, size_t size) {
    flat_init(&machine, program, size);
    machine.bus.memory[MOS6502_IRQ_VECTOR + 1] = IRQ_HANDLER >> 8;
    machine.bus.memory[MOS6502_NMI_VECTOR + 1] = NMI_HANDLER >> 8;
    machine.bus.memory[MOS6502_RESET_VECTOR + 1] = RESET_HANDLER >> 8;
    machine.bus.memory[IRQ_HANDLER] = RTI;
    machine.bus.memory[NMI_HANDLER] = RTI;
    mos6502_set(cpu, MOS6502_P, status);
}

// Returns the offset in the program at which the handler was entered, or -1 if it was not.
static int run_to_handler(uint32_t handler) {
    for (int steps = 0; steps < 4; steps++) {
        flat_step(&machine);
        if (cpu->r.pc == handler) {
            return (machine.bus.memory[0x1FE] | machine.bus.memory[0x1FF] << 8) - FLAT_START;
        }
    }
    return -1;
}

static uint8_t stacked_status(void) {
    return machine.bus.memory[0x1FD];
}

TEST(irq_takes_seven_cycles_and_keeps_decimal_mode) {
    start(MOS6502_DECIMAL, BYTES(NOP, NOP));
    mos6502_set_irq(cpu, 1, true, 0);
    assert_int_equal(run_to_handler(IRQ_HANDLER), 1);
    assert_int_equal(cpu->cycle, 2 + 7);
    assert_int_equal(stacked_status(), MOS6502_DECIMAL | MOS6502_UNUSED);
    assert_int_equal(cpu->r.modes, MOS6502_DECIMAL | MOS6502_INTERRUPT);
}

TEST(irq_in_the_last_cycle_waits_for_the_next_instruction) {
    for (uint32_t cycle = 0; cycle < 3; cycle++) {
        start(0, BYTES(LDA_ZERO, 0, NOP, NOP));
        mos6502_set_irq(cpu, 1, true, cycle);
        assert_int_equal(run_to_handler(IRQ_HANDLER), cycle < 2 ? 2 : 3);
    }
}

TEST(a_taken_branch_samples_a_cycle_earlier) {
    start(0, BYTES(BNE, 0, NOP, NOP));
    mos6502_set_irq(cpu, 1, true, 1);
    assert_int_equal(run_to_handler(IRQ_HANDLER), 3);
}

TEST(cli_and_sei_act_one_instruction_late) {
    start(MOS6502_INTERRUPT, BYTES(CLI, SEI, NOP));
    mos6502_set_irq(cpu, 1, true, 0);
    assert_int_equal(run_to_handler(IRQ_HANDLER), 2);
    assert_true(stacked_status() & MOS6502_INTERRUPT);
}

TEST(irq_is_a_level_shared_by_its_devices) {
    start(0, BYTES(NOP, NOP, NOP, NOP, NOP));
    mos6502_set_irq(cpu, 1, true, 0);
    mos6502_set_irq(cpu, 2, true, 0);
    assert_int_equal(run_to_handler(IRQ_HANDLER), 1);
    mos6502_set_irq(cpu, 1, false, cpu->cycle);
    assert_int_equal(run_to_handler(IRQ_HANDLER), 1);
    mos6502_set_irq(cpu, 2, false, cpu->cycle);
    assert_int_equal(run_to_handler(IRQ_HANDLER), -1);
}

TEST(nmi_ignores_the_mask_and_comes_once) {
    start(MOS6502_INTERRUPT, BYTES(NOP, NOP, NOP, NOP, NOP));
    mos6502_trigger_nmi(cpu, 0);
    assert_int_equal(run_to_handler(NMI_HANDLER), 1);
    assert_int_equal(run_to_handler(NMI_HANDLER), -1);
}

TEST(an_early_nmi_takes_over_brk) {
    start(0, BYTES(BRK, 0));
    mos6502_trigger_nmi(cpu, 3);
    assert_int_equal(run_to_handler(NMI_HANDLER), 2);
    assert_true(stacked_status() & MOS6502_BREAK);

    start(0, BYTES(BRK, 0));
    mos6502_trigger_nmi(cpu, 5);
    assert_int_equal(run_to_handler(IRQ_HANDLER), 2);
    assert_true(cpu->nmi_pending);
}

TEST(only_reset_ends_a_jam) {
    start(MOS6502_DECIMAL, BYTES(JAM));
    mos6502_run(cpu, &machine.bus, 10);
    mos6502_trigger_nmi(cpu, 10);
    mos6502_run(cpu, &machine.bus, UINT64_C(1) << 40);
    assert_true(cpu->jammed);
    assert_int_equal(cpu->cycle, UINT64_C(1) << 40);

    mos6502_reset(cpu, &machine.bus);
    assert_false(cpu->jammed);
    assert_int_equal(cpu->r.pc, RESET_HANDLER);
    assert_int_equal(cpu->r.s, 0xFC);
    assert_int_equal(cpu->r.modes, MOS6502_DECIMAL | MOS6502_INTERRUPT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(irq_takes_seven_cycles_and_keeps_decimal_mode),
        cmocka_unit_test(irq_in_the_last_cycle_waits_for_the_next_instruction),
        cmocka_unit_test(a_taken_branch_samples_a_cycle_earlier),
        cmocka_unit_test(cli_and_sei_act_one_instruction_late),
        cmocka_unit_test(irq_is_a_level_shared_by_its_devices),
        cmocka_unit_test(nmi_ignores_the_mask_and_comes_once),
        cmocka_unit_test(an_early_nmi_takes_over_brk),
        cmocka_unit_test(only_reset_ends_a_jam),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
