import type { Machine } from "../emulator/index.ts";

/** DOS and ProDOS each spend most of a second moving themselves about in memory, with the drive at rest. */
const LONGEST_PAUSE_CYCLES = 1_000_000;
/** A load that goes on for longer than any tape is part of the program. */
const LONGEST_LOAD_CYCLES = 600_000_000;
const QUIETEST_SOUND = 0.01;

/**
 * Decides when loading may be hurried. The machine says when a drive is at work and nothing is heard. A boot is also
 * hurried through its pauses, but only until there is a sign that the program itself has begun.
 */
export class LoadPace {
  readonly #machine: Machine;
  #lastBusyCycle = Number.NEGATIVE_INFINITY;
  /** The beep at power-on comes before the drive starts, and is left at its own speed. */
  #boot: "beeping" | "loading" | undefined;

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  get mayHurry(): boolean {
    return this.#machine.loading || this.#boot === "loading";
  }

  /** The machine has just been switched on, to boot a disk. */
  beginBoot(): void {
    this.#boot = "beeping";
    this.#lastBusyCycle = this.#machine.cycles;
  }

  /** Call this after each short run, with the sound that it made. */
  observe(samples: Float32Array): void {
    const machine = this.#machine;
    if (machine.loading) {
      this.#lastBusyCycle = machine.cycles;
      this.#boot &&= "loading";
    } else if (this.#boot && (!this.#wasJustBusy || (this.#boot === "loading" && this.#hasBegun(samples)))) {
      this.#boot = undefined;
    }
  }

  /** Whether a load that began at this cycle is still going on, pauses and all. */
  continuesFrom(cycle: number): boolean {
    return this.#wasJustBusy && this.#machine.cycles - cycle < LONGEST_LOAD_CYCLES;
  }

  get #wasJustBusy(): boolean {
    const pause = this.#machine.cycles - this.#lastBusyCycle;
    // A restored snapshot may have turned the clock back.
    return pause >= 0 && pause < LONGEST_PAUSE_CYCLES;
  }

  #hasBegun(samples: Float32Array): boolean {
    const machine = this.#machine;
    const showsGraphics = machine.debug.switches.text === false;
    return machine.waitingForKey || showsGraphics || samples.some((sample) => Math.abs(sample) > QUIETEST_SOUND);
  }
}
