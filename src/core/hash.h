// 64-bit FNV-1a, which names ROM images and detects damage to snapshots. It resists accident only.
#pragma once

#include <stddef.h>
#include <stdint.h>

static inline uint64_t hash_bytes(const uint8_t *bytes, size_t size) {
    uint64_t hash = 0xCBF29CE484222325U;
    for (size_t i = 0; i < size; i++) {
        hash = (hash ^ bytes[i]) * 0x100000001B3U;
    }
    return hash;
}
