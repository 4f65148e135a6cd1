/**
 * Whether a disk can start the computer, and with which controller. Calling a good disk a data disk is the worse
 * mistake, so that takes proof.
 */
import type { Floppy } from "../../drives.ts";
import { latin1, u8 } from "../bytes.ts";
import { type Sector, sectorsOn } from "./fields.ts";
import type { DiskMedium } from "./image.ts";
import { BLOCK_BYTES, SECTOR_BYTES } from "./layout.ts";
import { hasDosBootTrack, hasProdosBootBlock } from "./order.ts";
import { otherApple } from "./other-apples.ts";
import { quarterTrack } from "./sectors.ts";
import { cpmEvidence, dosVtoc, pascalNames, prodosFiles, prodosHeader, type View, VTOC } from "./systems.ts";
import { viewOfMedium } from "./view.ts";

export type BootKind = "16-sector" | "13-sector" | "blocks";

const BRK = 0x00;
/** The first bytes of Apple's boot blocks. */
const PRODOS_LOADER = "\x01\x38\xb0";
const PASCAL_LOADER = "\x01\xe0";
/** $Cn5C, where the controller's ROM reads another sector, or one less for an RTS; or the data latch itself. */
const READS_MORE = /[\x5b\x5c]|[\x8c\xec]\xc0/;

function isFiller(bytes: Uint8Array): boolean {
  return bytes.length > 0 && bytes.every((byte) => byte === bytes[0]);
}

/** The ROM jumps to the second byte. */
function isCode(sector: Uint8Array): boolean {
  return u8(sector, 1) !== BRK && !isFiller(sector.subarray(1));
}

/** Formatting programs leave a boot sector that only says that this is not a start-up disk. */
function isOnlyNotice(sector: Uint8Array, view: View): boolean {
  const hasFiles = dosVtoc(view) || prodosHeader(view) || pascalNames(view) || cpmEvidence(view);
  return Boolean(hasFiles) && u8(sector, 0) <= 1 && !READS_MORE.test(latin1(sector, 1, SECTOR_BYTES));
}

/** The usual loader of a system, on a disk from which the system itself has been left off. */
function lacksItsSystem(view: View): boolean {
  // A program's own loader may be written over the start of one, and leave the rest.
  const boot = latin1(view.block(0), 0, BLOCK_BYTES);
  if (boot.startsWith(PRODOS_LOADER) && hasProdosBootBlock(view) && prodosHeader(view)) {
    return !prodosFiles(view).some(({ name }) => name === "PRODOS");
  }
  const pascal = pascalNames(view);
  // Run-time versions of Pascal have other names for the interpreter, such as RTSTND.APPLE.
  if (boot.startsWith(PASCAL_LOADER) && boot.includes("SYSTEM.APPLE") && pascal) {
    return !pascal.some((name) => name.endsWith(".APPLE"));
  }
  const vtoc = dosVtoc(view);
  if (!vtoc || !hasDosBootTrack(view)) return false;
  const isUnused = (track: number) =>
    u8(vtoc, VTOC.freeMap + 4 * track) === 0xff &&
    Array.from({ length: 16 }, (_, sector) => view.dosSector(track, sector)).every(isFiller);
  return isUnused(1) && isUnused(2);
}

/** The ROM looks at no checksum of an address and at no epilogue, and protected disks rely on that. */
function bootSector(floppy: Floppy, size: 13 | 16): Sector | undefined {
  const copies = sectorsOn(quarterTrack(floppy, 0)).filter(
    ({ coding, track, sector }) => coding.sectors === size && track === 0 && sector === 0,
  );
  return copies.find(({ bytes }) => bytes) ?? copies[0];
}

/** Undefined for a data disk. A disk that boots both ways is started as a 16-sector one. */
export function bootKind(medium: DiskMedium): BootKind | undefined {
  const view = viewOfMedium(medium);
  if (lacksItsSystem(view) || otherApple(medium)) return undefined;
  if (medium.kind === "blocks") return medium.bytes[0] === 1 && isCode(view.block(0)) ? "blocks" : undefined;

  const sixteen = bootSector(medium, 16);
  if (sixteen?.bytes) return isCode(sixteen.bytes) && !isOnlyNotice(sixteen.bytes, view) ? "16-sector" : undefined;
  // The 13-sector ROM unpacks a sector in an order of its own, so these bytes are not the ones that it runs.
  const thirteen = bootSector(medium, 13);
  if (thirteen?.dataStart !== undefined && !(thirteen.bytes && isFiller(thirteen.bytes))) return "13-sector";
  return sixteen ? "16-sector" : undefined;
}
