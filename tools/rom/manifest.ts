// A ROM's manifest, roms/NAME.json, and the source files of its parts.

import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { type Entry, isImportable, parseEntries } from "./entries.ts";
import { BuildError } from "./errors.ts";
import { sourceOfDrawing } from "./mc6809/drawing.ts";
import type { SourceFile } from "./source.ts";
import { chooseVariants } from "./variants.ts";

const SHARED_FOLDER = "roms/include";

export interface Range {
  start: number;
  /** One past the last byte. */
  end: number;
}

export interface Part extends Range {
  name: string;
  folder: string;
  processor: "6502" | "6809";
  /** The parts whose entries, unless internal, this one may name, and the prefix that it puts before each one's labels. */
  imports: Record<string, string>;
  /** The same for earlier parts of which it may name every label, pinned or not. It is built whenever they are. */
  sees: Record<string, string>;
  /** Files of definitions, outside its folder, that it shares with other ROMs. */
  includes: string[];
  /** Source files and folders, outside its folder, that it shares with other ROMs, and those of them that it leaves out. */
  shares: string[];
  omits: string[];
  /** Tables of entries, outside its folder, whose rows it has as well as its own. */
  entries: string[];
  /** Files of glyphs drawn as text, by the label that their bytes get. */
  drawings: Record<string, string>;
  /** The names that `when` chooses. */
  variants: string[];
  /** Its place in the image. */
  offset: number;
  /** Whether its entries are left out of the ROM's table, because it is not what a program finds at its addresses. */
  isBanked: boolean;
}

export function readSource(path: string): SourceFile {
  try {
    return { path: path.replaceAll(sep, "/"), text: readFileSync(path, "utf8") };
  } catch (error) {
    throw new BuildError(`${path} cannot be read: ${(error as Error).message}.`);
  }
}

/** The image covers its parts, and the manifest's own range if it has one. Parts with offsets lie at those. */
export function readManifest(path: string): { parts: Part[]; size: number } {
  const range = (text: string): Range => {
    const [, first, last] = /^([0-9A-F]{4})-([0-9A-F]{4})$/.exec(text) ?? [];
    if (last === undefined) throw new BuildError(`${path}: "${text}" is not a range such as "D000-F7FF".`);
    return { start: Number.parseInt(first, 16), end: Number.parseInt(last, 16) + 1 };
  };
  type Row = Pick<Part, "name" | "folder"> & Partial<Omit<Part, "offset">> & { range: string; offset?: string };
  const manifest: { parts: Row[]; range?: string; size?: string } = JSON.parse(readSource(path).text);
  const defaults = {
    processor: "6502" as const,
    imports: {},
    sees: {},
    includes: [],
    shares: [],
    omits: [],
    entries: [],
    drawings: {},
    variants: [],
    isBanked: false,
  };
  const rows = manifest.parts.map(({ range: text, ...row }) => ({ ...defaults, ...row, ...range(text) }));
  const ranges = manifest.range === undefined ? rows : [...rows, range(manifest.range)];
  const start = Math.min(...ranges.map((each) => each.start));
  const parts = rows.map((row) => ({
    ...row,
    offset: row.offset ? Number.parseInt(row.offset, 16) : row.start - start,
  }));
  const ends = parts.map((part) => part.offset + part.end - part.start);
  const least = manifest.range ? range(manifest.range).end - start : Number.parseInt(manifest.size ?? "0", 16);
  return { parts, size: Math.max(...ends, least) };
}

export function entriesOf(part: Part): Entry[] {
  const paths = [...part.entries, join(part.folder, "entries.txt")];
  return parseEntries(...paths.map((path) => chooseVariants(readSource(path), part.variants)));
}

/** The files with an ending, at or below a path, in an order that is the same on every system. */
export function filesUnder(path: string, ending: string): string[] {
  if (/\.(s|inc)$/.test(path)) return path.endsWith(ending) ? [path] : [];
  const names = readdirSync(path, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll(sep, "/"));
  const depth = (name: string): number => name.split("/").length;
  const sorted = names.filter((name) => name.endsWith(ending)).sort();
  return sorted.sort((one, other) => depth(one) - depth(other)).map((name) => join(path, name));
}

/** A part's unit: shared definitions, imported names, its own definitions, then the code in `paths`. */
export function filesOf(part: Part, parts: Part[], paths = [...part.shares, part.folder]): SourceFile[] {
  const imported = parts
    .filter((other) => other.name in part.imports)
    .map((other) => {
      const rows = entriesOf(other).filter(isImportable);
      const text = rows.map(({ label, address }) => `${part.imports[other.name]}${label} = ${address}`).join("\n");
      return { path: `the entries of ${other.name}`, text };
    });
  const own = [
    ...[...part.includes, ...part.shares, part.folder, ...paths].flatMap((path) => filesUnder(path, ".inc")),
    ...paths.flatMap((path) => filesUnder(path, ".s")),
  ];
  const omitted = part.omits.flatMap((path) => [...filesUnder(path, ".inc"), ...filesUnder(path, ".s")]);
  const kept = [...new Set(own)].filter((path) => !omitted.includes(path));
  const read = (path: string): SourceFile => chooseVariants(readSource(path), part.variants);
  const common = part.processor === "6502" ? filesUnder(SHARED_FOLDER, ".inc") : [];
  const drawn = Object.entries(part.drawings).map(([label, path]) => sourceOfDrawing(label, readSource(path)));
  return [...common.map(read), ...imported, ...kept.map(read), ...drawn];
}
