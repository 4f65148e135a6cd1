// The sub system's graphics, against a model of the picture.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { builtPath } from "../../../support/built.ts";
import { hexOf } from "../../../support/fm7.ts";
import { Bench, boxDots, lineDots, Picture, type Point, packBits, rowsOf, text, words } from "./bench.ts";

type Corners = [number, number, number, number];
const [XOR, NOT] = [4, 5];
const colour = fc.nat(7);
const operation = fc.nat(XOR);
const within = (value: number, most: number): number => Math.max(0, Math.min(most, value));
const near = (reach: number) => fc.integer({ min: -reach, max: reach });
const corners = (width: number, height: number) =>
  fc
    .tuple(fc.nat(639), fc.nat(199), near(width), near(height))
    .map(([x, y, across, down]): Corners => [x, y, within(x + across, 639), within(y + down, 199)]);
const samples = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number): T[] => fc.sample(arbitrary, { seed: 7, numRuns });

/** Upright stripes of every colour, on a blue background. */
function striped(): [Bench, Picture] {
  const [bench, picture] = [new Bench().do("02 00 01"), new Picture()];
  picture.background = 1;
  picture.dots.fill(1);
  for (let stripe = 0; stripe < 16; stripe++) {
    const box: Corners = [40 * stripe + 3, 0, 40 * stripe + 12, 199];
    bench.do(0x15, stripe, 0, words(...box), 2);
    picture.draw(boxDots(...box), stripe & 7);
  }
  return [bench, picture];
}

function outline([x1, y1, x2, y2]: Corners): Point[] {
  const sides = [
    lineDots(x1, y1, x2, y1),
    lineDots(x1, y2, x2, y2),
    lineDots(x1, y1, x1, y2),
    lineDots(x2, y1, x2, y2),
  ];
  return sides.flat();
}
const shapeDots = (box: Corners, shape: number): Point[] =>
  [lineDots(...box), outline(box), boxDots(...box)][shape] ?? [];

it("cases 9, 10 and 11: LINE fills a box, GGBLK1 reads it, and CCOLOR changes it", () => {
  const bench = new Bench().do("15 05 00 00 08 00 01 00 0F 00 02 02");
  const setBytes = () => {
    const bytes = [...bench.rig.sub.read(0, 0xc000).entries()].filter(([at, byte]) => byte && at % 0x4000 < 16_000);
    return bytes.map(([at, byte]) => hexOf([...words(at), byte]));
  };
  expect(setBytes()).toEqual(["00 51 FF", "00 A1 FF", "80 51 FF", "80 A1 FF"]);
  expect(hexOf(bench.ask("1B 00 04 00 01 00 0B 00 02 01 05").subarray(3, 6))).toBe("02 0F 0F");
  bench.do("1A 00 00 00 00 02 7F 00 C7 02 05 02 02 07");
  expect(setBytes()).toEqual(["40 51 FF", "40 A1 FF"]);
});

it("case 12: a command with a bad parameter draws nothing", () => {
  const bench = new Bench();
  const refusals = {
    "15 07 00 00 00 00 00 02 80 00 00 00": 0x3f,
    "15 07 05 00 00 00 00 00 01 00 01 00": 0x40,
    "16 07 00 01": 0x41,
    "16 07 00 1F": 0x41,
    "16 07 00 03 00 00 00 00 00 09 00 09 00 00 00 C8": 0x3f,
    "17 15": 0x41,
    "17 02 00 00 00 00 07 00 00 00 00 00 07 05": 0x40,
    "18 02 80 00 00 01 00": 0x3f,
    "18 00 00 00 00 01 09": 0x45,
    "19 07 06 00 01 01 00 00 00 00 01 41": 0x40,
    "19 07 00 00 00 01 00 00 00 00 01 41": 0x45,
    "1A 00 00 00 00 00 01 00 01 00": 0x43,
    "1B 00 00 00 00 00 01 00 01 09": 0x43,
    "1C 00 00 00 00 00 07 00 00 07 06 01 FF": 0x40,
    "1D 00 00 FF FF 00 07 00 00": 0x3f,
    "1E 00 00 00 00 00 07 00 00 07 01 01 FF": 0x40,
    "1F 07 0B 00 00 00 00": 0x41,
    "20 07 41 00 00 00 00 00 50 00 01 00": 0x3d,
  };
  expect(Object.keys(refusals).map((command) => bench.errorOf(command))).toEqual(Object.values(refusals));
  new Picture().expectOn(bench.rig);
});

