/** Holds an expectation about the picture against what a program has drawn. */
import { say } from "../../locales/lesson/index.ts";
import type { Graphics, PlacedGlyph } from "./terminal.ts";
import type { ExpectationOf, Finding, Span } from "./types.ts";

const GLYPH_WIDTH = 16;
/** Characters that are spaced further apart than this are not read as one word. */
const WIDEST_STEP = 2 * GLYPH_WIDTH;
const MOST_WORDS_SHOWN = 8;

function* dotsIn([left, right]: Span, [top, bottom]: Span): Generator<[number, number]> {
  for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) yield [x, y];
}

export function judgeDot({ x, y, colour }: ExpectationOf<"dot">, graphics: Graphics | undefined): Finding {
  const span = ([from, to]: Span) => (from === to ? `${from}` : `${from}–${to}`);
  const shade = (value: number | string) => say("shade", { shade: value });
  const finding = { about: say("about_dot", { x: span(x), y: span(y) }), expected: shade(colour) };
  const isOneDot = x[0] === x[1] && y[0] === y[1];
  if (!graphics) return { ...finding, isMet: false, actual: say("noGraphics") };
  if (x[1] >= graphics.width || y[1] >= graphics.height || (typeof colour === "number" && !graphics.hasColours)) {
    return {
      ...finding,
      isMet: false,
      actual: say("otherGraphics", { width: graphics.width, height: graphics.height }),
    };
  }
  for (const [across, down] of dotsIn(x, y)) {
    const value = graphics.dot(across, down);
    if (colour === "on" ? value !== 0 : value === (colour === "off" ? 0 : colour)) continue;
    const found = shade(value === 0 ? "off" : graphics.hasColours ? value : "on");
    return { ...finding, isMet: false, actual: isOneDot ? found : say("dotAt", { x: across, y: down, shade: found }) };
  }
  return { ...finding, isMet: true, actual: finding.expected };
}

/** How many dots have each colour but black. */
function census({ width, height, dot }: Graphics): Map<number, number> {
  const counts: number[] = Array(16).fill(0);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const colour = dot(x, y);
      counts[colour] = (counts[colour] ?? 0) + 1;
    }
  }
  return new Map([...counts.entries()].filter(([colour, count]) => colour > 0 && count > 0));
}

export const countDots = (graphics: Graphics | undefined): number =>
  graphics ? [...census(graphics).values()].reduce((sum, count) => sum + count, 0) : 0;

export function judgeColours({ colours }: ExpectationOf<"colours">, graphics: Graphics | undefined): Finding {
  const [expected, actual] = [colours.join(" "), graphics ? [...census(graphics).keys()].join(" ") : ""];
  return { isMet: expected === actual, about: say("about_colours"), expected, actual };
}

/** Joins the glyphs, which are in reading order, that stand side by side. */
function wordsOf(glyphs: PlacedGlyph[]): PlacedGlyph[][] {
  const words: PlacedGlyph[][] = [];
  for (const glyph of glyphs) {
    const last = words.at(-1)?.at(-1);
    if (last?.y === glyph.y && glyph.x - last.x <= WIDEST_STEP) words.at(-1)?.push(glyph);
    else words.push([glyph]);
  }
  return words;
}

export function judgeKanji({ text, place, isDenied }: ExpectationOf<"kanji">, glyphs: PlacedGlyph[]): Finding {
  const textOf = (word: PlacedGlyph[]) => word.map(({ character }) => character).join("");
  const words = wordsOf(glyphs);
  const isThere = words.some((word) =>
    word.some(
      ({ x, y }, at) => (!place || (x === place.x && y === place.y)) && textOf(word.slice(at)).startsWith(text),
    ),
  );
  const wanted = place ? say("dotAt", { ...place, shade: text }) : text;
  const found = words.map((word) => say("dotAt", { x: word[0]?.x ?? 0, y: word[0]?.y ?? 0, shade: textOf(word) }));
  return {
    isMet: isThere !== isDenied,
    about: say(isDenied ? "about_not_screen" : "about_screen"),
    expected: isDenied ? say("without", { text: wanted }) : wanted,
    actual: found.slice(0, MOST_WORDS_SHOWN).join("\n") || say("noKanji"),
  };
}
