import { describe, expect, test } from "vitest";
import { type Blocks, type Floppy, MachineError } from "../../../web/emulator/index.ts";
import { code, lda, PROGRAM_START, staIndexed, standInRom } from "../../support/programs.ts";
import * as drive from "./drive-support.ts";

const { BLOCK, BUFFER, DISK, bitsAt, page, pause, runToEnd, set, smallFloppy, withCards, writeBytes } = drive;
const MARK = [0xd5, 0x96, 0xde];
const MARK_BITS = MARK.map((byte) => byte.toString(2)).join("");
const writeMark = code(lda(DISK.on), writeBytes(...MARK), lda(DISK.read));
const toPhase = (phase: number) => code(lda(DISK.phases + 2 * phase + 1), pause(3), lda(DISK.phases + 2 * phase));

describe("a floppy", () => {
  test("is given back with the bit just written, while the head is still writing", () => {
    const machine = withCards(code(lda(DISK.on), writeBytes(...MARK)));
    const floppy = smallFloppy();
    machine.drives.insert("floppy1", floppy);
    expect(machine.drives.contents("floppy1")).toBe(floppy);
    runToEnd(machine);
    expect(bitsAt(machine, 0)).toContain(MARK_BITS);
    expect(machine.drives.status("floppy1")).toMatchObject({ present: true, active: true, writes: 1, position: 0 });
    expect(floppy).toEqual(smallFloppy());
    expect((machine.drives.contents("floppy1") as Floppy).tracks[1]).toBe(floppy.tracks[1]);
  });

  test("is written under the head and a quarter track to each side", () => {
    const machine = withCards(code(lda(DISK.on), toPhase(1), writeMark));
    machine.drives.insert("floppy1", smallFloppy());
    runToEnd(machine);
    const marked = [0, 1, 2, 3, 4, 5].filter((quarter) => bitsAt(machine, quarter).includes(MARK_BITS));
    expect(marked).toEqual([1, 2, 3]);
    expect([0, 4].map((quarter) => bitsAt(machine, quarter).slice(0, 4))).toEqual(["1111", "1010"]);
    expect(machine.drives.status("floppy1").position).toBe(0.5);
  });

  test("keeps its writes when the other drive is loaded, the ROMs change and the power goes off", () => {
    const machine = withCards(writeMark);
    machine.drives.insert("floppy1", smallFloppy());
    runToEnd(machine).drives.insert("floppy2", smallFloppy());
    machine.fitCard(6, "disk2", new Uint8Array(256).fill(0x66));
    machine.fitRom(standInRom({ 57344: [0x4c] }));
    machine.powerCycle();
    expect([0xc600, 0xe000].map((address) => machine.peek(address))).toEqual([0x66, 0x4c]);
    expect(bitsAt(machine, 0)).toContain(MARK_BITS);
    expect(machine.drives.contents("floppy2")).toEqual(smallFloppy());
  });

  test("keeps its writes when the card is removed", () => {
    const machine = withCards(writeMark);
    machine.drives.insert("floppy1", smallFloppy());
    runToEnd(machine).removeCard(6);
    expect(bitsAt(machine, 0)).toContain(MARK_BITS);
    expect(machine.drives.status("floppy1").active).toBe(false);
  });

  test("does not receive what was written to the one before it", () => {
    const machine = withCards(writeMark);
    machine.drives.insert("floppy1", smallFloppy());
    runToEnd(machine).drives.insert("floppy1", smallFloppy());
    expect(machine.drives.contents("floppy1")).toEqual(smallFloppy());
    expect(machine.drives.status("floppy1").writes).toBe(0);
  });

  test("can be protected, and inserted or ejected at a later cycle", () => {
    const machine = withCards(code(pause(1), writeMark));
    machine.send({ kind: "insert", drive: "floppy1", medium: smallFloppy(), protected: true }, 500);
    machine.send({ kind: "eject", drive: "floppy1" }, 50_000);
    expect(machine.drives.status("floppy1").present).toBe(false);
    expect(runToEnd(machine).drives.status("floppy1")).toMatchObject({ present: true, protected: true, writes: 0 });
    machine.run(50_000);
    expect(machine.drives.contents("floppy1")).toBeUndefined();
  });
});

test.each([
  ["the wrong kind", { kind: "tape", halfWaves: new Uint32Array(4) } as const, /cannot take a tape/],
  ["a short map", { ...smallFloppy(), map: new Uint8Array(10) }, /too damaged/],
  ["a missing track", { ...smallFloppy(), tracks: [] }, /too damaged/],
  ["no bit time", { ...smallFloppy(), bitTime: 0 }, /too damaged/],
  [
    "an endless track",
    { ...smallFloppy(), tracks: Array(2).fill({ bits: new Uint8Array(1e5), bitCount: 8e5 }) },
    /too large/,
  ],
])("a medium with %s is refused, and the disk in the drive stays", (_, medium, sentence) => {
  const machine = withCards([]);
  machine.drives.insert("floppy1", smallFloppy());
  expect(() => machine.drives.insert("floppy1", medium)).toThrow(sentence);
  expect(() => machine.send({ kind: "insert", drive: "floppy1", medium }, 1000)).toThrow(MachineError);
  expect(machine.drives.contents("floppy1")).toEqual(smallFloppy());
});

