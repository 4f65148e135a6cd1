import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import * as desk from "../../../../web/emulator/desk/index.ts";
import { FILE_TYPES, newProdosVolume } from "../../../../web/emulator/media/volume/index.ts";
import { noise } from "../media/disk/support.ts";
import {
  basic,
  builtRom,
  DSK_BYTES,
  dosDataImage,
  dosImage,
  gameImage,
  hardImage,
  imageWith,
  newBench,
  prodosDataImage,
  sources,
} from "./support.ts";

describe("opening a disk", () => {
  it("boots it, with the work disk back in the box", async () => {
    const bench = await newBench();
    const opened = await bench.open({ "a.dsk": dosImage({ HELLO: basic('10 HOME: PRINT "GREETED"') }) });
    expect(opened).toEqual({ name: "a.dsk", result: "booted", notes: [], problems: [], shelved: [] });
    expect(bench.screen).toBe("GREETED\n\n]");
    expect([bench.places, bench.box]).toEqual([{ floppy1: "a.dsk" }, ["Work.dsk", "a.dsk"]]);
  });

  it("boots a hard disk although a floppy is in", async () => {
    const bench = await newBench();
    await bench.open({ "big.hdv": hardImage("HARD") });
    expect([bench.screen, bench.places]).toEqual(["HARD", { floppy1: "Work.dsk", hard1: "big.hdv" }]);
  });

  it("gives a 13-sector disk its own boot ROM, and the next disk the usual one", async () => {
    const bench = await newBench();
    await desk.open(bench.desk, sources({ "old.d13": noise(116_480) }));
    expect(bench.machine.read(0xc600, 256)).toEqual(builtRom("disk2-13.rom"));
    await bench.open({ "new.dsk": gameImage("SIXTEEN") });
    expect(bench.screen).toBe("SIXTEEN");
  });

  it("shows the catalog of a data disk under our DOS, which then runs from it and saves to it", async () => {
    const bench = await newBench();
    await bench.open({ "game.dsk": gameImage("GAME") });
    const opened = await bench.open({ "data.dsk": dosDataImage({ POEM: basic('10 PRINT "ROSES"') }) });
    expect(opened).toMatchObject({ result: "catalog", notes: [expect.stringContaining("no system to boot")] });
    expect(bench.screen).toContain(" A 002 POEM");
    expect(await bench.type("RUN POEM\nSAVE COPY\n")).toContain("ROSES");
    expect(bench.filesOn("data.dsk")).toEqual(["POEM", "COPY"]);
    await desk.powerCycle(bench.desk);
    expect(await bench.type("CATALOG\n")).toContain("COPY");
  });

  it("lists a ProDOS data disk, says what it needs, and leaves no program behind", async () => {
    const bench = await newBench();
    const files = Object.fromEntries(Array.from({ length: 18 }, (_, n) => [`FILE${n}`, basic("10 END")]));
    const opened = await bench.open({ "data.po": prodosDataImage(files) });
    expect(opened?.notes.join()).toContain("its files need ProDOS");
    expect(bench.screen).toMatch(/^PRODOS DISK: DATA\n\n BAS FILE0\n.* BAS FILE14\n AND 3 MORE\n/s);
    expect(await bench.type("HOME: LIST\n")).not.toContain("PRINT");
  });

  it("puts a disk with no system and no catalog in the drive, and the game runs on", async () => {
    const bench = await newBench();
    await bench.open({ "side a.dsk": gameImage("TURN OVER") });
    const opened = await bench.open({ "side b.dsk": noise(DSK_BYTES).fill(0, 0, 256) });
    expect(opened?.result).toBe("inserted");
    expect([bench.screen, bench.places]).toEqual(["TURN OVER", { floppy1: "side b.dsk" }]);
  });

  it("does not put the same disk in the box twice, but keeps a changed one apart", async () => {
    const bench = await newBench();
    for (const _ of [1, 2]) await bench.open({ "a.dsk": dosImage() });
    await bench.type("SAVE MINE\n");
    await bench.open({ "a.dsk": dosImage() });
    expect(bench.box).toEqual(["Work.dsk", "a.dsk*", "a 2.dsk"]);
  });

  it("changes nothing if the ROM of its card cannot be fetched", async () => {
    const bench = await newBench();
    bench.unreachable.add("block-card.rom");
    await bench.refuses(() => bench.open({ "big.hdv": hardImage("HARD") }), "could not be fetched");
  });
});

