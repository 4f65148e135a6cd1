// The FM-7's description, and the lesser functions of its machine_type.
#include "machines/fm7/characters.h"
#include "machines/machines.h"

#include <string.h>

enum {
    SLOT_DOS_MODE = 0,
    SLOT_KANJI = 1,
    SUB_REGISTERS = 0x10,
    QUARTERS = 4, // a floppy's position is in quarter tracks
};

// As the description lists them.
static uint64_t switches(const fm7 *board) {
    const bool states[] = {
        board->shows_rom,
        board->is_dos_mode,
        board->is_sub_busy,
        board->sub.is_halted,
        board->is_cancelling,
        board->wants_attention,
        board->video.is_on,
        board->sub_waits_for_blanking,
        board->is_insert_lit,
        board->control & FM7_TAPE_MOTOR,
        board->enables & FM7_IRQ_KEY,
        board->enables & FM7_IRQ_TIMER,
        board->sound.has_speaker,
        fm7_sound_is_beeping(&board->sound, board->cpu.cycle),
    };
    uint32_t bits = 0;
    for (uint32_t i = 0; i < sizeof states / sizeof *states; i++) {
        bits |= (uint32_t)states[i] << i;
    }
    return bits;
}

static bool is_loading(const fm7 *board) {
    uint64_t now = board->cpu.cycle;
    bool is_heard = fm7_sound_is_beeping(&board->sound, now) || ay8910_is_sounding(&board->sound.psg);
    // A boot ROM may wait for seconds for a disk that is not there.
    bool is_booting = board->cpu.pc >= FM7_BOOT && fm7_floppy_is_turning(board);
    return (now < board->loading_cycle || fm7_floppy_is_working(board) || is_booting) && !is_heard &&
           !fm7_keyboard_is_waiting(&board->keyboard, now);
}

static uint64_t reading(const void *machine, machine_reading which) {
    const fm7 *board = machine;
    const fm7_keyboard *keyboard = &board->keyboard;
    uint64_t now = board->cpu.cycle;
    switch ((uint32_t)which) {
    case READING_CYCLE: return now;
    case READING_WAITING: return fm7_keyboard_is_waiting(keyboard, now);
    case READING_WAIT_CYCLE: return keyboard->wait_cycle;
    case READING_LAST_KEY_CYCLE: return keyboard->key_cycle;
    case READING_PENDING_KEYS: return keyboard->count + keyboard->script_count;
    case READING_TEXT_ROOM: return FM7_SCRIPT_ROOM - keyboard->script_count;
    case READING_JAMMED: return board->cpu.state == MC6809_JAMMED || board->sub.state == MC6809_JAMMED;
    case READING_SWITCHES: return switches(board);
    case READING_LINE_INPUT: return fm7_keyboard_is_in_line(keyboard, now);
    case READING_LOADING: return is_loading(board);
    case READING_COLUMNS: return fm7_columns(board);
    case READING_LINES + FM7_LINE_BREAK: return fm7_keyboard_breaks(keyboard);
    case READING_LINES + FM7_LINE_WANTS_KANJI: return board->cpu.is_halted && board->kanji.supply == FM7_KANJI_PROMISED;
    case READING_LINES + FM7_LINE_SCROLL: return board->video.offset;
    case READING_LINES + FM7_LINE_PLANES: return board->video.pages;
    case READING_LINES + FM7_LINE_ROWS: return fm7_rows(board);
    case READING_LINES + FM7_LINE_SUB_CYCLE: return board->sub.cycle;
    default: return 0;
    }
}

// The low part of the sub bus's memory is not mapped, and takes the copy.
static uint8_t *unscrolled(fm7 *board) {
    uint8_t *copy = board->sub_bus.memory;
    const uint8_t *memory = fm7_sub_memory(board);
    uint32_t offset = board->video.offset;
    for (uint32_t plane = 0; plane < FM7_SUB_RAM; plane += FM7_PLANE_SIZE) {
        memcpy(&copy[plane], &memory[plane + offset], FM7_PLANE_SIZE - offset);
        memcpy(&copy[plane + FM7_PLANE_SIZE - offset], &memory[plane], offset);
    }
    memcpy(&copy[FM7_SUB_RAM], &memory[FM7_SUB_RAM], BUS_ADDRESSES - FM7_SUB_RAM);
    return copy;
}

static uint8_t *bank(void *machine, uint32_t index) {
    fm7 *board = machine;
    switch (index) {
    case FM7_BANK_RAM: return board->bus.memory;
    case FM7_BANK_SUB: return unscrolled(board);
    case FM7_BANK_PSG: return board->sound.psg.registers;
    default: return NULL;
    }
}

static uint32_t get_register(const void *machine, uint32_t index) {
    return mc6809_get_listed(&((const fm7 *)machine)->cpu, index);
}

static uint32_t get_sub_register(const void *machine, uint32_t index) {
    return mc6809_get_listed(&((const fm7 *)machine)->sub, index);
}

