// Ctrl-C pressed while a program runs, which scripted typing cannot do.
import { expect, test } from "vitest";
import { boot, type Rig } from "../../../support/rig.ts";

const CTRL_C = 3;

function interrupt(program: string, command: string): Rig {
  const rig = boot().type(`${program}\nHOME\n${command}`);
  rig.machine.type("\n");
  rig.run(150_000).machine.press(CTRL_C, "now");
  return rig.type("");
}

test("CONT goes on inside the loop and the subroutine that were stopped", () => {
  const rig = interrupt('10 GOSUB 20:PRINT "BACK";N:END\n20 FOR I=1 TO 200:N=N+1:NEXT:RETURN', "RUN");
  expect(rig.screen()).toContain("BREAK IN 20");
  expect(rig.type("CONT\n").screen()).toContain("BACK200");
});

test("ONERR takes it as error 255", () => {
  const rig = interrupt('10 ONERR GOTO 30\n20 GOTO 20\n30 PRINT "CODE ";PEEK(222)', "RUN");
  expect(rig.screen()).toContain("CODE 255");
});

test("it stops a listing", () => {
  const program = Array.from({ length: 60 }, (_, index) => `${index + 1} REM`).join("\n");
  const screen = interrupt(program, "LIST").screen();
  expect(screen).toContain("BREAK");
  expect(screen).not.toContain("60  REM");
});
