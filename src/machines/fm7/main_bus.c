// What the main processor finds at each address.
#include "machines/fm7/fm7.h"

// The low byte of a device's address. Some are one thing when read, and another when written.
enum {
    KEY_HIGH = 0x00,
    CONTROL = 0x00,
    KEY_LOW = 0x01,
    PRINTER_DATA = 0x01,
    INPUTS = 0x02,
    IRQ_ENABLES = 0x02,
    IRQ_CAUSES = 0x03,
    BEEPER = 0x03,
    FIRQ_CAUSES = 0x04,
    SUB_SYSTEM = 0x05,
    BANK_MIRROR = 0x0B,
    PSG_COMMAND = 0x0D,
    PSG_DATA = 0x0E,
    BANK = 0x0F,
    FLOPPY = 0x18,
    KANJI_HIGH = 0x20,
    KANJI_LOW = 0x21,
    KANJI_LEFT = 0x22,
    KANJI_RIGHT = 0x23,
    PAGES = 0x37,
    PALETTE = 0x38,
    FLOPPY_REQUESTS = 0x1F,
    GROUP = 8, // the floppy and the palette each have so many
};

enum {
    TAPE_INPUT = 0x80,
    PRINTER_READY = 0x76, // not busy, no error, and paper in it
    NO_PAPER = 0x08,
    EXTERNAL_CAUSE = 0x08,
    ATTENTION = 0x01,
    BREAK = 0x02,
    SUB_BUSY = 0x80,
    HAS_FLOPPY = 0x7E,
    HALT = 0x80,
    CANCEL = 0x40,
    BLOCKING_BITS = 0x07,
    TAPE_GRACE = 100, // milliseconds, from one look at a tape to the next
};

void fm7_show_rom(fm7 *board, bool shows_rom) {
    board->shows_rom = shows_rom;
    bus_map_read(&board->bus, FM7_BASIC, FM7_BASIC_SIZE, shows_rom ? FM7_ROMS + FM7_BASIC : FM7_BASIC);
    bus_map_write(&board->bus, FM7_BASIC, FM7_BASIC_SIZE, shows_rom ? BUS_DEVICE : FM7_BASIC);
}

static bool is_device(uint16_t address) {
    return address >= FM7_IO && address < FM7_BOOT;
}

static bool is_in_group(uint8_t device, uint32_t first) {
    return device - first < GROUP;
}

// A joystick's adapter joins one line of the data to the paper's sensor. So that the printer works too, it is there
// only from when a program pulls one line low until the next strobe.
static bool is_stick_line_open(const fm7 *board) {
    uint32_t chosen = (uint8_t)~board->printer_data;
    bool is_one_line = chosen != 0 && (chosen & (chosen - 1)) == 0 && chosen <= FM7_STICK_BUTTON1;
    return board->is_printer_data_new && is_one_line && !(board->joystick & chosen);
}

// Causes are low while they are pending.
static uint8_t peek_device(const fm7 *board, uint8_t device) {
    uint8_t causes = fm7_irq_causes(board);
    switch (device) {
    case KEY_HIGH: return fm7_keyboard_ninth_bit(&board->keyboard);
    case KEY_LOW: return (uint8_t)board->keyboard.code;
    case INPUTS:
        return PRINTER_READY | (is_stick_line_open(board) ? NO_PAPER : 0) | (fm7_tape_level(board) ? TAPE_INPUT : 0);
    case IRQ_CAUSES: return (uint8_t) ~((causes & ~FM7_IRQ_FLOPPY) | (causes & FM7_IRQ_FLOPPY ? EXTERNAL_CAUSE : 0));
    case FIRQ_CAUSES:
        return (uint8_t) ~((board->is_sub_busy ? 0 : SUB_BUSY) | (board->wants_attention ? ATTENTION : 0) |
                           (fm7_keyboard_breaks(&board->keyboard) ? BREAK : 0));
    case SUB_SYSTEM: return HAS_FLOPPY | (board->is_sub_busy ? SUB_BUSY : 0);
    case PSG_DATA: return board->sound.data;
    case KANJI_LEFT:
    case KANJI_RIGHT: return fm7_kanji_peek(board, device - KANJI_LEFT);
    default:
        if (is_in_group(device, FLOPPY)) {
            return fm7_floppy_peek(board, device - FLOPPY);
        }
        return is_in_group(device, PALETTE) ? board->video.palette[device - PALETTE] | 0xF8 : FM7_NOTHING;
    }
}

static void note_read(fm7 *board, uint8_t device) {
    switch (device) {
    case IRQ_CAUSES: board->causes = 0; break;
    case FIRQ_CAUSES: board->wants_attention = false; break;
    case BANK_MIRROR:
    case BANK: fm7_show_rom(board, true); break;
    default:
        if (is_in_group(device, FLOPPY)) {
            fm7_floppy_note_read(board, device - FLOPPY);
        }
    }
}

// The printer takes its byte as the strobe falls, and acknowledges it at once.
static void set_control(fm7 *board, uint8_t value) {
    uint8_t changes = board->control ^ value;
    fm7_tape_control(board, value);
    board->control = value;
    // The host may want to choose a tape first.
    if (changes & value & FM7_TAPE_MOTOR) {
        fm7_tell_line_watchers(board);
    }
    if (changes & ~value & FM7_PRINTER_STROBE) {
        board->media->print(board->printer_data);
        board->is_printer_data_new = false;
        board->causes |= board->enables & FM7_IRQ_PRINTER;
    }
}