// A rewind records a register by its number alone, so the sub processor's have numbers of their own.
static void set_register(void *machine, uint32_t index, uint32_t value) {
    fm7 *board = machine;
    mc6809_set_listed(index < SUB_REGISTERS ? &board->cpu : &board->sub, index % SUB_REGISTERS, (uint16_t)value);
    fm7_keyboard_end_wait(&board->keyboard);
}

static machine_observers *observers(void *machine) {
    return &((fm7 *)machine)->observers;
}

static machine_observers *sub_observers(void *machine) {
    return &((fm7 *)machine)->sub_observers;
}

static void redraw(void *machine) {
    fm7 *board = machine;
    fm7_picture_redraw(&board->picture, &board->video, fm7_sub_memory(board), board->sub.cycle);
}

static void set_monitor(void *machine, const monitor_desc *monitor) {
    fm7_picture_set_monitor(&((fm7 *)machine)->picture, monitor->kind);
    redraw(machine);
}

static machine_frame take_frame(void *machine) {
    return fm7_picture_take(&((fm7 *)machine)->picture);
}

static uint32_t read_drive(const void *machine, uint32_t drive, drive_reading which) {
    const fm7 *board = machine;
    if (drive >= FM7_DRIVES || which == DRIVE_PROTECTED) {
        return drive < FM7_DRIVES && board->bays[drive].protected;
    }
    if (drive == FM7_DECK) {
        return which == DRIVE_ACTIVE ? (board->control & FM7_TAPE_MOTOR) != 0 : board->tape.index;
    }
    return which == DRIVE_ACTIVE ? fm7_floppy_is_lit(board, drive) : QUARTERS * board->floppy.cylinders[drive];
}

// A sector is stored as it is written.
static void store_media(void *machine) {
    (void)machine;
}

static bool fit_card(void *machine, uint32_t slot, uint32_t kind, const uint8_t *rom, uint32_t size) {
    if (slot == SLOT_DOS_MODE && size == 0) {
        fm7_set_dos_mode(machine, kind != 0);
        return true;
    }
    return slot == SLOT_KANJI ? fm7_kanji_fit(machine, kind != 0, rom, size) : kind == 0;
}

// clang-format off
#define SHARED_FUNCTIONS \
    .init = fm7_init, \
    .run = fm7_run, \
    .apply = fm7_apply, \
    .reading = reading, \
    .bank = bank, \
    .set_register = set_register, \
    .character = fm7_character, \
    .set_monitor = set_monitor, \
    .redraw = redraw, \
    .take_frame = take_frame, \
    .drive_reading = read_drive, \
    .store_media = store_media, \
    .save = fm7_save, \
    .restore = fm7_restore, \
    .watch_entries = fm7_watch_entries, \
    .fit_rom = fm7_fit_rom, \
    .fit_card = fit_card

static const machine_type sub_type = {
    .peek = fm7_peek_sub,
    .get_register = get_sub_register,
    .observers = sub_observers,
    .tap = fm7_tap_sub,
    .other = &fm7_type,
    SHARED_FUNCTIONS,
};

const machine_type fm7_type = {
    .id = "fm7",
    .description = "{\"id\":\"fm7\",\"name\":\"FM-7\",\"basic\":\"fbasic\",\"romSize\":43008,\"clockHz\":1794000,"
        "\"frameCycles\":29843,\"width\":640,\"height\":200,\"columns\":40,\"rows\":25,\"paddles\":2,\"buttons\":2,"
        "\"hasLowerCase\":true,\"filtersTape\":true,\"hasSectorLists\":true,"
        "\"moreCharacters\":\"" FM7_MORE_CHARACTERS "\","
        "\"keys\":{\"RETURN\":13,\"ESC\":27,\"TAB\":9,\"SPACE\":32,\"RIGHT\":28,\"LEFT\":29,\"UP\":30,\"DOWN\":31,"
        "\"BS\":8,\"DEL\":127,\"INS\":18,\"EL\":5,\"CLS\":12,\"DUP\":17,\"HOME\":11,\"PF1\":257,\"PF2\":258,"
        "\"PF3\":259,\"PF4\":260,\"PF5\":261,\"PF6\":262,\"PF7\":263,\"PF8\":264,\"PF9\":265,\"PF10\":266,"
        "\"BREAK\":512},"
        "\"drives\":[{\"id\":\"floppy1\",\"kind\":\"floppy\"},{\"id\":\"floppy2\",\"kind\":\"floppy\"},"
        "{\"id\":\"tape\",\"kind\":\"tape\"}],"
        "\"registers\":" MC6809_REGISTER_NAMES ","
        "\"switches\":[\"rom\",\"dosMode\",\"subBusy\",\"subHalted\",\"cancel\",\"attention\",\"display\","
        "\"vramAccess\",\"insert\",\"motor\",\"keyIrq\",\"timerIrq\",\"speaker\",\"beep\"],"
        "\"lines\":[\"break\",\"reset\",\"wantsKanji\",\"scroll\",\"planes\",\"rows\",\"subCycles\"]}",
    .peek = fm7_peek,
    .get_register = get_register,
    .observers = observers,
    .tap = fm7_tap,
    .other = &sub_type,
    SHARED_FUNCTIONS,
};
// clang-format on
