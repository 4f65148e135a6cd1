import { describe, expect, test } from "vitest";
import { tokeniseListing } from "../../../../web/emulator/listing/index.ts";
import { floppyFromSectors } from "../../../../web/emulator/media/disk/encode.ts";
import { identify } from "../../../../web/emulator/media/identify.ts";
import { tapeOfBasic, writeWav } from "../../../../web/emulator/media/tape/index.ts";
import {
  directoryEntries,
  diskCopyFile,
  dos13Image,
  dosImage,
  join,
  le32,
  macBinaryFile,
  nibFile,
  noise,
  patched,
  prodosImage,
  refusal,
  twoImgFile,
  wozFile,
} from "./disk/support.ts";

const dos = dosImage();
const floppy = floppyFromSectors(dos, "dos");
const woz = wozFile(floppy);
const LISTING = join('10 PRINT "HI"\n20 GOTO 10\n');
const basic = tokeniseListing("hi", LISTING).bytes;

function kinds(name: string, bytes: Uint8Array): string[] {
  return identify(name, bytes).map((found) => {
    if (found.kind === "disk") return found.disk.format;
    return found.kind === "program" ? found.program.type : found.kind;
  });
}

describe("whatever its name", () => {
  test.each([
    ["dsk", dos],
    ["woz2", woz],
    ["nib", nibFile(floppy)],
    ["d13", dos13Image()],
    ["hdv", prodosImage(1600)],
    ["2mg", twoImgFile(0, dos)],
    ["tape", writeWav(tapeOfBasic(basic))],
    ["listing", LISTING],
    ["basic", basic],
    ["binary", join("300: A9 00 60\n")],
  ])("a file is %s by its contents", (kind, bytes) => {
    for (const name of ["x", "X.DSK", "x.woz", "x.txt", "x.mp3"])
      expect([name, ...kinds(name, bytes)]).toEqual([name, kind]);
  });

  test("a listing with a fault in it is still a listing, so that the fault can be told", () => {
    expect(kinds("x.bas", join('99999 PRINT "HI"\n'))).toEqual(["listing"]);
  });

  test("a listing may follow a comment, and have the mark of a tar file in a word", () => {
    expect(kinds("x.md", join("<!-- mine -->\n", LISTING))).toEqual(["listing"]);
    expect(kinds("x.bas", join(`${"10 REM".padEnd(248)}\n20 REM mustard\n`))).toEqual(["listing"]);
  });

  test("a nibble image is not taken for a PC's disk, though it starts with the same byte", () => {
    expect(kinds("x.nib", patched(nibFile(floppy), { 0: [0xeb], 510: [0xff, 0xff, 0xff, 0xff, 0xff] }))).toEqual([
      "nib",
    ]);
  });
});

test("where the contents cannot tell, the name does", () => {
  expect(kinds("GAME#062000", noise(300))).toEqual(["binary"]);
  expect(kinds("game.bin", noise(300))).toEqual(["raw"]);
  expect(kinds("page", new Uint8Array(8192).fill(0x2a).fill(0, 4000))).toEqual(["picture"]);
});

type Case = [name: string, bytes: Uint8Array, cause: RegExp];

function testRefusals(title: string, cases: Case[]): void {
  test.each(cases)(`${title}: %s`, (name, bytes, cause) => {
    const message = refusal(() => identify(name, bytes));
    expect(message).toMatch(cause);
    expect(message.startsWith(`${name} `)).toBe(true);
    expect(message, "a second sentence says what to do").toMatch(/\. [A-Z].*\.$/);
  });
}

testRefusals("cut short", [
  ["empty.dsk", join(), /is empty/],
  ["blank.bas", join(" \n\n"), /is empty/],
  ["half.dsk", dos.subarray(0, 70_000), /truncated: it has 70,000 bytes, and a 5.25-inch disk image has 143,360/],
  ["like a picture.dsk", dos.subarray(0, 8192), /truncated: it has 8,192/],
  ["like 13 sectors.dsk", dos.subarray(0, 116_480), /truncated: it has 116,480/],
  ["one sector short.dsk", dos.subarray(0, 143_104), /truncated/],
  ["no extension", dos.subarray(0, 100_000), /truncated/],
  ["half.po", prodosImage().subarray(0, 65_536), /truncated: it has 65,536/],
  ["half.d13", dos13Image().subarray(0, 80_000), /13-sector disk image has 116,480/],
  ["half.nib", nibFile(floppy).subarray(0, 143_360), /nibble image has 232,960/],
  ["the size of a PC disk.woz", woz.subarray(0, 184_320), /truncated/],
  ["half.woz", woz.subarray(0, 100_000), /truncated: it has 100,000 bytes.* has 234,496/],
  ["half.2mg", twoImgFile(0, dos).subarray(0, 5000), /truncated.* has 143,424/],
  ["scrap.2mg", join("2IMG"), /truncated/],
  ["half.image", diskCopyFile(prodosImage(1600)).subarray(0, 5000), /truncated.* has 819,284/],
  ["800k.po", patched(prodosImage(1600), { [3072 + 150]: [0] }).subarray(0, 409_600), /truncated.* has 819,200/],
]);