describe("lines", () => {
  it("LINE overlaps its steps as the original does", () => {
    const bench = new Bench().do("15 07 00", words(10, 3, 0, 0), 0).do("15 02 00", words(12, 0, 15, 3), 0);
    const rows = ["777.........2...", "..7777.......2..", ".....7777.....2.", "........777....2"];
    expect(rowsOf(bench.rig, 0, 0, 16, 4)).toEqual(rows);
  });

  it("LINE, CHAIN and POINT draw with every function", () => {
    const [bench, picture] = striped();
    const box = fc.oneof(corners(9, 9), corners(90, 20));
    for (const [ends, shape, ink, how] of samples(fc.tuple(box, fc.nat(2), colour, operation), 150)) {
      bench.do(0x15, ink, how, words(...ends), shape);
      picture.draw(shapeDots(ends, shape), ink, how);
    }
    for (const [[x1, y1, x2, y2], ink, how] of samples(fc.tuple(corners(640, 200), colour, operation), 15)) {
      bench.do(0x16, ink, how, 3, words(x1, y1, x2, y2, 0, y1));
      picture.draw([...lineDots(x1, y1, x2, y2), ...lineDots(x2, y2, 0, y1)], ink, how);
      bench.do(0x17, 2, words(x1, y2), ink, how, words(x2, y1), 7, XOR);
      picture.draw([[x1, y2]], ink, how).draw([[x2, y1]], 7, XOR);
    }
    picture.expectOn(bench.rig);
  });

  it.each([0, 1, 2])("CLINE draws shape %i in cells", (shape) => {
    const bench = new Bench().do("20 0B 41", words(12, 1, 2, 4), shape);
    const cells = new Set(shapeDots([12, 1, 2, 4], shape).map(String));
    const expected = boxDots(0, 0, 13, 5).flatMap((cell) => (cells.has(String(cell)) ? [0x0b, 0x41] : [7, 0]));
    expect(bench.block("08 00 00 0D 05").slice(2)).toEqual(expected.slice(2));
    expect(bench.rig.dot(16, 39)).toBe(3);
  });
});

it("SYMBOL scales, turns and clips its text", () => {
  const [bench, picture] = striped();
  const scale = fc.integer({ min: 1, max: 5 });
  const cases = samples(fc.tuple(corners(0, 0), colour, fc.nat(NOT), fc.nat(3), scale, scale), 24);
  for (const [[x, y], ink, how, angle, width, height] of [...cases, [[600, 9], 2, XOR, 2, 255, 1] as const]) {
    const codes = text("R\xb1".repeat(width === 255 ? 40 : 1));
    bench.do(0x19, ink, how, angle, width, height, words(x, y), codes.length, codes);
    const glyphs = codes.map((code) => boxDots(0, 0, 7, 7).map((dot) => bench.glyphHas(code, ...dot)));
    for (const [along, down] of boxDots(0, 0, Math.min(640, codes.length * 8 * width - 1), 8 * height - 1)) {
      const column = Math.floor(along / width);
      if (glyphs[column >> 3]?.[8 * Math.floor(down / height) + (column & 7)] === (how === NOT)) continue;
      const turned = [along, down, -along, -down, along];
      const dot: Point = [x + (turned[angle] ?? 0), y + (turned[(angle + 1) % 4] ?? 0)];
      picture.draw([dot], ink, how % NOT);
    }
  }
  picture.expectOn(bench.rig);
});

it("CCOLOR changes each dot at most once", () => {
  const [bench, picture] = striped();
  const pairs = fc.array(fc.tuple(colour, colour), { minLength: 1, maxLength: 8 });
  for (const [box, changes] of samples(fc.tuple(corners(90, 6), pairs), 20)) {
    bench.do(0x1a, words(...box), changes.length, changes.flat());
    const news = new Map(changes);
    for (const dot of boxDots(...box)) picture.draw([dot], news.get(picture.at(dot)) ?? picture.at(dot));
  }
  picture.expectOn(bench.rig);
});

