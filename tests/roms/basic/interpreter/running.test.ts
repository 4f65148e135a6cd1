// The statement loop, jumps, and skipping text.

import { expect, it } from "vitest";
import { boot, type Rig } from "../../../support/rig.ts";
import { type Case, contract } from "./contract.ts";
import {
  ARRAYS,
  CURRENT_LINE,
  code,
  EMPTY_STACK,
  FAC_LOW,
  LINE_20,
  LINE_30,
  LINNUM,
  PROGRAM,
  ROUTINE,
  STATEMENT_STACK,
  THREE_LINES,
  TXTPTR,
  VARIABLES,
  word,
} from "./memory-map.ts";

const KEYBOARD_BREAK = 3;
const running = (prints: string[]): Case => ({ ends: "waiting", prints: [...prints, "]"] });

contract("$D566 RUN_PROGRAM", {
  "clears the variables and runs from the start": { typed: "10 PRINT A\n20 PRINT 2\nA = 5\n", ...running(["0", "2"]) },
});

// RUN and GOTO only aim TXTPTR and return: the statement loop that called them does the rest.
contract("$D912 RUN", {
  "rewinds and clears when given no line": {
    typed: `${THREE_LINES}A = 5\n`,
    text: "",
    fetched: true,
    gives: { s: EMPTY_STACK },
    leaves: { [TXTPTR]: word(PROGRAM - 1) },
    check: (rig) => expect(rig.peekWord(ARRAYS)).toBe(rig.peekWord(VARIABLES)),
  },
  "runs from a given line": { typed: THREE_LINES, text: "20", fetched: true, ...running(["2", "3"]) },
});

/** TXTPTR is on the 0 that ends line 10, and F8 holds a value that no statement has. */
const afterLine10: Case = {
  typed: THREE_LINES,
  memory: { [TXTPTR]: word(LINE_20 - 1), [CURRENT_LINE]: word(10), [STATEMENT_STACK]: 0x11 },
};

/** Stops in the machine code that the first statement calls. */
const callsRoutine = (text: string): Case => ({
  text: `${text}CALL ${ROUTINE}`,
  memory: { [STATEMENT_STACK]: 0x11, [CURRENT_LINE]: word(10) },
  given: { s: 0xc2, stopAt: ROUTINE },
  ends: "stopped",
});
const breakPressed = (rig: Rig): void => rig.machine.press(KEYBOARD_BREAK, "now");

contract("$D7D2 NEWSTT", {
  "goes on from a line's end": { ...afterLine10, ...running(["2", "3"]) },
  "goes on from a colon": { text: ":PRINT 4:PRINT 5", ...running(["4", "5"]) },
  "saves S": { ...callsRoutine(":"), leaves: { [STATEMENT_STACK]: 0xc0 } },
  "stops for CTRL-C first": { ...afterLine10, prepare: breakPressed, ...running(["BREAK IN 10"]) },
  "refuses any other byte": { text: "X:PRINT 4", error: "SYNTAX" },
});

contract("$D7D8 NEWSTT_NO_BREAK", {
  "goes on from a line's end": { ...afterLine10, ...running(["2", "3"]) },
  "neither saves S nor heeds CTRL-C": {
    ...callsRoutine(":"),
    prepare: breakPressed,
    leaves: { [STATEMENT_STACK]: 0x11 },
  },
});

contract("$D805 NEXT_STATEMENT", {
  "starts after TXTPTR, whatever is there": { text: "XPRINT 4:PRINT 5", ...running(["4", "5"]) },
  "neither saves S nor heeds CTRL-C": {
    ...callsRoutine("X"),
    prepare: breakPressed,
    leaves: { [STATEMENT_STACK]: 0x11 },
  },
});

contract("$D820 RUN_STATEMENTS", {
  "runs the statement in hand and those after it": {
    text: "PRINT 4:A=5:PRINT A",
    fetched: true,
    ...running(["4", "5"]),
  },
});

contract("$D823 STATEMENT_DONE", {
  "only loops": { ...afterLine10, ...running(["2", "3"]) },
});

