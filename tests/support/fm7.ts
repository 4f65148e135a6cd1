// A whole FM-7 on the bench: type at it, or take its main processor over to call a routine, the BIOS or the sub system.
import { readFileSync, writeFileSync } from "node:fs";
import { encode } from "fast-png";
import { assemble } from "../../web/emulator/assembler/index.ts";
import { mc6809 } from "../../web/emulator/assembler/mc6809/index.ts";
import { fitKanji, KANJI_FILE } from "../../web/emulator/families/fm7/kanji.ts";
import type { DriveId, Floppy, Machine, Monitor, Tape } from "../../web/emulator/index.ts";
import { bytesOfHex } from "../../web/emulator/media/bytes.ts";
import { builtPath, newMachine } from "./built.ts";
import { recordCoverage } from "./coverage.ts";

export const SECOND = 1_794_000;
const FLAG_BITS = { e: 0x80, f: 0x40, h: 0x20, i: 0x10, n: 0x08, z: 0x04, v: 0x02, c: 0x01 } as const;
const BANKS = { ram: 0, sub: 1, psg: 2 };
const PLANE = 0x4000;

/** A called routine returns to a loop here. The rig's other scraps of code follow it. */
const PARK = 0xfc00;
const SCRAP = PARK + 2;
const BARE_STACK = 0xfc7f;
const REQUEST_BLOCK = 0x5f00;
const BIOS_VECTOR = 0xfbfa;
const SUB_CONTROL = 0xfd05;
const [HALT, CANCEL] = [0x80, 0x40];
const SHARED = 0xd380;
const MESSAGE_SIZE = 128;
const GET_LINE = [0x04, 0];
/** A routine that resets the stack may write over so much of it. */
const LIVE_STACK = 0x20;
/** What BASIC and the BIOS are using while they wait for a line. */
const IN_USE = [
  [0x0100, 0x80],
  [0x05a0, 8],
  [0xffe6, 2],
] as const;

export type Bytes = number | string | Iterable<number>;
export type Flags = Record<keyof typeof FLAG_BITS, boolean>;
export type Registers = Record<"a" | "b" | "d" | "x" | "y" | "u" | "s" | "pc" | "dp" | "cc", number>;

export interface Fm7Options {
  /** An image of 43,008 bytes, or its path. */
  rom?: Uint8Array | string | undefined;
  /** Leave the machine at cycle 0. */
  cold?: boolean;
  dosMode?: boolean;
  /** Fit the built Kanji ROM, or this one. */
  kanji?: boolean | Uint8Array;
  monitor?: Monitor;
  /** Supported entries, for `machine.strayEntries()`. */
  entries?: Iterable<number>;
}

/** Registers that are not named are 0, but for S, and for CC, whose masks stay as they are. */
export interface CallOptions extends Partial<Omit<Registers, "pc">> {
  flags?: Partial<Flags>;
  /** Typed when the routine waits for keys. */
  keys?: string;
  stopAt?: number | readonly number[];
  maxCycles?: number;
}

export interface CallResult extends Registers {
  /** "waiting": it did not return, and the machine waits for a key. "stopped": it reached `stopAt`. */
  outcome: "returned" | "waiting" | "stopped" | "timeout";
  flags: Flags;
  /** S now, less S before the call: 0 after a balanced return. */
  stackChange: number;
  /** From its first instruction to the end of its return. */
  cycles: number;
}

/** A string is hexadecimal, with or without spaces. */
export function bytesOf(bytes: Bytes): Uint8Array {
  if (typeof bytes === "string") return bytesOfHex(bytes.replaceAll(/\s/g, ""));
  return Uint8Array.from(typeof bytes === "number" ? [bytes] : bytes);
}

export const hexOf = (bytes: Iterable<number>): string =>
  Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ");

/** The sub processor's side of the bench. */
class Sub {
  readonly #machine: Machine;

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  get registers(): Registers {
    const { exports } = this.#machine.debug.core;
    exports.changeProcessor();
    const { registers } = this.#machine;
    exports.changeProcessor();
    return registers as unknown as Registers;
  }

