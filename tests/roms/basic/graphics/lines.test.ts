import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { boot } from "../../../support/rig.ts";
import { call, errorFrom, expectPace, pointAtText } from "./bench.ts";
import { cursorOf, forAll, lastPointOf, Pen, type Point, placeAt, points, starts, ZP } from "./model.ts";

const rig = boot();
const START = { at: { x: 100, y: 100 }, page: 0x20, colour: 0x2a };
const aimAt = ({ x, y }: Point) => ({ a: x & 0xff, x: x >> 8, y });

describe("$F53A HGLIN", () => {
  it("draws from the cursor, as far as the end lies from the last point", () => {
    forAll(fc.tuple(starts, fc.option(points, { freq: 2 }), points), ([start, moved, to]) => {
      const pen = new Pen(rig, start);
      const from = moved ?? start.at;
      rig.pokeWord(ZP.x, from.x).poke(ZP.y, from.y);
      pen.lineBy(to.x - from.x, to.y - from.y);
      expect(call(rig, "$F53A", aimAt(to))).toMatchObject({ x: 0, y: pen.cursor.column, flags: { z: true } });
      expect(pen.faultsIn(rig)).toEqual([]);
      expect(cursorOf(rig)).toEqual(pen.cursor);
      expect(lastPointOf(rig)).toEqual(to);
    });
  });

  it.each([254, 255, 256, 257])("counts %i steps to the left", (steps) => {
    const pen = new Pen(rig, { ...START, at: { x: 279, y: 5 } });
    pen.lineBy(-steps, 0);
    call(rig, "$F53A", aimAt({ x: 279 - steps, y: 5 }));
    expect(cursorOf(rig)).toEqual(pen.cursor);
  });

  it.each([
    [{ x: 200, y: 100 }, 8746],
    [{ x: 100, y: 0 }, 8999],
    [{ x: 100, y: 191 }, 8229],
    [{ x: 50, y: 50 }, 8782],
    [{ x: 103, y: 98 }, 572],
  ])("takes about as long as the original to reach %j", (to, originalCycles) => {
    new Pen(rig, START);
    expectPace(call(rig, "$F53A", aimAt(to)).cycles, originalCycles);
  });
});

it("$F530 HLINRL draws right and down from the cursor", () => {
  forAll(fc.tuple(starts, points), ([start, by]) => {
    const pen = new Pen(rig, start);
    pen.lineBy(by.x, by.y);
    call(rig, "$F530", aimAt(by));
    expect(pen.faultsIn(rig)).toEqual([]);
    expect(lastPointOf(rig)).toEqual(by);
  });
});

it("$F6B9 HFNS reads a point into the registers that HPOSN takes", () => {
  forAll(points, (point) => {
    pointAtText(rig, `${point.x},${point.y}`);
    expect(call(rig, "$F6B9")).toMatchObject(placeAt(point));
  });
});

describe("HPLOT", () => {
  it("plots, and draws any number of lines, in the colour of the last positioning", () => {
    const rig = boot();
    const pen = new Pen(rig, START);
    pen.at = { x: 270, y: 3 };
    pen.lineBy(-260, 20);
    pen.lineBy(0, 100);
    pen.lineBy(5, -5);
    rig.type("HPLOT 270,3 TO 10,23 TO 10,123:HCOLOR=7:HPLOT TO 15,118\n");
    expect(pen.faultsIn(rig)).toEqual([]);
  });

  it("keeps x while a USR routine in y reads an address", () => {
    const GETADR = [0x4c, 0x52, 0xe7];
    expect(lastPointOf(boot().poke(0x0a, GETADR).type("HGR:HPLOT 260,7+0*USR(4)\n"))).toEqual({ x: 260, y: 7 });
  });

  it.each([
    ["HPLOT 279,191", undefined],
    ["HPLOT -65535,1", undefined],
    ["HPLOT 280,1/0", "ILLEGAL QUANTITY"],
    ["HPLOT -1,1", "ILLEGAL QUANTITY"],
    ["HPLOT 1,1 TO 279,192", "ILLEGAL QUANTITY"],
    ["HPLOT 1", "SYNTAX"],
    ["HPLOT 1,2,3", "SYNTAX"],
    ["HPLOT 1,2 TO", "SYNTAX"],
  ])("%s raises %s", (command, error) => {
    expect(errorFrom(boot().poke(ZP.page, 0x20), command)).toBe(error);
  });
});
