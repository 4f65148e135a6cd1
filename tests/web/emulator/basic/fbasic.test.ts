// F-BASIC in the editor and the debugger, and the assembler on the FM-7, each against the firmware itself.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assemble } from "../../../../web/emulator/assembler/index.ts";
import { RUNNERS } from "../../../../web/emulator/assembler/running/index.ts";
import { Draft } from "../../../../web/emulator/basic/draft.ts";
import { ErrorWatch } from "../../../../web/emulator/basic/error-watch.ts";
import { explainError } from "../../../../web/emulator/basic/errors.ts";
import { canBeTried, topicAt, topicsOf } from "../../../../web/emulator/basic/keywords.ts";
import { renumber } from "../../../../web/emulator/basic/renumber.ts";
import { reachPrompt, runCommand } from "../../../../web/emulator/basic/stored.ts";
import { syntaxFor } from "../../../../web/emulator/basic/syntaxes.ts";
import { warningsFor } from "../../../../web/emulator/basic/warnings.ts";
import { Desk } from "../../../../web/emulator/desk/desk.ts";
import { paper } from "../../../../web/emulator/desk/index.ts";
import { sheetOn } from "../../../../web/emulator/desk/printout.ts";
import { family } from "../../../../web/emulator/families/fm7/index.ts";
import { ENTRIES } from "../../../../web/emulator/families/fm7/names.ts";
import { FBASIC } from "../../../../web/emulator/listing/fbasic/dialect.ts";
import { FUNCTIONS, KEYWORDS } from "../../../../web/emulator/listing/fbasic/tokens.ts";
import { bootFm7, SECOND } from "../../../support/fm7.ts";
import { builtRom } from "../desk/support.ts";
import { tracing } from "./support.ts";

const syntax = syntaxFor(FBASIC);
const TOPICS = topicsOf(syntax);
const rig = bootFm7();
const { machine } = rig;
const atPrompt = machine.snapshot();
const screen = () => rig.screen().join("\n");

function fresh(keys = "") {
  machine.restore(atPrompt);
  return rig.type(keys);
}

function newDesk(): Desk {
  const repeat = async (step: () => boolean) => {
    while (step());
  };
  return new Desk(fresh().machine, { builtFile: async (name) => builtRom(name), repeat }, [], family);
}

const warningsOf = (text: string) =>
  warningsFor(syntax.scanRows(text)).map(
    ({ kind, row, from, to }) => `${kind} ${text.split("\n")[row].slice(from, to)}`,
  );

describe("help", () => {
  /** What the examples that wait are given. */
  const ANSWERS = { INPUT: "ADA\n", INPUT$: "Q", INKEY$: "Q", GCURSOR: "\n" };
  const ON_SCREEN = {
    INPUT: /HELLO, ADA/,
    INPUT$: /WAS Q/,
    INKEY$: /WAS Q/,
    GCURSOR: / 320 {2}100/,
    KEY: /PF1 +PRINT/,
  };

  test("every keyword has some", () => {
    const words = [...KEYWORDS, ...FUNCTIONS].filter((word) => word !== "GO" && word !== "SUB");
    expect(TOPICS.map(({ keyword }) => keyword)).toEqual(expect.arrayContaining([...words, "GOTO", "TIME$", "LOADM"]));
    expect(topicAt(syntax.scanRow("10 go sub 20"), 7)?.topic.keyword).toBe("GOSUB");
    expect(TOPICS.filter(canBeTried).filter(({ group }) => group === "tape" || group === "absent")).toEqual([]);
  });

  test.each(TOPICS.filter(({ group }) => group !== "absent"))("the example of $keyword is right", (topic) => {
    const { keyword, group, example, output } = topic;
    expect(example).toContain(keyword);
    expect(warningsFor(syntax.scanRows(example), { allowsCommands: true })).toEqual([]);
    if (group === "tape") return;
    fresh(/^\D/m.test(example) ? `${example}\n` : `${example}\n\fRUN\n${ANSWERS[keyword] ?? ""}`);
    expect(rig.screen().filter((row) => explainError(row, "fbasic"))).toEqual([]);
    if (output) expect(`\n${screen()}\n`).toContain(`\n${output}\n`);
    else if (keyword in ON_SCREEN) expect(screen()).toMatch(ON_SCREEN[keyword]);
    else if (group === "graphics")
      expect(
        rig
          .dots()
          .subarray(80 * 640, 120 * 640)
          .some(Boolean),
      ).toBe(true);
  });

  test("every message that the firmware has for a program's own mistakes is explained", () => {
    const numbers = [
      ...Array.from({ length: 22 }, (_, at) => at + 1),
      24,
      25,
      50,
      51,
      52,
      53,
      54,
      55,
      56,
      57,
      58,
      59,
      60,
      62,
    ];
    const lines = numbers.map((number) => {
      fresh(`10 ERROR ${number}\nRUN\n`);
      const watch = new ErrorWatch();
      watch.look(machine, `10 ERROR ${number}`);
      return watch.error?.line;
    });
    expect(lines).toEqual(numbers.map(() => 10));
  });
});

