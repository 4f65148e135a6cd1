/** Files that are of no use here, told apart so that the user can be told what they are and what to do. */
import type { IdOf } from "../../locales/catalogue.ts";
import { say } from "../../locales/foreign/index.ts";
import { sentences } from "../../locales/format.ts";
import { hasText, latin1, u8, u16, u32 } from "./bytes.ts";
import { MediaError } from "./errors.ts";
import { extensionOf } from "./wording.ts";

/** A pattern for the first bytes, read as Latin-1, or a closer look. */
type Test = RegExp | ((bytes: Uint8Array, extension: string) => boolean);
type Kind = [what: IdOf<typeof say>, advice: IdOf<typeof say>, ...tests: Test[]];

/** Another machine's advice, where the Apple's would not suit it. */
export type Advise = (advice: Kind[1]) => string | undefined;

const KB = 1024;

const text = (at: number, mark: string) => (bytes: Uint8Array) => hasText(bytes, at, mark);
const size =
  (...sizes: number[]) =>
  (bytes: Uint8Array) =>
    sizes.includes(bytes.length);
const named =
  (...extensions: string[]) =>
  (_: Uint8Array, extension: string) =>
    extensions.includes(extension);

const SHRINKIT = "N\xf5F\xe9l\xe5";

/** The table of clusters starts in the second sector with a byte for the kind of disk, and then two of $FF. */
function isFat(bytes: Uint8Array): boolean {
  const isOldest = bytes.length === 160 * KB && [512, 1024].every((at) => hasText(bytes, at, "\xfe\xff\xff"));
  const isDescribed = [0xeb, 0xe9].includes(u8(bytes, 0)) && u16(bytes, 11) === 512;
  const isPartitioned = [0x33, 0xfa].includes(u8(bytes, 0)) && u16(bytes, 510) === 0xaa55;
  const isOfNibbles = bytes.subarray(0, 512).every((byte) => byte >= 0x80);
  return bytes.length >= 160 * KB && !isOfNibbles && (isOldest || isDescribed || isPartitioned);
}

/** Blocks of a disk, which may have come out of a 2mg or DiskCopy file. */
const BLOCK_KINDS: Kind[] = [
  [
    "is_macDisk",
    "otherComputer",
    (bytes) => bytes.length >= 400 * KB && ["BD", "H+", "\xd2\xd7"].some((mark) => hasText(bytes, KB, mark)),
  ],
  ["is_partitioned", "copyPartition", (bytes) => hasText(bytes, 0, "ER") && hasText(bytes, 512, "PM\0\0")],
  ["is_msxDisk", "otherComputer", (bytes) => hasText(bytes, 0, "\xeb\xfe\x90") && isFat(bytes)],
  ["is_pcDisk", "otherComputer", isFat],
];

