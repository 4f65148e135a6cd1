/** The table of the ways to run an assembly on the machine that is on show. */
import type { Desk } from "../../desk/desk.ts";
import type { Opened } from "../../desk/types.ts";
import type { Machine } from "../../machine.ts";
import type { MachineId } from "../../machines.ts";
import type { Assembly } from "../types.ts";
import * as apple2 from "./apple2/launch.ts";
import { Apple2Stepper } from "./apple2/stepper.ts";
import * as fm7 from "./fm7/launch.ts";
import { Fm7Stepper } from "./fm7/stepper.ts";
import type { Hazard } from "./hazards.ts";
import type { Stepper } from "./stepper.ts";
import * as tp801 from "./tp801/launch.ts";
import { Tp801Stepper } from "./tp801/stepper.ts";

export interface Runner {
  /** Where the program would go over something that matters. */
  hazardsOf(assembly: Assembly, machine: Machine): Hazard[];
  /** Stops whatever is running, and starts the program. It is left about to run its first instruction. */
  callAssembly(desk: Desk, assembly: Assembly): Promise<void>;
  /** The same, after switching off and on. A machine with no hazard that calls for that has none. */
  callAfresh?(desk: Desk, name: string, assembly: Assembly): Promise<Opened>;
  Stepper: new (machine: Machine, assembly: Assembly, onEnd: () => void) => Stepper;
}

const APPLE2: Runner = { ...apple2, Stepper: Apple2Stepper };

export const RUNNERS: Record<MachineId, Runner> = {
  apple2plus: APPLE2,
  apple2: APPLE2,
  apple2e: APPLE2,
  xmf1: APPLE2,
  fm7: { ...fm7, Stepper: Fm7Stepper },
  tp801: { ...tp801, Stepper: Tp801Stepper },
};