describe("the editor", () => {
  test.each([
    ["10 TOTAL=1", "keywordAsName TOTAL"],
    ['10 key$="A"', "keywordAsName key$"],
    ["10 COLORS=8", "keywordAsName COLORS"],
    ["10 X=LENGTH", "keywordAsName LENGTH"],
    ["10 TIME=5", "keywordAsName TIME"],
    ['10 PRNT "A"', "unknownStatement PRNT"],
    ["10 PRINT (1+2", "unfinished 2"],
    ["10 IF A=BTHEN 10", "unexpected 10"],
    ["10 PSET(1,2", "unfinished 2"],
    ["10 A$=LEFT$(B$)", "unexpected )"],
    ["10 DSKINI 0", "diskBasic DSKINI"],
    ["10 IF A THEN 10 ELSE 20", "missingTarget 20"],
    ["10 WEND", "unpairedWhile WEND"],
    ['10 PRINT "漢字"', "beyondKana 漢"],
    ["10 ｱ=1", "refused ｱ"],
  ])("%s is marked: %s", (text, warning) => {
    expect(warningsOf(text)).toEqual([warning]);
  });

  test.each([
    "10 FORI=1TO9:SCORE=SCORE+I:NEXT:IFA=1THENPRINT1ELSEPRINT2'ok",
    "10 COL.=(1,2):w.80,25:LOC.1,2:GOS.10:IF A THEN RET. ELSE GO.10",
    '10 ON ERROR GOTO 0:RESUME 0:PRINT "ひらがな　ガ♥";7\\2:COLOR=(1,2):COLOR,1:LOCATE(X+1)*2,Y',
    '10 LINE-(1,2),XOR,,BF:LINE@(0,0)-(9,9),"*",2:LINE INPUT#1,A$:PUT@A(0,0)-(7,7),A%,PSET:PRINT@(0,0),&H3021',
    '10 DEFINT A-Z:DEF FNR=RND:DEF USR1=0:A=USR1(FNR):MID$(A$,2)="X":KEY(1) ON:ON KEY(1) GOSUB 10:LOAD?:TIME$="1"',
  ])("%s is not", (text) => {
    expect(warningsOf(text)).toEqual([]);
  });

  test("any row is cut into pieces that lie in order within it", () => {
    const part = fc.constantFrom(
      ...KEYWORDS,
      ...FUNCTIONS,
      ...'10 A $ " ( ) , : ガ 「 」 漢 &H 1.5E 😀'.split(" "),
      " ",
    );
    const check = (parts: string[]) => {
      const row = syntax.scanRow(`10 ${parts.join("")}`);
      const starts = [0, ...row.pieces.map(({ from }) => from), row.text.length];
      expect(starts).toEqual(starts.toSorted((one, other) => one - other));
      for (const { from, to } of [...row.pieces, ...warningsFor([row])])
        expect(from <= to && to <= row.text.length).toBe(true);
    };
    fc.assert(fc.property(fc.array(part, { maxLength: 12 }), check), { seed: 7, numRuns: 300 });
  });

  test("renumbers as RENUM does", () => {
    const text =
      "1 ON ERROR GOTO 7:RESTORE 5\n5 ON X GO SUB 1,7:IF X THEN 5 ELSE 7'5\n7 IF ERL=5 THEN RESUME 5 ELSE ON ERROR GOTO 0\n";
    const listed = fresh(`WIDTH 80,25\n${text}RENUM 100\n`).ask("LIST").filter(Boolean);
    expect(renumber(text, { start: 100, step: 10 }, syntax)).toEqual({ text: `${listed.join("\n")}\n` });
  });

  test("runs its text on a tidy screen, follows the prompt, and marks an error until its line is mended", () => {
    fresh("10 COLOR 2,1:COLOR=(7,3):SCREEN 1,1:CONSOLE 2,5\n20 GOTO 20\n");
    const [draft, errors] = [new Draft(undefined, machine.description), new ErrorWatch()];
    const stopWatching = machine.watchLines(() => errors.lineEntered(machine));
    const look = (keys: string) => {
      rig.type(keys);
      draft.exchange(machine);
      errors.look(machine, draft.text);
      return errors.error && `${errors.error.name} ${errors.error.line}`;
    };
    look("");
    machine.type("RUN\n");
    rig.wait(0.5);
    draft.edit('10 print "こんにちは"\n20 print 1/0\n');
    expect(reachPrompt(machine)).toBe(true);
    look("");
    expect(look(runCommand(machine))).toBe("Division By Zero 20");
    expect(screen()).toContain("ｺﾝﾆﾁﾊ");
    expect([rig.hex(0x1e5, 2), rig.hex(0xfd3f, 1), rig.hex(0x30e, 2), machine.line("planes") & 0x77]).toEqual([
      "07 00",
      "FF",
      "00 13",
      0,
    ]);
    // BASIC prints no new prompt after a line, so the old error is still the last thing above one.
    expect([look("30 END\n"), look("20 PRINT 1\n"), look("40 END\n")]).toEqual([
      "Division By Zero 20",
      undefined,
      undefined,
    ]);
    expect(draft.text).toBe('10 print "こんにちは"\n20 PRINT 1\n30 END\n40 END\n');
    stopWatching();
  });
});

