// The Fujitsu FM-7: a main 6809 with the devices, and a sub 6809 with the picture. docs/fm7.md describes the board.
//
// The main processor runs ahead. Before it uses anything that the two share, the sub processor catches up with the
// start of that instruction. The sub processor's own doings reach the main one's interrupt lines only as the board
// settles, at times that do not depend on how a run is sliced.
#pragma once

#include "chips/mb8877.h"
#include "core/bays.h"
#include "cpu/mc6809.h"
#include "machines/fm7/clocks.h"
#include "machines/fm7/keyboard.h"
#include "machines/fm7/sound.h"
#include "machines/fm7/video.h"

// The main processor's addresses, and where its ROMs are in its bus's memory.
enum {
    FM7_BASIC = 0x8000,
    FM7_BASIC_SIZE = 0x7C00,
    FM7_SHARED = 0xFC80,
    FM7_IO = 0xFD00,
    FM7_BOOT = 0xFE00,
    FM7_BOOT_SIZE = 0x200,
    FM7_TOP_RAM = 0xFFE0,
    FM7_ROMS = BUS_ADDRESSES,
};

// The sub processor's addresses, and where they are in its bus's memory: high up, so that VRAM can be mapped scrolled.
enum {
    FM7_SUB_RAM = 0xC000,
    FM7_SUB_SHARED = 0xD380,
    FM7_SUB_IO = 0xD400,
    FM7_SUB_ROM = 0xD800,
    FM7_SUB_ROM_SIZE = 0x2800,
    FM7_SUB_MEMORY = BUS_ADDRESSES,
};

// The firmware is one image: BASIC with the BIOS, the sub system, and the boot ROMs of BASIC mode and DOS mode.
enum {
    FM7_IMAGE_SUB = FM7_BASIC_SIZE,
    FM7_IMAGE_BOOT = FM7_IMAGE_SUB + FM7_SUB_ROM_SIZE,
    FM7_IMAGE_SIZE = FM7_IMAGE_BOOT + 2 * FM7_BOOT_SIZE,
};

enum {
    FM7_KANJI_SIZE = 0x20000,
    FM7_NOTHING = 0xFF,
};

// In `enables` and `causes`.
enum {
    FM7_IRQ_KEY = 0x01,
    FM7_IRQ_PRINTER = 0x02,
    FM7_IRQ_TIMER = 0x04,
    FM7_IRQ_FLOPPY = 0x10,
};

// In `control`.
enum {
    FM7_TAPE_OUTPUT = 0x01,
    FM7_TAPE_MOTOR = 0x02,
    FM7_PRINTER_STROBE = 0x40,
};

enum {
    FM7_FLOPPIES = 2,
    FM7_DECK = FM7_FLOPPIES,
    FM7_DRIVES,
};

// The lines of a joystick on the printer's port.
enum {
    FM7_STICK_RIGHT = 0x01,
    FM7_STICK_LEFT = 0x02,
    FM7_STICK_UP = 0x04,
    FM7_STICK_DOWN = 0x08,
    FM7_STICK_BUTTON2 = 0x10,
    FM7_STICK_BUTTON1 = 0x20,
};

// As the description lists them. The first two can be set.
typedef enum {
    FM7_LINE_BREAK,
    FM7_LINE_RESET, // the button alone, without BREAK
    FM7_LINE_WANTS_KANJI,
    FM7_LINE_SCROLL,
    FM7_LINE_PLANES,
    FM7_LINE_ROWS,
    FM7_LINE_SUB_CYCLE,
} fm7_wire;

// For `bank` and EVENT_POKE.
typedef enum {
    FM7_BANK_RAM, // the main processor's, even under the ROM
    FM7_BANK_SUB, // the sub processor's addresses, with no plane blocked
    FM7_BANK_PSG,
} fm7_bank;

typedef struct {
    uint64_t cycle;      // up to which it has moved
    uint64_t fall_cycle; // of the output, if that began a half-wave that the recorder has yet to see the end of
    uint32_t index;      // of the half-wave at the head
    uint32_t played;
} fm7_tape;

