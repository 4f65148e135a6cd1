/** What the FM-7's board tells its host, and how it takes keys from it. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { HOST } from "../../../web/cli/desk.ts";
import { createDesk, startUp } from "../../../web/emulator/desk/create.ts";
import { codeOf, GLYPHS, keysOf, textOf } from "../../../web/emulator/families/fm7/characters.ts";
import { fitKanji, KANJI_FILE, promiseKanji } from "../../../web/emulator/families/fm7/kanji.ts";
import { History } from "../../../web/emulator/rewind/history.ts";
import { builtPath, supportedEntries } from "../../support/built.ts";
import { bootFm7, Fm7, fm7Rom, makeDisk, SECOND, sectorOf } from "../../support/fm7.ts";

const EVERY_CODE = Array.from({ length: 256 }, (_, code) => code);
const KANJI = new Uint8Array(readFileSync(builtPath(`roms/${KANJI_FILE}`)));

/** It is left running. */
function start(source: string, rig = bootFm7({ cold: true })): Fm7 {
  rig.takeOver().machine.debug.setRegisters({ pc: rig.load(source).start });
  return rig;
}

/** Keeps each key at $6000 on. The sub processor is halted, so that it does not take them first. */
const KEEP_KEYS = `
  LDA #$80
  STA $FD05
  LDX #$6000
LOOK LDA $FD01
  CMPA -1,X
  BEQ LOOK
  STA ,X+
  BRA LOOK`;

describe("text", () => {
  test("every code has a character of its own, which types it and which the screen gives back", () => {
    expect([...GLYPHS].map(codeOf)).toEqual(EVERY_CODE);
    expect(["\\", "¥", "\n", "あ", ""].map(codeOf)).toEqual([0x5c, 0x5c, 0x0a, undefined, undefined]);
    const codes = EVERY_CODE.toReversed();
    expect([...start(KEEP_KEYS).type(textOf(codes)).read(0x6000, 256)]).toEqual(codes);
    expect(
      start(KEEP_KEYS)
        .type(keysOf([0x0a, 0x0d, 0x5c, 0xa5]))
        .hex(0x6000, 4),
    ).toBe("0A 0D 5C A5");

    const rig = bootFm7();
    rig.command("02 00 00");
    for (const row of [0, 2, 4, 6]) {
      const codes = [...EVERY_CODE, 0x2e].slice(40 * row, 40 * row + 80);
      rig.command([0x07, 0, row, 39, row + 1, 1 + row, codes.length, ...codes]);
    }
    expect(rig.screen().join("")).toBe(` ${GLYPHS.slice(1)}.`);
    expect(() => rig.machine.type("あ")).toThrow(/あ/);
  });

  test("a program's code in the console's memory is not taken for text", () => {
    const rig = bootFm7();
    const [, ...others] = rig.screen();
    rig.sub.poke(0xc000, "8E 00 00 86 41 A7 80 8C 10 00 26 F9 39");
    expect(rig.screen()).toEqual(["", ...others]);
  });

  test("nor are its patterns, though kana that are partly drawn over are", () => {
    const rig = bootFm7().type('CLS:PRINT "ｱｲｳ":LINE(0,0)-(30,7),PSET,2,BF\n');
    expect(rig.screen()[0]).toBe("ｱｲｳ");
    rig.sub.poke(0xc000, "CC 00 CC FF 3F C0 F0 F0");
    expect(rig.screen()[0]).toBe("");
  });

  /** It has no read of $D405 or $D406, as another's sub system has none. */
  function silentRom(): Uint8Array {
    const rom = Uint8Array.from(fm7Rom());
    for (let at = 0x8400; at < 0xa400; at++)
      if (rom[at] === 0xd4 && (rom[at + 1] === 5 || rom[at + 1] === 6)) rom[at + 1] = 7;
    expect(rom).not.toEqual(Uint8Array.from(fm7Rom()));
    return rom;
  }

  test.each([
    ["our sub system", fm7Rom],
    ["one that says nothing", silentRom],
  ])("with %s, nothing is lost to a busy BASIC, and each line is heard of before it acts", (_, rom) => {
    const rig = bootFm7({ rom: rom() });
    const heard: number[] = [];
    rig.machine.watchLines(() => rig.machine.readingLine && heard.push(rig.peek(0x6000)));
    rig.type("FOR I=1 TO 900:NEXT:POKE &H6000,1\nPOKE &H6000,2\n");
    expect([heard, rig.peek(0x6000)]).toEqual([[0, 1], 2]);

    rig.type('10 A$=INKEY$:IF A$="" THEN 10\n20 INPUT B$:PRINT A$;B$;INPUT$(2)\nRUN\n');
    expect(rig.machine.readingLine).toBe(false);
    expect(rig.type("ｱ").machine.readingLine).toBe(true);
    expect(rig.type("♥¥\nxy").screen()).toContain("ｱ♥¥xy");
  });

  test("live keys that are typed faster than the lines are run wait for them", () => {
    const rig = bootFm7();
    for (const key of "FOR I=1 TO 99:NEXT\rPRINT 6*7\r") rig.machine.press(key.charCodeAt(0));
    expect(rig.type("").screen()).toContain(" 42");
  });

  test("a game that seldom looks is not waiting, but is given the keys", () => {
    const rig = bootFm7();
    rig.machine.type('10 FOR I=1 TO 200:NEXT:A$=A$+INKEY$:IF LEN(A$)<2 THEN 10\n20 PRINT A$;"!"\nRUN\n');
    expect(rig.machine.runUntilWaiting(3 * SECOND)).toBe(false);
    expect(rig.type("OK").screen()).toContain("OK!");
  });

  test("so is one that takes them by interrupt", () => {
    const rig = start(`
      LDD #KEY
      STD $FFF8
      LDX #$6000
      LDA #1
      STA $FD02
      ANDCC #$EF
      BRA *
KEY   LDA $FD01
      STA ,X+
      STX 4,S
      RTI`);
    expect(rig.type("AAB", 2).hex(0x6000, 4)).toBe("41 41 42 00");
  });

  test("BREAK drops what is still to be typed, and Reset keeps the program", () => {
    const rig = bootFm7();
    rig.machine.type("10 GOTO 10\nRUN\nNEW\n");
    expect(rig.wait(1).press("BREAK").type("").screen()).toContain("Break In 10");
    rig.machine.reset();
    expect(rig.type("LIST\n").screen()).toContain("10 GOTO 10");
    rig.machine.setLine("reset", 1);
    expect(rig.type("LIST\n").screen()).not.toContain("10 GOTO 10");
  });
});

