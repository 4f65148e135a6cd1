/** Files that are of no use here, told apart so that the user can be told what they are and what to do. */
import { hasText, latin1, u8, u16, u32 } from "./bytes.ts";
import { MediaError } from "./errors.ts";
import { extensionOf, PLAIN_TEXT, UNPACK_APPLE, UNPACK_IT } from "./wording.ts";

/** A pattern for the first bytes, read as Latin-1, or a closer look. */
type Test = RegExp | ((bytes: Uint8Array, extension: string) => boolean);
type Kind = [what: string, advice: string, ...tests: Test[]];

const KB = 1024;
const OTHER_COMPUTER = "Look for the Apple II version, or use an emulator of that computer.";
const CONVERT = "If it is of an Apple II disk, convert it to .woz or .dsk with a disk image tool.";
const TO_WAV = "If it is a recording of a cassette, convert it to WAV with a sound editor.";
const NOT_FOR_APPLE = "Open a disk image, a cassette recording or a program for the Apple II.";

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
    "a disk for the Macintosh",
    OTHER_COMPUTER,
    (bytes) => bytes.length >= 400 * KB && ["BD", "H+", "\xd2\xd7"].some((mark) => hasText(bytes, KB, mark)),
  ],
  [
    "a hard disk with Macintosh-style partitions",
    "Copy its ProDOS partition to a file of its own with a disk image tool.",
    (bytes) => hasText(bytes, 0, "ER") && hasText(bytes, 512, "PM\0\0"),
  ],
  ["a disk for the MSX", OTHER_COMPUTER, (bytes) => hasText(bytes, 0, "\xeb\xfe\x90") && isFat(bytes)],
  ["a disk for the IBM PC", OTHER_COMPUTER, isFat],
];

