/** The actions that replace what the machine is doing. Each says what it did, and offers the way back. */
import { sourceOf } from "../element/desk-link.ts";
import type { ItemInfo, Opened } from "../element/index.ts";
import { fewDetails } from "../element/notice.ts";
import type { Running } from "../element/start.ts";
import { capture } from "../emulator/desk/capture.ts";
import { OtherMachineError, OwnFilesError } from "../emulator/desk/errors.ts";
import type { OwnFile } from "../emulator/desk/own-files.ts";
import { message } from "../locales/index.ts";
import { questions } from "./ask.ts";
import { withKeptDisks } from "./drives/kept.ts";
import type { Page } from "./page.ts";
import { loadPagePart } from "./parts.ts";
import type { PanelId } from "./side.ts";
import type { PageNotice } from "./status.ts";

const MAY_BE_CLASSWORK = /\.(md|markdown|te?xt|lesson|windfall|zip)$|^[^.]*$/i;

interface Outcome {
  notice: PageNotice;
  /** The name for what is saved from now on. */
  stem: string | undefined;
  files?: File[] | undefined;
}

export const stemOf = (name: string): string => name.replace(/^.*\/|[.#][^.#]*$/g, "") || name;

/** `text`, with whatever else the desk had to say. */
export function describeOpened(text: string, { notes, problems }: Opened): PageNotice {
  const kind = problems.length > 0 ? "warning" : notes.length > 0 ? "note" : "done";
  return { kind, text, details: [...fewDetails(problems), ...notes] };
}

/** `action` resolves to undefined if it was cancelled. */
function replace(page: Page, action: () => Promise<Outcome | undefined>): Promise<void> {
  page.leaveControls();
  return page.attempt(async () => {
    const { openedStem: stemBefore, state: before } = page;
    // Asked for together, so that a key pressed meanwhile comes after both.
    const look = async ({ desk, machine }: Running) =>
      [capture(desk), desk.family?.programFile?.(machine, "")] as const;
    const [[saved, program], outcome] = await Promise.all([page.inside.link.inTurn(look), action()]);
    if (!outcome) return undefined;
    page.openedStem = outcome.stem;
    page.openedFiles = outcome.files;
    // A page that is zoomed far in may have been scrolled down to the panel.
    window.scrollTo(0, 0);
    const undo = () =>
      replace(page, async () => {
        await page.inside.link.restart((part, desk) => part.undo(desk, saved), { boots: false });
        return { notice: { kind: "done", text: message("undone") }, stem: stemBefore };
      });
    const wasInUse = saved.program || program || stemBefore !== undefined || before.box.some((item) => item.changed);
    const offers = wasInUse ? [{ label: message("undo"), take: undo }] : [];
    return withKeptDisks(page, before, { ...outcome.notice, offers });
  });
}

/** Starts something through the desk. `title` stands for its file name in what is said, and `said` for all of that. */
export function start(
  page: Page,
  action: () => Promise<Opened | undefined>,
  { title, said, files }: { title?: string; said?: string; files?: File[] } = {},
): Promise<void> {
  return replace(page, async () => {
    const opened = await action();
    if (!opened) return undefined;
    const { name, result } = opened;
    const drive = page.state.drives.find(({ item }) => item?.name === name);
    const words = { file: title ?? name, drive: drive ? message(`theDrive_${drive.id}`) : "" };
    // Part of a set of ROM chips is taken in too, but into no drive.
    const notice = describeOpened(
      said ?? message(result === "inserted" && !drive ? "opened" : `opened_${result}`, words),
      opened,
    );
    if (result === "inserted") return { notice, stem: page.openedStem };
    return { notice, stem: result === "rom" ? undefined : stemOf(name), files: drive ? undefined : files };
  });
}

export async function openFiles(page: Page, files: File[]): Promise<void> {
  if (page.side.claim(files)) return;
  const known = new Set(page.state.box.map(({ id }) => id));
  let own: OwnFile[] = [];
  const setAside = async (error: unknown) => {
    if (error instanceof OwnFilesError) own = error.files;
    else if (!(error instanceof OtherMachineError)) throw error;
    else page.status.tell((await loadPagePart("otherModel")).offerOtherMachine(page, error, files));
    return undefined;
  };
  let panel: PanelId | undefined;
  let result: Opened["result"] | undefined;
  const open = () =>
    page.inside.link.start(async (part, desk) => {
      if (files.some(({ name }) => MAY_BE_CLASSWORK.test(name))) {
        panel = await (await loadPagePart("sorting")).destinationOfFiles(files);
      }
      const opened = panel ? undefined : await part.open(desk, files.map(sourceOf), questions);
      result = opened?.result;
      return opened;
    });
  await start(page, () => open().catch(setAside), { files });
  if (panel) return page.side.give(panel, files);
  if (files.length === 1 && /\.(md|markdown)$/i.test(files[0]?.name ?? "")) {
    await page.attempt(async () => (await loadPagePart("lessons")).offerAsLesson(page, files));
  }
  if (own.length > 0) return page.attempt(async () => (await loadPagePart("work")).openOwnFiles(page, own));
  const added = page.state.box.filter(({ id }) => !known.has(id));
  if (added.length > 1 && added.some(({ drive }) => !drive)) page.side.open("box", { wasAsked: false });
  // A BASIC that cannot read a disk cannot show its catalog either.
  else if (result === "catalog" && page.state.savesOnTape) page.side.open("files", { wasAsked: false });
}

export function startItem(page: Page, { id }: ItemInfo): Promise<void> {
  return start(page, () => page.desk.start(id, questions));
}

export function restart(page: Page, text: string, action: () => Promise<unknown>): Promise<void> {
  return replace(page, async () => {
    await action();
    return { notice: { kind: "done", text }, stem: undefined };
  });
}

export function powerCycle(page: Page): Promise<void> {
  return restart(page, message("powered"), () => page.machine.powerCycle());
}

export function returnToOwnFirmware(page: Page): Promise<void> {
  return restart(page, message("ownFirmwareAgain"), () => page.desk.useOwnFirmware());
}
