import { describe, expect, it } from "vitest";
import { FILE_TYPES, newDosDisk, runCommand } from "../../../../../web/emulator/media/volume/index.ts";
import { binary, digest, find, imageOf, open, patched, reasonOf, withFiles } from "./support.ts";

const at = (track: number, sector: number) => (track * 16 + sector) * 256;
const VTOC = at(17, 0);
const entryAt = (index: number) => at(17, 15 - Math.floor(index / 7)) + 0x0b + (index % 7) * 35;
const slice = (image: Uint8Array, start: number, length: number) => [...image.subarray(start, start + length)];
const BLANK = newDosDisk();

describe("a file written to a DOS disk", () => {
  it("has its list in sector 15 of the next track, and its data from 14 down", () => {
    const image = imageOf(withFiles(BLANK, { HI: binary(252) }));
    expect(slice(image, entryAt(0), 35)).toEqual([18, 15, 4, 0xc8, 0xc9, ...Array(28).fill(0xa0), 3, 0]);
    expect(slice(image, at(18, 15) + 0x0c, 6)).toEqual([18, 14, 18, 13, 0, 0]);
    expect(slice(image, at(18, 14), 6)).toEqual([0x00, 0x20, 252, 0, 1, 2]);
    expect(slice(image, VTOC + 0x30, 2)).toEqual([18, 1]);
    expect(slice(image, VTOC + 0x38 + 4 * 18, 4)).toEqual([0x1f, 0xff, 0, 0]);
  });

  it("starts on a track of its own: up from 18, down from 16, and round again", () => {
    const files = Object.fromEntries(Array.from({ length: 35 }, (_, index) => [`F${index}`, binary(1)]));
    const image = imageOf(withFiles(BLANK, files));
    const starts = [0, 16, 17, 32, 33, 34].map((index) => slice(image, entryAt(index), 2));
    expect(starts.join(" ")).toBe("18,15 34,15 16,15 1,15 18,13 19,13");
  });

  it("gets a second list after 122 sectors", () => {
    const image = imageOf(withFiles(BLANK, { BIG: binary(122 * 256) }));
    expect(slice(image, at(18, 15) + 1, 2)).toEqual([25, 4]);
    expect(slice(image, at(25, 4), 16)).toEqual([0, 0, 0, 0, 0, 122, 0, 0, 0, 0, 0, 0, 25, 3, 0, 0]);
  });

  it("takes the entry of one that was deleted, which until then remembers its track", () => {
    const two = open(withFiles(BLANK, { A: binary(1), B: binary(1) }));
    const one = two.remove(find(two, "A"));
    expect([0, 32].map((offset) => imageOf(one)[entryAt(0) + offset])).toEqual([0xff, 18]);
    expect(open(withFiles(one, { C: binary(1) })).list()).toMatchObject([{ name: "C" }, { name: "B" }]);
  });

  it("keeps the holes between the records of a text file", () => {
    const bytes = new Uint8Array(200_000);
    bytes[300] = bytes[199_999] = 0x8d;
    const volume = open(withFiles(BLANK, { R: { type: FILE_TYPES.text, aux: 0, bytes } }));
    expect(find(volume, "R")).toMatchObject({ size: 200_000, used: 7 + 2 });
    expect(Buffer.compare(volume.read(find(volume, "R")).bytes, bytes)).toBe(0);
  });

  it("is refused if its length does not fit in the header, or the catalog is full", () => {
    expect(reasonOf(() => open(BLANK).write("BIG", binary(65_536)))).toBe("too-large");
    const short = patched(BLANK, (image) => image.fill(0, at(17, 15), at(18, 0)));
    const full = open(withFiles(short, Object.fromEntries([..."ABCDEFG"].map((name) => [name, binary(1)]))));
    expect(() => full.write("H", binary(1))).toThrow("H does not fit: the disk's catalog is full, with 7 files");
  });
});

describe("a DOS disk as others leave it", () => {
  const disk = withFiles(BLANK, { A: binary(600), B: binary(600, 1) });

  it("may have locked files", () => {
    const volume = open(patched(disk, (image) => image.set([0x84], entryAt(0) + 2)));
    expect(find(volume, "A")).toMatchObject({ locked: true, typeName: "B", aux: 0x2000, size: 600, used: 4 });
    expect(() => volume.remove(find(volume, "A"))).toThrow("A is locked. To change it, first type UNLOCK A.");
    expect(reasonOf(() => volume.write("A", binary(1), { replace: true }))).toBe("locked");
  });

  it("may have names that cannot be typed", () => {
    const named = (...codes: number[]) => open(patched(disk, (image) => image.set(codes, entryAt(1) + 3)));
    const described = [named(0xc2, 0x87), named(0xc2, 0xe9, 0x88), named(0x02, 0x49), named(0xc1)].map((volume) =>
      volume.list().map((file) => [file.name, runCommand(volume, file, { drive: 2 })]),
    );
    expect(described.map((files) => files[1])).toEqual([
      ["B␇", "BRUN B\x07,D2\n"],
      ["Bi␈", 'PRINT CHR$(4)"BRUN B"CHR$(105)CHR$(8)",D2"\n'],
      ["BI", undefined],
      ["A", undefined],
    ]);
  });

  it("may have a list that leaves the disk, which spoils only its own file", () => {
    const volume = open(patched(disk, (image) => image.set([99], at(18, 15) + 0x0e)));
    expect(() => volume.read(find(volume, "A"))).toThrow("A cannot be read: part of it is missing");
    expect(digest(volume.read(find(volume, "B")))).toBe(digest(binary(600, 1)));
    expect(open(volume.remove(find(volume, "A"))).list()).toMatchObject([{ name: "B" }]);
  });

  it("may have a catalog that goes round in a circle, and is then only read", () => {
    const seven = withFiles(disk, Object.fromEntries([..."CDEFG"].map((name) => [name, binary(1)])));
    const volume = open(patched(seven, (image) => image.set([17, 15], at(17, 15) + 1)));
    expect([volume.isDamaged, volume.list().length]).toEqual([true, 7]);
    expect(reasonOf(() => volume.write("H", binary(1)))).toBe("damaged");
    expect(reasonOf(() => volume.remove(find(volume, "A")))).toBe("damaged");
  });
});
