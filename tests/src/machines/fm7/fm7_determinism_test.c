// The same events give the same state, however the run is sliced and across snapshots.
#include "core/hash.h"
#include "support/fm7_rig.h"
#include "support/test.h"

enum {
    EVENTS = 12,
    EVENT_GAP = 30000,
    SNAPSHOT_ROOM = 0x24000,
};

static fm7 *const board = &fm7_board;
static uint8_t saved[SNAPSHOT_ROOM];

// Loads and stores of chance values at the devices, with chance flags. An interrupt starts it again.
static void write_program(uint64_t *seed, uint8_t *at, uint16_t start, uint16_t devices, uint32_t spread) {
    memcpy(at, BYTES(0x10, 0xCE, 0xCF, 0x00)); // LDS #$CF00
    at += 4;
    for (uint32_t i = 0; i < 60; i++, at += 7) {
        uint16_t device = (uint16_t)(devices + random_below(seed, spread));
        uint16_t address = random_below(seed, 5) ? device : (uint16_t)random_below(seed, 0xC000);
        uint8_t access = random_below(seed, 2) ? 0xB7 : 0xBB; // STA or ADDA
        uint8_t flags = random_below(seed, 20) ? 0x1A : 0x1C; // ORCC or ANDCC
        memcpy(at, BYTES(0x8B, random_below(seed, 0x100), access, address >> 8, address & 0xFF, flags, 0xAF));
    }
    memcpy(at, BYTES(0x7E, start >> 8, 0)); // JMP
}

static void start(uint64_t seed) {
    rig_start_idle();
    write_program(&seed, fm7_roms.boot, FM7_BOOT, FM7_IO, 0x40);
    write_program(&seed, &fm7_roms.sub[RIG_SUB_START - FM7_SUB_ROM], RIG_SUB_START, FM7_SUB_IO, 0x10);
    for (uint32_t vector = MC6809_SWI3; vector < MC6809_RESET; vector += 2) {
        memcpy(&fm7_roms.sub[vector - FM7_SUB_ROM], BYTES(RIG_SUB_START >> 8, 0));
    }
    rig_power_on(false);
    for (uint32_t vector = MC6809_SWI3; vector < MC6809_RESET; vector += 2) {
        rig_send(EVENT_POKE, (uint16_t)vector, FM7_BOOT >> 8);
    }
    rig_send(EVENT_INSERT, 0, 0);
    rig_send(EVENT_INSERT, FM7_DECK, 500);
}

static uint32_t save(void) {
    uint32_t size = fm7_save(board, saved, sizeof saved, (media_seal){0});
    assert_int_not_equal(size, 0);
    return size;
}

static uint64_t run(uint64_t seed, bool is_disturbed) {
    static const event_kind kinds[] = {EVENT_KEY, EVENT_KEY, EVENT_KEY, EVENT_LINE, EVENT_REWIND, EVENT_RESET};
    uint64_t slicing = seed;
    start(seed);
    for (uint64_t end = EVENT_GAP; end <= EVENTS * EVENT_GAP; end += EVENT_GAP) {
        while (is_disturbed && board->cpu.cycle + 300 < end) {
            rig_run(1 + random_below(&slicing, 250));
            if (random_below(&slicing, 500) == 0) {
                uint32_t size = save();
                rig_power_on(false);
                assert_int_equal(fm7_restore(board, saved, size, (media_seal){0}), SNAPSHOT_OK);
                synth_set_rate(&board->observers.synth, board->cpu.cycle, 48000, FM7_CLOCK_HZ);
            }
        }
        fm7_run(board, end, false);
        event_kind kind = kinds[random_below(&seed, COUNT(kinds))];
        rig_send(kind, kind == EVENT_REWIND ? FM7_DECK : 0, random_below(&seed, kind == EVENT_KEY ? 0x200 : 2));
    }
    return hash_bytes(saved, save());
}

TEST(programs_that_work_every_device_end_the_same_when_sliced_saved_and_heard) {
    for (uint64_t seed = 0; seed < 12; seed++) {
        uint64_t undisturbed = run(seed, false);
        assert_int_equal(run(seed, true), undisturbed);
    }
}

TEST(a_snapshot_is_refused_under_another_rom) {
    start(1);
    uint32_t size = save();
    fm7_roms.sub[0] ^= 1;
    rig_power_on(false);
    assert_int_equal(fm7_restore(board, saved, size, (media_seal){0}), SNAPSHOT_OTHER_ROM);
}

TEST(a_snapshot_brings_back_the_ram_in_place_of_the_rom) {
    start(1);
    main_write(0xFD0F, 0);
    main_write(0x8000, 0x5A);
    uint32_t size = save();
    rig_power_on(false);
    assert_int_equal(fm7_restore(board, saved, size, (media_seal){0}), SNAPSHOT_OK);
    assert_int_equal(main_read(0x8000), 0x5A);
}

// One of the first bytes of each of a few chunks, where their fields are. The checksum is made afterwards.
static void damage(uint64_t *seed, uint32_t size) {
    enum {
        HEADER = 9,
        CHECKSUM = 8,
        FIELDS = 32
    };
    for (uint32_t at = HEADER; at < size - CHECKSUM;) {
        uint32_t length = saved[at + 5] | saved[at + 6] << 8 | saved[at + 7] << 16;
        at += HEADER;
        if (random_below(seed, 6) == 0) {
            uint32_t place = at + random_below(seed, length < FIELDS ? length : FIELDS);
            saved[place] = (uint8_t)random_below(seed, random_below(seed, 2) ? 8 : 0x100);
        }
        at += length;
    }
    uint64_t checksum = hash_bytes(saved, size - CHECKSUM);
    for (uint32_t i = 0; i < CHECKSUM; i++) {
        saved[size - CHECKSUM + i] = (uint8_t)(checksum >> 8 * i);
    }
}

TEST(a_damaged_snapshot_is_refused_or_runs_on_and_can_be_saved) {
    uint32_t taken = 0;
    for (uint64_t count = 0; count < 300; count++) {
        uint64_t seed = count;
        start(seed);
        rig_run(random_below(&seed, EVENT_GAP));
        uint32_t size = save();
        damage(&seed, size);
        if (fm7_restore(board, saved, size, (media_seal){0}) == SNAPSHOT_OK) {
            taken++;
            rig_run(EVENT_GAP);
            assert_int_equal(fm7_restore(board, saved, save(), (media_seal){0}), SNAPSHOT_OK);
        }
    }
    assert_in_range(taken, 30, 270);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(programs_that_work_every_device_end_the_same_when_sliced_saved_and_heard),
        cmocka_unit_test(a_snapshot_is_refused_under_another_rom),
        cmocka_unit_test(a_snapshot_brings_back_the_ram_in_place_of_the_rom),
        cmocka_unit_test(a_damaged_snapshot_is_refused_or_runs_on_and_can_be_saved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
