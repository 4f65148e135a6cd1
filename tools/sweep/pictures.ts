// Draws screens side by side: the other ROM's above, and ours below.
import { encode } from "fast-png";
import { newMachine } from "../../tests/support/built.ts";
import { bit, code, jmp, PROGRAM_START, standInRom } from "../../tests/support/programs.ts";
import type { Match } from "./judge.ts";
import { COLUMNS, lineOffset, rowOffset, type Screen } from "./screen.ts";

const WIDTH = 280;
const HEIGHT = 192;
const GAP = 4;
const RGB = 3;
const PAIRS = 5;
const AGREEING = [90, 90, 90];
const MISSED = [220, 0, 0];
const SWITCH = { graphics: 0xc050, text: 0xc051, full: 0xc052, mixed: 0xc053, lores: 0xc056, hires: 0xc057 };

/** RGBA, at twice WIDTH. */
function paint(screen: Screen): Uint8ClampedArray {
  const machine = newMachine({ rom: standInRom(), monitor: "colour" });
  const lay = (bytes: Uint8Array, addressOf: (index: number) => number) => {
    for (let at = 0; at < bytes.length; at += COLUMNS) {
      machine.poke(addressOf(at / COLUMNS), bytes.subarray(at, at + COLUMNS));
    }
  };
  const hires = screen.mode === "hires";
  lay(screen.picture, (index) => (hires ? 0x2000 + lineOffset(index) : 0x400 + rowOffset(index)));
  lay(screen.text, (index) => 0x400 + rowOffset(machine.description.rows - screen.text.length / COLUMNS + index));
  const switches = code(
    bit(screen.mode === "text" ? SWITCH.text : SWITCH.graphics),
    bit(screen.text.length > 0 ? SWITCH.mixed : SWITCH.full),
    bit(hires ? SWITCH.hires : SWITCH.lores),
  );
  machine.poke(PROGRAM_START, code(switches, jmp(PROGRAM_START)));
  machine.run(2 * machine.description.frameCycles);
  return machine.frame().pixels;
}

/** The first screen that was missed and the one before, if any, and others from all through the run. */
function choose(matches: readonly Match[]): Match[] {
  const missed = matches.findIndex((match) => !match.reached);
  const chosen = new Set(missed < 0 ? [] : [Math.max(missed - 1, 0), missed]);
  const more = PAIRS - chosen.size;
  for (let i = 1; i <= more; i++) chosen.add(Math.ceil((matches.length * i) / more) - 1);
  return matches.filter((_, index) => chosen.has(index));
}

/** A PNG file. A screen that was missed has a red frame. */
export function sideBySide(matches: readonly Match[]): Uint8Array {
  const width = PAIRS * (WIDTH + 2 * GAP);
  const height = 2 * (HEIGHT + 2 * GAP);
  const data = new Uint8Array(width * height * RGB);
  choose(matches).forEach((match, column) => {
    [match.shot.screen, match.screen].forEach((screen, row) => {
      const pixels = paint(screen);
      for (let y = -GAP; y < HEIGHT + GAP; y++) {
        for (let x = -GAP; x < WIDTH + GAP; x++) {
          const to = ((row * (HEIGHT + 2 * GAP) + GAP + y) * width + column * (WIDTH + 2 * GAP) + GAP + x) * RGB;
          const from = (y * WIDTH + x) * 8;
          const inside = x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT;
          for (let part = 0; part < RGB; part++) {
            const mean = ((pixels[from + part] ?? 0) + (pixels[from + 4 + part] ?? 0)) / 2;
            data[to + part] = inside ? mean : ((match.reached ? AGREEING : MISSED)[part] as number);
          }
        }
      }
    });
  });
  return encode({ width, height, data, channels: RGB });
}
