// Each test is a fault that users report of other emulators.
import { describe, expect, it } from "vitest";
import * as desk from "../../../../web/emulator/desk/index.ts";
import { readSector } from "../../../../web/emulator/media/disk/sectors.ts";
import { openVolume } from "../../../../web/emulator/media/volume/index.ts";
import { noise, prodosImage } from "../media/disk/support.ts";
import { type Bench, dosImage, filesIn, gameImage, hardImage, mediumIn, newBench, sources } from "./support.ts";

/** Begins a long save, and stops in the middle of it. */
async function beginSaving(bench: Bench): Promise<Uint8Array> {
  const bytes = noise(0x4000);
  bench.machine.poke(0x2000, bytes);
  bench.machine.type("BSAVE BIG,A$2000,L$4000\n");
  expect(await bench.desk.until(() => bench.desk.isWriting("floppy1"), 10)).toBe(true);
  return bytes;
}

function firstFileAfterGreeting(file: { name: string; bytes: Uint8Array }): Uint8Array | undefined {
  const volume = openVolume(mediumIn(file));
  const saved = volume?.list()[1];
  return saved && volume?.read(saved).bytes;
}

describe("the last track written", () => {
  it("is in a download made while the head is still on it and the motor runs", async () => {
    const bench = await newBench();
    await bench.type("10 END\nSAVE LAST\n");
    expect(bench.desk.state.drives[0]).toMatchObject({ active: true, item: { changed: true } });
    expect(filesIn(await bench.download("Work.dsk"))).toEqual(["HELLO", "LAST"]);
    expect(bench.box).toEqual(["Work.dsk"]);
    await bench.type("SAVE LATER\n");
    expect(bench.box).toEqual(["Work.dsk*"]);
  });

  it.each([
    ["downloaded", async () => {}],
    ["ejected", (bench: Bench) => desk.eject(bench.desk, "floppy1")],
    ["replaced", (bench: Bench) => bench.open({ "game.dsk": gameImage("GAME") })],
    ["switched off", (bench: Bench) => desk.powerCycle(bench.desk)],
  ])("is there when the disk is %s in the middle of a save", async (_, interrupt) => {
    const bench = await newBench();
    const bytes = await beginSaving(bench);
    await interrupt(bench);
    expect(Buffer.from(bytes).equals(firstFileAfterGreeting(await bench.download("Work.dsk")) ?? Buffer.of())).toBe(
      true,
    );
  });
});

describe("a changed disk", () => {
  it.each([
    ["opening another", (bench: Bench) => bench.open({ "b.dsk": gameImage("B") })],
    ["inserting another", (bench: Bench) => desk.insert(bench.desk, "floppy1", sources({ "b.dsk": gameImage("B") }))],
    ["opening a listing", (bench: Bench) => bench.open({ "a.bas": "10 END" })],
  ])("is kept, and is named, on %s", async (_, replace) => {
    const bench = await newBench();
    await bench.open({ "mine.dsk": dosImage() });
    await bench.type("SAVE ESSAY\n");
    expect((await replace(bench))?.shelved).toEqual(["mine.dsk"]);
    expect(bench.box).toContain("mine.dsk*");
    await desk.start(bench.desk, bench.id("mine.dsk"));
    expect(await bench.type("CATALOG\n")).toContain("ESSAY");
  });

  it("leaves the box only once it is downloaded, or on insistence", async () => {
    const bench = await newBench();
    await desk.insertNewDisk(bench.desk, "floppy2", true);
    await bench.type("SAVE A\nSAVE B,D2\n");
    await bench.refuses(() => desk.discard(bench.desk, bench.id("Work.dsk"), false), "Download it first");
    await bench.download("Work.dsk");
    await desk.discard(bench.desk, bench.id("Work.dsk"), false);
    await desk.discard(bench.desk, bench.id("Blank.dsk"), true);
    expect([bench.box, bench.places]).toEqual([[], {}]);
  });
});

