/** The way back to an instant that has been captured. */
import { say as sayOfDesk } from "../../locales/desk/index.ts";
import { say } from "../../locales/snapshots/index.ts";
import { copyOf, u32, viewOf } from "../media/bytes.ts";
import { crc32 } from "../media/crc.ts";
import { powerCycle, startProgram } from "./booting.ts";
import { finishWriting } from "./box.ts";
import { capture, copyOfData, type Saved } from "./capture.ts";
import type { DeskData, Item } from "./data.ts";
import type { Desk } from "./desk.ts";
import { DeskError } from "./errors.ts";
import { holdsTheSame, laterCopy, mediaOf } from "./going-back.ts";
import { claimedSize, pack, unpack } from "./pack.ts";
import { launchProgram } from "./programs.ts";
import { systemRomFitter } from "./roms.ts";
import { isSaved } from "./saved-shape.ts";

const CHECKSUM_BYTES = 4;

export function snapshot(desk: Desk): Uint8Array {
  const packed = pack(capture(desk));
  const bytes = copyOf(packed, packed.length + CHECKSUM_BYTES);
  viewOf(bytes).setUint32(packed.length, crc32(packed), true);
  return bytes;
}

/** Going back must not lose what has been saved since, so that stays in the box, beside the older version. */
function keepLater(data: DeskData, unsaved: Item[]): void {
  for (const item of unsaved) {
    const twin = data.items.find((other) => holdsTheSame(item, other));
    if (twin) twin.changed = true;
    else data.items.push(laterCopy(data, item));
  }
}

/** No id is given twice, and a page that watches the revisions sees that the disks may differ. */
function continueCounts(data: DeskData, now: DeskData): void {
  data.nextId = Math.max(data.nextId, now.nextId);
  const laterItems = new Map(now.items.map((item) => [item.id, item]));
  for (const item of data.items) {
    const later = laterItems.get(item.id);
    if (later && later.revision !== item.revision) item.revision = Math.max(later.revision, item.revision) + 1;
  }
}

/** `amend` is given the data that is about to take over. Throws, with nothing changed, if it cannot be done. */
async function goBack(desk: Desk, saved: Saved, amend?: (data: DeskData) => void): Promise<void> {
  const data = copyOfData(saved.data);
  const [fitThen, fitNow] = await Promise.all([
    systemRomFitter(desk, data.roms, saved.rom),
    systemRomFitter(desk, desk.data.roms, desk.earlierRom?.id),
    desk.prepare(data.items, data.cards),
  ]);
  const media = mediaOf(data);
  amend?.(data);
  fitThen();
  try {
    desk.machine.restore(saved.machine ?? new Uint8Array(), media);
  } catch (error) {
    fitNow();
    throw error;
  }
  desk.adopt(data);
}

/** Goes back within the same work. Throws, with nothing changed, if the snapshot cannot be used. */
export async function restore(desk: Desk, bytes: Uint8Array): Promise<void> {
  const packed = bytes.subarray(0, -CHECKSUM_BYTES);
  const size = claimedSize(packed);
  if (size === Number.POSITIVE_INFINITY) throw new DeskError(say("largeSnapshot"));
  if (size !== packed.length) throw new DeskError(say("notSnapshot"));
  const saved = crc32(packed) === u32(bytes, packed.length) && unpack(packed);
  if (!isSaved(saved) || !saved.machine) throw new DeskError(say("damagedSnapshot"));
  await undo(desk, saved);
}

/** As `restore`, for what `capture` gave. */
export async function undo(desk: Desk, saved: Saved): Promise<void> {
  await finishWriting(desk);
  await goBack(desk, saved, (data) => {
    const now = capture(desk).data;
    desk.beforeRestart?.();
    continueCounts(data, now);
    keepLater(
      data,
      now.items.filter(({ changed }) => changed),
    );
    if (now.paper.startsWith(data.paper)) data.paper = now.paper;
  });
}

/** Takes up other work, with nothing left of what is on the desk. Throws, with nothing changed, if it cannot. */
export async function resume(desk: Desk, saved: Saved): Promise<void> {
  if (saved.machine) {
    await goBack(desk, saved);
    desk.workCount++;
    return;
  }
  const data = copyOfData(saved.data);
  const media = mediaOf(data);
  for (const drive of desk.drives()) {
    const medium = media[drive];
    if (medium) desk.machine.drives.check({ kind: "insert", drive, medium });
  }
  const [fitRom] = await Promise.all([systemRomFitter(desk, data.roms), desk.prepare(data.items, data.cards)]);
  desk.workCount++;
  fitRom();
  desk.refill(data);
  if (!saved.program) return powerCycle(desk);
  const name = sayOfDesk("theProgram");
  await startProgram(desk, name, launchProgram(desk.machine, name, saved.program, saved.basic), { run: false });
}
