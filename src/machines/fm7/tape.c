// The cassette, which moves only while its motor is on. The processor measures the waves itself.
#include "machines/fm7/fm7.h"

enum {
    // The recorder's rule: a longer half-wave is a silence.
    LONGEST_WAVE = 2000,
    CLOSING_WAVE = 770,
    // In milliseconds.
    RUN_UP = 2000,
    RECORDING_GRACE = 100,
};

bool fm7_tape_is_moving(const fm7 *board) {
    return board->control & FM7_TAPE_MOTOR && board->tape.index < board->bays[FM7_DECK].measure;
}

void fm7_tape_advance(fm7 *board) {
    fm7_tape *tape = &board->tape;
    uint64_t passed = board->cpu.cycle - tape->cycle;
    tape->cycle = board->cpu.cycle;
    while (passed > 0 && fm7_tape_is_moving(board)) {
        // Each half-wave must take time, even one that a damaged snapshot only claims to have.
        uint32_t length = board->media->half_wave(FM7_DECK, tape->index);
        uint32_t left = length > tape->played ? length - tape->played : 1;
        if (passed < left) {
            tape->played += (uint32_t)passed;
            return;
        }
        passed -= left;
        tape->played = 0;
        // The host may want to rewind it.
        if (++tape->index == board->bays[FM7_DECK].measure) {
            fm7_tell_line_watchers(board);
        }
    }
}

bool fm7_tape_level(const fm7 *board) {
    return !fm7_tape_is_moving(board) || board->tape.index % 2 == 0;
}

// The recorder drops silences, so a low half-wave is given an end before one, and each recording starts high.
static void close_wave(fm7 *board) {
    if (board->tape.fall_cycle != FM7_NEVER) {
        board->media->record((double)fm7_earlier(board->tape.fall_cycle + CLOSING_WAVE, board->cpu.cycle));
    }
    board->tape.fall_cycle = FM7_NEVER;
}

void fm7_tape_control(fm7 *board, uint8_t value) {
    fm7_tape *tape = &board->tape;
    uint64_t now = board->cpu.cycle;
    uint8_t changes = board->control ^ value;
    fm7_tape_advance(board);
    if (!(value & FM7_TAPE_MOTOR)) {
        close_wave(board);
        board->loading_cycle = changes & FM7_TAPE_MOTOR ? now : board->loading_cycle;
    } else if (changes & FM7_TAPE_OUTPUT) {
        if (now - tape->fall_cycle > LONGEST_WAVE) {
            close_wave(board);
        }
        board->media->record((double)now);
        tape->fall_cycle = value & FM7_TAPE_OUTPUT ? FM7_NEVER : now;
        fm7_note_loading(board, RECORDING_GRACE);
    } else if (changes & FM7_TAPE_MOTOR && tape->index < board->bays[FM7_DECK].measure) {
        fm7_note_loading(board, RUN_UP);
    }
}

void fm7_tape_snapshot(fm7_tape *tape, snapshot *s, uint64_t now) {
    snapshot_begin(s, "F7TP", 1);
    snapshot_require(s, snapshot_cycle(s, &tape->cycle) == now);
    snapshot_deadline(s, &tape->fall_cycle);
    snapshot_u32(s, &tape->index);
    snapshot_u32(s, &tape->played);
    snapshot_end(s);
}
