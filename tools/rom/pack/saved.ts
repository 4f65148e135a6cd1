// Layouts as text. docs/rom-building.md describes the format.

import { BuildError, hex } from "../errors.ts";
import { type Graph, NONE, SPILL_GAP } from "./graph.ts";
import { Form, Layout } from "./layout.ts";

const FORMAT = "layout 1";
const SPILL = "spill";
const NEXT_JUMPS = "!";
const TAKEN_JUMPS = "?";

const gapName = (graph: Graph, gap: number): string =>
  gap === SPILL_GAP ? SPILL : hex(graph.fixedAddress[graph.head(gap)]);

export function saveLayout(layout: Layout): string {
  const { graph } = layout;
  const lines = ["# Written by the ROM build: see docs/rom-building.md.", FORMAT];
  const jumps = (edge: number): boolean => layout.form.values[edge] === Form.jump && graph.condition[edge] !== 0;
  const marks = (node: number): string =>
    (jumps(2 * node) ? NEXT_JUMPS : "") + (jumps(2 * node + 1) ? TAKEN_JUMPS : "");
  for (let gap = 0; gap < graph.gapCount; gap++) {
    if (!graph.open[gap]) continue;
    const named = layout.piecesOf(gap).filter((piece) => layout.before.values[piece] !== piece - 1 || marks(piece));
    const words = named.map((piece) => graph.problem.pieces[piece].key + marks(piece));
    lines.push([gapName(graph, gap) + marks(graph.head(gap)), ...words].join(" "));
  }
  return `${lines.join("\n")}\n`;
}

/**
 * Rebuilds a layout from its text, which may be of an earlier version of the program, or from nothing.
 * A piece that the text does not name follows the one before it in the source.
 */
export function restoreLayout(graph: Graph, text: string | undefined): Layout {
  const [header, ...rows] = (text ?? FORMAT).split(/\r?\n/).filter((line) => line !== "" && !line.startsWith("#"));
  if (!`${header} `.startsWith(`${FORMAT} `)) {
    throw new BuildError(`The saved layout does not begin with "${FORMAT}". Delete it to pack afresh.`);
  }
  const pieceByKey = new Map(graph.problem.pieces.map((piece, index) => [piece.key, index]));
  const gaps = Array.from({ length: graph.gapCount }, (_, gap) => gap).filter((gap) => graph.open[gap]);
  const gapByName = new Map(gaps.map((gap) => [gapName(graph, gap), gap]));
  const starts: number[][] = Array.from({ length: graph.gapCount }, () => []);
  const named = new Set<number>();
  const jumps = new Set<number>();
  const listedGaps = new Set<number>();
  const bare = (word: string): string => word.replace(/[!?]+$/, "");
  const noteMarks = (word: string, node: number): void => {
    if (word.includes(NEXT_JUMPS)) jumps.add(2 * node);
    if (word.includes(TAKEN_JUMPS)) jumps.add(2 * node + 1);
  };
  const start = (piece: number, gap: number): void => {
    named.add(piece);
    starts[gap].push(piece);
  };

  let gap = SPILL_GAP;
  for (const row of rows) {
    const [name, ...words] = row.split(" ");
    const found = gapByName.get(bare(name));
    if (found !== undefined) {
      gap = found;
      listedGaps.add(gap);
      noteMarks(name, graph.head(gap));
    }
    for (const word of words) {
      let piece = pieceByKey.get(bare(word));
      if (piece === undefined) continue;
      noteMarks(word, piece);
      // An edit may have moved the name into the midst of pieces that cannot be parted.
      if (words[0] !== word) while (piece > 0 && graph.follower[piece - 1] === piece) piece--;
      if (!named.has(piece)) start(piece, gap);
    }
  }

  for (const gap of gaps) {
    const head = graph.head(gap);
    const piece = graph.leadsTo[head];
    if (piece === NONE || piece >= graph.pieceCount) continue;
    const isExact = graph.follower[head] !== NONE;
    if (isExact ? starts[gap][0] === piece : listedGaps.has(gap) || named.has(piece)) continue;
    for (const list of starts) if (list.includes(piece)) list.splice(list.indexOf(piece), 1);
    named.add(piece);
    starts[gap].unshift(piece);
  }
  if (graph.pieceCount > 0 && !named.has(0)) start(0, SPILL_GAP);

  const runFrom = (first: number): number[] => {
    const run = [first];
    for (let piece = first + 1; piece < graph.pieceCount && !named.has(piece); piece++) run.push(piece);
    return run;
  };
  const layout = new Layout(graph);
  layout.arrange(
    starts.map((list) => list.flatMap(runFrom)),
    jumps,
  );
  return layout;
}
