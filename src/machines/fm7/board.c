// Power, interrupts and events.
#include "machines/fm7/fm7.h"

#include "core/hash.h"

#include <string.h>

enum {
    // A program that uses attention to pace its two halves is looked after this closely, for this long after each use.
    GLANCE = 32,
    ATTENTIVE_CYCLES = 50 * FM7_MILLISECOND,
    STICK_TRAVEL = 64, // at each end of a paddle's range, in which a switch is closed
    BANK_SHIFT = 8,    // in the value of a poke
};

uint8_t fm7_irq_causes(const fm7 *board) {
    uint32_t key = board->keyboard.is_pending ? FM7_IRQ_KEY : 0;
    uint32_t floppy = board->floppy.chip.interrupts ? FM7_IRQ_FLOPPY : 0;
    return (board->causes | key | floppy) & board->enables;
}

static void drive_line(uint64_t *line, bool is_low, uint64_t since) {
    *line = is_low ? fm7_earlier(*line, since) : MC6809_NEVER;
}

// A key goes to the sub processor unless the main one has asked for it.
void fm7_drive_sub_lines(fm7 *board) {
    bool has_key = board->keyboard.is_pending && !(board->enables & FM7_IRQ_KEY);
    drive_line(&board->sub.firq_cycle, has_key, board->sub.cycle);
    drive_line(&board->sub.irq_cycle, board->is_cancelling, board->sub.cycle);
}

void fm7_plan(fm7 *board) {
    board->due = fm7_earlier(fm7_earlier(board->timer_cycle, board->glance_cycle), fm7_floppy_due(board));
    board->cpu.deadline = fm7_earlier(board->cpu.deadline, board->due);
}

void fm7_settle(fm7 *board) {
    uint64_t now = board->cpu.cycle;
    uint64_t since = fm7_earlier(board->due, now);
    fm7_catch_up(board);
    if (now >= board->timer_cycle) {
        board->causes |= board->enables & FM7_IRQ_TIMER;
        board->timer_cycle = fm7_next_tick(FM7_TIMER_CLOCK, now);
        fm7_look_for_waits(board, now);
        fm7_kanji_advance(board);
    }
    if (board->wants_attention && board->cpu.firq_cycle == MC6809_NEVER) {
        board->attentive_end = now + ATTENTIVE_CYCLES;
    }
    board->glance_cycle = now < board->attentive_end ? now + GLANCE : FM7_NEVER;
    fm7_floppy_advance(board);
    fm7_keyboard_advance(&board->keyboard, now);
    fm7_plan(board);

    drive_line(&board->cpu.irq_cycle, fm7_irq_causes(board), since);
    drive_line(&board->cpu.firq_cycle, board->wants_attention || fm7_keyboard_breaks(&board->keyboard), now);
    fm7_drive_sub_lines(board);
    board->cpu.acts++;
}

static void reset(fm7 *board) {
    mc6809_reset(&board->cpu);
    mc6809_reset(&board->sub);
    fm7_show_rom(board, !board->is_dos_mode);
    board->enables = board->causes = board->floppy.side = board->floppy.select = 0;
    fm7_tape_control(board, FM7_PRINTER_STROBE);
    board->control = FM7_PRINTER_STROBE;
    board->is_sub_busy = true;
    board->is_printer_data_new = false;
    board->is_cancelling = board->wants_attention = board->sub_waits_for_blanking = board->is_insert_lit = false;
    board->commands = (fm7_commands){0};
    board->attentive_end = board->loading_cycle = 0;
    fm7_keyboard_reset(&board->keyboard);
    fm7_video_reset(&board->video);
    fm7_map_vram(board);
    fm7_sound_reset(&board->sound, board->cpu.cycle);
    mb8877_reset(&board->floppy.chip);
}

// Real RAM wakes in any state; zeros keep runs repeatable.
static void power_on(fm7 *board) {
    memset(board->bus.memory, 0, BUS_ADDRESSES);
    memset(fm7_sub_memory(board), 0, FM7_SUB_IO);
    mc6809_power_on(&board->cpu);
    mc6809_power_on(&board->sub);
    board->keyboard.code = board->kanji.address = board->printer_data = 0;
    board->observers.strays.count = 0;
    reset(board);
}

void fm7_set_dos_mode(fm7 *board, bool is_dos_mode) {
    board->is_dos_mode = is_dos_mode;
    memcpy(&board->bus.memory[FM7_ROMS + FM7_BOOT], board->boot_roms[is_dos_mode], FM7_BOOT_SIZE);
}

