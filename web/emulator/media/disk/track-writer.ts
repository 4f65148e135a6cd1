import type { Track } from "../../drives.ts";

/** Lays bits on a track, going round past the index as a drive does. */
export class TrackWriter {
  written = 0;

  constructor(
    readonly track: Track,
    private readonly start = 0,
  ) {}

  /** The low `width` bits of the value, the highest first. */
  bits(value: number, width: number): void {
    const { bits, bitCount } = this.track;
    let at = (this.start + this.written) % bitCount;
    for (let bit = width - 1; bit >= 0; bit--) {
      const mask = 0x80 >> (at & 7);
      const old = bits[at >> 3] ?? 0;
      bits[at >> 3] = (value >> bit) & 1 ? old | mask : old & ~mask;
      if (++at === bitCount) at = 0;
    }
    this.written += width;
  }

  nibbles(nibbles: Iterable<number>): void {
    for (const nibble of nibbles) this.bits(nibble, 8);
  }

  /** $FF followed by zeros, which the controller skips, so that a few in a row bring it into step. */
  sync(count: number, width: number): void {
    for (let left = count; left > 0; left--) this.bits(0xff << (width - 8), width);
  }
}

export function emptyTrack(bitCount: number): Track {
  return { bits: new Uint8Array(Math.ceil(bitCount / 8)), bitCount };
}
