// The interpreter as machine code sees it, and under strain.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bootFm7, type CallOptions, type Fm7, SECOND } from "../../../support/fm7.ts";
import { keywordsOf } from "./keywords.ts";
import { dialogue, FREE_START, hexBetween, outputs, TEXT_POINTER, VARIABLES_START, wideFm7 } from "./session.ts";
import { cyclesOf, TIMINGS } from "./timings.ts";

const FILE_NUMBER = 0xbf;
const BREAK_PRESSED = 0x313;
const CONSOLE_FLAGS = 0x5a8;
const LINE_BUFFER = 0x43d;
const TEXT = 0x6000;
const MARKED = { a: 0x11, b: 0x22, x: 0x3344, y: 0x5566, u: 0x7788 };
type Register = keyof typeof MARKED;

const codes = (text: string) => [...text].map((each) => each.charCodeAt(0));
const cursorOf = (rig: Fm7) => [...rig.command("0A").slice(3, 5)];

/** At the top of an empty screen, with no line being read. */
const cleared = () => {
  const rig = wideFm7();
  rig.command("02 00 00");
  return rig;
};

/** Calls an entry, which must return with the stack and all but the named registers as they were. */
function call(rig: Fm7, address: number, changes: string, options: CallOptions = {}) {
  const given = { ...MARKED, ...options };
  const result = rig.call(address, given);
  expect(result).toMatchObject({ outcome: "returned", stackChange: 0, dp: 0 });
  for (const name of Object.keys(MARKED) as Register[]) {
    if (!changes.includes(name)) expect([name, result[name]]).toEqual([name, given[name]]);
  }
  rig.reply();
  return result;
}

/** What the lines print, after the source has been assembled at $5000. */
function withCode(source: string, ...lines: string[]): string[] {
  const rig = wideFm7();
  rig.load(source.replaceAll(" / ", "\n "));
  return outputs(lines, rig);
}

describe("starting and stopping", () => {
  it("$848B COLD_START clears the memory, and for a disk calls X and keeps what is above it", () => {
    const rig = wideFm7().type("10 REM\nPOKE 20000,1\n");
    rig.call(0x848b, { a: 0, dp: 0x55 });
    expect([rig.peek(20000), rig.machine.columns, ...rig.screen().slice(-3)]).toEqual([
      0,
      40,
      "30530 Bytes Free",
      "",
      "Ready",
    ]);
    rig.load(" org $6000\n inc $6100\n rts");
    rig.poke(0x6100, 7).call(0x848b, { a: 1, x: 0x6000 });
    expect([rig.peek(0x6100), rig.hex(0x45, 2)]).toEqual([8, "5F FE"]);
  });

  it("$8684 WARM_START keeps the program and variables, whatever DP is", () => {
    const rig = wideFm7().type("10 PRINT A\nA=5\n");
    rig.call(0x8684, { dp: 0x55 });
    expect(rig.screen()).toEqual(["", "", "Abort", "Ready"]);
    expect(outputs(["GOTO 10"], rig)).toEqual([" 5"]);
  });

  it("$8E72 COMMAND_LEVEL goes to the prompt", () => {
    expect(withCode(" jmp $8E72", "10 PRINT 1:EXEC &H5000:PRINT 2", "RUN")).toEqual([" 1"]);
  });

  it("$D678 CHECK_BREAK returns unless BREAK has been pressed", () => {
    const rig = cleared();
    call(rig, 0xd678, "");
    rig.poke(BREAK_PRESSED, 0x40).call(0xd678);
    expect([rig.peek(BREAK_PRESSED), ...rig.screen()]).toEqual([0, "", "", "Abort", "Ready"]);
  });

  it.each([
    ["orcc #1", "Break In 10"],
    ["andcc #$FE", ""],
  ])("$8FE1 STOP_PROGRAM after %s leaves a place for CONT", (flag, message) => {
    expect(withCode(` ${flag} / jsr $8FE1`, "10 EXEC &H5000:PRINT 2", "RUN", "POKE &H5000,57:CONT")).toEqual([
      message,
      " 2",
    ]);
  });

  it.each([
    ["$8DD1 RAISE_ERROR", "ldb #13 / jsr $8DD1", "Type Mismatch", 13],
    ["$92A0 SYNTAX_ERROR", "jmp $92A0", "Syntax Error", 2],
    ["$9663 ILLEGAL_CALL", "pshs d,x / jmp $9663", "Illegal Function Call", 5],
  ])("%s reports its error, or has it trapped", (_, source, message, number) => {
    const program = ["10 ON ERROR GOTO 30", "20 EXEC &H5000", "30 PRINT ERR"];
    expect(withCode(` ${source}`, ...program, "RUN 20", "RUN")).toEqual([
      `${message} In 20`,
      ` ${number}|No Resume In 30`,
    ]);
  });
});

