/** A tokenised program without its links, and with each line's number as the step from the last. Both compress badly. */
import { bytesOfLines, linesOfBytes, programSize } from "../listing/applesoft-bytes.ts";
import type { ProgramLine } from "../listing/dialect.ts";
import { concat } from "../media/bytes.ts";
import { Reader, Writer } from "./stream.ts";

const LINE_NUMBERS = 0x10000;
/** NEW and SAVE leave a byte after the end mark, which means nothing. */
const SPARE_BYTES = 1;

export function squeezeLines(program: Uint8Array): Uint8Array {
  const lines = linesOfBytes(program);
  const out = new Writer().number(lines.length);
  lines.forEach(({ number, body }, index) => {
    out.number((number - (lines[index - 1]?.number ?? 0) + LINE_NUMBERS) % LINE_NUMBERS);
    out.bytes(body).number(0);
  });
  const after = program.subarray(programSize(lines));
  return (after.length > SPARE_BYTES ? out.bytes(after) : out).finish();
}

/** Linked for $0801. Throws a RangeError if the bytes are damaged. */
export function expandLines(squeezed: Uint8Array): Uint8Array {
  const input = new Reader(squeezed);
  const lines: ProgramLine[] = [];
  for (let count = input.number(), number = 0; count > 0; count--) {
    number = (number + input.number()) % LINE_NUMBERS;
    lines.push({ number, body: input.untilZero() });
  }
  const after = input.bytes();
  return concat([bytesOfLines(lines), after.length > 0 ? after : new Uint8Array(SPARE_BYTES)]);
}
