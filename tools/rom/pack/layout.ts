// An order of the nodes, with the addresses and the forms of the edges that follow from it.

import { BYTE, FixedBranch, type Graph, NONE } from "./graph.ts";
import { type Column, Journal } from "./journal.ts";

/** How an edge is taken. */
export const Form = {
  /** There is no such edge, or it runs straight into its target. */
  adjacent: 0,
  /** A short branch to the target. */
  direct: 1,
  /** A short branch to another instruction that goes to the target. */
  chained: 2,
  /** A jump or a return. */
  jump: 3,
} as const;

const isShort = (form: number): boolean => form === Form.direct || form === Form.chained;

export class Layout {
  readonly journal: Journal;
  /** One list runs through every gap in order: a head, its pieces, the next head. */
  readonly after: Column;
  readonly before: Column;
  readonly gapOf: Column;
  readonly address: Column;
  /** The bytes of a node's edges. */
  readonly tail: Column;
  /** The cost of the cycles that a node's edges add. */
  readonly toll: Column;
  /** 1 if a node is parted from its follower, or its fixed branch cannot be made. */
  readonly fault: Column;
  readonly form: Column;
  /** Where an edge's instruction starts, from the start of its node. */
  readonly offset: Column;
  /** By gap: the bytes of its pieces and edges. */
  readonly used: Column;
  /** By gap: the node after which the spare bytes lie. */
  readonly slackAfter: Column;
  /** By gap: the spare bytes that control has to cross, because nothing in the gap interrupts it. */
  readonly padding: Column;
  readonly gapToll: Column;
  readonly gapFaults: Column;

  constructor(readonly graph: Graph) {
    const nodes = graph.returnNode + 1;
    const journal = new Journal(11 * nodes + 5 * graph.gapCount);
    this.journal = journal;
    this.after = journal.allocate(nodes);
    this.before = journal.allocate(nodes);
    this.gapOf = journal.allocate(nodes);
    this.address = journal.allocate(nodes);
    this.tail = journal.allocate(nodes);
    this.toll = journal.allocate(nodes);
    this.fault = journal.allocate(nodes);
    this.form = journal.allocate(2 * nodes);
    this.offset = journal.allocate(2 * nodes);
    this.used = journal.allocate(graph.gapCount);
    this.slackAfter = journal.allocate(graph.gapCount);
    this.padding = journal.allocate(graph.gapCount);
    this.gapToll = journal.allocate(graph.gapCount);
    this.gapFaults = journal.allocate(graph.gapCount);
  }

  /** Takes the pieces of each gap in order. An edge starts short if it can be, unless it is among `jumps`. */
  arrange(gaps: number[][], jumps: ReadonlySet<number>): void {
    const { graph } = this;
    this.journal.cells.fill(0);
    this.address.values.set(graph.fixedAddress);
    let last = NONE;
    gaps.forEach((pieces, gap) => {
      for (const node of [graph.head(gap), ...pieces]) {
        this.gapOf.values[node] = gap;
        this.before.values[node] = last;
        if (last !== NONE) this.after.values[last] = node;
        last = node;
      }
    });
    this.after.values[last] = NONE;
    const first = (edge: number): number => {
      if (graph.target[edge] === NONE || this.adjoins(edge)) return Form.adjacent;
      return graph.condition[edge] === 0 || jumps.has(edge) ? Form.jump : Form.direct;
    };
    for (let node = 0; node < graph.nodeCount; node++) {
      this.shape(node, first(2 * node), graph.fixedBranch[node] ? Form.direct : first(2 * node + 1));
    }
    this.relax();
  }

  /** Lengthens branches all over the image until every one is in reach. */
  relax(): void {
    const { graph } = this;
    for (let changed = true; changed; ) {
      changed = false;
      for (let gap = 0; gap < graph.gapCount; gap++) this.place(gap);
      for (let node = 0; node < graph.nodeCount; node++) changed = this.refresh(node, false) || changed;
    }
    this.journal.commit();
  }

  piecesOf(gap: number): number[] {
    const pieces: number[] = [];
    const after = this.after.values;
    for (let node = after[this.graph.head(gap)]; node !== NONE && node < this.graph.pieceCount; node = after[node]) {
      pieces.push(node);
    }
    return pieces;
  }

  edgeAddress(edge: number): number {
    return this.address.values[edge >> 1] + this.offset.values[edge];
  }

  /** Whether the edge's target comes next in the list, itself or through its pin. */
  adjoins(edge: number): boolean {
    const { target, leadsTo, fixedBranch, known, pieceCount } = this.graph;
    if (target[edge] === NONE || (edge & 1 && fixedBranch[edge >> 1])) return false;
    const neighbour = this.after.values[edge >> 1];
    if (leadsTo[neighbour] !== target[edge]) return false;
    // A pin's stub may be a branch on what is known at that entry, so the same must be known here.
    return neighbour < pieceCount || (known[2 * neighbour] & ~known[edge]) === 0;
  }

