import { describe, expect, it } from "vitest";
import { addressField, dataField, SIX_AND_TWO } from "../../../web/emulator/media/disk/coding.ts";
import { floppyFromSectors } from "../../../web/emulator/media/disk/encode.ts";
import { sectorIn } from "../../../web/emulator/media/disk/layout.ts";
import { boot, type Rig } from "../../support/rig.ts";
import {
  cardRom,
  floppyOfFields,
  imageWith,
  noise,
  page,
  poweredOn,
  SECOND,
  SLOTS,
  seek,
  withCard,
  workDisk,
} from "./support.ts";

const HAND_OVER = 0x801;
const image = imageWith([1]);
const disk = floppyFromSectors(image, "dos");
const sector = (track: number, number: number) => sectorIn(image, "dos", track, number);

function booted(floppy = disk, slot = 6): Rig {
  const rig = poweredOn("disk2", slot, floppy);
  expect(rig.runTo(HAND_OVER, 6 * SECOND)).toBe(true);
  return rig;
}

describe("$Cn00 BOOT", () => {
  it("has the signature of a 16-sector controller", () => {
    const rom = cardRom("disk2");
    expect([1, 3, 5, 7, 0xff].map((offset) => rom[offset])).toEqual([0x20, 0x00, 0x03, 0x3c, 0x00]);
  });

  it.each(SLOTS)("reads the boot sector in slot %i, and hands over the registers that it expects", (slot) => {
    const rig = booted(disk, slot);
    expect(rig.read(0x800, 256)).toEqual(sector(0, 0));
    expect(rig.registers).toMatchObject({ a: 1, x: slot * 16, y: 0 });
    // Carry set; zero, decimal, overflow and negative clear.
    expect(rig.registers.p & 0xcb).toBe(0x01);
    expect([0x26, 0x27, 0x2b, 0x3d, 0x40, 0x41].map((at) => rig.peek(at))).toEqual([0, 9, slot * 16, 1, 0, 0]);
    expect(rig.machine.drives.status("floppy1").active).toBe(true);
  });

  it("leaves the rank of each disk byte at $02D6 plus the byte, and changes no other memory than it says", () => {
    const rig = withCard(boot(), 6, "disk2");
    rig.machine.drives.insert("floppy1", disk);
    const expected = noise(0xc000, 5);
    rig.poke(0, expected);
    expect(rig.call(page(6), { stopAt: HAND_OVER })).toMatchObject({ outcome: "stopped", stackChange: -2 });
    for (const [rank, byte] of SIX_AND_TWO.alphabet.entries()) expected[0x2d6 + byte] = rank;
    const isWorkspace = (at: number) =>
      [0x26, 0x27, 0x2b, 0x3c, 0x3d, 0x40, 0x41].includes(at) ||
      [1, 8].includes(at >> 8) ||
      (at >= 0x300 && at < 0x356);
    const memory = rig.read(0, 0xc000);
    expect([...expected.keys()].filter((at) => memory[at] !== expected[at] && !isWorkspace(at))).toEqual([]);
  });

  it("steps outward 80 times at about 19,700 cycles each, and leaves phase 0 on", () => {
    const rig = poweredOn("disk2", 6, disk);
    const log = rig.switchLog(() => rig.runTo(page(6) + 0x5c));
    const stepper = log.filter(({ address }) => address >= 0xc0e0 && address < 0xc0e8);
    const pulls = stepper.filter(({ address }) => address & 1);
    expect(pulls.map(({ address }) => (address >> 1) & 3)).toEqual(Array.from({ length: 81 }, (_, i) => -i & 3));
    for (const [index, { cycle }] of pulls.slice(1).entries()) {
      expect(Math.abs(cycle - (pulls[index]?.cycle ?? 0) - 19_700)).toBeLessThan(50);
    }
    const last = (phase: number) => stepper.findLast(({ address }) => ((address >> 1) & 3) === phase)?.address;
    expect([0, 1, 2, 3].map(last)).toEqual([0xc0e1, 0xc0e2, 0xc0e4, 0xc0e6]);
  });

  it("brings the head back from track 39, and takes drive 1 for reading however the controller was left", () => {
    const rig = withCard(boot(), 6, "disk2");
    rig.machine.drives.insert("floppy1", disk);
    seek(rig, 39);
    expect(rig.machine.drives.status("floppy1").position).toBe(39);
    // Drive 2, loading, writing.
    rig.poke(0x6000, [0x2c, 0xeb, 0xc0, 0x2c, 0xed, 0xc0, 0x2c, 0xef, 0xc0, 0x60]).call(0x6000);
    expect(rig.call(page(6), { stopAt: HAND_OVER, maxCycles: 3 * SECOND }).outcome).toBe("stopped");
    expect(rig.read(0x800, 256)).toEqual(sector(0, 0));
    expect(rig.machine.drives.status("floppy1").writes).toBe(0);
  });

  it("reads as many sectors as the first byte asks for", () => {
    const long = imageWith([16]);
    const rig = booted(floppyFromSectors(long, "dos"));
    for (let number = 0; number < 16; number++) {
      expect(rig.read(0x800 + 256 * number, 256)).toEqual(sectorIn(long, "dos", 0, number));
    }
    expect([rig.registers.a, rig.peek(0x27)]).toEqual([16, 0x18]);
  });

  it("waits for a disk", () => {
    const rig = poweredOn("disk2", 6);
    expect(rig.runTo(HAND_OVER, 5 * SECOND)).toBe(false);
    rig.machine.drives.insert("floppy1", disk);
    expect(rig.runTo(HAND_OVER, SECOND)).toBe(true);
  });

  it.each([29, 35])("keeps up with a disk whose bits take %i eighths of a microsecond", (bitTime) => {
    expect(booted({ ...disk, bitTime }).read(0x800, 256)).toEqual(sector(0, 0));
  });

  it("starts DOS", () => {
    expect(poweredOn("disk2", 6, workDisk()).type("CATALOG\n").screen()).toContain(" A 002 HELLO");
  });
});

