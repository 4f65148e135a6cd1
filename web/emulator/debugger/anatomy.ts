/** What a machine tells a debugger about itself, beyond its description. The panels know nothing else of it. */
import type { Machine } from "../machine.ts";
import type { NumberFormat } from "./numbers.ts";

/** A machine as a debugger looks at it, without side effects. */
export interface View {
  peek(address: number): number;
  /** By the names in the machine's description. */
  readonly registers: Readonly<Record<string, number>>;
}

export interface Register {
  name: string;
  /** As the processor's manual writes it. */
  label: string;
  bits: number;
  /** A minor one is shown apart from the rest. A part of others is not shown, but a condition may name it. */
  rank?: "minor" | "part";
  meaning(): string;
}

export interface Flag {
  label: string;
  register: string;
  bit: number;
  meaning(): string;
}

/** An address in an operand, for which a name may stand. */
export interface Reference {
  address: number;
  bits: number;
  isPort?: boolean;
}

/** `bytes` are pushed by a call, or pulled by a return, which may pull `mostBytes` instead. A computed jump may be a return in disguise. */
export type Flow =
  { kind: "call" | "return"; bytes: number; mostBytes?: number; isConditional?: boolean } | { kind: "computed jump" };

export interface Instruction {
  address: number;
  length: number;
  mnemonic: string;
  operand: (string | Reference)[];
  isDocumented: boolean;
  /** The fewest and the most. */
  cycles: [number, number];
  flow?: Flow | undefined;
  /** Whether it may take many steps before the next one begins, because it repeats or waits. */
  lingers?: boolean;
}

/** What the instruction at the program counter is about to do. */
export interface Forecast {
  cycles: number;
  /** The address that it will read or write. */
  data?: number;
  port?: number;
  /** Where it will jump. */
  destination?: number;
  /** Set for a conditional jump. */
  isTaken?: boolean;
  /** Set if the next step will not run it at all. After a delay, it runs as usual. */
  instead?: { kind: "interrupt" | "wait" | "delay"; text: string };
}

export interface StackEntry {
  address: number;
  bytes: number[];
  /** Set if the bytes look like the way back from this call. */
  call?: Instruction;
}

export interface Processor {
  numbers: NumberFormat;
  /** Whether its users write addresses with no mark, so that four digits are hexadecimal. */
  hasBareAddresses?: boolean;
  registers: readonly Register[];
  flags: readonly Flag[];
  programCounter: string;
  /** It falls as bytes are pushed. */
  stackPointer: string;
  isBigEndian: boolean;
  longestInstruction: number;
  /** The first bytes of the instructions that may have a `flow`. */
  flowOpcodes: readonly number[];
  /** The opcode of a call, which the core also reports for a step that takes an interrupt. */
  interruptOpcode?: number;
  decode(view: Pick<View, "peek">, address: number): Instruction;
  forecast(view: View): Forecast;
  /** In a few plain words. */
  explain(instruction: Instruction): string;
  /** The newest entry first. */
  stack(view: View): StackEntry[];
}

export interface Range {
  first: number;
  last: number;
}

export interface Region extends Range {
  name(): string;
  purpose(): string;
  /** What is read there may change from moment to moment, with nothing written. */
  isDevices: boolean;
  /** Nothing answers there. */
  isVacant?: boolean;
}

export type Label = readonly [name: string, address: number];

export interface NameSet {
  labels: readonly Label[];
  ports?: readonly Label[];
  /** Whether what they name is in memory now. */
  applies?(machine: Machine): boolean;
}

export interface Lamp {
  name(): string;
  /** What it means while it is on, and while it is off. */
  state(isOn: boolean): string;
  isOn(machine: Machine): boolean;
  /** The addresses that turn it on or off, that flip it, or at which it is read or written; or its port. */
  addresses: Partial<Record<"on" | "off" | "flip" | "read" | "write" | "port", number>>;
}

export interface LampGroup {
  name(): string;
  lamps: readonly Lamp[];
}

/** A dot of the screen, and the byte that makes it. */
export interface Dot {
  /** The dots that its own bits decide. */
  area: { x: number; y: number; width: number; height: number };
  /** The dots that the whole byte decides. */
  byteArea: Dot["area"];
  address: number;
  /** Of RAM, as `readBank` counts them. */
  bank: number;
  value: number;
  /** A mask of the bits that decide this dot. */
  ownBits: number;
  mode: string;
  place: string;
  meaning: string;
}

export interface Screen {
  /** In dots. */
  width: number;
  height: number;
  /** How many parts of a dot can be pointed at, side by side, in the present mode. */
  partsOfDot(machine: Machine): number;
  dotAt(machine: Machine, x: number, y: number): Dot;
}

/** A table of entries, as the firmware's build writes it. */
export type Entries = readonly { address: number; name: string; part: string }[];

/** For a machine whose users write machine code, and have no interest in the firmware that it idles in. */
export interface UserCode {
  /** Where it may be. */
  ranges: readonly Range[];
  /** Where the program that is in memory most likely begins. */
  startOf(machine: Machine): number;
  /** Has the machine, once it runs, start the program as a user would. */
  launch(machine: Machine, address: number): void;
}

export interface Anatomy {
  /** Of the processor, if the machine has two. */
  name?(): string;
  /** The other, with the machine as that one sees it. */
  second?: { machine: Machine; anatomy: Anatomy };
  isSecond?: boolean;
  processor: Processor;
  /** In order, and covering every address. */
  regions: readonly Region[];
  lamps: readonly LampGroup[];
  screen?: Screen;
  /** Where a beginner's machine code usually goes. */
  freeMemory: number;
  userCode?: UserCode;
  /** The character that a byte of text stands for, if it is one that can be shown. */
  character(byte: number): string | undefined;
  /** `entriesOf` gives the table of a ROM by its name. */
  names(entriesOf: (rom: string) => Promise<Entries>): Promise<NameSet[]>;
}

/** A quicker way to one register than `machine.registers`, for what is asked after many instructions. */
export function registerReader({ debug, description }: Machine, name: string): () => number {
  const index = (description.registers as string[]).indexOf(name);
  return () => debug.core.exports.getRegister(index);
}

export function viewOf(machine: Machine): View {
  return { peek: (address) => machine.peek(address), registers: machine.registers as View["registers"] };
}
