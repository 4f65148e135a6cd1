// Turns glyphs that are drawn as text into 6809 source.

import { BuildError } from "../errors.ts";
import type { SourceFile } from "../source.ts";

const SIZE = 8;
const BAND_LINE = /^[.#]{8}( +[.#]{8}){7}$/;

/** A drawing has bands of eight glyphs of 8 by 8 dots. Each becomes 8 bytes under `label`: top line first, bit 7 leftmost. */
export function sourceOfDrawing(label: string, { path, text }: SourceFile): SourceFile {
  const lines = text.split(/\r?\n/).flatMap((line, index) => {
    if (/^\s*(;|$)/.test(line)) return [];
    if (BAND_LINE.test(line)) return [line.split(/ +/)];
    throw new BuildError(`${path}:${index + 1}: a line of a drawing holds ${SIZE} groups of ${SIZE} dots (. or #).`);
  });
  if (lines.length % SIZE !== 0) throw new BuildError(`${path}: its last band has not ${SIZE} lines.`);

  const binary = (dots: string): string => `%${dots.replaceAll(".", "0").replaceAll("#", "1")}`;
  const glyphs = lines.map((_, glyph) => {
    const column = glyph % SIZE;
    const band = lines.slice(glyph - column, glyph - column + SIZE);
    return ` fcb ${band.map((line) => binary(line[column])).join(",")}`;
  });
  return { path, text: [label, ...glyphs].join("\n") };
}
