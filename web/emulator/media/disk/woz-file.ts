/** The structure of a WOZ file, versions 1, 2 and 2.1: https://applesaucefdc.com/woz/reference2/ */
import type { Floppy, Track } from "../../drives.ts";

export const HEADER_BYTES = 12;
export const CRC_AT = 8;
export const CHUNK_HEADER_BYTES = 8;
/** Follows "WOZ1" or "WOZ2". A transfer that strips high bits or converts line ends spoils it. */
export const GUARD = "\xff\n\r\n";

export const INFO_BYTES = 60;
export const INFO = {
  version: 0,
  diskType: 1,
  protected: 2,
  creator: 5,
  sides: 37,
  bitTime: 39,
  hardware: 40,
  kilobytes: 42,
  largestTrack: 44,
  fluxBlock: 46,
  largestFluxTrack: 48,
};

/** Version 1 has a record of a fixed size for each track: the bits, then these fields. */
export const TRACK1 = { bytes: 6656, room: 6646, bytesUsed: 6646, bitCount: 6648, splice: 6650 };
/** Version 2 has 160 of these, then the tracks in whole blocks. For a flux track, `count` is of bytes. */
export const TRACK2 = { bytes: 8, firstBlock: 0, blocks: 2, count: 4 };

export interface Chunk {
  id: string;
  bytes: Uint8Array;
}

/** A track as the file has it: the whole record of version 1, or the blocks of version 2. */
export interface StoredTrack {
  track: Track;
  bytes: Uint8Array;
  count: number;
  isFlux: boolean;
}

export interface WozFile {
  version: 1 | 2;
  info: Uint8Array;
  /** All but INFO, TMAP, TRKS and FLUX, in the order of the file. */
  others: Chunk[];
  /** In the order of the floppy's tracks. */
  stored: StoredTrack[];
  floppy: Floppy;
}
