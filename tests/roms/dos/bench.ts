// What the tests of DOS share. `WINDFALL_DOS=image.dsk` runs them on another DOS 3.3, from a disk with an empty HELLO.
import { bootDisk, workImage } from "../../support/disks.ts";
import type { Rig } from "../../support/rig.ts";

export const SCRATCH = 0x4000;

let prompt: Uint8Array | undefined;
let shared: Rig | undefined;

/** The one machine of this test file, put back at the prompt of a fresh work disk. */
export function atPrompt(): Rig {
  shared ??= bootDisk({ disk: workImage() }).type("HOME\n");
  prompt ??= shared.machine.snapshot();
  shared.machine.restore(prompt);
  return shared;
}

/** Types on a clear screen, and returns the rows that are neither empty nor begun by the prompt. */
export function answer(rig: Rig, keys: string): string[] {
  return rig
    .type(`HOME\n${keys}`)
    .screen()
    .filter((row) => row !== "" && !row.startsWith("]"));
}

export const word = (value: number): number[] => [value & 0xff, value >> 8];

export const shown = (text: string): number[] => Array.from(text, (letter) => letter.charCodeAt(0) | 0x80);
