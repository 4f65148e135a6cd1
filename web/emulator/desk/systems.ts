/** What is running in the machine, as far as the published addresses of BASIC, DOS 3.3 and ProDOS show it. */
import { LINE_OVERHEAD } from "../listing/applesoft-bytes.ts";
import type { Machine } from "../machine.ts";
import type { BasicId } from "../machines.ts";

export const JMP = 0x4c;
/** Neither BASIC nor DOS uses the start of it. */
export const FREE_PAGE = 0x0300;
const PROMPT = 0x33;
const COLD_START = 0xe000;
const MONITOR_PROMPT = 0xaa;
const LINE_BUFFER = 0x0200;
export const PROGRAM_START = 0x67;
export const PROGRAM_END = 0xaf;
export const INTEGER_START = 0xca;
export const INTEGER_END = 0x4c;
const RAM_END = 0xc000;
const KEY_WAIT_COUNT = 0x4e;
const RND_SEED = 0xc9;
const FIRST_SEED = [0x80, 0x4f, 0xc7, 0x52];

/** Under DOS 3.3 and 3.2, a jump to the warm start, which lies in DOS's first page. */
export const DOS_WARM_START = 0x03d0;
/** The lowest address that DOS uses, with its three buffers. */
export const DOS_START = 0x9600;
/** From a buffer's file name to the address of the next buffer's. */
const NEXT_BUFFER = 36;
const MOST_BUFFERS = 16;

export const PRODOS_ENTRY = 0xbf00;
const BASIC_SYSTEM_ENTRY = 0xbe00;
const BASIC_SYSTEM_OPEN_FILES = 0xbe4d;

/** The first byte of each, by which DOS too tells them apart; its prompt; and the pointers to its program. */
const BASICS = {
  applesoft: { opcode: JMP, prompt: 0xdd, start: PROGRAM_START, end: PROGRAM_END },
  integer: { opcode: 0x20, prompt: 0xbe, start: INTEGER_START, end: INTEGER_END },
};

/** What is asked below of the Apple's BASICs, for one of another family. */
export interface BasicSystem {
  promptOf(machine: Machine): "basic" | undefined;
  typedLine(machine: Machine): string;
  programStart(machine: Machine): number;
  programBytes(machine: Machine): Uint8Array | undefined;
  seed(machine: Machine, seed: number): void;
}

const OTHER_BASICS: Partial<Record<BasicId, BasicSystem>> = {};

/** Each makes itself known as it is loaded, so that no other machine's first load has it. */
export function addBasicSystem(id: BasicId, system: BasicSystem): void {
  OTHER_BASICS[id] = system;
}

const otherBasic = ({ description: { basic } }: Machine) => basic && OTHER_BASICS[basic];

export function peekWord(machine: Machine, address: number): number {
  return machine.peek(address) | (machine.peek(address + 1) << 8);
}

/** A row's place in a page of the screen. Each 128 bytes hold three rows, a third of the screen apart. */
export const rowStart = (row: number): number => (row % 8) * 0x80 + (row >> 3) * 40;

/** The BASIC that is running: the ROM's, unless the language card shows another. ProDOS keeps itself there. */
export function basicOf(machine: Machine): BasicId | undefined {
  const own = machine.description.basic;
  if (!own || !(own in BASICS) || machine.peek(PRODOS_ENTRY) === JMP) return own;
  const ids = [own, ...Object.keys(BASICS)] as (keyof typeof BASICS)[];
  return ids.find((id) => BASICS[id].opcode === machine.peek(COLD_START)) ?? own;
}

const layoutOf = (machine: Machine) => BASICS[basicOf(machine) === "integer" ? "integer" : "applesoft"];

/** Whose prompt it is, while a line is being read. */
export function promptOf(machine: Machine): "basic" | "monitor" | undefined {
  const other = otherBasic(machine);
  if (other) return other.promptOf(machine);
  const prompt = machine.readingLine && machine.peek(PROMPT);
  return prompt === layoutOf(machine).prompt ? "basic" : prompt === MONITOR_PROMPT ? "monitor" : undefined;
}

export function isAtBasicPrompt(machine: Machine): boolean {
  return machine.waitingForKey && promptOf(machine) === "basic";
}

