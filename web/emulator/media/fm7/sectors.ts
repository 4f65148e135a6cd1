/** An FM-7's floppy. Each track is its sectors as a D77 file has them, and src/chips/sector_track.h is the other side. */
import type { Floppy } from "../../drives.ts";
import { NO_TRACK, QUARTER_TRACKS } from "../../media-host.ts";
import { concat, copyOf, u8, u16 } from "../bytes.ts";

export const SECTOR = { number: 2, count: 4, status: 8, length: 14, header: 16 };
export const SECTOR_BYTES = 256;
export const SECTORS_ON_TRACK = 16;
/** 40 cylinders of two sides. */
export const USUAL_TRACKS = 80;
export const IMAGE_BYTES = USUAL_TRACKS * SECTORS_ON_TRACK * SECTOR_BYTES;
const FIRST_FAULT = 0xa0;
/** The drive has no use for it. */
const BIT_TIME = 32;

/** The tracks are numbered twice the cylinder, plus the side. */
export function floppyOf(all: (Uint8Array | undefined)[]): Floppy {
  const floppy: Floppy = {
    kind: "floppy",
    tracks: [],
    map: new Uint8Array(QUARTER_TRACKS).fill(NO_TRACK),
    bitTime: BIT_TIME,
  };
  all.slice(0, QUARTER_TRACKS).forEach((bits, track) => {
    if (bits?.length) floppy.map[track] = floppy.tracks.push({ bits, bitCount: 8 * bits.length }) - 1;
  });
  return floppy;
}

export function trackOf({ tracks, map }: Floppy, track: number): Uint8Array {
  const found = tracks[map[track] ?? NO_TRACK];
  return found ? found.bits.subarray(0, found.bitCount >> 3) : new Uint8Array();
}

export const tracksOf = (floppy: Floppy): Uint8Array[] => Array.from(floppy.map, (_, track) => trackOf(floppy, track));

/** Views of the first so many sectors that are whole, each with its header. */
export function sectorsIn(track: Uint8Array, most = Number.POSITIVE_INFINITY): Uint8Array[] {
  const sectors: Uint8Array[] = [];
  for (let at = 0; sectors.length < most; ) {
    const end = at + SECTOR.header + u16(track, at + SECTOR.length);
    if (end > track.length) break;
    sectors.push(track.subarray(at, end));
    at = end;
  }
  return sectors;
}

function dataIn(track: Uint8Array, index: number): Uint8Array | undefined {
  const isIt = (sector: Uint8Array) =>
    sector[SECTOR.number] === (index % SECTORS_ON_TRACK) + 1 &&
    u8(sector, SECTOR.status) < FIRST_FAULT &&
    sector.length === SECTOR.header + SECTOR_BYTES;
  return sectorsIn(track).find(isIt)?.subarray(SECTOR.header);
}

const trackWith = (index: number) => Math.floor(index / SECTORS_ON_TRACK);

/** The sectors of a disk in the usual format are counted from 0. Undefined for one that is missing or damaged. */
export const readSector = (floppy: Floppy, index: number): Uint8Array | undefined =>
  dataIn(trackOf(floppy, trackWith(index)), index);

/** Undefined if one of them cannot be written. */
export function withSectors(floppy: Floppy, changes: Map<number, Uint8Array>): Floppy | undefined {
  const tracks = tracksOf(floppy).map((track) => copyOf(track));
  for (const [index, bytes] of changes) {
    const data = dataIn(tracks[trackWith(index)] ?? new Uint8Array(), index);
    if (!data) return undefined;
    data.set(copyOf(bytes, SECTOR_BYTES));
  }
  return floppyOf(tracks);
}

/** From the bare sectors, in order. */
export function floppyOfImage(image: Uint8Array): Floppy {
  const sector = (track: number, at: number) => {
    const start = (track * SECTORS_ON_TRACK + at) * SECTOR_BYTES;
    const header = copyOf(Uint8Array.of(track >> 1, track & 1, at + 1, 1, SECTORS_ON_TRACK), SECTOR.header);
    header[SECTOR.length + 1] = SECTOR_BYTES >> 8;
    return [header, image.subarray(start, start + SECTOR_BYTES)];
  };
  const track = (_: unknown, number: number) =>
    concat(Array.from({ length: SECTORS_ON_TRACK }, (_, at) => sector(number, at)).flat());
  return floppyOf(Array.from({ length: USUAL_TRACKS }, track));
}
