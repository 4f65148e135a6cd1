import type { Fm7 } from "../../../support/fm7.ts";

const KEYWORD_GROUPS = 0x1ef;
const [SET_COUNT, SET_SIZE] = [8, 5];

/** Every word of a running BASIC's tables. */
export function keywordsOf(rig: Fm7): string[] {
  const words: string[] = [];
  for (let set = KEYWORD_GROUPS; set < KEYWORD_GROUPS + SET_COUNT * SET_SIZE; set += SET_SIZE) {
    let [address, word] = [rig.peekWord(set + 1), ""];
    for (const end = words.length + rig.peek(set); words.length < end; address++) {
      word += String.fromCharCode(rig.peek(address) & 0x7f);
      if (rig.peek(address) < 0x80) continue;
      words.push(word);
      word = "";
    }
  }
  return words;
}
