// Expressions. The tame ones seldom raise an error; the wild ones go to the edges and often do.
// No name here can join with a neighbouring keyword to spell another one.
import { SPARE } from "../fixtures.ts";
import type { Random } from "./random.ts";

/**
 * Declares what the expressions use; numbers and U() are left to declare themselves. The original garbles a comparison
 * that begins with a string variable that does not exist, followed by +, so the strings are given values.
 */
export const DECLARATIONS = 'DIM Q(5),Q%(5),Q$(5),M(2,3),M$(1,1,2),M%(1,2):X$="":Y$="Y":Z$="":W2$="W"';

const RELATIONS = "= < > <= >= <> =< => ><";
const CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789   .,:;+-*/?!#$%&'()<=>@^]";
/** Documented state: cursor, memory pointers, error code and line, hi-res settings, text style. */
const PEEKABLE = "32 33 34 35 36 37 50 103 104 105 106 107 108 109 110 115 116 175 176 218 222 224 226 228 234 243";

const EDGE_NUMBERS = `0 1 .5 .1 .01 .009999999999 9.99999999E-3 255 255.99 256 32767 32767.5 32768 65535 65536 63999
  16777216 16777217 99999999.9 99999999.95 999999999 999999999.4 999999999.5 1E9 2147483647 2147483648 4294967295
  4294967296 1E38 1.7E38 1.70141183E38 1.8E38 1E39 1E-38 2.93873588E-39 3E-39 1E-39 1E-100 1E99 88.0296919 88.03
  1.57079633 3.14159265 6.28318531 . .E 1E 1E+ 1.E-2 00000000001 0E50 .0000000000000000000001 1234567890123456789012
  32768.0005 32768.00049 127 128 126.9999999 1E10 2^31 2^126 2^-127 (1/3) (10*.1) (10*.7) (1-1E-9)`;

export function literal(r: Random): string {
  const digits = (least: number, most: number) => r.some(least, most, () => r.int(0, 9)).join("");
  return r.choose(
    [6, () => `${r.int(0, 12)}`],
    [3, () => `${r.int(0, 999)}`],
    [4, () => `${digits(0, 2)}.${digits(1, 4)}`],
    [1, () => `${digits(0, 3)}.${digits(5, 12)}`],
    [1, () => `${digits(1, 2)}${r.maybe(0.5, `.${digits(0, 5)}`)}E${r.word("-1 -2 -3 -7 -12 0 1 +2 +01")}`],
  );
}

/** A number anywhere in the range, or just beyond it. */
export function wildLiteral(r: Random): string {
  return r.choose(
    [3, () => r.word(EDGE_NUMBERS)],
    [2, () => `${r.int(1, 9)}.${r.int(0, 999_999_999)}E${r.int(-39, 38)}`],
    [1, () => `${r.int(0, 2 ** 32)}`],
    [2, () => literal(r)],
  );
}

/** A value whose whole part is from `low` to `high`. */
export function between(r: Random, low: number, high: number): string {
  return r.choose(
    [8, () => `${r.int(low, high)}`],
    [2, () => `${r.pick([low, high])}`],
    [1, () => `${r.int(low, high)}.${r.int(0, 99)}`],
    [1, () => `${low}+RND(1)*${high - low}`],
    [0.5, () => `${low}+ABS(SIN(${numeric(r, 0)}))*${high - low}`],
  );
}

export function realVariable(r: Random): string {
  return r.choose(
    [8, () => r.word("X Y Z V W X1 ZEBU ZE9 W2K")],
    [1, () => `Q(${between(r, 0, 5)})`],
    [1, () => `M(${between(r, 0, 2)},${between(r, 0, 3)})`],
    [0.5, () => `U(${between(r, 0, 10)})`],
  );
}

export function integerVariable(r: Random): string {
  return r.choose(
    [4, () => r.word("X% Y% ZEBU%")],
    [1, () => `Q%(${between(r, 0, 5)})`],
    [1, () => `M%(${r.int(0, 1)},${between(r, 0, 2)})`],
  );
}

export function stringVariable(r: Random): string {
  return r.choose(
    [5, () => r.word("X$ Y$ Z$ W2$")],
    [2, () => `Q$(${between(r, 0, 5)})`],
    [1, () => `M$(${r.int(0, 1)},${r.int(0, 1)},${between(r, 0, 2)})`],
  );
}

export function text(r: Random, longest = 10): string {
  return r.some(0, longest, () => r.pick(CHARACTERS)).join("");
}

