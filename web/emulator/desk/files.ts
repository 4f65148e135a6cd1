/** The files on a disk: listing them, running one, and copying them in and out. */

import { say } from "../../locales/desk/index.ts";
import { sentences } from "../../locales/format.ts";
import type { DriveId } from "../drives.ts";
import { linesOfBytes } from "../listing/applesoft-bytes.ts";
import { type Model, plainText } from "../listing/index.ts";
import {
  CHINESE_CAPACITY,
  leaveInputMode,
  needsChinese,
  prepareForKeys,
  readyForHanzi,
} from "../listing/xmf/chinese-system.ts";
import { latin1 } from "../media/bytes.ts";
import { likelyAddress } from "../media/program/binary.ts";
import { readProgramFile } from "../media/program/index.ts";
import {
  exportFile,
  importFile,
  openVolume,
  programOf,
  runCommand,
  type Volume,
  VolumeError,
  type VolumeFile,
} from "../media/volume/index.ts";
import { bootDos, isReadByOurDos, putInFirstDrive, startProgram } from "./booting.ts";
import { diskItem, finishWriting, noting, type Result } from "./box.ts";
import { cancelLine } from "./cancel-line.ts";
import { type DiskItem, storedMedium } from "./data.ts";
import { BOOT_SECONDS, type Desk } from "./desk.ts";
import { DeskError, FileExistsError } from "./errors.ts";
import { fitInteger, requireInteger } from "./integer.ts";
import { type Starting, seedProgram } from "./launch.ts";
import { borrowProdos } from "./prodos.ts";
import { askAddress, prepareLaunch } from "./programs.ts";
import { basicOf, hasOpenFiles, isAtBasicPrompt, systemInMemory } from "./systems.ts";
import type { Catalog, Copied, CopyOptions, Download, ItemId, Opened, Source } from "./types.ts";
import { firstFloppyDrive, hasIntegerInRom } from "./work-disk.ts";

/** The longest file that ProDOS can hold. */
const MAX_COPY_BYTES = 0x1000000;
const RAM_BYTES = 0xc000;
/** A file is read to see whether it can be run, and each entry of a damaged catalog may name the whole disk. */
const MOST_TRIED_IF_DAMAGED = 128;
/** How long a drive is given to come to rest before its disk is changed from outside. */
const REST_SECONDS = 30;
/** More than writing a sector takes, and less than reaching another track. */
const SECTOR_CYCLES = 14_000;

function volumeOf(desk: Desk, item: DiskItem, medium = desk.mediumOf(item)): Volume {
  const volume = openVolume(medium, desk.machine.description);
  if (!volume) throw new DeskError(say("noCatalog", { name: item.name }));
  return volume;
}

function fileAt(item: DiskItem, volume: Volume, path: string): VolumeFile {
  const file = volume.list().find((each) => each.path === path);
  if (!file) throw new DeskError(say("noSuchFile", { name: item.name, path }));
  return file;
}

export function catalogOf(volume: Volume): Catalog {
  const { system, systemName, name, isDamaged, freeBytes } = volume;
  const files = volume.list().map((file, index) => {
    const { path, typeName, size, locked } = file;
    const isTried = !isDamaged || index < MOST_TRIED_IF_DAMAGED;
    return { path, type: typeName, size, locked, runnable: isTried && runCommand(volume, file) !== undefined };
  });
  return { system, systemName, name, isDamaged, freeBytes, files };
}

export function catalog(desk: Desk, id: ItemId): Catalog | undefined {
  const item = desk.item(id);
  const medium = item.kind === "disk" ? desk.mediumOf(item) : storedMedium(item);
  if (desk.family) return medium && desk.family.catalog?.(medium);
  if (item.kind !== "disk") return undefined;
  const drive = desk.driveOf(item);
  let volume = openVolume(desk.mediumOf(item), desk.machine.description);
  if (drive && desk.isWriting(drive) && (!volume || volume.isDamaged)) {
    // A sector of the catalog may be half written.
    desk.machine.run(SECTOR_CYCLES);
    volume = openVolume(desk.mediumOf(item), desk.machine.description);
  }
  return volume && catalogOf(volume);
}

