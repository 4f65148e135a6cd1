// Machines with cards in them, and disks that the tests make.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Unit } from "../../../tools/rom/ca65.ts";
import type { CardKind, Floppy, Medium } from "../../../web/emulator/index.ts";
import { floppyFromSectors } from "../../../web/emulator/media/disk/encode.ts";
import { sectorIn } from "../../../web/emulator/media/disk/layout.ts";
import { TrackWriter } from "../../../web/emulator/media/disk/track-writer.ts";
import { workDiskImage } from "../../../web/emulator/media/work-disk.ts";
import { builtPath } from "../../support/built.ts";
import { boot, type Rig } from "../../support/rig.ts";

export const SECOND = 1_020_484;
export const SLOTS = [1, 2, 3, 4, 5, 6, 7];

const KINDS = {
  disk2: "disk2",
  "disk2-13": "disk2",
  "block-card": "block",
  "printer-card": "printer",
} as const satisfies Record<string, CardKind>;
type RomName = keyof typeof KINDS;

/** Ours, unless `WINDFALL_CARDS` names a folder of other images to run the same tests on. */
export function cardRom(name: RomName): Uint8Array {
  return readFileSync(join(process.env.WINDFALL_CARDS || builtPath("roms"), `${name}.rom`));
}

export function withCard(rig: Rig, slot: number, name: RomName): Rig {
  rig.machine.fitCard(slot, KINDS[name], cardRom(name));
  return rig;
}

/** A machine at cycle 0, with the card in the slot and the disk in its first drive. */
export function poweredOn(name: RomName, slot: number, disk?: Medium): Rig {
  const rig = withCard(boot({ cold: true }), slot, name);
  if (disk) rig.machine.drives.insert(disk.kind === "floppy" ? "floppy1" : "hard1", disk);
  return rig;
}

export const page = (slot: number): number => 0xc000 + slot * 0x100;

export function assemble(origin: number, source: string): Uint8Array {
  const unit = new Unit();
  for (const [index, line] of [`.org ${origin}`, ...source.split("\n")].entries()) unit.add(line, `line ${index}`);
  return unit.assemble().bytes;
}

/** Bytes with no pattern that a wrong order or shift would keep. */
export function noise(length: number, seed = 1): Uint8Array<ArrayBuffer> {
  let state = seed;
  return new Uint8Array(length).map(() => {
    state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0;
    return state >>> 23;
  });
}

/** Three tracks of noise in DOS order, with these bytes from the start of physical sector 0 on. */
export function imageWith(start: ArrayLike<number>): Uint8Array {
  const image = noise(3 * 16 * 256);
  const bytes = Uint8Array.from(start);
  for (let at = 0; at < bytes.length; at += 256) sectorIn(image, "dos", 0, at / 256).set(bytes.subarray(at, at + 256));
  return image;
}

/** A disk with one track, of these fields with a gap before each. */
export function floppyOfFields(fields: number[][]): Floppy {
  const track = { bits: new Uint8Array(6400), bitCount: 51_200 };
  const writer = new TrackWriter(track);
  for (const field of fields) {
    writer.sync(12, 10);
    writer.nibbles(field);
  }
  writer.sync(Math.floor((track.bitCount - writer.written) / 10), 10);
  return { kind: "floppy", tracks: [track], map: new Uint8Array(160).fill(255).fill(0, 0, 2), bitTime: 32 };
}

export function workDisk(): Floppy {
  return floppyFromSectors(workDiskImage(readFileSync(builtPath("roms/dos.rom"))), "dos");
}

/** Turns on each phase of slot 6 in turn, from track 0 inward, with time for the head to follow. */
export function seek(rig: Rig, track: number): void {
  const code = assemble(
    0x6000,
    `bit $C0E9
     ldy #0
     step: tya
     asl
     and #6
     tax
     lda $C0E1,x
     lda #60
     jsr $FCA8
     lda $C0E0,x
     iny
     cpy #${2 * track + 1}
     bne step
     rts`,
  );
  rig.poke(0x6000, code).call(0x6000);
}
