// Running the two processors together, and stepping either for a debugger.
#include "machines/fm7/fm7.h"

enum {
    // How often a busy processor is checked for having fallen idle.
    LOOK_CYCLES = 1024,
    OPCODE_SWI = 0x3F,
};

void fm7_stop(fm7 *board, machine_stop stop) {
    board->stop = board->stop == STOP_TIME ? stop : board->stop;
    board->cpu.deadline = 0;
    board->sub.deadline = 0;
    board->sub_has_news = true;
}

void fm7_tell_line_watchers(fm7 *board) {
    if (board->observers.debugger.watching_lines) {
        fm7_stop(board, STOP_LINE);
    }
}

static uint64_t sub_time(uint64_t cycle) {
    return fm7_ticks(FM7_SUB_CLOCK, cycle);
}

void fm7_catch_up(fm7 *board) {
    for (uint64_t deadline = sub_time(board->cpu.start_cycle); board->sub.cycle < deadline;) {
        fm7_run_sub(board, deadline);
    }
}

// Each turn of the main processor's loop would have brought the sub processor up to the start of its read.
static void wait_for_news(fm7 *board, uint64_t period) {
    mc6809 *cpu = &board->cpu;
    uint64_t turns = (cpu->deadline - cpu->cycle - 1) / period;
    uint64_t deadline = sub_time(cpu->start_cycle + turns * period);
    if (board->sub.cycle < deadline) {
        fm7_run_sub(board, deadline);
        if (board->sub_has_news) {
            uint64_t seen = fm7_cycle_of(FM7_SUB_CLOCK, board->sub.start_cycle + 1);
            turns = (seen - cpu->start_cycle + period - 1) / period;
        }
    }
    cpu->cycle += turns * period;
    cpu->start_cycle += turns * period;
    fm7_catch_up(board);
}

void fm7_poll_sub(fm7 *board) {
    mc6809 *cpu = &board->cpu;
    fm7_catch_up(board);
    if (cpu->cycle < cpu->deadline && board->is_sub_busy == board->was_sub_busy &&
        mc6809_has_come_round(cpu, &board->at_poll)) {
        wait_for_news(board, cpu->cycle - board->at_poll.cycle);
    }
    cpu->acts++;
    board->at_poll = mc6809_mark_now(cpu);
    board->was_sub_busy = board->is_sub_busy;
}

static void note_hit(debugger *debugger, uint16_t address, bus_purpose purpose, uint8_t value, uint8_t before) {
    debugger_hit *hit = debugger_touch(debugger, address, purpose);
    if (hit) {
        hit->value = value;
        hit->before = before;
    }
}

static uint8_t tapped_read(bus *bus, uint16_t address, bus_purpose purpose) {
    uint8_t value = bus_read(bus, address);
    note_hit(&((fm7 *)bus)->observers.debugger, address, purpose, value, value);
    return value;
}

// A processor cannot tell whether a write through a tap has changed anything.
static void tapped_write(bus *bus, uint16_t address, uint8_t value) {
    ((fm7 *)bus)->cpu.acts++;
    note_hit(&((fm7 *)bus)->observers.debugger, address, BUS_WRITE, value, fm7_peek(bus, address));
    bus_write(bus, address, value);
}

static uint8_t tapped_sub_read(bus *bus, uint16_t address, bus_purpose purpose) {
    uint8_t value = bus_read(bus, address);
    note_hit(&fm7_of_sub_bus(bus)->sub_observers.debugger, address, purpose, value, value);
    return value;
}

static void tapped_sub_write(bus *bus, uint16_t address, uint8_t value) {
    fm7 *board = fm7_of_sub_bus(bus);
    board->sub.acts++;
    note_hit(&board->sub_observers.debugger, address, BUS_WRITE, value, fm7_peek_sub(board, address));
    bus_write(bus, address, value);
}

void fm7_tap(void *machine, bool on) {
    static const bus_handlers tap = {.read = tapped_read, .write = tapped_write};
    bus_tap(machine, on ? &tap : NULL);
}

void fm7_tap_sub(void *machine, bool on) {
    static const bus_handlers tap = {.read = tapped_sub_read, .write = tapped_sub_write};
    bus_tap(&((fm7 *)machine)->sub_bus, on ? &tap : NULL);
}

// To a debugger, an interrupt is a call like SWI. Returns false if the step will only let time pass.
static bool begin_step(debugger *debugger, const mc6809 *cpu, uint8_t opcode, bool is_rom) {
    bool is_interrupted = mc6809_due(cpu);
    bool runs = !cpu->is_halted && cpu->state == MC6809_RUNNING;
    debugger->executed[cpu->pc] |= is_rom && runs && !is_interrupted;
    debugger_begin_step(debugger, cpu->pc, is_interrupted ? OPCODE_SWI : opcode);
    return runs || is_interrupted || cpu->state == MC6809_RESETTING;
}

