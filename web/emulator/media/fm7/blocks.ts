/**
 * The FM-7's cassette signal. A 0 is one wave of about 2400 Hz and a 1 one of about 1200 Hz. A byte is a 0, eight bits
 * from the lowest up, and two 1s. Half-waves are in cycles of the main processor, and those at even places are high.
 */

export const CLOCK_HZ = 1_794_000;
/** A T77 file counts in steps of 9 microseconds. Every length here is a whole number of them. */
export const STEP_CYCLES = CLOCK_HZ * 9e-6;
export const cyclesOfSteps = (steps: number): number => Math.round(steps * STEP_CYCLES);
const HALF_WAVES = [cyclesOfSteps(26), cyclesOfSteps(48)] as const;
export const WAVES_IN_BYTE = 22;

export const BLOCK_TYPES = { header: 0x00, data: 0x01, end: 0xff };
const SYNC = [0x01, 0x3c];
const FILLER = 0xff;
export const [LONG_LEADER, SHORT_LEADER] = [255, 10];
const TRAILER = 4;
/** A writer may take a little longer between two bytes than its stop bits last. */
const MOST_IDLE_BITS = 12;
/** How quickly the reader follows a tape that changes its speed. */
const FOLLOWING = 1 / 32;

export interface Block {
  type: number;
  bytes: Uint8Array;
}

export interface FoundBlock extends Block {
  isSound: boolean;
  /** The number of bytes in its leader. */
  leader: number;
  /** The places of the first half-wave of its leader, and of the one after its checksum. */
  from: number;
  to: number;
}

const checksumOf = ({ type, bytes }: Block) => bytes.reduce((sum, byte) => sum + byte, type + bytes.length) & 0xff;

export function wavesOfBytes(bytes: number[]): Uint32Array {
  const waves = new Uint32Array(WAVES_IN_BYTE * bytes.length);
  bytes.forEach((byte, index) => {
    const bits = (byte << 1) | 0x600;
    for (let half = 0; half < WAVES_IN_BYTE; half++)
      waves[WAVES_IN_BYTE * index + half] = HALF_WAVES[((bits >> (half >> 1)) & 1) as 0 | 1];
  });
  return waves;
}

export function wavesOfBlock(block: Block, leader: number, trailer = TRAILER): Uint32Array {
  const { type, bytes } = block;
  const filler = (count: number) => Array<number>(count).fill(FILLER);
  return wavesOfBytes([
    ...filler(leader),
    ...SYNC,
    type,
    bytes.length,
    ...bytes,
    checksumOf(block),
    ...filler(trailer),
  ]);
}

/** Measures whole waves, which neither the polarity nor an offset of the signal changes. */
class Reader {
  constructor(
    private readonly waves: Uint32Array,
    public at: number,
    private zero: number,
    private one: number,
  ) {}

  /** Undefined if the signal has been lost. */
  byte(): number | undefined {
    for (let idle = 0; this.#bit(false) !== 0; idle++) if (idle > MOST_IDLE_BITS) return undefined;
    let byte = 0;
    for (let place = 0; place < 8; place++) {
      const bit = this.#bit(true);
      if (bit === undefined) return undefined;
      byte |= bit << place;
    }
    // The stop bits are passed over here, so that `at` is the end of the byte.
    for (let stops = 0; stops < 2 && this.#length() > (this.zero + this.one) / 2; stops++) this.at += 2;
    return byte;
  }

  #length(): number {
    return (this.waves[this.at] ?? Number.NaN) + (this.waves[this.at + 1] ?? Number.NaN);
  }

  #bit(isMeasured: boolean): number | undefined {
    const length = this.#length();
    if (!(length < 2 * this.one)) return undefined;
    this.at += 2;
    const isOne = length > (this.zero + this.one) / 2;
    if (isMeasured && isOne) this.one += (length - this.one) * FOLLOWING;
    else if (isMeasured) this.zero += (length - this.zero) * FOLLOWING;
    return Number(isOne);
  }
}

const waveAt = (waves: Uint32Array, at: number) => (waves[at] ?? 0) + (waves[at + 1] ?? 0);

/** A reader that has passed the two bytes with which a block begins, if they are at this place. */
function readerAt(waves: Uint32Array, at: number): Reader | undefined {
  // They begin with a 0, a 1 and seven more 0s, which most places fail at once.
  const limit = 0.8 * waveAt(waves, at + 2);
  for (let bit = 0; bit < 9; bit += bit === 0 ? 2 : 1) if (waveAt(waves, at + 2 * bit) >= limit) return undefined;
  const wave = (bit: number) => waveAt(waves, at + 2 * bit);
  const zero = (wave(2) + wave(3) + wave(4) + wave(5) + wave(6) + wave(7)) / 6;
  const reader = new Reader(waves, at, zero, (wave(1) + wave(9) + 2 * 1.85 * zero) / 4);
  return SYNC.every((byte) => reader.byte() === byte) ? reader : undefined;
}

/** Of the bytes that end at `at`, and begin no earlier than `first`: how many are leader. */
function leaderBefore(waves: Uint32Array, at: number, first: number): number {
  const wave = (place: number) => waveAt(waves, place);
  let count = 0;
  for (let from = at - WAVES_IN_BYTE; from >= first; from -= WAVES_IN_BYTE, count++) {
    const zero = wave(from);
    for (let bit = 1; bit < 10; bit++)
      if (wave(from + 2 * bit) < 1.2 * zero || wave(from + 2 * bit) > 3 * zero) return count;
  }
  return count;
}

export function blocksIn(waves: Uint32Array): FoundBlock[] {
  const blocks: FoundBlock[] = [];
  for (let at = 0; at < waves.length; at++) {
    const reader = readerAt(waves, at);
    if (!reader) continue;
    const [type, length] = [reader.byte(), reader.byte()];
    if (type === undefined || length === undefined) continue;
    const read: number[] = [];
    for (let byte = reader.byte(); byte !== undefined && read.push(byte) <= length; ) byte = reader.byte();
    const block = { type, bytes: Uint8Array.from(read.slice(0, length)) };
    const isSound = read[length] === checksumOf(block);
    const leader = leaderBefore(waves, at, blocks.at(-1)?.to ?? 0);
    // The data of a recording in some other format may hold those two bytes by chance.
    if (isSound || (leader > 0 && Object.values(BLOCK_TYPES).includes(type)))
      blocks.push({ ...block, isSound, leader, from: at - WAVES_IN_BYTE * leader, to: reader.at });
    at = reader.at - 1;
  }
  return blocks;
}
