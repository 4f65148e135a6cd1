import { describe, expect, it } from "vitest";
import { boot, type Rig } from "../../../support/rig.ts";
import { call, errorFrom, expectPace, raisesIllegalQuantity } from "./bench.ts";
import { COLOURS, inColumn, PAGE_SIZE, ZP } from "./model.ts";

const DIRT = 0x11;
const LEFTOVERS = { a: 0, x: 9, y: 0, flags: { z: true } };

function dirtyPages(): Rig {
  return boot().poke(0x1fff, Array(2 * PAGE_SIZE + 2).fill(DIRT));
}

function expectFilled(rig: Rig, page: number, colour: number): void {
  const expected = Array.from({ length: PAGE_SIZE }, (_, offset) => inColumn(colour, offset));
  expect([...rig.read((page << 8) - 1, PAGE_SIZE + 2)]).toEqual([DIRT, ...expected, DIRT]);
}

describe("showing a page", () => {
  it.each([
    ["$F3E2 HGR", 0x20, "?PEEK(49234)PEEK(49237)", { mixed: true, page2: false }],
    ["$F3E4 HGR_PAGE", 0x40, "?PEEK(49234)PEEK(49237)", { mixed: true, page2: false }],
    ["$F3D8 HGR2", 0x40, "?PEEK(49235)", { mixed: false, page2: true }],
    ["$F3DE HGR2_NO_SWITCH", 0x40, "?PEEK(49235)", { mixed: true, page2: false }],
  ])("%s clears it", (entry, page, before, switches) => {
    const rig = dirtyPages().type(`${before}\n`).poke(ZP.running, 0x55);
    expect(call(rig, entry, { a: 0x40, x: 9, y: 9 })).toMatchObject(LEFTOVERS);
    expect(rig.video).toEqual({ text: false, hires: true, ...switches });
    expect([rig.peek(ZP.page), rig.peek(ZP.running), rig.peekWord(ZP.shape)]).toEqual([page, 0, (page + 0x20) << 8]);
    expectFilled(rig, page, 0);
  });

  it("CALL -3100 shows page 1 without clearing it", () => {
    const rig = dirtyPages().type("CALL -3100\n");
    expect(rig.video).toEqual({ text: false, hires: true, mixed: true, page2: false });
    expect([rig.peek(0x2000), rig.peek(ZP.page)]).toEqual([DIRT, 0xf3]);
  });
});

describe("filling the page", () => {
  it.each([
    ["$F3F2 HCLR", 0x00],
    ["$F3F4 BKGND_COLOUR", 0xaa],
    ["$F3F6 BKGND", 0x55],
  ])("%s takes about as long as on the original", (entry, colour) => {
    const rig = dirtyPages().poke(ZP.page, 0x40).poke(ZP.running, 0x55);
    const result = call(rig, entry, { a: 0xaa, x: 9, y: 9 });
    expect(result).toMatchObject(LEFTOVERS);
    expectPace(result.cycles, colour === 0 ? 278_938 : 336_280);
    expect(rig.video.text).toBe(true);
    expectFilled(rig, 0x40, colour);
  });
});

describe("colours", () => {
  it.each(["$F6EC SETHCOL", "$F6F0 SETHCOL_UNCHECKED"])("%s sets each, but not the running colour", (entry) => {
    const rig = boot().poke(ZP.running, DIRT);
    for (const [x, colour] of COLOURS.entries()) {
      expect(call(rig, entry, { x, y: 9 })).toMatchObject({ a: colour, x, y: 9 });
      expect([rig.peek(ZP.colour), rig.peek(ZP.running)]).toEqual([colour, DIRT]);
    }
  });

  it("$F6F6 hires_colour_table holds them", () => {
    expect([...boot().read(0xf6f6, 8)]).toEqual(COLOURS);
  });

  it("HCOLOR= takes 0 to 7", () => {
    expect(boot().type("HCOLOR=5.9\n").peek(ZP.colour)).toBe(0xaa);
    expect(errorFrom(boot(), "HCOLOR=8")).toBe("ILLEGAL QUANTITY");
    expect(raisesIllegalQuantity(boot(), "$F6EC", { x: 8 })).toBe(true);
  });
});