  /** VRAM is as the sub processor addresses it, so 0 is the top left corner. No plane is blocked. */
  read(address: number, length: number): Uint8Array {
    return this.#machine.readBank(BANKS.sub, address, length);
  }

  peek(address: number): number {
    return this.read(address, 1)[0] ?? 0;
  }

  peekWord(address: number): number {
    return (this.peek(address) << 8) | this.peek(address + 1);
  }

  hex(address: number, length: number): string {
    return hexOf(this.read(address, length));
  }

  poke(address: number, bytes: Bytes): void {
    for (const [at, value] of bytesOf(bytes).entries())
      this.#machine.send({ kind: "poke", address: address + at, value, bank: BANKS.sub });
  }
}

export class Fm7 {
  readonly machine: Machine;
  readonly sub: Sub;
  readonly #saveCoverage: () => void;
  /** While the rig has taken over from a wait for a line: how to go back to it. */
  #resume: (() => void) | undefined;

  constructor(machine: Machine) {
    this.machine = machine;
    this.sub = new Sub(machine);
    this.#saveCoverage = recordCoverage(machine);
  }

  get cycles(): number {
    return this.machine.cycles;
  }

  get registers(): Registers {
    return this.machine.registers as unknown as Registers;
  }

  get switches(): Record<string, boolean> {
    return this.machine.debug.switches;
  }

  get psg(): Uint8Array {
    return this.machine.readBank(BANKS.psg, 0, 14);
  }

