/** Finding and running other programs, for the set-up, build and test scripts. */
import { spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { setPriority, constants as system } from "node:os";
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const PROJECT_ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** A failure that its message explains, so that a stack trace would add nothing. */
export class ScriptError extends Error {}

export type Environment = Record<string, string>;

interface RunOptions {
  cwd?: string;
  /** Added to this process's environment. */
  env?: Environment;
  /** It runs only when nothing else wants the processor. */
  isIdle?: boolean;
}

const LINES_QUOTED_ON_FAILURE = 60;

function execute(command: string, args: string[], options: RunOptions, stdio: "inherit" | "pipe"): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      cwd: options.cwd ?? PROJECT_ROOT,
      env: { ...process.env, ...options.env },
      stdio: ["ignore", stdio, stdio],
    });
    if (options.isIdle && child.pid) setPriority(child.pid, system.priority.PRIORITY_LOW);
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text: string) => {
        output += text;
      });
    }
    child.on("error", (error) => reject(new ScriptError(`Cannot run ${command}: ${error.message}`)));
    child.on("close", (status, signal) => {
      if (status === 0) return resolve(output);
      const lastLines = output.trimEnd().split("\n").slice(-LINES_QUOTED_ON_FAILURE).join("\n");
      reject(new ScriptError(`${lastLines}\n${basename(command)} failed (${signal ?? `status ${status}`}).`.trim()));
    });
  });
}

/** Runs a program where the user can watch it. */
export async function run(command: string, args: string[], options: RunOptions = {}): Promise<void> {
  await execute(command, args, options, "inherit");
}

/** Runs a program and returns what it printed. If it fails, the error quotes its last lines. */
export function runQuietly(command: string, args: string[], options: RunOptions = {}): Promise<string> {
  return execute(command, args, options, "pipe");
}

export function succeeds(attempt: Promise<unknown>): Promise<boolean> {
  return attempt.then(
    () => true,
    () => false,
  );
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The path of the first of these programs that is on PATH. */
export function findOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/** PATH with these folders in front. */
export function pathWith(...folders: string[]): string {
  return [...folders, process.env.PATH].join(delimiter);
}

/** The body of an npm script: a ScriptError ends it with its message and status 1. */
export async function main(script: (args: string[]) => Promise<void>): Promise<void> {
  process.chdir(PROJECT_ROOT);
  try {
    await script(process.argv.slice(2));
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
