import { expect, test } from "vitest";
import { bareMachine, bit, delay, forever } from "../../support/programs.ts";

const SECOND = 1_020_484;
/** Toggles the speaker every 4 + 501 + 3 cycles. */
const tone = () => bareMachine(forever(bit(0xc030), delay(100)));

test.each([22_050, 44_100, 48_000.5])("a tone has its pitch at %d samples a second", (rate) => {
  const machine = tone();
  machine.setSampleRate(rate);
  const samples: number[] = [];
  while (machine.cycles < SECOND) {
    machine.run(Math.min(17_030, SECOND - machine.cycles));
    samples.push(...machine.takeSound());
  }
  expect(Math.abs(samples.length - rate)).toBeLessThan(2);

  const settled = samples.slice(samples.length / 2);
  const crossings = settled.filter((sample, i) => i > 0 && sample > 0 !== (settled[i - 1] ?? 0) > 0).length;
  expect(Math.abs(crossings - SECOND / 508 / 2)).toBeLessThanOrEqual(1);
  expect(Math.abs(settled.reduce((sum, sample) => sum + sample) / settled.length)).toBeLessThan(0.001);
  expect(Math.max(...samples.map(Math.abs))).toBeLessThan(0.5);
});

test("no samples are made until a rate is set, or after it is cleared", () => {
  const machine = tone();
  const lengths = [0, 48_000, 0].map((rate) => {
    machine.setSampleRate(rate);
    machine.run(SECOND / 10);
    return machine.takeSound().length;
  });
  expect(lengths).toEqual([0, 4800, 0]);
});

test("sound carries on without a gap when a snapshot turns the clock back", () => {
  const machine = tone();
  const start = machine.snapshot();
  machine.setSampleRate(48_000);
  machine.run(SECOND / 10);
  machine.restore(start);
  machine.run(SECOND / 10);
  expect(machine.takeSound()).toHaveLength(9600);
});
