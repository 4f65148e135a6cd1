import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { builtPath } from "../../support/built.ts";
import { folderWith } from "../../support/folders.ts";
import { d77Of, diskOf } from "../emulator/families/fm7/support.ts";
import { windfall } from "./support.ts";

test("a listing is run and saved, and its tape then chooses the FM-7 for its link", () => {
  const folder = folderWith({ "a.bas": "10 INPUT A$:PRINT A$;A$:POKE &H6000,7\n20 GOTO 20\n" });
  const save = ["--keys", 'SAVE "A"\n', "--save-tape", "a.t77"];
  const link = windfall(["link", "--machine", "fm7", "--no-run", "a.bas"], folder).stdout.trim();
  expect(windfall(["run", link, ...save], folder)).toMatchObject({ status: 0, stderr: "" });
  const more = [
    "--keys",
    "がー\n",
    "--press",
    "BREAK,PF2",
    "--dump",
    "6000-6000",
    "--json",
    "--key-interval",
    "600",
    "--screenshot",
    "a.png",
  ];
  const { screen, memory } = JSON.parse(
    windfall(["run", windfall(["link", "a.t77"], folder).stdout.trim(), ...more], folder).stdout,
  );
  expect([screen.join("\n"), memory]).toEqual([
    expect.stringMatching(/ｶﾞｰｶﾞｰ\n.*Break In 20.*^20 GOTO 20$/ms),
    { "6000-6000": "07" },
  ]);
  const { width, height } = decode(readFileSync(join(folder, "a.png")));
  expect([width, height]).toEqual([640, 400]);
});

test("--seconds counts from BREAK, as from any key", () => {
  const args = ["run", "--machine", "fm7", "--keys", "10 GOTO 10\nRUN\n", "--press", "BREAK", "--seconds", "1"];
  expect(windfall(args).stdout).toMatch(/Break In 10\nReady\n$/);
});

test("a disk chooses the FM-7, --rom is given for each part, and the disk is saved in another format", () => {
  const rom = readFileSync(builtPath("roms/fm7.rom"));
  const boot = Buffer.from(rom.subarray(41_984, 42_496)).fill(0x5a, 479);
  const folder = folderWith({ "b.bin": boot, "s.bin": rom.subarray(31_744, 41_984), "a.d77": d77Of(diskOf([])) });
  const args = "run a.d77 --rom b.bin --rom s.bin --dump FFDF-FFDF --save-disk a.2d".split(" ");
  expect(windfall(args, folder)).toMatchObject({ status: 0, stdout: expect.stringMatching(/Ready\n\nFFDF: 5A\n$/) });
  expect(readFileSync(join(folder, "a.2d")).length).toBe(327_680);
  expect(windfall(["run", "a.d77", "--machine", "apple2e"], folder)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching("a.d77 is for the FM-7"),
  });
});