export function condition(r: Random, depth = 1): string {
  return r.choose(
    [5, () => `${numeric(r, depth)}${r.word(RELATIONS)}${numeric(r, 0)}`],
    [2, () => `${string(r, depth)}${r.word(RELATIONS)}${string(r, 0)}`],
    [depth, () => `${condition(r, 0)} ${r.word("AND OR")} ${condition(r, 0)}`],
    [1, () => `${r.maybe(0.5, "NOT ")}${numeric(r, 0)}`],
  );
}

function numericLeaf(r: Random): string {
  return r.choose(
    [8, () => literal(r)],
    [6, () => realVariable(r)],
    [2, () => integerVariable(r)],
    [1, () => r.word("I J K")],
    [1, () => `RND(${r.word("1 1 1 0 7.5 -3 -1E-9")})`],
    [0.5, () => `PEEK(${r.chance(0.7) ? r.word(PEEKABLE) : r.int(SPARE.first, SPARE.last)})`],
    [0.3, () => r.word("POS(0) PDL(0) PDL(3) FRE(0)/99")],
  );
}

/** `functions` is false inside a DEF, which must not call itself. */
export function numeric(r: Random, depth = 2, functions = true): string {
  if (depth <= 0) return numericLeaf(r);
  const inner = () => numeric(r, depth - r.int(1, 2), functions);
  return r.choose(
    [3, () => numericLeaf(r)],
    [8, () => `${inner()}${r.word("+ - + - * +- --")}${inner()}`],
    [2, () => `${inner()}/${r.chance(0.5) ? r.word("2 3 7 10 -9 .3 256") : `(ABS(${inner()})+.${r.int(1, 99)})`}`],
    [1, () => r.pick([`ATN(${inner()})^${r.int(0, 5)}`, `${r.int(0, 12)}^${r.word("2 3 .5 -1 -2.5 0")}`])],
    [2, () => `${r.word("( -( +(")}${inner()})`],
    [3, () => `${r.word("SGN INT ABS SIN COS ATN INT USR")}(${inner()})`],
    [0.5, () => `TAN(ATN(${inner()})*.9)`],
    [1, () => `${r.word("SQR LOG")}(ABS(${inner()})+${r.word("1 .001 .5")})`],
    [0.5, () => `EXP(COS(${inner()})*${r.int(1, 6)})`],
    [functions ? 1 : 0, () => `(${condition(r, depth - 1)})`],
    [functions ? 1 : 0, () => `FN ${r.word("P H2")}(${inner()})`],
    [functions ? 1 : 0, () => r.pick([`LEN(${string(r, depth - 1)})`, `ASC(${string(r, depth - 1)}+"?")`])],
    [0.5, () => `VAL(${r.chance(0.5) ? `"${r.maybe(0.3, "-")}${literal(r)}"` : `STR$(${inner()})`})`],
  );
}

export function string(r: Random, depth = 2): string {
  const inner = () => string(r, depth - 1);
  const deeper = depth > 0 ? 1 : 0;
  return r.choose(
    [3, () => `"${text(r)}"`],
    [4, () => stringVariable(r)],
    [1, () => `CHR$(${between(r, 32, 95)})`],
    [4 * deeper, () => `${inner()}+${string(r, 0)}`],
    [2 * deeper, () => `${r.word("LEFT$ RIGHT$")}(${inner()},${between(r, 1, 9)})`],
    [2 * deeper, () => `MID$(${inner()},${between(r, 1, 7)}${r.maybe(0.6, `,${between(r, 0, 6)}`)})`],
    [deeper, () => `STR$(${numeric(r, depth - 1)})`],
    [deeper / 2, () => `(${inner()})`],
  );
}

export function wildNumeric(r: Random, depth = 2): string {
  if (depth <= 0) return r.maybe(0.3, "-") + wildLiteral(r);
  const inner = () => wildNumeric(r, depth - r.int(1, 2));
  return r.choose(
    [2, () => wildNumeric(r, 0)],
    [6, () => `${inner()}${r.word("+ - * / * / = < >")}${inner()}`],
    // A negative number to a power beyond 2^31 has no defined sign.
    [1, () => r.pick([`ABS(${inner()})^${wildNumeric(r, 0)}`, `(${inner()})^${r.word("2 3 -1 -2 .5 127 0 1")}`])],
    [4, () => `${r.word("SGN INT ABS SIN COS TAN ATN SQR LOG EXP RND")}(${inner()})`],
    [0.5, () => `VAL("${r.word("- + -- . E")}${wildLiteral(r)}${r.word("X E E+- .5 ,1")}")`],
    [1, () => numeric(r, 1)],
  );
}
