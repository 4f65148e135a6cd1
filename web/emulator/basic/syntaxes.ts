/** The table of how each BASIC is written. */
import { APPLESOFT } from "../listing/applesoft.ts";
import type { Dialect } from "../listing/dialect.ts";
import { dialectOf } from "../listing/dialects.ts";
import type { Machine } from "../machine.ts";
import type { BasicId } from "../machines.ts";
import { APPLESOFT_RULES } from "./applesoft/rules.ts";
import { FBASIC_RULES } from "./fbasic/rules.ts";
import { INTEGER_RULES } from "./integer/rules.ts";
import { newSyntax, type Rules, type Syntax } from "./scan.ts";
import { XMF_RULES } from "./xmf/rules.ts";

const RULES: Record<BasicId, Rules> = { applesoft: APPLESOFT_RULES, integer: INTEGER_RULES, fbasic: FBASIC_RULES };
const SYNTAXES = new Map<Dialect, Syntax>();

/** The same object each time. */
export function syntaxFor(dialect = APPLESOFT): Syntax {
  const syntax = SYNTAXES.get(dialect) ?? newSyntax(dialect, dialect.hasHanzi ? XMF_RULES : RULES[dialect.id]);
  SYNTAXES.set(dialect, syntax);
  return syntax;
}

/** Of the BASIC that is running. */
export const syntaxOf = (machine: Machine): Syntax => syntaxFor(dialectOf(machine));
