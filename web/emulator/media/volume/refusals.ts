/** The refusals that both file systems make. */
import { VolumeError, type VolumeFile, type WriteOptions } from "./types.ts";

export function damagedFile({ path }: VolumeFile): VolumeError {
  return new VolumeError(
    "damaged",
    `${path} cannot be read: part of it is missing from the disk, which is damaged or copy-protected. Try another copy.`,
  );
}

export function damagedCatalog(name: string): VolumeError {
  return new VolumeError(
    "damaged",
    `${name} was left alone: the disk's catalog is damaged, and a change could harm other files. ` +
      "Copy the files to a new disk.",
  );
}

export function diskFull(name: string, needed: number, free: number, unit: "sector" | "block"): VolumeError {
  return new VolumeError(
    "disk-full",
    `${name} does not fit: it needs ${needed} ${unit}${needed === 1 ? "" : "s"}, and the disk has ${free} free. ` +
      "Delete some files or use another disk.",
  );
}

export function catalogFull(name: string, entries: number): VolumeError {
  return new VolumeError(
    "catalog-full",
    `${name} does not fit: the disk's catalog is full, with ${entries} files. Delete one or use another disk.`,
  );
}

export function tooLarge(name: string, size: number, limit: number): VolumeError {
  return new VolumeError(
    "too-large",
    `${name} has ${size} bytes, and a file of its type on this disk holds at most ${limit}. Split it up.`,
  );
}

/** The entry for a file from an earlier list, unless the disk has changed since. */
export function requireEntry<Entry extends { file: VolumeFile }>(entries: Entry[], wanted: VolumeFile): Entry {
  const entry = entries.find(({ file }) => file.id === wanted.id && file.path === wanted.path);
  if (!entry) throw new VolumeError("missing", `${wanted.path} is no longer on the disk. Look at its files again.`);
  return entry;
}

export function requireUnlocked({ path, locked }: VolumeFile): void {
  if (locked) throw new VolumeError("locked", `${path} is locked. To change it, first type UNLOCK ${path}.`);
}

export function requireReplaceable(file: VolumeFile, { replace }: WriteOptions): void {
  if (file.kind === "folder") throw new VolumeError("folder", `${file.path} is a folder. Give the file another name.`);
  requireUnlocked(file);
  if (!replace)
    throw new VolumeError("exists", `${file.path} is already on the disk. Replace it, or use another name.`);
}
