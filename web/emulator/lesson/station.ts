/** A machine that is put back at its prompt, with an empty work disk if it has a DOS, for each check. */
import { createDesk, filesOf, startUp } from "../desk/create.ts";
import type { Desk, DeskHost } from "../desk/desk.ts";
import type { MachineId } from "../machines.ts";
import { MODELS } from "./models.ts";

export interface Station {
  desk: Desk;
  renew(): void;
}

/** The built files that a station asks its host for. */
export const stationFiles = (id: MachineId): string[] => [...filesOf(id), ...(MODELS[id].files ?? [])];

export async function openStation(id: MachineId, host: DeskHost): Promise<Station> {
  const desk = await createDesk(id, host, { monitor: "none" });
  const { machine } = desk;
  await MODELS[id].furnish?.(desk);
  await startUp(desk);
  const atPrompt = machine.snapshot({ withMedia: false });
  const media = Object.fromEntries(desk.drives().map((drive) => [drive, machine.drives.contents(drive)]));
  const renew = () => {
    // A snapshot does not hold the note of stray calls, which lasts until the ROM is fitted again.
    if (machine.rom && machine.strayEntries().length > 0) machine.fitRom(machine.rom.bytes, machine.rom.entries);
    machine.restore(atPrompt, media);
  };
  return { desk, renew };
}