/** Known by marks that nothing for the Apple II has. */
const MARKED_KINDS: Kind[] = [
  [
    "a ShrinkIt archive, which cannot be unpacked here",
    UNPACK_APPLE,
    text(0, SHRINKIT),
    // One that unpacks itself on a IIgs starts with the program that does so.
    (bytes, extension) => extension === "sea" && latin1(bytes, 0, 16 * KB).includes(SHRINKIT),
  ],
  ["an AppleLink archive, which cannot be unpacked here", UNPACK_APPLE, /^.{4}fZink/s],
  [
    "a BinSCII archive, which cannot be unpacked here",
    "Decode it with CiderPress II, and open what was in it.",
    /FiLeStArTfIlEsTaRt/,
  ],
  ["a 7z archive, which cannot be unpacked here", UNPACK_IT, text(0, "7z\xbc\xaf\x27\x1c")],
  ["a RAR archive, which cannot be unpacked here", UNPACK_IT, text(0, "Rar!\x1a\x07")],
  ["a StuffIt archive, which cannot be unpacked here", UNPACK_IT, /^(.{128})?(SIT!.{6}rLau|StuffIt \(c\))/s],
  ["a BinHex file, which cannot be unpacked here", UNPACK_IT, /\(This file must be converted with BinHex/],
  ["a tar archive, which cannot be unpacked here", UNPACK_IT, text(257, "ustar\0"), text(257, "ustar  \0")],
  [
    "a compressed file of a kind that cannot be unpacked here",
    UNPACK_IT,
    /^(BZh\d1AY&SY|.7zXZ\0|\(\xb5\/\xfd|..-lh\d-|MSCF\0{4})/s,
    text(0, "\x1f\x9d\x90"),
  ],

  ["a PDF document", "If it holds a BASIC program, copy the text and paste it.", /^%PDF-/],
  ["a rich text document", PLAIN_TEXT, /^\{\\rtf/],
  ["a document from a word processor or another office program", PLAIN_TEXT, text(0, "\xd0\xcf\x11\xe0"), /^\xffWPC/],
  [
    "a picture in a modern format",
    "If it shows a listing, type that in. To see it on the Apple, convert it to an 8K hi-res picture.",
    /^(\x89PNG\r?\n|\xff\xd8\xff[\xdb\xe0-\xee]|GIF8[79]a|RIFF....WEBP|....ftyp(hei[cx]|avif|mif1)|MM\0\*\0)/s,
    /^II\*\0..\0\0/s,
    /^\s*(<\?xml[^>]*>\s*)?<svg\b/,
    (bytes) => hasText(bytes, 0, "BM") && u32(bytes, 2) === bytes.length,
  ],
  [
    "sound or video in a format that cannot be played here",
    TO_WAV,
    /^(fLaC|OggS\0|FORM....AIF[FC]|....ftyp|RIFF....AVI |caff\0)/s,
    (bytes) => hasText(bytes, 0, "ID3") && u8(bytes, 3) < 5,
  ],
  [
    "a program for a modern computer",
    NOT_FOR_APPLE,
    /^(\x7fELF|\xcf\xfa\xed\xfe|\xca\xfe\xba\xbe)/,
    (bytes) => hasText(bytes, 0, "MZ") && hasText(bytes, u32(bytes, 0x3c), "PE\0\0"),
  ],

  ["a raw flux recording", "Turn it into a .woz file with the Applesauce program.", /^A2R[1-3]\xff/],
  [
    "a disk image in a format that cannot be read here",
    CONVERT,
    /^(HXCPICFE|HXCHFEV3|Formatted Disk Image|IMD \d\.\d)/,
  ],
  [
    "a Trackstar disk image, which cannot be read here",
    CONVERT,
    (bytes, extension) => extension === "app" && size(266_240, 532_480)(bytes),
  ],
  ["a disk for the Macintosh", OTHER_COMPUTER, /^MOOF\xff/],
  [
    "a disk or tape for a Commodore computer",
    OTHER_COMPUTER,
    /^(GCR-15[47]1|C64[S -](tape|TAPE|CARTRIDGE)|C64File)/,
    (bytes) => size(174_848, 175_531, 196_608, 197_376, 349_696, 351_062)(bytes) && hasText(bytes, 0x16500, "\x12\x01"),
    (bytes) => size(819_200, 822_400)(bytes) && hasText(bytes, 0x61800, "\x28\x03D"),
  ],
  [
    "a disk for the Amiga",
    OTHER_COMPUTER,
    (bytes) => size(880 * KB, 1760 * KB)(bytes) && hasText(bytes, 0, "DOS"),
    /^DMS!/,
  ],
  [
    "a disk for an Atari computer",
    OTHER_COMPUTER,
    (bytes) => u16(bytes, 0) === 0x0296 && [128, 256].includes(u16(bytes, 4)),
    /^AT8X/,
  ],
  ["a disk for the Amstrad CPC or ZX Spectrum +3", OTHER_COMPUTER, /^(MV - CPC|EXTENDED CPC DSK)/],
  ["a tape or disk for the ZX Spectrum", OTHER_COMPUTER, text(0, "ZXTape!\x1a"), /^SINCLAIR[^ -~]/],
  ["a disk for the Oric", OTHER_COMPUTER, /^(MFM_DISK|ORICDISK)/],
  ["a disk for the TI-99/4A", OTHER_COMPUTER, (bytes) => hasText(bytes, 13, "DSK") && bytes.length % (90 * KB) === 0],
  ["a game for the Nintendo Entertainment System", OTHER_COMPUTER, text(0, "NES\x1a")],
  ["an image of a CD or DVD", "Open it on your computer, and take the disk images out of it.", text(0x8001, "CD001")],
  ...BLOCK_KINDS,
];

/** Known only by size or name, and so tried when the contents have shown nothing of the Apple II. */
const LIKELY_KINDS: Kind[] = [
  ["sound in a format that cannot be played here", TO_WAV, named("mp3", "aac", "wma")],
  ["a disk image in a format that cannot be read here", CONVERT, named("scp", "edd", "td0")],
  ["a disk for the Macintosh", OTHER_COMPUTER, named("dart", "dmg")],
  [
    "a disk, tape or program for a Commodore computer",
    OTHER_COMPUTER,
    size(174_848, 175_531),
    named("d64", "d71", "d81", "t64", "prg"),
  ],
  ["a disk for the Amiga", OTHER_COMPUTER, size(880 * KB), named("adf", "ipf")],
  ["a disk or program for an Atari computer", OTHER_COMPUTER, named("atr", "xfd", "xex", "st", "msa", "stx", "a26")],
  ["a disk for the Tandy Color Computer", OTHER_COMPUTER, size(161_280)],
  ["a disk for the TRS-80", OTHER_COMPUTER, named("dmk", "jv1", "jv3")],
  ["a disk or tape for the BBC Micro", OTHER_COMPUTER, named("ssd", "dsd", "uef")],
  ["a disk for a Japanese computer", OTHER_COMPUTER, named("d77", "d88")],
  [
    "a disk for the IBM PC or Atari ST",
    OTHER_COMPUTER,
    size(...[180, 320, 360, 720, 1200, 1440].map((count) => count * KB)),
  ],
];

function refuseAs(kinds: Kind[], verb: string, name: string, bytes: Uint8Array): MediaError | undefined {
  const start = latin1(bytes, 0, KB);
  const passes = (test: Test) => (test instanceof RegExp ? test.test(start) : test(bytes, extensionOf(name)));
  const kind = kinds.find(([, , ...tests]) => tests.some(passes));
  return kind && new MediaError(`${name} ${verb} ${kind[0]}. ${kind[1]}`);
}

export function refuseMarked(name: string, bytes: Uint8Array): MediaError | undefined {
  return refuseAs(MARKED_KINDS, "is", name, bytes);
}

export function refuseBlocks(name: string, blocks: Uint8Array): MediaError | undefined {
  return refuseAs(BLOCK_KINDS, "is", name, blocks);
}

export function refuseLikely(name: string, bytes: Uint8Array): MediaError | undefined {
  return refuseAs(LIKELY_KINDS, "seems to be", name, bytes);
}
