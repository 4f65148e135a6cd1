/** What `windfall run` keeps of the desk: disks, the cassette recording and the printer's paper. */
import { statSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { finishWriting } from "../emulator/desk/box.ts";
import type { DiskItem } from "../emulator/desk/data.ts";
import type { Desk } from "../emulator/desk/desk.ts";
import { paper, recording } from "../emulator/desk/index.ts";
import { sheetOn } from "../emulator/desk/printout.ts";
import { type DiskFormat, hasSectorLists, newDisk, writeDisk } from "../emulator/media/disk/index.ts";
import { pictureOf } from "../emulator/media/paper/sheet.ts";
import { extensionOf, withExtension } from "../emulator/media/wording.ts";
import type { DiskTarget } from "./arguments.ts";
import { CommandError, EXIT, failure, tell } from "./errors.ts";

/** The formats that a disk from any other can be written in. */
const CONVERSIONS = { floppy: ["dsk", "do", "po", "woz"], blocks: ["po", "hdv"] };
const SECTOR_LISTS: Partial<Record<string, DiskFormat>> = { d77: "d77", d88: "d77", "2d": "2d" };

export interface SavingOptions {
  saveDisk?: DiskTarget[];
  saveTape?: string;
  savePaper?: string;
}

export function fileIdentity(path: string): string | undefined {
  try {
    const info = statSync(path, { bigint: true });
    return info.isFile() ? `${info.dev}:${info.ino}` : undefined;
  } catch {
    return undefined;
  }
}

function write(path: string, contents: Uint8Array | string, flag = "w"): void {
  try {
    writeFileSync(path, contents, { flag });
  } catch (error) {
    throw failure(`write ${path}`, error);
  }
}

/** With no drive named, it is the first disk that the user gave, or else the work disk. */
function diskFor(desk: Desk, { drive }: DiskTarget): DiskItem {
  const disks = desk.data.items.filter((item) => item.kind === "disk");
  const named = disks.find((item) => desk.driveOf(item) === drive);
  const disk = drive === undefined ? (disks.find(({ isWorkDisk }) => !isWorkDisk) ?? disks[0]) : named;
  if (disk) return disk;
  const filled = disks.flatMap((item) => desk.driveOf(item) ?? []).join(", ");
  const cause = filled ? `There is none in ${drive}; try ${filled}.` : "Give a disk image, or --dos.";
  throw new CommandError(EXIT.wrongArguments, `--save-disk needs a disk. ${cause}`);
}

function saveDisk(desk: Desk, item: DiskItem, path: string): void {
  const medium = desk.mediumOf(item);
  const wanted = extensionOf(path);
  const converts = wanted !== extensionOf(item.name) && CONVERSIONS[medium.kind].includes(wanted);
  const name = basename(path);
  const same = { ...item.disk, name };
  const format = SECTOR_LISTS[wanted] ?? same.format;
  const file = writeDisk(hasSectorLists(same) ? { ...same, format } : converts ? newDisk(name, medium) : same, medium);
  // A name that the user did not give must not cost them a file.
  if (file.name === name) write(path, file.bytes);
  else write(withExtension(path, extensionOf(file.name)), file.bytes, "wx");
  if (file.changedFormat) tell(file.changedFormat);
}

/** Checks the options before the run, and gives the step that saves after it. */
export function planSaving(desk: Desk, { saveDisk: targets = [], saveTape, savePaper }: SavingOptions) {
  const disks = targets.map((target) => ({ item: diskFor(desk, target), path: target.path }));
  return async (): Promise<void> => {
    if (savePaper !== undefined) {
      const sheet = extensionOf(savePaper) === "png" ? await sheetOn(desk) : undefined;
      write(savePaper, sheet ? await pictureOf(sheet) : paper(desk));
      if (sheet?.isCut) tell(`${savePaper} shows only the last ten pages.`);
    }
    if (disks.length > 0) await finishWriting(desk);
    for (const { item, path } of disks) saveDisk(desk, item, path);
    if (saveTape === undefined) return;
    const tape = await recording(desk, extensionOf(saveTape) === "wav" ? "wav" : undefined);
    if (tape) write(saveTape, tape.bytes);
    else tell(`Nothing was saved to cassette, so ${saveTape} was not written.`);
  };
}
