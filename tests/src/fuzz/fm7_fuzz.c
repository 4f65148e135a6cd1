// Any bytes, run as the code of an FM-7's two processors. A twin that is sliced, watched, saved and restored ends in
// the same state, and has recorded and printed the same. Then its snapshot is damaged.
//
// An input is the seed of the events and the damage, and then the main processor's code and the sub processor's, in
// halves.
#include "fuzz/twins.h"

#include "machines/machines.h"

enum {
    EVENTS = 10,
    SEED_CODE_SIZE = 200, // for each processor
    FIELDS_AT_EACH_END = 200,
    SUB_START = 0xE000,
    SECTOR = SECTOR_HEADER_SIZE + 0x100,
};

static const machine_type *const type = &fm7_type;
static fm7 plain;
static fm7 twins[2];
static uint64_t outputs[2];
static uint64_t *output;

static void note(uint64_t value) {
    *output = *output * 31 + value;
}

static uint32_t fetch(uint32_t drive, uint32_t part, uint8_t *bytes) {
    REQUIRE(drive < FM7_FLOPPIES && part <= 2 * MB8877_LAST_CYLINDER + 1);
    memset(bytes, 0, 16 * SECTOR);
    for (uint8_t sector = 0; sector < 16; sector++) {
        memcpy(&bytes[sector * SECTOR], BYTES(part / 2, part % 2, sector, 1, 16));
        bytes[sector * SECTOR + SECTOR_LENGTH + 1] = 1;
    }
    return 8 * 16 * SECTOR;
}

static void store(uint32_t drive, uint32_t part, const uint8_t *bytes, uint32_t bits) {
    REQUIRE(drive < FM7_FLOPPIES && bits <= 8 * MEDIA_TRACK_SIZE);
    note(part + bits + bytes[SECTOR_HEADER_SIZE]);
}

static uint32_t half_wave(uint32_t drive, uint32_t index) {
    REQUIRE(drive == FM7_DECK);
    return index * index % 901;
}

static bool record(double cycle) {
    note((uint64_t)cycle);
    return true;
}

static void print(uint32_t byte) {
    note(byte);
}

static size_t put(uint8_t *code, const uint8_t *bytes, size_t size) {
    memcpy(code, bytes, size);
    return size;
}

// What both do: change the masks, count down, sleep, and use memory.
static size_t make_common_step(uint8_t *code, uint64_t *seed, uint8_t any) {
    switch (random_below(seed, 8)) {
    case 0: return put(code, BYTES(0x1C, any | 0xAF));
    case 1: return put(code, BYTES(0x1A, any & 0x50));
    case 2: return put(code, BYTES(0xC6, any, 0x5A, 0x26, 0xFD));
    case 3: return any < 0x20 ? put(code, BYTES(0x13)) : put(code, BYTES(0x12));
    default: return put(code, BYTES(0x8B, any, 0xB7, any & 0xBF, any));
    }
}

static size_t make_main_step(uint8_t *code, uint64_t *seed) {
    static const uint8_t devices[] = {0x00, 0x01, 0x02, 0x03, 0x04, 0x0D, 0x0E,
                                      0x18, 0x1B, 0x1D, 0x1F, 0x21, 0x37, 0x39};
    uint8_t any = (uint8_t)random_below(seed, 0x100);
    uint8_t device = devices[random_below(seed, sizeof devices)];
    switch (random_below(seed, 8)) {
    case 0: // wait until the sub processor is ready, halt it, and leave a command
    case 1:
        return put(code, BYTES(0xB6, 0xFD, 0x05, 0x2B, 0xFB, 0x86, 0x80 | (any & 0x40), 0xB7, 0xFD, 0x05, 0x7C, 0xFC,
                               0x82, 0x7F, 0xFD, 0x05));
    case 2: return put(code, BYTES(0x86, any, 0xB7, 0xFD, device));
    case 3: return put(code, BYTES(0xBB, 0xFD, device, 0x97, any));
    case 4: return any < 0x18 ? put(code, BYTES(0x20, 0xFE)) : put(code, BYTES(0x86, 0x05, 0xB7, 0xFD, 0x02));
    default: return make_common_step(code, seed, any);
    }
}

static size_t make_sub_step(uint8_t *code, uint64_t *seed) {
    uint8_t any = (uint8_t)random_below(seed, 0x100);
    uint8_t device = (uint8_t)random_below(seed, 0x10);
    switch (random_below(seed, 8)) {
    case 0: // say that it is ready, and wait for a command, perhaps asking for a key meanwhile
    case 1:
        return put(code, BYTES(0x7F, 0xD3, 0x82, 0x7D, 0xD4, 0x0A, 0x7D, any & 1 ? 0xD4 : 0xC0, any & 2 ? 0x05 : 0x00,
                               0xB6, 0xD3, 0x82, 0x27, 0xF8));
    case 2: return put(code, BYTES(0x86, any, 0xB7, 0xD4, device));
    case 3:
    case 4: return put(code, BYTES(0xBB, 0xD4, device));
    default: return make_common_step(code, seed, any);
    }
}

size_t fuzz_seed(uint64_t seed, uint8_t *input) {
    random_fill(&seed, input, sizeof seed);
    for (uint32_t half = 0; half < 2; half++) {
        uint8_t *code = &input[sizeof seed + half * SEED_CODE_SIZE];
        memset(code, 0x12, SEED_CODE_SIZE);
        for (size_t size = 0; size < SEED_CODE_SIZE - 16;) {
            size += (half ? make_sub_step : make_main_step)(&code[size], &seed);
        }
    }
    return sizeof seed + 2 * SEED_CODE_SIZE;
}

