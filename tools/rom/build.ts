// The ROM build step: packs and assembles the parts of a ROM, and writes the image and its tables.

import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import type { Emitted } from "./emit.ts";
import type { Entry } from "./entries.ts";
import { BuildError, exitOnBuildError } from "./errors.ts";
import { entriesOf, filesOf, type Part, readManifest, readSource } from "./manifest.ts";
import { writeRom, writeWhole } from "./output.ts";
import { saveLayout } from "./pack/saved.ts";
import { emitPart, type PartSource, packPart } from "./part.ts";
import { details, summary } from "./report.ts";
import type { SourceFile } from "./source.ts";

interface Options {
  manifest: string;
  out: string;
  only?: string;
  base?: string;
  files?: string[];
  partial?: boolean;
  layout?: string;
  save?: boolean;
  fresh?: boolean;
  search?: number;
  temperature?: number;
  seed?: number;
  report?: boolean;
  costs?: boolean;
}

function positive(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("Give a number above 0.");
  return Number(text);
}

const command = new Command("tsx tools/rom/build.ts")
  .description("Build a ROM from its source. Run it in the project's top folder.")
  .option("--manifest <file>", "the ROM to build", "roms/apple2plus.json")
  .option("--out <folder>", "where to write it", "build/roms")
  .option("--only <part>", "build one part alone")
  .option("--base <rom>", "with --only: take the other parts from this image")
  .option("--files <paths...>", "with --only: these .s files and folders in place of the part's own")
  .option("--layout <file>", "with --only: read and save the layout here")
  .option("--partial", "leave out pins whose labels are missing")
  .option("--save", "save the layout")
  .option("--fresh", "ignore the saved layout")
  .option("--search <seconds>", "look for a better layout of each part, and save it", positive)
  .option("--temperature <bytes>", "how far the search may stray at first", positive)
  .option("--seed <number>", "make the search take another course", positive)
  .option("--report", "show the size of each file and what packing costs")
  .option("--costs", "list each stub, cut and long branch as well");

type Built = Emitted & { part: Part; pins: Entry[] };

/** The labels of the parts that this one sees, as files of definitions. */
function labelsSeenBy(part: Part, built: Built[]): SourceFile[] {
  return Object.entries(part.sees).map(([name, prefix]) => {
    const other = built.find((each) => each.part.name === name);
    if (!other) throw new BuildError(`${part.name} sees ${name}, which must come before it in the manifest.`);
    const rows = Object.entries(other.symbols).map(([label, address]) => `${prefix}${label} = ${address}`);
    return { path: `the labels of ${name}`, text: rows.join("\n") };
  });
}

/** The named part, those whose bytes depend on its labels, and those whose labels any of them needs. */
function partsFor(name: string, parts: Part[]): Part[] {
  const names = new Set([name]);
  for (const part of parts) if (Object.keys(part.sees).some((seen) => names.has(seen))) names.add(part.name);
  for (const part of parts.toReversed()) {
    if (names.has(part.name)) for (const seen of Object.keys(part.sees)) names.add(seen);
  }
  return parts.filter((part) => names.has(part.name));
}

async function link6809(part: Part, source: PartSource, options: Options): Promise<Built> {
  // Imported here, so that the other ROMs do not wait for its assembler to load.
  const { sizes, spare, ...linked } = (await import("./mc6809/part.ts")).linkPart(source);
  const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  console.log(`${part.name}: ${total} bytes around ${linked.pins.length} pins, ${spare} free`);
  if (options.report) for (const [file, size] of sizes) console.log(`${String(size).padStart(7)}  ${file}`);
  return { part, ...linked };
}

async function buildPart(part: Part, parts: Part[], built: Built[], options: Options): Promise<Built> {
  const ownLayout = join(part.folder, "layout.txt");
  const layoutPath = options.layout ?? ownLayout;
  const startingPath = [layoutPath, ...(options.files ? [] : [ownLayout])].find(existsSync);
  const source: PartSource = {
    files: [...labelsSeenBy(part, built), ...filesOf(part, parts, options.files)],
    entries: entriesOf(part),
    region: { start: part.start, end: part.end },
    partial: Boolean(options.partial || options.files),
    savedLayout: startingPath && !options.fresh ? readSource(startingPath).text : undefined,
  };
  if (part.processor === "6809") return link6809(part, source, options);
  const packed = packPart(source, { seconds: options.search, temperature: options.temperature, seed: options.seed });
  const { program, layout } = packed;
  console.log(summary(part.name, program, layout));
  if (options.report || options.costs) console.log(details(program, layout, Boolean(options.costs)).join("\n"));

  const text = saveLayout(layout);
  if (options.layout || (!options.files && (options.save || options.search))) writeWhole(layoutPath, text);
  else if (!options.files && text !== source.savedLayout)
    console.log(`${layoutPath} is out of date: --save renews it.`);
  return { part, pins: program.pinEntries, ...emitPart(source, packed) };
}

async function build(options: Options): Promise<void> {
  const { parts, size } = readManifest(options.manifest);
  const chosen = options.only === undefined ? parts : partsFor(options.only, parts);
  if (chosen.length === 0) throw new BuildError(`--only takes one of: ${parts.map((part) => part.name).join(", ")}.`);
  if (!options.only && (options.base || options.files || options.layout)) {
    throw new BuildError("--base, --files and --layout need --only.");
  }
  const image = new Uint8Array(size);
  if (options.base) {
    const base = existsSync(options.base) ? readFileSync(options.base) : [];
    if (base.length !== image.length) throw new BuildError(`${options.base} is not an image of ${image.length} bytes.`);
    image.set(base);
  }

  const built: Built[] = [];
  for (const part of chosen) {
    const isAsked = options.only === undefined || part.name === options.only;
    built.push(
      await buildPart(part, parts, built, isAsked ? options : { manifest: options.manifest, out: options.out }),
    );
  }
  for (const { part, memory } of built) {
    image.set(memory.subarray(part.start, part.end), part.offset);
  }
  const inView = built.filter(({ part }) => !part.isBanked);
  const pins = inView.flatMap(({ part, pins }) => pins.map((entry) => ({ ...entry, part: part.name })));
  const instructions = inView.flatMap((result) => result.instructions);
  const symbols = Object.fromEntries(
    built.flatMap(({ part, symbols }) =>
      Object.entries(symbols).map(([name, address]) => [`${part.name}.${name}`, address]),
    ),
  );

  writeRom(join(options.out, basename(options.manifest, ".json")), image, pins, { instructions, symbols });
}

await exitOnBuildError(() => build(command.parse().opts<Options>()));