describe("the program", () => {
  it("case 17: $8F1E FIND_LINE", () => {
    const rig = bootFm7().type("10 A=5:GOTO 10\n");
    const find = (b: number) => {
      const { flags, x, u } = call(rig, 0x8f1e, "xu", { a: 0, b });
      return [flags.c, flags.z, x, u];
    };
    expect([find(10), find(5), find(11)]).toEqual([
      [false, true, 0x790, 0x7a2],
      [true, false, 0x790, 0x7a2],
      [true, true, 0x7a2, 0],
    ]);
  });

  it("$8F1E FIND_LINE takes a number above 32767, and $C730 RELINK steps over zeros and quoted tokens", () => {
    const rig = bootFm7().type('10 A=256\n20 A$="▒":REM▒\n40000 DATA ▒\n');
    const program = rig.hex(0x790, 38);
    const { x, u } = call(rig, 0x8f1e, "xu", { a: 40000 >> 8, b: 40000 & 255 });
    for (const link of [0x790, rig.peekWord(0x790), x]) rig.pokeWord(link, 0xffff);
    expect([call(rig, 0xc730, "abxu").x, rig.hex(0x790, 38)]).toEqual([u, program]);
    expect(u).toBe(rig.peekWord(VARIABLES_START) - 2);
  });

  it.each([
    ["$8F39 NEW_PROGRAM", "$8F39", " 1"],
    ["$8F36 CLOSE_AND_NEW", "$8F36", "File Not Open"],
  ])("%s empties the program at wherever its start has been put", (_, address, written) => {
    const source = ` ldx #$1001 / stx <$33 / jsr ${address} / jmp $8E72`;
    const lines = ["10 A", 'OPEN "O",1,"SCRN:":EXEC &H5000', "20 B", "LIST", "PRINT PEEK(&H1004)", "PRINT#1,1"];
    expect(withCode(source, ...lines)).toEqual(["", "20 B", " 20", written]);
  });

  it.each([
    ["$8F4B PREPARE_RUN", "8F4B", "[10] 0", ""],
    ["$8F43 PREPARE_UNPROTECTED", "8F43", "[10] 0", "10 PRINT A"],
    ["$8F41 PREPARE_UNTRACED", "8F41", " 0", "10 PRINT A"],
  ])("%s makes EXEC run the program", (_, address, output, listing) => {
    expect(outputs(["10 PRINT A", `A=1:TRON:UNLIST 5:EXEC &H${address}`, "LIST"])).toEqual([output, listing]);
  });

  it("$C63D RUN_PROGRAM runs it", () => {
    expect(withCode(" jsr $8F4B / jmp $C63D", "10 PRINT 4", "EXEC &H5000")).toEqual([" 4"]);
  });
});

