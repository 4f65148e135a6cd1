/** The values of a check's lines on the XMF-I, where text may have Hanzi and Chinese punctuation. */
import { normalised } from "../../listing/characters.ts";
import { withHanziRead, withHanziSpelt } from "../../listing/xmf/hanzi.ts";
import { convertHanziLines, keysOfAnswer, keysOfCode } from "../../listing/xmf/text.ts";
import type { Rule, Typed } from "../types.ts";
import { plain, typedWith } from "../values.ts";

const NUMBERS = /^[\d\s.,+-]+$/;

/** Signs that have two codes in Unicode come back as the one that the screen gives. */
function converted(value: string, read: typeof keysOfCode): Typed {
  const { keys = "", unknown } = convertHanziLines(value, { read })[0] ?? {};
  return { keys: withHanziRead(withHanziSpelt(keys)), unknown };
}

/** An input method gives wide digits and curly quotes whether or not they are meant. */
function text(value: string): Typed {
  if (NUMBERS.test(normalised(value, "NFKC"))) return plain(value);
  return converted(value.replace(/^(\s*)“([^“”]*)”\s*$/, '$1"$2"'), keysOfAnswer);
}

export const typedWithHanzi = (value: string, rule: Rule): Typed =>
  typedWith({ code: (code) => converted(code, keysOfCode), text }, value, rule);