typedef struct {
    mb8877 chip;
    uint8_t side;
    uint8_t select; // $FD1D
    uint8_t cylinders[FM7_FLOPPIES];
} fm7_floppy;

// What the board has seen of the commands to the sub system. With a sub system that is not ours, it is all that it
// knows.
typedef struct {
    uint64_t cycle; // at which the last one was given
    uint8_t awaits; // an fm7_asker, while it waits for keys
    bool is_ours;   // the sub system says for itself when it wants a key
} fm7_commands;

typedef enum {
    FM7_KANJI_ABSENT,
    FM7_KANJI_PROMISED,
    FM7_KANJI_PRESENT,
} fm7_kanji_supply;

typedef struct {
    uint16_t address;
    uint64_t hold_cycle; // when the main processor was last held for the ROM

    // No part of the state.
    fm7_kanji_supply supply;
    uint64_t wait_start; // of the one hold that there has been, so that a replay has it too
    uint64_t wait_end;
    uint8_t rom[FM7_KANJI_SIZE];
} fm7_kanji;

typedef struct {
    bus bus; // first, so that its handlers can find the board
    bus sub_bus;
    mc6809 cpu;
    mc6809 sub;
    uint64_t timer_cycle;   // of the next tick
    uint64_t glance_cycle;  // when the board next settles for the sake of attention, or never
    uint64_t attentive_end; // until when it does so
    uint8_t enables;
    uint8_t causes; // the printer's and the timer's, which stay until they are read
    uint8_t control;
    uint8_t printer_data;
    bool is_printer_data_new; // it has not been strobed, so it may be choosing a line of the joystick
    uint8_t joystick;         // its lines that are closed
    bool is_dos_mode;
    bool shows_rom;
    bool is_sub_busy;
    bool is_cancelling;
    bool wants_attention;
    bool sub_waits_for_blanking;
    bool is_insert_lit;
    fm7_video video;
    fm7_commands commands;
    fm7_sound sound;
    fm7_tape tape;
    fm7_floppy floppy;
    drive_bay bays[FM7_DRIVES];
    fm7_keyboard keyboard;
    fm7_kanji kanji;

    // No part of the state.
    uint64_t due;           // when the board next settles by itself
    uint64_t loading_cycle; // until when the program counts as held up by a disk or a tape
    machine_stop stop;
    bool sub_has_news;   // it has changed BUSY, or given the run a reason to end
    bool was_sub_busy;   // as the main processor last read it
    mc6809_mark at_poll; // the main processor, just then
    const media_host *media;
    media_seal seal;
    uint64_t rom_hash;
    uint8_t boot_roms[2][FM7_BOOT_SIZE];
    machine_observers observers;
    machine_observers sub_observers; // only its debugger is used
    fm7_picture picture;
} fm7;

static inline uint8_t *fm7_sub_memory(const fm7 *board) {
    return (uint8_t *)&board->sub_bus.memory[FM7_SUB_MEMORY];
}

static inline fm7 *fm7_of_sub_bus(bus *sub_bus) {
    return (fm7 *)((char *)sub_bus - offsetof(fm7, sub_bus));
}

// board.c
machine_init_status fm7_init(void *machine, const machine_desc *desc);
bool fm7_fit_rom(void *machine, const uint8_t *rom, uint32_t size);
void fm7_set_dos_mode(fm7 *board, bool is_dos_mode);
void fm7_apply(void *machine, const event *event);
// Brings the sub processor and the devices up to the main processor, and drives both processors' interrupt lines.
void fm7_settle(fm7 *board);
// Sets `due`.
void fm7_plan(fm7 *board);
void fm7_drive_sub_lines(fm7 *board);
// The causes of IRQ that are enabled.
uint8_t fm7_irq_causes(const fm7 *board);
bool fm7_fits(uint32_t drive, uint32_t measure);

