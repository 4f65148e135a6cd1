/** Takes a machine through the steps of `windfall run`, in emulated time. */
import { codeOf } from "../emulator/families/fm7/characters.ts";
import type { Machine } from "../emulator/index.ts";
import { keysNeedChinese, readyForHanzi } from "../emulator/listing/xmf/chinese-system.ts";
import type { Poke } from "./arguments.ts";
import type { Key } from "./keys.ts";
import type { Begin } from "./opening.ts";

export const TIME_LIMIT_SECONDS = 1000;
/** How long a key that does not wait for the machine, such as Reset, first gives it to finish what it is doing. */
const PATIENCE_SECONDS = 3;
/** That patience starts afresh while a disk or a tape is loading, but a program may load for ever. */
const LONGEST_LOAD_SECONDS = 300;
/** A key is presented only after 32 reads of the keyboard, so no two come within this many cycles. */
const CYCLES_WITHIN_A_KEY = 150;
/** Node switches to optimised WebAssembly only between calls, so no call is long. */
const SLICE_CYCLES = 250_000;
/** Well within what a machine can queue. */
const KEYS_AT_A_TIME = 100_000;

export interface Script {
  pokes: Poke[];
  begin: Begin;
  text: string;
  presses: Key[];
  keyIntervalMilliseconds?: number;
  seconds?: number;
}

export interface Outcome {
  isOutOfTime: boolean;
  cyclesSinceLastKey: number;
}

class Operator {
  /** The machine notes when it was last given a key, but not when it was reset or resumed. */
  private lastResetCycle = 0;
  private limit: number;

  constructor(private readonly machine: Machine) {
    this.limit = this.cyclesIn(TIME_LIMIT_SECONDS);
  }

  /** Returns false if time ran out. */
  async perform({ pokes, begin, text, presses, keyIntervalMilliseconds, seconds }: Script): Promise<boolean> {
    const duration = seconds === undefined ? undefined : this.cyclesIn(seconds);
    const unpoked = [...pokes];
    const poke = () => {
      for (const { address, bytes } of unpoked.splice(0)) this.machine.poke(address, bytes);
    };

    const begun = await begin(poke);
    if (begun === "resumed") {
      this.lastResetCycle = this.machine.cycles;
      this.limit += this.machine.cycles;
    }
    if (!this.presentPendingKeys()) return false;
    if (unpoked.length > 0) {
      const endsFirst = duration !== undefined && text === "" && presses.length === 0;
      if (!this.waitUntil(endsFirst ? this.lastKeyCycle + duration : this.limit)) return endsFirst;
      poke();
    }

    if (this.machine.description.hasHanzi && keysNeedChinese(text)) {
      this.waitPatiently();
      readyForHanzi(this.machine);
    }

    if (keyIntervalMilliseconds === undefined) {
      if (!this.type(text)) return false;
      for (const key of presses) {
        this.waitPatiently();
        this.press(key);
      }
    } else if (text !== "" || presses.length > 0) {
      if (begun === "loading") this.waitPatiently();
      const keys = [...Array.from(text, (character) => this.codeOf(character)), ...presses];
      const deadline = duration === undefined ? this.limit : Number.POSITIVE_INFINITY;
      if (!this.pressOnSchedule(keys, keyIntervalMilliseconds / 1000, deadline)) return false;
    }

    if (duration === undefined) return this.waitUntil(this.limit);
    // On a keypad, a press takes time.
    if (presses.length > 0) this.presentPendingKeys();
    this.runTo(this.lastKeyCycle + duration);
    return true;
  }

  get cyclesSinceLastKey(): number {
    return this.machine.cyclesSinceLastKey - (this.lastKeyCycle - this.machine.lastKeyCycle);
  }

  private get lastKeyCycle(): number {
    return Math.max(this.machine.lastKeyCycle, this.lastResetCycle);
  }

  private cyclesIn(seconds: number): number {
    return Math.round(seconds * this.machine.description.clockHz);
  }

  private codeOf(character: string): number {
    // Only the FM-7 has keys beyond ASCII.
    return codeOf(character === "\n" ? "\r" : character) ?? 0;
  }

  private runTo(cycle: number): void {
    while (this.machine.cycles < cycle) this.machine.run(Math.min(SLICE_CYCLES, cycle - this.machine.cycles));
  }

  /** Runs until every key has been taken and the machine waits for another, or to the deadline. */
  private waitUntil(deadline: number): boolean {
    while (this.machine.cycles < deadline) {
      if (this.machine.runUntilWaiting(Math.min(SLICE_CYCLES, deadline - this.machine.cycles))) return true;
    }
    return this.machine.waitingForKey;
  }

  private waitPatiently(): void {
    const { machine } = this;
    const latest = machine.cycles + this.cyclesIn(LONGEST_LOAD_SECONDS);
    let deadline = machine.cycles + this.cyclesIn(PATIENCE_SECONDS);
    while (machine.cycles < deadline && !machine.runUntilWaiting(Math.min(SLICE_CYCLES, deadline - machine.cycles))) {
      if (machine.loading) deadline = Math.min(latest, machine.cycles + this.cyclesIn(PATIENCE_SECONDS));
    }
  }

  /** Stops at the very instruction at which the last key is presented, so is for a few keys only. */
  private presentPendingKeys(): boolean {
    const { machine } = this;
    const deadline = Math.max(this.limit, machine.cycles + this.cyclesIn(PATIENCE_SECONDS));
    while (machine.pendingKeys > 0 && machine.cycles < deadline) {
      machine.run(machine.pendingKeys > 1 ? CYCLES_WITHIN_A_KEY : 1);
    }
    return machine.pendingKeys === 0;
  }

  /** Types by the rule of the conformance cases, and returns as the last key is presented. */
  private type(text: string): boolean {
    if (text === "") return true;
    const allButLast = text.slice(0, -1);
    for (let start = 0; start <= allButLast.length; start += KEYS_AT_A_TIME) {
      this.machine.type(allButLast.slice(start, start + KEYS_AT_A_TIME));
      if (!this.waitUntil(this.limit)) return false;
    }
    this.machine.type(text.slice(-1));
    return this.presentPendingKeys();
  }

  private press(key: Key): void {
    if (key === "RESET") {
      this.machine.reset();
      this.lastResetCycle = this.machine.cycles;
    } else {
      this.machine.press(key, "now");
    }
  }

  private pressOnSchedule(keys: Key[], intervalSeconds: number, deadline: number): boolean {
    const start = this.machine.cycles;
    return keys.every((key, index) => {
      const due = start + this.cyclesIn((index + 1) * intervalSeconds);
      this.runTo(Math.min(due, deadline));
      if (due <= deadline) this.press(key);
      return due <= deadline;
    });
  }
}

/** The machine must not have run yet. */
export async function perform(machine: Machine, script: Script): Promise<Outcome> {
  const operator = new Operator(machine);
  const isOutOfTime = !(await operator.perform(script));
  return { isOutOfTime, cyclesSinceLastKey: operator.cyclesSinceLastKey };
}
