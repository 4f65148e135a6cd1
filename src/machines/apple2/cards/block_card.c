#include "machines/apple2/cards/block_card.h"

#include "machines/apple2/apple2.h"

// No register both reads and writes, so the dummy read of an indexed store does no harm.
enum {
    REGISTER_UNIT,
    REGISTER_BLOCK_LOW,
    REGISTER_BLOCK_HIGH,
    REGISTER_COMMAND,
    REGISTER_ERROR,
    REGISTER_SIZE_LOW,
    REGISTER_SIZE_HIGH,
    REGISTER_DATA_OUT = 8,
    REGISTER_DATA_IN,
};

// The commands and the errors have the numbers that ProDOS uses.
enum {
    COMMAND_STATUS,
    COMMAND_READ,
    COMMAND_WRITE,
    COMMAND_FORMAT
};

enum {
    ERROR_NONE = 0x00,
    ERROR_BAD_COMMAND = 0x01,
    ERROR_IO = 0x27,
    ERROR_NO_DEVICE = 0x28,
    ERROR_PROTECTED = 0x2B,
};

enum {
    SECOND_UNIT = 0x80,
    MOST_BLOCKS = 0xFFFF,
    LIGHT_CYCLES = 100000
};

static uint32_t chosen(const block_card *card) {
    return DRIVE_HARD1 + card->second_unit;
}

static uint8_t check(const apple2 *apple, uint32_t command) {
    const block_card *card = &apple->block_card;
    const drive_bay *bay = &apple->drives.bays[chosen(card)];
    if (command > COMMAND_FORMAT) {
        return ERROR_BAD_COMMAND;
    }
    if (!bay->present) {
        return ERROR_NO_DEVICE;
    }
    if (bay->protected && command != COMMAND_READ) {
        return ERROR_PROTECTED;
    }
    bool transfers = command == COMMAND_READ || command == COMMAND_WRITE;
    return transfers && card->block >= bay->measure ? ERROR_IO : ERROR_NONE;
}

// Returns whether the transfer may go ahead.
static bool seek(apple2 *apple, uint32_t command) {
    block_card *card = &apple->block_card;
    card->error = check(apple, command);
    if (card->error != ERROR_NONE || command == COMMAND_STATUS || command == COMMAND_FORMAT) {
        return false;
    }
    card->heads[card->second_unit] = card->block;
    card->lit_until[card->second_unit] = apple->cpu.cycle + LIGHT_CYCLES;
    loading_progress(&apple->loading, apple->cpu.cycle);
    return true;
}

static void start_command(apple2 *apple, uint32_t command) {
    block_card *card = &apple->block_card;
    bool ready = seek(apple, command);
    card->index = 0;
    card->writing = ready && command == COMMAND_WRITE;
    if (ready && command == COMMAND_READ) {
        apple->drives.host->fetch(chosen(card), card->block, card->buffer);
    }
}

// A block is stored whole or not at all. The disk may have changed since the command.
static void take_byte(apple2 *apple, uint8_t value) {
    block_card *card = &apple->block_card;
    card->buffer[card->index] = value;
    card->index = (card->index + 1) % MEDIA_BLOCK_SIZE;
    if (card->index == 0 && card->writing) {
        card->writing = false;
        if (seek(apple, COMMAND_WRITE)) {
            apple->drives.host->store(chosen(card), card->block, card->buffer, 8 * MEDIA_BLOCK_SIZE);
        }
    }
}

uint8_t block_card_peek(const apple2 *apple, uint16_t address, uint8_t floating) {
    const block_card *card = &apple->block_card;
    uint32_t blocks = apple->drives.bays[chosen(card)].measure;
    uint32_t size = blocks < MOST_BLOCKS ? blocks : MOST_BLOCKS;
    switch (address % SLOT_REGISTERS) {
    case REGISTER_ERROR: return card->error;
    case REGISTER_SIZE_LOW: return (uint8_t)size;
    case REGISTER_SIZE_HIGH: return (uint8_t)(size >> 8);
    case REGISTER_DATA_OUT: return card->buffer[card->index];
    default: return floating;
    }
}

void block_card_access(apple2 *apple, uint16_t address, int32_t value) {
    block_card *card = &apple->block_card;
    if (value == APPLE2_READ) {
        card->index = (card->index + (address % SLOT_REGISTERS == REGISTER_DATA_OUT)) % MEDIA_BLOCK_SIZE;
        return;
    }
    switch (address % SLOT_REGISTERS) {
    case REGISTER_UNIT: card->second_unit = value & SECOND_UNIT; break;
    case REGISTER_BLOCK_LOW: card->block = (uint16_t)((card->block & 0xFF00) | value); break;
    case REGISTER_BLOCK_HIGH: card->block = (uint16_t)((card->block & 0x00FF) | value << 8); break;
    case REGISTER_COMMAND: start_command(apple, (uint32_t)value); break;
    case REGISTER_DATA_IN: take_byte(apple, (uint8_t)value); break;
    default: break;
    }
}

void block_card_snapshot(apple2 *apple, snapshot *s) {
    block_card *card = &apple->block_card;
    if (!snapshot_begin_optional(s, "BLCK", 1, slots_find(&apple->slots, CARD_BLOCK))) {
        if (s->pass == SNAPSHOT_LOADING) {
            *card = (block_card){0};
        }
        return;
    }
    snapshot_bool(s, &card->second_unit);
    snapshot_u16(s, &card->block);
    snapshot_u8(s, &card->error);
    snapshot_bool(s, &card->writing);
    snapshot_require(s, snapshot_u16(s, &card->index) < MEDIA_BLOCK_SIZE);
    for (uint32_t unit = 0; unit < 2; unit++) {
        snapshot_u16(s, &card->heads[unit]);
        snapshot_cycle(s, &card->lit_until[unit]);
    }
    snapshot_bytes(s, card->buffer, MEDIA_BLOCK_SIZE);
    snapshot_end(s);
}
