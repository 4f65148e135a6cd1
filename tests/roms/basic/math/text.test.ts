import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { apply, call, outcome, rig, setFac } from "./calculator.ts";
import { type Real, real, show } from "./model.ts";
import { print, read, TOKEN_MINUS, TOKEN_PLUS } from "./model-text.ts";
import { forAll, reals } from "./numbers.ts";

const CHRGOT = "$00B7 CHRGOT";
const HOME = "$FC58 HOME";
const TXTPTR = 0xb8;
const NUMBER_TEXT = 0x0100;
const SOURCE = 0x4000;

function textAt(address: number): string {
  const bytes = rig.read(address, 256);
  return String.fromCharCode(...bytes.subarray(0, bytes.indexOf(0)));
}

describe("$EC4A FIN", () => {
  function parse(text: string): Real {
    rig.poke(SOURCE, Buffer.from(`${text}\0`, "latin1"));
    rig.pokeWord(TXTPTR, SOURCE);
    const { a, flags } = call(CHRGOT);
    return apply("$EC4A FIN", real("-9B FEDCBA98.76"), { a, flags });
  }

  function agrees(text: string): void {
    const ours = () => `${show(parse(text))} ${textAt(rig.peekWord(TXTPTR)).replaceAll(" ", "")}`;
    expect(outcome(ours)).toBe(outcome(() => `${show(read(text).value)} ${read(text).rest}`));
  }

  it.each([
    [".1", "+7D CCCCCCCC.80"],
    ["3.14159265", "+82 C90FDA9D.80"],
    ["-1.5E-3", "-77 C49BA5E4.00"],
    ["12345678901", "+A2 B7F7070D.40"],
    ["1 2 . E 1", "+87 F0000000.00"],
    ["", "+00 00000000.00"],
    ["1E100", "OVERFLOW"],
    ["1".repeat(40), "OVERFLOW"],
  ])("reads '%s' as %s", (text, result) => {
    expect(outcome(() => parse(text))).toBe(result);
  });

  it("matches the model on well-formed numbers", () => {
    forAll(fc.stringMatching(/^[+-]?[0-9]{0,12}(\.[0-9]{0,12})?(E[+-]?[0-9]{0,3})?$/), agrees);
  });

  it("stops where the model does on any text", () => {
    const unit = fc.constantFrom(..."0159..EE+- ,:X", TOKEN_PLUS, TOKEN_MINUS);
    forAll(fc.string({ unit, maxLength: 8 }), agrees, 1500);
  });

  it.each([`1E${TOKEN_PLUS}2`, `1E${TOKEN_MINUS}2`, `${TOKEN_MINUS}2`])(
    "takes a token only as an exponent's sign",
    agrees,
  );

  it("wraps the power of ten after 128 places", () => {
    for (const zeros of [126, 127, 128, 230]) agrees(`.${"0".repeat(zeros)}1`);
  });
});

describe("$ED34 FOUT", () => {
  function format(x: Real): string {
    setFac(x);
    expect(call("$ED34 FOUT")).toMatchObject({ a: NUMBER_TEXT & 0xff, y: NUMBER_TEXT >> 8, flags: { i: false } });
    return textAt(NUMBER_TEXT);
  }

  it.each([
    ["+00 A0000000.00", "0"],
    ["-00 80000000.00", "-0"],
    ["+7F AAAAAAAA.80", ".333333333"],
    ["+7A A3D70A3D.00", ".01"],
    ["+87 C8000000.00", "100"],
    ["+9E EE6B27FC.00", "999999999"],
    ["+9E EE6B27FE.00", "1E+09"],
    ["-77 83126E98.00", "-1E-03"],
    ["+FF FFFFFFFF.00", "1.70141183E+38"],
  ])("writes %s as %s", (x, text) => {
    expect(format(real(x))).toBe(text);
  });

  it("matches the model", () => {
    forAll(reals, (x) => expect(outcome(() => format(x))).toBe(outcome(() => print(x))), 1500);
  });
});

it.each([0, 3])("$ED36 FOUT_AT starts the text %i bytes after $00FF", (y) => {
  setFac(real("-82 C90FDA9D.80"));
  expect(call("$ED36 FOUT_AT", { y })).toMatchObject({ a: NUMBER_TEXT & 0xff, y: NUMBER_TEXT >> 8 });
  expect(textAt(NUMBER_TEXT - 1 + y)).toBe("-3.14159265");
});

describe("printing", () => {
  it("$ED2E PRNTFAC prints FAC", () => {
    call(HOME);
    apply("$ED2E PRNTFAC", real("-77 C49BA5E4.00"));
    expect(rig.screen()).toEqual(["-1.5E-03"]);
  });

  it.each([0, 7, 256, 32768, 63999, 65535])("$ED24 LINPRT prints %i", (n) => {
    call(HOME);
    call("$ED24 LINPRT", { a: n >> 8, x: n & 0xff });
    expect(rig.screen()).toEqual([String(n)]);
  });
});
