// Prints roms/fm7/basic/math/constants.s: the polynomials of F-BASIC's functions, and its long constants.

interface Series {
  name: string;
  about: string;
  value: (z: number) => number;
  /** It is fitted from 0 to here. */
  end: number;
  degree: number;
  /** The coefficients are divided by two to this power, so that each is a fraction. */
  scale: number;
}

const odd = (f: (x: number) => number) => (z: number) => f(Math.sqrt(z)) / Math.sqrt(z);

const SERIES: Series[] = [
  {
    name: "sine_series",
    about: "sin(x pi/2) / x, in x squared",
    value: odd((x) => Math.sin((x * Math.PI) / 2)),
    end: 1,
    degree: 5,
    scale: 1,
  },
  {
    name: "arctangent_series",
    about: "atan(x) / x, in x squared",
    value: odd(Math.atan),
    end: 0.25,
    degree: 6,
    scale: 0,
  },
  {
    name: "log_series",
    about: "log2((1 + x) / (1 - x)) / x, in x squared",
    value: odd((x) => (2 * Math.atanh(x)) / Math.LN2),
    end: 0.0295,
    degree: 3,
    scale: 2,
  },
  { name: "power_series", about: "2 to the power x", value: (x) => 2 ** x, end: 1, degree: 6, scale: 1 },
];

/** The polynomial that meets the function at Chebyshev's nodes, which is close to the best. The constant comes first. */
function interpolate({ value, end, degree }: Series): number[] {
  const count = degree + 1;
  const nodes = Array.from({ length: count }, (_, i) => (end * (1 + Math.cos((Math.PI * (i + 0.5)) / count))) / 2);
  const differences = nodes.map(value);
  for (let order = 1; order < count; order++) {
    for (let i = degree; i >= order; i--) {
      differences[i] = (differences[i] - differences[i - 1]) / (nodes[i] - nodes[i - order]);
    }
  }
  let sum: number[] = [];
  for (let i = degree; i >= 0; i--) {
    const last = sum;
    sum = [differences[i], ...last].map((each, power) => each - nodes[i] * (last[power] ?? 0));
  }
  return sum;
}

function hexBytes(value: bigint, count: number): string {
  const digits = value.toString(16).toUpperCase();
  return digits.padStart(2 * count, "0").replace(/../g, (byte, at) => `${at ? "," : ""}$${byte}`);
}

function seriesLines(series: Series): string[] {
  const { name, about, value, end, degree, scale } = series;
  const unit = 2 ** (scale - 32);
  const terms = interpolate(series).map((term) => Math.min(Math.round(term / unit), 2 ** 32 - 1));
  const errors = Array.from({ length: 1000 }, (_, i) => {
    const z = (end * (i + 1)) / 1000;
    return Math.abs((terms.reduceRight((sum, term) => sum * z + term) * unit) / value(z) - 1);
  });
  return [
    `; ${about}, up to ${end}. Relative error ${Math.max(...errors).toExponential(1)}.`,
    name,
    `        fcb ${degree},${Number(terms[1] < 0)}`,
    ...terms.toReversed().map((term) => `        fcb ${hexBytes(BigInt(Math.abs(term)), 4)}`),
    `        fcb ${scale}`,
  ];
}

const ONE = 1n << 256n;

/** The inverse tangent of 1/n, or with a sign of 1 the hyperbolic one, in units of 1/ONE. */
function inverseTangent(n: bigint, sign: bigint): bigint {
  let sum = 0n;
  for (let [power, k] = [ONE / n, 1n]; power !== 0n; [power, k] = [(sign * power) / (n * n), k + 2n]) sum += power / k;
  return sum;
}

const rounded = (value: bigint, bits: bigint): bigint => ((value << bits) + ONE / 2n) / ONE;
/** A double from 1/2 to 1, times two to a power, as it is in memory. */
const packed = (value: bigint, power: bigint): string =>
  hexBytes(((128n + power) << 56n) + rounded(value, 56n) - (1n << 55n), 8);

const quarterPi = 4n * inverseTangent(5n, -1n) - inverseTangent(239n, -1n);
const logOfTwo = 2n * inverseTangent(3n, 1n);
const halfOver = (value: bigint): bigint => (ONE * ONE) / (2n * value);

const blocks = [
  ["; Made by tools/rom/fit-series.ts. `polynomial` and `odd_series` give the layout of a series."],
  ...SERIES.map(seriesLines),
  ["; Doubles.", "quarter_pi", `        fcb ${packed(quarterPi, 0n)}`],
  ["binary_log_of_e", `        fcb ${packed(halfOver(logOfTwo), 1n)}`],
  ["; Fractions.", "log_of_two", `        fcb ${hexBytes(rounded(logOfTwo, 32n), 4)}`],
  ["two_over_pi", `        fcb ${hexBytes(rounded(halfOver(quarterPi), 184n), 23)}`],
];
console.log(blocks.map((lines) => lines.join("\n")).join("\n\n"));
