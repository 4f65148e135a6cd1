import { expect, test } from "vitest";
import { open, runFile } from "../../../../web/emulator/desk/index.ts";
import { missingLanguage, otherModel } from "../../../../web/emulator/desk/needs.ts";
import { floppyFromSectors } from "../../../../web/emulator/media/disk/encode.ts";
import { wozFile } from "../media/disk/support.ts";
import { basic, builtRom, dosImage, gameImage, newBench, sources } from "./support.ts";

/** 10 PRINT 7/2 and 20 END. */
const HALVES = {
  type: 0xfa,
  aux: 0,
  bytes: Uint8Array.of(12, 10, 0, 0x62, 0xb7, 7, 0, 0x15, 0xb2, 2, 0, 1, 5, 20, 0, 0x51, 1),
};

async function wantedBy(image, id = undefined, name = "a.dsk") {
  const bench = await newBench(undefined, id);
  const opened = await bench.open({ [name]: image });
  return [otherModel(bench.desk)?.machine, ...opened.notes];
}

test.each([
  ["REQUIRES AN APPLE //E", "apple2e"],
  ["128K MEMORY REQUIRED", "apple2e"],
  ["NEEDS 64K: II+, IIE OR IIC", undefined],
  ["FOR THE APPLE IIE", undefined],
])("a disk that says %s", async (text, machine) => {
  expect(await wantedBy(gameImage(text))).toEqual([machine]);
});

test("a user's own program may say what it likes", async () => {
  const bench = await newBench();
  await bench.type('PRINT "REQUIRES 128K"\n');
  expect(otherModel(bench.desk)).toBeUndefined();
});

test("a program that uses a IIe's switches wants one, but not one that tries a single switch", async () => {
  const pokes = (...addresses) =>
    dosImage({ HELLO: basic(`1 ${addresses.map((each) => `POKE ${each},0`).join(":")}`) });
  expect(await wantedBy(pokes(49153, 49165))).toEqual(["apple2e"]);
  expect(await wantedBy(pokes(49157, 49156, 49164))).toEqual([undefined]);
});

test("a label that asks for a IIe is told on the earlier models alone", async () => {
  const woz = wozFile(floppyFromSectors(gameImage("HI"), "dos"), { info: { 40: [0x3c, 0, 128] } });
  expect(await wantedBy(woz, "apple2plus", "a.woz")).toEqual(["apple2e", expect.stringMatching("needs an Apple IIe")]);
  expect(await wantedBy(woz, "apple2e", "a.woz")).toEqual([undefined]);
});

test("an Applesoft program on the Apple II wants a II Plus", async () => {
  expect(await wantedBy(dosImage({ HELLO: basic("1 END") }), "apple2")).toEqual(["apple2plus"]);
});

test("DOS's complaint is known with its command, and the files panel turns Integer BASIC on", async () => {
  const bench = await newBench();
  await bench.open({ "old.dsk": dosImage({ HALVES }) });
  await bench.type("RUN HALVES\n");
  expect(missingLanguage(bench.desk)).toEqual({ command: "RUN HALVES" });
  await bench.type("\n");
  expect(missingLanguage(bench.desk)).toBeUndefined();
  await runFile(bench.desk, bench.id("old.dsk"), "HALVES");
  expect(await bench.type()).toMatch(/^3\n+>$/m);
});

test.each([
  ["apple2plus", "apple2e"],
  ["apple2e", "apple2plus"],
])("the %s refuses the ROM of the %s, and takes its own", async (id, other) => {
  const bench = await newBench(undefined, id);
  const opening = () =>
    open(bench.desk, sources({ "x.rom": builtRom(`${other}.rom`), "d.rom": builtRom("disk2.rom") }));
  await bench.refuses(opening, /x.rom is the ROM of an Apple II.*does not fit/);
  await expect(opening()).rejects.toMatchObject({ machine: other, roms: { [`${other}.rom`]: { name: "x.rom" } } });
  expect((await bench.open({ "own.rom": builtRom(`${id}.rom`) }))?.result).toBe("rom");
});
