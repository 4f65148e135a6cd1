/** The signs, on an Apple, that a listing was written for the FM-7. */
import { plainText } from "../decode.ts";
import { FBASIC } from "./dialect.ts";

const HEADING = /^REM F-BASIC *$/im;
/** Statements that no BASIC of Apple's can read, and that a beginner there would not try. */
const OWN_STATEMENT =
  /(^ *\d+|:|THEN|ELSE) *(WIDTH *[48]0|CONSOLE *\d|(SYMBOL|CONNECT|CIRCLE|PAINT|PSET|LINE) *\([^()=]*\) *[-,]|(LINE|GET|PUT) *@|LOADM *"|EXEC *&H|PLAY *")/im;

const WIDE_KANA = /[ぁ-ヶ]/;
const NARROW_KANA = /[ｦ-ﾝ]/;
const NUMBERED_LINE = /^ *\d+ *[A-Z?']/im;

const textOf = (source: Uint8Array | string) =>
  typeof source === "string" ? source : (plainText(source, FBASIC) ?? "");

/** Whether a string has kana. Other encodings' bytes could pass for the half-width ones of Shift JIS. */
export function showsKana(source: Uint8Array | string): boolean {
  const text = textOf(source);
  const strings = (text.match(/"[^"\r\n]*"?|(?<![A-Z])REM.*/gi) ?? []).filter((each) => each.startsWith('"')).join("");
  return (
    WIDE_KANA.test(strings) || (NARROW_KANA.test(strings) && (typeof source === "string" || plainText(source) === text))
  );
}

/** For a file that an Apple does not even take for text. */
export function isJapaneseListing(bytes: Uint8Array): boolean {
  const text = textOf(bytes);
  return NUMBERED_LINE.test(text) && WIDE_KANA.test(text);
}

export function seemsFBasic(source: Uint8Array | string): boolean {
  const text = textOf(source);
  const code = text.replace(/"[^"\r\n]*"?|(?<![A-Z])(REM|DATA).*/gi, (kept) => (kept.startsWith('"') ? '""' : ""));
  return HEADING.test(text) || OWN_STATEMENT.test(code);
}
