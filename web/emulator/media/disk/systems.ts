/** Just enough of each file system to tell that it is there. */
import { concat, latin1, u8, u16 } from "../bytes.ts";
import { BLOCK_BYTES, MOST_TRACKS, PHYSICAL_SECTORS, SECTOR_BYTES, type SectorOrder, sectorIn } from "./layout.ts";

/** A disk, addressed as each system does it. What cannot be read is empty. */
export interface View {
  dosSector(track: number, sector: number): Uint8Array;
  block(number: number): Uint8Array;
  physical(track: number, sector: number): Uint8Array;
}

const NOTHING = new Uint8Array();
const MOST_DIRECTORY_BLOCKS = 256;
export const CATALOG_TRACK = 17;
export const VTOC = { catalogTrack: 1, catalogSector: 2, volume: 6, tracks: 0x34, sectors: 0x35, freeMap: 0x38 };
export const DIRECTORY_BLOCK = 2;
export const PRODOS = { next: 2, entries: 4, entryBytes: 39, entryCount: 13, bitmap: 0x27, totalBlocks: 0x29 };

export function viewOfSectors(physical: View["physical"], sectors: 13 | 16): View {
  const dos = PHYSICAL_SECTORS[sectors === 13 ? "dos13" : "dos"];
  const half = (block: number, index: number) =>
    physical(block >> 3, PHYSICAL_SECTORS.prodos[(block & 7) * 2 + index] ?? 0);
  return {
    physical,
    dosSector: (track, sector) => (sector < sectors ? physical(track, dos[sector] ?? 0) : NOTHING),
    block: (number) => (sectors === 13 ? NOTHING : concat([half(number, 0), half(number, 1)])),
  };
}

export function viewOfImage(image: Uint8Array, order: SectorOrder): View {
  return viewOfSectors((track, sector) => sectorIn(image, order, track, sector), order === "dos13" ? 13 : 16);
}

export function dosVtoc(view: View): Uint8Array | undefined {
  const vtoc = view.dosSector(CATALOG_TRACK, 0);
  const [track, tracks, sectors] = [u8(vtoc, VTOC.catalogTrack), u8(vtoc, VTOC.tracks), u8(vtoc, VTOC.sectors)];
  const isSized = tracks > CATALOG_TRACK && tracks <= 50 && (sectors === 13 || sectors === 16);
  return isSized && track > 0 && track < tracks && u8(vtoc, VTOC.catalogSector) < sectors ? vtoc : undefined;
}

/** Whether a sector is a track/sector list that goes with a file of this many sectors. */
function isSectorList(list: Uint8Array, fileSectors: number): boolean {
  const pairs = Array.from({ length: 122 }, (_, index) => u16(list, 12 + 2 * index)).filter((pair) => pair !== 0);
  const areOnDisk = pairs.every((pair) => (pair & 0xff) < MOST_TRACKS && pair >> 8 < 16);
  return areOnDisk && pairs.length > 0 && pairs.length === Math.min(fileSectors - 1, 122);
}

/** Each `...Evidence` counts the things that are where the system would put them: 0 if it is not there. */
export function dosEvidence(view: View): number {
  let sector = dosVtoc(view);
  const seen = new Set<number>();
  let files = 0;
  while (sector) {
    const [track, number] = [u8(sector, VTOC.catalogTrack), u8(sector, VTOC.catalogSector)];
    if (track === 0 || track >= MOST_TRACKS || number > 15 || seen.has(track * 16 + number)) break;
    seen.add(track * 16 + number);
    sector = view.dosSector(track, number);
    for (let at = 0x0b; at < SECTOR_BYTES; at += 35) {
      const size = u16(sector, at + 33);
      if (size > 1 && isSectorList(view.dosSector(u8(sector, at), u8(sector, at + 1)), size)) files++;
    }
  }
  return seen.size + files;
}

export function prodosHeader(view: View): Uint8Array | undefined {
  const block = view.block(DIRECTORY_BLOCK);
  const isVolume = u16(block, 0) === 0 && u8(block, PRODOS.entries) > 0xf0;
  return isVolume && u8(block, 0x23) === PRODOS.entryBytes && u8(block, 0x24) === PRODOS.entryCount ? block : undefined;
}

