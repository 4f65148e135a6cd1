/** A long run of one of the C targets, in tests/src/fuzz/. What it has learnt, and what it finds, stay in build/fuzz/. */
import { mkdirSync } from "node:fs";
import { buildFuzzers, FUZZ_FOLDER } from "../build/cmake.ts";
import { runQuietly } from "../setup/shell.ts";

const PROGRAMS: Record<string, string> = {
  machine: "machine_fuzz",
  "core-snapshots": "snapshot_fuzz",
  trainer: "trainer_fuzz",
  fm7: "fm7_fuzz",
};
export const CORE_TARGETS = Object.keys(PROGRAMS);

const LARGEST_INPUT = 0x4000;
const LONGEST_INPUT_SECONDS = 120;

export async function fuzzCore(name: string, seconds: number, seed: number): Promise<string> {
  const target = PROGRAMS[name] as string;
  const [program, corpus] = [`${FUZZ_FOLDER}/${target}`, `${FUZZ_FOLDER}/corpus/${target}`];
  await buildFuzzers([target, `${target}_long`]);
  mkdirSync(corpus, { recursive: true });
  await runQuietly(program, ["0", corpus]);
  const limits = [`-max_len=${LARGEST_INPUT}`, `-timeout=${LONGEST_INPUT_SECONDS}`, `-artifact_prefix=${FUZZ_FOLDER}/`];
  let [spent, inputs, edges] = [0, 0, ""];
  // libFuzzer counts the wall clock's time. The shell's `times` tells how much of that it had the processor.
  for (let round = seed; spent < seconds; round++) {
    const length = `-max_total_time=${Math.ceil(Math.max(seconds - spent, seconds / 10))}`;
    const command = [`${program}_long`, corpus, ...limits, length, `-seed=${round}`];
    const output = await runQuietly("sh", ["-c", '"$@" && times', "sh", ...command]);
    const times = [...output.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
    spent += times.reduce((sum, [, minutes, rest]) => sum + 60 * Number(minutes) + Number(rest), 0);
    const [, runs, covered = ""] = /#(\d+)\s+DONE\s+cov: (\d+)/.exec(output) ?? [];
    [inputs, edges] = [inputs + Number(runs), covered];
  }
  return `${inputs.toLocaleString("en")} inputs in ${Math.round(spent)} s, ${edges} edges reached`;
}
