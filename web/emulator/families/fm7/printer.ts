/** The FM-7's printer has the characters of its screen. */
import type { Family } from "../../desk/family.ts";
import { codeOf, GLYPHS } from "./characters.ts";

const SUB_BANK = 1;
const FONT = 0xd800;
const GLYPH_SIZE = 8;
/** A glyph's eight columns fill a cell of twelve dots. */
const STEP = 1.5;

export const printer: Family["printer"] = {
  characterOf: (code) => (code < 0x20 || code === 0x7f ? undefined : GLYPHS[code]),
  fontOf(machine) {
    const font = machine.readBank(SUB_BANK, FONT, GLYPHS.length * GLYPH_SIZE);
    return (character) => {
      const rows = font.subarray(GLYPH_SIZE * (codeOf(character) ?? 0)).subarray(0, GLYPH_SIZE);
      const column = (x: number) => rows.reduce((dots, row) => (dots << 1) | ((row >> (GLYPH_SIZE - 1 - x)) & 1), 0);
      return { columns: rows.map((_, x) => column(x)), step: STEP };
    };
  },
};
