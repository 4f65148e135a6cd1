// Random programs that use the cards and the tape: the state and the media must not depend on how the run is sliced,
// watched, saved and restored, and no snapshot may make them unsafe.
#include "core/hash.h"
#include "support/board.h"
#include "support/media.h"
#include "support/test.h"

enum {
    CAPACITY = 0x60000,
    CHECKSUM_SIZE = 8,
    EVENTS = 30,
    ROUNDS = 12,
    PROGRAM = 0x4000,
    PROGRAM_SIZE = 0x1000,
    DISK = 0xC0E0,
    BLOCKS = 0xC0F0,
};

static apple2 apple;
static test_media expected_media;
static uint8_t expected[CAPACITY];
static uint8_t actual[CAPACITY];

static uint8_t *emit(uint8_t *code, const uint8_t *bytes, size_t size) {
    memcpy(code, bytes, size);
    return code + size;
}

static uint8_t *emit_random_step(uint8_t *code, uint64_t *seed) {
    uint8_t value = (uint8_t)random_below(seed, 0x100);
    uint8_t low = value % SLOT_REGISTERS;
    switch (random_below(seed, 8)) {
    case 0: // LDA #value; STA to the Disk II
        return emit(code, BYTES(0xA9, value, 0x8D, (uint8_t)(DISK + low), 0xC0));
    case 1: // LDA from it
        return emit(code, BYTES(0xAD, (uint8_t)(DISK + low), 0xC0));
    case 2: // LDA #0 to 3; STA to the block card
        return emit(code, BYTES(0xA9, value >> 6, 0x8D, (uint8_t)(BLOCKS + low % 4), 0xC0));
    case 3: // LDY #value; two stores and a load of the block card's data; DEY; BNE
        return emit(code, BYTES(0xA0, value, 0x8C, 0xF9, 0xC0, 0x8C, 0xF9, 0xC0, 0xAD, 0xF8, 0xC0, 0x88, 0xD0, 0xF4));
    case 4: // LDY #value; LDA $C060; DEY; BNE
        return emit(code, BYTES(0xA0, value, 0xAD, 0x60, 0xC0, 0x88, 0xD0, 0xFA));
    default: // Motor on and read mode; LDX #$60; LDY #value; poll; EOR $06; STA $06; DEY; BNE
        return emit(code, BYTES(0xAD, 0xE9, 0xC0, 0xAD, 0xEE, 0xC0, 0xA2, 0x60, 0xA0, value % 32 + 1, 0xBD, 0x8C, 0xC0,
                                0x10, 0xFB, 0x45, 0x06, 0x85, 0x06, 0x88, 0xD0, 0xF4));
    }
}

static void set_up(uint64_t seed) {
    static const uint8_t rom[SLOT_ROM_SIZE];
    memset(&media, 0, sizeof media);
    for (uint32_t i = 0; i < 2 * 8; i++) {
        test_track *track = &media.tracks[i % 2][i / 2];
        track->bit_count = random_below(&seed, 4) ? 1 + random_below(&seed, 8 * TEST_TRACK_SIZE) : 0;
        random_fill(&seed, track->bits, (track->bit_count + 7) / 8);
    }
    board_init(&apple);
    assert_true(slots_fit_card(&apple, 6, CARD_DISK2, rom, sizeof rom));
    assert_true(slots_fit_card(&apple, 7, CARD_BLOCK, rom, sizeof rom));
    static const uint32_t measures[DRIVE_COUNT] = {32, 29, 1000, TEST_BLOCKS, 100000};
    for (uint32_t drive = 0; drive < DRIVE_COUNT; drive++) {
        board_send(&apple, EVENT_INSERT, (uint16_t)drive, measures[drive]);
    }
    uint8_t *code = &apple.bus.memory[PROGRAM];
    while (code < &apple.bus.memory[PROGRAM + PROGRAM_SIZE]) {
        code = emit_random_step(code, &seed);
    }
    emit(code, BYTES(0x4C, PROGRAM & 0xFF, PROGRAM >> 8));
    emit(&apple.bus.memory[BOARD_START], code, 3);
}

