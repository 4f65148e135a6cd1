import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { shapeTable } from "../../../../tools/compare/fixtures.ts";
import { boot } from "../../../support/rig.ts";
import { call, errorFrom, expectPace, pointAtText } from "./bench.ts";
import { cursorOf, forAll, lastPointOf, Pen, starts, ZP } from "./model.ts";

const rig = boot();
/** Shapes here cross a page boundary. */
const SHAPE = 0x8ffe;
const AT_SHAPE = { x: SHAPE & 0xff, y: SHAPE >> 8 };
const TABLE = 0x90f1;
const TOKEN_AT = 0xc5;
const START = { at: { x: 100, y: 100 }, page: 0x20, colour: 0x2a };

const shapes = fc.tuple(fc.nat(255), fc.array(fc.integer({ min: 1, max: 255 }), { maxLength: 6 }));

describe("drawing", () => {
  it.each([
    ["$F601 DRAW0", false, AT_SHAPE, 0],
    ["$F605 DRAW1", false, {}, SHAPE],
    ["$F65D XDRAW0", true, AT_SHAPE, 0],
    ["$F661 XDRAW1", true, {}, SHAPE],
  ])("%s follows a shape at any rotation and scale", (entry, invert, registers, pointer) => {
    forAll(fc.tuple(starts, shapes, fc.nat(255), fc.nat(20)), ([start, [first, rest], rotation, scale]) => {
      const pen = new Pen(rig, start);
      rig
        .poke(SHAPE, [first, ...rest, 0])
        .pokeWord(ZP.shape, pointer)
        .poke(ZP.scale, scale);
      pen.shape([first, ...rest], rotation, scale, invert);
      expect(call(rig, entry, { a: rotation, ...registers })).toMatchObject({ a: 0, x: 0, y: pen.cursor.column });
      expect(pen.faultsIn(rig)).toEqual([]);
      expect(cursorOf(rig)).toEqual(pen.cursor);
      expect(rig.peek(ZP.collisions)).toBe(pen.collisions);
      expect(rig.peekWord(ZP.shape)).toBe(SHAPE + 1 + rest.length);
      expect(lastPointOf(rig)).toEqual(start.at);
    });
  });

  it.each([
    ["$F601", 0, 1, 648],
    ["$F601", 8, 30, 17_682],
    ["$F65D", 0, 1, 684],
    ["$F65D", 8, 30, 19_138],
  ])("%s at rotation %i and scale %i takes about as long as the original", (entry, a, scale, originalCycles) => {
    const rig = boot().poke(0x310, [0x25, 0x37, 0]).poke(ZP.scale, scale);
    new Pen(rig, START);
    expectPace(call(rig, entry, { a, x: 0x10, y: 3 }).cycles, originalCycles);
  });
});

describe("$F730 PREPARE_SHAPE", () => {
  const table = shapeTable(Array.from({ length: 255 }, () => [4, 5]));

  it.each([1, 127, 128, 255])("finds shape %i and returns the rotation", (x) => {
    rig.poke(TABLE, table).pokeWord(ZP.table, TABLE).poke(ZP.rotation, 37);
    const pen = new Pen(rig, START);
    pointAtText(rig, ":");
    expect(call(rig, "$F730", { x }).a).toBe(37);
    expect(rig.peekWord(ZP.shape)).toBe(TABLE + 512 + 3 * (x - 1));
    expect(cursorOf(rig)).toEqual(pen.cursor);
  });

  it("positions after AT, without plotting", () => {
    rig.poke(TABLE, table).pokeWord(ZP.table, TABLE);
    const pen = new Pen(rig, START);
    pen.at = { x: 270, y: 9 };
    pointAtText(rig, TOKEN_AT, "270,9");
    call(rig, "$F730", { x: 1 });
    expect(cursorOf(rig)).toEqual(pen.cursor);
    expect(pen.faultsIn(rig)).toEqual([]);
  });
});

it.each([
  ["$F724 ROT_X", ZP.rotation],
  ["$F72A SCALE_X", ZP.scale],
])("%s stores X and keeps the registers", (entry, address) => {
  expect(call(rig, entry, { a: 1, x: 200, y: 3 })).toMatchObject({ a: 1, x: 200, y: 3 });
  expect(rig.peek(address)).toBe(200);
});

describe("the statements", () => {
  const SHAPES = [[0x25], [0x3e, 0x0d]];
  const withTable = () => boot().poke(TABLE, shapeTable(SHAPES)).pokeWord(ZP.table, TABLE).poke(ZP.page, 0x20);

  it("DRAW and XDRAW start AT a point, or where the last shape ended", () => {
    const rig = withTable();
    const pen = new Pen(rig, START);
    pen.at = { x: 279, y: 191 };
    pen.shape([0x25], 8, 3, false);
    pen.shape([0x3e, 0x0d], 40, 3, true);
    rig.type("ROT=8:SCALE=3:DRAW 1 AT 279,191:ROT=40:XDRAW 2\n");
    expect(pen.faultsIn(rig)).toEqual([]);
  });

  it.each([
    ["DRAW 2 AT 1,1", undefined],
    ["DRAW 3 AT 1/0,1", "ILLEGAL QUANTITY"],
    ["XDRAW 1 AT 280,1", "ILLEGAL QUANTITY"],
    ["DRAW 1 AT 1", "SYNTAX"],
    ["ROT=256", "ILLEGAL QUANTITY"],
    ["SCALE=-1", "ILLEGAL QUANTITY"],
  ])("%s raises %s", (command, error) => {
    expect(errorFrom(withTable(), command)).toBe(error);
  });
});
