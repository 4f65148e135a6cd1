// The screen as text, from the sub system's console. Ours keeps it where the original does.
#include "machines/fm7/characters.h"
#include "machines/fm7/fm7.h"

enum {
    COLUMNS = 0xD036,
    ROWS = 0xD037,
    CODES = FM7_SUB_RAM, // row after row, with 0 in an empty cell
};

enum {
    GLYPH_SIZE = 8,
    FIRST_PRINTED = 0x20,
    DELETE = 0x7F,
    FIRST_KANA = 0xA1,
    LAST_KANA = 0xDF,
};

uint32_t fm7_columns(const fm7 *board) {
    return fm7_sub_memory(board)[COLUMNS] == 40 ? 40 : 80;
}

uint32_t fm7_rows(const fm7 *board) {
    return fm7_sub_memory(board)[ROWS] == 20 ? 20 : 25;
}

// The eight dots across a cell, of which a wide one has each twice.
static uint8_t dots_at(const fm7 *board, uint32_t address, bool is_wide) {
    const uint8_t *bytes = &fm7_sub_memory(board)[fm7_video_locate(&board->video, (uint16_t)address)];
    uint32_t dots = 0;
    for (uint32_t bit = 0; is_wide && bit < GLYPH_SIZE; bit++) {
        dots |= (((uint32_t)bytes[0] << 8 | bytes[1]) >> 2 * bit & 1) << bit;
    }
    return is_wide ? (uint8_t)dots : *bytes;
}

// Whether some plane has the glyph there, or its negative.
static bool is_drawn(const fm7 *board, uint32_t row, uint32_t column, uint8_t code) {
    const uint8_t *glyph = &fm7_sub_memory(board)[FM7_SUB_ROM + code * GLYPH_SIZE];
    bool is_wide = fm7_columns(board) == 40;
    uint32_t corner = row * (FM7_HEIGHT / fm7_rows(board)) * FM7_LINE_BYTES + (column << is_wide);
    for (uint32_t address = corner; address < FM7_SUB_RAM; address += FM7_PLANE_SIZE) {
        uint8_t sense = dots_at(board, address, is_wide) ^ glyph[0];
        bool matches = sense == 0 || sense == UINT8_MAX;
        for (uint32_t line = 1; line < GLYPH_SIZE; line++) {
            matches &= (dots_at(board, address + line * FM7_LINE_BYTES, is_wide) ^ glyph[line]) == sense;
        }
        if (matches) {
            return true;
        }
    }
    return false;
}

// Lines, blocks and blanks would be found in almost any picture.
static bool is_telling(uint8_t code) {
    return (code > ' ' && code < DELETE) || (code >= FIRST_KANA && code <= LAST_KANA);
}

// Games put their own code and patterns here, which are not on the screen. Code is full of small numbers, which text
// seldom has, and patterns are full of large ones. Text may be partly drawn over, so one character of it is enough.
static bool is_text(const fm7 *board, uint32_t row, const uint8_t *codes) {
    uint32_t columns = fm7_columns(board);
    bool has_large = false;
    for (uint32_t column = 0; column < columns; column++) {
        if (codes[column] != 0 && codes[column] < FIRST_PRINTED) {
            return is_drawn(board, row, column, codes[column]);
        }
        has_large |= codes[column] >= DELETE;
    }
    bool has_missing = false;
    for (uint32_t column = 0; has_large && column < columns; column++) {
        if (is_telling(codes[column])) {
            if (is_drawn(board, row, column, codes[column])) {
                return true;
            }
            has_missing = true;
        }
    }
    return !has_missing;
}

uint32_t fm7_character(const void *machine, uint32_t row, uint32_t column) {
    const fm7 *board = machine;
    const uint8_t *memory = fm7_sub_memory(board);
    bool has_console = memory[COLUMNS] == fm7_columns(board) && memory[ROWS] == fm7_rows(board);
    if (!has_console || row >= memory[ROWS] || column >= memory[COLUMNS]) {
        return ' ';
    }
    const uint8_t *codes = &memory[CODES + row * memory[COLUMNS]];
    return codes[column] && is_text(board, row, codes) ? fm7_glyph_of(codes[column]) : ' ';
}
