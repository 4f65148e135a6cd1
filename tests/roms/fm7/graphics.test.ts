// F-BASIC's graphics statements.
import { describe, expect, it } from "vitest";
import { bootFm7, type Fm7 } from "../../support/fm7.ts";
import { boxDots, lineDots, Picture, type Point, rowsOf, WIDTH } from "./sub/bench.ts";

const XOR = 4;

/** Runs the lines as a program on a clear screen of 80 columns, and leaves it waiting with nothing more printed. */
function run(...lines: string[]): Fm7 {
  const program = ["WIDTH 80,25", ...lines, "A$=INPUT$(1)"].map((line, index) => `${index + 1} ${line}\n`);
  return bootFm7({ kanji: lines.some((line) => line.includes("PRINT@")) }).type(`${program.join("")}RUN\n`);
}

const joining = (points: Point[]): Point[] =>
  points.slice(1).flatMap((point, index) => lineDots(...(points[index] ?? point), ...point));

/** The original's polygon: its reaches are rounded down, its ratio is in 256ths, and its corners stay on the screen. */
function circleCorners([x, y]: Point, radius: number, ratio: number, from = 0, to = 64): Point[] {
  const reach = (share: number) => Math.trunc(radius * share * (1 + 1e-12));
  return Array.from({ length: to - from + 1 }, (_, index) => {
    const angle = ((from + index) * Math.PI) / 32;
    const down = Math.trunc((reach(Math.sin(angle)) * Math.floor(256 * ratio)) / 256);
    return [Math.max(0, Math.min(639, x + reach(Math.cos(angle)))), Math.max(0, Math.min(199, y + down))];
  });
}

/** All between the leftmost and the rightmost dot of each row. */
function filled(dots: Point[]): Point[] {
  return [...new Set(dots.map(([, y]) => y))].flatMap((row) => {
    const columns = dots.filter(([, y]) => y === row).map(([x]) => x);
    return boxDots(Math.min(...columns), row, Math.max(...columns), row);
  });
}

it("PSET, PRESET and POINT round and clamp their points as the original does", () => {
  const rig = run(
    "COLOR 6:PSET(1.9,20.5):PSET(2,21,3):PSET(2,21,5,XOR):PSET(3,21,,OR):PSET(3,21,3,AND):PSET(4,21):PRESET(4,21)",
    "PSET(700,255,1):PSET(-1,30,2):PSET(5,21,-POINT(1,21)):PRINT POINT(1,21);POINT(4,21);POINT(999,200)",
  );
  expect([rowsOf(rig, 0, 21, 7), rig.dot(639, 199), rig.dot(639, 30)]).toEqual([[".662.1."], 1, 2]);
  expect(rig.screen()).toEqual(["-1  0 -1"]);
});

it("LINE and CONNECT draw in dots, going on from the last LINE", () => {
  const zigzag = Array.from({ length: 32 }, (_, index): Point => [index, index % 2 ? 9 : 0]);
  const rig = run(
    "LINE(10,20)-(90,41),PSET:LINE@-(120,60),OR,2,B:LINE(700,250)-(600,150),XOR,5,BF:LINE(610,160)-(620,170),PRESET,,BF",
    "CONNECT-(300,100)-(310,250),3,XOR",
    `CONNECT${zigzag.map((point) => `(${point})`).join("-")}`,
  );
  const box = joining([90, 120, 120, 90, 90].map((x, index) => [x, index === 2 || index === 3 ? 60 : 41]));
  const picture = new Picture().draw(lineDots(10, 20, 90, 41), 7).draw(box, 2, 2);
  picture.draw(boxDots(600, 150, 639, 199), 5).draw(boxDots(610, 160, 620, 170), 0);
  picture.draw([...lineDots(620, 170, 300, 100), ...lineDots(300, 100, 310, 199)], 3, XOR);
  picture.draw(joining(zigzag), 7).expectOn(rig);
  expect(rig.hex(0xeb, 4)).toBe("02 6C 00 AA");
});

it("LINE draws in characters", () => {
  const rig = run('A$="*+":LINE(1,0)-(4,2),A$,2,B:LINE-(6,4),"#":LINE(78,23)-(200,200),"X",,BF');
  expect(rig.screen().slice(0, 5)).toEqual([" ****", " *  *", " ***#", "     #", "      #"]);
  expect(rig.screen().slice(23)).toEqual(Array(2).fill("XX".padStart(80)));
});

