/** Workspaces to a file and back. */
import { errorNotice } from "../../../element/notice.ts";
import { linkIn, OWN_EXTENSION, type OwnFile } from "../../../emulator/desk/own-files.ts";
import { readCopy, usesOwnersRom, writeCopy } from "../../../emulator/workspace/copy.ts";
import type { Summary, Workspace } from "../../../emulator/workspace/types.ts";
import { message } from "../../../locales/index.ts";
import { download } from "../../keep.ts";
import type { Page } from "../../page.ts";
import type { PageNotice } from "../../status.ts";
import { newId } from "../../work/library.ts";

declare global {
  /** Only Chromium has these. */
  interface Window {
    showSaveFilePicker?(options: { suggestedName: string }): Promise<FileSystemFileHandle>;
  }
  interface FileSystemHandle {
    requestPermission?(options: { mode: "readwrite" }): Promise<PermissionState>;
  }
}

const allName = () => message("copyName") + OWN_EXTENSION;

/** The latest first. The open one is there even if the store could not take it. */
export async function listAll(page: Page): Promise<Summary[]> {
  const { keeper, library } = page.work;
  const all = await library.list();
  return keeper?.exists && !all.some(({ id }) => id === keeper.summary.id) ? [keeper.summary, ...all] : all;
}

/** The open one as it is this instant, unless another tab has saved it since. */
export async function readWorkspace(page: Page, { id, turn }: Summary): Promise<Workspace> {
  const { keeper, library } = page.work;
  if (id !== keeper?.summary.id || turn > keeper.summary.turn) return library.read(id);
  return page.inside.link.inTurn(async () => keeper.workspace());
}

/** `give` hands over the bytes, and resolves to the file's name. */
async function copy(
  page: Page,
  only: Summary | undefined,
  give: (bytes: Uint8Array) => Promise<string>,
): Promise<PageNotice> {
  const { keeper, library } = page.work;
  await keeper?.flush();
  const noteOwn = keeper?.beginCopy();
  const summaries = (await listAll(page)).filter(({ id }) => id === (only?.id ?? id));
  if (summaries.length === 0) return { kind: "note", text: message("nothingToCopy") };
  const workspaces: Workspace[] = [];
  for (const summary of summaries) workspaces.push(await readWorkspace(page, summary));
  const file = await give(writeCopy(workspaces));

  if (summaries.some(({ id }) => id === keeper?.summary.id)) noteOwn?.();
  for (const { id, turn } of summaries) {
    const isUncopied = (now: Summary) =>
      id === keeper?.summary.id ? keeper.summary.isUncopied : now.turn !== turn && now.isUncopied;
    // The copy is made, even if a full store cannot take note of that.
    await library.amend(id, (now) => ({ isUncopied: isUncopied(now) })).catch(() => {});
  }
  const details = workspaces.some(usesOwnersRom) ? [message("copyWithoutRom")] : [];
  return { kind: details.length > 0 ? "warning" : "done", text: message("copySaved", { file }), details };
}

const downloading = (name: string) => async (bytes: Uint8Array) => {
  download(bytes, name);
  return name;
};

export function downloadOne(page: Page, summary: Summary): Promise<PageNotice> {
  return copy(page, summary, downloading(summary.name.replace(/[<>:"/\\|?*]|^\./g, "_") + OWN_EXTENSION));
}

export function downloadAll(page: Page): Promise<PageNotice> {
  return copy(page, undefined, downloading(allName()));
}

/** The file of the last copy, or one that the user picks. Undefined where the browser can only download. */
async function copyFile(page: Page): Promise<FileSystemFileHandle | "cancelled" | undefined> {
  const known = await page.work.library.store.copyFile().catch(() => undefined);
  const isUsable = async () =>
    (await known?.requestPermission?.({ mode: "readwrite" })) === "granted" && !!(await known?.getFile());
  if (await isUsable().catch(() => false)) return known;
  return window
    .showSaveFilePicker?.({ suggestedName: allName() })
    .catch((error: Error) => (error.name === "AbortError" ? "cancelled" : undefined));
}

export async function saveCopy(page: Page): Promise<PageNotice | undefined> {
  if ((await listAll(page)).length === 0) return { kind: "note", text: message("nothingToCopy") };
  const file = await copyFile(page);
  if (file === "cancelled") return undefined;
  if (!file) return downloadAll(page);
  return copy(page, undefined, async (bytes) => {
    try {
      // The old contents stay until the new are whole.
      await new Blob([bytes as BlobPart]).stream().pipeTo(await file.createWritable());
    } catch (cause) {
      throw new Error(message("copyFailed", { file: file.name }), { cause });
    }
    await page.work.library.store.setCopyFile(file).catch(() => {});
    return file.name;
  });
}

/** Nothing is replaced: a workspace that is here in another state comes in beside it. Gives each one's id here. */
async function addAll(page: Page, workspaces: Workspace[]): Promise<{ ids: string[]; areKept: boolean }> {
  const { library } = page.work;
  const ids: string[] = [];
  let areKept = true;
  for (const { summary, work } of workspaces) {
    const here = await listAll(page);
    const twin = here.find(({ created, updated }) => created === summary.created && updated === summary.updated);
    const id = twin?.id ?? (here.some((other) => other.id === summary.id) ? newId() : summary.id);
    ids.push(id);
    if (twin) continue;
    const isKept = await library.add({
      summary: { ...summary, id, name: await library.unusedName(summary.name) },
      work,
    });
    areKept &&= isKept;
  }
  return { ids, areKept };
}

/** A link is followed. Copies join the list, and the latest in them opens, unless that would hide work in hand. */
export async function openOwnFiles(page: Page, files: OwnFile[]): Promise<void> {
  const { work, status } = page;
  const copies = files.filter(({ kind }) => kind === "copy");
  if (copies.length === 0 && files[0]) return work.follow(linkIn(files[0].bytes));
  const details = files.filter(({ kind }) => kind === "link").map(({ name }) => message("linkLeftOut", { file: name }));
  const workspaces = copies.flatMap((file) => {
    try {
      return readCopy(file);
    } catch (error) {
      if (files.length === 1) throw error;
      details.push(errorNotice(error).text);
      return [];
    }
  });
  const { ids, areKept } = await addAll(page, workspaces);
  const [first] = ids;
  if (!areKept) details.push(message("importNotKept"));
  const text = message(ids.length === 1 ? "importedOne" : "imported", { count: ids.length });
  const tell = () => status.remark({ kind: details.length > 0 ? "warning" : "note", text, details });
  if (ids.length > 1) page.side.open("work", { wasAsked: false });
  if (first === undefined || (ids.length > 1 && work.keeper?.exists)) return tell();
  await work.moveOn(async (running) => {
    await work.open(running, first);
    work.leaveLink();
    tell();
  });
}