describe("text", () => {
  it("$94FD IS_LETTER, $9506 IS_DIGIT and $C495 TO_UPPER know their ranges", () => {
    const rig = wideFm7();
    const edges = "/09:@AZ[`az{\xc1";
    const those = (address: number) => codes(edges).filter((a) => !call(rig, address, "", { a }).flags.c);
    expect([those(0x94fd), those(0x9506)]).toEqual([codes("AZ"), codes("09")]);
    expect(codes(edges).map((a) => call(rig, 0xc495, "a", { a }).a)).toEqual(codes("/09:@AZ[`AZ{\xc1"));
  });

  it("$00D2 and $00D8 read the text past blanks, with C for a digit and Z for a statement's end", () => {
    const rig = wideFm7();
    rig.takeOver().poke(0x60fe, codes("x  5:A\0")).pokeWord(TEXT_POINTER, 0x60fe);
    const read = (address: number) => {
      const { a, flags } = call(rig, address, "a");
      return `${String.fromCharCode(a)}${flags.c ? "C" : ""}${flags.z ? "Z" : ""}`;
    };
    expect([0xd8, 0xd2, 0xd8, 0xd2, 0xd2, 0xd2].map(read)).toEqual(["x", "5C", "5C", ":Z", "A", "\0Z"]);
  });

  it("$98F1 EVALUATE_STRING gives X and B", () => {
    const source = " jsr <$D2 / jsr $98F1 / jmp $9C16";
    expect(withCode(source, 'A$="b":EXEC &H5000,"a"+A$:PRINT "c"', "EXEC &H5000,1")).toEqual(["abc", "Type Mismatch"]);
  });

  it("USR gets the type in A, and X at the number or the descriptor", () => {
    const source = " cmpa #3 / beq text / inc 3,x / rts\ntext ldb ,x / jmp $974C";
    expect(withCode(source, 'DEF USR=&H5000:PRINT USR(5);USR("abc")')).toEqual([" 6  3"]);
  });

  it("USR gets a string's length in B, and may give a number for it any number of times", () => {
    expect(withCode(" jmp $974C", 'DEF USR=&H5000:FOR I=1 TO 20:A=A+USR("abc"):NEXT:PRINT A')).toEqual([" 60"]);
  });

  it("USR may shorten a string", () => {
    const line = 'DEF USR=&H5000:PRINT USR("a"+"bcd"):A$="e"+"f":B$=USR(A$+"ghi"):PRINT FRE("");A$;B$';
    expect(withCode(" dec ,x / dec ,x / rts", line)).toEqual(["ab| 291 efefg"]);
  });
});

describe("printing", () => {
  it("$9BDB PRINT_TEXT, $9C16 PRINT_BYTES and $D90F PRINT_STRING find their texts' ends", () => {
    const rig = cleared().poke(TEXT, codes('ab"c\0d'));
    call(rig, 0x9bdb, "abxyu", { x: TEXT });
    call(rig, 0x9bdb, "abxyu", { x: TEXT + 2 });
    call(rig, 0x9c16, "abxyu", { x: TEXT, b: 3 });
    call(rig, 0x9c16, "abxyu", { x: TEXT, b: 0 });
    call(rig, 0xd90f, "abxyu", { x: TEXT + 1 });
    expect(rig.screen()).toEqual(['bcab"b"c']);
  });

  it("$9B50 NEW_LINE always begins one, and $9B47 FRESH_LINE only after $D9D9 SCREEN_OUT has printed", () => {
    const rig = cleared();
    call(rig, 0x9b47, "abyu");
    call(rig, 0x9b50, "abyu");
    call(rig.poke(FILE_NUMBER, 0xff), 0xd9d9, "", { a: 65 });
    call(rig.poke(FILE_NUMBER, 0), 0x9b47, "abyu");
    expect([rig.screen(), cursorOf(rig)]).toEqual([
      ["", "A"],
      [0, 2],
    ]);
  });

  it("$DB38 RING_BELL beeps, as an error does", () => {
    const rig = cleared();
    expect(rig.switches.beep).toBe(false);
    call(rig, 0xdb38, "a");
    expect(rig.switches.beep).toBe(true);
    expect(wideFm7().type("X\n").switches.beep).toBe(true);
  });
});

