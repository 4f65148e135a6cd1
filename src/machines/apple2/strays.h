// Notes the jumps from a program into ROM that miss the firmware's supported entries.
//
// Such a program was written for the original ROM's insides, which ours does not share. The jump is
// made all the same. The processor tests one mark in bus.guard, and only when it jumps from RAM.
#pragma once

#include "core/bus.h"

struct apple2;

// A function of machine_type.
void strays_watch(void *machine, const uint16_t *entries, uint32_t count);
void strays_forget(struct apple2 *apple);
// The bus's guard handler.
void strays_guard(bus *bus, bus_guard kind, uint16_t from, uint16_t to);
