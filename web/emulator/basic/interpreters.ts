/** The table of how each BASIC runs. */
import { basicOf } from "../desk/systems.ts";
import { isPlainBasic } from "../listing/xmf/chinese-system.ts";
import type { Machine } from "../machine.ts";
import type { BasicId } from "../machines.ts";
import { APPLESOFT_INTERPRETER } from "./applesoft/interpreter.ts";
import { FBASIC_INTERPRETER } from "./fbasic/interpreter.ts";
import { INTEGER_INTERPRETER } from "./integer/interpreter.ts";
import type { Interpreter } from "./trace-types.ts";
import { PLAIN_INTERPRETER, XMF_INTERPRETER } from "./xmf/interpreter.ts";

const INTERPRETERS: Record<BasicId, Interpreter> = {
  applesoft: APPLESOFT_INTERPRETER,
  integer: INTEGER_INTERPRETER,
  fbasic: FBASIC_INTERPRETER,
};

/** Of the BASIC that is running. */
export function interpreterOf(machine: Machine): Interpreter {
  const basic = basicOf(machine) ?? "applesoft";
  if (!machine.description.hasHanzi || basic !== "applesoft") return INTERPRETERS[basic];
  return isPlainBasic(machine) ? PLAIN_INTERPRETER : XMF_INTERPRETER;
}
