/** A program as the debugger lists it. */
import { programBytes } from "../desk/systems.ts";
import { pictureControls } from "../listing/characters.ts";
import type { Machine } from "../machine.ts";
import { sameBytes } from "../media/bytes.ts";
import type { Row } from "./scan.ts";
import { syntaxOf } from "./syntaxes.ts";
import type { Interpreter, TracedProgram, Word } from "./trace-types.ts";

function statementsOf({ text, pieces }: Row): Word[][] {
  const statements: Word[][] = [[]];
  pieces.forEach((piece, index) => {
    if (piece.kind === "label") return;
    const before = pieces[index - 1];
    const gap = before?.kind === "label" ? "" : text.slice(before?.to, piece.from);
    const words = statements.at(-1) as Word[];
    const isColon = piece.kind === "mark" && piece.text === ":";
    if (gap && before?.text !== ":") words.push({ kind: "mark", text: gap });
    // One that BASIC has added takes no room.
    if (isColon) statements.push([{ kind: "mark", text: piece.to > piece.from ? ": " : "" }]);
    else words.push({ kind: piece.kind, text: text.slice(piece.from, piece.to) });
  });
  return statements;
}

const LISTED_BYTES = new WeakMap<TracedProgram, Uint8Array>();

/** The same object, for as long as `before` is still what is in memory. */
export function traceListing(machine: Machine, interpreter: Interpreter, before?: TracedProgram): TracedProgram {
  const bytes = programBytes(machine) ?? new Uint8Array();
  if (before && sameBytes(bytes, LISTED_BYTES.get(before) as Uint8Array)) return before;
  const { dialect, scanRow } = syntaxOf(machine);
  const { lines } = dialect.programOfBytes(bytes);
  const rows = lines.map((line) => scanRow(pictureControls(dialect.spellings(line)[0] ?? "")));
  const listed = {
    text: rows.map(({ text }) => `${text}\n`).join(""),
    lines: rows.map((row, index) => ({ number: lines[index]?.number ?? 0, statements: statementsOf(row) })),
    spellings: interpreter.spellings(rows),
  };
  LISTED_BYTES.set(listed, bytes);
  return listed;
}
