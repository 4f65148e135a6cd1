import { closeSync, existsSync, fstatSync, openSync, readSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { CommandError, EXIT, failure } from "./errors.ts";

/** A path under build/. This file is two folders below the project's top, both as source and once bundled. */
export function builtPath(path: string): string {
  const root = new URL("../..", import.meta.url);
  const built = fileURLToPath(new URL(`build/${path}`, root));
  if (existsSync(built)) return built;
  throw new CommandError(EXIT.unusableFile, `${built} is missing. Run \`npm run build\` in ${fileURLToPath(root)}.`);
}

/** Reads one byte more than `limit` at most, so that a huge or endless file is noticed at no cost. */
export function readUpTo(path: string, limit: number): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const info = fstatSync(descriptor);
    const bytes = new Uint8Array((info.isFile() && info.size > 0 ? Math.min(info.size, limit) : limit) + 1);
    let length = 0;
    for (let count = 1; count > 0 && length < bytes.length; length += count) {
      count = readSync(descriptor, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  } catch (error) {
    throw failure(`read ${path}`, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
