import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { apply, arg, call, FAC, outcome, rig, STRING_FLAG, setArg, setFac } from "./calculator.ts";
import { floor, fromBytes, int, type Real, real, show, sign, toAddress, toInteger, whole } from "./model.ts";
import { bytes, forAll, reals } from "./numbers.ts";

const LINNUM = 0x50;
const FAC_INTEGER = 0xa0;
const LEFT_OVER = real("-9B FEDCBA98.76");

describe("whole numbers into FAC", () => {
  function floatsAsNumber(entry: string, registers: { a?: number; y?: number }, n: number): void {
    rig.poke(STRING_FLAG, 0xff);
    expect(apply(entry, LEFT_OVER, registers)).toEqual(whole(n));
    expect(rig.peek(STRING_FLAG)).toBe(0);
  }

  it("$E2F2 GIVAYF takes a signed word", () => {
    const words = fc.oneof(fc.integer({ min: -32768, max: 32767 }), fc.constantFrom(-32768, -256, -1, 0, 32767));
    forAll(words, (n) => floatsAsNumber("$E2F2 GIVAYF", { a: (n >> 8) & 0xff, y: n & 0xff }, n));
  });

  it("$E301 SNGFLT takes an unsigned byte", () => {
    forAll(bytes, (y) => floatsAsNumber("$E301 SNGFLT", { a: 0x55, y }, y), 100);
  });

  it.each([
    ["$DF5D FAC_FALSE", 0],
    ["$DF60 FAC_TRUE", 1],
  ])("%s gives %i", (entry, n) => floatsAsNumber(entry, { a: 0x55, y: 0x55 }, n));

  it("$EB93 FLOAT takes a signed byte", () => {
    for (let n = -128; n < 128; n++) expect(apply("$EB93 FLOAT", LEFT_OVER, { a: n & 0xff, y: 9 })).toEqual(whole(n));
  });
});

describe("FAC to whole numbers", () => {
  function integerOf(x: Real): number {
    apply("$E10C AYINT", x);
    return Number(fromBytes(rig.read(FAC_INTEGER, 2)));
  }

  function addressFrom(x: Real): number {
    setFac(x);
    const { a, y } = call("$E752 GETADR");
    expect(rig.peekWord(LINNUM)).toBe(256 * a + y);
    return rig.peekWord(LINNUM);
  }

  it("$EB90 SGN gives -1, 0 or 1", () => {
    forAll(reals, (x) => expect(apply("$EB90 SGN", x)).toEqual(whole(sign(x))), 100);
  });

  it("$EC23 INT matches the model and keeps ARG", () => {
    setArg(whole(77));
    forAll(reals, (x) => expect(show(apply("$EC23 INT", x))).toBe(show(int(x))));
    expect(arg()).toEqual(whole(77));
  });

  it("$EBF2 QINT gives 32 bits of two's complement", () => {
    forAll(
      reals.filter((x) => x.e < 0xa0),
      (x) => {
        expect(apply("$EBF2 QINT", x)).toMatchObject({ minus: x.minus, e: x.e });
        expect(Number(fromBytes(rig.read(FAC + 1, 4))) | 0).toBe(floor(x));
      },
    );
  });

  it("$E10C AYINT matches the model", () => {
    forAll(reals, (x) => expect(outcome(() => integerOf(x))).toBe(outcome(() => toInteger(x))));
  });

  it.each([
    ["-90 80000000.00", "ILLEGAL QUANTITY"],
    ["-8F FFFF0000.00", "32768"],
    ["-90 80000020.00", "32767"],
  ])("$E10C AYINT turns %s into %s", (x, result) => {
    expect(outcome(() => integerOf(real(x)))).toBe(result);
  });

  it("$E752 GETADR matches the model", () => {
    forAll(reals, (x) => expect(outcome(() => addressFrom(x))).toBe(outcome(() => toAddress(x))));
  });
});
