import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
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
