/** The table of machines that programs are assembled for. */
import { ENTRIES as FM7_ENTRIES, PORTS as FM7_PORTS } from "../families/fm7/names.ts";
import { RAM_START, USER_END } from "../families/tp801/memory.ts";
import { ENTRIES, PORTS, VARIABLES } from "../families/tp801/names.ts";
import type { MachineId } from "../machines.ts";
import type { Target } from "./instruction-set.ts";
import { KNOWN_NAMES } from "./known-names.ts";
import { mc6809 } from "./mc6809/index.ts";
import { mos6502 } from "./mos6502.ts";
import { z80 } from "./z80/index.ts";

const APPLE2: Target = {
  set: mos6502,
  places: [
    // Free under BASIC and DOS.
    { origin: 0x0300, end: 0x03d0 },
    // Above the hi-res pages and most BASIC programs, and below DOS.
    { origin: 0x6000, end: 0x9600 },
    { origin: 0x0803, end: 0x9600 },
  ],
  knownNames: KNOWN_NAMES,
};

const TP801: Target = {
  set: z80,
  places: [{ origin: RAM_START, end: USER_END }],
  usualStart: RAM_START,
  knownNames: new Map([...ENTRIES, ...VARIABLES, ...PORTS]),
};

const FM7: Target = {
  set: mc6809,
  // Above most BASIC programs, and below BASIC's stack and strings.
  places: [
    { origin: 0x6000, end: 0x7c00 },
    { origin: 0x1000, end: 0x8000 },
  ],
  knownNames: new Map([...FM7_ENTRIES, ...FM7_PORTS]),
};

export const TARGETS: Record<MachineId, Target> = {
  apple2plus: APPLE2,
  apple2: APPLE2,
  apple2e: APPLE2,
  xmf1: APPLE2,
  tp801: TP801,
  fm7: FM7,
};
