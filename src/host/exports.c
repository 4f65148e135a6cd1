// The WebAssembly module's exports, for web/emulator/core.ts alone. One instance holds one machine.
//
// Bytes pass both ways through one transfer buffer. Cycles are doubles, which JavaScript can count.
#include "machines/machines.h"

#ifdef __EMSCRIPTEN__
#define EXPORT(name) __attribute__((export_name(#name))) name
#define IMPORT(name) __attribute__((import_module("media"), import_name(#name))) host_##name

uint32_t IMPORT(fetch)(uint32_t drive, uint32_t part, uint8_t *bytes);
void IMPORT(store)(uint32_t drive, uint32_t part, const uint8_t *bytes, uint32_t bits);
uint32_t IMPORT(halfWave)(uint32_t drive, uint32_t index);
bool IMPORT(record)(double cycle);
void IMPORT(print)(uint32_t byte);

static const media_host media = {host_fetch, host_store, host_halfWave, host_record, host_print};
#else
// A native build compiles this file only to check it.
#define EXPORT(name) name
static const media_host media;
#endif

// Large enough for the largest snapshot, which holds a full script of keys. A machine with large fonts needs more.
#ifndef TRANSFER_SIZE
#define TRANSFER_SIZE 0x60000
#endif

static const machine_type *type;
static machine_storage machine;
static union {
    char text[TRANSFER_SIZE];
    uint8_t bytes[TRANSFER_SIZE];
    uint16_t addresses[TRANSFER_SIZE / sizeof(uint16_t)];
    double numbers[TRANSFER_SIZE / sizeof(double)];
} transfer;

static uint64_t now(void) {
    return type->reading(&machine, READING_CYCLE);
}

void *EXPORT(transferBuffer)(void) {
    return &transfer;
}

uint32_t EXPORT(transferSize)(void) {
    return TRANSFER_SIZE;
}

// The transfer buffer holds the machine's id. Returns its description, or NULL.
const char *EXPORT(choose)(void) {
    type = machines_find(transfer.text);
    return type ? type->description : NULL;
}

#if MACHINES_FM7
// From now on the exports speak of the other processor.
void EXPORT(changeProcessor)(void) {
    type = type->other;
}
#endif

// The transfer buffer holds the ROM, then the character set.
machine_init_status EXPORT(powerOn)(uint32_t rom_size, uint32_t charset_size) {
    machine_desc desc = {transfer.bytes, rom_size, transfer.bytes + rom_size, charset_size, &media};
    return type->init(&machine, &desc);
}

void EXPORT(watchEntries)(uint32_t count) {
    type->watch_entries(&machine, transfer.addresses, count);
}

bool EXPORT(fitRom)(uint32_t size) {
    return type->fit_rom(&machine, transfer.bytes, size);
}

bool EXPORT(fitCard)(uint32_t slot, uint32_t kind, uint32_t size) {
    return type->fit_card(&machine, slot, kind, transfer.bytes, size);
}

uint32_t EXPORT(driveReading)(uint32_t drive, drive_reading which) {
    return type->drive_reading(&machine, drive, which);
}

void EXPORT(storeMedia)(void) {
    type->store_media(&machine);
}

machine_stop EXPORT(run)(double cycle, bool until_waiting) {
    return type->run(&machine, (uint64_t)cycle, until_waiting);
}

void EXPORT(sendEvent)(double cycle, event_kind kind, uint32_t target, uint32_t value) {
    machine_send(type, &machine, &(event){(uint64_t)cycle, kind, (uint16_t)target, value});
}

double EXPORT(reading)(machine_reading which) {
    return (double)type->reading(&machine, which);
}

uint32_t EXPORT(peek)(uint32_t address) {
    return type->peek(&machine, (uint16_t)address);
}

// Leaves the bytes in the transfer buffer. No more than 64K are asked for.
void EXPORT(peekRange)(uint32_t address, uint32_t length) {
    for (uint32_t i = 0; i < length; i++) {
        transfer.bytes[i] = type->peek(&machine, (uint16_t)(address + i));
    }
}

uint8_t *EXPORT(bank)(uint32_t index) {
    return type->bank(&machine, index);
}

uint32_t EXPORT(character)(uint32_t row, uint32_t column) {
    return type->character(&machine, row, column);
}

void EXPORT(setMonitor)(monitor_kind kind, double tint, double saturation) {
    type->set_monitor(&machine, &(monitor_desc){kind, tint, saturation});
}

void EXPORT(redraw)(void) {
    type->redraw(&machine);
}

