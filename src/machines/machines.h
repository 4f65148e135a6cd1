// The table of machines. Adding one adds a member to the union and a row to machines.c. A module has only the family
// that it is compiled for, and a native build has them all.
#pragma once

#if MACHINES_APPLE2
#include "machines/apple2/xmf/xmf1.h"
#endif
#if MACHINES_FM7
#include "machines/fm7/fm7.h"
#endif
#if MACHINES_TP801
#include "machines/tp801/tp801.h"
#endif

// Room for any of them.
typedef union {
#if MACHINES_APPLE2
    apple2 apple2;
#if APPLE2_HAS_XMF
    xmf1 xmf1;
#endif
#endif
#if MACHINES_TP801
    tp801 tp801;
#endif
#if MACHINES_FM7
    fm7 fm7;
#endif
} machine_storage;

extern const machine_type apple2plus_type;
extern const machine_type apple2_type;
extern const machine_type apple2e_type;
extern const machine_type xmf1_type;
extern const machine_type tp801_type;
extern const machine_type fm7_type;

// Returns NULL if there is no such machine.
const machine_type *machines_find(const char *id);
