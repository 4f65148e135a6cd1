import { say } from "../../locales/machine/index.ts";
import type { MachineId } from "../machines.ts";
import type { OwnFile } from "./own-files.ts";
import type { NamedBytes } from "./types.ts";

/** Something that the desk was asked to do cannot be done. The message is whole sentences for the user. */
export class DeskError extends Error {
  override readonly name: string = "DeskError";
}

/** A file of that name is on the disk already. The caller may ask the user, and try again with `replace`. */
export class FileExistsError extends DeskError {
  override readonly name = "FileExistsError";
}

/** The file plainly needs another machine. The caller may offer to open it there. */
export class OtherMachineError extends DeskError {
  override readonly name = "OtherMachineError";
  readonly machine: MachineId;
  /** Set if the files are that machine's ROMs, by the names that a desk keeps them under. */
  readonly roms: Record<string, NamedBytes> | undefined;
  /** Whether the file's very format says so. The command then chooses that machine by itself. */
  isCertain = false;

  constructor(message: string, machine: MachineId, roms?: Record<string, NamedBytes>) {
    super(message);
    this.machine = machine;
    this.roms = roms;
  }
}

/** The files are links or copies of work, which do not go on a desk. Whoever can open them catches this. */
export class OwnFilesError extends DeskError {
  override readonly name = "OwnFilesError";
  readonly files: OwnFile[];

  constructor(files: OwnFile[]) {
    super(say(`ownFile_${files[0]?.kind ?? "copy"}`, { name: files[0]?.name ?? "" }));
    this.files = files;
  }
}