describe("the console", () => {
  it("$DA6D MOVE_CURSOR, $C8BC SET_SCREEN, $DA8B CLEAR_AREA and $DA8A CLEAR_SCREEN", () => {
    const rig = cleared().poke(0xc3, 40).poke(0x30d, [20, 2, 9]);
    call(rig, 0xc8bc, "abxu");
    expect([rig.machine.columns, rig.machine.line("rows")]).toEqual([40, 20]);
    for (const b of [0, 2]) {
      call(rig, 0xda6d, "a", { a: 3, b });
      call(rig, 0xd9d9, "", { a: 65 });
    }
    expect(rig.screen()).toEqual(["   A", "", "   A"]);
    call(rig, 0xda8b, "a", { b: 1 });
    expect(rig.screen()).toEqual(["   A"]);
    call(rig.poke(0x1e6, 4), 0xda8a, "ab");
    expect([rig.screen(), rig.dot(600, 150)]).toEqual([[], 4]);
  });

  it("$DAF9 SET_CONSOLE_FLAGS, $DAF6 RESTORE_CONSOLE_FLAGS and $DAEF HIDE_CURSOR send them", () => {
    const rig = cleared().poke(CONSOLE_FLAGS, 0x27);
    const sent = (address: number, changes: string) => {
      call(rig, address, changes, { b: 0x06 });
      return rig.reply()[3];
    };
    expect([sent(0xdaf9, "a"), sent(0xdaf6, "ab"), sent(0xdaef, "ab")]).toEqual([0x06, 0x27, 0x26]);
  });

  it("$86A6 SET_TABS and $86CF DEFINE_PF_KEYS set what $8656 RESET_CONSOLE puts back", () => {
    const rig = cleared().poke(0x2a2, [0x10, 0]);
    const state = () => {
      rig.command("03 02 0B 09");
      const [column] = cursorOf(rig);
      const key = rig.command("2B 0A");
      return [column, String.fromCharCode(...key.slice(5, 5 + key[4]))];
    };
    call(rig, 0x86a6, "abx");
    call(rig.poke(TEXT, codes(`${"\x01a".repeat(9)}\x02hi`)), 0x86cf, "abxyu", { x: TEXT });
    expect(state()).toEqual([3, "hi"]);
    call(rig.poke(FILE_NUMBER, 3).poke(CONSOLE_FLAGS, 0), 0x8656, "abxyu");
    expect([...state(), rig.peek(FILE_NUMBER), rig.peek(CONSOLE_FLAGS)]).toEqual([8, "HARDC\r", 0, 0x17]);
  });

  it("$DB54 WAIT_KEY waits, and $DB6D POLL_KEY does not", () => {
    const rig = cleared();
    expect(call(rig, 0xdb6d, "abx")).toMatchObject({ a: 0, flags: { z: true } });
    rig.machine.press(66);
    expect(call(rig.wait(0.6), 0xdb6d, "abx")).toMatchObject({ a: 66, flags: { z: false } });
    expect(call(rig, 0xdb54, "abx", { keys: "k" }).a).toBe(107);
    expect(rig.call(0xdb54).outcome).toBe("waiting");
  });

  it("$D807 READ_LINE gives up to 255 characters, without blanks at the end", () => {
    const rig = cleared();
    expect(call(rig, 0xd807, "abxyu", { keys: " a b  \n" }).x).toBe(LINE_BUFFER - 1);
    expect(rig.hex(LINE_BUFFER, 5)).toBe("20 61 20 62 00");
    call(rig, 0xd807, "abxyu", { keys: `${"x".repeat(254)}yzz\n` });
    expect(rig.hex(LINE_BUFFER + 253, 3)).toBe("78 79 00");
  });

  it("$D7F7 READ_COMMAND gives the next changed field after a numbered one, without waiting", () => {
    const rig = cleared();
    rig.command("03 0C 11 07 31 0D 0A 11 07 32 0D 0A 11 07");
    call(rig, 0xd7f7, "abxyu", { keys: "\x1e\x1e\x1cA\x1fB\n" });
    const first = rig.hex(LINE_BUFFER, 3);
    call(rig, 0xd7f7, "abxyu");
    expect([first, rig.hex(LINE_BUFFER, 3)]).toEqual(["31 41 00", "32 42 00"]);
    expect(rig.call(0xd7f7).outcome).toBe("waiting");
  });
});