/** What has been typed so far, while a line is being read. X counts its characters. */
export function typedLine(machine: Machine): string {
  return (
    otherBasic(machine)?.typedLine(machine) ??
    String.fromCharCode(...machine.read(LINE_BUFFER, machine.registers.x).map((key) => key & 0x7f))
  );
}

export const programStart = (machine: Machine): number =>
  otherBasic(machine)?.programStart(machine) ?? peekWord(machine, layoutOf(machine).start);

/** What SAVE would write. Undefined if there is no line, or the memory has been put to another use. */
export function programBytes(machine: Machine): Uint8Array | undefined {
  const other = otherBasic(machine);
  if (other) return other.programBytes(machine);
  const layout = layoutOf(machine);
  const [start, end] = [peekWord(machine, layout.start), peekWord(machine, layout.end)];
  if (!basicOf(machine) || start < LINE_BUFFER || end > RAM_END) return undefined;
  const next = peekWord(machine, start);
  // A line of Integer BASIC starts with its length and ends with a 1.
  const last = start + (next & 0xff) - 1;
  const isLinked =
    layout === BASICS.integer
      ? last > start && last < end && machine.peek(last) === 1
      : next > start + LINE_OVERHEAD && next < end && machine.peek(next - 1) === 0;
  return isLinked ? machine.read(start, end - start) : undefined;
}

export interface KeptProgram {
  program: Uint8Array;
  /** Without this, it is in Applesoft. */
  basic?: BasicId | undefined;
}

export function keptProgram(machine: Machine): KeptProgram | undefined {
  const program = programBytes(machine);
  return program && { program, basic: basicOf(machine) };
}

/** Whether BASIC has started since the power came on, and RND has not been used or seeded. */
export function hasFirstSeed(machine: Machine): boolean {
  return FIRST_SEED.every((byte, index) => machine.peek(RND_SEED + index) === byte);
}

/** Sets both of BASIC's sources of chance. Seeds that are close give numbers that are not. */
export function seedChance(machine: Machine, seed: number): void {
  const other = otherBasic(machine);
  other?.seed(machine, seed);
  if (other || !basicOf(machine)) return;
  let state = seed;
  const [first = 0, ...others] = Array.from({ length: 6 }, () => {
    state = Math.imul((state + 0x9e3779b9) ^ (state >>> 15), 0x2c1b3c6d);
    return state >>> 24;
  });
  // A number from a half to one: the exponent, a positive sign and 31 bits. Integer BASIC has its pointers there.
  if (basicOf(machine) === "applesoft") machine.poke(RND_SEED, [0x80, first & 0x7f, ...others.slice(0, 3)]);
  machine.poke(KEY_WAIT_COUNT, others.slice(3));
}

/** The address of the name in each of DOS's file buffers, or undefined if no DOS has made a chain of them. */
function dosBuffers(machine: Machine): number[] | undefined {
  if (machine.peek(DOS_WARM_START) !== JMP) return undefined;
  const firstPage = machine.peek(DOS_WARM_START + 2) << 8;
  // A program that was started without DOS is given a warm start that leads straight to the ROM.
  if (firstPage >= RAM_END) return undefined;
  const names: number[] = [];
  for (let name = peekWord(machine, firstPage); name !== 0; name = peekWord(machine, name + NEXT_BUFFER)) {
    // The XMF-I's DOS in the language card keeps its first names inside that page.
    if (name >= (names.at(-1) ?? firstPage + 0x100) || names.push(name) > MOST_BUFFERS) return undefined;
  }
  return names.length > 0 ? names : undefined;
}

/** The system that would take a typed disk command. */
export function systemInMemory(machine: Machine): "dos" | "prodos" | undefined {
  if (otherBasic(machine)) return undefined;
  if (machine.peek(PRODOS_ENTRY) === JMP && machine.peek(BASIC_SYSTEM_ENTRY) === JMP) return "prodos";
  return dosBuffers(machine) && "dos";
}

/** A system with a file open holds part of the disk in memory, and would write it over any change from outside. */
export function hasOpenFiles(machine: Machine): boolean {
  if (systemInMemory(machine) === "prodos") return machine.peek(BASIC_SYSTEM_OPEN_FILES) > 0;
  return dosBuffers(machine)?.some((name) => machine.peek(name) !== 0) ?? false;
}
