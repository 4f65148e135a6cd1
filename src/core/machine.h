// What every machine offers its host. A machine is one struct, owned by the caller; a machine_type
// holds the functions that work on it.
#pragma once

#include "core/debugger.h"
#include "core/event.h"
#include "core/media.h"
#include "core/snapshot.h"
#include "core/synth.h"

#include <stddef.h>

typedef struct {
    const uint8_t *rom;
    uint32_t rom_size;
    const uint8_t *charset;
    uint32_t charset_size;
    const media_host *media;
} machine_desc;

// The enumerations below have twins in web/emulator/.
typedef enum {
    MACHINE_READY,
    MACHINE_BAD_ROM,
    MACHINE_BAD_CHARSET
} machine_init_status;

typedef enum {
    STOP_TIME,
    STOP_WAITING,
    STOP_BREAKPOINT,
    STOP_LOG_FULL,
    STOP_LINE,            // line input has taken a Return, and has not yet acted on the line; or a tape is starting
    STOP_SECOND_PROCESSOR // as STOP_BREAKPOINT, for the debugger of the `other` type
} machine_stop;

typedef enum {
    MONITOR_NONE,
    MONITOR_TELEVISION,
    MONITOR_COLOUR,
    MONITOR_GREEN,
    MONITOR_AMBER,
    MONITOR_WHITE,
} monitor_kind;

typedef struct {
    monitor_kind kind;
    double tint; // degrees
    double saturation;
} monitor_desc;

typedef enum {
    READING_CYCLE,
    READING_WAITING,        // 1 if the program waits for a key and none is pending
    READING_WAIT_CYCLE,     // when that wait began
    READING_LAST_KEY_CYCLE, // when the last key was presented
    READING_PENDING_KEYS,
    READING_TEXT_ROOM, // how many more scripted keys can be held
    READING_JAMMED,
    READING_SWITCHES,   // a bit for each of the description's switches
    READING_LINE_INPUT, // 1 while the firmware is reading a line
    READING_LOADING,    // 1 while the program is held up by a disk or a tape, and nothing is heard
    READING_COLUMNS,    // of the text screen, in its present mode
    READING_ABSENT,     // a bit for each switch of a later model that has been written to since power-on
    READING_LINES,      // the first of the description's lines
} machine_reading;

typedef struct {
    const uint32_t *pixels; // bytes in the order red, green, blue, alpha
    uint32_t top;           // the rows changed since the last frame was taken
    uint32_t rows;
} machine_frame;

enum {
    MACHINE_MAX_STRAYS = 16
};

// Jumps from a program to ROM addresses that the firmware does not offer.
typedef struct {
    uint32_t count;
    struct {
        uint16_t address;
        uint16_t from;
    } jumps[MACHINE_MAX_STRAYS];
} machine_strays;

// The bytes of the ROM that a program has read as data, although the firmware does not offer them.
typedef struct {
    uint32_t count;
    uint16_t first;
    uint16_t last;
} machine_rom_reads;

// The parts that listen to a machine without being in its state.
typedef struct {
    synth synth;
    debugger debugger;
    machine_strays strays;
    machine_rom_reads rom_reads;
    uint32_t absent_switches;
} machine_observers;

typedef struct machine_type {
    const char *id;
    const char *description; // JSON: MachineDescription of web/emulator/machines.ts

    // With two processors: the same machine, but with the other one's memory, registers and debugger.
    const struct machine_type *other;

    // Powers on at cycle 0, with no monitor and no sound.
    machine_init_status (*init)(void *machine, const machine_desc *desc);
    // Runs whole instructions until `cycle` is reached, or until something stops it.
    machine_stop (*run)(void *machine, uint64_t cycle, bool until_waiting);
    // The one way in. The caller has run the machine to the event's cycle; see machine_send.
    void (*apply)(void *machine, const event *event);

    uint64_t (*reading)(const void *machine, machine_reading which);
    uint8_t (*peek)(const void *machine, uint16_t address);
    // Memory that the shell may look at, whatever the processor sees, such as a bank of RAM. NULL if there is none.
    uint8_t *(*bank)(void *machine, uint32_t index);
    // The character shown in a cell of the text screen, in Unicode, or 0 for the second cell of a wide one.
    uint32_t (*character)(const void *machine, uint32_t row, uint32_t column);
    // Registers are numbered as the description lists them.
    uint32_t (*get_register)(const void *machine, uint32_t index);
    void (*set_register)(void *machine, uint32_t index, uint32_t value);
    machine_observers *(*observers)(void *machine);
    // Whether the debugger hears of each access to memory. It does so only while it is stepping.
    void (*tap)(void *machine, bool on);

    void (*set_monitor)(void *machine, const monitor_desc *monitor);
    void (*redraw)(void *machine);
    machine_frame (*take_frame)(void *machine);

    uint32_t (*drive_reading)(const void *machine, uint32_t drive, drive_reading which);
    // Gives the host all that has been written to its media. It must come before `save`.
    void (*store_media)(void *machine);

    uint32_t (*save)(void *machine, uint8_t *buffer, uint32_t capacity, media_seal seal);
    // The host already has the snapshot's media, and takes them back if this fails.
    snapshot_status (*restore)(void *machine, const uint8_t *bytes, uint32_t size, media_seal seal);

    // From now on, notes the jumps into ROM that miss these addresses, and the reads of it.
    void (*watch_entries)(void *machine, const uint16_t *entries, uint32_t count);
    // Replaces the system ROM, and stops watching entries. Returns false if the size is wrong.
    bool (*fit_rom)(void *machine, const uint8_t *rom, uint32_t size);
    // Each machine numbers its kinds of card; 0 empties the slot. Returns false if it does not fit.
    bool (*fit_card)(void *machine, uint32_t slot, uint32_t kind, const uint8_t *rom, uint32_t size);
} machine_type;

// Notes a jump to an address that the firmware does not offer.
static inline void machine_note_stray(machine_strays *strays, uint16_t from, uint16_t to) {
    for (uint32_t i = 0; i < strays->count; i++) {
        if (strays->jumps[i].address == to) {
            return;
        }
    }
    if (strays->count < MACHINE_MAX_STRAYS) {
        strays->jumps[strays->count].address = to;
        strays->jumps[strays->count++].from = from;
    }
}

// The reason to stop that a run begins with: one that the last run had no room to give.
static inline machine_stop machine_begin_run(debugger *debugger, uint64_t cycle, machine_stop stop) {
    debugger->may_run_on = debugger->stop_is_owed && debugger->owed_cycle == cycle;
    debugger->stop_is_owed = false;
    return debugger->may_run_on ? STOP_BREAKPOINT : stop;
}

// The reason to stop after a step that the host is to hear of.
static inline machine_stop machine_break(debugger *debugger, uint64_t cycle, machine_stop stop) {
    // A run has one reason to end, and these two would not come again.
    if (stop == STOP_LINE || stop == STOP_LOG_FULL) {
        debugger->stop_is_owed = true;
        debugger->owed_cycle = cycle;
        return stop;
    }
    debugger->may_run_on = stop != STOP_BREAKPOINT;
    return STOP_BREAKPOINT;
}

// Runs the machine to the event's cycle, if that is still to come, and applies the event.
static inline void machine_send(const machine_type *type, void *machine, const event *event) {
    while (type->reading(machine, READING_CYCLE) < event->cycle) {
        type->run(machine, event->cycle, false);
    }
    type->apply(machine, event);
}
