/** Stops a BASIC program where it is asked to, and tells where it is. It only sets traps and looks. */
import { isAtBasicPrompt } from "../desk/systems.ts";
import type { Machine } from "../machine.ts";
import type { Landmark } from "../rewind/history.ts";
import { ErrorWatch } from "./error-watch.ts";
import type { ExplainedError } from "./errors.ts";
import { interpreterOf } from "./interpreters.ts";
import { ownPrompt } from "./stored.ts";
import { traceListing } from "./trace-listing.ts";
import type { Interpreter, Place, StackEntry, TracedProgram } from "./trace-types.ts";

/** DOS changes to another BASIC by its cold start, or after Reset by its warm start. */
const CHANGES_OF_BASIC = [0xe000, 0xe003];

/** A step ends at the next line, or only once the subroutines that it has begun, or the one that it is in, have ended. */
export type Stride = "into" | "over" | "out";

/** A `beat` is a stop only for a moment, in running slowly. */
export type Halt = "breakpoint" | "step" | "beat";

export interface Sight {
  program: TracedProgram;
  isRunning: boolean;
  /** Where it is running, or where it failed. The statement is -1 if it is not known. */
  place: Place | undefined;
  /** Whether that statement has yet to begin. */
  isAboutToRun: boolean;
  stack: StackEntry[];
  error: ExplainedError | undefined;
}

export class Tracer {
  /** Called as a trap ends a run. It must not run the machine. */
  onHalt = (_why: Halt): void => {};

  readonly #machine: Machine;
  #trap: { addresses: number[]; remove(): void } | undefined;
  #breakpoints: ReadonlySet<number> = new Set();
  #isSlow = false;
  /** While a step is under way, the most subroutines that may be open where it ends. */
  #stepDepth: number | undefined;
  #program: TracedProgram | undefined;
  #errors = new ErrorWatch();
  /** What the last error found, before BASIC cleared it away. */
  #wreck: Pick<Sight, "place" | "stack"> | undefined;
  #stopWatching: (() => void) | undefined;
  #lookedAt = 0;
  #isStopped = false;

  constructor(machine: Machine) {
    this.#machine = machine;
    // Such a BASIC has forgotten its line by the time that it comes to the prompt, so a run is known by its command.
    if (ownPrompt(machine)) this.#stopWatching = machine.watchLines(() => this.#errors.lineEntered(machine));
    this.#setTrap();
  }

  /** Of the BASIC that is running. */
  get interpreter(): Interpreter {
    return interpreterOf(this.#machine);
  }

  get isStepping(): boolean {
    return this.#stepDepth !== undefined;
  }

  /** The places at which a step ends, for going back to. */
  get landmark(): Landmark {
    const { interpreter } = this;
    const { addresses, arrival, isInView } = interpreter;
    return {
      addresses: [addresses(this.#machine).statement],
      isIt: () =>
        this.interpreter === interpreter && isInView?.(this.#machine) !== false && arrival(this.#machine) !== undefined,
    };
  }

  /** With `isSlow`, it halts for a beat wherever a step would end. To be called again if the ROM changes. */
  arm(breakpoints: ReadonlySet<number>, isSlow: boolean): void {
    [this.#breakpoints, this.#isSlow] = [breakpoints, isSlow];
    this.#setTrap();
  }

  /** The run is to end at the next line, or where NEXT or RETURN comes back into one. */
  step(stride: Stride = "into"): void {
    const isRunning = this.interpreter.place(this.#machine) !== undefined;
    const depth = this.interpreter.depth(this.#machine) - Number(stride === "out");
    this.#stepDepth = stride !== "into" && isRunning ? depth : Number.POSITIVE_INFINITY;
    this.#setTrap();
  }

  cancelStep(): void {
    this.#stepDepth = undefined;
    this.#setTrap();
  }

  look(): Sight {
    const [machine, interpreter] = [this.#machine, this.interpreter];
    const program = traceListing(machine, interpreter, this.#program);
    this.#program = program;
    if (machine.cycles < this.#lookedAt) this.#errors = new ErrorWatch();
    this.#lookedAt = machine.cycles;
    // Stop gets to the prompt past every trap.
    if (isAtBasicPrompt(machine)) this.cancelStep();

    const place = interpreter.place(machine);
    if (place && program.lines.some(({ number }) => number === place.line)) {
      const isAboutToRun =
        interpreter.isInView?.(machine) !== false && machine.registers.pc === interpreter.addresses(machine).statement;
      return { program, isRunning: true, place, isAboutToRun, stack: interpreter.stack(machine), error: undefined };
    }
    const idle = { program, isRunning: false, place: undefined, isAboutToRun: false, stack: [], error: undefined };
    this.#errors.look(machine, program.text);
    const { error } = this.#errors;
    if (error?.line === undefined) return idle;
    const wreck =
      this.#wreck?.place?.line === error.line ? this.#wreck : { place: { line: error.line, statement: -1 } };
    return { ...idle, ...wreck, error };
  }

  /** For good. */
  stop(): void {
    this.#isStopped = true;
    this.#stopWatching?.();
    this.#trap?.remove();
  }

  /** Stopping at every statement costs a little, so that is asked for only while it may come to something. */
  #setTrap(): void {
    const { interpreter } = this;
    const { statement, error, prompt } = interpreter.addresses(this.#machine);
    const mayHalt = this.isStepping || this.#isSlow || this.#breakpoints.size > 0;
    const addresses = [...(mayHalt ? [statement] : []), error, prompt, ...(this.#stopWatching ? [] : CHANGES_OF_BASIC)];
    if (this.#isStopped || addresses.join() === this.#trap?.addresses.join()) return;
    const stops = () => {
      const { pc } = this.#machine.registers;
      if (interpreter.isInView?.(this.#machine) === false) return false;
      if (this.interpreter !== interpreter) {
        this.#setTrap();
        return false;
      }
      if (pc === error) this.#failed();
      if (pc === prompt) this.#ended();
      return pc === statement && this.#halts();
    };
    this.#trap?.remove();
    this.#trap = { addresses, remove: this.#machine.debug.trap({ addresses, stops }) };
  }

  #halts(): boolean {
    const why = this.#reasonToHalt();
    if (!why) return false;
    if (why !== "beat") this.cancelStep();
    this.onHalt(why);
    return true;
  }

  #reasonToHalt(): Halt | undefined {
    const line = this.interpreter.line(this.#machine);
    const isMarked = line !== undefined && this.#breakpoints.has(line);
    const arrival = (isMarked || this.isStepping || this.#isSlow) && this.interpreter.arrival(this.#machine);
    if (!arrival) return undefined;
    if (isMarked && arrival === "line") return "breakpoint";
    if (this.#stepDepth === undefined) return this.#isSlow ? "beat" : undefined;
    return this.interpreter.depth(this.#machine) <= this.#stepDepth ? "step" : undefined;
  }

  #failed(): void {
    const place = this.interpreter.place(this.#machine);
    if (place) this.#wreck = { place, stack: this.interpreter.stack(this.#machine) };
  }

  #ended(): void {
    if (this.interpreter.line(this.#machine) === undefined) return;
    this.#errors = new ErrorWatch();
    this.cancelStep();
  }
}
