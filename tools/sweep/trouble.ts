// The signs that a program has gone wrong.
import type { Machine } from "../../web/emulator/index.ts";

export const MONITOR = "the Monitor's prompt";
export const JAM = "a jammed processor";

const PROMPT = 0x33;
const SYSTEM_ERRORS = [
  "I/O ERROR",
  "SYNTAX ERROR",
  "RANGE ERROR",
  "(FILE|PATH) NOT FOUND",
  "FILE TYPE MISMATCH",
  "LANGUAGE NOT AVAILABLE",
  "NO BUFFERS AVAILABLE",
  "NO DEVICE CONNECTED",
  "NOT DIRECT COMMAND",
  "PROGRAM TOO LARGE",
  "END OF DATA",
];
const BASIC_ERROR = "\\?[A-Z' ]+ ERROR( IN \\d+)?";
const REGISTERS = "A=(?=\\w\\w X=\\w\\w Y=\\w\\w P=)";
const ERROR = new RegExp([BASIC_ERROR, "BREAK IN \\d+", REGISTERS, ...SYSTEM_ERRORS].join("|"));

/** The prompt character, if the firmware is reading a line. */
export function promptOf(machine: Machine): string | undefined {
  return machine.waitingForKey && machine.readingLine ? String.fromCharCode(machine.peek(PROMPT) & 0x7f) : undefined;
}

/** Looks at the text page even when a picture hides it. */
export function troubleIn(machine: Machine): string[] {
  const errors = machine.screenText().flatMap((row) => ERROR.exec(row)?.[0] ?? []);
  const found = errors.map((error) => (error === "A=" ? "a BRK" : error));
  if (promptOf(machine) === "*") found.push(MONITOR);
  if (machine.jammed) found.push(JAM);
  return found;
}
