/** `npm run freeze`: adds the present firmware to the released images. */
import { existsSync, writeFileSync } from "node:fs";
import { presentImages } from "./released.ts";

for (const { bytes, path } of presentImages()) {
  if (existsSync(path)) continue;
  writeFileSync(path, bytes);
  console.log(`Wrote ${path}.`);
}
