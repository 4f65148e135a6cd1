export const EXIT = { done: 0, unusableFile: 1, wrongArguments: 2, outOfTime: 3 } as const;

/** Ends the command with a sentence on standard error and an exit status. */
export class CommandError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: "permission is denied",
  EADDRINUSE: "another program is using it",
  EADDRNOTAVAIL: "that is not an address of this computer",
  EEXIST: "a file is in the way",
  EISDIR: "it is a folder",
  ENOENT: "there is no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "part of its path is a file, not a folder",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** For example, failure("read game.bas", error) says "Cannot read game.bas: it is a folder." */
export function failure(action: string, error: unknown): CommandError {
  const cause = SYSTEM_CAUSES[errorCode(error) ?? ""] ?? (error as Error).message;
  return new CommandError(EXIT.unusableFile, `Cannot ${action}: ${cause}.`);
}

/** Standard output holds only the result, so everything else goes to standard error. */
export function tell(message: string): void {
  console.error(`windfall: ${message}`);
}
