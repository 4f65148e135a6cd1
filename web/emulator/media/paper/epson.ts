/** What a nine-pin printer makes of its bytes: text, Epson's bit images, and its feeds. */

/** Dots are 1/120 inch apart across the paper, and 1/72 inch down it. */
export const LINE_DOTS = 960;
export const CHARACTER_DOTS = 12;
export const PINS = 8;
const USUAL_FEED = 12;
const PAGE_DOTS = 11 * 72;
const TAB_DOTS = 8 * CHARACTER_DOTS;
const [TAB, LF, FF, CR, ESC] = [0x09, 0x0a, 0x0c, 0x0d, 0x1b];
const FEEDS: Record<string, number> = { "0": 9, "1": 7, "2": USUAL_FEED, "@": USUAL_FEED };
/** The width of a column, for each command that begins a bit image. */
const IMAGES: Record<string, number> = { K: 2, L: 1, Y: 1, Z: 0.5 };
/** The commands that change nothing here, but have a byte after them. */
const WITH_A_BYTE = "-!CNQRSUWlpsx";

/** A character, or columns of dots with bit 7 at the top. */
export type Stroke = { x: number; y: number } & ({ character: string } | { columns: Uint8Array; step: number });

export interface Printout {
  strokes: Stroke[];
  /** The characters alone, in their lines. */
  text: string;
}

/**
 * Any bytes can be read. A carriage return alone does not feed the paper, unless text follows text. Without `characterOf`
 * the printer has ASCII, and ignores bit 7.
 */
export function readPrintout(bytes: Uint8Array, characterOf?: (code: number) => string | undefined): Printout {
  const strokes: Stroke[] = [];
  let [x, y, feed, text, at] = [0, 0, USUAL_FEED, "", 0];
  let [hasText, owesFeed] = [false, false];
  const next = () => bytes[at++] ?? 0;
  const feedLine = (dots: number) => {
    if (hasText || strokes.at(-1)?.y !== y) text += "\n";
    [x, y, hasText, owesFeed] = [0, y + dots, false, false];
  };
  const obey = (command: string) => {
    const step = IMAGES[command];
    if (step) {
      const count = next() + 0x100 * next();
      strokes.push({ x, y: Math.round(y), columns: bytes.subarray(at, at + count), step });
      [x, at] = [x + count * step, at + count];
    } else if (command === "A") feed = next() & 0x7f;
    else if (command === "3") feed = next() / 3;
    else if (command === "J") y += next() / 3;
    else if (WITH_A_BYTE.includes(command)) at++;
    else feed = FEEDS[command] ?? feed;
  };
  while (at < bytes.length) {
    const code = characterOf ? next() : next() & 0x7f;
    const character = characterOf ? characterOf(code) : code >= 0x20 && code < 0x7f && String.fromCharCode(code);
    if (code === ESC) obey(String.fromCharCode(next() & 0x7f));
    else if (code === LF) feedLine(feed);
    else if (code === FF) feedLine(PAGE_DOTS - (y % PAGE_DOTS));
    else if (code === CR) [x, owesFeed] = [0, hasText];
    else if (code === TAB) [x, text] = [x + TAB_DOTS - (x % TAB_DOTS), `${text}\t`];
    else if (character) {
      if (owesFeed || x + CHARACTER_DOTS > LINE_DOTS) feedLine(feed);
      strokes.push({ x, y: Math.round(y), character });
      [x, text, hasText] = [x + CHARACTER_DOTS, text + character, true];
    }
  }
  return { strokes, text };
}
