// `z80.ts PASMO FOLDER STEM` builds the TP801's monitor, and checks its fixed addresses against entries.txt.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseEntries } from "./entries.ts";
import { BuildError, exitOnBuildError, hex } from "./errors.ts";
import { readSource } from "./manifest.ts";
import { writeRom } from "./output.ts";

const SIZE = 0x800;

function assemble(pasmo: string, folder: string): { image: Uint8Array; symbols: Record<string, number> } {
  const scratch = mkdtempSync(join(tmpdir(), "windfall-z80-"));
  try {
    const [image, table] = [join(scratch, "image"), join(scratch, "symbols")];
    const { status, stderr, stdout } = spawnSync(pasmo, [
      "-I",
      folder,
      "--bin",
      join(folder, "monitor.z80"),
      image,
      table,
    ]);
    if (status !== 0) throw new BuildError(`${folder} does not assemble:\n${stdout}${stderr}`);
    const rows = readFileSync(table, "utf8").matchAll(/^(\w+)\s+EQU (\w+)H/gm);
    const symbols = Object.fromEntries(Array.from(rows, ([, name, value]) => [name, Number.parseInt(value, 16)]));
    return { image: readFileSync(image), symbols };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function build(pasmo: string, folder: string, stem: string): void {
  const { image, symbols } = assemble(pasmo, folder);
  if (image.length !== SIZE) throw new BuildError(`${folder} comes to ${image.length} bytes, and not ${SIZE}.`);
  const entries = parseEntries(readSource(join(folder, "entries.txt")));
  const misplaced = entries.find(({ address, label }) => symbols[label] !== address);
  if (misplaced) throw new BuildError(`${misplaced.place}: ${misplaced.label} is not at $${hex(misplaced.address)}.`);
  const pins = entries.map((entry) => ({ ...entry, part: "monitor" }));
  writeRom(stem, image, pins, { symbols });
}

await exitOnBuildError(() => build(process.argv[2], process.argv[3], process.argv[4]));
