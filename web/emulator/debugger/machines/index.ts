/** The table of anatomies. Each loads when a debugger first asks for it. */
import type { Machine } from "../../machine.ts";
import type { MachineId } from "../../machines.ts";
import type { Anatomy } from "../anatomy.ts";

const ANATOMIES: Record<MachineId, () => Promise<{ anatomyOf(machine: Machine): Anatomy }>> = {
  apple2plus: () => import("./apple2/index.ts"),
  apple2: () => import("./apple2/index.ts"),
  apple2e: () => import("./apple2e/index.ts"),
  xmf1: () => import("./xmf1/index.ts"),
  tp801: () => import("./tp801/index.ts"),
  fm7: () => import("./fm7/index.ts"),
};

export async function loadAnatomy(machine: Machine): Promise<Anatomy> {
  return (await ANATOMIES[machine.description.id]()).anatomyOf(machine);
}
