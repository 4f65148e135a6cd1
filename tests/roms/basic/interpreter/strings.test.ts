// String space, temporary descriptors and the collector.

import type { CallOptions } from "../../../support/rig.ts";
import { type Case, contract, type Memory } from "./contract.ts";
import {
  ascii,
  DESCRIPTOR,
  descriptor,
  FAC,
  FAC_LOW,
  FIRST_VALUE,
  FIRST_VARIABLE,
  INDEX,
  inYA,
  inYX,
  LINE_BUFFER,
  NEW_STRING,
  RAM_END,
  SAVED_TXTPTR,
  SPARE,
  STOP_CHARS,
  STRING_FLAG,
  STRING_POINTER,
  STRINGS,
  TEMP_NEXT,
  TEMPS,
  TEXT,
  TXTPTR,
  word,
} from "./memory-map.ts";

const reserves = (length: number): Memory => ({
  [STRINGS]: word(RAM_END - length),
  [NEW_STRING]: word(RAM_END - length),
});
const reservesAndDescribes = (length: number): Memory => ({
  ...reserves(length),
  [FAC]: descriptor(length, RAM_END - length),
});

contract("$E452 GETSPA", {
  "reserves A bytes, and gives their address in Y,X too": {
    given: { a: 200 },
    keeps: "A",
    gives: inYX(RAM_END - 200),
    leaves: reserves(200),
  },
  "reserves nothing for 0": { given: { a: 0 }, leaves: reserves(0) },
  "collects garbage when there is no room": {
    memory: { [STRINGS]: word(FIRST_VARIABLE + 9) },
    given: { a: 10 },
    keeps: "A",
    leaves: reserves(10),
  },
  "fails when that is not enough": {
    typed: `HIMEM: ${FIRST_VARIABLE + 9}\n`,
    given: { a: 10 },
    error: "OUT OF MEMORY",
  },
});

contract("$E3DD STRSPA", {
  "reserves A bytes and describes them in FAC": { given: { a: 7 }, keeps: "A", leaves: reservesAndDescribes(7) },
});

contract("$E3D5 STRINI", {
  "first notes the descriptor that FAC points at": {
    memory: { [FAC_LOW]: word(0x1234) },
    given: { a: 7 },
    keeps: "A",
    leaves: { ...reservesAndDescribes(7), [DESCRIPTOR]: word(0x1234) },
  },
});

/** The first temporary is the newest, and the string result. */
const temporary = (length: number, address: number): Memory => ({
  [TEMP_NEXT]: [TEMPS + 3, TEMPS, 0, ...descriptor(length, address)],
  [FAC_LOW]: word(TEMPS),
  [STRING_FLAG]: 0xff,
});
const textAt = (address: number, text: string): Case => ({
  memory: { [address]: [...ascii(text), 0] },
  given: inYA(address),
});

contract("$E3E7 STRLIT", {
  "makes a temporary of the text up to a quote, and notes the address past it": {
    ...textAt(SPARE, 'A,B:C"D'),
    leaves: { ...temporary(5, SPARE), [SAVED_TXTPTR]: word(SPARE + 6) },
  },
  "or up to a 0": { ...textAt(SPARE, "AB"), leaves: temporary(2, SPARE) },
  "copies text out of the line buffer": {
    ...textAt(LINE_BUFFER + 9, "HI"),
    leaves: { ...temporary(2, RAM_END - 2), [RAM_END - 2]: ascii("HI") },
  },
});

const stoppingAt = (stops: string, length: number): Case => ({
  ...textAt(SPARE, 'A"B,C:D'),
  prepare: (rig) => rig.poke(STOP_CHARS, ascii(stops)),
  leaves: temporary(length, SPARE),
});

contract("$E3ED STRLT2", {
  "stops at the character in $0D": stoppingAt(",;", 3),
  "stops at the character in $0E": stoppingAt(";:", 5),
  "takes anything up to a 0": stoppingAt("\0\0", 7),
});

contract("$E42A PUTNEW", {
  "makes a temporary of the descriptor in FAC": {
    memory: { [FAC]: descriptor(9, 0x1234) },
    leaves: temporary(9, 0x1234),
  },
  "takes a third": {
    memory: { [FAC]: descriptor(9, 0x1234), [TEMP_NEXT]: TEMPS + 6 },
    leaves: { [TEMPS + 6]: descriptor(9, 0x1234) },
  },
  "refuses a fourth": { memory: { [TEMP_NEXT]: TEMPS + 9 }, error: "FORMULA TOO COMPLEX" },
});

const COPY = 0x20fe;
const copying = (memory: Memory): Case => ({
  memory: { [SPARE]: ascii("HELLO"), [NEW_STRING]: word(COPY), [COPY]: ascii("....."), ...memory },
  leaves: { [COPY]: ascii("HELL."), [NEW_STRING]: word(COPY + 4) },
});

