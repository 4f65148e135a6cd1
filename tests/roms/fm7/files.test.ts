// BASIC's files: tapes, the console and the printer as devices, and the monitor.
import { describe, expect, it } from "vitest";
import type { Tape } from "../../../web/emulator/index.ts";
import { type Block, blocksIn, wavesOfBlock } from "../../../web/emulator/media/fm7/blocks.ts";
import { type Bytes, bootFm7, bytesOf, type Fm7, hexOf } from "../../support/fm7.ts";
import { callerWith } from "./contracts.ts";

const PROGRAM = "FF FF FF 07 A2 00 0A 41 E6 FE 01 05 3A 87 CD 20 FE F2 00 0A 00 00 00";
const LISTED = "10 A=5:GOTO 10";
/** Loads D with $12AB and prints it, at $6000. */
const CODE = "00 00 06 60 00 CC 12 AB 7E AC 37 FF 00 00 60 00";
const [BASIC, DATA, MACHINE_CODE] = [0, 1, 2];
const REGISTERS = { a: 0x41, b: 0x22, x: 0x3344, y: 0x5566, u: 0x7788 };
const [FILE_NUMBER, INPUT_FAILED] = [0xbf, 0xc0];

const codesOf = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const textOf = (bytes: Iterable<number>) => String.fromCharCode(...bytes);
const wide = () => bootFm7().type("WIDTH 80,25\n");
const said = (rig: Fm7, line: string) => rig.ask(line).filter((row) => row !== "");
const blocksOf = (tape: Tape) => blocksIn(tape.halfWaves);
const dataOf = (tape: Tape) => blocksOf(tape).flatMap(({ type, bytes }) => (type === 1 ? [...bytes] : []));

/** Strings are the blocks of an ASCII file. */
function file(name: string, type: number, ...blocks: (Uint8Array | string)[]): Block[] {
  const flag = typeof blocks[0] === "string" ? 0xff : 0;
  return [
    { type: 0, bytes: Uint8Array.of(...codesOf(name.padEnd(8)), type, flag, flag, ...Array(9).fill(0)) },
    ...blocks.map((block) => ({ type: 1, bytes: typeof block === "string" ? codesOf(block) : block })),
    { type: 0xff, bytes: new Uint8Array() },
  ];
}

/** Its leaders are short, to save time. */
function tapeOf(...files: Block[][]): Tape {
  return { kind: "tape", halfWaves: Uint32Array.from(files.flat().flatMap((block) => [...wavesOfBlock(block, 12)])) };
}

const THREE_FILES = tapeOf(
  file("NOTES", DATA, "1\r"),
  file("CODE", MACHINE_CODE, bytesOf(CODE)),
  file("A", BASIC, bytesOf(PROGRAM)),
);

const call = callerWith(REGISTERS);

/** Fills in the work area as a machine-code program would. */
function describeFile(rig: Fm7, number: number, device: number, name: string, options: Bytes = 0): Fm7 {
  rig.takeOver().poke(FILE_NUMBER, number).poke(0x2d4, 0);
  return rig.poke(0x2db, [0, 0, name.length, ...codesOf(name.padEnd(8)), device, ...bytesOf(options)]);
}

