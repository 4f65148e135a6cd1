/** The FM-7's disks with their directories, its tapes and recordings, and its files of machine code. */
import assert from "node:assert/strict";
import { OtherMachineError } from "../../../web/emulator/desk/errors.ts";
import { isSound } from "../../../web/emulator/drive-bank.ts";
import type { Medium } from "../../../web/emulator/drives.ts";
import { identify } from "../../../web/emulator/families/fm7/identify.ts";
import { catalog, filesOn } from "../../../web/emulator/families/fm7/shelf.ts";
import { exportFile } from "../../../web/emulator/families/fm7/transfer.ts";
import { isSameMedium, writeDisk } from "../../../web/emulator/media/disk/index.ts";
import { CLOCK_HZ, wavesOfBlock } from "../../../web/emulator/media/fm7/blocks.ts";
import { readD77 } from "../../../web/emulator/media/fm7/d77.ts";
import { directoryOf, diskWith } from "../../../web/emulator/media/fm7/disk-files.ts";
import { floppyOf, tracksOf } from "../../../web/emulator/media/fm7/sectors.ts";
import { readT77, writeT77 } from "../../../web/emulator/media/fm7/t77.ts";
import { filesOnTape, tapeOfFiles, tapeWith } from "../../../web/emulator/media/fm7/tape-files.ts";
import type { Found } from "../../../web/emulator/media/identify.ts";
import { samplesOf } from "../../../web/emulator/media/tape/signal.ts";
import { writeSound } from "../../../web/emulator/media/tape/wav.ts";
import { basicFile, codeFile, d77Of, diskOf, textFile } from "../../web/emulator/families/fm7/support.ts";
import {
  assertSameBytes,
  assertSentence,
  type Damage,
  damageTo,
  type Seed,
  unlessRefused,
  withDamage,
} from "../media.ts";
import type { Target } from "../target.ts";

const FILES = [
  basicFile("A", '10 PRINT "ｱ";1.5,2#:GOTO 10\n20 DATA 1:REM'),
  codeFile("B", 0x6000, "39".repeat(300)),
  textFile("C", "data", "1,2\r\n"),
];
const ADDED = codeFile("ADDED", 0x1000, "12 39");
const [HEADER_BYTES, SECTOR_BYTES] = [0x2b0, 272];
const RATE = 8000;

function seeds(): Record<string, Seed> {
  // The first three cylinders have all that these files take.
  const disk = d77Of(floppyOf(tracksOf(diskOf(FILES)).slice(0, 6)));
  const places = [0, ...[0, 32, 35, 64, 72].map((sector) => HEADER_BYTES + sector * SECTOR_BYTES)];
  const halfWaves = wavesOfBlock({ type: 0, bytes: Buffer.from("NAME    \0\0\0") }, 20);
  const text = (words: string) => ({
    bytes: Buffer.from(words),
    words: ["S1", "S9", "S2", "FF", " ", "\n", ":", "Sum"],
    weight: 3,
  });
  return {
    "a.d77": { bytes: disk, places, reach: 64, weight: 8 },
    "two.d88": { bytes: Buffer.concat([disk, disk]), places: [0, disk.length], reach: 64, weight: 2 },
    "a.t77": { bytes: writeT77(tapeOfFiles(FILES.slice(0, 1))), places: [0, 11_200, 23_700], reach: 2000, weight: 3 },
    "a.wav": {
      bytes: writeSound(samplesOf(halfWaves, RATE, CLOCK_HZ).subarray(RATE / 2, RATE), RATE),
      places: [0, 2000],
      reach: 44,
    },
    "a.bas": { bytes: FILES[0].bytes, weight: 3 },
    "a.2B0": {
      bytes: Buffer.concat([Buffer.from("B       \0\0\x02\0\0XM7"), FILES[1].bytes]),
      places: [0],
      reach: 24,
      weight: 2,
    },
    "a.s19": text("S00600004844521B\nS1096000CC12AB7EAC37AC\nS903600399\n"),
    "a.txt": text("Add +0 +1 Sum\n6000 01 02 03 04 05 06 07 08 :24\n6008 39 39\n"),
  };
}

function found(name: string, bytes: Uint8Array): Found[] {
  try {
    return [identify(name, bytes)].flat();
  } catch (error) {
    if (error instanceof OtherMachineError) return [];
    throw error;
  }
}

function checkFiles(medium: Medium): void {
  const paths = catalog(medium)?.files.map(({ path }) => path) ?? [];
  assert.equal(new Set(paths).size, paths.length);
  for (const file of filesOn(medium) ?? []) for (const note of exportFile(file).notes) assertSentence(note);
}

function checkFound(each: Found): void {
  if (each.kind === "tape") {
    assert.deepEqual(readT77(writeT77(each.tape)), each.tape);
    checkFiles(each.tape);
    assertSameBytes(filesOnTape(tapeWith(each.tape, ADDED)).at(-1)?.bytes, ADDED.bytes, "The file that was added");
  }
  if (each.kind !== "disk" || each.disk.medium.kind !== "floppy") return;
  const { disk } = each;
  const floppy = each.disk.medium;
  assert(isSound(floppy));
  for (const note of disk.notes ?? []) assertSentence(note);
  checkFiles(floppy);
  assert(isSameMedium(readD77("a.d77", writeDisk(disk).bytes)[0].medium, floppy));
  const before = directoryOf(floppy);
  const changed = before && !before.isDamaged && diskWith(floppy, ADDED);
  if (!changed) return;
  const after = filesOn(readD77("a.d77", writeDisk(disk, changed).bytes)[0].medium) ?? [];
  for (const { name, bytes } of [...before.files, ADDED])
    assert(
      after.some((file) => file.name === name && Buffer.compare(file.bytes, bytes) === 0),
      `${name} was lost.`,
    );
}

export function target(): Target<Damage> {
  const all = seeds();
  return {
    inputs: damageTo(all),
    shortRun: 60,
    check(damage) {
      const everything =
        unlessRefused(() => found(damage.seed, withDamage(all[damage.seed].bytes, damage)), damage.seed) ?? [];
      everything.forEach(checkFound);
      return everything.length > 0;
    },
  };
}
