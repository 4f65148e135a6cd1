/** F-BASIC's files, whose bytes are the same on a tape and on a disk. */
import { programSize } from "../../listing/applesoft-bytes.ts";
import { bytesOfKeys, isKey, keysOfBytes } from "../../listing/fbasic/codes.ts";
import { bigEndian, linesOfBytes } from "../../listing/fbasic/stored.ts";
import { concat, hasText, u8, u16be } from "../bytes.ts";
import type { Segment } from "../program/types.ts";

/** In the order of their codes. */
export const FILE_KINDS = ["basic", "data", "code"] as const;
export const NAME_BYTES = 8;
export const END_OF_TEXT = 0x1a;
const [PLAIN, PROTECTED] = [0xff, 0xfe];
/** The mark, and the number of the line from which LIST shows nothing. */
const BASIC_HEADER = 3;
/** A mark, a length and an address. */
const CODE_HEADER = 5;
const [CODE_FOLLOWS, CODE_ENDS] = [0x00, 0xff];

const WRAPPED = { kind: 10, ascii: 11, mark: 13, size: 16 };

export interface BasicFile {
  /** In the machine's characters, without the blanks that fill it out. */
  name: string;
  kind: (typeof FILE_KINDS)[number];
  isAscii: boolean;
  bytes: Uint8Array;
  /** Part of it is missing, or cannot be read. */
  isDamaged?: boolean;
}

export const nameIn = (bytes: Uint8Array): string => keysOfBytes(bytes.subarray(0, NAME_BYTES)).replace(/[ \0]+$/, "");

export const bytesOfName = (name: string): number[] => bytesOfKeys(name.padEnd(NAME_BYTES)).slice(0, NAME_BYTES);

/** The nearest name that can be typed between quotes. A colon would end the name of a device, and brackets hold options. */
export function legalName(name: string): string {
  const keys = [...name].filter((character) => character >= " " && isKey(character) && !'":()'.includes(character));
  return keys.join("").trim().slice(0, NAME_BYTES).trimEnd().toUpperCase() || "PROGRAM";
}

export const isProtected = ({ kind, isAscii, bytes }: BasicFile): boolean =>
  kind === "basic" && !isAscii && bytes[0] === PROTECTED;

/** What SAVE writes for the program. */
export const streamOfBasic = (program: Uint8Array): Uint8Array => concat([Uint8Array.of(PLAIN, 0xff, 0xff), program]);

/** Undefined unless it is a whole program. What follows its end mark is left out. */
export function basicInStream(stream: Uint8Array): Uint8Array | undefined {
  const program = stream.subarray(BASIC_HEADER);
  const size = programSize(linesOfBytes(program));
  const isWhole = size <= program.length && u16be(program, size - 2) === 0;
  return stream[0] === PLAIN && isWhole ? program.subarray(0, size) : undefined;
}

export interface Code {
  segments: Segment[];
  start: number;
}

/** What SAVEM writes. */
export function streamOfCode({ segments, start }: Code): Uint8Array {
  const header = (mark: number, length: number, address: number) =>
    Uint8Array.of(mark, ...bigEndian(length), ...bigEndian(address));
  const parts = segments.flatMap(({ address, bytes }) => [header(CODE_FOLLOWS, bytes.length, address), bytes]);
  return concat([...parts, header(CODE_ENDS, 0, start)]);
}

/** Undefined unless it is whole. `length` is how much of the stream it takes. */
export function codeInStream(stream: Uint8Array): (Code & { length: number }) | undefined {
  const segments: Segment[] = [];
  for (let at = 0; at + CODE_HEADER <= stream.length; ) {
    const [length, address, from] = [u16be(stream, at + 1), u16be(stream, at + 3), at + CODE_HEADER];
    if (stream[at] === CODE_ENDS && length === 0 && at > 0) return { segments, start: address, length: from };
    if (stream[at] !== CODE_FOLLOWS || length === 0) break;
    segments.push({ address, bytes: stream.subarray(from, from + length) });
    at = from + length;
  }
  return undefined;
}

/** Undefined if its bytes cannot show that. */
export function isWhole(file: BasicFile): boolean | undefined {
  if (file.kind === "data" || file.isAscii || isProtected(file)) return undefined;
  return (file.kind === "code" ? codeInStream : basicInStream)(file.bytes) !== undefined;
}

/** XM7 and its tools keep a single file behind its entry in a directory. Undefined if the bytes are no such thing. */
export function fileWithEntry(bytes: Uint8Array): BasicFile | undefined {
  const kind = FILE_KINDS[u8(bytes, WRAPPED.kind)];
  if (!kind || !hasText(bytes, WRAPPED.mark, "XM7")) return undefined;
  const file = { name: nameIn(bytes), kind, isAscii: bytes[WRAPPED.ascii] !== 0, bytes: bytes.subarray(WRAPPED.size) };
  return { ...file, bytes: trimmed(file) };
}

/** Without the rest of its last sector. */
export function trimmed(file: BasicFile): Uint8Array {
  const { kind, isAscii, bytes } = file;
  const program = kind === "basic" && !isAscii ? basicInStream(bytes) : undefined;
  const end = kind === "code" ? codeInStream(bytes)?.length : isAscii ? bytes.indexOf(END_OF_TEXT) : undefined;
  return bytes.subarray(0, program ? BASIC_HEADER + program.length : end !== undefined && end >= 0 ? end : undefined);
}
