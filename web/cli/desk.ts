/** A machine at its desk, made from the files of the build. */
import { readFileSync } from "node:fs";
import { createDesk as createWithHost } from "../emulator/desk/create.ts";
import type { Desk, DeskHost } from "../emulator/desk/desk.ts";
import { fitLargeFont, LARGE_FONT_FILE } from "../emulator/families/xmf1/system.ts";
import type { Card, MachineId, Monitor } from "../emulator/index.ts";
import { builtPath } from "./files.ts";

const readBuilt = (name: string) => readFileSync(builtPath(`${name.endsWith(".wasm") ? "wasm" : "roms"}/${name}`));

export const builtFile = async (name: string): Promise<Uint8Array> => readBuilt(name);

export const HOST: DeskHost = {
  builtFile,
  async repeat(step) {
    while (step());
  },
};

export async function createDesk(
  id: MachineId,
  isWanted: (card: Card) => boolean,
  monitor: Monitor | "none" | undefined,
): Promise<Desk> {
  const desk = await createWithHost(id, HOST, { isWanted, monitor });
  await desk.prepare([]);
  if (desk.machine.description.hasHanzi) fitLargeFont(desk.machine, await builtFile(LARGE_FONT_FILE));
  await desk.family?.supply?.(desk);
  return desk;
}
