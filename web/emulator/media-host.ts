// The other side of src/core/media.h: holds the media, and gives the core the parts that its heads are over.
import type { Blocks, Floppy, Medium, Track } from "./drives.ts";
import { Recorder } from "./recorder.ts";

export const BLOCK_SIZE = 512;
export const QUARTER_TRACKS = 160;
export const NO_TRACK = 255;

/** About 1,000 pages. A program that prints for ever, with nobody taking the paper, loses what comes after. */
const MOST_PRINTED = 1 << 22;

function withTrack(floppy: Floppy, quarter: number, track: Track, reach: number): Floppy {
  const span = [Math.max(quarter - reach, 0), quarter + reach + 1];
  const map = Uint8Array.from(floppy.map).fill(NO_TRACK, ...span);
  let index = floppy.map[quarter] ?? NO_TRACK;
  if (index === NO_TRACK || map.includes(index)) for (index = 0; map.includes(index); ) index++;
  const tracks = [...floppy.tracks];
  tracks[index] = track;
  return { ...floppy, tracks, map: map.fill(index, ...span) };
}

/** A medium in a drive. Written blocks are kept apart, so that a large image is copied only when it is asked for. */
export class Mounted {
  writes = 0;
  /** Called while the part still holds what is about to be written over. */
  beforeStore: ((part: number) => void) | undefined;
  #medium: Medium;
  readonly #blocks = new Map<number, Uint8Array>();

  constructor(medium: Medium) {
    this.#medium = medium;
  }

  /** The same object until something is written. */
  get medium(): Medium {
    if (this.#blocks.size > 0) {
      const bytes = new Uint8Array((this.#medium as Blocks).bytes);
      for (const [block, written] of this.#blocks) bytes.set(written, block * BLOCK_SIZE);
      this.#blocks.clear();
      this.#medium = { kind: "blocks", bytes };
    }
    return this.#medium;
  }

  fetch(part: number): Track | undefined {
    const medium = this.#medium;
    if (medium.kind === "floppy") return medium.tracks[medium.map[part] ?? NO_TRACK];
    if (medium.kind === "tape") return undefined;
    const bits = this.#blocks.get(part) ?? medium.bytes.subarray(part * BLOCK_SIZE, (part + 1) * BLOCK_SIZE);
    return { bits, bitCount: bits.length * 8 };
  }

  store(part: number, written: Track, reach = 1): void {
    const medium = this.#medium;
    this.beforeStore?.(part);
    this.writes++;
    if (medium.kind === "floppy") this.#medium = withTrack(medium, part, written, reach);
    else if (medium.kind === "blocks" && part * BLOCK_SIZE < medium.bytes.length) this.#blocks.set(part, written.bits);
  }
}

export class MediaHost {
  /** The core's, once it exists. */
  memory = new Uint8Array();
  /** By the number of the drive. */
  drives: (Mounted | undefined)[] = [];
  recorder = new Recorder();
  filtersTape = false;
  /** How many parts on each side a head writes over too: it is wider than a quarter track. */
  reach = 1;
  #printed: number[] = [];

  readonly imports = {
    media: {
      fetch: (drive: number, part: number, address: number): number => {
        const found = this.drives[drive]?.fetch(part);
        if (found) this.memory.set(found.bits.subarray(0, Math.ceil(found.bitCount / 8)), address);
        return found?.bitCount ?? 0;
      },
      store: (drive: number, part: number, address: number, bitCount: number): void => {
        const bits = this.memory.slice(address, address + Math.ceil(bitCount / 8));
        this.drives[drive]?.store(part, { bits, bitCount }, this.reach);
      },
      halfWave: (drive: number, index: number): number => {
        const medium = this.drives[drive]?.medium;
        return medium?.kind === "tape" ? (medium.halfWaves[index] ?? 0) : 0;
      },
      record: (cycle: number): boolean => this.recorder.edge(cycle, this.filtersTape),
      print: (byte: number): void => {
        if (this.#printed.length < MOST_PRINTED) this.#printed.push(byte);
      },
    },
  };

  takePrinted(): Uint8Array {
    return Uint8Array.from(this.#printed.splice(0));
  }
}