test("a program's jumps to addresses that the ROM does not offer are noted, and BASIC's own are not", () => {
  const rig = bootFm7({ cold: true, entries: supportedEntries("fm7") }).type("");
  rig.type('10 DEF FNA(X)=SIN(X):PRINT FNA(1):PLAY "L64C":LINE(0,0)-(9,9),PSET:EXEC &HDB38\nRUN\n');
  const isReturn = (address: number) => rig.peek(address) === 0x39 && !supportedEntries("fm7").includes(address);
  const [first = 0, second = 0, third = 0] = EVERY_CODE.map((at) => 0xb000 + 16 * at).flatMap((at) =>
    EVERY_CODE.slice(0, 16)
      .map((more) => at + more)
      .filter(isReturn),
  );
  rig.execute(` JSR $F17D+0\n STA $FD0F\n LDA #$39\n STA ${first}\n JSR ${first}\n LDA $FD0F\n RTS`, { x: 0x6000 });
  expect(rig.machine.strayEntries()).toEqual([]);

  rig.execute(` NOP\n JSR ${first}\n LBRA ${second}`);
  rig.type(`EXEC ${third}\n`);
  const strays = rig.machine.strayEntries();
  expect(strays.map(({ address }) => address)).toEqual([first, second, third]);
  expect(strays.slice(0, 2).map(({ from }) => from)).toEqual([0x5001, 0x5004]);
});

test("it is loading while a tape or a disk is in use, but not for a motor that is merely on", () => {
  const rig = bootFm7().type("10 REM\n");
  const { machine } = rig;
  const loadingAfter = (line: string) => {
    machine.type(line);
    return rig.wait(1.5).machine.loading;
  };
  expect(loadingAfter("MOTOR ON:FOR I=1 TO 9999:NEXT\n")).toBe(false);
  rig.press("BREAK").type('SAVE "A"\n');
  const tape = rig.takeTape();
  expect(tape.halfWaves.length % 2).toBe(0);
  rig.insertTape(tape);
  expect([loadingAfter('LOAD "A"\n'), machine.drives.status("tape").active]).toEqual([true, true]);
  expect([rig.type("").machine.loading, machine.drives.status("tape").active]).toEqual([false, false]);

  const disk = makeDisk((cylinder, side) => [cylinder, side]);
  rig.insertDisk(disk).poke(0x6000, 0x77);
  rig.bios("09 00 60 00 05 01 01 00");
  expect([machine.loading, machine.drives.status("floppy1")]).toMatchObject([true, { active: true, position: 5 }]);
  // The sides on each hand are as they were.
  const firsts = [sectorOf(rig.disk(), 5, 0, 1), sectorOf(rig.disk(), 5, 1, 1), sectorOf(rig.disk(), 6, 0, 1)];
  expect(firsts.map(([first]) => first)).toEqual([5, 0x77, 6]);
  expect([rig.wait(0.5).machine.loading, machine.drives.status("floppy1").active]).toEqual([false, false]);
});

