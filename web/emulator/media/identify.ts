/** Decides what a file is by its contents, with its name only as a hint. docs/files.md gives the rules. */
import { say as sayOfDisks } from "../../locales/disks/index.ts";
import { say } from "../../locales/media/index.ts";
import type { Tape } from "../drives.ts";
import { ListingError, MAX_LISTING_BYTES, plainText, tokeniseListing } from "../listing/index.ts";
import { type Budget, newBudget, requireBudget } from "./archive/budget.ts";
import { type Entry, type Unpacked, unpack } from "./archive/survey.ts";
import { type Disk, readDisk } from "./disk/index.ts";
import { findMacFile } from "./disk/mac-binary.ts";
import { otherApple } from "./disk/other-apples.ts";
import { attempt, MediaError, TruncatedError } from "./errors.ts";
import { refuseDownload } from "./failed-download.ts";
import { refuseBlocks, refuseLikely, refuseMarked } from "./foreign.ts";
import { type ProgramFile, readProgramFile, readRawBinary, unwrapFile } from "./program/index.ts";
import { type RomPart, readRom, refuseRom } from "./rom.ts";
import { isWav, readWav } from "./tape/index.ts";
import { extensionOf } from "./wording.ts";

export { assembleRom, type RomPart, SOCKETS, type Socket } from "./rom.ts";

export type Found =
  | { kind: "disk"; name: string; disk: Disk }
  | { kind: "tape"; name: string; tape: Tape }
  | { kind: "program"; name: string; program: ProgramFile }
  | { kind: "listing"; name: string; bytes: Uint8Array }
  | { kind: "rom"; name: string; part: RomPart; bytes: Uint8Array };

/** What a file is, if it is no archive. It may hold several disks. Throws an error that says why it is of no use. */
export type Identify = (name: string, bytes: Uint8Array) => Found | Found[];

/** Hears of each file in an archive that ought to have been usable and was left out. */
export type OnSkipped = (error: MediaError) => void;

const LARGEST_PROGRAM = 0xc000;
const LARGEST_FLOPPY = 1440 * 1024;
/** A tape's leaders take time to make, where the free blocks of a short image are only set aside. */
const TAPE_WEIGHT = 4;
const WANTED = /\.(dsk|do|po|d13|nib|nb2|woz|2mg|2img|hdv|d77|d88|2d|t77|wav|bas|gz|zip|shk|sdk|bxy)$/i;

function raise(error: MediaError | undefined): void {
  if (error) throw error;
}

/** A hard disk for a later Apple may well hold programs for this one too, so that is only noted. */
function checkDisk(disk: Disk): Disk {
  const { name, medium } = disk;
  if (medium.kind === "blocks") raise(refuseBlocks(name, medium.bytes));
  const model = otherApple(medium);
  if (!model) return disk;
  if (medium.kind === "blocks" && medium.bytes.length > LARGEST_FLOPPY) {
    return { ...disk, notes: [...(disk.notes ?? []), sayOfDisks("otherAppleReadable", { name, model })] };
  }
  throw new MediaError(sayOfDisks("otherApple", { name, model }));
}

function isText(bytes: Uint8Array): boolean {
  return bytes.length <= MAX_LISTING_BYTES && plainText(bytes) !== undefined;
}

/** Text with lines of BASIC in it. A fault in one of them is told when it is loaded. */
function isListing(name: string, bytes: Uint8Array): boolean {
  if (!isText(bytes)) return false;
  try {
    tokeniseListing(name, bytes);
    return true;
  } catch (error) {
    if (!(error instanceof ListingError)) throw error;
    return ["line-number", "line-too-long", "out-of-memory"].includes(error.problem.kind);
  }
}

function readProgram(name: string, bytes: Uint8Array): Found | undefined {
  const program = readProgramFile(name, bytes);
  if (program) return { kind: "program", name, program };
  return isListing(name, bytes) ? { kind: "listing", name, bytes } : undefined;
}

/** A file that is named as a disk and is not one. Any scrap of a disk could pass for a picture or for machine code. */
function readMisnamed(name: string, bytes: Uint8Array): Found | undefined {
  const found = attempt(() => readProgram(name, bytes));
  if (!found || found instanceof MediaError) return undefined;
  if (found.kind !== "program" || found.program.type === "basic") return found;
  return unwrapFile(name, bytes) || (found.program.type === "binary" && isText(bytes)) ? found : undefined;
}

