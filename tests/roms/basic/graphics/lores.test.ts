import { describe, expect, it } from "vitest";
import { boot, type Rig } from "../../../support/rig.ts";
import { call, errorFrom, raisesIllegalQuantity } from "./bench.ts";

const WINDOW_TOP = 0x22;
const LINE_ENDS = 0x2c;
const COLOUR = 0x30;
const FIRST = 0xf0;

/** Each block of the top 40 rows that is not black, as "column,row=colour". */
function blocks(rig: Rig): string[] {
  return Array.from({ length: 40 * 40 }, (_, index) => {
    const [column, row] = [index % 40, Math.floor(index / 40)];
    const byte = rig.peek(0x400 + ((row >> 1) % 8) * 0x80 + (row >> 4) * 40 + column);
    return `${column},${row}=${row % 2 ? byte >> 4 : byte & 15}`;
  }).filter((block) => !block.endsWith("=0"));
}

describe("entries", () => {
  it("$F390 GR shows black lo-res above four rows of text", () => {
    const rig = boot().type("HGR\n");
    expect(call(rig, "$F390", { x: 9 }).x).toBe(9);
    expect(rig.video).toEqual({ text: false, mixed: true, hires: false, page2: false });
    expect(rig.peek(WINDOW_TOP)).toBe(20);
    expect(blocks(rig)).toEqual([]);
  });

  it.each([
    ["$F1FD SET_LINE_END", "2F2F"],
    ["$F220 CHECK_LORES", "0102"],
  ])("%s takes X below 48 and keeps the registers", (entry, ends) => {
    const rig = boot().poke(LINE_ENDS, [1, 2]);
    expect(call(rig, entry, { a: 1, x: 47, y: 3 })).toMatchObject({ a: 1, x: 47, y: 3 });
    expect(raisesIllegalQuantity(rig, entry, { x: 48 })).toBe(true);
    expect(rig.hex(LINE_ENDS, 2)).toBe(ends);
  });

  it("$F235 HLIN_ROW draws row X, if it ends on the screen", () => {
    const rig = boot().type("GR:COLOR=3\n").poke(FIRST, 38).poke(LINE_ENDS, 39);
    expect(call(rig, "$F235", { x: 7 }).x).toBe(7);
    expect(raisesIllegalQuantity(rig.poke(LINE_ENDS, 40), "$F235", { x: 8 })).toBe(true);
    expect(blocks(rig)).toEqual(["38,7=3", "39,7=3"]);
  });

  it("$F252 COLOR_X puts the low four bits in both halves of the colour", () => {
    const rig = boot();
    expect(call(rig, "$F252", { x: 0x2d, y: 9 })).toMatchObject({ x: 0x2d, y: 9 });
    expect(rig.peek(COLOUR)).toBe(0xdd);
  });
});

describe("statements", () => {
  it.each([
    ["PLOT 39,0:COLOR=18:PLOT 0,39", ["39,0=9", "0,39=2"]],
    ["HLIN 3,5 AT 7", ["3,7=9", "4,7=9", "5,7=9"]],
    ["HLIN 5,4 AT 8", ["4,8=9", "5,8=9"]],
    ["VLIN 15,17 AT 39", ["39,15=9", "39,16=9", "39,17=9"]],
    ["VLIN 2,1 AT 0", ["0,1=9", "0,2=9"]],
    ["PLOT 1,3:COLOR=SCRN(1,3)+SCRN(1,2)+1:PLOT 2,3", ["1,3=9", "2,3=10"]],
    // SCRN( and PLOT keep their first coordinate in the same place.
    ["PLOT 3,SCRN(5,6)", ["5,0=9"]],
  ])("%s draws %j", (command, expected) => {
    expect(blocks(boot().type(`GR:COLOR=9:${command}\n`))).toEqual(expected);
  });

  it.each([
    ["PLOT 39,47", undefined],
    ["PLOT 40,0", "ILLEGAL QUANTITY"],
    ["PLOT 0,48", "ILLEGAL QUANTITY"],
    ["PLOT 47,1/0", "DIVISION BY ZERO"],
    ["PLOT 48,1/0", "ILLEGAL QUANTITY"],
    ["HLIN 45,3 AT 1/0", "DIVISION BY ZERO"],
    ["HLIN 45,3 AT 5", "ILLEGAL QUANTITY"],
    ["HLIN 3,4 AT 48", "ILLEGAL QUANTITY"],
    ["HLIN 9,4", "SYNTAX"],
    ["VLIN 9,3 AT 40", "ILLEGAL QUANTITY"],
    ["X=SCRN(47,47)", undefined],
    ["X=SCRN(48,0)", "ILLEGAL QUANTITY"],
    ["X=SCRN(3,4", "SYNTAX"],
    ["COLOR=256", "ILLEGAL QUANTITY"],
  ])("%s raises %s", (command, error) => {
    expect(errorFrom(boot(), command)).toBe(error);
  });
});
