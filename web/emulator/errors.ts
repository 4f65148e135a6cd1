import type { MachineDescription } from "./machines.ts";

/** Something that a machine was given cannot be used. The message is a sentence for the user. */
export class MachineError extends Error {
  override readonly name = "MachineError";
}

export function count(size: number): string {
  return size.toLocaleString("en");
}

export function wrongRomSize({ name, romSize }: MachineDescription, rom: Uint8Array): MachineError {
  return new MachineError(`A ROM for the ${name} has ${count(romSize)} bytes, but this has ${count(rom.length)}.`);
}

/** By `snapshot_status`. */
export const SNAPSHOT_PROBLEMS = [
  undefined,
  "This is not a Windfall snapshot.",
  "The snapshot has been cut short.",
  "The snapshot is damaged.",
  "The snapshot was made by a newer version of Windfall.",
  "The snapshot is of another kind of machine.",
  "The snapshot was made with a different ROM.",
] as const;
