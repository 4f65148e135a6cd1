/** The files on an F-BASIC disk. Its directory and its table of clusters are on cylinder 1. */
import type { Floppy } from "../../drives.ts";
import { bytesOf, concat, copyOf, hasText, u8 } from "../bytes.ts";
import { floppyOfImage, IMAGE_BYTES, readSector, SECTOR_BYTES, withSectors } from "./sectors.ts";
import { type BasicFile, bytesOfName, END_OF_TEXT, FILE_KINDS, nameIn, trimmed } from "./streams.ts";

/** Sectors, counted from 0. */
const [IDENTITY, TABLE, DIRECTORY, FIRST_CLUSTER] = [2, 32, 35, 64];
const CLUSTERS = 152;
const CLUSTER_SECTORS = 8;
const TABLE_START = 5;
/** In the table, beside the number of the next cluster. LAST has one less than the sectors in use added to it. */
const [LAST, LAST_EMPTY, RESERVED, FREE] = [0xc0, 0xfd, 0xfe, 0xff];
const ENTRY = { kind: 11, ascii: 12, random: 13, cluster: 14, size: 32 };
const [DELETED, UNUSED] = [0x00, 0xff];

export interface DiskFile extends BasicFile {
  /** Its place in the directory, in bytes. */
  entry: number;
  clusters: number[];
}

export interface Directory {
  files: DiskFile[];
  freeBytes: number;
  /** Part of it cannot be read, or two files claim one cluster. It must not be changed. */
  isDamaged: boolean;
}

const span = (first: number, count: number) => Array.from({ length: count }, (_, at) => first + at);
const sectorsOf = (cluster: number, count = CLUSTER_SECTORS) => span(FIRST_CLUSTER + CLUSTER_SECTORS * cluster, count);
const isLast = (link: number) => (link >= LAST && link < LAST + CLUSTER_SECTORS) || link === LAST_EMPTY;
const DIRECTORY_SECTORS = span(DIRECTORY, FIRST_CLUSTER - DIRECTORY);

/** Whether it says that it has Disk BASIC on it. */
export const isSystemDisk = (floppy: Floppy): boolean =>
  hasText(readSector(floppy, IDENTITY) ?? new Uint8Array(), 0, "SYS");

/** Whether it says that it has no system. */
export const isDataDisk = (floppy: Floppy): boolean =>
  hasText(readSector(floppy, IDENTITY) ?? new Uint8Array(), 0, "S  ");

/** A cluster that is `taken` ends the file, so that all the files together are no larger than the disk. */
function readFile(floppy: Floppy, table: Uint8Array, entry: Uint8Array, taken: Set<number>): Omit<DiskFile, "entry"> {
  const clusters: number[] = [];
  const sectors: number[] = [];
  let link = u8(entry, ENTRY.cluster);
  while (link < CLUSTERS && !taken.has(link)) {
    const cluster = link;
    link = u8(table, TABLE_START + cluster);
    taken.add(cluster);
    clusters.push(cluster);
    sectors.push(...sectorsOf(cluster, link === LAST_EMPTY ? 0 : isLast(link) ? link - LAST + 1 : CLUSTER_SECTORS));
  }
  const data = sectors.map((sector) => readSector(floppy, sector));
  const file = {
    name: nameIn(entry),
    kind: FILE_KINDS[u8(entry, ENTRY.kind)] ?? "data",
    isAscii: u8(entry, ENTRY.ascii) !== 0,
    bytes: concat(data.map((bytes) => bytes ?? new Uint8Array(SECTOR_BYTES))),
    isDamaged: clusters.length === 0 || !isLast(link) || data.includes(undefined),
    clusters,
  };
  return u8(entry, ENTRY.random) ? file : { ...file, bytes: trimmed(file) };
}

const DIRECTORIES = new WeakMap<Floppy, Directory | undefined>();

