// Slots 1 to 7. A card answers in its own page at $Cn00, and may share the 2K window at $C800.
#pragma once

#include "core/snapshot.h"

enum {
    SLOT_COUNT = 8,
    SLOT_ROM_SIZE = 0x100,
    SLOT_EXPANSION_SIZE = 0x800
};

// Snapshots hold these numbers.
typedef enum {
    CARD_NONE,
    CARD_ROM,
    CARD_ROM_WITH_EXPANSION,
    CARD_KINDS
} card_kind;

typedef struct {
    uint8_t kind;
    bool selected; // the flip-flop that gives the card the $C800 window
    uint8_t rom[SLOT_ROM_SIZE + SLOT_EXPANSION_SIZE];
} card;

typedef struct {
    card cards[SLOT_COUNT]; // slot 0 has no ROM space; the language card is there
} slots;

// A function of machine_type. The image is 256 bytes, followed by 2K if there is an expansion ROM.
bool slots_fit_rom_card(void *machine, uint32_t slot, const uint8_t *rom, uint32_t size);
void slots_reset(slots *slots);
// The byte at an address of $C100-$CFFF, or `floating` if no card answers.
uint8_t slots_peek(const slots *slots, uint16_t address, uint8_t floating);
// The effect of any access to such an address.
void slots_select(slots *slots, uint16_t address);
void slots_snapshot(slots *slots, snapshot *s);
