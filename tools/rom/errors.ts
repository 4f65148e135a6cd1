/** A fault in the firmware's source or tables. Its message names the place and the cause. */
export class BuildError extends Error {}

export const hex = (value: number, digits = 4): string => value.toString(16).toUpperCase().padStart(digits, "0");

/** Tells a fault in the source without a stack trace. */
export async function exitOnBuildError(build: () => void | Promise<void>): Promise<void> {
  try {
    await build();
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
