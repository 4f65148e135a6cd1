/** Moving disks between the box and the drives. Nothing here switches the machine off. */

import { say } from "../../locales/desk/index.ts";
import { commaList } from "../../locales/format.ts";
import type { DriveId, Tape } from "../drives.ts";
import { blankDisk, bootKind, type Disk, isSameMedium, newDisk, writeDisk } from "../media/disk/index.ts";
import { writeWav } from "../media/tape/index.ts";
import { newProdosVolume } from "../media/volume/index.ts";
import { extensionOf, withExtension } from "../media/wording.ts";
import { type Contents, type DiskItem, type Item, storedMedium, unusedName } from "./data.ts";
import type { Desk } from "./desk.ts";
import { DeskError } from "./errors.ts";
import { isIIe } from "./needs.ts";
import { gather, pick } from "./sources.ts";
import type { Download, ItemId, MediumKind, Opened, Questions, Source } from "./types.ts";
import { addWorkDisk } from "./work-disk.ts";

/** Longer than formatting a disk takes. */
const LONGEST_WRITE_SECONDS = 60;
/** 8 MB: ample, and quick to download. */
const NEW_VOLUME_BLOCKS = 16_384;

export type Result = Omit<Opened, "shelved">;

/** Lets the machine finish what it is writing, since a disk that is taken away half way through is damaged. */
export async function finishWriting(desk: Desk, drives = desk.drives()): Promise<void> {
  await desk.until(() => !drives.some((drive) => desk.isWriting(drive)), LONGEST_WRITE_SECONDS);
}

/** Adds to the result of an action the changed disks that it took out of their drives. */
export async function noting(desk: Desk, action: () => Promise<Result>): Promise<Opened> {
  await finishWriting(desk);
  const before = desk.data.items.filter((item) => item.changed && desk.driveOf(item));
  const result = await action();
  return { ...result, shelved: before.filter((item) => !desk.driveOf(item)).map(({ name }) => name) };
}

export function diskItem(desk: Desk, id: ItemId): DiskItem {
  const item = desk.item(id);
  if (item.kind !== "disk") throw new DeskError(say("notDisk", { name: item.name }));
  return item;
}

/** A disk that has been written to may have gained a system, or lost one. */
export async function reconsiderBoot(desk: Desk, item: Item | undefined): Promise<void> {
  if (item?.kind !== "disk" || item.revision === 0 || desk.family) return;
  const boot = bootKind(desk.mediumOf(item));
  await desk.prepare([{ ...item, boot }]);
  item.boot = boot;
}

/** A disk that is opened a second time does not come into the box twice. Any other keeps a name of its own there. */
export function admit(desk: Desk, contents: Contents): Item {
  if (contents.kind !== "disk") return desk.add(contents);
  const { name, disk } = contents;
  const twin = desk.data.items.find((item) => {
    return (
      item.kind === "disk" && item.name === name && !item.changed && isSameMedium(desk.mediumOf(item), disk.medium)
    );
  });
  if (twin) return twin;
  const [, stem = name, extension = ""] = /^(.+)(\.\w+)$/.exec(name) ?? [];
  return desk.add({ ...contents, name: unusedName(desk.data, stem, extension) });
}

export function notesOn(desk: Desk, contents: Contents): string[] {
  const { notes = [], wantsIIe } = contents.kind === "disk" ? contents.disk : {};
  return wantsIIe && !isIIe(desk) ? [...notes, wantsIIe] : notes;
}

function kindOfDrive(desk: Desk, drive: DriveId): MediumKind {
  const kind = desk.machine.description.drives.find(({ id }) => id === drive)?.kind;
  if (!kind) throw new DeskError(say("noSuchDrive", { drive, drives: commaList(desk.drives()) }));
  return kind;
}

function misfit(contents: Contents, wanted: MediumKind): DeskError {
  const kind = storedMedium(contents)?.kind;
  const { name } = contents;
  return new DeskError(kind ? say("wrongDrive", { name, kind, wanted }) : say("programInDrive", { name, wanted }));
}

function notMedia(name = ""): DeskError {
  return new DeskError(say("romInDrive", { name }));
}

export async function insert(
  desk: Desk,
  drive: DriveId,
  given: ItemId | Source[],
  questions: Questions = {},
): Promise<Opened | undefined> {
  const kind = kindOfDrive(desk, drive);
  const fits = (contents: Contents) => storedMedium(contents)?.kind === kind;
  const put = (item: () => Item, problems: string[] = []) =>
    noting(desk, async () => {
      const chosen = item();
      await reconsiderBoot(desk, chosen);
      desk.insert(drive, chosen);
      return { name: chosen.name, result: "inserted", notes: notesOn(desk, chosen), problems };
    });
  if (typeof given === "number") {
    if (!fits(desk.item(given))) throw misfit(desk.item(given), kind);
    return put(() => desk.item(given));
  }

  const { contents, roms, archive, problems } = await gather(given, desk.family);
  const fitting = contents.filter(fits);
  if (fitting.length === 0) throw contents[0] ? misfit(contents[0], kind) : notMedia(roms[0]?.name);
  const chosen = archive === undefined ? fitting[0] : await pick(fitting, archive, questions);
  if (!chosen) return undefined;
  await desk.prepare(contents);
  return put(() => contents.map((each) => admit(desk, each))[contents.indexOf(chosen)] as Item, problems);
}

