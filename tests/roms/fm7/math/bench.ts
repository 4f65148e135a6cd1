// Calls F-BASIC's arithmetic with values in its FACs, and holds every call to the registers that it must keep.
import { readFileSync } from "node:fs";
import { builtPath } from "../../../support/built.ts";
import type { CallOptions, CallResult, Fm7 } from "../../../support/fm7.ts";
import { DOUBLE, facOf, INTEGER, numberOf, type Ratio, ratioOf, SINGLE, valueOfFac } from "./exact.ts";

export const [IS_DOUBLE, FAC1_TYPE, FAC2_TYPE, FAC1, FAC2] = [0x15, 0x17, 0x5d, 0x74, 0x82];
export const [FORMAT, TEXT_POINTER, NUMBER_TEXT, TEXT] = [0xb8, 0xd9, 0x0541, 0x5000];
export const [ILLEGAL_CALL, OVERFLOW, DIVISION_BY_ZERO, TYPE_MISMATCH] = [5, 6, 11, 13];
const RAISE_ERROR = 0x8dd1;
const MARKED = { a: 0x5a, b: 0xc3, x: 0x5123, y: 0x5234, u: 0x5345 };

export interface Value {
  type: number;
  value: Ratio;
}

export const integer = (value: number): Value => ({ type: INTEGER, value: ratioOf(value) });
export const single = (value: number): Value => ({ type: SINGLE, value: ratioOf(Math.fround(value)) });
export const double = (value: number): Value => ({ type: DOUBLE, value: ratioOf(value) });
/** For comparing: "4 -6.5". */
export const told = ({ type, value }: Value): string => `${type} ${numberOf(value)}`;

export class BasicError extends Error {
  readonly number: number;

  constructor(number: number) {
    super(`Error ${number}.`);
    this.number = number;
  }
}

export class Bench {
  readonly rig: Fm7;
  /** Those of the last call. */
  cycles = 0;
  readonly #symbols: Record<string, number>;
  readonly #raisers: number[];
  readonly #stack: number;

  constructor(rig: Fm7) {
    this.rig = rig.takeOver();
    this.#stack = rig.registers.s;
    const { symbols } = JSON.parse(readFileSync(builtPath("roms/fm7.map.json"), "utf8"));
    this.#symbols = symbols;
    // Calls inside the ROM go past the jump that a pin may hold.
    this.#raisers = [RAISE_ERROR, ...(rig.peek(RAISE_ERROR) === 0x7e ? [rig.peekWord(RAISE_ERROR + 1)] : [])];
  }

  set(first: Value, second?: Value): this {
    this.rig.poke(FAC1, facOf(first.value, first.type)).poke(FAC1_TYPE, first.type);
    this.rig.poke(IS_DOUBLE, Number(first.type === DOUBLE));
    if (second) this.rig.poke(FAC2, facOf(second.value, second.type)).poke(FAC2_TYPE, second.type);
    return this;
  }

  /** An address, or the label of a routine that has none. Throws a BasicError, or if more than `changes` has changed. */
  call(entry: number | string, changes = "abxu", options: CallOptions = {}): CallResult {
    const address = typeof entry === "string" ? this.#symbols[`basic.${entry}`] : entry;
    if (address === undefined) throw new Error(`There is no label ${entry}.`);
    const given = { ...MARKED, ...options };
    const result = this.rig.call(address, { s: this.#stack, stopAt: this.#raisers, maxCycles: 500_000, ...given });
    this.cycles = result.cycles;
    if (result.outcome === "stopped") throw new BasicError(result.b);
    const lost = (["a", "b", "x", "y", "u"] as const).filter(
      (name) => !changes.includes(name) && result[name] !== given[name],
    );
    if (result.outcome !== "returned" || result.stackChange !== 0 || result.dp !== 0 || lost.length > 0) {
      throw new Error(`${entry}: ${result.outcome}, with S moved by ${result.stackChange}, and [${lost}] changed.`);
    }
    return result;
  }

  /** Calls each in turn, and gives FAC1. */
  through(...entries: (number | string)[]): Value {
    for (const entry of entries) this.call(entry);
    return this.fac1;
  }

  get fac1(): Value {
    return this.valueAt(FAC1, this.rig.peek(FAC1_TYPE));
  }

  valueAt(fac: number, type: number): Value {
    return { type, value: valueOfFac(this.rig.read(fac, 9), type) };
  }

  /** Also gives what was not used. */
  parse(text: string, entry = 0xb50b): Value & { rest: string } {
    this.rig.poke(TEXT, Buffer.from(`${text}\0`, "latin1")).pokeWord(TEXT_POINTER, TEXT - 1);
    return { ...this.through(entry), rest: text.slice(this.rig.peekWord(TEXT_POINTER) - TEXT) };
  }

  /** Plain, or in a field that is written as PRINT USING has it. */
  format(value: Value, field?: string): string {
    if (field !== undefined) this.rig.poke(FORMAT, formatOf(field));
    const { x } = this.set(value).call(field === undefined ? 0xb620 : 0xb622);
    return Buffer.from(this.rig.read(x, 63)).toString("latin1").split("\0")[0]?.replace("\\", "¥") ?? "";
  }
}

function formatOf(field: string): number[] {
  const [, before = "", after = ""] = /^(\+?[*¥#,]*)(\.#*)?/.exec(field) ?? [];
  const marks = [/\^/, /$^/, /.[+-]$/, /\+/, /¥/, /\*/, /,/];
  return [
    after.length,
    before.length,
    marks.reduce((flags, mark, bit) => flags | (Number(mark.test(field)) << bit), 0x80),
  ];
}