  /** Types the text, and runs until the machine waits for more. Throws if it never does. */
  type(text: string, maxSeconds = 120): this {
    this.#goBack();
    this.machine.type(text);
    if (this.#runUntilWaiting(maxSeconds * SECOND, [])) return this;
    throw this.#stuck(`No wait for a key in ${maxSeconds} s`);
  }

  /** Clears the screen, types one line, and gives the rows printed after it, without the closing prompt. */
  ask(line: string, maxSeconds?: number): string[] {
    const echoRows = Math.floor(line.length / this.type("CLS\n").machine.columns) + 1;
    const first = this.screen().length + echoRows;
    const rows = this.type(`${line}\n`, maxSeconds).screen().slice(first);
    if (rows.at(-1) === "Ready") rows.pop();
    if (rows.at(-1) === "") rows.pop();
    return rows;
  }

  /** Live keys, by their 9-bit codes or their names, such as "PF3" and "BREAK". Each is given 0.1 s. */
  press(...keys: (number | string)[]): this {
    this.#goBack();
    for (const key of keys) {
      this.machine.press(typeof key === "number" ? key : (this.machine.description.keys[key] ?? key.charCodeAt(0)));
      this.wait(0.1);
    }
    return this;
  }

  run(cycles: number): this {
    this.machine.run(cycles);
    this.#saveCoverage();
    return this;
  }

  wait(seconds: number): this {
    return this.run(seconds * SECOND);
  }

  /** Returns whether the main processor arrived at one of the addresses. */
  runTo(addresses: number | readonly number[], maxCycles = 20 * SECOND): boolean {
    const { debug } = this.machine;
    debug.setBreakpoints([addresses].flat());
    this.run(maxCycles);
    debug.setBreakpoints([]);
    return debug.atBreakpoint;
  }

  /**
   * Calls a routine as JSR would. A wait for a line is cancelled first, and begins again at the next `type` or `press`.
   * Until then the main processor idles, with its interrupts as they were.
   */
  call(address: number, options: CallOptions = {}): CallResult {
    this.takeOver();
    const before = this.registers;
    const { flags = {}, keys = "", stopAt = [], maxCycles = 60 * SECOND, s = before.s, d = 0, ...named } = options;
    let cc = named.cc ?? before.cc & (FLAG_BITS.i | FLAG_BITS.f);
    for (const [name, bit] of Object.entries(FLAG_BITS)) {
      const isSet = flags[name as keyof Flags];
      if (isSet !== undefined) cc = isSet ? cc | bit : cc & ~bit;
    }
    this.pokeWord(s - 2, PARK);
    this.machine.debug.setRegisters({ d, x: 0, y: 0, u: 0, dp: 0, ...named, cc, s: s - 2, pc: address });
    this.machine.type(keys);

    const start = this.cycles;
    const isWaiting = this.#runUntilWaiting(maxCycles, [PARK, stopAt].flat());
    const after = this.registers;
    let outcome: CallResult["outcome"] = isWaiting ? "waiting" : "timeout";
    if (this.machine.debug.atBreakpoint) outcome = after.pc === PARK ? "returned" : "stopped";
    if (outcome === "returned") this.machine.debug.setRegisters({ s: before.s, cc: before.cc, dp: before.dp });
    else this.#resume = undefined;
    const states = Object.entries(FLAG_BITS).map(([name, bit]) => [name, (after.cc & bit) !== 0]);
    const cycles = this.cycles - start;
    return { ...after, outcome, flags: Object.fromEntries(states), stackChange: after.s - s, cycles };
  }

  /** Assembles a source into the main processor's memory, at $5000 unless it says otherwise. */
  load(source: string): { start: number; labels: Map<string, number> } {
    const assembly = assemble6809(source);
    for (const { address, bytes } of assembly.segments) this.poke(address, bytes);
    return assembly;
  }

  /** Loads it and calls it. */
  execute(source: string, options?: CallOptions): CallResult {
    return this.call(this.load(source).start, options);
  }

  /** A request through $FBFA, with its block at $5F00. The result has the block as it is afterwards. */
  bios(request: Bytes, options: CallOptions = {}): CallResult & { status: number; block: Uint8Array } {
    const { x = REQUEST_BLOCK } = options;
    this.takeOver().poke(x, request);
    const result = this.call(this.peekWord(BIOS_VECTOR), { ...options, x });
    return { ...result, status: this.peek(x + 1), block: this.read(x, 8) };
  }

  /** Starts a command, whose bytes go at +2 of the shared RAM, without the BIOS. `more` is bit 7 of +1. */
  sendCommand(command: Bytes, { more = false } = {}): this {
    this.takeOver().#untilReady(false);
    this.out(SUB_CONTROL, HALT).sub.poke(SHARED, [0, more ? 0x80 : 0, ...bytesOf(command)]);
    return this.out(SUB_CONTROL, 0);
  }

  /** All 128 bytes of the shared RAM, once the sub system is ready. Throws if it waits for a key instead. */
  reply(): Uint8Array {
    this.#untilReady(true);
    return this.sub.read(SHARED, MESSAGE_SIZE);
  }

  /** Sends a command, types the keys as it wants them, and gives the reply: the error is at 0, and results from 3. */
  command(command: Bytes, { more = false, keys = "" } = {}): Uint8Array {
    this.sendCommand(command, { more }).machine.type(keys);
    return this.reply();
  }

  cancelCommand(): this {
    return this.out(SUB_CONTROL, CANCEL).out(SUB_CONTROL, 0);
  }

  /** A real write by the main processor, which a poke is not. */
  out(address: number, value: number): this {
    this.#access(0xb7, address, value);
    return this;
  }

  /** A real read, with its side effects. */
  in(address: number): number {
    return this.#access(0xb6, address, 0);
  }

  /** Leaves the main processor in a loop. A cold machine gets a stack, and its interrupts stay masked. */
  takeOver(): this {
    const saved = this.registers;
    if (saved.pc === PARK) return this;
    const isAtPrompt = this.machine.readingLine && this.machine.waitingForKey;
    const kept = IN_USE.map(([address, length]) => [address, this.read(address, length)] as const);
    const stack = this.read(saved.s, LIVE_STACK);
    this.poke(PARK, "20 FE").machine.debug.setRegisters({ pc: PARK, s: saved.s || BARE_STACK });
    if (!isAtPrompt) return this;
    this.cancelCommand().#untilReady(false);
    this.#resume = () => {
      this.sendCommand(GET_LINE).poke(saved.s, stack);
      for (const [address, bytes] of kept) this.poke(address, bytes);
      this.machine.debug.setRegisters(saved);
    };
    return this;
  }

