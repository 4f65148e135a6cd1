/** Text into keys, by the rules of the BASIC that it is for. */
import { promptOf, typedLine } from "../desk/systems.ts";
import type { Machine } from "../machine.ts";
import {
  type ConvertedLine,
  characterProblems,
  convertLines,
  DEBRIS,
  LINE_BREAK,
  normalised,
  softenInnerQuotes,
} from "./characters.ts";
import type { Dialect, Script } from "./dialect.ts";
import { dialectOf, type Model } from "./dialects.ts";
import type { Problem } from "./problems.ts";
import { isPlainBasic } from "./xmf/chinese-system.ts";
import { countHanzi, withHanziRead, withHanziSpelt } from "./xmf/hanzi.ts";
import { convertHanziLines, goingOnFrom, keysOfAnswer, keysOfTyped, withCodeInCapitals } from "./xmf/text.ts";

/** An item of DATA that is not in quotes, up to a full-width comma. */
const WIDE_COMMA = /^(?:(?!REM|DATA)[^"]|"[^"]*")*DATA(?:[^":]|"[^"]*")*，/;

/** Characters that would become one of the `unusable` control keys count as unknown. */
function convertInScript(script: Script, text: string, unusable = ""): ConvertedLine[] {
  return text.split(LINE_BREAK).map((original, index) => {
    const line = [...softenInnerQuotes(normalised(original.replace(DEBRIS, ""), "NFC"))];
    const keys = script.keysOfLine(line).map((each) => (each && unusable.includes(each) ? undefined : each));
    const unknown = line[keys.indexOf(undefined)];
    return { line: index + 1, keys: keys.map((each) => each ?? "?").join(""), ...(unknown && { unknown }) };
  });
}

/** As `machine.type` takes them. */
export const typedIn = (dialect: Dialect | undefined, keys: string): string =>
  dialect?.script ? dialect.script.typedKeys(keys) : withHanziSpelt(keys);

/** For the lines of a program. */
export function convertFor(
  { hasLowerCase, hasHanzi, script }: Model & Pick<Dialect, "script">,
  text: string,
): ConvertedLine[] {
  if (script) return convertInScript(script, text);
  return hasHanzi ? convertHanziLines(text, {}) : convertLines(text, "", hasLowerCase);
}

/** For text that is about to be typed, which may go on from what has been, or be the answer to a question. */
export function convertTyped(machine: Machine, text: string, unusable = ""): ConvertedLine[] {
  const dialect = dialectOf(machine);
  if (dialect?.script) return convertInScript(dialect.script, text, unusable);
  if (!dialect?.hasHanzi) {
    const rows = convertLines(text, unusable, machine.description.hasLowerCase);
    return isPlainBasic(machine) ? rows.map((row) => ({ ...row, keys: withCodeInCapitals(row.keys) })) : rows;
  }
  const atWait = () => (promptOf(machine) ? goingOnFrom([...withHanziRead(typedLine(machine))]) : keysOfAnswer);
  const isWaiting = machine.waitingForKey && machine.pendingKeys === 0;
  return convertHanziLines(text, { unusable, read: keysOfTyped, readFirst: isWaiting ? atWait() : undefined });
}

export function problemsOfLine(converted: ConvertedLine, basicLine?: number, dialect?: Dialect): Problem[] {
  const { line, keys, unknown } = converted;
  if (!dialect?.hasHanzi) return characterProblems(converted, basicLine);
  const hasWideComma = keys.length <= dialect.longestText && WIDE_COMMA.test(keys);
  return [
    ...(unknown === "~" ? [{ kind: "tilde", line, basicLine } as const] : characterProblems(converted, basicLine)),
    ...(hasWideComma ? [{ kind: "wide-comma", line, basicLine } as const] : []),
  ];
}

/** For a message about a line that is too long. */
export function hanziIn(keys: string, { hasHanzi }: Dialect): { hanzi?: number } {
  const hanzi = hasHanzi ? countHanzi(keys) : 0;
  return hanzi > 0 ? { hanzi } : {};
}