contract("$E5E2 MOVSTR", {
  "copies A bytes from Y,X, and steps the destination past them": { ...copying({}), given: { a: 4, ...inYX(SPARE) } },
  "copies nothing for 0": {
    ...copying({}),
    given: { a: 0, ...inYX(SPARE) },
    leaves: { [COPY]: ascii("....."), [NEW_STRING]: word(COPY) },
  },
});

contract("$E5E6 MOVSTR_INDEX", {
  "copies from the address in $5E": { ...copying({ [INDEX]: word(SPARE) }), given: { a: 4 }, keeps: "X" },
});

contract("$E5D4 MOVINS", {
  "copies the string described at ($AB)": copying({ [STRING_POINTER]: word(TEXT), [TEXT]: descriptor(4, SPARE) }),
});

const lowest = { [STRINGS]: word(RAM_END - 9) };
const released = (length: number, address: number, memory: Memory): Case => ({
  gives: { a: length, ...inYX(address) },
  leaves: { [INDEX]: word(address), ...memory },
});

/** `point` says how the entry is told of the descriptor. */
const releases = (point: (address: number) => CallOptions): Record<string, Case> => ({
  "drops the newest temporary, and its text if that is lowest": {
    memory: { ...temporary(4, RAM_END - 9), ...lowest },
    given: point(TEMPS),
    ...released(4, RAM_END - 9, { [TEMP_NEXT]: TEMPS, [STRINGS]: word(RAM_END - 5) }),
  },
  "leaves text that is not lowest": {
    memory: { ...temporary(4, RAM_END - 4), ...lowest },
    given: point(TEMPS),
    ...released(4, RAM_END - 4, { [TEMP_NEXT]: TEMPS, ...lowest }),
  },
  "leaves a variable's string alone": {
    memory: { ...temporary(1, TEXT), ...lowest, [FAC_LOW]: word(SPARE), [SPARE]: descriptor(9, RAM_END - 9) },
    given: point(SPARE),
    ...released(9, RAM_END - 9, { [TEMP_NEXT]: TEMPS + 3, ...lowest }),
  },
});

contract("$E5FD FRESTR", { ...releases(() => ({})), "refuses a number": { fac: 1, error: "TYPE MISMATCH" } });
contract("$E600 FREFAC", {
  ...releases(() => ({})),
  "makes no check of the type": { memory: { ...temporary(4, SPARE), [STRING_FLAG]: 0 }, gives: { a: 4 } },
});
contract("$E604 FRETMP", releases(inYA));

contract("$E635 FRETMS", {
  "drops the newest temporary but not its text": {
    memory: { ...temporary(4, RAM_END - 9), ...lowest },
    given: inYA(TEMPS),
    gives: { z: true },
    keeps: "X",
    leaves: { [TEMP_NEXT]: [TEMPS, TEMPS - 3], ...lowest },
  },
  "leaves any other descriptor": {
    memory: temporary(4, SPARE),
    given: inYA(0x100 + TEMPS),
    gives: { z: false },
    keeps: "AXY",
    leaves: { [TEMP_NEXT]: [TEMPS + 3, TEMPS] },
  },
});

contract("$E484 GARBAG", {
  "packs the live strings against HIMEM in their order, and updates their descriptors": {
    typed: 'A$ = "X": B$ = "DEAD": C$(1) = "CC": B$ = "BBB": A$ = "A": C$(0) = ""\n',
    leaves: {
      [STRINGS]: word(RAM_END - 6),
      [RAM_END - 6]: ascii("ABBBCC"),
      [FIRST_VALUE]: descriptor(1, RAM_END - 6),
      [FIRST_VALUE + 7]: descriptor(3, RAM_END - 5),
    },
    afterwards: ["PRINT A$B$C$(1)", "ABBBCC"],
  },
  "leaves literals in the program": {
    typed: '10 A$ = "KEEP": B$ = A$ + A$: B$ = A$\nRUN\n',
    leaves: { [STRINGS]: word(RAM_END) },
    afterwards: ["PRINT A$B$", "KEEPKEEP"],
  },
});

contract("$E6E8 ASC_INDEX", {
  "gives the byte at ($5E)": { memory: { [INDEX]: word(SPARE), [SPARE]: 200 }, result: 200 },
  "refuses an empty string": { given: { flags: { z: true } }, error: "ILLEGAL QUANTITY" },
});

const valued = (text: string, result: number): Case => ({
  text: "X",
  memory: { ...temporary(text.length, SPARE), [SPARE]: ascii(`${text}77`) },
  result,
  leaves: { [STRING_FLAG]: 0, [TEMP_NEXT]: TEMPS, [TXTPTR]: word(TEXT), [SPARE]: ascii(`${text}77`) },
});

contract("$E707 VAL", {
  "reads a number no further than the string's end": valued(" -1.5E1", -15),
  "stops at what is not part of a number": valued("12X3", 12),
  "gives 0 for an empty string": valued("", 0),
});
