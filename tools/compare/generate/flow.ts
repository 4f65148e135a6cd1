// Passages of control flow and of reading. Every jump goes forward, but for counted loops, so every program ends.
import type { Draft } from "./draft.ts";
import {
  between,
  condition,
  integerVariable,
  literal,
  numeric,
  realVariable,
  string,
  stringVariable,
  text,
} from "./expressions.ts";
import { trappedFault } from "./faults.ts";
import type { Random } from "./random.ts";

const DEEPEST = 3;
const COUNTERS = "IJK";
/** DATA holds this many pairs of a number and a string. */
const DATA_PAIRS = 4;

function range(r: Random): string {
  const start = r.int(-3, 9);
  return r.choose(
    [4, () => `${start} TO ${start + r.int(-1, 3)}`],
    [2, () => `${start} TO ${start - r.int(-1, 6)} STEP -${r.word("2 3 2.5")}`],
    [1, () => r.pick(["0 TO .3 STEP .1", "1 TO 0 STEP -1/3", "0 TO 10*.1", "2 TO 2 STEP 0", "1E9 TO 3E9 STEP 1E9"])],
    [1, () => `SGN(${numeric(r, 1)}) TO ${between(r, 0, 2)} STEP ${between(r, 1, 2)}`],
  );
}

function forLoop(d: Draft): void {
  const { r } = d;
  const counter = COUNTERS[d.depth];
  const [head, next, after] = [`FOR ${counter}=${range(r)}`, `NEXT ${r.maybe(0.6, `${counter}`)}`, d.label()];
  r.choose(
    [2, () => d.add(`${head}:${d.statements(2, 90)}:${next}`)],
    [1, () => d.add(`${head}:FOR L=${range(r)}`, d.statements(2), r.pick([`NEXT L,${counter}`, `NEXT ${counter}`]))],
    [
      4,
      () => {
        d.add(head);
        d.nested(() => passages(d, r.int(1, 2)));
        // A loop that is left early stays on the stack, which only a bare NEXT of an outer loop would notice.
        if (d.depth === 0 && r.chance(0.2)) d.add(`IF ${condition(r)} THEN ${after}`);
        d.add(next, `${after}REM`);
      },
    ],
  );
}

function subroutine(d: Draft, exit = "RETURN"): string {
  return d.routine(() => {
    passages(d, d.r.int(1, 2));
    d.add(exit);
  });
}

function branch(d: Draft): void {
  const { r } = d;
  const after = d.label();
  r.choose(
    [
      4,
      () => d.add(`IF ${condition(r, 0)} THEN ${r.maybe(0.2, `IF ${condition(r, 0)} THEN `)}${d.statements(2, 110)}`),
    ],
    [3, () => d.add(`IF ${condition(r)} ${r.pick(["THEN", "GOTO", "THEN GOTO"])} ${after}`, d.statements())],
    [1, () => d.add(`GOTO ${after}${r.pick(["", ":STOP", " AND MORE", ".5"])}`, d.statements())],
    [
      2,
      () => {
        const targets = r.some(1, 4, () => d.label());
        d.add(`ON ${between(r, 0, 5)} GOTO ${targets.join()}:PRINT "NONE"`);
        d.add(...targets.map((label) => label + d.statements(1)));
      },
    ],
  );
  d.add(`${after}${r.pick([`REM ${text(r, 20)}`, 'REM "PRINT:', ":", "::PRINT"])}`);
}

function call(d: Draft): void {
  const { r } = d;
  const after = d.label();
  r.choose(
    [4, () => d.add(`GOSUB ${subroutine(d)}${r.maybe(0.5, `:${d.statements(1, 20)}`)}`)],
    [2, () => d.add(`ON ${between(r, 0, 3)} GOSUB ${r.some(1, 2, () => subroutine(d)).join()}:PRINT "BACK"`)],
    [1, () => d.add(`GOSUB ${subroutine(d, `POP:GOTO ${after}`)}:STOP`, `${after}REM`)],
    [1, () => d.add(`GOSUB ${subroutine(d, "FOR L=1 TO 9:RETURN")}`)],
  );
}

