import { describe, expect, test } from "vitest";
import type { Machine, Monitor } from "../../../web/emulator/index.ts";
import { bareMachine, bit, code, delay, forever, JAM } from "../../support/programs.ts";

const [GRAPHICS, TEXT, MIXED, PAGE2, HIRES] = [0xc050, 0xc051, 0xc053, 0xc055, 0xc057];
const FRAME = 17_030;
const [BLACK, WHITE] = ["000000", "FFFFFF"];
/** The sixteen colours, worked out from the signal's luma, chroma and hue. */
const COLOURS = `000000 811E40 4029B4 C147F4 006140 808080 3E8AF4 BFA9FF
                 405600 C1750B 808080 FF9EBF 3EB80B BFD64B 7EE1BF FFFFFF`.split(/\s+/);

/** Every glyph is one upright line, in the cell's second dot. */
const charset = new Uint8Array(512).fill(0x02);

function showing(monitor: Monitor, switches: number[], address: number, bytes: number[]): Machine {
  const machine = bareMachine(code(...switches.map(bit), JAM), { monitor, charset });
  machine.poke(address, bytes);
  machine.run(2 * FRAME);
  return machine;
}

function colourAt(machine: Machine, x: number, y: number): string {
  const { pixels, width } = machine.frame();
  const [red = 0, green = 0, blue = 0, alpha] = pixels.subarray((y * width + x) * 4);
  expect(alpha).toBe(0xff);
  return Buffer.from([red, green, blue]).toString("hex").toUpperCase();
}

/** A white monitor's pixels as "#" and ".". */
function ticks(machine: Machine, y: number, from: number, count: number): string {
  return Array.from({ length: count }, (_, x) => (colourAt(machine, from + x, y) === WHITE ? "#" : ".")).join("");
}

function expectColour(machine: Machine, y: number, expected: string | undefined): void {
  for (let x = 12; x < 16; x++) {
    const actual = Buffer.from(colourAt(machine, x, y), "hex");
    const errors = Buffer.from(expected ?? "", "hex").map((level, i) => Math.abs(level - (actual[i] ?? 0)));
    expect(
      [...errors].filter((error) => error <= 1),
      `${actual.toString("hex")} for ${expected}`,
    ).toHaveLength(3);
  }
}

describe.each(["television", "colour"] as const)("on the %s", (monitor) => {
  test("lo-res has its sixteen colours, the low nibble above the high", () => {
    for (let colour = 0; colour < 16; colour++) {
      const machine = showing(monitor, [GRAPHICS], 0x400, Array(4).fill(colour | ((15 - colour) << 4)));
      expectColour(machine, 3, COLOURS[colour]);
      expectColour(machine, 4, COLOURS[15 - colour]);
    }
  });

  test.each([
    ["purple", 0x55, 0x2a, 3],
    ["green", 0x2a, 0x55, 12],
    ["blue", 0xd5, 0xaa, 6],
    ["orange", 0xaa, 0xd5, 9],
    ["white", 0xff, 0xff, 15],
  ])("hi-res has %s", (_, even, odd, colour) => {
    expectColour(showing(monitor, [GRAPHICS, HIRES, PAGE2], 0x4000, [even, odd, even]), 0, COLOURS[colour]);
  });

  test("text is grey-scale on its own, and fringed in mixed mode", () => {
    const lastRow = (switches: number[]) => colourAt(showing(monitor, switches, 0x7d0, [0xc1]), 2, 191);
    expect(lastRow([TEXT])).toMatch(/^([C-F].)\1\1$/);
    expect(lastRow([GRAPHICS, MIXED])).not.toMatch(/^(..)\1\1$/);
  });

  test("tint turns the hues and saturation scales them", () => {
    const machine = showing(monitor, [GRAPHICS], 0x400, [1, 1, 1]);
    machine.setMonitor(monitor, { tint: -90 });
    expectColour(machine, 0, COLOURS[2]);
    machine.setMonitor(monitor, { saturation: 0 });
    expectColour(machine, 0, "404040");
  });
});

describe("on a monochrome monitor", () => {
  test.each([
    ["green", "33FF55"],
    ["amber", "FFB000"],
    ["white", WHITE],
  ] as const)("%s shows lo-res as stripes", (monitor, lit) => {
    const machine = showing(monitor, [GRAPHICS], 0x400, [1, 1]);
    expect([15, 16, 17].map((x) => colourAt(machine, x, 0))).toEqual([BLACK, lit, BLACK]);
  });

  test("bit 7 delays a hi-res byte, stretching or cutting the dot at the join", () => {
    const line = (...bytes: number[]) => ticks(showing("white", [GRAPHICS, HIRES], 0x2000, bytes), 0, 10, 8);
    expect(line(0x40, 0x00)).toBe("..##....");
    expect(line(0x40, 0x80)).toBe("..###...");
    expect(line(0xc0, 0x00)).toBe("...#....");
    expect(line(0x00, 0x81)).toBe(".....##.");
  });

  test("characters are inverse, flashing or normal, and flash a little over twice a second", () => {
    const machine = showing("white", [TEXT], 0x400, [0x01, 0x41, 0xc1]);
    const [normal, inverse] = ["..##..........", "##..##########"];
    let changes = 0;
    for (let frame = 0, last = normal; frame < 600; frame++) {
      const flashing = ticks(machine, 0, 14, 14);
      expect([normal, inverse]).toContain(flashing);
      if (flashing !== last) changes++;
      last = flashing;
      machine.run(FRAME);
    }
    expect([ticks(machine, 0, 0, 14), ticks(machine, 0, 28, 14)]).toEqual([inverse, normal]);
    expect(changes).toBe(42);
  });

  test("a switch splits the line at the column that the beam has reached", () => {
    // The second access is in cycle 33, when column 8 has just been fetched.
    const machine = bareMachine(code(bit(GRAPHICS), delay(5), bit(PAGE2), JAM), { monitor: "white" });
    machine.poke(0x800, Array(40).fill(0xff));
    machine.run(FRAME);
    expect(ticks(machine, 0, 9 * 14 - 2, 4)).toBe("..##");
  });
});

describe("frames", () => {
  test("report only the rows that changed, and only once the beam has finished", () => {
    const machine = showing("television", [GRAPHICS, HIRES], 0, []);
    expect(machine.frame()).toMatchObject({ top: 0, rows: 192 });
    machine.poke(0x2028, 1);
    machine.poke(0x2428, 1);
    machine.run(100 * 65);
    expect(machine.frame().rows).toBe(0);
    machine.run(FRAME);
    expect(machine.frame()).toMatchObject({ top: 64, rows: 2 });
    machine.run(FRAME);
    expect(machine.frame().rows).toBe(0);
  });

  test("catch up with whatever happened while there was no monitor", () => {
    const machine = bareMachine(forever(bit(GRAPHICS)), { monitor: "white" });
    machine.setMonitor("none");
    machine.poke(0x400, 0x0f);
    machine.run(FRAME);
    machine.setMonitor("white");
    expect(ticks(machine, 0, 12, 4)).toBe("##..");
    machine.poke(0x401, 0x0f);
    machine.redraw();
    expect(ticks(machine, 0, 12, 4)).toBe("####");
  });
});
