// Turns measured statements into a packing problem: jumps and returns dissolve into edges, and the rest become pieces.

import type { Entry } from "./entries.ts";
import { BuildError, hex } from "./errors.ts";
import { isReturn, type Step, skipSize, writtenSize } from "./flow.ts";
import type { Measured } from "./measure.ts";
import { ALL_CONDITIONS, opposite, TRANSFERS } from "./mos6502.ts";
import type { Edge, Piece, Pin, Problem, Target } from "./pack/problem.ts";

/** What one more jump is worth, in bytes, in `hot` code and in any small loop that calls nothing. */
const HOT_HEAT = 6;
const LOOP_HEAT = 3;
const SMALL_LOOP_STATEMENTS = 16;

export interface Region {
  start: number;
  end: number;
}

export interface Program {
  measured: Measured;
  steps: Step[];
  problem: Problem;
  /** The steps of each piece. */
  pieceSteps: number[][];
  /** For each piece, the step that its edges come from. */
  lastStep: number[];
  /** The entry of each pin. */
  pinEntries: Entry[];
  /** Where control goes on from a step, passing over steps that dissolved. */
  resolve(step: number): Target;
}

export function buildProgram(measured: Measured, steps: Step[], entries: Entry[], region: Region): Program {
  const pinEntries = entries.filter((entry) => measured.symbols.has(entry.label));
  const pinned = new Set(measured.symbols.values());
  // A branch whose pin leaves no room for a jump has to stay there as it is.
  const squeezed = new Set<number>();
  for (const [at, entry] of pinEntries.entries()) {
    const index = measured.symbols.get(entry.label) ?? 0;
    const step = steps[index];
    const isBranch = step.target !== undefined && step.next !== undefined;
    if (isBranch && pinEntries[at + 1]?.address === entry.address + TRANSFERS.branchSize) squeezed.add(index);
    if (entry.exact || squeezed.has(index)) step.fixed = true;
    else if (!step.isCode) throw new BuildError(`${entry.place}: ${entry.label} labels data, so it must be "exact".`);
  }
  keepEndlessLoops(steps);

  const pieceSteps: number[][] = [];
  const pieceOf = new Map<number, number>();
  steps.forEach((step, index) => {
    if (dissolves(step)) return;
    const previous = steps[index - 1];
    const extendsData = previous?.glued && !previous.isCode && !step.isCode;
    if (extendsData && step.statement.labels.length === 0 && !pinned.has(index)) pieceSteps.at(-1)?.push(index);
    else pieceSteps.push([index]);
    pieceOf.set(index, pieceSteps.length - 1);
  });

  const heat = heatOf(steps);
  const edgeTo = (start: NonNullable<Step["target"]>, known: number, startHeat: number): Edge => {
    let place = start;
    let allKnown = known;
    while ("statement" in place && dissolves(steps[place.statement])) {
      const step = steps[place.statement];
      if (!step.target) return { target: "return", condition: 0, known: allKnown & ALL_CONDITIONS, heat: startHeat };
      allKnown |= step.knownAtTarget;
      place = step.target;
    }
    allKnown &= ALL_CONDITIONS;
    return {
      target: "statement" in place ? { piece: pieceOf.get(place.statement) ?? 0 } : place,
      condition: usableCondition(allKnown),
      known: allKnown,
      heat: "statement" in place ? Math.min(startHeat, heat[place.statement]) : startHeat,
    };
  };

  const keys = keysOf(steps);
  const pieces = pieceSteps.map((indices): Piece => {
    const last = indices[indices.length - 1];
    const step = steps[last];
    const condition = step.statement.line.transfer?.condition ?? 0;
    const size = indices.reduce((sum, index) => sum + writtenSize(steps[index].statement), 0);
    const piece: Piece = { key: keys[indices[0]], size };
    if (step.glued) piece.glued = true;
    else if (step.next !== undefined) piece.next = edgeTo({ statement: step.next }, step.knownAtNext, heat[last]);
    if (last > 0 && skipSize(steps[last - 1].statement) > 0 && !step.glued) {
      // Control also comes out here from the skip, so what follows is needed even if the hidden statement never goes on.
      piece.next = edgeTo({ statement: last + 1 }, steps[last - 1].knownAtNext & step.knownAtNext, heat[last]);
    }
    if (isReturn(step)) piece.returns = true;
    if (!step.target || condition === 0) return piece;

    const taken = { ...edgeTo(step.target, step.knownAtTarget, heat[last]), condition };
    if (step.fixed) return { ...piece, taken, fixedBranch: step.statement.rigid ? "samePage" : "anyPage" };
    if (!piece.next || JSON.stringify(piece.next.target) === JSON.stringify(taken.target)) {
      const known = taken.known & (piece.next?.known ?? 0);
      return {
        ...piece,
        size: 0,
        next: { ...taken, known, condition: taken.target === "return" ? 0 : usableCondition(known) },
      };
    }
    return { ...piece, size: 0, taken, next: { ...piece.next, condition: opposite(condition) } };
  });

  // A branch that cannot grow may need the jump that it aims at, so that jump becomes a piece with nothing but an edge.
  const lastStep = pieceSteps.map((indices) => indices[indices.length - 1]);
  for (const [index, piece] of [...pieces.entries()]) {
    const { taken, fixedBranch, key } = piece;
    const { target } = steps[lastStep[index]];
    if (!taken || !target || taken.target === "return") continue;
    const aimsAtJump = "statement" in target && dissolves(steps[target.statement]);
    if (!fixedBranch || !aimsAtJump) continue;
    piece.taken = { ...taken, target: { piece: pieces.length } };
    pieces.push({ key: `${key}~`, size: 0, next: taken });
    pieceSteps.push([]);
    lastStep.push(lastStep[index]);
  }

  const pins = pinEntries.map(({ address, label, exact }): Pin => {
    const statement = measured.symbols.get(label) ?? 0;
    return { address, exact: exact || squeezed.has(statement), edge: edgeTo({ statement }, 0, heat[statement] / 4) };
  });
  checkPins(pinEntries, region);
  const problem = { pieces, pins, ...region, transfers: TRANSFERS };
  return {
    measured,
    steps,
    problem,
    pieceSteps,
    lastStep,
    pinEntries,
    resolve: (statement) => edgeTo({ statement }, 0, 0).target,
  };
}

