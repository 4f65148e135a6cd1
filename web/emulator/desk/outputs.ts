/** The cassette deck and the printer, and the current program in forms that a real Apple can load. */
import { say } from "../../locales/desk/index.ts";
import { linesOfBytes } from "../listing/applesoft-bytes.ts";
import { programText, relinkBasic, tokeniseListing } from "../listing/index.ts";
import { needsChinese } from "../listing/xmf/chinese-system.ts";
import { newDisk, writeDisk } from "../media/disk/index.ts";
import { wordBytes } from "../media/program/numbers.ts";
import { tapeOfBasic, tapeOfRecords, writeWav } from "../media/tape/index.ts";
import { FILE_TYPES, type FileContents, openVolume } from "../media/volume/index.ts";
import { startTape } from "./booting.ts";
import { download, noting, soundFile } from "./box.ts";
import type { TapeItem } from "./data.ts";
import type { Desk } from "./desk.ts";
import { DeskError } from "./errors.ts";
import { integerFitsWithDos } from "./integer.ts";
import { printoutOf } from "./printout.ts";
import { BASIC_START, basicFitsWithDos } from "./programs.ts";
import { basicOf, programBytes } from "./systems.ts";
import type { Download, Opened } from "./types.ts";
import { dosFloppy } from "./work-disk.ts";

/** The longest that saving all of memory takes. */
const LONGEST_SAVE_SECONDS = 420;
const CHINESE_GREETING = '10 PRINT CHR$(4);"PR#5"\n20 PRINT CHR$(4);"RUN PROGRAM"';

function tapeInDeck(desk: Desk): TapeItem {
  const item = desk.drives("tape").map((deck) => desk.itemIn(deck))[0];
  if (item?.kind !== "tape") throw new DeskError(say("deckEmpty"));
  return item;
}

export async function playTape(desk: Desk): Promise<Opened> {
  const item = tapeInDeck(desk);
  return noting(desk, () => startTape(desk, item));
}

export function rewindTape(desk: Desk): void {
  tapeInDeck(desk);
  for (const deck of desk.drives("tape")) desk.machine.drives.rewind(deck);
}

/** What the machine has written to the cassette, once it has finished. Later saving starts a new recording. */
export async function recording(desk: Desk, format?: "wav"): Promise<Download | undefined> {
  const isAtRest = () => desk.drives("tape").every((deck) => !desk.machine.drives.status(deck).active);
  await desk.until(isAtRest, LONGEST_SAVE_SECONDS);
  desk.update();
  const item = desk.data.items.find(({ id }) => id === desk.data.recording);
  return item && download(desk, item.id, format);
}

export function paper(desk: Desk): string {
  return printoutOf(desk)?.text ?? desk.data.paper;
}

export function tearOffPaper(desk: Desk): void {
  desk.update();
  desk.data.paper = "";
}

function currentProgram({ machine }: Desk): FileContents {
  const bytes = programText(machine).text ? programBytes(machine) : undefined;
  if (!bytes) throw new DeskError(say("noProgram"));
  if (basicOf(machine) === "integer") return { type: FILE_TYPES.integer, aux: 0, bytes };
  return { type: FILE_TYPES.basic, aux: BASIC_START, bytes: relinkBasic(bytes) };
}

/** A disk with our DOS, whose greeting is the program, or starts the Chinese system and then runs it. */
export async function programAsDisk(desk: Desk, stem: string): Promise<Download> {
  const program = currentProgram(desk);
  const [disk, actions] = [desk.family?.newDisk?.(stem, true), await desk.family?.fileActions?.()];
  if (disk && actions)
    return writeDisk(disk, actions.withProgram(disk.medium, programBytes(desk.machine) ?? program.bytes, stem));
  const fits = program.type === FILE_TYPES.integer ? integerFitsWithDos : basicFitsWithDos;
  if (!fits(program.bytes.length)) {
    throw new DeskError(say("tooLargeForDisk"));
  }
  const floppy = await dosFloppy(desk, { greeting: false });
  const isChinese = desk.machine.description.hasHanzi && needsChinese(linesOfBytes(program.bytes));
  const greeting = isChinese ? { ...program, bytes: tokeniseListing("HELLO", CHINESE_GREETING).bytes } : program;
  const greeted = openVolume(floppy)?.write("HELLO", greeting);
  const medium = isChinese && greeted ? openVolume(greeted)?.write("PROGRAM", program) : greeted;
  return writeDisk(newDisk(`${stem}.dsk`, medium ?? floppy));
}

/** What SAVE would record. It is not marked to run by itself, since Applesoft would then refuse to LIST it. */
export async function programAsTape(desk: Desk, stem: string): Promise<Download> {
  const own = desk.family?.programTape(desk.machine, stem);
  if (own) return soundFile(desk, `${stem}.wav`, own);
  const { type, bytes } = currentProgram(desk);
  const tape =
    type === FILE_TYPES.integer ? tapeOfRecords([Uint8Array.from(wordBytes(bytes.length)), bytes]) : tapeOfBasic(bytes);
  return { name: `${stem}.wav`, bytes: writeWav(tape) };
}
