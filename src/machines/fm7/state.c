// The board's snapshot.
#include "machines/fm7/fm7.h"

#include "core/hash.h"

enum {
    // The sub processor's last instruction may have been stalled, or a debugger may have stopped it short.
    LONGEST_LEAD = 4 * FM7_LINE_CYCLES,
    LONGEST_PLAN = 4 * FM7_MILLISECOND,
};

static void board_fields(void *machine, snapshot *s) {
    static const uint8_t family[] = "fm7";
    fm7 *board = machine;

    snapshot_begin(s, "MACH", 1);
    snapshot_match(s, hash_bytes(family, sizeof family - 1), SNAPSHOT_OTHER_MACHINE);
    snapshot_match(s, board->rom_hash, SNAPSHOT_OTHER_ROM);
    snapshot_end(s);

    uint64_t now = mc6809_snapshot(&board->cpu, s, "6809");
    uint64_t lead = mc6809_snapshot(&board->sub, s, "SUB9") - fm7_ticks(FM7_SUB_CLOCK, now);
    snapshot_require(s, lead + LONGEST_LEAD <= 2 * LONGEST_LEAD);

    snapshot_begin(s, "F7MN", 1);
    // A line that has only just fallen has yet to be noticed.
    snapshot_deadline(s, &board->cpu.irq_cycle);
    snapshot_deadline(s, &board->cpu.firq_cycle);
    snapshot_require(s, snapshot_cycle(s, &board->timer_cycle) <= now + LONGEST_PLAN);
    snapshot_deadline(s, &board->glance_cycle);
    snapshot_cycle(s, &board->attentive_end);
    snapshot_u8(s, &board->enables);
    snapshot_u8(s, &board->causes);
    snapshot_u8(s, &board->control);
    snapshot_u8(s, &board->printer_data);
    snapshot_bool(s, &board->is_printer_data_new);
    snapshot_u8(s, &board->joystick);
    snapshot_u16(s, &board->kanji.address);
    snapshot_cycle(s, &board->kanji.hold_cycle);
    snapshot_bool(s, &board->is_dos_mode);
    snapshot_bool(s, &board->shows_rom);
    snapshot_bytes(s, board->bus.memory, BUS_ADDRESSES);
    snapshot_end(s);

    snapshot_begin(s, "F7SB", 1);
    snapshot_deadline(s, &board->sub.irq_cycle);
    snapshot_deadline(s, &board->sub.firq_cycle);
    snapshot_bool(s, &board->is_sub_busy);
    snapshot_bool(s, &board->is_cancelling);
    snapshot_bool(s, &board->wants_attention);
    snapshot_bool(s, &board->sub_waits_for_blanking);
    snapshot_bool(s, &board->is_insert_lit);
    snapshot_cycle(s, &board->commands.cycle);
    snapshot_require(s, snapshot_u8(s, &board->commands.awaits) <= FM7_KEY_INPUT);
    snapshot_bool(s, &board->commands.is_ours);
    snapshot_bytes(s, fm7_sub_memory(board), FM7_SUB_IO);
    snapshot_end(s);

    fm7_video_snapshot(&board->video, s);
    fm7_keyboard_snapshot(&board->keyboard, s);
    fm7_sound_snapshot(&board->sound, s, now);
    fm7_tape_snapshot(&board->tape, s, now);
    fm7_floppy_snapshot(&board->floppy, s, now);
    bays_snapshot(board->bays, FM7_DRIVES, board->seal, fm7_fits, s);
}

uint32_t fm7_save(void *machine, uint8_t *buffer, uint32_t capacity, media_seal seal) {
    fm7 *board = machine;
    board->seal = seal;
    return snapshot_save(board_fields, board, buffer, capacity);
}

snapshot_status fm7_restore(void *machine, const uint8_t *bytes, uint32_t size, media_seal seal) {
    fm7 *board = machine;
    board->seal = seal;
    uint64_t cycle_before = board->cpu.cycle;
    snapshot_status status = snapshot_load(board_fields, board, bytes, size);
    if (status == SNAPSHOT_OK) {
        synth_jump(&board->observers.synth, cycle_before, board->cpu.cycle);
        fm7_set_dos_mode(board, board->is_dos_mode);
        fm7_show_rom(board, board->shows_rom);
        fm7_map_vram(board);
        fm7_picture_redraw(&board->picture, &board->video, fm7_sub_memory(board), board->sub.cycle);
        // The program may be between setting an address and reading there.
        if (board->kanji.address && board->kanji.supply == FM7_KANJI_PROMISED) {
            fm7_kanji_set_address(board, board->kanji.address);
        }
        board->loading_cycle = 0;
        board->sub_observers.debugger.stop_is_owed = false;
        fm7_plan(board);
    }
    return status;
}
