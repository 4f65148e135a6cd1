import { describe, expect, it } from "vitest";
import { CODE, call, jump, monitor } from "./bench.ts";

const PADDLE_TRIGGER = 0xc070;
const TIMERS_EXPIRED = 4000;

const rig = monitor();

it("$FCA8 WAIT takes exactly its time", () => {
  for (let a = 0; a < 256; a++) {
    const cycles = a ? (5 * a * a + 27 * a + 26) / 2 : 167_299;
    expect(call(rig, 0xfca8, "XY", { a })).toMatchObject({ a: 0, cycles, flags: { z: true, c: true } });
  }
});

describe("paddles", () => {
  function paddle(index: number, value: number) {
    rig.machine.setPaddle(index, value);
    return rig.run(TIMERS_EXPIRED);
  }

  it("$FB1E PREAD reads every position, at 11 cycles a step", () => {
    for (let value = 0; value < 255; value++) {
      const x = value % 4;
      expect(call(paddle(x, value), 0xfb1e, "X", { x })).toMatchObject({ y: value, cycles: 29 + 11 * value });
    }
    expect(call(paddle(0, 255), 0xfb1e, "X", { x: 0 }).y).toBe(255);
  });

  it.each([
    ["$FB21 PREAD_NO_TRIGGER", 0xfb21, 0],
    ["$FB25 PREAD_MORE", 0xfb25, 20],
  ])("%s measures a timer that the caller started", (_, address, start) => {
    expect(call(paddle(1, 100), address, "X", { x: 1, y: 20 }).y).toBe(start);
    rig.poke(CODE, [0x2c, PADDLE_TRIGGER & 0xff, PADDLE_TRIGGER >> 8, ...jump(address)]);
    expect(call(rig, CODE, "X", { x: 1, y: 20 }).y).toBe(start + 100);
  });
});
