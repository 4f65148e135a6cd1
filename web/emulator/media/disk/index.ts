/** Disk images: reading them, and writing them back. docs/files.md gives the rules. */
import { say } from "../../../locales/disks/index.ts";
import { concat, copyOf, sameBytes } from "../bytes.ts";
import { attempt, MediaError } from "../errors.ts";
import { shortestForm, writeD77 } from "../fm7/d77.ts";
import { extensionOf, withExtension } from "../wording.ts";
import { DISK_EXTENSIONS, readBare } from "./bare.ts";
import { isDiskCopy, readDiskCopy } from "./diskcopy.ts";
import { type DiskFormat, type DiskMedium, type Image, isMisfit, type Misfit } from "./image.ts";
import { QUARTER_TRACKS, TRACK_BITS, USUAL_BIT_TIME, USUAL_TRACKS, USUAL_VOLUME, wholeTrackMap } from "./layout.ts";
import { findMacFile } from "./mac-binary.ts";
import { inLastingOrder, lostVolume } from "./sector-image.ts";
import { isSameTrack, quarterTrack, sectorsPerTrack } from "./sectors.ts";
import { emptyTrack } from "./track-writer.ts";
import { isTwoImg, readTwoImg } from "./two-img.ts";
import { asWoz2, isWoz, readWoz } from "./woz-read.ts";

export { type BootKind, bootKind } from "./boot.ts";
export type { DiskFormat, DiskMedium } from "./image.ts";

/** Plain data, which can be stored or sent to a worker as it is. */
export interface Disk {
  name: string;
  format: DiskFormat;
  medium: DiskMedium;
  protected: boolean;
  /** Sentences for the user, about faults that do not stop the disk from being tried. */
  notes?: string[];
  /** One more for the earlier models, if the image says that it needs what a IIe has. */
  wantsIIe?: string;
  /** The file that it came from, if any. A hard disk's blocks are cut out of it, at `blocksAt`. */
  source?: { name: string; bytes: Uint8Array; blocksAt?: number };
}

export interface DiskFile {
  name: string;
  bytes: Uint8Array;
  /** The sentence that says why the old format could not hold the disk. */
  changedFormat?: string;
}

const BARE_FORMATS: DiskFormat[] = ["dsk", "po", "d13", "nib", "hdv"];
/** Larger than any 3.5-inch disk. */
const HARD_DISK_BYTES = 2 ** 21;

function readUnwrapped(name: string, extension: string, bytes: Uint8Array): Image | undefined {
  if (isWoz(bytes)) return readWoz(name, bytes);
  if (isTwoImg(bytes)) return readTwoImg(name, bytes);
  return isDiskCopy(bytes) ? readDiskCopy(name, bytes) : readBare(name, extension, bytes);
}

function readImage(name: string, bytes: Uint8Array): Image | undefined {
  const inner = findMacFile(bytes);
  if (!inner) return readUnwrapped(name, extensionOf(name), bytes);
  const { start, end } = inner;
  const isInnerNameBetter = !DISK_EXTENSIONS.includes(extensionOf(name)) && extensionOf(inner.name) !== "";
  const image = readUnwrapped(name, extensionOf(isInnerNameBetter ? inner.name : name), bytes.subarray(start, end));
  if (!image) return undefined;
  return {
    ...image,
    rewrite(medium, isProtected) {
      const body = image.rewrite(medium, isProtected);
      if (isMisfit(body) || body.length !== end - start) return body;
      return concat([bytes.subarray(0, start), body, bytes.subarray(end)]);
    },
  };
}

/** Our own copy of a file and of its disk. Blocks that lie in the file are held once, and a hard disk's even once changed. */
function kept(name: string, file: Uint8Array, { medium, format }: Image): Pick<Disk, "medium" | "source"> {
  if (medium.kind !== "blocks" || medium.bytes.buffer !== file.buffer)
    return { medium, source: { name, bytes: copyOf(file) } };
  const start = medium.bytes.byteOffset - file.byteOffset;
  const end = start + medium.bytes.length;
  if (end - start < HARD_DISK_BYTES || format === "diskcopy") {
    const bytes = copyOf(file);
    return { medium: { kind: "blocks", bytes: bytes.subarray(start, end) }, source: { name, bytes } };
  }
  const bytes = concat([file.subarray(0, start), file.subarray(end)]);
  return { medium: { kind: "blocks", bytes: copyOf(medium.bytes) }, source: { name, bytes, blocksAt: start } };
}

/** The file that a disk came from. A hard disk's has its blocks as they are now. */
export function sourceFile({ source, medium: own }: Disk, medium = own): DiskFile | undefined {
  if (!source) return undefined;
  const { name, bytes, blocksAt } = source;
  if (blocksAt === undefined || medium.kind !== "blocks") return { name, bytes };
  return { name, bytes: concat([bytes.subarray(0, blocksAt), medium.bytes, bytes.subarray(blocksAt)]) };
}

/** Undefined if the file is not a disk image at all. Throws a MediaError if it is one that cannot be used. */
export function readDisk(name: string, bytes: Uint8Array): Disk | undefined {
  const image = readImage(name, bytes);
  if (!image) return undefined;
  const { format, notes = [], wantsIIe } = image;
  return {
    name,
    format,
    protected: image.protected ?? false,
    notes,
    ...(wantsIIe && { wantsIIe }),
    ...kept(name, bytes, image),
  };
}

