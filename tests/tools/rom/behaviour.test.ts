// Random programs must do the same on the emulated machine whether they are packed or assembled as written.

import fc from "fast-check";
import { expect, it } from "vitest";
import { Unit } from "../../../tools/rom/ca65.ts";
import { readSource } from "../../../tools/rom/manifest.ts";
import { boot, type CallOptions } from "../../support/rig.ts";
import { build, START } from "./support.ts";

const ROM_SIZE = 0x3000;
const WORK = 0x10;
/** Few enough that every branch is in reach as written. */
const MOST_BLOCKS = 9;

const byte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
const branch = fc.constantFrom("bpl", "bmi", "bvc", "bvs", "bcc", "bcs", "bne", "beq");
const instruction = fc.oneof(
  fc.constantFrom("clc", "sec", "clv", "inx", "dey", "tax", "tya", "asl a", "lsr a", "rol a", "ror a"),
  fc
    .tuple(fc.constantFrom("lda", "ldx", "ldy", "and", "ora", "eor", "cmp", "cpx", "adc"), byte)
    .map(([op, n]) => `${op} #${n}`),
  fc.tuple(fc.constantFrom("sta", "inc", "bit", "ror", "adc", "cmp"), fc.nat(3)).map(([op, n]) => `${op} ${WORK + n}`),
);

/** A block ends in a transfer to a later one, written `>`, so that every program ends. */
const ending = fc.oneof(
  { weight: 4, arbitrary: branch.map((op) => `${op} >`) },
  branch.map((op) => `${op} return`),
  branch.map((op) => `${op} > / jmp >`),
  fc.constantFrom("", "rts", "jmp >", "jsr >", "sec / always bcs >", "bcs @in / skip1 / @in: / inx"),
  fc.constant("ldy #3 / @loop: / rol 17 / dey / bne @loop"),
  fc.constant("rigid / ldy #2 / @loop: / dey / bne @loop / endrigid"),
);

const block = fc.record({
  body: fc.array(instruction, { maxLength: 2 }),
  ending,
  aims: fc.tuple(fc.nat(), fc.nat()),
  /** The distance from the last pin, if the block is pinned. */
  distance: fc.option(fc.oneof(fc.integer({ min: 3, max: 12 }), fc.integer({ min: 110, max: 140 })), { freq: 3 }),
});

const registers = fc.record({
  a: byte,
  x: byte,
  y: byte,
  flags: fc.record({ n: fc.boolean(), v: fc.boolean(), z: fc.boolean(), c: fc.boolean() }),
});

function assembleAsWritten(source: string, labels: string[]) {
  const unit = new Unit();
  unit.add(`.org ${START}\n${readSource("roms/include/layout.inc").text}\n${source}`, "the program");
  for (const label of labels) unit.probe(label, label, label);
  return unit.assemble();
}

function machineWith(bytes: Uint8Array) {
  const rom = new Uint8Array(ROM_SIZE);
  rom.set(bytes);
  const rig = boot({ rom, cold: true });
  return (address: number, start: CallOptions) => {
    rig.poke(WORK, [0x00, 0xc0, 0x41, 0xff]);
    const { outcome, a, x, y, flags } = rig.call(address, start);
    return { outcome, a, x, y, flags, work: rig.hex(WORK, 4) };
  };
}

it("packed programs behave as they do when assembled as written", () => {
  const blocks = fc.array(block, { minLength: 3, maxLength: MOST_BLOCKS, size: "max" });
  const property = fc.property(blocks, fc.array(registers, { minLength: 12, maxLength: 12 }), (program, starts) => {
    const lines = program.flatMap(({ body, ending, aims }, index) => {
      const later = aims.map((aim) => `B${index + 1 + (aim % (program.length - index))}`);
      return [`B${index}:`, ...body, ...ending.replaceAll(">", () => later.pop() ?? "").split(" / ")];
    });
    const source = [...lines, `B${program.length}:`, "rts"].join("\n");
    let address = START;
    const pins = program.flatMap(({ distance }, index) => {
      if (distance === null && index > 0) return [];
      address += distance ?? 0;
      return [{ label: `B${index}`, address }];
    });

    const table = pins.map((pin) => `${pin.address.toString(16)} ${pin.label} A`).join("\n");
    const packed = build(source, table, { size: address - START + 0x100 });
    const written = assembleAsWritten(
      source,
      pins.map((pin) => pin.label),
    );
    const runPacked = machineWith(packed.memory.subarray(START));
    const runWritten = machineWith(written.bytes);
    for (const pin of pins) {
      for (const start of starts) {
        const expected = runWritten(written.probes.get(pin.label) ?? 0, start);
        expect(expected.outcome).toBe("returned");
        expect(runPacked(pin.address, start), source).toEqual(expected);
      }
    }
  });
  fc.assert(property, { seed: 6502, numRuns: 60 });
});
