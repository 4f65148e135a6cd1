/** Something that a person should be told. Its texts may hold file names, so they are shown as text, never as HTML. */
export interface Notice {
  /** An error: something was not done. A warning: it was done in part. A note: it may explain what happens next. */
  kind: "error" | "warning" | "note";
  text: string;
  details?: string[];
}

export function errorNotice(error: unknown): Notice {
  return { kind: "error", text: error instanceof Error ? error.message : String(error) };
}
