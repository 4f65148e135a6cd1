// The FM-7's disk images, tapes and machine code, with no machine.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { identify } from "../../../../../web/emulator/families/fm7/identify.ts";
import { catalog } from "../../../../../web/emulator/families/fm7/shelf.ts";
import { writeDisk } from "../../../../../web/emulator/media/disk/index.ts";
import { blocksIn, CLOCK_HZ, wavesOfBytes } from "../../../../../web/emulator/media/fm7/blocks.ts";
import { readBareSectors, readD77 } from "../../../../../web/emulator/media/fm7/d77.ts";
import { directoryOf, diskWith, diskWithout, newBasicDisk } from "../../../../../web/emulator/media/fm7/disk-files.ts";
import { floppyOf, readSector, tracksOf, withSectors } from "../../../../../web/emulator/media/fm7/sectors.ts";
import { readTapeSound } from "../../../../../web/emulator/media/fm7/sound.ts";
import { readT77, writeT77 } from "../../../../../web/emulator/media/fm7/t77.ts";
import {
  filesOnTape,
  tapeOfFiles,
  tapeWith,
  tapeWithRecording,
} from "../../../../../web/emulator/media/fm7/tape-files.ts";
import { samplesOf } from "../../../../../web/emulator/media/tape/signal.ts";
import { writeSound } from "../../../../../web/emulator/media/tape/wav.ts";
import { bytesOf, hexOf } from "../../../../support/fm7.ts";
import { basicFile, codeFile, d77Of, diskOf, PRINTS_12AB, textFile } from "./support.ts";

const SEED = { seed: 1982, numRuns: 15 };
const same = (one: Uint8Array | undefined, other: Uint8Array) => expect(one && Buffer.compare(one, other)).toBe(0);

/** From the format's description: each sector is filled with its track's number and then its own. */
function imageOf(tracks: (number[] | undefined)[], { headerBytes = 0x2b0, title = "GAME" } = {}): Buffer {
  const header = Buffer.alloc(headerBytes);
  header.write(title);
  const parts = [header];
  tracks.forEach((numbers, track) => {
    if (numbers) header.writeUInt32LE(Buffer.concat(parts).length, 0x20 + 4 * track);
    for (const number of numbers ?? []) {
      const sector = Buffer.alloc(16 + 256, Buffer.of(track, number));
      sector.fill(0, 0, 16).set([track >> 1, track & 1, number, 1, numbers?.length ?? 0]);
      sector.writeUInt16LE(256, 14);
      parts.push(sector);
    }
  });
  const file = Buffer.concat(parts);
  file.writeUInt32LE(file.length, 0x1c);
  return file;
}

const SMALL = imageOf([[1, 2, 3], undefined, [3, 1, 2]]);
const changed = (file: Buffer, at: number, hex: string) =>
  Buffer.concat([file.subarray(0, at), bytesOf(hex), file.subarray(at + bytesOf(hex).length)]);

