/** How Applesoft is written, and what can be wrong with that. */
import { isColon, isKeyword, type Row, type Rules, type Span } from "../scan.ts";
import { type Finding, finding, jumpsIn } from "../warnings.ts";
import { FUNCTIONS, parseRow, STATEMENTS } from "./grammar.ts";
import { type HiddenKeyword, hiddenKeywords, twinNames, wholeNames } from "./names.ts";
import { scan } from "./scan.ts";

const DISK_COMMAND =
  /^(CATALOG|(LOAD|SAVE|RUN|BLOAD|BSAVE|BRUN|DELETE|RENAME|LOCK|UNLOCK|VERIFY|OPEN|APPEND|WRITE|EXEC) +[A-Z]|CLOSE\b)[^=]*$/i;

function faultOf(row: Row, hidden: HiddenKeyword[]): Finding[] {
  const { fault } = parseRow(row);
  const [first, last] = [fault && row.pieces[fault.statement], row.pieces.at(-1)];
  const written = ({ from, to }: Span) => row.text.slice(from, to);
  const explained = hidden.map((word) => finding("hiddenKeyword", word, { name: word.name, keyword: word.keyword }));
  if (!fault || !first || !last) return explained;

  const culprit = row.pieces[fault.at];
  const end = row.pieces.slice(fault.statement).find(isColon);
  const statement = { from: first.from, to: end?.from ?? last.to };
  if (DISK_COMMAND.test(written(statement))) {
    return [finding("diskCommand", statement, { command: written(statement).trim().toUpperCase() })];
  }
  if (culprit?.kind === "keyword" && /\w +\w/.test(written(culprit))) {
    return [finding("joinedKeyword", culprit, { letters: written(culprit), keyword: culprit.text })];
  }
  if (hidden.some(({ from, to }) => to > statement.from && from < statement.to)) return explained;
  // A character that the machine lacks has a warning of its own.
  if (row.unknown.some(({ from }) => from >= statement.from && from < statement.to)) return explained;
  return [...explained, ...plainFault(row)];
}

/** What can be said of a row that cannot be read, without knowing why. */
export function plainFault(row: Row): Finding[] {
  const { fault } = parseRow(row);
  const [first, last] = [fault && row.pieces[fault.statement], row.pieces.at(-1)];
  if (!fault || !last) return [];
  const written = ({ from, to }: Span) => row.text.slice(from, to);
  if (first?.kind === "name" && fault.at === fault.statement + 1) {
    const word = written(first).split(" ")[0] ?? "";
    return [finding("unknownStatement", { from: first.from, to: first.from + word.length }, { word })];
  }
  const [before = last, culprit] = [row.pieces[fault.at - 1], row.pieces[fault.at]];
  return [
    culprit && !isColon(culprit)
      ? finding("unexpected", culprit, { word: written(culprit) })
      : finding("unfinished", before, { word: written(before) }),
  ];
}

function findings(rows: Row[]): Finding[][] {
  const hidden = hiddenKeywords(rows);
  const twins = twinNames(wholeNames(rows, hidden));
  return rows.map((row, index) => [
    ...faultOf(row, hidden[index] ?? []),
    ...(twins[index] ?? []).map(({ piece, other }) => finding("twinNames", piece, { name: piece.text, other })),
  ]);
}

/** Whether the line below can run next. */
function goesOn({ pieces }: Row): boolean {
  const last = pieces.find(
    (piece, index) => isKeyword(piece, "IF", "END", "GOTO", "RETURN") && (index === 1 || isColon(pieces[index - 1])),
  );
  return !last || last.text === "IF";
}

/** A mistake does no harm in a line that nothing leads to. */
function faultyRows(rows: Row[]): Row[] {
  const indices = new Map(rows.map(({ line }, index) => [line?.number, index]));
  const reached = new Set([0]);
  for (const index of reached) {
    const row = rows[index];
    if (!row) continue;
    if (goesOn(row)) reached.add(index + 1);
    for (const { text } of jumpsIn(row)) reached.add(indices.get(Number(text)) ?? 0);
  }
  return rows.filter((row, index) => reached.has(index) && parseRow(row).fault);
}

function hasOnlySlips(rows: Row[]): boolean {
  const faulty = faultyRows(rows);
  return faulty.length > 0 && hiddenKeywords(faulty).every((words) => words.length > 0);
}

export const APPLESOFT_RULES: Rules = {
  checksOnEntry: false,
  statements: STATEMENTS,
  functions: [...FUNCTIONS, "TAB(", "SPC("],
  scan,
  findings,
  isSound: (row) => !parseRow(row).fault,
  namesIn: (rows) => wholeNames(rows).flatMap((uses) => uses.map(({ piece }) => piece.text)),
  hasComputedJump: () => false,
  faultyRows,
  hasOnlySlips,
  canEnd: () => true,
};