describe("loading drive 2", () => {
  it("leaves drive 1, its changes and the running program alone", async () => {
    const bench = await newBench();
    await bench.type("10 END\nSAVE KEPT\nA = 42\n");
    const { cycles } = bench.machine;
    const before = bench.machine.drives.status("floppy1");
    bench.machine.run(2_000_000);
    await desk.insert(bench.desk, "floppy2", sources({ "two.dsk": gameImage("TWO") }));
    expect(bench.machine.cycles - cycles).toBeLessThan(2_000_010);
    expect(bench.machine.drives.status("floppy1")).toEqual({ ...before, active: false });
    expect(await bench.type("HOME: PRINT A\nCATALOG\n")).toMatch(/^42\n.*KEPT/s);
    expect(bench.box).toEqual(["Work.dsk*", "two.dsk"]);
  });
});

describe("a leftover hard disk", () => {
  it("does not boot in place of a floppy that is opened, even if the program restarts the machine", async () => {
    const bench = await newBench();
    await bench.open({ "big.hdv": hardImage("HARD") });
    const opened = await bench.open({ "game.dsk": gameImage("FLOPPY") });
    expect([bench.screen, opened?.notes]).toEqual(["FLOPPY", [expect.stringContaining("big.hdv went back")]]);
    bench.machine.powerCycle();
    expect(await bench.type()).toBe("FLOPPY");
  });

  it("nor in place of one that is inserted before switching off and on, nor of a listing", async () => {
    const bench = await newBench();
    await bench.open({ "big.hdv": hardImage("HARD") });
    await desk.insert(bench.desk, "floppy1", sources({ "game.dsk": gameImage("FLOPPY") }));
    await desk.powerCycle(bench.desk);
    expect([await bench.type(), bench.places.hard1]).toEqual(["FLOPPY", "big.hdv"]);
    await bench.open({ "a.bas": '10 HOME: PRINT "LISTING"' });
    expect(bench.screen).toBe("LISTING\n\n]");
  });
});

describe("a download", () => {
  it.each(["a.dsk", "a.po", "a.woz"])("of %s has the format that came in", async (name) => {
    const bench = await newBench();
    const bytes = dosImage({}, name);
    await bench.open({ [name]: bytes });
    await bench.type("SAVE NEW\n");
    const file = await bench.download(name);
    expect([file.name, file.note, file.bytes.length]).toEqual([name, undefined, bytes.length]);
    expect(filesIn(file)).toEqual(["HELLO", "NEW"]);
  });

  it("says why a .dsk cannot hold the changes, and holds them as .woz", async () => {
    const bench = await newBench();
    await bench.open({ "a.dsk": dosImage() });
    // Writes one value over a part of the track, with no sectors in it.
    await bench.type(
      "CALL -151\n300:AD E9 C0 A9 AA 8D EF C0 CD EC C0 8D ED C0 CD EC C0 88 D0 F7 CA D0 F4 AD EE C0 AD E8 C0 60\n300G\n",
    );
    const file = await bench.download("a.dsk");
    expect([file.name, file.note]).toEqual(["a.woz", expect.stringMatching(/a\.dsk was saved as a\.woz, because/)]);
    const floppy = mediumIn(file);
    expect(floppy.kind === "floppy" && readSector(floppy, 0, 0)).toHaveLength(256);
  });
});

describe("a file that cannot be used", () => {
  it.each([
    ["cut.dsk", () => dosImage().subarray(0, 100_000), /cut\.dsk is truncated.*100,000 bytes/],
    ["cut.woz", () => dosImage({}, "a.woz").subarray(0, 50_000), /cut\.woz is (truncated|cut short)/],
    ["page.dsk", () => "<!DOCTYPE html><html><title>404 Not Found</title></html>", /page\.dsk.*web page/],
    ["gs.po", () => prodosImage(1600, [{ name: "GAME", type: 0xb3 }]), /gs\.po is a disk for the Apple IIgs/],
    ["game.d64", () => noise(174_848), /game\.d64.*Commodore/],
    ["game.shk", () => Buffer.from(`N\xf5F\xe9l\xe5${"\0".repeat(200)}`, "latin1"), /game\.shk is a ShrinkIt archive/],
    ["game.7z", () => Buffer.from(`7z\xbc\xaf\x27\x1c${"\0".repeat(200)}`, "latin1"), /7z archive.*cannot be unpacked/],
  ])("%s is named with its cause, and nothing changes", async (name, make, sentence) => {
    const bench = await newBench();
    await bench.type("10 END\nSAVE MINE\n");
    await bench.refuses(() => desk.open(bench.desk, sources({ [name]: make() })), sentence);
  });
});