  /** Whether a node must, or does, run into the next in the list. */
  runsOn(node: number): boolean {
    return this.graph.follower[node] !== NONE || this.adjoins(2 * node) || this.adjoins(2 * node + 1);
  }

  /** Whether a node is parted from the piece that must follow it. A pin may stand between the two. */
  parted(node: number): boolean {
    const { follower, pieceCount, leadsTo } = this.graph;
    const wanted = follower[node];
    if (wanted === NONE) return false;
    const next = this.after.values[node];
    if (next === wanted) return false;
    return next < pieceCount || leadsTo[next] !== wanted || this.after.values[next] !== wanted;
  }

  /** The address that a short branch at `from` should aim at to take the edge, or NONE. */
  aim(edge: number, from: number): number {
    const { graph } = this;
    const { branchSize, reachBack, reachForward } = graph.transfers;
    const low = from + branchSize - reachBack;
    const high = from + branchSize + reachForward;
    const target = graph.target[edge];
    if (target === graph.returnNode) return this.findReturn(edge, low, high);
    const direct = this.address.values[target];
    if (direct >= low && direct <= high) return direct;
    const form = this.form.values;
    for (let at = graph.firstIncoming[target]; at < graph.firstIncoming[target + 1]; at++) {
      const other = graph.incoming[at];
      const serves =
        form[other] === Form.jump || (form[other] === Form.direct && graph.condition[other] & graph.known[edge]);
      if (!serves || other === edge) continue;
      const address = this.edgeAddress(other);
      if (address >= low && address <= high) return address;
    }
    return NONE;
  }

  private findReturn(edge: number, low: number, high: number): number {
    const address = this.address.values;
    for (let node = edge >> 1; node !== NONE && address[node] <= high; node = this.after.values[node]) {
      const found = this.returnIn(node, edge);
      if (found >= low && found <= high) return found;
    }
    for (let node = this.before.values[edge >> 1]; node !== NONE; node = this.before.values[node]) {
      const found = this.returnIn(node, edge);
      if (found >= low && found <= high) return found;
      if (address[node] < low) break;
    }
    return NONE;
  }

  /** The address of a return instruction in a node, other than that of `except`, or NONE. */
  returnIn(node: number, except: number): number {
    const { target, returnNode, returns } = this.graph;
    if (returns[node]) return this.address.values[node];
    for (let edge = 2 * node; edge < 2 * node + 2; edge++) {
      if (target[edge] === returnNode && this.form.values[edge] === Form.jump && edge !== except) {
        return this.edgeAddress(edge);
      }
    }
    return NONE;
  }

  /** The shortest form for an edge whose instruction is at `from`. */
  private reach(edge: number, from: number): number {
    const { graph } = this;
    if (graph.condition[edge] === 0) return Form.jump;
    const aim = this.aim(edge, from);
    if (aim === NONE) return Form.jump;
    const target = graph.target[edge];
    return target === graph.returnNode || aim === this.address.values[target] ? Form.direct : Form.chained;
  }

  /** Chooses a node's forms for the present addresses, and says whether anything changed. */
  refresh(node: number, mayShrink: boolean): boolean {
    const { graph } = this;
    const next = 2 * node;
    const taken = next + 1;
    const oldNext = this.form.values[next];
    const oldTaken = this.form.values[taken];
    const from = this.address.values[node] + graph.size[node];
    const forks = graph.forks(node);
    const nextIsFree = graph.target[next] === NONE || this.adjoins(next);
    const takenIsFree = forks && this.adjoins(taken);
    let nextForm: number = Form.adjacent;
    let takenForm: number = forks ? Form.adjacent : oldTaken;

    const sameNeighbour =
      nextIsFree === (oldNext === Form.adjacent) && takenIsFree === (forks && oldTaken === Form.adjacent);
    if (!mayShrink && sameNeighbour) {
      nextForm = isShort(oldNext) ? this.reach(next, this.edgeAddress(next)) : oldNext;
      takenForm = forks && isShort(oldTaken) ? this.reach(taken, this.edgeAddress(taken)) : oldTaken;
    } else if (!forks || takenIsFree) {
      if (!nextIsFree) nextForm = this.reach(next, from);
    } else if (nextIsFree) {
      takenForm = this.reach(taken, from);
    } else if (graph.target[taken] === graph.returnNode) {
      nextForm = this.reach(next, from);
      takenForm = nextForm === Form.jump ? this.reach(taken, from) : Form.jump;
    } else {
      takenForm = this.reach(taken, from);
      if (takenForm === Form.jump) nextForm = this.reach(next, from);
      else if (graph.target[next] === graph.returnNode) nextForm = Form.jump;
      else nextForm = this.reach(next, from + graph.transfers.branchSize);
    }

    const oldToll = this.toll.values[node];
    const oldFault = this.fault.values[node];
    this.shape(node, nextForm, takenForm);
    this.journal.set(this.fault, node, Number(this.parted(node) || this.fixedBranchFails(node)));
    const sameForms = nextForm === oldNext && takenForm === oldTaken;
    return !sameForms || oldToll !== this.toll.values[node] || oldFault !== this.fault.values[node];
  }

