// The cold and warm starts, and the character fetch that they put in zero page.

import { describe, expect, it } from "vitest";
import { boot } from "../../../support/rig.ts";
import { type Case, contract, output } from "./contract.ts";
import {
  ascii,
  CHRGET,
  CHRGOT,
  CURRENT_LINE,
  code,
  FIRST_VARIABLE,
  FRMEVL,
  HIMEM,
  JMP,
  LINNUM,
  OUTPUT_HOOK,
  PROGRAM,
  PROGRAM_END,
  PROGRAM_START,
  RAM_END,
  ROUTINE,
  RTS,
  RUN_ONLY,
  SPARE,
  TEMP_LAST,
  TEMP_NEXT,
  TEMPS,
  TEXT,
  THREE_LINES,
  TXTPTR,
  tokens,
  USR_JUMP,
  word,
} from "./memory-map.ts";

const RESTART = 0xd43c;
const STROUT = 0xdb3a;
const IQERR = 0xe199;
const RND_STATE = 0xc9;
const SPEED = 0xf1;
const CHRGET_IMAGE = 0xf10b;
const CHRGET_SIZE = RND_STATE - CHRGET;

const coldStart: Case = {
  typed: `${THREE_LINES}HIMEM: 9000: A = 1\n`,
  memory: { 0: Array(0x20).fill(0x77), [LINNUM]: Array(0x100 - LINNUM).fill(0x77), [PROGRAM - 1]: 0x77 },
  ends: "waiting",
  prints: ["]"],
  leaves: {
    0: [JMP, ...word(RESTART), JMP, ...word(STROUT)],
    [USR_JUMP]: [JMP, ...word(IQERR)],
    [TEMP_NEXT]: TEMPS,
    [TEMP_LAST + 1]: 0,
    [PROGRAM_START]: [PROGRAM, FIRST_VARIABLE, FIRST_VARIABLE, FIRST_VARIABLE, RAM_END].flatMap(word),
    [HIMEM]: word(RAM_END),
    [CURRENT_LINE + 1]: 0xff,
    [PROGRAM_END]: word(FIRST_VARIABLE),
    // The seed's fifth byte is left as it was.
    [RND_STATE]: [0x80, 0x4f, 0xc7, 0x52, 0x77],
    [RUN_ONLY]: 0,
    [SPEED]: [1, 0, 0],
    [PROGRAM - 1]: [0, 0, 0],
  },
  afterwards: ["LIST: PRINT A + 1", "1"],
};

contract("$E000 COLDSTART", {
  "sizes RAM, fills zero page and does NEW": coldStart,
  "begins with the JMP by which DOS knows this BASIC": { ends: "waiting", leaves: { 57344: JMP } },
  "leaves the RAM that it sizes as it was": {
    memory: { 16384: 0x12, 48896: 0x34 },
    ends: "waiting",
    leaves: { 16384: 0x12, 48896: 0x34 },
  },
  "prints through the output hook": {
    memory: { [OUTPUT_HOOK]: word(ROUTINE) },
    given: { stopAt: ROUTINE },
    ends: "stopped",
    gives: { a: 0x8d },
  },
});

contract("$F128 COLD_BODY", { "is the cold start": coldStart });

contract("$E003 WARMSTART", {
  "prompts, and keeps the program and the variables": {
    typed: `${THREE_LINES}A = 7\n`,
    ends: "waiting",
    prints: ["]"],
    afterwards: ["PRINT A: GOTO 30", "7", "3"],
  },
});

const flagsFor = (byte: number) => ({ c: byte < code("0") || byte > code("9"), z: byte === 0 || byte === code(":") });
const notSpaces = Array.from({ length: 256 }, (_, byte) => byte).filter((byte) => byte !== code(" "));

describe("$F114 CLASSIFY", () => {
  it("sets CHRGET's flags for any character, and keeps the registers and TXTPTR", () => {
    const rig = boot().pokeWord(TXTPTR, TEXT);
    for (const a of notSpaces)
      expect(rig.call(0xf114, { a, x: 1, y: 2 })).toMatchObject({ a, x: 1, y: 2, flags: flagsFor(a) });
    expect(rig.peekWord(TXTPTR)).toBe(TEXT);
  });
});

describe("$F10B chrget_image", () => {
  it("repairs CHRGET when a program copies it to zero page", () => {
    const rig = boot().poke(CHRGET, Array(CHRGET_SIZE).fill(0));
    rig.poke(CHRGET, rig.read(CHRGET_IMAGE, CHRGET_SIZE));
    expect(output(rig, "PRINT 6 * 7")).toEqual(["42"]);
  });
});

describe("$00B1 CHRGET", () => {
  it("gives any next character with its flags, across spaces and a page's end", () => {
    const rig = boot();
    for (const a of notSpaces) {
      rig.poke(0x20ff, [...ascii("  "), a]).pokeWord(TXTPTR, 0x20fe);
      expect(rig.call(CHRGET, { x: 1, y: 2 })).toMatchObject({ a, x: 1, y: 2, flags: flagsFor(a) });
      expect(rig.peekWord(TXTPTR)).toBe(0x2101);
    }
  });

  /** A patch that reads `!` as `7`: CMP #'!', BNE past the LDA, LDA #'7', then what the JMP overwrote. */
  const translate = [0xc9, code("!"), 0xd0, 2, 0xa9, code("7"), 0xc9, code(":"), 0x90, 1, RTS, JMP, ...word(0xbe)];
  const program =
    '10 FOR I = ! TO !: DIM A(!): A(!) = 1!.5: GOSUB !0: NEXT: END\n70 IF I = ! THEN PRINT A(!) * 2; VAL("!!"): RETURN\n';

  it("may be patched at $BA, to resume at $BE", () => {
    const rig = boot()
      .type(program)
      .poke(ROUTINE, translate)
      .poke(0xba, [JMP, ...word(ROUTINE)]);
    expect(output(rig, "RUN")).toEqual(["3577"]);
  });

  it("may be patched at $B1", () => {
    // INC TXTPTR, BNE past the next, INC TXTPTR+1, count the call, JMP CHRGOT.
    const advance = [0xe6, TXTPTR, 0xd0, 2, 0xe6, TXTPTR + 1, 0xee, ...word(SPARE), JMP, ...word(CHRGOT)];
    const rig = boot()
      .poke(ROUTINE, advance)
      .poke(CHRGET, [JMP, ...word(ROUTINE)]);
    rig
      .poke(SPARE, 0)
      .poke(TEXT, [...tokens("12+345"), 0])
      .pokeWord(TXTPTR, TEXT);
    rig.call(FRMEVL);
    expect(rig.peek(SPARE)).toBeGreaterThanOrEqual(6);
    expect(output(rig, "PRINT 12 + 345")).toEqual(["357"]);
  });
});

contract("$00B7 CHRGOT", {
  "gives the character at TXTPTR": { text: "5X", gives: { a: code("5"), c: false }, keeps: "XY", rest: "5X" },
  "passes spaces": { text: "XXX", memory: { [TEXT]: ascii("  :") }, gives: { a: code(":"), z: true }, rest: ":" },
});

it("$E006 applesoft_mark is 0", () => {
  expect(boot().peek(0xe006)).toBe(0);
});