describe("opening several files", () => {
  const SET = { "Disk 10.dsk": gameImage("TEN"), "disk 2.dsk": gameImage("TWO"), "Disk 9.dsk": gameImage("NINE") };

  it("boots the first in natural order, with the next in drive 2 and all in the box", async () => {
    const bench = await newBench();
    const opened = await bench.open({ ...SET, "notes.txt": "Have fun" });
    expect([bench.screen, bench.places]).toEqual(["TWO", { floppy1: "disk 2.dsk", floppy2: "Disk 9.dsk" }]);
    expect(bench.box).toEqual(["Work.dsk", "disk 2.dsk", "Disk 9.dsk", "Disk 10.dsk"]);
    expect(opened?.problems).toEqual([expect.stringContaining("notes.txt")]);
    await desk.start(bench.desk, bench.id("Disk 10.dsk"));
    expect(await bench.type()).toBe("TEN");
  });

  it("boots the one that can, with the data disk in drive 2", async () => {
    const bench = await newBench();
    await bench.open({ "a.dsk": dosDataImage({ NOTES: basic("10 END") }), "b.dsk": dosImage() });
    expect(await bench.type("CATALOG,D2\n")).toContain("NOTES");
  });

  it("boots a floppy that comes before a hard disk, which is then there to be used", async () => {
    const bench = await newBench();
    await bench.open({ "a.dsk": dosImage(), "b.hdv": hardImage("HARD") });
    expect(await bench.type("CATALOG\n")).toContain("HELLO");
    expect(await bench.type("PR#7\n")).toBe("HARD");
  });

  it("keeps listings in the box to be run", async () => {
    const bench = await newBench();
    await bench.open({ "2.bas": '10 HOME: PRINT "B"', "1.bas": '10 HOME: PRINT "A"' });
    expect(bench.screen).toBe("A\n\n]");
    await desk.start(bench.desk, bench.id("2.bas"));
    expect(await bench.type()).toBe("B\n\n]");
  });

  it("offers a choice from a zip, and does nothing if that is cancelled", async () => {
    const bench = await newBench();
    const files = { "set.zip": zipSync(SET) };
    const [before, asked]: [unknown, unknown[]] = [bench.desk.state, []];
    expect(await bench.open(files, { choose: (...question) => void asked.push(...question) })).toBeUndefined();
    expect(asked).toEqual(["set.zip", ["disk 2.dsk", "Disk 9.dsk", "Disk 10.dsk"]]);
    expect(bench.desk.state).toEqual(before);
    await bench.open(files, { choose: () => 1 });
    expect([bench.screen, bench.places.floppy2]).toEqual(["NINE", "Disk 10.dsk"]);
  });
});

describe("the drives", () => {
  it("swap their disks, each with its changes", async () => {
    const bench = await newBench();
    await desk.insertNewDisk(bench.desk, "floppy2", true);
    await bench.type("SAVE ONE\n");
    await desk.swap(bench.desk);
    expect(bench.places).toEqual({ floppy1: "Blank.dsk", floppy2: "Work.dsk" });
    await bench.type("SAVE TWO\n");
    expect([bench.filesOn("Work.dsk"), bench.filesOn("Blank.dsk")]).toEqual([
      ["HELLO", "ONE"],
      ["HELLO", "TWO"],
    ]);
  });

  it("keep a disk's protection with the disk", async () => {
    const bench = await newBench();
    await desk.protect(bench.desk, bench.id("Work.dsk"), true);
    await desk.swap(bench.desk);
    expect(await bench.type("SAVE A,D2\n")).toContain("WRITE PROTECTED");
    expect(bench.box).toEqual(["Work.dsk"]);
    await desk.protect(bench.desk, bench.id("Work.dsk"), false);
    await bench.type("SAVE A\n");
    expect(bench.box).toEqual(["Work.dsk*"]);
  });

  it("take an unformatted disk, which boots once it has been initialised", async () => {
    const bench = await newBench();
    await desk.insertNewDisk(bench.desk, "floppy1", false);
    expect(await bench.type("CATALOG\n")).toContain("I/O ERROR");
    await bench.type('10 HOME: PRINT "MADE"\nINIT HI\n');
    await desk.powerCycle(bench.desk);
    expect(await bench.type()).toBe("MADE\n\n]");
  });

  it("take a new hard disk, which does not get in the way of booting", async () => {
    const bench = await newBench();
    await desk.insertNewDisk(bench.desk, "hard1", true);
    expect(desk.catalog(bench.desk, bench.id("Blank.hdv"))).toMatchObject({ system: "prodos", files: [] });
    await desk.powerCycle(bench.desk);
    expect(await bench.type("CATALOG\n")).toContain("HELLO");
  });

  it("light up while they work", async () => {
    const bench = await newBench();
    const lit = () => bench.desk.state.drives.filter(({ active }) => active).map(({ id }) => id);
    await bench.type("CATALOG\n");
    expect(lit()).toEqual(["floppy1"]);
    bench.machine.run(2_000_000);
    expect(lit()).toEqual([]);
  });

  it("refuse what does not fit them", async () => {
    const bench = await newBench();
    const insert = (name: string, bytes: Uint8Array | string) => () =>
      desk.insert(bench.desk, "floppy2", sources({ [name]: bytes }));
    await bench.refuses(insert("big.hdv", hardImage("A")), "big.hdv is a hard disk, and this drive takes a 5.25");
    await bench.refuses(insert("a.bas", "10 END"), "a.bas is a program");
    await bench.refuses(insert("boot.rom", builtRom("disk2.rom")), "boot.rom is a ROM");
    await bench.refuses(() => desk.eject(bench.desk, "floppy3" as never), "The drives are floppy1, floppy2");
    await bench.refuses(() => desk.insert(bench.desk, "floppy2", 99), "no longer in the box");
  });
});

describe("a ProDOS in the box", () => {
  /** Stands in for a start-up disk: its boot block says that it ran. */
  function startUpImage(): Uint8Array {
    const system = (byte: number) => ({ type: FILE_TYPES.system, aux: 0x2000, bytes: Uint8Array.of(byte) });
    const image = imageWith("a.hdv", newProdosVolume("BOOT", 1600), { PRODOS: system(1), STARTUP: basic("10 END") });
    image.set(gameImage("LOADER").subarray(0, 512));
    image.set([0xa9, 0x5c], 0x80);
    return image;
  }

  it("is lent to a system program, on a disk of its own", async () => {
    const bench = await newBench();
    await desk.addFiles(bench.desk, sources({ "boot.hdv": startUpImage() }));
    const opened = await bench.open({ "TOOL#FF2000": Uint8Array.of(0x60) });
    expect([opened?.result, bench.screen, bench.places.floppy1]).toEqual(["booted", "LOADER", "TOOL.po"]);
    expect(bench.filesOn("TOOL.po")).toEqual(["PRODOS", "START.SYSTEM"]);
  });
});