describe("CIRCLE", () => {
  it("draws the original's polygon, and arcs of it", () => {
    const rig = run(
      "CIRCLE(300,100),100:CIRCLE@(20,190),90,2,1:CIRCLE(500,60),330,3,.3,.4,.6,N,XOR",
      "CIRCLE(100,50),20,4,2,.9,1.1:CIRCLE(5,5),0,1:CIRCLE(400,100),5000,5,,,.05",
    );
    const picture = new Picture().draw(joining(circleCorners([300, 100], 100, 0.4495)), 7);
    picture.draw(joining(circleCorners([20, 190], 90, 1)), 2);
    picture.draw(joining(circleCorners([500, 60], 330, 0.3, 26, 38)), 3, XOR);
    picture.draw(joining(circleCorners([100, 50], 20, 2, 58, 70)), 4).draw([[5, 5]], 1);
    picture.draw(joining(circleCorners([400, 100], 5000, 0.4495, 0, 3)), 5).expectOn(rig);
  });

  it("fills up to that outline, each dot once", () => {
    const rig = run("CIRCLE(90,30),100,3,,,,F,XOR:CIRCLE(400,100),60,5,1,.1,.2,F:CIRCLE(560,100),50,6,1,.4,.2,F");
    const sector = (centre: Point, radius: number, from: number, to: number) =>
      filled(joining([centre, ...circleCorners(centre, radius, 1, from, to), centre]));
    const picture = new Picture().draw(filled(joining(circleCorners([90, 30], 100, 0.4495))), 3);
    picture.draw(sector([400, 100], 60, 6, 13), 5);
    picture.draw(
      [sector([560, 100], 50, 26, 32), sector([560, 100], 50, 32, 64), sector([560, 100], 50, 0, 13)].flat(),
      6,
    );
    picture.expectOn(rig);
  });
});

it("PAINT takes a colour and borders, or the text's colour", () => {
  const rig = run(
    "LINE(0,0)-(9,4),PSET,1,B:LINE(3,1)-(3,3),PSET,2:LINE(6,0)-(6,4),PSET,4:PAINT(1,1),5,1,4",
    "LINE(11,0)-(15,4),PSET,7,B:PAINT(12,2)",
  );
  expect(rowsOf(rig, 0, 2, 17)).toEqual(["1555554..1.77777."]);
});

it("SYMBOL takes sizes, a colour, a turn and a function", () => {
  const rig = run(
    "SYMBOL(10,10),CHR$(135)+CHR$(136),3,2:SYMBOL(100,100),CHR$(136),2,1,5,1,NOT",
    "SYMBOL(0,199),STRING$(200,135),1,1,,,XOR",
  );
  const picture = new Picture().draw(boxDots(10, 10, 36, 25), 7).draw(boxDots(100, 85, 107, 98), 5);
  picture.draw(boxDots(0, 199, 639, 199), 7).expectOn(rig);
});

describe("GET@ and PUT@", () => {
  it("move dots, with or without their colours", () => {
    const rig = run(
      "DIM A%(999),B(1),C%(0):LINE(1,20)-(99,50),PSET,3:LINE(1,50)-(99,20),PSET,6",
      "GET@A(1,20)-(99,50),A%,G:PUT@A(203,20)-(301,50),A%,PSET:PUT@A(1,100)-(99,130),A%,XOR",
      "GET@(1,20)-(99,50),A%,G:PUT@(203,100)-(301,130),A%,OR,Z+4:GET@(1,20)-(99,50),A%,G,1,6",
      "PUT@(403,20)-(501,50),A%,PSET:C%(0)=&H7FF0:PUT@(0,190)-(7,199),C%,NOT,2",
    );
    const picture = new Picture();
    const cross = (x: number, y: number, down: number, up: number) =>
      picture.draw(lineDots(x, y, x + 98, y + 30), down).draw(lineDots(x, y + 30, x + 98, y), up);
    cross(1, 20, 3, 6);
    cross(203, 20, 3, 6);
    cross(1, 100, 3, 6);
    cross(203, 100, 4, 4);
    cross(403, 20, 0, 7);
    picture.draw([[0, 190], ...boxDots(4, 191, 7, 191)], 2).expectOn(rig);
  });

  it("move characters, with or without their colours", () => {
    const rig = run(
      'DIM A%(200):COLOR 2:PRINT"AB":COLOR 5:PRINT"CD":COLOR 7',
      "GET@(0,0)-(1,1),A%:PUT@(3,0)-(6,0),A%,4:GET@A(0,0)-(79,1),A%:PUT@A(0,2)-(99,3),A%",
      "LOCATE 0,4:PRINT HEX$(A%(1));SCREEN(3,0,1);SCREEN(1,3,1)",
    );
    expect(rig.screen()).toEqual(["AB ABCD", "CD", "AB ABCD", "CD", "242 4  5"]);
  });
});

it("GCURSOR gives the points to its variables", () => {
  const rig = run("DIM B(2):GCURSOR(100,50),(X%,Y),(B(1),B(POINT(0,0)+2)),3:PRINT X%;Y;B(1);B(2)");
  expect(rig.dot(108, 50)).toBe(3);
  expect(rig.type("\x1c\n9\x1f\n").screen()).toEqual([" 101  50  101  59"]);
  expect(rig.press("BREAK").type("RUN\n").press("BREAK").ask("PRINT X%;Y")).toEqual([" 0  0"]);
});

