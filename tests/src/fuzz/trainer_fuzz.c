// Any bytes, run as a TP801's code. A twin that is stopped, watched, saved and restored between instructions ends in
// the same state, with the same EPROMs. Then its snapshot is damaged: either that is refused, or the machine runs on.
//
// An input is the seed of the events and the damage, and then the code.
#include "fuzz/twins.h"

#include "machines/machines.h"

enum {
    EVENTS = 12,
    SEED_CODE_SIZE = 240,
    FIELDS_AT_EACH_END = 250, // of a snapshot, whose middle is the RAM
    BLOCKS = TP801_CHIP_SIZE / MEDIA_BLOCK_SIZE,
};

typedef struct {
    uint8_t chips[2][BLOCKS][MEDIA_BLOCK_SIZE];
    uint64_t recorded;
} trainer_media;

static const machine_type *const type = &tp801_type;
static tp801 plain;
static tp801 twins[2];
static trainer_media media[2];
static trainer_media *held;

static uint32_t fetch(uint32_t drive, uint32_t part, uint8_t *bytes) {
    REQUIRE(drive < TP801_DECK && part < BLOCKS);
    memcpy(bytes, held->chips[drive][part], MEDIA_BLOCK_SIZE);
    return 8 * MEDIA_BLOCK_SIZE;
}

static void store(uint32_t drive, uint32_t part, const uint8_t *bytes, uint32_t bits) {
    REQUIRE(drive == TP801_SOCKET2 && part < BLOCKS && bits == 8 * MEDIA_BLOCK_SIZE);
    memcpy(held->chips[drive][part], bytes, MEDIA_BLOCK_SIZE);
}

static uint32_t half_wave(uint32_t drive, uint32_t index) {
    REQUIRE(drive == TP801_DECK);
    return index * index % 1301;
}

static bool record(double cycle) {
    held->recorded = held->recorded * 31 + (uint64_t)cycle;
    return true;
}

static size_t put(uint8_t *code, const uint8_t *bytes, size_t size) {
    memcpy(code, bytes, size);
    return size;
}

static size_t make_step(uint8_t *code, uint64_t *seed) {
    uint8_t any = (uint8_t)random_below(seed, 0x100);
    uint8_t port = (uint8_t)(0x80 + random_below(seed, 0x14));
    uint8_t channel = 0x84 | (port & 3);
    switch (random_below(seed, 12)) {
    case 0: return put(code, BYTES(0x3E, any | 5, 0xD3, channel, 0x3E, 1 + any % 8, 0xD3, channel)); // the CTC
    case 1: return put(code, BYTES(0xED, any & 1 ? 0x5E : 0x56, 0xFB));                              // IM; EI
    case 2: return put(code, BYTES(0x21, any, 0x20, 0xE5, 0xED, 0x4D));                              // RETI
    case 3: return put(code, BYTES(0x06, any, 0xDB, 0x90, 0x10, 0xFC));                              // the tape
    case 4: // a byte of the EPROM
        return put(code, BYTES(0x3E, 0x87, 0xD3, 0x8C, 0xD3, 0x86, 0xD3, 0x86, 0x32, any, 0x10, 0xAF, 0xD3, 0x8C));
    case 5: return put(code, BYTES(any, 0, 0));
    case 6: return put(code, BYTES(0xDB, port, 0x32, any, 0x2F));
    case 7: return put(code, BYTES(0x3E, any | 3, 0xD3, 0x82 | (port & 1)));
    default: return put(code, BYTES(0x3E, any, 0xD3, port));
    }
}

size_t fuzz_seed(uint64_t seed, uint8_t *input) {
    size_t size = sizeof seed;
    random_fill(&seed, input, size);
    while (size < SEED_CODE_SIZE) {
        size += make_step(input + size, &seed);
    }
    return size;
}

static void start(tp801 *board, trainer_media *own, const uint8_t *code, size_t size) {
    static const media_host host = {.fetch = fetch, .store = store, .half_wave = half_wave, .record = record};
    static uint8_t rom[TP801_CHIP_SIZE];
    for (size_t at = 0; at < sizeof rom; at++) {
        rom[at] = code[at % size];
    }
    held = own;
    memset(own, 0xFF, sizeof *own);
    REQUIRE(type->init(board, &(machine_desc){.rom = rom, .rom_size = sizeof rom, .media = &host}) == MACHINE_READY);
    memcpy(&board->bus.memory[TP801_RAM], rom, sizeof rom);
    z80_set(&board->cpu, Z80_SP, TP801_RAM + TP801_RAM_SIZE);
    board->programs = true;
    for (uint32_t drive = 0; drive < TP801_DRIVES; drive++) {
        type->apply(board, &(event){0, EVENT_INSERT, (uint16_t)drive, drive == TP801_DECK ? 300 : BLOCKS});
    }
}

static event make_event(uint64_t *seed, uint64_t cycle) {
    event next = {cycle + random_below(seed, random_below(seed, 40) ? 6000 : 300000),
                  random_below(seed, 2) ? EVENT_LINE : random_below(seed, EVENT_LINE),
                  (uint16_t)random_below(seed, TP801_LINE_LEVELS + 1), 0};
    next.value = next.kind <= EVENT_TEXT ? (uint8_t) "\0330G"[random_below(seed, 3)]
                                         : random_below(seed, random_below(seed, 2) ? 2 : 0x100);
    return next;
}

static void observe(void *machine, uint64_t *seed) {
    tp801 *board = machine;
    machine_observers *observers = type->observers(board);
    uint32_t any = random_below(seed, BUS_ADDRESSES);
    switch (random_below(seed, 200)) {
    case 0: synth_set_rate(&observers->synth, board->cpu.cycle, 3.0 * any, TP801_CLOCK_HZ); break;
    case 1: type->watch_entries(board, NULL, 0); break;
    case 2: observers->debugger.stepping ^= true; break;
    case 3: type->tap(board, any & 1); break;
    case 4: memset(&observers->debugger.marks[any & 0x2700], (int)(any & 7), BUS_PAGE_SIZE); break;
    case 5: observers->debugger.logging ^= true; break;
    default: break;
    }
    observers->debugger.log_count = 0;
    REQUIRE(synth_take(&observers->synth, board->cpu.cycle) <= SYNTH_CAPACITY);
    type->reading(board, any % (READING_LINES + TP801_LINE_CHANGES + 2));
    type->character(board, any >> 8, any & 0xFF);
}

static void hold_media(bool is_twins) {
    held = &media[is_twins];
}

int LLVMFuzzerTestOneInput(const uint8_t *input, size_t size) {
    uint64_t seed = 0;
    if (size <= sizeof seed) {
        return 0;
    }
    memcpy(&seed, input, sizeof seed);
    start(&twins[1], &media[1], input + sizeof seed, size - sizeof seed);
    start(&twins[0], &media[1], input + sizeof seed, size - sizeof seed);
    start(&plain, &media[0], input + sizeof seed, size - sizeof seed);

    static const fuzz_twins rules = {
        &tp801_type, &plain, {&twins[0], &twins[1]}, EVENTS, hold_media, make_event, observe, FIELDS_AT_EACH_END,
    };
    void *twin = fuzz_compare_twins(&rules, &seed);
    REQUIRE(memcmp(&media[0], &media[1], sizeof *media) == 0);
    fuzz_try_damage(&rules, twin, &seed);
    return 0;
}