/** The blocks of a directory, for as long as each points back to the one before. */
export function prodosDirectory(view: View, key = DIRECTORY_BLOCK): Uint8Array[] {
  const blocks: Uint8Array[] = [];
  if (!prodosHeader(view)) return blocks;
  for (let [before, number] = [0, key]; number >= DIRECTORY_BLOCK && blocks.length < MOST_DIRECTORY_BLOCKS; ) {
    const block = view.block(number);
    if (block.length < BLOCK_BYTES || u16(block, 0) !== before) break;
    blocks.push(block);
    [before, number] = [number, u16(block, PRODOS.next)];
  }
  return blocks;
}

export interface ProdosFile {
  name: string;
  type: number;
  key: number;
}

export function prodosFiles(view: View, key = DIRECTORY_BLOCK): ProdosFile[] {
  const entries = prodosDirectory(view, key).flatMap((block) =>
    Array.from({ length: PRODOS.entryCount }, (_, index) => block.subarray(PRODOS.entries + index * PRODOS.entryBytes)),
  );
  // The high half of the first byte is 0 for a deleted file, and 14 or 15 for the directory's own header.
  return entries
    .filter((entry) => u8(entry, 0) >= 0x10 && u8(entry, 0) < 0xe0)
    .map((entry) => ({ name: latin1(entry, 1, u8(entry, 0) & 0x0f), type: u8(entry, 0x10), key: u16(entry, 0x11) }));
}

/** The last block that the volume's bitmap marks as in use, or Infinity if the bitmap itself is missing. */
export function lastProdosBlock(view: View, header: Uint8Array): number {
  const bitsPerBlock = BLOCK_BYTES * 8;
  const total = u16(header, PRODOS.totalBlocks);
  const bitmap = Array.from({ length: Math.ceil(total / bitsPerBlock) }, (_, index) =>
    view.block(u16(header, PRODOS.bitmap) + index),
  );
  if (bitmap.some((block) => block.length < BLOCK_BYTES)) return Infinity;
  const free = concat(bitmap);
  let last = total - 1;
  while (last > 0 && u8(free, last >> 3) & (0x80 >> (last & 7))) last--;
  return last;
}

/** Undefined unless the disk is an Apple Pascal volume. */
export function pascalNames(view: View): string[] | undefined {
  const header = view.block(DIRECTORY_BLOCK);
  const [end, nameLength, files] = [u16(header, 2), u8(header, 6), u16(header, 16)];
  const isNamed = nameLength > 0 && nameLength < 8 && /^[!-~]+$/.test(latin1(header, 7, nameLength));
  if (u16(header, 0) !== 0 || (end !== 6 && end !== 10) || u16(header, 4) !== 0 || !isNamed || files > 77) {
    return undefined;
  }
  const directory = concat([2, 3, 4, 5].map((number) => view.block(number)));
  return Array.from({ length: files }, (_, index) => {
    const at = 26 * (index + 1) + 6;
    return latin1(directory, at + 1, u8(directory, at) & 0x0f);
  });
}

/** The directory is 64 entries at the start of track 3, in every third physical sector. */
export function cpmEvidence(view: View): number {
  const unused = 0xe5;
  const directory = concat(Array.from({ length: 8 }, (_, index) => view.physical(3, (index * 3) % 16)));
  let [files, gaps, strays] = [0, 0, 0];
  let isPastEnd = false;
  for (let at = 0; at < directory.length; at += 32) {
    const entry = directory.subarray(at, at + 32);
    const isNamed = entry.subarray(1, 12).every((byte) => (byte & 0x7f) >= 0x20);
    if (entry.every((byte) => byte === unused)) isPastEnd = true;
    else if (!isNamed || u8(entry, 12) > 31 || u8(entry, 15) > 128) strays++;
    else if (u8(entry, 0) > 31 && u8(entry, 0) !== unused) strays++;
    else if (isPastEnd) gaps++;
    else files++;
  }
  // Some systems keep only 48 entries, and a file in the last quarter.
  return files > 0 && strays <= 16 ? Math.max(0, 16 + files - gaps - strays / 2) : 0;
}

/** ProDOS, Pascal and CP/M take no notice of the volume number in a sector's address. */
export function ignoresVolume(view: View): boolean {
  return !dosVtoc(view) && Boolean(prodosHeader(view) || pascalNames(view) || cpmEvidence(view));
}
