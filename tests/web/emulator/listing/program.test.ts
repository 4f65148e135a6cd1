import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { programText, readListing } from "../../../../web/emulator/listing/index.ts";
import { boot } from "../../../support/rig.ts";
import { awkwardProgram, open, programBytes, SEEDED } from "./support.ts";

describe("loading a listing", () => {
  it("stores what the firmware stores when the same lines are typed", () => {
    const [typist, loader] = [boot(), boot()];
    const property = fc.property(awkwardProgram, (text) => {
      expect(programBytes(open(loader, text))).toBe(programBytes(typist.type(`NEW\n${text}`)));
    });
    fc.assert(property, { ...SEEDED, numRuns: 300 });
  });

  it.each([
    ["running", "10 GOTO 10\nRUN\n"],
    ["at INPUT", "10 INPUT A$\nRUN\nHALF"],
    ["in the Monitor", "CALL -151\n"],
    ["in graphics, slowed, with little memory", "HGR2: SPEED= 0: FLASH: HIMEM: 2100: POKE 34,23\n"],
    ["locked against commands and Reset", "10 GOTO 10\nPOKE 214,255: POKE 1010,102: POKE 1011,213: CALL -1169\n"],
    ["jammed, with keys still to come", "POKE 768,2: CALL 768\nNEW\n"],
  ])("starts it on a machine that is %s", (_state, keys) => {
    const rig = boot();
    rig.machine.type(keys);
    rig.run(3_000_000);
    expect(open(rig, "10 DIM A(999): PRINT 6 * 7").screen().slice(-4)).toEqual(["]RUN", "42", "", "]"]);
    expect(rig.video.text).toBe(true);
  });

  it("leaves a program that can be edited, and whose variables do not overwrite it", () => {
    const rig = open(boot(), '20 A = 1: B$ = "X" + "Y"\n40 PRINT A;B$').type("30 A = A + 1\nRUN\n");
    expect(rig.screen().at(-3)).toBe("2XY");
  });

  it("takes a program that fills memory to the last byte that it allows", () => {
    const lines = Array.from({ length: 471 }, (_, index) => `${index + 1} REM${"X".repeat(94)}\n`).join("");
    const rig = boot();
    expect(programText(open(rig, lines.slice(0, -2)).machine).text).toBe(
      `${lines.slice(0, -2)}\n`.replace(/\n\n$/, "\n"),
    );
    expect(() => readListing(rig.machine, "big.bas", `${lines}999 REM`)).toThrow("does not fit in memory");
  });
});

describe("the program as text", () => {
  it("is written as people write it", () => {
    const rig = boot().type('20?"A  B";-I,1E-3:NEXT\n10FORI=1TOLEN(A$)-1:IFI<=2THEN20\n30DATA A, B:REM C \n');
    expect(programText(rig.machine)).toEqual({
      text: '10 FOR I = 1 TO LEN(A$) - 1: IF I <= 2 THEN 20\n20 PRINT "A  B";-I,1E-3: NEXT\n30 DATA A, B: REM C \n',
      problems: [],
    });
  });

  it("is empty when there is no program", () => {
    const rigs = [boot({ cold: true }), boot(), boot().type("10 END\nNEW\n")];
    expect(rigs.map(({ machine }) => programText(machine))).toEqual(rigs.map(() => ({ text: "", problems: [] })));
  });

  it("loads back to the same bytes", () => {
    const [typist, loader] = [boot(), boot()];
    const property = fc.property(awkwardProgram, (typed) => {
      const { text, problems } = programText(typist.type(`NEW\n${typed}`).machine);
      expect(problems).toEqual([]);
      expect(programBytes(open(loader, Buffer.from(text)))).toBe(programBytes(typist));
    });
    fc.assert(property, { ...SEEDED, numRuns: 300 });
  });

  it.each([
    ["more than 239 characters once spelt out", `10 END${":?".repeat(115)}\n`],
    ["a ? that PRINT cannot stand for", "10 END:STO?\n"],
    ["control characters", '10 END:PRINT "\x04\x07\t\f"\n'],
  ])("loads back a line with %s", (_what, typed) => {
    const rig = boot().type(typed);
    expect(programBytes(open(boot(), programText(rig.machine).text))).toBe(programBytes(rig));
  });

  it("can be read while the program runs", () => {
    const rig = boot().type("10 GOTO 10\n");
    rig.machine.type("RUN\n");
    rig.run(500_000);
    expect(programText(rig.machine).text).toBe("10 GOTO 10\n");
  });

  it("tells of what text cannot hold", () => {
    const rig = boot().type("10 REM A\n");
    rig.poke(0x0807, "a".charCodeAt(0));
    rig.pokeWord(0xaf, 0x080b + 40);
    expect(programText(rig.machine)).toEqual({
      text: "10 REM a\n",
      problems: [
        { kind: "not-text", line: 1, basicLine: 10 },
        { kind: "appended-bytes", count: 40 },
      ],
    });
  });
});