it("PGBLK1, PGBLK2, GGBLK1 and GGBLK2 pack their bits, however the data is split", () => {
  const [bench, picture] = striped();
  const sizes = fc.array(fc.integer({ min: 1, max: 114 }), { minLength: 1 });
  const noise = fc.uint8Array({ minLength: 61, maxLength: 61 });
  const box = fc.oneof(corners(9, 9), corners(70, 12), corners(640, 1));
  const colours = fc.array(colour, { minLength: 1, maxLength: 8 });
  const cases = samples(fc.tuple(box, colours, fc.nat(NOT), noise, sizes), 30);
  for (const [ends, inks, how, bytes, split] of [...cases, [[3, 0, 60, 39], [6], 0, [0x5a], [114, 124]] as const]) {
    const [dots, ink = 0] = [boxDots(...(ends as Corners)), inks[0]];
    const size = Math.ceil(dots.length / 8);
    const data = Array.from({ length: 3 * size }, (_, index) => bytes[index % bytes.length] ?? 0);
    const bit = (plane: number, index: number) => ((data[plane * size + (index >> 3)] ?? 0) >> (7 - (index & 7))) & 1;
    const flip = how === NOT ? 1 : 0;

    bench.stream([0x1c, words(...ends), ink, how], data.slice(0, size), [...split]);
    const marked = dots.filter((_, index) => bit(0, index) !== flip);
    picture.draw(marked, ink, how % NOT);
    const matches = dots.map((dot) => (inks as readonly number[]).includes(picture.at(dot)));
    expect(bench.block(0x1b, words(...ends), inks.length, inks)).toEqual(packBits(matches));
    if (how === 1) continue;

    bench.stream([0x1e, words(...ends), 0, how], data, [...split]);
    for (const [index, dot] of dots.entries()) {
      picture.draw([dot], (bit(0, index) + 2 * bit(1, index) + 4 * bit(2, index)) ^ (7 * flip), how % NOT);
    }
    const planes = [1, 2, 4].flatMap((plane) => packBits(dots.map((dot) => (picture.at(dot) & plane) !== 0)));
    expect(bench.block(0x1d, words(...ends))).toEqual(planes);
  }
  picture.expectOn(bench.rig);
});

it("GCURS moves a cross by steps and round the edges, and puts back what was under it", () => {
  const [bench, picture] = striped();
  bench.start(["1F 06 02", words(20, 1)]).rig.wait(0.02);
  expect(rowsOf(bench.rig, 10, 0, 20, 2)).toEqual(["...11111116111111111", "..666666666666666661"]);
  bench.press("\x1c\x1e\r\x06\x1a5\x1d0\x1f\x02\x02\r");
  expect([...bench.finish().subarray(3, 11)]).toEqual(words(21, 0, 639, 30));
  bench
    .start(["1F 06 01", words(639, 199)])
    .press("\x1f")
    .rig.cancelCommand();
  expect(bench.finish()[0]).toBe(0);
  picture.expectOn(bench.rig);
});

describe("PAINT", () => {
  it("stops at the borders, at its own colour and at the edges", () => {
    const [bench, picture] = [new Bench(), new Picture()];
    for (const [ends, ink] of samples(fc.tuple(corners(300, 100), colour), 30)) {
      bench.do(0x15, ink, 0, words(...ends), 1).do(0x15, ink, 0, words(...ends), 0);
      picture.draw([...outline(ends), ...lineDots(...ends)], ink);
    }
    for (const [x, y, ink, borders] of [
      [639, 199, 2, [1, 3, 4, 5, 6, 7]],
      [0, 0, 5, [2, 7]],
      [320, 100, 2, []],
    ] as const) {
      bench.do(0x18, words(x, y), ink, borders.length, borders);
      picture.paint([x, y], ink, [...borders]).expectOn(bench.rig);
    }
  });

  it("fills a maze with more branches than it has room for, when two planes are blocked", () => {
    const picture = new Picture();
    picture.dots.fill(1);
    const branch = (x: number, y: number, across: number, down: number): void => {
      picture.draw(boxDots(x - across, y, x + across, y), 0);
      for (const end of [x - across, x + across]) {
        picture.draw(boxDots(end, y - down, end, y + down), 0);
        if (down > 3) for (const row of [y - down, y + down]) branch(end, row, across / 2, down / 2);
      }
    };
    branch(320, 100, 64, 48);
    const holes = samples(fc.noBias(fc.tuple(fc.nat(250), fc.nat(190))), 250);
    for (const [x, y] of holes) picture.draw(outline([195 + x, 4 + y, 197 + x + (y % 3), 6 + y + (x % 2)]), 0);

    const bench = new Bench();
    bench.rig.sub.poke(0, packBits([...picture.dots].map(Boolean)));
    bench.rig.out(0xfd37, 6);
    bench.start([0x18, words(320, 100), 1, 0]);
    const { symbols } = JSON.parse(readFileSync(builtPath("roms/fm7.map.json"), "utf8"));
    let hasWalked = false;
    while (!hasWalked && bench.rig.run(50_000).switches.subBusy) {
      const { pc } = bench.rig.sub.registers;
      hasWalked = pc >= symbols["sub.walk_region"] && pc < symbols["sub.is_open_at"];
    }
    bench.finish();
    expect(hasWalked).toBe(true);
    picture.paint([320, 100], 1, []).expectOn(bench.rig);
  });

  it("ends when its colour cannot be written, and at CANCEL", () => {
    const bench = new Bench();
    bench.rig.out(0xfd37, 2);
    bench
      .do(0x18, words(9, 9), 2, 0)
      .start([0x18, words(9, 9), 1, 0])
      .rig.wait(0.1)
      .cancelCommand();
    expect([bench.isWaiting(), bench.rig.dot(9, 9), bench.rig.dot(9, 199)]).toEqual([false, 1, 0]);
  });
});
