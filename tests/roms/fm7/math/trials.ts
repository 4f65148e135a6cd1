// Generated trials of each operation. A trial throws at a wrong result, and otherwise gives its error in last places.
import fc from "fast-check";
import { BasicError, type Bench, DIVISION_BY_ZERO, integer, OVERFLOW, single, type Value } from "./bench.ts";
import * as exact from "./exact.ts";
import { DOUBLE, INTEGER, numberOf, type Ratio, type Real, ratioOf, SINGLE } from "./exact.ts";

export interface Trial {
  name: string;
  /** The greatest error that is allowed. */
  limit: number;
  /** Tries so many inputs, and gives the worst error. */
  run(bench: Bench, count: number, seed: number): number;
}

function trial<T>(
  name: string,
  inputs: fc.Arbitrary<T>,
  check: (bench: Bench, input: T) => number,
  limit = 0.5,
): Trial {
  const run = (bench: Bench, count: number, seed: number): number => {
    let worst = 0;
    const property = fc.property(inputs, (input) => {
      const error = check(bench, input);
      worst = Math.max(worst, error);
      if (!(error <= limit)) throw new Error(`${name} is out by ${error}.`);
    });
    fc.assert(property, { seed, numRuns: count, endOnFailure: true });
    return worst;
  };
  return { name, limit, run };
}

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
/** Runs of zeros and ones make the ties, the long carries and the short cuts. */
const BYTE = fc.oneof({ arbitrary: between(0, 255), weight: 2 }, fc.constantFrom(0, 0, 0, 0xff, 0xff, 0x80, 1));
const WORD = fc.oneof(between(-32768, 32767), between(-300, 300), fc.constantFrom(-32768, 32767, -1, 0, 1, 128, 256));

/** Reals from 2^(least - 1) to 2^most in size. */
function reals(type: Real, least: number, most: number): fc.Arbitrary<Value> {
  const bytes = fc.array(BYTE, { minLength: 7, maxLength: 7 });
  return fc.tuple(between(least, most), bytes, fc.boolean()).map(([place, [first = 0, ...rest], isMinus]) => {
    const fac = Uint8Array.of(place + 128, first | 0x80, ...rest, isMinus ? 0xff : 0);
    return { type, value: exact.valueOfFac(fac, type) };
  });
}

function anyReal(type: Real): fc.Arbitrary<Value> {
  const zero = fc.constant({ type, value: ratioOf(0) });
  const spans = [reals(type, -127, 127), reals(type, -8, 8 * type), reals(type, 0, 1)];
  return fc.oneof(zero, ...spans.map((arbitrary) => ({ arbitrary, weight: 10 })));
}

function attempt(action: () => Value): Value | number {
  try {
    return action();
  } catch (error) {
    if (error instanceof BasicError) return error.number;
    throw error;
  }
}

function same<T>(found: T, wanted: T): number {
  if (found !== wanted) throw new Error(`Found ${found}, and wanted ${wanted}.`);
  return 0;
}

function mustRound(action: () => Value, truth: Ratio, type: Real): number {
  const [found, wanted] = [attempt(action), exact.round(truth, type)];
  if (typeof found === "number" || !wanted) return same(found, wanted ? numberOf(wanted) : OVERFLOW);
  same(found.type, type);
  same(exact.unitsApart(found.value, wanted, type), 0);
  return wanted[0] === 0n ? 0 : exact.unitsApart(found.value, truth, type);
}

/** An integer if it fits, and otherwise the nearest single. */
function mustBeWhole(action: () => Value, truth: number): number {
  if (truth < -32768 || truth > 32767) return mustRound(action, ratioOf(truth), SINGLE);
  const { type, value } = action();
  return same(type, INTEGER) + same(numberOf(value), truth);
}

