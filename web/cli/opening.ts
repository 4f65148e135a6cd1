/** The files of `windfall run`: which goes where, and what starts. Unlike the page, it keeps to the order given. */
import { basename } from "node:path";
import { bootDos, startDisk, startProgram, startTape, startUnderDisk } from "../emulator/desk/booting.ts";
import { notesOn, type Result } from "../emulator/desk/box.ts";
import { type Contents, type Item, isProgram, type ProgramContents, storedMedium } from "../emulator/desk/data.ts";
import type { Desk } from "../emulator/desk/desk.ts";
import { prepareLaunch } from "../emulator/desk/programs.ts";
import { fitRoms, wholePart } from "../emulator/desk/roms.ts";
import { ASSEMBLY_FILE, type FoundRom, type Gathered, gather, pick } from "../emulator/desk/sources.ts";
import type { Questions, Source } from "../emulator/desk/types.ts";
import { addWorkDisk, firstFloppyDrive } from "../emulator/desk/work-disk.ts";
import { decodeDocument } from "../emulator/lesson/decode.ts";
import { isLesson, MAX_LESSON_BYTES } from "../emulator/lesson/recognise.ts";
import { download, fileAt } from "../emulator/link/index.ts";
import { MAX_LISTING_BYTES } from "../emulator/listing/index.ts";
import { MACHINES, type MachineId } from "../emulator/machines.ts";
import { hexAddress } from "../emulator/media/program/numbers.ts";
import { CommandError, EXIT, tell } from "./errors.ts";
import { readUpTo } from "./files.ts";

const MAX_PROBLEMS_TOLD = 20;
/** The largest dump that any ROM comes in. */
const MAX_ROM_BYTES = 1 << 20;

export interface OpeningOptions {
  rom?: string[];
  dos?: boolean;
  address?: number;
  pick?: string;
  tape?: string;
}

/**
 * Switches the machine on and starts what is to run. If that is entered at the prompt, `atPrompt` is called first.
 * Resolves to whether a program is starting at once, has still to load, or goes on from an instant in a link.
 */
export type Begin = (atPrompt: () => void) => Promise<"running" | "loading" | "resumed">;

const unusable = (message: string) => new CommandError(EXIT.unusableFile, message);
const wrong = (message: string) => new CommandError(EXIT.wrongArguments, message);

export const isWebAddress = (path: string) => /^https?:\/\//i.test(path);

/** A pipe can be read only once, and a download should be. */
const SOURCES = new Map<string, Promise<Uint8Array>>();

/** A file here or on the web. */
export function sourceAt(path: string): Source {
  const { name, read } = freshSource(path);
  const once = (limit: number) => {
    const bytes = SOURCES.get(path) ?? read(limit);
    SOURCES.set(path, bytes);
    return bytes;
  };
  return { name, read: once };
}

function freshSource(path: string): Source {
  if (isWebAddress(path)) {
    const file = fileAt(path);
    return { name: file.name, read: () => download(file) };
  }
  const read = async (limit: number) => {
    const bytes = readUpTo(path, limit);
    if (bytes.length > limit) throw unusable(`${path} is larger than any disk or tape that this machine can use.`);
    return bytes;
  };
  return { name: basename(path), read };
}

async function readAssembly(path: string, machine: MachineId): Promise<Gathered> {
  const { name, read } = sourceAt(path);
  const { assemble } = await import("../emulator/assembler/index.ts");
  const { readSource } = await import("../emulator/assembler/files.ts");
  (await import("../emulator/assembler/program.ts")).requireProcessor(name, machine);
  const { segments, start, errors } = assemble(readSource(await read(MAX_LISTING_BYTES), machine) ?? "", { machine });
  for (const { line, text } of errors.slice(0, MAX_PROBLEMS_TOLD)) tell(`${name}, line ${line}: ${text}`);
  if (errors.length > 0 || segments.length === 0) throw unusable(`${name} does not assemble to a program.`);
  const contents: Contents = { kind: "program", name, program: { type: "binary", segments, start } };
  return { contents: [contents], roms: [], archive: undefined, problems: [] };
}

async function read(desk: Desk, path: string): Promise<Gathered> {
  if (ASSEMBLY_FILE.test(path)) return readAssembly(path, desk.machine.description.id);
  if (!isWebAddress(path) && /\.md$/i.test(path) && isLesson(decodeDocument(readUpTo(path, MAX_LESSON_BYTES)))) {
    throw unusable(`${path} is a lesson. \`windfall link\` makes its link, and \`windfall check\` tries its tasks.`);
  }
  const gathered = await gather([sourceAt(path)], desk.family, desk.machine.description.id);
  for (const problem of gathered.problems) tell(problem);
  return gathered;
}

/** Any image of the right size will do here, even one that would not be recognised as a ROM. */
async function readSystemRom(desk: Desk, path: string): Promise<FoundRom[]> {
  const { id, name, romSize } = desk.machine.description;
  const { romSizes } = MACHINES[id];
  const sizes = [...new Set(desk.family?.romParts?.map(({ size }) => size) ?? romSizes ?? [romSize])];
  const bytes = readUpTo(path, MAX_ROM_BYTES);
  if (sizes.includes(bytes.length)) return [{ kind: "rom", name: basename(path), part: wholePart(desk), bytes }];
  const roms = (await read(desk, path).catch(() => undefined))?.roms.filter(({ part }) => !part.startsWith("disk"));
  if (roms?.length) return roms;
  const size = sizes.map((each) => each.toLocaleString("en")).join(" or ");
  throw unusable(
    `Cannot use ${path}. A ROM for the ${name} has ${size} bytes${desk.family || romSizes ? "" : ", or is a zip of its chips"}.`,
  );
}

