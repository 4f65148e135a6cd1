/** Follows a program that the TP801's monitor has started. */
import { viewOf } from "../../../debugger/anatomy.ts";
import { z80 } from "../../../debugger/cpu/z80.ts";
import { lastAddress } from "../../../debugger/probe.ts";
import { CHIP_BYTES } from "../../../families/tp801/memory.ts";
import type { Machine } from "../../../machine.ts";
import type { Assembly } from "../../types.ts";
import { type Ending, type StepKind, Stepper } from "../stepper.ts";

const Entry = { reset: 0x0000, breakpoint: 0x0008, rst38: 0x0038, nmi: 0x0066 } as const;
/** RESTR1, the calculator of offsets, DISUP, DECKY and CCS12B, which never come back. */
const WAYS_OUT = [0x00ae, 0x00c0, 0x00f4, 0x0123, 0x0604];
/** What is read where there is no memory, or an erased EPROM. */
const RST_38 = 0xff;
const PROMPT = "-_____";

export class Tp801Stepper extends Stepper {
  constructor(machine: Machine, assembly: Assembly, onEnd: () => void) {
    super(machine, assembly, onEnd);
    this.watchEnds();
  }

  step(kind: StepKind): void {
    this.stepWith(z80, kind);
  }

  /** Notices a HALT that nothing will end, the page's Stop, and another program. */
  look(): void {
    if (this.ending) return;
    const { machine } = this;
    const { pc = 0, halted, iff1 } = viewOf(machine).registers;
    const isAtPrompt = pc < CHIP_BYTES && machine.waitingForKey && machine.screenText()[0] === PROMPT;
    if (isAtPrompt || this.isOverwritten) this.end({ kind: "stopped" });
    else if (halted && !iff1) this.end({ kind: "halted", line: this.lineAt(pc - 1)?.line });
  }

  protected watchEnds(): void {
    const { machine } = this;
    const segmentEnds = this.assembly.segments.map(({ address, bytes }) => address + bytes.length);
    this.setTrap("ends", [...Object.values(Entry), ...WAYS_OUT, ...segmentEnds], () => {
      const ending = this.#endingAt(machine.registers.pc, lastAddress(machine.debug));
      if (ending) this.end(ending);
      if (ending?.kind === "ranOut") this.#enterMonitor();
      // Left alone, it would fill the RAM with return addresses.
      if (ending?.kind === "lost") machine.reset();
      return false;
    });
  }

  #endingAt(pc: number, from: number): Ending | undefined {
    const last = z80.decode(this.machine, from);
    const line = this.lineAt(from)?.line;
    if (pc === Entry.nmi || (from < CHIP_BYTES && WAYS_OUT.includes(pc))) return { kind: "stopped" };
    if (WAYS_OUT.includes(pc)) return { kind: "returned" };
    if (pc === Entry.breakpoint) return line ? { kind: "restart8", line } : { kind: "stopped" };
    if (pc === Entry.reset) {
      return last.flow?.kind === "return" && line ? { kind: "strayReturn", line, isAmiss: true } : { kind: "returned" };
    }
    if (pc === Entry.rst38) {
      const isLost = !line && this.machine.peek(from) === RST_38;
      return isLost ? { kind: "lost", address: from, isAmiss: true } : undefined;
    }
    // It may also have come back here, from a call or an interrupt.
    const before = this.assembly.lines.findLast(({ address, isCode }) => isCode && address < pc);
    return /^J[PR]$/.test(last.mnemonic) && from + last.length !== pc
      ? undefined
      : { kind: "ranOut", line: before?.line, isAmiss: true };
  }

  /** As MON does, so that the registers can be examined. */
  #enterMonitor(): void {
    const { pc = 0, sp = 0 } = viewOf(this.machine).registers;
    this.machine.poke((sp - 2) & 0xffff, [pc & 0xff, pc >> 8]);
    this.machine.debug.setRegisters({ pc: Entry.nmi, sp: sp - 2, iff1: 0 });
  }
}