export async function copyOut(desk: Desk, id: ItemId, path: string): Promise<Download> {
  const own = await desk.family?.fileActions?.();
  if (own) return own.copyOut(desk, desk.item(id), path);
  const item = diskItem(desk, id);
  await finishWriting(desk);
  const volume = volumeOf(desk, item);
  const { name, bytes, notes } = exportFile(volume, fileAt(item, volume, path), { model: desk.machine.description });
  return { name, bytes, note: sentences(notes) || undefined };
}

/**
 * DOS and ProDOS read the map of free space afresh for each command. But in the middle of one, or with a file open,
 * they hold an older map and would hand out the same sectors again.
 */
async function requireIdle(desk: Desk, item: DiskItem): Promise<void> {
  if (item.disk.protected) throw new DeskError(say("writeProtected", { name: item.name }));
  const drive = desk.driveOf(item);
  if (!drive) return;
  const { machine } = desk;
  const isAtRest = () => !machine.drives.status(drive).active || machine.waitingForKey;
  if (!(await desk.until(isAtRest, REST_SECONDS))) {
    throw new DeskError(say("diskBusy", { name: item.name }));
  }
  if (hasOpenFiles(machine)) {
    throw new DeskError(say("fileOpen", { name: item.name }));
  }
}

function isRaw(name: string, bytes: Uint8Array, model: Model): boolean {
  return bytes.length > 0 && bytes.length < RAM_BYTES && !readProgramFile(name, bytes) && !plainText(bytes, model);
}

/** All of the files or none. Undefined if the user cancels a question. */
export async function copyIn(
  desk: Desk,
  id: ItemId,
  sources: Source[],
  { address: ask, ...options }: CopyOptions = {},
): Promise<Copied | undefined> {
  const own = await desk.family?.fileActions?.();
  if (own) return own.copyIn(desk, desk.item(id), sources, { ...options, address: ask });
  const item = diskItem(desk, id);
  const files = [];
  for (const { name, read } of sources) {
    const bytes = await read(MAX_COPY_BYTES);
    const isAsked = ask !== undefined && isRaw(name, bytes, desk.machine.description);
    const raw = { bytes, likelyAddress: isAsked ? likelyAddress(name, bytes) : 0 };
    const address = isAsked ? await askAddress(name, raw, { address: ask }) : undefined;
    if (isAsked && address === undefined) return undefined;
    files.push({ name, bytes, address });
  }

  await requireIdle(desk, item);
  let medium = desk.mediumOf(item);
  const copied: Copied = { names: [], notes: [] };
  for (const { name, bytes, address } of files) {
    try {
      const imported = importFile(volumeOf(desk, item, medium), name, bytes, {
        ...options,
        address,
        model: desk.machine.description,
      });
      if (copied.names.includes(imported.name)) {
        throw new DeskError(say("sameName", { name, both: imported.name }));
      }
      medium = imported.medium;
      copied.names.push(imported.name);
      copied.notes.push(...imported.notes);
    } catch (error) {
      throw error instanceof VolumeError && error.reason === "exists" ? new FileExistsError(error.message) : error;
    }
  }
  if (files.length > 0) desk.rewrite(item, medium);
  return copied;
}

export async function deleteFile(desk: Desk, id: ItemId, path: string): Promise<void> {
  const own = await desk.family?.fileActions?.();
  if (own) return own.deleteFile(desk, desk.item(id), path);
  const item = diskItem(desk, id);
  await requireIdle(desk, item);
  const volume = volumeOf(desk, item);
  desk.rewrite(item, volume.remove(fileAt(item, volume, path)));
}

function placeOf(desk: Desk, drive: DriveId): { slot: number | undefined; drive: number } {
  const card = desk.cardOf(drive);
  return { slot: card?.slot, drive: (card?.drives.indexOf(drive) ?? 0) + 1 };
}

const isBasic = ({ kind }: VolumeFile) => kind === "basic" || kind === "integer";

