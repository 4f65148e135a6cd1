/** What the Files panel does to a disk. Each resolves to what the person should be told. */

import type { ItemInfo } from "../../../element/index.ts";
import { fewDetails } from "../../../element/notice.ts";
import { say } from "../../../locales/files/index.ts";
import { commaList } from "../../../locales/format.ts";
import { message } from "../../../locales/index.ts";
import { decide, questions } from "../../ask.ts";
import { start } from "../../opening.ts";
import type { Page } from "../../page.ts";
import type { PageNotice } from "../../status.ts";
import type { Entry } from "./entries.ts";

export async function copyIn(
  page: Page,
  disk: ItemInfo,
  files: File[],
  folder: string,
): Promise<PageNotice | undefined> {
  // Replacing is a second try, which must not ask again for what has been answered.
  const addresses = new Map<string, number | undefined>();
  const address: typeof questions.address = async (file) => {
    if (!addresses.has(file.name)) addresses.set(file.name, await questions.address?.(file));
    return addresses.get(file.name);
  };
  const copy = (replace: boolean) => page.desk.copyIn(disk.id, files, { address, replace, folder });
  const copied = await copy(false).catch(async (error: Error) => {
    if (error.name !== "FileExistsError") throw error;
    const choices = { replace: message("replace") };
    return (await decide({ title: say("replaceTitle"), text: error.message, choices })) && copy(true);
  });
  if (!copied) return undefined;
  const text = say("copiedIn", { names: commaList(copied.names), disk: disk.name });
  return { kind: copied.notes.length > 0 ? "warning" : "done", text, details: fewDetails(copied.notes) };
}

export async function editFile(
  page: Page,
  disk: ItemInfo,
  { name, path }: Entry,
  savesOnTape: boolean,
): Promise<undefined> {
  let isLoaded = false;
  const load = () =>
    page.inside.link.start(async (part, desk) => {
      const opened = await part.loadFile(desk, disk.id, path);
      isLoaded = true;
      return opened;
    });
  await start(page, load, { said: say(savesOnTape ? "loadedForTape" : "loaded", { file: name }) });
  if (isLoaded) await page.side.open("editor");
}

export async function deleteFile(page: Page, disk: ItemInfo, { name, path }: Entry): Promise<PageNotice | undefined> {
  const words = { file: name, disk: disk.name };
  const choices = { delete: message("delete") };
  if (!(await decide({ title: say("deleteTitle"), text: say("deleteText", words), choices }))) return undefined;
  await page.desk.deleteFile(disk.id, path);
  page.leaveControls();
  return { kind: "done", text: say("deleted", words) };
}
