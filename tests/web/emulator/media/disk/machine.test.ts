// The images in a real drive, under our DOS.
import { expect, test } from "vitest";
import type { DriveId, Floppy } from "../../../../../web/emulator/drives.ts";
import { floppyFromSectors } from "../../../../../web/emulator/media/disk/encode.ts";
import { blankDisk, type Disk, type DiskFile, writeDisk } from "../../../../../web/emulator/media/disk/index.ts";
import { bootDisk } from "../../../../support/disks.ts";
import type { Rig } from "../../../../support/rig.ts";
import { dosImage, floppyOf, nibFile, open, swapped, twoImgFile, wozFile } from "./support.ts";

const dos = dosImage();
const floppy = floppyFromSectors(dos, "dos");
const PROGRAM = '10 PRINT "KEPT ";6*7\n';
const LONG_ENOUGH = 100_000_000;

function download(rig: Rig, disk: Disk, drive: DriveId = "floppy1"): DiskFile {
  return writeDisk(disk, rig.machine.drives.contents(drive) as Floppy);
}

function bootFile({ name, bytes }: DiskFile): Rig {
  return bootDisk({ disk: floppyOf(open(name, bytes)) });
}

test.each([
  ["a.dsk", dos],
  ["a.po", swapped(dos)],
  ["a.nib", nibFile(floppy, 6656, 777)],
  ["a.2mg", twoImgFile(0, dos, 0x10c)],
  ["one.woz", wozFile(floppy, { version: 1 })],
  ["flux.woz", wozFile(floppy, { flux: [0, 17, 19] })],
])("%s boots, is saved to and comes back with the program on it", (name, bytes) => {
  const disk = open(name, bytes);
  const file = download(bootFile({ name, bytes }).type(`${PROGRAM}SAVE NEW\n`), disk);
  expect([file.name, file.changedFormat]).toEqual([name, undefined]);
  expect(bootFile(file).type("RUN NEW\n").screen()).toContain("KEPT 42");
});

test.each([
  ["a blank disk", blankDisk("a.dsk")],
  ["a sector image", open("a.dsk", dos)],
  ["a nibble image", open("a.nib", nibFile(floppy))],
])("%s can be initialised, and keeps its format and its new volume number", (_, disk) => {
  const rig = bootDisk();
  rig.machine.drives.insert("floppy2", disk.medium);
  const file = download(rig.type(`${PROGRAM}INIT HELLO,D2,V9\n`, LONG_ENOUGH), disk, "floppy2");
  expect([file.name, file.changedFormat]).toEqual([disk.name, undefined]);
  expect(bootFile(file).type("CATALOG\n").screen()).toEqual(expect.arrayContaining(["KEPT 42", "DISK VOLUME 009"]));
});

test("a blank disk taken out half formatted comes back as WOZ", () => {
  const disk = blankDisk("a.dsk");
  const rig = bootDisk();
  rig.machine.drives.insert("floppy2", disk.medium);
  rig.machine.type("INIT HELLO,D2\n");
  expect(download(rig.run(6_000_000), disk, "floppy2").changedFormat).toMatch(/saved as a.woz.*track [1-9]/);
});
