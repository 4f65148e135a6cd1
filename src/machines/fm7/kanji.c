// The Kanji ROM. It is large, so the host may promise it and send it later. A program that wants it sooner is held
// meanwhile, and so reads the same bytes whenever it comes.
#include "machines/fm7/fm7.h"

#include <string.h>

bool fm7_kanji_fit(fm7 *board, bool is_fitted, const uint8_t *rom, uint32_t size) {
    fm7_kanji *kanji = &board->kanji;
    if (size != 0 && size != FM7_KANJI_SIZE) {
        return false;
    }
    if (is_fitted && size == 0) {
        kanji->supply = FM7_KANJI_PROMISED;
        return true;
    }
    if (kanji->supply == FM7_KANJI_PROMISED && board->cpu.is_halted) {
        kanji->wait_start = kanji->hold_cycle;
        kanji->wait_end = board->timer_cycle;
    }
    kanji->supply = is_fitted ? FM7_KANJI_PRESENT : FM7_KANJI_ABSENT;
    if (is_fitted) {
        memcpy(kanji->rom, rom, size);
    }
    return true;
}

void fm7_kanji_set_address(fm7 *board, uint16_t address) {
    fm7_kanji *kanji = &board->kanji;
    kanji->address = address;
    if (!board->cpu.is_halted && (kanji->supply == FM7_KANJI_PROMISED || board->cpu.cycle == kanji->wait_start)) {
        board->cpu.is_halted = true;
        kanji->hold_cycle = board->cpu.cycle;
    }
}

void fm7_kanji_advance(fm7 *board) {
    const fm7_kanji *kanji = &board->kanji;
    bool is_replayed = kanji->hold_cycle == kanji->wait_start && board->cpu.cycle < kanji->wait_end;
    board->cpu.is_halted &= kanji->supply == FM7_KANJI_PROMISED || is_replayed;
}

uint8_t fm7_kanji_peek(const fm7 *board, uint32_t half) {
    const fm7_kanji *kanji = &board->kanji;
    return kanji->supply == FM7_KANJI_PRESENT ? kanji->rom[2 * kanji->address + half] : FM7_NOTHING;
}
