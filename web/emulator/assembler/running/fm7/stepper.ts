/** Follows a program that F-BASIC's EXEC has called. */
import { ENTRY, wordAt } from "../../../basic/fbasic/work-area.ts";
import { mc6809 } from "../../../debugger/cpu/mc6809.ts";
import { lastAddress } from "../../../debugger/probe.ts";
import { isAtBasicPrompt } from "../../../desk/systems.ts";
import type { Machine } from "../../../machine.ts";
import type { Assembly } from "../../types.ts";
import { type StepKind, Stepper } from "../stepper.ts";

const RETURN_ADDRESS_BYTES = 2;

export class Fm7Stepper extends Stepper {
  /** The stack pointer on entry, and the way back that it points to. */
  readonly #call: { s: number; back: number };

  constructor(machine: Machine, assembly: Assembly, onEnd: () => void) {
    super(machine, assembly, onEnd);
    const { s } = machine.registers;
    this.#call = { s, back: wordAt(machine, s) };
    this.watchEnds();
  }

  step(kind: StepKind): void {
    this.stepWith(mc6809, kind);
  }

  /** Notices Stop, Reset, another program, and an opcode that jams. */
  look(): void {
    if (this.ending) return;
    const { machine } = this;
    const { pc } = machine.registers;
    if (machine.jammed) this.end({ kind: "jammed", isAmiss: true, address: pc, line: this.lineAt(pc)?.line });
    else if (!this.#isCalled && (isAtBasicPrompt(machine) || this.isOverwritten)) this.end({ kind: "stopped" });
  }

  /** BREAK does not stop machine code, so the call is given up where that is safe. */
  override abandon(): void {
    if (!this.ending && this.#isCalled && this.line !== undefined) this.#returnToBasic();
    this.sleep();
  }

  get #isCalled(): boolean {
    const { s, back } = this.#call;
    return this.machine.registers.s <= s && wordAt(this.machine, s) === back;
  }

  #returnToBasic(): void {
    this.machine.debug.setRegisters({ pc: this.#call.back, s: this.#call.s + RETURN_ADDRESS_BYTES, dp: 0 });
  }

  protected watchEnds(): void {
    const { machine } = this;
    const afterCode = new Set([...this.code.values()].map(({ address, bytes }) => address + bytes.length));
    const edges = [...afterCode].filter((address) => !this.code.has(address));
    this.setTrap("ends", [this.#call.back, ENTRY.readCommand, ...edges], () => {
      const { pc, s } = machine.registers;
      if (pc === ENTRY.readCommand) this.end({ kind: "stopped" });
      else if (pc === this.#call.back) {
        if (s === this.#call.s + RETURN_ADDRESS_BYTES) this.end({ kind: "returned" });
      } else if (this.#isCalled && this.#hasRunOn(pc)) {
        const line = this.assembly.lines.findLast(({ address, isCode }) => isCode && address < pc)?.line;
        this.end({ kind: this.lineAt(pc) ? "ranIntoData" : "ranOut", isAmiss: true, line });
        this.#returnToBasic();
      }
      return false;
    });
  }

  /** A program may jump to code that it has written as bytes. */
  #hasRunOn(pc: number): boolean {
    const last = mc6809.decode(this.machine, lastAddress(this.machine.debug));
    const isFollowedByCode = this.assembly.lines.some(
      ({ address, isCode }) => isCode && address > pc && address <= pc + 2,
    );
    return (last.address + last.length === pc || last.flow?.kind === "return") && !isFollowedByCode;
  }
}
