/** What the words of checks have in common on every machine. */
import { convertLines } from "../listing/characters.ts";
import type { CommonWords, Comparison, Rule, Typed } from "./types.ts";

const MOST_SECONDS = 600;
const COMPARISON = /^(<>|<=|>=|[=<>]|)\s*(.*)$/s;
const LONGEST_QUOTATION = 80;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(E[+-]?\d+)?$/i;
const NAME_AND_TEXT = /^([^=<>＝＜＞]*[=<>＝＜＞]+)(.*)$/s;

export const quoted = (text: string) =>
  text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text;

export function flagOf(value: string): boolean | undefined {
  if (/^(yes|true|on|1|show|shown)$/i.test(value)) return true;
  return /^(no|false|off|0|hide|hidden)$/i.test(value) ? false : undefined;
}

function secondsOf(value: string): number | undefined {
  return NUMBER.test(value) && Number(value) > 0 && Number(value) <= MOST_SECONDS ? Number(value) : undefined;
}

/** People put text in quotes, though they need not. */
export const unquoted = (text: string) => /^"([^"]*)"$/.exec(text)?.[1] ?? text;

export function comparisonOf(text: string, isString = false): Comparison | undefined {
  const [, sign, rest = ""] = COMPARISON.exec(text) ?? [];
  const operator = (sign || "=") as Comparison["operator"];
  if (isString) return { operator, value: unquoted(rest) };
  return NUMBER.test(rest) && Number.isFinite(Number(rest)) ? { operator, value: Number(rest) } : undefined;
}

export const plain = (value: string): Typed => convertLines(value)[0] ?? { keys: "" };

/** A value's keys, on a machine that has more characters than ASCII's for its code and its text. */
export function typedWith(
  read: Record<"code" | "text", (value: string) => Typed>,
  value: string,
  { holds }: Rule,
): Typed {
  if (holds === "code" || holds === "text") return read[holds](value);
  const [, name, rest = ""] = (holds === "named text" && NAME_AND_TEXT.exec(value)) || [];
  if (name === undefined) return plain(value);
  const [first, second] = [plain(name), read.text(rest)];
  return { keys: first.keys + second.keys, unknown: first.unknown ?? second.unknown };
}

/** Applies `make` to a value that is there. */
export const given = <Value, const Made>(value: Value | undefined, make: (value: Value) => Made) =>
  value === undefined ? undefined : make(value);

const uses = (isDenied: boolean, example: string): Rule<CommonWords> => ({
  example,
  read: (text) => (text ? { expectation: { kind: "uses", text, isDenied } } : undefined),
});

/** `code` is an example of what a program may use. */
export function commonRules(code: string): Record<"seconds" | "wait" | "uses" | "notUses", Rule<CommonWords>> {
  return {
    seconds: { example: "60", read: (value) => given(secondsOf(value), (seconds) => ({ seconds })) },
    wait: {
      example: "2",
      read: (value) => given(secondsOf(value), (seconds) => ({ action: { kind: "wait", seconds } })),
    },
    uses: uses(false, code),
    notUses: uses(true, code),
  };
}
