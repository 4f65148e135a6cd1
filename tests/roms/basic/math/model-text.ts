/** The model's conversions between numbers and text. */
import { abs, add, compare, floor, multiply, neg, overflow, type Real, ten, tenth, unpack, whole } from "./model.ts";
import { HALF } from "./model-functions.ts";

export const TOKEN_PLUS = "\xc8";
export const TOKEN_MINUS = "\xc9";

const NUMBER = /^([+-]?)(\d*)(?:\.(\d*))?(?:E([+\xc8\xc9-]?)(\d*))?/;

/** The number that starts the text, and the characters left over, without spaces. */
export function read(spaced: string): { value: Real; rest: string } {
  const text = spaced.replaceAll(" ", "");
  const [taken = "", sign, before = "", after = "", exponentSign, exponentDigits = ""] = NUMBER.exec(text) ?? [];
  let x = whole(0);
  for (const digit of before + after) x = add(ten(x), whole(Number(digit)));
  const small = exponentSign === "-" || exponentSign === TOKEN_MINUS;
  let n = 0;
  for (const digit of exponentDigits) {
    if (n >= 10 && !small) throw overflow();
    n = n < 10 ? 10 * n + Number(digit) : 100;
  }
  const k = Number(BigInt.asIntN(8, BigInt((small ? -n : n) - after.length)));
  for (let i = 0; i < Math.abs(k); i++) x = k > 0 ? ten(x) : tenth(x);
  return { value: sign === "-" ? neg(x) : x, rest: text.slice(taken.length) };
}

export function print(number: Real): string {
  if (number.e === 0) return "0";
  let x = abs(number);
  let k = 0;
  if (x.e <= 0x80) [x, k] = [multiply(whole(1e9), x), -9];
  for (; compare(unpack(0x9e_6e_6b_27_fdn), x) > 0; k++) x = tenth(x);
  for (; compare(unpack(0x9b_3e_bc_1f_fdn), x) <= 0; k--) x = ten(x);
  const digits = (k === -10 ? "0" : "") + floor(add(HALF, x));
  const plain = k >= -10 && k <= 0;
  const point = plain ? Math.max(k + 9, 0) : 1;
  const mantissa = `${digits.slice(0, point)}.${digits.slice(point)}`.replace(/\.?0*$/, "");
  const exponent = plain ? "" : `E${k + 8 < 0 ? "-" : "+"}${String(Math.abs(k + 8)).padStart(2, "0")}`;
  return (number.minus ? "-" : "") + mantissa + exponent;
}
