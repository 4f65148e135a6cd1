/** What the desk says about itself. All of it is plain data, which survives `structuredClone`. */
import type { CardKind, DriveId } from "../drives.ts";

export type { DriveId };

/** Stands for one thing in the box for as long as it is there. */
export type ItemId = number;

export type MediumKind = "floppy" | "blocks" | "tape";

/** A disk, a tape or a program file in the box. */
export interface ItemInfo {
  id: ItemId;
  name: string;
  kind: MediumKind | "program";
  /** Of the file that it came from, and that a download gives back: "dsk", "woz2", "wav". */
  format: string;
  /** Whether it holds changes that have not been downloaded. */
  changed: boolean;
  /** Grows with every change. */
  revision: number;
  protected: boolean;
  /** Where it is, if it is in a drive. */
  drive?: DriveId | undefined;
}

export interface DriveInfo {
  id: DriveId;
  kind: MediumKind;
  /** The light. */
  active: boolean;
  item?: ItemInfo | undefined;
}

export interface DeskState {
  drives: DriveInfo[];
  /** Everything on the desk, in a drive or not, oldest first. */
  box: ItemInfo[];
  /** Whether the machine has written to the cassette since the recording was last downloaded. */
  recorded: boolean;
  /** Present if BASIC's SAVE goes to a tape, whose files have names and a catalog. */
  savesOnTape?: true;
  /** The count of characters on the printer's paper. */
  printed: number;
  /** The file names of the owner's ROMs that are in use. */
  roms: string[];
  /** The cards that are fitted even with their drives empty. */
  cards: CardKind[];
}

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

/** A file that the user has given. `read` rejects with a sentence if it cannot be read, or has over `limit` bytes. */
export interface Source {
  name: string;
  read(limit: number): Promise<Uint8Array>;
}

/** A file to give to the user. */
export interface Download extends NamedBytes {
  /** A sentence to show with it, such as why it is not in the format that came in. */
  note?: string | undefined;
}

/** What opening a file may have to ask. An answer of undefined cancels, and nothing changes. */
export interface Questions {
  /** Where a raw binary is to be loaded and started. Without this, such a file is refused, unless `likely` is the usual one, of which a person need not be asked. */
  address?(file: {
    name: string;
    length: number;
    likely: number;
    isUsual?: boolean;
  }): Promise<number | undefined> | number | undefined;
  /** The index of the one to start; the others join the box. Without this, it is the first. */
  choose?(archive: string, names: string[]): Promise<number | undefined> | number | undefined;
}

export interface Opened {
  /** Of the file that was started. */
  name: string;
  result: "booted" | "catalog" | "listing" | "program" | "picture" | "tape" | "rom" | "inserted" | "resumed";
  /** Sentences on what was done that the user might not expect. */
  notes: string[];
  /** The names of the changed disks that had to leave their drives. They are in the box. */
  shelved: string[];
  /** Sentences on what could not be done, such as lines left out of a listing. */
  problems: string[];
}

/** A file on a disk. */
export interface FileInfo {
  /** With its folders, if it is in one. */
  path: string;
  /** As the disk's own catalog shows it: "A", "B", "BAS", "SYS", "DIR". */
  type: string;
  /** In bytes. */
  size: number;
  locked: boolean;
  runnable: boolean;
}

export interface Catalog {
  /** A tape has no limit, and its `freeBytes` is 0. */
  system: "dos" | "prodos" | "fbasic" | "tape";
  /** "DOS 3.2", "DOS 3.3", "ProDOS" or "F-BASIC". */
  systemName: string;
  name: string;
  /** Part of it cannot be read, so files may be missing, and changes are refused. */
  isDamaged: boolean;
  freeBytes: number;
  files: FileInfo[];
}

export interface CopyOptions {
  /** Whether a file of the same name gives way. Otherwise the copy is refused with a `FileExistsError`. */
  replace?: boolean | undefined;
  /** The path of a ProDOS folder. */
  folder?: string | undefined;
  /** Where a binary that does not say so is to load. Without this it is guessed, with a note. */
  address?: Questions["address"];
}

export interface Copied {
  /** As they are on the disk. */
  names: string[];
  notes: string[];
}
