/** An FM-7's cassette as sound. What is heard is written afresh, so that the machine is given a clean signal. */
import { say } from "../../../locales/fm7/index.ts";
import type { Tape } from "../../drives.ts";
import { MediaError } from "../errors.ts";
import { joinWaves } from "../tape/join.ts";
import { CYCLES_A_SECOND, type Filter, halfWavesOf, samplesOf } from "../tape/signal.ts";
import { readSound, type Sound, writeSound } from "../tape/wav.ts";
import {
  BLOCK_TYPES,
  blocksIn,
  CLOCK_HZ,
  cyclesOfSteps,
  type FoundBlock,
  LONG_LEADER,
  SHORT_LEADER,
  STEP_CYCLES,
  wavesOfBlock,
} from "./blocks.ts";

const WAV_RATE = 44_100;
const MOST_CHANNELS = 2;
/** The first suits most recordings. The second is for hiss, and the third for a tape that has lost its high notes. */
const FILTERS: Filter[] = [
  { smoothing: 0.00012, baseline: 0.0017 },
  { smoothing: 0.00022, baseline: 0.00085 },
  { smoothing: 0, baseline: 0.00045 },
];
/** A slower recording is given more samples, since its edges could not be placed between so few. */
const LEAST_RATE = 20_000;
/** How many samples on each side of a new one go into it. */
const REACH = 6;
const STEPS_IN_CYCLE = CLOCK_HZ / CYCLES_A_SECOND / STEP_CYCLES;
/** Beyond the lengths that any loader measures. */
const [SHORTEST_STEPS, LONGEST_STEPS] = [8, 150];
/** So many half-waves between two blocks, all of such lengths, are a recording in a program's own format. */
const LEAST_OWN_SIGNAL = 2000;

function oversampled(sound: Sound): Sound {
  const factor = Math.ceil(LEAST_RATE / sound.rate);
  if (factor === 1) return sound;
  const sinc = (x: number) => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));
  const weights = Float32Array.from({ length: factor * 2 * REACH }, (_, at) => {
    const x = (at % (2 * REACH)) - REACH + 1 - Math.floor(at / (2 * REACH)) / factor;
    return sinc(x) * sinc(x / REACH);
  });
  const read = (channel: number, from: number, to: number) => {
    const first = Math.max(0, Math.floor(from / factor) - REACH);
    const samples = sound.read(channel, first, Math.min(sound.frames, Math.ceil(to / factor) + REACH));
    const values = new Float32Array(to - from);
    for (let at = from; at < to; at++) {
      const start = Math.floor(at / factor) - first - REACH + 1;
      const row = (at % factor) * 2 * REACH;
      const end = Math.min(2 * REACH, samples.length - start);
      let sum = 0;
      for (let tap = Math.max(0, -start); tap < end; tap++)
        sum += (samples[start + tap] ?? 0) * (weights[row + tap] ?? 0);
      values[at - from] = sum;
    }
    return values;
  };
  return { ...sound, rate: sound.rate * factor, frames: sound.frames * factor, read };
}

interface Hearing {
  waves: Uint32Array;
  blocks: FoundBlock[];
  /** The number of bytes in its sound blocks. */
  score: number;
}

function hear(sound: Sound, channel: number, filter: Filter): Hearing {
  const inSteps = (cycles: number) => cyclesOfSteps(Math.min(Math.max(1, Math.round(cycles * STEPS_IN_CYCLE)), 0x7fff));
  const waves = halfWavesOf(sound, channel, filter).map(inSteps);
  const blocks = blocksIn(waves);
  return {
    waves,
    blocks,
    score: blocks.reduce((sum, { isSound, bytes }) => sum + (isSound ? bytes.length + 1 : 0), 0),
  };
}

/** A block that was not noticed at all leaves a hole, which a leader does not explain. */
function isPerfect({ blocks }: Hearing): boolean {
  const isInPlace = ({ type, isSound, from }: FoundBlock, index: number) => {
    const last = blocks[index - 1];
    const opens = !last || last.type === BLOCK_TYPES.end;
    return isSound && opens === (type === BLOCK_TYPES.header) && (opens || from - last.to < LEAST_OWN_SIGNAL);
  };
  return blocks.at(-1)?.type === BLOCK_TYPES.end && blocks.every(isInPlace);
}

function holdsSignal(waves: Uint32Array): boolean {
  let run = 0;
  return waves.some((cycles) => {
    run = cycles >= SHORTEST_STEPS * STEP_CYCLES && cycles <= LONGEST_STEPS * STEP_CYCLES ? run + 1 : 0;
    return run >= LEAST_OWN_SIGNAL;
  });
}

/** Sound blocks become clean ones, and noise a pause. The rest stays as it was heard, turned the right way up. */
function restored({ waves, blocks }: Hearing): Uint32Array {
  const pause = Uint32Array.of(cyclesOfSteps(1), cyclesOfSteps(0x7fff));
  const pieces: Uint32Array[] = [];
  let at = blocks[0]?.from ?? 0;
  const keepUpTo = (end: number, isNeeded = false) => {
    const heard = waves.subarray(at, end - ((end - at) % 2));
    if (isNeeded || holdsSignal(heard)) pieces.push(heard);
  };
  for (const [index, block] of blocks.entries()) {
    keepUpTo(block.from);
    const last = blocks[index - 1];
    const time = waves.subarray(last?.to, block.from).reduce((sum, cycles) => sum + cycles, 0);
    // Noise may have cut the leader short, but the time since the last block shows whether the motor stopped.
    const isAfterStop = !last || block.leader > LONG_LEADER / 4 || time > CLOCK_HZ / 2;
    if (isAfterStop) pieces.push(pause);
    at = block.from;
    if (block.isSound)
      pieces.push(wavesOfBlock(block, isAfterStop ? LONG_LEADER : Math.max(block.leader, SHORT_LEADER)));
    else keepUpTo(block.to, true);
    at = block.to;
  }
  keepUpTo(waves.length);
  return joinWaves(pieces);
}

/** Throws a MediaError if the file cannot be read, or has no block on it. */
export function readTapeSound(name: string, bytes: Uint8Array): Tape {
  const sound = oversampled(readSound(name, bytes));
  let best: Hearing | undefined;
  for (const filter of FILTERS) {
    for (let channel = 0; channel < Math.min(sound.channels, MOST_CHANNELS) && !(best && isPerfect(best)); channel++) {
      const hearing = hear(sound, channel, filter);
      if (hearing.score > (best?.score ?? 0)) best = hearing;
    }
  }
  if (!best) throw new MediaError(say("notTape", { name }));
  return { kind: "tape", halfWaves: restored(best) };
}

export const writeTapeSound = ({ halfWaves }: Tape): Uint8Array =>
  writeSound(samplesOf(halfWaves, WAV_RATE, CLOCK_HZ), WAV_RATE);
