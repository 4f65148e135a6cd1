import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Floppy } from "../../../web/emulator/drives.ts";
import { openVolume } from "../../../web/emulator/media/volume/index.ts";
import { sectorOf } from "../../support/disks.ts";
import type { Rig } from "../../support/rig.ts";
import { answer, atPrompt, SCRATCH, shown, word } from "./bench.ts";

const LIST = 0xb5bb;
const [NAME, NEW_NAME, WORK] = [0x300, 0x320, 0x340];
const [OPEN, CLOSE, READ, WRITE, DELETE, CATALOG, LOCK, UNLOCK, RENAME, POSITION] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

/** Returns the code and the carry. */
function manage(rig: Rig, parameters: number[], x = 1): [number, boolean] {
  rig.poke(LIST, parameters).poke(LIST + 12, [WORK, 0x2000, 0x2100].flatMap(word));
  const { flags, outcome } = rig.call(0x3d6, { x });
  expect(outcome).toBe("returned");
  return [rig.peek(LIST + 10), flags.c];
}

function named(rig: Rig, call: number, name: string, { second = 0, type = 0, x = 1 } = {}) {
  rig.poke(NAME, shown(name.padEnd(30)));
  return manage(rig, [call, 0, ...word(second), 0, 1, 6, type, ...word(NAME)], x);
}

const range = (rig: Rig, call: number, record: number, offset: number, count: number) =>
  manage(rig, [call, 4, ...[record, offset, count, SCRATCH].flatMap(word)]);

const DONE = [0, false];

describe("$03D6 FILE_MANAGER", () => {
  it("makes a missing file only for X = 0, and returns the type and volume", () => {
    const rig = atPrompt();
    expect(named(rig, OPEN, "NEW", { type: 8 })).toEqual([6, true]);
    expect(rig.peek(LIST + 4)).toBe(254);
    expect(named(rig, OPEN, "NEW", { type: 8, x: 0 })).toEqual([6, false]);
    expect(manage(rig, [CLOSE])).toEqual(DONE);
    expect(named(rig, OPEN, "HELLO")).toEqual(DONE);
    expect([rig.peek(LIST + 4), rig.peek(LIST + 7)]).toEqual([254, 2]);
    expect(answer(rig, "CATALOG\n")).toContain(" S 001 NEW");
  });

  it("reads back what was written at any records, across holes and lists", () => {
    const writes = fc.array(
      fc.tuple(fc.nat(150), fc.nat(40), fc.uint8Array({ minLength: 1, maxLength: 700, size: "max" })),
      {
        minLength: 1,
        maxLength: 4,
      },
    );
    const property = fc.property(fc.integer({ min: 41, max: 600 }), writes, (length, pieces) => {
      const rig = atPrompt();
      const model = new Uint8Array(100_000);
      named(rig, OPEN, "DATA", { second: length, x: 0 });
      for (const [record, offset, bytes] of pieces) {
        expect(range(rig.poke(SCRATCH, bytes), WRITE, record, offset, bytes.length - 1)).toEqual(DONE);
        model.set(bytes, record * length + offset);
        const last = record * length + offset + bytes.length - 1;
        expect([rig.peekWord(LIST + 2), rig.peekWord(LIST + 4)]).toEqual([Math.floor(last / length), last % length]);
      }
      manage(rig, [CLOSE]);
      named(rig, OPEN, "DATA", { second: length });
      for (const [record, offset, { length: count }] of pieces) {
        expect(range(rig, READ, record, offset, count)).toEqual(DONE);
        expect(rig.read(SCRATCH, count)).toEqual(model.slice(record * length + offset).slice(0, count));
      }
      expect(named(rig, DELETE, "DATA")).toEqual(DONE);
      expect(openVolume(rig.machine.drives.contents("floppy1") as Floppy)?.freeBytes).toBe(494 * 256);
    });
    fc.assert(property, { seed: 2, numRuns: 8 });
  });

  it("reads a byte at a time, zeros included, until a sector is missing", () => {
    const rig = atPrompt();
    named(rig, OPEN, "HELLO");
    expect(manage(rig, [POSITION, 0, 0, 0, 255, 0])).toEqual(DONE);
    expect([...manage(rig, [READ, 1]), rig.peek(LIST + 8)]).toEqual([0, false, 0]);
    expect(manage(rig, [READ, 1])).toEqual([5, true]);
  });

  it("refuses a bad call, a bad mode and changes to a locked file", () => {
    const rig = atPrompt().poke(NEW_NAME, shown("OTHER".padEnd(30)));
    expect(manage(rig, [13])).toEqual([2, true]);
    expect(named(rig, LOCK, "HELLO")).toEqual(DONE);
    named(rig, OPEN, "HELLO");
    expect(manage(rig, [READ, 5])).toEqual([3, true]);
    expect(manage(rig, [WRITE, 1])).toEqual([10, true]);
    expect(named(rig, DELETE, "HELLO")).toEqual([10, true]);
    expect(named(rig, RENAME, "HELLO", { second: NEW_NAME })).toEqual([10, true]);
    named(rig, UNLOCK, "HELLO");
    expect(named(rig, RENAME, "HELLO", { second: NEW_NAME })).toEqual(DONE);
    named(rig, CATALOG, "");
    expect(rig.screen()).toContain(" A 002 OTHER");
  });

  it("takes the file's size from the work area at CLOSE, where copying programs put it", () => {
    const rig = atPrompt();
    named(rig, OPEN, "COPY", { x: 0 });
    expect(manage(rig.poke(WORK + 29, 9), [CLOSE])).toEqual(DONE);
    expect(answer(rig, "CATALOG\n")).toContain(" T 009 COPY");
  });
});

it("fills tracks 18 to 34, then 16 downward, and keeps what fitted when the disk is full", () => {
  const rig = atPrompt().type('10 FOR I=1 TO 5:PRINT CHR$(4)"BSAVE F"I",A2048,L32000":NEXT\n');
  expect(answer(rig, "RUN\nCATALOG\n")).toEqual([
    "DISK FULL",
    "BREAK IN 10",
    "DISK VOLUME 254",
    " A 002 HELLO",
    " B 128 F1",
    " B 128 F2",
    " B 128 F3",
    " B 110 F4",
  ]);
  const catalog = sectorOf(rig, 17, 15);
  expect([1, 2, 3, 4].map((entry) => catalog[0x0b + 35 * entry])).toEqual([19, 27, 16, 8]);
});
