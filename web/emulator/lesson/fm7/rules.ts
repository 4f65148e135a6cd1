/** The words of a check on the FM-7: those of the other BASICs that it has the parts for, and its own. */
import { normalised } from "../../listing/characters.ts";
import { keysOfCharacter, keysOfLine } from "../../listing/fbasic/characters.ts";
import { atRule, BASIC_RULES } from "../basic-rules.ts";
import type { BasicWords, Rule, Typed } from "../types.ts";
import { given, typedWith, unquoted } from "../values.ts";
import { isInKanjiRom } from "./kanji.ts";
import { tuneOf } from "./music.ts";

/** It has no paddles and no bare speaker, and RUN always starts the same random numbers. */
const ABSENT = ["paddle", "clicks", "seed"];
const PLACE_AND_TEXT = /^(?:(\d{1,3})\s*[,;、]\s*(\d{1,3})\s*=)?(.*)$/s;

const kanji = (isDenied: boolean): Rule<BasicWords> => ({
  example: "304,92 = 日本",
  holds: "glyphs",
  read(value) {
    const [, x, y, rest = ""] = PLACE_AND_TEXT.exec(value) ?? [];
    const text = unquoted(rest.trim());
    const place = x === undefined ? undefined : { x: Number(x), y: Number(y) };
    return text && [...text].every(isInKanjiRom)
      ? { expectation: { kind: "kanji", text, place, isDenied } }
      : undefined;
  },
});

const colours: Rule<BasicWords> = {
  example: "2 7",
  read(value) {
    const named = new Set(value.split(/[\s,;]+/).map(Number));
    const isSound = /^[0-7]([\s,;]+[0-7])*$/.test(value);
    named.delete(0);
    return isSound ? { expectation: { kind: "colours", colours: [...named].sort() } } : undefined;
  },
};

const plays: Rule<BasicWords> = {
  example: "O4 CDE",
  read: (value) => given(tuneOf(value), (tune) => ({ expectation: { kind: "plays", ...tune } })),
};

export const FM7_RULES = new Map<string, Rule<BasicWords>>([
  ...[...BASIC_RULES].filter(([word]) => !ABSENT.includes(word)),
  ...Object.entries({ at: atRule(true), colours, kanji: kanji(false), "not kanji": kanji(true), plays }),
]);

function converted(value: string, isCode: boolean): Typed {
  const characters = [...normalised(value, "NFC")];
  const keys = isCode ? keysOfLine(characters) : characters.map(keysOfCharacter);
  return { keys: keys.join(""), unknown: characters[keys.indexOf(undefined)] };
}

/** Text may be in any kana, as an input method gives it. */
export function typedWithKana(value: string, rule: Rule): Typed {
  if (rule.holds === "glyphs") return { keys: normalised(value, "NFKC") };
  return typedWith({ code: (code) => converted(code, true), text: (text) => converted(text, false) }, value, rule);
}