/** Whether a command would reach the disk as things are. ProDOS knows only the cards that it found when it booted. */
function isWithinReach(desk: Desk, item: DiskItem, volume: Volume): boolean {
  const { machine } = desk;
  if (!desk.driveOf(item) || !isAtBasicPrompt(machine) || systemInMemory(machine) !== volume.system) return false;
  return volume.system === "prodos" ? item.disk.medium.kind === "floppy" : isReadByOurDos(volume);
}

/** Brings the disk's own kind of system to its prompt, with the disk in a drive. Returns whether that can be done. */
async function bringUpSystem(desk: Desk, item: DiskItem, volume: Volume, file: VolumeFile): Promise<boolean> {
  const lacksBasic = file.kind === "integer" && !hasIntegerInRom(desk) && !desk.data.cards.includes("integer");
  if (lacksBasic) requireInteger(desk.machine, file.path);
  if (lacksBasic) await fitInteger(desk);
  else if (
    isWithinReach(desk, item, volume) &&
    (isBasic(file) || basicOf(desk.machine) === desk.machine.description.basic)
  ) {
    leaveInputMode(desk.machine);
    // X counts the characters of a line that has been begun.
    if (desk.machine.registers.x > 0) desk.machine.type(cancelLine(desk.machine));
    return true;
  }
  const prodos = volume.system === "prodos" && borrowProdos(desk, { prefer: item });
  if (!prodos && !isReadByOurDos(volume)) return false;
  if (!desk.driveOf(item)) putInFirstDrive(desk, item);
  await (prodos ? desk.switchOn(firstFloppyDrive(desk), prodos) : bootDos(desk));
  return true;
}

/** A program that has no room beside the Chinese system runs without it. */
function prepareForHanzi({ machine }: Desk, volume: Volume, file: VolumeFile): void {
  if (file.size > CHINESE_CAPACITY) return;
  const { bytes } = volume.read(file);
  if (file.kind === "text")
    prepareForKeys(
      machine,
      latin1(
        bytes.map((byte) => byte & 0x7f),
        0,
        bytes.length,
      ),
    );
  else if (file.kind === "basic" && needsChinese(linesOfBytes(bytes))) readyForHanzi(machine);
}

export const runFile = (desk: Desk, id: ItemId, path: string, seed?: number): Promise<Opened> =>
  startFile(desk, id, path, { seed });

/** Puts a BASIC program in memory, under the disk's own kind of system if it can, so that SAVE puts it back. */
export const loadFile = (desk: Desk, id: ItemId, path: string): Promise<Opened> =>
  startFile(desk, id, path, { run: false });

async function startFile(desk: Desk, id: ItemId, path: string, { run = true, seed }: Starting): Promise<Opened> {
  const own = await desk.family?.fileActions?.();
  if (own) return noting(desk, () => own.startFile(desk, desk.item(id), path, { run, seed }));
  const item = diskItem(desk, id);
  return noting(desk, async (): Promise<Result> => {
    const volume = volumeOf(desk, item);
    const file = fileAt(item, volume, path);
    const isData = new DeskError(say("isData", { path }));
    if (runCommand(volume, file) === undefined) throw isData;
    const result = isBasic(file) ? "listing" : "program";
    if (await bringUpSystem(desk, item, volume, file)) {
      const drive = desk.driveOf(item);
      const keys = runCommand(volume, file, drive && placeOf(desk, drive), { run }) ?? "";
      if (desk.machine.description.hasHanzi) prepareForHanzi(desk, volume, file);
      desk.machine.type(keys);
      await (run ? isBasic(file) && seedProgram(desk, seed) : desk.untilWaiting(BOOT_SECONDS));
      return { name: path, result, notes: [], problems: [] };
    }

    const program = programOf(volume, file);
    const ask = { address: ({ likely }: { likely: number }) => likely };
    const launch = program && (await prepareLaunch(desk, { kind: "program", name: path, program }, ask));
    if (!launch) throw isData;
    const started = await startProgram(desk, path, launch, { run, seed });
    const note = say("withoutSystem", { path, system: volume.systemName });
    return launch.systemProgram ? started : { ...started, notes: [note, ...started.notes] };
  });
}
