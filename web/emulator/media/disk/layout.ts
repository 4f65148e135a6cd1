/** The geometry of a 5.25-inch disk, and where each kind of image keeps its sectors. */

export const SECTOR_BYTES = 256;
export const BLOCK_BYTES = 512;
export const USUAL_TRACKS = 35;
export const MOST_TRACKS = 40;
export const QUARTER_TRACKS = 160;
export const NO_TRACK = 255;
export const USUAL_VOLUME = 254;
/** In units of 125 ns. */
export const USUAL_BIT_TIME = 32;
/** One turn at 300 rpm, at four of the Apple's cycles a bit. */
export const TRACK_BITS = 51_024;

export type SectorOrder = "dos" | "prodos" | "dos13";

/** For each 256 bytes of a track in an image, the number in the sector's address field. */
export const PHYSICAL_SECTORS: Record<SectorOrder, readonly number[]> = {
  dos: [0, 13, 11, 9, 7, 5, 3, 1, 14, 12, 10, 8, 6, 4, 2, 15],
  prodos: [0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15],
  dos13: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
};

export function trackBytes(order: SectorOrder): number {
  return PHYSICAL_SECTORS[order].length * SECTOR_BYTES;
}

/** The part of an image that holds a physical sector; short or empty if the image ends before it does. */
export function sectorIn(image: Uint8Array, order: SectorOrder, track: number, sector: number): Uint8Array {
  const start = track * trackBytes(order) + PHYSICAL_SECTORS[order].indexOf(sector) * SECTOR_BYTES;
  return image.subarray(start, start + SECTOR_BYTES);
}

/** The head is wide enough to read a track from a quarter track to either side, but not from half-way to the next. */
export function wholeTrackMap(tracks: number): Uint8Array {
  return Uint8Array.from({ length: QUARTER_TRACKS }, (_, quarter) => {
    const track = Math.round(quarter / 4);
    return quarter % 4 !== 2 && track < tracks ? track : NO_TRACK;
  });
}