describe("the debugger", () => {
  const trace = (listing: string) => tracing(listing, { machine: fresh().machine, type: (keys) => rig.type(keys) });

  test("steps by lines, into and over subroutines, and shows what is open", async () => {
    const { step, go, tracer } = await trace(`10 PRINT "A:B";58:FOR I%=4 TO 1 STEP -2:GOSUB 100:N=N+1
20 NEXT:FOR J=1 TO 9:NEXT:IF N=0 THEN END ELSE N=0:END
100 WHILE K<I%
110 K=K+4:FOR X=.5 TO .6
120 NEXT:WEND:RETURN
`);
    const steps = (count: number, stride?: "over") => Array.from({ length: count }, () => step({ stride }));
    expect([step({ keys: "RUN\n" }), ...steps(5)]).toEqual(["10.0", "10.2", "100.0", "110.0", "120.0", "10.3"]);
    expect(steps(6, "over")).toEqual(["20.0", "10.2", "10.3", "20.0", undefined, undefined]);
    tracer.arm(new Set([120]), false);
    expect(go("RUN\n")).toBe("120.0");
    expect(tracer.look().stack).toEqual([
      { kind: "loop", line: 10, name: "I%", value: "4", limit: "1", step: "-2" },
      { kind: "call", line: 10 },
      { kind: "while", line: 100 },
      { kind: "loop", line: 110, name: "X", value: ".5", limit: ".6", step: "1" },
    ]);
    expect(step({ stride: "out" })).toBe("10.3");
    tracer.stop();
  });

  test("shows variables of each type and arrays, and where an error came until the next run", async () => {
    const { go, tracer } = await trace(`10 DEFINT N:N=-3:N!=1E10:D#=2#/3:A$="ｶﾅ"+"♥":DEF FNA(N)=N
20 DIM T%(2,3),S$(1):T%(1,2)=7:S$(1)="B":GOSUB 30:END
30 IF N THEN A=1:A=1/0
40 RETURN
`);
    go("RUN\n");
    const { interpreter } = tracer;
    expect(interpreter.variables(machine).map(({ name, value }) => `${name}=${value}`)).toEqual([
      ...["N%=-3", "N!=1E+10", "D#=.6666666666666667", 'A$="ｶﾅ♥"', "A=1"],
    ]);
    const [table, list] = interpreter.arrays(machine);
    expect([table.name, table.extents, table.at([1, 2]), table.at([2, 1]), table.at([3, 0]), list.at([1])]).toEqual([
      ...["T%", [3, 4], "7", "0", undefined, '"B"'],
    ]);
    const { place, stack, error } = tracer.look();
    expect([place, stack, error?.name]).toEqual([
      { line: 30, statement: 1 },
      [{ kind: "call", line: 20 }],
      "Division By Zero",
    ]);
    go("PRINT A\n");
    expect(tracer.look().error?.line).toBe(30);
    go("10 N=0\nRUN\n");
    expect(tracer.look().error).toBe(undefined);
    tracer.stop();
  });
});