/** A disk that came from no file. It is written as its sectors if it can be, in ProDOS order for a name in .po. */
export function newDisk(name: string, medium: DiskMedium): Disk {
  const floppyFormat = extensionOf(name) === "woz" ? "woz2" : extensionOf(name) === "po" ? "po" : "dsk";
  return { name, format: medium.kind === "blocks" ? "hdv" : floppyFormat, medium, protected: false };
}

/** Straight from the box: it must be formatted before use. */
export function blankDisk(name: string): Disk {
  const tracks = Array.from({ length: USUAL_TRACKS }, () => emptyTrack(TRACK_BITS));
  return newDisk(name, { kind: "floppy", tracks, map: wholeTrackMap(USUAL_TRACKS), bitTime: USUAL_BIT_TIME });
}

export function isSameMedium(a: DiskMedium, b: DiskMedium): boolean {
  if (a.kind === "blocks" || b.kind === "blocks") {
    return a.kind === "blocks" && b.kind === "blocks" && sameBytes(a.bytes, b.bytes);
  }
  for (let quarter = 0; quarter < QUARTER_TRACKS; quarter++) {
    if (!isSameTrack(quarterTrack(a, quarter), quarterTrack(b, quarter))) return false;
  }
  return a.bitTime === b.bitTime;
}

function writeNew(disk: Disk, medium: DiskMedium): Uint8Array | Misfit {
  if (medium.kind === "blocks") return copyOf(medium.bytes);
  if (disk.format === "woz1" || disk.format === "woz2") return asWoz2(medium, disk.protected);
  const hint = extensionOf(disk.name) === "po" ? "prodos" : "dos";
  const sectors = inLastingOrder(medium, sectorsPerTrack(medium) === 13 ? "dos13" : hint, hint, USUAL_TRACKS);
  return isMisfit(sectors) ? sectors : (lostVolume(sectors, sectors.order, USUAL_VOLUME) ?? sectors.image);
}

/** A file with no header, under a name that does not fit it, was known only by contents that may now be gone. */
function isStillKnown(name: string, bytes: Uint8Array, format: DiskFormat): boolean {
  const isSixteen = (each?: DiskFormat) => each === "dsk" || each === "po";
  if (extensionOf(name) === format || !BARE_FORMATS.includes(format)) return true;
  const image = attempt(() => readImage(name, bytes));
  const now = image instanceof MediaError ? undefined : image?.format;
  return now === format || (isSixteen(now) && isSixteen(format));
}

/** The source is read afresh, so that it makes no difference whether `disk.medium` has been kept up to date. */
function writeSameFormat(disk: Disk, medium: DiskMedium): Uint8Array | Misfit {
  const file = sourceFile(disk, medium);
  const isHollow = disk.source?.blocksAt !== undefined;
  const read = () => file && readImage(file.name, file.bytes);
  const image = isHollow ? attempt(read) : read();
  const isSame = !!image && !(image instanceof MediaError) && isSameMedium(image.medium, medium);
  // Its new contents make the file seem to be something else.
  if (image instanceof MediaError || (isHollow && !isSame)) return { reason: say("kindLost") };
  if (!image || !file) return writeNew(disk, medium);
  if (isSame && (image.protected ?? disk.protected) === disk.protected)
    return isHollow ? file.bytes : copyOf(file.bytes);
  const bytes = image.rewrite(medium, disk.protected);
  return isMisfit(bytes) || isStillKnown(disk.name, bytes, image.format) ? bytes : { reason: say("kindLost") };
}

/** Whether it is an FM-7's, whose tracks are no bits. */
export const hasSectorLists = ({ format }: Disk): boolean => format === "d77" || format === "2d";

/** A shorter file than `writeDisk` would give, once it is compressed, if there is one. It does not hold the protection. */
export function fileForLink(disk: Disk, medium = disk.medium): DiskFile | undefined {
  const bytes = hasSectorLists(disk) && medium.kind === "floppy" ? shortestForm(medium) : undefined;
  return bytes && { name: disk.name, bytes };
}

/** An unchanged disk gives the file that it came from. A changed one keeps its format unless that would lose something. */
export function writeDisk(disk: Disk, medium: DiskMedium = disk.medium): DiskFile {
  if (hasSectorLists(disk) && medium.kind === "floppy") return writeD77(disk, medium);
  const written = disk.format === "eprom" ? writeNew(disk, medium) : writeSameFormat(disk, medium);
  if (!isMisfit(written)) return { name: disk.name, bytes: written };

  const isFloppy = medium.kind === "floppy";
  const name = withExtension(disk.name, isFloppy ? "woz" : "hdv");
  const bytes = isFloppy ? asWoz2(medium, disk.protected, disk.source?.bytes) : copyOf(medium.bytes);
  const values = { name: disk.name, now: name, reason: written.reason };
  return { name, bytes, changedFormat: say(disk.format === "woz1" ? "savedAsWoz2" : "savedAsOther", values) };
}
