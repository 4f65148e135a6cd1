/** The options of the machines, as the command and a typed link name them. Each fits a card, or what counts as one. */
import type { CardKind } from "./drives.ts";
import { MACHINES, type MachineId } from "./machines.ts";

/** The second choice fits it. */
export const OPTIONS = {
  mockingboard: { kind: "mockingboard", choices: [false, true] },
  integer: { kind: "integer", choices: [false, true] },
  cpu: { kind: "unenhanced", choices: ["65c02", "6502"] },
  board: { kind: "revision0", choices: ["revision1", "revision0"] },
  hz: { kind: "sixtyHertz", choices: ["50", "60"] },
  mode: { kind: "dosMode", choices: ["basic", "dos"] },
  S2: { kind: "startsProm1", choices: ["MON", "PROM1"] },
  S3: { kind: "programs", choices: ["READ", "PGM"] },
  PROM2: { kind: "blankProm2", choices: ["empty", "blank"] },
} as const;

export type Options = { [Name in keyof typeof OPTIONS]?: (typeof OPTIONS)[Name]["choices"][number] };

const ALL = Object.entries(OPTIONS);

export const OPTION_CHOICES = Object.fromEntries(ALL.map(([name, { choices }]) => [name, choices]));

/** Those of the cards that are options. */
export const optionalAmong = (cards: readonly CardKind[]): CardKind[] =>
  ALL.map(([, { kind }]) => kind).filter((kind) => cards.includes(kind));

/** The cards that are fitted once the options have been applied to `before`. */
export function cardsFor(options: object = {}, before: readonly CardKind[] = []): CardKind[] {
  return ALL.flatMap(([name, { kind, choices }]) => {
    const value: unknown = Reflect.get(options, name);
    return (value === undefined ? before.includes(kind) : value === choices[1]) ? kind : [];
  });
}

/** The name of an option that is switched on, although the machine does not have it. */
export function foreignOption(machine: MachineId, cards: readonly CardKind[]): string | undefined {
  const own = MACHINES[machine].cards.map(({ kind }) => kind);
  return ALL.find(([, { kind }]) => cards.includes(kind) && !own.includes(kind))?.[0];
}
