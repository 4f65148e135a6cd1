import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { shareMachine } from "../../../web/emulator/link/index.ts";
import { folderWith } from "../../support/folders.ts";
import { startHost } from "../../support/host.ts";
import { DICE, FIRST_RIDDLE, fragmentOf, QUIZ } from "../../support/links.ts";
import { filesOn } from "../app/support.ts";
import { useSite } from "../element/browser.ts";
import { basic, builtRom, dosImage, newBench, printing } from "../emulator/desk/support.ts";
import { startCommand, windfall, windfallMeanwhile } from "./support.ts";

const disk = dosImage({ QUIZ: basic(QUIZ) });
const code = (text: string) => Uint8Array.from([...printing(text), 0x60]);

function linkTo(files: Record<string, string | Uint8Array>, ...options: string[]): string {
  const { status, stdout, stderr } = windfall(["link", ...Object.keys(files), ...options], folderWith(files));
  expect([status, stderr]).toEqual([0, ""]);
  return stdout.trim();
}

const screenOf = (...args: string[]) => windfall(["run", ...args]).stdout.trimEnd();

describe("windfall link", () => {
  it("makes a short link of a listing, however it was saved, at the base that is given", () => {
    const link = linkTo({ "quiz.bas": QUIZ }, "--base", "https://school.example/my apple/?x#y");
    const [base, payload = ""] = link.split("#");
    expect([base, payload.length < 400]).toEqual(["https://school.example/my%20apple/", true]);
    expect(screenOf(link)).toMatch(FIRST_RIDDLE);
    expect(linkTo({ "quiz.txt": Buffer.from(`\ufeff${QUIZ.replaceAll("\n", "\r\n")}`, "utf16le") })).toBe(
      `http://127.0.0.1:6502/#${payload}`,
    );
  });

  it("makes a short link of a work disk, zipped or not, that runs a file", () => {
    const link = linkTo({ "work.dsk": disk }, "--start", "quiz");
    expect(new URL(link).hash.length).toBeLessThanOrEqual(1000);
    expect(screenOf(link)).toMatch(FIRST_RIDDLE);
    expect(linkTo({ "work.dsk.gz": gzipSync(disk) }, "--start", "quiz")).toBe(link);
  });

  it("takes a binary's address, a seed, and the wish not to run", () => {
    expect(screenOf(linkTo({ "a.bin": code("CODE") }, "--address", "6000"))).toMatch(/^CODE/);
    const rolls = ["1", "1", "2"].map((seed) => screenOf(linkTo({ "a.bas": DICE }, "--seed", seed)));
    expect([rolls[0] === rolls[1], rolls[0] === rolls[2]]).toEqual([true, false]);
    expect(screenOf(linkTo({ "a.bas": "10 PRINT 6*7" }, "--no-run"), "--keys", "LIST\n")).toMatch(/^(?!.*42).*6 \* 7/s);
  });

  it("says when a link is too long for chat, and the file that it is saved in runs", () => {
    const noise = gzipSync(builtRom("apple2plus.rom"));
    const folder = folderWith({ "a#066000": Buffer.concat([code("LONG"), noise]) });
    const { stdout, stderr } = windfall(["link", "a#066000"], folder);
    expect(stderr).toMatch("too long for chat");
    for (const encoding of ["utf8", "utf16le"] as const) {
      writeFileSync(join(folder, "a.windfall"), `\ufeff${stdout}`, encoding);
      expect(screenOf(join(folder, "a.windfall"))).toMatch(/^LONG/);
    }
    expect(windfall(["link", "a.windfall"], folder).stdout).toBe(stdout);
  });

  it.each([
    [["missing.bas"], 1, "no such file"],
    [["a.bin"], 1, "--address"],
    [["apple2plus.rom"], 1, "a link never brings one"],
    [["a.dsk", "--start", "GONE"], 1, "run GONE"],
    [["a.dsk", "--base", "school"], 2, "whole address"],
    [["a.dsk", "--set", "speed=warp"], 2, "slow, real, fast"],
  ])("refuses %j", (args, status, cause) => {
    const folder = folderWith({ "a.bin": code("X"), "a.dsk": disk, "apple2plus.rom": builtRom("apple2plus.rom") });
    expect(windfall(["link", ...args], folder)).toEqual({ status, stdout: "", stderr: expect.stringContaining(cause) });
  });
});