test("a card or a ROM that does not fit is refused, and a disk card moves from its old slot", () => {
  const machine = withCards([]);
  expect(() => machine.fitCard(0, "disk2", new Uint8Array(256))).toThrow(/slots 1 to 7/);
  expect(() => machine.fitCard(6, "disk2", new Uint8Array(255))).toThrow(/256 bytes/);
  expect(() => machine.fitRom(new Uint8Array(2048))).toThrow(/12,288 bytes, but this has 2,048/);
  expect(machine.peek(0xc600)).toBe(6);
  machine.fitCard(5, "disk2", new Uint8Array(256).fill(5));
  expect([machine.peek(0xc500), machine.peek(0xc600)]).toEqual([5, 0]);
});

describe("the block device", () => {
  const [STATUS, READ, WRITE, FORMAT] = [0, 1, 2, 3];
  const command = (number: number, block: number, unit = 0x70) =>
    code(set(BLOCK.unit, unit), set(0xc0f1, block & 0xff), set(0xc0f2, block >> 8), set(BLOCK.command, number));
  // TXA, and a store whose dummy read falls on the same register.
  const writePage = page(0x8a, 0xa0, 0, 0x99, BLOCK.in & 0xff, 0xc0);
  const readPage = (address: number) => page(lda(BLOCK.out), staIndexed(address));
  const blocks = (count: number): Blocks => ({ kind: "blocks", bytes: new Uint8Array(512 * count) });

  test("writes and reads the last block of 32 MB in its second unit, and leaves the caller's image alone", () => {
    const write = code(command(WRITE, 0xffff, 0xf0), writePage, writePage);
    const machine = withCards(code(write, command(READ, 0xffff, 0xf0), readPage(BUFFER), readPage(BUFFER + 256)));
    const image = blocks(0x10000);
    machine.drives.insert("hard2", image);
    const written = new Uint8Array(512).map((_, i) => i);
    expect(runToEnd(machine).read(BUFFER, 512)).toEqual(written);
    expect([...machine.read(BLOCK.error, 3)]).toEqual([0, 0xff, 0xff]);
    expect(machine.drives.status("hard2")).toMatchObject({ active: true, writes: 1, position: 0xffff });
    expect(machine.drives.status("hard1").active).toBe(false);
    expect((machine.drives.contents("hard2") as Blocks).bytes.subarray(-512)).toEqual(written);
    expect(image.bytes.at(-1)).toBe(0);
  });

  test.each([
    ["an empty unit", command(STATUS, 0, 0xf0), false, 0x28],
    ["a block beyond the end", command(READ, 1600), false, 0x27],
    ["a write beyond the end", command(WRITE, 1600), false, 0x27],
    ["an unknown command", command(4, 0), false, 0x01],
    ["the status of a protected disk", command(STATUS, 0), true, 0x2b],
    ["a write to it", command(WRITE, 0), true, 0x2b],
    ["formatting it", command(FORMAT, 0), true, 0x2b],
    ["reading it", command(READ, 1599), true, 0],
    ["formatting another", command(FORMAT, 0), false, 0],
  ])("answers for %s, and stores nothing", (_, start, isProtected, error) => {
    const machine = withCards(code(start, writePage, writePage));
    machine.drives.insert("hard1", blocks(1600), { protected: isProtected });
    expect(runToEnd(machine).peek(BLOCK.error)).toBe(error);
    expect(machine.drives.status("hard1").writes).toBe(0);
  });

  test.each(["reset", "protect"] as const)("stores no part of a block after a %s in the middle", (interruption) => {
    const first = code(command(WRITE, 0), writePage, 0x02);
    const machine = withCards(code(first, writePage));
    machine.drives.insert("hard1", blocks(8));
    runToEnd(machine);
    if (interruption === "reset") machine.reset();
    else machine.drives.protect("hard1", true);
    machine.debug.setRegisters({ pc: PROGRAM_START + first.length });
    expect(runToEnd(machine).drives.status("hard1").writes).toBe(0);
  });

  test("refuses an image of part of a block, or of more than 32 MB", () => {
    const { drives } = withCards([]);
    expect(() => drives.insert("hard1", { kind: "blocks", bytes: new Uint8Array(700) })).toThrow(MachineError);
    expect(() => drives.insert("hard1", blocks(0x10001))).toThrow(MachineError);
  });
});

test("the printer takes each stored byte once, and is always ready", () => {
  const machine = runToEnd(withCards(code(0xa2, 0x10, 0xa9, 0xc1, staIndexed(0xc080), set(0xc090, 0x0d))));
  expect([...machine.takePrinted()]).toEqual([0xc1, 0x0d]);
  expect(machine.takePrinted()).toHaveLength(0);
  expect(machine.peek(0xc091)).toBe(0x80);
});
