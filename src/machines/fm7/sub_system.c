// What the sub processor finds at each address, and when it may run.
#include "machines/fm7/fm7.h"

// The low four bits of a device's address. Most are switches, which a read throws one way and a write the other.
enum {
    KEY_HIGH = 0x0,
    KEY_LOW = 0x1,
    CANCEL_TAKEN = 0x2,
    BEEP = 0x3,
    ATTENTION = 0x4,
    WANTS_LINE = 0x5, // the hardware has nothing at these two, which our sub system reads for the board to see
    HAS_LINE = 0x6,
    DISPLAY = 0x8,
    VRAM_ACCESS = 0x9,
    READY = 0xA,
    INSERT_LAMP = 0xD,
    OFFSET_HIGH = 0xE,
    OFFSET_LOW = 0xF,
    DEVICES = 0x10,
};

enum {
    // How often a busy processor is checked for having fallen idle.
    LOOK_CYCLES = 512,
};

static bool is_device(uint16_t address) {
    return address >= FM7_SUB_IO && address < FM7_SUB_ROM;
}

static bool is_blocked(const fm7 *board, uint16_t address) {
    return address < FM7_SUB_RAM && board->video.pages >> address / FM7_PLANE_SIZE & 1;
}

static uint8_t *byte_at(const fm7 *board, uint16_t address) {
    return &fm7_sub_memory(board)[address < FM7_SUB_RAM ? fm7_video_locate(&board->video, address) : address];
}

uint8_t fm7_peek_sub(const void *machine, uint16_t address) {
    const fm7 *board = machine;
    if (!is_device(address)) {
        return is_blocked(board, address) ? FM7_NOTHING : *byte_at(board, address);
    }
    switch (address % DEVICES) {
    case KEY_HIGH: return fm7_keyboard_ninth_bit(&board->keyboard);
    case KEY_LOW: return (uint8_t)board->keyboard.code;
    default: return FM7_NOTHING;
    }
}

void fm7_poke_sub(fm7 *board, uint16_t address, uint8_t value) {
    if (address < FM7_SUB_IO) {
        *byte_at(board, address) = value;
    }
}

static void map(bus *bus, uint32_t address, uint32_t size, int32_t location) {
    bus_map_read(bus, address, size, location);
    bus_map_write(bus, address, size, location);
}

// The page in which a scrolled plane wraps round is left to the handlers.
void fm7_map_vram(fm7 *board) {
    int32_t offset = board->video.offset;
    uint32_t wrap = FM7_PLANE_SIZE - board->video.offset;
    uint32_t before = wrap / BUS_PAGE_SIZE * BUS_PAGE_SIZE;
    uint32_t after = before < wrap ? before + BUS_PAGE_SIZE : before;
    for (int32_t plane = 0; plane < FM7_SUB_RAM; plane += FM7_PLANE_SIZE) {
        int32_t start = FM7_SUB_MEMORY + plane + offset;
        if (is_blocked(board, (uint16_t)plane)) {
            map(&board->sub_bus, plane, FM7_PLANE_SIZE, BUS_DEVICE);
        } else {
            map(&board->sub_bus, plane, before, start);
            map(&board->sub_bus, plane + before, after - before, BUS_DEVICE);
            map(&board->sub_bus, plane + after, FM7_PLANE_SIZE - after, start + (int32_t)after - FM7_PLANE_SIZE);
        }
    }
}

static void set_busy(fm7 *board, bool is_busy) {
    fm7_keyboard *keyboard = &board->keyboard;
    board->sub_has_news |= is_busy != board->is_sub_busy;
    board->is_sub_busy = is_busy;
    if (!is_busy) {
        board->commands.awaits = FM7_NOBODY;
        // The line is over, and looks for single keys are counted afresh.
        if (keyboard->asker == FM7_LINE_INPUT) {
            fm7_keyboard_end_wait(keyboard);
            keyboard->poll_cycle = 0;
        }
    }
}

// Each may change how the processor is to be run, so its batch ends.
static void throw_switch(fm7 *board, uint32_t device, bool is_read) {
    board->sub.deadline = 0;
    switch (device) {
    case DISPLAY: board->video.is_on = is_read; break;
    case VRAM_ACCESS: board->sub_waits_for_blanking = is_read; break;
    case READY: set_busy(board, !is_read); break;
    case INSERT_LAMP: board->is_insert_lit = is_read; break;
    default: break;
    }
}

// Another's sub system does not say when it has a line.
static bool take_key(fm7 *board, uint64_t now) {
    if (board->commands.awaits == FM7_LINE_INPUT && board->keyboard.is_pending && board->keyboard.code == '\r') {
        fm7_tell_line_watchers(board);
    }
    return fm7_keyboard_take(&board->keyboard, now);
}

