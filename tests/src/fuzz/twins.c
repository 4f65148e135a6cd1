#include "fuzz/twins.h"

#include "core/hash.h"

enum {
    SNAPSHOT_SIZE = 0x24000,
    CHECKSUM_SIZE = 8,
};

static const media_seal seal;
static uint8_t expected[SNAPSHOT_SIZE];
static uint8_t actual[SNAPSHOT_SIZE];
static uint32_t compared_size;

static uint32_t save(const machine_type *type, void *machine, uint8_t *snapshot) {
    uint32_t size = type->save(machine, snapshot, SNAPSHOT_SIZE, seal);
    REQUIRE(size > 0);
    return size;
}

// It moves into a machine that has been left behind, so that whatever a snapshot omits is wrong there.
static void *run_disturbed(const fuzz_twins *rules, void *twin, uint64_t cycle, uint64_t *seed) {
    const machine_type *type = rules->type;
    for (uint64_t now = type->reading(twin, READING_CYCLE); now < cycle; now = type->reading(twin, READING_CYCLE)) {
        uint64_t end = now + 1 + random_below(seed, 1U << random_below(seed, 15));
        type->run(twin, end < cycle ? end : cycle, random_below(seed, 2));
        rules->observe(twin, seed);
        if (random_below(seed, 16) == 0) {
            void *other = rules->twins[twin == rules->twins[0]];
            REQUIRE(type->restore(other, actual, save(type, twin, actual), seal) == SNAPSHOT_OK);
            twin = other;
        }
    }
    return twin;
}

void *fuzz_compare_twins(const fuzz_twins *rules, uint64_t *seed) {
    const machine_type *type = rules->type;
    void *twin = rules->twins[0];
    event next = {0};
    for (uint32_t count = 0; count < rules->events; count++) {
        next = rules->make_event(seed, next.cycle);
        rules->hold_media(false);
        machine_send(type, rules->plain, &next);
        rules->hold_media(true);
        twin = run_disturbed(rules, twin, next.cycle, seed);
        machine_send(type, twin, &next);
    }
    compared_size = save(type, twin, actual);
    REQUIRE(save(type, rules->plain, expected) == compared_size && memcmp(actual, expected, compared_size) == 0);
    return twin;
}

// The checksum is made right, so that damage reaches the fields.
void fuzz_try_damage(const fuzz_twins *rules, void *twin, uint64_t *seed) {
    const machine_type *type = rules->type;
    uint32_t size = compared_size;
    uint32_t end = size - CHECKSUM_SIZE;
    for (uint32_t edits = 1 + random_below(seed, 3); edits > 0; edits--) {
        uint32_t at = random_below(seed, rules->fields_at_each_end);
        actual[random_below(seed, 2) ? at : end - 1 - at] = (uint8_t)random_below(seed, 0x100);
    }
    uint64_t checksum = hash_bytes(actual, end);
    for (uint32_t i = 0; i < CHECKSUM_SIZE; i++) {
        actual[end + i] = (uint8_t)(checksum >> 8 * i);
    }
    if (type->restore(twin, actual, size, seal) != SNAPSHOT_OK) {
        REQUIRE(save(type, twin, actual) == size && memcmp(actual, expected, size) == 0);
        return;
    }
    event next = rules->make_event(seed, type->reading(twin, READING_CYCLE));
    machine_send(type, twin, &next);
    rules->observe(twin, seed);
    REQUIRE(type->restore(twin, actual, save(type, twin, actual), seal) == SNAPSHOT_OK);
}
