import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { boot } from "../../../support/rig.ts";
import { call } from "./bench.ts";
import {
  cursorOf,
  DOWN,
  forAll,
  inColumn,
  LEFT,
  lastPointOf,
  Pen,
  placeAt,
  points,
  RIGHT,
  starts,
  UP,
  ZP,
} from "./model.ts";

const rig = boot();
const DRAWING_SCRATCH = 0xd0;

describe("positioning", () => {
  it("$F5B2 dot_masks holds the mask of each dot in a byte", () => {
    expect(rig.hex(0xf5b2, 7)).toBe("8182848890A0C0");
  });

  it.each([1, 2, 0x80, 0x90, 0xff])("a high byte of %i in x counts as 1", (high) => {
    expect(call(rig, "$F411 HPOSN", { x: 5, y: high })).toMatchObject({ x: 249 + (261 % 7), y: 37 });
  });

  it.each([
    ["$F411 HPOSN", { setsPoint: true, plots: false }],
    ["$F417 HPOSN_CURSOR", { setsPoint: false, plots: false }],
    ["$F457 HPLOT0", { setsPoint: true, plots: true }],
  ])("%s moves the cursor and leaves the drawing scratch alone", (entry, { setsPoint, plots }) => {
    forAll(fc.tuple(starts, points), ([start, to]) => {
      const pen = new Pen(rig, start);
      rig.poke(DRAWING_SCRATCH, [1, 2, 3, 4, 5, 6]);
      pen.at = to;
      if (plots) pen.plot();
      expect(call(rig, entry, placeAt(to))).toMatchObject({ x: 249 + (to.x % 7), y: pen.cursor.column });
      expect(cursorOf(rig)).toEqual(pen.cursor);
      expect(lastPointOf(rig)).toEqual(setsPoint ? to : start.at);
      expect(pen.faultsIn(rig)).toEqual([]);
      expect(rig.hex(DRAWING_SCRATCH, 6)).toBe("010203040506");
    });
  });

  it.each([
    ["$F438 HPOSN_X", "x"],
    ["$F439 HPOSN_X_IN_A", "a"],
  ])("%s reaches every column of the same row", (entry, register) => {
    const pen = new Pen(rig, { at: { x: 0, y: 77 }, page: 0x40, colour: 0x2a });
    for (let x = 0; x < 280; x++) {
      pen.at = { x, y: 77 };
      expect(call(rig, entry, { [register]: x & 0xff, y: x >> 8 }).y).toBe(pen.cursor.column);
      expect(cursorOf(rig)).toEqual(pen.cursor);
    }
    expect(lastPointOf(rig)).toEqual({ x: 0, y: 77 });
  });

  it("$F45A HPLOT_HERE plots at the cursor and keeps X and Y", () => {
    forAll(starts, (start) => {
      const pen = new Pen(rig, start);
      const registers = { x: 9, y: pen.cursor.column };
      pen.plot();
      expect(call(rig, "$F45A", registers)).toMatchObject(registers);
      expect(pen.faultsIn(rig)).toEqual([]);
    });
  });

  it("$F5CB HFIND finds the last point from the cursor and keeps Y", () => {
    forAll(starts, (start) => {
      new Pen(rig, start);
      rig.poke(ZP.x, [0xff, 0xff, 0xff]);
      expect(call(rig, "$F5CB", { y: 9 }).y).toBe(9);
      expect(lastPointOf(rig)).toEqual(start.at);
    });
  });
});

describe("the running colour", () => {
  it("$F44E COLOUR_FOR_COLUMN flips the colour in odd columns", () => {
    forAll(fc.tuple(fc.nat(255), fc.nat(39)), ([colour, y]) => {
      rig.poke(ZP.colour, colour);
      expect(call(rig, "$F44E", { x: 9, y })).toMatchObject({ x: 9, y });
      expect(rig.peek(ZP.running)).toBe(inColumn(colour, y));
    });
  });

  it("$F47E FLIP_COLOUR flips only what alternates, and otherwise doubles A", () => {
    for (let a = 0; a < 256; a++) {
      const flipped = inColumn(a, 1);
      rig.poke(ZP.running, a);
      const expected = { a: flipped === a ? (2 * a) % 256 : flipped, x: 9, y: 8 };
      expect(call(rig, "$F47E", { a, x: 9, y: 8 })).toMatchObject(expected);
      expect(rig.peek(ZP.running)).toBe(flipped);
    }
  });
});

describe("stepping", () => {
  it.each([
    ["$F465 STEP_ACROSS with N set", LEFT, { n: true }],
    ["$F465 STEP_ACROSS with N clear", RIGHT, {}],
    ["$F467 STEP_LEFT", LEFT, { c: true }],
    ["$F48A STEP_RIGHT", RIGHT, { n: true }],
    ["$F4D3 STEP_VERTICAL with N set", DOWN, { n: true }],
    ["$F4D3 STEP_VERTICAL with N clear", UP, {}],
    ["$F4D5 STEP_UP", UP, { n: true }],
    ["$F504 STEP_DOWN", DOWN, { c: true }],
  ])("%s goes right round the screen and keeps X", (entry, direction, flags) => {
    const pen = new Pen(rig, { at: { x: 100, y: 100 }, page: 0x60, colour: 0xd5 });
    for (let step = 0; step < 280; step++) {
      const result = call(rig, entry, { x: 9, y: pen.cursor.column, flags });
      pen.step(direction);
      expect(result).toMatchObject({ x: 9, y: pen.cursor.column });
      expect(cursorOf(rig)).toEqual(pen.cursor);
    }
  });

  it.each([
    ["$F504", 62, 0x5f80],
    ["$F504", 63, 0x2028],
    ["$F504", 191, 0x2000],
    ["$F4D5", 64, 0x5f80],
    ["$F4D5", 0, 0x5fd0],
  ])("%s from y = %i takes up a new page only on going down into another third", (entry, y, row) => {
    new Pen(rig, { at: { x: 0, y }, page: 0x40, colour: 0 });
    call(rig.poke(ZP.page, 0x20), entry);
    expect(rig.peekWord(ZP.row)).toBe(row);
  });
});
