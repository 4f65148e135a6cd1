/** The Kanji ROM, which is too large for the page's first load. */
import type { Machine } from "../../machine.ts";

const SLOT = 1;

export const KANJI_FILE = "fm7-kanji.bin";
export const KANJI_SIZE = 0x20000;

/** Until `fitKanji`, a program that uses the ROM is held, and the machine's line `wantsKanji` is 1. */
export function promiseKanji(machine: Machine): void {
  machine.fitCard(SLOT, "kanji");
}

/** With no bytes, the machine has no such card, which is how it is made. */
export function fitKanji(machine: Machine, bytes: Uint8Array | undefined): void {
  if (bytes) machine.fitCard(SLOT, "kanji", bytes);
  else machine.removeCard(SLOT);
}