// The code is put in a loop, after a handler that takes away the cause of any interrupt. Returns the loop's place.
static uint8_t put_program(uint8_t *rom, const uint8_t *handler, size_t handler_size, const uint8_t *code,
                           size_t size) {
    size = size < SEED_CODE_SIZE ? size : SEED_CODE_SIZE;
    uint8_t *loop = rom + put(rom, handler, handler_size);
    memcpy(loop + 4, code, size);
    memcpy(loop + 4 + size, BYTES(0x16, 0xFF, (uint8_t) - (size + 7)));
    return (uint8_t)handler_size;
}

static void start(fm7 *board, const uint8_t *code, size_t size) {
    static const media_host host = {fetch, store, half_wave, record, print};
    static uint8_t rom[FM7_IMAGE_SIZE];
    uint8_t *boot = &rom[FM7_IMAGE_BOOT];
    uint8_t *sub = &rom[FM7_IMAGE_SUB + SUB_START - FM7_SUB_ROM];
    memset(rom, 0, sizeof rom);
    uint8_t loop = put_program(boot, BYTES(0x20, 0x0A, 0x7D, 0xFD, 0x01, 0x7D, 0xFD, 0x03, 0x7D, 0xFD, 0x04, 0x3B),
                               code, size / 2);
    memcpy(&boot[loop], BYTES(0x10, 0xCE, 0x70, 0x00));
    loop =
        put_program(sub, BYTES(0x7D, 0xD4, 0x01, 0x7D, 0xD4, 0x02, 0x7C, 0xC0, 0x01, 0x3B), code + size / 2, size / 2);
    memcpy(&sub[loop], BYTES(0x10, 0xCE, 0xD0, 0x00));
    for (uint32_t vector = MC6809_SWI3; vector <= MC6809_RESET; vector += 2) {
        memcpy(&sub[vector - SUB_START], BYTES(SUB_START >> 8, vector == MC6809_RESET ? loop : 0));
    }
    REQUIRE(type->init(board, &(machine_desc){.rom = rom, .rom_size = sizeof rom, .media = &host}) == MACHINE_READY);
    for (uint32_t vector = MC6809_SWI3; vector < MC6809_RESET; vector += 2) {
        memcpy(&board->bus.memory[vector], BYTES(FM7_BOOT >> 8, 2));
    }
    for (uint32_t drive = 0; drive < FM7_DRIVES; drive++) {
        type->apply(board, &(event){0, EVENT_INSERT, (uint16_t)drive, 300});
    }
}

static void hold_media(bool is_twins) {
    output = &outputs[is_twins];
}

// A poke leaves the sub processor where a debugger has stopped it, so it is not among them.
static event make_event(uint64_t *seed, uint64_t cycle) {
    static const event_kind kinds[] = {EVENT_KEY,  EVENT_KEY,  EVENT_KEY,    EVENT_TEXT,   EVENT_TEXT,
                                       EVENT_TEXT, EVENT_LINE, EVENT_CANCEL, EVENT_REWIND, EVENT_RESET};
    event next = {cycle + random_below(seed, random_below(seed, 8) ? 8000 : 120000),
                  kinds[random_below(seed, COUNT(kinds))], (uint16_t)random_below(seed, 3), 0};
    next.value = random_below(seed, next.kind == EVENT_LINE ? 2 : next.kind == EVENT_KEY ? 0x210 : 0x100);
    return next;
}

static void observe(void *machine, uint64_t *seed) {
    const machine_type *either = random_below(seed, 2) ? type : type->other;
    debugger *debugger = &either->observers(machine)->debugger;
    synth *synth = &type->observers(machine)->synth;
    uint64_t now = type->reading(machine, READING_CYCLE);
    uint32_t any = random_below(seed, BUS_ADDRESSES);
    switch (random_below(seed, 100)) {
    case 0: synth_set_rate(synth, now, 3.0 * any, FM7_CLOCK_HZ); break;
    case 1: type->watch_entries(machine, NULL, 0); break;
    case 2: debugger->stepping ^= true; break;
    case 3: either->tap(machine, any & 1); break;
    case 4: memset(&debugger->marks[any & 1 ? FM7_BOOT : SUB_START], (int)(any >> 1 & 7), any >> 8); break;
    case 5: debugger->watching_lines ^= true; break;
    case 6: type->set_monitor(machine, &(monitor_desc){.kind = any % (MONITOR_WHITE + 1)}); break;
    default: break;
    }
    REQUIRE(synth_take(synth, now) <= SYNTH_CAPACITY);
    type->reading(machine, any % (READING_LINES + FM7_LINE_SUB_CYCLE + 2));
    type->character(machine, any >> 11, any & 0x7F);
    either->peek(machine, (uint16_t)any);
}

int LLVMFuzzerTestOneInput(const uint8_t *input, size_t size) {
    static const fuzz_twins rules = {
        &fm7_type, &plain, {&twins[0], &twins[1]}, EVENTS, hold_media, make_event, observe, FIELDS_AT_EACH_END,
    };
    uint64_t seed = 0;
    if (size <= sizeof seed) {
        return 0;
    }
    memcpy(&seed, input, sizeof seed);
    start(&plain, input + sizeof seed, size - sizeof seed);
    start(&twins[0], input + sizeof seed, size - sizeof seed);
    start(&twins[1], input + sizeof seed, size - sizeof seed);
    outputs[0] = outputs[1] = 0;
    void *twin = fuzz_compare_twins(&rules, &seed);
    REQUIRE(outputs[0] == outputs[1]);
    fuzz_try_damage(&rules, twin, &seed);
    return 0;
}
