import fc from "fast-check";
import { KEYWORDS } from "../../../../web/emulator/listing/applesoft-tokens.ts";
import { readListing, startListing } from "../../../../web/emulator/listing/index.ts";
import type { boot } from "../../../support/rig.ts";

export type Rig = ReturnType<typeof boot>;

const PROGRAM_START = 0x0801;
const PROGRAM_END_POINTER = 0xaf;

export const SEEDED = { seed: 1979 };

/** The program's bytes in hexadecimal, to the end of its last line. */
export function programBytes(rig: Rig): string {
  let end = PROGRAM_START;
  while (rig.peek(end + 1) !== 0) end = rig.peekWord(end);
  return rig.hex(PROGRAM_START, end + 2 - PROGRAM_START);
}

/** Where BASIC holds that the program, the variables and the arrays end. */
export function pointers(rig: Rig): number[] {
  return [PROGRAM_END_POINTER, 0x69, 0x6b, 0x6d].map((address) => rig.peekWord(address));
}

/** Loads a listing as the page does, and runs it until it waits for a key. */
export function open(rig: Rig, source: string | Uint8Array): Rig {
  startListing(rig.machine, readListing(rig.machine, "test.bas", source));
  return rig.type("");
}

const TROUBLE = ['"', '"', ":", " ", " ", "?", "A", "T", "O", "N", "E", "AT", "STO", "DATA", "REM", "\x04", "\x07"];
const fragment = fc.oneof(
  fc.constantFrom(...KEYWORDS),
  fc.constantFrom(...KEYWORDS).map((keyword) => `${keyword[0]} ${keyword.slice(1)}`),
  fc.constantFrom(...KEYWORDS).map((keyword) => keyword.slice(0, -1)),
  { weight: 3, arbitrary: fc.constantFrom(...TROUBLE) },
  { weight: 2, arbitrary: fc.integer({ min: 0x20, max: 0x7e }).map((code) => String.fromCharCode(code)) },
);

/** Numbered lines of keywords, pieces of keywords and whatever else troubles a tokeniser. Numbers repeat. */
export const awkwardProgram = fc
  .array(fc.tuple(fc.integer({ min: 2, max: 40 }), fc.array(fragment, { maxLength: 25, size: "max" })), {
    maxLength: 12,
  })
  .map((lines) => lines.map(([number, parts]) => `${number} ${parts.join("").replace(/^[\d ]+/, "")}\n`))
  .map((lines) => `1 END\n${lines.join("")}`);