const WIDEN = 0x934d;
const OPERATIONS = [
  ["+", 0xbd4d, exact.add],
  ["-", 0xbd3f, exact.subtract],
  ["*", 0xbd73, exact.multiply],
  ["/", 0x93cd, exact.divide],
] as const;

const integerTrials = [
  ...OPERATIONS.map(([sign, entry, operate]) =>
    trial(`integer ${sign}`, fc.tuple(WORD, WORD), (bench, [left, right]) => {
      const action = () => bench.set(integer(right), integer(left)).through(WIDEN, entry);
      if (sign === "/" && right === 0) return same(attempt(action), DIVISION_BY_ZERO);
      const truth = operate(ratioOf(left), ratioOf(right));
      return sign === "/" ? mustRound(action, truth, SINGLE) : mustBeWhole(action, numberOf(truth));
    }),
  ),
  trial("integer printing", WORD, (bench, x) => same(bench.format(integer(x)), x < 0 ? `${x}` : ` ${x}`)),
  trial("integer reading", WORD, (bench, x) => mustBeWhole(() => bench.parse(`${Math.abs(x)}`), Math.abs(x))),
  trial("integer ¥ and MOD", fc.tuple(WORD, WORD.filter(Boolean)), (bench, [left, right]) => {
    const action = (entry: number) => () => bench.set(integer(left), integer(right)).through(entry);
    return mustBeWhole(action(0xbe0c), Math.trunc(left / right)) + mustBeWhole(action(0xbe33), left % right);
  }),
];

function decimals(most: number, letter: string): fc.Arbitrary<string> {
  const digits = fc.array(fc.oneof(between(0, 9), fc.constantFrom(0, 9, 5)), {
    minLength: 1,
    maxLength: most,
    size: "max",
  });
  const parts = fc.tuple(
    fc.constantFrom("", "-"),
    digits,
    between(0, most),
    fc.oneof(between(-3, 3), between(-75, 42)),
  );
  return parts.map(
    ([sign, each, at, power]) => `${sign}${each.slice(0, at).join("")}.${each.slice(at).join("")}${letter}${power}`,
  );
}

function realTrials(type: Real): Trial[] {
  const name = type === SINGLE ? "single" : "double";
  const one = anyReal(type);
  // The second is often the first but for its last bits, which a difference or a comparison must get down to.
  const close = fc.tuple(reals(type, -20, 20), between(-300, 300), between(0, 8 * type)).map(([first, step, shift]) => {
    const value = exact.multiply(first.value, exact.add([1n, 1n], exact.scaled([BigInt(step), 1n], 2n, -shift - 8)));
    return [first, { type, value: exact.round(value, type) ?? value }] as [Value, Value];
  });
  const pair = fc.oneof({ arbitrary: fc.tuple(one, one), weight: 3 }, close);
  return [
    ...OPERATIONS.map(([sign, entry, operate]) =>
      trial(`${name} ${sign}`, pair, (bench, [left, right]) => {
        const action = () => bench.set(right, left).through(entry);
        if (sign === "/" && right.value[0] === 0n) return same(attempt(action), DIVISION_BY_ZERO);
        return mustRound(action, operate(left.value, right.value), type);
      }),
    ),
    trial(`${name} comparison`, pair, (bench, [first, second]) =>
      same(bench.set(first, second).call(0xbe44).b, exact.signOf(exact.subtract(first.value, second.value)) & 0xff),
    ),
    trial(`${name} INT, FIX and CINT`, one, (bench, x) => {
      const [found, wanted] = [attempt(() => bench.set(x).through(0xbc74)), Number(exact.nearest(x.value))];
      if (wanted < -32768 || wanted > 32767) same(found, OVERFLOW);
      else mustBeWhole(() => bench.fac1, wanted);
      const int = mustRound(() => bench.set(x).through("math_int"), exact.floor(x.value), type);
      return int + mustRound(() => bench.set(x).through("math_fix"), exact.fix(x.value), type);
    }),
    trial(
      `${name} reading`,
      fc.oneof(decimals(8, name === "single" ? "E" : "D"), decimals(38, name === "single" ? "E" : "D")),
      (bench, text) => mustRound(() => bench.parse(text), exact.parseDecimal(text), type),
    ),
    trial(`${name} printing`, one, (bench, x) => same(bench.format(x), exact.plainText(x.value, type))),
    trial(`${name} in a field`, fc.tuple(reals(type, -30, 40), between(0, 9)), (bench, [x, places]) => {
      const text = bench.format(x, `${"#".repeat(14)}.${"#".repeat(places)}`);
      const units = (value: Ratio) => exact.nearest(exact.scaled(value, 10n, places));
      return same(text.length, 15 + places) + same(units(exact.parseDecimal(text)), units(exact.shown(x.value, type)));
    }),
  ];
}

