// Builds one assembly unit, such as BASIC or the Monitor, from text to bytes.

import { type Emitted, emit } from "./emit.ts";
import type { Entry } from "./entries.ts";
import { BuildError, hex } from "./errors.ts";
import { traceFlow } from "./flow.ts";
import { measure } from "./measure.ts";
import { SPILL_GAP } from "./pack/graph.ts";
import type { Layout } from "./pack/layout.ts";
import { type Effort, pack } from "./pack/pack.ts";
import { buildProgram, type Program, type Region } from "./program.ts";
import { clashes } from "./report.ts";
import { readLines, type SourceFile } from "./source.ts";

export interface PartSource {
  files: SourceFile[];
  entries: Entry[];
  region: Region;
  /** Leave out the pins whose labels the source lacks. */
  partial: boolean;
  savedLayout?: string;
}

export interface Packed {
  program: Program;
  layout: Layout;
}

export function packPart(source: PartSource, effort: Effort = {}): Packed {
  const { files, entries, region } = source;
  const labels = entries.map((entry) => entry.label);
  const measured = measure(readLines(files), labels);
  const missing = entries.filter((entry) => !measured.symbols.has(entry.label));
  if (missing.length > 0 && !source.partial) {
    throw new BuildError(missing.map(({ place, label }) => `${place}: the source has no label ${label}.`).join("\n"));
  }
  const program = buildProgram(measured, traceFlow(measured), entries, region);
  return { program, layout: pack(program.problem, source.savedLayout, effort) };
}

export function emitPart(source: PartSource, { program, layout }: Packed): Emitted {
  const problems = clashes(program, layout);
  const excess = layout.used.values[SPILL_GAP];
  const { start, end } = source.region;
  if (excess > 0)
    problems.push(`${excess} bytes found no room in $${hex(start)}-$${hex(end - 1)}. Shorten the code, or search.`);
  if (problems.length > 0) throw new BuildError(problems.join("\n"));
  return emit(program, layout);
}
