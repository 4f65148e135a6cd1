/** An Applesoft program as it lies in memory, on a disk or on a tape. */
import type { ProgramLine } from "./dialect.ts";

export const USUAL_START = 0x0801;

/** A line is the next line's address, its own number, the body and a zero. A zero address ends the program. */
const LINE_HEADER = 4;
export const LINE_OVERHEAD = LINE_HEADER + 1;
const END_MARK = 2;

export function programSize(lines: ProgramLine[]): number {
  return lines.reduce((size, { body }) => size + body.length + LINE_OVERHEAD, END_MARK);
}

/** Walks the lines by their ends, as LOAD does, so that damaged links cannot send it in circles. */
export function linesOfBytes(bytes: Uint8Array): ProgramLine[] {
  const lines: ProgramLine[] = [];
  for (let at = 0; bytes[at + 1]; ) {
    const end = bytes.indexOf(0, at + LINE_HEADER);
    if (end < 0) break;
    const number = (bytes[at + 2] ?? 0) | ((bytes[at + 3] ?? 0) << 8);
    lines.push({ number, body: Uint8Array.from(bytes.subarray(at + LINE_HEADER, end)) });
    at = end + 1;
  }
  return lines;
}

export function bytesOfLines(lines: ProgramLine[], start = USUAL_START): Uint8Array {
  const bytes = new Uint8Array(programSize(lines));
  let at = 0;
  for (const { number, body } of lines) {
    const next = at + body.length + LINE_OVERHEAD;
    bytes.set([start + next, (start + next) >> 8, number, number >> 8], at);
    bytes.set(body, at + LINE_HEADER);
    at = next;
  }
  return bytes;
}

/** The program with links for the address `start`, and an end mark. Whatever follows its last line is kept. */
export function relinkBasic(bytes: Uint8Array, start = USUAL_START): Uint8Array {
  const linked = bytesOfLines(linesOfBytes(bytes), start);
  const whole = new Uint8Array(Math.max(bytes.length, linked.length));
  whole.set(bytes);
  whole.set(linked);
  return whole;
}
