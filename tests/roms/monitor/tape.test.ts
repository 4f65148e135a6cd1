import { describe, expect, it } from "vitest";
import type { CallOptions, Rig } from "../../support/rig.ts";
import { A1, A2, call, DATA, intervals, monitor, printed, printedBy, touches } from "./bench.ts";

const TAPE_OUT = 0xc020;
const LEADER = 652;
const SYNC = [195, 250];
const TOLERANCE = 8;
/** The record crosses a page, which takes the writer longest between two bytes. */
const START = DATA - 3;
const BYTES = [0x00, 0xff, 0xa5, 0x01, 0x80, 0x3c];
const CHECKSUM = BYTES.reduce((sum, value) => sum ^ value, 0xff);

function waves(bytes: number[]): number[] {
  const bits = bytes.flatMap((value) => [...value.toString(2).padStart(8, "0")]);
  return bits.flatMap((bit) => (bit === "1" ? [500, 500] : [250, 250]));
}

function record(leader: number, checksum = CHECKSUM): number[] {
  return [...Array<number>(leader).fill(LEADER), ...SYNC, ...waves([...BYTES, checksum])];
}

function ranged(): Rig {
  return monitor()
    .pokeWord(A1, START)
    .pokeWord(A2, START + BYTES.length - 1);
}

/** Checks what a call writes: a leader of about so many pages of half-waves, then exactly the rest. */
function expectWritten(address: number, options: CallOptions, pages: number, rest: number[]): string {
  const rig = ranged().poke(START, BYTES);
  let text = "";
  const written = intervals(
    touches(rig, TAPE_OUT, () => {
      text = printedBy(rig, address, "", { ...options, x: 0, flags: { c: true } });
    }),
  );
  const leader = written.length - rest.length;
  expect(Math.abs(leader - pages * 256)).toBeLessThanOrEqual(257);
  const ideal = [...Array<number>(leader).fill(LEADER), ...rest];
  expect(written.filter((cycles, index) => Math.abs(cycles - (ideal[index] ?? 0)) > TOLERANCE)).toEqual([]);
  return text;
}

describe("writing", () => {
  it("$FCC9 HEADR writes a leader and the sync", () => {
    expectWritten(0xfcc9, { a: 8 }, 8, SYNC);
  });

  it("$FECD WRITE and $FECF WRITE_LEADER write a record, and ring", () => {
    expect(expectWritten(0xfecd, {}, 64, record(0))).toBe("\x07");
    expect(expectWritten(0xfecf, { a: 8 }, 8, record(0))).toBe("\x07");
  });
});

describe("reading", () => {
  it.each([0.88, 1, 1.3])("$FEFD READ loads a tape that runs at %d times its length", (stretch) => {
    const rig = ranged().playTape([500_000, ...record(7000).map((cycles) => Math.round(cycles * stretch))]);
    expect(printedBy(rig, 0xfefd, "")).toBe("\x07");
    expect([...rig.read(START - 1, BYTES.length + 2)]).toEqual([0, ...BYTES, 0]);
    expect(rig.peekWord(A1)).toBe(START + BYTES.length);
  });

  it("$FF02 READ_PAUSE needs less leader, and reports a bad checksum", () => {
    expect(printedBy(ranged().playTape(record(900)), 0xff02, "", { a: 2 })).toBe("\x07");
    expect(printedBy(ranged().playTape(record(900, CHECKSUM ^ 0x10)), 0xff02, "", { a: 2 })).toBe("ERR\x07");
  });

  it("$FCEC RDBYTE reads a byte", () => {
    expect(call(monitor().playTape(waves([0xb4])), 0xfcec, "", { y: 58 })).toMatchObject({ a: 0xb4, x: 0, y: 58 });
  });

  it.each([
    ["$FCFD RDBIT", 0xfcfd, 520],
    ["$FCFA RD2BIT", 0xfcfa, 1040],
  ])("%s counts Y down every 13 cycles, and sets C if it runs out", (_, address, cycles) => {
    for (const y of [30, 120]) {
      const result = call(monitor().playTape([520, 520]), address, "X", { y });
      expect(Math.abs(((y - result.y) & 0xff) - cycles / 13)).toBeLessThanOrEqual(2);
      expect(result.flags.c).toBe(y === 30);
    }
  });
});

it("reads back with R what W wrote", () => {
  const bytes = Array.from({ length: 256 }, (_, index) => (index * 37) & 0xff);
  const writer = monitor().poke(DATA, bytes);
  const tape = intervals(touches(writer, TAPE_OUT, () => writer.type("1000.10FFW\n")));
  const reader = monitor().playTape(tape);
  expect(printed(reader, () => reader.type("2080.217FR\n"))).toBe("2080.217FR\n\x07\n*");
  expect([...reader.read(0x2080, 256)]).toEqual(bytes);
});
