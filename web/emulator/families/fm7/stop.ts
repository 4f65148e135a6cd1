import { isAtBasicPrompt } from "../../desk/systems.ts";
import type { Machine } from "../../machine.ts";

/** A program has this long to finish its statement and notice BREAK. */
const PATIENCE_SECONDS = 1.5;

/** BREAK is enough unless machine code is running. Reset keeps the program. */
export function stop(machine: Machine): boolean {
  const { clockHz, keys } = machine.description;
  const isReady = () => machine.runUntilWaiting(PATIENCE_SECONDS * clockHz) && isAtBasicPrompt(machine);
  machine.send({ kind: "cancel" });
  machine.press(keys.BREAK ?? 0);
  machine.run(clockHz / 10);
  if (isReady()) return true;
  machine.reset();
  isReady();
  return false;
}
