import { execFile, spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { PROJECT_ROOT } from "../../../tools/setup/shell.ts";

export const COMMAND = join(
  PROJECT_ROOT,
  JSON.parse(readFileSync(join(PROJECT_ROOT, "package.json"), "utf8")).bin.windfall,
);

/** Runs the built command, as a user would. */
export function windfall(args: string[], cwd = tmpdir()) {
  const { status, stdout, stderr } = spawnSync(COMMAND, args, { cwd, encoding: "utf8", timeout: 150_000 });
  return { status, stdout, stderr };
}

/** Runs `windfall serve` until the test ends, and gives the address that it prints. */
export async function startCommand(...args: string[]): Promise<string> {
  const child = spawn(COMMAND, ["serve", ...args]);
  onTestFinished(() => void child.kill());
  let printed = "";
  for await (const chunk of child.stdout.iterator({ destroyOnReturn: false })) {
    printed += chunk;
    const url = /http:\S+/.exec(printed)?.[0];
    if (url) return url;
  }
  throw new Error(`It printed no address: ${printed}`);
}

/** As `windfall`, for a test that has a server of its own to run meanwhile. */
export function windfallMeanwhile(args: string[]): Promise<{ status: unknown; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    execFile(COMMAND, args, (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }));
  });
}
