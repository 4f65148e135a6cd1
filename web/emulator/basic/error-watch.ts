/** Notices the error that a program has stopped with, and remembers it while its line is being put right. */
import { isAtBasicPrompt, promptOf, typedLine } from "../desk/systems.ts";
import { isInChinese } from "../families/xmf1/system.ts";
import { isSameLine, type ProgramLine } from "../listing/dialect.ts";
import type { Machine } from "../machine.ts";
import { closingError, type ExplainedError, explainError, isPastEnd } from "./errors.ts";
import { linesOf } from "./merge.ts";
import type { Row } from "./scan.ts";
import { ownPrompt } from "./stored.ts";
import { syntaxFor, syntaxOf } from "./syntaxes.ts";

const CURSOR_ROW = 0x25;
const STARTS_PROGRAM = /^(RUN|GOTO|GOSUB|CON)|:RUN/i;

function rowsAbovePrompt(machine: Machine): string[] {
  const rows = machine.screenText();
  if (!isInChinese(machine)) {
    return rows.slice(0, machine.peek(CURSOR_ROW) - Math.floor((machine.registers.x + 1) / machine.columns));
  }
  // The Chinese screen numbers its rows in two ways, and is too narrow for the longest messages.
  const above = rows.slice(
    0,
    Math.max(
      0,
      rows.findLastIndex((row) => row.trimStart().startsWith("]")),
    ),
  );
  return above
    .join("\n")
    .replace(/^(\?.{34})\n(?=\d+$)/m, "$1")
    .split("\n");
}

export class ErrorWatch {
  /** As the screen has it, with its line. */
  message: string | undefined;
  /** The row that failed, as it was written then. */
  #row: Row | undefined;
  /** What was above the prompt at the last look, if no command has been given since. */
  #seen: string | undefined;
  /** What was above a BASIC's own prompt as a line was entered. If that is there still, no new prompt has been printed. */
  #wasAbove: string | undefined;

  #syntax = syntaxFor();

  get error(): ExplainedError | undefined {
    const error = explainError(this.message ?? "", this.#syntax.dialect.id);
    return error && { ...error, line: error.line ?? this.#row?.line?.number };
  }

  /** To be called as line input takes a Return. */
  lineEntered(machine: Machine): void {
    this.#wasAbove = ownPrompt(machine)?.rowsAbove(machine).join("\n");
    if (this.#wasAbove === undefined) this.#seen = undefined;
    if (promptOf(machine) === "basic" && STARTS_PROGRAM.test(typedLine(machine).replaceAll(" ", ""))) this.dismiss();
  }

  /** `text` is the program as the editor has it. */
  look(machine: Machine, text: string): void {
    if (isAtBasicPrompt(machine)) {
      if (syntaxOf(machine) !== this.#syntax) this.dismiss();
      this.#syntax = syntaxOf(machine);
      const rows = (ownPrompt(machine)?.rowsAbove ?? rowsAbovePrompt)(machine);
      if (this.#wasAbove?.endsWith(rows.join("\n")) === false) this.#seen = undefined;
      this.#wasAbove = undefined;
      const found = closingError(rows, this.#syntax.dialect.id);
      if (found && found !== this.#seen) [this.message, this.#row] = [found, this.#rowOf(found, text)];
      if (!found && this.#row === undefined) this.dismiss();
      this.#seen = found;
    }
    if (this.message && this.#row !== undefined) {
      const row = this.#rowOf(this.message, text);
      if (!isSameLine(this.#row.line as ProgramLine, row?.line)) this.dismiss();
    }
  }

  dismiss(): void {
    this.message = this.#row = undefined;
  }

  #rowOf(message: string, text: string): Row | undefined {
    const { id } = this.#syntax.dialect;
    const lastLine = () => Math.max(...linesOf(text, this.#syntax).keys());
    const line = isPastEnd(message, id) ? lastLine() : explainError(message, id)?.line;
    return line === undefined ? undefined : linesOf(text, this.#syntax).get(line);
  }
}
