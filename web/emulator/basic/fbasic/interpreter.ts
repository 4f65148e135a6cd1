/** F-BASIC at work. The frames on its stack are as our own firmware lays them out. */
import { promptOf } from "../../desk/systems.ts";
import { pictureControls } from "../../listing/characters.ts";
import { FIRST_TOKEN, unitsOf } from "../../listing/fbasic/stored.ts";
import { COLON, KEYWORDS } from "../../listing/fbasic/tokens.ts";
import type { Machine } from "../../machine.ts";
import type { Row } from "../scan.ts";
import type { Interpreter, Place, StackEntry, TracedProgram } from "../trace-types.ts";
import { readArrays, readVariables, storedName, valueAt } from "./variables.ts";
import { ENTRY, RAM_END, STACK_LEVEL, WORK, wordAt } from "./work-area.ts";

const DIRECT_MODE = 0xffff;
const LINE_HEADER = 4;
const LONGEST_LINE = 0x200;
const tokenOf = (keyword: string) => FIRST_TOKEN + KEYWORDS.indexOf(keyword);
const [FOR, NEXT, SUB, WHILE, WEND] = [
  tokenOf("FOR"),
  tokenOf("NEXT"),
  tokenOf("SUB"),
  tokenOf("WHILE"),
  tokenOf("WEND"),
];

/** A frame begins with its statement's token. Every kind has its line and its place in that at the same offsets. */
const FRAME_SIZES = new Map([
  [FOR, 17],
  [SUB, 7],
  [WHILE, 7],
]);
const FRAME = { variable: 1, line: 3, text: 5, type: 7, step: 9, limit: 13 };

/** The original ROM calls the hook sooner than ours, while it is still at the colon or the line's end before the statement. */
function comingStatement(machine: Machine): { line: number; start: number } | undefined {
  const end = wordAt(machine, WORK.textPointer);
  const isAtHook = !machine.rom?.entries && machine.registers.pc === ENTRY.statementHook;
  if (!isAtHook || end + 1 < wordAt(machine, WORK.programStart)) return undefined;
  if (machine.peek(end) === COLON) return { line: wordAt(machine, WORK.currentLine), start: end + 1 };
  const hasNextLine = machine.peek(end) === 0 && wordAt(machine, end + 1) !== 0;
  return hasNextLine ? { line: wordAt(machine, end + 3), start: end + 1 + LINE_HEADER } : undefined;
}

function lineNumber(machine: Machine): number | undefined {
  const line = comingStatement(machine)?.line ?? wordAt(machine, WORK.currentLine);
  return line === DIRECT_MODE ? undefined : line;
}

/** The address of the text of the line with this number, if `address` is in it or at its end. */
function textHolding(machine: Machine, line: number | undefined, address: number): number | undefined {
  for (let link = address; link > Math.max(0, address - LONGEST_LINE); link--) {
    const next = wordAt(machine, link + 2) === line ? wordAt(machine, link) : 0;
    if (next > address && next < link + LONGEST_LINE && machine.peek(next - 1) === 0) return link + LINE_HEADER;
  }
  return undefined;
}

/** For each statement of the line in hand that begins by `address`, its keywords up to there. */
function statementsUpTo(machine: Machine, address: number): number[][] | undefined {
  const text = textHolding(machine, lineNumber(machine), address);
  if (text === undefined) return undefined;
  const bytes = machine.read(text, Math.max(0, address - text));
  const statements: number[][] = [[]];
  let isQuoted = false;
  for (const { kind, from } of unitsOf(bytes)) {
    const byte = bytes[from] as number;
    if (kind === "keyword") statements.at(-1)?.push(byte);
    else if (kind === "character" && byte === 0x22) isQuoted = !isQuoted;
    else if (kind === "character" && byte === COLON && !isQuoted) statements.push([]);
  }
  return statements;
}

function arrival(machine: Machine): "line" | "landing" | undefined {
  const start = comingStatement(machine)?.start ?? wordAt(machine, WORK.textPointer);
  const statements = statementsUpTo(machine, start);
  // What follows THEN or ELSE counts as part of its IF.
  if (statements?.at(-1)?.length !== 0) return undefined;
  const before = statements.at(-2);
  if (!before) return "line";
  // An empty loop only passes the time, and nobody wants to step round it.
  const isInLoop = (before.includes(FOR) || before.includes(WHILE)) && ![NEXT, WEND].includes(machine.peek(start));
  return isInLoop || before.includes(SUB) ? "landing" : undefined;
}

function place(machine: Machine): Place | undefined {
  const line = lineNumber(machine);
  if (line === undefined || promptOf(machine)) return undefined;
  const start = comingStatement(machine)?.start ?? wordAt(machine, WORK.statementStart) + 1;
  const statements = statementsUpTo(machine, start);
  return { line, statement: (statements?.length ?? 1) - 1 };
}

/** The addresses of the frames, from the outermost. Another ROM has none that pass for ours. */
function frames(machine: Machine): number[] {
  const found: number[] = [];
  for (let frame = wordAt(machine, STACK_LEVEL); ; ) {
    const size = FRAME_SIZES.get(machine.peek(frame));
    const line = wordAt(machine, frame + FRAME.line);
    const isInLine = () => textHolding(machine, line, wordAt(machine, frame + FRAME.text)) !== undefined;
    if (!size || frame >= RAM_END || !(line === DIRECT_MODE || isInLine())) return found.reverse();
    found.push(frame);
    frame += size;
  }
}

function stack(machine: Machine): StackEntry[] {
  const variables = readVariables(machine);
  return frames(machine).flatMap((frame): StackEntry | [] => {
    const [token, line] = [machine.peek(frame), wordAt(machine, frame + FRAME.line)];
    if (line === DIRECT_MODE) return [];
    if (token !== FOR) return { kind: token === SUB ? "call" : "while", line };
    const { name = "", value = "" } =
      variables.find(({ address }) => address === wordAt(machine, frame + FRAME.variable)) ?? {};
    const field = (offset: number) => valueAt(machine, frame + offset, machine.peek(frame + FRAME.type));
    return { kind: "loop", line, name, value, limit: field(FRAME.limit), step: field(FRAME.step) };
  });
}

/** Only a name of over 16 characters is spelt in another way than it is stored. */
function spellings(rows: Row[]): TracedProgram["spellings"] {
  const names = new Set(
    rows.flatMap(({ pieces }) => pieces.flatMap(({ kind, text }) => (kind === "name" ? text : []))),
  );
  return (stored) => [...names].filter((name) => storedName(name) === stored);
}

export const FBASIC_INTERPRETER: Interpreter = {
  addresses: () => ({ statement: ENTRY.statementHook, error: ENTRY.raiseError, prompt: ENTRY.readCommand }),
  arrival,
  line: lineNumber,
  place,
  stack,
  depth: (machine) => frames(machine).filter((frame) => machine.peek(frame) === SUB).length,
  spellings,
  storedName,
  variables: readVariables,
  arrays: readArrays,
  format: (value) => pictureControls(`${value}`),
};
