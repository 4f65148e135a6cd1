/** A row of text as a BASIC reads it, and what the editor needs to know about how one BASIC is written. */
import { convertLines, keysInOwnCase } from "../listing/characters.ts";
import type { Dialect, TypedLine } from "../listing/dialect.ts";
import { keysOfCode } from "../listing/xmf/text.ts";
import type { Parser } from "./applesoft/grammar.ts";
import type { Finding } from "./warnings.ts";

export interface Span {
  from: number;
  to: number;
}

export interface Piece extends Span {
  /** A `label` is the row's own number, and a `target` is another line's. Operators are keywords. */
  kind: "label" | "target" | "keyword" | "name" | "number" | "string" | "remark" | "data" | "mark";
  /** As BASIC has it: in capitals, and without the spaces that it ignores. */
  text: string;
}

export interface Row {
  syntax: Syntax;
  text: string;
  pieces: Piece[];
  /** Undefined without a line number. */
  line: TypedLine | undefined;
  /** Characters that the machine lacks. */
  unknown: Span[];
}

export interface Rules {
  /** Whether it refuses a line with a mistake, and does not wait until that runs. */
  checksOnEntry: boolean;
  /** The keywords that start a statement, and those that take their argument in brackets. */
  statements: string[];
  functions: string[];
  /** The functions that need no brackets. */
  values?: string[];
  /** The span of a line's fault is within the row. */
  scan(keys: Keys): Pick<Row, "pieces" | "line">;
  /** As `expectsTarget`, for a BASIC with other words for that. */
  expectsTarget?(pieces: Piece[]): boolean;
  /** For a BASIC that adds to Applesoft's grammar. */
  parserFor?(row: Row): Parser;
  /** For each row, what is wrong with it besides what `warningsFor` finds in any BASIC. */
  findings(rows: Row[]): Finding[][];
  /** Whether nothing keeps the row from being understood. */
  isSound(row: Row): boolean;
  namesIn(rows: Row[]): string[];
  /** Whether the row jumps to a line whose number is worked out as it runs. */
  hasComputedJump(row: Row): boolean;

  /** These are for telling which BASIC a listing is in, and take its rows in order. Rows that would stop a run: */
  faultyRows(rows: Row[]): Row[];
  /** Whether each fault is one that a beginner makes in this very BASIC. */
  hasOnlySlips(rows: Row[]): boolean;
  /** Whether it does not stop with an error merely by reaching its end. */
  canEnd(rows: Row[]): boolean;
  /** Whether the text has a word of this BASIC that another would take for a name. */
  hasOwnWords?(text: string): boolean;
}

export interface Syntax extends Rules {
  dialect: Dialect;
  scanRow(text: string): Row;
  scanRows(text: string): Row[];
}

/** The keys that would type a text. */
export interface Keys {
  keys: string;
  /** The characters that some of the keys come from. */
  place(from?: number, to?: number): Span;
  unknown: Span[];
}

function keysOf(text: string, { hasLowerCase, hasHanzi, script }: Dialect): Keys {
  const characters = [...text];
  const inContext = hasHanzi ? keysOfCode(characters) : script?.keysOfLine(characters);
  const sources: Span[] = [];
  const unknown: Span[] = [];
  let [keys, from] = ["", 0];
  for (const [index, character] of characters.entries()) {
    const source = { from, to: from + character.length };
    const converted = inContext ? inContext[index] : keysInOwnCase(character, hasLowerCase);
    if (converted === undefined) unknown.push(source);
    for (const key of converted ?? "?") {
      keys += key;
      sources.push(source);
    }
    from = source.to;
  }
  // What becomes of a typographic quote depends on the rest of the row.
  const whole = !inContext && /[^ -~]/.test(text) ? convertLines(text, "", hasLowerCase)[0]?.keys : keys;
  const place = (start = 0, end = 0) => ({ from: sources[start]?.from ?? 0, to: sources[end - 1]?.to ?? 0 });
  return { keys: whole?.length === keys.length ? whole : keys, place, unknown };
}

const TAKES_LINES = ["GOTO", "GOSUB", "THEN", "RUN", "LIST", "DEL"];

export const beginsList = ({ kind, text }: Piece) => kind !== "target" && text !== "," && text !== "-";

/** Whether digits after these pieces would be the number of a line. `start` saves looking for the last that begins a list. */
export function expectsTarget(pieces: Piece[], start = pieces.findLastIndex(beginsList)): boolean {
  const { kind, text = "" } = pieces[start] ?? {};
  if (kind !== "keyword" || !TAKES_LINES.includes(text)) return false;
  return start === pieces.length - 1 || pieces.at(-1)?.text === "," || text === "LIST";
}

/** The row's own number, if it has one. Spaces do not count inside it. */
export function labelOf({ keys, place }: Keys): { pieces: Piece[]; end: number } {
  const label = /^( *)\d([\d ]*\d)?/.exec(keys);
  if (!label) return { pieces: [], end: 0 };
  const [text, end] = [`${Number(label[0].replaceAll(" ", ""))}`, label[0].length];
  return { pieces: [{ kind: "label", text, ...place(label[1]?.length, end) }], end };
}

export const isKeyword = (piece: Piece | undefined, ...words: string[]): boolean =>
  piece?.kind === "keyword" && words.includes(piece.text);

export const isColon = (piece: Piece | undefined): boolean => piece?.kind === "mark" && piece.text === ":";

/** More than the longest program has. Every keystroke asks again for all the rows that it left alone. */
const ROWS_REMEMBERED = 10_000;

export function newSyntax(dialect: Dialect, rules: Rules): Syntax {
  const remembered = new Map<string, Row>();
  const scan = (text: string): Row => {
    const keys = keysOf(text, dialect);
    return { syntax, text, unknown: keys.unknown, ...rules.scan(keys) };
  };
  const scanRow = (text: string): Row => {
    if (remembered.size >= ROWS_REMEMBERED) remembered.clear();
    const row = remembered.get(text) ?? scan(text);
    remembered.set(text, row);
    return row;
  };
  const syntax: Syntax = { ...rules, dialect, scanRow, scanRows: (text) => text.split("\n").map(scanRow) };
  return syntax;
}

/** The row's line, unless it is a bare number, as when it is about to be written. */
export function statedLine({ line }: Row): TypedLine | undefined {
  return line?.body.length ? line : undefined;
}
