// The locations that BASIC's contracts speak of, and the forms of what they hold.

import { tokenise } from "../../../../web/emulator/listing/applesoft-tokens.ts";

export const USR_JUMP = 0x0a;
export const STOP_CHARS = 0x0d;
export const STRING_FLAG = 0x11;
export const INTEGER_FLAG = 0x12;
export const NAME_MODE = 0x14;
export const RELATION = 0x16;
export const CURSOR_COLUMN = 0x24;
export const INVERSE_MASK = 0x32;
export const PROMPT = 0x33;
export const OUTPUT_HOOK = 0x36;
export const LINNUM = 0x50;
export const TEMP_NEXT = 0x52;
export const TEMP_LAST = 0x53;
export const TEMPS = 0x55;
export const INDEX = 0x5e;
export const PROGRAM_START = 0x67;
export const VARIABLES = 0x69;
export const ARRAYS = 0x6b;
export const ARRAYS_END = 0x6d;
export const STRINGS = 0x6f;
export const NEW_STRING = 0x71;
export const HIMEM = 0x73;
export const CURRENT_LINE = 0x75;
export const CONT_TEXT = 0x79;
export const DATA_POINTER = 0x7d;
export const VARIABLE_NAME = 0x81;
export const VARIABLE_VALUE = 0x83;
export const TARGET = 0x85;
export const DESCRIPTOR = 0x8c;
export const HIGHDS = 0x94;
export const HIGHTR = 0x96;
export const LOWTR = 0x9b;
export const FAC = 0x9d;
/** An integer, high byte first, or the address of a string's descriptor. */
export const FAC_LOW = 0xa0;
export const FAC_SIGN = 0xa2;
export const ARG = 0xa5;
export const ARG_LOW = 0xa8;
export const SIGN_DIFFERENCE = 0xab;
export const STRING_POINTER = 0xab;
export const GUARD = 0xac;
export const SAVED_TXTPTR = 0xad;
export const PROGRAM_END = 0xaf;
export const CHRGET = 0xb1;
export const CHRGOT = 0xb7;
export const TXTPTR = 0xb8;
export const RUN_ONLY = 0xd6;
export const ERROR_LINE = 0xda;
export const ERROR_TEXT = 0xdc;
export const ERROR_CODE = 0xde;
export const ERROR_STACK = 0xdf;
export const TRACE_FLAG = 0xf2;
export const FLASH_BIT = 0xf3;
export const STATEMENT_STACK = 0xf8;
export const STACK = 0x100;
export const LINE_BUFFER = 0x200;
export const AMPERSAND_JUMP = 0x3f5;
export const PROGRAM = 0x801;
export const RAM_END = 0xc000;
export const FRMEVL = 0xdd7b;

/** Free RAM: for text to parse, for data, and for machine code. */
export const TEXT = 0x310;
export const SPARE = 0x380;
export const ROUTINE = 0x300;

/** S with nothing on BASIC's stack. */
export const EMPTY_STACK = 0xf8;
export const JMP = 0x4c;
export const RTS = 0x60;

export const word = (value: number): number[] => [value & 0xff, (value >> 8) & 0xff];
export const highFirst = (value: number): number[] => word(value).reverse();
export const ascii = (text: string): number[] => Array.from(text, (character) => character.charCodeAt(0));
export const code = (character: string): number => character.charCodeAt(0);
export const descriptor = (length: number, address: number): number[] => [length, ...word(address)];

/** An address in the registers that most entries take it in. */
export const inYA = (address: number) => ({ a: address & 0xff, y: address >> 8 });
export const inYX = (address: number) => ({ x: address & 0xff, y: address >> 8 });

/** Text as it stands in a program. */
export const tokens = (text: string): number[] => [...(tokenise(`0:${text}`)?.body.subarray(1) ?? [])];

/** A number as FAC and ARG hold it: exponent, four bytes of mantissa, sign. */
export function unpacked(value: number): number[] {
  if (value === 0) return [0, 0, 0, 0, 0, 0];
  const exponent = Math.floor(Math.log2(Math.abs(value))) + 1;
  const mantissa = Math.round(Math.abs(value) * 2 ** (32 - exponent));
  return [0x80 + exponent, ...highFirst(mantissa >>> 16), ...highFirst(mantissa), value < 0 ? 0xff : 0];
}

export function numberIn([exponent = 0, ...rest]: Uint8Array): number {
  const mantissa = Buffer.from(rest).readUInt32BE() / 2 ** 32;
  return exponent === 0 ? 0 : ((rest[4] ?? 0) & 0x80 ? -mantissa : mantissa) * 2 ** (exponent - 0x80);
}

/** A number as a variable holds it. */
export function packed(value: number): number[] {
  const [exponent = 0, top = 0, ...rest] = unpacked(value);
  return [exponent, value < 0 ? top : top & 0x7f, ...rest.slice(0, 3)];
}

/** Three lines of seven bytes each. */
export const THREE_LINES = "10 PRINT 1\n20 PRINT 2\n30 PRINT 3\n";
export const LINE_20 = PROGRAM + 7;
export const LINE_30 = PROGRAM + 14;
export const LAST_LINK = PROGRAM + 21;

/** Where the first variable goes when there is no program. */
export const FIRST_VARIABLE = 0x803;
export const FIRST_VALUE = FIRST_VARIABLE + 2;

/** The error messages by their codes, each of which is its message's offset in the table. */
export const MESSAGES = {
  0: "NEXT WITHOUT FOR",
  16: "SYNTAX",
  22: "RETURN WITHOUT GOSUB",
  42: "OUT OF DATA",
  53: "ILLEGAL QUANTITY",
  69: "OVERFLOW",
  77: "OUT OF MEMORY",
  90: "UNDEF'D STATEMENT",
  107: "BAD SUBSCRIPT",
  120: "REDIM'D ARRAY",
  133: "DIVISION BY ZERO",
  149: "ILLEGAL DIRECT",
  163: "TYPE MISMATCH",
  176: "STRING TOO LONG",
  191: "FORMULA TOO COMPLEX",
  210: "CAN'T CONTINUE",
  224: "UNDEF'D FUNCTION",
};
