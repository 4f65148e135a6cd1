/** Switching the machine on so that something starts: a disk, a tape or a program. */
import { say } from "../../locales/desk/index.ts";
import type { DriveId } from "../drives.ts";
import { linesOfBytes } from "../listing/applesoft-bytes.ts";
import { keysBeforeRun } from "../listing/xmf/chinese-system.ts";
import { newDisk } from "../media/disk/index.ts";
import { suggestCommand, tapeRecords } from "../media/tape/index.ts";
import { FILE_TYPES, openVolume, type Volume } from "../media/volume/index.ts";
import { finishWriting, notesOn, type Result, reconsiderBoot } from "./box.ts";
import { type DiskItem, type Item, type TapeItem, unusedName } from "./data.ts";
import { BOOT_SECONDS, type Desk } from "./desk.ts";
import { DeskError } from "./errors.ts";
import { enterInteger, fitInteger, integerFitsWithDos, integerOnTape, requireInteger } from "./integer.ts";
import type { Launch, Starting } from "./launch.ts";
import { borrowProdos } from "./prodos.ts";
import { basicFitsWithDos, launchListing, requireApplesoft } from "./programs.ts";
import { isAtBasicPrompt } from "./systems.ts";
import { addWorkDisk, dosFloppy, firstFloppyDrive, tidyScreen } from "./work-disk.ts";

/** What fits on the screen with a heading and the prompt. */
const CATALOG_ROWS = 15;
const SCREEN_COLUMNS = 40;

/** Whether the desk has a disk controller of its own accord, as the page's has. */
function offersDos(desk: Desk): boolean {
  const card = desk.cardOf(desk.drives("floppy")[0]);
  return card !== undefined && desk.data.cards.includes(card.kind);
}

/** Brings up our DOS from a pristine disk, so that no greeting runs, whatever is in the drive. */
export async function bootDos(desk: Desk): Promise<void> {
  if (desk.family) return desk.family.bringToPrompt(desk);
  const drive = firstFloppyDrive(desk);
  const [standIn] = await Promise.all([dosFloppy(desk), desk.prepare([], [desk.cardOf(drive)?.kind ?? "disk2"])]);
  await desk.switchOn(drive, standIn);
  await tidyScreen(desk);
}

export function isReadByOurDos(volume: Volume | undefined): boolean {
  return volume?.systemName === "DOS 3.3";
}

/** A work disk, or a data disk that the user has opened. A game's disk is not for saving programs on. */
function isForSaving(desk: Desk, item: Item | undefined): boolean {
  if (item?.kind !== "disk" || !(item.isWorkDisk || (!item.boot && !item.disk.protected))) return false;
  return isReadByOurDos(openVolume(desk.mediumOf(item)));
}

/** To BASIC's prompt: with DOS and a disk to save on, if the desk offers that and the program leaves room for it. */
export async function bringToPrompt(desk: Desk, withDos: boolean): Promise<void> {
  if (desk.family) return desk.family.bringToPrompt(desk);
  if (!withDos || !offersDos(desk)) {
    await desk.switchOn(undefined);
    // Esc @ clears the screen, and the Monitor's Ctrl-B starts BASIC.
    if (desk.machine.description.bootsByHand) desk.machine.type("\x1b@\x02\n");
    await desk.untilWaiting(BOOT_SECONDS);
    return;
  }
  const drive = firstFloppyDrive(desk);
  if (!isForSaving(desk, desk.itemIn(drive))) {
    const known = desk.data.items.findLast(
      (item) => item.kind === "disk" && item.isWorkDisk && isForSaving(desk, item),
    );
    desk.insert(drive, known ?? (await addWorkDisk(desk)));
  }
  await bootDos(desk);
}

/** Into the first drive of its kind. */
export function putInFirstDrive(desk: Desk, item: DiskItem | TapeItem): DriveId {
  const [drive] = desk.drives(item.kind === "disk" ? item.disk.medium.kind : "tape");
  if (!drive) throw new DeskError(say("noDriveFor", { machine: desk.machine.description.name, name: item.name }));
  desk.insert(drive, item);
  return drive;
}