  screen(): string[] {
    return this.machine.screenText();
  }

  /** The colour numbers of 640 by 200 dots as they are in VRAM, before the palette. */
  dots(): Uint8Array {
    const vram = this.sub.read(0, 3 * PLANE);
    const dots = new Uint8Array(640 * 200);
    for (let at = 0; at < dots.length; at++) dots[at] = dotOf(vram, at);
    return dots;
  }

  dot(x: number, y: number): number {
    return dotOf(this.sub.read(0, 3 * PLANE), 640 * y + x);
  }

  /** RGBA, 640 by 200, as a monitor shows it now. */
  pixels(monitor: Monitor = "colour"): Uint8ClampedArray {
    this.machine.setMonitor(monitor);
    return this.machine.frame().pixels;
  }

  /** With each line doubled. */
  savePng(path: string, monitor?: Monitor): void {
    const [pixels, line] = [this.pixels(monitor), 640 * 4];
    const data = new Uint8Array(400 * line);
    for (let y = 0; y < 400; y++) data.set(pixels.subarray((y >> 1) * line, ((y >> 1) + 1) * line), y * line);
    writeFileSync(path, encode({ width: 640, height: 400, data }));
  }

  peek(address: number): number {
    return this.machine.peek(address);
  }

  peekWord(address: number): number {
    return (this.peek(address) << 8) | this.peek(address + 1);
  }

  read(address: number, length: number): Uint8Array {
    return this.machine.read(address, length);
  }

  /** As "7E F1 7D". */
  hex(address: number, length: number): string {
    return hexOf(this.read(address, length));
  }

  poke(address: number, bytes: Bytes): this {
    this.machine.poke(address, bytesOf(bytes));
    return this;
  }

  pokeWord(address: number, word: number): this {
    return this.poke(address, [word >> 8, word & 0xff]);
  }

  insertDisk(disk: Floppy, { drive = "floppy1" as DriveId, isProtected = false } = {}): this {
    this.machine.drives.insert(drive, disk, { protected: isProtected });
    return this;
  }

  disk(drive: DriveId = "floppy1"): Floppy {
    return this.machine.drives.contents(drive) as Floppy;
  }

  /** Wound to its start. */
  insertTape(tape: Tape): this {
    this.machine.drives.insert("tape", tape);
    return this;
  }

  /** What has been recorded since the last call. */
  takeTape(): Tape {
    return this.machine.workings.host.recorder.take() ?? { kind: "tape", halfWaves: new Uint32Array() };
  }

  takePrinted(): Uint8Array {
    return this.machine.takePrinted();
  }

  #goBack(): void {
    const resume = this.#resume;
    this.#resume = undefined;
    resume?.();
  }

  /** One instruction, with interrupts masked. */
  #access(opcode: number, address: number, a: number): number {
    const { d, cc } = this.takeOver().registers;
    this.poke(SCRAP, [opcode, address >> 8, address & 0xff]);
    this.machine.debug.setRegisters({ pc: SCRAP, a, cc: cc | FLAG_BITS.i | FLAG_BITS.f });
    const result = this.run(1).registers.a;
    this.machine.debug.setRegisters({ pc: PARK, d, cc });
    return result;
  }

  #untilReady(minds: boolean): void {
    for (const end = this.cycles + 60 * SECOND; this.switches.subBusy; this.run(200)) {
      if (this.cycles > end || (minds && this.machine.waitingForKey)) throw this.#stuck("The sub system stays busy");
    }
    // An interrupt may be under way.
    for (let count = 0; count < 10_000 && this.registers.pc !== PARK; count++) this.run(1);
  }

  #stuck(problem: string): Error {
    const [main, sub] = [this.registers.pc, this.sub.registers.pc].map((pc) => pc.toString(16).toUpperCase());
    const state = `${this.machine.jammed ? "jammed" : "running"} at $${main}, and the sub processor at $${sub}`;
    return new Error(`${problem}: ${state}. The screen:\n${this.screen().join("\n")}`);
  }

  #runUntilWaiting(maxCycles: number, breakpoints: readonly number[]): boolean {
    this.machine.debug.setBreakpoints(breakpoints);
    const isWaiting = this.machine.runUntilWaiting(maxCycles);
    this.machine.debug.setBreakpoints([]);
    this.#saveCoverage();
    return isWaiting;
  }
}

