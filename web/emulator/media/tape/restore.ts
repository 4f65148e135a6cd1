/**
 * Does for a recording what a patient owner does at the recorder: tries the channels and the tone control until the
 * checksums come right, and winds past the noise before each leader, which the firmware would take for data.
 */
import { say } from "../../../locales/media/index.ts";
import { MediaError } from "../errors.ts";
import { joinWaves } from "./join.ts";
import { leaderOf, type Section, sectionsOf, wavesOfRecord } from "./records.ts";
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
/** Each is given a leader of that length. With the firmware's own leaders, so many take three hours. */
const MOST_RECORDS = 1000;
const SAME_PLACE = CYCLES_A_SECOND / 20;

/** Data in any format comes in pairs of like half-waves, and noise does not. */
const STRETCH = 256;
const LIKENESS = 0.3;
const SHARE_IN_PAIRS = 0.9;

interface Part extends Section {
  /** What goes onto the tape as it was found: all that follows the leader, unless the record is sound. */
  rest: Uint32Array;
  /** In cycles from the start of the sound to the end of the leader. */
  time: number;
  /** Whether data follows that is not in a sound record: the rest of a damaged one, or a format of the program's own. */
  hasMore: boolean;
}

function holdsData(waves: Uint32Array, from: number, to: number): boolean {
  const isLike = (one: number, other: number) => Math.abs((waves[one] ?? 0) / (waves[other] ?? 0) - 1) < LIKENESS;
  for (let start = from; start + STRETCH <= to; start += STRETCH) {
    let paired = 0;
    for (let at = start; at < start + STRETCH; at++) if (isLike(at, at + 1) || isLike(at, at - 1)) paired++;
    if (paired >= SHARE_IN_PAIRS * STRETCH) return true;
  }
  return false;
}

/** Without the scraps of leader that lead to nothing. */
function partsOf(waves: Uint32Array): Part[] {
  let [at, time] = [0, 0];
  return sectionsOf(waves).flatMap((section) => {
    const { leaderEnd, record, recordEnd, end } = section;
    while (at < leaderEnd) time += waves[at++] ?? 0;
    const hasMore = holdsData(waves, recordEnd, end);
    if (!record && !hasMore) return [];
    const rest = waves.slice(!record?.isSound ? leaderEnd : hasMore ? recordEnd : end, end);
    return { ...section, rest, time, hasMore };
  });
}

function soundBytes({ record }: Part): number {
  return record?.isSound ? record.bytes.length : 0;
}

/** Readings of the sound, the best first. One is enough if it leaves nothing unexplained. */
function readings(name: string, sound: Sound): Part[][] {
  const all: Part[][] = [];
  const total = (parts: Part[]) => parts.reduce((sum, part) => sum + soundBytes(part), 0);
  for (let channel = 0; channel < Math.min(sound.channels, MOST_CHANNELS); channel++) {
    for (const filter of FILTERS) {
      const parts = partsOf(halfWavesOf(sound, channel, filter));
      if (parts.length > MOST_RECORDS) throw new MediaError(say("tooManyRecords", { name, most: MOST_RECORDS }));
      if (parts.length > 0) all.push(parts);
      if (all[0]?.every((part) => soundBytes(part) > 0 && !part.hasMore)) return all;
    }
  }
  return all.sort((one, other) => total(other) - total(one));
}

/** Sound records are written afresh, and anything else that is data is left as it was found. Empty if there is none. */
export function restoreTape(name: string, sound: Sound): Uint32Array {
  const [best = [], ...otherReadings] = readings(name, sound);
  const others = otherReadings.flat();
  const shortest = leaderOf(SHORTEST_LEADER);
  const pieces = best.flatMap((first) => {
    const rivals = others.filter(({ time }) => Math.abs(time - first.time) < SAME_PLACE);
    const part = rivals.reduce((winner, rival) => (soundBytes(rival) > soundBytes(winner) ? rival : winner), first);
    const leader = part.leaderLength > SHORTEST_LEADER ? leaderOf(part.leaderLength) : shortest;
    return part.record?.isSound
      ? [leader, wavesOfRecord(part.record.bytes, part.record.label), part.rest]
      : [leader, part.rest];
  });
  return joinWaves(pieces);
}
