/** How F-BASIC is written, and what can be wrong with that. */
import { parseRow } from "../applesoft/grammar.ts";
import { plainFault } from "../applesoft/rules.ts";
import { isKeyword, type Row, type Rules } from "../scan.ts";
import { type Finding, finding } from "../warnings.ts";
import { DISK_WORDS, FBasicParser, FUNCTIONS, STATEMENTS, VALUES } from "./grammar.ts";
import { expectsTarget, scan } from "./scan.ts";

/** A name may well follow these with no blank, and an equals sign that. */
const BEFORE_NAMES = ["FOR", "IF", "LET", "PRINT", "LPRINT", "WHILE", "ON", "DEF", "FN", "USR"];
/** These are given a value, as variables are. */
const ASSIGNED = ["TIME$", "DATE$", "COLOR"];

/** The keyword at this place, with the rest of the name that it seems to begin. */
function asName({ text, pieces }: Row, at: number): Finding | undefined {
  const piece = pieces[at];
  if (piece?.kind !== "keyword" || !/^[A-Z]/.test(piece.text)) return undefined;
  const name = /^[A-Z][A-Z\d]*[$%!#]?/.exec(text.slice(piece.from).normalize("NFKC").toUpperCase())?.[0] ?? "";
  // It is a short form, such as COL.
  if (name.length < piece.text.length) return undefined;
  const span = { from: piece.from, to: piece.from + name.length };
  const isGivenValue = pieces.find(({ from }) => from >= span.to)?.text === "=";
  const isName = name.length > piece.text.length || (isGivenValue && !ASSIGNED.includes(name));
  return isName ? finding("keywordAsName", span, { name, keyword: piece.text }) : undefined;
}

/** COLORS=8 is good BASIC, for COLOR and a comparison. */
function assignmentsToKeywords(row: Row): Finding[] {
  return row.pieces.flatMap((piece, at) => {
    const isStatement =
      piece.kind === "keyword" && STATEMENTS.includes(piece.text) && row.pieces[at - 1]?.kind !== "keyword";
    const found =
      isStatement && !BEFORE_NAMES.includes(piece.text) && piece.text !== "ELSE" ? asName(row, at) : undefined;
    return found && row.pieces.find(({ from }) => from >= found.to)?.text === "=" ? found : [];
  });
}

function faultOf(row: Row): Finding[] {
  const { fault } = parseRow(row);
  const assignments = assignmentsToKeywords(row);
  if (!fault || assignments.length > 0) return assignments;
  const culprit = row.pieces[fault.at];
  const hidden =
    asName(row, fault.at) ??
    (BEFORE_NAMES.includes(row.pieces[fault.at - 1]?.text ?? "") ? undefined : asName(row, fault.at - 1));
  if (hidden) return [hidden];
  // Without disks their words are names, so the fault is in what follows one.
  const ofDisks = [culprit, row.pieces[fault.at - 1]].find((piece) => DISK_WORDS.includes(piece?.text ?? ""));
  if (ofDisks) return [finding("diskBasic", ofDisks, { word: ofDisks.text })];
  return row.unknown.length > 0 ? [] : plainFault(row);
}

function findings(rows: Row[]): Finding[][] {
  const has = (word: string) => rows.some(({ pieces }) => pieces.some((piece) => isKeyword(piece, word)));
  const alone = has("WHILE") === has("WEND") ? "" : has("WEND") ? "WEND" : "WHILE";
  return rows.map((row) => {
    const faults = faultOf(row);
    const unpaired = row.pieces.filter((piece) => isKeyword(piece, alone));
    return faults.length > 0 ? faults : unpaired.map((piece) => finding("unpairedWhile", piece, { word: alone }));
  });
}

const isSound = (row: Row) => !parseRow(row).fault;

export const FBASIC_RULES: Rules = {
  checksOnEntry: false,
  statements: STATEMENTS,
  functions: [...FUNCTIONS, "TAB(", "SPC("],
  values: VALUES,
  scan,
  expectsTarget,
  parserFor: (row) => new FBasicParser(row),
  findings,
  isSound,
  namesIn: (rows) => rows.flatMap((row) => parseRow(row).uses.map(({ piece }) => piece.text)),
  hasComputedJump: () => false,
  faultyRows: (rows) => rows.filter((row) => !isSound(row)),
  hasOnlySlips: () => false,
  canEnd: () => true,
};