testRefusals("damaged", [
  ["long.dsk", join(dos, noise(3000)), /146,360 bytes, which is the size of no Apple II disk/],
  ["text.woz", patched(woz, { 4: "\x7f" }), /spoilt by being sent or saved as text/],
  ["no map.woz", patched(woz, { 80: "XXXX" }), /damaged WOZ image: its TMAP chunk is missing/],
  ["lost track.woz", patched(woz, { [256 + 8 * 3]: [0xff, 0xff] }), /damaged WOZ image: track 2.75/],
  ["endless.woz", patched(woz, { 260: le32(1_000_000) }), /damaged WOZ image: track 0/],
  ["noise.woz", noise(5000), /named as a .woz disk image, but it does not start as one/],
  ["odd.2mg", twoImgFile(7, dos), /damaged 2IMG image/],
  ["large.bin", noise(100_000), /100,000 bytes.*too large to be a program/],
  ["notes.txt", join("Dear Sir,\nThank you.\n"), /is text, but not a BASIC listing/],
]);

testRefusals("a failed download", [
  ["page.dsk", join("\n<!DOCTYPE html><html><title>404 Not\n Found</title>"), /web page in HTML \("404 Not Found"\)/],
  ["long page.dsk", patched(new Uint8Array(143_360).fill(0x20), { 0: "<html>" }), /web page/],
  ["page.html", join("<html><pre>10 PRINT</pre>"), /web page.*plain text/],
  ["json.dsk", join('{\n "message": "Rate limit exceeded"}'), /JSON \("Rate limit exceeded"\)/],
  ["bucket.po", join('<?xml version="1.0"?><Error><Message>Access Denied</Message>'), /XML \("Access Denied"\)/],
  ["status.dsk", join("404: Not Found"), /error message \("404: Not Found"\)/],
  ["lfs.woz", join("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 234496\n"), /Git LFS.*234,496/],
]);

const gsSystem = (blocks: number) =>
  patched(prodosImage(blocks, [{ name: "SYSTEM", type: 0x0f, key: 7 }]), {
    [7 * 512 + 43]: directoryEntries([{ name: "START.GS.OS", type: 0xf9 }]),
  });
const mac = patched(819_200, { 1024: "BD" });

testRefusals("another computer's", [
  ["system.2mg", twoImgFile(1, gsSystem(1600)), /Apple IIgs/],
  ["program.po", prodosImage(1600, [{ name: "GAME.SYS16", type: 0xb3 }]), /Apple IIgs/],
  ["demo.po", patched(819_200, { 0: [1, 0x78, 0x18, 0xfb, 0xc2, 0x30] }), /Apple IIgs/],
  ["3.5.woz", patched(woz, { 21: [2] }), /3.5-inch/],
  ["sos.dsk", prodosImage(280, [{ name: "SOS.KERNEL", type: 0x0c }]), /Apple III/],
  ["mac.dsk", mac, /Macintosh/],
  ["mac.image", diskCopyFile(mac), /Macintosh/],
  ["mac.bin", macBinaryFile("disk", patched(409_600, { 1024: "\xd2\xd7" })), /Macintosh/],
  ["1541.dsk", patched(174_848, { 91392: "\x12\x01A" }), /is a .*Commodore/],
  ["1581.po", patched(819_200, { 399360: "\x28\x03D" }), /Commodore/],
  ["game.prg", noise(500), /seems to be .*Commodore/],
  ["atari.dsk", patched(92_176, { 0: [0x96, 0x02, 0x80, 0x16, 0x80, 0] }), /Atari/],
  ["amiga.dsk", patched(901_120, { 0: "DOS" }), /Amiga/],
  ["pc.dsk", patched(368_640, { 0: "\xeb\x3c\x90", 11: [0, 2] }), /IBM PC/],
  ["the size of 40 tracks.dsk", patched(163_840, { 512: "\xfe\xff\xff", 1024: "\xfe\xff\xff" }), /IBM PC/],
  ["msx.dsk", patched(737_280, { 0: "\xeb\xfe\x90", 11: [0, 2] }), /MSX/],
  ["cpc.dsk", patched(194_816, { 0: "EXTENDED CPC DSK File" }), /Amstrad/],
  ["coco.dsk", new Uint8Array(161_280).fill(0xff), /Color Computer/],
]);

test("a hard disk of the IIgs opens for its files, with a warning", () => {
  const [found] = identify("gs.hdv", gsSystem(4000));
  expect(found?.kind === "disk" && found.disk.notes?.join()).toMatch(/^gs.hdv is a disk for the Apple IIgs/);
});

const starting = (mark: string) => join(mark, noise(2000));

testRefusals("of another kind", [
  ["a.sdk", starting("N\xf5F\xe9l\xe5"), /ShrinkIt.*CiderPress/],
  ["a.7z", starting("7z\xbc\xaf\x27\x1c"), /7z archive/],
  ["a.rar", starting("Rar!\x1a\x07\0"), /RAR archive/],
  ["a.sit", starting("SIT!\0\x01\0\0\0\0rLau"), /StuffIt/],
  ["a.tar", patched(1024, { 257: "ustar\x0000" }), /tar archive/],
  ["a.dsk.bz2", starting("BZh91AY&SY"), /compressed file/],
  ["a.a2r", starting("A2R2\xff\n\r\n"), /flux.*\.woz/],
  ["png.dsk", starting("\x89PNG\r\n\x1a\n"), /picture/],
  ["a.jpg", starting("\xff\xd8\xff\xe0"), /picture/],
  ["a.pdf", starting("%PDF-1.7"), /PDF/],
  ["a.rtf", join("{\\rtf1 10 PRINT}"), /rich text.*plain text/],
  ["a.doc", starting("\xd0\xcf\x11\xe0"), /word processor/],
  ["a.mp3", starting("ID3\x03"), /convert it to WAV/],
]);
