// NEW, CLEAR and their parts.

import { contract, type Memory } from "./contract.ts";
import {
  ARRAYS,
  ARRAYS_END,
  CONT_TEXT,
  DATA_POINTER,
  EMPTY_STACK,
  LAST_LINK,
  LINE_20,
  LINE_30,
  NAME_MODE,
  PROGRAM,
  PROGRAM_END,
  PROGRAM_START,
  RAM_END,
  RUN_ONLY,
  STRINGS,
  TEMP_NEXT,
  TEMPS,
  TEXT,
  THREE_LINES,
  TXTPTR,
  VARIABLES,
  word,
} from "./memory-map.ts";

const inUse = `${THREE_LINES}A = 1: B$ = "X" + "Y": DIM C(3)\n`;
const VARIABLES_START = LAST_LINK + 2;

const cleared = (start: number): Memory => ({
  [VARIABLES]: word(start),
  [ARRAYS]: word(start),
  [ARRAYS_END]: word(start),
  [STRINGS]: word(RAM_END),
  [DATA_POINTER]: word(PROGRAM - 1),
});
const erased = (end: number): Memory => ({ ...cleared(end), [PROGRAM]: word(0), [PROGRAM_END]: word(end) });
const stackReset = { s: EMPTY_STACK, a: 0 };

contract("$D64B SCRTCH", {
  "erases the program and the run-only lock": {
    typed: inUse,
    memory: { [RUN_ONLY]: 0x80 },
    gives: stackReset,
    leaves: { ...erased(PROGRAM + 2), [RUN_ONLY]: 0 },
  },
  "leaves one more byte if C is set": {
    typed: inUse,
    given: { flags: { c: true } },
    gives: stackReset,
    leaves: erased(PROGRAM + 3),
  },
});

contract("$D64F SCRTCH_KEEP_LOCK", {
  "erases the program but not the lock": {
    typed: inUse,
    memory: { [RUN_ONLY]: 0x80 },
    given: { a: 0 },
    gives: stackReset,
    leaves: { ...erased(PROGRAM + 2), [RUN_ONLY]: 0x80 },
  },
});

contract("$D665 SETPTRS", {
  "rewinds TXTPTR, clears the variables, and returns on an empty stack with A = 0": {
    typed: inUse,
    memory: { [DATA_POINTER]: word(LINE_30) },
    given: { s: 0x90 },
    gives: { ...stackReset, z: true },
    leaves: { ...cleared(VARIABLES_START), [TXTPTR]: word(PROGRAM - 1) },
    afterwards: ["RUN", "1", "2", "3"],
  },
});

contract("$D66C CLEARC", {
  "clears the variables and the stack, and leaves TXTPTR": {
    typed: inUse,
    text: "X",
    gives: stackReset,
    leaves: { ...cleared(VARIABLES_START), [TXTPTR]: word(TEXT) },
  },
});

contract("$D683 STKINI", {
  "empties the stack and the temporary strings, bars CONT, and keeps the variables": {
    typed: inUse,
    memory: { [TEMP_NEXT]: TEMPS + 6, [CONT_TEXT]: word(LINE_20), [NAME_MODE]: 0x80 },
    given: { s: 0x70 },
    gives: stackReset,
    leaves: { [TEMP_NEXT]: TEMPS, [CONT_TEXT + 1]: 0, [NAME_MODE]: 0 },
    afterwards: ["PRINT A;B$", "1XY"],
  },
});

contract("$D690 BAR_CONT", {
  "bars CONT": {
    typed: "10 STOP\n20 PRINT 2\nRUN\n",
    memory: { [NAME_MODE]: 0x80 },
    gives: { a: 0 },
    keeps: "XY",
    leaves: { [CONT_TEXT + 1]: 0, [NAME_MODE]: 0 },
    afterwards: ["CONT", "?CAN'T CONTINUE ERROR"],
  },
});

contract("$D697 STXTPT", {
  "puts TXTPTR just before the program": {
    memory: { [PROGRAM_START]: word(0x4000) },
    leaves: { [TXTPTR]: word(0x3fff) },
  },
});

contract("$D849 RESTORE", {
  "rewinds DATA": {
    typed: "10 DATA 4,5\n20 READ A\nRUN\n",
    leaves: { [DATA_POINTER]: word(PROGRAM - 1) },
    afterwards: ["READ B: PRINT B", "4"],
  },
});
