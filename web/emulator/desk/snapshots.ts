/** The machine and its desk at one instant, and the way back to it. */
import type { Medium } from "../drives.ts";
import { isSameMedium } from "../media/disk/index.ts";
import { finishWriting } from "./box.ts";
import { type DeskData, type Item, storedMedium, unusedName } from "./data.ts";
import type { Desk } from "./desk.ts";
import { DeskError } from "./errors.ts";
import { pack, unpack } from "./pack.ts";
import { systemRomFitter } from "./roms.ts";

interface Saved {
  machine: Uint8Array;
  data: DeskData;
}

function withMedium(item: Item, medium: Medium | undefined): Item {
  if (item.kind === "tape" && medium?.kind === "tape") return { ...item, tape: medium };
  if (item.kind !== "disk" || !medium || medium.kind === "tape") return item;
  return { ...item, disk: { ...item.disk, medium } };
}

export function snapshot(desk: Desk): Uint8Array {
  desk.update();
  // What is in a drive is in the machine's own snapshot, so only its kind is noted here.
  const items = desk.data.items.map((item) =>
    desk.driveOf(item) ? withMedium(item, { kind: storedMedium(item)?.kind } as Medium) : item,
  );
  return pack({ machine: desk.machine.snapshot(), data: { ...desk.data, items } } satisfies Saved);
}

function isSaved(value: unknown): value is Saved {
  const { machine, data } = (value ?? {}) as Partial<Saved>;
  return machine instanceof Uint8Array && Array.isArray(data?.items);
}

function holdsTheSame(one: Item, other: Item): boolean {
  if (one.kind === "disk" && other.kind === "disk") return isSameMedium(one.disk.medium, other.disk.medium);
  if (one.kind !== "tape" || other.kind !== "tape") return false;
  const [these, those] = [one.tape.halfWaves, other.tape.halfWaves];
  return these.length === those.length && these.every((length, index) => length === those[index]);
}

/** Going back must not lose what has been saved since, so that stays in the box, beside the older version. */
function keepLater(data: DeskData, unsaved: Item[]): void {
  for (const item of unsaved) {
    const twin = data.items.find((other) => holdsTheSame(item, other));
    if (twin) {
      twin.changed = true;
      continue;
    }
    const [, stem = item.name, extension = ""] = /^(.+)(\.\w+)$/.exec(item.name) ?? [];
    const isTaken = data.items.some(({ name }) => name === item.name);
    const name = isTaken ? unusedName(data, `${stem} (later)`, extension) : item.name;
    data.items.push({ ...item, name, id: data.nextId++ });
  }
}

/** Throws, with nothing changed, if the snapshot cannot be used. */
export async function restore(desk: Desk, bytes: Uint8Array): Promise<void> {
  const saved = unpack(bytes);
  if (!isSaved(saved)) throw new DeskError("This is not a Windfall snapshot, or it has been cut short.");
  const { data } = saved;
  const { machine, data: now } = desk;
  const [fitThen, fitNow] = await Promise.all([
    systemRomFitter(desk, data.roms),
    systemRomFitter(desk, now.roms),
    desk.prepare(data.items, data.cards),
  ]);
  await finishWriting(desk);
  const unsaved = now.items.filter(({ changed }) => changed);
  for (const item of unsaved) if (item.kind === "disk") desk.mediumOf(item);

  fitThen();
  try {
    machine.restore(saved.machine);
  } catch (error) {
    fitNow();
    throw error;
  }
  data.items = data.items.map((item) => {
    const drive = desk.drives().find((each) => data.places[each] === item.id);
    return drive ? withMedium(item, machine.drives.contents(drive)) : item;
  });
  // No id is given twice, and a page that watches the revisions sees that the disks may differ.
  data.nextId = Math.max(data.nextId, now.nextId);
  for (const item of data.items) {
    const later = now.items.find(({ id }) => id === item.id);
    if (later && later.revision !== item.revision) item.revision = Math.max(later.revision, item.revision) + 1;
  }
  keepLater(data, unsaved);
  if (now.paper.startsWith(data.paper)) data.paper = now.paper;
  desk.adopt(data);
}
