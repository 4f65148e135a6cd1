/** Between a listing and the bytes of an Applesoft file, with no machine at hand. */
import { APPLESOFT } from "./applesoft.ts";
import { bytesOfLines, linesOfBytes, programSize } from "./applesoft-bytes.ts";
import { decodeListing } from "./decode.ts";
import { parseListing } from "./parse.ts";
import type { Problem } from "./problems.ts";
import { type ProgramText, textOfProgram } from "./program.ts";

/** NEW, SAVE and the tools that renumber programs each leave a byte after the end mark. */
const SPARE_BYTES = 3;

/** Linked for $0801. Throws a ListingError if the source is not a listing that can be used. */
export function tokeniseListing(name: string, source: Uint8Array | string): { bytes: Uint8Array; problems: Problem[] } {
  const { lines, problems } = parseListing(name, decodeListing(name, source), APPLESOFT);
  return { bytes: bytesOfLines(lines), problems };
}

export function listBasic(bytes: Uint8Array): ProgramText {
  const lines = linesOfBytes(bytes);
  const after = bytes.subarray(programSize(lines));
  const matters = after.length > SPARE_BYTES && after.some((byte) => byte !== 0);
  return textOfProgram({ lines, appendedBytes: matters ? after.length : 0 }, APPLESOFT);
}
