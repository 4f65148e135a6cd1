import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type Machine, MachineError, type MachineEvent } from "../../../web/emulator/index.ts";
import { newMachine } from "../../support/built.ts";
import { bareMachine, standInRom } from "../../support/programs.ts";
import { boot } from "../../support/rig.ts";

const seeded = { seed: 1979, numRuns: 25 };
const same = (a: Uint8Array | Uint8ClampedArray, b: Uint8Array | Uint8ClampedArray) =>
  Buffer.from(a).equals(Buffer.from(b));

describe("a snapshot of format 1", () => {
  // Made on the stand-in ROM, in the middle of a loop that stores each key at $1000,X and in the language card.
  const sample = gunzipSync(readFileSync(new URL("samples/version1.snapshot.gz", import.meta.url)));

  test("still loads, with every part's state, and carries on", () => {
    const machine = bareMachine([]);
    machine.restore(sample);
    expect(machine).toMatchObject({ cycles: 402, pendingKeys: 4 });
    expect(machine.debug.switches).toMatchObject({ text: false, hires: true, an1: true, speaker: true });
    const bit7 = (address: number) => machine.peek(address) >> 7;
    expect([0xc060, 0xc061, 0xc062, 0xc064, 0xc065].map(bit7)).toEqual([1, 0, 1, 0, 1]);
    expect([0xc500, 0xc800, 0xd000].map((address) => machine.peek(address))).toEqual([5, 8, 0xc1]);
    expect(machine.runUntilWaiting(10_000)).toBe(true);
    expect(Buffer.from(machine.read(0x1000, 6).map((key) => key & 0x7f)).toString()).toBe("AXYZBC");
  });

  test("is saved again byte for byte", () => {
    const machine = bareMachine([]);
    machine.restore(sample);
    expect(same(machine.snapshot(), sample)).toBe(true);
  });
});

describe("a snapshot that cannot be used", () => {
  const good = boot().type("10 REM ELSEWHERE\n").machine.snapshot();
  const { machine } = boot().type("10 REM HERE\n");
  const before = machine.snapshot();

  function expectRefusal(bytes: Uint8Array, sentence: RegExp | typeof MachineError): void {
    expect(() => machine.restore(bytes)).toThrow(sentence);
    expect(same(machine.snapshot(), before)).toBe(true);
  }

  test.each([
    ["nothing", new Uint8Array(), /not a Windfall snapshot/],
    ["another kind of file", Buffer.from("<!doctype html><title>Not found</title>"), /not a Windfall snapshot/],
    ["a huge file", new Uint8Array(1e6), /too large/],
    ["half of one", good.subarray(0, 30_000), /cut short/],
    ["one with a byte added", Buffer.concat([good, Buffer.of(0)]), /damaged/],
    ["a later format", good.with(4, 2), /newer version/],
    ["another ROM's", newMachine({ rom: standInRom() }).snapshot(), /different ROM/],
  ])("is named for what it is: %s", (_, bytes, sentence) => expectRefusal(bytes, sentence));

  test("is noticed whichever bit is flipped", () => {
    const place = fc.oneof(fc.nat(120), fc.nat(good.length - 1));
    fc.assert(
      fc.property(place, fc.nat(7), (at, bit) =>
        expectRefusal(good.with(at, (good[at] ?? 0) ^ (1 << bit)), MachineError),
      ),
      { ...seeded, numRuns: 200 },
    );
  });
});

describe("the same events", () => {
  const END = 1_500_000;
  const program = `10 HGR
20 HCOLOR=RND(1)*8:HPLOT TO PDL(0),PEEK(49184)/2:S=PEEK(49200)+PEEK(49249)
30 IF PEEK(49152)>127 THEN GET A$:PRINT A$;
40 GOTO 20
RUN
`;
  const event: fc.Arbitrary<MachineEvent> = fc.oneof(
    { weight: 6, arbitrary: fc.record({ kind: fc.constant("key"), code: fc.nat(0x5f) }) },
    { weight: 3, arbitrary: fc.record({ kind: fc.constant("paddle"), index: fc.nat(1), value: fc.nat(255) }) },
    { weight: 3, arbitrary: fc.record({ kind: fc.constant("button"), index: fc.nat(2), down: fc.boolean() }) },
    fc.constant({ kind: "text", text: "RUN\n" } as const),
    fc.constant({ kind: "reset" } as const),
  );
  const stamp = fc.noBias(fc.integer({ min: 1, max: END }));
  const events = fc.array(fc.record({ cycle: stamp, event }), { maxLength: 30, size: "max" });
  const cuts = fc.array(fc.record({ cycle: stamp, restore: fc.boolean() }), { maxLength: 12, size: "max" });

  test("give the same state and picture, however the run is sliced, saved and restored", () => {
    fc.assert(
      fc.property(events, cuts, (events, cuts) => {
        const sendLater = (machine: Machine) => {
          for (const { cycle, event } of events) if (cycle > machine.cycles) machine.send(event, cycle);
          return machine;
        };
        const start = () => {
          const machine = newMachine({ monitor: "television" });
          machine.type(program);
          return sendLater(machine);
        };
        const whole = start();
        let sliced = start();
        for (const { cycle, restore } of cuts.toSorted((a, b) => a.cycle - b.cycle)) {
          sliced.run(cycle - sliced.cycles);
          if (!restore) continue;
          const snapshot = sliced.snapshot();
          sliced = newMachine({ monitor: "television" });
          sliced.restore(snapshot);
          sendLater(sliced);
        }
        // Two frames more, so that the beam has drawn the whole picture since the last restore.
        for (const machine of [whole, sliced]) machine.run(END + 35_000 - machine.cycles);
        expect(same(sliced.snapshot(), whole.snapshot())).toBe(true);
        expect(same(sliced.frame().pixels, whole.frame().pixels)).toBe(true);
      }),
      seeded,
    );
  });
});
