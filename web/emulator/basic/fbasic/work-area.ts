/** F-BASIC's documented addresses, which are the same in the original ROM. */
import type { Machine } from "../../machine.ts";

export const WORK = {
  programStart: 0x33,
  variablesStart: 0x35,
  arraysStart: 0x3b,
  arraysEnd: 0x3d,
  stackTop: 0x3f,
  stringsLow: 0x41,
  memoryTop: 0x45,
  currentLine: 0x47,
  contAddress: 0x4d,
  statementStart: 0x4f,
  dataAddress: 0x53,
  isInHandler: 0xb1,
  errorHandler: 0xb4,
  textPointer: 0xd9,
  textColour: 0x1e5,
  background: 0x1e6,
  rows: 0x30d,
  firstScrolled: 0x30e,
  lastScrolled: 0x30f,
  showsPfKeys: 0x310,
  defaultTypes: 0x31f,
  activePlanes: 0x5dd,
  shownPlanes: 0x5de,
} as const;

/** Only in our firmware: where the newest frame of FOR, GOSUB or WHILE is. */
export const STACK_LEVEL = 0x31;

export const ENTRY = { statementHook: 0x0263, raiseError: 0x8dd1, readCommand: 0xd7f7 } as const;
export const RAM_END = 0x8000;

export const wordAt = (machine: Machine, address: number): number =>
  (machine.peek(address) << 8) | machine.peek(address + 1);