describe("what the reader checks", () => {
  const address = addressField(SIX_AND_TWO, 254, 0, 0);
  const data = dataField(SIX_AND_TWO, sector(0, 0));
  const other = dataField(SIX_AND_TWO, sector(1, 1));

  it.each([
    ["the address checksum is wrong", [address.with(10, 0xaa), data]],
    ["the epilogues are missing", [address.slice(0, -3), data.slice(0, -3)]],
    [
      "the first mark is doubled",
      [
        [0xd5, ...address],
        [0xd5, ...data],
      ],
    ],
    ["the address field is repeated", [address, address, data]],
    ["a data field with no address comes first", [other, address, data]],
    ["another track's sector 0 comes first", [addressField(SIX_AND_TWO, 254, 1, 0), other, address, data]],
    [
      "a copy with a wrong checksum comes first",
      [address, other.with(200, other[200] === 0xff ? 0xfe : 0xff), address, data],
    ],
  ])("boots when %s", (_, fields) => {
    expect(booted(floppyOfFields(fields)).read(0x800, 256)).toEqual(sector(0, 0));
  });

  it.each([
    ["the data checksum is wrong", [address, data.with(200, data[200] === 0xff ? 0xfe : 0xff)]],
    ["the track is wrong", [addressField(SIX_AND_TWO, 254, 1, 0), data]],
    ["the sector is wrong", [addressField(SIX_AND_TWO, 254, 0, 1), data]],
    ["the address mark is for 13 sectors", [address.with(2, 0xb5), data]],
    ["the data mark is wrong", [address, data.with(2, 0xae)]],
    ["another sector's address comes between", [address, addressField(SIX_AND_TWO, 254, 0, 1), data]],
  ])("goes on trying when %s", (_, fields) => {
    const rig = poweredOn("disk2", 6, floppyOfFields(fields));
    expect(rig.runTo(HAND_OVER, 4 * SECOND)).toBe(false);
    expect(rig.registers.pc >> 8).toBe(0xc6);
  });
});

describe("entries into the reader", () => {
  function enter(rig: Rig, offset: number, options: { a?: number; c?: boolean } = {}) {
    const { a = 0xff, c = false } = options;
    return rig.call(page(6) + offset, { a, x: 0x60, y: 0xff, flags: { c }, stopAt: HAND_OVER, maxCycles: SECOND });
  }

  it("$Cn5C READ_SECTOR reads ($3D) of track ($41) to ($26), without moving the head", () => {
    const rig = booted();
    seek(rig, 2);
    rig.pokeWord(0x26, 0x4080).poke(0x3d, 11).poke(0x41, 2);
    expect(enter(rig, 0x5c, { c: true })).toMatchObject({ outcome: "stopped", a: 12, x: 0x60, y: 0, stackChange: -2 });
    expect(rig.read(0x4080, 256)).toEqual(sector(2, 11));
    expect([rig.peekWord(0x26), rig.peek(0x40)]).toEqual([0x4180, 2]);

    rig.poke(0x41, 1);
    expect(enter(rig, 0x5c).outcome).toBe("timeout");
    expect(rig.machine.drives.status("floppy1").position).toBe(2);
  });

  it("$Cn5C READ_SECTOR is ready for the next sector but one, with 1,500 cycles to spare", () => {
    const rig = booted();
    rig.poke(0x6000, [0x4c, 0x00, 0x60]).setRegisters({ pc: 0x6000 });
    rig.run(1500).poke(0x3d, 2);
    expect(enter(rig, 0x5c).cycles).toBeLessThan(30_000);
  });

  it("$Cn5D READ_FIELD wants an address field with C = 0, and not with C = 1", () => {
    const rig = booted().poke(0x3d, 5);
    expect(enter(rig, 0x5d).outcome).toBe("stopped");
    expect(rig.read(0x900, 256)).toEqual(sector(0, 5));

    rig.machine.drives.insert("floppy1", floppyOfFields([dataField(SIX_AND_TWO, sector(1, 1))]));
    expect(enter(rig, 0x5d, { c: true }).outcome).toBe("stopped");
    expect(rig.read(0xa00, 256)).toEqual(sector(1, 1));
  });
});
