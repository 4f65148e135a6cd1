/** Finds kanji in the picture by their shapes, since the FM-7 keeps no other record of them. */
import type { Graphics, PlacedGlyph } from "../terminal.ts";

const SIDE = 16;
/** The rows of JIS X 0208 that the Kanji ROM has, less those of signs and letters, some of which any line would match. */
const ROWS = [0x24, 0x25, ...Array.from({ length: 32 }, (_, at) => 0x30 + at)];
const [FIRST_CELL, LAST_CELL] = [0x21, 0x7e];
/** The first glyph for a third of the cells, in the rows from $20, from $30 and from $40. */
const BASES = [
  [0x000, 0x200, 0x100],
  [0x400, 0x600, 0x800],
  [0xa00, 0xc00, 0xe00],
];

let places: Map<string, number> | undefined;

/** Each character that a check can look for, and where its shape starts in the ROM. */
function placesInRom(): Map<string, number> {
  if (places) return places;
  const decoder = new TextDecoder("euc-jp");
  places = new Map();
  for (const row of ROWS) {
    for (let cell = FIRST_CELL; cell <= LAST_CELL; cell++) {
      const glyph = (BASES[(row >> 4) - 2]?.[(cell >> 5) - 1] ?? 0) + 32 * (row & 15) + (cell & 31);
      places.set(decoder.decode(Uint8Array.of(row | 0x80, cell | 0x80)), glyph * 2 * SIDE);
    }
  }
  places.delete("\ufffd");
  return places;
}

export const isInKanjiRom = (character: string): boolean => placesInRom().has(character);

/** For each colour, and each dot, which of the 16 dots that start there have it. */
function stripsOf({ width, height, dot }: Graphics): Uint16Array[] {
  const strips: Uint16Array[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const colour = dot(x, y);
      if (colour === 0) continue;
      strips[colour] ??= new Uint16Array(width * height);
      const strip = strips[colour];
      for (let back = 0; back < SIDE && back <= x; back++)
        strip[y * width + x - back] = (strip[y * width + x - back] ?? 0) | (0x8000 >> back);
    }
  }
  return strips.flat();
}

/** Gives the reader of pictures, for a Kanji ROM. A character counts if it is whole, and in one colour. */
export function kanjiReader(rom: Uint8Array): (graphics: Graphics) => PlacedGlyph[] {
  const view = new DataView(rom.buffer, rom.byteOffset, rom.length);
  const keyOf = (rowAt: (row: number) => number) => {
    let key = 0;
    for (let row = 0; row < SIDE; row++) key = (Math.imul(key, 0x9e3779b1) + rowAt(row)) | 0;
    return key;
  };
  const shapes = new Map(
    Array.from(placesInRom(), ([character, at]) => [keyOf((row) => view.getUint16(at + 2 * row)), { character, at }]),
  );
  shapes.delete(0);
  return (graphics) => {
    const { width, height } = graphics;
    const found: PlacedGlyph[] = [];
    for (const strip of stripsOf(graphics)) {
      for (let y = 0; y <= height - SIDE; y++) {
        for (let x = 0; x <= width - SIDE; x++) {
          const rowAt = (row: number) => strip[(y + row) * width + x] ?? 0;
          const shape = shapes.get(keyOf(rowAt));
          const differs = (_: unknown, row: number) => rowAt(row) !== view.getUint16((shape?.at ?? 0) + 2 * row);
          if (shape && !Array.from({ length: SIDE }).some(differs)) found.push({ character: shape.character, x, y });
        }
      }
    }
    return found.sort((one, other) => one.y - other.y || one.x - other.x);
  };
}
