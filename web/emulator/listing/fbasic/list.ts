/** F-BASIC's lines, from tokens to text. */
import { u16be } from "../../media/bytes.ts";
import type { ProgramLine } from "../dialect.ts";
import { keysOfBytes } from "./codes.ts";
import { DOUBLE, SINGLE, textOfConstant } from "./numbers.ts";
import { FIRST_TOKEN, LINE_NUMBER, type Unit, unitsOf } from "./stored.ts";
import { COLON, FUNCTIONS, KEYWORDS } from "./tokens.ts";

export interface ListedWord extends Unit {
  /** Empty for the colon that is stored before ELSE and an apostrophe. */
  text: string;
}

const HIDES_COLON = ["'", "ELSE"].map((word) => FIRST_TOKEN + KEYWORDS.indexOf(word));

function constantText(bytes: Uint8Array, isExact: boolean): string {
  const [, type = 0, first = 0] = bytes;
  if (type === SINGLE || type === DOUBLE) return textOfConstant(bytes.subarray(2), isExact);
  if (type === 1) return String(first);
  return String(type === LINE_NUMBER ? u16be(bytes, 2) : (u16be(bytes, 2) << 16) >> 16);
}

/** The words of a line's body as LIST shows them, each with the bytes that it stands for. */
export function listedWords(body: Uint8Array, isExact = false): ListedWord[] {
  return [...unitsOf(body)].map(({ kind, from, to }, index, all) => {
    const bytes = body.subarray(from, to);
    const word = (table: string[]) => table[(bytes.at(-1) ?? 0) - FIRST_TOKEN] ?? "?";
    const isHidden = body[from] === COLON && all[index + 1]?.kind === "keyword" && HIDES_COLON.includes(body[to] ?? 0);
    const texts = {
      keyword: () => word(KEYWORDS),
      function: () => word(FUNCTIONS),
      constant: () => (to <= body.length ? constantText(bytes, isExact) : "?"),
      character: () => (isHidden ? "" : keysOfBytes(bytes)),
    };
    return { kind, from, to, text: texts[kind]() };
  });
}

/** As LIST shows it; with its constants exact; and as short as it can be typed. */
export function spellings({ number, body }: ProgramLine): string[] {
  const texts = (isExact: boolean) => listedWords(body, isExact).map(({ text }) => text);
  const exact = texts(true);
  const short = exact.map((text) => (text === "PRINT" ? "?" : text));
  return [...new Set([texts(false), exact, short].map((words) => `${number} ${words.join("")}`))];
}
