/** What can be done with a workspace in the list. */
import type { Summary, Workspace } from "../../../emulator/workspace/types.ts";
import { message } from "../../../locales/index.ts";
import { decide } from "../../ask.ts";
import type { Page } from "../../page.ts";
import type { PageNotice } from "../../status.ts";
import { newId } from "../../work/library.ts";
import { readWorkspace } from "./copies.ts";

const LONGEST_NAME = 80;

/** With no id, a new one. */
export function openWorkspace(page: Page, id?: string): Promise<void> {
  const { work } = page;
  page.leaveControls();
  window.scrollTo(0, 0);
  return work.moveOn(async (running, keeper) => {
    if (id === keeper.summary.id) return;
    await (id === undefined ? work.openBlank(running) : work.open(running, id));
    work.leaveLink();
  });
}

export async function rename(page: Page, { id }: Summary, typed: string): Promise<void> {
  const { keeper, library } = page.work;
  const name = typed.trim().slice(0, LONGEST_NAME);
  if (!name) return;
  await keeper?.flush();
  await library.amend(id, () => ({ name }));
  if (keeper?.summary.id === id) keeper.summary.name = name;
}

async function add(page: Page, workspace: Workspace, text: string): Promise<PageNotice> {
  const isKept = await page.work.library.add(workspace);
  return { kind: isKept ? "done" : "warning", text, details: isKept ? [] : [message("importNotKept")] };
}

export async function duplicate(page: Page, original: Summary): Promise<PageNotice> {
  const { summary, work } = await readWorkspace(page, original);
  const name = await page.work.library.unusedName(original.name);
  const now = Date.now();
  const twin = { ...summary, id: newId(), name, created: now, updated: now, isUncopied: true };
  return add(page, { summary: twin, work }, message("duplicated", { name }));
}

/** Its room in the store is free at once. Undo holds it in memory. */
export async function remove(page: Page, summary: Summary, onUndone: () => void): Promise<PageNotice> {
  const { work } = page;
  const { id, name } = summary;
  const removed = await readWorkspace(page, summary);
  const wasOpen = id === work.keeper?.summary.id;
  if (wasOpen) {
    await work.moveOn(async (running) => {
      await work.openBlank(running, undefined, { discards: true });
      work.leaveLink();
    });
  }
  await work.library.remove(id);
  const undo = () =>
    page.attempt(async () => {
      page.status.clear();
      // A new id, since a tab that still has it open would take the old one for its own.
      const back = { ...removed.summary, id: newId(), name };
      const notice = await add(page, { ...removed, summary: back }, message("undeleted", { name }));
      if (wasOpen) await openWorkspace(page, back.id);
      onUndone();
      return notice;
    });
  return { kind: "done", text: message("deletedWork", { name }), offers: [{ label: message("undo"), take: undo }] };
}

export async function removeEverything(page: Page): Promise<void> {
  const choice = await decide({
    title: message("eraseTitle"),
    text: message("eraseText"),
    choices: { erase: message("erase") },
  });
  if (!choice) return;
  const { library } = page.work;
  const erase = () =>
    library.store.erase().catch((cause) => {
      if (!library.isForbidden) throw new Error(message("eraseFailed"), { cause });
    });
  await page.work.forget(message("erased"), erase);
}
