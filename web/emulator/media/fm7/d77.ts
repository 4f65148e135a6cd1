/** The FM-7's disk images: D77, which is also called D88, and the bare sectors of 2D. */
import { say } from "../../../locales/fm7/index.ts";
import type { Floppy } from "../../drives.ts";
import { bytesOf, concat, copyOf, sameBytes, u8, u16, u32, viewOf } from "../bytes.ts";
import type { Disk, DiskFile } from "../disk/index.ts";
import { attempt, MediaError, TruncatedError } from "../errors.ts";
import { extensionOf, withExtension } from "../wording.ts";
import {
  floppyOf,
  floppyOfImage,
  IMAGE_BYTES,
  readSector,
  SECTOR,
  SECTOR_BYTES,
  sectorsIn,
  tracksOf,
  USUAL_TRACKS,
} from "./sectors.ts";

const HEADER = { titleBytes: 16, protection: 0x1a, density: 0x1b, size: 0x1c, offsets: 0x20 };
/** With room for 164 tracks. The oldest tools have room for 160. */
const [HEADER_BYTES, SHORT_HEADER_BYTES] = [0x2b0, 0x2a0];
const PROTECTED = 0x10;
const [DOUBLE_TRACK, HIGH_DENSITY] = [0x10, 0x20];
/** The heads reach 42 cylinders. */
const MOST_TRACKS = 84;
/** `MEDIA_TRACK_SIZE`, which is five times what a real track holds. */
const LONGEST_TRACK = 0x8000;
const MOST_DISKS = 64;

export const isNamedD77 = (name: string): boolean => /^(d77|d88|88d|d8u)$/.test(extensionOf(name));

function offsetsIn(bytes: Uint8Array): number[] {
  const offsets: number[] = [];
  for (let at = HEADER.offsets; at < HEADER_BYTES && !offsets.includes(at); at += 4) offsets.push(u32(bytes, at));
  return offsets;
}

/** It has no signature, but its first track lies just after its header. */
export function isD77(bytes: Uint8Array): boolean {
  const first = offsetsIn(bytes).find(Boolean);
  return (first === HEADER_BYTES || first === SHORT_HEADER_BYTES) && (u8(bytes, HEADER.density) & 0x8f) === 0;
}

const isUnformatted = (bytes: Uint8Array) =>
  u32(bytes, HEADER.size) === HEADER_BYTES && !offsetsIn(bytes).some(Boolean);

/** The first disk in the bytes, and how many of them it takes. */
function readImage(name: string, bytes: Uint8Array): { medium: Floppy; size: number; notes: string[] } {
  const stated = u32(bytes, HEADER.size);
  const cut = new TruncatedError(
    say("diskCutShort", { name, size: bytes.length, expected: Math.max(stated, HEADER_BYTES) }),
  );
  if (bytes.length < SHORT_HEADER_BYTES) throw cut;
  if (!isD77(bytes) && !isUnformatted(bytes)) throw new MediaError(say("diskHeader", { name }));
  if (u8(bytes, HEADER.density) === HIGH_DENSITY) throw new MediaError(say("otherDensity", { name, kind: "2HD" }));
  // Some tools give an empty track the place of the next one, or of the disk's end.
  const offsets = offsetsIn(bytes).map((offset, track, all) =>
    offset === stated || all.includes(offset, track + 1) ? 0 : offset,
  );
  const notes: string[] = [];
  let end = 0;
  const tracks = offsets.map((offset, track) => {
    // Some tools leave rubbish in the places of the tracks that no 2D disk has.
    const isOutside = offset < SHORT_HEADER_BYTES || offset + SECTOR.header > bytes.length;
    if (offset === 0 || (isOutside && track >= USUAL_TRACKS)) return undefined;
    const place = { name, cylinder: track >> 1, side: track & 1 };
    const fault = () => (stated > bytes.length && offset < stated ? cut : new MediaError(say("trackOutside", place)));
    if (isOutside) throw fault();
    const next = Math.min(...offsets.filter((other) => other > offset), bytes.length);
    const count = u16(bytes, offset + SECTOR.count);
    const sectors = sectorsIn(bytes.subarray(offset, Math.min(next, offset + 2 * LONGEST_TRACK)), count);
    const length = sectors.reduce((sum, sector) => sum + sector.length, 0);
    if (length > LONGEST_TRACK) throw new MediaError(say("trackTooLong", place));
    if (sectors.length < count && next === bytes.length && stated > bytes.length) throw cut;
    if (sectors.length < count && notes.length === 0) notes.push(say("sectorsMissing", place));
    end = Math.max(end, offset + length);
    return bytes.subarray(offset, offset + length);
  });
  if (u8(bytes, HEADER.density) === DOUBLE_TRACK && tracks.slice(MOST_TRACKS).some((track) => track?.length))
    throw new MediaError(say("otherDensity", { name, kind: "2DD" }));
  const size = stated >= Math.max(end, SHORT_HEADER_BYTES) ? Math.min(stated, bytes.length) : bytes.length;
  return { medium: floppyOf(tracks), size, notes };
}

