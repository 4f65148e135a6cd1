import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "fast-png";
import { describe, expect, it } from "vitest";
import { loadCases, runCase } from "../../support/cases.ts";
import { folderWith } from "../../support/folders.ts";
import { boot } from "../../support/rig.ts";
import { windfall } from "./support.ts";

const CLOCK_HZ = 1_020_484;
const LONGEST_INSTRUCTION = 8;
const KEY_POLLER = '10 K = PEEK(-16384): IF K < 128 THEN 10\n20 POKE -16368,0: PRINT K;: PRINT " ";: GOTO 10\n';

function runJson(args: string[], cwd?: string) {
  const { status, stdout, stderr } = windfall(["run", "--json", ...args], cwd);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

function expectCycles(cycles: number, seconds: number): void {
  const excess = cycles - Math.round(seconds * CLOCK_HZ);
  expect(excess).toBeGreaterThanOrEqual(0);
  expect(excess).toBeLessThan(LONGEST_INSTRUCTION);
}

/** A system ROM that holds only this code, at $D000. */
function romWith(code: number[]): Uint8Array {
  const rom = new Uint8Array(0x3000);
  rom.set(code);
  rom.set([0x00, 0xd0], 0x2ffc);
  return rom;
}
const STORE_A_AND_LOOP = romWith([0xa9, 0xc1, 0x8d, 0x00, 0x04, 0x4c, 0x05, 0xd0]);

describe("windfall run", () => {
  it("prints the screen, then the memory asked for", () => {
    expect(
      windfall(["run", "--keys", "HOME: PRINT 6 * 7\n", "--poke", "300=010203040506070809", "--dump", "300-308"]),
    ).toEqual({
      status: 0,
      stdout: "42\n\n]\n\n0300: 01 02 03 04 05 06 07 08\n0308: 09\n",
      stderr: "",
    });
  });

  it("gives in JSON the very cycles that the typing rule gives", () => {
    const keys = "HOME: FOR I = 1 TO 99: NEXT: POKE 768,171\n";
    const rig = boot().type(keys);
    expect(runJson(["--machine", "apple2plus", "--keys", keys, "--dump", "0300-0301", "--dump", "$2ff"])).toEqual({
      screen: ["", "]"],
      cycles: rig.cycles,
      cycles_since_last_key: rig.machine.cyclesSinceLastKey,
      memory: { "0300-0301": "AB00", "02FF-02FF": "00" },
    });
  });

  it.each(["editing", "input", "speed"])("runs a conformance case of %s as the tests do", (topic) => {
    const [example] = loadCases(topic).filter(({ machine }) => machine === "apple2plus");
    const report = runJson(["--keys-file", "keys"], folderWith({ keys: example.keys }));
    expect(report.screen).toEqual(example.screen);
    expect(report.cycles_since_last_key).toBe(runCase(example).cyclesSinceLastKey);
  });

  it("pokes, starts the listing, then types the keys in the order given", () => {
    const folder = folderWith({
      "ask.bas": "10 input a$, b$: print peek(768) + peek(769); a$; b$",
      "keys.txt": Buffer.from("\ufeffone\r\n", "utf16le"),
    });
    const args = ["ask.bas", "--keys-file", "keys.txt", "--keys", "-twö\n", "--poke", "300=05", "--poke", "0x301=0a"];
    expect(runJson(args, folder).screen.slice(-5)).toEqual(["?ONE", "??-TWO", "15ONE-TWO", "", "]"]);
  });

  it("types lower case and control characters as they are", () => {
    const folder = folderWith({ "get.bas": "10 GET A$: PRINT ASC(A$): GOTO 10" });
    expect(runJson(["get.bas", "--keys", "a\t\n"], folder).screen.slice(-3)).toEqual(["97", "9", "13"]);
  });

  it("types more keys than the machine can queue", () => {
    const countKeys = "AD00C010FB8D10C0E606D0F4E607D0F0E6084C0003";
    const folder = folderWith({ keys: `CALL 768\n${"A".repeat(0x41234)}` });
    expect(runJson(["--poke", `300=${countKeys}`, "--keys-file", "keys", "--dump", "6-8"], folder).memory).toEqual({
      "0006-0008": "341204",
    });
  });

  it.each([0, 0.001, 2])("stops %d seconds after the last key", (seconds) => {
    expectCycles(runJson(["--keys", "10 GOTO 10\nRUN\n", "--seconds", String(seconds)]).cycles_since_last_key, seconds);
  });

  it("stops that long after the start when there are no keys", () => {
    expectCycles(runJson(["--seconds", "1.5", "--poke", "300=01"]).cycles, 1.5);
    expectCycles(runJson(["--seconds", "0.01", "--poke", "300=01"]).cycles, 0.01);
  });

  it("presses keys on a schedule for a game that never waits", () => {
    const folder = folderWith({ "game.bas": KEY_POLLER });
    const report = (interval: string) =>
      runJson(["game.bas", "--keys", "AB\n", "--press", "left", "--key-interval", interval, "--seconds", "1"], folder);
    const [quick, slow] = [report("200"), report("700")];
    expect(quick.screen.at(-1)).toBe("193 194 141 136");
    expect(Math.abs(slow.cycles - quick.cycles - 2 * CLOCK_HZ)).toBeLessThan(2 * LONGEST_INSTRUCTION);
    expectCycles(quick.cycles_since_last_key, 1);
  });

  it("lets a scheduled key overwrite one that was not read", () => {
    const folder = folderWith({ "late.bas": "10 FOR I = 1 TO 999: NEXT: GET A$: PRINT A$" });
    expect(runJson(["late.bas", "--keys", "XYZ", "--key-interval", "50"], folder).screen.at(-3)).toBe("Z");
  });

  it("presses named keys, and Reset even in an endless loop", () => {
    const report = runJson(["--keys", "10 GOTO 10\nRUN\n", "--press", "RESET,?,7", "--press", "RETURN"]);
    expect(report.screen.slice(-4)).toEqual(["]?7", "7", "", "]"]);
    expect(runJson(["--keys", "10 GOTO 10\nRUN\n", "--press", "CTRL-C"]).screen).toContain("BREAK IN 10");
    expectCycles(runJson(["--press", "RESET", "--seconds", "1"]).cycles - boot().cycles, 1);
  });

  it("runs another ROM, and prints the screen when time runs out", () => {
    const { status, stdout, stderr } = windfall(
      ["run", "--rom", "a.rom", "--json"],
      folderWith({ "a.rom": STORE_A_AND_LOOP }),
    );
    expect(status).toBe(3);
    expect(stderr).toContain("Out of time after 1000 emulated seconds");
    expect(JSON.parse(stdout).screen[0]).toBe(`A${"@".repeat(39)}`);
    expectCycles(JSON.parse(stdout).cycles, 1000);
  });

  it("saves a picture of the screen as it is at the end", () => {
    const folder = folderWith({ "bar.bas": "10 GR: COLOR= 15: HLIN 0,39 AT 10: WAIT -16384,128" });
    const colourAt = (row: number, ...args: string[]) => {
      runJson(["bar.bas", "--screenshot", "bar.png", ...args], folder);
      const { width, height, data } = decode(readFileSync(join(folder, "bar.png")));
      expect([width, height]).toEqual([560, 384]);
      const dot = (row * width + 280) * 4;
      return Array.from(data.subarray(dot, dot + 3), (level) => level > 180);
    };
    expect(colourAt(84)).toEqual([true, true, true]);
    expect(colourAt(60)).toEqual([false, false, false]);
    expect(colourAt(84, "--set", "monitor=green")).toEqual([false, true, false]);
  });

  it("runs a listing that has problems, and tells of them apart from the screen", () => {
    const { status, stdout, stderr } = windfall(["run", "a.bas"], folderWith({ "a.bas": '\n10 PRINT "5 €"' }));
    expect(status).toBe(0);
    expect(stdout).toContain("\n5 ?\n");
    expect(stderr).toContain('a.bas: Line 2 (BASIC line 10) has "€"');
  });
});

describe("windfall, given something wrong", () => {
  const files = { "a.bas": "10 END", "empty.bas": "", "a.dsk": new Uint8Array(100_000), keys: "A\n€", "sub/b": "" };

  it.each([
    ["run missing.bas", "Cannot read missing.bas: there is no such file"],
    ["run sub", "Cannot read sub: it is a folder"],
    ["run empty.bas", "empty.bas is empty"],
    ["run a.dsk", "a.dsk is truncated"],
    ["run --rom a.bas", "Cannot use a.bas"],
    ["run --rom missing.rom", "Cannot read missing.rom"],
    ["run --keys-file keys", 'Line 2 of keys has "€"'],
    ["run --screenshot nowhere/a.png", "Cannot write nowhere/a.png"],
    ["export a.bas", "Cannot write the site to a.bas"],
  ])("ends `%s` with status 1", (line, sentence) => {
    expect(windfall(line.split(" "), folderWith(files))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(sentence),
    });
  });

  it.each([
    ["fly", "unknown command"],
    ["export", "missing required argument"],
    ["serve --port 70000", "A port is a whole number"],
    ["run --fast", "unknown option"],
    ["run --machine c64", "It has: apple2plus"],
    ["run --machine toString", "It has: apple2plus"],
    ["run --set colour=1", "monitor (television, colour"],
    ["run ?basic=10+END a.bas", "Give it by itself"],
    ["run a.bas a.bas", "one listing at a time"],
    ["run --poke 300=A", "two hexadecimal digits"],
    ["run --poke FFFF=0102", "run past address FFFF"],
    ["run --dump 900-800", "the lower address, then the higher"],
    ["run --dump 0-10000", "from 0 to FFFF"],
    ["run --seconds -1", "Give a number"],
    ["run --seconds soon", "Give a number"],
    ["run --key-interval 0", "more than 0"],
    ["run --press WARP", 'no key "WARP"'],
    ["run --keys €", 'has "€"'],
    ["run a.bas --screenshot ./a.bas", "would overwrite a.bas"],
  ])("ends `%s` with status 2", (line, sentence) => {
    expect(windfall(line.split(" "), folderWith(files))).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(sentence),
    });
  });

  it("shows how it is used", () => {
    expect(windfall([])).toMatchObject({ status: 2, stderr: expect.stringContaining("Usage: windfall") });
    expect(windfall(["run", "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--key-interval") });
  });
});
