import { message } from "../locales/index.ts";

const MOST_DETAILS = 4;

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

/** The first few sentences, and the count of the rest. */
export function fewDetails(sentences: string[]): string[] {
  const count = sentences.length - MOST_DETAILS;
  return count > 0 ? [...sentences.slice(0, MOST_DETAILS), message("moreProblems", { count })] : sentences;
}
