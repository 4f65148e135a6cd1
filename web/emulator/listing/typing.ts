/** Text that a script types. Unlike a paste, it may hold keys that edit the line or choose an input method. */
import type { Machine } from "../machine.ts";
import { convertTyped, problemsOfLine, typedIn } from "./convert.ts";
import { dialectOf } from "./dialects.ts";
import type { Problem } from "./problems.ts";
import { leaveInputMode, prepareForKeys } from "./xmf/chinese-system.ts";

/** Letters with no Return may be meant as pinyin, and so may any that come with a control key. */
const WHOLE_LINES = /^[ -\x7f\n]+\n$/;

/** Converts the text and queues its keys. It may run the machine for a moment. */
export function typeText(machine: Machine, text: string): Problem[] {
  const dialect = dialectOf(machine);
  const lines = convertTyped(machine, text);
  const keys = typedIn(dialect, lines.map((line) => line.keys).join("\n"));
  if (dialect?.hasHanzi) prepareForKeys(machine, keys);
  if (WHOLE_LINES.test(keys)) leaveInputMode(machine);
  machine.type(keys);
  return lines.flatMap((line) => problemsOfLine(line, undefined, dialect));
}
