#include "machines/fm7/characters.h"

enum {
    CONTROLS = 0x20,
    YEN = 0x5C,
    DELETE = 0x7F,
    UPPER_HALF = 0x80,
    YEN_SIGN = 0xA5,
};

uint32_t fm7_glyph_of(uint8_t code) {
    static const uint16_t pictures[] = u"" FM7_CONTROL_PICTURES;
    static const uint16_t upper_half[] = u"" FM7_UPPER_HALF;
    if (code >= UPPER_HALF) {
        return upper_half[code - UPPER_HALF];
    }
    if (code < CONTROLS || code == DELETE) {
        return pictures[code == DELETE ? CONTROLS : code];
    }
    return code == YEN ? YEN_SIGN : code;
}

int32_t fm7_code_of(uint32_t character) {
    if (character < UPPER_HALF) {
        return (int32_t)character;
    }
    int32_t code = UINT8_MAX;
    while (code >= 0 && fm7_glyph_of((uint8_t)code) != character) {
        code--;
    }
    return code;
}