it("PRINT@ draws kanji, and wraps at the edges", () => {
  const rig = run("PRINT@(620,150),&H3021,&H3022;:COLOR 10:PRINT@&H3021:COLOR 4:PRINT@&H3022,:PRINT@(0,255),&H3021");
  const dots = rig.dots();
  const colours = (x: number, y: number) => boxDots(x, y, x + 15, y + 15).map(([x, y]) => dots[y * WIDTH + x]);
  const glyph = (code: string, ink: number, paper = 0) => {
    rig.bios(`16 00 60 00 ${code}`);
    return boxDots(0, 0, 15, 15).map(([x, y]) => ((rig.peekWord(0x6000 + 2 * y) << x) & 0x8000 ? ink : paper));
  };
  expect(glyph("30 21", 7)).toContain(7);
  expect([colours(620, 150), colours(0, 166), colours(16, 166)]).toEqual([
    glyph("30 21", 7),
    glyph("30 22", 7),
    glyph("30 21", 0, 2),
  ]);
  expect([dots[182 * WIDTH + 16], colours(0, 184).includes(4)]).toEqual([0, true]);
});

describe("planes and the palette", () => {
  const palette = (rig: Fm7) => Array.from({ length: 8 }, (_, entry) => rig.peek(0xfd38 + entry) & 7);

  it("case 25: COLOR=, SCREEN and SOUND reach the hardware", () => {
    const rig = bootFm7().type("COLOR=(1,6):SCREEN 5,3:SOUND 8,12\n");
    expect([rig.peek(0xfd39), rig.machine.line("planes") & 0x77, rig.psg[8]]).toEqual([0xfe, 0x42, 12]);
    expect(rig.type("SCREEN ,6:COLOR=(0,3)\n").machine.line("planes")).toBe(0x12);
    expect([rig.type("SCREEN 1\n").machine.line("planes"), rig.hex(0x5dd, 2), palette(rig)[0]]).toEqual([
      0x16,
      "01 06",
      0,
    ]);
  });

  it("$EB77 SET_PLANES waits for the drawing to end", () => {
    const rig = bootFm7().sendCommand("15 07 00 00 00 00 00 02 7F 00 C7 02");
    const kept = { x: 0x1234, y: 0x2345, u: 0x3456 };
    expect(rig.call(0xeb77, { a: 1, b: 4, ...kept })).toMatchObject({ outcome: "returned", stackChange: 0, ...kept });
    expect([rig.machine.line("planes"), rig.dot(639, 199)]).toEqual([0x36, 7]);
  });

  it("$C80A SET_PALETTE", () => {
    const rig = bootFm7();
    const kept = { b: 2, x: 0x1234, y: 0x2345, u: 0x3456 };
    expect(rig.call(0xc80a, { a: 5, ...kept })).toMatchObject({ outcome: "returned", stackChange: 0, ...kept });
    rig.call(0xc80a, { a: 5, b: 0 });
    expect(palette(rig)).toEqual([0, 1, 5, 3, 4, 5, 6, 7]);
  });
});

it("refuses what the original refuses, with its errors", () => {
  const errors = {
    5: [
      "PSET(1,-1)",
      "PSET(1,256)",
      "PSET(1,1,1,PSET)",
      "LINE(1,2)-(3,4),NOT",
      "LINE(1,2)-(3,4),OR,16",
      "CIRCLE(9,9),5,1,1,-.1",
      'SYMBOL(1,1),"A",1,1,1,4',
      "GET(0,0)-(1,1),A%",
      "GET@(0,0)-(32,0),A%,G",
      "GET@(0,0)-(1,1),S$",
      "GET@(0,0)-(1,1),Z",
      "PUT@(630,0)-(640,1),A%,OR",
      "PUT@A(0,0)-(1,1),A%,PRESET",
      "SCREEN 8",
      "COLOR=(8,1)",
    ],
    2: [
      "PRESET(1,2,3)",
      "LINE(1,2)-(3,4)",
      "LINE(1,2)-(3,4),OR,1,F",
      "CONNECT(1,2)",
      "CONNECT(1,2)-(3,4),1,NOT",
      "CIRCLE(9,9),5,,,,,X",
      "PAINT(1,2),1,0,1,2,3,4,5,6,7,7",
      "GET@A(0,0)-(1,1),A%,G,1",
      "PUT@A(0,0)-(1,1),A%,3",
      "GCURSOR(1,2)",
      "PRINT@(1,2)",
    ],
    13: ["LINE(1,2)-(3,4),5", "GCURSOR(1,2),(X$,Y)"],
  };
  const cases = Object.entries(errors).flatMap(([error, lines]) => lines.map((line) => [line, error]));
  const rig = run(
    "DIM A%(1),S$(1):ON ERROR GOTO 4:GOTO 5",
    "REM",
    "PRINT ERR:RESUME NEXT",
    ...cases.map(([line], index) => `LOCATE ${(index % 20) * 4},${Math.floor(index / 20) * 2}:${line}`),
  );
  const printed = rig.screen().join(" ").trim().split(/ +/);
  expect(cases.map(([line], index) => [line, printed[index]])).toEqual(cases);
});
