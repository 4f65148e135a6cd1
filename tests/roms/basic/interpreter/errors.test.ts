// Raising errors, and ONERR.

import { describe, expect, it } from "vitest";
import { boot } from "../../../support/rig.ts";
import { type Case, contract, expectMemory, output } from "./contract.ts";
import {
  CURRENT_LINE,
  EMPTY_STACK,
  ERROR_CODE,
  ERROR_LINE,
  ERROR_STACK,
  ERROR_TEXT,
  MESSAGES,
  ROUTINE,
  RTS,
  tokens,
  word,
} from "./memory-map.ts";

contract("$D412 ERROR", {
  ...Object.fromEntries(
    Object.entries(MESSAGES).map(([x, error]) => [`raises ${error}`, { given: { x: Number(x) }, error }]),
  ),
  "names the line in a program": {
    memory: { [CURRENT_LINE]: word(1234) },
    given: { x: 53 },
    ends: "waiting",
    prints: ["?ILLEGAL QUANTITY ERROR IN 1234", "]"],
  },
});

contract("$D410 MEMERR", { "raises OUT OF MEMORY": { error: "OUT OF MEMORY" } });
contract("$DD76 MISMATCH", { "raises TYPE MISMATCH": { error: "TYPE MISMATCH" } });
contract("$DEC9 SYNERR", { "raises SYNTAX": { error: "SYNTAX" } });
contract("$E196 SUBERR", { "raises BAD SUBSCRIPT": { error: "BAD SUBSCRIPT" } });
contract("$E199 IQERR", { "raises ILLEGAL QUANTITY": { error: "ILLEGAL QUANTITY" } });

contract("$E306 ERRDIR", {
  "raises ILLEGAL DIRECT in direct mode": { error: "ILLEGAL DIRECT" },
  "returns in a program": { memory: { [CURRENT_LINE]: word(63999) }, keeps: "AY" },
});

contract("$ED19 INPRT", {
  "prints IN and the current line's number": { memory: { [CURRENT_LINE]: word(40001) }, prints: [" IN 40001"] },
});

/** The program is held inside line 20's CALL, with its handler set. */
const inProgram = (handler: string): Case => ({
  typed: `10 ONERR GOTO 100\n20 PRINT "A";: CALL ${ROUTINE}: PRINT "B"\n30 END\n100 ${handler}\n`,
  prepare: (rig) => {
    rig.poke(ROUTINE, RTS).machine.type("HOME: RUN\n");
    expect(rig.runTo(ROUTINE)).toBe(true);
  },
});
const reportsError = inProgram('PRINT " CODE " PEEK(222) " IN " PEEK(218) + 256 * PEEK(219)');

contract("$D865 ERRBRK", {
  "takes the ONERR path with code X": {
    ...reportsError,
    given: { x: 6 },
    ends: "waiting",
    prints: ["A CODE 6 IN 20", "]"],
  },
  "prints BREAK when A is 3 and ONERR is off": {
    memory: { [CURRENT_LINE]: word(70) },
    given: { a: 3 },
    ends: "waiting",
    prints: ["BREAK IN 70", "]"],
  },
});

contract("$F2E9 HANDLERR", {
  "notes the code, the line, the statement and its stack, and runs the handler": {
    ...reportsError,
    given: { x: 13 },
    ends: "waiting",
    prints: ["A CODE 13 IN 20", "]"],
    leaves: { [ERROR_CODE]: 13, [ERROR_LINE]: word(20), [ERROR_STACK]: EMPTY_STACK },
    check: (rig) => expectMemory(rig, { [rig.peekWord(ERROR_TEXT)]: tokens(":CALL") }),
  },
});

contract("$F318 RESUME", {
  "runs the failed statement again": {
    typed: '10 ONERR GOTO 100\n20 PRINT "A";: PRINT 8 / D\n30 END\n100 D = 2: END\nRUN\n',
    ends: "waiting",
    prints: ["4", "]"],
  },
});

describe("$F328 ONERR_REPAIR", () => {
  const program = "10 ONERR GOTO 100\n20 GOSUB 50: PRINT 7: END\n50 X = 1 + 2 * (3 / 0)\n";

  it("drops what the failed statement left on the stack, and goes on after the CALL", () => {
    expect(output(boot().type(`${program}100 CALL -3288: PRINT 6: RETURN\n`), "RUN")).toEqual(["6", "7"]);
  });

  it("is needed, since an error leaves the stack as it was", () => {
    const rig = boot().type(`${program}100 POKE 216,0: RETURN\n`);
    expect(output(rig, "RUN")).toEqual(["?RETURN WITHOUT GOSUB ERROR IN 100"]);
  });
});
