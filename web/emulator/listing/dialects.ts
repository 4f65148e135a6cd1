/** The table of BASICs. */
import { basicOf } from "../desk/systems.ts";
import type { Machine } from "../index.ts";
import type { BasicId, MachineDescription } from "../machines.ts";
import { APPLESOFT } from "./applesoft.ts";
import type { Dialect } from "./dialect.ts";
import { FBASIC } from "./fbasic/dialect.ts";
import { INTEGER } from "./integer.ts";
import { isPlainBasic } from "./xmf/chinese-system.ts";
import { PLAIN_BASIC, XMF_BASIC } from "./xmf/dialect.ts";

/** What a listing needs to know of the machine that it is for. */
export type Model = { [Key in "basic" | "hasLowerCase" | "hasHanzi"]?: MachineDescription[Key] | undefined };

export const USUAL_MODEL: Model = { basic: "applesoft" };

const inBothCases = (dialect: Dialect) => [dialect, { ...dialect, hasLowerCase: true }] as const;
const DIALECTS = {
  applesoft: inBothCases(APPLESOFT),
  integer: inBothCases(INTEGER),
  fbasic: [FBASIC, FBASIC] as const,
};
const OF_APPLES: BasicId[] = ["applesoft", "integer"];

/** The same object each time. */
export function dialectFor(id: BasicId, { hasLowerCase, hasHanzi }: Model = {}): Dialect {
  if (hasHanzi && id === "applesoft") return XMF_BASIC;
  return DIALECTS[id][hasLowerCase ? 1 : 0];
}

/** Those that the machine's family has. */
export function dialectsFor(model: Model): Dialect[] {
  return (!model.basic || OF_APPLES.includes(model.basic) ? OF_APPLES : [model.basic]).map((id) =>
    dialectFor(id, model),
  );
}

/** The BASIC that is running, if the machine has one. */
export function dialectOf(machine: Machine): Dialect | undefined {
  const id = basicOf(machine);
  return isPlainBasic(machine) ? PLAIN_BASIC : id && dialectFor(id, machine.description);
}
