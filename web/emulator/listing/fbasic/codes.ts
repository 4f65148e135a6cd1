/** The FM-7's characters as a listing has them. Its "keys" are text in these. */
import { GLYPHS } from "../../families/fm7/characters.ts";

const FIRST_PRINTING = 0x20;
/** The two blanks that are no space stand as pictures, since text from the web is full of their Unicode. */
const PICTURES: Record<number, string> = { 160: "␢", 255: "␣" };

const CHARACTERS = Array.from(GLYPHS, (glyph, code) =>
  code < FIRST_PRINTING ? String.fromCharCode(code) : (PICTURES[code] ?? glyph),
);
const CODES = new Map(CHARACTERS.map((character, code) => [character, code]));
const QUESTION_MARK = 0x3f;

export const isKey = (character: string): boolean => CODES.has(character);

export const keysOfBytes = (bytes: Iterable<number>): string => Array.from(bytes, (code) => CHARACTERS[code]).join("");

/** A backslash has the code of the yen sign. */
export function bytesOfKeys(keys: string): number[] {
  return Array.from(keys.replaceAll("\\", "¥"), (character) => CODES.get(character) ?? QUESTION_MARK);
}

/** As `machine.type` takes them. */
export const typedKeys = (keys: string): string =>
  keys.replace(/[␢␣]/g, (picture) => GLYPHS.charAt(CODES.get(picture) ?? 0));
