/** Turns the glyphs drawn as text in roms/charset/ into the character generator's image. */

const GLYPH_COUNT = 64;
const GLYPH_HEIGHT = 7;
const CELL_HEIGHT = 8;
const GLYPHS_PER_BAND = 8;
const GLYPH_ROW = /^[.#]{5}$/;

/** The dots of one row of a cell. Bit 0 is the leftmost dot, which stays dark, as does the rightmost. */
function rowBits(dots: string): number {
  return [...dots].reduce((bits, dot, column) => (dot === "#" ? bits | (2 << column) : bits), 0);
}

/** Returns 8 bytes for each of the 64 glyphs, top row first. The top row is the gap between lines of text. */
export function assembleCharset(drawing: string): Uint8Array {
  const rows = drawing
    .split(/\r?\n/)
    .map((text, index) => ({ text: text.trim(), line: index + 1 }))
    .filter(({ text }) => text !== "" && !text.startsWith(";"));
  const expectedRows = (GLYPH_COUNT / GLYPHS_PER_BAND) * GLYPH_HEIGHT;
  if (rows.length !== expectedRows) {
    throw new Error(`The character set has ${rows.length} lines of dots, and needs ${expectedRows}.`);
  }

  const image = new Uint8Array(GLYPH_COUNT * CELL_HEIGHT);
  rows.forEach(({ text, line }, index) => {
    const glyphRows = text.split(/\s+/);
    if (glyphRows.length !== GLYPHS_PER_BAND || !glyphRows.every((dots) => GLYPH_ROW.test(dots))) {
      throw new Error(`Line ${line} of the character set must hold ${GLYPHS_PER_BAND} groups of five dots (. or #).`);
    }
    const firstGlyph = Math.floor(index / GLYPH_HEIGHT) * GLYPHS_PER_BAND;
    const cellRow = 1 + (index % GLYPH_HEIGHT);
    glyphRows.forEach((dots, column) => {
      image[(firstGlyph + column) * CELL_HEIGHT + cellRow] = rowBits(dots);
    });
  });
  return image;
}