bool fm7_fit_rom(void *machine, const uint8_t *rom, uint32_t size) {
    fm7 *board = machine;
    if (size != FM7_IMAGE_SIZE) {
        return false;
    }
    memcpy(&board->bus.memory[FM7_ROMS + FM7_BASIC], rom, FM7_BASIC_SIZE);
    memcpy(&fm7_sub_memory(board)[FM7_SUB_ROM], &rom[FM7_IMAGE_SUB], FM7_SUB_ROM_SIZE);
    memcpy(board->boot_roms, &rom[FM7_IMAGE_BOOT], sizeof board->boot_roms);
    fm7_set_dos_mode(board, board->is_dos_mode);
    board->rom_hash = hash_bytes(rom, size);
    memset(board->bus.guard, 0, sizeof board->bus.guard);
    board->observers.strays.count = 0;
    return true;
}

machine_init_status fm7_init(void *machine, const machine_desc *desc) {
    fm7 *board = machine;
    memset(board, 0, sizeof *board);
    if (!fm7_fit_rom(board, desc->rom, desc->rom_size)) {
        return MACHINE_BAD_ROM;
    }
    board->media = desc->media;
    board->sound.synth = &board->observers.synth;
    board->timer_cycle = fm7_next_tick(FM7_TIMER_CLOCK, 0);
    board->picture.due = board->tape.fall_cycle = board->kanji.wait_start = FM7_NEVER;
    fm7_connect_main(board);
    fm7_connect_sub(board);
    power_on(board);
    fm7_settle(board);
    return MACHINE_READY;
}

bool fm7_fits(uint32_t drive, uint32_t measure) {
    (void)measure;
    return drive < FM7_DRIVES;
}

static void change_medium(fm7 *board, const event *event) {
    if (event->target < FM7_DRIVES && event->kind != EVENT_REWIND) {
        bay_apply(&board->bays[event->target], event, fm7_fits);
    }
    if (event->target == FM7_DECK && event->kind != EVENT_PROTECT) {
        board->tape.index = board->tape.played = 0;
    }
}

static void poke(fm7 *board, uint16_t address, uint32_t value) {
    switch (value >> BANK_SHIFT) {
    case 1 + FM7_BANK_RAM: board->bus.memory[address] = (uint8_t)value; break;
    case 1 + FM7_BANK_SUB: fm7_poke_sub(board, address, (uint8_t)value); break;
    default: fm7_poke(board, address, (uint8_t)value);
    }
}

static void close_stick_line(fm7 *board, uint8_t line, bool is_closed) {
    board->joystick = is_closed ? board->joystick | line : board->joystick & ~line;
}

static void move_stick(fm7 *board, const event *event) {
    bool is_second = event->target == 1;
    if (event->target > 1) {
        return;
    }
    if (event->kind == EVENT_BUTTON) {
        close_stick_line(board, is_second ? FM7_STICK_BUTTON2 : FM7_STICK_BUTTON1, event->value);
    } else {
        close_stick_line(board, is_second ? FM7_STICK_UP : FM7_STICK_LEFT, event->value < STICK_TRAVEL);
        close_stick_line(board, is_second ? FM7_STICK_DOWN : FM7_STICK_RIGHT, event->value > UINT8_MAX - STICK_TRAVEL);
    }
}

static void set_line(fm7 *board, uint32_t line, bool is_on) {
    if (line == FM7_LINE_BREAK) {
        fm7_keyboard_hold_break(&board->keyboard, is_on);
    } else if (line == FM7_LINE_RESET && is_on) {
        reset(board);
    }
}

void fm7_apply(void *machine, const event *event) {
    fm7 *board = machine;
    fm7_keyboard *keyboard = &board->keyboard;
    uint64_t now = board->cpu.cycle;
    // A debugger may have stopped the sub processor short. These leave it there.
    switch (event->kind) {
    case EVENT_POKE: poke(board, event->target, event->value); return;
    case EVENT_PADDLE:
    case EVENT_BUTTON: move_stick(board, event); return;
    case EVENT_HOLD: return;
    default: break;
    }
    fm7_settle(board);
    switch (event->kind) {
    case EVENT_KEY: fm7_keyboard_press(keyboard, now, (uint16_t)event->value, event->target); break;
    case EVENT_TEXT: fm7_keyboard_script(keyboard, event->value); break;
    case EVENT_CANCEL: fm7_keyboard_cancel(keyboard); break;
    case EVENT_LINE: set_line(board, event->target, event->value); break;
    // With BREAK down, which asks the firmware for a warm start.
    case EVENT_RESET:
        reset(board);
        fm7_keyboard_press(keyboard, now, FM7_BREAK_KEY, KEY_NOW);
        break;
    case EVENT_POWER: power_on(board); break;
    case EVENT_INSERT:
    case EVENT_EJECT:
    case EVENT_PROTECT:
    case EVENT_REWIND: change_medium(board, event); break;
    default: break;
    }
    fm7_settle(board);
}
