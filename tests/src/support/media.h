// The host's side of core/media.h for tests: a few short tracks, blocks and half-waves in plain arrays.
#pragma once

#include "core/media.h"

enum {
    TEST_QUARTERS = 160,
    TEST_TRACK_SIZE = 6400,
    TEST_BLOCKS = 4,
    TEST_HALF_WAVE = 1000, // the length of every one
};

typedef struct {
    uint32_t bit_count; // 0 where nothing is recorded
    uint8_t bits[TEST_TRACK_SIZE];
} test_track;

typedef struct {
    test_track tracks[2][TEST_QUARTERS];
    uint8_t blocks[2][TEST_BLOCKS][MEDIA_BLOCK_SIZE];
    uint32_t stores;
} test_media;

extern test_media media;
extern const media_host test_media_host;
