/** Lays out the FM-7's Kanji ROM: the symbols, the kana and the first level of JIS X 0208, in 16 by 16 dots. */
import { KANJI_SIZE } from "../../web/emulator/families/fm7/kanji.ts";
import { provideHanziSource } from "../setup/hanzi.ts";
import { ScriptError } from "../setup/shell.ts";
import { readFont } from "./font.ts";

const DOTS = 16;
const GLYPH_SIZE = (DOTS * DOTS) / 8;
const [FIRST_CELL, LAST_CELL] = [0x21, 0x7e];
const [FIRST_KANJI, LAST_KANJI] = [0x3021, 0x4f53];

/** For each block of rows, the glyph's number at which each third of a row's cells begins. */
const BLOCKS = [
  { first: 0x21, last: 0x27, thirds: [0x000, 0x200, 0x100] },
  { first: 0x30, last: 0x3f, thirds: [0x400, 0x600, 0x800] },
  { first: 0x40, last: 0x4f, thirds: [0xa00, 0xc00, 0xe00] },
];

export async function makeKanjiRom(): Promise<Uint8Array> {
  const [path = ""] = await provideHanziSource("japaneseFont");
  const font = readFont(path, DOTS);
  const rom = new Uint8Array(KANJI_SIZE);
  for (const { first, last, thirds } of BLOCKS) {
    for (let row = first; row <= last; row++) {
      for (let cell = FIRST_CELL; cell <= LAST_CELL; cell++) {
        const code = (row << 8) | cell;
        const glyph = font(code);
        const number = (thirds[(cell >> 5) - 1] ?? 0) + 32 * (row & 15) + (cell & 31);
        if (glyph) rom.set(glyph, number * GLYPH_SIZE);
        else if (code >= FIRST_KANJI && code <= LAST_KANJI)
          throw new ScriptError(`The font has no glyph for the JIS code ${code.toString(16)}.`);
      }
    }
  }
  return rom;
}
