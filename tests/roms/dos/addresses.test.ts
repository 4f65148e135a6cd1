// The places in DOS that programs peek, poke and call.
import { describe, expect, it } from "vitest";
import { floppyFromSectors } from "../../../web/emulator/media/disk/encode.ts";
import { sectorOf, workImage } from "../../support/disks.ts";
import { answer, atPrompt, shown } from "./bench.ts";

const FRESH_CATALOG = ["DISK VOLUME 254", " A 002 HELLO"];

describe("page 3", () => {
  it("has the vectors", () => {
    const rig = atPrompt();
    expect(rig.hex(0x3d0, 12)).toBe("4CBF9D4C849D4CFDAA4CB5B7");
    expect(rig.hex(0x3ea, 3)).toBe("4C51A8");
    expect(rig.hex(0x3ef, 17)).toBe("4C59FABF9D384C58FF4C65FF4C65FF65FF");
    expect(rig.call(0x3dc, { x: 7 })).toMatchObject({ a: 0xb5, y: 0xbb, x: 7 });
    expect(rig.call(0x3e3, { x: 7 })).toMatchObject({ a: 0xb7, y: 0xe8, x: 7 });
  });

  it("keeps the program and DOS through Reset, and erases the program at a cold start", () => {
    const rig = atPrompt().type("10 REM\nMON C\n");
    rig.machine.reset();
    expect(answer(rig, "LIST\nPRINT PEEK(43614)\nCATALOG\n")).toEqual(["10  REM", "0", ...FRESH_CATALOG]);
    expect(answer(rig, "CALL 979\nLIST\nCATALOG\n")).toEqual(FRESH_CATALOG);
  });
});

it("holds the hooks, and adopts a handler at CALL 1002", () => {
  const rig = atPrompt().poke(0x300, [0xe6, 0x06, 0x4c, 0xf0, 0xfd]);
  expect(rig.hex(0xaa53, 4)).toBe("F0FD1BFD");
  expect(answer(rig, "PRINT PEEK(54)+256*PEEK(55)\n")).toEqual([String(0x9ebd)]);
  rig.type("POKE 54,0:POKE 55,3:CALL 1002\n");
  expect(rig.peekWord(0xaa53)).toBe(0x300);
  expect(answer(rig.poke(6, 0), "CATALOG\n")).toEqual(FRESH_CATALOG);
  expect(rig.peek(6)).toBeGreaterThan(60);
});

it("tells the last BLOAD's address, length and name", () => {
  const rig = atPrompt().type("BSAVE PIC,A$2345,L$167\nBSAVE OTHER,A1,L1\nBLOAD PIC\n");
  expect([rig.peekWord(0xaa72), rig.peekWord(0xaa60)]).toEqual([0x2345, 0x167]);
  expect([...rig.read(0xaa75, 30)]).toEqual(shown("PIC".padEnd(30)));
  expect(rig.hex(0xb7e9, 2)).toBe("6001");
});

it("takes a poked drive, and reads its VTOC at $AFF7", () => {
  const rig = atPrompt();
  rig.machine.drives.insert("floppy2", floppyFromSectors(workImage(), "dos", 9));
  expect(answer(rig, "POKE 43624,2:CALL 42350\n")).toEqual(["DISK VOLUME 009", " A 002 HELLO"]);
  rig.poke(0xb3bb, new Uint8Array(256)).call(0xaff7);
  expect(rig.read(0xb3bb, 256)).toEqual(sectorOf(rig, 17, 0, "floppy2"));
});

it("builds the buffers lower when asked, and keeps them there through FP", () => {
  const rig = atPrompt();
  expect([rig.peekWord(0x9d00), rig.peekWord(0x9cd3 + 36), rig.peekWord(0x9a80 + 36)]).toEqual([
    0x9cd3, 0x9a80, 0x982d,
  ]);
  rig.type("POKE 40193,PEEK(40193)-2:CALL 42964\nFP\n");
  expect(rig.peekWord(0x73)).toBe(0x9400);
  expect(answer(rig, "CATALOG\n")).toEqual(FRESH_CATALOG);
});