/** A system program gets a disk of its own, if there is a ProDOS to put on it. */
async function bootSystemProgram(desk: Desk, name: string, bytes: Uint8Array): Promise<Result | undefined> {
  const floppy = borrowProdos(desk, { system: { type: FILE_TYPES.system, aux: 0x2000, bytes } });
  if (!floppy) return undefined;
  const diskName = unusedName(desk.data, name.replace(/#\w+$/, ""), ".po");
  const contents = { kind: "disk", name: diskName, disk: newDisk(diskName, floppy), boot: "16-sector" } as const;
  await desk.prepare([contents]);
  await desk.switchOn(putInFirstDrive(desk, desk.add(contents)));
  const notes = [say("putOnProdos", { name, diskName })];
  return { name, result: "booted", notes, problems: [] };
}

export async function startProgram(desk: Desk, name: string, launch: Launch, starting: Starting = {}): Promise<Result> {
  const mayBoot = starting.run !== false && launch.systemProgram;
  const booted = mayBoot && (await bootSystemProgram(desk, name, mayBoot));
  if (booted) return booted;
  await launch.prepare?.(desk);
  await bringToPrompt(desk, launch.fitsWithDos);
  starting.atPrompt?.();
  await launch.enter(desk, starting);
  const isCrowdedOut = offersDos(desk) && !launch.fitsWithDos && !launch.systemProgram;
  const notes = isCrowdedOut ? [say("withoutDos", { name })] : [];
  return { name, result: launch.result, notes: [...launch.notes, ...notes], problems: launch.problems };
}

/** A program that comes with a disk runs under that disk's system, or under our DOS if it has none. */
export async function startUnderDisk(
  desk: Desk,
  disk: Item,
  { name, launch }: { name: string; launch: Launch },
  starting: Starting,
): Promise<Result> {
  await launch.prepare?.(desk);
  if (disk.kind !== "disk" || !disk.boot) {
    await bootDos(desk);
  } else {
    await desk.switchOn(desk.driveOf(disk));
    await desk.untilWaiting(BOOT_SECONDS);
    if (!isAtBasicPrompt(desk.machine)) {
      throw new DeskError(say("noPrompt", { disk: disk.name, name }));
    }
  }
  starting.atPrompt?.();
  await launch.enter(desk, starting);
  // A system program needs no excuse under ProDOS.
  return { name, result: launch.result, notes: launch.systemProgram ? [] : launch.notes, problems: launch.problems };
}

/** Our DOS cannot read the disk, so a little program prints what is on it, and then removes itself. */
async function printCatalog(desk: Desk, volume: Volume): Promise<void> {
  const files = volume.list();
  const rows = files.slice(0, CATALOG_ROWS).map(({ typeName, path }) => ` ${typeName.padEnd(3)} ${path}`);
  if (files.length > rows.length) rows.push(` AND ${files.length - rows.length} MORE`);
  const lines = [`${volume.systemName} DISK: ${volume.name}`, "", ...(rows.length > 0 ? rows : [" NO FILES"])]
    .map((row) => row.replace(/[^ !#-~]/g, "?").slice(0, SCREEN_COLUMNS - 1))
    .map((row) => `PRINT "${row}"`);
  const listing = ["CALL -936", ...lines, "NEW"].map((line, index) => `${index + 1} ${line}\n`).join("");
  await launchListing(desk.machine, "The catalog", listing).enter(desk);
  await desk.untilWaiting(BOOT_SECONDS);
}

async function showCatalog(desk: Desk, item: DiskItem, volume: Volume): Promise<string> {
  const { name } = item;
  if (isReadByOurDos(volume)) {
    await bootDos(desk);
    desk.machine.type("CATALOG\n");
    await desk.untilWaiting(BOOT_SECONDS);
    return say("underOurDos", { name });
  }
  const prodos = volume.system === "prodos" && borrowProdos(desk, {});
  if (prodos) {
    await desk.switchOn(firstFloppyDrive(desk), prodos);
    desk.machine.type(`PREFIX /${volume.name}\nCAT\n`);
    await desk.untilWaiting(BOOT_SECONDS);
    return say("underOtherProdos", { name });
  }
  await bootDos(desk);
  await printCatalog(desk, volume);
  return say("needsSystem", { name, system: volume.systemName });
}

/** A disk with neither a system nor a catalog is most likely the next side of what is running, so that runs on. */
export async function startDisk(desk: Desk, item: DiskItem): Promise<Result> {
  if (desk.family) return desk.family.startDisk(desk, item);
  await reconsiderBoot(desk, item);
  const drive = putInFirstDrive(desk, item);
  const common = { name: item.name, problems: [] };
  if (item.boot) {
    await desk.switchOn(drive);
    return { ...common, result: "booted", notes: notesOn(desk, item) };
  }
  const volume = openVolume(desk.mediumOf(item));
  if (volume)
    return { ...common, result: "catalog", notes: [...notesOn(desk, item), await showCatalog(desk, item, volume)] };
  const note = say("noCatalogNorSystem", { name: item.name });
  return { ...common, result: "inserted", notes: [...notesOn(desk, item), note] };
}

/** Refuses a tape whose BASIC the machine cannot have. */
export function checkTape(desk: Desk, { name, tape }: Pick<TapeItem, "name" | "tape">): void {
  if (desk.family) return;
  if (integerOnTape(tape)) requireInteger(desk.machine, name);
  else if (/^(SH)?LOAD/.test(suggestCommand(tape) ?? "")) requireApplesoft(desk.machine, name);
}

/** Programs on tape were written for a machine with no DOS, so only plain BASIC that leaves room for it gets one. */
export async function startTape(desk: Desk, item: TapeItem, atPrompt?: () => void): Promise<Result> {
  if (desk.family) return desk.family.startTape(desk, item, atPrompt);
  checkTape(desk, item);
  const deck = putInFirstDrive(desk, item);
  desk.machine.drives.rewind(deck);
  const integer = integerOnTape(item.tape);
  if (integer) {
    await fitInteger(desk);
    await bringToPrompt(desk, integerFitsWithDos(integer.length));
    atPrompt?.();
    await enterInteger(desk, item.name);
    desk.machine.type("LOAD\nRUN\n");
    return { name: item.name, result: "tape", notes: [], problems: [] };
  }
  const { hasHanzi } = desk.machine.description;
  const keys = suggestCommand(item.tape, { readsNames: hasHanzi });
  if (keys === undefined) {
    const note = say("tapeInDeck", { name: item.name });
    return { name: item.name, result: "inserted", notes: [note], problems: [] };
  }
  const [, program] = /^LOAD.*\nRUN\n$/.test(keys) ? tapeRecords(item.tape) : [];
  await bringToPrompt(desk, program !== undefined && basicFitsWithDos(program.bytes.length));
  atPrompt?.();
  if (program) desk.machine.type(keysBeforeRun(desk.machine, linesOfBytes(program.bytes)));
  desk.machine.type(keys);
  return { name: item.name, result: "tape", notes: [], problems: [] };
}

/** Boots the disk that was last put in a first drive, or any that can boot. With none, our DOS still comes up. */
export async function powerCycle(desk: Desk): Promise<void> {
  await finishWriting(desk);
  if (desk.family?.powerCycle) return desk.family.powerCycle(desk);
  const firsts = desk.cards.flatMap(({ drives }) => drives.slice(0, 1));
  for (const drive of [...firsts.filter((each) => each === desk.data.bootDrive), ...firsts]) {
    const item = desk.itemIn(drive);
    await reconsiderBoot(desk, item);
    if (item?.kind === "disk" && item.boot) return desk.switchOn(drive);
    // A data disk that was just put in must not hand the start to a hard disk left over from before.
    if (item && drive === desk.drives("floppy")[0]) break;
  }
  return offersDos(desk) ? bootDos(desk) : desk.switchOn(undefined);
}
