// A running machine: the typed face of one instance of its WebAssembly module.
import { type Core, Reading, Stop } from "./core.ts";
import { Debug } from "./debug.ts";
import { Drives } from "./drive-bank.ts";
import type { CardKind, Media } from "./drives.ts";
import { MachineError, wrongRomSize } from "./errors.ts";
import { checkText, encodeEvent, type KeyMode, type MachineEvent } from "./events.ts";
import { type MachineDescription, MONITORS, type Monitor, type Registers } from "./machines.ts";
import type { MediaHost } from "./media-host.ts";
import { restoreSnapshot, saveSnapshot } from "./snapshot.ts";

export interface Frame {
  /** RGBA. The same view of the machine's memory every time. */
  pixels: Uint8ClampedArray<ArrayBuffer>;
  width: number;
  height: number;
  /** The rows that have changed since the last frame was taken. */
  top: number;
  rows: number;
}

export interface MonitorSettings {
  /** Degrees by which to turn every hue. */
  tint?: number;
  saturation?: number;
}

/** A jump from a program to a ROM address that the firmware does not offer. */
export interface StrayEntry {
  address: number;
  from: number;
}

/** A program in RAM has read `count` different bytes of the ROM as data, from `first` to `last`. */
export interface RomReads {
  first: number;
  last: number;
  count: number;
}

export interface Scheduled {
  cycle: number;
  event: MachineEvent;
}

/** Many programs read a few bytes by accident, or to tell the ROM from the language card. */
const FEWEST_ROM_READS = 8;

/** `card_kind` */
const CARDS = {
  none: 0,
  rom: 1,
  romWithExpansion: 2,
  disk2: 3,
  block: 4,
  printer: 5,
  mockingboard: 6,
} as const;
/** Any other kind is an option of the board. */
const OPTION = 0x80;

export class Machine {
  readonly description: MachineDescription;
  readonly debug: Debug;
  readonly drives: Drives;
  /** What `fitRom` was last given. */
  rom: { bytes: Uint8Array; entries: number[] | undefined } | undefined;
  /** What to add to the last `takeSound` for the left, and to take from it for the right, if the two differ. */
  soundSide: Float32Array | undefined;

  readonly #core: Core;
  readonly #host: MediaHost;
  /** Events still to come, the earliest first, from `#nextEvent` on. */
  #schedule: Scheduled[] = [];
  #nextEvent = 0;
  readonly #lineWatchers = new Set<() => void>();
  #pixels: Uint8ClampedArray<ArrayBuffer> | undefined;

  /** Use `createMachine`. */
  constructor(core: Core, description: MachineDescription, host: MediaHost) {
    this.#core = core;
    this.#host = host;
    this.drives = new Drives(core, description, host);
    this.description = description;
    this.debug = new Debug(core, description);
  }

  get cycles(): number {
    return this.#core.exports.reading(Reading.cycle);
  }

