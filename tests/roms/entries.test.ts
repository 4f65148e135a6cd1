import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { builtPath } from "../support/built.ts";

interface Entry {
  address: number;
  name: string;
  part: string;
}

const entries: Entry[] = JSON.parse(readFileSync(builtPath("roms/apple2plus.entries.json"), "utf8")).entries;

/** The quoted strings in a part's tests. */
function stringsInTests(part: string): string {
  const folder = join(import.meta.dirname, part);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".test.ts"));
  return files
    .flatMap((name) => readFileSync(join(folder, name), "utf8").match(/["`]\$[0-9A-F]{4} .*/g) ?? [])
    .join("\n");
}

it.each(["basic", "monitor"])("every supported entry of %s has a contract test that names it", (part) => {
  const named = new Set(stringsInTests(part).match(/\$[0-9A-F]{4} \w+/g));
  const titles = entries
    .filter((entry) => entry.part === part)
    .map(({ address, name }) => `$${address.toString(16).toUpperCase()} ${name}`);
  expect(titles.length).toBeGreaterThan(100);
  expect(titles.filter((title) => !named.has(title))).toEqual([]);
});