describe("windfall run", () => {
  it("takes a typed link, has DOS as the page has, and can save the disk", () => {
    const path = join(folderWith(), "out.dsk");
    expect(screenOf("?basic=10 PRINT 6*7", "--keys", "SAVE A\n", "--save-disk", path)).toMatch("42");
    expect(Object.keys(filesOn({ name: path, bytes: readFileSync(path) }))).toEqual(["HELLO", "A"]);
  });

  it("fetches what a link names, and names the cause if it cannot", async () => {
    const { url } = await startHost({ "my disks/a.dsk": disk });
    const made = (await windfallMeanwhile(["link", `${url}my disks/a.dsk`, "--start", "QUIZ"])).stdout.trim();
    for (const link of [made, `${url}site/?disk=../my disks/a.dsk&file=QUIZ`]) {
      expect((await windfallMeanwhile(["run", link])).stdout.trimEnd()).toMatch(FIRST_RIDDLE);
    }
    expect((await windfallMeanwhile(["run", `${url}my disks/a.dsk`, "--keys", "CATALOG\n"])).stdout).toMatch("QUIZ");
    expect(await windfallMeanwhile(["run", `#${url}b.dsk`])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("404"),
    });
  });

  it("reads none of this computer's files for a link", () => {
    expect(windfall(["run", "?disk=a.dsk"], folderWith({ "a.dsk": disk }))).toMatchObject({ status: 1, stdout: "" });
  });

  it("refuses a link that was cut short", () => {
    expect(windfall(["run", linkTo({ "a.bas": QUIZ }).slice(0, -9)])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("cut short"),
    });
  });

  it("counts time from the instant of a machine that has been on for long", async () => {
    const { machine, desk } = await newBench();
    machine.type("10 FOR I = 1 TO 9E9: NEXT\nRUN\n");
    machine.run(1100 * machine.description.clockHz);
    const link = await fragmentOf(await shareMachine(desk));
    const { cycles } = JSON.parse(screenOf(link, "--seconds", "1", "--json"));
    expect((cycles - machine.cycles) / machine.description.clockHz).toBeCloseTo(1);
    expect(windfall(["run", link, "--press", "RESET"]).status).toBe(0);
  });
});

it("windfall export replaces a page of its own, and no other file", () => {
  const folder = folderWith({ "a.bas": QUIZ, "mine.html": "<p>Mine" });
  const statuses = [["a.html"], ["a.html", "a.bas"], ["mine.html"], ["site", "a.bas"]].map(
    (args) => windfall(["export", ...args], folder).status,
  );
  expect(statuses).toEqual([0, 0, 1, 2]);
  expect(readFileSync(join(folder, "a.html"), "utf8")).toContain('name="windfall-link" content="#v1.');
  expect(readFileSync(join(folder, "mine.html"), "utf8")).toBe("<p>Mine");
});

describe("windfall serve --watch", () => {
  const visit = useSite();

  it("restarts the machine at each rebuild, waits out a failed one, and keeps no workspace", async () => {
    const path = join(folderWith({ "my game.bin": code("FIRST") }), "my game.bin");
    const tab = await visit({
      at: new URL(await startCommand(path, "--watch", "--address", "6000", "--port", "0")).origin,
    });
    await tab.shows(/^FIRST/);
    writeFileSync(path, code("OTHER"));
    await tab.shows(/^OTHER/);
    rmSync(path);
    await tab.runFor(1_000_000);
    await tab.shows(/^OTHER/);
    writeFileSync(path, new Uint8Array(0xb001).fill(0xea));
    await tab.tells("does not fit");
    writeFileSync(path, code("THIRD"));
    await tab.shows(/^THIRD/);
    expect(await tab.page.locator(".shelf .to-work").innerText()).toMatch("not kept");
  });

  it("needs a file that is there", () => {
    expect([windfall(["serve", "--watch"]).status, windfall(["serve", "missing.bin", "--watch"]).status]).toEqual([
      2, 1,
    ]);
  });
});