/** Known by marks that nothing for the Apple II has. */
const MARKED_KINDS: Kind[] = [
  [
    "is_shrinkIt",
    "unpackApple",
    text(0, SHRINKIT),
    // One that unpacks itself on a IIgs starts with the program that does so.
    (bytes, extension) => extension === "sea" && latin1(bytes, 0, 16 * KB).includes(SHRINKIT),
  ],
  ["is_appleLink", "unpackApple", /^.{4}fZink/s],
  ["is_binScii", "decode", /FiLeStArTfIlEsTaRt/],
  ["is_sevenZip", "unpack", text(0, "7z\xbc\xaf\x27\x1c")],
  ["is_rar", "unpack", text(0, "Rar!\x1a\x07")],
  ["is_stuffIt", "unpack", /^(.{128})?(SIT!.{6}rLau|StuffIt \(c\))/s],
  ["is_binHex", "unpack", /\(This file must be converted with BinHex/],
  ["is_tar", "unpack", text(257, "ustar\0"), text(257, "ustar  \0")],
  ["is_compressed", "unpack", /^(BZh\d1AY&SY|.7zXZ\0|\(\xb5\/\xfd|..-lh\d-|MSCF\0{4})/s, text(0, "\x1f\x9d\x90")],

  ["is_pdf", "copyText", /^%PDF-/],
  ["is_richText", "saveAsText", /^\{\\rtf/],
  ["is_office", "saveAsText", text(0, "\xd0\xcf\x11\xe0"), /^\xffWPC/],
  [
    "is_picture",
    "convertPicture",
    /^(\x89PNG\r?\n|\xff\xd8\xff[\xdb\xe0-\xee]|GIF8[79]a|RIFF....WEBP|....ftyp(hei[cx]|avif|mif1)|MM\0\*\0)/s,
    /^II\*\0..\0\0/s,
    /^\s*(<\?xml[^>]*>\s*)?<svg\b/,
    (bytes) => hasText(bytes, 0, "BM") && u32(bytes, 2) === bytes.length,
  ],
  [
    "is_soundOrVideo",
    "convertSound",
    /^(fLaC|OggS\0|FORM....AIF[FC]|....ftyp|RIFF....AVI |caff\0)/s,
    (bytes) => hasText(bytes, 0, "ID3") && u8(bytes, 3) < 5,
  ],
  [
    "is_modernProgram",
    "openAppleFile",
    /^(\x7fELF|\xcf\xfa\xed\xfe|\xca\xfe\xba\xbe)/,
    (bytes) => hasText(bytes, 0, "MZ") && hasText(bytes, u32(bytes, 0x3c), "PE\0\0"),
  ],

  ["is_flux", "convertFlux", /^A2R[1-3]\xff/],
  ["is_diskImage", "convertDisk", /^(HXCPICFE|HXCHFEV3|Formatted Disk Image|IMD \d\.\d)/],
  ["is_trackstar", "convertDisk", (bytes, extension) => extension === "app" && size(266_240, 532_480)(bytes)],
  ["is_macDisk", "otherComputer", /^MOOF\xff/],
  [
    "is_commodore",
    "otherComputer",
    /^(GCR-15[47]1|C64[S -](tape|TAPE|CARTRIDGE)|C64File)/,
    (bytes) => size(174_848, 175_531, 196_608, 197_376, 349_696, 351_062)(bytes) && hasText(bytes, 0x16500, "\x12\x01"),
    (bytes) => size(819_200, 822_400)(bytes) && hasText(bytes, 0x61800, "\x28\x03D"),
  ],
  ["is_amigaDisk", "otherComputer", (bytes) => size(880 * KB, 1760 * KB)(bytes) && hasText(bytes, 0, "DOS"), /^DMS!/],
  ["is_atariDisk", "otherComputer", (bytes) => u16(bytes, 0) === 0x0296 && [128, 256].includes(u16(bytes, 4)), /^AT8X/],
  ["is_amstradDisk", "otherComputer", /^(MV - CPC|EXTENDED CPC DSK)/],
  ["is_spectrum", "otherComputer", text(0, "ZXTape!\x1a"), /^SINCLAIR[^ -~]/],
  ["is_oricDisk", "otherComputer", /^(MFM_DISK|ORICDISK)/],
  ["is_tiDisk", "otherComputer", (bytes) => hasText(bytes, 13, "DSK") && bytes.length % (90 * KB) === 0],
  ["is_nesGame", "otherComputer", text(0, "NES\x1a")],
  ["is_opticalDisc", "takeImagesOut", text(0x8001, "CD001")],
  ...BLOCK_KINDS,
];

/** Known only by size or name, and so tried when the contents have shown nothing of the Apple II. */
const LIKELY_KINDS: Kind[] = [
  ["seems_sound", "convertSound", named("mp3", "aac", "wma")],
  ["seems_diskImage", "convertDisk", named("scp", "edd", "td0")],
  ["seems_macDisk", "otherComputer", named("dart", "dmg")],
  ["seems_commodore", "otherComputer", size(174_848, 175_531), named("d64", "d71", "d81", "t64", "prg")],
  ["seems_amigaDisk", "otherComputer", size(880 * KB), named("adf", "ipf")],
  ["seems_atari", "otherComputer", named("atr", "xfd", "xex", "st", "msa", "stx", "a26")],
  ["seems_tandyDisk", "otherComputer", size(161_280)],
  ["seems_trsDisk", "otherComputer", named("dmk", "jv1", "jv3")],
  ["seems_bbc", "otherComputer", named("ssd", "dsd", "uef")],
  ["seems_japaneseDisk", "otherComputer", named("d77", "d88")],
  ["seems_pcDisk", "otherComputer", size(...[180, 320, 360, 720, 1200, 1440].map((count) => count * KB))],
];

function refuseAs(kinds: Kind[], name: string, bytes: Uint8Array, advise?: Advise): MediaError | undefined {
  const start = latin1(bytes, 0, KB);
  const passes = (test: Test) => (test instanceof RegExp ? test.test(start) : test(bytes, extensionOf(name)));
  const kind = kinds.find(([, , ...tests]) => tests.some(passes));
  return kind && new MediaError(sentences([say(kind[0], { name }), advise?.(kind[1]) ?? say(kind[1])]));
}

export function refuseMarked(name: string, bytes: Uint8Array, advise?: Advise): MediaError | undefined {
  return refuseAs(MARKED_KINDS, name, bytes, advise);
}

export function refuseBlocks(name: string, blocks: Uint8Array): MediaError | undefined {
  return refuseAs(BLOCK_KINDS, name, blocks);
}

export function refuseLikely(name: string, bytes: Uint8Array, advise?: Advise): MediaError | undefined {
  return refuseAs(LIKELY_KINDS, name, bytes, advise);
}
