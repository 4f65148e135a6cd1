// Finds the last call into the ROM that two runs have in common.
import type { Machine, StrayEntry } from "../../web/emulator/index.ts";
import type { Parting } from "./judge.ts";
import { makeMove, type Recording } from "./record.ts";
import { runStep } from "./replay.ts";

const MAX_CALLS = 100_000;

/** The last call before the runs last agreed, and each one from there to the parting. */
function traceCalls(machine: Machine, { steps }: Recording, { from, to }: Parting): StrayEntry[] {
  const { debug } = machine;
  const calls: StrayEntry[] = [];
  steps.slice(0, to + 1).forEach((step, index) => {
    if (index === from) {
      if (debug.lastEntry) calls.push(debug.lastEntry);
      debug.breakAtEntries(true);
    }
    let reads = debug.keyReads + (step.reads ?? Infinity);
    runStep(machine, step, Infinity, () => {
      const entry = debug.atBreakpoint && debug.keyReads < reads && debug.lastEntry;
      if (entry && calls.push(entry) === MAX_CALLS) {
        debug.breakAtEntries(false);
        reads = 0;
      }
    });
    makeMove(machine, step.move);
  });
  return calls;
}

/** Both machines are at cycle 0 and were given no supported entries, so that they notice every call. */
export function lastCommonEntry(ours: Machine, theirs: Machine, run: Recording, at: Parting): StrayEntry | undefined {
  const ourCalls = traceCalls(ours, run, at);
  const theirCalls = traceCalls(theirs, run, at);
  const apart = ourCalls.findIndex(({ address, from }, index) => {
    return address !== theirCalls[index]?.address || from !== theirCalls[index]?.from;
  });
  return apart < 0 ? ourCalls.at(-1) : ourCalls[Math.max(apart - 1, 0)];
}
