/** F-BASIC's constants, between their digits and their bytes. It is exact, as the firmware's conversions are. */

export const [INTEGER, SINGLE, DOUBLE] = [2, 4, 8];
/** The digits that are printed. */
const DIGITS: Record<number, number> = { [SINGLE]: 6, [DOUBLE]: 16 };
/** A constant with more is double. */
const MOST_SINGLE_DIGITS = 7;
const BIAS = 128;
const LARGEST_INTEGER = 32_767;
/** Far beyond the range of any type, and still quick to work out. */
const LARGEST_POWER = 1000;

/** Blanks within it are skipped. It ends with an exponent or with a mark of its type, and a word such as ELSE is no exponent. */
export const CONSTANT =
  /(?=[\d.])((?: *\d)*)( *\.(?: *\d)*)?(?: *(?:(E)|(D))(?! *[A-Z])((?: *[+-])?(?: *\d)*)| *([%!#]))?/iy;

const bitLength = (value: bigint) => value.toString(2).length;
const rounded = (top: bigint, bottom: bigint) => (2n * top + bottom) / (2n * bottom);

/** `top / bottom` times a power of the base, as such a pair. */
function scaled([top, bottom]: [bigint, bigint], base: bigint, power: number): [bigint, bigint] {
  return power < 0 ? [top, bottom * base ** BigInt(-power)] : [top * base ** BigInt(power), bottom];
}

/** Undefined if it is too large. */
function realOf(value: [bigint, bigint], size: number): number[] | undefined {
  const bits = 8 * (size - 1);
  let exponent = bitLength(value[0]) - bitLength(value[1]);
  const [top, bottom] = scaled(value, 2n, -exponent);
  if (top >= bottom) exponent++;
  let mantissa = rounded(...scaled(value, 2n, bits - exponent));
  if (bitLength(mantissa) > bits) [mantissa, exponent] = [mantissa >> 1n, exponent + 1];
  if (value[0] === 0n || exponent <= -BIAS) return Array(size).fill(0);
  if (exponent >= BIAS) return undefined;
  const stored = (BigInt(exponent + BIAS) << BigInt(bits)) | BigInt.asUintN(bits - 1, mantissa);
  return Array.from({ length: size }, (_, at) => Number((stored >> BigInt(bits - 8 * at)) & 0xffn));
}

/** The bytes of what CONSTANT has matched, whose number is its type. Undefined if it is too large for that. */
export function bytesOfConstant(match: RegExpExecArray): number[] | undefined {
  const [, whole = "", point, e, d, power, suffix] = match.map((part) => part?.replaceAll(" ", ""));
  const fraction = point?.slice(1) ?? "";
  const digits = (whole + fraction).replace(/^0+/, "");
  const isWhole = !point && !e && !d && (suffix ?? "%") === "%" && Number(digits) <= LARGEST_INTEGER;
  if (isWhole) return [Number(digits) >> 8, Number(digits) & 0xff];
  const tens = Math.max(-LARGEST_POWER, Math.min(LARGEST_POWER, Number(power) || 0)) - fraction.length;
  const isDouble = d || suffix === "#" || (!e && suffix !== "!" && digits.length > MOST_SINGLE_DIGITS);
  return realOf(scaled([BigInt(digits), 1n], 10n, tens), isDouble ? DOUBLE : SINGLE);
}

/** The first so many digits of a real, and the power of ten that puts the point before them. */
function digitsOf([exponent = 0, ...rest]: Uint8Array, count: number): [string, number] {
  const bits = 8 * rest.length;
  const mantissa = rest.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n) | (1n << BigInt(bits - 1));
  const value = scaled([mantissa, 1n], 2n, exponent - BIAS - bits);
  for (let tens = Math.floor((exponent - BIAS - 1) * Math.log10(2)); ; tens++) {
    const digits = String(rounded(...scaled(value, 10n, count - tens)));
    if (digits.length <= count) return [digits.replace(/0+$/, ""), tens];
  }
}

/** As PRINT shows a real, without its blank. */
function textOfReal(bytes: Uint8Array, count: number): string {
  if (bytes[0] === 0) return "0";
  const [digits, tens] = digitsOf(bytes, count);
  const sign = (bytes[1] ?? 0) & 0x80 ? "-" : "";
  const pointed = (before: number) =>
    `${digits.slice(0, before).padEnd(before, "0")}.${digits.slice(before)}`.replace(/\.$/, "");
  if (tens > 0 && tens <= count) return sign + pointed(tens);
  if (tens <= 0 && digits.length - tens <= count) return `${sign}.${"0".repeat(-tens)}${digits}`;
  const power = String(Math.abs(tens - 1)).padStart(2, "0");
  return `${sign}${pointed(1)}${bytes.length === DOUBLE ? "D" : "E"}${tens > 0 ? "+" : "-"}${power}`;
}

export const textAsPrinted = (bytes: Uint8Array): string => textOfReal(bytes, DIGITS[bytes.length] ?? 0);

function readBack(text: string): number[] | undefined {
  CONSTANT.lastIndex = 0;
  const match = CONSTANT.exec(text);
  return match ? bytesOfConstant(match) : undefined;
}

function withMark(bytes: Uint8Array, count: number): string {
  const text = textOfReal(bytes, count);
  if (/[DE]/.test(text)) return text;
  return bytes.length === DOUBLE ? `${text}#` : text.includes(".") && count <= MOST_SINGLE_DIGITS ? text : `${text}!`;
}

/** As LIST shows a single or a double. With `isExact`, it has as many more digits as give these very bytes again. */
export function textOfConstant(bytes: Uint8Array, isExact = false): string {
  const usual = DIGITS[bytes.length] ?? 0;
  const texts = [0, 1, 2, 3].slice(0, isExact ? undefined : 1).map((more) => withMark(bytes, usual + more));
  return (isExact && texts.find((text) => readBack(text)?.join() === bytes.join())) || (texts[0] ?? "");
}
