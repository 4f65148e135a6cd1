/** What the debugger needs to know about one BASIC. Nothing here may change the machine. */
import type { Machine } from "../machine.ts";
import type { Piece, Row } from "./scan.ts";

export type Value = number | string;

export interface Variable {
  /** The characters that count, and any sign of its type. */
  name: string;
  /** Of the value. */
  address: number;
  value: Value;
}

export interface BasicArray {
  name: string;
  /** How many elements lie along each dimension, which is one more than DIM was given. */
  extents: number[];
  /** Undefined if the subscripts do not fit. */
  at(subscripts: number[]): Value | undefined;
}

export interface Place {
  line: number;
  /** Counted from 0. */
  statement: number;
}

export interface Word {
  kind: Piece["kind"];
  text: string;
}

export interface ListedLine {
  number: number;
  /** What parts one statement from the next is the first word of the next, so that the words make up the whole line. */
  statements: Word[][];
}

export interface TracedProgram {
  text: string;
  lines: ListedLine[];
  /** How the program spells a name that BASIC has cut short. There may be several ways, or none. */
  spellings(name: string, isArray: boolean): string[];
}

/** Something that is to be gone back to: by NEXT, WEND or RETURN. */
export type StackEntry =
  | { kind: "loop"; line: number; name: string; value: Value; limit: Value; step: Value }
  | { kind: "call" | "while"; line: number };

/** Where the processor arrives: before each statement, to raise an error, and on its way to the prompt. */
export type Addresses = Record<"statement" | "error" | "prompt", number>;

export interface Interpreter {
  /** In the ROM that is fitted now, or in the language card. */
  addresses(machine: Machine): Addresses;
  /** False while other code lies at those addresses. */
  isInView?(machine: Machine): boolean;
  /**
   * At the address of a statement. A "landing" is a statement within a line that NEXT or RETURN may come back to.
   * Undefined for any other, and for a typed command.
   */
  arrival(machine: Machine): "line" | "landing" | undefined;
  /** The line in hand, or the last to have run. Undefined after a typed command. It is quick. */
  line(machine: Machine): number | undefined;
  /** Undefined unless a program is running. */
  place(machine: Machine): Place | undefined;
  /** The outermost first. */
  stack(machine: Machine): StackEntry[];
  /** How many subroutines are open. */
  depth(machine: Machine): number;
  /** For `TracedProgram`. */
  spellings(rows: Row[]): TracedProgram["spellings"];
  /** The characters of a name that count. */
  storedName(name: string): string;
  variables(machine: Machine): Variable[];
  arrays(machine: Machine): BasicArray[];
  /** As a program would write it. */
  format(value: Value): string;
}
