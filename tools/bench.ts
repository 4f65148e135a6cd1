/** `npm run bench`: the figures of docs/performance.md and docs/limits.md, each against its target. */
import { availableParallelism, cpus } from "node:os";
import { Command, Option } from "commander";
import { MACHINES } from "../web/emulator/index.ts";
import { reportCrashes } from "./bench/crashes.ts";
import { reportDebugger } from "./bench/debugger.ts";
import { reportDisks } from "./bench/drop.ts";
import type { Report } from "./bench/figures.ts";
import { reportFirstLoad } from "./bench/first-load.ts";
import { reportFm7 } from "./bench/fm7.ts";
import { reportFrames } from "./bench/frames.ts";
import { reportKeeping } from "./bench/keeping.ts";
import { reportLimits } from "./bench/limits/index.ts";
import { findMame, mameVersion } from "./bench/mame.ts";
import { reportMarking } from "./bench/marking.ts";
import { reportMemory } from "./bench/memory.ts";
import { reportPaste } from "./bench/paste.ts";
import { reportServing } from "./bench/serving.ts";
import { reportSlowComputer, reportSound } from "./bench/sound.ts";
import { reportSpeed } from "./bench/speed.ts";
import { reportTrainer } from "./bench/trainer.ts";
import { main, ScriptError } from "./setup/shell.ts";

const PARTS: Record<string, Report> = {
  speed: reportSpeed,
  trainer: reportTrainer,
  fm7: reportFm7,
  frames: reportFrames,
  sound: reportSound,
  slow: reportSlowComputer,
  paste: reportPaste,
  size: reportFirstLoad,
  disks: reportDisks,
  keeping: reportKeeping,
  marking: reportMarking,
  debugger: reportDebugger,
  memory: reportMemory,
  crashes: reportCrashes,
  serving: reportServing,
  limits: ({ cases }) => reportLimits(cases),
};

await main(async () => {
  const command = new Command("npm run bench --")
    .argument("[disk...]", "more disks to time, each of which must boot to a prompt or a menu")
    .addOption(new Option("--only <part>", "measure one thing").choices(Object.keys(PARTS)))
    .option("--cases <name>", "of the limits, only those of one file in tools/bench/limits/cases")
    .option("--rom <file>", "the ROM for both emulators", `build/roms/${MACHINES.apple2plus.files.rom}`)
    .option("--mame <program>", "MAME, if it is not on PATH")
    .parse();
  const { only, mame = findMame(), ...options } = command.opts<{ rom: string; mame?: string; only?: string }>();
  const peer = mame ? `MAME ${await mameVersion(mame)}` : "no MAME to compare with";
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}; Node ${process.versions.node}; ${peer}`);

  const missed: string[] = [];
  for (const [name, report] of Object.entries(PARTS)) {
    if ((only ?? name) === name) missed.push(...(await report({ ...options, mame, disks: command.args })));
  }
  if (missed.length > 0) throw new ScriptError(missed.join("\n"));
});
