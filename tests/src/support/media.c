#include "support/media.h"

#include "machines/apple2/drives.h"
#include "support/test.h"

test_media media;

static uint8_t *find_block(uint32_t drive, uint32_t block) {
    assert_in_range(drive, DRIVE_HARD1, DRIVE_HARD2);
    return media.blocks[drive - DRIVE_HARD1][block % TEST_BLOCKS];
}

static uint32_t fetch(uint32_t drive, uint32_t part, uint8_t *bytes) {
    if (drive > DRIVE_FLOPPY2) {
        memcpy(bytes, find_block(drive, part), MEDIA_BLOCK_SIZE);
        return 8 * MEDIA_BLOCK_SIZE;
    }
    const test_track *track = &media.tracks[drive][part];
    memcpy(bytes, track->bits, (track->bit_count + 7) / 8);
    return track->bit_count;
}

static void store(uint32_t drive, uint32_t part, const uint8_t *bytes, uint32_t bits) {
    media.stores++;
    if (drive > DRIVE_FLOPPY2) {
        memcpy(find_block(drive, part), bytes, bits / 8);
    } else {
        media.tracks[drive][part].bit_count = bits;
        memcpy(media.tracks[drive][part].bits, bytes, (bits + 7) / 8);
    }
}

static uint32_t half_wave(uint32_t drive, uint32_t index) {
    (void)drive;
    (void)index;
    return TEST_HALF_WAVE;
}

static bool record(double cycle) {
    (void)cycle;
    return false;
}

static void print(uint32_t byte) {
    assert_in_range(byte, 0, UINT8_MAX);
}

const media_host test_media_host = {fetch, store, half_wave, record, print};
