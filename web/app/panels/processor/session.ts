/** The page's debugger: kept with the workspace, armed while the side panel is on code, and paced by the page. */
import type { ReactiveController, ReactiveControllerHost } from "lit";
import { type Label, type View, viewOf } from "../../../emulator/debugger/anatomy.ts";
import type { Debugger } from "../../../emulator/debugger/debugger.ts";
import { ExpressionError, readAddress } from "../../../emulator/debugger/expression.ts";
import * as kept from "../../../emulator/debugger/kept.ts";
import { readLabels } from "../../../emulator/debugger/labels.ts";
import { LAST_ADDRESS, written } from "../../../emulator/debugger/numbers.ts";
import type { Point } from "../../../emulator/debugger/points.ts";
import type { Page } from "../../page.ts";

/** A subroutine as short as this is stepped over at once, without the machine seeming to run. */
const AT_ONCE_CYCLES = 30_000;

interface Stop {
  cycle: number;
  registers: View["registers"];
  memory: Uint8Array;
}

/** Where on the panel a mistake is shown. */
export type Part = "registers" | "code" | "memory" | "points";

export class Session implements ReactiveController {
  readonly page: Page;
  readonly debugger: Debugger;
  labelFiles: readonly kept.LabelFile[] = [];
  ownLabels: readonly Label[] = [];
  /** Where the machine is paused, or last was, and the stop before that. */
  stop: Stop | undefined;
  previous: Stop | undefined;
  problem: { part: Part; text: string } | undefined;
  /** Called at each new stop. */
  onStop = (): void => {};

  readonly #texts = new Map<string, string | undefined>();
  #visits = 0;
  #armed: AbortController | undefined;

  constructor(page: Page, machineDebugger: Debugger) {
    this.page = page;
    this.debugger = machineDebugger;
  }

  get isPaused(): boolean {
    return this.page.machine.paused;
  }

  /** The panel is on show until `signal` is aborted. The points stay armed for longer. */
  visit(signal: AbortSignal): void {
    this.#visits++;
    signal.addEventListener("abort", () => this.#visits--);
    if (this.#armed) return;
    this.#armed = new AbortController();
    this.#host.addController(this);
    this.page.machine.addEventListener("pausechange", () => this.isPaused && this.debugger.giveUp(), this.#armed);
    this.debugger.arm();
    this.hostUpdate();
  }

  /** Before the page is drawn. */
  hostUpdate(): void {
    this.#readKept();
    const { machine } = this.debugger;
    if (!this.isPaused || machine.cycles === this.stop?.cycle) return;
    this.previous = this.stop;
    const { registers } = viewOf(machine);
    this.stop = { cycle: machine.cycles, registers, memory: machine.read(0, LAST_ADDRESS + 1) };
    // The beam has not yet passed what the last instructions wrote.
    machine.redraw();
    this.onStop();
  }

  /** After the page is drawn. */
  hostUpdated(): void {
    if (this.#visits > 0 || this.page.side.isDebugging) return;
    this.debugger.disarm();
    this.#armed?.abort();
    this.#armed = undefined;
    this.#host.removeController(this);
  }

  togglePause(): void {
    this.page.machine.paused = !this.isPaused;
  }

  /** Takes a step, in turn with the keys, and lets the machine run if it has further to go. */
  async advance(begin: (machineDebugger: Debugger) => void): Promise<void> {
    await this.page.inside.link.inTurn(async ({ machine }) => {
      this.problem = undefined;
      // The runner sets it again. Meanwhile no sound piles up to be heard later.
      machine.setSampleRate(0);
      begin(this.debugger);
      if (!this.debugger.aim || !this.isPaused) return;
      machine.run(AT_ONCE_CYCLES);
      if (machine.debug.atBreakpoint) this.debugger.giveUp();
      else this.page.machine.paused = false;
    });
    await this.page.update();
  }

  /** Does what was typed in a part of the panel, or shows the mistake there. Returns whether it was done. */
  attempt(part: Part, action: () => void): boolean {
    this.problem = undefined;
    try {
      action();
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      this.problem = { part, text: error.message };
    }
    this.page.update();
    return this.problem === undefined;
  }

  setPoints(points: readonly Point[]): void {
    this.debugger.setPoints(points);
    this.#keep("breakpoints", kept.writePoints(points));
  }

  setLabelFiles(files: readonly kept.LabelFile[]): void {
    this.labelFiles = files;
    this.#useLabels();
    this.#keep("labels", kept.writeLabelFiles(files));
  }

  readAddress(text: string): number {
    return readAddress(text, this.debugger, viewOf(this.debugger.machine));
  }

  hex(value: number, bits?: number): string {
    return written(this.debugger.processor.numbers, value, bits);
  }

  /** An address, with its name if it has one. */
  place(address: number): string {
    const name = this.debugger.names.near(address);
    return name ? `${name} (${this.hex(address)})` : this.hex(address);
  }

  port(number: number): string {
    const name = this.debugger.names.ofPort(number);
    return name ? `${name} (${this.hex(number, 8)})` : this.hex(number, 8);
  }

  get #host(): ReactiveControllerHost {
    return this.page.machine.closest("windfall-app") as Element & ReactiveControllerHost;
  }

  /** Each processor has its own points and labels. */
  #keptName(name: string): string {
    return this.debugger.anatomy.isSecond ? `${name}-2` : name;
  }

  #text(name: string): string | undefined {
    return this.page.text(this.#keptName(name));
  }

  #keep(name: string, text: string | undefined): void {
    this.page.keepText(this.#keptName(name), text);
    this.#texts.set(name, this.#text(name));
    this.page.update();
  }

  /** The texts change when another workspace is opened, or the Assembly panel assembles. */
  #readKept(): void {
    const hasChanged = (name: string) => {
      const before = this.#texts.get(name);
      return this.#texts.set(name, this.#text(name)).get(name) !== before;
    };
    const [files, assembled] = [hasChanged("labels"), hasChanged("assembly-labels")];
    if (files) this.labelFiles = kept.readLabelFiles(this.#text("labels"));
    if (files || assembled) this.#useLabels();
    if (hasChanged("breakpoints")) this.debugger.setPoints(kept.readPoints(this.#text("breakpoints")));
  }

  /** The newest first. */
  #useLabels(): void {
    const loaded = this.labelFiles.toReversed().flatMap(({ labels }) => labels);
    this.ownLabels = [...readLabels(this.#text("assembly-labels") ?? ""), ...loaded];
    this.debugger.setLabels(this.ownLabels);
  }
}
