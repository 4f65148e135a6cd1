/** The signs, on an Apple, that a listing was written for the FM-7. */
import { plainText } from "../decode.ts";
import { FBASIC } from "./dialect.ts";

const HEADING = /^REM F-BASIC *$/im;
/** Statements that no BASIC of Apple's can read, and that a beginner there would not try. */
const OWN_STATEMENT =
  /(^ *\d+|:|THEN|ELSE) *(WIDTH *[48]0|CONSOLE *\d|(SYMBOL|CONNECT|CIRCLE|PAINT|PSET|LINE) *\([^()=]*\) *[-,]|(LINE|GET|PUT) *@|LOADM *"|EXEC *&H|PLAY *")/im;

export function seemsFBasic(source: Uint8Array | string): boolean {
  const text = typeof source === "string" ? source : (plainText(source, FBASIC) ?? "");
  const code = text.replace(/"[^"\r\n]*"?|(?<![A-Z])(REM|DATA).*/gi, (kept) => (kept.startsWith('"') ? '""' : ""));
  return HEADING.test(text) || OWN_STATEMENT.test(code);
}
