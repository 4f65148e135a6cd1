import { gzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { writeDisk } from "../../../../web/emulator/media/disk/index.ts";
import { identify } from "../../../../web/emulator/media/identify.ts";
import { dosImage, expectSame, join, le16, le32, noise, patched, refusal } from "./disk/support.ts";

const dos = dosImage();
const gz = gzipSync(dos);
const zip = zipSync({ "a.dsk": dos });
const LISTING = join('10 PRINT "HI"\n');
const entryAt = Buffer.from(zip).lastIndexOf("PK\x01\x02");

const names = (name: string, bytes: Uint8Array) => identify(name, bytes).map((found) => found.name);
const why = (name: string, bytes: Uint8Array) => refusal(() => identify(name, bytes));

function expectDisk(name: string, bytes: Uint8Array, inner: string): void {
  const [found, ...rest] = identify(name, bytes);
  expect([found?.name, rest]).toEqual([inner, []]);
  expectSame(found?.kind === "disk" ? writeDisk(found.disk).bytes : undefined, dos);
}

describe("gzip", () => {
  test("gives the file under its own name", () => {
    expectDisk("Game.DSK.GZ", gz, "Game.DSK");
    expectDisk("game.dsk", gz, "game.dsk");
    expectDisk("download", gzipSync(dos, { filename: "real.do" }), "real.do");
  });

  test("may be in parts, padded, or packed twice", () => {
    expectDisk("a.dsk.gz", join(gzipSync(dos.subarray(0, 999)), gzipSync(dos.subarray(999))), "a.dsk");
    expectDisk("a.dsk.gz", join(gz, new Uint8Array(100)), "a.dsk");
    expectDisk("a.dsk.gz.gz", gzipSync(gz), "a.dsk");
  });

  test("is refused if it is cut short, or a byte is wrong", () => {
    const stored = gzipSync(dos, { level: 0 });
    for (const bytes of [gz.subarray(0, -100), gz.subarray(0, 5), patched(stored, { 20000: "oops" })]) {
      expect(why("a.gz", bytes)).toMatch(/^a.gz is a gzip file that is truncated or damaged/);
    }
  });
});

describe("zip", () => {
  test("gives the disks in order, and not the notes, pictures and clutter beside them", () => {
    const files = {
      "Game/": join(),
      "Game/Disk 10.dsk": dos,
      "Game/Disk 2 é.dsk.gz": gz,
      "Game/extra.bas": LISTING,
      "Game/README": LISTING,
      "Game/how it was made.txt": LISTING,
      "Game/cover.png": join("\x89PNG\r\n"),
      "Game/scrap": noise(100),
      "Game/.DS_Store": noise(100),
      "__MACOSX/Game/Disk 10.dsk": noise(100),
    };
    const skipped: Error[] = [];
    const found = identify("game.zip", zipSync(files), (error) => skipped.push(error));
    expect([found.map(({ name }) => name), skipped]).toEqual([["Disk 2 é.dsk", "Disk 10.dsk", "extra.bas"], []]);
  });

  test("gives listings and raw programs when there is nothing better", () => {
    expect(names("a.zip", zipSync({ "a.txt": LISTING, "readme.txt": LISTING, b: noise(99) }))).toEqual(["a.txt"]);
    expect(names("a.zip", zipSync({ "a.txt": join("Notes"), b: noise(99) }))).toEqual(["b"]);
  });

  test("keeps the folders of files that have the same name", () => {
    expect(names("a.zip", zipSync({ "one/a.bas": LISTING, "two/a.bas": LISTING }))).toEqual([
      "one - a.bas",
      "two - a.bas",
    ]);
  });

  test("may be stored, have a comment, be inside another or have the wrong name", () => {
    expectDisk("a.zip", zipSync({ "a.dsk": dos }, { level: 0 }), "a.dsk");
    expectDisk("a.zip", join(zip.subarray(0, -2), le16(5), "Hello"), "a.dsk");
    expectDisk("outer.dsk", zipSync({ "inner.zip": zip }), "a.dsk");
  });

  test("may have its sizes in 64-bit fields", () => {
    const sizes = Buffer.from(zip.subarray(entryAt + 20));
    const extra = [1, 0, 16, 0, ...le32(sizes.readUInt32LE(4)), 0, 0, 0, 0, ...le32(sizes.readUInt32LE(0)), 0, 0, 0, 0];
    const wide = patched(zip, { [entryAt + 20]: new Uint8Array(8).fill(0xff), [entryAt + 30]: le16(extra.length) });
    expectDisk("a.zip", join(wide.subarray(0, -22), extra, wide.subarray(-22)), "a.dsk");
  });

  test("tells of a bad disk beside a good one", () => {
    const skipped: string[] = [];
    const bytes = zipSync({ "a.dsk": dos, "b.dsk": dos.subarray(0, 999) });
    expect(identify("game.zip", bytes, ({ message }) => skipped.push(message))).toHaveLength(1);
    expect(skipped.join()).toMatch(/^b.dsk is truncated/);
  });

  test.each([
    [/^In a.zip: b.dsk is truncated/, zipSync({ "b.dsk": dos.subarray(0, 999), "notes.txt": LISTING })],
    [/^In a.zip: b.shk is a ShrinkIt/, zipSync({ "b.shk": join("N\xf5F\xe9l\xe5") })],
    [/^a.zip has no disk, tape or program/, zipSync({})],
    [/^a.zip has no disk, tape or program/, zipSync({ "readme.txt": LISTING, "a.pdf": join("%PDF-") })],
    [/^a.zip is a zip file that is truncated/, zip.subarray(0, -30)],
    [/^a.zip is damaged: a.dsk/, patched(zip, { 3000: "oops" })],
    [/^a.zip is locked with a password/, patched(zip, { [entryAt + 8]: [1] })],
    [/^a.zip is packed by a method .*14/, patched(zip, { [entryAt + 10]: [14] })],
    [/^a.zip is a document from a word processor/, zipSync({ "[Content_Types].xml": join("<a/>") })],
  ])("is refused with %s", (cause, bytes) => {
    expect(why("a.zip", bytes)).toMatch(cause);
  });
});

describe("limits", () => {
  test("on the unpacked size hold across the files of an archive", () => {
    const large = join(...new Array<Uint8Array>(70).fill(gzipSync(new Uint8Array(1 << 20))));
    expect(why("a.zip", zipSync({ "a.gz": large, "b.gz": large }))).toMatch(/^a.zip unpacks to more than 128 MB/);
  });

  test("on the number of files, and on nesting", () => {
    const many = Object.fromEntries(Array.from({ length: 1001 }, (_, index) => [`${index}.bas`, LISTING]));
    expect(why("a.zip", zipSync(many, { level: 0 }))).toMatch(/1000 files/);
    expect(
      why(
        "a.gz",
        [1, 2, 3, 4, 5].reduce((bytes) => gzipSync(bytes), LISTING),
      ),
    ).toMatch(/too many archives/);
  });
});

describe("Binary II", () => {
  const member = (name: string, type: number, aux: number, bytes: Uint8Array, more: number) =>
    join(
      patched(128, {
        0: "\nGL",
        4: [type, ...le16(aux)],
        18: [2, 0, ...le16(bytes.length), 0, name.length],
        24: name,
        127: [more],
      }),
      patched(Math.ceil(bytes.length / 128) * 128, { 0: bytes }),
    );
  const archive = join(
    member("DIR", 0x0f, 0, join(), 2),
    member("DIR/A", 6, 0x300, noise(130), 1),
    member("B", 6, 0x6000, noise(5), 0),
  );

  test("gives each file with its type", () => {
    expect(identify("a.bny", archive)).toMatchObject([
      { name: "B#066000", program: { start: 0x6000 } },
      { name: "A#060300", program: { segments: [{ address: 0x300, bytes: noise(130) }] } },
    ]);
  });

  test("is refused if it is cut short, squeezed or only a wrapper for ShrinkIt", () => {
    expect(why("a.bxy", member("A.SHK", 0xe0, 0x8002, join("N\xf5F\xe9l\xe5"), 0))).toMatch(
      /^In a.bxy: A.SHK is a ShrinkIt/,
    );
    expect(why("a.bny", archive.subarray(0, 300))).toMatch(/^a.bny is truncated/);
    expect(why("a.bqy", member("A.QQ", 6, 0, join("\x76\xffdata"), 0))).toMatch(/^A.QQ in a.bqy is squeezed/);
  });
});