/** For a file that is no archive. */
export function identifyForApple(name: string, bytes: Uint8Array): Found {
  if (isWav(bytes)) return { kind: "tape", name, tape: readWav(name, bytes) };
  const mac = findMacFile(bytes);
  raise(refuseMarked(name, mac ? bytes.subarray(mac.start, mac.end) : bytes));
  raise(refuseDownload(name, bytes));
  // A name such as GAME#062000 says what a copy of a ROM is for.
  const rom = /#[\da-f]{6}/i.test(name) ? undefined : readRom(name, bytes);
  if (rom) return { kind: "rom", name, ...rom };

  const disk = attempt(() => readDisk(name, bytes));
  if (disk instanceof MediaError) {
    const found = readMisnamed(name, bytes);
    if (found) return found;
    // A download can stop at the very size of another computer's disk.
    throw disk instanceof TruncatedError ? disk : (refuseLikely(name, bytes) ?? disk);
  }
  if (disk) return { kind: "disk", name, disk: checkDisk(disk) };

  raise(refuseRom(name, bytes));
  const found = readProgram(name, bytes);
  if (found) return found;
  if (isText(bytes) && extensionOf(name) !== "bin") {
    throw new MediaError(plainText(bytes)?.trim() ? say("notListing", { name }) : say("emptyText", { name }));
  }
  raise(refuseLikely(name, bytes));
  if (bytes.length <= LARGEST_PROGRAM) return { kind: "program", name, program: readRawBinary(name, bytes) };
  throw new MediaError(say("unknown", { name, size: bytes.length }));
}

/** Beside a disk, tape or ROM, a text file is far likelier to be notes that quote a program than to be one. */
function withoutBystanders(found: Found[], texts: Set<Found>): Found[] {
  const isRaw = (item: Found) => item.kind === "program" && item.program.type === "raw";
  const hasMedia = found.some(({ kind }) => kind === "disk" || kind === "tape" || kind === "rom");
  const kept = found.filter((item) => !(hasMedia && texts.has(item) && extensionOf(item.name) !== "bas"));
  return kept.every(isRaw) ? kept : kept.filter((item) => !isRaw(item));
}

/** How much more memory a disk or a tape takes than its file. */
function growthOf(item: Found, file: Uint8Array): number {
  if (item.kind === "tape") return TAPE_WEIGHT * (item.tape.halfWaves.byteLength - file.length);
  if (item.kind !== "disk") return 0;
  const { medium } = item.disk;
  const parts = medium.kind === "blocks" ? [medium.bytes] : medium.tracks.map(({ bits }) => bits);
  return parts.reduce((sum, part) => sum + part.length, -file.length);
}

interface Search {
  budget: Budget;
  onSkipped?: OnSkipped;
  identifyPlain: Identify;
}

function identifyEntries(name: string, entries: Entry[], search: Search): Found[] {
  const { budget } = search;
  const found: Found[] = [];
  const texts = new Set<Found>();
  const faults: { error: MediaError; isWanted: boolean }[] = [];
  for (const entry of entries) {
    const error = attempt(() => {
      const file = entry.open();
      for (const item of identifyAny(entry.name, file, search)) {
        found.push(item);
        const isPlain = !Array.isArray(file);
        if (isPlain) budget.growth -= Math.max(0, growthOf(item, file));
        if (item.kind === "listing" || (item.kind === "program" && isPlain && isText(file))) texts.add(item);
      }
    });
    requireBudget(name, budget);
    if (error) faults.push({ error, isWanted: WANTED.test(entry.path) });
  }

  const wanted = faults.filter(({ isWanted }) => isWanted).map(({ error }) => error);
  const kept = withoutBystanders(found, texts);
  // If the disk in an archive is bad, the notes that came with it are no substitute.
  const isWorthless = kept.every((item) => texts.has(item) || (item.kind === "program" && item.program.type === "raw"));
  const [fault] = wanted.length > 0 ? wanted : faults.map(({ error }) => error);
  if (
    fault &&
    (kept.length === 0 || (wanted.length > 0 && isWorthless && !kept.some((item) => WANTED.test(item.name))))
  ) {
    throw fault.message.includes(name) ? fault : new MediaError(say("inArchive", { name, cause: fault.message }));
  }
  if (kept.length === 0) {
    throw new MediaError(say("nothingInArchive", { name }));
  }
  for (const error of wanted) search.onSkipped?.(error);
  return kept;
}

function identifyAny(name: string, file: Unpacked, search: Search): Found[] {
  if (Array.isArray(file)) return identifyEntries(name, file, search);
  if (file.length === 0) throw new MediaError(say("empty", { name }));
  return [search.identifyPlain(name, file)].flat();
}

/** At least one thing, and several for an archive, in order of their names. Throws a MediaError if there is none. */
export function identify(
  name: string,
  bytes: Uint8Array,
  onSkipped?: OnSkipped,
  identifyPlain: Identify = identifyForApple,
): Found[] {
  const budget = newBudget();
  return identifyAny(name, unpack(name, bytes, budget), { budget, onSkipped, identifyPlain });
}
