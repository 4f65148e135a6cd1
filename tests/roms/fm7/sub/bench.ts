// The sub system alone, and a plain model of its picture.
import { expect } from "vitest";
import { type Bytes, bootFm7, bytesOf, type Fm7 } from "../../../support/fm7.ts";

export const [WIDTH, HEIGHT] = [640, 200];
export const FRESH = "01 00 50 19 00 19 00 01 00";
export const MORE = 0x80;
const FONT = 0xd800;

export const text = (characters: string): number[] => [...characters].map((each) => each.charCodeAt(0));
export const words = (...values: number[]): number[] => values.flatMap((value) => [(value >> 8) & 0xff, value & 0xff]);
const joined = (parts: Bytes[]): number[] => parts.flatMap((part) => [...bytesOf(part)]);

let fresh: Uint8Array | undefined;
let shared: Fm7 | undefined;

/** 80 by 25 and cleared, with no cursor, and a tab stop every 8 columns. One machine serves each bench in turn. */
export class Bench {
  readonly rig: Fm7;

  constructor() {
    shared ??= bootFm7({ cold: true }).takeOver();
    this.rig = shared;
    if (fresh) this.rig.machine.restore(fresh);
    else {
      this.do(FRESH).do("0C 06").do("0B", Array(10).fill(0x80));
      fresh = this.rig.machine.snapshot();
    }
  }

  start(parts: Bytes[], more = false): this {
    this.rig.sendCommand(joined(parts), { more });
    return this;
  }

  /** The shared RAM, once the command has ended. */
  finish(): Uint8Array {
    for (let cycles = 2000; this.rig.switches.subBusy; cycles *= 1.5) {
      expect(cycles, "The sub system stays busy").toBeLessThan(1e8);
      this.rig.run(Math.ceil(cycles));
    }
    return this.rig.sub.read(0xd380, 128);
  }

  ask(...parts: Bytes[]): Uint8Array {
    return this.start(parts).finish();
  }

  errorOf(...parts: Bytes[]): number | undefined {
    return this.ask(...parts)[0];
  }

  do(...parts: Bytes[]): this {
    expect(this.errorOf(...parts)).toBe(0);
    return this;
  }

  put(characters: string): this {
    return this.do(3, characters.length, text(characters));
  }

  /** Sends counted data after the head, going on with CONT after each of the sizes in turn. */
  stream(head: Bytes[], data: ArrayLike<number>, sizes = [100]): this {
    const rest = Array.from(data);
    for (let turn = 0; turn === 0 || rest.length > 0; turn++) {
      const piece = rest.splice(0, sizes[turn % sizes.length]);
      const reply = this.start([...(turn === 0 ? head : [0x64]), piece.length, piece], rest.length > 0).finish();
      expect(reply[0]).toBe(0);
    }
    return this;
  }

  /** The data of a reply, and of the CONTs that it needs. */
  block(...parts: Bytes[]): number[] {
    const data: number[] = [];
    for (let reply = this.ask(...parts); ; reply = this.ask(0x64)) {
      data.push(...reply.subarray(4, 4 + (reply[3] ?? 0)));
      if (reply[1] !== MORE) return data;
    }
  }

  press(keys: string | number[]): this {
    for (const key of typeof keys === "string" ? text(keys) : keys) {
      this.rig.machine.press(key);
      this.rig.wait(0.021);
    }
    return this;
  }

  /** Whether the command is still running after a while. */
  isWaiting(): boolean {
    return this.rig.wait(0.1).switches.subBusy === true;
  }

  get cursor(): number[] {
    return [...this.ask(0x0a).subarray(3, 5)];
  }

  attributes(y: number, count: number): number[] {
    return this.block(8, 0, y, count - 1, y).filter((_, index) => index % 2 === 0);
  }

  /** Whether the ROM's glyph has that dot. */
  glyphHas(code: number, x: number, y: number): boolean {
    return ((this.rig.sub.peek(FONT + 8 * code + y) << x) & 0x80) !== 0;
  }
}

export type Point = [x: number, y: number];

/** The dots whose squares the diagonal of the line's rectangle passes through. */
export function lineDots(x1: number, y1: number, x2: number, y2: number): Point[] {
  const [width, height] = [Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1];
  const dots: Point[] = [];
  for (let row = 0; row < height; row++) {
    for (let column = Math.floor((row * width) / height); column < ((row + 1) * width) / height; column++) {
      dots.push([x1 + Math.sign(x2 - x1) * column, y1 + Math.sign(y2 - y1) * row]);
    }
  }
  return dots;
}

/** Row by row, from the top left. */
export function boxDots(x1: number, y1: number, x2: number, y2: number): Point[] {
  const dots: Point[] = [];
  for (let y = Math.min(y1, y2); y <= Math.max(y1, y2); y++) {
    for (let x = Math.min(x1, x2); x <= Math.max(x1, x2); x++) dots.push([x, y]);
  }
  return dots;
}

const isShown = (x: number, y: number): boolean => x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT;

export class Picture {
  readonly dots = new Uint8Array(WIDTH * HEIGHT);
  background = 0;

  at([x, y]: Point): number {
    return this.dots[y * WIDTH + x] ?? 0;
  }

  /** The functions are PSET, PRESET, OR, AND and XOR. */
  draw(points: Point[], colour: number, operation = 0): this {
    for (const [x, y] of points) {
      const old = this.at([x, y]);
      const results = [colour, this.background, old | colour, old & colour, old ^ colour];
      if (isShown(x, y)) this.dots[y * WIDTH + x] = results[operation] ?? 0;
    }
    return this;
  }

  paint(start: Point, colour: number, borders: number[]): this {
    const stops = new Set([colour, ...borders]);
    const waiting = [start];
    for (let point = waiting.pop(); point; point = waiting.pop()) {
      const [x, y] = point;
      if (!isShown(x, y) || stops.has(this.at(point))) continue;
      this.dots[y * WIDTH + x] = colour;
      waiting.push([x - 1, y], [x + 1, y], [x, y - 1], [x, y + 1]);
    }
    return this;
  }

  /** Names the first dot that differs. */
  expectOn(rig: Fm7): void {
    const actual = rig.dots();
    if (Buffer.compare(actual, this.dots) === 0) return;
    const at = actual.findIndex((colour, index) => colour !== this.dots[index]);
    expect(actual[at], `The dot at ${at % WIDTH},${Math.floor(at / WIDTH)}`).toBe(this.dots[at]);
  }
}

/** The colours of a rectangle, a string for each row, with a point for 0. */
export function rowsOf(rig: Fm7, x: number, y: number, width: number, height = 1): string[] {
  const dots = rig.dots();
  const row = (_: unknown, down: number) => dots.subarray((y + down) * WIDTH + x).subarray(0, width);
  return Array.from({ length: height }, row).map((colours) => colours.join("").replaceAll("0", "."));
}

/** Highest first, with the last byte padded. */
export function packBits(bits: boolean[]): number[] {
  const bytes = Array(Math.ceil(bits.length / 8)).fill(0);
  for (const [index, bit] of bits.entries()) if (bit) bytes[index >> 3] |= 0x80 >> (index & 7);
  return bytes;
}
