// The emulator, with no DOM and no file system, for the page and the command alike.
export { createMachine, createMachineSync, type MachineOptions } from "./create.ts";
export type { Debug, SwitchAccess } from "./debug.ts";
export type { Drives } from "./drive-bank.ts";
export type { Blocks, CardKind, DriveId, DriveStatus, Floppy, Medium, Tape, Track } from "./drives.ts";
export { MachineError } from "./errors.ts";
export type { KeyMode, MachineEvent } from "./events.ts";
export { type Frame, Machine, type MonitorSettings, type StrayEntry } from "./machine.ts";
export {
  type Card,
  DEFAULT_MACHINE,
  isMachineId,
  MACHINES,
  type MachineDescription,
  type MachineId,
  MONITORS,
  type Monitor,
  type Registers,
} from "./machines.ts";
