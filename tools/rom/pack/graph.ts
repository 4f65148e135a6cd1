// A problem flattened into typed arrays for the search.
//
// Nodes are numbered: the pieces, then the heads of the gaps, then outside addresses, then one that stands for "return".
// A head is an empty node at a fixed address. A pin's head has an edge to the pin's code, so a stub is an ordinary link.
// Node n owns edges 2n (next) and 2n + 1 (taken).

import type { Edge, Problem, Target, Transfers } from "./problem.ts";

export const NONE = -1;
/** Costs are whole numbers, with this many to a byte. */
export const BYTE = 16;
/** The first gap lies outside the image and has no room. It holds the pieces that have found no place. */
export const SPILL_GAP = 0;
const SPILL_ADDRESS = -(1 << 20);

export const FixedBranch = { no: 0, anyPage: 1, samePage: 2 } as const;

export class Graph {
  readonly transfers: Transfers;
  readonly pieceCount: number;
  readonly gapCount: number;
  /** The pieces and heads, which are the nodes that a layout orders. */
  readonly nodeCount: number;
  readonly returnNode: number;
  /** The addresses of heads and outside targets, by node. */
  readonly fixedAddress: Int32Array;
  readonly capacity: Int32Array;
  /** 1 for a gap that may hold pieces; the others only mark the end of a region. */
  readonly open: Uint8Array;
  readonly size: Int32Array;
  /** The node that control reaches by running into this one. */
  readonly leadsTo: Int32Array;
  /** The piece that must follow a node at once, or NONE. */
  readonly follower: Int32Array;
  readonly fixedBranch: Uint8Array;
  readonly returns: Uint8Array;
  readonly target: Int32Array;
  readonly condition: Int32Array;
  readonly known: Int32Array;
  readonly heat: Int32Array;
  /** The edges into node n are incoming[firstIncoming[n]] up to incoming[firstIncoming[n + 1]]. */
  readonly firstIncoming: Int32Array;
  readonly incoming: Int32Array;

  constructor(readonly problem: Problem) {
    const { pieces, pins } = problem;
    const heads = [
      { address: SPILL_ADDRESS, open: true },
      { address: SPILL_ADDRESS, open: false },
      ...(pins[0]?.address === problem.start ? [] : [{ address: problem.start, open: true }]),
      ...pins.map(({ address }) => ({ address, open: true })),
      { address: problem.end, open: false },
    ];
    this.transfers = problem.transfers;
    this.pieceCount = pieces.length;
    this.gapCount = heads.length;
    this.nodeCount = pieces.length + heads.length;

    const edges = [...pieces.flatMap((piece) => [piece.next, piece.taken]), ...pins.map((pin) => pin.edge)];
    const outside = [...new Set(edges.flatMap((edge) => (edge ? outsideAddress(edge.target) : [])))];
    this.returnNode = this.nodeCount + outside.length;
    this.fixedAddress = new Int32Array(this.returnNode + 1);
    this.fixedAddress.set([...heads.map((head) => head.address), ...outside], this.pieceCount);
    this.capacity = Int32Array.from(heads, (head, gap) => (head.open ? heads[gap + 1].address - head.address : 0));
    this.open = Uint8Array.from(heads, (head) => Number(head.open));

    this.size = new Int32Array(this.nodeCount);
    this.leadsTo = new Int32Array(this.nodeCount).fill(NONE);
    this.follower = new Int32Array(this.nodeCount).fill(NONE);
    this.fixedBranch = new Uint8Array(this.nodeCount);
    this.returns = new Uint8Array(this.nodeCount);
    this.target = new Int32Array(2 * this.nodeCount).fill(NONE);
    this.condition = new Int32Array(2 * this.nodeCount);
    this.known = new Int32Array(2 * this.nodeCount);
    this.heat = new Int32Array(2 * this.nodeCount);

    const nodeOf = (target: Target): number => {
      if (target === "return") return this.returnNode;
      return "piece" in target ? target.piece : this.nodeCount + outside.indexOf(target.address);
    };
    const addEdge = (index: number, edge: Edge | undefined): void => {
      if (!edge) return;
      this.target[index] = nodeOf(edge.target);
      this.condition[index] = edge.condition;
      this.known[index] = edge.known;
      this.heat[index] = Math.round(edge.heat * BYTE);
    };
    pieces.forEach((piece, node) => {
      this.size[node] = piece.size;
      this.leadsTo[node] = node;
      if (piece.glued) this.follower[node] = node + 1;
      this.fixedBranch[node] = FixedBranch[piece.fixedBranch ?? "no"];
      this.returns[node] = Number(piece.returns ?? false);
      addEdge(2 * node, piece.next);
      addEdge(2 * node + 1, piece.taken);
    });
    pins.forEach((pin, index) => {
      const node = this.pinNode(index);
      this.leadsTo[node] = nodeOf(pin.edge.target);
      if (pin.exact) this.follower[node] = this.leadsTo[node];
      else addEdge(2 * node, pin.edge);
    });

    const into: number[][] = Array.from({ length: this.returnNode + 1 }, () => []);
    this.target.forEach((node, edge) => {
      if (node !== NONE) into[node].push(edge);
    });
    this.incoming = Int32Array.from(into.flat());
    this.firstIncoming = new Int32Array(into.length + 1);
    into.forEach((list, node) => {
      this.firstIncoming[node + 1] = this.firstIncoming[node] + list.length;
    });
  }

  head(gap: number): number {
    return this.pieceCount + gap;
  }

  pinNode(pin: number): number {
    return this.nodeCount - 1 - this.problem.pins.length + pin;
  }

  /** Whether a node ends in a two-way branch whose form the layout chooses. */
  forks(node: number): boolean {
    return this.target[2 * node + 1] !== NONE && this.fixedBranch[node] === FixedBranch.no;
  }

  jumpSize(edge: number): number {
    return this.target[edge] === this.returnNode ? this.transfers.returnSize : this.transfers.jumpSize;
  }
}

function outsideAddress(target: Target): number[] {
  return target !== "return" && "address" in target ? [target.address] : [];
}