describe("programs on tape", () => {
  it("case 26: SAVE writes the blocks that LOAD reads back", () => {
    const rig = bootFm7().type(`${LISTED}\nSAVE "A"\nNEW\n`);
    const tape = rig.takeTape();
    expect(blocksOf(tape).map(({ type, bytes, isSound }) => [type, hexOf(bytes), isSound])).toEqual([
      [0, `41${" 20".repeat(7)}${" 00".repeat(12)}`, true],
      [1, PROGRAM, true],
      [0xff, "", true],
    ]);
    expect(blocksOf(tape).map(({ leader }) => leader > 250)).toEqual([true, true, false]);
    expect(said(rig.insertTape(tape), 'LOAD "A"')).toEqual(["Searching", "Found: A"]);
    expect(said(rig, "LIST")).toEqual([LISTED]);
    expect(rig.switches.motor).toBe(false);
  });

  it("LOAD passes over other files, and links the lines afresh", () => {
    const moved = file("A", BASIC, bytesOf("FF FF FF 55 55 00 0A B9"), bytesOf("FE 01 07 00 55 66 00 14 80 00 00 00"));
    const rig = bootFm7()
      .type("5 REM\n")
      .insertTape(tapeOf(file("AB", DATA, "1\r"), moved));
    expect(said(rig, 'LOAD "CAS0:A",R')).toEqual(["Searching", "Skip: AB", "Searching", "Found: A", " 7"]);
    expect(said(rig, "LIST")).toEqual(["10 PRINT7", "20 END"]);
  });

  it("SAVE with A writes lines that end in CR, which LOAD, MERGE and RUN take", () => {
    const rig = bootFm7().type('10 PRINT 1\nSAVE "T",A\n');
    expect(textOf(dataOf(rig.takeTape()))).toBe("\r10 PRINT 1\r");
    rig.insertTape(
      tapeOf(
        file("M", BASIC, "\r\n20 PRI", "NT 2\r\n"),
        file("L", DATA, "30 PRINT 3"),
        file("R", BASIC, "40 PRINT 4\r"),
      ),
    );
    expect(said(rig.type('MERGE "M"\n'), "RUN")).toEqual([" 1", " 2"]);
    expect(said(rig.type("LOAD\n"), "LIST")).toEqual(["30 PRINT 3"]);
    expect(said(rig, 'RUN ""').at(-1)).toBe(" 4");
  });

  it("SAVE with P scrambles a program, which then runs but cannot be listed or saved", () => {
    const rig = bootFm7().type(`10 REM ${"A".repeat(32)}\n20 PRINT 5\nSAVE "P",P\nNEW\n`);
    const stream = dataOf(rig.takeTape());
    // As the original writes these bytes.
    expect(hexOf(stream.slice(0, 24))).toBe("FE FF FF C8 E6 CA 2D 75 02 68 F4 73 C2 F2 EB 9F CF 6F 6B A6 C9 1B D6 A3");
    rig.insertTape(tapeOf(file("P", BASIC, Uint8Array.from(stream)))).type("LOAD\n");
    expect(["RUN", "LIST", 'SAVE "Q"'].map((line) => said(rig, line))).toEqual([
      [" 5"],
      ["Protected Program"],
      ["Protected Program"],
    ]);
  });

  it("SAVEM writes machine code, with a full block and a part of one", () => {
    const rig = bootFm7().poke(0x6000, "11 22").poke(0x6100, "33 44");
    const tape = rig.type('SAVEM "M",&H6000,&H6100,&H6001\n').takeTape();
    expect(blocksOf(tape).map(({ bytes }) => bytes.length)).toEqual([20, 255, 12, 0]);
    expect(blocksOf(tape)[0]?.bytes[8]).toBe(MACHINE_CODE);
    expect(hexOf(dataOf(tape))).toBe(`00 01 01 60 00 11 22${" 00".repeat(254)} 33 FF 00 00 60 01`);
  });

  it("LOADM takes an offset, runs with R, and is silent inside a program, which goes on", () => {
    const parts = file("TWO", MACHINE_CODE, bytesOf("00 00 01 61 00 39 00 00 01 62 00 AA FF 00 00 61 00"));
    const rig = bootFm7().insertTape(tapeOf(file("CODE", MACHINE_CODE, bytesOf(CODE)), parts));
    expect(said(rig, 'LOADM "CODE",,R')).toEqual(["Searching", "Found: CODE", "12AB"]);
    expect(said(rig.type('10 LOADM "",2:PRINT "ON"\n'), "RUN")).toEqual(["ON"]);
    expect([rig.hex(0x6102, 1), rig.hex(0x6202, 1), rig.hex(0x217, 2)]).toEqual(["39", "AA", "61 02"]);
  });

  it("LOADM passes the end block, but does not wait for one after padding", () => {
    const [header, padded] = file("P", MACHINE_CODE, bytesOf(`${CODE} 00 00`));
    const rig = bootFm7().insertTape(tapeOf(file("CODE", MACHINE_CODE, bytesOf(CODE)), [header, padded] as Block[]));
    rig.type("LOADM\n").bios("01 00 FF");
    const following = Array.from({ length: 30 }, () => rig.bios("03 00 00").block[2]).filter((byte) => byte !== 0xff);
    expect(hexOf(following.slice(0, 5) as number[])).toBe("01 3C 00 14 50");
    rig.bios("01 00 00");
    expect(said(rig.insertTape(tapeOf([header, padded] as Block[])), "LOADM")).toEqual(["Searching", "Found: P"]);
  });

  it("LOAD keeps machine code that follows the last line clear of the variables", () => {
    const rig = bootFm7().insertTape(tapeOf(file("A", BASIC, bytesOf(`${PROGRAM} 39 00 00 00`))));
    expect([rig.type("LOAD\nB=1\n").hex(0x7a4, 1), rig.hex(0x35, 2)]).toEqual(["39", "07 A8"]);
  });

  it.each([
    ["is cut short", "00 00 04 60 00 39"],
    ["would lie in the ROM", "00 00 01 FB FA 39 FF 00 00 60 00"],
  ])("LOADM reports code that %s", (_, stream) => {
    const rig = bootFm7().insertTape(tapeOf(file("M", MACHINE_CODE, bytesOf(stream))));
    expect(said(rig, "LOADM").at(-1)).toBe("Device I/O Error");
  });

  it("LOAD stops at a program that is too large", () => {
    const large = file("A", BASIC, ...Array(3).fill(new Uint8Array(255).fill(0xff)));
    const rig = bootFm7().type("CLEAR 0,&HA00\n").insertTape(tapeOf(large));
    expect([said(rig, "LOAD").at(-1), said(rig, "LIST"), rig.switches.motor]).toEqual(["Out Of Memory", [], false]);
  });

  it("SKIPF and LOAD? read through a file and leave the program; FILES lists them until BREAK", () => {
    const rig = bootFm7().type("5 REM\n").insertTape(THREE_FILES);
    expect(said(rig, 'SKIPF "CODE"').at(-1)).toBe("Found: CODE");
    expect(said(rig, "LOAD?")).toEqual(["Searching", "Found: A"]);
    rig.insertTape(THREE_FILES).type("CLS\nFILES,L").press("RETURN").wait(2.2).press("BREAK").type("");
    const rows = ["FILES,L", "NOTES     1 A", "CODE      2 B", "A         0 B", "Abort", "Ready"];
    expect(rig.screen().filter(Boolean).slice(1)).toEqual(rows);
    expect(textOf(rig.takePrinted())).toBe(`\r\n${rows.slice(1, 4).join("\r\n")}\r\n`);
    expect([rig.switches.motor, said(rig, "LIST")]).toEqual([false, ["5 REM"]]);
  });

  it.each([
    ['LOAD "CODE"', "Bad File Mode"],
    ["LOADM", "Bad File Mode"],
    ['MERGE "A"', "Bad File Mode"],
    ['OPEN "I",1,"A"', "Bad File Mode"],
  ])("%s refuses the wrong kind of file", (line, message) => {
    const rig = bootFm7().type("5 REM\n").insertTape(THREE_FILES);
    expect([said(rig, line).at(-1), rig.switches.motor, said(rig, "LIST")]).toEqual([message, false, ["5 REM"]]);
  });

  it.each([
    ["LOAD", 1, ["5 REM"]],
    ["LOAD", 2, []],
    ["LOAD?", 2, ["5 REM"]],
  ])("%s reports a bad sum in block %i, and leaves no broken program", (line, bad, left) => {
    const blocks = file("A", BASIC, bytesOf(PROGRAM).subarray(0, 12), bytesOf(PROGRAM).subarray(12));
    const waves = blocks.map((block) => wavesOfBlock(block, 12));
    waves[bad]?.set(wavesOfBlock({ type: 1, bytes: Uint8Array.of(0x55) }, 12).subarray(22 * 16, 22 * 17), 22 * 17);
    const rig = bootFm7().type("5 REM\n");
    rig.insertTape({ kind: "tape", halfWaves: Uint32Array.from(waves.flatMap((each) => [...each])) });
    expect([said(rig, line).at(-1), rig.peek(0x2d5), said(rig, "LIST")]).toEqual(["Device I/O Error", 1, left]);
  });

  it("MOTOR, $D778 MOTOR_ON and $D77B MOTOR_OFF work the motor", () => {
    const rig = bootFm7();
    const lines = ["MOTOR ON", "MOTOR", "MOTOR", "MOTOR OFF"];
    expect(lines.map((line) => rig.type(`${line}\n`).switches.motor)).toEqual([true, false, true, false]);
    expect([0xd778, 0xd77b].map((entry) => call(rig, entry, "a") && rig.switches.motor)).toEqual([true, false]);
  });

  it("$CDD1 SAVE_PROGRAM and $CE1B SAVE_CODE save as the work area says", () => {
    const rig = bootFm7().type(`${LISTED}\n`).poke(0x6000, "CC 12 AB 7E AC 37");
    call(describeFile(rig, 17, 2, "A"), 0xcdd1, "abxyu");
    expect(hexOf(dataOf(rig.takeTape()))).toBe(PROGRAM);
    const source = " ldx #$6000\n pshs x\n ldd #$6005\n pshs a,b\n pshs x\n jmp $CE1B";
    expect(describeFile(rig, 17, 2, "M").execute(source)).toMatchObject({ outcome: "returned", stackChange: 0 });
    expect(hexOf(dataOf(rig.takeTape()))).toBe(CODE);
  });

  it("$CF77 LOAD_FILE returns from machine code, and not from BASIC", () => {
    const rig = bootFm7().insertTape(THREE_FILES);
    call(describeFile(rig, 0, 2, "CODE").poke(0x2ee, "00 00 00 01 00"), 0xcf77, "abxyu");
    expect(rig.hex(0x6100, 3)).toBe("CC 12 AB");
    expect(describeFile(rig, 0, 2, "").poke(0x2ee, "00 00 FF").call(0xcf77).outcome).toBe("waiting");
    expect(said(rig, "LIST")).toEqual([LISTED]);
  });
});

