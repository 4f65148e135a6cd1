import type { Fm7 } from "../../../support/fm7.ts";

/** A name, a program, the cycles that `cyclesOf` gave for it on the original ROMs, and the least share that ours may take. */
export const TIMINGS: [string, string[], number, number][] = [
  ["an empty loop", ["FOR I=1 TO 300:NEXT"], 323_654, 0.95],
  ["an empty loop with a named NEXT", ["FOR I=1 TO 300:NEXT I"], 472_154, 0.95],
  ["an empty loop of integers", ["FOR I%=1 TO 300:NEXT"], 194_286, 0.95],
  ["an empty loop of integers with a named NEXT", ["FOR I%=1 TO 300:NEXT I%"], 326_886, 0.95],
  ["a loop of IF and GOTO", ["K=K+1:IF K<100 THEN 10"], 621_044, 0.8],
  ["a WHILE loop of integers", ["DEFINT K:WHILE K<100:K=K+1:WEND"], 457_164, 0.8],
  [
    "arithmetic, arrays and subroutines",
    ["DIM M(5)", "K=K+1:A=K/2*3+4-5:GOSUB 50", "FOR L=1 TO 5:M(L)=A:NEXT L:IF K<12 THEN 20", "GOTO 60", "RETURN"],
    623_887,
    0.8,
  ],
  ["strings", ['FOR I=1 TO 30:A$=RIGHT$(A$+CHR$(64+I),9):IF MID$(A$,2,1)<"M" THEN N=N+LEN(A$)', "NEXT"], 550_681, 0.8],
  [
    "a ball on the screen",
    [
      "X=5:Y=5:V=1:FOR I=1 TO 15:K$=INKEY$",
      'LOCATE X,Y:PRINT " ";:X=X+V:IF X>9 OR X<1 THEN V=-V',
      'LOCATE X,Y:PRINT "o";:NEXT',
    ],
    474_269,
    0.8,
  ],
];

const STATEMENT_HOOK = 0x263;
const MARK = 0x6000;

/** The cycles from a program's first statement to its end. Its lines are numbered in tens. */
export function cyclesOf(program: readonly string[], rig: Fm7): number {
  rig.type(`${program.map((line, index) => `${10 * index + 10} ${line}\n`).join("")}60 EXEC ${MARK}\n`);
  rig.poke(MARK, "39").type("RUN").machine.type("\n");
  // The first stop is at RUN itself.
  for (let stop = 0; stop < 2; stop++) rig.run(1).runTo(STATEMENT_HOOK);
  const start = rig.cycles;
  if (!rig.runTo(MARK)) throw new Error("The program did not end.");
  return rig.cycles - start;
}
