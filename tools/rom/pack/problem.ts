// A packing problem, stated without reference to any processor or assembler.
//
// A program is a graph of pieces, each a few bytes that must stay as they are. Its jumps, branches and returns are not
// pieces but edges, whose size depends on where the pieces land.

/** Where control goes: a piece by its index, a fixed address outside the program, or back to the caller. */
export type Target = { piece: number } | { address: number } | "return";

export interface Edge {
  target: Target;
  /** The branch condition, as a single bit, on which a short branch can take this edge; 0 if there is none. */
  condition: number;
  /** Every condition known to hold on this edge. */
  known: number;
  /** What one more jump on this edge is worth, in bytes. */
  heat: number;
}

export interface Piece {
  /** Names the piece in a saved layout; it should survive edits elsewhere in the source. */
  key: string;
  size: number;
  /** The edge that follows the bytes. */
  next?: Edge;
  /** The other edge of a conditional branch. */
  taken?: Edge;
  /** The piece is itself the short branch `taken`, which must be in reach and, if "samePage", cross no page. */
  fixedBranch?: "anyPage" | "samePage";
  /** The piece is itself a return instruction, which branches may share. */
  returns?: boolean;
  /** The piece with the next index must follow at once. */
  glued?: boolean;
}

export interface Pin {
  address: number;
  edge: Edge;
  /** The piece itself must be at the address, not a jump to it. */
  exact: boolean;
}

/** The sizes of a processor's control transfers. A branch's reach counts from the byte after it. */
export interface Transfers {
  branchSize: number;
  jumpSize: number;
  returnSize: number;
  reachBack: number;
  reachForward: number;
  pageSize: number;
}

export interface Problem {
  pieces: Piece[];
  /** In order of address. */
  pins: Pin[];
  start: number;
  /** One past the last byte. */
  end: number;
  transfers: Transfers;
}
