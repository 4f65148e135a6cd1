import type { Floppy } from "../../../../../web/emulator/drives.ts";
import { floppyFromSectors } from "../../../../../web/emulator/media/disk/encode.ts";
import { PHYSICAL_SECTORS } from "../../../../../web/emulator/media/disk/layout.ts";
import { readSector, trackCount } from "../../../../../web/emulator/media/disk/sectors.ts";
import {
  type DiskMedium,
  FILE_TYPES,
  type FileContents,
  openVolume,
  type Volume,
  VolumeError,
  type VolumeFile,
} from "../../../../../web/emulator/media/volume/index.ts";

export const FOLDER: FileContents = { type: FILE_TYPES.directory, aux: 0, bytes: new Uint8Array() };

export function open(medium: DiskMedium): Volume {
  const volume = openVolume(medium);
  if (!volume) throw new Error("The disk has no file system");
  return volume;
}

export function find(volume: Volume, path: string): VolumeFile {
  const file = volume.list().find((candidate) => candidate.path === path);
  if (!file) throw new Error(`No ${path} among ${volume.list().map((other) => other.path)}`);
  return file;
}

/** With no zeros, and different for each seed and from block to block. */
export function binary(length: number, seed = 0): FileContents {
  const bytes = Uint8Array.from({ length }, (_, at) => 1 + ((at + (at >> 8) * 7 + seed * 31) % 251));
  return { type: FILE_TYPES.binary, aux: 0x2000, bytes };
}

export function withFiles(medium: DiskMedium, files: Record<string, FileContents>): DiskMedium {
  return Object.entries(files).reduce((disk, [path, contents]) => {
    const names = path.split("/");
    return open(disk).write(names.at(-1) ?? "", contents, { folder: names.slice(0, -1).join("/") });
  }, medium);
}

/** Quick to compare, however long the file is. */
export function digest({ type, aux, bytes }: FileContents): string {
  return `${type} ${aux} ${Buffer.from(bytes).toString("base64")}`;
}

/** What each file that can be read holds. */
export function readable(volume: Volume): Map<number, string> {
  const contents = new Map<number, string>();
  for (const file of volume.list().filter(({ size }) => size < 1_000_000)) {
    try {
      contents.set(file.id, digest(volume.read(file)));
    } catch (error) {
      if (!(error instanceof VolumeError)) throw error;
    }
  }
  return contents;
}

export function reasonOf(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof VolumeError) return error.reason;
    throw error;
  }
}

/** The sectors of a 16-sector disk, in DOS's order. */
export function imageOf(medium: DiskMedium): Uint8Array {
  const floppy = medium as Floppy;
  const sectors = Array.from({ length: trackCount(floppy) }, (_, track) =>
    PHYSICAL_SECTORS.dos.map((sector) => readSector(floppy, track, sector) ?? new Uint8Array(256)),
  );
  return new Uint8Array(Buffer.concat(sectors.flat()));
}

/** A copy of the disk after `edit` has had its bytes: blocks, or sectors in DOS's order. */
export function patched(medium: DiskMedium, edit: (bytes: Uint8Array) => void): DiskMedium {
  const bytes = medium.kind === "blocks" ? medium.bytes.slice() : imageOf(medium);
  edit(bytes);
  return medium.kind === "blocks" ? { kind: "blocks", bytes } : floppyFromSectors(bytes, "dos");
}
