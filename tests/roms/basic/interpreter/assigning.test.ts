// Finding variables and arrays, and assigning to them.

import { describe, expect, it } from "vitest";
import { boot } from "../../../support/rig.ts";
import { type Case, contract, expectMemory, type Memory } from "./contract.ts";
import {
  ARRAYS,
  ARRAYS_END,
  ascii,
  code,
  descriptor,
  FAC,
  FAC_LOW,
  FIRST_VALUE,
  FIRST_VARIABLE,
  FRMEVL,
  GUARD,
  highFirst,
  INTEGER_FLAG,
  inYA,
  JMP,
  LOWTR,
  NAME_MODE,
  packed,
  ROUTINE,
  SPARE,
  STRING_FLAG,
  STRINGS,
  TARGET,
  TEMP_NEXT,
  TEMPS,
  TEXT,
  VARIABLE_NAME,
  VARIABLE_VALUE,
  word,
} from "./memory-map.ts";

const name = (first: string, second: string, marks: [number, number]): number[] => [
  code(first) | marks[0],
  (second ? code(second) : 0) | marks[1],
];
const found = (address: number, memory: Memory = {}): Case => ({
  gives: inYA(address),
  leaves: { [VARIABLE_VALUE]: word(address), ...memory },
});
const created = (text: string, bytes: number[], isString: number, isInteger: number): Case => ({
  text: `${text}=`,
  rest: "=",
  ...found(FIRST_VALUE, {
    [FIRST_VARIABLE]: [...bytes, 0, 0, 0, 0, 0],
    [VARIABLE_NAME]: bytes,
    [STRING_FLAG]: isString,
    [INTEGER_FLAG]: isInteger,
    [ARRAYS]: word(FIRST_VARIABLE + 7),
  }),
});

contract("$DFE3 PTRGET", {
  "creates a real, named by two characters": created("AB9Z", name("A", "B", [0, 0]), 0, 0),
  "creates an integer": created("I%", name("I", "", [0x80, 0x80]), 0, 0x80),
  "creates a string": created("S1$", name("S", "1", [0, 0x80]), 0xff, 0),
  "finds a variable that exists": {
    typed: "A = 1: B = 1.5\n",
    text: "B",
    ...found(FIRST_VALUE + 7, { [FIRST_VALUE + 7]: packed(1.5) }),
  },
  "moves the arrays up for a new variable": {
    typed: "Q(3) = 8\n",
    text: "B",
    ...found(FIRST_VALUE),
    afterwards: ["PRINT Q(3)", "8"],
  },
  "finds an element, the first subscript varying fastest": {
    typed: "DIM M%(2,4)\n",
    text: "M%(1,3),",
    rest: ",",
    ...found(FIRST_VARIABLE + 9 + 2 * (1 + 3 * 3), {
      [FIRST_VARIABLE]: [...name("M", "", [0x80, 0x80]), ...word(9 + 2 * 15), 2, ...highFirst(5), ...highFirst(3)],
    }),
  },
  "declares an unknown array with subscripts to 10": {
    text: "R(10)",
    ...found(FIRST_VARIABLE + 7 + 50, { [ARRAYS_END]: word(FIRST_VARIABLE + 7 + 55) }),
  },
  "refuses a subscript that is too large": { text: "R(11)", error: "BAD SUBSCRIPT" },
  "refuses what is not a name": { text: "1A", error: "SYNTAX" },
  "refuses an integer when $14 bars it": { text: "I%", memory: { [NAME_MODE]: 0x80 }, error: "SYNTAX" },
  "leaves subscripts unread when $14 bars them": {
    text: "A(1)",
    memory: { [NAME_MODE]: 0x80 },
    ...found(FIRST_VALUE),
    rest: "(1)",
  },
});

const named = (letter: string): Case => ({
  typed: "A = 1: B = 2\n",
  memory: { [VARIABLE_NAME]: [code(letter), 0], [STRING_FLAG]: [0x12, 0x34], [NAME_MODE]: 0x80 },
});
const variable = (number: number, memory: Memory): Case =>
  found(FIRST_VALUE + 7 * number, {
    [LOWTR]: word(FIRST_VARIABLE + 7 * number),
    [STRING_FLAG]: [0x12, 0x34],
    ...memory,
  });

contract("$E053 FIND_VARIABLE", {
  "finds the variable named in $81": { ...named("B"), ...variable(1, { [NAME_MODE]: 0x80 }) },
  "creates it": { ...named("C"), ...variable(2, { [FIRST_VARIABLE + 14]: [code("C"), 0, 0, 0, 0, 0, 0] }) },
});

