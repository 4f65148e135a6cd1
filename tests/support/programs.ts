// Machines that run a few bytes of 6502 code and no firmware, for tests of the hardware and the wrapper.
import type { Machine, MachineOptions } from "../../web/emulator/index.ts";
import { newMachine } from "./built.ts";

export const ROM_START = 0xd000;
export const PROGRAM_START = 0x300;
const RESET_VECTOR = 0xfffc;
const IRQ_VECTOR = 0xfffe;

type Bytes = readonly number[];
export const word = (value: number): Bytes => [value & 0xff, value >> 8];
const absolute = (opcode: number) => (address: number) => [opcode, ...word(address)];

export const bit = absolute(0x2c);
export const lda = absolute(0xad);
export const sta = absolute(0x8d);
export const staIndexed = absolute(0x9d);
export const jmp = absolute(0x4c);
export const jmpIndirect = absolute(0x6c);
export const jsr = absolute(0x20);
export const [BRK, INX, PHA, RTI, RTS, JAM] = [0x00, 0xe8, 0x48, 0x40, 0x60, 0x02];
export const ldaImmediate = (value: number): Bytes => [0xa9, value];
export const cmpImmediate = (value: number): Bytes => [0xc9, value];
/** Counts Y down: 5 cycles for each step, and 1 more. */
export const delay = (steps: number): Bytes => [0xa0, steps, 0x88, 0xd0, 0xfd];

export function code(...parts: (number | Bytes)[]): number[] {
  return parts.flat();
}

/** The code, and a jump back to its start. */
export function forever(...parts: (number | Bytes)[]): number[] {
  return code(...parts, jmp(PROGRAM_START));
}

/** A ROM of RTS instructions, with these pieces of code in it. Reset leads to PROGRAM_START, and BRK to `irq`. */
export function standInRom(pieces: Record<number, Bytes> = {}, irq = 0): Uint8Array {
  const rom = new Uint8Array(0x3000).fill(RTS);
  const all = { ...pieces, [RESET_VECTOR]: word(PROGRAM_START), [IRQ_VECTOR]: word(irq) };
  for (const [address, bytes] of Object.entries(all)) rom.set(bytes, Number(address) - ROM_START);
  return rom;
}

/** A machine about to run the program. */
export function bareMachine(program: Bytes, options: Partial<Omit<MachineOptions, "wasm">> = {}): Machine {
  const machine = newMachine({ rom: standInRom(), ...options });
  machine.poke(PROGRAM_START, program);
  return machine;
}
