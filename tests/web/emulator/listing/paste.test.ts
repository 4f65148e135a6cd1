import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { paste, programText } from "../../../../web/emulator/listing/index.ts";
import { bootDisk } from "../../../support/disks.ts";
import { boot } from "../../../support/rig.ts";
import { awkwardProgram, pointers, programBytes, type Rig, SEEDED } from "./support.ts";

const PLENTY_OF_CYCLES = 2_000_000_000;

function numberedLines(count: number, first = 100): string {
  return Array.from({ length: count }, (_, at) => `${first + at} T = T + ${at}: REM A LINE OF THE USUAL LENGTH\n`).join(
    "",
  );
}

function pasted(rig: Rig, text: string): Rig {
  expect(paste(rig.machine, text)).toEqual([]);
  return rig.type("", PLENTY_OF_CYCLES);
}

function expectSameAsTyping(setUp: string, text: string): void {
  const outcome = (rig: Rig) => ({ screen: rig.screen(), program: programBytes(rig), pointers: pointers(rig) });
  expect(outcome(pasted(boot().type(setUp), text))).toEqual(outcome(boot().type(setUp).type(text, PLENTY_OF_CYCLES)));
}

describe("pasting", () => {
  it("takes 500 lines whole, in a tenth of the cycles that typing them takes", () => {
    const text = `NEW\n${numberedLines(500)}900 PRINT T\n`;
    const [paster, typist] = [pasted(boot(), text), boot().type(text, PLENTY_OF_CYCLES)];
    expect(programBytes(paster)).toBe(programBytes(typist));
    expect(paster.cycles).toBeLessThan(typist.cycles / 10);
    expect(paster.type("RUN\n").screen().at(-3)).toBe("124750");
  });

  it.each([
    ["into a program", "50 REM\n120 STOP\n999 END\nA = 5\n", numberedLines(60)],
    ["after NEW", "50 REM\nNEW\n", numberedLines(60)],
    ["with commands among the lines", "", `${numberedLines(40)}DEL 110,120\n125\n\n${numberedLines(40, 200)}RUN\n`],
    ["with a bad line number", "", `${numberedLines(9)}64000 END\n${numberedLines(40, 200)}`],
    ["after half a line", "PRI", numberedLines(60)],
    ["at INPUT", "100 INPUT A$: GOTO 100\nRUN\n", numberedLines(60).replaceAll(":", "")],
    [
      "at GET, when the program has the first line",
      `${numberedLines(1)}200 GET A$: GOTO 200\nRUN\n`,
      numberedLines(60),
    ],
    ["in the Monitor", "CALL -151\n", "300:60\n".repeat(60)],
    ["with too little memory", "HIMEM: 3000\nCLEAR\n", numberedLines(60)],
  ])("ends as typing does %s", (_where, setUp, text) => {
    expectSameAsTyping(setUp, text);
  });

  it("ends as typing does for any lines", () => {
    const property = fc.property(awkwardProgram, awkwardProgram, (there, text) => {
      expectSameAsTyping(there, text + numberedLines(24));
    });
    fc.assert(property, { ...SEEDED, numRuns: 25 });
  });

  it("ends a listing's last line, but leaves a single line or a command open", () => {
    expect(programText(pasted(boot(), "```\n]10 print “a”\r\n20 end").machine).text).toBe('10 PRINT "A"\n20 END\n');
    expect(pasted(boot(), "10 PRINT").screen().at(-1)).toBe("]10 PRINT");
    expect(pasted(boot(), "10 END\nRUN").screen().at(-1)).toBe("]RUN");
  });

  it("shortens a line that is too long only by its spaces and PRINTs", () => {
    const text = `10 PRINT 1${": PRINT 1".repeat(50)}\n`;
    expect(programText(pasted(boot(), text).machine).text).toBe(text);
  });

  it("reports what it cannot type, and types the rest", () => {
    const rig = boot();
    expect(paste(rig.machine, `10 REM ${"X".repeat(240)}\n20 REM €\n30 REM ␘\n`)).toEqual([
      { kind: "too-long-to-type", line: 1, basicLine: 10, length: 247, limit: 239 },
      { kind: "character", line: 2, basicLine: 20, character: "€" },
      { kind: "character", line: 3, basicLine: 30, character: "␘" },
    ]);
    expect(programText(rig.type("").machine).text).toBe("20 REM ?\n30 REM ?\n");
  });

  it("refuses a huge text, and types none of it", () => {
    const rig = boot();
    expect(() => paste(rig.machine, numberedLines(10_000))).toThrow("The pasted text is far too large");
    expect(rig.machine.pendingKeys).toBe(0);
  });
});

describe("pasting with DOS connected", () => {
  it("stores a long listing, and performs the commands among its lines", () => {
    const lines = Array.from({ length: 100 }, (_, index) => `${index + 1} A = A + ${index}\n`).join("");
    const rig = bootDisk();
    paste(rig.machine, `${lines}save sum\nnew\n${lines.replaceAll("A +", "")}run sum\nprint a\n`);
    expect(rig.type("").screen().at(-3)).toBe("4950");
  });
});
