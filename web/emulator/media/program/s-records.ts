/** Motorola's S-records, for 16-bit addresses. */
import { say } from "../../../locales/tp801/index.ts";
import { bytesOfHex } from "../bytes.ts";
import { MediaError } from "../errors.ts";
import { type BookCode, rowsOfCode } from "./book-hex.ts";
import { hex } from "./numbers.ts";

/** The bytes of the address in each type. Those from 1 to 3 have data, and those from 7 end the file with the start. */
const ADDRESS_BYTES = [2, 2, 3, 4, 0, 2, 3, 4, 3, 2];
const [FIRST_DATA, LAST_DATA, FIRST_END] = [1, 3, 7];
const ADDRESS_SPACE = 0x10000;

export const isSRecords = (text: string): boolean => /^[ \t]*S[123][\dA-F]{10}/im.test(text);

/** Throws a MediaError that names the line of the first bad record. Many tools write no end record. */
export function readSRecords(name: string, text: string): BookCode {
  const code: BookCode = { segments: [] };
  for (const { line, row } of rowsOfCode(text)) {
    const refuse = (id: Parameters<typeof say>[0], values = {}) => new MediaError(say(id, { name, line, ...values }));
    const [, digit, digits = ""] = /^S(\d)(.*)/is.exec(row.replace(/\s/g, "")) ?? [];
    if (digit === undefined) continue;
    const [type, character] = [Number(digit), /[^\da-f]/iu.exec(digits)?.[0]];
    const width = ADDRESS_BYTES[type];
    if (!width) throw refuse("hexType", { type: `S${type}` });
    if (character) throw refuse("hexCharacter", { character });
    // FLEX and the oldest monitors end with a bare S9.
    if (type >= FIRST_END && digits === "") break;
    const wanted = 2 * (Math.max(Number.parseInt(digits.slice(0, 2) || "0", 16), width + 1) + 1);
    if (digits.length !== wanted) throw refuse("hexLength", { wanted, found: digits.length });
    const record = bytesOfHex(digits);
    const right = ~record.subarray(0, -1).reduce((sum, byte) => sum + byte, 0) & 0xff;
    if (record.at(-1) !== right) throw refuse("hexChecksum", { found: digits.slice(-2), right: hex(right, 2) });
    const [address, bytes] = [Number.parseInt(digits.slice(2, 2 + 2 * width), 16), record.subarray(1 + width, -1)];
    const hasData = type >= FIRST_DATA && type <= LAST_DATA;
    if ((hasData || type >= FIRST_END) && address + Math.max(bytes.length, 1) > ADDRESS_SPACE) throw refuse("hexHigh");
    if (hasData && bytes.length > 0) code.segments.push({ address, bytes, line });
    if (type < FIRST_END) continue;
    code.start = address;
    break;
  }
  if (code.segments.length === 0) throw new MediaError(say("noCode", { name }));
  return code;
}
