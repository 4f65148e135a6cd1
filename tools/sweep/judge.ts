// Decides whether a film shows a recording's screens in order, with no new trouble.

import { SECOND } from "./firmware.ts";
import type { Recording, Shot } from "./record.ts";
import { type Film, type Frame, SLOWNESS } from "./replay.ts";
import { APART, type Distance, distance, ink, type Screen, type Titles } from "./screen.ts";

/** A screen may come this many steps early or late. */
const REACH = 3;
/** The share of a picture's ink that may differ. Text has no such allowance. */
const PICTURE_TOLERANCE = 0.05;
/** We may stray from a screen this many times as far as the other ROM strays from itself. */
const CHANCE_FACTOR = 2;
/** Missing this many reads of the keyboard at the end, beyond those that a control misses, is a hang. */
const HANG_STEPS = 2;
const EXACT: Distance = { picture: 0, text: 0 };

/** What a recording's own ROM does when the timing is shifted a little. */
export interface Control {
  /** How near it came to each shot. */
  distances: Distance[];
  trouble: string[];
  silence: number;
}

export interface Match {
  shot: Shot;
  /** The first of the film's screens that is near enough, or else the nearest. */
  screen: Screen;
  distance: Distance;
  reached: boolean;
}

export interface Parting {
  /** The steps between which the runs went apart. */
  from: number;
  to: number;
  /** By the recording's clock. */
  cycle: number;
  symptom: string;
}

export interface Judgement {
  matches: Match[];
  parting: Parting | undefined;
}

function size({ picture, text }: Distance): number {
  return picture + text;
}

function add(a: Distance, b: Distance, times = 1): Distance {
  return { picture: a.picture + b.picture * times, text: a.text + b.text * times };
}

function tolerance(shot: Shot): Distance {
  return add(shot.motion ?? EXACT, { picture: ink(shot.screen.picture) * PICTURE_TOLERANCE, text: 0 });
}

/** A program that does not read the keyboard has one long step, in which only the clock can place a screen. */
function inTime(shot: Shot, frame: Frame): boolean {
  if (!shot.motion) return true;
  const slack = shot.cycle * (SLOWNESS - 1) + 2 * SECOND;
  return frame.cycle <= shot.cycle + slack && frame.lastCycle >= shot.cycle - slack;
}

function matchInOrder(
  shots: readonly Shot[],
  frames: readonly Frame[],
  allowance: (shot: Shot, index: number) => Distance,
  titles?: Titles,
): Match[] {
  let position = 0;
  return shots.map((shot, index) => {
    const allowed = allowance(shot, index);
    const atTheTime =
      frames.findLast((frame) => frame.step <= shot.step && (!shot.motion || frame.cycle <= shot.cycle)) ??
      (frames[0] as Frame);
    let best: Match = { shot, screen: atTheTime.screen, distance: APART, reached: false };
    for (let at = position; at < frames.length && size(best.distance) > 0; at++) {
      const frame = frames[at] as Frame;
      if (frame.step > shot.step + REACH) break;
      if (frame.lastStep < shot.step - REACH || !inTime(shot, frame)) continue;
      const { screen } = frame;
      const enough = best.reached ? size(best.distance) : Math.max(size(best.distance), size(allowed));
      const apart = distance(shot.screen, screen, titles, enough);
      const reached = apart.picture <= allowed.picture && apart.text <= allowed.text;
      const first = reached && !best.reached;
      if (first) position = at;
      if (first || (reached === best.reached && size(apart) < size(best.distance))) {
        best = { shot, screen: apart === APART ? best.screen : screen, distance: apart, reached };
      }
    }
    return best;
  });
}

export function measureControl({ shots }: Recording, film: Film): Control {
  const distances = matchInOrder(shots, film.frames, tolerance).map((match) => match.distance);
  return { distances, trouble: [...film.trouble.keys()], silence: film.silence };
}

/** With no controls, nothing is allowed for but the movement of a screen that was caught between reads. */
export function judge(recording: Recording, film: Film, titles: Titles, controls: readonly Control[] = []): Judgement {
  const allowance = (shot: Shot, index: number): Distance => {
    if (controls.length === 0) return shot.motion ?? EXACT;
    const strayed = controls.map((control) => control.distances[index] ?? EXACT);
    const worst = (part: keyof Distance) => Math.max(...strayed.map((apart) => apart[part]));
    return add(tolerance(shot), { picture: worst("picture"), text: worst("text") }, CHANCE_FACTOR);
  };
  const matches = matchInOrder(recording.shots, film.frames, allowance, titles);

  const known = new Set([recording, ...controls].flatMap((run) => run.trouble));
  const [trouble, troubleStep = Infinity] = [...film.trouble].find(([sign]) => !known.has(sign)) ?? [];
  const hangs = film.silence >= Math.max(0, ...controls.map((control) => control.silence)) + HANG_STEPS;
  const hangStep = hangs ? recording.steps.findLastIndex((step) => step.reads) + 1 - film.silence : Infinity;
  const missed = matches.find((match) => !match.reached)?.shot;
  const to = Math.min(troubleStep, hangStep, missed?.step ?? Infinity);
  if (to === Infinity) return { matches, parting: undefined };

  const agreed = matches.findLast(({ shot, distance }) => shot.step < to && size(distance) === 0);
  const symptom = trouble ?? (hangs ? "a hang" : "another screen");
  const stepEnd = recording.steps.slice(0, to + 1).reduce((sum, step) => sum + step.cycles, 0);
  const cycle = missed?.step === to ? missed.cycle : stepEnd;
  return { matches, parting: { from: agreed ? agreed.shot.step : 0, to, cycle, symptom } };
}