describe("data files", () => {
  it("OPEN, PRINT# and CLOSE write each item as a line", () => {
    const rig = wide().type('OPEN "O",#1,"D":PRINT#1,1;-2,"A":PRINT#1,"B":CLOSE #1\n');
    const tape = rig.takeTape();
    expect(hexOf(blocksOf(tape)[0]?.bytes.subarray(8, 11) ?? [])).toBe("01 FF FF");
    expect(textOf(dataOf(tape))).toBe(" 1\r-2\rA\rB\r");
  });

  it("INPUT#, EOF and LOF read across blocks, with the motor still between them", () => {
    const rig = wide().insertTape(tapeOf(file("D", DATA, " 12\rAB", "C, D \r")));
    rig.type('10 OPEN "I",#3,"D":INPUT#3,N:PRINT N;EOF(3);LOF(3):STOP\n');
    rig.type("20 LINE INPUT#3,A$:PRINT A$;EOF(3):INPUT#3,N\n");
    expect([said(rig, "RUN")[0], rig.switches.motor]).toEqual([" 12  0  2", false]);
    expect(said(rig, "CONT")).toEqual(["ABC, D -1", "Input Past End In 20"]);
  });

  it("BREAK while a full block is being written leaves the file fit for more", () => {
    const rig = wide().type('OPEN "O",1,"D"\nPRINT#1,STRING$(255,65)').press("RETURN").wait(0.2).press("BREAK");
    const drivers = rig.hex(0x6ec, 8);
    expect(rig.type('PRINT#1,"MORE"\n').hex(0x6ec, 8)).toBe(drivers);
  });

  it("SCRN: and KYBD: are the console", () => {
    const rig = wide().type('10 OPEN "O",1,"SCRN:":OPEN "I",2,"KYBD:":LINE INPUT#2,A$:PRINT#1,A$;"!":CLOSE 1,2\n');
    expect(rig.type("CLS:RUN\nHI\n").screen().filter(Boolean)).toEqual(["HI", "HI!", "Ready"]);
  });

  it("$CEDC OPEN_INPUT, $D072 READ_BYTE and $CE4B CLOSE_FILE read any file", () => {
    const rig = bootFm7().insertTape(tapeOf(file("B", MACHINE_CODE, bytesOf("00"), bytesOf("FF"))));
    call(describeFile(rig, 5, 2, "B"), 0xcedc, "abxyu");
    expect(rig.hex(0x2db, 2)).toBe("02 00");
    const read = () => [call(rig.poke(FILE_NUMBER, 5), 0xd072, "a").a, rig.peek(INPUT_FAILED) !== 0];
    expect([read(), read(), read()[1]]).toEqual([[0, false], [0xff, false], true]);
    call(rig, 0xce4b, "abxyu");
    expect(rig.peek(0x70c + 5)).toBe(0);
    expect(call(rig.poke(FILE_NUMBER, 5), 0xd072, "a", { keys: "K" }).a).toBe(0x4b);
  });

  it("$CEDF OPEN_OUTPUT, $D08E WRITE_BYTE and $CE81 CLOSE_ALL write to a device, or else to the screen", () => {
    const rig = bootFm7().type("CLS\n");
    call(describeFile(rig, 16, 3, ""), 0xcedf, "abxyu");
    call(rig.poke(FILE_NUMBER, 16), 0xd08e, "");
    call(rig, 0xce81, "abxyu");
    expect(textOf(rig.takePrinted())).toBe("\0A\n");
    call(rig.poke(FILE_NUMBER, 16), 0xd08e, "", { a: 0x42 });
    call(rig.poke(FILE_NUMBER, 0).poke(0x5ac, 1), 0xd08e, "", { a: 0x43 });
    expect([rig.wait(0.05).screen().at(-1), textOf(rig.takePrinted())]).toEqual(["BC", "C"]);
  });

  it("says what is wrong with a file or a device", () => {
    const rig = wide();
    const lines = {
      "Bad File Number": ['OPEN "O",0,"SCRN:"', 'OPEN "O",17,"SCRN:"', "CLOSE 17", "?EOF(0)"],
      "Bad File Mode": [
        'OPEN "X",1,"A"',
        'OPEN "I",1,"SCRN:"',
        'OPEN "O",1,"KYBD:"',
        'OPEN "I",3,"KYBD:":?#3,1',
        "?LOF(3)",
      ],
      "Bad File Descriptor": [
        "SAVE",
        'SAVE "ABCDEFGHI"',
        'LOAD "A:B"',
        'LOAD "FOO:A"',
        'SAVE "SCRN:(A"',
        'SAVE "LPT0:(1234567)"',
      ],
      "File Already Open": ['OPEN "O",2,"SCRN:":OPEN "O",2,"SCRN:"'],
      "File Not Open": ["?#4,1", "?EOF(4)", "CLOSE:?#2,1"],
      "Device Unavailable": ['LOAD "0:A"', 'OPEN "O",1,"COM0:"', "TERM", "PEN ON", "?PEN(0)", "BUBINI", "BUBR", "BUBW"],
      "Illegal Function Call": [
        'KILL "A"',
        'FILES "0:"',
        'LOADM "KYBD:"',
        'SAVEM "A",2,1,1',
        "HARDC 3",
        "?ANPORT(4,0)",
      ],
      "Syntax Error": ['SAVE "A",B', 'LOAD "A",X', "MOTOR 1"],
      " 255": ["?ANPORT(3,1)"],
    };
    for (const [message, each] of Object.entries(lines)) {
      for (const line of each) expect([line, ...said(rig, line)]).toEqual([line, message]);
    }
  });

  it("gives the tape to one user at a time", () => {
    const rig = wide().insertTape(THREE_FILES).type('OPEN "I",1,""\n');
    for (const line of ['OPEN "O",2,"B"', 'SAVE "B"', 'PLAY "C"']) expect(said(rig, line)).toEqual(["Device In Use"]);
  });
});

