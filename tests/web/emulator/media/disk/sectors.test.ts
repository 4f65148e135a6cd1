import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { floppyFromSectors } from "../../../../../web/emulator/media/disk/encode.ts";
import { blankDisk } from "../../../../../web/emulator/media/disk/index.ts";
import {
  readSector,
  sectorsPerTrack,
  trackCount,
  withSectors,
} from "../../../../../web/emulator/media/disk/sectors.ts";
import {
  bitsOf,
  DOS_SECTORS,
  expectSame,
  floppyOf,
  imageOf,
  nibbleBits,
  noise,
  patched,
  refusal,
  SEEDED,
  swapped,
  trackOf,
  withTrack,
} from "./support.ts";

const THIRTEEN = Array.from({ length: 13 }, (_, sector) => sector);
const DATA_MARK = nibbleBits(0xd5, 0xaa, 0xad);
const track0 = noise(4096);
const oneTrack = floppyFromSectors(track0, "dos");

/** The nibbles after the mark of the first data field on track 0, which is that of sector 0. */
function dataNibbles(bytes: Uint8Array, order: "dos" | "dos13", count: number): Uint8Array {
  const bits = floppyFromSectors(bytes, order).tracks.map(bitsOf).join("");
  const start = bits.indexOf(DATA_MARK) + DATA_MARK.length;
  return trackOf(bits.slice(start, start + count * 8)).bits;
}

describe("the recording", () => {
  test("of an address gives the odd and the even bits of each number, and their xor", () => {
    const [, , track] = floppyFromSectors(new Uint8Array(3 * 4096), "dos", 0x35).tracks;
    const address = [0xd5, 0xaa, 0x96, 0xba, 0xbf, 0xab, 0xaa, 0xae, 0xab, 0xbf, 0xbe, 0xde, 0xaa, 0xeb];
    expect(track && bitsOf(track).repeat(2)).toContain(nibbleBits(...address));
  });

  test("in 6-and-2 has the low bits first, swapped, and each value xored with the one before", () => {
    const nibbles = dataNibbles(patched(256, { 0: [0xfd], 172: [0x02], 255: [0x04] }), "dos", 346);
    // Value 0 is %010010, value 86 is 63, value 258 is 0 and value 341 is 1.
    const expected = patched(new Uint8Array(346).fill(0x96), {
      0: [0xb6, 0xb6],
      86: [0xff, 0xff],
      341: [0x97, 0x97, 0xde, 0xaa, 0xeb],
    });
    expect(nibbles).toEqual(expected);
  });

  test("in 5-and-3 starts with the last byte's low bits and ends with its high bits", () => {
    const nibbles = dataNibbles(patched(256, { 0: [0xf8], 255: [0x0a] }), "dos13", 411);
    const expected = patched(new Uint8Array(411).fill(0xab), { 0: [0xae, 0xae], 204: [0xff, 0xff], 409: [0xad, 0xad] });
    expect(nibbles).toEqual(expected);
  });

  test("fills one turn, with gaps that a drive can follow and write into", () => {
    for (const track of floppyFromSectors(noise(4 * 4096), "dos").tracks) {
      const twice = bitsOf(track).repeat(2);
      expect(track.bitCount).toBe(51_024);
      expect(twice).not.toContain("000");
      const count = (sync: number, mark: string) => twice.split("1111111100".repeat(sync) + mark).length - 1;
      expect(count(16, nibbleBits(0xd5, 0xaa, 0x96))).toBeGreaterThanOrEqual(31);
      expect(count(5, DATA_MARK)).toBeGreaterThanOrEqual(31);
    }
  });

  test("of 13 sectors never has two zeros together, which the old controller cannot read", () => {
    const { tracks } = floppyFromSectors(noise(3 * 13 * 256), "dos13");
    expect(tracks.map((track) => bitsOf(track).repeat(2).includes("00"))).toEqual([false, false, false]);
  });

  test("can be read from a quarter track away, but not from half a track", () => {
    expect([...floppyFromSectors(noise(2 * 4096), "dos").map.subarray(0, 9)]).toEqual([
      0, 0, 255, 1, 1, 1, 255, 255, 255,
    ]);
  });
});

