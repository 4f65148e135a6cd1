/** All that a desk holds besides its machine. It is plain data, so it can be stored or sent as it is. */
import type { CardKind, DriveId, Medium, Tape } from "../drives.ts";
import type { BootKind, Disk } from "../media/disk/index.ts";
import type { ProgramFile } from "../media/program/index.ts";
import type { Rom } from "../media/rom.ts";
import type { ItemId, NamedBytes } from "./types.ts";

export interface DiskContents {
  kind: "disk";
  name: string;
  disk: Disk;
  boot: BootKind | undefined;
  /** Made here, for saving programs on. */
  isWorkDisk?: boolean;
  /** Where on the web it came from. */
  url?: string | undefined;
}

export type ProgramContents =
  { kind: "program"; name: string; program: ProgramFile } | { kind: "listing"; name: string; bytes: Uint8Array };

export interface TapeContents {
  kind: "tape";
  name: string;
  tape: Tape;
  /** Made here, to bring BASIC a file from a disk. */
  isBorrowed?: boolean;
  /** The names of its files that have been saved on the work tape since it came. */
  outdated?: string[];
}

export type Contents = DiskContents | TapeContents | ProgramContents;

export type Item<Kind extends Contents = Contents> = Kind & { id: ItemId; changed: boolean; revision: number };

export type DiskItem = Item<DiskContents>;
export type TapeItem = Item<TapeContents>;

export interface DeskData {
  /** The box. While a disk is in a drive, the machine may hold a newer medium: ask the desk's `mediumOf`. */
  items: Item[];
  nextId: ItemId;
  places: Partial<Record<DriveId, ItemId>>;
  /** Of the drives that can boot, the one that was last given a disk. */
  bootDrive?: DriveId | undefined;
  /** The cards that are fitted even with their drives empty. */
  cards: CardKind[];
  /** The owner's ROMs, by the name of the built file that each stands in for. */
  roms: Record<string, NamedBytes>;
  /** Chips of a system ROM, until the set is whole. */
  chips: (Rom & { name: string })[];
  paper: string;
  /** The tape that the machine's cassette output goes to, until it is downloaded. */
  recording?: ItemId | undefined;
}

export function emptyData(cards: CardKind[]): DeskData {
  return { items: [], nextId: 1, places: {}, cards, roms: {}, chips: [], paper: "" };
}

export function storedMedium(contents: Contents): Medium | undefined {
  if (contents.kind === "disk") return contents.disk.medium;
  return contents.kind === "tape" ? contents.tape : undefined;
}

export function isProgram(contents: Contents): contents is ProgramContents {
  return !storedMedium(contents);
}

/** "Work.dsk", or "Work 2.dsk" if that is taken. */
export function unusedName({ items }: DeskData, stem: string, extension: string): string {
  for (let count = 1; ; count++) {
    const name = `${stem}${count > 1 ? ` ${count}` : ""}${extension}`;
    if (!items.some((item) => item.name === name)) return name;
  }
}
