// A tentative change to a layout: splice the list, price the result, then keep it or take it back.
//
// Pins anchor the addresses, so a change is felt only in its own gaps and by branches within reach of them.

import { BYTE, type Graph, NONE } from "./graph.ts";
import { Form, type Layout } from "./layout.ts";

/** A fault weighs as much as this many bytes of overflow. */
const FAULT_BYTES = 12;
/** Shrinking one branch can put another out of reach and so on for ever; after this many rounds they only grow. */
const SHRINKING_ROUNDS = 4;
/** How far a node's last instruction can be from its first byte, for nodes that have edges. */
const NODE_SPAN = 16;

export class Trial {
  /** The price of a byte of overflow in each gap. */
  readonly weight: Float64Array;
  private readonly graph: Graph;
  private readonly joints: number[] = [];
  private readonly touched: number[] = [];
  private readonly isTouched: Uint8Array;
  private readonly oldCost: Float64Array;
  private readonly oldUsed: Int32Array;
  private readonly guessedUsed: Int32Array;
  private readonly isStale: Uint8Array;
  private stale: number[] = [];

  constructor(readonly layout: Layout) {
    this.graph = layout.graph;
    const gaps = this.graph.gapCount;
    this.weight = new Float64Array(gaps);
    this.isTouched = new Uint8Array(gaps);
    this.isStale = new Uint8Array(gaps);
    this.oldCost = new Float64Array(gaps);
    this.oldUsed = new Int32Array(gaps);
    this.guessedUsed = new Int32Array(gaps);
  }

  /** Moves the pieces from `first` to `last`, which lie in one gap, behind `anchor`. False if that cannot be done. */
  move(first: number, last: number, anchor: number): boolean {
    const { layout, graph } = this;
    const { journal, after, before, gapOf } = layout;
    const to = gapOf.values[anchor];
    const left = before.values[first];
    if (left === anchor) return true;
    if (!graph.open[to]) return false;
    const from = gapOf.values[first];
    const right = after.values[last];
    let bytes = 0;
    for (let node = first; node !== right; node = after.values[node]) {
      if (node === anchor || node >= graph.pieceCount) return false;
      bytes += graph.size[node] + layout.tail.values[node];
      journal.set(gapOf, node, to);
    }
    this.touch(from);
    this.touch(to);
    this.guessedUsed[from] -= bytes;
    this.guessedUsed[to] += bytes;
    this.join(left, right);
    this.join(last, after.values[anchor]);
    this.join(anchor, first);
    return true;
  }

  private join(left: number, right: number): void {
    const { layout } = this;
    layout.journal.set(layout.after, left, right);
    layout.journal.set(layout.before, right, left);
    if (!this.joints.includes(left)) this.joints.push(left);
  }

  private touch(gap: number): void {
    if (this.isTouched[gap]) return;
    this.isTouched[gap] = 1;
    this.touched.push(gap);
    this.oldCost[gap] = this.cost(gap);
    this.oldUsed[gap] = this.guessedUsed[gap] = this.layout.used.values[gap];
  }

  private cost(gap: number): number {
    const { layout } = this;
    const excess = layout.overflow(gap) + FAULT_BYTES * layout.gapFaults.values[gap];
    return BYTE * layout.used.values[gap] + layout.gapToll.values[gap] + this.weight[gap] * excess;
  }

  faultCost(node: number): number {
    return this.weight[this.layout.gapOf.values[node]] * FAULT_BYTES * this.layout.fault.values[node];
  }

  private change(): number {
    let change = 0;
    for (const gap of this.touched) change += this.cost(gap) - this.oldCost[gap];
    return change;
  }

  /** A quick and hopeful price for the moves so far, which looks only at the joints. */
  private guess(): number {
    const { layout, graph } = this;
    let change = 0;
    for (const node of this.joints) {
      const gap = layout.gapOf.values[node];
      this.guessedUsed[gap] += this.guessTail(node) - layout.tail.values[node];
      change -= layout.toll.values[node];
      if (graph.follower[node] !== NONE) {
        change += this.weight[gap] * FAULT_BYTES * (Number(layout.parted(node)) - layout.fault.values[node]);
      }
    }
    for (const gap of this.touched) {
      const used = this.guessedUsed[gap];
      const overflow = Math.max(0, used - graph.capacity[gap]);
      change += BYTE * (used - this.oldUsed[gap] - Math.min(layout.padding.values[gap], graph.transfers.jumpSize));
      change += this.weight[gap] * (overflow - layout.overflow(gap));
    }
    return change;
  }

