/** The program in a machine that may be doing anything: when it can be read, and how it is changed from outside. */

import { cancelLine } from "../desk/cancel-line.ts";
import { isAtBasicPrompt, programBytes, promptOf, systemInMemory } from "../desk/systems.ts";
import { isInChinese } from "../families/xmf1/system.ts";
import { mergeLines, type ProgramLine } from "../listing/dialect.ts";
import { textOfProgram } from "../listing/program.ts";
import { isChineseScreenCovered, keysBeforeRun, leaveInputMode, withoutRemark } from "../listing/xmf/chinese-system.ts";
import type { Machine } from "../machine.ts";
import type { BasicId } from "../machines.ts";
import { sameBytes } from "../media/bytes.ts";
import { stopProgram } from "../stop.ts";
import { APPLESOFT_MEMORY } from "./applesoft/memory.ts";
import { FBASIC_MEMORY } from "./fbasic/memory.ts";
import { INTEGER_MEMORY } from "./integer/memory.ts";
import { differences, type Lines, linesOf } from "./merge.ts";
import { type Row, type Syntax, statedLine } from "./scan.ts";
import { syntaxOf } from "./syntaxes.ts";
import { misfit } from "./warnings.ts";

const WINDOW = 0x20;
const TEXT_STYLE = 0x32;
const NORMAL_STYLE = 0xff;
const SETTLING_CYCLES = 1_000_000;

/** The ways of a BASIC that does not read its commands through the Apple's Monitor. */
export interface Prompt {
  /** As `reachPrompt`. */
  reach(machine: Machine): boolean;
  /** The keys that undo what a program has done to the screen. */
  tidying(machine: Machine): string;
  /** While it waits there: the rows that were printed before it. */
  rowsAbove(machine: Machine): string[];
}

/** What the editor needs to know about the memory of one BASIC. */
export interface Memory {
  /** Whether BASIC has started, and has no line. */
  isEmpty(machine: Machine): boolean;
  /** Whether these bytes, of a BASIC that is busy, are not in the middle of a change. */
  isWhole(machine: Machine, bytes: Uint8Array): boolean;
  /** After the program has been changed, so that nothing goes on in the old one. */
  forgetRun(machine: Machine): void;
  /** The keys that undo what a program has done to the screen: its letters, or its graphics and window. */
  tidying?(machine: Machine, screen: { isStyled: boolean; isCovered: boolean }): string;
  prompt?: Prompt;
}

const MEMORIES: Record<BasicId, Memory> = {
  applesoft: APPLESOFT_MEMORY,
  integer: INTEGER_MEMORY,
  fbasic: FBASIC_MEMORY,
};

export const ownPrompt = (machine: Machine): Prompt | undefined => MEMORIES[syntaxOf(machine).dialect.id].prompt;

export interface Stored {
  syntax: Syntax;
  bytes: Uint8Array;
  lines: ProgramLine[];
  text: string;
  /** It has more than its text can say, such as machine code after its last line, so rewriting it would do harm. */
  isFragile: boolean;
}

/** Undefined while the program is on its way in, or the memory is put to another use. `last` saves listing it again. */
export function readStored(machine: Machine, last?: Stored): Stored | undefined {
  const syntax = syntaxOf(machine);
  const { dialect } = syntax;
  const memory = MEMORIES[dialect.id];
  const bytes = programBytes(machine);
  if (!bytes) {
    const isIdle = machine.waitingForKey || promptOf(machine) === "basic";
    const empty = { syntax, bytes: new Uint8Array(), lines: [], text: "", isFragile: false };
    return isIdle && memory.isEmpty(machine) ? empty : undefined;
  }
  if (last?.syntax === syntax && sameBytes(bytes, last.bytes)) return last;
  if (promptOf(machine) !== "basic" && (machine.loading || !memory.isWhole(machine, bytes))) return undefined;

  const program = dialect.readProgram(machine);
  const { lines, appendedBytes } = program;
  const { text } = textOfProgram(program, dialect);
  const rows = syntax.scanRows(text);
  const isOdd = ({ number }: ProgramLine, index: number) => {
    const row = rows[index];
    return !row || statedLine(row)?.number !== number || misfit(row) || number <= (lines[index - 1]?.number ?? -1);
  };
  return { syntax, bytes, lines, text, isFragile: appendedBytes > 0 || lines.some(isOdd) };
}

