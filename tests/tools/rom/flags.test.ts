// A jump turned into a branch on a flag that was wrongly thought known would fail only now and then.

import { expect, it } from "vitest";
import { Unit } from "../../../tools/rom/ca65.ts";
import { ALL_CONDITIONS, conditionOf, given, instructionSize, knownAfter } from "../../../tools/rom/mos6502.ts";
import { boot, type Flags } from "../../support/rig.ts";

const CODE = 0x300;
const OPERAND = 0x10;
const VALUES = [0x00, 0x01, 0x40, 0x7f, 0x80, 0xff];
const withEach = (words: string, operand: string): string[] => words.split(" ").map((word) => `${word} ${operand}`);
const INSTRUCTIONS = [
  ...withEach("clc sec clv cld sei nop tax tay txa tya tsx inx iny dex dey", ""),
  ...withEach("asl lsr rol ror", "a"),
  ...withEach("lda ldx ldy and ora eor adc sbc cmp cpx cpy", "#0"),
  ...withEach("sta stx sty inc dec bit asl lsr rol ror lda ora and adc cmp", String(OPERAND)),
];

const holding = ({ n, v, c, z }: Omit<Flags, "d" | "i">): number[] =>
  [n ? "bmi" : "bpl", v ? "bvs" : "bvc", c ? "bcs" : "bcc", z ? "beq" : "bne"].map(conditionOf);
const together = (conditions: number[]): number => conditions.reduce((all, condition) => all | condition);

const rig = boot({ rom: new Uint8Array(0x3000), cold: true });

it.each(INSTRUCTIONS)("what the packer takes as known after %s is true on the processor", (text) => {
  const unit = new Unit();
  unit.add(`${text}\nrts`, text);
  const { bytes } = unit.assemble();
  expect(instructionSize(bytes[0])).toBe(bytes.length - 1);
  rig.poke(CODE, bytes);
  for (const [a, operand] of VALUES.flatMap((a) => VALUES.map((operand) => [a, operand]))) {
    const immediate = text.includes("#") ? operand : undefined;
    for (let bits = 0; bits < 16; bits++) {
      const flags = { n: !!(bits & 1), v: !!(bits & 2), c: !!(bits & 4), z: !!(bits & 8) };
      rig.poke(immediate === undefined ? OPERAND : CODE + 1, operand);
      const actual = holding(rig.call(CODE, { a, x: a, y: a, flags }).flags);
      const known = knownAfter(together(holding(flags)), text.slice(0, 3), immediate);
      const inferred = together([known, ...actual.map((condition) => given(known, condition))]);
      expect(inferred & ALL_CONDITIONS & ~together(actual)).toBe(0);
    }
  }
});
