// Typing at the FM-7's BASIC, on a screen of 80 by 25.
import { bootFm7, type Fm7 } from "../../../support/fm7.ts";

export const PROGRAM_START = 0x33;
export const VARIABLES_START = 0x35;
export const FREE_START = 0x3d;
export const TEXT_POINTER = 0xd9;

let wide: Uint8Array | undefined;

export function wideFm7(): Fm7 {
  const rig = bootFm7();
  if (wide) rig.machine.restore(wide);
  else wide = rig.type("WIDTH 80,25\nCLS\n").machine.snapshot();
  return rig;
}

/** Types the lines. For each that has no number, gives the rows that it printed, but for empty ones, joined by "|". */
export function outputs(lines: readonly string[], rig = wideFm7()): string[] {
  const results: string[] = [];
  for (const line of lines) {
    if (/^\d/.test(line)) rig.type(`${line}\n`);
    else results.push(rig.ask(line).filter(Boolean).join("|"));
  }
  return results;
}

/** Stores the program, clears the screen, and types the keys. Gives the screen from their first row on, joined by "|". */
export function dialogue(program: readonly string[], keys: string, rig = wideFm7()): string {
  const first = rig.type([...program, "CLS", ""].join("\n")).screen().length;
  return rig.type(keys).screen().slice(first).join("|");
}

/** The bytes between two of the work area's pointers. */
export function hexBetween(rig: Fm7, from: number, to: number): string {
  return rig.hex(rig.peekWord(from), rig.peekWord(to) - rig.peekWord(from));
}

/** A test's title, and its lines. A direct line has what it prints after " => ", unless that is nothing. */
export type Script = [title: string, ...lines: string[]];

export function play(lines: readonly string[]): { actual: string[]; expected: string[] } {
  const parts = lines.map((line) => line.split(" => "));
  const direct = parts.filter(([typed]) => !/^\d/.test(typed));
  const results = outputs(parts.map(([typed]) => typed));
  return {
    actual: direct.map(([typed], index) => `${typed} => ${results[index]}`),
    expected: direct.map(([typed, printed = ""]) => `${typed} => ${printed}`),
  };
}
