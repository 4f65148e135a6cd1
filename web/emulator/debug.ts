// Looking inside a machine. While there are no breakpoints, no probe and no coverage, this costs nothing.
import { type Core, Reading } from "./core.ts";
import type { MachineDescription } from "./machines.ts";

export const ADDRESSES = 0x10000;
/** `DEBUGGER_BREAK` */
const BREAK = 1;

export interface SwitchAccess {
  address: number;
  cycle: number;
  write: boolean;
}

/** Addresses at which a debugger is asked whether the run should end. */
export interface Trap {
  addresses: readonly number[];
  /** Called as the processor arrives at one of them. It may look at the machine, but must not run it. */
  stops(): boolean;
}

/** What debugger/probe.ts attaches, to watch accesses and kinds of instruction. */
export interface Attachment {
  /** Whether the bus is to be tapped. */
  taps: boolean;
  /** Asked at every stop of the core. While `isPassed`, it must take no note and answer false. */
  stops(isPassed: boolean): boolean;
}

export class Debug {
  /** Whether the last run ended at a breakpoint. */
  atBreakpoint = false;

  /** For debugger/probe.ts alone. */
  readonly core: Core;

  /** That of a second processor, once debugger/second-processor.ts has made it. */
  second: Debug | undefined;

  readonly #description: MachineDescription;
  #breakpoints: readonly number[] = [];
  readonly #traps = new Map<Trap, Set<number>>();
  #marked: readonly number[] = [];
  #attachment: Attachment | undefined;
  #ignoresTraps = false;
  #covering = false;
  #log: SwitchAccess[] | undefined;

  constructor(core: Core, description: MachineDescription) {
    this.core = core;
    this.#description = description;
  }

  setRegisters(values: Partial<Record<string, number>>): void {
    this.#description.registers.forEach((name, index) => {
      const value = values[name];
      if (value !== undefined) this.core.exports.setRegister(index, value);
    });
  }

  /** The state of each switch that the description names. */
  get switches(): Record<string, boolean> {
    const bits = this.core.exports.reading(Reading.switches);
    return Object.fromEntries(this.#description.switches.map((name, bit) => [name, ((bits >> bit) & 1) === 1]));
  }

  /** From now on a run ends when the processor arrives at one of these, before it runs that instruction. */
  setBreakpoints(addresses: readonly number[]): void {
    this.#breakpoints = [...addresses];
    this.#mark();
  }

  /** Sets a trap, beside any others, and gives the way to remove it. */
  trap(trap: Trap): () => void {
    this.#traps.set(trap, new Set(trap.addresses));
    this.#mark();
    return () => {
      this.#traps.delete(trap);
      this.#mark();
    };
  }

  attach(attachment: Attachment | undefined): void {
    this.#attachment = attachment;
    this.#update();
  }

  /** Whether the machine is in the debugging loop, which is slower than the usual one. */
  get isStepping(): boolean {
    return this.#covering || this.#marked.length > 0 || this.#attachment !== undefined;
  }

  /** For work that is not the user's program, such as booting or pasting. No trap is asked meanwhile. */
  untrapped<Result>(action: () => Result): Result {
    const before = this.#ignoresTraps;
    this.#ignoresTraps = true;
    try {
      return action();
    } finally {
      this.#ignoresTraps = before;
    }
  }

  /** The machine calls this when the core has stopped as at a breakpoint. Returns whether the run ends. */
  arrived(isSecond = false, isPassed = this.#ignoresTraps): boolean {
    if (isSecond) return this.second?.arrived(false, isPassed) ?? false;
    const pc = this.core.exports.getRegister(this.#description.registers.indexOf("pc"));
    const sprung = [...this.#traps].filter(([, addresses]) => addresses.has(pc));
    // Every one is asked, since some only count or take notes.
    const answers = isPassed ? [] : sprung.map(([trap]) => trap.stops());
    answers.push(this.#attachment?.stops(isPassed) ?? false);
    return !this.core.exports.mayRunOn() || answers.includes(true) || this.#breakpoints.includes(pc);
  }

  /** How often the keyboard has been read: a clock that follows the program, whatever the firmware's speed. */
  get keyReads(): number {
    return this.core.exports.countKeyReads(false);
  }

  /** The same, less the firmware's checks for a break or a pause. */
  get keyPolls(): number {
    return this.core.exports.countKeyReads(true);
  }

  /** A run ends, as at a breakpoint, after the instruction that brings `keyReads` to this. */
  breakAtKeyRead(count: number | undefined): void {
    this.core.exports.breakAtKeyRead(count ?? 0);
  }

  /** The latest stray entry. If the machine was given an empty list of entries, every jump into the ROM is one. */
  get lastEntry(): { address: number; from: number } | undefined {
    const address = this.core.exports.lastEntry();
    return address === 0 ? undefined : { address, from: this.core.result(0) };
  }

  /** Whether a run ends, as at a breakpoint, after each stray entry. */
  breakAtEntries(on: boolean): void {
    this.core.exports.breakAtEntries(on);
  }

  /** Returns a live table, with a 1 at each ROM address where an instruction has begun since. */
  startCoverage(): Uint8Array {
    this.#covering = true;
    this.#update();
    return new Uint8Array(this.core.memory, this.core.exports.coverageTable(), ADDRESSES).fill(0);
  }

  /** Returns the accesses to soft switches that the machine makes during `action`. */
  logSwitches(action: () => void): SwitchAccess[] {
    const log: SwitchAccess[] = [];
    this.#log = log;
    this.#update();
    try {
      action();
    } finally {
      this.drainLog();
      this.#log = undefined;
      this.#update();
    }
    return log;
  }

  /** The machine calls this when the core's log is full. */
  drainLog(): void {
    const core = this.core;
    const count = core.exports.takeAccessLog();
    for (let i = 0; i < 3 * count; i += 3) {
      this.#log?.push({ address: core.result(i), cycle: core.result(i + 1), write: core.result(i + 2) === 1 });
    }
  }

  #mark(): void {
    const table = new Uint8Array(this.core.memory, this.core.exports.markTable(), ADDRESSES);
    for (const address of this.#marked) table[address] = (table[address] ?? 0) & ~BREAK;
    this.#marked = [...this.#breakpoints, ...[...this.#traps.keys()].flatMap(({ addresses }) => addresses)];
    for (const address of this.#marked) table[address] = (table[address] ?? 0) | BREAK;
    this.#update();
  }

  #update(): void {
    this.core.exports.setDebugging(this.isStepping, this.#log !== undefined, this.#attachment?.taps ?? false);
  }
}
