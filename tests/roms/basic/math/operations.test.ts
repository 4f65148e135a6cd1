import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  ARG,
  AT_CELL,
  apply,
  applyToArg,
  applyToCell,
  arg,
  CELL,
  call,
  FAC,
  fac,
  GUARD,
  outcome,
  rig,
  SIGN_DIFFERENCE,
  SIGN_OFFSET,
  setArg,
  setCell,
  setFac,
} from "./calculator.ts";
import * as model from "./model.ts";
import { real, show } from "./model.ts";
import { HALF } from "./model-functions.ts";
import { bytes, forAll, mantissas, operands, reals } from "./numbers.ts";

const INDEX2 = 0x60;

describe.each([
  { fromMemory: "$E7BE FADD", fromArg: "$E7C1 FADDT", operate: model.add },
  { fromMemory: "$E7A7 FSUB", fromArg: "$E7AA FSUBT", operate: model.subtract },
  { fromMemory: "$E97F FMULT", fromArg: "$E982 FMULTT", operate: model.multiply },
  { fromMemory: "$EA66 FDIV", fromArg: "$EA69 FDIVT", operate: model.divide },
])("$fromMemory and $fromArg", ({ fromMemory, fromArg, operate }) => {
  it("match the model with the left operand in memory", () => {
    forAll(
      operands,
      ([l, r]) => {
        expect(outcome(() => applyToCell(fromMemory, l, r))).toBe(outcome(() => operate(l, r)));
      },
      1500,
    );
  });

  it("match the model with the left operand in ARG, whatever the carry", () => {
    forAll(fc.tuple(operands, fc.boolean()), ([[l, r], carry]) => {
      expect(outcome(() => applyToArg(fromArg, l, r, carry))).toBe(outcome(() => operate(l, r)));
    });
  });
});

describe("the four operations", () => {
  it.each([
    ["+81 80000000.00", "$E7BE FADD", "+7D CCCCCCCC.80", "+81 8CCCCCCC.C8"],
    ["+81 80000000.00", "$E7BE FADD", "+81 80000000.FF", "+82 80000000.80"],
    ["+FF 80000000.00", "$E7BE FADD", "+FF 80000000.00", "OVERFLOW"],
    ["+81 80000000.00", "$E7A7 FSUB", "+82 C0000000.40", "-82 80000000.40"],
    ["+81 80000000.00", "$E7A7 FSUB", "+80 FFFFFFFF.00", "+00 80000000.00"],
    ["+82 C0000000.00", "$E97F FMULT", "+7F AAAAAAAA.80", "+80 FFFFFFFF.C0"],
    ["+81 80000000.00", "$E97F FMULT", "+81 800000FF.00", "+81 8000007F.80"],
    ["+FF 96769950.00", "$E97F FMULT", "+81 80000000.00", "OVERFLOW"],
    ["+00 80000000.00", "$E97F FMULT", "+83 A0000000.00", "+00 A0000000.00"],
    ["+81 80000000.00", "$EA66 FDIV", "+82 C0000000.00", "+7F AAAAAAAA.80"],
    ["-01 80000000.00", "$EA66 FDIV", "+81 80000000.00", "+01 80000000.00"],
    ["+81 80000000.00", "$EA66 FDIV", "+00 80000000.00", "DIVISION BY ZERO"],
  ])("%s, %s, %s gives %s", (l, entry, r, result) => {
    expect(outcome(() => applyToCell(entry, real(l), real(r)))).toBe(result);
  });

  it("$E7AA FSUBT needs no operator setup", () => {
    setArg(model.whole(3));
    rig.poke(SIGN_DIFFERENCE, 0);
    expect(apply("$E7AA FSUBT", model.whole(5), { flags: { z: true } })).toEqual(model.whole(-2));
  });

  it("$E982 FMULTT keeps ARG", () => {
    applyToArg("$E982 FMULTT", real("-82 C90FDAA2.00"), model.whole(12345));
    expect(show(arg())).toBe("-82 C90FDAA2.00");
  });

  it("$DE59 OPERATOR_SETUP combines the signs and tests FAC's exponent", () => {
    forAll(
      fc.tuple(reals, bytes),
      ([x, argSign]) => {
        setFac(x);
        rig.poke(ARG + SIGN_OFFSET, argSign);
        const result = call("$DE59 OPERATOR_SETUP", { a: argSign, x: 1, y: 2 });
        expect(result).toMatchObject({ a: x.e, x: 1, y: 2, flags: { z: x.e === 0, n: x.e >= 0x80 } });
        expect(rig.peek(SIGN_DIFFERENCE)).toBe(argSign ^ rig.peek(FAC + SIGN_OFFSET));
      },
      100,
    );
  });
});