describe("D77", () => {
  test.each([0x2b0, 0x2a0])("sectors are found by their numbers, after a header of %d bytes", (headerBytes) => {
    const file = imageOf([[1, 2, 3], undefined, [3, 1, 2]], { headerBytes });
    const [disk] = readD77("a.d88", file);
    expect([0, 16, 33, 34].map((index) => hexOf(readSector(disk.medium, index)?.subarray(0, 2) ?? []))).toEqual([
      "00 01",
      "",
      "02 02",
      "02 03",
    ]);
    same(writeDisk(disk).bytes, file);
  });

  test("a changed disk keeps its title, and stores its protection", () => {
    const [disk] = readD77("a.d77", SMALL);
    const medium = withSectors(disk.medium, new Map([[1, Uint8Array.of(7)]]));
    const expected = changed(changed(SMALL, 0x2b0 + 272 + 16, "07".padEnd(512, "0")), 0x1a, "10");
    same(writeDisk({ ...disk, protected: true }, medium).bytes, expected);
    expect(readD77("a.d77", expected)[0].protected).toBe(true);
  });

  test("several disks in one file are numbered, and each is written as a file of its own", () => {
    const second = imageOf([[9]], { title: "SIDE B" });
    const disks = readD77("Game.d77", Buffer.concat([SMALL, second, SMALL.subarray(0, 1000)]));
    expect(disks.map(({ name }) => name)).toEqual(["Game (1).d77", "Game (2).d77"]);
    expect(disks[0].notes).toEqual([expect.stringMatching(/^Game \(3\).d77 is truncated/)]);
    same(writeDisk(disks[1]).bytes, second);
  });

  test.each([
    ["is truncated: it has 1,500 bytes, and the disk that it starts has 2,320 bytes", SMALL.subarray(0, 1500)],
    ["is truncated: it has 100 bytes", SMALL.subarray(0, 100)],
    ["its header does not lead to a first track", changed(SMALL, 0x20, "00 03")],
    ["puts cylinder 1, side 0, where no track can be", changed(SMALL, 0x28, "00 00 01")],
    ["is a 2HD disk", changed(SMALL, 0x1b, "20")],
    ["is a 2DD disk", changed(imageOf(Array(100).fill([1])), 0x1b, "10")],
    ["is far longer than a track can be", imageOf([Array(130).fill(1)])],
    ["has more than 64 disks", Buffer.concat(Array(65).fill(SMALL))],
    ["is a web page", Buffer.from("<!DOCTYPE html><html><title>Not found</title></html>")],
  ])("an image is refused that %s", (cause, file) => {
    expect(() => identify("a.d77", file)).toThrow(cause);
  });

  test("a track that has lost sectors is noted, and rubbish for tracks that no 2D disk has is not", () => {
    expect(readD77("a.d77", changed(SMALL, 0x2b4, "05"))[0].notes).toEqual([
      expect.stringMatching("cylinder 0, side 0, has fewer"),
    ]);
    expect(readD77("a.d77", changed(SMALL, 0x20 + 4 * 90, "E5 E5 E5 E5"))[0].notes).toEqual([]);
  });

  test("an empty track may have the place of the next", () => {
    const [disk] = readD77("a.d77", changed(SMALL, 0x24, hexOf(SMALL.subarray(0x28, 0x2c))));
    expect(
      tracksOf(disk.medium)
        .slice(0, 3)
        .map(({ length }) => length),
    ).toEqual([816, 0, 816]);
  });

  test("bare sectors stay so for as long as the disk is in the usual format", () => {
    const image = new Uint8Array(327_680).map((_, at) => at >> 8);
    const disk = readBareSectors("a.2d", image);
    expect(readSector(disk.medium, 0x123)?.[0]).toBe(0x23);
    same(writeDisk(disk).bytes, image);
    const file = writeDisk(disk, floppyOf(tracksOf(disk.medium).slice(0, 79)));
    expect([file.name, file.changedFormat]).toEqual(["a.d77", expect.stringMatching("saved as a.d77")]);
    expect(() => identify("a.2d", image.subarray(1))).toThrow("a 2D image has 327,680 bytes");
  });
});

describe("an F-BASIC disk", () => {
  test("has its directory, its table and its clusters where Disk BASIC has them", () => {
    const floppy = diskOf([codeFile("A", 0x5000, "39".repeat(2300)), textFile("ｱ", "data", "1\r\n")]);
    expect(hexOf(readSector(floppy, 32).subarray(5, 9))).toBe("01 C1 C0 FF");
    const entries = readSector(floppy, 35);
    expect(hexOf(entries.subarray(0, 15))).toBe("41 20 20 20 20 20 20 20 00 00 00 02 00 00 00");
    expect(hexOf(entries.subarray(32, 47))).toBe("B1 20 20 20 20 20 20 20 00 00 00 01 FF 00 02");
    expect(hexOf(readSector(floppy, 64 + 16).subarray(0, 4))).toBe("31 0D 0A 1A");
  });

  test("keeps its other files as some are added and deleted", () => {
    const step = fc.tuple(fc.constantFrom("A", "B", "C"), fc.option(fc.integer({ min: 1, max: 5000 })));
    const property = fc.property(fc.array(step, { maxLength: 5 }), (steps) => {
      let floppy = newBasicDisk();
      const expected = new Map<string, Uint8Array>();
      for (const [name, size] of steps) {
        const old = directoryOf(floppy).files.find((file) => file.name === name);
        if (old) floppy = diskWithout(floppy, old);
        expected.delete(name);
        if (!size) continue;
        expected.set(name, codeFile(name, size, "1A".repeat(size)).bytes);
        floppy = diskWith(floppy, codeFile(name, size, "1A".repeat(size)));
      }
      const { files, freeBytes, isDamaged } = directoryOf(floppy);
      for (const { name, bytes } of files) same(expected.get(name), bytes);
      const used = [...expected.values()].reduce((sum, { length }) => sum + Math.ceil((length + 1) / 2048), 0);
      expect([files.length, freeBytes, isDamaged]).toEqual([expected.size, (152 - used) * 2048, false]);
    });
    fc.assert(property, SEED);
  });

  test("has no room for too much, and a chain that loops is damage", () => {
    expect(diskWith(newBasicDisk(), textFile("A", "data", "x".repeat(152 * 2048)))).toBeUndefined();
    const floppy = diskOf([basicFile("A", "10 END")]);
    const looped = withSectors(floppy, new Map([[32, readSector(floppy, 32).with(5, 0)]]));
    expect(catalog(looped)).toMatchObject({ isDamaged: true, files: [{ path: "A", runnable: false }] });
    expect(catalog(readD77("a.d77", SMALL)[0].medium)).toBeUndefined();
  });
});

