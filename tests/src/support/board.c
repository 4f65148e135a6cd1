#include "support/board.h"

#include "support/media.h"
#include "support/test.h"

enum {
    LDA_IMMEDIATE = 0xA9,
    LDX_IMMEDIATE = 0xA2,
    LDA_ABSOLUTE = 0xAD,
    STA_ABSOLUTE = 0x8D,
    STA_ABSOLUTE_X = 0x9D,
    INC_ABSOLUTE = 0xEE,
    DEX = 0xCA,
    BNE = 0xD0,
    JMP = 0x4C,
    RANDOM_PROGRAM = 0x6000,
};

void board_init(apple2 *apple) {
    uint8_t rom[APPLE2_ROM_SIZE];
    uint8_t charset[VIDEO_GLYPHS * SCANNER_ROW_LINES];
    uint64_t seed = 1;
    memset(rom, BOARD_ROM_BYTE, sizeof rom);
    rom[MOS6502_RESET_VECTOR - APPLE2_ROM] = BOARD_START & 0xFF;
    rom[MOS6502_RESET_VECTOR - APPLE2_ROM + 1] = BOARD_START >> 8;
    random_fill(&seed, charset, sizeof charset);
    machine_desc desc = {rom, sizeof rom, charset, sizeof charset, &test_media_host};
    assert_int_equal(apple2plus_type.init(apple, &desc), MACHINE_READY);
}

void board_send(apple2 *apple, event_kind kind, uint16_t target, uint32_t value) {
    machine_send(&apple2plus_type, apple, &(event){apple->cpu.cycle, kind, target, value});
}

void board_execute(apple2 *apple, const uint8_t *code, size_t size) {
    memcpy(&apple->bus.memory[BOARD_START], code, size);
    apple2_set_register(apple, MOS6502_PC, BOARD_START);
    while (apple->cpu.r.pc < BOARD_START + size) {
        apple2_run(apple, apple->cpu.cycle + 1, false);
    }
}

static uint8_t *emit(uint8_t *code, uint8_t opcode, uint32_t address) {
    code[0] = opcode;
    code[1] = (uint8_t)address;
    code[2] = (uint8_t)(address >> 8);
    return code + 3;
}

static uint8_t *emit_random_step(uint8_t *code, uint64_t *seed, uint32_t switch_odds) {
    static const uint8_t accesses[] = {LDA_ABSOLUTE, STA_ABSOLUTE, STA_ABSOLUTE, STA_ABSOLUTE_X, INC_ABSOLUTE};
    uint8_t access = accesses[random_below(seed, COUNT(accesses))];
    if (random_below(seed, switch_odds) == 0) {
        return emit(code, access == STA_ABSOLUTE_X ? STA_ABSOLUTE : access, 0xC050 + random_below(seed, 8));
    }
    switch (random_below(seed, 8)) {
    case 0: return emit(code, LDA_ABSOLUTE, APPLE2_IO + random_below(seed, 2) * random_below(seed, 0x50));
    case 1: return emit(code, LDA_ABSOLUTE, 0xC058 + random_below(seed, 0x38));
    case 2: return emit(code, access, SCANNER_TEXT_PAGE + random_below(seed, 2 * SCANNER_TEXT_PAGE));
    case 3: {
        const uint8_t delay[] = {LDA_IMMEDIATE, (uint8_t)random_below(seed, 0x100),
                                 LDX_IMMEDIATE, (uint8_t)(1 + random_below(seed, 20)),
                                 DEX,           BNE,
                                 (uint8_t)-3};
        memcpy(code, delay, sizeof delay);
        return code + sizeof delay;
    }
    default: return emit(code, access, SCANNER_HIRES_PAGE + random_below(seed, 2 * SCANNER_HIRES_PAGE));
    }
}

void board_load_random_program(apple2 *apple, uint64_t *seed) {
    enum {
        LONGEST_STEP = 16
    };
    uint8_t *memory = apple->bus.memory;
    random_fill(seed, &memory[SCANNER_TEXT_PAGE], APPLE2_RAM_SIZE - SCANNER_TEXT_PAGE);
    // Some programs switch modes on most lines, and some only every few frames.
    uint32_t switch_odds = 4U << random_below(seed, 10);
    uint8_t *code = &memory[RANDOM_PROGRAM];
    while (code < &memory[APPLE2_RAM_SIZE - LONGEST_STEP]) {
        code = emit_random_step(code, seed, switch_odds);
    }
    emit(code, JMP, RANDOM_PROGRAM);
    emit(&memory[BOARD_START], JMP, RANDOM_PROGRAM);
    apple2_set_register(apple, MOS6502_PC, RANDOM_PROGRAM);
}