test("a monochrome monitor has eight steps", () => {
  const rig = bootFm7();
  for (const [plane, dots] of [0x55, 0x33, 0x0f].entries()) rig.sub.poke(0x4000 * plane + 199 * 80, dots);
  const greens = (monitor: "green" | "colour") =>
    [
      ...rig
        .pixels(monitor)
        .subarray(199 * 640 * 4)
        .subarray(0, 32),
    ].filter((_, at) => at % 4 === 1);
  expect(greens("colour")).toEqual([0, 0, 0, 0, 255, 255, 255, 255]);
  expect(greens("green")).toEqual([0, 36, 72, 109, 145, 182, 218, 255]);
});

test("a snapshot has the mode, and goes on as the machine does", () => {
  const rig = bootFm7();
  rig.machine.type('PLAY "CDE":CIRCLE(99,99),90:PAINT(99,99),2:PRINT RND\nPRINT TIME$\n');
  rig.wait(0.2).machine.fitCard(0, "dosMode");
  const other = bootFm7({ cold: true, monitor: "amber" });
  other.machine.restore(rig.machine.snapshot());
  expect(other.switches.dosMode).toBe(true);
  for (let count = 0; count < 300; count++) other.machine.run(7001);
  rig.run(other.cycles - rig.cycles);
  expect(Buffer.compare(other.machine.snapshot(), rig.machine.snapshot())).toBe(0);
});

describe("the Kanji ROM", () => {
  const glyph = (number: number) => KANJI.subarray(32 * number, 32 * number + 32);
  const inkedRows = (number: number) => EVERY_CODE.slice(0, 16).filter((row) => glyph(number)[2 * row]).length;

  test("has every kanji of the first level, each in its place", () => {
    const kanji = Array.from({ length: 0xc00 }, (_, at) => glyph(0x400 + at)).filter((bytes) => bytes.some(Boolean));
    expect(new Set(kanji.map(String)).size).toBe(2965);
    // 一 is $306C, 二 is $4673 and 三 is $3B30; the blank is $2121, and the minus sign $215D.
    expect([0x80c, 0xed3, 0x570, 0x021, 0x23d].map(inkedRows)).toEqual([1, 2, 3, 0, 1]);
  });

  test("holds a program until it has come, and a replay holds it for just as long", async () => {
    const desk = await createDesk("fm7", HOST, { monitor: "none" });
    await startUp(desk);
    const { machine } = desk;
    promiseKanji(machine);
    const history = new History(desk);
    const rig = start(" LDD #$4010\n STD $FD20\n LDD $FD22\n STD $6000\nON INC $6002\n BRA ON", new Fm7(machine));
    const early = history.time + SECOND / 8;
    const held = rig.run(early - history.time).machine.snapshot();
    expect([rig.wait(0.1).machine.line("wantsKanji"), rig.hex(0x6000, 3)]).toEqual([1, "00 00 00"]);
    fitKanji(machine, KANJI);
    expect([rig.wait(0.1).machine.line("wantsKanji"), rig.read(0x6000, 2)]).toEqual([0, glyph(0x401).slice(0, 2)]);

    history.seek(early);
    expect(Buffer.compare(machine.snapshot(), held)).toBe(0);
    // Wherever the ROM already is, the same snapshot goes on at once. So it does with no card.
    for (const [kanji, bytes] of [
      [KANJI, glyph(0x401).slice(0, 2)],
      [false, Uint8Array.of(0xff, 0xff)],
    ] as const) {
      const other = bootFm7({ kanji });
      other.machine.restore(held);
      expect(other.wait(0.01).read(0x6000, 2)).toEqual(bytes);
    }
  });
});