describe("the printer", () => {
  it("echoes an error's message, and stops echoing at the prompt", () => {
    const rig = wide().type('POKE &H5AC,1:PRINT "A":PRINT 1/0\nPRINT "B"\n');
    expect(textOf(rig.takePrinted())).toBe("A\r\n\r\nDivision By Zero");
  });

  const printed = (rig: Fm7, line: string) => textOf(rig.type(`${line}\n`).takePrinted());

  it("ends lines with LF alone, and LPOS counts all but control codes", () => {
    const rig = wide();
    expect(printed(rig, 'LPRINT "A";CHR$(13);"B";:N=LPOS(0):LPRINT N')).toBe("A\rB 2 \n");
    expect(printed(rig, 'POKE &H1E3,0:LPRINT "C"')).toBe("C\r\n");
  });

  it("LPT0: is 80 wide, or 136 from W until S", () => {
    const rig = wide();
    const column = (options: string) => said(rig, `OPEN "O",1,"LPT0:${options}":?#1,SPACE$(140);:?LPOS(0):CLOSE`);
    expect([column("(W)"), column(""), column("(S)")]).toEqual([[" 4"], [" 4"], [" 60"]]);
  });

  it("HARDC prints the text, a picture in shades, or one dot for dot", () => {
    const rig = bootFm7();
    const rows = ["", "AB".padEnd(40), ...Array(19).fill(" ".repeat(40)), ""];
    expect(printed(rig, 'CLS:PRINT "AB":HARDC').split("\n")).toEqual(rows);
    expect(printed(rig, "CLS:PSET(0,199,3):PSET(1,199,4):HARDC 1").slice(11, 20)).toBe(
      "\x1bL\x90\x01\x40\xc0\x40\xc0\0",
    );
    expect(printed(rig, "CLS:PSET(0,1,1):HARDC 2").slice(13, 19)).toBe("\x1bLP\0\x40\0");
  });

  it("$D9A7 OPEN_PRINTER, $D617 PRINTER_OUT, $D659 PRINTER_RAW and $D64A PRINTER_NEW_LINE need no file", () => {
    const rig = describeFile(bootFm7(), 0, 3, "", "57 4E 00");
    call(rig, 0xd9a7, "abxy");
    call(rig, 0xd617, "ay", { x: rig.peekWord(0x5aa) });
    call(rig, 0xd659, "", { a: 0x42 });
    expect([rig.peek(0x5bf), rig.peek(0x78b)]).toEqual([1, 1]);
    call(rig, 0xd64a, "abyu");
    expect([textOf(rig.takePrinted()), said(rig, "?LPOS(0)")]).toEqual(["\0AB\n", [" 0"]]);
  });
});

