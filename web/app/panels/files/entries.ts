/** A catalog as the Files panel shows it: one folder at a time, in plain words. */

import type { Catalog, FileInfo } from "../../../element/index.ts";
import type { IdOf } from "../../../locales/catalogue.ts";
import { say } from "../../../locales/files/index.ts";
import { message } from "../../../locales/index.ts";

export interface Entry extends FileInfo {
  name: string;
  isFolder: boolean;
}

const TYPE_WORDS: Record<string, IdOf<typeof say>> = {
  A: "type_basic",
  BAS: "type_basic",
  I: "type_integer",
  INT: "type_integer",
  B: "type_binary",
  BIN: "type_binary",
  T: "type_text",
  TXT: "type_text",
  SYS: "type_system",
};

/** What is directly inside `folder`, which is "" for the top. Only ProDOS has folders, and other names may hold "/". */
export function entriesIn({ system, files }: Catalog, folder: string): Entry[] {
  if (system !== "prodos") return files.map((file) => ({ ...file, name: file.path, isFolder: false }));
  return files
    .filter(({ path }) => parentOf(path) === folder)
    .map((file) => ({ ...file, name: file.path.split("/").at(-1) ?? "", isFolder: file.type === "DIR" }));
}

export const isBasic = ({ type }: Entry): boolean => ["type_basic", "type_integer"].includes(TYPE_WORDS[type] ?? "");

export function parentOf(path: string): string {
  return path.split("/").slice(0, -1).join("/");
}

export function sizeInWords(bytes: number): string {
  const kilobytes = bytes / 1024;
  if (kilobytes < 1) return say("bytes", { count: bytes });
  if (kilobytes < 1024) return message("kilobytes", { count: Math.round(kilobytes) });
  return say("megabytes", { count: (kilobytes / 1024).toFixed(1) });
}

export function describeEntry({ type, size, isFolder }: Entry): string {
  if (isFolder) return say("type_folder");
  const words = TYPE_WORDS[type];
  return `${words ? say(words) : type} · ${sizeInWords(size)}`;
}
