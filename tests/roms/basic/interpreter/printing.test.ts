// PRINT and the output routines.

import { expect, it } from "vitest";
import { boot } from "../../../support/rig.ts";
import { type Case, contract, type Memory } from "./contract.ts";
import {
  ascii,
  CURSOR_COLUMN,
  code,
  descriptor,
  FAC_LOW,
  FLASH_BIT,
  INVERSE_MASK,
  inYA,
  SPARE,
  TEMP_NEXT,
  TEMPS,
  word,
} from "./memory-map.ts";

const CURSOR_ROW = 0x25;
const FIRST_CELL = 0x400;
const cursor = (row: number, column: number): Memory => ({ [CURSOR_ROW]: row, [CURSOR_COLUMN]: column });
const items = (text: string): Case => ({ text, fetched: true });

contract("$DAD5 PRINT", {
  "prints its items and a CR": {
    ...items('1;"A",2 TAB(21)3 SPC(2)4:END'),
    prints: ["1A              2   3  4"],
    rest: ":END",
    leaves: cursor(1, 0),
  },
  "prints no CR after a semicolon": { ...items("12;"), leaves: cursor(0, 2) },
  "prints a CR for an empty list": { ...items(""), leaves: cursor(1, 0) },
});

contract("$DAD7 PRINT_MORE", {
  "prints its items and a CR": { ...items("1;2"), prints: ["12"], leaves: cursor(1, 0) },
  "prints nothing for an empty list": { ...items(""), leaves: cursor(0, 0) },
});

contract("$DAD9 PRINT_ITEM", {
  "prints an item whatever the flags": {
    text: "A+7",
    given: { a: code("A"), flags: { z: true } },
    prints: ["7"],
    leaves: cursor(1, 0),
  },
});

contract("$DAFB CRDO", {
  "starts a new line": { memory: cursor(0, 9), keeps: "XY", leaves: cursor(1, 0) },
});

contract("$DB02 PRINT_DONE", {
  "does nothing": { keeps: "AXY", prints: [] },
});

const printsText = (bytes: number[], ...prints: string[]): Case => ({
  memory: { [SPARE]: bytes },
  given: inYA(SPARE),
  prints,
});

contract("$DB3A STROUT", {
  "prints up to a 0": printsText([...ascii("HI: THERE"), 0, code("X")], "HI: THERE"),
  "prints up to a quote": printsText([...ascii('AB"CD'), 0], "AB"),
  "takes text with its top bits set, and CRs": printsText([0xc1, 0x0d, 0xc2, 0x8d, 0xc3, 0], "A", "B", "C"),
  "leaves no temporary behind": { ...printsText([65, 0], "A"), leaves: { [TEMP_NEXT]: TEMPS } },
});

contract("$DB3D STRPRT", {
  "prints the string whose descriptor FAC points at": {
    memory: { [FAC_LOW]: word(SPARE), [SPARE]: [...descriptor(4, SPARE + 3), ...ascii('A"BCD')] },
    prints: ['A"BC'],
  },
  "prints nothing for an empty string": {
    memory: { [FAC_LOW]: word(SPARE), [SPARE]: descriptor(0, SPARE) },
    leaves: cursor(0, 0),
  },
});

contract("$DB57 OUTSP", {
  "prints a space": { memory: { [FIRST_CELL]: 0xc1 }, keeps: "XY", leaves: { [FIRST_CELL]: 0xa0, ...cursor(0, 1) } },
});

contract("$DB5A OUTQUES", { "prints a question mark": { keeps: "XY", prints: ["?"] } });

contract("$DB5C OUTDO", {
  "prints A with its top bit set": { given: { a: code("K") }, keeps: "AXY", leaves: { [FIRST_CELL]: 0xcb } },
  "gives A back without its top bit": { given: { a: 0xcb }, gives: { a: 0x4b }, prints: ["K"] },
  "makes a digit flash under FLASH": {
    memory: { [INVERSE_MASK]: 0x7f, [FLASH_BIT]: 0x40 },
    given: { a: code("1") },
    leaves: { [FIRST_CELL]: 0x71 },
  },
  "leaves a control character alone under FLASH": {
    memory: { [FLASH_BIT]: 0x40 },
    given: { a: 0x0d },
    leaves: cursor(1, 0),
  },
});

it("the return that ends a PRINT reaches the output hook with the stack as deep as on the original", () => {
  const [HOOK, COUT1, CSW] = [0x300, 0xfdf0, 0x36];
  const rig = boot()
    .type("10 POKE 54,0: POKE 55,3: PRINT\nRUN")
    .poke(HOOK, [0x4c, COUT1 & 0xff, COUT1 >> 8]);
  rig.machine.type("\n");
  expect(rig.runTo(HOOK)).toBe(true);
  expect([rig.peekWord(CSW), rig.registers.s]).toEqual([HOOK, 0xf2]);
});
