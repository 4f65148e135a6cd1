/** `windfall run` */
import { resolve } from "node:path";
import type { Desk } from "../emulator/desk/desk.ts";
import { missingTape, otherModel } from "../emulator/desk/needs.ts";
import type { Card, MachineId } from "../emulator/index.ts";
import { completeLink, fetchFiles, type Link } from "../emulator/link/index.ts";
import { say } from "../locales/desk/index.ts";
import { type Chosen, chosenCards, type Poke, type Range } from "./arguments.ts";
import { onFittingMachine } from "./choosing.ts";
import { builtFile, createDesk } from "./desk.ts";
import { CommandError, EXIT, tell } from "./errors.ts";
import { type KeySource, keysNamed, readKeys } from "./keys.ts";
import { findLink, openLink } from "./links.ts";
import { type OpeningOptions, openFiles } from "./opening.ts";
import { hex, jsonReport, saveScreenshot, textReport } from "./report.ts";
import { fileIdentity, planSaving, type SavingOptions } from "./saving.ts";
import { perform, TIME_LIMIT_SECONDS } from "./script.ts";

export interface RunOptions extends OpeningOptions, SavingOptions {
  machine?: MachineId;
  set?: Chosen;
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

/** What is wrong with the arguments taken together, if anything. */
function findFault(files: string[], options: RunOptions): string | undefined {
  const keyFiles = options.keySources.map((source) => ("file" in source ? source.file : undefined));
  const inputs = [...files, ...(options.rom ?? []), options.tape, ...keyFiles];
  const outputs: [option: string, path: string | undefined][] = [
    ["--screenshot", options.screenshot],
    ["--save-tape", options.saveTape],
    ["--save-paper", options.savePaper],
    ...(options.saveDisk ?? []).map(({ path }): [string, string] => ["--save-disk", path]),
  ];
  const written = new Set<string>();
  for (const [option, path] of outputs) {
    if (path === undefined) continue;
    const target = fileIdentity(path);
    const input = inputs.find((each) => target && each && fileIdentity(each) === target);
    if (input || written.has(resolve(path))) return `${option} would overwrite ${input ?? path}. Give it another name.`;
    written.add(resolve(path));
  }
  return undefined;
}

/** A machine with only the cards that are asked for, or for a link those of the page. Disks bring their own. */
function setUpDesk(
  machine: MachineId,
  { screenshot, set, dos, savePaper }: RunOptions,
  link: Link | undefined,
): Promise<Desk> {
  const chosen = chosenCards(machine, set);
  const isAskedFor = ({ kind, drives, isStandard }: Card) =>
    chosen.includes(kind) ||
    Boolean(link ? isStandard : kind === "printer" ? savePaper !== undefined : dos && drives.includes("floppy1"));
  const monitor = screenshot === undefined ? "none" : (set?.monitor ?? link?.settings.monitor);
  return createDesk(machine, isAskedFor, monitor);
}

function tellOfTrouble(desk: Desk): void {
  const { machine } = desk;
  for (const { address, from } of machine.strayEntries()) {
    tell(`The program went from $${hex(from, 4)} to $${hex(address, 4)}, where this firmware has no entry point.`);
  }
  const reads = machine.romReads();
  if (reads) {
    const range = `$${hex(reads.first, 4)}-$${hex(reads.last, 4)}`;
    tell(`The program read the ROM as data, in ${range}. If it misbehaves, it may need an original ROM: see --rom.`);
  }
  if (machine.jammed) {
    const place = `$${hex(machine.registers.pc, 4)}`;
    const other = desk.family ? "" : ", or be for the 65C02 of a later Apple";
    tell(`The processor has jammed, near ${place}. The program may be damaged${other}.`);
  }
  const waiting = missingTape(desk);
  if (waiting) tell(waiting.replace(/(?<=\.) Press.*/, ""));
  if (desk.family?.idleOption?.(desk)) tell(say("awaitsDisk"));
  const other = otherModel(desk);
  if (other) tell(`${machine.jammed ? "" : `${other.reason} `}Try --machine ${other.machine}.`);
}

/** Reads and checks everything. The machine has not run when this resolves. */
async function prepare(id: MachineId, files: string[], options: RunOptions, link: Link | undefined) {
  const desk = await setUpDesk(id, options, link);
  const { machine } = desk;
  const presses = (options.press ?? []).flatMap((name) => keysNamed(machine, name));
  const text = options.keySources.map((source) => readKeys(source, machine.description)).join("");
  const pokes = desk.family?.fillRoms(desk, options.poke ?? []) ?? options.poke ?? [];
  const begin = await (link ? openLink(desk, link, options) : openFiles(desk, files, options));
  return { desk, script: { begin, presses, text, pokes } };
}

export async function run(files: string[], options: RunOptions): Promise<void> {
  const fault = findFault(files, options);
  if (fault) throw new CommandError(EXIT.wrongArguments, fault);

  const found = await findLink(files);
  const link = found && (await completeLink(found, builtFile, fetchFiles));
  const given = [...files, options.tape, ...(options.rom ?? [])];
  const { desk, script } = await onFittingMachine(link?.machine ?? options.machine, given, (id) =>
    prepare(id, files, options, link),
  );
  const { machine } = desk;
  // A link's disks reach the drives only as it starts.
  const save = link ? () => planSaving(desk, options)() : planSaving(desk, options);
  const { isOutOfTime, cyclesSinceLastKey } = await perform(machine, {
    ...script,
    keyIntervalMilliseconds: options.keyInterval,
    seconds: options.seconds,
  });

  const dumps = options.dump ?? [];
  process.stdout.write(options.json ? jsonReport(machine, cyclesSinceLastKey, dumps) : textReport(machine, dumps));
  tellOfTrouble(desk);
  if (options.screenshot !== undefined) await saveScreenshot(machine, options.screenshot);
  await save();
  if (isOutOfTime) {
    const advice = "For a program that never waits for a key, use --seconds, with --key-interval if it takes keys.";
    throw new CommandError(EXIT.outOfTime, `Out of time after ${TIME_LIMIT_SECONDS} emulated seconds. ${advice}`);
  }
}
