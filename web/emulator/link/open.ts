/** Doing what a link asks, once its files have been fetched. Every check comes first, so a refusal changes nothing. */
import { say } from "../../locales/link/index.ts";
import { bootDos, bringToPrompt, startDisk, startProgram, startTape, startUnderDisk } from "../desk/booting.ts";
import { admit, discard, noting, type Result } from "../desk/box.ts";
import { setCard } from "../desk/cards.ts";
import { type Contents, emptyData, type Item, isProgram, storedMedium } from "../desk/data.ts";
import type { Desk } from "../desk/desk.ts";
import { runFile } from "../desk/files.ts";
import type { Starting } from "../desk/launch.ts";
import { prepareLaunch } from "../desk/programs.ts";
import { resume } from "../desk/snapshots.ts";
import { gather, pick } from "../desk/sources.ts";
import { hasFirstSeed, seedChance } from "../desk/systems.ts";
import type { Opened, Questions } from "../desk/types.ts";
import type { DriveId, Medium } from "../drives.ts";
import { newBudget } from "../media/archive/index.ts";
import { unpack } from "../media/archive/survey.ts";
import { openVolume } from "../media/volume/index.ts";
import { MOST_LINK_BYTES, tooMuch } from "./limits.ts";
import { type Instant, type Link, LinkError, type LinkFile } from "./types.ts";

/** Longer than ProDOS takes to reach BASIC. */
const LONGEST_BOOT_SECONDS = 15;

interface Piece {
  contents: Contents;
  drive: LinkFile["drive"];
}

/** Starts what the link holds, in place of what is running. */
export type Follow = (atPrompt?: () => void) => Promise<Opened>;

/** Of an archive, the one that is to start comes first. Undefined if the user cancels. */
async function piecesOf(
  desk: Desk,
  file: LinkFile,
  questions: Questions,
  problems: string[],
): Promise<Piece[] | undefined> {
  const { name, bytes = new Uint8Array(), drive } = file;
  if (file.isBasic) return [{ contents: { kind: "program", name, program: { type: "basic", bytes } }, drive }];
  const gathered = await gather([{ name, read: async () => bytes }], desk.family);
  if (gathered.contents.length === 0) throw new LinkError(say("isRom", { name }));
  problems.push(...gathered.problems);
  const first = await pick(gathered.contents, name, questions);
  if (!first) return undefined;
  if (first.kind === "disk" && gathered.contents.length === 1) {
    first.disk.protected ||= file.isProtected === true;
    Object.assign(first, { isWorkDisk: file.isWorkDisk, url: file.isSupplied ? undefined : file.url });
  }
  const others = gathered.contents.filter((each) => each !== first);
  return [
    { contents: first, drive },
    ...others.map((contents): Piece => ({ contents, drive: isProgram(contents) ? "box" : undefined })),
  ];
}

/** A short image is given its whole volume, so this may be far more than its file. */
function sizeOf(medium: Medium | undefined): number {
  if (medium?.kind === "floppy") return medium.tracks.reduce((sum, { bits }) => sum + bits.length, 0);
  return (medium?.kind === "tape" ? medium.halfWaves : medium?.bytes)?.byteLength ?? 0;
}

/** The drive of each piece: the one that it names, or else the next of its kind that is free. */
function arrange(desk: Desk, pieces: Piece[]): (DriveId | undefined)[] {
  const taken = new Set<string>();
  const claim = ({ contents, drive }: Piece) => {
    const kind = storedMedium(contents)?.kind;
    const free = kind && desk.drives(kind).find((each) => !taken.has(each) && (drive ?? each) === each);
    if (free) taken.add(free);
    return free;
  };
  const named = pieces.map((piece) => piece.drive && claim(piece));
  return pieces.map((piece, index) => (piece.drive ? named[index] : claim(piece)));
}

/** The name as the catalog has it, and the index of its disk or tape. */
function findStart({ family, machine }: Desk, all: Contents[], wanted: string): { index: number; path: string } {
  const filesOn = (medium: Medium) =>
    family ? family.catalog?.(medium)?.files : openVolume(medium, machine.description)?.list();
  for (const [index, medium] of all.map(storedMedium).entries()) {
    const paths = (medium && filesOn(medium))?.map(({ path }) => path) ?? [];
    const path =
      paths.find((each) => each === wanted) ?? paths.find((each) => each.toUpperCase() === wanted.toUpperCase());
    if (path !== undefined) return { index, path };
  }
  throw new LinkError(say("noSuchFile", { name: wanted.slice(0, 80) }));
}

async function resumeInstant(desk: Desk, { snapshot, rom, cards }: Instant, pieces: Piece[]): Promise<Opened> {
  const data = emptyData(cards);
  const drives = arrange(desk, pieces);
  pieces.forEach(({ contents }, index) => {
    const id = data.nextId++;
    data.items.push({ ...contents, id, changed: false, revision: 0 });
    if (drives[index]) data.places[drives[index]] = id;
  });
  await resume(desk, { machine: snapshot, rom, data });
  return { name: "The machine", result: "resumed", notes: [], problems: [], shelved: [] };
}

