import { describe, expect, it } from "vitest";
import type { Floppy } from "../../../../../web/emulator/drives.ts";
import { floppyFromSectors } from "../../../../../web/emulator/media/disk/encode.ts";
import { exportFile, importFile, newDosDisk, runCommand } from "../../../../../web/emulator/media/volume/index.ts";
import { bootDisk, workImage } from "../../../../support/disks.ts";
import { binary, find, imageOf, open, withFiles } from "./support.ts";

const utf8 = (text: string) => new TextEncoder().encode(text);

describe("a data disk in drive 2, under DOS", () => {
  const files = {
    "My game, part 1.bas": 'print "no"\n10 print 6 * 7\n',
    "2nd.hex": "300: A9 C1 8D 00 04 60",
    "go#040000": "NEW\nPRINT 7 * 8\n",
  };
  const disk = Object.entries(files).reduce<Floppy>(
    (medium, [name, text]) => importFile(open(medium), name, utf8(text)).medium as Floppy,
    withFiles(newDosDisk(), { BIG: binary(30_000) }) as Floppy,
  );
  const volume = open(disk);
  const rig = bootDisk();
  rig.machine.drives.insert("floppy2", disk);
  const run = (name: string) => rig.type(`HOME\n${runCommand(volume, find(volume, name), { drive: 2 })}`);

  it("runs each kind of file that was copied in", () => {
    expect(run("MY GAME. PART 1").screen()).toContain("42");
    expect(run("A2ND").peek(0x400)).toBe(0xc1);
    expect(run("GO").screen()).toContain("56");
    expect(Buffer.compare(rig.type("BLOAD BIG,D2\n").read(0x2000, 30_000), binary(30_000).bytes)).toBe(0);
  });

  it("gives up the files that DOS has written", () => {
    const program = '10 D$ = CHR$(4): PRINT D$"OPEN T": PRINT D$"WRITE T": PRINT "ONE": PRINT D$"CLOSE"\n';
    rig.type(`NEW\n${program}SAVE P,D2\nRUN\n`);
    const after = open(rig.machine.drives.contents("floppy2") as Floppy);
    const texts = ["P", "T"].map((name) => new TextDecoder().decode(exportFile(after, find(after, name)).bytes));
    expect(texts).toEqual([program, "ONE\n"]);
  });
});

describe("writing and deleting", () => {
  it("leave the same sectors as DOS does", () => {
    const rig = bootDisk();
    let volume = open(floppyFromSectors(workImage(), "dos"));
    for (const [seed, length] of [10, 252, 28_000, 5000, 28_000, 28_000].entries()) {
      rig.poke(0x2000, [...binary(length, seed).bytes, 0]).type(`BSAVE F${seed},A$2000,L${length}\n`);
      const medium = volume.write(`F${seed}`, binary(length, seed));
      expect(Buffer.compare(imageOf(medium), imageOf(rig.machine.drives.contents("floppy1") as Floppy))).toBe(0);
      volume = open(medium);
      if (seed !== 3) continue;
      rig.type("DELETE F1\n");
      volume = open(volume.remove(find(volume, "F1")));
    }
  });
});
