/** The files on a tape or a disk, seen alike. */
import type { Catalog } from "../../desk/types.ts";
import type { Medium } from "../../drives.ts";
import { directoryOf } from "../../media/fm7/disk-files.ts";
import type { BasicFile } from "../../media/fm7/streams.ts";
import { filesOnTape } from "../../media/fm7/tape-files.ts";

const TYPES = { basic: "BAS", code: "BIN", data: "TXT" };

export function filesOn(medium: Medium | undefined): BasicFile[] | undefined {
  return medium?.kind === "tape"
    ? filesOnTape(medium)
    : medium?.kind === "floppy"
      ? directoryOf(medium)?.files
      : undefined;
}

/** A tape may have many files of one name, or of none. */
export function pathsOf(files: BasicFile[]): string[] {
  const counts = new Map<string, number>();
  return files.map(({ name }) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return (name || '""') + (count > 1 ? ` (${count})` : "");
  });
}

export function catalog(medium: Medium): Catalog | undefined {
  const files = filesOn(medium);
  if (!files) return undefined;
  const paths = pathsOf(files);
  const directory = medium.kind === "floppy" ? directoryOf(medium) : undefined;
  return {
    system: directory ? "fbasic" : "tape",
    systemName: "F-BASIC",
    name: "",
    isDamaged: directory?.isDamaged ?? files.some(({ isDamaged }) => isDamaged),
    freeBytes: directory?.freeBytes ?? 0,
    files: files.map(({ kind, bytes, isDamaged }, index) => ({
      path: paths[index] ?? "",
      type: TYPES[kind],
      size: bytes.length,
      locked: false,
      runnable: kind !== "data" && !isDamaged,
    })),
  };
}