  private fixedBranchFails(node: number): boolean {
    const { fixedBranch, transfers, target, returnNode } = this.graph;
    if (fixedBranch[node] === FixedBranch.no) return false;
    const edge = 2 * node + 1;
    const from = this.address.values[node];
    const aim = this.aim(edge, from);
    if (target[edge] === returnNode) return aim === NONE;
    if (aim !== this.address.values[target[edge]]) return true;
    const page = (address: number): number => Math.floor(address / transfers.pageSize);
    return fixedBranch[node] === FixedBranch.samePage && page(aim) !== page(from + transfers.branchSize);
  }

  /**
   * Records a node's forms and the sizes that follow. A two-way branch puts its short edges first, taken before next.
   * If it has none, an inverted branch steps over the first jump.
   */
  private shape(node: number, nextForm: number, takenForm: number): void {
    const { graph, journal } = this;
    const { branchSize } = graph.transfers;
    const next = 2 * node;
    const taken = next + 1;
    const forks = graph.forks(node);
    let at = graph.size[node];
    let toll = 0;
    journal.set(this.form, next, nextForm);
    journal.set(this.form, taken, takenForm);
    if (forks && isShort(takenForm)) {
      journal.set(this.offset, taken, at);
      at += branchSize;
      if (takenForm === Form.chained) toll += graph.heat[taken];
    }
    if (isShort(nextForm)) {
      journal.set(this.offset, next, at);
      at += branchSize;
      if (nextForm === Form.chained) toll += graph.heat[next];
      if (!forks || isShort(takenForm)) toll += graph.heat[next];
    }
    if (forks && at === graph.size[node]) at += branchSize;
    for (let edge = taken; edge >= next; edge--) {
      const form = edge === taken ? takenForm : nextForm;
      if (form === Form.jump) {
        journal.set(this.offset, edge, at);
        at += graph.jumpSize(edge);
        if (graph.target[edge] !== graph.returnNode) toll += graph.heat[edge];
      } else if (form === Form.adjacent && graph.target[edge] !== NONE) {
        const neighbour = this.after.values[node];
        const entersStub = neighbour >= graph.pieceCount && this.after.values[neighbour] !== graph.target[edge];
        if (entersStub && graph.target[edge] !== graph.returnNode) toll += graph.heat[edge];
      }
    }
    journal.set(this.tail, node, at - graph.size[node]);
    journal.set(this.toll, node, toll);
  }

  /** Gives a gap's nodes their addresses. If the last runs into the next pin, the spare bytes go as late as they can. */
  place(gap: number): void {
    const { graph, journal } = this;
    const { size, pieceCount, follower } = graph;
    if (!graph.open[gap]) return;
    const after = this.after.values;
    const before = this.before.values;
    const tail = this.tail.values;
    const head = graph.head(gap);
    let used = 0;
    let toll = 0;
    let faults = 0;
    let node = head;
    do {
      used += size[node] + tail[node];
      toll += this.toll.values[node];
      faults += this.fault.values[node];
      node = after[node];
    } while (node < pieceCount);

    const last = before[node];
    const slack = Math.max(0, graph.capacity[gap] - used);
    let slackAfter = last;
    let padding = 0;
    if (slack > 0) {
      while (slackAfter !== head && this.runsOn(slackAfter)) slackAfter = before[slackAfter];
      if (this.runsOn(slackAfter)) {
        padding = slack;
        slackAfter = last;
        while (slackAfter !== head && follower[slackAfter] !== NONE) slackAfter = before[slackAfter];
        if (follower[slackAfter] !== NONE || (slackAfter === head && follower[before[head]] !== NONE)) faults++;
        toll += graph.heat[2 * slackAfter] + BYTE * Math.min(padding, graph.transfers.jumpSize);
      }
    }

    let address = this.address.values[head];
    node = head;
    do {
      journal.set(this.address, node, address);
      address += size[node] + tail[node] + (node === slackAfter ? slack : 0);
      node = after[node];
    } while (node < pieceCount);
    journal.set(this.used, gap, used);
    journal.set(this.slackAfter, gap, slackAfter);
    journal.set(this.padding, gap, padding);
    journal.set(this.gapToll, gap, toll);
    journal.set(this.gapFaults, gap, faults);
  }

  overflow(gap: number): number {
    return Math.max(0, this.used.values[gap] - this.graph.capacity[gap]);
  }
}
