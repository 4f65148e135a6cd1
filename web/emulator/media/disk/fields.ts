/** Reads a track as the controller does, and finds the address and data fields on it. */
import type { Track } from "../../drives.ts";
import { u8 } from "../bytes.ts";
import { type Coding, DATA_MARK, EPILOGUE, FIVE_AND_THREE, MARK, SIX_AND_TWO } from "./coding.ts";
import { SECTOR_BYTES } from "./layout.ts";

/** Longer than a sector with its gaps. */
const MARGIN_BITS = 4800;
export const ADDRESS_NIBBLES = 14;
/** How far after its address field a data field may start. */
const LONGEST_INNER_GAP = 48;

export interface Nibbles {
  nibbles: Uint8Array;
  /** The bit at which each starts, counted from the index. */
  starts: Int32Array;
  /** Those from `first` up to `end` start within the one turn. */
  first: number;
  end: number;
}

export interface Sector {
  coding: Coding;
  volume: number;
  track: number;
  sector: number;
  isAddressSound: boolean;
  /** The bit after the address field. */
  addressEnd: number;
  /** The first bit of the data field. DOS 3.2 writes none until the sector is first used. */
  dataStart?: number;
  /** Absent if the data field is missing or damaged. */
  bytes?: Uint8Array;
  /** Whether the fields end as DOS requires. Copy protection often changes that. */
  hasEpilogues: boolean;
}

/** Starts before the index, so as to be in step on reaching it, and goes on after it for a sector that lies across. */
export function readNibbles({ bits, bitCount }: Track): Nibbles {
  const total = bitCount > 0 ? bitCount + 2 * MARGIN_BITS : 0;
  const nibbles = new Uint8Array(total >> 3);
  const starts = new Int32Array(total >> 3);
  let [count, first, end, latch] = [0, 0, 0, 0];
  let at = bitCount - 1 - ((MARGIN_BITS - 1) % bitCount);
  for (let bit = -MARGIN_BITS; bit < total - MARGIN_BITS; bit++) {
    latch = (latch << 1) | (((bits[at >> 3] ?? 0) >> (~at & 7)) & 1);
    if (++at === bitCount) at = 0;
    if (latch < 0x80) continue;
    const start = bit - 7;
    nibbles[count] = latch;
    starts[count++] = start;
    latch = 0;
    if (start < 0) first = count;
    if (start < bitCount) end = count;
  }
  return { nibbles: nibbles.subarray(0, count), starts, first, end };
}

/** The third nibble of the field that starts here, if one does. */
export function markAt(nibbles: Uint8Array, at: number): number | undefined {
  return nibbles[at] === MARK[0] && nibbles[at + 1] === MARK[1] ? nibbles[at + 2] : undefined;
}

export function codingOfMark(mark: number | undefined): Coding | undefined {
  if (mark === SIX_AND_TWO.addressMark) return SIX_AND_TWO;
  return mark === FIVE_AND_THREE.addressMark ? FIVE_AND_THREE : undefined;
}

/** The last nibble is not looked at: writing the next field often cuts it short. */
function isEpilogue(nibbles: Uint8Array, at: number): boolean {
  return nibbles[at] === EPILOGUE[0] && nibbles[at + 1] === EPILOGUE[1];
}

const VALUES = new Map(
  [SIX_AND_TWO, FIVE_AND_THREE].map((coding) => [
    coding,
    Int8Array.from({ length: 256 }, (_, nibble) => coding.alphabet.indexOf(nibble)),
  ]),
);

function decodeData(coding: Coding, nibbles: Uint8Array, start: number): Uint8Array | undefined {
  const ranks = VALUES.get(coding);
  const values = new Uint8Array(coding.values + 1);
  let running = 0;
  for (let index = 0; index < values.length; index++) {
    const difference = ranks?.[u8(nibbles, start + index)] ?? -1;
    if (difference < 0) return undefined;
    running ^= difference;
    values[index] = running;
  }
  if (running !== 0) return undefined;

  const bytes = new Uint8Array(SECTOR_BYTES);
  for (let index = 0; index < coding.places.length; index++) {
    const place = coding.places[index] ?? 0;
    const bit = ((values[place >> 3] ?? 0) >> (place & 7)) & 1;
    bytes[index >> 3] = (bytes[index >> 3] ?? 0) | (bit << (index & 7));
  }
  return bytes;
}

function findData(nibbles: Uint8Array, from: number): number | undefined {
  for (let at = from; at < from + LONGEST_INNER_GAP; at++) {
    const mark = markAt(nibbles, at);
    if (mark === DATA_MARK) return at;
    if (codingOfMark(mark)) break;
  }
  return undefined;
}

function readFields(coding: Coding, { nibbles, starts }: Nibbles, at: number): Sector {
  const number = (index: number) => ((u8(nibbles, at + 3 + 2 * index) << 1) | 1) & u8(nibbles, at + 4 + 2 * index);
  const epilogue = at + ADDRESS_NIBBLES - EPILOGUE.length;
  const sector: Sector = {
    coding,
    volume: number(0),
    track: number(1),
    sector: number(2),
    isAddressSound: (number(0) ^ number(1) ^ number(2)) === number(3),
    addressEnd: (starts[at] ?? 0) + ADDRESS_NIBBLES * 8,
    hasEpilogues: isEpilogue(nibbles, epilogue),
  };
  const data = findData(nibbles, epilogue);
  if (data !== undefined) {
    sector.dataStart = starts[data];
    sector.bytes = decodeData(coding, nibbles, data + 3);
    sector.hasEpilogues &&= isEpilogue(nibbles, data + 3 + coding.values + 1);
  }
  return sector;
}

/** Tracks are never changed in place, so each need be read only once. */
const known = new WeakMap<Track, Sector[]>();

/** Every address field of one turn, in order from the index, with the data field that follows it. */
export function sectorsOn(track: Track | undefined): readonly Sector[] {
  if (!track) return [];
  let sectors = known.get(track);
  if (!sectors) {
    sectors = [];
    const read = readNibbles(track);
    for (let at = read.first; at < read.end; at++) {
      const coding = codingOfMark(markAt(read.nibbles, at));
      if (coding) sectors.push(readFields(coding, read, at));
    }
    known.set(track, sectors);
  }
  return sectors;
}
