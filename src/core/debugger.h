// Breakpoints, coverage and a log of device accesses. They observe a machine and are no part of
// its state. While `stepping` is false the machine never looks at the tables.
#pragma once

#include "core/bus.h"

enum {
    DEBUGGER_LOG_SIZE = 4096
};

typedef struct {
    uint64_t cycle;
    uint16_t address;
    bool write;
} debugger_access;

typedef struct {
    bool stepping;
    bool logging;
    bool breaking_at_entries;
    bool watching_lines;
    uint16_t last_entry;      // the last jump into ROM that missed the watched entries, or 0
    uint16_t last_entry_from; // and where it came from
    uint64_t key_reads;
    uint64_t key_polls;      // those reads that were not the firmware's checks for a break or a pause
    uint64_t break_key_read; // a run ends after the read that brings key_reads to this
    uint32_t log_count;
    debugger_access log[DEBUGGER_LOG_SIZE];
    uint8_t breakpoints[BUS_ADDRESSES];
    uint8_t executed[BUS_ADDRESSES]; // 1 where an instruction began in ROM
} debugger;

// Returns false when the log is nearly full: the run must then end, so that it can be emptied.
static inline bool debugger_log(debugger *debugger, debugger_access access) {
    enum {
        LONGEST_INSTRUCTION = 8
    };
    if (debugger->log_count < DEBUGGER_LOG_SIZE) {
        debugger->log[debugger->log_count++] = access;
    }
    return debugger->log_count < DEBUGGER_LOG_SIZE - LONGEST_INSTRUCTION;
}
