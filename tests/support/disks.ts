// A machine with a Disk II, for tests that boot from one.
import { readFileSync } from "node:fs";
import type { DriveId, Floppy } from "../../web/emulator/drives.ts";
import { floppyFromSectors } from "../../web/emulator/media/disk/encode.ts";
import { PHYSICAL_SECTORS } from "../../web/emulator/media/disk/layout.ts";
import { readSector } from "../../web/emulator/media/disk/sectors.ts";
import { workDiskImage } from "../../web/emulator/media/work-disk.ts";
import { builtPath } from "./built.ts";
import { boot, type Rig, type RigOptions } from "./rig.ts";

const DISK_SLOT = 6;

/** Our work disk, unless `WINDFALL_DOS` names a DOS-order image on which to run the same tests. */
export function workImage(): Uint8Array {
  const other = process.env.WINDFALL_DOS;
  return other ? new Uint8Array(readFileSync(other)) : workDiskImage(readFileSync(builtPath("roms/dos.rom")));
}

export interface DiskOptions extends RigOptions {
  /** A disk, or its image in DOS order. */
  disk?: Floppy | Uint8Array;
  slot?: number;
}

/** Boots a disk, by default a fresh work disk, up to the first wait for a key. */
export function bootDisk({ disk = workImage(), slot = DISK_SLOT, ...options }: DiskOptions = {}): Rig {
  const rig = boot({ ...options, cold: true });
  rig.machine.fitCard(slot, "disk2", readFileSync(builtPath("roms/disk2.rom")));
  rig.machine.drives.insert("floppy1", disk instanceof Uint8Array ? floppyFromSectors(disk, "dos") : disk);
  return rig.type("");
}

/** A sector by the number that DOS gives it. Throws if it cannot be read. */
export function sectorOf(rig: Rig, track: number, sector: number, drive: DriveId = "floppy1"): Uint8Array {
  return sectorIn(rig.machine.drives.contents(drive) as Floppy, track, sector);
}

function sectorIn(floppy: Floppy, track: number, sector: number): Uint8Array {
  const bytes = readSector(floppy, track, PHYSICAL_SECTORS.dos[sector] ?? -1);
  if (!bytes) throw new Error(`Track ${track}, sector ${sector} cannot be read.`);
  return bytes;
}

/** The whole disk in DOS order. */
export function imageOf(rig: Rig, drive: DriveId = "floppy1"): Uint8Array {
  const floppy = rig.machine.drives.contents(drive) as Floppy;
  const sectors = Array.from({ length: 35 * 16 }, (_, index) => sectorIn(floppy, index >> 4, index & 15));
  return new Uint8Array(Buffer.concat(sectors));
}
