/** What is on a desk, as the parts of a link. */
import { say as sayOfDesk } from "../../locales/desk/index.ts";
import { say } from "../../locales/link/index.ts";
import { fileOf, finishWriting } from "../desk/box.ts";
import { capture } from "../desk/capture.ts";
import type { Item } from "../desk/data.ts";
import type { Desk } from "../desk/desk.ts";
import { basicOf, programBytes } from "../desk/systems.ts";
import type { ItemId } from "../desk/types.ts";
import { fileForLink } from "../media/disk/index.ts";
import { FILE_TYPES } from "../media/program/types.ts";
import { typeSuffix } from "../media/program/wrappers.ts";
import { type Link, LinkError, type LinkFile } from "./types.ts";

export type Contents = Pick<Link, "files" | "instant">;

/** Where on the web a disk is, if it is still as it was there. */
export function addressOf(item: Item): string | undefined {
  return item.kind === "disk" && item.revision === 0 ? item.url : undefined;
}

function linkFile(desk: Desk, item: Item, mayRefer: boolean): LinkFile {
  const drive = desk.driveOf(item) ?? "box";
  if (item.kind !== "disk") return { ...fileOf(desk, item), drive };
  const { name, disk, isWorkDisk } = item;
  const url = mayRefer && addressOf(item);
  const file = url ? { name, url } : (fileForLink({ ...disk, name }, desk.mediumOf(item)) ?? fileOf(desk, item));
  return { ...file, drive, isWorkDisk, isProtected: disk.protected };
}

export function shareProgram(desk: Desk, name: string): Contents {
  const file = desk.family?.programFile?.(desk.machine, name);
  if (file) return { files: [file] };
  const bytes = programBytes(desk.machine);
  if (!bytes) throw new LinkError(sayOfDesk("noProgram"));
  if (desk.family?.linkFile) return { files: [desk.family.linkFile(bytes, name)] };
  const isInteger = basicOf(desk.machine) === "integer";
  return {
    files: [isInteger ? { name: name + typeSuffix(FILE_TYPES.integer, 0), bytes } : { name, bytes, isBasic: true }],
  };
}

/** The first is the one that starts. The others keep their drives, unless it needs that one. */
export async function shareMedia(desk: Desk, ids: ItemId[], mayRefer = false): Promise<Contents> {
  await finishWriting(desk);
  const files = ids.map((id) => linkFile(desk, desk.item(id), mayRefer));
  const isFirstInPlace = desk.family || desk.cards.some(({ drives }) => drives[0] === files[0]?.drive);
  return { files: isFirstInPlace ? files : files.map((file) => ({ ...file, drive: undefined })) };
}

/** With what is in the drives, and those of `ids` from the box. */
export async function shareMachine(desk: Desk, ids: ItemId[] = []): Promise<Contents> {
  await finishWriting(desk);
  const { machine: snapshot, rom, data } = capture(desk);
  if (!snapshot || !rom || Object.keys(data.roms).length > 0) {
    throw new LinkError(say("ownersRom"));
  }
  const items = desk.data.items.filter((item) => desk.driveOf(item) || ids.includes(item.id));
  return { instant: { snapshot, rom, cards: data.cards }, files: items.map((item) => linkFile(desk, item, false)) };
}
