// The 6809's state, as seen from outside.
#include "cpu/mc6809.h"

#include "cpu/mc6809_cycles.h"

#include <string.h>

void mc6809_power_on(mc6809 *cpu) {
    *cpu = (mc6809){.cycle = cpu->cycle, .start_cycle = cpu->cycle, .acts = cpu->acts};
    mc6809_reset(cpu);
}

void mc6809_reset(mc6809 *cpu) {
    cpu->dp = cpu->prefix = 0;
    cpu->cc |= MC6809_IRQ_MASK | MC6809_FIRQ_MASK;
    cpu->state = MC6809_RESETTING;
    cpu->is_nmi_armed = cpu->is_halted = false;
    cpu->irq_cycle = cpu->firq_cycle = cpu->nmi_cycle = MC6809_NEVER;
}

mc6809_vector mc6809_due(const mc6809 *cpu) {
    bool listens = cpu->state == MC6809_RUNNING || cpu->state == MC6809_WAITING;
    return listens && !cpu->prefix && !cpu->is_halted ? pending_interrupt(cpu) : MC6809_NO_VECTOR;
}

uint16_t mc6809_get(const mc6809 *cpu, mc6809_register which) {
    switch (which) {
    case MC6809_D: return accumulators(cpu);
    case MC6809_X:
    case MC6809_Y:
    case MC6809_U:
    case MC6809_S: return cpu->index[which - MC6809_X];
    case MC6809_PC: return cpu->pc;
    case MC6809_A: return cpu->a;
    case MC6809_B: return cpu->b;
    case MC6809_CC: return cpu->cc;
    case MC6809_DP: return cpu->dp;
    default: return 0xFFFF;
    }
}

void mc6809_set(mc6809 *cpu, mc6809_register which, uint16_t value) {
    switch (which) {
    case MC6809_D: set_accumulators(cpu, value); break;
    case MC6809_X:
    case MC6809_Y:
    case MC6809_U:
    case MC6809_S: load_index(cpu, which - MC6809_X, value); break;
    case MC6809_PC: cpu->pc = value; break;
    case MC6809_A: cpu->a = (uint8_t)value; break;
    case MC6809_B: cpu->b = (uint8_t)value; break;
    case MC6809_CC: cpu->cc = (uint8_t)value; break;
    case MC6809_DP: cpu->dp = (uint8_t)value; break;
    default: break;
    }
}

enum {
    LISTED_A = MC6809_PC + 1,
    LISTED_STATE = LISTED_A + 4,
    LISTED_DUE,
    HALTED = 8,
};

static mc6809_register listed(uint32_t index) {
    return index < LISTED_A ? index : index - LISTED_A + MC6809_A;
}

uint16_t mc6809_get_listed(const mc6809 *cpu, uint32_t index) {
    if (index == LISTED_STATE) {
        return cpu->state | (cpu->is_halted ? HALTED : 0);
    }
    return index == LISTED_DUE ? mc6809_due(cpu) : mc6809_get(cpu, listed(index));
}

void mc6809_set_listed(mc6809 *cpu, uint32_t index, uint16_t value) {
    if (index == MC6809_PC) {
        cpu->state = MC6809_RUNNING;
        cpu->prefix = 0;
    }
    mc6809_set(cpu, listed(index), value);
}

mc6809_mark mc6809_mark_now(const mc6809 *cpu) {
    const uint16_t *index = cpu->index;
    uint16_t rest = (uint16_t)(cpu->cc << 8 | cpu->dp);
    return (mc6809_mark){
        cpu->cycle, cpu->acts, {accumulators(cpu), index[0], index[1], index[2], index[3], cpu->pc, rest}};
}

bool mc6809_has_come_round(const mc6809 *cpu, const mc6809_mark *mark) {
    if (cpu->acts != mark->acts || cpu->pc != mark->registers[MC6809_PC] || cpu->prefix ||
        cpu->state != MC6809_RUNNING) {
        return false;
    }
    mc6809_mark now = mc6809_mark_now(cpu);
    return memcmp(now.registers, mark->registers, sizeof now.registers) == 0;
}

// The first step lets it notice any line that has already fallen.
void mc6809_pass_idle(mc6809 *cpu, bus *bus, uint64_t deadline) {
    enum {
        LONGEST_LOOP = 32
    };
    uint32_t acts = cpu->acts;
    mc6809_step(cpu, bus, deadline);
    mc6809_mark mark = mc6809_mark_now(cpu);
    for (uint32_t steps = 0; steps < LONGEST_LOOP && cpu->cycle < cpu->deadline && cpu->acts == acts; steps++) {
        if (cpu->state != MC6809_RUNNING || cpu->is_halted || cpu->prefix) {
            return;
        }
        mc6809_step(cpu, bus, deadline);
        if (cpu->cycle < cpu->deadline && mc6809_has_come_round(cpu, &mark)) {
            uint64_t period = cpu->cycle - mark.cycle;
            uint64_t turns = (cpu->deadline - cpu->cycle) / period;
            cpu->cycle += turns > 0 ? (turns - 1) * period : 0;
            return;
        }
    }
}

// The board keeps IRQ and FIRQ.
uint64_t mc6809_snapshot(mc6809 *cpu, snapshot *s, const char *tag) {
    snapshot_begin(s, tag, 1);
    uint64_t cycle = snapshot_cycle(s, &cpu->cycle);
    snapshot_deadline(s, &cpu->nmi_cycle);
    snapshot_u16(s, &cpu->pc);
    for (uint32_t which = INDEX_X; which <= INDEX_S; which++) {
        snapshot_u16(s, &cpu->index[which]);
    }
    snapshot_u8(s, &cpu->a);
    snapshot_u8(s, &cpu->b);
    snapshot_u8(s, &cpu->dp);
    snapshot_u8(s, &cpu->cc);
    snapshot_require(s, snapshot_u8(s, &cpu->state) <= MC6809_JAMMED);
    uint8_t prefix = snapshot_u8(s, &cpu->prefix);
    snapshot_require(s, prefix == 0 || is_prefix(prefix));
    snapshot_bool(s, &cpu->is_nmi_armed);
    snapshot_bool(s, &cpu->is_halted);
    snapshot_end(s);
    if (s->pass == SNAPSHOT_LOADING) {
        cpu->start_cycle = cycle;
    }
    return cycle;
}
