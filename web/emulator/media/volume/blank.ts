/** Formatted disks with no files and no operating system, so that they hold data and do not boot. */
import type { Blocks, Floppy } from "../../drives.ts";
import { floppyFromSectors } from "../disk/encode.ts";
import { BLOCK_BYTES, SECTOR_BYTES, USUAL_TRACKS, USUAL_VOLUME } from "../disk/layout.ts";
import { wordBytes } from "../program/numbers.ts";
import { freeMapBit, NEXT, PAIRS_IN_LIST, VTOC, VTOC_TRACK } from "./dos-layout.ts";
import { storageAndName } from "./prodos.ts";
import {
  BLOCKS_IN_BITMAP,
  bitmapBit,
  DIRECTORY,
  ENTRIES_IN_BLOCK,
  ENTRY,
  HEADER,
  legalProdosName,
  MOST_BLOCKS,
  READABLE,
  STORAGE,
  UNLOCKED,
  VOLUME_DIRECTORY,
} from "./prodos-layout.ts";

const FLOPPY_BLOCKS = 280;
/** After the four blocks of the directory. */
const BITMAP = 6;
const FEWEST_BLOCKS = BITMAP + 2;

/** Tracks 1 and 2, where DOS would be, are free for files. */
export function newDosDisk(tracks = USUAL_TRACKS, sectors: 13 | 16 = 16): Floppy {
  const image = new Uint8Array(tracks * sectors * SECTOR_BYTES);
  const catalogSector = (sector: number) => image.subarray((VTOC_TRACK * sectors + sector) * SECTOR_BYTES);
  const vtoc = catalogSector(0);
  vtoc.set(sectors === 16 ? [4, VTOC_TRACK, 15, 3] : [2, VTOC_TRACK, 12, 2], VTOC.format);
  vtoc[VTOC.volume] = USUAL_VOLUME;
  vtoc[VTOC.pairsInList] = PAIRS_IN_LIST;
  vtoc.set([VTOC_TRACK, 1], VTOC.lastTrack);
  vtoc.set([tracks, sectors, ...wordBytes(SECTOR_BYTES)], VTOC.tracks);
  for (let unit = sectors; unit < tracks * sectors; unit++) {
    const { at, mask } = freeMapBit(unit, sectors);
    if (Math.floor(unit / sectors) !== VTOC_TRACK) vtoc[at] = (vtoc[at] ?? 0) | mask;
  }
  for (let sector = 2; sector < sectors; sector++) catalogSector(sector).set([VTOC_TRACK, sector - 1], NEXT);
  return floppyFromSectors(image, sectors === 16 ? "dos" : "dos13");
}

/** For the block device: 1,600 blocks are 800K, and 65,535 the most. */
export function newProdosVolume(name: string, blocks: number): Blocks {
  if (!Number.isInteger(blocks) || blocks < FEWEST_BLOCKS || blocks > MOST_BLOCKS) {
    throw new RangeError(`A ProDOS volume has from ${FEWEST_BLOCKS} to ${MOST_BLOCKS} blocks, not ${blocks}.`);
  }
  const bytes = new Uint8Array(blocks * BLOCK_BYTES);
  for (let block = VOLUME_DIRECTORY; block < BITMAP; block++) {
    const links = [block > VOLUME_DIRECTORY ? block - 1 : 0, block + 1 < BITMAP ? block + 1 : 0];
    bytes.set(links.flatMap(wordBytes), block * BLOCK_BYTES + DIRECTORY.previous);
  }
  const header = bytes.subarray(VOLUME_DIRECTORY * BLOCK_BYTES + DIRECTORY.entries);
  header.set(storageAndName(STORAGE.volumeHeader, legalProdosName(name)));
  header.set([UNLOCKED | READABLE, ENTRY.size, ENTRIES_IN_BLOCK], ENTRY.access);
  header.set([...wordBytes(BITMAP), ...wordBytes(blocks)], HEADER.bitmap);
  for (let block = BITMAP + Math.ceil(blocks / BLOCKS_IN_BITMAP); block < blocks; block++) {
    const bit = bitmapBit(BITMAP, block);
    const at = bit.block * BLOCK_BYTES + bit.at;
    bytes[at] = (bytes[at] ?? 0) | bit.mask;
  }
  return { kind: "blocks", bytes };
}

export function newProdosDisk(name: string): Floppy {
  return floppyFromSectors(newProdosVolume(name, FLOPPY_BLOCKS).bytes, "prodos");
}
