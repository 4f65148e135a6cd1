/** Suggests keywords, the program's variables, and its line numbers. */
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { type Topic, topicsOf } from "../../emulator/basic/keywords.ts";
import { expectsTarget, type Piece, type Row, type Syntax, statedLine } from "../../emulator/basic/scan.ts";
import { basicSyntax, rowsOf } from "./rows.ts";

/** One letter is most often the whole of a name. */
const FEWEST_LETTERS = 2;

function keywordOption({ keyword, form }: Topic, { functions }: Syntax): Completion {
  const isAlone = form === keyword || /[($]$/.test(keyword);
  const apply = functions.includes(keyword) ? keyword.replace(/\(?$/, "(") : isAlone ? keyword : `${keyword} `;
  return { label: keyword, apply, ...(form === keyword ? {} : { detail: form }) };
}

function isInText(last: Piece | undefined): boolean {
  if (last?.kind === "string") return !/.+"$/s.test(last.text);
  return last?.kind === "remark" || last?.kind === "data";
}

function lineOptions(rows: Row[]): Completion[] {
  const byNumber = new Map(rows.filter(statedLine).map((row) => [row.line?.number ?? 0, row]));
  return [...byNumber]
    .sort(([one], [other]) => one - other)
    .map(([number, { text, pieces }]) => ({ label: `${number}`, detail: text.slice(pieces[1]?.from) }));
}

/** Whether a keyword that can start a statement also has a use within one. */
function isInside(keyword: string, { functions, values = [] }: Syntax): boolean {
  return ["GOTO", "GOSUB", "ELSE", ...functions, ...values].includes(keyword);
}

function wordOptions(rows: Row[], { pieces: before, syntax }: Row): Completion[] {
  const last = before.at(-1);
  const startsStatement = !last || last.kind === "label" || [":", "THEN", "ELSE"].includes(last.text);
  const fits = ({ keyword, group }: Topic) => {
    const isStatement = syntax.statements.includes(keyword);
    if (!/^[A-Z][ -~]*$/.test(keyword) || (group === "disk" && !isStatement) || group === "absent") return false;
    return isStatement === startsStatement || (!startsStatement && isInside(keyword, syntax));
  };
  const keywords = topicsOf(syntax)
    .filter(fits)
    .map((topic) => keywordOption(topic, syntax));
  return [...[...new Set(syntax.namesIn(rows))].map((label) => ({ label })), ...keywords];
}

function suggest({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const { scanRow } = state.facet(basicSyntax);
  const line = state.doc.lineAt(pos);
  const written = line.text.slice(0, pos - line.from);
  const last = scanRow(written).pieces.at(-1);
  // The digits of a hex constant may be letters.
  if (isInText(last) || (last?.kind === "number" && /^[$&]/.test(last.text) && last.to === written.length)) return null;

  const typed = /(\d+|[A-Z][A-Z\d]*[$%#]?)?$/i.exec(written)?.[0] ?? "";
  const rest = scanRow(written.slice(0, written.length - typed.length));
  const rows = rowsOf(state);
  let options: Completion[] = [];
  if (/^\d*$/.test(typed) && (rest.syntax.expectsTarget ?? expectsTarget)(rest.pieces)) {
    // A statement is as likely after THEN, and nothing at all after RUN.
    if (explicit || typed || /GO(TO|SUB) +$/i.test(written)) options = lineOptions(rows);
  } else if (!/^\d/.test(typed) && (explicit || typed.length >= FEWEST_LETTERS)) {
    options = wordOptions(rows.with(line.number - 1, rest), rest);
  }
  const begun = typed.toUpperCase();
  options = options.filter(({ label }) => label.startsWith(begun));
  return options.some(({ label }) => label !== begun) ? { from: pos - typed.length, options, filter: false } : null;
}

/** Nothing is chosen at first, so that Enter always does what it would have done without the list. */
export const basicCompletion = autocompletion({ override: [suggest], selectOnOpen: false, icons: false });
