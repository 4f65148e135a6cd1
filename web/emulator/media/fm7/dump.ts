/** Machine code as a dump: MON's, or a magazine's, which has a checksum after each row and a row of them after each block. */
import { say } from "../../../locales/fm7/index.ts";
import { bytesOfHex } from "../bytes.ts";
import { MediaError } from "../errors.ts";
import { type BookCode, readBookHex, rowsOfCode } from "../program/book-hex.ts";
import { hex } from "../program/numbers.ts";

const ROW_OF_BYTES = /^\s*(\$?[\da-f]{4}[: ]\s*)?[\da-f]{2}(\s+[\da-f]{2})+(\s|:|$)|^\s*\$?[\da-f]{4}:\s*[\da-f]{2}/i;
const FRAME = /^\s*(ADDR?|ADRS|SUM|\*D)\b|^\s*[-=*]+\s*$|^\s*\*D[\dA-F]+\s*$/i;
/** Eight or sixteen bytes, and their sum. */
const SUMMED = /^\s*([\da-f]{4}):?((?:\s+[\da-f]{2}){8}|(?:\s+[\da-f]{2}){16})(?:\s*[:|/]\s*|\s+)([\da-f]{2})\s*$/i;
/** Longer than any row of a dump. */
const LONGEST_ROW = 200;

export function isDump(text: string): boolean {
  const rows = Array.from(rowsOfCode(text), ({ row }) => row.slice(0, LONGEST_ROW).trim()).filter(
    (row) => row && !FRAME.test(row),
  );
  return 2 * rows.filter((row) => ROW_OF_BYTES.test(row)).length > rows.length;
}

/** `origin` is for code that gives no address. Throws a MediaError that names the line of the first slip. */
export function readDump(name: string, text: string, origin: number): BookCode {
  const rows = Array.from(rowsOfCode(text), ({ row }) => (FRAME.test(row.slice(0, LONGEST_ROW)) ? "" : row));
  const matches = rows.map((row) => (row.length <= LONGEST_ROW ? SUMMED.exec(row) : null));
  const starts = new Set(rows.map((row) => Number.parseInt(row, 16)));
  const bare = matches.map((match, index) => {
    const [row = "", address = "", digits = "", sum = ""] = match ?? [];
    const bytes = bytesOfHex(digits.replace(/\s/g, ""));
    const right = bytes.reduce((total, byte) => total + byte, 0) & 0xff;
    const isRight = right === Number.parseInt(sum, 16);
    // With no mark before it, the last byte is a sum only if the next row begins at its address, or a row before has one.
    const isSum =
      /[:|/]\s*\w\w\s*$/.test(row) ||
      starts.has(Number.parseInt(address, 16) + bytes.length) ||
      (isRight && matches[index - 1]);
    if (!match || !isSum) return rows[index];
    if (!isRight) throw new MediaError(say("rowSum", { name, line: index + 1, found: sum, right: hex(right, 2) }));
    return `${address}:${digits}`;
  });
  return readBookHex(name, bare.join("\n"), origin);
}