// Returns false if it would change nothing to do so again and again.
static bool note_read(fm7 *board, uint32_t device) {
    // In the board's cycles. The main processor has got at least as far.
    uint64_t now = board->sub.start_cycle * FM7_SUB_CLOCK.cycles / FM7_SUB_CLOCK.ticks;
    switch (device) {
    case KEY_HIGH: return fm7_keyboard_poll(&board->keyboard, now, FM7_KEY_INPUT);
    case KEY_LOW: return take_key(board, now);
    case WANTS_LINE:
        board->commands = (fm7_commands){.is_ours = true};
        return fm7_keyboard_poll(&board->keyboard, now, FM7_LINE_INPUT);
    case HAS_LINE: fm7_tell_line_watchers(board); break;
    case CANCEL_TAKEN: board->is_cancelling = false; break;
    case BEEP: fm7_sound_beep(&board->sound, now); break;
    case ATTENTION: board->wants_attention = true; break;
    default: throw_switch(board, device, true);
    }
    return true;
}

static uint8_t read_sub(bus *bus, uint16_t address, bus_purpose purpose) {
    (void)purpose;
    fm7 *board = fm7_of_sub_bus(bus);
    if (is_device(address)) {
        board->sub.acts += note_read(board, address % DEVICES);
        fm7_drive_sub_lines(board);
    }
    return fm7_peek_sub(board, address);
}

static void scroll(fm7 *board, uint32_t offset) {
    board->video.offset = offset % FM7_PLANE_SIZE;
    fm7_map_vram(board);
}

static void write_sub(bus *bus, uint16_t address, uint8_t value) {
    fm7 *board = fm7_of_sub_bus(bus);
    board->sub.acts++;
    if (!is_device(address)) {
        if (!is_blocked(board, address)) {
            fm7_poke_sub(board, address, value);
        }
        return;
    }
    switch (address % DEVICES) {
    case OFFSET_HIGH: scroll(board, (uint32_t)value << 8 | (board->video.offset & 0xFF)); break;
    case OFFSET_LOW: scroll(board, (board->video.offset & 0xFF00) | (value & 0xE0)); break;
    default: throw_switch(board, address % DEVICES, false);
    }
}

void fm7_connect_sub(fm7 *board) {
    static const bus_handlers handlers = {.read = read_sub, .write = write_sub};
    bus_init(&board->sub_bus, &handlers);
    map(&board->sub_bus, FM7_SUB_RAM, FM7_SUB_IO - FM7_SUB_RAM, FM7_SUB_MEMORY + FM7_SUB_RAM);
    bus_map_read(&board->sub_bus, FM7_SUB_ROM, FM7_SUB_ROM_SIZE, FM7_SUB_MEMORY + FM7_SUB_ROM);
}

static bool is_among_dots(uint64_t cycle) {
    return cycle % FM7_LINE_CYCLES < FM7_LINE_BYTES && cycle / FM7_LINE_CYCLES % FM7_LINES < FM7_HEIGHT;
}

// With the access flag set, it makes no cycles while dots are shown. No instruction is as long as a line's blanking.
static void run_in_blanking(fm7 *board, uint64_t deadline) {
    mc6809 *sub = &board->sub;
    uint64_t line = sub->cycle - sub->cycle % FM7_LINE_CYCLES;
    if (is_among_dots(sub->cycle)) {
        sub->cycle = line + FM7_LINE_BYTES;
        return;
    }
    mc6809_run(sub, &board->sub_bus, fm7_earlier(deadline, line + FM7_LINE_CYCLES));
    if (sub->cycle > line + FM7_LINE_CYCLES && is_among_dots(sub->cycle)) {
        sub->cycle += FM7_LINE_BYTES;
    }
}

static void advance_picture(fm7 *board) {
    if (board->sub.cycle >= board->picture.due) {
        fm7_picture_advance(&board->picture, &board->video, fm7_sub_memory(board), board->sub.cycle);
    }
}

void fm7_run_sub(fm7 *board, uint64_t deadline) {
    mc6809 *sub = &board->sub;
    board->sub_has_news = false;
    uint64_t look = sub->cycle;
    uint64_t edge = 0;
    while (sub->cycle < deadline && !board->sub_has_news) {
        if (sub->cycle >= edge) {
            edge = sub->cycle - sub->cycle % FM7_NMI_CYCLES + FM7_NMI_CYCLES;
        }
        uint64_t end = fm7_earlier(deadline, edge);
        sub->nmi_cycle = fm7_earlier(sub->nmi_cycle, edge);
        if (sub->is_halted) {
            sub->cycle = end;
        } else if (board->sub_waits_for_blanking) {
            run_in_blanking(board, end);
        } else if (sub->cycle >= look) {
            mc6809_pass_idle(sub, &board->sub_bus, end);
            look = sub->cycle + LOOK_CYCLES;
        } else {
            mc6809_run(sub, &board->sub_bus, fm7_earlier(fm7_earlier(end, look), board->picture.due));
        }
        sub->nmi_cycle = fm7_earlier(sub->nmi_cycle, edge);
        advance_picture(board);
    }
}
