#include "machines/apple2/slots.h"

#include "machines/apple2/apple2.h"

#include <string.h>

enum {
    EXPANSION_ROM = 0xC800,
    RELEASE_EXPANSION = 0xCFFF
};

static uint32_t rom_size(uint32_t kind) {
    return (kind == CARD_NONE ? 0 : SLOT_ROM_SIZE) + (kind == CARD_ROM_WITH_EXPANSION ? SLOT_EXPANSION_SIZE : 0);
}

static uint32_t slot_of(uint16_t address) {
    return address >> 8 & 7;
}

bool slots_fit_rom_card(void *machine, uint32_t slot, const uint8_t *rom, uint32_t size) {
    apple2 *apple = machine;
    card_kind kind = size == SLOT_ROM_SIZE ? CARD_ROM : CARD_ROM_WITH_EXPANSION;
    if (slot < 1 || slot >= SLOT_COUNT || size != rom_size(kind)) {
        return false;
    }
    card *card = &apple->slots.cards[slot];
    card->kind = (uint8_t)kind;
    card->selected = false;
    memcpy(card->rom, rom, size);
    return true;
}

void slots_reset(slots *slots) {
    for (uint32_t slot = 1; slot < SLOT_COUNT; slot++) {
        slots->cards[slot].selected = false;
    }
}

uint8_t slots_peek(const slots *slots, uint16_t address, uint8_t floating) {
    if (address < EXPANSION_ROM) {
        const card *card = &slots->cards[slot_of(address)];
        return card->kind == CARD_NONE ? floating : card->rom[address % SLOT_ROM_SIZE];
    }
    // Selecting one card does not release another. Where they disagree, the low level wins.
    bool driven = false;
    uint8_t value = 0xFF;
    for (uint32_t slot = 1; slot < SLOT_COUNT; slot++) {
        const card *card = &slots->cards[slot];
        if (card->selected) {
            driven = true;
            value &= card->rom[SLOT_ROM_SIZE + address - EXPANSION_ROM];
        }
    }
    return driven ? value : floating;
}

void slots_select(slots *slots, uint16_t address) {
    if (address < EXPANSION_ROM) {
        card *card = &slots->cards[slot_of(address)];
        card->selected = card->kind == CARD_ROM_WITH_EXPANSION;
    } else if (address == RELEASE_EXPANSION) {
        slots_reset(slots);
    }
}

void slots_snapshot(slots *slots, snapshot *s) {
    snapshot_begin(s, "SLOT", 1);
    for (uint32_t slot = 1; slot < SLOT_COUNT; slot++) {
        card *card = &slots->cards[slot];
        uint8_t kind = snapshot_u8(s, &card->kind);
        bool selected = snapshot_bool(s, &card->selected);
        if (snapshot_require(s, kind < CARD_KINDS && (!selected || kind == CARD_ROM_WITH_EXPANSION))) {
            snapshot_bytes(s, card->rom, rom_size(kind));
        }
    }
    snapshot_end(s);
}