/** The rows that are not as `stored` lists them. */
export function changedRows(lines: Lines, stored?: Stored): Row[] {
  const before = stored ? linesOf(stored.text, stored.syntax) : new Map();
  return differences(lines, before).flatMap((number) => lines.get(number) ?? []);
}

/** A line that is as `stored` lists it keeps its own bytes, which may be ones that cannot be typed. */
export function programOf(lines: Lines, stored?: Stored): ProgramLine[] {
  const unchanged = stored?.lines.filter(({ number }) => lines.has(number)) ?? [];
  return mergeLines(
    unchanged,
    changedRows(lines, stored).flatMap(({ line }) => line ?? []),
  );
}

/** At the prompt, and with the effects of typing a line. Returns whether there was room. */
export function store(machine: Machine, lines: ProgramLine[]): boolean {
  const { dialect } = syntaxOf(machine);
  if (!dialect.writeProgram(machine, lines)) return false;
  MEMORIES[dialect.id].forgetRun(machine);
  // So that a RUN or a LIST that is typed next can show the Hanzi. A remark says too little of what is being written.
  const isIdle = isAtBasicPrompt(machine) && machine.registers.x === 0 && machine.pendingKeys === 0;
  if (dialect.hasHanzi && isIdle) machine.type(keysBeforeRun(machine, lines.map(withoutRemark)));
  return true;
}

/** Where Reset itself leads to the Monitor, its Ctrl-C leads on, or else the warm start of DOS. */
function leaveMonitor(machine: Machine): void {
  machine.reset();
  const hasStarted = programBytes(machine) || MEMORIES[syntaxOf(machine).dialect.id].isEmpty(machine);
  if (machine.description.bootsByHand && hasStarted) machine.type(systemInMemory(machine) ? "3D0G\n" : "\x03\n");
}

/** Tries for an empty line at BASIC's prompt, without switching off. Runs the machine for a few of its seconds. */
export function reachPrompt(machine: Machine): boolean {
  const own = ownPrompt(machine);
  if (own) return own.reach(machine);
  stopProgram(machine);
  leaveInputMode(machine);
  if (promptOf(machine) === "monitor") leaveMonitor(machine);
  else if (isAtBasicPrompt(machine) && machine.registers.x > 0) machine.type(cancelLine(machine));
  return machine.runUntilWaiting(SETTLING_CYCLES) && isAtBasicPrompt(machine);
}

/** RUN, after whatever it takes to undo what the last program did to the screen. */
export function runCommand(machine: Machine): string {
  return (ownPrompt(machine)?.tidying(machine) ?? appleTidying(machine)) + plainRunCommand(machine);
}

function appleTidying(machine: Machine): string {
  const { text, page2 } = machine.debug.switches;
  const { dialect } = syntaxOf(machine);
  const wholeWindow = Uint8Array.of(0, machine.columns, 0, machine.description.rows);
  const isCovered = isInChinese(machine)
    ? isChineseScreenCovered(machine)
    : !text || page2 === true || !sameBytes(machine.read(WINDOW, wholeWindow.length), wholeWindow);
  const isStyled = machine.peek(TEXT_STYLE) !== NORMAL_STYLE;
  return MEMORIES[dialect.id].tidying?.(machine, { isStyled, isCovered }) ?? "";
}

/** RUN, after whatever starts a system that the program needs. */
export function plainRunCommand(machine: Machine): string {
  const { dialect } = syntaxOf(machine);
  return (dialect.hasHanzi ? keysBeforeRun(machine, dialect.readProgram(machine).lines) : "") + dialect.runCommand;
}