const FILES = [basicFile("ONE", "10 PRINT 1"), codeFile("", 0x5000, "00 FF 01 3C".repeat(80))];
const contentsOf = (tape) =>
  filesOnTape(tape).map(({ name, kind, isAscii, bytes, isDamaged }) => ({
    name,
    kind,
    isAscii,
    bytes,
    ...(isDamaged && { isDamaged }),
  }));

describe("a tape", () => {
  test("is written in T77's words, with the blocks that SAVE makes", () => {
    const file = writeT77({ kind: "tape", halfWaves: wavesOfBytes([0x01]) });
    expect(Buffer.from(file.subarray(0, 18)).toString()).toBe("XM7 TAPE IMAGE 0\0\0");
    expect(hexOf(file.subarray(18, 30))).toBe("80 1A 00 1A 80 30 00 30 80 1A 00 1A");
    const blocks = blocksIn(tapeOfFiles(FILES.slice(1)).halfWaves);
    expect(blocks.map(({ type, bytes }) => [type, bytes.length])).toEqual([
      [0, 20],
      [1, 255],
      [1, 75],
      [255, 0],
    ]);
    expect(hexOf(blocks[0].bytes.subarray(7, 12))).toBe("20 02 00 00 00");
  });

  test("any T77 reads the same once it has been written again, and keeps its levels", () => {
    const property = fc.property(fc.uint16Array(), (words) => {
      const tape = readT77(Buffer.concat([Buffer.from("XM7 TAPE IMAGE 0"), Buffer.from(words.buffer)]));
      expect(readT77(writeT77(tape))).toEqual(tape);
    });
    fc.assert(property, { ...SEED, numRuns: 200 });
    const low = Buffer.concat([Buffer.from("XM7 TAPE IMAGE 0"), bytesOf("0000 0010 0010 8000 0001 8030")]);
    expect([...readT77(low).halfWaves].map((cycles) => Math.round(cycles / 16.146))).toEqual([1, 33, 48]);
  });

  test("is read in either polarity, and a wrong bit or a missing block is damage", () => {
    const { halfWaves } = tapeOfFiles(FILES);
    const withWaves = (waves) => contentsOf({ kind: "tape", halfWaves: Uint32Array.from(waves) });
    expect(withWaves(halfWaves.subarray(1))).toEqual(FILES);
    const { from, to } = blocksIn(halfWaves).at(-2);
    expect(withWaves(halfWaves.slice().fill(775, to - 300, to - 200))).toMatchObject([FILES[0], { isDamaged: true }]);
    expect(withWaves([...halfWaves.subarray(0, from), ...halfWaves.subarray(to)])[1].isDamaged).toBe(true);
    expect(withWaves(halfWaves.subarray(0, to))).toEqual(FILES);
  });

  test("a file takes the place of an earlier one of its name, but only once it is whole", () => {
    const later = basicFile("ONE", "10 PRINT 2");
    const { halfWaves } = tapeOfFiles([later]);
    const cut = blocksIn(halfWaves)[2].from;
    const begun = tapeWithRecording(tapeOfFiles(FILES), { kind: "tape", halfWaves: halfWaves.subarray(1, cut) });
    expect(contentsOf(begun).map(({ name }) => name)).toEqual(["ONE", "", "ONE"]);
    const ended = tapeWithRecording(begun, { kind: "tape", halfWaves: halfWaves.subarray(cut) });
    expect(contentsOf(ended)).toEqual([later, FILES[1]]);
    expect(blocksIn(ended.halfWaves).map(({ from }) => from % 2)).not.toContain(1);
    expect(catalog(tapeWith(ended, FILES[1])).files.map(({ path }) => path)).toEqual(["ONE", '""', '"" (2)']);
  });

  function recording({ rate = 22_050, speed = 1, polarity = 1, noise = 0 }, tape = tapeOfFiles(FILES.slice(0, 1))) {
    let [state, level] = [7, 0];
    const samples = samplesOf(tape.halfWaves, rate, CLOCK_HZ * speed).map((sample, at) => {
      state = (Math.imul(state, 1_103_515_245) + 12_345) | 0;
      level += (sample - level) * Math.min(1, 12_000 / rate);
      return 0.3 * (polarity * level + (noise * state) / 2 ** 31 + Math.sin((314 * at) / rate));
    });
    return writeSound(samples, rate);
  }

  test.each([
    { rate: 8000, polarity: -1 },
    { rate: 44_100, speed: 0.8, noise: 0.6 },
    { rate: 32_000, speed: 1.2, polarity: -1, noise: 0.3 },
  ])("a recording with hum and %o becomes a clean tape", (faults) => {
    const tape = readTapeSound("a.wav", recording(faults));
    expect(contentsOf(tape)).toEqual(FILES.slice(0, 1));
    expect(blocksIn(tape.halfWaves).map(({ from }) => [from % 2, tape.halfWaves[from]])).toEqual(
      Array(3).fill([0, 420]),
    );
  });

  test("a signal of a program's own is kept after its loader, and noise alone is refused", () => {
    const own = Array.from({ length: 3000 }, (_, at) => (at % 6 < 2 ? 600 : 300));
    const halfWaves = Uint32Array.from([...tapeOfFiles(FILES.slice(0, 1)).halfWaves, ...own]);
    const heard = readTapeSound("a.wav", recording({ rate: 32_000 }, { kind: "tape", halfWaves })).halfWaves;
    expect(heard.filter((cycles) => cycles > 250 && cycles < 380).length).toBeGreaterThan(1900);
    const silent = { kind: "tape", halfWaves: new Uint32Array() } as const;
    expect(() => identify("a.wav", recording({ rate: 8000, noise: 1 }, silent))).toThrow("has no FM-7 recording");
  });
});

