import { describe, expect, test } from "vitest";
import type { Machine } from "../../../web/emulator/index.ts";
import { code, forever, jmp, lda, PROGRAM_START } from "../../support/programs.ts";
import { BLOCK, DISK, page, pause, pollByte, set, smallFloppy, withCards } from "./drive-support.ts";

const SECOND = 1_020_484;
const motorOn = lda(DISK.on);
const readPage = page(pollByte);
const waitForKey = code(lda(0xc000), 0x10, 0xfb);
const thenForever = (first: readonly number[], ...loop: (readonly number[])[]) =>
  code(first, ...loop, jmp(PROGRAM_START + first.length));

function withDisk(program: number[]): Machine {
  const machine = withCards(program);
  machine.drives.insert("floppy1", smallFloppy());
  return machine;
}

/** For how many of the seconds, to a hundredth. */
function secondsLoading(machine: Machine, seconds: number): number {
  let count = 0;
  for (let step = 0; step < 100 * seconds; step++) {
    machine.run(SECOND / 100);
    count += Number(machine.loading);
  }
  return count / 100;
}

describe("the machine is loading", () => {
  const step = (phase: number) => code(lda(DISK.phases + 2 * phase + 1), pause(15), lda(DISK.phases + 2 * phase));

  test.each([
    ["while the latch is polled", thenForever(motorOn, readPage, pause(30))],
    ["through seeks", thenForever(motorOn, step(1), step(2))],
    ["through each wait for the motor", forever(motorOn, pause(255), pause(255), readPage, lda(DISK.off), pause(30))],
  ])("%s", (_, program) => {
    expect(secondsLoading(withDisk(program), 4)).toBe(4);
  });

  test("while blocks are read", () => {
    const machine = withCards(forever(set(BLOCK.command, 1), pause(30)));
    machine.drives.insert("hard1", { kind: "blocks", bytes: new Uint8Array(512) });
    expect(secondsLoading(machine, 1)).toBe(1);
  });
});

describe("it is not loading", () => {
  test.each([
    ["with the motor left on", code(motorOn, readPage), 0.15],
    [
      "with the motor left on, and the card touched now and then",
      thenForever(code(motorOn, readPage), motorOn, lda(DISK.shift), pause(10)),
      0.15,
    ],
    ["once the motor is switched off", code(motorOn, lda(DISK.off)), 0.15],
    ["while a key is awaited", code(motorOn, waitForKey), 0],
    ["while a sound is made", thenForever(motorOn, lda(0xc030), readPage), 0],
    ["when the latch is polled with the motor off", forever(lda(DISK.shift)), 0],
    ["with an empty drive", thenForever(code(lda(DISK.drive2), motorOn), readPage), 0],
  ])("%s", (_, program, most) => {
    expect(secondsLoading(withDisk(program), 3)).toBeLessThanOrEqual(most);
  });

  test("after ten seconds of searching one track", () => {
    expect(secondsLoading(withDisk(thenForever(motorOn, readPage)), 15)).toBeCloseTo(10, 0);
  });

  test("two seconds after turning from a disk to an empty drive", () => {
    const program = thenForever(code(motorOn, readPage, lda(DISK.drive2)), readPage);
    expect(secondsLoading(withDisk(program), 5)).toBeCloseTo(2, 0);
  });
});
