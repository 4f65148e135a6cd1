/** Something that a machine was given cannot be used. The message is a sentence for the user. */
export class MachineError extends Error {
  override readonly name = "MachineError";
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
