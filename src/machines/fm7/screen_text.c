// The screen as text, from the sub system's console. Ours keeps it where the original does.
#include "machines/fm7/characters.h"
#include "machines/fm7/fm7.h"

enum {
    COLUMNS = 0xD036,
    ROWS = 0xD037,
    CODES = FM7_SUB_RAM, // row after row, with 0 in an empty cell
};

uint32_t fm7_columns(const fm7 *board) {
    return fm7_sub_memory(board)[COLUMNS] == 40 ? 40 : 80;
}

uint32_t fm7_rows(const fm7 *board) {
    return fm7_sub_memory(board)[ROWS] == 20 ? 20 : 25;
}

uint32_t fm7_character(const void *machine, uint32_t row, uint32_t column) {
    const fm7 *board = machine;
    const uint8_t *memory = fm7_sub_memory(board);
    // A program may have taken the sub processor's memory for itself.
    bool has_console = memory[COLUMNS] == fm7_columns(board) && memory[ROWS] == fm7_rows(board);
    bool is_there = has_console && row < memory[ROWS] && column < memory[COLUMNS];
    uint8_t code = is_there ? memory[CODES + row * memory[COLUMNS] + column] : 0;
    return code ? fm7_glyph_of(code) : ' ';
}
