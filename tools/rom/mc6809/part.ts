// Builds one assembly unit for the 6809, from text to bytes.

import type { Emitted } from "../emit.ts";
import type { Entry } from "../entries.ts";
import { BuildError, hex } from "../errors.ts";
import type { PartSource } from "../part.ts";
import { longForm, makePieces, rigidLines, type Statement } from "./pieces.ts";
import { encode, place } from "./place.ts";
import { assembleLines, type Line, placeOf, readLines } from "./source.ts";

export interface Linked extends Emitted {
  pins: Entry[];
  /** The bytes of each source file, as placed. */
  sizes: Map<string, number>;
  spare: number;
}

/** The second assembly, with each statement at its address. */
function emit(lines: Line[], rigid: Set<Line>, statements: Statement[], pins: Entry[]): Emitted {
  // A pinned label's value is its pin, since programs see it in vectors. Only calls and jumps go past a stub.
  const stubs = new Map(pins.filter(({ exact }) => !exact).map(({ label, address }) => [label, address]));
  const origins = new Map<Line, number>();
  const linkersOwn = new Set<Line>();
  for (const { line, labels, address, transfer } of statements.toReversed()) {
    for (const each of labels) origins.set(each, stubs.get(each.label ?? "") ?? address);
    // The linker's own jumps borrow a line, whose statement comes before them.
    if (transfer) linkersOwn.add(line);
    else linkersOwn.delete(line);
    origins.set(line, address);
  }
  const textOf = (line: Line): string[] => {
    if (linkersOwn.has(line)) return [];
    return [...(origins.has(line) ? [` org ${origins.get(line)}`] : []), longForm(line, rigid)];
  };
  const { made, labels } = assembleLines(lines, textOf, 0);

  const emitted: Emitted = { memory: new Uint8Array(0x10000), instructions: [], symbols: {} };
  for (const statement of statements.toSorted((one, other) => one.address - other.address)) {
    const { line, address, size, transfer } = statement;
    const own = transfer ? { bytes: encode(statement), instructions: [[0, size]] } : made.get(line);
    if (own?.bytes.length !== size) throw new BuildError(`${placeOf(line)}: its size changes with the layout.`);
    emitted.memory.set(own.bytes, address);
    for (const [offset, size] of own.instructions) {
      emitted.instructions.push({ address: address + offset, size, file: line.file, line: line.number });
    }
    for (const { label = "@" } of statement.labels) {
      if (!label.includes("@")) emitted.symbols[label] = labels.get(label) ?? address;
    }
  }
  return emitted;
}

export function linkPart({ files, entries, region, partial }: PartSource): Linked {
  const lines = readLines(files);
  const labels = new Set(lines.map(({ label }) => label));
  const missing = entries.filter(({ label }) => !labels.has(label));
  if (missing.length > 0 && !partial) {
    throw new BuildError(missing.map(({ place, label }) => `${place}: the source has no label ${label}.`).join("\n"));
  }
  const pins = entries.filter(({ label }) => labels.has(label));
  const rigid = rigidLines(lines);
  const { statements, spare } = place(makePieces(lines, rigid, pins), region);
  if (spare < 0) {
    throw new BuildError(`${-spare} bytes found no room in $${hex(region.start)}-$${hex(region.end - 1)}.`);
  }
  const emitted = emit(lines, rigid, statements, pins);
  const misplaced = pins.find(({ label, address }) => emitted.symbols[label] !== address);
  if (misplaced) throw new BuildError(`${misplaced.place}: ${misplaced.label} is not at $${hex(misplaced.address)}.`);
  const sizes = new Map<string, number>();
  for (const { line, size } of statements) sizes.set(line.file, (sizes.get(line.file) ?? 0) + size);
  return { ...emitted, pins, sizes, spare };
}