contract("$D828 RUN_STATEMENT", {
  "runs one statement and returns": { text: "PRINT 4:PRINT 5", fetched: true, prints: ["4"], rest: ":PRINT 5" },
  "takes a name for an assignment": { text: "A=7", fetched: true, afterwards: ["PRINT A", "7"] },
  "returns at once from an empty one": { text: ":PRINT 5", fetched: true, prints: [], rest: ":PRINT 5" },
  "refuses a token that begins no statement": { text: "THEN", fetched: true, error: "SYNTAX" },
});

const aimsAt = (line: number): Case => ({ typed: THREE_LINES, leaves: { [TXTPTR]: word(line - 1) } });

contract("$D93E GOTO", {
  "leaves TXTPTR just before the line": { ...aimsAt(LINE_30), text: "30", fetched: true },
  "refuses a missing line": { typed: THREE_LINES, text: "25", fetched: true, error: "UNDEF'D STATEMENT" },
});

const fromLine20 = { [CURRENT_LINE]: word(20), [TXTPTR]: word(LINE_20 + 4) };

contract("$D941 GOTO_LINNUM", {
  "goes forward": { ...aimsAt(LINE_30), memory: { ...fromLine20, [LINNUM]: word(30) } },
  "goes back": { ...aimsAt(PROGRAM), memory: { ...fromLine20, [LINNUM]: word(10) } },
  "goes to its own line": { ...aimsAt(LINE_20), memory: { ...fromLine20, [LINNUM]: word(20) } },
});

const on = (index: number, text: string): Case => ({
  typed: `${THREE_LINES}40 RETURN\n`,
  text,
  memory: { [FAC_LOW + 1]: index },
  fetched: true,
});

contract("$D9EF ON_INDEX", {
  "GOTO returns with TXTPTR before the chosen line": {
    ...on(2, "GOTO 10,30,20"),
    leaves: { [TXTPTR]: word(LINE_30 - 1) },
  },
  "GOSUB runs the subroutine, whose RETURN comes back past the list": {
    ...on(2, "GOSUB 10,30,20:END"),
    prints: ["3"],
    rest: ":END",
  },
  "index 0 passes the list": { ...on(0, "GOTO 10,30:END"), rest: ":END" },
  "too large an index passes the list": { ...on(3, "GOSUB 10,30:END"), rest: ":END" },
});

const readsLineNumber = (text: string, number: number, rest: string): Case => ({
  text,
  fetched: true,
  leaves: { [LINNUM]: word(number) },
  rest,
});

contract("$DA0C LINGET", {
  "reads a number, and gives the next character": {
    ...readsLineNumber("1234,5", 1234, ",5"),
    gives: { a: code(","), c: true },
  },
  "reads the largest": readsLineNumber("63999", 63999, ""),
  "gives 0 when there is no digit": { ...readsLineNumber("X", 0, "X"), memory: { [LINNUM]: word(0x1234) } },
  "refuses 64000": { text: "64000", fetched: true, error: "SYNTAX" },
});

const quotedColon = 'A":"B:CD';

contract("$D995 DATA", {
  "skips to the statement's end, past a quoted colon": { text: quotedColon, rest: ":CD" },
  "stops at the line's end": { text: "AB", rest: "" },
});

contract("$D998 ADDON", {
  "adds Y to TXTPTR": {
    memory: { [TXTPTR]: word(0x12f0) },
    given: { y: 0x90 },
    leaves: { [TXTPTR]: word(0x1380) },
    keeps: "X",
  },
});

contract("$D9A3 DATAN", {
  "measures to the statement's end": { text: quotedColon, gives: { y: 5 }, rest: quotedColon },
  "ends an open quote at the line's end": { text: 'A":B', gives: { y: 4 } },
});

contract("$D9A6 REMN", {
  "measures to the line's end": { text: quotedColon, gives: { y: 8 }, rest: quotedColon },
});

it("GET calls the input hook with X = 1, as the original does", () => {
  expect(boot().type("10 GET A$\nRUN\n").registers.x).toBe(1);
});
