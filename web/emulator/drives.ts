// What goes into a machine's drives. A medium is a value: neither the machine nor its owner changes one in place.

/** One turn of a track, most significant bit first. A 1 is a reversal of the flux. */
export interface Track {
  bits: Uint8Array;
  bitCount: number;
}

export interface Floppy {
  kind: "floppy";
  tracks: Track[];
  /** For each of 160 quarter tracks, an index into `tracks`, or 255 where nothing is recorded. */
  map: Uint8Array;
  /** The length of a bit, in units of 125 ns. 32 is usual. */
  bitTime: number;
}

/** 512 bytes a block, in ProDOS order, up to 32 MB. */
export interface Blocks {
  kind: "blocks";
  bytes: Uint8Array;
}

export interface Tape {
  kind: "tape";
  /** The cycles from each edge to the next. */
  halfWaves: Uint32Array;
}

export type Medium = Floppy | Blocks | Tape;

export type DriveId = "floppy1" | "floppy2" | "hard1" | "hard2" | "tape" | "prom1" | "prom2";

export type Media = Partial<Record<DriveId, Medium>>;

export type CardKind =
  | "disk2"
  | "block"
  | "printer"
  | "mockingboard"
  | "integer"
  | "unenhanced"
  | "revision0"
  | "sixtyHertz"
  | "largeFont"
  | "dosMode"
  | "kanji"
  | "startsProm1"
  | "programs"
  | "blankProm2";

export interface DriveStatus {
  present: boolean;
  /** The drive's light. */
  active: boolean;
  protected: boolean;
  /** Grows with every change, from 0 at insertion. For the tape it grows while a recording is made. */
  writes: number;
  /** The track (in quarters: 17.25), the last block, or the part of the tape that has been played (0 to 1). */
  position: number;
}
