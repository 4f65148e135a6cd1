/** Follows an assembled program in the machine by its source lines: breakpoints, steps, and how it ends. */
import { type Processor, registerReader, viewOf } from "../../debugger/anatomy.ts";
import { awaitReturn } from "../../debugger/stepping.ts";
import type { Machine } from "../../machine.ts";
import type { AssembledLine, Assembly } from "../types.ts";

export type StepKind = "into" | "over" | "out";

export interface Ending {
  /** "stopped" is by something outside the program. Each machine has others of its own. */
  kind: string;
  /** Whether the program is at fault, or may be. */
  isAmiss?: boolean;
  line?: number | undefined;
  address?: number;
}

type TrapName = "ends" | "breakpoints" | "step";

/** It is made while the machine is about to run the first instruction. */
export abstract class Stepper {
  readonly assembly: Assembly;
  /** Undefined while the run is still under way. */
  ending: Ending | undefined;
  /** As the program left them. */
  lastRegisters: Machine["registers"] | undefined;

  protected readonly machine: Machine;
  /** The lines of instructions, by their addresses. */
  protected readonly code: Map<number, AssembledLine>;

  readonly #onEnd: () => void;
  readonly #removers = new Map<TrapName, () => void>();
  #breakpoints: number[] = [];

  constructor(machine: Machine, assembly: Assembly, onEnd: () => void) {
    this.machine = machine;
    this.#onEnd = onEnd;
    this.assembly = assembly;
    this.code = new Map(assembly.lines.filter(({ isCode }) => isCode).map((line) => [line.address, line]));
  }

  /** The line whose instruction is the next to run. */
  get line(): number | undefined {
    const line = this.lineAt(this.machine.registers.pc);
    return line && this.#isInMemory(line) ? line.line : undefined;
  }

  /** No trap is asked about the instruction that a run begins with. */
  get isAtBreakpoint(): boolean {
    return this.#breakpoints.includes(this.machine.registers.pc);
  }

  /** They hold for later runs of the program too, however those are started. */
  setBreakpoints(lines: ReadonlySet<number>): void {
    this.#breakpoints = [...this.code.values()].filter(({ line }) => lines.has(line)).map(({ address }) => address);
    this.setTrap("breakpoints", this.#breakpoints, () => this.line !== undefined);
  }

  /** Has the machine, once it runs, stop at a later line. What has no line, such as the ROM, is run through. */
  abstract step(kind: StepKind): void;

  /** To be called whenever the machine has paused, for whatever reason. */
  endStep(): void {
    this.setTrap("step", []);
  }

  /** Notices the ends that pass no trap. */
  abstract look(): void;

  /** Gives up the run, before another begins. */
  abandon(): void {
    this.sleep();
  }

  /** Removes every trap. */
  sleep(): void {
    for (const name of this.#removers.keys()) this.setTrap(name, []);
  }

  /** Watches again for the program's end. The breakpoints have to be set anew. */
  wake(): void {
    this.look();
    if (!this.ending) this.watchEnds();
  }

  protected abstract watchEnds(): void;

  /** A `step` that goes by what the processor says of its instructions. */
  protected stepWith(processor: Processor, kind: StepKind): void {
    const { machine } = this;
    const view = viewOf(machine);
    const [pcNow, spNow] = [registerReader(machine, "pc"), registerReader(machine, processor.stackPointer)];
    const [pc, sp] = [pcNow(), spNow()];
    const instruction = processor.decode(machine, pc);
    const { instead, isTaken } = processor.forecast(view);
    const end = pc + (this.code.get(pc)?.bytes.length ?? 0);
    const isMacro = end > pc + instruction.length;
    const isCall = instruction.flow?.kind === "call" && isTaken !== false && !instead;
    if (kind === "out" || (kind === "over" && isCall && !isMacro)) {
      const call = kind === "over" ? instruction : undefined;
      this.keep(
        "step",
        awaitReturn(machine, processor, () => this.endStep(), call),
      );
      return;
    }
    this.setTrap("step", [...this.code.keys()], () => {
      // LDIR is one line, however often it goes round.
      if (pcNow() === pc) return !instruction.lingers;
      // What lies deeper on the stack is a subroutine or an interrupt's handler, unless this line has pushed.
      return kind === "into" || pcNow() === end || spNow() >= sp;
    });
  }

  protected get isOverwritten(): boolean {
    return [...this.code.values()].slice(0, 4).every((line) => !this.#holds(line));
  }

  protected lineAt(pc: number): AssembledLine | undefined {
    const holdsPc = ({ address, bytes }: AssembledLine) => address <= pc && pc < address + bytes.length;
    return this.code.get(pc) ?? this.assembly.lines.find(holdsPc);
  }

  protected setTrap(name: TrapName, addresses: number[], stops = () => false): void {
    this.keep(name, addresses.length > 0 ? this.machine.debug.trap({ addresses, stops }) : undefined);
  }

  /** Removes what had the name, and keeps the way to remove what has it now. */
  protected keep(name: TrapName, remove: (() => void) | undefined): void {
    this.#removers.get(name)?.();
    if (remove) this.#removers.set(name, remove);
    else this.#removers.delete(name);
  }

  protected end(ending: Ending): void {
    this.ending = ending;
    this.lastRegisters = ending.kind === "stopped" ? undefined : this.machine.registers;
    this.setTrap("ends", []);
    this.endStep();
    this.#onEnd();
  }

  #holds({ address, bytes }: AssembledLine): boolean {
    return this.machine.peek(address) === bytes[0];
  }

  /** A running program may have changed its own code. */
  #isInMemory(line: AssembledLine): boolean {
    return !this.ending || (this.#holds(line) && !this.isOverwritten);
  }
}