it("closes every file at $A316", () => {
  const program = '1 D$=CHR$(4):?D$"OPEN T":?D$"WRITE T":?"X":?D$\n';
  expect(answer(atPrompt().type(`${program}RUN\nCALL 41750\n`), "CATALOG\n")).toContain(" T 002 T");
});

it("raises and prints errors for machine code", () => {
  const rig = atPrompt().poke(0x300, [0xa9, 7, 0x4c, 0xd2, 0xa6, 0xa2, 9, 0x4c, 0x02, 0xa7]);
  expect(answer(rig, "CALL 768\nCALL 773\n")).toEqual(["VOLUME MISMATCH", "DISK FULL"]);
});

it("gives an error to the routine in $9D5A", () => {
  const rig = atPrompt().poke(0x300, [0x86, 0x06, 0x4c, 0xd0, 0x03]).pokeWord(0x9d5a, 0x300);
  expect(answer(rig, '1 POKE 216,128:PRINT CHR$(4)"LOAD NONE"\nRUN\nPRINT PEEK(6)\n')).toEqual(["6"]);
});

it("follows patches to its names, handlers, texts and limits", () => {
  const rig = atPrompt().poke(0xa884, "Z".charCodeAt(0)).pokeWord(0x9d1e, 0x2ff).poke(0x300, [0xe6, 0x06, 0x60]);
  expect(rig.poke(6, 0).type("ZNIT A\n").peek(6)).toBe(1);
  rig.poke(0xb3af, shown(" EREH ELTIT ")).poke(0xb3a9, shown("Q"));
  expect(answer(rig, "CATALOG\n")).toEqual([" TITLE HERE 254", " Q 002 HELLO"]);
  rig.poke(0xa971 + rig.peek(0xaa3f + 6), "P".charCodeAt(0));
  expect(answer(rig, "LOAD NONE\n")).toEqual(["PILE NOT FOUND"]);
  expect(answer(rig, "POKE 43364,255\nBSAVE BIG,A$800,L$8100\n")).toEqual([]);
  expect(answer(rig, 'POKE 43698,161:PRINT "!LOAD NONE"\n')).toEqual(["PILE NOT FOUND"]);
});

it("prints three digits at $AE42", () => {
  const rig = atPrompt().poke(0x300, [0xa9, 207, 0x85, 0x44, 0x4c, 0x42, 0xae]);
  expect(answer(rig, "CALL 768\n")).toEqual(["207"]);
});

it("is unharmed by the usual patches to instructions, and by code in the usual gaps", () => {
  const rig = atPrompt();
  const spare = [0xa710, 3, 0xadd9, 2, 0xae22, 3, 0xae34, 5, 0xb942, 1, 0xbfd3, 3, 0xb6b3, 74, 0xba69, 45, 0xbcdf, 33];
  for (let index = 0; index < spare.length; index += 2) rig.poke(spare[index] ?? 0, Array(spare[index + 1]).fill(2));
  expect(answer(rig, "INIT HELLO\nPR#6\nHOME\nCATALOG\nLOAD NONE\n")).toEqual([...FRESH_CATALOG, "FILE NOT FOUND"]);
});

it("returns from a BRUN whose code prints through DOS", () => {
  const rig = atPrompt().poke(0x300, [0xa9, 0xd8, 0x20, 0xed, 0xfd, 0x20, 0x8e, 0xfd, 0x60]);
  expect(answer(rig, 'BSAVE X,A768,L9\n1 PRINT CHR$(4)"BRUN X":PRINT "BACK"\nRUN\n')).toEqual(["X", "BACK"]);
});

it("changes nothing on a protected disk, and says so", () => {
  const rig = atPrompt();
  rig.machine.drives.protect("floppy1", true);
  expect(answer(rig, "SAVE A\nDELETE HELLO\nINIT A\n")).toEqual(["WRITE PROTECTED", "WRITE PROTECTED", "I/O ERROR"]);
  expect(answer(rig, "CATALOG,D2\nCATALOG,D1\n")).toEqual(["I/O ERROR", ...FRESH_CATALOG]);
});
