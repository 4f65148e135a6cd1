/** Turns the characters of today's keyboards and word processors into those of a 7-bit, upper-case computer. */
import type { Problem } from "./problems.ts";

const UNKNOWN = "?";
export const LINE_BREAK = /\r\n|[\n\r\f\v\u0085\u2028\u2029]/;
/** The colour codes of a terminal's log, and the zeros that fill a field of fixed width. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it is for
export const DEBRIS = /\x1b\[[\d;]*m|(?<!\0)\0+$/g;

/** What the Monitor's line input acts on: the arrows, Return, Ctrl-X and Escape. A line feed stands for Return. */
export const EDITING_KEYS = "\b\x15\r\n\x18\x1b";

const FIRST_PRINTING = 0x20;
const FIRST_LOWER_CASE = 0x60;
const CASE_BIT = 0x20;
const DELETE = 0x7f;
/** Unicode's pictures of the control characters, such as ␇ for Ctrl-G, are in the order of their codes. */
const FIRST_CONTROL_PICTURE = 0x2400;
const CONTROL_PICTURE = /[\u2401-\u241f]/;
const NEEDS_NO_CHANGE = /^[ -_]*$/;
const SPACE = /[\t\p{Zs}]/u;
/** Accents written apart from their letter, soft hyphens, joiners, byte-order marks and the like. */
const INVISIBLE = /[\p{Mn}\p{Cf}]/gu;
/** Letters and full-width forms mean the same once decomposed. Others do not: x² is not x2, nor 1½ 11/2. */
const DECOMPOSABLE = /[\p{Lu}\p{Ll}\p{Lt}\uff01-\uff5e]/u;

/** Each replacement, with the characters that it stands for. */
const LOOKALIKES: Record<string, string> = {
  '"': "“”„‟″«»「」『』〝〞",
  "'": "‘’‚‛′‹›´ʼ",
  "-": "‐‑‒–—―−﹣ー",
  "...": "…",
  "*": "×∗•",
  "/": "÷⁄∕",
  "^": "↑ˆ",
  "<=": "≤",
  ">=": "≥",
  "<>": "≠",
  ",": "、",
  ".": "。",
  "!": "¡",
  "?": "¿",
  "(C)": "©",
  AE: "Æ",
  OE: "Œ",
  SS: "ẞ",
  TH: "Þ",
  D: "ÐĐ",
  L: "Ł",
  O: "Ø",
};
const REPLACEMENTS = new Map(
  Object.entries(LOOKALIKES).flatMap(([keys, characters]) => [...characters].map((character) => [character, keys])),
);

/** No language piles up so many accents, and putting them in order costs the square of their number. */
const HEAP_OF_MARKS = /([\p{M}\uff9e\uff9f]{16})[\p{M}\uff9e\uff9f]{1,9999}/gu;

/** `normalize`, for text of any length from anywhere. */
export function normalised(text: string, form: "NFC" | "NFKC"): string {
  return text.replace(HEAP_OF_MARKS, "$1").normalize(form);
}

/** The keys that type one character: none for an invisible one, and undefined if no keys can. */
export function keysForCharacter(character: string): string | undefined {
  const code = character.codePointAt(0) ?? 0;
  if (code >= FIRST_PRINTING && code < FIRST_LOWER_CASE) return character;
  if (SPACE.test(character)) return " ";
  if (code === 0 || code === DELETE) return undefined;
  if (code < FIRST_LOWER_CASE) return character;
  // As in the firmware's line input, ` { | } ~ fold along with the letters, to @ [ \ ] ^.
  if (code < DELETE) return String.fromCharCode(code - CASE_BIT);
  if (CONTROL_PICTURE.test(character)) return String.fromCharCode(code - FIRST_CONTROL_PICTURE);

  const plain = (DECOMPOSABLE.test(character) ? character.normalize("NFKD") : character).replace(INVISIBLE, "");
  if (/^[ -~]*$/.test(plain)) return [...plain].map(keysForCharacter).join("");
  const capital = plain.toUpperCase();
  return /^[A-Z]+$/.test(capital) ? capital : REPLACEMENTS.get(capital);
}

/** As `keysForCharacter`, on a machine that may have small letters. */
export function keysInOwnCase(character: string, hasLowerCase = false): string | undefined {
  if (hasLowerCase && /^[`-~]$/.test(character)) return character;
  const keys = keysForCharacter(character);
  return hasLowerCase && /\p{Ll}/u.test(character) ? keys?.toLowerCase() : keys;
}

/** Shows control characters as their pictures, which editors keep and keysForCharacter turns back. */
export function pictureControls(text: string): string {
  return text.replace(/[^ -\uffff]/g, (control) => String.fromCharCode(FIRST_CONTROL_PICTURE + control.charCodeAt(0)));
}

/** A quotation inside a string, as in "SAY “HELLO”", would end the string if it too became double quotes. */
export function softenInnerQuotes(line: string): string {
  return line.replace(/"[^"]*"/g, (string) => string.replace(/[“„«]([^“”„«»;]*)[”“»]/g, "'$1'"));
}

export interface ConvertedLine {
  /** Counted from 1. */
  line: number;
  keys: string;
  /** The first character that had to become a question mark. */
  unknown?: string;
  /** It is known to be one whole line of a program. */
  isWhole?: boolean;
  /** The last of the text's lines that were taken to be the rest of this one. */
  joinedTo?: number;
}

/** Characters that would become one of the `unusable` control keys count as unknown. */
export function convertLines(text: string, unusable = "", hasLowerCase = false): ConvertedLine[] {
  return text.split(LINE_BREAK).map((original, index) => {
    if (NEEDS_NO_CHANGE.test(original)) return { line: index + 1, keys: original };
    const converted: ConvertedLine = { line: index + 1, keys: "" };
    for (const character of softenInnerQuotes(normalised(original.replace(DEBRIS, ""), "NFC"))) {
      const keys = keysInOwnCase(character, hasLowerCase);
      const isUsable = keys !== undefined && (keys === "" || !unusable.includes(keys));
      converted.keys += isUsable ? keys : UNKNOWN;
      if (!isUsable) converted.unknown ??= character;
    }
    return converted;
  });
}

export function hasMoreLinesThan(most: number, text: string): boolean {
  return text.length >= most && text.split(LINE_BREAK, most + 1).length > most;
}

export function characterProblems({ line, unknown }: ConvertedLine, basicLine?: number): Problem[] {
  return unknown === undefined ? [] : [{ kind: "character", line, basicLine, character: unknown }];
}

/** Converts text for typing. Every kind of line break becomes "\n". */
export function convertText(text: string, hasLowerCase = false): { text: string; problems: Problem[] } {
  const lines = convertLines(text, "", hasLowerCase);
  return {
    text: lines.map(({ keys }) => keys).join("\n"),
    problems: lines.flatMap((line) => characterProblems(line)),
  };
}
