/** `windfall run` */
import { readFileSync, statSync } from "node:fs";
import { createMachineSync, MACHINES, type Machine, MachineError, type MachineId } from "../emulator/index.ts";
import { describeProblem, type Listing, MAX_LISTING_BYTES, readListing } from "../emulator/listing/index.ts";
import type { Poke, Range, Settings } from "./arguments.ts";
import { CommandError, EXIT, tell } from "./errors.ts";
import { builtPath, readUpTo } from "./files.ts";
import { type KeySource, keyNamed, readKeys } from "./keys.ts";
import { hex, jsonReport, saveScreenshot, textReport } from "./report.ts";
import { perform, TIME_LIMIT_SECONDS } from "./script.ts";

const MAX_ROM_BYTES = 1 << 20;
const MAX_PROBLEMS_TOLD = 20;
const LINK = /^(https?:\/\/|#v\d+\.|\?\w+=)/i;

export interface RunOptions {
  machine: MachineId;
  set?: Settings;
  rom?: string;
  dos?: boolean;
  poke?: Poke[];
  /** Those of --keys and --keys-file, in the order given. */
  keySources: KeySource[];
  keyInterval?: number;
  press?: string[];
  seconds?: number;
  dump?: Range[];
  screenshot?: string;
  json?: boolean;
}

function fileIdentity(path: string): string | undefined {
  try {
    const info = statSync(path, { bigint: true });
    return info.isFile() ? `${info.dev}:${info.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** What is wrong with the arguments taken together, if anything. */
function findFault(files: string[], { dos, rom, keySources, screenshot }: RunOptions): string | undefined {
  if (dos) return "--dos needs a disk drive, and this version has none.";
  const link = files.find((file) => LINK.test(file));
  if (link) return `${link} is a link, and this version runs only files. Save the listing and give its name.`;
  if (files.length > 1) return `Give one listing at a time: ${files[1]} would replace ${files[0]}.`;

  const target = screenshot && fileIdentity(screenshot);
  const inputs = [...files, rom, ...keySources.map((source) => ("file" in source ? source.file : undefined))];
  const overwritten = inputs.find((input) => target && input && fileIdentity(input) === target);
  return overwritten && `--screenshot would overwrite ${overwritten}. Give the picture another name.`;
}

function supportedEntries(json: string): number[] {
  const table: { entries: { address: number }[] } = JSON.parse(json);
  return table.entries.map(({ address }) => address);
}

function switchOn({ machine: id, rom, screenshot, set }: RunOptions): Machine {
  const { files } = MACHINES[id];
  const built = (name: string) => readFileSync(builtPath(`roms/${name}`));
  const firmware =
    rom === undefined
      ? { rom: built(files.rom), entries: supportedEntries(built(files.entries).toString()) }
      : { rom: readUpTo(rom, MAX_ROM_BYTES) };
  try {
    return createMachineSync({
      id,
      wasm: new WebAssembly.Module(readFileSync(builtPath(`wasm/${files.wasm}`))),
      charset: built(files.charset),
      ...firmware,
      monitor: screenshot === undefined ? "none" : set?.monitor,
    });
  } catch (error) {
    if (!(error instanceof MachineError)) throw error;
    throw new CommandError(EXIT.unusableFile, `Cannot use ${rom ?? files.rom}. ${error.message}`);
  }
}

function openListing(machine: Machine, file: string): Listing {
  const listing = readListing(machine, file, readUpTo(file, MAX_LISTING_BYTES));
  for (const problem of listing.problems.slice(0, MAX_PROBLEMS_TOLD)) tell(`${file}: ${describeProblem(problem)}`);
  const untold = listing.problems.length - MAX_PROBLEMS_TOLD;
  if (untold > 0) tell(`${file}: There are ${untold} more such problems.`);
  return listing;
}

function tellOfTrouble(machine: Machine): void {
  for (const { address, from } of machine.strayEntries()) {
    tell(`The program went from $${hex(from, 4)} to $${hex(address, 4)}, where this firmware has no entry point.`);
  }
  if (machine.jammed) tell(`The processor has jammed, near $${hex(machine.registers.pc, 4)}.`);
}

export async function run(files: string[], options: RunOptions): Promise<void> {
  const fault = findFault(files, options);
  if (fault) throw new CommandError(EXIT.wrongArguments, fault);

  const machine = switchOn(options);
  const { isOutOfTime, cyclesSinceLastKey } = perform(machine, {
    presses: (options.press ?? []).map((name) => keyNamed(machine, name)),
    text: options.keySources.map(readKeys).join(""),
    listing: files[0] === undefined ? undefined : openListing(machine, files[0]),
    pokes: options.poke ?? [],
    keyIntervalMilliseconds: options.keyInterval,
    seconds: options.seconds,
  });

  const dumps = options.dump ?? [];
  process.stdout.write(options.json ? jsonReport(machine, cyclesSinceLastKey, dumps) : textReport(machine, dumps));
  tellOfTrouble(machine);
  if (options.screenshot !== undefined) await saveScreenshot(machine, options.screenshot);
  if (isOutOfTime) {
    const advice = "For a program that never waits for a key, use --seconds, with --key-interval if it takes keys.";
    throw new CommandError(EXIT.outOfTime, `Out of time after ${TIME_LIMIT_SECONDS} emulated seconds. ${advice}`);
  }
}
