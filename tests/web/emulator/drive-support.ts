// Small programs and media for the tests of the drives, which need no firmware.
import type { Floppy, Machine, MachineOptions } from "../../../web/emulator/index.ts";
import { bareMachine, code, JAM, lda, ldaImmediate, sta } from "../../support/programs.ts";

export const DISK = {
  phases: 0xc0e0,
  off: 0xc0e8,
  on: 0xc0e9,
  drive2: 0xc0eb,
  shift: 0xc0ec,
  load: 0xc0ed,
  read: 0xc0ee,
  write: 0xc0ef,
} as const;
export const BLOCK = { unit: 0xc0f0, command: 0xc0f3, error: 0xc0f4, size: 0xc0f5, out: 0xc0f8, in: 0xc0f9 } as const;
export const BUFFER = 0x1000;
const NOP = 0xea;

export const set = (address: number, value: number) => code(ldaImmediate(value), sta(address));
/** Repeats the body for X from 0 to 255. */
export const page = (...body: (number | readonly number[])[]) => {
  const loop = code(...body, 0xe8, 0xd0);
  return code(0xa2, 0, loop, 255 - loop.length);
};
/** About 1,280 cycles for each step. */
export const pause = (steps: number) => code(0xa0, steps, page(), 0x88, 0xd0, 0xf8);
export const pollByte = code(lda(DISK.shift), 0x10, 0xfb);
/** Writes the bytes to the disk, 32 cycles apart, and leaves the head writing. */
export const writeBytes = (...bytes: number[]) =>
  code(
    lda(DISK.load),
    ...bytes.map((byte, i) => code(set(i === 0 ? DISK.write : DISK.load, byte), lda(DISK.shift), Array(11).fill(NOP))),
    NOP,
  );

/** One track of $FF on quarter tracks 0 and 1, and one of $AA on 3 to 5. */
export function smallFloppy(): Floppy {
  const map = new Uint8Array(160).fill(255).fill(0, 0, 2).fill(1, 3, 6);
  const tracks = [0xff, 0xaa].map((byte) => ({ bits: new Uint8Array(500).fill(byte), bitCount: 4000 }));
  return { kind: "floppy", tracks, map, bitTime: 32 };
}

/** A machine with all three cards, about to run the program, which ends by jamming. */
export function withCards(program: number[], options: Partial<Omit<MachineOptions, "wasm">> = {}): Machine {
  const machine = bareMachine([...program, JAM], options);
  machine.fitCard(1, "printer", new Uint8Array(256).fill(1));
  machine.fitCard(6, "disk2", new Uint8Array(256).fill(6));
  machine.fitCard(7, "block", new Uint8Array(256).fill(7));
  return machine;
}

export function runToEnd(machine: Machine): Machine {
  const limit = machine.cycles + 10_000_000;
  while (!machine.jammed && machine.cycles < limit) machine.run(100);
  if (!machine.jammed) throw new Error("The program did not end.");
  return machine;
}

export function hexOf(bytes: Uint8Array | undefined): string {
  return Buffer.from(bytes ?? []).toString("hex");
}

/** The bits of a quarter track, as text. */
export function bitsAt(machine: Machine, quarter: number, drive: "floppy1" | "floppy2" = "floppy1"): string {
  const { tracks, map } = machine.drives.contents(drive) as Floppy;
  const bits = tracks[map[quarter] ?? 255]?.bits ?? [];
  return Array.from(bits, (byte) => byte.toString(2).padStart(8, "0")).join("");
}