  /** For rewind/ alone, which must see all that passes between this wrapper and the module. */
  get workings(): { core: Core; host: MediaHost } {
    return { core: this.#core, host: this.#host };
  }

  /** The events that have been sent for a later cycle, the earliest first. */
  get toCome(): Scheduled[] {
    return this.#schedule.slice(this.#nextEvent);
  }

  /** Runs whole instructions, so it may overshoot by a few cycles: pace against `cycles`. */
  run(cycles: number): void {
    this.#run(cycles, false);
  }

  /** Returns whether, within the time, every key was taken and the program waits for another. */
  runUntilWaiting(maxCycles: number): boolean {
    return this.#run(maxCycles, true) === Stop.waiting;
  }

  /** The one way in. An event acts at the first instruction boundary at or after its cycle. */
  send(event: MachineEvent, cycle = this.cycles): void {
    if (event.kind === "text") checkText(event.text, this.#textRoom(), this.description.moreCharacters);
    if ("drive" in event) this.drives.check(event);
    if (cycle > this.cycles) {
      const place = this.#schedule.findLastIndex((other) => other.cycle <= cycle) + 1;
      this.#schedule.splice(place, 0, { cycle, event });
    } else {
      this.#apply(event);
    }
  }

  type(text: string): void {
    this.send({ kind: "text", text });
  }

  press(code: number, mode?: KeyMode): void {
    this.send({ kind: "key", code, mode });
  }

  reset(): void {
    this.send({ kind: "reset" });
  }

  powerCycle(): void {
    this.send({ kind: "power" });
  }

  poke(address: number, bytes: number | Iterable<number>): void {
    let next = address;
    for (const value of typeof bytes === "number" ? [bytes] : bytes)
      this.send({ kind: "poke", address: next++, value });
  }

  setPaddle(index: number, value: number): void {
    this.send({ kind: "paddle", index, value });
  }

  setButton(index: number, down: boolean): void {
    this.send({ kind: "button", index, down });
  }

  /** The level of one of the description's lines, or a bit for each of a port's. */
  line(name: string): number {
    return this.#core.exports.reading(Reading.lines + this.#lineNumber(name));
  }

  setLine(name: string, value: number): void {
    this.send({ kind: "line", index: this.#lineNumber(name), value });
  }

  /** Scripted and queued keys that have not reached the latch. */
  get pendingKeys(): number {
    return this.#core.exports.reading(Reading.pendingKeys);
  }

  get waitingForKey(): boolean {
    return this.#core.exports.reading(Reading.waiting) === 1;
  }

  /** Whether the firmware is reading a line, as at a prompt or for INPUT. */
  get readingLine(): boolean {
    return this.#core.exports.reading(Reading.lineInput) === 1;
  }

  /** Calls `watcher`, which must not run the machine, as line input takes each Return. Gives the way to end that. */
  watchLines(watcher: () => void): () => void {
    this.#lineWatchers.add(watcher);
    this.#core.exports.watchLines(true);
    return () => {
      this.#lineWatchers.delete(watcher);
      this.#core.exports.watchLines(this.#lineWatchers.size > 0);
    };
  }

  /** The program is held up by a disk or a tape, and nothing is heard: the shell may hurry. */
  get loading(): boolean {
    return this.#core.exports.reading(Reading.loading) === 1;
  }

  get lastKeyCycle(): number {
    return this.#core.exports.reading(Reading.lastKeyCycle);
  }

  /** To the first read of the keyboard in the present wait, or to now if the program is not waiting. */
  get cyclesSinceLastKey(): number {
    return this.#core.exports.reading(this.waitingForKey ? Reading.waitCycle : Reading.cycle) - this.lastKeyCycle;
  }

  get jammed(): boolean {
    return this.#core.exports.reading(Reading.jammed) === 1;
  }

  /** A bit for each switch of a later model that has been written to since the power came on. */
  get absentSwitches(): number {
    return this.#core.exports.reading(Reading.absent);
  }

  get registers(): Registers & Partial<Record<string, number>> {
    const values = this.description.registers.map((name, index) => [name, this.#core.exports.getRegister(index)]);
    return Object.fromEntries(values);
  }

  /** Of the text screen, in its present mode. */
  get columns(): number {
    return this.#core.exports.reading(Reading.columns);
  }

  /** The rows of the text screen, with neither trailing spaces nor trailing empty rows. */
  screenText(): string[] {
    const { rows } = this.description;
    const { columns } = this;
    const text = Array.from({ length: rows }, (_, row) => {
      const characters = Array.from({ length: columns }, (_, column) => this.#core.exports.character(row, column));
      return String.fromCodePoint(...characters.filter(Boolean)).trimEnd();
    });
    return text.slice(0, text.findLastIndex((row) => row !== "") + 1);
  }

  /** A byte as the processor would see it, without side effects. */
  peek(address: number): number {
    return this.#core.exports.peek(address);
  }

  read(address: number, length: number): Uint8Array {
    if (length > 0x10000) throw new RangeError("No more than 64K can be read.");
    this.#core.exports.peekRange(address, length);
    return this.#core.transfer.slice(0, length);
  }

  /** Memory that the processor may not see, such as a bank of RAM as the video has it. */
  readBank(bank: number, address: number, length: number): Uint8Array {
    const start = this.#core.exports.bank(bank);
    return new Uint8Array(this.#core.memory, start + address, start ? length : 0).slice();
  }

  /** With "none" nothing is drawn, which is a little faster. */
  setMonitor(monitor: Monitor | "none", { tint = 0, saturation = 1 }: MonitorSettings = {}): void {
    this.#core.exports.setMonitor(monitor === "none" ? 0 : MONITORS.indexOf(monitor) + 1, tint, saturation);
  }

  /** The last whole frame that the beam drew. */
  frame(): Frame {
    const { width, height } = this.description;
    const address = this.#core.exports.takeFrame();
    this.#pixels ??= new Uint8ClampedArray(this.#core.memory, address, width * height * 4);
    return { pixels: this.#pixels, width, height, top: this.#core.result(0), rows: this.#core.result(1) };
  }

  /** Draws memory as it is now, without running. */
  redraw(): void {
    this.#core.exports.redraw();
  }

  /** Samples for each emulated second, or 0 for none. It may be fractional, and change at any time. */
  setSampleRate(hz: number): void {
    this.#core.exports.setSampleRate(hz, this.description.clockHz);
  }

  /** The mono samples made since the last call, in a view that is valid until the machine next runs. */
  takeSound(): Float32Array<ArrayBuffer> {
    const core = this.#core;
    const address = core.exports.takeSound();
    const side = core.result(1);
    this.soundSide = side ? new Float32Array(core.memory, side, core.result(0)) : undefined;
    return new Float32Array(core.memory, address, core.result(0));
  }

  /** The bytes sent to the printer since the last call. */
  takePrinted(): Uint8Array {
    return this.#host.takePrinted();
  }

  /** The machine's whole state, with what is in its drives. Events sent for a later cycle are not part of it. */
  snapshot({ withMedia = true } = {}): Uint8Array {
    return saveSnapshot(this.#core, withMedia ? this.#host.drives : []);
  }

  /**
   * Throws, with the machine untouched, if the snapshot cannot be used. Drops the events still to come. One that was made
   * without its media needs them given.
   */
  restore(snapshot: Uint8Array, media?: Media): void {
    restoreSnapshot(this.#core, this.#host, this.description, snapshot, media);
    this.#schedule = [];
    this.#nextEvent = 0;
  }

  /** Each address once, and no more than 16, since the power came on. */
  strayEntries(): StrayEntry[] {
    const core = this.#core;
    return Array.from({ length: core.exports.listStrays() }, (_, i) => ({
      address: core.result(2 * i),
      from: core.result(2 * i + 1),
    }));
  }

  /** Since the power came on, and only if the ROM's entries were given. */
  romReads(): RomReads | undefined {
    const core = this.#core;
    const count = core.exports.countRomReads();
    return count >= FEWEST_ROM_READS ? { first: core.result(0), last: core.result(1), count } : undefined;
  }

  /** Replaces the system ROM under the running program. Given its entries, the machine notes any other use of it. */
  fitRom(rom: Uint8Array, entries?: Iterable<number>): void {
    const core = this.#core;
    if (!core.give(rom) || !core.exports.fitRom(rom.length)) throw wrongRomSize(this.description, rom);
    this.rom = { bytes: rom, entries: entries && [...entries] };
    if (!entries) return;
    const addresses = Uint16Array.from(new Set(this.rom.entries));
    if (core.give(new Uint8Array(addresses.buffer))) core.exports.watchEntries(addresses.length);
  }

  /** If the slot already holds such a card, only its ROM changes. The disks stay in their drives in any case. */
  fitCard(slot: number, kind: Exclude<CardKind, "integer">, rom: Uint8Array = new Uint8Array()): void {
    if (!this.#fit(slot, CARDS[kind as keyof typeof CARDS] ?? OPTION, rom)) {
      throw new MachineError("This card goes in slots 1 to 7, and its ROM, if it has one, has 256 bytes.");
    }
  }

  fitRomCard(slot: number, rom: Uint8Array, expansion: Uint8Array = new Uint8Array()): void {
    if (!this.#fit(slot, expansion.length > 0 ? CARDS.romWithExpansion : CARDS.rom, rom, expansion)) {
      throw new MachineError("A ROM card goes in slots 1 to 7, and has 256 bytes, with or without 2,048 more.");
    }
  }

  removeCard(slot: number): void {
    if (!this.#fit(slot, CARDS.none)) throw new MachineError("Cards go in slots 1 to 7.");
  }

  #fit(slot: number, kind: number, ...roms: Uint8Array[]): boolean {
    const size = roms.reduce((sum, rom) => sum + rom.length, 0);
    return this.#core.give(...roms) && this.#core.exports.fitCard(slot, kind, size) === 1;
  }

  #lineNumber(name: string): number {
    const number = this.description.lines?.indexOf(name) ?? -1;
    if (number < 0) throw new MachineError(`This machine has no line called "${name}".`);
    return number;
  }

  #textRoom(): number {
    const room = this.#core.exports.reading(Reading.textRoom);
    return this.toCome.reduce((left, { event }) => left - (event.kind === "text" ? event.text.length : 0), room);
  }

  #apply(event: MachineEvent): void {
    const cycle = this.cycles;
    if ("drive" in event) this.drives.apply(event);
    else encodeEvent(event, (kind, target, value) => this.#core.exports.sendEvent(cycle, kind, target, value));
  }

  /** Returns whether any event was due. */
  #applyDueEvents(): boolean {
    const first = this.#nextEvent;
    for (let next = this.#schedule[first]; next && next.cycle <= this.cycles; next = this.#schedule[this.#nextEvent]) {
      this.#nextEvent++;
      this.#apply(next.event);
    }
    const applied = this.#nextEvent > first;
    if (this.#nextEvent * 2 > this.#schedule.length) {
      this.#schedule.splice(0, this.#nextEvent);
      this.#nextEvent = 0;
    }
    return applied;
  }

  #run(cycles: number, untilWaiting: boolean): number {
    const end = this.cycles + cycles;
    let stop: number;
    do {
      const due = this.#schedule[this.#nextEvent]?.cycle ?? end;
      stop = this.#core.exports.run(Math.ceil(Math.min(due, end)), untilWaiting);
      if (stop === Stop.logFull) {
        this.debug.drainLog();
        stop = Stop.time;
      } else if (stop === Stop.line) {
        for (const watcher of this.#lineWatchers) watcher();
        stop = Stop.time;
      } else if (stop === Stop.breakpoint || stop === Stop.secondProcessor) {
        stop = this.debug.arrived(stop === Stop.secondProcessor) ? Stop.breakpoint : Stop.time;
      }
      // An event at the very end of a wait may have given the program something to do.
      if (this.#applyDueEvents() && stop === Stop.waiting && !this.waitingForKey) stop = Stop.time;
    } while (stop === Stop.time && this.cycles < end);
    this.debug.atBreakpoint = stop === Stop.breakpoint;
    return stop;
  }
}
