// Simulated annealing over layouts.
//
// A gap may overflow while the search runs. Each has its own price for that, which rises while it is over and falls
// while it is not, so that the search can pass through layouts that do not fit on its way to better ones that do.

import { BYTE, SPILL_GAP } from "./graph.ts";
import type { Layout } from "./layout.ts";
import { Moves } from "./moves.ts";
import { Random } from "./random.ts";
import { Trial } from "./trial.ts";

/** Prices are revised, and the layout scored, after as many moves as there are pieces, or this many. */
const SHORTEST_EPOCH = 200;
/** Temperatures and prices are in bytes. */
const FINAL_TEMPERATURE = 0.15;
const PRICE = { first: 1.5, lowest: 0.7, highest: 200, highestSpill: 6 };
/** The logarithms of the factors by which a price would rise or fall over a whole search. */
const PRICE_RISE = 20;
const PRICE_FALL = 10;
/** From this far through the search, prices rise faster and no longer fall, to squeeze out the last overflow. */
const SQUEEZE = { from: 0.75, rise: 60 };
const LARGEST_PRICE_STEP = 0.5;

export interface Schedule {
  seed: number;
  /** The starting temperature, in bytes. */
  temperature: number;
  /** How far the search has got, from 0 to 1, after so many moves. */
  progress(moves: number): number;
}

/** Layouts compare by these figures, in order; lower is better. */
export interface Score {
  /** Faults, and bytes beyond the ends of gaps. A layout is usable only if there are none. */
  clashes: number;
  spilled: number;
  cost: number;
}

export function score(layout: Layout): Score {
  const total = { clashes: 0, spilled: layout.used.values[SPILL_GAP], cost: 0 };
  for (let gap = 0; gap < layout.graph.gapCount; gap++) {
    total.clashes += layout.gapFaults.values[gap] + (gap === SPILL_GAP ? 0 : layout.overflow(gap));
    total.cost += layout.used.values[gap] + layout.gapToll.values[gap] / BYTE;
  }
  return total;
}

export function isBetter(one: Score, other: Score): boolean {
  return (one.clashes - other.clashes || one.spilled - other.spilled || one.cost - other.cost) < 0;
}

/** Leaves in `layout` the best that the search saw, which may be the one it began with. */
export function anneal(layout: Layout, schedule: Schedule): void {
  if (layout.graph.pieceCount === 0) return;
  const random = new Random(schedule.seed);
  const trial = new Trial(layout);
  const moves = new Moves(trial, random);
  const best = { score: score(layout), cells: layout.journal.cells.slice() };
  trial.weight.fill(BYTE * PRICE.first);

  const epoch = Math.max(SHORTEST_EPOCH, layout.graph.pieceCount);
  let tried = 0;
  for (let progress = 0; progress < 1; progress = schedule.progress(tried)) {
    const temperature = BYTE * schedule.temperature * (FINAL_TEMPERATURE / schedule.temperature) ** progress;
    moves.survey();
    for (let count = 0; count < epoch; count++) {
      if (moves.propose()) trial.keepIfWithin(-temperature * Math.log(1 - random.fraction()), moves.hope);
      else trial.abandon();
    }
    tried += epoch;
    reprice(trial, progress, schedule.progress(tried) - progress);
    if (!isBetter(score(layout), best.score)) continue;
    layout.relax();
    if (isBetter(score(layout), best.score)) {
      best.score = score(layout);
      best.cells.set(layout.journal.cells);
    }
  }
  layout.journal.cells.set(best.cells);
}

/** Adjusts the price of overflow in each gap, after a `step` of the way through the search. */
function reprice(trial: Trial, progress: number, step: number): void {
  const { layout, weight } = trial;
  const squeezing = progress >= SQUEEZE.from;
  const rise = Math.exp(Math.min(LARGEST_PRICE_STEP, step * (squeezing ? SQUEEZE.rise : PRICE_RISE)));
  const fall = squeezing ? 1 : Math.exp(-Math.min(LARGEST_PRICE_STEP, step * PRICE_FALL));
  for (let gap = 0; gap < weight.length; gap++) {
    const isOver = layout.overflow(gap) > 0 || layout.gapFaults.values[gap] > 0;
    const highest = gap === SPILL_GAP ? PRICE.highestSpill : PRICE.highest;
    weight[gap] = Math.min(BYTE * highest, Math.max(BYTE * PRICE.lowest, weight[gap] * (isOver ? rise : fall)));
  }
}
