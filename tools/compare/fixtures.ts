// What every program finds in memory: a shape table, and machine code for &, CALL and USR.
import type { Rig } from "../../tests/support/rig.ts";

const JSR = 0x20;
const JMP = 0x4c;
const TXA = 0x8a;
const TAX = 0xaa;
const TYA = 0x98;

const ENTRY = {
  CHKCOM: 0xdebe,
  FRMNUM: 0xdd67,
  GETBYT: 0xe6f8,
  LINPRT: 0xed24,
  MUL10: 0xea39,
  PRBYTE: 0xfdda,
  PRNTFAC: 0xed2e,
  PTRGET: 0xdfe3,
};
const USR_JUMP = 0x0a;
const AMPERSAND_JUMP = 0x3f5;
const HIRES_PAGE = 0xe6;
const SHAPE_POINTER = 0xe8;
const SHAPE_TABLE = 0x340;

const word = (value: number) => [value & 0xff, value >> 8];
const call = (address: number) => [JSR, ...word(address)];
const jump = (address: number) => [JMP, ...word(address)];

/** `& byte,number` prints the byte in hexadecimal, then the number. */
const PRINT_PAIR = 0x300;
/** `CALL 800,variable` prints the address of the variable's value. */
export const PRINT_ADDRESS = 0x320;
/** Free for POKE and PEEK. */
export const SPARE = { first: 0x390, last: 0x3cf };

const SHAPES = [
  [0x24, 0x2d, 0x36, 0x3f],
  [0x12, 0x3f, 0x20, 0x64, 0x2d, 0x15, 0x36, 0x1e, 0x07],
  [0x04],
  [0x92, 0x11, 0xe5, 0xfa, 0xcb, 0x99, 0x1f, 0x40, 0x6c],
];
export const SHAPE_COUNT = SHAPES.length;

export function shapeTable(shapes: readonly (readonly number[])[]): number[] {
  const bodies = shapes.map((shape) => [...shape, 0]);
  const offsets = bodies.map((_, index) => 2 + 2 * shapes.length + bodies.slice(0, index).flat().length);
  return [shapes.length, 0, ...offsets.flatMap(word), ...bodies.flat()];
}

export function installFixtures(rig: Rig): void {
  const readNumber = [...call(ENTRY.CHKCOM), ...call(ENTRY.FRMNUM)];
  rig.poke(PRINT_PAIR, [...call(ENTRY.GETBYT), TXA, ...call(ENTRY.PRBYTE), ...readNumber, ...jump(ENTRY.PRNTFAC)]);
  rig.poke(PRINT_ADDRESS, [...call(ENTRY.CHKCOM), ...call(ENTRY.PTRGET), TAX, TYA, ...jump(ENTRY.LINPRT)]);
  rig.poke(AMPERSAND_JUMP, jump(PRINT_PAIR)).poke(USR_JUMP, jump(ENTRY.MUL10));
  rig.poke(SHAPE_TABLE, shapeTable(SHAPES)).pokeWord(SHAPE_POINTER, SHAPE_TABLE);
  // A program that has lost its HGR while being shrunk must not draw over zero page.
  rig.poke(HIRES_PAGE, 0x20);
}
