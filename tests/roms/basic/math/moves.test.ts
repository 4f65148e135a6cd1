import { describe, expect, it } from "vitest";
import {
  AT_CELL,
  addressOf,
  arg,
  CELL,
  call,
  fac,
  GUARD,
  INDEX,
  rig,
  SIGN_DIFFERENCE,
  setArg,
  setCell,
  setFac,
} from "./calculator.ts";
import { pack, round, show, truncate } from "./model.ts";
import { forAll, operands, reals } from "./numbers.ts";

const TARGET = 0x85;
const TEMP1 = 0x93;
const RUNS = 150;

const roundable = reals.filter((x) => x.e < 0xff);
const packedAt = (address: number) => [...rig.read(address, 5)];
const exponentIn = (e: number) => ({ a: e, flags: { z: e === 0, n: e >= 0x80 } });

describe("loading", () => {
  it.each([
    ["$EAF9 MOVFM", AT_CELL, 0],
    ["$EAFD MOVFM_INDEX", {}, CELL],
  ])("%s unpacks into FAC and keeps X", (entry, registers, pointer) => {
    forAll(
      operands,
      ([stored, before]) => {
        setCell(stored);
        setFac(before);
        rig.pokeWord(INDEX, pointer);
        expect(call(entry, { ...registers, x: 7 })).toMatchObject({ ...exponentIn(stored.e), x: 7, y: 0 });
        expect(fac()).toEqual(stored);
      },
      RUNS,
    );
  });

  it.each([
    ["$E9E3 CONUPK", AT_CELL, 0],
    ["$E9E9 CONUPK_INDEX", { y: 4 }, CELL],
  ])("%s unpacks into ARG, makes the operator setup and keeps X", (entry, registers, pointer) => {
    forAll(
      operands,
      ([l, r]) => {
        setCell(l);
        setFac(r);
        rig.pokeWord(INDEX, pointer);
        expect(call(entry, { ...registers, x: 7 })).toMatchObject({ ...exponentIn(r.e), x: 7, y: 0 });
        expect([arg(), fac()]).toEqual([l, r]);
        expect(rig.peek(SIGN_DIFFERENCE) >= 0x80).toBe(l.minus !== r.minus);
      },
      RUNS,
    );
  });
});

describe("storing", () => {
  it.each([
    ["$EB2B MOVMF", { x: CELL & 0xff, y: CELL >> 8 }, CELL],
    ["$EB27 SETFOR", {}, CELL + 8],
    ["$EB21 STORE_TEMP1", {}, TEMP1],
  ])("%s rounds FAC and packs it", (entry, registers, destination) => {
    forAll(
      roundable,
      (x) => {
        setFac(x);
        rig.pokeWord(TARGET, CELL + 8);
        expect(call(entry, registers)).toMatchObject({ ...exponentIn(round(x).e), y: 0 });
        expect(packedAt(destination)).toEqual(pack(round(x)));
        expect(fac()).toEqual(round(x));
      },
      RUNS,
    );
  });

  it("$EB32 MOVMF_INDEX packs FAC without rounding and keeps X", () => {
    forAll(
      reals,
      (x) => {
        setFac(x);
        rig.pokeWord(INDEX, CELL);
        expect(call("$EB32 MOVMF_INDEX", { x: 7 })).toMatchObject({ x: 7, y: 0 });
        expect(packedAt(CELL)).toEqual(pack(truncate(x)));
        expect(rig.peek(GUARD)).toBe(0);
      },
      RUNS,
    );
  });
});

describe("copying", () => {
  it("$EB53 MOVFA copies ARG to FAC", () => {
    forAll(
      operands,
      ([l, r]) => {
        setArg(l);
        setFac(r);
        expect(call("$EB53 MOVFA", { y: 7 })).toMatchObject({ a: l.e, x: 0, y: 7 });
        expect(fac()).toEqual(l);
      },
      RUNS,
    );
  });

  it("$EB63 MOVAF rounds FAC and copies it to ARG", () => {
    forAll(
      roundable,
      (x) => {
        setFac(x);
        expect(call("$EB63 MOVAF", { y: 7 })).toMatchObject({ a: round(x).e, x: 0, y: 7 });
        expect([show(arg()), fac()]).toEqual([show(round(x)), round(x)]);
      },
      RUNS,
    );
  });
});

it.each([
  ["$E913 constant_one", [0x81, 0x00, 0x00, 0x00, 0x00]],
  ["$E92D constant_root_half", [0x80, 0x35, 0x04, 0xf3, 0x34]],
  ["$E932 constant_root_two", [0x81, 0x35, 0x04, 0xf3, 0x34]],
  ["$E93C constant_ln_two", [0x80, 0x31, 0x72, 0x17, 0xf8]],
  ["$EA50 constant_ten", [0x84, 0x20, 0x00, 0x00, 0x00]],
  ["$EE64 constant_half", [0x80, 0x00, 0x00, 0x00, 0x00]],
  ["$F066 constant_half_pi", [0x81, 0x49, 0x0f, 0xda, 0xa2]],
  ["$F06B constant_two_pi", [0x83, 0x49, 0x0f, 0xda, 0xa2]],
  ["$F070 constant_quarter", [0x7f, 0x00, 0x00, 0x00, 0x00]],
])("%s is in place", (entry, packed) => {
  expect(packedAt(addressOf(entry))).toEqual(packed);
});
