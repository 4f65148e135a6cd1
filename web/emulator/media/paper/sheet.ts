/** A printout as a picture. */
import { CHARACTER_DOTS, LINE_DOTS, PINS, type Stroke } from "./epson.ts";

/** So many pixels across and down give a dot its true shape. */
export const DOT = { width: 3, height: 5 };
const MARGIN = 12;
const NARROWEST = 240;
/** Ten pages. A longer printout shows its end. */
const TALLEST = 7920;
const GLYPH_WIDTH = 7;

export interface Sheet {
  width: number;
  height: number;
  /** 1 for ink, row by row. */
  dots: Uint8Array;
  /** Whether the start is left out. */
  isCut: boolean;
}

/** A character's columns of dots, and how far apart they are. */
export type Font = (character: string) => { columns: Uint8Array; step: number };

/** `glyphs` is the character generator's: @ to _, space to ?, and the small letters, with bit 0 on the left. */
export const appleFont =
  (glyphs: Uint8Array): Font =>
  (character) => {
    const code = character.charCodeAt(0);
    const rows = glyphs.subarray(PINS * (code >= 0x60 ? code - 0x20 : code & 0x3f)).subarray(0, PINS);
    const column = (bit: number) => rows.reduce((dots, row) => (dots << 1) | ((row >> bit) & 1), 0);
    return { columns: Uint8Array.from({ length: GLYPH_WIDTH - 1 }, (_, index) => column(index + 1)), step: 2 };
  };

/** It is only as wide as what has been printed. */
export function sheetOf(strokes: Stroke[], font: Font): Sheet {
  const endOf = (stroke: Stroke) =>
    stroke.x + ("columns" in stroke ? stroke.columns.length * stroke.step : CHARACTER_DOTS);
  const right = Math.ceil(strokes.reduce((most, stroke) => Math.max(most, endOf(stroke)), NARROWEST));
  const bottom = (strokes.at(-1)?.y ?? 0) + PINS;
  const top = Math.max(strokes[0]?.y ?? 0, bottom - TALLEST);
  const [width, height] = [Math.min(right, LINE_DOTS) + 2 * MARGIN, bottom - top + 2 * MARGIN];
  const dots = new Uint8Array(width * height);
  for (const stroke of strokes.filter(({ y }) => y >= top)) {
    const { columns, step } = "columns" in stroke ? stroke : font(stroke.character);
    for (const [index, pins] of columns.entries()) {
      const x = Math.floor(stroke.x + index * step);
      for (let pin = 0; pin < PINS && x < LINE_DOTS; pin++) {
        const at = (stroke.y - top + pin + MARGIN) * width + x + MARGIN;
        if ((pins << pin) & 0x80) dots.fill(1, at, at + Math.ceil(step));
      }
    }
  }
  return { width, height, dots, isCut: top > (strokes[0]?.y ?? 0) };
}

/** As a PNG file of black on white, at 360 pixels to the inch. */
export async function pictureOf({ width, height, dots }: Sheet): Promise<Uint8Array> {
  const { encode } = await import("fast-png");
  const rowBytes = Math.ceil((width * DOT.width) / 8);
  const data = new Uint8Array(rowBytes * height * DOT.height);
  for (let y = 0; y < height; y++) {
    const row = new Uint8Array(rowBytes);
    for (let x = 0; x < width * DOT.width; x++)
      if (!dots[y * width + Math.floor(x / DOT.width)]) row[x >> 3] = (row[x >> 3] as number) | (0x80 >> (x & 7));
    for (let copy = 0; copy < DOT.height; copy++) data.set(row, (y * DOT.height + copy) * rowBytes);
  }
  return encode({ width: width * DOT.width, height: height * DOT.height, data, depth: 1, channels: 1 });
}
