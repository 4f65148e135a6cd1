import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { builtPath } from "../support/built.ts";

interface Entry {
  address: number;
  name: string;
  part: string;
}

/** The addresses and labels in the quoted strings of a folder's tests. */
function namedIn(name: string): string[] {
  const folder = join(import.meta.dirname, name);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".test.ts"));
  return files
    .flatMap((file) => readFileSync(join(folder, file), "utf8").match(/["`].*\$[0-9A-F]{4} .*/g) ?? [])
    .flatMap((text) => text.match(/\$[0-9A-F]{4} \w+/g) ?? []);
}

it.each([
  ["apple2plus", "basic", ["basic"]],
  ["apple2plus", "monitor", ["monitor"]],
  ["apple2", "monitor", ["monitor", "old-monitor"]],
  ["apple2", "aid", ["aid"]],
  ["apple2", "integer", ["integer"]],
  ["apple2", "utilities", ["utilities"]],
  ["apple2e", "basic", ["basic", "iie"]],
  ["apple2e", "monitor", ["monitor", "iie"]],
  ["apple2e", "services", ["iie"]],
  ["apple2e", "slot3", ["iie"]],
  ["apple2e", "interrupts", ["iie"]],
  ["apple2e", "selftest", ["iie"]],
  ["apple2e", "video", ["iie"]],
  ["xmf1", "basic", ["basic"]],
  ["xmf1", "monitor", ["monitor"]],
  ["fm7", "basic", ["fm7"]],
  ["fm7", "bios", ["fm7"]],
  ["fm7", "boot", ["fm7"]],
])("every supported entry of %s's %s has a contract test that names it", (rom, part, folders) => {
  const entries: Entry[] = JSON.parse(readFileSync(builtPath(`roms/${rom}.entries.json`), "utf8")).entries;
  const named = new Set(folders.flatMap(namedIn));
  const titles = entries
    .filter((entry) => entry.part === part)
    .map(({ address, name }) => `$${address.toString(16).toUpperCase()} ${name}`);
  expect(titles).not.toEqual([]);
  expect(titles.filter((title) => !named.has(title))).toEqual([]);
});