describe("reading", () => {
  test("gives back any sectors, in every order", () => {
    const property = fc.property(fc.integer(), fc.integer({ min: 0, max: 255 }), (seed, volume) => {
      const image = noise(2 * 4096, seed);
      expectSame(imageOf(floppyFromSectors(image, "dos", volume), 2), image);
      expectSame(imageOf(floppyFromSectors(image, "prodos", volume), 2), swapped(image));
      const older = image.subarray(0, 2 * 13 * 256);
      expectSame(imageOf(floppyFromSectors(older, "dos13", volume), 2, THIRTEEN), older);
    });
    fc.assert(property, { ...SEEDED, numRuns: 20 });
  });

  test("finds every sector wherever the index falls", () => {
    const property = fc.property(fc.oneof(fc.nat(51_023), fc.nat(200)), (turn) => {
      expectSame(
        imageOf(
          withTrack(oneTrack, 0, (bits) => bits.slice(turn) + bits.slice(0, turn)),
          1,
        ),
        track0,
      );
    });
    fc.assert(property, { ...SEEDED, numRuns: 60 });
  });

  test("passes over a splice and extra zeros before a data field", () => {
    const spliced = withTrack(oneTrack, 0, (bits) =>
      bits.replaceAll(nibbleBits(0xde, 0xaa, 0xeb), `${nibbleBits(0xde, 0xaa)}11100001`),
    );
    expectSame(imageOf(spliced, 1), track0);
  });

  test("loses only the sector in which a bit is wrong", () => {
    const damaged = withTrack(oneTrack, 0, (bits) => {
      const at = bits.indexOf(DATA_MARK) + 1001;
      return bits.slice(0, at) + (bits[at] === "1" ? "0" : "1") + bits.slice(at + 1);
    });
    expect(DOS_SECTORS.filter((sector) => !readSector(damaged, 0, sector))).toEqual([0]);
  });

  test("does not take the next sector's data for one that has none", () => {
    const unwritten = withTrack(oneTrack, 0, (bits) => {
      const at = bits.indexOf(DATA_MARK);
      return bits.slice(0, at) + bits.slice(at + 349 * 8);
    });
    expect(DOS_SECTORS.filter((sector) => !readSector(unwritten, 0, sector))).toEqual([0]);
  });

  test("tells the size of a disk", () => {
    const sizes = [
      floppyFromSectors(noise(40 * 4096), "dos"),
      floppyFromSectors(noise(116_480), "dos13"),
      floppyOf(blankDisk("new")),
    ];
    expect(sizes.map((floppy) => [trackCount(floppy), sectorsPerTrack(floppy)])).toEqual([
      [40, 16],
      [35, 13],
      [0, undefined],
    ]);
  });
});

describe("rewriting", () => {
  test("leaves the track as if it had been recorded so, and the old floppy as it was", () => {
    const image = noise(3 * 4096);
    const before = floppyFromSectors(image, "dos");
    const property = fc.property(fc.array(fc.tuple(fc.nat(47), fc.integer()), { maxLength: 20 }), (writes) => {
      const expected = image.slice();
      const changes = writes.map(([at, seed]) => {
        expected.set(noise(256, seed), at * 256);
        return { track: at >> 4, sector: DOS_SECTORS[at % 16] ?? 0, bytes: noise(256, seed) };
      });
      const { tracks } = floppyFromSectors(expected, "dos");
      expect(withSectors(before, changes).tracks.map(bitsOf)).toEqual(tracks.map(bitsOf));
    });
    fc.assert(property, { ...SEEDED, numRuns: 15 });
    expect(before.tracks.map(bitsOf)).toEqual(floppyFromSectors(image, "dos").tracks.map(bitsOf));
  });

  test("gives a data field to a sector that DOS 3.2 has only formatted", () => {
    const formatted = withTrack(floppyFromSectors(noise(13 * 256), "dos13"), 0, (bits) =>
      bits.replaceAll(new RegExp(`${DATA_MARK}.{${414 * 8}}`, "g"), (old) => "1".repeat(old.length)),
    );
    const written = withSectors(formatted, [{ track: 0, sector: 5, bytes: noise(256, 9) }]);
    expect(THIRTEEN.filter((sector) => readSector(written, 0, sector))).toEqual([5]);
    expect(readSector(written, 0, 5)).toEqual(noise(256, 9));
  });

  test("refuses a sector that is not there", () => {
    expect(refusal(() => withSectors(oneTrack, [{ track: 3, sector: 4, bytes: noise(256) }]))).toMatch(
      /no sector 4 on track 3/,
    );
  });
});
