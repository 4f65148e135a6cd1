import { findOnPath, runQuietly } from "./shell.ts";

export function findConda(): string | undefined {
  return findOnPath("micromamba", "mamba", "conda");
}

/** Creates an environment in `prefix` from conda-forge alone, whatever channels the user has set. */
export async function createCondaEnvironment(conda: string, prefix: string, packages: string[]): Promise<void> {
  await runQuietly(conda, ["create", "-y", "-p", prefix, "--override-channels", "-c", "conda-forge", ...packages]);
}
