// Evaluating the text at TXTPTR, as ampersand and CALL routines do.

import type { CallOptions } from "../../../support/rig.ts";
import { type Case, contract } from "./contract.ts";
import {
  ARRAYS,
  code,
  descriptor,
  FAC_LOW,
  FIRST_VARIABLE,
  highFirst,
  LINNUM,
  SAVED_TXTPTR,
  STRING_FLAG,
  TEMPS,
  TEXT,
  TXTPTR,
  word,
} from "./memory-map.ts";

const evaluates = (text: string, result: number): Case => ({
  text: `${text},9`,
  result,
  rest: ",9",
  leaves: { [STRING_FLAG]: 0 },
});

contract("$DD7B FRMEVL", {
  "evaluates by precedence": evaluates("1+2*3^2-4/8", 18.5),
  "binds a sign tighter than a power": evaluates("-2^2", 4),
  "evaluates comparisons and logic": evaluates('(1<2)+("B">="C")+(NOT 0 AND 5 OR 0)', 2),
  "evaluates variables and functions": { ...evaluates("ABS(V)+I%(2)", 10), typed: "V = -3: I%(2) = 7\n" },
  "does not create a variable that it reads": { ...evaluates("Q", 0), leaves: { [ARRAYS]: word(FIRST_VARIABLE) } },
  "gives the address of a variable's descriptor": {
    typed: 'S$ = "HI"\n',
    text: "S$",
    leaves: { [STRING_FLAG]: 0xff, [FAC_LOW]: word(FIRST_VARIABLE + 2) },
  },
  "gives a literal as a temporary": {
    text: '"HELLO":',
    rest: ":",
    leaves: { [STRING_FLAG]: 0xff, [FAC_LOW]: word(TEMPS), [TEMPS]: descriptor(5, TEXT + 1) },
  },
  "refuses a missing operand": { text: "1+", error: "SYNTAX" },
  "refuses a mixture": { text: '"A"+1', error: "TYPE MISMATCH" },
});

contract("$DD67 FRMNUM", {
  "evaluates a number": evaluates("7/2", 3.5),
  "refuses a string": { text: '"A"', error: "TYPE MISMATCH" },
});

contract("$DEB2 PARCHK", {
  "evaluates what is in parentheses, and no more": { text: "(1+2)*4", result: 3, rest: "*4" },
  "needs the opening one": { text: "1)", error: "SYNTAX" },
  "needs the closing one": { text: "(1", error: "SYNTAX" },
});

const isString = { [STRING_FLAG]: 0xff };
const isNumber = { [STRING_FLAG]: 0 };

contract("$DD6A CHKNUM", {
  "passes a number": { memory: isNumber, keeps: "AXY" },
  "refuses a string": { memory: isString, error: "TYPE MISMATCH" },
});

contract("$DD6C CHKSTR", {
  "passes a string": { memory: isString, keeps: "AXY" },
  "refuses a number": { memory: isNumber, error: "TYPE MISMATCH" },
});

const requires = (character: string, given: CallOptions = {}): Record<string, Case> => ({
  "steps past it, and gives the next character as CHRGET does": {
    text: `${character}5`,
    given,
    rest: "5",
    gives: { a: code("5"), y: 0, c: false, z: false },
    keeps: "X",
  },
  "refuses anything else": { text: "5", given, error: "SYNTAX" },
});

contract("$DEB8 CHKCLS", requires(")"));
contract("$DEBB CHKOPN", requires("("));
contract("$DEBE CHKCOM", requires(","));
contract("$DEC0 SYNCHR", requires("#", { a: code("#") }));

const byteAfter = (lead: string): Record<string, Case> => ({
  "gives a byte in X and $A1, and the next character": {
    text: `${lead}200+55.9:`,
    gives: { x: 255, a: code(":"), z: true },
    leaves: { [FAC_LOW + 1]: 255 },
    rest: ":",
  },
  "refuses 256": { text: `${lead}256`, error: "ILLEGAL QUANTITY" },
  "refuses a negative number": { text: `${lead}-1`, error: "ILLEGAL QUANTITY" },
  "refuses a string": { text: `${lead}"A"`, error: "TYPE MISMATCH" },
});

contract("$E6F8 GETBYT", byteAfter(""));
contract("$E6F5 GTBYTC", byteAfter("#"));
contract("$E74C COMBYTE", { ...byteAfter(","), "needs the comma": { text: "5", error: "SYNTAX" } });

contract("$E746 GETNUM", {
  "gives an address in LINNUM and a byte in X": {
    text: "-16368,7*3:",
    gives: { x: 21 },
    leaves: { [LINNUM]: word(0xc010) },
    rest: ":",
  },
  "needs the comma": { text: "768", error: "SYNTAX" },
});

contract("$E105 GET_INDEX", {
  "gives an integer, high byte first": { text: "32767.5)", leaves: { [FAC_LOW]: highFirst(32767) }, rest: ")" },
  "refuses 32768": { text: "32768", error: "ILLEGAL QUANTITY" },
  "refuses a negative number": { text: "-1", error: "ILLEGAL QUANTITY" },
});

contract("$E73D RESTORE_TXTPTR", {
  "copies $AD to TXTPTR": { memory: { [SAVED_TXTPTR]: word(0x1234) }, keeps: "A", leaves: { [TXTPTR]: word(0x1234) } },
});
