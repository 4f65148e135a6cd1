/** Skips a step of the build whose inputs and outputs are as they were when it last ran. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface Step {
  /** Completes "Building ...". */
  title: string;
  /** Files and folders. */
  inputs: string[];
  outputs: string[];
  make(): Promise<void>;
}

/** The files at or below these paths, in a fixed order. */
export function filesUnder(...paths: string[]): string[] {
  return paths.filter(existsSync).flatMap((path) => {
    if (!statSync(path).isDirectory()) return [path];
    const children = readdirSync(path).sort();
    return filesUnder(...children.map((name) => join(path, name)));
  });
}

function fingerprint(paths: string[]): string {
  const hash = createHash("sha256");
  for (const file of filesUnder(...paths)) {
    const content = readFileSync(file);
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}

export async function makeIfStale(step: Step, stampFile: string): Promise<void> {
  // Taken first, so that a file saved while the step runs makes it run again.
  const inputs = fingerprint(step.inputs);
  const stamp = () => `${inputs} ${fingerprint(step.outputs)}`;
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp()) return;

  console.log(`Building ${step.title}.`);
  rmSync(stampFile, { force: true });
  await step.make();
  mkdirSync(dirname(stampFile), { recursive: true });
  writeFileSync(stampFile, stamp());
}
