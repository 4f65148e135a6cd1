/** F-BASIC in a running machine. Only its documented addresses are used, so this holds for the original ROM too. */
import { addBasicSystem, type BasicSystem } from "../../desk/systems.ts";
import type { Machine } from "../../machine.ts";
import { u16be } from "../../media/bytes.ts";
import { keysOfBytes } from "./codes.ts";
import { bigEndian, bytesOfLines, linesOfBytes, USUAL_START } from "./stored.ts";

const PROGRAM_START = 0x33;
/** The starts of the variables, of the arrays and of the free memory. */
const PROGRAM_END_POINTERS = [0x35, 0x3b, 0x3d] as const;
const STACK_TOP = 0x3f;
const STRINGS_LOW = 0x41;
const MEMORY_TOP = 0x45;
const CURRENT_LINE = 0x47;
const CONT_ADDRESS = 0x4d;
const DATA_ADDRESS = 0x53;
const IS_IN_AUTO = 0x9d;
const ERROR_HANDLER = 0xb4;
const IS_PROTECTED = 0xd1;
/** The last that was typed begins a little after this, as tokens. */
const COMMAND = 0x033a;
const DIRECT_MODE = 0xffff;
const RAM_END = 0x8000;
/** BASIC needs this much below its stack to take a command. */
const LEAST_STACK = 200;
const SUB_BANK = 1;
/** In the sub system: the hour, the minute, the second and the fiftieth. */
const CLOCK = 0xd00c;
/** There too: a code for each of the screen's cells, and then an attribute for each. */
const [CONSOLE, CELLS] = [0xc000, 2000];
/** Only in ours: the column, and then the row. */
const CURSOR = 0xd025;
const [CHANGED, STARTS_FIELD] = [0x40, 0x80];
const [END_INPUT, CLEAR_SCREEN] = ["\x03", "\f"];
const MON = 0xa2;
const MONITOR_PROMPT = /^(\*|(\w{4}|CC|A|B|DP|X|Y|U|PC) [\dA-F]{2,4}-)/;

export const peekWord = (machine: Machine, address: number): number => u16be(machine.read(address, 2), 0);

export const isInDirectMode = (machine: Machine): boolean => peekWord(machine, CURRENT_LINE) === DIRECT_MODE;

const programStart = (machine: Machine) => peekWord(machine, PROGRAM_START);

/** The first field of the screen that has been changed, which is what RETURN would give BASIC. */
function typedLine(machine: Machine): string {
  const cells = machine.readBank(SUB_BANK, CONSOLE, 2 * CELLS);
  const attributes = cells.subarray(CELLS, CELLS + machine.columns * machine.line("rows"));
  const changed = attributes.findIndex((attribute) => (attribute & CHANGED) !== 0);
  if (changed < 0) return "";
  const start = attributes.subarray(0, changed + 1).findLastIndex((attribute) => attribute >= STARTS_FIELD);
  const end = attributes.findIndex((attribute, at) => at > changed && attribute >= STARTS_FIELD);
  return keysOfBytes(cells.subarray(Math.max(start, 0), end < 0 ? attributes.length : end).filter(Boolean));
}

/** The original ROM keeps a program's last line as its current one, until the next command is entered. */
function hasJustEnded(machine: Machine): boolean {
  return !machine.rom?.entries && machine.screenText().at(typedLine(machine) ? -2 : -1) === "Ready";
}

/** Whatever is typed then becomes a line of the program, RUN too. */
const isInAuto = (machine: Machine): boolean => machine.readingLine && machine.peek(IS_IN_AUTO) !== 0;

/** To BASIC, that is a command which has not ended. */
function isInMonitor(machine: Machine): boolean {
  return machine.read(COMMAND, 48).includes(MON) && MONITOR_PROMPT.test(machine.screenText().at(-1) ?? "");
}

function programBytes(machine: Machine): Uint8Array | undefined {
  const [start, end] = [programStart(machine), peekWord(machine, PROGRAM_END_POINTERS[0])];
  const next = peekWord(machine, start);
  const isLinked =
    start >= USUAL_START && end <= RAM_END && next > start + 4 && next < end && machine.peek(next - 1) === 0;
  return isLinked && !machine.peek(IS_PROTECTED) ? machine.read(start, end - start) : undefined;
}

/** Replaces the program of a machine at the prompt. Returns false, and changes nothing, if there is no room. */
export function writeProgram(machine: Machine, program: Uint8Array): boolean {
  const start = programStart(machine);
  const end = start + program.length;
  if (start < USUAL_START || end + LEAST_STACK > peekWord(machine, STACK_TOP)) return false;
  const linked = Uint8Array.from(program);
  linked.set(bytesOfLines(linesOfBytes(program), start).subarray(0, program.length));
  machine.poke(start, linked);
  for (const pointer of PROGRAM_END_POINTERS) machine.poke(pointer, bigEndian(end));
  machine.poke(STRINGS_LOW, machine.read(MEMORY_TOP, 2));
  machine.poke(DATA_ADDRESS, bigEndian(start - 1));
  for (const pointer of [CONT_ADDRESS, ERROR_HANDLER]) machine.poke(pointer, [0, 0]);
  return true;
}

/** RUN always starts RND afresh, so a program that wants chance has RANDOMIZE TIME. That is what a seed can change. */
function seed(machine: Machine, seed: number): void {
  const seconds = (Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d) >>> 8) % 3600;
  for (const [at, value] of [0, Math.floor(seconds / 60), seconds % 60, 0].entries())
    machine.send({ kind: "poke", address: CLOCK + at, value, bank: SUB_BANK });
}

function promptOf(machine: Machine): "basic" | undefined {
  const isReady = machine.readingLine && (isInDirectMode(machine) || hasJustEnded(machine));
  return isReady && !isInMonitor(machine) && !isInAuto(machine) ? "basic" : undefined;
}

/** AUTO would put its own number before a line, and RETURN takes in whatever the line was typed over. */
export function keysBeforeLines(machine: Machine): string {
  if (isInAuto(machine)) return END_INPUT + CLEAR_SCREEN;
  if (!promptOf(machine)) return "";
  const [column = 0, row = 0] = machine.readBank(SUB_BANK, CURSOR, 2);
  const [own = "", ...below] = machine.screenText().slice(row);
  return own.length > column || below.length > 0 ? CLEAR_SCREEN : "";
}

export const FBASIC_SYSTEM: BasicSystem = {
  programStart,
  programBytes,
  typedLine,
  promptOf,
  seed,
};

addBasicSystem("fbasic", FBASIC_SYSTEM);
