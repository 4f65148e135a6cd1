/** The table of outfits. */
import { partLoader } from "../../element/loader.ts";
import type { MachineId } from "../../emulator/machines.ts";
import type { Outfit } from "./types.ts";

const OUTFITS = {
  tp801: () => import("./tp801/index.ts"),
  xmf1: () => import("./xmf1/index.ts"),
  fm7: () => import("./fm7/index.ts"),
} satisfies Partial<Record<MachineId, unknown>>;

export async function outfitFor(id: MachineId): Promise<Outfit | undefined> {
  return id in OUTFITS ? (await partLoader(OUTFITS)(id as keyof typeof OUTFITS)).outfit : undefined;
}
