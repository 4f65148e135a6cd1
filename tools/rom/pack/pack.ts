import { Graph } from "./graph.ts";
import type { Layout } from "./layout.ts";
import type { Problem } from "./problem.ts";
import { restoreLayout } from "./saved.ts";
import { anneal, score } from "./search.ts";

export interface Effort {
  /** Search for this long, even if the saved layout fits. */
  seconds?: number;
  /** The temperature, in bytes, at which that search starts. */
  temperature?: number;
  seed?: number;
}

export const SEARCH_TEMPERATURE = 0.8;
const REPAIR_TEMPERATURE = 0.35;
/** The lengths of successive attempts at a repair, in moves for each piece. */
const REPAIRS = [60, 240, 1000];
const FEWEST_MOVES = 40_000;

/** Finds a layout, starting from a saved one. Without `seconds`, the result depends only on the arguments. */
export function pack(problem: Problem, saved: string | undefined, effort: Effort = {}): Layout {
  const graph = new Graph(problem);
  const layout = restoreLayout(graph, saved);
  const seed = effort.seed ?? 0;
  if (effort.seconds) {
    const started = performance.now();
    const duration = 1000 * effort.seconds;
    const temperature = effort.temperature ?? SEARCH_TEMPERATURE;
    anneal(layout, { seed, temperature, progress: () => (performance.now() - started) / duration });
  }
  for (const movesPerPiece of REPAIRS) {
    const { clashes, spilled } = score(layout);
    if (clashes === 0 && spilled === 0) break;
    const moves = Math.max(FEWEST_MOVES, movesPerPiece * graph.pieceCount);
    anneal(layout, { seed: seed + movesPerPiece, temperature: REPAIR_TEMPERATURE, progress: (tried) => tried / moves });
  }
  return layout;
}