/** JavaScript's doubles have 29 bits to spare. At the very ends of the range, either outcome is right. */
function mustApproach(action: () => Value, truth: number): number {
  const [found, size] = [attempt(action), Math.abs(truth)];
  if ([2 ** 127, 2 ** -128].some((end) => Math.abs(size / end - 1) < 1e-6)) return 0;
  if (typeof found === "number" || size > 2 ** 127) return same(found, size > 2 ** 127 ? OVERFLOW : truth);
  same(found.type, SINGLE);
  return exact.unitsApart(found.value, ratioOf(size < 2 ** -128 ? 0 : truth), SINGLE);
}

const sizeOf = ({ value }: Value): Value => single(Math.abs(numberOf(value)));
const ANY = anyReal(SINGLE);
const POSITIVE = ANY.filter(({ value }) => value[0] !== 0n).map(sizeOf);
const ANGLES = fc.oneof(
  ANY,
  reals(SINGLE, -13, 6),
  between(1, 5000).map((quarters) => single((quarters * Math.PI) / 2)),
);

function functionTrial(
  name: string,
  entry: number,
  truth: (x: number) => number,
  inputs: fc.Arbitrary<Value>,
  limit: number,
) {
  return trial(
    name,
    inputs,
    (bench, x) => mustApproach(() => bench.set(x).through(entry), truth(numberOf(x.value))),
    limit,
  );
}

const power = (bench: Bench, [x, y]: [Value, Value]): number =>
  mustApproach(() => bench.set(y, x).through("power_values"), numberOf(x.value) ** numberOf(y.value));

export const TRIALS: Trial[] = [
  ...integerTrials,
  ...realTrials(SINGLE),
  ...realTrials(DOUBLE),
  trial("CSNG", anyReal(DOUBLE), (bench, x) => mustRound(() => bench.set(x).through(0xbce0), x.value, SINGLE)),
  functionTrial("SQR", 0xbaee, Math.sqrt, ANY.map(sizeOf), 0.5),
  functionTrial("LOG", 0xb0aa, Math.log, POSITIVE, 0.6),
  functionTrial("EXP", 0xbb5b, Math.exp, fc.oneof(ANY, reals(SINGLE, -26, 7)), 0.6),
  functionTrial("SIN", 0xbe66, Math.sin, ANGLES, 0.6),
  functionTrial("COS", 0xbe60, Math.cos, ANGLES, 0.6),
  functionTrial("TAN", 0xbeb1, Math.tan, ANGLES, 0.6),
  functionTrial("ATN", 0xbef5, Math.atan, fc.oneof(ANY, reals(SINGLE, -13, 4)), 0.6),
  trial("^ to a whole power below 64", fc.tuple(reals(SINGLE, -4, 6), between(-63, 63).map(single)), power, 0.501),
  trial("^ to a power below 8", fc.tuple(POSITIVE, reals(SINGLE, -20, 3)), power, 0.6),
  trial("^ to any power", fc.tuple(fc.oneof(POSITIVE, reals(SINGLE, 0, 1).map(sizeOf)), ANY), power, 4),
];