function readDirectory(floppy: Floppy): Directory | undefined {
  const table = readSector(floppy, TABLE);
  const links = [...(table?.subarray(TABLE_START, TABLE_START + CLUSTERS) ?? [])];
  const isLink = (link: number, cluster: number) =>
    (link < CLUSTERS && link !== cluster) || isLast(link) || link >= RESERVED;
  if (!table || links.filter(isLink).length < CLUSTERS - 8 || links.every((link) => link < CLUSTERS)) return undefined;
  const files: DiskFile[] = [];
  const taken = new Set<number>();
  let isDamaged = false;
  for (let entry = 0; entry < DIRECTORY_SECTORS.length * SECTOR_BYTES; entry += ENTRY.size) {
    const bytes = readSector(floppy, DIRECTORY + Math.floor(entry / SECTOR_BYTES))?.subarray(entry % SECTOR_BYTES);
    if (bytes?.[0] === UNUSED) break;
    if (bytes?.[0] === DELETED) continue;
    if (bytes && u8(bytes, ENTRY.kind) < FILE_KINDS.length)
      files.push({ ...readFile(floppy, table, bytes, taken), entry });
    else isDamaged = true;
  }
  // A game's disk may have any bytes there.
  if (readSector(floppy, IDENTITY)?.[0] !== 0x53 && files.every((file) => file.isDamaged)) return undefined;
  const freeBytes = links.filter((link) => link === FREE).length * CLUSTER_SECTORS * SECTOR_BYTES;
  return { files, freeBytes, isDamaged: isDamaged || files.some((file) => file.isDamaged) };
}

/** Undefined for a disk with another file system or none. */
export function directoryOf(floppy: Floppy): Directory | undefined {
  if (!DIRECTORIES.has(floppy)) DIRECTORIES.set(floppy, readDirectory(floppy));
  return DIRECTORIES.get(floppy);
}

/** Copies of the table and of a directory's sector to change, and the changes that they will make. */
function editing(floppy: Floppy, entry: number) {
  const sector = DIRECTORY + Math.floor(entry / SECTOR_BYTES);
  const [table, entries] = [TABLE, sector].map((each) =>
    copyOf(readSector(floppy, each) ?? new Uint8Array(), SECTOR_BYTES),
  ) as [Uint8Array, Uint8Array];
  const changes = new Map([
    [TABLE, table],
    [sector, entries],
  ]);
  return {
    links: table.subarray(TABLE_START, TABLE_START + CLUSTERS),
    fields: entries.subarray(entry % SECTOR_BYTES),
    changes,
  };
}

export function diskWithout(floppy: Floppy, { entry, clusters }: DiskFile): Floppy {
  const { links, fields, changes } = editing(floppy, entry);
  for (const cluster of clusters) links[cluster] = FREE;
  fields[0] = DELETED;
  return withSectors(floppy, changes) ?? floppy;
}

/** Undefined if there is no room in the directory or on the disk. */
export function diskWith(floppy: Floppy, { name, kind, isAscii, bytes }: BasicFile): Floppy | undefined {
  const used = new Set(directoryOf(floppy)?.files.map(({ entry }) => entry));
  const entry =
    span(0, used.size + 1)
      .map((index) => index * ENTRY.size)
      .find((each) => !used.has(each)) ?? 0;
  const { links, fields, changes } = editing(floppy, entry);
  const stream = concat([bytes, Uint8Array.of(END_OF_TEXT)]);
  const count = Math.ceil(stream.length / SECTOR_BYTES);
  const isFree = (cluster: number) =>
    links[cluster] === FREE && sectorsOf(cluster).every((sector) => readSector(floppy, sector));
  const clusters = span(0, CLUSTERS)
    .filter(isFree)
    .slice(0, Math.ceil(count / CLUSTER_SECTORS));
  if (clusters.length * CLUSTER_SECTORS < count || entry >= DIRECTORY_SECTORS.length * SECTOR_BYTES) return undefined;
  for (const [index, cluster] of clusters.entries())
    links[cluster] = clusters[index + 1] ?? LAST + ((count - 1) % CLUSTER_SECTORS);
  for (const [index, sector] of clusters
    .flatMap((cluster) => sectorsOf(cluster))
    .slice(0, count)
    .entries())
    changes.set(sector, stream.subarray(index * SECTOR_BYTES));
  fields.fill(0, 0, ENTRY.size).set(bytesOfName(name));
  fields.set([FILE_KINDS.indexOf(kind), isAscii ? 0xff : 0, 0, clusters[0] ?? 0], ENTRY.kind);
  return withSectors(floppy, changes);
}

/** A data disk with no files. Its boot sector goes on to the BASIC in the ROM: CLRA, JMP [$FBFE]. */
export function newBasicDisk(): Floppy {
  const image = new Uint8Array(IMAGE_BYTES).fill(UNUSED);
  image.fill(0, 0, (IDENTITY + 1) * SECTOR_BYTES).set([0x4f, 0x6e, 0x9f, 0xfb, 0xfe]);
  image.set(bytesOf("S  "), IDENTITY * SECTOR_BYTES);
  image[TABLE * SECTOR_BYTES] = 0;
  return floppyOfImage(image);
}
