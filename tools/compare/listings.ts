// Listings from elsewhere, as scripts that type each numbered line and LIST the result. They are never run.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { convertText } from "../../web/emulator/listing/index.ts";
import type { Script } from "./script.ts";

/** The Monitor abandons a longer line, and would take the rest as a command. */
const LONGEST_LINE = 255;

export function listingScripts(folder: string): Script[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => /\.(bas|txt)$/i.test(name));
  return names.sort().flatMap((name) => {
    const lines = convertText(readFileSync(join(folder, name), "utf8"))
      .text.split("\n")
      .filter((line) => /^ *\d/.test(line))
      .map((line) => line.slice(0, LONGEST_LINE));
    return lines.length > 0 ? [{ name: join(folder, name), lines: [...lines, "LIST"], replies: [], tapes: [] }] : [];
  });
}
