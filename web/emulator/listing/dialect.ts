/** What the handling of listings needs to know about one BASIC. */
import type { Machine } from "../index.ts";
import type { BasicId } from "../machines.ts";
import type { Word } from "./applesoft-tokens.ts";
import type { ConvertedLine } from "./characters.ts";

export interface ProgramLine {
  number: number;
  /** As the BASIC stores it. Typing a line with an empty body deletes that line. */
  body: Uint8Array;
}

/** Why BASIC would not take a line, and the keys that are to blame. */
export interface Fault {
  from: number;
  to: number;
  describe(): string;
}

export interface TypedLine extends ProgramLine {
  /** Only from a BASIC that checks a line as it is typed. Such a line must not be stored. */
  fault?: Fault;
}

export interface StoredProgram {
  lines: ProgramLine[];
  /** Bytes that BASIC counts as part of the program but that are no line. Most often they follow the last. */
  appendedBytes: number;
}

/** The characters of a machine that has more than ASCII, and a code for each. Its keys are their Unicode. */
export interface Script {
  /** In whichever encoding the file is, other than UTF-16. */
  textOfFile(bytes: Uint8Array): string;
  /** For each character of a line, its keys, or undefined if the machine lacks it. */
  keysOfLine(line: string[]): (string | undefined)[];
  /** As `machine.type` takes them. */
  typedKeys(keys: string): string;
}

export interface Dialect {
  id: BasicId;
  name: string;
  prompt: string;
  /** Whether strings and remarks keep their small letters, which depends on the machine. */
  hasLowerCase?: boolean;
  /** Whether it is XMF-BASIC. Its keys and its spellings have each Hanzi as one character of Unicode. */
  hasHanzi?: boolean;
  script?: Script;
  runCommand: string;
  highestLineNumber: number;
  /** The most characters that line input takes, and the most bytes in a stored line's body. */
  longestTypedLine: number;
  longestBody: number;
  /** No line that it can hold is this long as text, even in the longest keywords. */
  longestText: number;
  /** Keys that line input acts on, and so never stores. */
  editingKeys: string;
  /** The room for a program after power-on, in the measure of programSize. */
  capacity: number;
  programSize(lines: ProgramLine[]): number;
  /** As SAVE writes a program, and back. Any bytes can be read. */
  bytesOfLines(lines: ProgramLine[]): Uint8Array;
  programOfBytes(bytes: Uint8Array): StoredProgram;

  /** What typing the line would store, were there no limit to its length. Undefined if it has no number. */
  tokenise(keys: string): TypedLine | undefined;
  /** Whether typing these very keys does what `tokenise` says. */
  canBeTyped(keys: string): boolean;
  /** Ways to type a line, from the most readable to the shortest. For some lines, only some give the same bytes. */
  spellings(line: ProgramLine): string[];
  /** A line's tokens and characters, if they are not just those of Applesoft. */
  wordsOf?(body: Uint8Array): Word[];
  /** Joins the rows into which LIST has broken each line, if they are its output. */
  undoList(rows: ConvertedLine[]): ConvertedLine[];
  /** Whether the line starts as a statement does, which tells a program from other text with numbers. */
  startsWithStatement(line: TypedLine): boolean;

  readProgram(machine: Machine): StoredProgram;
  /** Replaces the program of a machine at the prompt. Returns false, and changes nothing, if there is no room. */
  writeProgram(machine: Machine, lines: ProgramLine[]): boolean;
  /** Whether BASIC, waiting for a key, last prompted for a command or a line, and is not running a program. */
  isTakingLines(machine: Machine): boolean;
  /** What has to be typed now, if anything, for numbered lines to be stored just as they are typed. */
  keysBeforeLines?(machine: Machine): string;
}

export function isSameLine(one: ProgramLine, other: ProgramLine | undefined): boolean {
  return one.number === other?.number && one.body.join() === other.body.join();
}

/** The program that results from typing the `entered` lines in turn. */
export function mergeLines(program: ProgramLine[], entered: ProgramLine[]): ProgramLine[] {
  const latest = new Map([...program, ...entered].map((line) => [line.number, line]));
  return [...latest.values()].filter(({ body }) => body.length > 0).sort((one, other) => one.number - other.number);
}
