/** An owner's ROMs, in place of ours. */

import { say } from "../../locales/desk/index.ts";
import { commaList } from "../../locales/format.ts";
import { MACHINES } from "../machines.ts";
import { assembleRom } from "../media/identify.ts";
import { isOfIIe, type RomPart } from "../media/rom.ts";
import type { DeskData } from "./data.ts";
import type { Desk } from "./desk.ts";
import { entriesIn } from "./entries.ts";
import { OtherMachineError } from "./errors.ts";
import type { RomPlace } from "./family.ts";
import { imageId, releasedImage } from "./firmware.ts";
import { isIIe } from "./needs.ts";
import { partOf, withParts } from "./rom-parts.ts";
import type { FoundRom } from "./sources.ts";

export const wholePart = (desk: Desk): RomPart => (isIIe(desk) ? "iie" : "system");

/**
 * Fetches what it needs, and gives the step that fits the system ROM that `roms` calls for. If that is ours, `id` may
 * name the release.
 */
export async function systemRomFitter(desk: Desk, roms: DeskData["roms"], id?: string): Promise<() => void> {
  const { files } = desk;
  const parts = desk.family?.romParts ?? [];
  const fitter = (rom: Uint8Array, entries?: number[], earlier?: Desk["earlierRom"]) => () => {
    const { image, hasEntries } = withParts(rom, parts, roms);
    desk.machine.fitRom(image, hasEntries ? entries : undefined);
    for (const part of parts)
      if (roms[part.file] || desk.data.roms[part.file]) part.fit?.(desk.machine, roms[part.file]?.bytes);
    desk.earlierRom = earlier;
  };
  const owners = roms[files.rom];
  if (owners) return fitter(owners.bytes);
  const [rom, table] = await Promise.all([desk.builtFile(files.rom), desk.builtFile(files.entries)]);
  const fitPresent = fitter(rom, entriesIn(table));
  if (id === undefined || id === imageId(rom)) return fitPresent;
  const earlier = await releasedImage((name) => desk.builtFile(name), files.rom, id);
  return fitter(earlier, undefined, { id, leave: fitPresent });
}

/**
 * The machine must be switched off and on afterwards, if anything was fitted. Our ROM is not divided as the original's
 * chips are, so chips wait until they make a whole set, unless they go among the owner's own.
 */
export function fitRoms(desk: Desk, found: FoundRom[]): { isFitted: boolean; notes: string[] } {
  const { data, machine } = desk;
  const systemFile = desk.files.rom;
  const [latest] = found.slice(-1);
  if (desk.family?.romParts) return fitParts(desk, desk.family.romParts, found);
  if (desk.family && latest) return fitSystemRom(desk, latest.name, latest.bytes);
  const { romSizes } = MACHINES[machine.description.id];
  if (latest && romSizes?.includes(latest.bytes.length)) {
    const image = new Uint8Array(machine.description.romSize);
    image.set(machine.rom?.bytes ?? []);
    image.set(latest.bytes);
    return fitSystemRom(desk, latest.name, image);
  }
  const ofCards = found.filter(({ part }) => part === "disk2" || part === "disk2-13");
  const fresh = found.filter((each) => !ofCards.includes(each));
  const earlier = data.roms[systemFile];
  const chips = [...(earlier && !romSizes ? [{ ...earlier, part: wholePart(desk) }] : data.chips), ...fresh];
  const whole = chips.findLastIndex(({ part }) => part === "system" || part === "iie");
  const isLater = isOfIIe(chips.at(-1) ?? { part: "system" });
  const used = chips.slice(Math.max(0, whole)).filter((chip, index, all) => {
    return isOfIIe(chip) === isLater && all.findLastIndex(({ part }) => part === chip.part) === index;
  });
  const { rom, missing } = assembleRom(used);
  const name = used.map((chip) => chip.name).join(", ");
  if (missing.length === 0 && (romSizes || isLater !== isIIe(desk))) {
    const other = isLater ? "apple2e" : "apple2plus";
    const text = say("romOfOther", { name, machine: machine.description.name, other: MACHINES[other].name });
    throw new OtherMachineError(text, other, { [MACHINES[other].files.rom]: { name, bytes: rom } });
  }

  for (const card of ofCards) data.roms[`${card.part}.rom`] = { name: card.name, bytes: card.bytes };
  if (fresh.length === 0) return { isFitted: true, notes: [] };
  if (missing.length > 0) {
    data.chips = used;
    const note = say("romNotWhole", { sockets: commaList(missing) });
    return { isFitted: ofCards.length > 0, notes: [note] };
  }
  return fitSystemRom(desk, name, rom);
}

/** Each takes the place of that part of ours, and of any earlier one that it covers. */
function fitParts(desk: Desk, parts: RomPlace[], found: FoundRom[]): ReturnType<typeof fitRoms> {
  const { data, machine } = desk;
  for (const { name, bytes } of found) {
    const part = partOf(parts, name, bytes, true);
    if (!part) continue;
    for (const { file, at } of parts)
      if (at !== undefined && part.size === machine.description.romSize) delete data.roms[file];
    data.roms[part.file] = { name, bytes };
    part.fit?.(machine, bytes);
  }
  const { image, hasEntries } = withParts(desk.fetched(desk.files.rom), parts, data.roms);
  machine.fitRom(image, hasEntries ? machine.rom?.entries : undefined);
  desk.earlierRom = undefined;
  return { isFitted: true, notes: [] };
}

function fitSystemRom(desk: Desk, name: string, bytes: Uint8Array): ReturnType<typeof fitRoms> {
  desk.machine.fitRom(bytes);
  desk.data.chips = [];
  desk.data.roms[desk.files.rom] = { name, bytes };
  desk.earlierRom = undefined;
  return { isFitted: true, notes: [] };
}

/** The machine must be switched off and on afterwards. */
export async function removeRoms(desk: Desk): Promise<void> {
  (await systemRomFitter(desk, {}))();
  desk.data.roms = {};
  desk.data.chips = [];
}
