// Block moves and the checks for room.

import { expect } from "vitest";
import { boot } from "../../../support/rig.ts";
import { type Case, contract } from "./contract.ts";
import {
  ARRAYS_END,
  FIRST_VARIABLE,
  HIGHDS,
  HIGHTR,
  HIMEM,
  inYA,
  LINNUM,
  LOWTR,
  RAM_END,
  SPARE,
  STRINGS,
  word,
} from "./memory-map.ts";

const pattern = (length: number): number[] =>
  Array.from({ length }, (_, index) => (index * 7 + (index >> 8) + 1) & 0xff);
const SOURCE = 0x20f0;

/** A move of `length` bytes up by `distance`, which must leave the bytes on both sides alone. */
function move(length: number, distance: number): Required<Pick<Case, "memory" | "leaves">> {
  const end = SOURCE + distance + length;
  return {
    memory: {
      [SOURCE - 1]: [0xee, ...pattern(length)],
      [end]: 0xdd,
      [LOWTR]: word(SOURCE),
      [HIGHTR]: word(SOURCE + length),
      [HIGHDS]: word(end),
    },
    leaves: { [SOURCE - 1]: 0xee, [SOURCE + distance]: [...pattern(length), 0xdd] },
  };
}

function movesAndEndsArrays(end: number): Case {
  const { memory, leaves } = move(300, 7);
  return { memory, given: inYA(end), leaves: { ...leaves, [ARRAYS_END]: word(end) } };
}

contract("$D39A BLTU2", {
  ...Object.fromEntries(
    [0, 1, 255, 256, 257, 700].map((length) => [`moves ${length} bytes up over themselves`, move(length, 3)]),
  ),
  "moves a block far": move(513, 0x1234),
});

contract("$D393 BLTU", {
  "moves the block and makes Y,A the end of the arrays": movesAndEndsArrays(0x2223),
  "refuses an end above the strings": { ...move(9, 7), leaves: {}, given: inYA(RAM_END + 1), error: "OUT OF MEMORY" },
});

contract("$D396 BLTU_SET_END", {
  "moves the block and sets the end of the arrays, unchecked": movesAndEndsArrays(RAM_END + 1),
});

contract("$D3C3 BLTU_PAGES", {
  "copies offsets Y down to 0, then X - 1 pages below": {
    memory: { 8192: pattern(0x300), [HIGHTR]: word(0x2200), [HIGHDS]: word(0x4210) },
    given: { x: 3, y: 5 },
    gives: { x: 0, y: 0 },
    leaves: { 16400: pattern(0x206), [HIGHDS]: word(0x3f10), [HIGHTR]: word(0x1f00) },
    check: (rig) => expect(rig.peek(0x4216)).toBe(boot().peek(0x4216)),
  },
});

contract("$D3D6 CHECK_STACK", {
  // S is 2 lower once the call has pushed its return address.
  "passes when S is 2A + 54": { given: { a: 9, s: 2 * 9 + 54 + 2 }, keeps: "Y" },
  "fails when S is one less": { given: { a: 9, s: 2 * 9 + 54 + 1 }, error: "OUT OF MEMORY" },
  "fails when 2A + 54 is over 255": { given: { a: 101 }, error: "OUT OF MEMORY" },
});

const garbage = 'A$ = "AB" + "CD": A$ = A$ + "E"\n';

contract("$D3E3 REASON", {
  "passes an address below the strings": { given: inYA(RAM_END - 1), keeps: "AY" },
  "refuses the strings' own address": { given: inYA(RAM_END), error: "OUT OF MEMORY" },
  "collects garbage to make room": {
    typed: garbage,
    given: inYA(RAM_END - 6),
    keeps: "AY",
    leaves: { [STRINGS]: word(RAM_END - 5) },
    afterwards: ["PRINT A$", "ABCDE"],
  },
});

contract("$F28C HIMEM_LINNUM", {
  "sets HIMEM and the bottom of the strings": {
    memory: { [LINNUM]: word(0x4321) },
    keeps: "XY",
    leaves: { [HIMEM]: word(0x4321), [STRINGS]: word(0x4321) },
  },
  "allows the end of the arrays": {
    memory: { [LINNUM]: word(FIRST_VARIABLE) },
    leaves: { [HIMEM]: word(FIRST_VARIABLE) },
  },
  "refuses an address below it": {
    memory: { [LINNUM]: word(FIRST_VARIABLE - 1) },
    error: "OUT OF MEMORY",
    leaves: { [HIMEM]: word(RAM_END) },
  },
});

contract("$E764 PEEK", {
  "gives the byte at the address in FAC, and keeps LINNUM": {
    fac: SPARE,
    memory: { [SPARE]: 201, [LINNUM]: word(0x1234) },
    result: 201,
    leaves: { [LINNUM]: word(0x1234) },
  },
  "takes a negative address": { fac: 0x9000 - 0x10000, memory: { 36864: 7 }, result: 7 },
  "refuses an address of 65536": { fac: 65536, error: "ILLEGAL QUANTITY" },
});

contract("$E77E POKE_X", {
  "stores X at the address in LINNUM": {
    memory: { [LINNUM]: word(SPARE) },
    given: { x: 0x9c },
    gives: { a: 0x9c, y: 0 },
    keeps: "X",
    leaves: { [SPARE]: 0x9c },
  },
});
