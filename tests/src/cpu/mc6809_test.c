// What the vectors of single instructions cannot show: interrupts, SYNC, CWAI, HALT and reset. The times are those of
// Motorola's data sheet.
#include "core/hash.h"
#include "support/flat_mc6809.h"
#include "support/test.h"

enum {
    PAGE_2 = 0x10,
    PAGE_3 = 0x11,
    NOP = 0x12,
    SYNC = 0x13,
    JAM = 0x14,
    RTI = 0x3B,
    CWAI = 0x3C,
    LDX = 0x8E,
    LDU = 0xCE,
    MASKS = MC6809_IRQ_MASK | MC6809_FIRQ_MASK,
};

static flat_mc6809 machine;
static mc6809 *const cpu = &machine.cpu;

static const struct {
    uint64_t *line;
    mc6809_vector vector;
    uint32_t cycles;
    uint32_t stacked;
    uint8_t flags;
} interrupts[] = {
    {&machine.cpu.nmi_cycle, MC6809_NMI, 19, 12, MC6809_ENTIRE | MASKS},
    {&machine.cpu.firq_cycle, MC6809_FIRQ, 10, 3, MASKS},
    {&machine.cpu.irq_cycle, MC6809_IRQ, 19, 12, MC6809_ENTIRE | MC6809_IRQ_MASK},
};

static uint32_t step(void) {
    return flat_mc6809_step(&machine);
}

static void run_to(uint64_t cycle) {
    mc6809_run(cpu, &machine.bus, cycle);
}

static uint16_t handler_of(mc6809_vector vector) {
    return 0x1000 | (vector & 0xFF);
}

// Each handler is an RTI.
static void load(const uint8_t *program, size_t size) {
    flat_mc6809_init(&machine, program, size);
    for (mc6809_vector vector = MC6809_SWI3; vector <= MC6809_RESET; vector += 2) {
        memcpy(&machine.bus.memory[vector], BYTES(0x10, vector & 0xFF));
        machine.bus.memory[handler_of(vector)] = RTI;
    }
}

static uint32_t stacked(void) {
    return FLAT_MC6809_STACK - mc6809_get(cpu, MC6809_S);
}

TEST(each_interrupt_takes_its_time_and_rti_undoes_it) {
    for (size_t i = 0; i < COUNT(interrupts); i++) {
        load(BYTES(NOP, NOP));
        cpu->cc = MC6809_ENTIRE ^ (interrupts[i].flags & MC6809_ENTIRE);
        cpu->a = 7;
        *interrupts[i].line = 0;
        step();
        assert_int_equal(mc6809_due(cpu), interrupts[i].vector);
        assert_int_equal(step(), interrupts[i].cycles);
        assert_int_equal(cpu->pc, handler_of(interrupts[i].vector));
        assert_int_equal(cpu->cc, interrupts[i].flags);
        assert_int_equal(stacked(), interrupts[i].stacked);
        cpu->a = 8;
        assert_int_equal(step(), 3 + interrupts[i].stacked);
        assert_int_equal(cpu->pc, 1);
        assert_int_equal(cpu->cc & MASKS, 0);
        assert_int_equal(cpu->a, interrupts[i].vector == MC6809_FIRQ ? 8 : 7);
        // IRQ and FIRQ are levels, and NMI is an edge.
        assert_int_equal(mc6809_due(cpu), i == 0 ? MC6809_NO_VECTOR : interrupts[i].vector);
    }
}

TEST(a_line_must_fall_by_the_last_cycle_but_one_of_an_instruction) {
    for (size_t i = 0; i < COUNT(interrupts); i++) {
        for (uint64_t fall = 0; fall <= 3; fall++) {
            load(BYTES(LDX, 0, 0, NOP));
            *interrupts[i].line = fall;
            step();
            step();
            assert_int_equal(cpu->pc, fall <= 1 ? handler_of(interrupts[i].vector) : 4);
        }
    }
}

TEST(nmi_comes_first_and_then_firq_unless_it_is_masked) {
    load(BYTES(NOP));
    cpu->irq_cycle = cpu->firq_cycle = cpu->nmi_cycle = 0;
    step();
    cpu->cc = MASKS;
    assert_int_equal(mc6809_due(cpu), MC6809_NMI);
    cpu->nmi_cycle = MC6809_NEVER;
    assert_int_equal(mc6809_due(cpu), MC6809_NO_VECTOR);
    cpu->cc = MC6809_FIRQ_MASK;
    assert_int_equal(mc6809_due(cpu), MC6809_IRQ);
    cpu->cc = 0;
    assert_int_equal(mc6809_due(cpu), MC6809_FIRQ);
}

