import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { apply, applyToArg, outcome, rig } from "./calculator.ts";
import { pack, type Real, real, unpack, whole } from "./model.ts";
import * as model from "./model-functions.ts";
import { forAll, reals, storedReals } from "./numbers.ts";

const RND_STATE = 0xc9;

it.each([
  ["$E941 LOG", model.log],
  ["$EF09 EXP", model.exp],
  ["$EE8D SQR", model.sqr],
  ["$EFF1 SIN", model.sin],
  ["$EFEA COS", model.cos],
  ["$F03A TAN", model.tan],
  ["$F09E ATN", model.atn],
])("%s matches the model", (entry, compute) => {
  forAll(reals, (x) => expect(outcome(() => apply(entry, x))).toBe(outcome(() => compute(x))));
});

it.each([
  ["$E941 LOG", 2, "+80 B17217F8.2C"],
  ["$E941 LOG", 10, "+82 935D8DDD.C7"],
  ["$E941 LOG", 0, "ILLEGAL QUANTITY"],
  ["$EF09 EXP", 0, "+81 80000000.00"],
  ["$EF09 EXP", 1, "+82 ADF85458.9D"],
  ["$EF09 EXP", -1, "+7F BC5AB1B1.6B"],
  ["$EF09 EXP", 89, "OVERFLOW"],
  ["$EE8D SQR", 2, "+81 B504F334.0D"],
  ["$EE8D SQR", 9, "+82 C0000000.BF"],
  ["$EE8D SQR", -1, "ILLEGAL QUANTITY"],
  ["$EFF1 SIN", 1, "+80 D76AA477.E6"],
  ["$EFF1 SIN", -4, "+80 C1BDCEED.6A"],
  ["$EFEA COS", 3, "-80 FD7025F3.EC"],
  ["$EFEA COS", 0, "+80 FFFFFFFF.52"],
  ["$F03A TAN", 1, "+81 C75922E5.00"],
  ["$F03A TAN", 2, "-82 8BD7B171.80"],
  ["$F09E ATN", -4, "-81 A9B464A8.D3"],
])("%s of %i is %s", (entry, n, result) => {
  expect(outcome(() => apply(entry, whole(n)))).toBe(result);
});

it("$EF09 EXP matches the model at both ends of its range", () => {
  const nearEnds = fc.tuple(fc.boolean(), fc.bigInt(0xad_0000_0000n, 0xb3_0000_0000n));
  forAll(
    nearEnds,
    ([minus, w]) => {
      const x = { minus, e: 0x87, w };
      expect(outcome(() => apply("$EF09 EXP", x))).toBe(outcome(() => model.exp(x)));
    },
    150,
  );
});

it("$F03A TAN of a right angle is a division by zero", () => {
  expect(outcome(() => apply("$F03A TAN", real("+81 C90FDAA2.00")))).toBe("DIVISION BY ZERO");
});

describe("$EE97 FPWRT", () => {
  const raise = (l: Real, r: Real) => outcome(() => applyToArg("$EE97 FPWRT", l, r));
  const agrees = ([l, r]: [Real, Real]) => expect(raise(l, r)).toBe(outcome(() => model.power(l, r)));

  it("matches the model", () => {
    forAll(
      fc.tuple(storedReals, reals).filter(([l, r]) => !l.minus || r.e < 0x9f),
      agrees,
    );
  });

  it("matches the model for whole powers", () => {
    forAll(fc.tuple(storedReals, fc.integer({ min: -9, max: 9 }).map(whole)), agrees, 200);
  });

  it("gives whole powers no special treatment", () => {
    expect(raise(whole(7), whole(2))).toBe("+86 C4000002.67");
  });
});

describe("random numbers", () => {
  const state = () => [...rig.read(RND_STATE, 5)];

  it("$EFAE RND matches the model and stores its result", () => {
    forAll(fc.tuple(storedReals, reals), ([before, x]) => {
      rig.poke(RND_STATE, pack(before));
      const result = outcome(() => apply("$EFAE RND", x));
      expect(result).toBe(outcome(() => model.rnd(before, x)));
      expect(state()).toEqual(pack(result === "OVERFLOW" ? before : real(result)));
    });
  });

  it.each([
    [0, 0x80_4f_c7_52_ffn],
    [1, 0x80_79_1f_81_94n],
    [0xff, 0x80_79_1f_81_94n],
  ])("$EFB4 RND_X with X = %i ignores FAC", (x, after) => {
    rig.poke(RND_STATE, [0x80, 0x4f, 0xc7, 0x52, 0xff]);
    expect(apply("$EFB4 RND_X", whole(-3), { x })).toEqual(unpack(after));
    expect(state()).toEqual(pack(unpack(after)));
  });
});

// What the original gives. Machine code that calls RND may keep a variable of its own at $A4.
it.each([
  [0x08, "7F224F1337"],
  [0x55, "804574D6E9"],
  [0x90, "7F1FB01323"],
  [0xff, "7E0A3F0726"],
])("RND shifts in the byte %i from $A4, and leaves it there", (fill, after) => {
  const SHIFT_FILL = 0xa4;
  rig.poke(RND_STATE, [0x80, 0x4f, 0xc7, 0x52, 0x00]).poke(SHIFT_FILL, fill);
  apply("$EFAE RND", whole(1));
  const left = [rig.hex(RND_STATE, 5), rig.peek(SHIFT_FILL)];
  rig.poke(SHIFT_FILL, 0);
  expect(left).toEqual([after, fill]);
});
