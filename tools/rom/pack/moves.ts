// The changes that the search tries. A fragment is a run of pieces in one gap, each running into the next.

import { BYTE, type Graph, NONE } from "./graph.ts";
import { Form, type Layout } from "./layout.ts";
import type { Random } from "./random.ts";
import type { Trial } from "./trial.ts";

export class Moves {
  /** What the last proposal may save in branches outside the gaps that it changed. */
  hope = 0;
  private readonly layout: Layout;
  private readonly graph: Graph;
  private readonly after: Int32Array;
  private readonly before: Int32Array;
  /** These lists guide the choice of moves, and may be a little out of date. */
  private crowdedPieces: number[] = [];
  private roomyGaps: number[] = [];
  private costlyEdges: number[] = [];
  private breaks: number[] = [];
  /** The run of pieces last chosen. */
  private first = NONE;
  private last = NONE;

  constructor(
    private readonly trial: Trial,
    private readonly random: Random,
  ) {
    this.layout = trial.layout;
    this.graph = trial.layout.graph;
    this.after = this.layout.after.values;
    this.before = this.layout.before.values;
  }

  /** Notes where the layout is crowded, roomy or wasteful. */
  survey(): void {
    const { layout, graph } = this;
    this.crowdedPieces = [];
    this.roomyGaps = [];
    this.costlyEdges = [];
    this.breaks = [];
    for (let node = graph.head(0); node !== NONE; node = this.after[node]) {
      const gap = layout.gapOf.values[node];
      if (!graph.open[gap]) continue;
      if (node >= graph.pieceCount) {
        if (layout.used.values[gap] < graph.capacity[gap]) this.roomyGaps.push(gap);
      } else if (layout.overflow(gap) > 0 || layout.gapFaults.values[gap] > 0) this.crowdedPieces.push(node);
      if (!layout.runsOn(node) || layout.fault.values[node]) this.breaks.push(node);
      for (let edge = 2 * node; edge < 2 * node + 2; edge++) {
        const form = layout.form.values[edge];
        const isPlainBranch = form === Form.direct && edge & 1 && !layout.fault.values[node];
        const target = graph.target[edge];
        if (form !== Form.adjacent && !isPlainBranch && target < graph.pieceCount) this.costlyEdges.push(edge);
      }
    }
  }

  /** Applies some change to the trial. False if the one it chose was not possible. */
  propose(): boolean {
    this.hope = 0;
    const choice = this.random.fraction();
    if (choice < 0.2) return this.relocate();
    if (choice < 0.55) return this.exchange();
    if (choice < 0.8) return this.join();
    if (choice < 0.88) return this.approach();
    if (choice < 0.95) return this.seat();
    return this.unseat();
  }

  private pick(list: number[]): number {
    return list[this.random.below(list.length)];
  }

  private isPiece(node: number): boolean {
    return node !== NONE && node < this.graph.pieceCount;
  }

  /** The first piece of the fragment that holds a piece, going back no more than `limit` pieces. */
  private fragmentStart(piece: number, limit = Number.POSITIVE_INFINITY): number {
    let node = piece;
    for (let left = limit; left > 0; left--) {
      const previous = this.before[node];
      if (!this.isPiece(previous) || !this.layout.runsOn(previous)) break;
      node = previous;
    }
    return node;
  }

  private fragmentEnd(start: number, limit = Number.POSITIVE_INFINITY): number {
    let node = start;
    for (let left = limit; left > 0 && this.isPiece(this.after[node]) && this.layout.runsOn(node); left--) {
      node = this.after[node];
    }
    return node;
  }

  /** A limit for the two methods above: none, or a few pieces. */
  private someLength(): number {
    if (this.random.chance(0.5)) return Number.POSITIVE_INFINITY;
    return this.random.below(this.random.chance(0.6) ? 4 : 24);
  }

  /** Chooses a run around a piece: its fragment or one side of it, at times with the neighbouring fragments. */
  private chooseRun(piece: number): void {
    const { random } = this;
    const shape = random.fraction();
    const cutBefore = shape < 0.15;
    const cutAfter = shape >= 0.13 && shape < 0.28;
    this.first = cutBefore ? piece : this.fragmentStart(piece);
    this.last = cutAfter ? piece : this.fragmentEnd(piece);
    while (!cutAfter && this.isPiece(this.after[this.last]) && random.chance(0.35)) {
      this.last = this.fragmentEnd(this.after[this.last]);
    }
    while (!cutBefore && this.isPiece(this.before[this.first]) && random.chance(0.25)) {
      this.first = this.fragmentStart(this.before[this.first]);
    }
  }

  private somePiece(): number {
    const { random } = this;
    if (this.crowdedPieces.length > 0 && random.chance(0.3)) return this.pick(this.crowdedPieces);
    const node = this.pick(this.breaks);
    return this.isPiece(node) && random.chance(0.5) ? node : random.below(this.graph.pieceCount);
  }

  /** A node within about a branch's reach of another. */
  private near(start: number): number {
    const links = this.random.chance(0.5) ? this.after : this.before;
    let node = start;
    for (let steps = this.random.below(64); steps >= 0 && links[node] !== NONE; steps--) node = links[node];
    return node;
  }

  /** A node to put a run behind: near `home`, in a gap with room, or anywhere. */
  private somewhere(home: number): number {
    const choice = this.random.fraction();
    if (choice < 0.4) return this.breakAt(this.near(home));
    if (choice < 0.6 && this.roomyGaps.length > 0) return this.layout.slackAfter.values[this.pick(this.roomyGaps)];
    return this.pick(this.breaks);
  }

