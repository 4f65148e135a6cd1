/** Japanese as people type it today, as the FM-7's keys. It has half-width katakana, and no other kana. */
import { keysInOwnCase } from "../characters.ts";
import { isKey } from "./codes.ts";
import { lex, startOfBody, startsWithStatement } from "./tokens.ts";

const HIRAGANA_TO_KATAKANA = 0x60;
/** Longer than any line that can be stored. */
const LONGEST_LINE = 1000;

const pairs = (text: string) => text.split(" ").map((pair): [string, string] => [pair.charAt(0), pair.slice(1)]);

/** Full-width katakana, marks and punctuation, each with its half-width form. */
const NARROW = new Map(
  Array.from({ length: 63 }, (_, at) => String.fromCharCode(0xff61 + at)).map((narrow) => [
    narrow.normalize("NFKC"),
    narrow,
  ]),
);
const LOOKALIKES = new Map(
  pairs(
    "\\¥ ￥¥ \x7f␡ ゛ﾞ ゜ﾟ ヰｲ ヱｴ ヮﾜ ヵｶ ヶｹ 『｢ 』｣ 〜~ ‾~ ￣~ ■█ ◯○ 〇○ ♡♥ ♤♠ ♢♦ ◆♦ ♧♣ ░▒ ▓▒ " +
      "━─ ┃│ ┏┌ ┓┐ ┗└ ┛┘ ┣├ ┫┤ ┳┬ ┻┴ ╋┼",
  ),
);
/** What an input method gives for these keys. In a string they are Japanese punctuation. */
const IN_CODE = new Map(pairs("ー- 、, 。. ・/"));

/** The keys that type one character in a string: two for ガ, none for an invisible one, and undefined if no keys can. */
export function keysOfCharacter(character: string): string | undefined {
  if (character !== "\0" && character !== "\t" && isKey(character)) return character;
  if (/[！-～]/.test(character)) return keysOfCharacter(character.normalize("NFKC"));
  const isHiragana = /[ぁ-ゖ]/.test(character);
  const wide = isHiragana ? String.fromCharCode(character.charCodeAt(0) + HIRAGANA_TO_KATAKANA) : character;
  const kana = [...wide.normalize("NFD")].map((part) => NARROW.get(part));
  return LOOKALIKES.get(wide) ?? (kana.every(Boolean) ? kana.join("") : keysInOwnCase(character, true));
}

/** The places of the brackets that would open and close strings, were all of the line code. */
function bracketsIn(line: string[], keys: (string | undefined)[]): [number, number][] {
  const found: [number, number][] = [];
  for (let at = 0; at < line.length; at++) {
    const end = keys[at] === '"' ? keys.indexOf('"', at + 1) : line[at] === "「" ? line.indexOf("」", at) : at;
    if (end < 0) break;
    if (line[at] === "「") found.push([at, end]);
    at = end;
  }
  return found;
}

/** For each character of a line, its keys. A line that is no BASIC may be an answer, and is treated as a string is. */
export function keysOfLine(line: string[]): (string | undefined)[] {
  const asText = line.map(keysOfCharacter);
  if (line.length > LONGEST_LINE || !line.some((character) => character === "「" || IN_CODE.has(character)))
    return asText;
  const quoted = [...asText];
  for (const [opening, closing] of bracketsIn(line, asText)) quoted[opening] = quoted[closing] = '"';
  const text = quoted.map((each) => each ?? "?").join("");
  const lexemes = lex(text, startOfBody(text));
  if (!/^ *\d+ *[A-Z?']/i.test(text) && !startsWithStatement(lexemes)) return asText;

  const keys = [...asText];
  const owners = quoted.flatMap((each, index) => Array.from(each ?? "?", () => index));
  const asCode = (place: number) => {
    const at = owners[place] ?? 0;
    keys[at] = quoted[at] === '"' ? '"' : (IN_CODE.get(line[at] ?? "") ?? keys[at]);
  };
  for (const { kind, from, to, text } of lexemes) {
    const isString = kind === "string";
    if (kind === "character" || isString) asCode(from);
    if (isString && text.endsWith('"')) asCode(to - 1);
    const bare = kind === "data" ? text.replace(/"[^"]*"?/g, (string) => "_".repeat(string.length)) : "";
    for (const { index } of bare.matchAll(/､/g)) asCode(from + index);
  }
  return keys;
}
