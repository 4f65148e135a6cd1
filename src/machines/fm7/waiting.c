// How the board knows that a key is wanted, where nothing reads the keyboard meanwhile.
//
// Our sub system says so, by reads that sub_system.c passes on. Of any other the board sees only the commands.
#include "machines/fm7/fm7.h"

// In the shared RAM.
enum {
    STATUS = 0,
    COMMAND = 2,
    PARAMETERS = 3,
    WANTS_READY = 0x80, // in the status, if no command was left

    GET = 0x04,
    GCURS = 0x1F,
    INKEY = 0x29,
    INKEY_WAITS = 0x01,
};

enum {
    KEY_COUNT = 0xD004, // in the sub system's buffer
    FIRST_PRINTED = 0x20,
    // A command may print a prompt first, and a control key may end it.
    PATIENCE = 100 * FM7_MILLISECOND,
};

static bool has_no_keys(const fm7 *board) {
    return fm7_sub_memory(board)[KEY_COUNT] == 0;
}

void fm7_note_command(fm7 *board) {
    const uint8_t *message = &fm7_sub_memory(board)[FM7_SUB_SHARED];
    fm7_commands *commands = &board->commands;
    if (message[STATUS] & WANTS_READY || commands->is_ours) {
        return;
    }
    commands->cycle = board->cpu.cycle;
    switch (message[COMMAND]) {
    case GET: commands->awaits = FM7_LINE_INPUT; break;
    case GCURS: commands->awaits = FM7_KEY_INPUT; break;
    case INKEY:
        if (message[PARAMETERS] & INKEY_WAITS) {
            commands->awaits = FM7_KEY_INPUT;
        } else if (has_no_keys(board)) {
            fm7_keyboard_poll(&board->keyboard, board->cpu.cycle, FM7_KEY_INPUT);
        }
        break;
    default: break;
    }
}

void fm7_look_for_waits(fm7 *board, uint64_t cycle) {
    fm7_keyboard *keyboard = &board->keyboard;
    const fm7_commands *commands = &board->commands;
    if (board->enables & FM7_IRQ_KEY) {
        if (!(board->control & FM7_TAPE_MOTOR) && !fm7_floppy_is_working(board)) {
            fm7_keyboard_poll(keyboard, cycle, FM7_INTERRUPT);
        }
    } else if (commands->awaits && has_no_keys(board)) {
        bool may_be_over = keyboard->code < FIRST_PRINTED && cycle < keyboard->key_cycle + PATIENCE;
        if (cycle >= commands->cycle + PATIENCE && !may_be_over) {
            fm7_keyboard_poll(keyboard, cycle, commands->awaits);
        }
    }
}
