/** What can be done with a disk while the machine runs on. */
import type { DriveId, ItemId, ItemInfo } from "../../element/index.ts";
import { message } from "../../locales/index.ts";
import { questions } from "../ask.ts";
import { describeOpened } from "../opening.ts";
import type { Page, Place } from "../page.ts";
import type { PageNotice } from "../status.ts";
import { withKeptDisks } from "./kept.ts";

/** As it is called inside a sentence. */
export const theDrive = (drive: DriveId): string => message(`theDrive_${drive}`);

const done = (text: string): PageNotice => ({ kind: "done", text });

function change(page: Page, action: () => Promise<PageNotice | undefined>): Promise<void> {
  return page.attempt(async () => {
    const before = page.state;
    const notice = await action();
    return notice && withKeptDisks(page, before, notice);
  });
}

export function insert(page: Page, drive: DriveId, source: File[] | ItemId): Promise<void> {
  return change(page, async () => {
    const opened = await page.desk.insert(drive, source, questions);
    return opened && describeOpened(message("inserted", { file: opened.name, drive: theDrive(drive) }), opened);
  });
}

export function eject(page: Page, drive: DriveId, { name }: ItemInfo): Promise<void> {
  return change(page, async () => {
    await page.desk.eject(drive);
    return done(message("ejected", { file: name }));
  });
}

export function swap(page: Page): Promise<void> {
  return change(page, async () => {
    await page.desk.swap();
    return done(message("swapped"));
  });
}

export function newDisk(page: Page, drive: DriveId): Promise<void> {
  return change(page, async () => {
    await page.desk.newDisk(drive);
    return done(message("madeDisk", { drive: theDrive(drive) }));
  });
}

export function toggleProtection(page: Page, item: ItemInfo): Promise<void> {
  return change(page, async () => {
    await page.desk.protect(item.id, !item.protected);
    return done(message(item.protected ? "unprotectedNow" : "protectedNow", { file: item.name }));
  });
}

export function rewind(page: Page): Promise<void> {
  return change(page, async () => {
    await page.desk.rewindTape();
    return done(message("rewound"));
  });
}

export function showFiles(page: Page, place: Place): void {
  page.browsing = place;
  page.side.open("files");
}