  private guessTail(node: number): number {
    const { layout, graph } = this;
    const { branchSize } = graph.transfers;
    const next = 2 * node;
    if (graph.target[next] === NONE) return 0;
    if (!graph.forks(node)) {
      if (layout.adjoins(next)) return 0;
      return graph.condition[next] ? branchSize : graph.jumpSize(next);
    }
    if (layout.adjoins(next) || layout.adjoins(next + 1)) return branchSize;
    return branchSize + Math.min(branchSize, graph.jumpSize(next), graph.jumpSize(next + 1));
  }

  /**
   * Keeps the moves if they add no more than `limit` to the cost, and otherwise takes them back.
   * `hope` is what they may save in branches elsewhere, which the early checks cannot see.
   */
  keepIfWithin(limit: number, hope: number): boolean {
    const kept = this.joints.length > 0 && this.guess() <= limit + hope && this.settle(limit, hope);
    if (kept) this.layout.journal.commit();
    this.abandon();
    return kept;
  }

  abandon(): void {
    this.layout.journal.undo();
    for (const gap of this.touched) this.isTouched[gap] = this.isStale[gap] = 0;
    this.touched.length = this.joints.length = this.stale.length = 0;
  }

  private settle(limit: number, hope: number): boolean {
    const { layout, graph } = this;
    const moved = this.touched.length;
    for (const node of this.joints) if (layout.runsOn(node)) layout.refresh(node, true);
    for (let at = 0; at < moved; at++) layout.place(this.touched[at]);
    for (const node of this.joints) {
      this.review(node, true);
      const previous = layout.before.values[node];
      if (node >= graph.pieceCount && previous !== NONE) this.review(previous, true);
    }
    for (let at = 0; at < moved; at++) this.reviewGap(this.touched[at], true);
    for (const gap of this.stale) layout.place(gap);
    if (this.change() > limit + hope) return false;

    for (let at = 0; at < moved; at++) this.markStale(this.touched[at]);
    for (let round = 0; this.stale.length > 0; round++) {
      const gaps = this.stale;
      this.stale = [];
      for (const gap of gaps) this.isStale[gap] = 0;
      for (const gap of gaps) {
        this.reviewGap(gap, round < SHRINKING_ROUNDS);
        this.reviewAround(gap, round < SHRINKING_ROUNDS);
      }
      for (const gap of this.stale) layout.place(gap);
      if (this.change() > limit + hope) return false;
    }
    return this.change() <= limit;
  }

  private markStale(gap: number): void {
    if (this.isStale[gap]) return;
    this.touch(gap);
    this.isStale[gap] = 1;
    this.stale.push(gap);
  }

  private review(node: number, mayShrink: boolean): void {
    if (this.layout.refresh(node, mayShrink)) this.markStale(this.layout.gapOf.values[node]);
  }

  /** Reviews a node whose neighbour in the list is unchanged, if addresses can matter to it. */
  private reviewBranches(node: number, mayShrink: boolean): void {
    const { layout, graph } = this;
    const next = 2 * node;
    const form = layout.form.values;
    if (form[next] === Form.adjacent || graph.condition[next] === 0) {
      if (form[next + 1] === Form.adjacent) return;
      const target = graph.target[next + 1];
      if (form[next + 1] === Form.direct && target !== graph.returnNode && !graph.fixedBranch[node]) {
        const { branchSize, reachBack, reachForward } = graph.transfers;
        const distance = layout.address.values[target] - layout.edgeAddress(next + 1) - branchSize;
        if (distance >= -reachBack && distance <= reachForward) return;
      }
    }
    this.review(node, mayShrink);
  }

  private reviewGap(gap: number, mayShrink: boolean): void {
    const after = this.layout.after.values;
    let node = this.graph.head(gap);
    do {
      this.reviewBranches(node, mayShrink);
      node = after[node];
    } while (node !== NONE && node < this.graph.pieceCount);
  }

  private reviewAround(gap: number, mayShrink: boolean): void {
    const { layout, graph } = this;
    if (!graph.open[gap]) return;
    const address = layout.address.values;
    const head = graph.head(gap);
    const reach = Math.max(graph.transfers.reachBack, graph.transfers.reachForward) + NODE_SPAN;
    const low = address[head] - reach;
    const high = address[head] + Math.max(graph.capacity[gap], layout.used.values[gap], this.oldUsed[gap]) + reach;
    const { before, after } = layout;
    for (let node = before.values[head]; node !== NONE && address[node] >= low; node = before.values[node]) {
      this.reviewBranches(node, mayShrink);
    }
    for (let node = head + 1; node !== NONE && address[node] <= high; node = after.values[node]) {
      this.reviewBranches(node, mayShrink);
    }
  }
}