TEST(after_reset_nmi_is_ignored_until_s_is_loaded) {
    load(BYTES(NOP));
    memcpy(&machine.bus.memory[handler_of(MC6809_RESET)], BYTES(NOP, NOP, PAGE_2, LDU, 0x70, 0x00, NOP, NOP));
    cpu->dp = 5;
    mc6809_reset(cpu);
    step();
    assert_int_equal(cpu->pc, handler_of(MC6809_RESET));
    assert_int_equal(cpu->cc, MASKS);
    assert_int_equal(cpu->dp, 0);
    cpu->nmi_cycle = cpu->cycle;
    run_to(cpu->cycle + 2 + 2 + 4 + 2);
    assert_int_equal(cpu->pc, handler_of(MC6809_RESET) + 7);
    cpu->nmi_cycle = cpu->cycle;
    step();
    assert_int_equal(mc6809_due(cpu), MC6809_NMI);
}

TEST(sync_waits_for_any_line_and_goes_on_if_it_is_masked) {
    for (size_t i = 0; i < COUNT(interrupts); i++) {
        for (uint32_t masks = 0; masks <= MASKS; masks += MASKS) {
            load(BYTES(SYNC, NOP));
            cpu->cc = (uint8_t)masks;
            *interrupts[i].line = 500;
            run_to(502);
            assert_int_equal(cpu->state, MC6809_SYNCING);
            step();
            assert_int_equal(cpu->cycle, 503);
            step();
            assert_int_equal(cpu->pc, masks && i > 0 ? 2 : handler_of(interrupts[i].vector));
        }
    }
    load(BYTES(SYNC, NOP));
    cpu->cc = MASKS;
    cpu->irq_cycle = 0;
    assert_int_equal(step() + step(), 4);
    assert_int_equal(cpu->state, MC6809_RUNNING);
}

TEST(cwai_stacks_everything_first_even_for_firq) {
    for (size_t i = 0; i < COUNT(interrupts); i++) {
        load(BYTES(CWAI, 0xFF ^ MASKS, NOP));
        cpu->cc = MASKS;
        *interrupts[i].line = 0;
        assert_int_equal(step() + step(), 20);
        assert_int_equal(cpu->pc, handler_of(interrupts[i].vector));
        assert_int_equal(cpu->cc, interrupts[i].flags | MC6809_ENTIRE);
        assert_int_equal(stacked(), 12);
        assert_int_equal(step(), 15);
        assert_int_equal(cpu->pc, 2);
    }
}

TEST(cwai_sleeps_through_a_masked_line) {
    load(BYTES(CWAI, 0xFF));
    cpu->cc = MC6809_IRQ_MASK;
    cpu->irq_cycle = 0;
    cpu->firq_cycle = 1000;
    run_to(1002);
    assert_int_equal(cpu->state, MC6809_WAITING);
    assert_int_equal(step(), 3);
    assert_int_equal(cpu->pc, handler_of(MC6809_FIRQ));
}

TEST(halt_lets_the_clock_run_and_keeps_an_nmi) {
    load(BYTES(NOP));
    cpu->is_halted = true;
    cpu->nmi_cycle = 10;
    run_to(500);
    assert_int_equal(cpu->cycle, 500);
    assert_int_equal(machine.access_count, 0);
    cpu->is_halted = false;
    step();
    assert_int_equal(cpu->pc, handler_of(MC6809_NMI));
}

TEST(only_reset_ends_a_jam) {
    static const uint8_t jams[] = {JAM, 0x15, 0xCD};
    for (size_t i = 0; i < COUNT(jams); i++) {
        load(&jams[i], 1);
        cpu->nmi_cycle = 10;
        run_to(500);
        assert_int_equal(cpu->cycle, 500);
        assert_int_equal(cpu->pc, 1);
        mc6809_reset(cpu);
        step();
        assert_int_equal(cpu->pc, handler_of(MC6809_RESET));
    }
}

TEST(the_first_of_a_run_of_prefixes_counts_and_no_interrupt_comes_inside_it) {
    load(BYTES(PAGE_2, PAGE_3, PAGE_3, PAGE_3, LDX, 0x12, 0x34));
    cpu->nmi_cycle = 0;
    run_to(7);
    assert_int_equal(mc6809_get(cpu, MC6809_Y), 0x1234);
    assert_int_equal(mc6809_due(cpu), MC6809_NMI);

    load(BYTES(NOP));
    memset(machine.bus.memory, PAGE_2, BUS_ADDRESSES);
    run_to(100000);
    assert_int_equal(cpu->cycle, 100000);
}

static void fields(void *state, snapshot *s) {
    mc6809_snapshot(state, s, "6809");
}

// The processor is made afresh from its snapshot after each slice.
static uint32_t run_random_code(uint64_t seed, uint32_t longest_slice, uint8_t *saved, uint32_t capacity) {
    enum {
        END = 3000
    };
    load(BYTES(NOP));
    random_fill(&seed, machine.bus.memory, BUS_ADDRESSES);
    cpu->nmi_cycle = random_below(&seed, END);
    uint64_t irq = random_below(&seed, END);
    uint64_t firq = random_below(&seed, END);
    uint32_t size = 0;
    while (cpu->cycle < END) {
        cpu->irq_cycle = irq;
        cpu->firq_cycle = firq;
        uint64_t end = longest_slice ? cpu->cycle + 1 + random_below(&seed, longest_slice) : END;
        run_to(end < END ? end : END);
        size = snapshot_save(fields, cpu, saved, capacity);
        *cpu = (mc6809){0};
        assert_int_equal(snapshot_load(fields, cpu, saved, size), SNAPSHOT_OK);
    }
    return size;
}

