// Hi-res drawing by coordinates, as a reference for the firmware, which works by addresses and masks.
import fc from "fast-check";
import type { Rig } from "../../../support/rig.ts";

export const ZP = {
  shape: 0x1a,
  running: 0x1c,
  row: 0x26,
  mask: 0x30,
  x: 0xe0,
  y: 0xe2,
  colour: 0xe4,
  column: 0xe5,
  page: 0xe6,
  scale: 0xe7,
  table: 0xe8,
  collisions: 0xea,
  rotation: 0xf9,
};
export const COLOURS = [0x00, 0x2a, 0x55, 0x7f, 0x80, 0xaa, 0xd5, 0xff];
export const PAGE_SIZE = 0x2000;
export const [UP, RIGHT, DOWN, LEFT] = [0, 1, 2, 3];
const [WIDTH, HEIGHT] = [280, 192];
const RATES = [256, 255, 251, 245, 237, 226, 213, 198, 181, 162, 142, 121, 98, 74, 50, 25, 0];

export interface Point {
  x: number;
  y: number;
}

export const points = fc.record({ x: fc.nat(WIDTH - 1), y: fc.nat(HEIGHT - 1) });
/** Where drawing starts, on which page, and in what colour. */
export const starts = fc.record({
  at: points,
  page: fc.constantFrom(0x20, 0x40, 0x60),
  colour: fc.constantFrom(...COLOURS),
});
export type Start = { at: Point; page: number; colour: number };

/** The registers that HPOSN takes. */
export function placeAt({ x, y }: Point): { a: number; x: number; y: number } {
  return { a: y, x: x & 0xff, y: x >> 8 };
}

export function inColumn(colour: number, column: number): number {
  const alternates = (colour & 0x7f) >= 0x20 && (colour & 0x7f) < 0x60;
  return alternates && column % 2 === 1 ? colour ^ 0x7f : colour;
}

export function cursorOf(rig: Rig) {
  return {
    row: rig.peekWord(ZP.row),
    column: rig.peek(ZP.column),
    mask: rig.peek(ZP.mask),
    running: rig.peek(ZP.running),
  };
}

export function lastPointOf(rig: Rig): Point {
  return { x: rig.peekWord(ZP.x), y: rig.peek(ZP.y) };
}

export class Pen {
  at: Point;
  collisions = 0;
  readonly #start: Start;
  /** The page, as it should be. */
  readonly #bytes: Uint8Array;

  /** Also puts the machine's cursor and last point in the same place. */
  constructor(rig: Rig, start: Start) {
    this.at = start.at;
    this.#start = start;
    this.#bytes = rig.read(start.page << 8, PAGE_SIZE);
    const { row, column, mask, running } = this.cursor;
    rig.poke(ZP.page, start.page).poke(ZP.colour, start.colour).pokeWord(ZP.x, this.at.x).poke(ZP.y, this.at.y);
    rig.pokeWord(ZP.row, row).poke(ZP.column, column).poke(ZP.mask, mask).poke(ZP.running, running);
  }

  get cursor() {
    const { x, y } = this.at;
    const row = (this.#start.page << 8) + (y % 8) * 0x400 + ((y >> 3) % 8) * 0x80 + (y >> 6) * 40;
    const column = Math.floor(x / 7);
    return { row, column, mask: 0x80 | (1 << (x % 7)), running: inColumn(this.#start.colour, column) };
  }

  /** The offsets at which the machine's page is not as it should be. */
  faultsIn(rig: Rig): number[] {
    const actual = rig.read(this.#start.page << 8, PAGE_SIZE);
    return [...actual.keys()].filter((offset) => actual[offset] !== this.#bytes[offset]);
  }

  step(direction: number): void {
    const [dx, dy] = [[0, 1, 0, -1][direction % 4] ?? 0, [-1, 0, 1, 0][direction % 4] ?? 0];
    this.at = { x: (this.at.x + dx + WIDTH) % WIDTH, y: (this.at.y + dy + HEIGHT) % HEIGHT };
  }

  plot(invert = false): void {
    const { row, column, mask, running } = this.cursor;
    const offset = (row + column) % PAGE_SIZE;
    const before = this.#bytes[offset] ?? 0;
    const after = invert ? before ^ (mask & 0x7f) : (before & ~mask) | (running & mask);
    if (invert ? after > before : after === before) this.collisions = (this.collisions + 1) % 256;
    this.#bytes[offset] = after;
  }

  lineBy(dx: number, dy: number): void {
    const [across, down] = [Math.abs(dx), Math.abs(dy)];
    this.plot();
    for (let balance = across - down, left = across + down; left > 0; left--) {
      if (balance >= 0) this.step(dx < 0 ? LEFT : RIGHT);
      else this.step(dy > 0 ? DOWN : UP);
      balance += balance >= 0 ? -down : across;
      this.plot();
    }
  }

  shape(bytes: readonly number[], rotation: number, scale: number, invert: boolean): void {
    const rates = [RATES[rotation % 16] ?? 0, RATES[16 - (rotation % 16)] ?? 0];
    const moves = bytes.flatMap((byte) =>
      [byte, byte >> 3, byte >> 6].filter((rest, field) => field === 0 || rest > 0),
    );
    for (const move of moves) {
      for (let unit = 0; unit < (scale || 256); unit++) {
        for (const [turn, rate] of rates.entries()) {
          if ((128 + unit * rate) >> 8 === (128 + (unit + 1) * rate) >> 8) continue;
          if (move & 4) this.plot(invert);
          this.step(move + (rotation >> 4) + turn);
        }
      }
    }
  }
}

export function forAll<T>(values: fc.Arbitrary<T>, check: (value: T) => void, numRuns = 60): void {
  fc.assert(fc.property(values, check), { seed: 280, numRuns });
}
