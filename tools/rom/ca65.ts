// Runs ca65 and ld65 over generated text, and reports their complaints against the lines that it came from.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BuildError } from "./errors.ts";

const LINKER_CONFIG = `MEMORY { ALL: start = 0, size = $10000, file = %O; }
SEGMENTS { CODE: load = ALL; }
`;

export interface Assembly {
  bytes: Uint8Array;
  /** The value of each probe that conditional assembly did not pass over. */
  probes: Map<string, number>;
}

export class Unit {
  private readonly text: string[] = [];
  private readonly places: string[] = [];

  add(text: string, place: string): void {
    this.text.push(text);
    this.places.push(place);
  }

  /** Has the assembler report a constant expression's value at this point. */
  probe(name: string, expression: string, place: string): void {
    this.add(`.out .sprintf("probe ${name} %d", ${expression})`, place);
  }

  assemble(): Assembly {
    const folder = mkdtempSync(join(tmpdir(), "windfall-rom-"));
    try {
      writeFileSync(join(folder, "unit.s"), `${this.text.join("\n")}\n`);
      writeFileSync(join(folder, "unit.cfg"), LINKER_CONFIG);
      const output = this.run("ca65", ["unit.s", "-o", "unit.o"], folder);
      this.run("ld65", ["-C", "unit.cfg", "unit.o", "-o", "unit.bin"], folder);
      const probes = [...output.matchAll(/^probe (\S+) (-?\d+)/gm)];
      return {
        bytes: readFileSync(join(folder, "unit.bin")),
        probes: new Map(probes.map(([, name, value]) => [name, Number(value)])),
      };
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  private run(tool: string, options: string[], cwd: string): string {
    const result = spawnSync(tool, options, { cwd, encoding: "utf8", maxBuffer: 1 << 26 });
    if (result.error) throw new BuildError(`${tool} could not be run (${result.error.message}). Install cc65.`);
    if (result.status === 0 && result.stderr === "") return result.stdout;
    const placed = result.stderr.replace(
      /unit\.s(?:\((\d+)\)|:(\d+))/g,
      (_, old, recent) => this.places[(old ?? recent) - 1],
    );
    throw new BuildError(placed.trim());
  }
}