it.each([
  ["$E7A0 FADDH", (x: model.Real) => model.add(HALF, x)],
  ["$EA39 MUL10", model.ten],
  ["$EA55 DIV10", model.tenth],
  ["$EED0 NEGOP", model.neg],
  ["$EBAF ABS", model.abs],
])("%s matches the model", (entry, operate) => {
  forAll(reals, (x) => expect(outcome(() => apply(entry, x))).toBe(outcome(() => operate(x))));
});

describe("$EB72 ROUND", () => {
  it("rounds the mantissa and keeps X and Y", () => {
    forAll(reals, (x) => {
      const rounded = () => {
        setFac(x);
        expect(call("$EB72 ROUND", { x: 1, y: 2 })).toMatchObject({ x: 1, y: 2 });
        return model.truncate(fac());
      };
      expect(outcome(rounded)).toBe(outcome(() => model.round(x)));
    });
  });

  it("shifts the rounding bit out of the guard byte", () => {
    apply("$EB72 ROUND", real("-82 BFFFFFFF.C1"));
    expect(rig.peek(GUARD)).toBe(0x82);
  });
});

describe("normalising", () => {
  const unnormalised = fc.tuple(reals, mantissas, fc.nat(40)).map(([x, w, by]) => ({ ...x, w: w >> BigInt(by) }));

  it("$E82E NORMALISE matches the model, whatever the carry", () => {
    forAll(fc.tuple(unnormalised, fc.boolean()), ([x, c]) => {
      expect(show(apply("$E82E NORMALISE", x, { flags: { c } }))).toBe(show(model.normalise(x)));
    });
  });

  it("$E829 NORMALISE_SIGNED negates first if the carry is clear", () => {
    forAll(fc.tuple(unnormalised, fc.boolean()), ([x, c]) => {
      const signed = c ? x : { ...x, minus: !x.minus, w: BigInt.asUintN(40, -x.w) };
      expect(show(apply("$E829 NORMALISE_SIGNED", x, { flags: { c } }))).toBe(show(model.normalise(signed)));
    });
  });
});

describe("comparing", () => {
  const verdict = (order: number) => ({ a: order & 0xff, flags: { z: order === 0, n: order < 0 } });

  it("$EB82 SIGN tests FAC and keeps X and Y", () => {
    forAll(
      reals,
      (x) => {
        setFac(x);
        expect(call("$EB82 SIGN", { x: 1, y: 2 })).toMatchObject({ ...verdict(model.sign(x)), x: 1, y: 2 });
      },
      100,
    );
  });

  it.each([
    ["$EBB2 FCOMP", AT_CELL, 0],
    ["$EBB8 FCOMP_INDEX", { y: 0 }, CELL],
    ["$EBB8 FCOMP_INDEX at an offset", { y: 5 }, CELL - 5],
  ])("%s matches the model and keeps FAC", (entry, registers, pointer) => {
    forAll(
      operands,
      ([l, r]) => {
        setCell(l);
        setFac(r);
        rig.pokeWord(INDEX2, pointer);
        expect(call(entry, registers)).toMatchObject(verdict(model.compare(l, r)));
        expect(fac()).toEqual(r);
      },
      1500,
    );
  });

  it.each([
    ["+81 80000100.00", -1],
    ["+81 80000000.00", 0],
  ])("never carries FAC's rounding out of its lowest byte, against %s", (l, order) => {
    setCell(real(l));
    setFac(real("+81 800000FF.80"));
    expect(call("$EBB2 FCOMP", AT_CELL)).toMatchObject(verdict(order));
  });
});
