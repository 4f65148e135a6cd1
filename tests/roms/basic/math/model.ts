/** Applesoft's arithmetic as formulas on unbounded integers, quirks included: the yardstick for the 6502 code. */

/** A working number. `w` is the 32-bit mantissa with the guard byte below it; an exponent of 0 means zero. */
export interface Real {
  readonly minus: boolean;
  readonly e: number;
  readonly w: bigint;
}

/** A BASIC error. Its message is the text between "?" and " ERROR". */
export class BasicError extends Error {}

export const overflow = () => new BasicError("OVERFLOW");
export const illegalQuantity = () => new BasicError("ILLEGAL QUANTITY");

export const TOP_BIT = 1n << 39n;
export const CARRY = 1n << 40n;

const hex = (value: number | bigint, width: number) => value.toString(16).toUpperCase().padStart(width, "0");

/** Sign, exponent, mantissa and guard byte in hex, as "+81 80000000.00". A zero's guard byte means nothing. */
export function show({ minus, e, w }: Real): string {
  return `${minus ? "-" : "+"}${hex(e, 2)} ${hex(w >> 8n, 8)}.${hex(e === 0 ? 0n : w & 0xffn, 2)}`;
}

/** The reverse of `show`. */
export function real(text: string): Real {
  const w = BigInt(`0x${text.slice(4).replace(".", "")}`);
  return { minus: text[0] === "-", e: Number.parseInt(text.slice(1, 3), 16), w };
}

/** The five bytes of `w`, highest first. */
export function bytesOf(w: bigint): number[] {
  return [32n, 24n, 16n, 8n, 0n].map((shift) => Number((w >> shift) & 0xffn));
}

export function fromBytes(bytes: Iterable<number>): bigint {
  return [...bytes].reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
}

/** The five bytes that hold a number in memory. The guard byte is dropped. */
export function pack({ minus, e, w }: Real): number[] {
  return [e, ...bytesOf(minus ? w : w & ~TOP_BIT).slice(0, 4)];
}

/** A number from its five packed bytes, given as one integer. */
export function unpack(packed: bigint): Real {
  const w = (packed << 8n) % CARRY;
  return { minus: w >= TOP_BIT, e: Number(packed >> 32n), w: w | TOP_BIT };
}

function checked(x: Real): Real {
  if (x.e > 255) throw overflow();
  return x;
}

const absorbCarry = (x: Real) => checked(x.w >= CARRY ? { ...x, e: x.e + 1, w: x.w >> 1n } : x);

export const truncate = (x: Real): Real => ({ ...x, w: x.w & ~0xffn });
export const round = (x: Real): Real => truncate(x.e === 0 ? x : absorbCarry({ ...x, w: x.w + 0x80n }));
export const zero = (x: Real): Real => ({ ...x, minus: false, e: 0 });
export const neg = (x: Real): Real => (x.e === 0 ? x : { ...x, minus: !x.minus });
export const abs = (x: Real): Real => ({ ...x, minus: false });
export const sign = (x: Real): number => (x.e === 0 ? 0 : x.minus ? -1 : 1);

export function normalise(x: Real): Real {
  if (x.w < 256n) return zero({ ...x, w: x.w << 32n });
  const places = 40 - x.w.toString(2).length;
  const shifted = { ...x, e: x.e - places, w: x.w << BigInt(places) };
  return shifted.e > 0 ? shifted : zero(shifted);
}

export function whole(n: number): Real {
  return normalise({ minus: n < 0, e: 0xa0, w: BigInt(Math.abs(n)) << 8n });
}

export function add(left: Real, r: Real): Real {
  const l = round(left);
  if (r.e === 0) return l;
  if (l.e === 0) return r;
  const [big, small] = l.e > r.e ? [l, r] : [r, l];
  const aligned = small.w >> BigInt(big.e - small.e);
  if (l.minus === r.minus) return absorbCarry({ ...big, w: big.w + aligned + (l.e === r.e ? 1n : 0n) });
  const w = big.w - aligned;
  return normalise(w < 0n ? { ...neg(big), w: -w } : { ...big, w });
}

export const subtract = (l: Real, r: Real): Real => add(l, neg(r));

export function multiply(left: Real, r: Real): Real {
  const l = round(left);
  if (r.e === 0) return r;
  const e = l.e + r.e - 128;
  if (l.e === 0 || e < 0) return zero(r);
  if (e > 255) throw overflow();
  const m = l.w >> 8n;
  let t = 0n;
  let previous = -1;
  for (const byte of bytesOf(r.w).slice(1).reverse()) {
    t = (t + BigInt(byte) * m) >> (byte === 0 && previous === 0 ? 9n : 8n);
    previous = byte;
  }
  return normalise({ minus: l.minus !== r.minus, e, w: t + (r.w >> 32n) * m });
}

export function divide(left: Real, right: Real): Real {
  const l = round(left);
  if (right.e === 0) throw new BasicError("DIVISION BY ZERO");
  const r = round(right);
  const e = l.e - r.e + 129;
  if (l.e === 0 || e < 1) return zero(r);
  return normalise(checked({ minus: e > 1 && l.minus !== r.minus, e, w: 64n * ((l.w << 33n) / r.w) }));
}

export function ten(number: Real): Real {
  const x = round(number);
  return x.e === 0 ? x : absorbCarry({ ...x, e: x.e + 3, w: x.w + (x.w >> 2n) });
}

export const tenth = (x: Real): Real => divide(abs(x), whole(10));

/** 1, 0 or -1 as `r` is above, equal to or below `l`, which is already rounded. */
export function compare(l: Real, r: Real): number {
  if (l.e === 0) return sign(r);
  if (l.minus !== r.minus) return r.minus ? -1 : 1;
  const lowBytes = Number((r.w & 0xffffn) + 0x80n) >> 8;
  const low = (lowBytes - Number((l.w >> 8n) & 0xffn)) % 256;
  const larger = Math.sign(r.e - l.e || Number((r.w >> 16n) - (l.w >> 16n)) || low);
  return r.minus ? 0 - larger : larger;
}

/** For an exponent below $A0. */
export function floor(x: Real): number {
  return x.e === 0 ? 0 : Number((x.minus ? -x.w : x.w) >> BigInt(168 - x.e));
}

export const int = (x: Real): Real => (x.e >= 0xa0 ? x : whole(floor(x)));

export function toInteger(x: Real): number {
  if (x.e >= 0x90 && compare(unpack(0x90_80_00_00_20n), x) !== 0) throw illegalQuantity();
  return floor(x) & 0xffff;
}

export function toAddress(x: Real): number {
  if (x.e > 0x90) throw illegalQuantity();
  return floor(x) & 0xffff;
}
