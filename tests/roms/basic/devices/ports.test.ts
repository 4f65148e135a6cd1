import { expect, it } from "vitest";
import { boot } from "../../../support/rig.ts";
import { errorFrom } from "../graphics/bench.ts";

it.each([
  ["PR#", 0x36, 0xfdf0],
  ["IN#", 0x38, 0xfd1b],
])("%s points its hook at a slot, and back", (keyword, hook, builtIn) => {
  const rig = boot().type(`${keyword}3:POKE 768,PEEK(${hook}):POKE 769,PEEK(${hook + 1}):${keyword}0\n`);
  expect([rig.peekWord(768), rig.peekWord(hook)]).toEqual([0xc300, builtIn]);
});

it("PDL reads each paddle", () => {
  const rig = boot();
  for (const [index, value] of [0, 77, 200, 255].entries()) rig.machine.setPaddle(index, value);
  rig.type('HOME:FOR P=0 TO 3:FOR W=1 TO 9:NEXT:?PDL(P)" ";:NEXT\n');
  expect(rig.screen()[0]).toBe("0 77 200 255");
});

it.each(["PR#256", "IN#-1", "X=PDL(256)"])("%s is refused", (command) => {
  expect(errorFrom(boot(), command)).toBe("ILLEGAL QUANTITY");
});