export async function readSystemRoms(desk: Desk, paths: string[] = []): Promise<FoundRom[]> {
  const roms: FoundRom[] = [];
  for (const path of paths) roms.push(...(await readSystemRom(desk, path)));
  return roms;
}

/** Of an archive, the one that is to start, and then the other disks and tapes, for any drives that are left. */
async function unpack(path: string, all: Contents[], wanted: string | undefined): Promise<Contents[]> {
  if (all.length <= 1) return all;
  const names = all.map(({ name }) => name).join(", ");
  const chosen =
    wanted === undefined
      ? await pick(all, undefined, {})
      : (all.find(({ name }) => name === wanted) ??
        all.find(({ name }) => name.toLowerCase().includes(wanted.toLowerCase())));
  if (!chosen) throw wrong(`--pick finds no "${wanted}" in ${path}. It holds: ${names}.`);
  if (wanted === undefined) tell(`${path} holds ${names}. Using ${chosen.name}; --pick NAME chooses another.`);
  const at = all.indexOf(chosen);
  return [chosen, ...[...all.slice(at + 1), ...all.slice(0, at)].filter((each) => !isProgram(each))];
}

/** Returns whether a drive was free. */
function place(desk: Desk, item: Item): boolean {
  const drive = desk.drives(storedMedium(item)?.kind).find((each) => !desk.itemIn(each));
  if (drive) desk.insert(drive, item);
  return drive !== undefined;
}

/** Answers with `--address`, or says that it is needed. */
export function addressQuestion(address: number | undefined): NonNullable<Questions["address"]> {
  return ({ name, likely, isUsual }) => {
    if (address !== undefined || isUsual) return address ?? likely;
    const example = `--address ${hexAddress(likely).slice(1)}`;
    throw unusable(
      `${name} is not a disk, a tape or a listing. If it is machine code, say where it loads: ${example}.`,
    );
  };
}

export function report({ name, notes, problems }: Omit<Result, "result">): void {
  for (const note of notes) tell(note);
  for (const problem of problems.slice(0, MAX_PROBLEMS_TOLD)) tell(`${name}: ${problem}`);
  const untold = problems.length - MAX_PROBLEMS_TOLD;
  if (untold > 0) tell(`${name}: There are ${untold} more such problems.`);
}

/** Reads and checks every file, and fills the drives. The machine has not run when this resolves. */
export async function openFiles(desk: Desk, paths: string[], options: OpeningOptions): Promise<Begin> {
  const roms = await readSystemRoms(desk, options.rom);
  if (options.dos && desk.family?.newDisk)
    throw wrong("--dos is for an Apple. To boot a disk in DOS mode, use --set mode=dos.");
  const workDisk = options.dos ? await addWorkDisk(desk) : undefined;
  if (workDisk) desk.insert(firstFloppyDrive(desk), workDisk);
  if (options.tape !== undefined) {
    const tape = (await read(desk, options.tape)).contents.find(({ kind }) => kind === "tape");
    if (!tape)
      throw unusable(
        `${options.tape} is not a cassette recording. --tape takes a WAV file${desk.family?.tapeExtension ? ` or a ${desk.family.tapeExtension.toUpperCase()}` : ""}.`,
      );
    place(desk, desk.add(tape));
  }

  const items: Item[] = [];
  let program: ProgramContents | undefined;
  for (const path of paths) {
    const gathered = await read(desk, path);
    roms.push(...gathered.roms);
    const contents = await unpack(path, gathered.contents, options.pick);
    await desk.prepare(contents);
    for (const [index, each] of contents.entries()) {
      if (isProgram(each)) {
        if (program) throw wrong(`Give one listing at a time: ${each.name} would replace ${program.name}.`);
        program = each;
      } else {
        const item = desk.add(each);
        if (place(desk, item)) items.push(item);
        else if (index === 0) throw wrong(`There is no drive left for ${each.name}.`);
      }
    }
  }
  if (roms.length > 0) {
    const { notes } = fitRoms(desk, roms);
    if (desk.data.chips.length > 0) throw unusable(notes.join(" "));
  }
  const launch = program && (await prepareLaunch(desk, program, { address: addressQuestion(options.address) }));
  const disk = workDisk ?? items.find(({ kind }) => kind === "disk");
  const tape = items.find((item) => item.kind === "tape");
  for (const item of items) if (item !== disk || launch) for (const note of notesOn(desk, item)) tell(note);

  return async (atPrompt) => {
    if (program && launch) {
      const isUnderDisk = disk && disk !== workDisk && launch.fitsWithDos;
      const { name } = program;
      if (isUnderDisk) report(await startUnderDisk(desk, disk, { name, launch }, { atPrompt }));
      else report(await startProgram(desk, name, launch, { atPrompt }));
      return "running";
    }
    if (tape && disk === workDisk) {
      const started = await startTape(desk, tape, atPrompt);
      report(started);
      if (started.result !== "inserted") return "loading";
    }
    if (disk?.kind === "disk") {
      const started = await startDisk(desk, disk);
      if (started.result === "inserted") await bootDos(desk);
      report(started);
    } else if (desk.data.cards.length > 0 || roms.length > 0) {
      await desk.switchOn(undefined);
    }
    return "loading";
  };
}
