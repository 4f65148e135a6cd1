/** An F-BASIC program as it lies in memory, on a disk or on a tape. Its words are high byte first. */
import { u16be } from "../../media/bytes.ts";
import { programSize } from "../applesoft-bytes.ts";
import type { ProgramLine } from "../dialect.ts";

export const USUAL_START = 0x0790;
export const FIRST_TOKEN = 0x80;
export const FUNCTION_MARK = 0xff;
/** It is followed by the number of bytes, or by LINE_NUMBER, and then by those bytes. */
export const CONSTANT_MARK = 0xfe;
export const LINE_NUMBER = 0xf2;

/** A line is the next line's address, its own number, the body and a zero. A zero address ends the program. */
const LINE_HEADER = 4;
const [QUOTE, COLON, DATA, REM, APOSTROPHE] = [0x22, 0x3a, 0x83, 0x8c, 0x8d];

/** A run of a line's bytes that is one token, one constant or one character. */
export interface Unit {
  kind: "keyword" | "function" | "constant" | "character";
  from: number;
  to: number;
}

/** From `start` up to the zero that ends the line. A constant may hold zeros, and a string what looks like a token. */
export function* unitsOf(bytes: Uint8Array, start = 0): Generator<Unit> {
  let [isQuoted, isData, isRemark] = [false, false, false];
  for (let from = start; bytes[from]; ) {
    const byte = bytes[from] ?? 0;
    let unit: Unit = { kind: "character", from, to: from + 1 };
    if (byte === QUOTE) isQuoted = !isQuoted;
    else if (byte === COLON && !isQuoted) isData = false;
    else if (byte >= FIRST_TOKEN && !isQuoted && !isData && !isRemark) {
      const next = bytes[from + 1] ?? 0;
      if (byte === CONSTANT_MARK && next) unit = { kind: "constant", from, to: from + 2 + (next & 0x0f) };
      else if (byte === FUNCTION_MARK && next) unit = { kind: "function", from, to: from + 2 };
      else unit.kind = "keyword";
      isData = byte === DATA;
      isRemark = byte === REM || byte === APOSTROPHE;
    }
    yield unit;
    from = unit.to;
  }
}

/** Walks the lines by their ends, as LOAD does, so that damaged links cannot send it in circles. */
export function linesOfBytes(bytes: Uint8Array): ProgramLine[] {
  const lines: ProgramLine[] = [];
  for (let at = 0; u16be(bytes, at) !== 0; ) {
    let end = at + LINE_HEADER;
    for (const { to } of unitsOf(bytes, end)) end = to;
    if (end >= bytes.length) break;
    lines.push({ number: u16be(bytes, at + 2), body: Uint8Array.from(bytes.subarray(at + LINE_HEADER, end)) });
    at = end + 1;
  }
  return lines;
}

export const bigEndian = (word: number): [number, number] => [(word >> 8) & 0xff, word & 0xff];

export function bytesOfLines(lines: ProgramLine[], start = USUAL_START): Uint8Array {
  const bytes = new Uint8Array(programSize(lines));
  let at = 0;
  for (const { number, body } of lines) {
    const next = at + LINE_HEADER + body.length + 1;
    bytes.set([...bigEndian(start + next), ...bigEndian(number), ...body], at);
    at = next;
  }
  return bytes;
}

/** With one value in every link, which compresses better. LOAD makes them afresh in any case. */
export function withoutLinks(program: Uint8Array): Uint8Array {
  const bytes = Uint8Array.from(program);
  let at = 0;
  for (const { body } of linesOfBytes(program)) {
    bytes.fill(0xff, at, at + 2);
    at += LINE_HEADER + body.length + 1;
  }
  return bytes;
}
