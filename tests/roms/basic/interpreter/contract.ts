// Runs a table of calls to one of BASIC's entries, each on a fresh machine in direct mode with a blank screen.

import { describe, expect, it } from "vitest";
import { boot, type CallOptions, type CallResult, type Flags, type Rig } from "../../../support/rig.ts";
import { ARG, CHRGOT, FAC, GUARD, numberIn, STRING_FLAG, TEXT, TXTPTR, tokens, unpacked } from "./memory-map.ts";

const HOME = 0xfc58;
const MOST_CYCLES = 20_000_000;
/** What the registers hold unless a case says, so that a kept one is told from a cleared one. */
const UNLIKELY = { a: 0x5b, x: 0xa7, y: 0x3d };

/** Bytes by the address of the first. */
export type Memory = Record<number, number | number[]>;

export interface Case {
  /** Typed at the prompt first. */
  typed?: string;
  /** Tokenised, ended with a 0 and put at TXTPTR. */
  text?: string;
  /** A and the flags come from CHRGOT. */
  fetched?: boolean;
  /** Numbers put in FAC and ARG. */
  fac?: number;
  arg?: number;
  memory?: Memory;
  /** Whatever else has to be done before the call. */
  prepare?: (rig: Rig) => void;
  given?: CallOptions;

  /** How the call ends, if it does not return with the stack balanced. */
  ends?: CallResult["outcome"];
  /** The error that it raises. */
  error?: string;
  gives?: Partial<Record<"a" | "x" | "y" | "s" | "pc", number> & Flags>;
  /** Registers that come back unchanged, such as "XY". */
  keeps?: string;
  leaves?: Memory;
  /** The number left in FAC. */
  result?: number;
  /** The text from TXTPTR on. */
  rest?: string;
  /** The screen's rows, without the blank ones. */
  prints?: string[];
  /** A line typed afterwards, and what it prints. */
  afterwards?: [line: string, ...prints: string[]];
  check?: (rig: Rig, result: CallResult) => void;
}

export const rows = (rig: Rig): string[] => rig.screen().filter((row) => row !== "");

/** What a line prints when it is typed, without its echo and the next prompt. */
export function output(rig: Rig, line: string): string[] {
  rig.type("HOME\n").type(`${line}\n`);
  return rows(rig).slice(Math.ceil((line.length + 1) / 40), -1);
}

export function expectMemory(rig: Rig, memory: Memory): void {
  for (const [address, value] of Object.entries(memory)) {
    const bytes = [value].flat();
    const place = `at $${Number(address).toString(16).toUpperCase()}`;
    expect(rig.hex(Number(address), bytes.length), place).toBe(Buffer.from(bytes).toString("hex").toUpperCase());
  }
}

function setUp(test: Case): { rig: Rig; given: CallOptions } {
  const rig = boot().type(test.typed ?? "");
  rig.call(HOME);
  if (test.text !== undefined) rig.poke(TEXT, [...tokens(test.text), 0, 0, 0]).pokeWord(TXTPTR, TEXT);
  if (test.fac !== undefined) rig.poke(FAC, unpacked(test.fac)).poke(GUARD, 0).poke(STRING_FLAG, 0);
  if (test.arg !== undefined) rig.poke(ARG, unpacked(test.arg));
  for (const [address, bytes] of Object.entries(test.memory ?? {})) rig.poke(Number(address), bytes);
  test.prepare?.(rig);
  const fetch = test.fetched ? rig.call(CHRGOT) : undefined;
  return {
    rig,
    given: { ...UNLIKELY, ...(fetch && { a: fetch.a, flags: fetch.flags }), maxCycles: MOST_CYCLES, ...test.given },
  };
}

function run(address: number, test: Case): void {
  const { rig, given } = setUp(test);
  const result = rig.call(address, given);
  const ending = test.ends ?? (test.error ? "waiting" : "returned");
  expect(result.outcome, rows(rig).join("\n")).toBe(ending);
  if (test.error) expect(rows(rig)).toEqual([`?${test.error} ERROR`, "]"]);
  if (ending === "returned" && test.gives?.s === undefined) expect(result.stackChange, "change in S").toBe(0);
  expect({ ...result, ...result.flags }).toMatchObject(test.gives ?? {});
  for (const name of (test.keeps ?? "").toLowerCase() as Iterable<"a" | "x" | "y">) {
    expect(result[name], `kept ${name.toUpperCase()}`).toBe(given[name]);
  }
  expectMemory(rig, test.leaves ?? {});
  if (test.result !== undefined) expect(numberIn(rig.read(FAC, 6)), "FAC").toBe(test.result);
  if (test.rest !== undefined) expectMemory(rig, { [rig.peekWord(TXTPTR)]: [...tokens(test.rest), 0] });
  if (test.prints) expect(rows(rig)).toEqual(test.prints);
  test.check?.(rig, result);
  if (test.afterwards) expect(output(rig, test.afterwards[0])).toEqual(test.afterwards.slice(1));
}

/** `entry` is an address and a name, such as "$D61A FNDLIN"; `cases` are by what each shows. */
export function contract(entry: string, cases: Record<string, Case>): void {
  describe(entry, () => {
    for (const [title, test] of Object.entries(cases))
      it(title, () => run(Number.parseInt(entry.slice(1, 5), 16), test));
  });
}
