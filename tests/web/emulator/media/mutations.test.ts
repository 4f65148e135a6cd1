// No damage to a file makes a reader throw anything but a MediaError, or give a disk that the machine will not take.
import fc from "fast-check";
import { gzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { floppyFromSectors } from "../../../../web/emulator/media/disk/encode.ts";
import { bootKind, isSameMedium, writeDisk } from "../../../../web/emulator/media/disk/index.ts";
import { MediaError } from "../../../../web/emulator/media/errors.ts";
import { type Found, identify } from "../../../../web/emulator/media/identify.ts";
import { newMachine } from "../../../support/built.ts";
import {
  chunk,
  diskCopyFile,
  dos13Image,
  dosImage,
  join,
  macBinaryFile,
  nibFile,
  noise,
  open,
  patched,
  prodosImage,
  SEEDED,
  twoImgFile,
  VTOC_AT,
  wozFile,
} from "./disk/support.ts";

const dos = dosImage();
const small = floppyFromSectors(dos.subarray(0, 2 * 4096), "dos");
const volume = prodosImage(64, [{ name: "SYSTEM", type: 0x0f, key: 7 }]);
const listing = join('10 PRINT "HI"\n');
const zip = zipSync({ "a.bas": listing, "b.gz": gzipSync(noise(40)) });
const machine = newMachine();

/** The damage goes to the 300 bytes after each of `places`, where the structure of the file is. */
const SAMPLES: [name: string, runs: number, bytes: Uint8Array, places: number[]][] = [
  ["one.woz", 150, wozFile(small, { version: 1 }), [0, 256 + 6600]],
  ["two.woz", 150, wozFile(small, { after: [chunk("WRIT", noise(40))] }), [0, 14_800]],
  ["flux.woz", 60, wozFile(small, { flux: [1] }), [0, 9000]],
  ["a.2mg", 200, twoImgFile(1, volume, 0, "Comment"), [0, 1088]],
  ["a.hdv", 200, volume, [1024, 1536, 3584]],
  ["a.bin", 100, macBinaryFile("a.hdv", volume), [0]],
  ["a.image", 20, diskCopyFile(prodosImage(800)), [0]],
  ["a.dsk", 12, dos, [0, VTOC_AT, VTOC_AT + 3840]],
  ["a.d13", 6, dos13Image(), [0, 17 * 13 * 256]],
  ["a.nib", 6, nibFile(floppyFromSectors(dos, "dos")), [0, 6500]],
  ["a.zip", 400, zip, [0]],
  ["a.gz", 200, gzipSync(listing, { filename: "a.bas" }), [0]],
  ["a.bny", 200, patched(384, { 0: "\nGL", 4: [6, 0, 3], 18: [2, 0, 200, 0, 0, 1, 65] }), [0]],
];

function tryIdentify(name: string, bytes: Uint8Array): Found[] {
  try {
    return identify(name, bytes);
  } catch (error) {
    if (!(error instanceof MediaError)) throw error;
    expect(error.message).toContain(name);
    return [];
  }
}

test.each(SAMPLES)("%s", (name, numRuns, sample, places) => {
  const value = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
  const edit = fc.tuple(
    fc.constantFrom(...places),
    fc.oneof(fc.nat(63), fc.nat(299)),
    value,
    fc.integer({ min: 1, max: 4 }),
  );
  const length = fc.oneof({ arbitrary: fc.constant(sample.length), weight: 4 }, fc.nat(sample.length + 600));
  const property = fc.property(fc.array(edit, { maxLength: 6 }), length, (edits, size) => {
    const bytes = patched(size, { 0: sample.subarray(0, size) });
    for (const [place, offset, byte, count] of edits) bytes.fill(byte, place + offset, place + offset + count);
    for (const found of tryIdentify(name, bytes)) {
      if (found.kind !== "disk") continue;
      const { disk } = found;
      machine.drives.insert(disk.medium.kind === "floppy" ? "floppy1" : "hard1", disk.medium);
      const again = open(name, writeDisk({ ...disk, protected: !disk.protected }).bytes);
      expect([isSameMedium(again.medium, disk.medium), bootKind(again.medium)]).toEqual([true, bootKind(disk.medium)]);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns });
});