describe("machine code", () => {
  const segmentsIn = (name: string, file: string | Uint8Array) => {
    const { program } = identify(name, Buffer.from(file));
    return [program.start, ...program.segments.map(({ address, bytes }) => `${address.toString(16)} ${hexOf(bytes)}`)];
  };
  const ROW = "01 02 03 04 05 06 07 08";
  const wrapped = (kind: number, ascii: number, bytes: Uint8Array) =>
    Buffer.concat([Buffer.from("NAME    \0\0"), Buffer.of(kind, ascii, 0), Buffer.from("XM7"), bytes]);

  test.each([
    ["S00600004844521B\r\nS1096000CC12AB7EAC37AC\r\nS903600399\r\n", [0x6003, `6000 ${PRINTS_12AB}`]],
    ["S1096000CC12AB7EAC37AC\nS9\n", [0x6000, `6000 ${PRINTS_12AB}`]],
    [":016000003966\n:00000001FF\n", [0x6000, "6000 39"]],
    [`*D6000\n6000 ${ROW}\n6008 39 39`, [0x6000, `6000 ${ROW}`, "6008 39 39"]],
    [`Add +0 +1 +2 +3 +4 +5 +6 +7 Sum\n6000 ${ROW} :24\n----\nSum ${ROW} :24`, [0x6000, `6000 ${ROW}`]],
    [`６０００ ${ROW} 24\n6008 ${ROW} 24`, [0x6000, `6000 ${ROW}`, `6008 ${ROW}`]],
    [PRINTS_12AB, [0x5000, `5000 ${PRINTS_12AB}`]],
    [codeFile("", 0x1000, "39", 0x1000).bytes, [0x1000, "1000 39"]],
    [wrapped(2, 0, codeFile("", 0x1000, "39").bytes), [0x1000, "1000 39"]],
  ])("is read from %j", (file, expected) => {
    expect(segmentsIn("a.txt", file)).toEqual(expected);
  });

  test.each([
    ["a.s19", "S1096000CC12AB7EAC37AD", "a.s19, line 1: the checksum is AD, but the record’s bytes give AC"],
    ["a.s19", "S1096000CC12AB7EAC", "calls for 20 digits, and it has 16"],
    ["a.s19", "S205010000AA4F", "beyond 16 bits"],
    ["a.txt", `6000 ${ROW} :24\n6008 ${ROW} :25`, "line 2: the sum is 25, but the row’s bytes give 24"],
    ["a.bas", FILES[0].bytes.subarray(0, -3), "cut short or damaged"],
    ["a.t77", "XM7 TAPE IMAGE 0\0\0", "a tape with nothing on it"],
    ["a.t77", Buffer.alloc(5000), "does not begin with XM7 TAPE IMAGE 0"],
    ["a.rom", Buffer.alloc(8192), "is none of the FM-7’s ROMs"],
    ["a.txt", "Dear Sir,\nthank you.", "not a BASIC listing"],
  ])("%s is refused with its cause: %#", (name, file, cause) => {
    expect(() => identify(name, Buffer.from(file))).toThrow(cause);
  });

  test("XM7's single files may also hold a listing, or data, which goes on a tape", () => {
    const listing = identify("a.0A0", wrapped(0, 0xff, bytesOf("0D0A 3130 27 B1 87 0D0A 1A FF")));
    expect(Buffer.from(listing.bytes).toString()).toBe("\n10'ｱ█\n");
    expect(contentsOf(identify("a.1A0", wrapped(1, 0xff, bytesOf("31 1A"))).tape)).toEqual([
      textFile("NAME", "data", "1"),
    ]);
    expect(identify("a.dsk", d77Of(newBasicDisk()))).toMatchObject([{ kind: "disk" }]);
  });
});
