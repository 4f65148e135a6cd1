/** Tells the two kinds of `.windfall` file by their first bytes. */
import { latin1 } from "../media/bytes.ts";
import type { NamedBytes } from "./types.ts";

export const OWN_EXTENSION = ".windfall";
/** It is followed by the version. */
export const COPY_SIGNATURE = "Windfall work ";
const LONGEST_BASE = 2000;

export interface OwnFile extends NamedBytes {
  kind: "link" | "copy";
}

export function ownFile(name: string, bytes: Uint8Array): OwnFile | undefined {
  const start = latin1(bytes, 0, LONGEST_BASE);
  if (start.startsWith(COPY_SIGNATURE)) return { kind: "copy", name, bytes };
  return /^(\xef\xbb\xbf)?\s*([a-z]+:\/\/\S*)?#v\d+\.[\w-]/.test(start) ? { kind: "link", name, bytes } : undefined;
}
