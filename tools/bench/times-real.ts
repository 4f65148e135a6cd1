/** Times a machine's endless programs, in Node and in Chromium by turns. */
import type { Machine } from "../../web/emulator/index.ts";
import { ScriptError } from "../setup/shell.ts";
import { median, missed, type Report } from "./figures.ts";
import { machineOf, set, withSite } from "./site.ts";

const ROUNDS = 3;

/** It is also sent to the page, so it may use nothing from outside itself. */
function timesReal(machine: Machine): number {
  const [WARM_UP_MS, MEASURE_MS] = [300, 1000];
  const { clockHz, frameCycles } = machine.description;
  machine.setSampleRate(48_000);
  let speed = 0;
  for (const milliseconds of [WARM_UP_MS, MEASURE_MS]) {
    const [startCycles, start] = [machine.cycles, performance.now()];
    while (performance.now() - start < milliseconds) {
      machine.run(frameCycles);
      machine.frame();
      machine.takeSound();
    }
    speed = (machine.cycles - startCycles) / clockHz / ((performance.now() - start) / 1000);
  }
  return speed;
}

/** `start` returns whether the program is running. */
export function reportTimesReal(
  inNode: Machine,
  programs: Record<string, string>,
  start: (machine: Machine, program: string) => boolean,
  least: number,
): ReturnType<Report> {
  const { id, name: machine } = inNode.description;
  return withSite(async ({ open }) => {
    const page = await open({ at: `?machine=${id}` });
    await set(page, { paused: true });
    const inPage = await machineOf(page);
    const targets: Record<string, boolean> = {};
    console.log(`The ${machine}'s speed, in times the real one's, with every frame drawn, median of ${ROUNDS}:`);
    for (const [name, program] of Object.entries(programs)) {
      const rounds: [number[], number[]] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        if (!start(inNode, program) || !(await inPage.evaluate(start, program)))
          throw new ScriptError(`The program ${name} did not run.`);
        rounds[0].push(timesReal(inNode));
        rounds[1].push(await inPage.evaluate(timesReal));
      }
      const [node = 0, chromium = 0] = rounds.map(median);
      console.log(`  ${name.padEnd(6)} Node ${node.toFixed(0)}   Chromium ${chromium.toFixed(0)}`);
      targets[`The ${machine} runs ${name} too slowly.`] = Math.min(node, chromium) < least;
    }
    return missed(targets);
  });
}
