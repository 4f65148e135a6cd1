import { expect, test } from "vitest";
import { floppyFromSectors } from "../../../../../web/emulator/media/disk/encode.ts";
import { type BootKind, blankDisk, bootKind, type DiskMedium } from "../../../../../web/emulator/media/disk/index.ts";
import {
  bitsOf,
  DSK_BYTES,
  dos13Image,
  dosImage,
  join,
  nibbleBits,
  pascalImage,
  patched,
  prodosImage,
  VTOC_AT,
  withTrack,
} from "./support.ts";

/** Jumps to the controller's ROM for another sector. */
const LOADER = [1, 0x4c, 0x5c, 0xc6];
/** Clears the screen and stops. */
const NOTICE = [1, 0x20, 0x58, 0xfc, 0x4c, 0x04, 0x08];
const PRODOS = { name: "PRODOS", type: 0xff };

const inDosOrder = (image: Uint8Array) => floppyFromSectors(image, "dos");
const inBlocks = (image: Uint8Array) => floppyFromSectors(image, "prodos");
const hard = (bytes: Uint8Array): DiskMedium => ({ kind: "blocks", bytes });
const withProdosLoader = (image: Uint8Array) =>
  patched(image, { 0: [1, 0x38, 0xb0, 0, ...LOADER.slice(1)], 258: "\x26PRODOS" });
const withPascalLoader = (image: Uint8Array) =>
  patched(image, { 0: [1, 0xe0, 0, ...LOADER.slice(1)], 300: "SYSTEM.APPLE" });
const withBootSector = (sector: number[]) => inDosOrder(patched(dosImage().fill(0, 0, 3 * 4096), { 0: sector }));
const dos = inDosOrder(dosImage());
const thirteen = floppyFromSectors(dos13Image(), "dos13");
const freeTracks = { [VTOC_AT + 0x3c]: [255, 255, 0, 0, 255, 255] };

test.each<[string, DiskMedium, BootKind | undefined]>([
  ["the work disk", dos, "16-sector"],
  ["a 13-sector disk", thirteen, "13-sector"],
  [
    "one with a 16-sector boot sector as well",
    withTrack(thirteen, 0, (bits) => bits + dos.tracks.map(bitsOf)[0]?.slice(0, 3200)),
    "16-sector",
  ],
  [
    "a boot sector with a wrong address checksum",
    withTrack(dos, 0, (bits) => bits.replace(nibbleBits(0xff, 0xfe, 0xde), nibbleBits(0xaa, 0xaa, 0xde))),
    "16-sector",
  ],
  ["a whole program in the boot sector", inDosOrder(patched(DSK_BYTES, { 0: NOTICE })), "16-sector"],
  ["DOS files behind a loader of their own", withBootSector(LOADER), "16-sector"],
  ["a ProDOS start-up disk", inBlocks(withProdosLoader(prodosImage(280, [PRODOS]))), "16-sector"],
  [
    "ProDOS files behind a loader of their own",
    inBlocks(patched(withProdosLoader(prodosImage()), { 0: LOADER })),
    "16-sector",
  ],
  ["a Pascal start-up disk", inBlocks(withPascalLoader(pascalImage(["SYSTEM.APPLE"]))), "16-sector"],
  ["a Pascal run-time disk", inBlocks(withPascalLoader(pascalImage(["RT0003.APPLE"]))), "16-sector"],
  ["a hard disk with ProDOS", hard(withProdosLoader(prodosImage(1600, [PRODOS]))), "blocks"],

  ["an unformatted disk", blankDisk("new").medium, undefined],
  ["an empty boot sector", withBootSector([]), undefined],
  ["a boot sector of filler", withBootSector(new Array<number>(256).fill(0xe5)), undefined],
  ["a boot sector that only shows a notice", withBootSector([...join(NOTICE, "DATA DISK")]), undefined],
  [
    "a disk from which DOS has been wiped",
    inDosOrder(patched(dosImage().fill(0, 4096, 3 * 4096), freeTracks)),
    undefined,
  ],
  ["a 13-sector disk with an empty boot sector", floppyFromSectors(dos13Image().fill(0, 0, 256), "dos13"), undefined],
  ["a ProDOS disk without PRODOS", inBlocks(withProdosLoader(prodosImage())), undefined],
  ["a Pascal disk without the system", inBlocks(withPascalLoader(pascalImage(["A.TEXT"]))), undefined],
  ["a hard disk without PRODOS", hard(withProdosLoader(prodosImage(1600))), undefined],
  ["a hard disk with no boot block", hard(prodosImage(1600, [PRODOS])), undefined],
])("%s", (_, medium, kind) => {
  expect(bootKind(medium)).toBe(kind);
});