function dotOf(vram: Uint8Array, at: number): number {
  const bit = (plane: number) => ((vram[plane * PLANE + (at >> 3)] ?? 0) >> (7 - (at & 7))) & 1;
  return bit(0) | (bit(1) << 1) | (bit(2) << 2);
}

/** Throws if it has errors. Lines may be indented, if their labels end in a colon. */
export function assemble6809(source: string, origin = 0x5000) {
  const target = { set: mc6809, places: [{ origin, end: 0x10000 }], knownNames: new Map() };
  const assembly = assemble(source, { target });
  if (assembly.errors.length > 0) throw new Error(assembly.errors.map((e) => `${e.line}: ${e.text}`).join("\n"));
  return assembly;
}

/** A 2D disk of 40 cylinders, 2 sides and 16 sectors of 256 bytes, which are zeros unless `contents` gives their start. */
export function makeDisk(contents?: (cylinder: number, side: number, sector: number) => Bytes | undefined): Floppy {
  const tracks = Array.from({ length: 80 }, (_, part) => {
    const bits = new Uint8Array(16 * 272);
    for (let sector = 1; sector <= 16; sector++) {
      bits.set([part >> 1, part & 1, sector, 1, 16, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1], (sector - 1) * 272);
      bits.set(bytesOf(contents?.(part >> 1, part & 1, sector) ?? []), (sector - 1) * 272 + 16);
    }
    return { bits, bitCount: 8 * bits.length };
  });
  const map = Uint8Array.from({ length: 160 }, (_, part) => (part < 80 ? part : 255));
  return { kind: "floppy", tracks, map, bitTime: 32 };
}

/** Of a disk that is laid out as `makeDisk` does it. */
export function sectorOf({ tracks, map }: Floppy, cylinder: number, side: number, sector: number): Uint8Array {
  return tracks[map[2 * cylinder + side] ?? 0]?.bits.slice((sector - 1) * 272 + 16, sector * 272) ?? new Uint8Array();
}

let ownRom: Uint8Array | undefined;
/** Snapshots at the first prompt. */
const prompts = new WeakMap<Uint8Array, Uint8Array>();

/** Our firmware, unless `WINDFALL_FM7_ROM` names another image. */
export function fm7Rom(): Uint8Array {
  ownRom ??= readFileSync(process.env.WINDFALL_FM7_ROM || builtPath("roms/fm7.rom"));
  return ownRom;
}

/** A fresh machine, waiting at its first prompt unless it is cold or in DOS mode. */
export function bootFm7({ rom = fm7Rom(), cold, dosMode, kanji, monitor, entries }: Fm7Options = {}): Fm7 {
  const image = typeof rom === "string" ? readFileSync(rom) : rom;
  const machine = newMachine({ id: "fm7", rom: image, charset: new Uint8Array(), monitor, entries });
  if (kanji) fitKanji(machine, kanji === true ? readFileSync(builtPath(`roms/${KANJI_FILE}`)) : kanji);
  const rig = new Fm7(machine);
  if (dosMode) {
    machine.fitCard(0, "dosMode");
    machine.powerCycle();
  }
  if (cold || dosMode) return rig;
  const prompt = prompts.get(image);
  if (prompt) machine.restore(prompt);
  else prompts.set(image, rig.type("", 10).machine.snapshot());
  return rig;
}
