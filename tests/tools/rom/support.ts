import { parseEntries } from "../../../tools/rom/entries.ts";
import { readSource } from "../../../tools/rom/manifest.ts";
import type { Effort } from "../../../tools/rom/pack/pack.ts";
import { saveLayout } from "../../../tools/rom/pack/saved.ts";
import { emitPart, packPart } from "../../../tools/rom/part.ts";

export const START = 0xd000;

export interface Options {
  /** The bytes of the image, from START. */
  size?: number;
  savedLayout?: string;
  effort?: Effort;
}

/** Builds source, in which `/` with a space on each side also ends a line, around the pins of a table. */
export function build(source: string, table: string, { size = 0x400, savedLayout, effort }: Options = {}) {
  const lines = (text: string): string => text.replaceAll(" / ", "\n");
  const part = {
    files: [readSource("roms/include/layout.inc"), { path: "test.s", text: lines(source) }],
    entries: parseEntries({ path: "entries.txt", text: lines(table) }),
    region: { start: START, end: START + size },
    partial: false,
    savedLayout,
  };
  const packed = packPart(part, effort);
  const emitted = emitPart(part, packed);
  const hex = (address: number, length: number): string =>
    Array.from(emitted.memory.subarray(address, address + length), (byte) => byte.toString(16).padStart(2, "0"))
      .join(" ")
      .toUpperCase();
  const word = (address: number): number => emitted.memory[address] | (emitted.memory[address + 1] << 8);
  const codeSize = emitted.instructions.reduce((total, instruction) => total + instruction.size, 0);
  return { ...packed, ...emitted, hex, word, codeSize, layoutText: saveLayout(packed.layout) };
}
