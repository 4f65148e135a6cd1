/** `npm run bench`: emulated speed, beside MAME's if it is installed, and the size of the page's first load. */
import { readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { Command } from "commander";
import { MACHINES } from "../web/emulator/index.ts";
import { measureFirstLoad } from "./bench/first-load.ts";
import { findMame, mameVersion, measureMame } from "./bench/mame.ts";
import { measureSpeed, WORKLOADS } from "./bench/speed.ts";
import { main, ScriptError } from "./setup/shell.ts";

const ROUNDS = 3;
const MIN_TIMES_MAME = 2;
const MAX_FIRST_LOAD_BYTES = 110_000;

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

function readRom(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new ScriptError(`Cannot read the ROM: ${(error as Error).message}`);
  }
}

/** The two emulators take turns, so that a busy computer slows both alike. Returns the targets missed. */
async function reportSpeed(rom: Uint8Array, mame: string | undefined): Promise<string[]> {
  const missed: string[] = [];
  console.log(`Emulated MHz with video drawn, median of ${ROUNDS}:`);
  for (const [name, listing] of Object.entries(WORKLOADS)) {
    const ours: number[] = [];
    const theirs: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      ours.push(await measureSpeed(rom, listing));
      if (mame) theirs.push(await measureMame(mame, rom, listing));
    }
    const ratio = median(ours) / median(theirs);
    const comparison = mame ? `   MAME ${median(theirs).toFixed(0)}   ${ratio.toFixed(1)} times` : "";
    console.log(`  ${name}   Windfall ${median(ours).toFixed(0)}${comparison}`);
    if (ratio < MIN_TIMES_MAME) missed.push(`${name} is under ${MIN_TIMES_MAME} times MAME's speed.`);
  }
  return missed;
}

async function reportFirstLoad(): Promise<string[]> {
  const files = await measureFirstLoad("build/site");
  const total = files.reduce((sum, file) => sum + file.gzippedBytes, 0);
  console.log("Bytes requested before the prompt, each file gzipped:");
  for (const { path, gzippedBytes } of [...files, { path: "in all", gzippedBytes: total }]) {
    console.log(`${gzippedBytes.toLocaleString("en").padStart(9)}  ${path}`);
  }
  return total > MAX_FIRST_LOAD_BYTES ? [`The first load is over ${MAX_FIRST_LOAD_BYTES / 1000} kB.`] : [];
}

await main(async () => {
  const options = new Command("npm run bench --")
    .option("--rom <file>", "the ROM for both emulators", `build/roms/${MACHINES.apple2plus.files.rom}`)
    .option("--mame <program>", "MAME, if it is not on PATH")
    .parse()
    .opts<{ rom: string; mame?: string }>();
  const mame = options.mame ?? findMame();
  const peer = mame ? `MAME ${await mameVersion(mame)}` : "no MAME to compare with";
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}; Node ${process.versions.node}; ${peer}`);

  const missed = [...(await reportSpeed(readRom(options.rom), mame)), ...(await reportFirstLoad())];
  if (missed.length > 0) throw new ScriptError(missed.join("\n"));
});
