import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { build } from "./support.ts";

describe("pins", () => {
  it("cost nothing when the code between them is exactly as long as their distance", () => {
    const rom = build("ONE: / lda #1 / TWO: / sta $10 / rts", "D000 ONE A / D002 TWO A");
    expect(rom.hex(0xd000, 6)).toBe("A9 01 85 10 60 00");
  });

  it("may be two labels of one statement, padded with NOPs", () => {
    const rom = build("ONE: / TWO: / sta $10 / rts", "D000 ONE A / D002 TWO A");
    expect(rom.hex(0xd000, 5)).toBe("EA EA 85 10 60");
  });

  it("hold a jump when the code has no room, which calls from inside pass by and vectors do not", () => {
    const source = "ONE: / inc $1234 / inc $1234 / rts / TWO: / jsr ONE / lda vector / rts / vector: / .addr ONE";
    const rom = build(source, "D000 ONE A / D003 TWO A exact");
    const code = rom.word(0xd001);
    expect(rom.hex(0xd000, 1)).toBe("4C");
    expect(rom.hex(code, 7)).toBe("EE 34 12 EE 34 12 60");
    expect(rom.word(0xd004)).toBe(code);
    expect(rom.word(rom.symbols.vector)).toBe(0xd000);
  });

  it("may fall on a statement that a skip hides", () => {
    const rom = build("ONE: / sec / skip1 / TWO: / clc / ror $10 / rts", "D000 ONE A / D002 TWO A");
    expect(rom.hex(0xd000, 6)).toBe("38 24 18 66 10 60");
  });

  it("are met when overflow can be passed from gap to gap", () => {
    const source = `ONE: / inx / bcs return / bvs THREE / rts / TWO: / bcc THREE
      THREE: / sta $13 / adc $10 / bcc return / FOUR: / bne return / rts`;
    const rom = build(source, "D077 ONE A / D07C TWO A / D082 THREE A / D087 FOUR A");
    expect(rom.hex(0xd082, 1)).toMatch(/85|4C/);
  });

  it("keep in reach the jump that a branch with no room to grow aims at", () => {
    const rom = build(
      "ONE: / bpl near / TWO: / inx / rts / near: / jmp FAR / THREE: / dex / rts / FAR: / iny / rts",
      "D000 ONE A / D002 TWO A / D020 THREE A / D300 FAR A exact",
    );
    expect(rom.hex(0xd000, 1)).toBe("10");
    expect(rom.hex(0xd002 + rom.memory[0xd001], 3)).toBe("4C 00 D3");
  });

  it("leave such a branch aimed straight at a target in reach", () => {
    const rom = build("ONE: / bcc near / TWO: / inx / near: / iny / rts", "D000 ONE A / D002 TWO A");
    expect(rom.hex(0xd000, 6)).toBe("90 01 E8 C8 60 00");
  });
});

