/** Between sound and the times of its edges, which is all that the Apple's comparator passes on. */
import { joinWaves } from "./join.ts";
import type { Sound } from "./wav.ts";

export const CYCLES_A_SECOND = 1_020_484;

/** Lengths of moving averages, in seconds. They are centred, so they delay no tone more than another. */
export interface Filter {
  /** Evens out hiss. */
  smoothing: number;
  /** What is steady for this long, such as an offset or hum, is taken away. */
  baseline: number;
}

/** An edge counts once the signal has gone this share of its recent peak past the middle. */
const HYSTERESIS = 0.12;
const PEAK_DECAY_SECONDS = 0.005;
/** Nor does anything count below this share of the level of the recording, so that pauses are silent. */
const NOISE_FLOOR = 0.02;
const QUIETEST = 1e-30;
const STRETCHES_A_SECOND = 20;
const STRETCHES_IN_PIECE = 10;
/** Three hours of nothing but the firmware's shortest bits are 44 million. */
const MOST_HALF_WAVES = 50_000_000;
const LONGEST_HALF_WAVE = 0x7fffffff;

const AMPLITUDE = 0.85;
const SILENCE_SECONDS = 0.5;
/** A level that is held for longer is a pause. No tape or socket would carry it. */
const LONGEST_LEVEL = 2000;
const LONGEST_PAUSE_SECONDS = 2;

function movingAverage(samples: Float32Array, length: number): Float32Array {
  const reach = Math.floor(length / 2);
  if (reach === 0) return samples;
  const average = new Float32Array(samples.length);
  const last = samples.length - 1;
  let sum = 0;
  for (let at = -reach; at < reach; at++) sum += samples[Math.min(Math.max(at, 0), last)] ?? 0;
  for (let at = 0; at <= last; at++) {
    sum += samples[Math.min(at + reach, last)] ?? 0;
    average[at] = sum / (2 * reach + 1);
    sum -= samples[Math.max(at - reach, 0)] ?? 0;
  }
  return average;
}

/** The filtered signal, a piece at a time, so that a long recording needs no more memory than a short one. */
function* piecesOf(sound: Sound, channel: number, { smoothing, baseline }: Filter): Generator<Float32Array> {
  const { rate, frames } = sound;
  const length = STRETCHES_IN_PIECE * stretchOf(rate);
  const margin = Math.ceil(((smoothing + baseline) * rate) / 2);
  for (let start = 0; start < frames; start += length) {
    const from = Math.max(0, start - margin);
    const smooth = movingAverage(
      sound.read(channel, from, Math.min(frames, start + length + margin)),
      smoothing * rate,
    );
    yield withoutBaseline(smooth, baseline * rate).subarray(start - from, start - from + length);
  }
}

function withoutBaseline(samples: Float32Array, length: number): Float32Array {
  const signal = movingAverage(samples, length);
  for (let at = 0; at < signal.length; at++) signal[at] = (samples[at] ?? 0) - (signal[at] ?? 0);
  return signal;
}

function stretchOf(rate: number): number {
  return Math.ceil(rate / STRETCHES_A_SECOND);
}

function peakOf(signal: Float32Array): number {
  let peak = 0;
  for (let at = 0; at < signal.length; at++) {
    const size = Math.abs(signal[at] ?? 0);
    if (size > peak) peak = size;
  }
  return peak;
}

/** What the signal is at least as loud as for a second in all, so that a click does not set it. */
function levelOf(pieces: Iterable<Float32Array>, rate: number): number {
  const stretch = stretchOf(rate);
  const peaks: number[] = [];
  for (const piece of pieces) {
    for (let at = 0; at < piece.length; at += stretch) peaks.push(peakOf(piece.subarray(at, at + stretch)));
  }
  return Float32Array.from(peaks).sort()[Math.max(peaks.length - STRETCHES_A_SECOND, peaks.length >> 1)] ?? 0;
}

/** Finds the crossings of the middle in one piece of a signal after another. */
class Comparator {
  readonly #state = { start: 0, side: 1, peak: 0, previous: 0, crossing: 0, lastEdge: 0 };

  constructor(
    private readonly rate: number,
    private readonly floor: number,
  ) {}

  /** The cycles from each crossing to the next. */
  halfWavesIn(signal: Float32Array): Uint32Array {
    const { rate, floor } = this;
    const decay = Math.exp(-1 / (PEAK_DECAY_SECONDS * rate));
    const halfWaves = new Uint32Array(signal.length);
    let { start, side, peak, previous, crossing, lastEdge } = this.#state;
    let count = 0;
    for (let at = 0; at < signal.length; at++) {
      const value = signal[at] ?? 0;
      // In silence the peak would decay into the denormal numbers, which are slow.
      peak = Math.max(peak * decay, Math.abs(value), QUIETEST);
      if (value * side < 0 && previous * side >= 0) crossing = start + at - value / (value - previous);
      if (-value * side > floor && -value * side > HYSTERESIS * peak) {
        const edge = Math.round((crossing * CYCLES_A_SECOND) / rate);
        halfWaves[count++] = Math.min(Math.max(1, edge - lastEdge), LONGEST_HALF_WAVE);
        lastEdge = edge;
        side = -side;
      }
      previous = value;
    }
    start += signal.length;
    Object.assign(this.#state, { start, side, peak, previous, crossing, lastEdge });
    return halfWaves.slice(0, count);
  }
}

/** The cycles from each crossing of the middle to the next. Empty if there are so many that the filter passes noise. */
export function halfWavesOf(sound: Sound, channel: number, filter: Filter): Uint32Array {
  const comparator = new Comparator(sound.rate, NOISE_FLOOR * levelOf(piecesOf(sound, channel, filter), sound.rate));
  const found: Uint32Array[] = [];
  let count = 0;
  for (const piece of piecesOf(sound, channel, filter)) {
    const halfWaves = comparator.halfWavesIn(piece);
    count += halfWaves.length;
    if (count > MOST_HALF_WAVES) return new Uint32Array();
    found.push(halfWaves);
  }
  return joinWaves(found);
}

/** A square wave. A sample with an edge in it is the mean of both sides, which keeps the edge's time exact. */
export function samplesOf(halfWaves: Uint32Array, rate: number, clockHz = CYCLES_A_SECOND): Float32Array {
  const toSamples = (cycles: number) => (cycles * rate) / clockHz;
  // The last half-wave needs an edge to end it.
  const waves = [...halfWaves, LONGEST_LEVEL].map((cycles) => Math.min(cycles, LONGEST_PAUSE_SECONDS * clockHz));
  const total = waves.reduce((sum, cycles) => sum + cycles, 0);
  const samples = new Float32Array(Math.ceil(toSamples(total) + 2 * SILENCE_SECONDS * rate));
  const hold = (from: number, to: number, level: number) => {
    for (let at = Math.floor(from); at < to; at++) {
      samples[at] = (samples[at] ?? 0) + level * (Math.min(to, at + 1) - Math.max(from, at));
    }
  };
  let time = SILENCE_SECONDS * rate;
  for (const [index, cycles] of waves.entries()) {
    hold(time, time + toSamples(Math.min(cycles, LONGEST_LEVEL)), index % 2 ? -AMPLITUDE : AMPLITUDE);
    time += toSamples(cycles);
  }
  return samples;
}