TEST(random_code_ends_the_same_however_it_is_sliced_and_saved) {
    static uint8_t memory[BUS_ADDRESSES];
    for (uint64_t seed = 0; seed < 100; seed++) {
        uint8_t whole[128];
        uint8_t sliced[sizeof whole];
        uint32_t size = run_random_code(seed, 0, whole, sizeof whole);
        memcpy(memory, machine.bus.memory, sizeof memory);
        assert_int_equal(run_random_code(seed, 12, sliced, sizeof sliced), size);
        assert_memory_equal(whole, sliced, size);
        assert_memory_equal(memory, machine.bus.memory, sizeof memory);
    }
}

// Most pages are plain, a few of them out of line, and the rest note each access. Lines fall at chance times.
static void scatter(uint64_t *seed) {
    bus *bus = &machine.bus;
    load(BYTES(NOP));
    random_fill(seed, bus->memory, BUS_ADDRESSES + BUS_PAGE_SIZE);
    for (int32_t page = 0; page < BUS_ADDRESSES; page += BUS_PAGE_SIZE) {
        int32_t location = random_below(seed, 8) ? page : page + 32;
        bus_map_read(bus, page, BUS_PAGE_SIZE, random_below(seed, 16) ? location : BUS_DEVICE);
        bus_map_write(bus, page, BUS_PAGE_SIZE, random_below(seed, 16) ? location : BUS_DEVICE);
    }
}

// Returns a sum of its states, and of the accesses that a device saw, after each of many short runs.
static uint64_t run_scattered(uint64_t seed, bool may_sprint) {
    uint64_t sum = 0;
    scatter(&seed);
    cpu->acts = 0;
    for (uint32_t count = 0; count < 6000; count++) {
        for (uint32_t which = 0; which <= MC6809_DP; which++) {
            mc6809_set_listed(cpu, which, (uint16_t)random_below(&seed, BUS_ADDRESSES));
        }
        if (random_below(&seed, 4) == 0) {
            machine.bus.memory[cpu->pc] = (uint8_t)(PAGE_2 + random_below(&seed, 2));
        }
        cpu->irq_cycle = random_below(&seed, 2) ? MC6809_NEVER : cpu->cycle + random_below(&seed, 40);
        cpu->firq_cycle = random_below(&seed, 4) ? MC6809_NEVER : cpu->cycle + random_below(&seed, 40);
        machine.access_count = 0;
        uint64_t end = cpu->cycle + 1 + random_below(&seed, 60);
        while (cpu->cycle < end) {
            (may_sprint ? mc6809_run : mc6809_step)(cpu, &machine.bus, end);
        }
        mc6809_mark mark = mc6809_mark_now(cpu);
        sum = sum * 31 + hash_bytes((uint8_t *)mark.registers, sizeof mark.registers) + mark.cycle + mark.acts;
        for (uint32_t i = 0; i < machine.access_count && i < FLAT_MC6809_LOG_SIZE; i++) {
            sum = sum * 31 + machine.log[i].cycle + machine.log[i].address;
        }
    }
    return sum + hash_bytes(machine.bus.memory, BUS_ADDRESSES + BUS_PAGE_SIZE);
}

TEST(the_sprinter_does_what_the_stepper_does) {
    for (uint64_t seed = 0; seed < 12; seed++) {
        uint64_t stepped = run_scattered(seed, false);
        assert_int_equal(run_scattered(seed, true), stepped);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_interrupt_takes_its_time_and_rti_undoes_it),
        cmocka_unit_test(a_line_must_fall_by_the_last_cycle_but_one_of_an_instruction),
        cmocka_unit_test(nmi_comes_first_and_then_firq_unless_it_is_masked),
        cmocka_unit_test(after_reset_nmi_is_ignored_until_s_is_loaded),
        cmocka_unit_test(sync_waits_for_any_line_and_goes_on_if_it_is_masked),
        cmocka_unit_test(cwai_stacks_everything_first_even_for_firq),
        cmocka_unit_test(cwai_sleeps_through_a_masked_line),
        cmocka_unit_test(halt_lets_the_clock_run_and_keeps_an_nmi),
        cmocka_unit_test(only_reset_ends_a_jam),
        cmocka_unit_test(the_first_of_a_run_of_prefixes_counts_and_no_interrupt_comes_inside_it),
        cmocka_unit_test(random_code_ends_the_same_however_it_is_sliced_and_saved),
        cmocka_unit_test(the_sprinter_does_what_the_stepper_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