describe("jumps and branches", () => {
  const ends = "BETWEEN: / rts / TWO: / rts";
  const apart = "D000 ONE A exact / D00F BETWEEN A exact / D010 TWO A exact";

  it("drops a jump whose target can follow it", () => {
    const rom = build("ONE: / inx / jmp rest / rest: / iny / rts", "D000 ONE A");
    expect(rom.hex(0xd000, 4)).toBe("E8 C8 60 00");
  });

  it("turns a jump into a branch on a known flag", () => {
    const rom = build(`ONE: / sec / jmp TWO / ${ends}`, apart);
    expect(rom.hex(0xd000, 3)).toBe("38 B0 0D");
  });

  it("does not take the value of an address for a known flag", () => {
    const rom = build(`low = <TWO / ONE: / lda #low / jmp TWO / ${ends}`, apart);
    expect(rom.hex(0xd000, 5)).toBe("A9 10 4C 10 D0");
  });

  it("knows no flag at a label that is called", () => {
    const source = `ONE: / jsr shared / sec / shared: / sta $10 / jmp TWO / ${ends}`;
    const rom = build(source, apart);
    expect(rom.hex(rom.symbols.shared, 5)).toBe("85 10 4C 10 D0");
  });

  it("inverts a branch over a jump when its target is out of reach", () => {
    const rom = build("ONE: / bcc $FDED / inx / jmp ($36)", "D000 ONE A");
    expect(rom.codeSize).toBe(9);
    expect(["B0 03 4C ED FD E8 6C 36 00", "90 04 E8 6C 36 00 4C ED FD"]).toContain(rom.hex(0xd000, 9));
  });

  it("lets far branches share one jump", () => {
    const rom = build("ONE: / bcc $FDED / inx / beq $FDED / iny / bmi $FDED / rts", "D000 ONE A");
    expect(rom.codeSize).toBe(12);
  });

  it("aims a conditional return at an RTS in reach", () => {
    const rom = build("ONE: / bcc return / inx / rts", "D000 ONE A");
    expect(rom.hex(0xd000, 5)).toBe("90 01 E8 60 00");
  });

  it("does not run into a pin whose stub is a branch on a flag that only its callers set", () => {
    const source = "ONE: / inx / jmp FAR / TWO: / always bcs FAR / THREE: / rts / FAR: / iny / rts";
    const rom = build(source, "D000 ONE A exact / D004 TWO A / D006 THREE A exact / D010 FAR A exact");
    expect(rom.hex(0xd000, 6)).toBe("E8 4C 10 D0 B0 0A");
  });

  it("keeps a jump to itself", () => {
    const rom = build("ONE: / jmp ONE", "D000 ONE A");
    expect(rom.hex(0xd000, 3)).toBe("4C 00 D0");
  });
});

describe("blocks and data", () => {
  it("moves a rigid loop to where its branch crosses no page", () => {
    const source = "ONE: / nop / rigid / @loop: / dex / dey / bne @loop / endrigid / rts";
    const rom = build(source, "D0FD ONE A");
    const branch = rom.instructions.find(({ address }) => rom.hex(address, 2) === "D0 FC")?.address ?? 0;
    expect(rom.hex(branch - 2, 4)).toBe("CA 88 D0 FC");
    expect((branch - 2) >> 8).toBe((branch + 2) >> 8);
  });

  it("keeps inline data with its call", () => {
    const rom = build("ONE: / rigid / jsr $1234 / .byte 1, 2 / endrigid / inx / rts", "D000 ONE A");
    expect(rom.hex(0xd000, 7)).toBe("20 34 12 01 02 E8 60");
  });

  it("keeps a table whole, through macros, repeats and conditions", () => {
    const source = `
      .macro twice value / .byte value, value / .endmacro
      ONE: / lda table_end / rts
      table: / twice 7 / .repeat 3, n / .byte n / .endrepeat
      .if 0 / .byte 9 / .else / .byte ";" ; a comment
      .endif
      table_end:`;
    const rom = build(source, "D000 ONE A");
    expect(rom.hex(rom.symbols.table, 6)).toBe("07 07 00 01 02 3B");
    expect(rom.word(0xd001)).toBe(rom.symbols.table + 6);
  });

  it("cuts cold code in preference to hot", () => {
    const half = "inc $10 / inc $11 / inc $12 / inc $13";
    const rom = build(
      `ONE: / hot / ${half} / endhot / ${half} / rts / TWO: / rts`,
      "D000 ONE A exact / D00E TWO A exact",
    );
    expect(rom.hex(0xd000, 8)).toBe("E6 10 E6 11 E6 12 E6 13");
  });
});

