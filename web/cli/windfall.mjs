#!/usr/bin/env node
// The `bin` of package.json. The command itself is main.ts, which the build bundles so that it starts quickly.
import { existsSync } from "node:fs";

const bundle = new URL("../../build/cli/main.js", import.meta.url);
if (existsSync(bundle)) {
  await import(bundle.href);
} else {
  console.error("windfall: This copy has not been built yet. Run `npm run build` in its folder.");
  process.exitCode = 1;
}