/** Gives a sentence for each file that was left out. */
export async function addFiles(desk: Desk, sources: Source[]): Promise<string[]> {
  const { contents, roms, problems } = await gather(sources, desk.family);
  await desk.prepare(contents);
  for (const each of contents) admit(desk, each);
  return [...problems, ...roms.map(({ name }) => notMedia(name).message)];
}

export async function eject(desk: Desk, drive: DriveId): Promise<void> {
  kindOfDrive(desk, drive);
  await finishWriting(desk, [drive]);
  desk.eject(drive);
}

export async function swap(desk: Desk): Promise<void> {
  const drives = desk.drives("floppy").slice(0, 2);
  await finishWriting(desk, drives);
  const items = drives.map((drive) => desk.itemIn(drive)).reverse();
  for (const item of items) await reconsiderBoot(desk, item);
  for (const drive of drives) desk.eject(drive);
  drives.forEach((drive, index) => {
    if (items[index]) desk.insert(drive, items[index]);
  });
}

export async function protect(desk: Desk, id: ItemId, on: boolean): Promise<void> {
  const item = diskItem(desk, id);
  const drive = desk.driveOf(item);
  if (drive) await finishWriting(desk, [drive]);
  item.disk = { ...item.disk, protected: Boolean(on) };
  if (drive) desk.machine.drives.protect(drive, Boolean(on));
}

/** A formatted floppy has our DOS and an empty greeting. A hard disk is always an empty ProDOS volume. */
export async function insertNewDisk(desk: Desk, drive: DriveId, formatted: boolean): Promise<void> {
  const kind = kindOfDrive(desk, drive);
  if (kind === "tape") throw new DeskError(say("noNewCassette"));
  const addEmpty = async (disk: Disk) => {
    const contents = { kind: "disk", name: disk.name, disk, boot: undefined } as const;
    await desk.prepare([contents]);
    return desk.add(contents);
  };
  const name = unusedName(desk.data, "Blank", kind === "blocks" ? ".hdv" : ".dsk");
  let item: Item;
  if (desk.family?.newDisk) {
    const disk = desk.family.newDisk("Blank", formatted);
    item = await addEmpty({ ...disk, name: unusedName(desk.data, "Blank", `.${extensionOf(disk.name)}`) });
  } else if (kind === "blocks") {
    item = await addEmpty(newDisk(name, newProdosVolume(`BLANK${desk.data.nextId}`, NEW_VOLUME_BLOCKS)));
  } else {
    item = await (formatted ? addWorkDisk(desk, "Blank") : addEmpty(blankDisk(name)));
  }
  await finishWriting(desk, [drive]);
  desk.insert(drive, item);
}

export async function discard(desk: Desk, id: ItemId, evenIfChanged: boolean): Promise<void> {
  const item = desk.item(id);
  const drive = desk.driveOf(item);
  desk.update();
  if (item.changed && !evenIfChanged) {
    throw new DeskError(say("downloadFirst", { name: item.name }));
  }
  if (drive) desk.eject(drive);
  desk.data.items = desk.data.items.filter((other) => other !== item);
}

function tapeFile({ family }: Desk, name: string, tape: Tape): Download {
  return { name: withExtension(name, family?.tapeExtension ?? "wav"), bytes: (family?.writeTape ?? writeWav)(tape) };
}

/** As a WAV file, whatever the machine's usual format is. */
export async function soundFile(desk: Desk, name: string, tape: Tape): Promise<Download> {
  const bytes = await desk.family?.soundOf?.(tape);
  return bytes ? { name: withExtension(name, "wav"), bytes } : tapeFile(desk, name, tape);
}

/** As `download`, but it stays changed. */
export function fileOf(desk: Desk, item: Item): Download {
  if (item.kind === "tape") return tapeFile(desk, item.name, item.tape);
  if (item.kind !== "disk") throw new DeskError(say("needsNoCopy", { name: item.name }));
  const medium = desk.mediumOf(item);
  const { name, bytes, changedFormat } = writeDisk({ ...item.disk, name: item.name }, medium);
  return { name, bytes, note: changedFormat };
}

/** In the format that it came in, if that can hold it. It then no longer counts as changed. */
export async function download(desk: Desk, id: ItemId, format?: "wav"): Promise<Download> {
  const item = desk.item(id);
  const drive = desk.driveOf(item);
  if (drive) await finishWriting(desk, [drive]);
  const file = format && item.kind === "tape" ? await soundFile(desk, item.name, item.tape) : fileOf(desk, item);
  item.changed = false;
  return file;
}
