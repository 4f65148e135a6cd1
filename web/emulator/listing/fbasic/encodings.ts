/** Tells UTF-8, Shift JIS and EUC-JP from one another, and from the FM-7's own codes. Those share their katakana with Shift JIS. */
import { latin1 } from "../../media/bytes.ts";
import { keysOfCharacter } from "./characters.ts";
import { keysOfBytes } from "./codes.ts";

/** In bytes read as Latin-1: a character of two bytes, or a byte that can only be the machine's own. */
const WIDE = /[\x81-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc]|[\x80-\xa0\xe0-\xff]/g;
/** The signs, the kana and the kanji of level 1. A row of one graphic character would read as one of those too. */
const COMMON = /^([\x81-\x84\x88-\x98])(?!\1)./;

/** In EUC-JP every character beyond ASCII is a pair. */
const EUC_PAIR = /[\x8e\xa1-\xfe][\xa1-\xfe]/g;
/** Its kana in a row, which in the machine's own codes would each follow a comma, a dot or a bar. */
const EUC_KANA = /^(?:..)*?(?:(?:[\xa4\xa5][^\xa4\xa5]){2}|(?:\x8e[\xa1-\xdf]){3})/;

const bytesOf = (codes: string) => Uint8Array.from(codes, (code) => code.charCodeAt(0));

function utf8Text(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    // A few katakana can be good UTF-8 by chance, and then read as rare letters.
    const mayBeKana = bytes.every((byte) => byte < 0x80 || (byte > 0xa0 && byte < 0xe0));
    return mayBeKana && [...text.replace(/\p{ASCII}+/gu, "")].some((each) => !keysOfCharacter(each)) ? undefined : text;
  } catch {
    return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? new TextDecoder().decode(bytes) : undefined;
  }
}

function isEucJp(codes: string): boolean {
  const runs = codes.match(/[\x80-\xff]+/g) ?? [];
  return runs.every((run) => run.replace(EUC_PAIR, "") === "") && runs.some((run) => EUC_KANA.test(run));
}

export function japaneseText(bytes: Uint8Array): string {
  const utf8 = utf8Text(bytes);
  if (utf8 !== undefined) return utf8;
  const codes = latin1(bytes, 0, bytes.length);
  if (isEucJp(codes)) {
    const decoder = new TextDecoder("euc-jp");
    return codes.replace(EUC_PAIR, (pair) => decoder.decode(bytesOf(pair)));
  }
  const wide = codes.match(WIDE) ?? [];
  const isShiftJis =
    wide.every((each) => each.length === 2) && 2 * wide.filter((each) => COMMON.test(each)).length > wide.length;
  if (!isShiftJis) return keysOfBytes(bytes);
  // Only the pairs are given to the decoder, since Node's exchanges some control characters.
  const decoder = new TextDecoder("shift_jis");
  return codes.replace(new RegExp(`${WIDE.source}|[\xa1-\xdf]`, "g"), (each) => decoder.decode(bytesOf(each)));
}
