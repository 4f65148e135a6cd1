/**
 * Does for a recording what a patient owner does at the recorder: tries the channels and the tone control until the
 * checksums come right, and winds past the noise before each leader, which the firmware would take for data.
 */
import { addLeader, addRecord, type Section, sectionsOf } from "./records.ts";
import { CYCLES_A_SECOND, type Filter, halfWavesOf } from "./signal.ts";
import type { Sound } from "./wav.ts";

/** One that passes the high tones of fast loaders, one for hiss and hum, and one for tape that has lost its treble. */
const FILTERS: Filter[] = [
  { smoothing: 0, baseline: 0.0026 },
  { smoothing: 0.00015, baseline: 0.0013 },
  { smoothing: 0.00015, baseline: 0.0006 },
];
const MOST_CHANNELS = 8;
/** In half-waves: 5.2 seconds, of which the firmware ignores 3.6. */
const SHORTEST_LEADER = 8192;
const SAME_PLACE = CYCLES_A_SECOND / 20;

/** Data in any format comes in pairs of like half-waves, and noise does not. */
const STRETCH = 256;
const LIKENESS = 0.3;
const SHARE_IN_PAIRS = 0.9;

interface Part extends Section {
  waves: number[];
  /** In cycles from the start of the sound to the end of the leader. */
  time: number;
  /** Whether data follows that is not in a sound record: the rest of a damaged one, or a format of the program's own. */
  hasMore: boolean;
}

function holdsData(waves: number[], from: number, to: number): boolean {
  const isLike = (one: number, other: number) => Math.abs((waves[one] ?? 0) / (waves[other] ?? 0) - 1) < LIKENESS;
  for (let start = from; start + STRETCH <= to; start += STRETCH) {
    let paired = 0;
    for (let at = start; at < start + STRETCH; at++) if (isLike(at, at + 1) || isLike(at, at - 1)) paired++;
    if (paired >= SHARE_IN_PAIRS * STRETCH) return true;
  }
  return false;
}

/** Without the scraps of leader that lead to nothing. */
function partsOf(waves: number[]): Part[] {
  let [at, time] = [0, 0];
  const parts = sectionsOf(waves).map((section) => {
    while (at < section.leaderEnd) time += waves[at++] ?? 0;
    return { ...section, waves, time, hasMore: holdsData(waves, section.recordEnd, section.end) };
  });
  return parts.filter(({ record, hasMore }) => record || hasMore);
}

function soundBytes({ record }: Part): number {
  return record?.isSound ? record.bytes.length : 0;
}

/** Readings of the sound, the best first. One is enough if it leaves nothing unexplained. */
function readings(sound: Sound): Part[][] {
  const all: Part[][] = [];
  const total = (parts: Part[]) => parts.reduce((sum, part) => sum + soundBytes(part), 0);
  for (let channel = 0; channel < Math.min(sound.channels, MOST_CHANNELS); channel++) {
    const samples = sound.channel(channel);
    for (const filter of FILTERS) {
      const parts = partsOf(halfWavesOf(samples, sound.rate, filter));
      if (parts.length > 0) all.push(parts);
      if (all[0]?.every((part) => soundBytes(part) > 0 && !part.hasMore)) return all;
    }
  }
  return all.sort((one, other) => total(other) - total(one));
}

/** Sound records are written afresh, and anything else that is data is left as it was found. Empty if there is none. */
export function restoreTape(sound: Sound): number[] {
  const [best = [], ...others] = readings(sound);
  const restored: number[] = [];
  for (const first of best) {
    const rivals = others.flat().filter(({ time }) => Math.abs(time - first.time) < SAME_PLACE);
    const part = rivals.reduce((winner, rival) => (soundBytes(rival) > soundBytes(winner) ? rival : winner), first);
    const copy = (from: number) => {
      for (let at = from; at < part.end; at++) restored.push(part.waves[at] ?? 0);
    };
    addLeader(restored, Math.max(part.leaderLength, SHORTEST_LEADER));
    if (part.record?.isSound) {
      addRecord(restored, part.record.bytes);
      if (part.hasMore) copy(part.recordEnd);
    } else copy(part.leaderEnd);
  }
  return restored;
}