static uint32_t save(uint8_t *buffer) {
    drives_store(&apple);
    return apple2_save(&apple, buffer, CAPACITY, BOARD_SEAL);
}

static void disturb(uint64_t *seed) {
    switch (random_below(seed, 30)) {
    case 0: {
        uint32_t size = save(actual);
        board_init(&apple);
        assert_int_equal(apple2_restore(&apple, actual, size, BOARD_SEAL), SNAPSHOT_OK);
        break;
    }
    case 1: apple.observers.debugger.stepping ^= true; break;
    case 2: apple2_peek(&apple, (uint16_t)(DISK + random_below(seed, 2 * SLOT_REGISTERS))); break;
    case 3: drives_reading(&apple, random_below(seed, DRIVE_COUNT), random_below(seed, DRIVE_POSITION + 1)); break;
    case 4: drives_store(&apple); break;
    default: break;
    }
}

static void run_round(uint64_t seed, uint64_t *disturbances) {
    static const event_kind kinds[] = {EVENT_INSERT,  EVENT_INSERT, EVENT_INSERT, EVENT_EJECT,
                                       EVENT_PROTECT, EVENT_REWIND, EVENT_RESET};
    set_up(seed);
    event next = {0};
    for (int i = 0; i < EVENTS; i++) {
        next.cycle += random_below(&seed, 20000);
        next.kind = kinds[random_below(&seed, COUNT(kinds))];
        next.target = (uint16_t)random_below(&seed, DRIVE_COUNT + 1);
        next.value = random_below(&seed, 2) ? 32 : random_below(&seed, 300);
        while (disturbances && apple.cpu.cycle < next.cycle) {
            uint64_t end = apple.cpu.cycle + 1 + random_below(disturbances, 1U << random_below(disturbances, 13));
            apple2_run(&apple, end < next.cycle ? end : next.cycle, false);
            disturb(disturbances);
        }
        machine_send(&apple2plus_type, &apple, &next);
    }
}

TEST(the_same_events_give_the_same_state_and_the_same_media) {
    uint32_t stores = 0;
    for (uint64_t disturbances = 1, round = 0; round < ROUNDS; round++) {
        run_round(round, NULL);
        uint32_t size = save(expected);
        expected_media = media;
        stores += media.stores;
        run_round(round, &disturbances);
        assert_int_equal(save(actual), size);
        assert_memory_equal(actual, expected, size);
        assert_memory_equal(media.tracks, expected_media.tracks, sizeof media.tracks);
        assert_memory_equal(media.blocks, expected_media.blocks, sizeof media.blocks);
    }
    assert_true(stores > ROUNDS);
}

TEST(altered_chunks_are_refused_or_run_safely) {
    run_round(1, NULL);
    board_send(&apple, EVENT_INSERT, DRIVE_TAPE, 100);
    uint32_t size = save(expected);
    uint32_t end = size - CHECKSUM_SIZE;
    uint32_t first = end - 4;
    while (memcmp(&expected[first], "BAYS", 4) != 0) {
        first--;
    }
    uint32_t accepted = 0;
    uint32_t refused = 0;
    for (uint32_t at = first; at < end; at++) {
        memcpy(actual, expected, size);
        actual[at] ^= at % 2 ? 0x80 : 0x09;
        uint64_t checksum = hash_bytes(actual, end);
        for (uint32_t i = 0; i < CHECKSUM_SIZE; i++) {
            actual[end + i] = (uint8_t)(checksum >> 8 * i);
        }
        if (apple2_restore(&apple, actual, size, BOARD_SEAL) == SNAPSHOT_OK) {
            accepted++;
            uint64_t deadline = apple.cpu.cycle + 5000;
            apple2_run(&apple, deadline, false);
            assert_in_range(apple.cpu.cycle, deadline, deadline + 7);
        } else {
            refused++;
        }
    }
    assert_true(accepted > 500 && refused > 30);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_same_events_give_the_same_state_and_the_same_media),
        cmocka_unit_test(altered_chunks_are_refused_or_run_safely),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
