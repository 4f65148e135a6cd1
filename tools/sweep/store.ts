// Keeps the other ROM's runs, which do not change while our firmware is being mended.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { gunzipSync, gzipSync } from "node:zlib";

export function fingerprint(...parts: (Uint8Array | string)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, 32);
}

/** With no folder, nothing is kept. */
export function stored<T>(folder: string | undefined, key: string, make: () => T): T {
  if (folder === undefined) return make();
  const path = join(folder, key);
  if (existsSync(path)) return deserialize(gunzipSync(readFileSync(path)));
  const value = make();
  mkdirSync(folder, { recursive: true });
  // An interrupted sweep must not leave half a file under the real name.
  writeFileSync(`${path}.${process.pid}`, gzipSync(serialize(value), { level: 1 }));
  renameSync(`${path}.${process.pid}`, path);
  return value;
}
