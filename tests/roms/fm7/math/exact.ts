// F-BASIC's numbers as exact fractions: the reference that its arithmetic is compared with.

/** A numerator, and a denominator that is above 0. */
export type Ratio = readonly [bigint, bigint];
export const [INTEGER, STRING, SINGLE, DOUBLE] = [2, 3, 4, 8] as const;
export type Real = typeof SINGLE | typeof DOUBLE;

const size = (n: bigint): bigint => (n < 0n ? -n : n);
const bitsOf = (n: bigint): number => n.toString(2).length;

export const add = ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * d + c * b, b * d];
export const subtract = (x: Ratio, [c, d]: Ratio): Ratio => add(x, [-c, d]);
export const multiply = ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * c, b * d];
export const divide = ([a, b]: Ratio, [c, d]: Ratio): Ratio => (c < 0n ? [-a * d, -b * c] : [a * d, b * c]);
export const signOf = ([n]: Ratio): number => Math.sign(Number(n));
export const fix = ([n, d]: Ratio): Ratio => [n / d, 1n];
export const floor = ([n, d]: Ratio): Ratio => [n / d - (n % d < 0n ? 1n : 0n), 1n];
/** A half goes away from zero. */
export const nearest = ([n, d]: Ratio): bigint => (2n * n + (n < 0n ? -d : d)) / (2n * d);

export function scaled([n, d]: Ratio, base: bigint, power: number): Ratio {
  return power < 0 ? [n, d * base ** BigInt(-power)] : [n * base ** BigInt(power), d];
}

export function ratioOf(value: number): Ratio {
  let power = 0;
  while (!Number.isInteger(value * 2 ** power)) power += 8;
  return [BigInt(value * 2 ** power), 1n << BigInt(power)];
}

/** How many digits a number other than 0 has before its point: -1 for 0.01. */
function placeOf([n, d]: Ratio, base: bigint): number {
  const guess = size(n).toString(Number(base)).length - d.toString(Number(base)).length;
  const [top, bottom] = scaled([size(n), d], base, -guess);
  return top >= bottom ? guess + 1 : guess;
}

export function numberOf([n, d]: Ratio): number {
  const shift = 64 + bitsOf(d) - bitsOf(size(n));
  return Number(fix(scaled([n, d], 2n, shift))[0]) / 2 ** shift;
}

const mantissaBits = (type: Real): number => 8 * type - 8;

/** The nearest real, which is 0 below 2^-128, or nothing if it is too great. */
export function round(value: Ratio, type: Real): Ratio | undefined {
  const place = value[0] === 0n ? -128 : placeOf(value, 2n);
  if (place <= -128) return [0n, 1n];
  const shift = mantissaBits(type) - place;
  const rounded = scaled([nearest(scaled(value, 2n, shift)), 1n], 2n, -shift);
  return placeOf(rounded, 2n) > 127 ? undefined : rounded;
}

/** How far apart they are, in units of the exact number's last place. */
export function unitsApart(found: Ratio, exact: Ratio, type: Real): number {
  if (exact[0] === 0n) return found[0] === 0n ? 0 : Number.POSITIVE_INFINITY;
  return Math.abs(numberOf(scaled(subtract(found, exact), 2n, mantissaBits(type) - placeOf(exact, 2n))));
}

/** The nine bytes of a FAC. Those that the value does not use are not zeros, since nothing may count on that. */
export function facOf(value: Ratio, type: number): number[] {
  const fac = Array<number>(9).fill(0xa5);
  const put = (start: number, length: number, whole: bigint): void => {
    for (let at = 0; at < length; at++) fac[start + at] = Number((whole >> BigInt(8 * (length - 1 - at))) & 255n);
  };
  if (type < SINGLE) put(2, 2, nearest(value));
  else if (value[0] === 0n) [fac[0], fac[8]] = [0, 0];
  else {
    const place = placeOf(value, 2n);
    put(1, type - 1, size(nearest(scaled(value, 2n, mantissaBits(type as Real) - place))));
    [fac[0], fac[8]] = [place + 128, value[0] < 0n ? 0xff : 0];
  }
  return fac;
}

export function valueOfFac(fac: Uint8Array, type: number): Ratio {
  const whole = (start: number, end: number) =>
    fac.subarray(start, end).reduce((n, byte) => (n << 8n) + BigInt(byte), 0n);
  if (type < SINGLE) return [BigInt.asIntN(16, whole(2, 4)), 1n];
  const [exponent = 0, first = 0] = fac;
  if (exponent === 0) return [0n, 1n];
  if (first < 0x80) throw new Error("The mantissa is not normal.");
  const sign = (fac[8] ?? 0) >= 0x80 ? -1n : 1n;
  return scaled([sign * whole(1, type), 1n], 2n, exponent - 128 - mantissaBits(type as Real));
}

/** Of such text as "-1.5E+03". */
export function parseDecimal(text: string): Ratio {
  const [digits = "", power = "0"] = text.trim().split(/[ED]/);
  const [whole = "", fraction = ""] = digits.split(".");
  return scaled([BigInt(whole + fraction), 1n], 10n, Number(power) - fraction.length);
}

/** Rounded to the digits that its type shows. */
export function shown(value: Ratio, type: Real): Ratio {
  if (value[0] === 0n) return value;
  const shift = (type === DOUBLE ? 16 : 6) - placeOf(value, 10n);
  return scaled([nearest(scaled(value, 10n, shift)), 1n], 10n, -shift);
}

/** As PRINT gives it, without the blank after. */
export function plainText(value: Ratio, type: Real): string {
  if (value[0] === 0n) return " 0";
  const [most, letter] = type === DOUBLE ? [16, "D"] : [6, "E"];
  const rounded = shown(value, type);
  const place = placeOf(rounded, 10n);
  const digits = String(size(nearest(scaled(rounded, 10n, most - place)))).replace(/0+$/, "");
  const sign = value[0] < 0n ? "-" : " ";
  const pointed = (text: string, at: number) => `${sign}${text.slice(0, at)}.${text.slice(at)}`.replace(/\.$/, "");
  if (place > most || digits.length - place > most) {
    return `${pointed(digits, 1)}${letter}${place > 0 ? "+" : "-"}${String(Math.abs(place - 1)).padStart(2, "0")}`;
  }
  return place < 0 ? pointed("0".repeat(-place) + digits, 0) : pointed(digits.padEnd(place, "0"), place);
}