// run.c
machine_stop fm7_run(void *machine, uint64_t cycle, bool until_waiting);
// Ends the run after the main processor's present instruction.
void fm7_stop(fm7 *board, machine_stop stop);
void fm7_tell_line_watchers(fm7 *board);
// Runs the sub processor up to the start of that instruction.
void fm7_catch_up(fm7 *board);
// The same, for a read of BUSY. If the main processor can only go on reading it, both move on until it changes.
void fm7_poll_sub(fm7 *board);
void fm7_tap(void *machine, bool on);
void fm7_tap_sub(void *machine, bool on);

// main_bus.c
void fm7_connect_main(fm7 *board);
void fm7_show_rom(fm7 *board, bool shows_rom);
bool fm7_is_rom(const fm7 *board, uint16_t address);
// Without side effects.
uint8_t fm7_peek(const void *machine, uint16_t address);
void fm7_poke(fm7 *board, uint16_t address, uint8_t value);

// sub_system.c
void fm7_connect_sub(fm7 *board);
// To follow a change of the offset or of the blocked planes.
void fm7_map_vram(fm7 *board);
// Runs it until its own clock shows `deadline`, or until it has news.
void fm7_run_sub(fm7 *board, uint64_t deadline);
uint8_t fm7_peek_sub(const void *machine, uint16_t address);
void fm7_poke_sub(fm7 *board, uint16_t address, uint8_t value);

// waiting.c
// The main processor has ended a halt.
void fm7_note_command(fm7 *board);
// At each tick of the timer, for the programs that wait for a key without reading anything.
void fm7_look_for_waits(fm7 *board, uint64_t cycle);

// screen_text.c
uint32_t fm7_columns(const fm7 *board);
uint32_t fm7_rows(const fm7 *board);
uint32_t fm7_character(const void *machine, uint32_t row, uint32_t column);

// strays.c
void fm7_watch_entries(void *machine, const uint16_t *entries, uint32_t count);
void fm7_guard(bus *bus, bus_guard kind, uint16_t from, uint16_t to);

// kanji.c
// A size of 0 is a promise: until the ROM comes, the main processor is held as it sets an address.
bool fm7_kanji_fit(fm7 *board, bool is_fitted, const uint8_t *rom, uint32_t size);
void fm7_kanji_set_address(fm7 *board, uint16_t address);
// Ends a hold that is over.
void fm7_kanji_advance(fm7 *board);
uint8_t fm7_kanji_peek(const fm7 *board, uint32_t half);

// tape.c
void fm7_tape_advance(fm7 *board);
bool fm7_tape_is_moving(const fm7 *board);
bool fm7_tape_level(const fm7 *board);
// Before `control` takes this value.
void fm7_tape_control(fm7 *board, uint8_t value);
void fm7_tape_snapshot(fm7_tape *tape, snapshot *s, uint64_t now);

// floppy.c. Registers are counted from $FD18.
void fm7_floppy_advance(fm7 *board);
// The cycle at which the controller next acts by itself.
uint64_t fm7_floppy_due(const fm7 *board);
// Whether the drive is selected, with its motor on.
bool fm7_floppy_is_lit(const fm7 *board, uint32_t drive);
bool fm7_floppy_is_turning(const fm7 *board);
bool fm7_floppy_is_working(const fm7 *board);
uint8_t fm7_floppy_peek(const fm7 *board, uint32_t which);
void fm7_floppy_note_read(fm7 *board, uint32_t which);
void fm7_floppy_write(fm7 *board, uint32_t which, uint8_t value);
void fm7_floppy_snapshot(fm7_floppy *floppy, snapshot *s, uint64_t now);

// state.c
uint32_t fm7_save(void *machine, uint8_t *buffer, uint32_t capacity, media_seal seal);
snapshot_status fm7_restore(void *machine, const uint8_t *bytes, uint32_t size, media_seal seal);

// The program is held up by a disk or a tape, for so many milliseconds from now.
static inline void fm7_note_loading(fm7 *board, uint32_t milliseconds) {
    board->loading_cycle = board->cpu.cycle + milliseconds * FM7_MILLISECOND;
}
