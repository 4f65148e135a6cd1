import { expect } from "vitest";
import type { CallOptions, Fm7 } from "../../support/fm7.ts";

/** Gives a function that calls an entry with these registers. The entry must keep all but those that `changes` names. */
export function callerWith(registers: CallOptions) {
  return (rig: Fm7, address: number, changes: string, options: CallOptions = {}) => {
    const given = { ...registers, ...options };
    const result = rig.call(address, given);
    const kept = (["a", "b", "x", "y", "u"] as const).filter((name) => !changes.includes(name));
    expect(result).toMatchObject({
      outcome: "returned",
      stackChange: 0,
      ...Object.fromEntries(kept.map((name) => [name, given[name]])),
    });
    return result;
  };
}
