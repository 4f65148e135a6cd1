import fc from "fast-check";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { readPrintout } from "../../../../../web/emulator/media/paper/epson.ts";
import { appleFont, pictureOf, sheetOf } from "../../../../../web/emulator/media/paper/sheet.ts";
import { builtRom } from "../../desk/support.ts";

const GLYPHS = builtRom("apple2e-charset.bin");
const MARGIN = 12;
const read = (bytes: string) => readPrintout(Buffer.from(bytes, "latin1"));

/** The inked dots, each as "x,y". */
function inked(bytes: string): string[] {
  const { width, dots } = sheetOf(read(bytes).strokes, appleFont(GLYPHS));
  return [...dots.keys()]
    .filter((at) => dots[at])
    .map((at) => `${(at % width) - MARGIN},${Math.floor(at / width) - MARGIN}`);
}

test("bit images have bit 7 at the top, and a feed is in dots", () => {
  expect(inked("\x1bA\x08\x1bL\x02\x00\x80\x01\r\n\x1bL\x01\x00\x0a")).toEqual(["0,0", "1,7", "0,12", "0,14"]);
  expect(inked("\x1bK\x01\x00\x80\x1bJ\x06\x1bL\x01\x00\x80")).toEqual(["0,0", "1,0", "2,2"]);
});

test("text keeps its lines, with or without line feeds, and has none of an image's bytes", () => {
  expect(read("\xc8i\r\n\r\nA\rB\x1bL\x02\x00XY\x1b-\x01\r\n").text).toBe("Hi\n\nA\nB\n");
  expect(read("W".repeat(81)).strokes.at(-1)).toEqual({ x: 0, y: 12, character: "W" });
  expect(inked("-").map((dot) => dot.split(",")[1])).toEqual(Array(10).fill("3"));
});

test("a long printout shows its end", () => {
  const { height, isCut } = sheetOf(read("A\r\n".repeat(1000)).strokes, appleFont(GLYPHS));
  expect([height, isCut]).toEqual([7920 + 2 * MARGIN, true]);
});

test("the picture gives each dot its true shape", async () => {
  const { width, height, data } = decode(
    await pictureOf(sheetOf(read("\x1bL\x01\x00\x80").strokes, appleFont(GLYPHS))),
  );
  const black = [...data].flatMap((byte) => [...byte.toString(2).padStart(8, "0")]).filter((bit) => bit === "0");
  expect([width, height, black.length]).toEqual([792, 160, 15]);
});

test("any bytes give a sheet no larger than ten pages", () => {
  const byte = fc.oneof(fc.nat(0xff), fc.constantFrom(...Buffer.from("\x1b\x1b\x1bKLZA3J\r\n\f\t\0")));
  const check = (bytes) => {
    const { width, height, dots } = sheetOf(readPrintout(Uint8Array.from(bytes)).strokes, appleFont(GLYPHS));
    expect([width <= 984, height <= 7944, dots.length]).toEqual([true, true, width * height]);
  };
  fc.assert(fc.property(fc.array(byte, { maxLength: 300, size: "max" }), check), { seed: 1988 });
});