describe("extending it", () => {
  it("calls the hook at $0263 before every statement, with its line and text", () => {
    const rig = wideFm7().type("10 A=1:IF A THEN GOSUB 20:END\n20 IF 0 THEN 9 ELSE RETURN\n");
    rig.load(" pshs a,b,x\n ldx $6000\n ldb <$48\n std ,x++\n stx $6000\n puls a,b,x,pc");
    rig.pokeWord(TEXT, TEXT + 2).poke(0x263, "7E 50 00");
    expect(rig.type("RUN\n").hex(TEXT + 2, 16)).toBe("88 FF 41 0A 89 0A 87 0A 89 14 8B 14 80 0A 00 00");
  });

  it("takes statements and functions from the last keyword group", () => {
    const rig = wideFm7();
    const { labels } = rig.load(`
      statement: pshs a
        jsr <$D2
        puls a
        suba #$F4-'0'
        jmp $D08E
      function: jmp $974C
      statements: fcs "FOO"
        fcs "BAR"
      functions: fcs "ZIP"
      group: fcb 2
        fdb statements,statement
        fcb 1
        fdb functions,function`);
    rig.poke(0x20d, rig.read(labels.get("group") ?? 0, 10));
    expect(outputs(["10 bar:foo:PRINT ZIP+1", "RUN", "LIST"], rig)).toEqual(["10 107", "10 BAR:FOO:PRINT ZIP+1"]);
  });

  it("sends words added to the third group to the last one's dispatcher", () => {
    const rig = wideFm7();
    const words = rig.read(rig.peekWord(0x204), 30);
    rig.poke(TEXT, [...words, 0x53, 0xc4]).poke(0x203, "07 60 00");
    rig.pokeWord(0x210, rig.load(" tfr a,b\n jsr <$D2\n clra\n jmp $B615").start);
    expect(outputs(["SD:ERASE Q"], rig)).toEqual(["244|Illegal Function Call"]);
  });
});

it("every keyword is named in the title of a test", () => {
  const folder = join(import.meta.dirname, "..");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  // A title is the first argument of `it` or `describe`, or the first column of a table's row.
  const title = /(?:\b(?:it|describe)\(|\)\(|^ *\[)\s*"((?:[^"\\\n]|\\.)*)"/gm;
  const titles = files.flatMap((file) => [...readFileSync(join(folder, file), "utf8").matchAll(title)]);
  const named = new Set(titles.flatMap(([, text]) => text.match(/[A-Z]+[$(]?|[A-Z]+|(?<!\S)\W(?=\W? )/g) ?? []));
  const keywords = keywordsOf(bootFm7());
  expect(keywords).toHaveLength(169);
  expect(keywords.filter((word) => !["", "$", "("].some((end) => named.has(word + end)))).toEqual([]);
});

describe("pace", () => {
  it.each(TIMINGS)("%s takes about the original's time", (_, program, original, least) => {
    const share = cyclesOf(program, wideFm7()) / original;
    expect(share).toBeGreaterThan(least);
    expect(share).toBeLessThan(1.02);
  });
});

