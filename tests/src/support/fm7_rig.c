#include "support/fm7_rig.h"

#include "machines/machines.h"
#include "support/test.h"

fm7 fm7_board;
fm7_rig_media fm7_media;
fm7_rig_roms fm7_roms;

static uint32_t fetch(uint32_t drive, uint32_t part, uint8_t *bytes) {
    assert_in_range(drive, 0, FM7_FLOPPIES - 1);
    if (part >= COUNT(fm7_media.tracks)) {
        return 0;
    }
    memcpy(bytes, fm7_media.tracks[part].bytes, fm7_media.tracks[part].size);
    return 8 * fm7_media.tracks[part].size;
}

static void store(uint32_t drive, uint32_t part, const uint8_t *bytes, uint32_t bits) {
    assert_in_range(drive, 0, FM7_FLOPPIES - 1);
    fm7_media.stores++;
    if (part < COUNT(fm7_media.tracks)) {
        fm7_media.tracks[part].size = bits / 8;
        memcpy(fm7_media.tracks[part].bytes, bytes, bits / 8);
    }
}

static uint32_t half_wave(uint32_t drive, uint32_t index) {
    (void)index;
    assert_int_equal(drive, FM7_DECK);
    return RIG_HALF_WAVE;
}

static bool record(double cycle) {
    (void)cycle;
    fm7_media.edges++;
    return true;
}

static void print(uint32_t byte) {
    fm7_media.printed = (uint8_t)byte;
    fm7_media.printed_count++;
}

void rig_power_on(bool is_dos_mode) {
    static const media_host host = {fetch, store, half_wave, record, print};
    memset(&fm7_media, 0, sizeof fm7_media);
    machine_desc desc = {.rom = (const uint8_t *)&fm7_roms, .rom_size = sizeof fm7_roms, .media = &host};
    assert_int_equal(fm7_init(&fm7_board, &desc), MACHINE_READY);
    if (is_dos_mode) {
        fm7_set_dos_mode(&fm7_board, true);
        rig_send(EVENT_POWER, 0, 0);
    }
}

static void put_program(uint8_t *rom, const uint8_t *program, size_t size) {
    memcpy(rom, program, size);
    memcpy(rom + size, BYTES(0x20, 0xFE)); // BRA *
}

void rig_start(const uint8_t *main, size_t main_size, const uint8_t *sub, size_t sub_size) {
    put_program(fm7_roms.boot, main, main_size);
    put_program(&fm7_roms.sub[RIG_SUB_START - FM7_SUB_ROM], sub, sub_size);
    for (uint32_t vector = MC6809_SWI3; vector < MC6809_RESET; vector += 2) {
        memcpy(&fm7_roms.sub[vector - FM7_SUB_ROM], BYTES(0xE1, (uint8_t)vector));
    }
    memcpy(&fm7_roms.sub[MC6809_RESET - FM7_SUB_ROM], BYTES(RIG_SUB_START >> 8, 0));
    rig_power_on(false);
}

void rig_start_idle(void) {
    rig_start((const uint8_t *)"", 0, (const uint8_t *)"", 0);
}

void rig_watch(void) {
    fm7_type.set_monitor(&fm7_board, &(monitor_desc){.kind = MONITOR_COLOUR});
}

void rig_run(uint64_t cycles) {
    fm7_run(&fm7_board, fm7_board.cpu.cycle + cycles, false);
}

void rig_send(event_kind kind, uint16_t target, uint32_t value) {
    fm7_apply(&fm7_board, &(event){fm7_board.cpu.cycle, kind, target, value});
}

uint8_t main_read(uint16_t address) {
    return bus_read(&fm7_board.bus, address);
}

void main_write(uint16_t address, uint8_t value) {
    bus_write(&fm7_board.bus, address, value);
}

uint8_t sub_read(uint16_t address) {
    fm7_board.sub.start_cycle = fm7_board.sub.cycle;
    return bus_read(&fm7_board.sub_bus, address);
}

void sub_write(uint16_t address, uint8_t value) {
    bus_write(&fm7_board.sub_bus, address, value);
}