const dissolves = (step: Step): boolean =>
  !step.fixed && (isReturn(step) || step.statement.line.transfer?.always === true);

/** One of the known conditions, from the top: Z and C are those that other branches most often test. */
function usableCondition(known: number): number {
  return known === 0 ? 0 : 1 << (31 - Math.clz32(known));
}

/** A ring of nothing but jumps must keep one of them. */
function keepEndlessLoops(steps: Step[]): void {
  for (const start of steps) {
    const seen = new Set<Step>();
    let step = start;
    while (dissolves(step) && step.target && "statement" in step.target) {
      if (seen.has(step)) step.fixed = true;
      seen.add(step);
      step = steps[step.target.statement];
    }
  }
}

function heatOf(steps: Step[]): number[] {
  const inLoop = new Set<number>();
  steps.forEach(({ target }, end) => {
    if (!target || !("statement" in target) || end - target.statement > SMALL_LOOP_STATEMENTS) return;
    const body = steps.slice(target.statement, end);
    if (body.some((step) => step.statement.line.word === "jsr" || step.next === undefined)) return;
    for (let index = target.statement; index <= end; index++) inLoop.add(index);
  });
  return steps.map(({ statement }, index) => (statement.hot ? HOT_HEAT : 0) + (inLoop.has(index) ? LOOP_HEAT : 0));
}

/** Names each step by the last global label and the number of statements since. */
function keysOf(steps: Step[]): string[] {
  let label = "";
  let count = 0;
  return steps.map(({ statement }) => {
    const global = statement.labels.find((line) => !line.label?.includes("@"))?.label;
    if (global) [label, count] = [global, 0];
    return count++ === 0 && label ? label : `${label}+${count - 1}`;
  });
}

function checkPins(entries: Entry[], region: Region): void {
  for (const { address, label, place } of entries) {
    if (address >= region.start && address < region.end) continue;
    throw new BuildError(
      `${place}: ${label} at $${hex(address)} is outside $${hex(region.start)}-$${hex(region.end - 1)}.`,
    );
  }
}