describe("under strain", () => {
  it("keeps every string through many collections", () => {
    const name = fc.constantFrom("A$", "LONG$", "B$(0)", "B$(1)", "C$(1,1)");
    const step = fc.tuple(name, name, name, fc.nat(12), fc.nat(4));
    const property = fc.property(fc.array(step, { minLength: 25, maxLength: 25 }), (steps) => {
      const values = new Map<string, string>();
      const read = (key: string) => values.get(key) ?? "";
      const forms = steps.map(([to, one, other, count, form], index): [string, () => unknown] => {
        const set = (value: string) => values.set(to, value);
        const choices: [string, () => unknown][] = [
          [`${to}="k${index}"`, () => set(`k${index}`)],
          [
            `${to}=RIGHT$(${one}+"${index}"+${other},${count})`,
            () => set(count ? `${read(one)}${index}${read(other)}`.slice(-count) : ""),
          ],
          [`${to}=${one}`, () => set(read(one))],
          [`${to}=LEFT$(FNJ$(${one},"-"+${other}),12)`, () => set(`-${read(other)}${read(one)}`.slice(0, 12))],
          [`SWAP ${to},${one}`, () => values.set(one, [read(to), set(read(one))][0] as string)],
        ];
        return choices[form];
      });
      for (let round = 0; round < 3; round++) for (const [, apply] of forms) apply();
      const names = ["A$", "LONG$", "B$(0)", "B$(1)", "C$(1,1)"];
      const program = [
        '1 CLEAR 150:A$="":LONG$="":DIM B$(1),C$(1,1):DEF FNJ$(X$,Y$)=Y$+X$:FOR I=1 TO 3',
        ...forms.map(([text], index) => `${index + 2} ${text}`),
        `99 NEXT:PRINT "[";${names.join(';",";')};"]"`,
      ];
      expect(outputs([...program, "RUN"])).toEqual([`[${names.map(read).join(",")}]`]);
    });
    fc.assert(property, { seed: 7, numRuns: Number(process.env.RUNS ?? 2) });
  });

  it("collects a thousand strings in a fraction of a second", () => {
    const rig = wideFm7().type('CLEAR 9000:DIM A$(999):FOR I=0 TO 999:A$(I)="a"+"b":NEXT\n');
    const start = rig.cycles;
    expect(rig.ask('PRINT FRE("")')).toEqual([" 5000"]);
    expect(rig.cycles - start).toBeLessThan(SECOND * 0.6);
  });

  it("runs out of memory safely, in variables, lines and brackets", () => {
    const lines = ["CLEAR 30300", `PRINT ${"(".repeat(99)}1`, "I=1:DIM A(99)", "PRINT I"];
    expect(outputs(lines).slice(1)).toEqual(["Out Of Memory", "Out Of Memory", " 1"]);
    const rig = wideFm7().type(`CLEAR 30300\n1 REM${"x".repeat(200)}\n`);
    expect(dialogue([], `2 REM${"y".repeat(200)}\n`, rig)).toMatch(/Out Of Memory\|Ready$/);
    expect(rig.ask("LIST").join("")).toBe(`1 REM${"x".repeat(200)}`);
  });

  it("comes back to a sound prompt from any jumble of words", () => {
    // These could rightly wreck the machine.
    const unsafe = /^(POKE|EXEC|USR|MON)$/;
    const words = keywordsOf(bootFm7()).filter((word) => !unsafe.test(word));
    const scraps = 'A B% C$ D# A( C$( ( ) , , ; : : = " "x" 0 1 2 10 20 255 1E9 . # $ @ &H - FNA'.split(" ");
    const piece = fc.oneof(fc.constantFrom(...words), fc.constantFrom(...scraps), fc.constantFrom(...scraps));
    const line = fc
      .tuple(fc.constantFrom("", "", "10 ", "20 "), fc.constantFrom(...words), fc.array(piece, { maxLength: 7 }))
      .map(([number, word, rest]) => `${number}${word} ${rest.join(" ")}\n`);
    const property = fc.property(fc.array(line, { minLength: 8, maxLength: 8 }), fc.boolean(), (lines, isCramped) => {
      const rig = wideFm7().type(isCramped ? "CLEAR 30500\n" : "");
      for (const text of [...lines, "RUN\n"]) {
        rig.machine.type(text);
        if (!rig.machine.runUntilWaiting(SECOND) || rig.peek(0x47) !== 0xff) rig.press("BREAK");
      }
      rig.press("BREAK").type("WIDTH 80,25\nNEW\nCLEAR 300,32767\n");
      expect(rig.ask('A$="a"+"b":PRINT A$;FRE(0)')).toEqual(["ab 30511"]);
      expect(hexBetween(rig, VARIABLES_START, FREE_START)).toBe("30 41 02 7F FB");
    });
    fc.assert(property, { seed: 7, numRuns: Number(process.env.RUNS ?? 8) });
  });
});
