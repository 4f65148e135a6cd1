// Notes a program in RAM that reads the ROM as data: a checksum, a table, or code to copy.
//
// Ours has other bytes than the original, apart from the tables and signatures that it offers.
// Each other byte has a mark in bus.guard, which the processor tests only while it runs in RAM,
// and which is taken off at the first read.
#pragma once

#include <stdint.h>

struct apple2;

// Marks the ROM, after strays_watch has marked the addresses that are not entries.
void rom_reads_watch(struct apple2 *apple);
void rom_reads_forget(struct apple2 *apple);
// An instruction has read a marked address, and the next instruction is at `next`.
void rom_reads_note(struct apple2 *apple, uint16_t next, uint16_t address);
