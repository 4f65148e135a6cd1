import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { builtPath, supportedEntries } from "../../support/built.ts";
import { bareMachine, bit, code, JAM, jsr, lda, RTS, staIndexed, standInRom } from "../../support/programs.ts";
import { page, runToEnd } from "./drive-support.ts";

const IN_ROM = 0xe000;
const ldaIndexed = (address: number) => [0xbd, address & 0xff, address >> 8];
const eorIndexed = (address: number) => [0x5d, address & 0xff, address >> 8];
const checksum = page(eorIndexed(0xf800));

function run(program: number[], entries: number[] | null = [IN_ROM]) {
  const rom = standInRom({ [IN_ROM]: code(checksum, RTS) });
  return runToEnd(bareMachine([...program, JAM], { rom, entries: entries ?? undefined }));
}

test("a checksum of the ROM is noted, each byte once, until the power goes off", () => {
  const machine = run(code(checksum, checksum));
  expect(machine.romReads()).toEqual({ first: 0xf800, last: 0xf8ff, count: 256 });
  machine.powerCycle();
  expect(machine.romReads()).toBeUndefined();
  machine.poke(0x300, [...checksum, JAM]);
  expect(runToEnd(machine).romReads()?.count).toBe(256);
});

test("a copy of the ROM to another address is noted", () => {
  expect(run(page(ldaIndexed(0xf800), staIndexed(0x2000))).romReads()?.count).toBe(256);
});

test("another ROM, given without entries, is not watched", () => {
  const machine = bareMachine([...checksum, JAM], { entries: [] });
  machine.fitRom(standInRom());
  expect(runToEnd(machine).romReads()).toBeUndefined();
  expect(run(checksum, null).romReads()).toBeUndefined();
});

const some = (instruction: (address: number) => number[], count: number) =>
  Array.from({ length: count }, (_, i) => instruction(0xf800 + i)).flat();

test.each([
  ["the ROM reading itself", jsr(IN_ROM)],
  ["reading the language card", code(lda(0xc080), checksum)],
  ["a copy into the language card", page(ldaIndexed(0xf800), staIndexed(0xf800))],
  ["the same through a pointer", code(0xa9, 0xf8, 0x85, 0x01, page(0xb1, 0x00, 0x91, 0x00, 0xc8))],
  ["BIT, which programs use to skip", some(bit, 20)],
  ["a few bytes", some(lda, 7)],
  ["the keyword table", page(eorIndexed(0xd0d0))],
])("this is not noted: %s", (_, program) => {
  expect(run(code(program)).romReads()).toBeUndefined();
});

test("every table that the firmware offers may be read to its end", () => {
  const json = (name: string) => JSON.parse(readFileSync(builtPath(`roms/apple2plus.${name}.json`), "utf8"));
  const entries: { address: number; name: string; rank: string }[] = json("entries").entries;
  const sizes = { constant: 5, hires: 8, disk: 8, chrget: 24, CHAR: 6, MNEM: 64, FMT1: 68, vectors: 6, CHRTBL: 46 };
  const noisy = entries.filter(({ address, name, rank }) => {
    const size = Object.entries(sizes).find(([start]) => name.startsWith(start))?.[1] ?? 1;
    // Seven other bytes first, so that one more would be reported.
    const reads = Array.from({ length: size }, (_, i) => lda(address + i)).flat();
    const others = Array.from({ length: 7 }, (_, i) => lda(0xd366 + i)).flat();
    return rank === "data" && run(code(others, reads), supportedEntries()).romReads();
  });
  expect(noisy).toEqual([]);
});
