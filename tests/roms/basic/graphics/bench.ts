// What the tests of the graphics and device routines share.
import { expect } from "vitest";
import type { CallOptions, CallResult, Rig } from "../../../support/rig.ts";

/** The address in a test's title, such as "$F411 HPOSN". */
export function addressIn(title: string): number {
  return Number.parseInt(title.slice(1, 5), 16);
}

/** Calls the entry that the title names, which must return with the stack as it was. */
export function call(rig: Rig, title: string, options: CallOptions = {}): CallResult {
  const result = rig.call(addressIn(title), options);
  if (result.outcome !== "returned" || result.stackChange !== 0)
    throw new Error(`${title}: ${result.outcome}, with the stack moved by ${result.stackChange}`);
  return result;
}

export function raisesIllegalQuantity(rig: Rig, title: string, options: CallOptions): boolean {
  const { outcome } = rig.call(addressIn(title), options);
  return outcome === "waiting" && rig.screen().at(-2) === "?ILLEGAL QUANTITY ERROR";
}

/** Types a command and returns the name of the error that it raises, if any. */
export function errorFrom(rig: Rig, command: string): string | undefined {
  rig.type(`TEXT:HOME\n${command}\n`);
  return /\?([A-Z ]+) ERROR/.exec(rig.screen().join("\n"))?.[1];
}

/** Puts tokenised text where the parsing routines will read it. */
export function pointAtText(rig: Rig, ...pieces: (string | number)[]): void {
  const [TEXT, TXTPTR] = [0x280, 0xb8];
  const bytes = pieces.flatMap((piece) => (typeof piece === "number" ? [piece] : [...Buffer.from(piece)]));
  rig.poke(TEXT, [...bytes, 0]).pokeWord(TXTPTR, TEXT);
}

/** Games are timed by how long drawing takes. */
export function expectPace(cycles: number, originalCycles: number): void {
  expect(cycles / originalCycles).toBeGreaterThan(0.85);
  expect(cycles / originalCycles).toBeLessThan(1.1);
}