function countedJump(d: Draft): void {
  const [top, counter] = [d.label(), `C${d.depth}`];
  d.add(`${counter}=0`, `${top}${counter}=${counter}+1`);
  d.nested(() => passages(d, 1));
  d.add(`IF ${counter}<${d.r.int(1, 4)} THEN ${top}`);
}

export function dataLines(r: Random): string[] {
  const number = () => r.pick([literal(r), `-${literal(r)}`, ` + ${r.int(0, 99)} `, "", "1 2"]);
  const words = () => r.pick([`"${text(r)}"`, ` "${text(r)}" `, text(r).replace(/[,:]/g, " "), "", 'PRINT"X"']);
  const pairs = Array.from({ length: DATA_PAIRS }, () => `${number()},${words()}`);
  return r.pick([[`DATA ${pairs.join()}`], pairs.map((pair) => `DATA${pair}`), [`Z=Z:DATA ${pairs.join(":DATA ")}`]]);
}

function read(d: Draft): void {
  const { r } = d;
  d.readsData = true;
  const pairs = r.some(1, DATA_PAIRS, () => `${realVariable(r)},${stringVariable(r)}`);
  d.add(`RESTORE:READ ${pairs.join(r.pick([",", ":READ "]))}`);
}

function ask(d: Draft): void {
  const { r } = d;
  const target = () =>
    r.choose([4, () => realVariable(r)], [4, () => stringVariable(r)], [1, () => integerVariable(r)]);
  r.choose(
    [3, () => d.add(`INPUT ${r.maybe(0.5, `"${text(r)}";`)}${r.some(1, 3, target).join()}`)],
    [1, () => d.add(`GET ${r.some(1, 2, () => stringVariable(r)).join()}`)],
  );
}

/** Replies to INPUT and GET, among them some that are refused or have too much in them. */
export function replies(r: Random): string[] {
  const odd = ["", " ", ",", "1,", '"A,B"', '"OPEN', '"A"B', "1:2", "A:B", " 1 2 ", "1E", "-.", "+5X", "  PAD  ", "?"];
  const item = () => r.choose([5, () => r.maybe(0.3, "-") + literal(r)], [1, () => text(r)], [2, () => r.pick(odd)]);
  return [...r.some(3, 8, () => r.some(1, 3, item).join()), "1,2,3"];
}

/** Makes garbage enough for several collections when memory is short. */
function churn(d: Draft): void {
  const { r } = d;
  const target = r.pick(["Q$(L-INT(L/6)*6)", "X$", "M$(1,0,RND(1)*3)"]);
  d.add(
    `FOR L=1 TO ${r.int(5, 30)}:${target}=RIGHT$(${string(r, 1)}+STR$(L)+Y$,${r.int(5, 30)})`,
    `${stringVariable(r)}=MID$(${string(r, 1)},2,20):NEXT${r.maybe(0.5, ':PRINT FRE(0),FRE("")')}`,
  );
}

export function passages(d: Draft, count: number): void {
  for (let written = 0; written < count; written++) {
    const room = d.depth < DEEPEST ? 1 / (1 + d.depth) : 0;
    d.r.choose(
      [10, () => d.add(d.statements())],
      [3, () => branch(d)],
      [3 * room, () => forLoop(d)],
      [2 * room, () => call(d)],
      [0.5 * room, () => countedJump(d)],
      [1, () => read(d)],
      [room, () => ask(d)],
      [d.depth === 0 ? 1.5 : 0, () => churn(d)],
      [d.depth === 0 ? 6 : 1, () => trappedFault(d)],
      [0.2, () => d.add(`TRACE:${d.statements(2, 20)}`, "NOTRACE")],
    );
  }
}
