/** The desk's own ways are those of the Apple II. A machine of another family has these in their place. */
import type { CardKind, Medium, Tape } from "../drives.ts";
import type { Machine } from "../machine.ts";
import type { MachineId } from "../machines.ts";
import type { Disk, DiskMedium } from "../media/disk/index.ts";
import type { Identify } from "../media/identify.ts";
import type { Font } from "../media/paper/sheet.ts";
import type { Segment } from "../media/program/types.ts";
import type { Result } from "./box.ts";
import type { DiskItem, Item, ProgramContents, TapeItem } from "./data.ts";
import type { Desk } from "./desk.ts";
import type { Launch, Starting } from "./launch.ts";
import type { Catalog, Copied, CopyOptions, Download, NamedBytes, Questions, Source } from "./types.ts";

/** One of the ROMs that an owner may bring. */
export interface RomPlace {
  /** What it is kept as, among the desk's ROMs. */
  file: string;
  size: number;
  /** What the names of its dumps have in them. */
  name: RegExp;
  /** Its place in the system ROM's image; or else how it is fitted, and with no bytes how ours comes back. */
  at?: number;
  fit?(machine: Machine, bytes: Uint8Array | undefined): void;
  /** Whether it holds the entries that programs are watched for. */
  hasEntries?: boolean;
}

/** What files.ts does with an Apple's disk. */
export interface FileActions {
  startFile(desk: Desk, item: Item, path: string, starting: Starting): Promise<Result>;
  copyOut(desk: Desk, item: Item, path: string): Promise<Download>;
  copyIn(desk: Desk, item: Item, sources: Source[], options: CopyOptions): Promise<Copied | undefined>;
  deleteFile(desk: Desk, item: Item, path: string): Promise<void>;
  /** A new disk, with the BASIC program on it. */
  withProgram(disk: DiskMedium, program: Uint8Array, stem: string): DiskMedium;
}

export interface Family {
  /** The machine that its sources in assembly are assembled for. */
  assemblesFor: MachineId;
  identifier(): Promise<Identify>;
  /** Touches nothing. Throws if the program cannot be used, and gives undefined if a question is cancelled. */
  launch(contents: ProgramContents, questions: Questions): Promise<Launch | undefined>;
  /** Puts in place what the options that have been chosen call for. */
  furnish(desk: Desk): void;
  /** Fetches and fits what the machine could otherwise be held up for, being too large for a page's first load. */
  supply?(desk: Desk): Promise<void>;
  /** Without these, an owner's ROM is one image. */
  romParts?: RomPlace[];
  /** Stores those bytes that belong in a ROM of the user's, and gives back the rest. */
  fillRoms(desk: Desk, segments: Segment[]): Segment[];
  /** Switches off and on, and runs until the machine is ready for a command, if it will be. */
  bringToPrompt(desk: Desk): Promise<void>;
  /** If there is more to it than switching off and on. */
  powerCycle?(desk: Desk): Promise<void>;
  /** The option, if any, on whose account the machine is waiting for a disk that it has not got. */
  idleOption?(desk: Desk): CardKind | undefined;
  /** Brings the machine to its prompt. Returns whether that could be done without Reset. */
  stop(machine: Machine): boolean;

  startDisk(desk: Desk, item: DiskItem): Promise<Result>;
  /** For a printer that draws, and has characters of eight bits. A control code has none. */
  printer?: { characterOf(code: number): string | undefined; fontOf(machine: Machine): Font } | undefined;

  newDisk?(stem: string, isFormatted: boolean): Disk;
  /** If its disks or its tapes have files. */
  catalog?(medium: Medium): Catalog | undefined;
  fileActions?(): Promise<FileActions>;

  startTape(desk: Desk, item: TapeItem, atPrompt?: () => void): Promise<Result>;
  /** Keeps what the machine has written to the cassette, in place of the desk. */
  record?(desk: Desk, tape: Tape): void;
  /** Set while the motor runs with nothing more to play: the name of the file that is wanted, or "" for any. */
  awaitedFile?(desk: Desk): string | undefined;
  /** As a WAV file, unless `tapeExtension` names another format. `soundOf` then gives the WAV. */
  writeTape(tape: Tape): Uint8Array;
  tapeExtension?: string;
  soundOf?(tape: Tape): Promise<Uint8Array>;

  /** The program in memory as a tape. Undefined if there is none. */
  programTape(machine: Machine, stem: string): Tape | undefined;
  /** For a machine with no BASIC: the same, as a text file that loads again. */
  programFile?(machine: Machine, stem: string): NamedBytes | undefined;
  /** For one with a BASIC: a tokenised program, as the file that a link holds. */
  linkFile?(program: Uint8Array, stem: string): NamedBytes;
}
