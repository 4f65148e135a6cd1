/** The model's functions. The order of every operation's operands matters. */
import {
  abs,
  add,
  bytesOf,
  CARRY,
  compare,
  divide,
  floor,
  fromBytes,
  illegalQuantity,
  int,
  multiply,
  neg,
  normalise,
  overflow,
  type Real,
  real,
  round,
  subtract,
  TOP_BIT,
  truncate,
  unpack,
  whole,
  zero,
} from "./model.ts";

const packedList = (text: string) => text.split(" ").map((word) => unpack(BigInt(`0x${word}`)));

const ONE = whole(1);
export const HALF = real("+80 80000000.00");
const QUARTER = real("+7F 80000000.00");
const ROOT_HALF = unpack(0x80_35_04_f3_34n);
const ROOT_TWO = unpack(0x81_35_04_f3_34n);
const LN_TWO = unpack(0x80_31_72_17_f8n);
const LOG2_E = unpack(0x81_38_aa_3b_29n);
const HALF_PI = unpack(0x81_49_0f_da_a2n);
const TWO_PI = unpack(0x83_49_0f_da_a2n);
const RND_MULTIPLIER = unpack(0x98_35_44_7a_68n);
const RND_INCREMENT = unpack(0x68_28_b1_46_20n);

const LOG_LIST = packedList("7F5E56CB79 80139B0B64 8076389316 8238AA3B20");
const EXP_LIST = packedList("7134583E56 74167EB31B 772FEEE385 7A1D841C2A 7C6359580A 7E75FDE7C6 8031721810 8100000000");
const SINE_LIST = packedList("84E61A2D1B 862807FBF8 8799688901 872335DFE1 86A55DE728 83490FDAA2");
const ARCTANGENT_LIST = [
  ...packedList("76B383BDD3 791EF4A6F5 7B83FCB010 7C0C1F67CA 7CDE53CBC1 7D1464704C"),
  ...packedList("7DB7EA517A 7D6330887E 7E9244993A 7E4CCC91C7 7FAAAAAA13 8100000000"),
];

function poly(list: Real[], argument: Real): Real {
  const x = round(argument);
  return list.reduce((y, coefficient, i) => add(coefficient, i === 1 ? multiply(y, x) : multiply(x, y)));
}

function odd(list: Real[], argument: Real): Real {
  const x = round(argument);
  return multiply(x, poly(list, multiply(x, x)));
}

export function log(x: Real): Real {
  if (x.e === 0 || x.minus) throw illegalQuantity();
  const u = subtract(ONE, divide(ROOT_TWO, add(ROOT_HALF, { ...x, e: 0x80 })));
  return multiply(LN_TWO, add(add(neg(HALF), odd(LOG_LIST, u)), whole(x.e - 128)));
}

export function exp(x: Real): Real {
  if (x.e === 0) return ONE;
  const product = multiply(LOG2_E, x);
  const w = product.w + 0x50n;
  const t = w >= CARRY ? { ...product, e: product.e + 1, w: TOP_BIT + (w & 0xffn) } : { ...product, w };
  if (t.e > 255 || (t.e >= 0x88 && !t.minus)) throw overflow();
  if (t.e >= 0x88) return zero(t);
  const n = floor(truncate(t));
  if (n === 127) throw overflow();
  const y = poly(EXP_LIST, neg(subtract(whole(n), t)));
  return n === -128 || y.e + n < 1 ? zero(y) : { ...y, e: y.e + n };
}

/** The sign is left open for a negative base with a power of 2^31 or more in size. */
export function power(base: Real, r: Real): Real {
  const l = round(base);
  if (r.e === 0) return ONE;
  if (l.e === 0) return zero(r);
  const y = round(r);
  if (l.minus && compare(y, int(y)) !== 0) throw illegalQuantity();
  const result = exp(multiply(y, log(abs(l))));
  return l.minus && floor(y) % 2 !== 0 ? neg(result) : result;
}

export const sqr = (x: Real): Real => power(x, HALF);

/** The angle in turns, folded to within a quarter turn of zero, and whether its cosine is negative. */
function fold(x: Real): { v: Real; behind: boolean } {
  const t = round(divide(x, TWO_PI));
  const u = subtract(QUARTER, subtract(t, int(t)));
  if (!u.minus) return { v: add(QUARTER, neg(u)), behind: false };
  const w = add(HALF, u);
  return { v: neg(add(QUARTER, w.minus ? w : neg(w))), behind: !w.minus };
}

export const sin = (x: Real): Real => odd(SINE_LIST, fold(x).v);
export const cos = (x: Real): Real => sin(add(HALF_PI, x));

export function tan(x: Real): Real {
  const { v, behind } = fold(x);
  const z = add(QUARTER, neg(abs(round(v))));
  return divide(odd(SINE_LIST, v), odd(SINE_LIST, behind ? neg(z) : z));
}

export function atn(x: Real): Real {
  const a = abs(x);
  const r = a.e < 0x81 ? odd(ARCTANGENT_LIST, a) : subtract(HALF_PI, odd(ARCTANGENT_LIST, divide(ONE, a)));
  return x.minus ? neg(r) : r;
}

/** The result, which is also the new state. */
export function rnd(state: Real, x: Real): Real {
  if (x.e === 0) return state;
  const t = x.minus ? x : add(RND_INCREMENT, multiply(RND_MULTIPLIER, state));
  const [m3 = 0, m2 = 0, m1 = 0, m0 = 0] = bytesOf(t.w);
  return round(normalise({ minus: false, e: 0x80, w: fromBytes([m0, m2, m1, m3, t.e]) }));
}
