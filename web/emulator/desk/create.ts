/** Makes a machine and its desk from the files of the build. */
import { createMachine } from "../create.ts";
import { type Card, MACHINES, type MachineId, type Monitor } from "../machines.ts";
import { BOOT_SECONDS, Desk, type DeskHost } from "./desk.ts";
import { entriesIn } from "./entries.ts";
import type { Family } from "./family.ts";
import { bootWorkDisk } from "./work-disk.ts";

const FAMILIES: Partial<Record<MachineId, () => Promise<{ family: Family }>>> = {
  tp801: () => import("../families/tp801/index.ts"),
  fm7: () => import("../families/fm7/index.ts"),
};

const isStandard = (card: Card): boolean => card.isStandard === true;

/** The built files that a desk with the standard cards asks its host for. */
export function filesOf(id: MachineId): string[] {
  const { files, cards } = MACHINES[id];
  return [...Object.values(files), ...cards.filter(isStandard).flatMap(({ rom }) => rom ?? [])];
}

/** No card is fitted until the desk switches it on. */
export async function createDesk(
  id: MachineId,
  host: DeskHost,
  { isWanted = isStandard, monitor }: { isWanted?: (card: Card) => boolean; monitor?: Monitor | "none" | undefined },
): Promise<Desk> {
  const { files, cards } = MACHINES[id];
  const { builtFile } = host;
  const [wasm, rom, entries, charset, own] = await Promise.all([
    builtFile(files.wasm),
    builtFile(files.rom),
    builtFile(files.entries),
    files.charset ? builtFile(files.charset) : new Uint8Array(),
    FAMILIES[id]?.(),
  ]);
  const machine = await createMachine({
    id,
    wasm: wasm as BufferSource,
    rom,
    charset,
    entries: entriesIn(entries),
    monitor,
  });
  const kinds = cards.filter(isWanted).map(({ kind }) => kind);
  const desk = new Desk(machine, host, kinds, own?.family);
  own?.family.furnish(desk);
  return desk;
}

/** To the prompt, with a fresh work disk if the machine has a DOS. */
export async function startUp(desk: Desk): Promise<void> {
  await (desk.family?.bringToPrompt(desk) ?? bootWorkDisk(desk));
  await desk.untilWaiting(BOOT_SECONDS);
}