describe("the assembler", () => {
  const { callAssembly, hazardsOf, Stepper } = RUNNERS.fm7;
  const assembled = (source: string) => assemble(` ${source.replaceAll(" / ", "\n ")}`, { machine: "fm7" });

  async function start(source: string) {
    const desk = newDesk();
    rig.type("10 REM KEPT\nHALF TYPED");
    const assembly = assembled(source);
    expect(assembly.errors).toEqual([]);
    await callAssembly(desk, assembly);
    return new Stepper(machine, assembly, () => {});
  }

  test("has the firmware's own names for its entries", () => {
    const tables = ["basic", "bios"].map((part) => readFileSync(`roms/fm7/${part}/entries.txt`, "utf8")).join("");
    expect(
      ENTRIES.filter(([name, address]) => !tables.includes(`${address.toString(16).toUpperCase()} ${name} `)),
    ).toEqual([]);
  });

  test.each([
    ["ldd #$12AB / jsr PRINT_HEX_WORD / rts", { kind: "returned" }],
    ["org $7FF0 / ldd #$12AB / jmp PRINT_HEX_WORD", { kind: "returned" }],
    ["ldd #$12AB / jsr PRINT_HEX_WORD", { kind: "ranOut", line: 2, isAmiss: true }],
    ["ldd #$12AB / jsr PRINT_HEX_WORD / fcc /TEXT/", { kind: "ranIntoData", line: 2, isAmiss: true }],
  ])("%s ends as it should, and BASIC's program stays", async (source, ending) => {
    const stepper = await start(source);
    machine.runUntilWaiting(SECOND);
    expect([stepper.ending, screen()]).toEqual([ending, expect.stringMatching(/^12AB$/m)]);
    expect(rig.ask("LIST")).toContain("10 REM KEPT");
  });

  test("steps into, over and out of a subroutine", async () => {
    const stepper = await start("bsr two / bsr two / rts / two: jsr NEW_LINE / nop / rts");
    const lines = (["over", "into", "into", "out"] as const).map((kind) => {
      stepper.step(kind);
      machine.run(SECOND);
      return stepper.line;
    });
    expect(lines).toEqual([2, 4, 5, 3]);
    stepper.sleep();
  });

  test("says what a program would lie over", () => {
    fresh("10 REM\n");
    const effects = ["0", "$100", "$790", "$8000", "$FD00"].map(
      (at) => hazardsOf(assembled(`org ${at} / rts`), machine)[0]?.effect,
    );
    expect(effects).toEqual([undefined, "note", "restart", "refusal", "refusal"]);
  });
});

test("the printer has katakana and graphic characters, and draws a copy of the screen", async () => {
  machine.takePrinted();
  const desk = newDesk();
  const ink = async () => (await sheetOn(desk))?.dots.reduce((sum, dot) => sum + dot, 0);
  rig.type('LPRINT "ｶﾅ¥";CHR$(135)\n');
  expect(paper(desk)).toBe("ｶﾅ¥█\n");
  const ofText = await ink();
  expect(ofText).toBeGreaterThan(8 * 12);
  rig.type("CLS:LINE(0,0)-(99,9),PSET,7,BF:HARDC 2\n");
  expect([paper(desk).trim(), await ink()]).toEqual(["ｶﾅ¥█", ofText + 100 * 10]);
});
