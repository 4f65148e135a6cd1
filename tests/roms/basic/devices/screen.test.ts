import { describe, expect, it } from "vitest";
import { boot } from "../../../support/rig.ts";
import { call, errorFrom, raisesIllegalQuantity } from "../graphics/bench.ts";

const WINDOW = 0x20;
const CURSOR = 0x24;
const TEXT_ROW = 0x28;
const INVERSE_MASK = 0x32;
const PRINT_DELAY = 0xf1;
const FLASH_BIT = 0xf3;

describe("entries", () => {
  it.each([
    ["$F273 NORMAL", 0xff, 0],
    ["$F277 INVERSE", 0x3f, 0],
    ["$F280 FLASH", 0x7f, 0x40],
  ])("%s sets the style of text", (entry, mask, bit) => {
    const rig = boot().poke(INVERSE_MASK, 1).poke(FLASH_BIT, 1);
    expect(call(rig, entry, { y: 9 })).toMatchObject({ a: mask, x: bit, y: 9 });
    expect([rig.peek(INVERSE_MASK), rig.peek(FLASH_BIT)]).toEqual([mask, bit]);
  });

  it("$F399 TEXT shows all of page 1, with the cursor on the last row", () => {
    const rig = boot().type("HGR2\n").poke(WINDOW, [1, 2, 3, 4, 1, 3]);
    expect(call(rig, "$F399", { x: 8, y: 9 })).toMatchObject({ x: 8, y: 9 });
    expect(rig.video).toMatchObject({ text: true, page2: false, hires: true });
    expect([...rig.read(WINDOW, 6)]).toEqual([0, 40, 0, 24, 1, 23]);
  });

  it("$F259 VTAB_X takes rows 1 to 24", () => {
    const rig = boot();
    expect(call(rig, "$F259", { x: 24, y: 9 }).y).toBe(9);
    expect([rig.peek(CURSOR + 1), rig.peekWord(TEXT_ROW)]).toEqual([23, 0x7d0]);
    for (const x of [0, 25]) expect(raisesIllegalQuantity(boot(), "$F259", { x })).toBe(true);
  });

  it.each([
    [1, 0, 0],
    [40, 39, 0],
    [41, 0, 1],
    [255, 14, 6],
    [0, 15, 6],
  ])("$F7EA HTAB_X with %i goes to column %i, %i rows down", (x, column, rows) => {
    const rig = boot().type("HOME\n").poke(CURSOR, [5, 2]);
    expect(call(rig, "$F7EA", { x, y: 9 }).y).toBe(9);
    expect([...rig.read(CURSOR, 2)]).toEqual([column, 2 + rows]);
  });

  it.each([
    [255, 1],
    [100, 156],
    [0, 0],
  ])("$F265 SPEED_X with %i stores %i", (x, delay) => {
    const rig = boot().poke(PRINT_DELAY, 7);
    expect(call(rig, "$F265", { x, y: 9 }).y).toBe(9);
    expect(rig.peek(PRINT_DELAY)).toBe(delay);
  });
});

describe("statements", () => {
  it("place and style what is printed", () => {
    const rig = boot().type('HOME:SPEED=250:VTAB 9:HTAB 3:INVERSE:?"A1";:FLASH:?"A1";:NORMAL:?"A1"\n');
    expect(rig.hex(0x428 + 2, 6)).toBe("01314171C1B1");
    expect(rig.peek(PRINT_DELAY)).toBe(6);
  });

  it.each(["VTAB 0", "VTAB 25", "HTAB 256", "SPEED=256"])("refuse %s", (command) => {
    expect(errorFrom(boot(), command)).toBe("ILLEGAL QUANTITY");
  });
});
