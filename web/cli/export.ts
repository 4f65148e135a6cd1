/**
 * `windfall export`. The folder may hold other things, and none is ever deleted or overwritten. A record of what was
 * written lets a later export replace its own files, for as long as nobody has edited them.
 */
import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CommandError, EXIT, failure } from "./errors.ts";
import { builtPath } from "./files.ts";
import { type LinkOptions, makeLink } from "./link.ts";

const RECORD = ".windfall-export.json";
const RECORD_VERSION = 1;
/** Where a page holds its link. It also shows that a page is one of ours. */
const LINK_TAG = '<meta name="windfall-link" content="';

/** The SHA-256 of each file, by its path in the folder. */
type Digests = Record<string, string>;

function digest(content: Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

function refusal(path: string): CommandError {
  const advice = "Nothing was written. Move it away, or export to another folder.";
  return new CommandError(EXIT.unusableFile, `${path} is in the way, and is not as Windfall left it. ${advice}`);
}

function readRecord(folder: string): Digests {
  const path = join(folder, RECORD);
  const info = lstatSync(path, { throwIfNoEntry: false });
  if (!info) return {};
  try {
    const { version, files } = JSON.parse(readFileSync(path, "utf8"));
    if (info.isFile() && version === RECORD_VERSION && files instanceof Object) return files;
  } catch {
    // It is no record of ours, and so must be kept like any other file.
  }
  throw refusal(path);
}

/** A link counts as in the way, since writing through it would change something outside the folder. */
function checkReplaceable(folder: string, name: string, content: Uint8Array | undefined, earlier: Digests): void {
  const path = join(folder, name);
  const info = lstatSync(path, { throwIfNoEntry: false });
  if (!info) return;
  const isOurs = content
    ? info.isFile() && [earlier[name], digest(content)].includes(digest(readFileSync(path)))
    : info.isDirectory();
  if (!isOurs) throw refusal(path);
}

/** Returns how many files the site has. */
export function exportSite(site: string, folder: string): number {
  // Sorted, so that each folder comes before what it holds. A folder has no content.
  const entries = readdirSync(site, { recursive: true, encoding: "utf8" })
    .sort()
    .map((name) => ({
      name,
      content: statSync(join(site, name)).isFile() ? readFileSync(join(site, name)) : undefined,
    }));
  const files = entries.flatMap(({ name, content }) => (content ? { name, content } : []));
  try {
    mkdirSync(folder, { recursive: true });
    const record = readRecord(folder);
    for (const { name, content } of entries) checkReplaceable(folder, name, content, record);
    for (const { name, content } of files) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
      record[name] = digest(content);
    }
    writeFileSync(join(folder, RECORD), `${JSON.stringify({ version: RECORD_VERSION, files: record }, null, 2)}\n`);
  } catch (error) {
    throw error instanceof CommandError ? error : failure(`write the site to ${folder}`, error);
  }
  return files.length;
}

/** An earlier page of ours is replaced, and any other file is kept. */
function exportPage(path: string, link: string): void {
  const page = readFileSync(builtPath("page/windfall.html"), "utf8").replace(LINK_TAG, () => LINK_TAG + link);
  try {
    const info = lstatSync(path, { throwIfNoEntry: false });
    if (info && !(info.isFile() && readFileSync(path, "utf8").includes(LINK_TAG))) {
      const advice = "Nothing was written. Move it away, or give another name.";
      throw new CommandError(
        EXIT.unusableFile,
        `${path} is in the way, and is not a page that Windfall wrote. ${advice}`,
      );
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, page);
  } catch (error) {
    throw error instanceof CommandError ? error : failure(`write ${path}`, error);
  }
}

export async function exportTo(target: string, files: string[], options: LinkOptions): Promise<void> {
  if (/\.html?$/i.test(target)) {
    exportPage(target, files.length > 0 || options.set ? await makeLink(files, options, "") : "");
    console.log(`Wrote ${target}. It opens in a browser as it is, with no server.`);
    return;
  }
  if (files.length > 0) {
    throw new CommandError(EXIT.wrongArguments, `Only a single page can hold a program. Try ${target}.html.`);
  }
  const count = exportSite(builtPath("site"), target);
  console.log(`Wrote ${count} files to ${target}. Any web server can serve that folder as it is.`);
}
