// Jumps from a program to addresses of the main processor's ROMs that the firmware does not offer.
#include "machines/fm7/fm7.h"

#include <string.h>

// In BASIC's work area, which also holds jumps of its own. A disk's loader runs from the start of the message buffer.
enum {
    LOADER = 0x0100,
    HOOKS = 0x01D1,
    EXEC_ADDRESS = 0x0217, // the ten of USR follow it
    LAST_USR_ADDRESS = 0x022B,
    HOOKS_END = 0x02A2,
    SOUND_HOOKS = 0x05DF,
    WORK_AREA_END = 0x0790,
};

void fm7_watch_entries(void *machine, const uint16_t *entries, uint32_t count) {
    bus *bus = machine;
    memset(&bus->guard[FM7_BASIC], BUS_GUARD_JUMP, FM7_BASIC_SIZE);
    memset(&bus->guard[FM7_BOOT], BUS_GUARD_JUMP, FM7_TOP_RAM - FM7_BOOT);
    for (uint32_t i = 0; i < count; i++) {
        bus->guard[entries[i]] = 0;
    }
    bus->guard_limit = FM7_BASIC;
}

static bool is_basics_own(uint16_t from) {
    return from < LOADER || (from >= HOOKS && from < HOOKS_END) || (from >= SOUND_HOOKS && from < WORK_AREA_END);
}

// Whether the firmware is making the jump for EXEC or USR.
static bool is_for_program(const uint8_t *ram, uint16_t to) {
    for (uint32_t pointer = EXEC_ADDRESS; pointer <= LAST_USR_ADDRESS; pointer += 2) {
        if (ram[pointer + 1] == (uint8_t)to && ram[pointer] == to >> 8) {
            return true;
        }
    }
    return false;
}

void fm7_guard(bus *bus, bus_guard kind, uint16_t from, uint16_t to) {
    (void)kind;
    fm7 *board = (fm7 *)bus;
    bool is_from_program = fm7_is_rom(board, from) ? is_for_program(bus->memory, to) : !is_basics_own(from);
    if (is_from_program && fm7_is_rom(board, to)) {
        debugger *debugger = &board->observers.debugger;
        machine_note_stray(&board->observers.strays, from, to);
        debugger->last_entry = to;
        debugger->last_entry_from = from;
        if (debugger->breaking_at_entries) {
            fm7_stop(board, STOP_BREAKPOINT);
        }
    }
}
