/** A machine-code debugger for one machine: its names, its points, and what it is stepping to. It has no clock. */
import type { Machine } from "../machine.ts";
import { type Anatomy, type Label, type NameSet, type Processor, registerReader, viewOf } from "./anatomy.ts";
import type { Scope } from "./expression.ts";
import { Names } from "./names.ts";
import { wrap } from "./numbers.ts";
import { arm, type Hit, type Point, type Resolved, tryToResolve } from "./points.ts";
import { watch } from "./probe.ts";
import { awaitReturn } from "./stepping.ts";

export type Aim = "step" | "over" | "out" | "to" | "user";

const ending = (end: () => void) => () => {
  end();
  return true;
};

export class Debugger implements Scope {
  readonly machine: Machine;
  readonly anatomy: Anatomy;
  readonly processor: Processor;
  names: Names;
  /** The points that can be understood. */
  resolved: readonly Resolved[] = [];

  readonly #builtIn: readonly NameSet[];
  readonly #hits = new WeakMap<Point, number>();
  #points: readonly Point[] = [];
  #disarm: (() => void) | undefined;
  #goal: { aim: Aim; giveUp(): void } | undefined;
  #lastHit: { hit: Hit; cycle: number } | undefined;

  constructor(machine: Machine, anatomy: Anatomy, builtIn: readonly NameSet[]) {
    this.machine = machine;
    this.anatomy = anatomy;
    this.processor = anatomy.processor;
    this.#builtIn = builtIn;
    this.names = new Names(machine, [], builtIn);
  }

  get pc(): number {
    return registerReader(this.machine, this.processor.programCounter)();
  }

  get points(): readonly Point[] {
    return this.#points;
  }

  /** The point that stopped the machine where it is now. */
  get hit(): Hit | undefined {
    return this.#lastHit?.cycle === this.machine.cycles ? this.#lastHit.hit : undefined;
  }

  /** What the machine is running on to. */
  get aim(): Aim | undefined {
    return this.#goal?.aim;
  }

  hitsOf(point: Point): number {
    return this.#hits.get(point) ?? 0;
  }

  setLabels(labels: readonly Label[]): void {
    this.names = new Names(this.machine, labels, this.#builtIn);
    this.setPoints(this.#points);
  }

  setPoints(points: readonly Point[]): void {
    this.#points = points;
    this.resolved = points.flatMap((point) => tryToResolve(point, this, this.machine) ?? []);
    if (this.#disarm) this.arm();
  }

  /** From now on the points end runs. */
  arm(): void {
    this.#disarm?.();
    const active = this.resolved.filter(({ point }) => point.isOn);
    this.#disarm = arm(this.machine, active, {
      count: (point) => this.#hits.set(point, this.hitsOf(point) + 1).get(point) ?? 0,
      stopped: (hit) => {
        this.#lastHit = { hit, cycle: this.machine.cycles };
      },
    });
  }

  /** Leaves nothing in the machine. */
  disarm(): void {
    this.giveUp();
    this.#disarm?.();
    this.#disarm = undefined;
  }

  /** Runs one instruction. A second processor keeps the first one's time, so its next instruction becomes the aim. */
  step(): void {
    this.giveUp();
    if (this.anatomy.isSecond) {
      const opcodes = Array.from({ length: 0x100 }, (_, opcode) => opcode);
      this.#pursue("step", (end) => watch(this.machine.debug, { opcodes, stops: ending(end) }));
      return;
    }
    this.machine.run(1);
    // The core reports one reason at a time, and may still owe a point's.
    if (!this.machine.debug.atBreakpoint) this.machine.run(0);
  }

  /**
   * Runs one instruction, unless it is a call, repeats or waits, or an interrupt comes first: then the end of that
   * becomes the aim, and the caller is to run the machine.
   */
  stepOver(): void {
    const { machine, processor, pc } = this;
    const instruction = processor.decode(machine, pc);
    const { instead, isTaken } = processor.forecast(viewOf(machine));
    const isCall = instruction.flow?.kind === "call" && isTaken !== false;
    const call = instead ? { address: pc, length: 0 } : instruction;
    if (instead?.kind === "wait") this.runTo(pc);
    else if (instead?.kind === "delay") this.step();
    else if (instead || isCall) this.#pursue("over", (end) => awaitReturn(machine, processor, end, call));
    else if (instruction.lingers) this.runTo(wrap(pc + instruction.length));
    else this.step();
  }

  /** Aims at the end of the present subroutine. */
  stepOut(): void {
    this.#pursue("out", (end) => awaitReturn(this.machine, this.processor, end));
  }

  runTo(address: number): void {
    this.#runToAny("to", [address]);
  }

  /** Aims at the next instruction that is the user's own. */
  runToUserCode(): void {
    const addresses = (this.anatomy.userCode?.ranges ?? []).flatMap(({ first, last }) =>
      Array.from({ length: last - first + 1 }, (_, offset) => first + offset),
    );
    this.#runToAny("user", addresses);
  }

  /** Starts the user's program afresh, and aims at its first instruction. */
  startUserCode(): void {
    const { machine, anatomy } = this;
    anatomy.userCode?.launch(machine, anatomy.userCode.startOf(machine));
    this.runToUserCode();
  }

  /** Forgets the aim, as when something else has stopped the machine first. */
  giveUp(): void {
    this.#goal?.giveUp();
    this.#goal = undefined;
  }

  #runToAny(aim: Aim, addresses: number[]): void {
    this.#pursue(aim, (end) => this.machine.debug.trap({ addresses, stops: ending(end) }));
  }

  #pursue(aim: Aim, begin: (end: () => void) => () => void): void {
    this.giveUp();
    this.#goal = { aim, giveUp: begin(() => this.giveUp()) };
  }
}
