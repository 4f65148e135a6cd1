// The snapshot container, and a machine's defence against one whose checksum is right but whose
// contents are not.
#include "core/hash.h"
#include "support/board.h"
#include "support/test.h"

enum {
    CAPACITY = 0x60000,
    CHECKSUM_SIZE = 8,
    HEADER_SIZE = 9,
    VERSION_AT = 4
};

static apple2 apple;
static uint8_t good[CAPACITY];
static uint8_t altered[CAPACITY];
static uint8_t after[CAPACITY];

typedef struct {
    uint16_t first;
    uint32_t second;
} pair;

static void first_chunk(void *state, snapshot *s) {
    snapshot_begin(s, "ONE ", 1);
    snapshot_u16(s, &((pair *)state)->first);
    snapshot_end(s);
}

static void second_chunk(void *state, snapshot *s) {
    snapshot_begin(s, "TWO ", 1);
    snapshot_u32(s, &((pair *)state)->second);
    snapshot_end(s);
}

static void both_chunks(void *state, snapshot *s) {
    first_chunk(state, s);
    second_chunk(state, s);
}

static void seal(uint8_t *bytes, uint32_t size) {
    uint64_t checksum = hash_bytes(bytes, size - CHECKSUM_SIZE);
    for (int i = 0; i < CHECKSUM_SIZE; i++) {
        bytes[size - CHECKSUM_SIZE + i] = (uint8_t)(checksum >> 8 * i);
    }
}

TEST(the_layout_is_little_endian_chunks) {
    static const uint8_t expected[] = {'W', 'F', 'S', 'N', 1, 19, 0, 0, 0,    'O',
                                       'N', 'E', ' ', 1,   2, 0,  0, 0, 0x34, 0x12};
    assert_int_equal(snapshot_save(first_chunk, &(pair){0x1234, 0}, good, CAPACITY), sizeof expected + CHECKSUM_SIZE);
    assert_memory_equal(good, expected, sizeof expected);
    assert_int_equal(snapshot_save(first_chunk, &(pair){0}, good, sizeof expected + CHECKSUM_SIZE - 1), 0);
}

TEST(an_unknown_chunk_is_passed_over_and_a_missing_one_refused) {
    pair loaded = {0};
    uint32_t size = snapshot_save(both_chunks, &(pair){1, 2}, good, CAPACITY);
    assert_int_equal(snapshot_load(second_chunk, &loaded, good, size), SNAPSHOT_OK);
    assert_int_equal(loaded.second, 2);

    size = snapshot_save(first_chunk, &(pair){1, 2}, good, CAPACITY);
    assert_int_equal(snapshot_load(both_chunks, &loaded, good, size), SNAPSHOT_DAMAGED);
    assert_int_equal(loaded.first, 0);
}

TEST(a_newer_chunk_is_refused_as_such) {
    uint32_t size = snapshot_save(first_chunk, &(pair){0}, good, CAPACITY);
    good[HEADER_SIZE + VERSION_AT]++;
    seal(good, size);
    assert_int_equal(snapshot_load(first_chunk, &(pair){0}, good, size), SNAPSHOT_NEWER);
}

// Alters each byte in turn, except those of RAM, where any value is valid.
TEST(an_altered_snapshot_is_refused_whole_or_runs_safely) {
    enum {
        MARK = 0x77
    };
    board_init(&apple);
    memset(apple.bus.memory, MARK, APPLE2_RAM_SIZE);
    memset(&apple.bus.memory[BUS_ADDRESSES], MARK, BUS_MEMORY_SIZE - BUS_ADDRESSES);
    static const uint8_t program[] = {0xAD, 0x00, 0xC0, 0x8D, 0x10, 0xC0, 0x2C, 0x30,
                                      0xC0, 0x2C, 0x00, 0xC8, 0x4C, 0x00, 0x03};
    memcpy(&apple.bus.memory[BOARD_START], program, sizeof program);
    board_send(&apple, EVENT_TEXT, 0, 'A');
    board_send(&apple, EVENT_KEY, KEY_QUEUE, 'B');
    board_send(&apple, EVENT_KEY, KEY_QUEUE, 'C');
    video_set_monitor(&apple, &(monitor_desc){MONITOR_WHITE, 0, 1});
    synth_set_rate(&apple.observers.synth, 0, 48000, 1020484);
    uint32_t size = apple2_save(&apple, good, CAPACITY, BOARD_SEAL);

    uint32_t refused = 0;
    uint32_t accepted = 0;
    for (uint32_t at = 0; at < size - CHECKSUM_SIZE; at++) {
        for (uint32_t flip = 0x01; flip <= 0x80 && good[at] != MARK; flip <<= 7) {
            memcpy(altered, good, size);
            altered[at] ^= flip;
            seal(altered, size);
            if (apple2_restore(&apple, altered, size, BOARD_SEAL) == SNAPSHOT_OK) {
                accepted++;
                apple2_run(&apple, apple.cpu.cycle + 2000, false);
                assert_in_range(synth_take(&apple.observers.synth, apple.cpu.cycle), 90, 100);
                assert_int_equal(apple2_restore(&apple, good, size, BOARD_SEAL), SNAPSHOT_OK);
            } else {
                refused++;
                assert_int_equal(apple2_save(&apple, after, CAPACITY, BOARD_SEAL), size);
                assert_int_equal(memcmp(after, good, size), 0);
            }
        }
    }
    assert_true(refused > 100 && accepted > 100);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_layout_is_little_endian_chunks),
        cmocka_unit_test(an_unknown_chunk_is_passed_over_and_a_missing_one_refused),
        cmocka_unit_test(a_newer_chunk_is_refused_as_such),
        cmocka_unit_test(an_altered_snapshot_is_refused_whole_or_runs_safely),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