// Whether the host is to hear of it. The wait of a SYNC or a CWAI is no arrival at the next instruction, but its end
// is.
static bool end_step(const debugger *debugger, const mc6809 *cpu, bool has_moved, uint8_t state_before) {
    bool is_awake = cpu->state == MC6809_RUNNING;
    return (has_moved || state_before != cpu->state) && (is_awake || debugger->probe.hit_count) &&
           debugger_end_step(debugger, cpu->pc);
}

static void step_main(fm7 *board, uint64_t deadline) {
    debugger *debugger = &board->observers.debugger;
    mc6809 *cpu = &board->cpu;
    uint8_t state = cpu->state;
    bool moves = begin_step(debugger, cpu, fm7_peek(board, cpu->pc), fm7_is_rom(board, cpu->pc));
    mc6809_step(cpu, &board->bus, deadline);
    if (end_step(debugger, cpu, moves, state)) {
        board->stop = machine_break(debugger, cpu->cycle, board->stop);
    }
}

// It may stop short of the main processor, and then makes that up before the main one next moves.
static void step_sub(fm7 *board) {
    debugger *debugger = &board->sub_observers.debugger;
    mc6809 *sub = &board->sub;
    while (sub->cycle < sub_time(board->cpu.cycle) && board->stop == STOP_TIME) {
        uint8_t state = sub->state;
        bool moves = begin_step(debugger, sub, fm7_peek_sub(board, sub->pc), sub->pc >= FM7_SUB_ROM);
        uint64_t start = sub->cycle;
        fm7_run_sub(board, start + 1);
        // It may only have waited for the blanking.
        if (sub->start_cycle == start && end_step(debugger, sub, moves, state)) {
            debugger->may_run_on = true;
            debugger->stop_is_owed = board->stop != STOP_TIME;
            fm7_stop(board, STOP_SECOND_PROCESSOR);
        }
    }
}

static void run_main(fm7 *board, uint64_t deadline) {
    mc6809 *cpu = &board->cpu;
    if (board->observers.debugger.stepping) {
        bool is_alone = !board->sub_observers.debugger.stepping;
        do {
            step_main(board, is_alone ? fm7_earlier(deadline, board->due) : cpu->cycle + 1);
        } while (is_alone && cpu->cycle < fm7_earlier(deadline, board->due) && board->stop == STOP_TIME);
    } else if (board->sub_observers.debugger.stepping) {
        mc6809_step(cpu, &board->bus, cpu->cycle + 1);
    } else {
        mc6809_pass_idle(cpu, &board->bus, deadline);
        // A processor that waits for BUSY passes over that by itself.
        bool is_polling = cpu->acts == board->at_poll.acts;
        mc6809_run(cpu, &board->bus, is_polling ? cpu->deadline : fm7_earlier(cpu->deadline, cpu->cycle + LOOK_CYCLES));
    }
    cpu->start_cycle = cpu->cycle;
}

static void finish_instruction(fm7 *board) {
    if (board->sub_observers.debugger.stepping) {
        step_sub(board);
        if (board->sub.cycle < sub_time(board->cpu.cycle)) {
            return;
        }
    }
    if (board->cpu.cycle >= board->due) {
        fm7_settle(board);
    }
}

static void look_for_wait(fm7 *board) {
    if (board->stop == STOP_TIME) {
        fm7_catch_up(board);
        if (fm7_keyboard_is_waiting(&board->keyboard, board->cpu.cycle)) {
            fm7_stop(board, STOP_WAITING);
        }
    }
}

machine_stop fm7_run(void *machine, uint64_t cycle, bool until_waiting) {
    fm7 *board = machine;
    mc6809 *cpu = &board->cpu;
    debugger *sub_debugger = &board->sub_observers.debugger;
    board->stop = machine_begin_run(&board->observers.debugger, cpu->cycle, STOP_TIME);
    if (board->stop == STOP_TIME && sub_debugger->stop_is_owed) {
        sub_debugger->stop_is_owed = false;
        board->stop = sub_debugger->stepping ? STOP_SECOND_PROCESSOR : STOP_TIME;
    }
    // Memory or a register may have been changed from outside.
    cpu->acts++;
    for (;;) {
        finish_instruction(board);
        if (until_waiting) {
            look_for_wait(board);
        }
        if (cpu->cycle >= cycle || board->stop != STOP_TIME) {
            break;
        }
        run_main(board, fm7_earlier(cycle, board->due));
    }
    if (!sub_debugger->stepping) {
        fm7_catch_up(board);
    }
    fm7_floppy_advance(board);
    fm7_tape_advance(board);
    fm7_sound_advance(&board->sound, cpu->cycle);
    return board->stop;
}
