/** Japanese as people type it today, as the FM-7's keys. It has half-width katakana, and no other kana. */
import { keysInOwnCase } from "../characters.ts";
import { isKey } from "./codes.ts";
import { lex, startOfBody, startsWithStatement } from "./tokens.ts";

const HIRAGANA_TO_KATAKANA = 0x60;
/** Longer than any line that can be stored, and short enough to be read again after each change. */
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
const IN_CODE = new Map(pairs("ー- 、, 。. ・/ 「[ 」]"));

/** The keys that type one character in a string: two for ガ, none for an invisible one, and undefined if no keys can. */
export function keysOfCharacter(character: string): string | undefined {
  if (character !== "\0" && character !== "\t" && isKey(character)) return character;
  if (/[！-～]/.test(character)) return keysOfCharacter(character.normalize("NFKC"));
  const isHiragana = /[ぁ-ゖ]/.test(character);
  const wide = isHiragana ? String.fromCharCode(character.charCodeAt(0) + HIRAGANA_TO_KATAKANA) : character;
  const kana = [...wide.normalize("NFD")].map((part) => NARROW.get(part));
  return LOOKALIKES.get(wide) ?? (kana.every(Boolean) ? kana.join("") : keysInOwnCase(character, true));
}

/** The indexes of the characters that are outside strings and remarks, if the line is BASIC. */
function placesInCode(keys: (string | undefined)[]): number[] {
  const owners = keys.flatMap((each, index) => Array.from(each ?? "?", () => index));
  const text = keys.map((each) => each ?? "?").join("");
  const lexemes = lex(text, startOfBody(text));
  if (!/^ *\d+ *[A-Z?']/i.test(text) && !startsWithStatement(lexemes)) return [];
  return lexemes.flatMap(({ kind, from, text }) => {
    if (kind === "character") return owners[from] ?? [];
    const bare = kind === "data" ? text.replace(/"[^"]*"?/g, (string) => "_".repeat(string.length)) : "";
    return Array.from(bare.matchAll(/､/g), ({ index }) => owners[from + index] ?? 0);
  });
}

/** For each character of a line, its keys. A line that is no BASIC may be an answer, and is treated as a string is. */
export function keysOfLine(line: string[]): (string | undefined)[] {
  const keys = line.map(keysOfCharacter);
  if (line.length > LONGEST_LINE || !line.some((character) => IN_CODE.has(character))) return keys;
  for (;;) {
    const places = placesInCode(keys);
    const opening = places.find((at) => line[at] === "「" && keys[at] !== '"');
    const closing = opening === undefined ? -1 : line.indexOf("」", opening);
    if (opening === undefined || closing < 0) {
      for (const at of places) keys[at] = IN_CODE.get(line[at] ?? "") ?? keys[at];
      return keys;
    }
    keys[opening] = keys[closing] = '"';
  }
}
