// How the 6809 stacks its registers, takes an interrupt, and waits for one.
#include "cpu/mc6809_cycles.h"

static uint32_t other_stack(uint32_t stack) {
    return stack == INDEX_S ? INDEX_U : INDEX_S;
}

void mc6809_push(mc6809 *cpu, bus *bus, uint32_t stack, uint8_t registers) {
    const uint16_t words[] = {cpu->pc, cpu->index[other_stack(stack)], cpu->index[INDEX_Y], cpu->index[INDEX_X]};
    const uint8_t bytes[] = {cpu->dp, cpu->b, cpu->a, cpu->cc};
    for (uint32_t i = 0; i < 4; i++) {
        if (registers & STACKS_PC >> i) {
            push_word(cpu, bus, stack, words[i]);
        }
    }
    for (uint32_t i = 0; i < 4; i++) {
        if (registers & STACKS_DP >> i) {
            push_byte(cpu, bus, stack, bytes[i]);
        }
    }
}

// It ends by reading one byte more.
void mc6809_pull(mc6809 *cpu, bus *bus, uint32_t stack, uint8_t registers) {
    uint8_t *const bytes[] = {&cpu->cc, &cpu->a, &cpu->b, &cpu->dp};
    const uint32_t words[] = {INDEX_X, INDEX_Y, other_stack(stack)};
    for (uint32_t i = 0; i < 4; i++) {
        if (registers & STACKS_CC << i) {
            *bytes[i] = pull_byte(cpu, bus, stack);
        }
    }
    for (uint32_t i = 0; i < 3; i++) {
        if (registers & STACKS_X << i) {
            load_index(cpu, words[i], pull_word(cpu, bus, stack));
        }
    }
    if (registers & STACKS_PC) {
        cpu->pc = pull_word(cpu, bus, stack);
    }
    read_for(cpu, bus, cpu->index[stack], BUS_IDLE);
}

void mc6809_jump_through(mc6809 *cpu, bus *bus, mc6809_vector vector) {
    cpu->pc = read_word(cpu, bus, vector);
    dead_cycles(cpu, 1);
}

void mc6809_enter(mc6809 *cpu, bus *bus, mc6809_vector vector) {
    if (vector != MC6809_SWI2 && vector != MC6809_SWI3) {
        cpu->cc |= vector == MC6809_IRQ ? MC6809_IRQ_MASK : MC6809_IRQ_MASK | MC6809_FIRQ_MASK;
    }
    mc6809_jump_through(cpu, bus, vector);
}

// CWAI has stacked every register already, even for a FIRQ.
static void take(mc6809 *cpu, bus *bus, mc6809_vector vector) {
    cpu->acts++;
    if (vector == MC6809_NMI) {
        cpu->nmi_cycle = MC6809_NEVER;
    }
    if (cpu->state == MC6809_RUNNING) {
        bool is_fast = vector == MC6809_FIRQ;
        look_ahead(cpu, bus);
        look_ahead(cpu, bus);
        dead_cycles(cpu, 1);
        cpu->cc = (uint8_t)(is_fast ? cpu->cc & ~MC6809_ENTIRE : cpu->cc | MC6809_ENTIRE);
        mc6809_push(cpu, bus, INDEX_S, is_fast ? STACKS_PC | STACKS_CC : STACKS_ALL);
        dead_cycles(cpu, 1);
    }
    cpu->state = MC6809_RUNNING;
    mc6809_enter(cpu, bus, vector);
}

static uint64_t earlier(uint64_t first, uint64_t second) {
    return first < second ? first : second;
}

// The first fall of a line that would end the wait. SYNC ends even for one that is masked.
static uint64_t awaited_fall(const mc6809 *cpu) {
    uint8_t masks = cpu->state == MC6809_SYNCING ? 0 : cpu->cc;
    uint64_t irq = masks & MC6809_IRQ_MASK ? MC6809_NEVER : cpu->irq_cycle;
    uint64_t firq = masks & MC6809_FIRQ_MASK ? MC6809_NEVER : cpu->firq_cycle;
    return earlier(earlier(irq, firq), cpu->is_nmi_armed ? cpu->nmi_cycle : MC6809_NEVER);
}

bool mc6809_attend(mc6809 *cpu, bus *bus) {
    if (cpu->prefix) {
        return false;
    }
    mc6809_vector due = mc6809_due(cpu);
    if (due) {
        take(cpu, bus, due);
    } else if (cpu->is_halted || cpu->state == MC6809_JAMMED) {
        cpu->cycle = cpu->deadline;
    } else if (cpu->state == MC6809_RUNNING) {
        return false;
    } else if (cpu->state == MC6809_RESETTING) {
        cpu->state = MC6809_RUNNING;
        mc6809_enter(cpu, bus, MC6809_RESET);
    } else if (has_noticed(cpu, awaited_fall(cpu))) {
        cpu->state = MC6809_RUNNING;
        dead_cycles(cpu, 1);
    } else {
        uint64_t fall = earlier(awaited_fall(cpu), cpu->deadline);
        cpu->cycle = earlier(fall + INTERRUPT_DELAY, cpu->deadline);
    }
    return true;
}