/** A work disk with nothing on it would only be in the way of a link's own disks, and take the name of one. */
async function discardUnused(desk: Desk): Promise<void> {
  for (const item of desk.data.items) {
    if (item.kind === "disk" && item.isWorkDisk && item.revision === 0 && !item.disk.source)
      await discard(desk, item.id, false);
  }
}

/** A disk with BASIC on it is taken as far as BASIC's start, which comes before its greeting is read, and seeded there. */
async function seedAtStart(desk: Desk, first: Item | undefined, seed = desk.host.freshSeed?.()): Promise<void> {
  const { machine } = desk;
  if (seed === undefined || desk.family) return;
  const hasBasic =
    first?.kind === "disk" &&
    openVolume(first.disk.medium)
      ?.list()
      .some(({ kind }) => kind === "basic");
  let hasLoaded = false;
  const isOver = () => {
    const isLit = desk.drives().some((drive) => machine.drives.status(drive).active);
    hasLoaded ||= isLit;
    return hasFirstSeed(machine) || machine.waitingForKey || (hasLoaded && !isLit);
  };
  if (hasBasic) await desk.until(isOver, LONGEST_BOOT_SECONDS);
  if (hasFirstSeed(machine)) seedChance(machine, seed);
}

/** With no program, the first disk or tape is what starts. */
async function startMedium(desk: Desk, first: Item | undefined, { run, seed, atPrompt }: Starting): Promise<Result> {
  if (run && first?.kind === "tape") return startTape(desk, first, atPrompt);
  const started = run && first?.kind === "disk" ? await startDisk(desk, first) : undefined;
  if (!started || started.result === "inserted")
    await (first?.kind === "disk" ? bootDos(desk) : bringToPrompt(desk, true));
  await seedAtStart(desk, first, seed);
  return started ?? { name: first?.name ?? "", result: "inserted", notes: [], problems: [] };
}

/** Undefined if the user cancels a question. */
export async function prepareLink(desk: Desk, link: Link, questions: Questions = {}): Promise<Follow | undefined> {
  const pieces: Piece[] = [];
  const problems: string[] = [];
  // The files share one budget, and are measured before any is unpacked.
  const budget = newBudget();
  for (const { name, bytes, isBasic } of link.files) if (bytes && !isBasic) unpack(name, bytes, budget);
  let room = MOST_LINK_BYTES + budget.growth;
  for (const file of link.files) {
    const more = await piecesOf(desk, file, questions, problems);
    if (!more) return undefined;
    pieces.push(...more);
    for (const { contents } of more) room -= sizeOf(storedMedium(contents));
    if (room < 0) throw tooMuch();
  }
  const all = pieces.map(({ contents }) => contents);
  await desk.prepare(all, [...desk.data.cards, ...(link.cards ?? [])]);
  const { instant, run, seed, address } = link;
  if (instant) return () => resumeInstant(desk, instant, pieces);

  const program = pieces.find(({ contents, drive }) => isProgram(contents) && drive !== "box")?.contents;
  const asking = address === undefined ? questions : { address: () => address };
  const launch = program && isProgram(program) && (await prepareLaunch(desk, program, asking));
  if (program && !launch) return undefined;
  const start = link.start !== undefined && !program ? findStart(desk, all, link.start) : undefined;
  const drives = arrange(desk, pieces);

  const begin = async (starting: Starting): Promise<Result> => {
    for (const { kind } of desk.cards) if (link.cards?.includes(kind)) await setCard(desk, kind, true);
    if (all.some((contents) => storedMedium(contents)?.kind === "floppy")) await discardUnused(desk);
    const items = all.map((contents) => (contents === program ? undefined : admit(desk, contents)));
    items.forEach((item, index) => {
      if (item && drives[index]) desk.insert(drives[index], item);
    });
    const placed = items.filter((item, index): item is Item => item !== undefined && drives[index] !== undefined);
    const disk = placed.find(({ kind }) => kind === "disk");
    if (program && launch) {
      const { name } = program;
      if (disk && launch.fitsWithDos) return startUnderDisk(desk, disk, { name, launch }, starting);
      return startProgram(desk, name, launch, starting);
    }
    const holder = start && items[start.index];
    if (!start || !holder || !run) return startMedium(desk, disk ?? placed[0], starting);
    // So that the file starts alike whatever the machine was doing.
    await bootDos(desk);
    starting.atPrompt?.();
    return runFile(desk, holder.id, start.path, seed);
  };
  return async (atPrompt) => {
    const opened = await noting(desk, () => begin({ run, seed, atPrompt }));
    return { ...opened, problems: [...problems, ...opened.problems] };
  };
}
