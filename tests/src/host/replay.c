// `replay MACHINE` does to a native machine what was done to the WebAssembly one. It reads commands from its input, and
// at each LOOK writes out the snapshot, the picture and the sound. tests/web/emulator/native.test.ts is the other side.
#include "fuzz/fuzz.h"
#include "machines/machines.h"
#include "support/media.h"

typedef enum {
    POWER_ON, // the bytes are the ROM, whose size is `a`, and the character set
    FIT_CARD, // slot, kind
    TRACK,    // drive, quarter track, bits
    EVENT,    // kind, target, value
    LOOK,
} verb;

typedef struct {
    uint32_t verb, cycle, a, b, c, size;
} command;

static const machine_type *type;
static machine_storage machine;
static uint8_t bytes[0xC0000];

// As in the page, the head also writes over an Apple's quarter track on each side.
static void store_widely(uint32_t drive, uint32_t part, const uint8_t *written, uint32_t bits) {
    uint32_t reach = drive <= DRIVE_FLOPPY2 && type != &fm7_type;
    for (uint32_t each = part < reach ? 0 : part - reach; each <= part + reach && each < TEST_QUARTERS; each++) {
        test_media_host.store(drive, each, written, bits);
    }
}

static void power_on(const command *next) {
    static media_host host;
    host = test_media_host;
    host.store = store_widely;
    machine_desc desc = {bytes, next->a, bytes + next->a, next->size - next->a, &host};
    REQUIRE(type->init(&machine, &desc) == MACHINE_READY);
    type->set_monitor(&machine, &(monitor_desc){MONITOR_TELEVISION, 0, 1});
    synth_set_rate(&type->observers(&machine)->synth, 0, next->b, next->c);
}

static void look(uint64_t cycle) {
    while (type->reading(&machine, READING_CYCLE) < cycle) {
        type->run(&machine, cycle, false);
    }
    type->store_media(&machine);
    fwrite(bytes, 1, type->save(&machine, bytes, sizeof bytes, (media_seal){0, 0x811C9DC5}), stdout);
    size_t pixels = type == &fm7_type ? FM7_WIDTH * FM7_HEIGHT : DISPLAY_WIDTH * DISPLAY_HEIGHT;
    fwrite(type->take_frame(&machine).pixels, sizeof(uint32_t), pixels, stdout);
    synth *synth = &type->observers(&machine)->synth;
    fwrite(synth->middle.samples, sizeof(float), synth_take(synth, type->reading(&machine, READING_CYCLE)), stdout);
}

int main(int count, char **arguments) {
    type = count == 2 ? machines_find(arguments[1]) : NULL;
    REQUIRE(type);
    for (command next; fread(&next, sizeof next, 1, stdin) == 1;) {
        REQUIRE(next.size <= sizeof bytes && fread(bytes, 1, next.size, stdin) == next.size);
        switch (next.verb) {
        case POWER_ON: power_on(&next); break;
        case FIT_CARD: REQUIRE(type->fit_card(&machine, next.a, next.b, bytes, next.size)); break;
        case TRACK: test_media_host.store(next.a, next.b, bytes, next.c); break;
        case EVENT: machine_send(type, &machine, &(event){next.cycle, next.a, (uint16_t)next.b, next.c}); break;
        default: look(next.cycle);
        }
    }
    return 0;
}
