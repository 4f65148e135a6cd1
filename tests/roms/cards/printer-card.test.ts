import { describe, expect, it } from "vitest";
import { boot, type Rig } from "../../support/rig.ts";
import { cardRom, noise, page, poweredOn, SLOTS, withCard, workDisk } from "./support.ts";

const paper = (rig: Rig) => String.fromCharCode(...rig.machine.takePrinted().map((byte) => byte & 0x7f));

/** Runs the statements with the printer on. */
function print(statements: string, slot = 1): { paper: string; screen: string[] } {
  const rig = withCard(boot(), slot, "printer-card");
  rig.type(`10 HOME:I$=CHR$(9):PR#${slot}:${statements}:PR#0\nRUN\n`);
  return { paper: paper(rig), screen: rig.screen().slice(0, -2) };
}

describe("$Cn00 FIRST_CHARACTER", () => {
  it.each(SLOTS)("prints and echoes in slot %i", (slot) => {
    expect(print('PRINT "ONE":PRINT 1+1', slot)).toEqual({ paper: "ONE\r2\r", screen: ["ONE", "2"] });
  });

  it("does not break a line where the screen does", () => {
    const line = "0123456789".repeat(6);
    expect(print(`PRINT "${line}"`)).toEqual({ paper: `${line}\r`, screen: [line.slice(0, 40), line.slice(40)] });
  });

  it("keeps the columns of commas, TAB and HTAB", () => {
    const row = "A               B   C        D";
    expect(print('PRINT "A","B";TAB(21);"C";:HTAB 30:PRINT "D"')).toEqual({ paper: `${row}\r`, screen: [row] });
  });

  it("passes the printer's own control codes on", () => {
    expect(print('PRINT CHR$(27);"E";CHR$(12)').paper).toBe("\x1bE\f\r");
  });

  it("prints under DOS, until PR#0", () => {
    const rig = withCard(poweredOn("disk2", 6, workDisk()), 1, "printer-card");
    rig.type('10 D$=CHR$(4):PRINT D$"PR#1":PRINT "A","B":PRINT D$"CATALOG":PRINT D$"PR#0":PRINT "C"\nRUN\n');
    expect(paper(rig)).toMatch(/^A {15}B\r+DISK VOLUME 254\r+ A 002 HELLO +\r+$/);
    expect(rig.screen()).toContain("C");
  });

  it("prints for a program that calls it directly, and leaves the hooks alone", () => {
    const rig = withCard(boot(), 1, "printer-card");
    for (const a of [0xc8, 0xc9]) rig.call(page(1), { a });
    expect(paper(rig)).toBe("HI");
    expect([rig.peekWord(0x36), rig.peekWord(0x38)]).toEqual([0xfdf0, 0xfd1b]);
  });

  it("gives the keyboard back after IN#1", () => {
    const rig = withCard(boot(), 1, "printer-card");
    expect(rig.type("IN#1\nPRINT 6*7\n").screen()).toContain("42");
    expect(paper(rig)).toBe("");
  });
});

describe("$Cn07 NEXT_CHARACTER", () => {
  it("keeps the registers, the interrupt flag and the other slots' screen holes", () => {
    const rig = withCard(boot(), 3, "printer-card").pokeWord(0x36, page(3));
    const holes = () => [...rig.read(0x400, 0x400)].filter((_, at) => (at & 0x7f) >= 0x78 && (at & 7) !== 3);
    const before = holes();
    for (const a of [0x89, 0xb8, 0xce, 0xc1, 0x89, 0xc9, ...noise(100)]) {
      const result = rig.call(0xfded, { a, x: 0x12, y: 0x34 });
      expect(result).toMatchObject({ a, x: 0x12, y: 0x34, stackChange: 0, flags: { i: false } });
    }
    expect(rig.peekWord(0x36)).toBe(page(3) + 7);
    expect(holes()).toEqual(before);
  });

  it.each(["K", "60P", "10L", "X"])("swallows Ctrl-I %s", (command) => {
    expect(print(`PRINT "A";I$;"${command}B"`)).toEqual({ paper: "AB\r", screen: ["AB"] });
  });

  it("stops the echo at Ctrl-I 80N, and brings it back at Ctrl-I I", () => {
    expect(print('PRINT I$"80NONE":PRINT I$"ITWO"')).toEqual({ paper: "ONE\rTWO\r", screen: ["TWO"] });
  });

  it("without the echo, lists long lines whole and tabs to POKE 36", () => {
    const rig = withCard(boot(), 1, "printer-card");
    const remark = "LONG ".repeat(14).trim();
    rig.type(`10 PR#1:PRINT CHR$(9)"80NA";:POKE 36,60:PRINT "B":LIST 20:PR#0\n20 REM ${remark}\nRUN\n`);
    const lines = paper(rig).split("\r");
    expect(lines[0]).toBe(`${"A".padEnd(60)}B`);
    expect(lines).toContain(`20  REM  ${remark}`);
  });

  it("takes a control character after Ctrl-I as the new start of commands, until the next PR#", () => {
    expect(print('PRINT I$CHR$(23)I$CHR$(23)"KA":PR#1:PRINT I$"KB"').paper).toBe("\tA\rB\r");
  });
});

describe("$Cn0B PASCAL_TABLE", () => {
  const rom = cardRom("printer-card");
  const call = (rig: Rig, entry: number, a = 0) =>
    rig.call(page(2) + (rom[0x0d + entry] ?? 0), { a, x: 0xc2, y: 0x20 });

  it("describes a printer with no optional calls", () => {
    expect([5, 7, 0x0b, 0x0c].map((offset) => rom[offset])).toEqual([0x38, 0x18, 0x01, 0x10]);
    expect(rom[0x11]).not.toBe(0);
  });

  it("starts, and writes each byte as it is, with no echo", () => {
    const rig = withCard(boot(), 2, "printer-card");
    const screen = rig.screen();
    expect([call(rig, 0).x, call(rig, 2, 0x09).x, call(rig, 2, 0x41).x]).toEqual([0, 0, 0]);
    expect([...rig.machine.takePrinted()]).toEqual([0x09, 0x41]);
    expect(rig.screen()).toEqual(screen);
  });

  it("is ready for output, never has input, and refuses to read", () => {
    const rig = withCard(boot(), 2, "printer-card");
    expect(call(rig, 3, 0)).toMatchObject({ x: 0, flags: { c: true } });
    expect(call(rig, 3, 1)).toMatchObject({ x: 0, flags: { c: false } });
    expect(call(rig, 1).x).toBe(3);
  });
});
