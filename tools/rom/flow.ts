// Where control goes from each statement, and what is known about the flags on the way.

import { BuildError } from "./errors.ts";
import type { Measured, Statement } from "./measure.ts";
import {
  endsFlow,
  given,
  instructionSize,
  isBranchOpcode,
  isMnemonic,
  knownAfter,
  Opcode,
  opposite,
} from "./mos6502.ts";
import { dependsOnLayout, movingSymbols, placeOf } from "./source.ts";

const SKIPS: Record<string, number> = { skip1: 1, skip2: 2 };

export interface Step {
  statement: Statement;
  isCode: boolean;
  /** It must come out exactly as written: it is rigid, or hidden by a skip. */
  fixed: boolean;
  /** The next statement must follow at once. */
  glued: boolean;
  /** The index of the statement that control falls to. */
  next?: number;
  /** What it branches or jumps to. */
  target?: ReturnType<Measured["targetOf"]>;
  /** An operand that the flags are inferred from. */
  immediate?: number;
  /** What is known about the flags as it falls to `next`, and as it goes to `target`. */
  knownAtNext: number;
  knownAtTarget: number;
  /** Something may come here from outside the graph: it is pinned, called, or has its address taken. */
  isEntry: boolean;
  isReached: boolean;
}

export const skipSize = (statement: Statement): number => SKIPS[statement.line.word] ?? 0;

export function traceFlow(measured: Measured): Step[] {
  const { statements, lines } = measured;
  const moving = movingSymbols(lines);
  const mentioned = new Set(lines.flatMap((line) => (line.transfer ? [] : line.mentions)));
  const hidesNames = lines.some((line) => /\.ident\b/i.test(line.text));
  const pinned = new Set(measured.symbols.values());

  const steps = statements.map((statement, index): Step => {
    const { line, bytes, labels, rigid } = statement;
    const isImmediate = isMnemonic(line.word) && /^\w+\s*#/.test(line.text) && !dependsOnLayout(line, moving);
    const isNamed = labels.some(({ label = "" }) => mentioned.has(label) || (hidesNames && !label.includes("@")));
    return {
      statement,
      isCode: line.isCode || skipSize(statement) > 0,
      fixed: rigid > 0 || (index > 0 && skipSize(statements[index - 1]) > 0),
      glued: false,
      target: line.transfer && measured.targetOf(statement),
      immediate: isImmediate ? bytes[1] : undefined,
      knownAtNext: 0,
      knownAtTarget: 0,
      isEntry: isNamed || pinned.has(index),
      isReached: false,
    };
  });
  for (const index of steps.keys()) link(steps, index);
  inferFlags(steps);
  return steps;
}

/** The bytes that a statement takes as written. */
export function writtenSize({ line, bytes }: Statement): number {
  if (!line.transfer) return bytes.length;
  return line.transfer.condition ? 2 : 3;
}

function link(steps: Step[], index: number): void {
  const step = steps[index];
  const { statement } = step;
  const fail = (cause: string): never => {
    throw new BuildError(`${placeOf(statement.line)}: ${cause}.`);
  };
  const inFile = (other: number): Step | undefined =>
    steps[other]?.statement.line.file === statement.line.file ? steps[other] : undefined;
  const following = inFile(index + 1);
  const sharesBlock = statement.rigid > 0 && following?.statement.rigid === statement.rigid;
  const skipped = skipSize(statement);

  if (!step.isCode) {
    const continuesRun = following?.isCode === false && following.statement.labels.every((l) => l.label?.includes("@"));
    step.glued = sharesBlock || continuesRun;
    const isInline = step.fixed && steps[index - 1]?.glued && steps[index - 1].next === index;
    if (isInline && (step.glued || following?.isCode)) step.next = index + 1;
    return;
  }
  step.glued = sharesBlock || skipped > 0;
  if (skipped > 0) {
    if (!following || writtenSize(following.statement) !== skipped) {
      fail(`${statement.line.word} must be followed by a statement of ${skipped} byte${skipped > 1 ? "s" : ""}`);
    }
    step.next = index + 2;
  } else if (statement.line.transfer ? !statement.line.transfer.always : fallsThrough(statement, fail)) {
    step.next = index + 1;
  }
  if (step.next === undefined) return;
  const next = inFile(step.next);
  if (!next) fail("the code runs off the end of the file");
  if (!next?.isCode && !sharesBlock) fail("the code runs into data; if it is meant to, put both in a rigid block");
}

/** Looks inside an instruction, or the several that a macro makes. */
function fallsThrough({ bytes }: Statement, fail: (cause: string) => never): boolean {
  let falls = true;
  let branchesToEnd = false;
  for (let at = 0; at < bytes.length; at += instructionSize(bytes[at])) {
    falls = !endsFlow(bytes[at]);
    if (!isBranchOpcode(bytes[at])) continue;
    const target = at + 2 + ((bytes[at + 1] << 24) >> 24);
    if (target < 0 || target > bytes.length) fail("a branch inside a macro or .repeat may not leave it");
    branchesToEnd ||= target === bytes.length;
  }
  return falls || branchesToEnd;
}

export const isReturn = ({ statement, isCode }: Step): boolean =>
  isCode && statement.bytes.length === 1 && statement.bytes[0] === Opcode.rts;

/** Carries what is known forward from the entries, keeping at each statement what holds on every way in. */
function inferFlags(steps: Step[]): void {
  const knownAtStart: (number | undefined)[] = [];
  const pending: number[] = [];
  const arrive = (index: number, known: number): void => {
    const merged = known & (knownAtStart[index] ?? known);
    if (merged === knownAtStart[index]) return;
    knownAtStart[index] = merged;
    pending.push(index);
  };
  const spread = (): void => {
    for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
      const step = steps[index];
      const { line } = step.statement;
      const known = knownAtStart[index] ?? 0;
      const condition = line.transfer?.condition ?? 0;
      step.knownAtTarget = condition ? given(known, condition) : known;
      step.knownAtNext = condition
        ? given(known, opposite(condition))
        : knownAfter(known, skipSize(step.statement) ? "bit" : line.word, step.immediate);
      if (step.next !== undefined) arrive(step.next, step.knownAtNext);
      if (step.target && "statement" in step.target) arrive(step.target.statement, step.knownAtTarget);
    }
  };
  // Code in a rigid block may be entered by a computed jump, or patched once copied to RAM.
  for (const [index, step] of steps.entries()) if (step.isEntry || step.statement.rigid) arrive(index, 0);
  spread();
  for (const [index, step] of steps.entries()) step.isReached = knownAtStart[index] !== undefined;
  for (const [index, step] of steps.entries()) if (!step.isReached) arrive(index, 0);
  spread();
}