contract("$E04F FIND_PLAIN_VARIABLE", {
  "clears $14 first": { ...named("B"), ...variable(1, { [NAME_MODE]: 0 }) },
});

contract("$F7D9 GETARYPT", {
  "finds an array by its name alone": {
    typed: "DIM A(1), B$(1)\n",
    text: "B$,",
    rest: ",",
    leaves: { [LOWTR]: word(FIRST_VARIABLE + 7 + 10), [NAME_MODE]: 0 },
  },
  "raises OUT OF DATA if there is none": { text: "B", error: "OUT OF DATA" },
});

describe("$E07D ISLETC", () => {
  it("sets C for the letters alone, and keeps the registers", () => {
    const rig = boot();
    for (let a = 0; a < 256; a++) {
      const flags = { c: a >= code("A") && a <= code("Z") };
      expect(rig.call(0xe07d, { a, x: 1, y: 2 })).toMatchObject({ a, x: 1, y: 2, flags });
    }
  });
});

contract("$DA46 LET", {
  "assigns a real": { text: "A=3/2:", rest: ":", leaves: { [FIRST_VALUE]: packed(1.5), [TARGET]: word(FIRST_VALUE) } },
  "assigns an integer, high byte first": { text: "A%=-2.5", leaves: { [FIRST_VALUE]: highFirst(-3) } },
  "assigns a string": { text: 'A$="X"+"Y"', afterwards: ["PRINT A$", "XY"] },
  "refuses a mixture": { text: 'A="X"', error: "TYPE MISMATCH" },
  "needs the equals sign": { text: "A 1,", error: "SYNTAX" },
});

const assigning = (fac: number): Case => ({ fac, memory: { [TARGET]: word(SPARE), [SPARE]: [9, 9, 9, 9, 9] } });
const asReal: Case = { ...assigning(258.5), leaves: { [SPARE]: packed(258.5) } };
const asInteger: Case = { ...assigning(258.5), leaves: { [SPARE]: [1, 2, 9] } };

contract("$DA63 ASSIGN_NUMBER", {
  "assigns a real if N is clear": asReal,
  "assigns an integer if N is set": { ...asInteger, given: { flags: { n: true } } },
});

describe("$DA62 ASSIGN_PULLED", () => {
  // PHA, JMP $DA62
  const caller = (test: Case): Case => ({ ...test, prepare: (rig) => rig.poke(ROUTINE, [0x48, JMP, ...word(0xda62)]) });
  contract("$0300 a caller that pushes A", {
    "assigns a real for a flag of 0": { ...caller(asReal), given: { a: 0, flags: { n: true } } },
    "assigns an integer for a flag of $80": { ...caller(asInteger), given: { a: 0x80 } },
  });
});

contract("$DA65 ASSIGN_INTEGER", {
  "stores the integer below": { ...assigning(-2.5), gives: { y: 1 }, leaves: { [SPARE]: [...highFirst(-3), 9] } },
  "rounds by the guard byte first": {
    ...assigning(0),
    prepare: (rig) => rig.poke(FAC, [0x82, 0xff, 0xff, 0xff, 0xff, 0]).poke(GUARD, 0x80),
    leaves: { [SPARE]: highFirst(4) },
  },
  "refuses 32768": { ...assigning(32768), error: "ILLEGAL QUANTITY" },
});

contract("$DA6B STORE_INTEGER", {
  "stores $A0 and $A1": {
    memory: { [TARGET]: word(SPARE), [FAC_LOW]: [0x12, 0x34] },
    gives: { y: 1 },
    keeps: "X",
    leaves: { [SPARE]: [0x12, 0x34] },
  },
});

const putting = (text: string): Case => ({
  typed: 'A$ = "AB" + "C"\n',
  text,
  prepare: (rig) => {
    rig.call(FRMEVL);
    rig.pokeWord(TARGET, SPARE);
  },
});

contract("$DA7B PUTSTR", {
  "hands over a temporary, and releases it": {
    ...putting("CHR$(65)"),
    leaves: { [TEMP_NEXT]: TEMPS },
    check: (rig) => expectMemory(rig, { [SPARE]: descriptor(1, rig.peekWord(STRINGS)), [rig.peekWord(STRINGS)]: 65 }),
  },
  "points at a literal where it stands": { ...putting('"HI"'), leaves: { [SPARE]: descriptor(2, TEXT + 1) } },
  "copies another variable's text": {
    ...putting("A$"),
    check: (rig) => {
      const copy = rig.peekWord(FIRST_VALUE + 1) - 3;
      expectMemory(rig, { [SPARE]: descriptor(3, copy), [copy]: ascii("ABCABC") });
    },
  },
});
