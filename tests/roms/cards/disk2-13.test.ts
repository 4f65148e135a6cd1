import { describe, expect, it } from "vitest";
import { addressField, FIVE_AND_THREE } from "../../../web/emulator/media/disk/coding.ts";
import type { Rig } from "../../support/rig.ts";
import { cardRom, floppyOfFields, noise, page, poweredOn, SECOND, SLOTS } from "./support.ts";

const HAND_OVER = 0x301;
const GROUPS = 51;
const { alphabet } = FIVE_AND_THREE;

/** The 410 values of a boot sector: its bytes' high bits are in order, and its low ones last to first. */
function bootValues(bytes: Uint8Array): number[] {
  const byte = (at: number) => bytes[at] ?? 0;
  const low = Array.from({ length: 3 * GROUPS }, (_, at) => {
    const bit = (run: number) => (byte(run * GROUPS + (at % GROUPS)) >> (2 - Math.floor(at / GROUPS))) & 1;
    return ((byte(at) & 7) << 2) | (bit(3) << 1) | bit(4);
  });
  return [0, ...low.reverse(), ...bytes.map((value) => value >> 3)];
}

function sector(number: number, values: number[], track = 0, check = 0): number[][] {
  const bytes = [...values, check].map((value, at) => alphabet[value ^ (values[at - 1] ?? 0)] ?? 0);
  return [addressField(FIVE_AND_THREE, 254, track, number), [0xd5, 0xaa, 0xad, ...bytes]];
}

const bootSector = noise(256).with(0, 0x99);
const otherValues = [...noise(410, 2)].map((value) => value & 31);
const disk = floppyOfFields([...sector(7, otherValues, 5), ...sector(0, bootValues(bootSector))]);

function booted(slot = 6, floppy = disk): Rig {
  const rig = poweredOn("disk2-13", slot, floppy);
  expect(rig.runTo(HAND_OVER, 3 * SECOND)).toBe(true);
  return rig;
}

describe("$Cn00 BOOT", () => {
  it("has the signature of a 13-sector controller", () => {
    const rom = cardRom("disk2-13");
    expect([1, 3, 5, 7, 0xff].map((offset) => rom[offset])).toEqual([0x20, 0x00, 0x03, 0x3c, 0xff]);
  });

  it.each(SLOTS)("decodes the boot sector to $0300 in slot %i", (slot) => {
    const rig = booted(slot);
    expect(rig.read(0x300, 255)).toEqual(bootSector.subarray(0, 255));
    expect(rig.registers).toMatchObject({ x: 0x33, y: 0x99 });
    expect([0x26, 0x27, 0x2b, 0x3d].map((at) => rig.peek(at))).toEqual([0, 3, slot * 16, 0]);
  });

  it("leaves the rank of each disk byte at $0800 plus the byte", () => {
    const rig = booted();
    expect(alphabet.map((byte) => rig.peek(0x800 + byte))).toEqual([...alphabet.keys()]);
  });

  it("passes over a sector whose checksum is wrong", () => {
    const rig = poweredOn("disk2-13", 6, floppyOfFields(sector(0, bootValues(bootSector), 0, 1)));
    expect(rig.runTo(HAND_OVER, 4 * SECOND)).toBe(false);
    rig.machine.drives.insert("floppy1", disk);
    expect(rig.runTo(HAND_OVER, SECOND)).toBe(true);
  });

  it("says ERR for a sector that does not start with $99", () => {
    const rig = poweredOn("disk2-13", 6, floppyOfFields(sector(0, bootValues(bootSector.with(0, 0)))));
    expect(rig.runTo(HAND_OVER, 3 * SECOND)).toBe(false);
    expect(rig.screen()[0]).toMatch(/^ERR/);
  });
});

describe("$Cn5D READ_VALUES", () => {
  it("returns a sector of any track undecoded, through the table as the caller has changed it", () => {
    const rig = booted().pokeWord(0x26, 0x900).poke(0x3d, 7);
    for (const [rank, byte] of alphabet.entries()) rig.poke(0x800 + byte, rank << 3);
    const result = rig.call(page(6) + 0x5d, { x: 0x60, maxCycles: SECOND });
    expect(result).toMatchObject({ outcome: "returned", a: 0, x: 0x60, stackChange: 0, flags: { c: true } });
    expect([...rig.read(0x800, 154).reverse(), ...rig.read(0x900, 256)]).toEqual(
      otherValues.map((value) => value << 3),
    );
    expect([rig.peekWord(0x26), rig.peek(0x3d)]).toEqual([0x900, 7]);
  });
});
