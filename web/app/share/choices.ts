/** What can be shared, and the link for each set of choices. */

import { loadBuiltFile } from "../../element/loader.ts";
import type { Desk } from "../../emulator/desk/desk.ts";
import { catalog } from "../../emulator/desk/files.ts";
import { programBytes } from "../../emulator/desk/systems.ts";
import type { ItemId, ItemInfo } from "../../emulator/desk/types.ts";
import {
  addressOf,
  isOnThisComputer,
  shareMachine,
  shareMedia,
  shareProgram,
  writeLink,
} from "../../emulator/link/index.ts";
import { optionalAmong } from "../../emulator/options.ts";
import { type Settings, settingsOf } from "../../emulator/settings.ts";
import type { Page } from "../page.ts";

export const KINDS = ["program", "disk", "machine"] as const;

export interface Choices extends Settings {
  kind: (typeof KINDS)[number];
  /** The disks and tapes that go with it. For a disk's link, the first starts. */
  items: ItemId[];
  /** A path on the first, or "" to boot it. */
  start: string;
  run: boolean;
  isPinned: boolean;
  /** Whether a disk that is on the web is named by its address, and not included. */
  mayRefer: boolean;
}

export interface Offering {
  hasProgram: boolean;
  /** Those in drives first, beginning with the one that was booted. */
  media: ItemInfo[];
  /** The files that can be run from each disk. */
  runnable: Map<ItemId, string[]>;
  onTheWeb: Set<ItemId>;
  choices: Choices;
  seed: number;
}

/** The likeliest wish comes first: a disk that was opened, or else the program, or else what was saved. */
export function survey(page: Page, desk: Desk): Offering {
  const hasProgram = (desk.family?.programFile?.(desk.machine, "") ?? programBytes(desk.machine)) !== undefined;
  const rank = ({ drive }: ItemInfo) => (!drive ? 2 : drive === desk.data.bootDrive ? 0 : 1);
  const media = desk.state.box.filter(({ kind }) => kind !== "program").sort((one, other) => rank(one) - rank(other));
  const first = media[0]?.drive ? desk.item(media[0].id) : undefined;
  const isOpened = first?.kind === "disk" && !first.isWorkDisk;
  // Machine code may depend on the registers and the switches too.
  const kind = !desk.machine.description.basic
    ? "machine"
    : isOpened
      ? "disk"
      : hasProgram
        ? "program"
        : first?.revision
          ? "disk"
          : "machine";
  const runnable = new Map(
    media.map(({ id }) => [id, catalog(desk, id)?.files.flatMap((file) => (file.runnable ? file.path : [])) ?? []]),
  );
  const items = media.filter(({ drive }) => drive).map(({ id }) => id);
  const urls = media.map(({ id }) => addressOf(desk.item(id)));
  const onTheWeb = new Set(media.filter((_, index) => urls[index]).map(({ id }) => id));
  const mayRefer = !urls.some((url) => url && isOnThisComputer(new URL(url)));
  const choices = {
    ...settingsOf(page.machine),
    kind,
    items,
    start: "",
    run: true,
    isPinned: false,
    mayRefer,
  } as const;
  return { hasProgram, media, runnable, onTheWeb, choices, seed: Math.floor(Math.random() * 1000) };
}

export function linkFor(page: Page, { choices, seed }: Offering): Promise<string> {
  const { kind, items, start, run, isPinned } = choices;
  return page.inside.link.inTurn(async ({ desk, machine }) => {
    const contents =
      kind === "program"
        ? shareProgram(desk, page.stem)
        : await (kind === "disk" ? shareMedia(desk, items, choices.mayRefer) : shareMachine(desk, items));
    const link = {
      ...contents,
      machine: machine.description.id,
      settings: settingsOf(choices),
      cards: optionalAmong(desk.data.cards),
      run,
      start: (kind === "disk" && start) || undefined,
      seed: isPinned && kind !== "machine" ? seed : undefined,
    };
    return writeLink(link, location.href, loadBuiltFile);
  });
}
