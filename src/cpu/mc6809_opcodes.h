// The 6809's opcodes, for the processor's own files alone.
#pragma once

// The rows that have no pattern, with our own names for what Motorola does not list.
enum {
    NOP = 0x12,
    SYNC,
    JAM,
    JAM_TOO,
    LBRA,
    LBSR,
    SHIFT_FLAGS,
    DAA,
    ORCC,
    NOP_TOO,
    ANDCC,
    SEX,
    EXG,
    TFR,
    LEAX = 0x30,
    LEAY,
    LEAS,
    LEAU,
    PSHS,
    PULS,
    PSHU,
    PULU,
    SLOW_ANDCC,
    RTS,
    ABX,
    RTI,
    CWAI,
    MUL,
    QUIET_SWI,
    SWI,
};

enum {
    SECOND_HALF = 0x40 // from $80 up: B in place of A, and U or S in place of X or Y
};
