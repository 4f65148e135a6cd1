/** The table of kits, and the machine that an editor is for. */
import { type EditorState, Facet } from "@codemirror/state";
import { TARGETS } from "../../../../emulator/assembler/targets.ts";
import { DEFAULT_MACHINE, type MachineId } from "../../../../emulator/machines.ts";
import { apple2 } from "./apple2.ts";
import { fm7 } from "./fm7.ts";
import { tp801 } from "./tp801.ts";
import type { Kit } from "./types.ts";

export const KITS: Record<MachineId, Kit> = {
  apple2plus: apple2,
  apple2,
  apple2e: apple2,
  xmf1: apple2,
  tp801,
  fm7,
};

export const forMachine = Facet.define<MachineId, MachineId>({ combine: ([id]) => id ?? DEFAULT_MACHINE });

export const kitOf = (state: EditorState) => KITS[state.facet(forMachine)];
export const targetOf = (state: EditorState) => TARGETS[state.facet(forMachine)];
