/** Between sound and the times of its edges, which is all that the Apple's comparator passes on. */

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

const AMPLITUDE = 0.85;
const SILENCE_SECONDS = 0.5;
/** A level that is held for longer is a pause. No tape or socket would carry it. */
const LONGEST_LEVEL = 2000;
const LONGEST_PAUSE = 2 * CYCLES_A_SECOND;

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

/** What the signal is at least as loud as for a second in all, so that a click does not set it. */
function levelOf(signal: Float32Array, rate: number): number {
  const stretch = Math.ceil(rate / 20);
  const peaks = Float32Array.from({ length: Math.ceil(signal.length / stretch) }, (_, index) => {
    let peak = 0;
    for (let at = index * stretch; at < (index + 1) * stretch; at++) peak = Math.max(peak, Math.abs(signal[at] ?? 0));
    return peak;
  }).sort();
  return peaks[Math.max(peaks.length - 20, peaks.length >> 1)] ?? 0;
}

/** The cycles from each crossing of the middle to the next. */
export function halfWavesOf(samples: Float32Array, rate: number, { smoothing, baseline }: Filter): number[] {
  const smooth = movingAverage(samples, smoothing * rate);
  const signal = movingAverage(smooth, baseline * rate);
  for (let at = 0; at < signal.length; at++) signal[at] = (smooth[at] ?? 0) - (signal[at] ?? 0);

  const floor = NOISE_FLOOR * levelOf(signal, rate);
  const decay = Math.exp(-1 / (PEAK_DECAY_SECONDS * rate));
  const halfWaves: number[] = [];
  let [side, peak, previous, crossing, lastEdge] = [1, 0, 0, 0, 0];
  for (let at = 0; at < signal.length; at++) {
    const value = signal[at] ?? 0;
    peak = Math.max(peak * decay, Math.abs(value));
    if (value * side < 0 && previous * side >= 0) crossing = at - value / (value - previous);
    if (-value * side > Math.max(floor, HYSTERESIS * peak)) {
      const edge = Math.round((crossing * CYCLES_A_SECOND) / rate);
      halfWaves.push(Math.max(1, edge - lastEdge));
      lastEdge = edge;
      side = -side;
    }
    previous = value;
  }
  return halfWaves;
}

/** A square wave. A sample with an edge in it is the mean of both sides, which keeps the edge's time exact. */
export function samplesOf(halfWaves: Uint32Array, rate: number): Float32Array {
  const toSamples = (cycles: number) => (cycles * rate) / CYCLES_A_SECOND;
  // The last half-wave needs an edge to end it.
  const waves = [...halfWaves, LONGEST_LEVEL].map((cycles) => Math.min(cycles, LONGEST_PAUSE));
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
