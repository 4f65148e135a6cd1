import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { cached, cachePath } from "../../../tools/setup/cache.ts";
import { toSourceEntries } from "../../../tools/setup/debian.ts";
import { provide, type Requirement } from "../../../tools/setup/requirement.ts";
import { ScriptError } from "../../../tools/setup/shell.ts";
import { folderWith } from "../../support/folders.ts";

async function fillWith(name: string, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  await sleep(1);
  writeFileSync(join(folder, name), "");
}

beforeEach(() => {
  vi.stubEnv("WINDFALL_CACHE", folderWith());
  // With no package manager to be found, nothing is installed in the system.
  vi.stubEnv("PATH", "");
});
afterEach(() => vi.unstubAllEnvs());

describe("the cache", () => {
  it("fills an entry once, even for two builds at a time", async () => {
    const fill = vi.fn((folder: string) => fillWith("tool", folder));
    await Promise.all([cached("entry", fill), cached("entry", fill)]);
    expect(fill).toHaveBeenCalledTimes(1);
  });

  it("starts afresh after a fill that was cut short", async () => {
    await expect(cached("entry", (folder) => fillWith("half", folder).then(() => Promise.reject("cut")))).rejects.toBe(
      "cut",
    );
    writeFileSync(cachePath("entry.lock"), String(spawnSync(process.execPath, ["-e", ""]).pid));
    expect(readdirSync(await cached("entry", (folder) => fillWith("whole", folder)))).toEqual(["whole"]);
  });
});

describe("a requirement", () => {
  const requirement = (install: (folder: string) => Promise<void>): Requirement<string> => ({
    id: "tool",
    purpose: "a tool, which helps",
    find: async (prefix) => (prefix && existsSync(join(prefix.path, "tool")) ? prefix.path : undefined),
    packages: { apt: ["tool"], dnf: ["tool"], brew: ["tool"] },
    fallback: { source: "its source", install },
  });

  it("is installed once, and then found in the cache", async () => {
    const install = vi.fn((folder: string) => fillWith("tool", folder));
    for (const _time of ["first", "second"])
      expect(await provide(requirement(install))).toBe(cachePath("tool-fallback"));
    expect(install).toHaveBeenCalledTimes(1);
  });

  it("ends in the one command that installs it, when no route works", async () => {
    const failing = requirement(() => Promise.reject(new ScriptError("offline")));
    await expect(provide(failing)).rejects.toThrow(/^Cannot install a tool, which helps\..*\n\n {4}.* install tool$/);
  });
});

describe("apt's sources", () => {
  it("become those of source packages, in both formats", () => {
    expect(
      toSourceEntries("deb [arch=arm64] file:/debs stable main\ndeb-src file:/debs stable main\n# deb file:/old x"),
    ).toBe("deb-src [arch=arm64] file:/debs stable main\n\n# deb file:/old x");
    expect(toSourceEntries("Types: deb deb-src\nURIs: file:/deb\n")).toBe("Types: deb-src\nURIs: file:/deb\n");
  });
});
