import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, it } from "vitest";
import { filesUnder } from "../../../tools/build/incremental.ts";
import { PROJECT_ROOT } from "../../../tools/setup/shell.ts";
import { exportSite } from "../../../web/cli/export.ts";
import { folderWith } from "../../support/folders.ts";
import { windfall } from "./support.ts";

const RECORD = ".windfall-export.json";
/** Frozen: what version 1 wrote for an index.html that held "old". */
const RECORD_VERSION_1 =
  '{"version":1,"files":{"index.html":"cba06b5736faf67e54b07b561eae94395e774c517a7d910a54369e1263ccfbd4"}}';

function contents(folder: string): Record<string, string> {
  const files = filesUnder(folder).map((path) => [relative(folder, path), readFileSync(path, "latin1")]);
  return Object.fromEntries(files.filter(([name]) => name !== RECORD));
}

describe("windfall export", () => {
  const SITE = { "index.html": "new", "assets/a.js": "code" };

  it("writes the whole site into a new folder, and again over itself", () => {
    const folder = folderWith();
    for (const _time of ["first", "second"]) expect(windfall(["export", "www/apple"], folder).status).toBe(0);
    expect(contents(join(folder, "www/apple"))).toEqual(contents(join(PROJECT_ROOT, "build/site")));
  });

  it("replaces an earlier export, and keeps the user's files beside it", () => {
    const own = { "marks.csv": "marks", "assets/logo.png": "logo" };
    const folder = folderWith({ ...own, "index.html": "old", [RECORD]: RECORD_VERSION_1 });
    exportSite(folderWith(SITE), folder);
    expect(contents(folder)).toEqual({ ...own, ...SITE });
  });

  it.each([
    ["index.html", "the school's home page"],
    ["assets", "a file where a folder must go"],
    [RECORD, "not a record"],
  ])("writes nothing if the user's own %s is in the way", (name, content) => {
    const folder = folderWith({ [name]: content });
    expect(() => exportSite(folderWith(SITE), folder)).toThrow(`${join(folder, name)} is in the way`);
    expect(readdirSync(folder)).toEqual([name]);
    expect(readFileSync(join(folder, name), "utf8")).toBe(content);
  });

  it("keeps an exported file that the user has since edited", () => {
    const [site, folder] = [folderWith(SITE), folderWith()];
    exportSite(site, folder);
    writeFileSync(join(folder, "index.html"), "edited");
    expect(() => exportSite(site, folder)).toThrow("index.html is in the way");
    expect(contents(folder)["index.html"]).toBe("edited");
  });

  it("does not write through a link", () => {
    const [folder, elsewhere] = [folderWith(), folderWith()];
    symlinkSync(elsewhere, join(folder, "assets"));
    expect(() => exportSite(folderWith(SITE), folder)).toThrow("assets is in the way");
    expect(readdirSync(elsewhere)).toEqual([]);
  });
});
