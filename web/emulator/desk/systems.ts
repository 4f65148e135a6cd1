/** What is running in the machine, as far as the published addresses of DOS 3.3 and ProDOS show it. */
import type { Machine } from "../machine.ts";

const JMP = 0x4c;
const PROMPT = 0x33;
const BASIC_PROMPT = 0xdd;

/** Under DOS 3.3 and 3.2, a jump to the warm start, which lies in DOS's first page. */
export const DOS_WARM_START = 0x03d0;
/** The lowest address that DOS uses, with its three buffers. */
export const DOS_START = 0x9600;
/** From a buffer's file name to the address of the next buffer's. */
const NEXT_BUFFER = 36;
const MOST_BUFFERS = 16;

const PRODOS_ENTRY = 0xbf00;
const BASIC_SYSTEM_ENTRY = 0xbe00;
const BASIC_SYSTEM_OPEN_FILES = 0xbe4d;

export function peekWord(machine: Machine, address: number): number {
  return machine.peek(address) | (machine.peek(address + 1) << 8);
}

export function isAtBasicPrompt(machine: Machine): boolean {
  return machine.waitingForKey && machine.readingLine && machine.peek(PROMPT) === BASIC_PROMPT;
}

/** The address of the name in each of DOS's file buffers, or undefined if no DOS has made a chain of them. */
function dosBuffers(machine: Machine): number[] | undefined {
  if (machine.peek(DOS_WARM_START) !== JMP) return undefined;
  const firstPage = machine.peek(DOS_WARM_START + 2) << 8;
  const names: number[] = [];
  for (let name = peekWord(machine, firstPage); name !== 0; name = peekWord(machine, name + NEXT_BUFFER)) {
    if (name >= (names.at(-1) ?? firstPage) || names.push(name) > MOST_BUFFERS) return undefined;
  }
  return names.length > 0 ? names : undefined;
}

/** The system that would take a typed disk command. */
export function systemInMemory(machine: Machine): "dos" | "prodos" | undefined {
  if (machine.peek(PRODOS_ENTRY) === JMP && machine.peek(BASIC_SYSTEM_ENTRY) === JMP) return "prodos";
  return dosBuffers(machine) && "dos";
}

/** A system with a file open holds part of the disk in memory, and would write it over any change from outside. */
export function hasOpenFiles(machine: Machine): boolean {
  if (systemInMemory(machine) === "prodos") return machine.peek(BASIC_SYSTEM_OPEN_FILES) > 0;
  return dosBuffers(machine)?.some((name) => machine.peek(name) !== 0) ?? false;
}
