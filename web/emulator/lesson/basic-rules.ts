/** The words of a check on a machine that has a BASIC. */
import type { BasicWords, Meaning as MeaningOf, Rule as RuleOf, Span } from "./types.ts";
import { commonRules, comparisonOf, flagOf, given, unquoted } from "./values.ts";

type Meaning = MeaningOf<BasicWords>;
type Rule = RuleOf<BasicWords>;

function wholeNumber(text = "", most: number, least = 0): number | undefined {
  const hex = /^(?:\$|0X|&H)([\dA-F]+)$/.exec(text.trim())?.[1];
  const value = hex ? Number.parseInt(hex, 16) : /^\s*\d+\s*$/.test(text) ? Number(text) : Number.NaN;
  return value >= least && value <= most ? value : undefined;
}

function bytesAt(value: string): { address: number; bytes: number[] } | undefined {
  const [place, list = "", extra] = value.split("=");
  const address = wholeNumber(place, 0xffff);
  const bytes = list
    .trim()
    .split(/[\s,;]+/)
    .map((byte) => wholeNumber(byte, 0xff));
  const isSound = address !== undefined && extra === undefined && address + bytes.length <= 0x10000;
  return isSound && bytes.every((byte) => byte !== undefined) ? { address, bytes } : undefined;
}

function spanOf(text = ""): Span | undefined {
  const ends = text.split("-").map((end) => wholeNumber(end, 999));
  if (ends.length > 2 || !ends.every((end) => end !== undefined)) return undefined;
  return [Math.min(...ends), Math.max(...ends)];
}

function variableOf(value: string): Meaning | undefined {
  const [, name, list, rest = ""] = /^([A-Z][A-Z\d]*[$%!#]?)\s*(?:\(([\d\s,]+)\)\s*)?([=<>].*)$/i.exec(value) ?? [];
  const comparison = name && comparisonOf(rest, name.endsWith("$"));
  const subscripts = list?.split(",").map(Number);
  if (!(subscripts?.every(Number.isSafeInteger) ?? true)) return undefined;
  return comparison
    ? { expectation: { kind: "variable", name: name.toUpperCase(), subscripts, ...comparison } }
    : undefined;
}

function dotOf(value: string): Meaning | undefined {
  const [, across, down, shade = "ON"] = /^([^,;=]+)[,;]([^,;=]+)(?:=\s*(.*))?$/s.exec(value) ?? [];
  const [x, y] = [spanOf(across), spanOf(down)];
  const colour = shade === "ON" ? "on" : shade === "OFF" ? "off" : wholeNumber(shade, 15);
  return x && y && colour !== undefined ? { expectation: { kind: "dot", x, y, colour } } : undefined;
}

/** The row and then the column, from 1 as for VTAB and HTAB; or with `isFromZero` the other way round, as for LOCATE. */
export const atRule = (isFromZero: boolean): Rule => ({
  example: "12,18 = HELLO",
  holds: "named text",
  read(value) {
    const [, one, other, rest] = /^(\d+)\s*[,;]\s*(\d+)\s*=\s*(.+)$/s.exec(value) ?? [];
    const [row, column] = isFromZero
      ? [other, one].map((place) => given(wholeNumber(place, 98), (number) => number + 1))
      : [one, other].map((place) => wholeNumber(place, 99, 1));
    if (!row || !column || !rest) return undefined;
    return { expectation: { kind: "at", row, column, text: unquoted(rest), ...(isFromZero && { isFromZero }) } };
  },
});

function paddleOf(value: string): Meaning | undefined {
  const [which, position] = value.split("=");
  const [index, turn] = [wholeNumber(which, 3), wholeNumber(position, 255)];
  return index === undefined || turn === undefined ? undefined : { action: { kind: "paddle", index, value: turn } };
}

const words = (kind: "prints" | "printsOnly" | "screen", isDenied = false): Rule => ({
  example: "HELLO",
  takesLines: true,
  holds: "text",
  read(value, more) {
    const lines = more ?? [unquoted(value)];
    const isSound = kind === "printsOnly" || lines.join("").trim() !== "";
    return isSound ? { expectation: { kind, lines, isWholeLines: more !== undefined, isDenied } } : undefined;
  },
});

const count = (kind: "dots" | "clicks" | "lines"): Rule => ({
  example: ">= 10",
  read: (value) => given(comparisonOf(value), (comparison) => ({ expectation: { kind, ...comparison } })),
});

const COMMON = commonRules("FOR");

export const BASIC_RULES = new Map<string, Rule>(
  Object.entries({
    seconds: COMMON.seconds,
    seed: {
      example: "7",
      read: (value) => given(wholeNumber(value, 1e9), (seed) => ({ preparation: { kind: "seed", seed } })),
    },
    with: {
      example: "900 DATA 3,1,2",
      holds: "code",
      read(text, _, model) {
        if (!/^\d/.test(text)) return undefined;
        const refusal = model.dialect?.tokenise(text)?.fault?.describe();
        return { preparation: { kind: "with", text }, refusal };
      },
    },
    poke: {
      example: "$06 = 5 $FF",
      read: (value) => given(bytesAt(value), (bytes) => ({ preparation: { kind: "poke", ...bytes } })),
    },
    type: { example: "21", holds: "text", read: (text) => ({ action: { kind: "type", text } }) },
    command: {
      example: "GOSUB 100",
      holds: "code",
      read: (text) => (text ? { action: { kind: "command", text } } : undefined),
    },
    press: {
      example: "Y RETURN",
      holds: "text",
      read(value, _, model) {
        const keysOf = (word: string) => (model.keys.includes(word.toUpperCase()) ? word.toUpperCase() : [...word]);
        const keys = value.split(/\s+/).flatMap(keysOf);
        return keys.length > 0 ? { action: { kind: "press", keys } } : undefined;
      },
    },
    paddle: { example: "0 = 255", read: paddleOf },
    wait: COMMON.wait,
    prints: words("prints"),
    "not prints": words("prints", true),
    "prints only": words("printsOnly"),
    screen: words("screen"),
    "not screen": words("screen", true),
    at: atRule(false),
    variable: { example: "N = 5", holds: "named text", read: variableOf },
    memory: {
      example: "$300 = 1 2 $FF",
      read: (value) =>
        given(bytesAt(value), (bytes) => ({
          expectation: { kind: "memory", ...bytes, isHex: /\$|0X|&H/.test(value) },
        })),
    },
    dot: { example: "10,20 = 15", read: dotOf },
    dots: count("dots"),
    clicks: count("clicks"),
    lines: count("lines"),
    uses: COMMON.uses,
    "not uses": COMMON.notUses,
    ends: {
      example: "yes",
      read: (value) => given(flagOf(value), (hasEnded) => ({ expectation: { kind: "ends", hasEnded } })),
    },
  } satisfies Record<string, Rule>),
);