// Only the sub processor can clear BUSY again.
static void control_sub(fm7 *board, uint8_t value) {
    if (board->sub.is_halted && !(value & HALT)) {
        fm7_note_command(board);
    }
    if (value & CANCEL) {
        board->is_cancelling = true;
        fm7_keyboard_end_wait(&board->keyboard);
    }
    board->sub.is_halted = value & HALT;
    board->is_sub_busy |= board->sub.is_halted;
}

static void set_pages(fm7 *board, uint8_t value) {
    bool blocks_others = (board->video.pages ^ value) & BLOCKING_BITS;
    board->video.pages = value;
    if (blocks_others) {
        fm7_map_vram(board);
    }
}

static void write_device(fm7 *board, uint8_t device, uint8_t value) {
    uint64_t now = board->cpu.cycle;
    switch (device) {
    case CONTROL: set_control(board, value); break;
    case PRINTER_DATA:
        board->printer_data = value;
        board->is_printer_data_new = true;
        break;
    case IRQ_ENABLES: board->enables = value; break;
    case BEEPER: fm7_sound_set_beeper(&board->sound, now, value); break;
    case SUB_SYSTEM: control_sub(board, value); break;
    case PSG_COMMAND: fm7_sound_set_command(&board->sound, now, value); break;
    case PSG_DATA: fm7_sound_set_data(&board->sound, now, value); break;
    case BANK_MIRROR:
    case BANK: fm7_show_rom(board, false); break;
    case KANJI_HIGH: fm7_kanji_set_address(board, (uint16_t)(value << 8 | (board->kanji.address & 0xFF))); break;
    case KANJI_LOW: fm7_kanji_set_address(board, (board->kanji.address & 0xFF00) | value); break;
    case PAGES: set_pages(board, value); break;
    default:
        if (is_in_group(device, FLOPPY)) {
            fm7_floppy_write(board, device - FLOPPY, value);
        } else if (is_in_group(device, PALETTE)) {
            board->video.palette[device - PALETTE] = value % FM7_COLOURS;
        }
    }
}

static bool is_shared(uint16_t address) {
    return address >= FM7_SHARED && address < FM7_IO;
}

bool fm7_is_rom(const fm7 *board, uint16_t address) {
    bool is_basic = board->shows_rom && address >= FM7_BASIC && address < FM7_BASIC + FM7_BASIC_SIZE;
    return is_basic || (address >= FM7_BOOT && address < FM7_TOP_RAM);
}

static uint8_t *shared_byte(const fm7 *board, uint16_t address) {
    return &fm7_sub_memory(board)[address - FM7_SHARED + FM7_SUB_SHARED];
}

uint8_t fm7_peek(const void *machine, uint16_t address) {
    const fm7 *board = machine;
    if (is_device(address)) {
        return peek_device(board, (uint8_t)address);
    }
    if (is_shared(address)) {
        return board->sub.is_halted ? *shared_byte(board, address) : FM7_NOTHING;
    }
    if (address >= MC6809_RESET) {
        return address == MC6809_RESET ? FM7_BOOT >> 8 : 0;
    }
    return board->bus.memory[(fm7_is_rom(board, address) ? FM7_ROMS : 0) + address];
}

// Unlike a write, it reaches the RAM under the ROM, so that a program can be put there before it is switched in.
void fm7_poke(fm7 *board, uint16_t address, uint8_t value) {
    if (!is_shared(address)) {
        board->bus.memory[address] = value;
    } else if (board->sub.is_halted) {
        *shared_byte(board, address) = value;
    }
}

// The three that programs poll need less than a whole settling.
static uint8_t read_device(fm7 *board, uint8_t device) {
    bool is_polled = device == SUB_SYSTEM || device == INPUTS || device == FLOPPY_REQUESTS;
    if (!is_polled || board->cpu.cycle >= board->due) {
        fm7_settle(board);
    } else if (device == SUB_SYSTEM) {
        fm7_poll_sub(board);
        return peek_device(board, device);
    }
    board->cpu.acts++;
    if (device == INPUTS) {
        fm7_tape_advance(board);
        if (fm7_tape_is_moving(board)) {
            fm7_note_loading(board, TAPE_GRACE);
        }
    } else if (device == KEY_LOW) {
        fm7_keyboard_take(&board->keyboard, board->cpu.cycle);
    }
    uint8_t value = peek_device(board, device);
    if (!is_polled) {
        note_read(board, device);
        fm7_settle(board);
    }
    return value;
}

static uint8_t read_main(bus *bus, uint16_t address, bus_purpose purpose) {
    (void)purpose;
    fm7 *board = (fm7 *)bus;
    return is_device(address) ? read_device(board, (uint8_t)address) : fm7_peek(board, address);
}

static void write_main(bus *bus, uint16_t address, uint8_t value) {
    fm7 *board = (fm7 *)bus;
    if (is_device(address)) {
        fm7_settle(board);
        write_device(board, (uint8_t)address, value);
        fm7_settle(board);
    } else if (!fm7_is_rom(board, address)) {
        board->cpu.acts += is_shared(address) || bus->memory[address] != value;
        fm7_poke(board, address, value);
    }
}

void fm7_connect_main(fm7 *board) {
    static const bus_handlers handlers = {.read = read_main, .write = write_main, .guard = fm7_guard};
    bus_init(&board->bus, &handlers);
    bus_map_read(&board->bus, 0, FM7_BASIC, 0);
    bus_map_write(&board->bus, 0, FM7_BASIC, 0);
    bus_map_read(&board->bus, FM7_BOOT, BUS_PAGE_SIZE, FM7_ROMS + FM7_BOOT);
}