describe("MON", () => {
  const rowsAfter = (rig: Fm7, keys: string) => rig.type(`CLS:MON\n${keys}`).screen().filter(Boolean);

  it("case 24: M enters a program, and BREAK leaves", () => {
    const rig = bootFm7();
    const rows = rowsAfter(rig, "M5000\nCC\n12\nAB\n7E\nAC\n37\n.\n");
    expect([...rows.slice(0, 3), ...rows.slice(-2)]).toEqual(["*M5000", "5000 00-CC", "5001 00-12", "5006 00-.", "*"]);
    expect(rig.press("BREAK").type("").screen().slice(-2)).toEqual(["Break", "Ready"]);
    expect(said(rig, "EXEC &H5000")).toEqual(["12AB"]);
  });

  it("D shows 64 bytes and goes on from there; M keeps a byte for RETURN, and stops at one too large", () => {
    const rig = wide().poke(0x5008, "01 FE").poke(0x5040, "77 88");
    const rows = rowsAfter(rig, "d 5000\nM\n\n100\nX\n");
    expect(rows[2]).toBe("5008 01 FE 00 00 00 00 00 00");
    expect(rows.slice(9)).toEqual(["*M", "5040 77-", "5041 88-100", "*X", "*"]);
    expect(rig.hex(0x5040, 2)).toBe("77 88");
  });

  it("$ABF4 MONITOR keeps the registers for R, and G runs with them until $ABF9 MONITOR_AGAIN", () => {
    const rig = wide().type("CLS\n").poke(0x5000, "B7 60 00 BF 60 01 7E AB F9");
    expect(
      rig.call(0xabf4, { ...REGISTERS, cc: 0x09, dp: 0x12, keys: "R\n\n5A\n\n\n1234\n\n\n5000\nG\n" }).outcome,
    ).toBe("waiting");
    const shown = [
      "*R",
      "CC 09-",
      "A  41-5A",
      "B  22-",
      "DP 12-",
      "X  3344-1234",
      "Y  5566-",
      "U  7788-",
      "PC ABF9-5000",
      "*G",
      "*",
    ];
    expect(rig.screen().filter(Boolean).slice(1)).toEqual(shown);
    expect(rig.hex(0x6000, 3)).toBe("5A 12 34");
    expect(rig.type("\x03").screen().slice(-2)).toEqual(["Break", "Ready"]);
  });

  it("goes back to BASIC at the RTS of a program that G has started", () => {
    expect(rowsAfter(bootFm7().poke(0x5000, "39"), "G5000\n")).toEqual(["*G5000", "Ready"]);
  });

  it("$AC37 PRINT_HEX_WORD and $AC3D PRINT_HEX_BYTE change only A", () => {
    const rig = bootFm7().type("CLS\n");
    call(rig, 0xac37, "a", { a: 0x09, b: 0xaf });
    call(rig, 0xac3d, "a", { a: 0xb0 });
    expect(rig.wait(0.05).screen().at(-1)).toBe("09AFB0");
  });
});