describe("a saved layout", () => {
  const routine = (name: string): string => `${name}: / ${"inc $1234 / ".repeat(6)}bne ONE / rts`;
  const source = ["ONE", "TWO", "THREE"].map(routine).join(" / ");
  const table = "D000 ONE A / D00A TWO A / D0F0 THREE A";

  it("gives the same bytes again", () => {
    const found = build(source, table, { effort: { seconds: 0.1, seed: 5 } });
    const again = build(source, table, { savedLayout: found.layoutText });
    expect(again.hex(0xd000, 0x400)).toBe(found.hex(0xd000, 0x400));
    expect(again.layoutText).toBe(found.layoutText);
  });

  it("is repaired after an edit, the same way every time", () => {
    const savedLayout = build(source, table).layoutText;
    const edited = source.replace("ONE: /", "ONE: / sta $1234 / sta $1235 / sta $1236 /");
    const repaired = build(edited, table, { savedLayout });
    expect(repaired.codeSize).toBeGreaterThanOrEqual(9 + 3 * 20);
    expect(build(edited, table, { savedLayout }).layoutText).toBe(repaired.layoutText);
  });

  it("is read in version 1 of the format", () => {
    const savedLayout = "layout 1\nspill\nD000 ONE\nD010 TWO ONE+1!\n";
    const rom = build("ONE: / inx / sec / jmp TWO / TWO: / iny / rts", "D000 ONE A / D010 TWO A", { savedLayout });
    expect(rom.hex(0xd000, 4)).toBe("E8 4C 12 D0");
    expect(rom.hex(0xd010, 6)).toBe("C8 60 38 4C 10 D0");
  });

  it("still gives a whole program, whatever has been done to it", () => {
    const words = [
      "D000",
      "D00A!",
      "D0F0",
      "D123",
      "spill",
      "ONE",
      "ONE+3",
      "TWO+6?",
      "THREE+1!?",
      "GONE",
      "",
      "#",
      "\n",
      "\n",
    ];
    const property = fc.property(fc.array(fc.constantFrom(...words), { maxLength: 20 }), (scraps) => {
      const rom = build(source, table, { savedLayout: `layout 1\n${scraps.join(" ")}` });
      expect(rom.instructions.filter(({ address }) => rom.hex(address, 3) === "EE 34 12")).toHaveLength(18);
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it("is refused in another version", () => {
    expect(() => build(source, table, { savedLayout: "layout 2\n" })).toThrow('does not begin with "layout 1"');
  });
});

describe("a fault is reported with its place and cause", () => {
  const one = "D000 ONE A";
  it.each([
    ["ONE: / nop / lda nowhere / rts", one, "test.s:3: Error: Symbol 'nowhere' is undefined"],
    ["ONE: / rts", `${one} / D010 TWO A`, "entries.txt:2: the source has no label TWO"],
    ["ONE: / rts", `${one} / D000 TWO A`, "entries.txt:2: TWO clashes with ONE at $D000"],
    ["ONE: / rts", "D000 ONE", "entries.txt:1: expected an address, a label, a rank"],
    ["ONE: / rts", "C000 ONE A", "entries.txt:1: ONE at $C000 is outside $D000-$D3FF"],
    ["ONE: / .byte 1", "D000 ONE data", 'entries.txt:1: ONE labels data, so it must be "exact"'],
    ["ONE: / inc $1234 / rts / TWO: / rts", `${one} / D002 TWO A`, "$D000 ONE and $D002 TWO there is room for 2 bytes"],
    ["ONE: / rigid / nop / TWO: / rts / endrigid", `${one} exact / D004 TWO A exact`, "must fill 4 bytes, but fills 1"],
    ["ONE: / rts / big: / .res $400", one, "found no room"],
    ["ONE: / nop", one, "test.s:2: the code runs off the end of the file"],
    ["ONE: / nop / .byte 1", one, "test.s:2: the code runs into data"],
    ["ONE: / bne ONE+1 / rts", one, "test.s:2: a branch or jump into the program must aim at the label"],
    ["ONE: / skip1 / lda #1 / rts", one, "test.s:2: skip1 must be followed by a statement of 1 byte"],
    ["ONE: / skip2 / lda #$C0 / rts", one, "test.s:2: skip2 would read $C0A9"],
    ["ONE: / jmp ($02FF)", one, 'test.s:2: Warning: "jmp (abs)" across page border'],
    ["ONE: / rigid / rts", one, "test.s:2: rigid has no endrigid"],
    ["ONE: / rts / endhot", one, "test.s:3: endhot has no hot before it"],
    [".org $D000 / ONE: / rts", one, "test.s:1: .org is the packer's business"],
    [".macro out / bne ONE / .endmacro / ONE: / nop / out / rts", one, "test.s:6: a branch inside a macro"],
    ['ONE: / rts / .assert ONE = 0, error, "misplaced"', one, "test.s:3: Error: misplaced"],
  ])("%s with %s", (source, table, message) => {
    expect(() => build(source, table)).toThrow(message);
  });
});