/** Each disk of a file that has several is given a number, and from then on is a file of its own. */
export function readD77(name: string, file: Uint8Array): Disk[] {
  const disks: Disk[] = [];
  for (let rest = copyOf(file); disks.length === 0 || isD77(rest) || isUnformatted(rest); ) {
    if (disks.length === MOST_DISKS) throw new MediaError(say("tooManyDisks", { name, most: MOST_DISKS }));
    const image = attempt(() => readImage(disks.length > 0 ? numbered(name, disks.length) : name, rest));
    if (image instanceof MediaError) {
      if (!disks[0]) throw image;
      disks[0].notes?.push(image.message);
      break;
    }
    const { medium, size, notes } = image;
    const source = { name, bytes: rest.subarray(0, size) };
    disks.push({ name, format: "d77", medium, protected: u8(rest, HEADER.protection) !== 0, notes, source });
    rest = rest.subarray(size);
  }
  return disks.length > 1 ? disks.map((disk, index) => ({ ...disk, name: numbered(name, index) })) : disks;
}

const numbered = (name: string, index: number) => name.replace(/(\.\w+)?$/, ` (${index + 1})$1`);

/** Under the name of a D77, as a link may have them, they become one. */
export function readBareSectors(name: string, bytes: Uint8Array): Disk {
  if (bytes.length !== IMAGE_BYTES)
    throw new MediaError(say("bareSize", { name, size: bytes.length, expected: IMAGE_BYTES }));
  return { name, format: isNamedD77(name) ? "d77" : "2d", medium: floppyOfImage(bytes), protected: false, notes: [] };
}

const isSameFloppy = (one: Floppy, other: Floppy) => sameBytes(d77Of(one), d77Of(other));

/** `header` gives the title and the density. */
function d77Of(floppy: Floppy, header: Uint8Array = new Uint8Array()): Uint8Array {
  const tracks = tracksOf(floppy).map((track) => sectorsIn(track));
  const file = concat([copyOf(header.subarray(0, HEADER.size), HEADER_BYTES), ...tracks.flat()]);
  const view = viewOf(file);
  let at = HEADER_BYTES;
  tracks.forEach((sectors, track) => {
    if (sectors.length > 0) view.setUint32(HEADER.offsets + 4 * track, at, true);
    for (const sector of sectors) {
      view.setUint16(at + SECTOR.count, sectors.length, true);
      at += sector.length;
    }
  });
  view.setUint32(HEADER.size, file.length, true);
  return file;
}

/** Undefined if the disk is not wholly in the usual format. The order of the sectors on a track is not kept. */
function bareSectorsOf(floppy: Floppy): Uint8Array | undefined {
  const image = new Uint8Array(IMAGE_BYTES);
  for (let at = 0; at < IMAGE_BYTES; at += SECTOR_BYTES) image.set(readSector(floppy, at / SECTOR_BYTES) ?? [], at);
  const byNumber = (one: Uint8Array, other: Uint8Array) => u8(one, SECTOR.number) - u8(other, SECTOR.number);
  const sorted = floppyOf(tracksOf(floppy).map((track) => concat(sectorsIn(track).sort(byNumber))));
  return isSameFloppy(sorted, floppyOfImage(image)) ? image : undefined;
}

/** For a link: the bare sectors, if they say all but the disk's title. The headers of a D77 would add 6,000 characters. */
export function shortestForm(floppy: Floppy): Uint8Array | undefined {
  const bare = bareSectorsOf(floppy);
  return bare && !isD77(bare) && isSameFloppy(floppy, floppyOfImage(bare)) ? bare : undefined;
}

/** An unchanged disk gives the bytes that it came from. */
export function writeD77(disk: Disk, floppy: Floppy): DiskFile {
  const { name, source, format } = disk;
  const bare = format === "2d" && bareSectorsOf(floppy);
  if (bare) return { name, bytes: bare };
  const before = source && attempt(() => readImage(name, source.bytes).medium);
  const isSame = source && before && !(before instanceof MediaError) && isSameFloppy(before, floppy);
  const title = bytesOf(name.replace(/\.\w+$|[^ -~]/g, "").slice(0, HEADER.titleBytes));
  const bytes = isSame ? copyOf(source.bytes) : d77Of(floppy, source?.bytes ?? title);
  bytes[HEADER.protection] = disk.protected ? u8(bytes, HEADER.protection) || PROTECTED : 0;
  if (format !== "2d") return { name, bytes };
  const now = withExtension(name, "d77");
  return { name: now, bytes, changedFormat: say("savedAsD77", { name, now }) };
}
