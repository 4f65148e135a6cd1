import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readProgramFile } from "../../../../../web/emulator/media/program/index.ts";
import { boot } from "../../../../support/rig.ts";
import { SEEDED } from "../../listing/support.ts";

const read = (text: string, encoding: BufferEncoding = "utf8") =>
  readProgramFile("bell.txt", Buffer.from(text, encoding));
const BYTES = Uint8Array.of(0xa9, 0xc1, 0x20, 0xed, 0xfd, 0xc6, 0x10, 0xd0, 0xf7, 0x60);
const LOADED = { type: "binary", segments: [{ address: 0x300, bytes: BYTES }] };
const PLAIN = "300: A9 C1 20 ED FD C6 10 D0\n308: F7 60\n";

describe("a hex dump as people save it", () => {
  it.each([
    ["what is typed", PLAIN],
    ["no spaces after the colon", PLAIN.replaceAll(": ", ":")],
    ["what the Monitor prints", "*300.309\n\n0300- A9 C1 20 ED FD C6 10 D0\n0308- F7 60\n*"],
    ["prompts and CALL -151", `]CALL -151\n\n${PLAIN.replace(/^/gm, "*")}3D0G\n]BSAVE BELL,A$300,L$A\n`],
    ["lines that continue", "300:A9 C1 20\n:ED FD C6\n10 D0 F7 60"],
    ["lower case, CRLF and a byte-order mark", `\ufeff${PLAIN.toLowerCase().replaceAll("\n", "\r\n")}`],
    ["CR and no final newline", PLAIN.trimEnd().replace("\n", "\r")],
    ["tabs and indentation", PLAIN.replaceAll(" ", "\t").replace(/^/gm, "  ")],
    ["a typeset dash", "0300– A9 C1 20 ED FD C6 10 D0\n0308– F7 60\n"],
    ["dollar signs", PLAIN.replace(/^3/gm, "$03")],
    ["no colons", "0300 A9 C1 20 ED FD C6 10 D0\n0308 F7 60\n"],
    [
      "a title, a fence and comments",
      `Bell: 1979\n2024-05-17\n\`\`\`\n${PLAIN.replace("\n", " ; A\n")}\`\`\`\nHave fun!`,
    ],
    ["a column of characters", "00/0300: A9 C1 20 ED  FD C6 10 D0  )A m}F.P\n00/0308: F7 60        w`\n"],
    [
      "an assembler's line numbers",
      "0300: A9 C1     9  LOOP  LDA #$C1\n0302: 20 ED FD  10       JSR COUT\n               11 * AGAIN\n" +
        "0305: C6 10     12       DEC $10\n0307: D0 F7 BNE LOOP\n0309: 60        100      RTS\n",
    ],
  ])("is read with %s", (_form, text) => {
    expect(read(text)).toEqual(LOADED);
  });

  it("is read in UTF-16", () => {
    expect(read(PLAIN, "utf16le")).toEqual(LOADED);
  });

  it.each([`${PLAIN}300G`, `${PLAIN}*0300G\n*3D0G\n`, `${PLAIN.trimEnd()} N 300G`, `${PLAIN}3D0G\nCALL 768\n`])(
    "starts where it says: %j",
    (text) => {
      expect(read(text)).toEqual({ ...LOADED, start: 0x300 });
    },
  );

  it("keeps separate stretches apart, and takes bytes of one digit", () => {
    expect(read("6:0 20\n300:60")).toEqual({
      type: "binary",
      segments: [
        { address: 6, bytes: Uint8Array.of(0, 0x20) },
        { address: 0x300, bytes: Uint8Array.of(0x60) },
      ],
    });
  });

  it.each([
    ["308: F7 6O", 'has "6O" where a byte'],
    ["308: F7  6O", 'has "6O" where a byte'],
    ["308: F760", 'has "F760" where a byte'],
    ["308: F7 ADD 60", 'has "ADD" where a byte'],
    ["3O8: F7 60", "has no address"],
    ["F7 6O 01 02 03", "has no address"],
    ["BFFF: F7 60", "has bytes above $BFFF"],
  ])("names the line of %j", (line, cause) => {
    expect(() => read(`Bell\n300: A9 C1\n\n${line}\n310: 00`)).toThrow(`bell.txt is a hex dump, but line 4 ${cause}`);
  });

  it.each([
    "10 : PRINT\n20 : END",
    "1000 A = 1\n1010 DEF FN A(X) = 2",
    "10 PRINT\n20 :\n30 :",
    "Agenda\n10:30 Coffee",
    "12\n34",
  ])("is not seen in %j", (text) => {
    expect(read(text)).toBeUndefined();
  });

  it("gives back any bytes from the Monitor's own dump and disassembly", () => {
    const rig = boot().type("CALL -151\n");
    const property = fc.property(fc.uint8Array({ minLength: 60, maxLength: 60 }), (bytes) => {
      rig.poke(0x6000, bytes);
      for (const command of ["6000.603B", "6000L"]) {
        const dump = read(rig.type(`FC58G\n${command}\n`).screen().join("\n"));
        const [segment, ...others] = dump?.type === "binary" ? dump.segments : [];
        expect(others).toEqual([]);
        expect(segment?.bytes.length).toBeGreaterThanOrEqual(20);
        expect(segment).toEqual({ address: 0x6000, bytes: bytes.subarray(0, segment?.bytes.length) });
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 50 });
  });
});
