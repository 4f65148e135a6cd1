/** A fault in the firmware's source or tables. Its message names the place and the cause. */
export class BuildError extends Error {}

export const hex = (value: number, digits = 4): string => value.toString(16).toUpperCase().padStart(digits, "0");
