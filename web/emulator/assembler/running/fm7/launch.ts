/** Puts an assembly into an FM-7 as it is, so that the BASIC program stays. */
import { FBASIC_PROMPT } from "../../../basic/fbasic/memory.ts";
import { RAM_END } from "../../../basic/fbasic/work-area.ts";
import { noting } from "../../../desk/box.ts";
import type { Desk } from "../../../desk/desk.ts";
import { programBytes, programStart } from "../../../desk/systems.ts";
import type { Opened } from "../../../desk/types.ts";
import { clearFor } from "../../../families/fm7/launch.ts";
import { USUAL_START } from "../../../listing/fbasic/stored.ts";
import type { Machine } from "../../../machine.ts";
import { mc6809 } from "../../mc6809/index.ts";
import { MEMORY_SIZE } from "../../output.ts";
import { type Assembly, hex } from "../../types.ts";
import { type Danger, type Hazard, overlaps } from "../hazards.ts";

const COMMAND_SECONDS = 2;
/** Below this, the direct page is left to programs. */
const WORK_AREA = 0x11;
const ROM_END = 0xfc00;

const DANGERS: Danger[] = [
  { id: "overWorkArea", from: WORK_AREA, to: USUAL_START, effect: "note" },
  { id: "overRom", from: RAM_END, to: ROM_END, effect: "refusal" },
  { id: "overDevices", from: ROM_END, to: MEMORY_SIZE, effect: "refusal" },
];

export function hazardsOf(assembly: Assembly, machine: Machine): Hazard[] {
  const [from, size] = [programStart(machine), programBytes(machine)?.length];
  const program: Danger = { id: "overProgram", from, to: size ? from + size : 0, effect: "restart" };
  return overlaps(assembly, [...DANGERS, program], mc6809.numbers);
}

export async function callAssembly(desk: Desk, assembly: Assembly): Promise<void> {
  const { machine } = desk;
  const { segments, start } = assembly;
  let isAtPrompt = false;
  await desk.host.repeat(() => {
    isAtPrompt = FBASIC_PROMPT.reach(machine);
    return false;
  });
  if (!isAtPrompt) await desk.family?.bringToPrompt(desk);
  machine.type(FBASIC_PROMPT.tidying(machine) + clearFor(segments));
  await desk.untilWaiting(COMMAND_SECONDS);
  machine.type(`EXEC &H${hex(start, 4)}\n`);
  machine.debug.setBreakpoints([start]);
  await desk
    .until(() => machine.registers.pc === start, COMMAND_SECONDS)
    .finally(() => machine.debug.setBreakpoints([]));
  // Only now, since it may lie where the command was typed.
  for (const { address, bytes } of segments) machine.poke(address, bytes);
}

export function callAfresh(desk: Desk, name: string, assembly: Assembly): Promise<Opened> {
  return noting(desk, async () => {
    await desk.family?.bringToPrompt(desk);
    await callAssembly(desk, assembly);
    return { name, result: "program", notes: [], problems: [] };
  });
}