// Returns the pixels, and leaves the first changed row and the number of rows in the transfer buffer.
const uint32_t *EXPORT(takeFrame)(void) {
    machine_frame frame = type->take_frame(&machine);
    transfer.numbers[0] = frame.top;
    transfer.numbers[1] = frame.rows;
    return frame.pixels;
}

void EXPORT(setSampleRate)(double sample_rate, double clock_hz) {
    synth_set_rate(&type->observers(&machine)->synth, now(), sample_rate, clock_hz);
}

// Returns the mono samples, and leaves in the transfer buffer their number, and the address of the side's or 0.
const float *EXPORT(takeSound)(void) {
    synth *synth = &type->observers(&machine)->synth;
    transfer.numbers[0] = synth_take(synth, now());
    transfer.numbers[1] = synth->has_side ? (double)(uintptr_t)synth->side.samples : 0;
    return synth->middle.samples;
}

uint32_t EXPORT(save)(uint32_t media_size, uint32_t media_hash) {
    return type->save(&machine, transfer.bytes, TRANSFER_SIZE, (media_seal){media_size, media_hash});
}

snapshot_status EXPORT(restore)(uint32_t size, uint32_t media_size, uint32_t media_hash) {
    return type->restore(&machine, transfer.bytes, size, (media_seal){media_size, media_hash});
}

// Leaves the address and the origin of each in the transfer buffer.
uint32_t EXPORT(listStrays)(void) {
    const machine_strays *strays = &type->observers(&machine)->strays;
    for (uint32_t i = 0; i < strays->count; i++) {
        transfer.numbers[2 * i] = strays->jumps[i].address;
        transfer.numbers[2 * i + 1] = strays->jumps[i].from;
    }
    return strays->count;
}

// Returns their number, and leaves the lowest and the highest address in the transfer buffer.
uint32_t EXPORT(countRomReads)(void) {
    const machine_rom_reads *reads = &type->observers(&machine)->rom_reads;
    transfer.numbers[0] = reads->first;
    transfer.numbers[1] = reads->last;
    return reads->count;
}

uint32_t EXPORT(getRegister)(uint32_t index) {
    return type->get_register(&machine, index);
}

void EXPORT(setRegister)(uint32_t index, uint32_t value) {
    type->set_register(&machine, index, value);
}

void EXPORT(setDebugging)(bool stepping, bool logging, bool tapping) {
    debugger *debugger = &type->observers(&machine)->debugger;
    debugger->stepping = stepping;
    debugger->logging = logging;
    type->tap(&machine, tapping);
}

bool EXPORT(mayRunOn)(void) {
    return type->observers(&machine)->debugger.may_run_on;
}

debugger_probe *EXPORT(probe)(void) {
    return &type->observers(&machine)->debugger.probe;
}

double EXPORT(countKeyReads)(bool polls_only) {
    const debugger *debugger = &type->observers(&machine)->debugger;
    return (double)(polls_only ? debugger->key_polls : debugger->key_reads);
}

void EXPORT(breakAtKeyRead)(double count) {
    type->observers(&machine)->debugger.break_key_read = (uint64_t)count;
}

void EXPORT(breakAtEntries)(bool on) {
    type->observers(&machine)->debugger.breaking_at_entries = on;
}

void EXPORT(watchLines)(bool on) {
    type->observers(&machine)->debugger.watching_lines = on;
}

// Returns the address, and leaves the jump's origin in the transfer buffer.
uint32_t EXPORT(lastEntry)(void) {
    const debugger *debugger = &type->observers(&machine)->debugger;
    transfer.numbers[0] = debugger->last_entry_from;
    return debugger->last_entry;
}

uint8_t *EXPORT(markTable)(void) {
    return type->observers(&machine)->debugger.marks;
}

uint8_t *EXPORT(coverageTable)(void) {
    return type->observers(&machine)->debugger.executed;
}

// Empties the log into the transfer buffer: the address, the cycle and 1 for a write, for each.
uint32_t EXPORT(takeAccessLog)(void) {
    debugger *debugger = &type->observers(&machine)->debugger;
    uint32_t count = debugger->log_count;
    for (uint32_t i = 0; i < count; i++) {
        transfer.numbers[3 * i] = debugger->log[i].address;
        transfer.numbers[3 * i + 1] = (double)debugger->log[i].cycle;
        transfer.numbers[3 * i + 2] = debugger->log[i].write;
    }
    debugger->log_count = 0;
    return count;
}