  /** The node's fragment's last node or, if that runs into a pin, the node before its first. */
  private breakAt(node: number): number {
    const end = this.fragmentEnd(node);
    if (!this.layout.runsOn(end)) return end;
    if (!this.isPiece(node)) return node;
    const previous = this.before[this.fragmentStart(node)];
    return this.layout.runsOn(previous) ? node : previous;
  }

  private bytes(first: number, last: number): number {
    let total = 0;
    for (let node = first; ; node = this.after[node]) {
      total += this.graph.size[node] + this.layout.tail.values[node];
      if (node === last) return total;
    }
  }

  private relocate(): boolean {
    const piece = this.somePiece();
    this.chooseRun(piece);
    return this.trial.move(this.first, this.last, this.somewhere(piece));
  }

  private exchange(): boolean {
    const piece = this.somePiece();
    this.chooseRun(piece);
    return this.swapIn(this.first, this.last, this.somewhere(piece));
  }

  /** Puts a run behind `anchor`, and fragments of about the same size from there in its place. */
  private swapIn(first: number, last: number, anchor: number): boolean {
    const { layout, graph } = this;
    const home = this.before[first];
    const gap = layout.gapOf.values[anchor];
    const otherFirst = this.after[anchor];
    if (!this.isPiece(otherFirst) || gap === layout.gapOf.values[first]) return this.trial.move(first, last, anchor);
    const wanted = this.bytes(first, last) + layout.used.values[gap] - graph.capacity[gap] - this.random.below(3);
    const mayCut = this.random.chance(0.15);
    let otherLast = otherFirst;
    let bytes = this.bytes(otherFirst, otherFirst);
    while (this.isPiece(this.after[otherLast]) && (bytes < wanted || (!mayCut && layout.runsOn(otherLast)))) {
      otherLast = this.after[otherLast];
      bytes += this.bytes(otherLast, otherLast);
    }
    return this.trial.move(first, last, anchor) && this.trial.move(otherFirst, otherLast, home);
  }

  /** Brings the two ends of a jump together, in whole or in part; in part, that shifts a cut along the code. */
  private join(): boolean {
    const { graph, random } = this;
    let source = this.pick(this.breaks);
    let target = graph.follower[source];
    if (target === NONE) {
      if (this.costlyEdges.length === 0) return false;
      const edge = this.pick(this.costlyEdges);
      source = edge >> 1;
      target = graph.target[edge];
    }
    if (!this.isPiece(source) || random.chance(0.5)) {
      const last = this.fragmentEnd(target, this.someLength());
      return random.chance(0.3) ? this.swapIn(target, last, source) : this.trial.move(target, last, source);
    }
    let anchor = this.before[target];
    if (!this.isPiece(anchor) && graph.leadsTo[anchor] === target) anchor = this.before[anchor];
    return this.trial.move(this.fragmentStart(source, this.someLength()), source, anchor);
  }

  /** Brings one end of a long branch within reach of the other. */
  private approach(): boolean {
    const { graph, random } = this;
    if (this.costlyEdges.length === 0) return false;
    const edge = this.pick(this.costlyEdges);
    if (graph.condition[edge] === 0) return false;
    const moveSource = this.isPiece(edge >> 1) && random.chance(0.5);
    this.chooseRun(moveSource ? edge >> 1 : graph.target[edge]);
    const anchor = this.breakAt(this.near(moveSource ? graph.target[edge] : edge >> 1));
    this.hope = BYTE * graph.transfers.jumpSize + graph.heat[edge] + this.trial.faultCost(edge >> 1);
    return random.chance(0.5)
      ? this.swapIn(this.first, this.last, anchor)
      : this.trial.move(this.first, this.last, anchor);
  }

  private somePin(): number {
    return this.graph.head(this.random.below(this.graph.gapCount));
  }

  /** Puts a pin's code at the pin, with the code that runs into it just ahead. */
  private seat(): boolean {
    const pin = this.somePin();
    const target = this.graph.leadsTo[pin];
    if (!this.isPiece(target) || this.after[pin] === target) return false;
    const previous = this.before[target];
    const isEntered = this.isPiece(previous) && this.layout.runsOn(previous);
    const first = isEntered ? this.fragmentStart(previous, this.someLength()) : NONE;
    const last = this.fragmentEnd(target, this.someLength());
    if (isEntered && previous !== this.before[pin] && !this.trial.move(first, previous, this.before[pin])) return false;
    return this.random.chance(0.5) ? this.swapIn(target, last, pin) : this.trial.move(target, last, pin);
  }

  /** Takes away the code on both sides of a pin together, leaving a stub. */
  private unseat(): boolean {
    const pin = this.somePin();
    const target = this.after[pin];
    const previous = this.before[pin];
    if (!this.isPiece(target) || !this.isPiece(previous) || !this.layout.runsOn(previous)) return false;
    const first = this.fragmentStart(previous, this.someLength());
    const last = this.fragmentEnd(target, this.someLength());
    const choice = this.random.fraction();
    if (choice < 0.25) return this.trial.move(target, last, previous);
    if (choice < 0.5) return this.trial.move(first, previous, pin);
    const anchor = this.somewhere(pin);
    return this.trial.move(target, last, previous) && this.trial.move(first, last, anchor);
  }
}
