import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Rig } from "../../support/rig.ts";
import { byte, call, expectNear, forAll, monitor, rowAddress, TEXT_PAGE, upTo } from "./bench.ts";

const ROW = 0x26;
const H2 = 0x2c;
const V2 = 0x2d;
const MASK = 0x2e;
const COLOUR = 0x30;
const BACKGROUND = 0x5a;

const rig = monitor();
const block = fc.record({ column: upTo(39), row: upTo(47), colour: upTo(15) });

function background(colour: number): Rig {
  return rig.poke(TEXT_PAGE, new Uint8Array(0x400).fill(BACKGROUND)).poke(COLOUR, colour * 17);
}

/** Checks the whole text page, screen holes included: the rectangle has the colour and nothing else has changed. */
function expectRectangle(colour: number, left: number, top: number, right = left, bottom = top): void {
  const page = Buffer.alloc(0x400, BACKGROUND);
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) {
      const at = rowAddress(row >> 1) - TEXT_PAGE + column;
      const old = page.readUInt8(at);
      page[at] = row % 2 ? (old & 0x0f) | (colour << 4) : (old & 0xf0) | colour;
    }
  }
  expect(rig.hex(TEXT_PAGE, 0x400)).toBe(page.toString("hex").toUpperCase());
}

describe("drawing", () => {
  it("$F800 PLOT sets one block, and the row and mask", () => {
    forAll(block, ({ column, row, colour }) => {
      const result = call(background(colour), 0xf800, "XY", { a: row, y: column, flags: { c: true } });
      expectRectangle(colour, column, row);
      expect([rig.peekWord(ROW), rig.peek(MASK)]).toEqual([rowAddress(row >> 1), row % 2 ? 0xf0 : 0x0f]);
      expect(result.flags.c).toBe(false);
      expectNear(result.cycles, 98);
    });
  });

  it("$F806 PLOT_HALF takes the half from carry, and $F80E PLOT1 from the mask", () => {
    forAll(block, ({ column, row, colour }) => {
      rig.pokeWord(ROW, rowAddress(row >> 1));
      call(background(colour), 0xf806, "XY", { y: column, flags: { c: row % 2 === 1 } });
      expectRectangle(colour, column, row);
      call(background(colour), 0xf80e, "XY", { y: 39 - column });
      expectRectangle(colour, 39 - column, row);
    });
  });

  it("$F819 HLINE draws to the right, at least one block", () => {
    forAll(fc.tuple(block, upTo(39)), ([{ column, row, colour }, end]) => {
      const last = Math.max(column, end);
      expect(call(background(colour).poke(H2, end), 0xf819, "X", { a: row, y: column }).y).toBe(last);
      expectRectangle(colour, column, row, last, row);
    });
    expectNear(call(rig.poke(H2, 39), 0xf819, "X", { a: 0, y: 0 }).cycles, 1830);
  });

  it("$F828 VLINE draws down, at least one block", () => {
    forAll(fc.tuple(block, upTo(47)), ([{ column, row, colour }, end]) => {
      const last = Math.max(row, end);
      expect(call(background(colour).poke(V2, end), 0xf828, "XY", { a: row, y: column }).a).toBe(last);
      expectRectangle(colour, column, row, column, last);
    });
  });

  it.each([
    ["$F832 CLRSCR", 0xf832, 47, 217_741],
    ["$F836 CLRTOP", 0xf836, 39, 181_578],
    ["$F838 CLEAR_ROWS", 0xf838, 23, 109_256],
  ])("%s blacks out its rows", (_, address, lastRow, cycles) => {
    const result = call(background(9), address, "X", { y: 23 });
    expectRectangle(0, 0, 0, 39, lastRow);
    expect([result.y, rig.peek(COLOUR)]).toEqual([0xff, 0]);
    expectNear(result.cycles, cycles);
  });

  it("$F847 GBASCALC finds every row", () => {
    for (let row = 0; row < 24; row++) {
      call(rig, 0xf847, "XY", { a: row });
      expect(rig.peekWord(ROW)).toBe(rowAddress(row));
    }
  });
});

describe("colours", () => {
  it("$F864 SETCOL, $F866 SETCOL_UNMASKED and $F85F NXTCOL fill both nibbles", () => {
    forAll(byte, (a) => {
      expect([call(rig, 0xf866, "XY", { a }).a, rig.peek(COLOUR)]).toEqual(Array(2).fill((a | (a << 4)) & 0xff));
      expect([call(rig, 0xf864, "XY", { a }).a, rig.peek(COLOUR)]).toEqual(Array(2).fill((a & 15) * 17));
      call(rig, 0xf85f, "XY", { flags: { c: true } });
      expect(rig.peek(COLOUR)).toBe(((a + 3) & 15) * 17);
    });
  });

  it("$F871 SCRN and $F872 SCRN_HALF read a block", () => {
    forAll(block, ({ column, row, colour }) => {
      call(background(colour), 0xf800, "", { a: row, y: column });
      rig.pokeWord(ROW, 0);
      expect(call(rig, 0xf871, "XY", { a: row, y: column }).a).toBe(colour);
      expect(call(rig, 0xf872, "XY", { a: row >> 1, y: column, flags: { c: row % 2 === 1 } }).a).toBe(colour);
    });
  });

  it("$F879 SCRN2 and $F87B HIGH_NIBBLE pick a nibble, and set Z from it", () => {
    for (const a of [0x00, 0x0c, 0xc0, 0x9e]) {
      const upper = { a: a >> 4, flags: { z: a < 16, n: false } };
      expect(call(rig, 0xf879, "XY", { a })).toMatchObject({ a: a & 15, flags: { z: a % 16 === 0 } });
      expect(call(rig, 0xf879, "XY", { a, flags: { c: true } })).toMatchObject(upper);
      expect(call(rig, 0xf87b, "XY", { a })).toMatchObject(upper);
    }
  });
});
