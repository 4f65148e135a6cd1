import { expect, test } from "vitest";
import { LoadPace } from "../../../web/element/load-pace.ts";
import { open } from "../../../web/emulator/desk/index.ts";
import { basic, dosImage, newBench, sources } from "../emulator/desk/support.ts";

const STEP = 10_000;
const SECOND = 1_020_484;

/** Boots a disk with this greeting, and gives the cycles that were hurried before and after its first statement. */
async function boot(greeting: string) {
  const { desk, machine } = await newBench();
  await open(desk, sources({ "a.dsk": dosImage({ HELLO: basic(`1 POKE 900,1\n${greeting}`) }) }));
  const pace = new LoadPace(machine);
  pace.beginBoot();
  machine.setSampleRate(48_000);
  const cycles = { pacedBefore: 0, hurriedAfter: 0, hurriedSounds: 0 };
  for (let step = 0; step < (15 * SECOND) / STEP; step++) {
    const wasHurried = pace.mayHurry;
    const hadBegun = machine.peek(900) === 1;
    machine.run(STEP);
    const samples = machine.takeSound();
    pace.observe(samples);
    if (!wasHurried && !hadBegun) cycles.pacedBefore += STEP;
    if (wasHurried && hadBegun) cycles.hurriedAfter += STEP;
    if (wasHurried && pace.mayHurry && samples.some((sample) => Math.abs(sample) > 0.05)) cycles.hurriedSounds++;
  }
  return cycles;
}

test("all of a boot is hurried but its beep", async () => {
  const { pacedBefore, hurriedSounds } = await boot("2 END");
  expect(pacedBefore).toBeGreaterThan(0.1 * SECOND);
  expect(pacedBefore).toBeLessThan(0.4 * SECOND);
  expect(hurriedSounds).toBe(0);
});

test.each([
  ["waits for a key", "2 GET A$"],
  ["shows graphics", "2 GR\n3 GOTO 3"],
  ["makes a sound", "2 PRINT CHR$(7)\n3 GOTO 3"],
])("a program that %s runs at its own speed", async (_, greeting) => {
  const { hurriedAfter, hurriedSounds } = await boot(greeting);
  expect(hurriedAfter).toBeLessThan(0.25 * SECOND);
  expect(hurriedSounds).toBe(0);
});

test("a program that gives no sign is hurried for about a second", async () => {
  expect((await boot("2 GOTO 2")).hurriedAfter).toBeLessThan(1.1 * SECOND);
});
