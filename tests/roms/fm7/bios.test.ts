// The boot ROMs, and every request of the BIOS.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { KANJI_FILE } from "../../../web/emulator/families/fm7/kanji.ts";
import type { Floppy } from "../../../web/emulator/index.ts";
import { wavesOfBytes } from "../../../web/emulator/media/fm7/blocks.ts";
import { builtPath } from "../../support/built.ts";
import { type Bytes, bootFm7, bytesOf, type Fm7, hexOf, makeDisk, SECOND, sectorOf } from "../../support/fm7.ts";

const [BLOCK, BUFFER] = [0x5f00, 0x6000];
const KEPT = { a: 0x11, b: 0x22, x: BLOCK, y: 0x3344, u: 0x5566, dp: 0x77 };
const SECTOR_RECORD = 272;

const bare = () => bootFm7({ cold: true }).takeOver();
const numbered = () => makeDisk((cylinder, side, sector) => [cylinder, side, sector]);
const diskStarting = (...sectors: Bytes[]) =>
  makeDisk((cylinder, side, sector) => (cylinder + side === 0 ? sectors[sector - 1] : undefined));

/** As programs do that go round the BIOS's entry. */
function callHandler(rig: Fm7, address: number, block: Bytes, keys = "") {
  const result = rig.poke(BLOCK, block).call(address, { x: BLOCK, dp: 0xfd, keys });
  expect(result).toMatchObject({ outcome: "returned", stackChange: 0 });
  return result;
}

describe("$FE00 RESET", () => {
  const STORE_AND_STAY = "86 77 B7 60 00 20 FE";
  /** Gives the cold start a set-up routine that never returns. */
  const DISK_BASIC = "CC 20 FE FD 70 00 8E 70 00 6E 9F FB FE";

  it.each([
    [false, 0x0100],
    [true, 0x0300],
  ])("case 27: runs a disk's loader (DOS mode: %s)", (dosMode, loader) => {
    const rig = bootFm7({ cold: true, dosMode }).insertDisk(diskStarting(STORE_AND_STAY, "12 34"));
    expect(rig.wait(0.7).registers).toMatchObject({ pc: loader + 5, s: 0xfc7f, dp: 0 });
    expect([rig.hex(0x6000, 1), rig.hex(loader + 256, 2)]).toEqual(["77", "12 34"]);
    expect(rig.switches.rom).toBe(!dosMode);
  });

  it("serves a loader that hooks the timer as if BASIC had run before it", () => {
    const [hookTimer, countTicks] = ["CC 01 16 FD 05 E0 86 04 B7 FD 02 1C EF 20 FE", "7C 60 00 39"];
    const loader = new Uint8Array(256);
    loader.set(bytesOf(hookTimer));
    loader.set(bytesOf(countTicks), 0x16);
    loader.set(bytesOf("7E D2 FC"), 0xdd);
    const rig = bootFm7({ cold: true }).insertDisk(diskStarting(loader));
    expect([rig.runTo(0x0116, SECOND), rig.wait(0.1).hex(0x6000, 1)]).toEqual([true, "32"]);
  });

  it("runs the loader of a game that has kept the mark SYS, from wherever the head was left", () => {
    const rig = bare().insertDisk(diskStarting(STORE_AND_STAY, 0, "53 59 53"));
    rig.bios("0A 00 70 00 05 01 00 00");
    rig.machine.reset();
    expect(rig.wait(0.8).hex(0x6000, 1)).toBe("77");
  });

  it.each([
    ["a data disk", diskStarting(Array(256).fill(0xe5), 0, "53 20 20")],
    ["a system disk's call for Disk BASIC", diskStarting(DISK_BASIC, 0, "53 59 53")],
    ["that call on a disk marked for data", diskStarting(DISK_BASIC, 0, "53 20 20")],
  ])("comes up in BASIC, with the drive stopped, from %s", (_, disk) => {
    const rig = bootFm7({ cold: true }).insertDisk(disk).type("", 3);
    expect(rig.screen().at(-1)).toBe("Ready");
    expect(rig.in(0xfd1d) & 0x80).toBe(0);
  });

  it("with no disk goes to BASIC at once, or beeps in DOS mode", () => {
    expect(bootFm7({ cold: true }).runTo(0x848b, SECOND / 100)).toBe(true);
    expect(bootFm7({ dosMode: true }).wait(0.3).switches).toMatchObject({ beep: true, speaker: true });
  });

  it("keeps the program if BREAK is held, and leaves the disk alone", () => {
    const rig = bootFm7().type('10 REM KEPT\nDATE$="83/04/05"\n').insertDisk(diskStarting(STORE_AND_STAY));
    rig.machine.reset();
    expect(rig.wait(0.2).ask("LIST")).toContain("10 REM KEPT");
    expect(rig.ask("?DATE$")).toEqual(["83/04/05"]);
  });
});

describe("the sector driver", () => {
  it("case 4: DREAD reads a sector, and DWRITE and DREAD say why they cannot", () => {
    const disk = makeDisk((cylinder, side, sector) =>
      Array.from({ length: 256 }, (_, at) => at + cylinder + 3 * side + 7 * sector),
    );
    const rig = bare();
    expect(rig.bios("0A 00 60 00 01 04 01 00")).toMatchObject({ status: 0x0a, flags: { c: true } });
    rig.insertDisk(disk, { isProtected: true });
    expect(rig.bios("0A 00 60 00 01 04 01 00").status).toBe(0);
    expect(rig.read(BUFFER, 257)).toEqual(Uint8Array.of(...sectorOf(disk, 1, 1, 4), 0));
    expect(rig.bios("09 00 70 00 01 04 01 00").status).toBe(0x0b);
    expect(sectorOf(rig.disk(), 1, 1, 4)).toEqual(rig.read(BUFFER, 256));
  });

  it("$FE05 WRITE_SECTOR, $FE08 READ_SECTOR and $FE02 RESTORE_HEAD follow the heads of two drives, with any DP", () => {
    const rig = bare().insertDisk(numbered()).insertDisk(numbered(), { drive: "floppy2" }).poke(0x7000, "AB CD");
    const call = (entry: number, block: string) => {
      const result = rig.poke(BLOCK, block).call(entry, KEPT);
      expect(result).toMatchObject({ ...KEPT, a: 0, flags: { z: true, c: false } });
    };
    call(0xfe05, "00 00 70 00 05 10 01 01");
    expect(hexOf(sectorOf(rig.disk("floppy2"), 5, 1, 16).subarray(0, 3))).toBe("AB CD 00");
    call(0xfe08, "00 00 60 00 02 03 00 00");
    call(0xfe08, "00 00 61 00 04 01 01 01");
    expect([rig.hex(0x6000, 3), rig.hex(0x6100, 3), rig.hex(0xffe0, 3)]).toEqual(["02 00 03", "04 01 01", "01 02 04"]);
    call(0xfe02, "00 00 00 00 00 00 00 01");
    expect(rig.hex(0xffe1, 2)).toBe("02 00");
    expect(rig.bios("08 00 00 00 00 00 00 00").status).toBe(0);
    expect([rig.peek(0xffe1), rig.in(0xfd18) & 4]).toEqual([0, 4]);
  });

  it("reports a bad sum, a deleted mark and a missing sector", () => {
    const disk: Floppy = numbered();
    const [track] = disk.tracks;
    track?.bits.set([0xb0], 8);
    track?.bits.set([0x10, 0x10], SECTOR_RECORD + 7);
    const rig = bare().insertDisk(disk);
    expect([1, 2, 17].map((sector) => rig.bios([0x0a, 0, 0x60, 0, 0, sector, 0, 0]).status)).toEqual([
      0x0d, 0x0e, 0x0c,
    ]);
  });
});

describe("$F17D BIOS_ENTRY", () => {
  it("case 2: reports in the block and in the carry, and keeps the registers", () => {
    const rig = bare();
    for (const [block, status] of [
      ["1C 00", 1],
      ["0B 55", 0],
      ["10 00 60 00 00 81", 1],
      ["11 00 60 00 00 00", 1],
      ["19 55", 0],
      ["1A 55", 0],
      ["1B 55", 0],
      ["04 00", 0x25],
      ["06 00", 0x25],
      ["07 00", 0x25],
    ] as const) {
      const flags = { c: status === 0, i: false, f: true };
      expect(rig.bios(block, { ...KEPT, flags })).toMatchObject({ ...KEPT, status, flags: { ...flags, c: !flags.c } });
    }
  });

  it("$FBFA ROM_VECTORS lead to it, and to BASIC's warm and cold starts", () => {
    expect(bare().hex(0xfbfa, 6)).toBe("F1 7D 86 84 84 8B");
  });

  it("works from a copy of its own range in RAM", () => {
    const rig = bare();
    const own = rig.read(0xf176, 0xfc00 - 0xf176);
    rig.out(0xfd0f, 0).poke(0xf176, own).poke(BUFFER, "48 49");
    expect(["14 00 60 00 00 02", "0E 00 60 00 00 02", "15 00 60 00"].map((block) => rig.bios(block).status)).toEqual([
      0, 0, 0,
    ]);
    expect([rig.switches.rom, rig.screen(), hexOf(rig.takePrinted())]).toEqual([false, ["HI"], "48 49"]);
  });

  it("case 3: ANALGP and $F1E1 READ_ANALOGUE find no converter", () => {
    const rig = bare();
    expect(hexOf(rig.bios("00 00 02 48 00 99").block)).toBe("00 00 02 48 FF 99 00 00");
    callHandler(rig, 0xf1e1, "00 00 00 00 00");
    expect(rig.peek(BLOCK + 4)).toBe(0xff);
  });

  it("BEEPON and BEEPOF are $F5A1 START_BEEP and $F5A4 END_BEEP; BIINIT is $FB05 RESET_DEVICES", () => {
    const rig = bare();
    const after = (step: () => unknown) => step() && [rig.switches.speaker, rig.switches.beep];
    expect(after(() => rig.bios("18"))).toEqual([true, false]);
    expect(after(() => rig.bios("0C"))).toEqual([true, true]);
    expect(after(() => rig.bios("0D"))).toEqual([true, false]);
    expect(after(() => callHandler(rig, 0xf5a1, 0))).toEqual([true, true]);
    expect(after(() => callHandler(rig, 0xf5a4, 0))).toEqual([true, false]);
    expect(after(() => callHandler(rig.out(0xfd03, 0x80), 0xfb05, 0))).toEqual([true, false]);
    expect(hexOf(rig.takePrinted())).toBe("");
  });
});

describe("$F21F READ_KANJI", () => {
  const font = readFileSync(builtPath(`roms/${KANJI_FILE}`));

  it("case 5: KANJIR gives a character's rows, or zeros for a code that has none", () => {
    const rig = bootFm7({ cold: true, kanji: true });
    rig.bios("16 00 60 00 30 21");
    expect(hexOf(rig.read(BUFFER, 33))).toBe(`${hexOf(font.subarray(0x8020, 0x8040))} 00`);
    for (const code of ["00 00", "28 21", "50 21", "30 80", "30 1F"]) {
      rig.poke(BUFFER, Array(32).fill(1)).bios(`16 00 60 00 ${code}`);
      expect(rig.read(BUFFER, 32)).toEqual(new Uint8Array(32));
    }
  });

  it.each([
    ["24 22", 0x082],
    ["23 41", 0x261],
    ["25 73", 0x1b3],
    ["3F 5F", 0x7ff],
    ["31 60", 0x820],
    ["40 21", 0xa01],
    ["4F 53", 0xdf3],
    ["42 7E", 0xe5e],
  ])("finds JIS %s", (code, glyph) => {
    const rig = bootFm7({ cold: true, kanji: true });
    callHandler(rig, 0xf21f, `16 00 60 00 ${code}`);
    expect(rig.hex(BUFFER, 32)).toBe(hexOf(font.subarray(32 * glyph, 32 * glyph + 32)));
  });
});

describe("the cassette", () => {
  const tapeOf = (waves: Iterable<number>) => ({ kind: "tape" as const, halfWaves: Uint32Array.from(waves) });

  function readBack(waves: number[], count: number): number[] {
    const rig = bare().insertTape(tapeOf(waves));
    rig.bios("01 00 FF");
    return Array.from({ length: count }, () => rig.bios("03 00 00", { maxCycles: SECOND / 10 }).block[2] ?? 0);
  }

  it("MOTOR and $F2A3 SWITCH_MOTOR take only $FF for on, and printing does not stop it", () => {
    const rig = bare();
    const after = (step: () => unknown) => step() && rig.switches.motor;
    expect(after(() => rig.bios("01 00 FF"))).toBe(true);
    expect(after(() => rig.bios("0E 00 60 00 00 01"))).toBe(true);
    expect(after(() => callHandler(rig, 0xf2a3, "01 00 01"))).toBe(false);
  });

  it("CTBWRT and $F2B0 WRITE_TAPE make halves of 225 and 430 microseconds", () => {
    const rig = bare().wait(0.01);
    rig.bios("02 00 35");
    callHandler(rig, 0xf2b0, "02 00 C2");
    const halves = [...rig.takeTape().halfWaves].map((cycles) => cycles / 1.794);
    const bits = [..."0101011001100100001111"].flatMap((bit) => [bit, bit]).slice(0, -1);
    for (const [at, bit] of bits.entries())
      expect(Math.abs((halves[at] ?? 0) / (bit === "1" ? 430 : 225) - 1)).toBeLessThan(at === 21 ? 0.2 : 0.04);
  });

  it("CTBRED reads either polarity, 12% fast or slow, lopsided and unsteady", () => {
    const recording = fc.record({
      bytes: fc.array(fc.nat(255), { minLength: 4, maxLength: 4 }),
      isInverted: fc.boolean(),
      speed: fc.integer({ min: 88, max: 112 }),
      lean: fc.integer({ min: -120, max: 120 }),
      jitter: fc.array(fc.integer({ min: -12, max: 12 }), { minLength: 7, maxLength: 7 }),
    });
    const property = fc.property(recording, ({ bytes, isInverted, speed, lean, jitter }) => {
      const bent = [...wavesOfBytes([...bytes, 0xff])].map(
        (cycles, at) => Math.round((cycles * 98) / speed) + (at % 2 ? lean : -lean) + (jitter[at % 7] ?? 0),
      );
      expect(readBack([...(isInverted ? [9000] : []), 800, 800, ...bent], 4)).toEqual(bytes);
    });
    fc.assert(property, { seed: 1982, numRuns: 40 });
  });

  it("$F330 READ_TAPE passes over silence and a byte with no stop bit", () => {
    const broken = [...wavesOfBytes([0x00]).subarray(0, 18), 420, 420, 775, 775, 775, 775];
    const rig = bare().insertTape(tapeOf([50_000, 800, ...broken, ...wavesOfBytes([0x5a, 0xff])]));
    rig.bios("01 00 FF");
    callHandler(rig, 0xf330, "03 00 00");
    expect(rig.peek(BLOCK + 2)).toBe(0x5a);
  });
});

describe("the sub system's requests", () => {
  it("SUBOUT only starts a command, and SUBIN or $F5F1 CALL_SUB brings back as much of the reply as is asked", () => {
    const rig = bare().poke(BUFFER, "00 00 03 03 12 0A 05");
    expect(rig.bios("10 00 60 00 00 07").status).toBe(0);
    rig.poke(BUFFER, "00 00 0A EE EE EE").bios("11 00 60 00 00 03 00 05");
    expect(rig.hex(BUFFER + 3, 3)).toBe("0A 05 EE");
    rig.poke(BUFFER, "00 00 50");
    expect([rig.bios("10 00 60 00 00 03").status, rig.bios("11 00 60 00 00 03 00 00").status]).toEqual([0, 0x46]);
    expect(callHandler(rig, 0xf5f1, "11 00 60 00 00 03 00 00").a).toBe(0x46);
  });

  it("SUBIN gives the reply's length, but after an error leaves the message and its length", () => {
    const rig = bare();
    expect(rig.poke(BUFFER, "00 00 0A").bios("11 00 60 00 00 03 00 05").block[5]).toBe(5);
    expect(rig.poke(BUFFER, "00 00 50").bios("11 00 60 00 00 03 00 05").block[5]).toBe(3);
    expect(rig.hex(BUFFER, 3)).toBe("00 00 50");
  });

  it("a message leaves the causes of an attention where they are, and brings only its own flag", () => {
    const rig = bare().poke(BUFFER, "00 F0 0A");
    rig.command("0A");
    rig.sub.poke(0xd381, 0x05);
    rig.bios("10 00 60 00 00 03", { maxCycles: 0 });
    while (!rig.switches.subHalted) rig.run(1);
    while (rig.switches.subHalted) rig.run(1);
    expect(rig.sub.hex(0xd381, 2)).toBe("85 0A");
  });

  it("OUTPUT and $F72D OUTPUT_TEXT print any length, with an order across two pieces", () => {
    const rig = bare().poke(BUFFER, [...Array(123).fill(0x2d), 0x12, 3, 4, ...Array(157).fill(0x2a)]);
    rig.bios("14 00 60 00 01 1B");
    callHandler(rig, 0xf72d, "14 00 60 00 00 01");
    rig.bios("14 00 60 00 00 00");
    const rows = ["-".repeat(80), "-".repeat(43), "", "", `   ${"*".repeat(77)}`, "*".repeat(80), "-"];
    expect(rig.wait(0.3).screen()).toEqual(rows);
  });

  it("INPUT gives the end code, the place and the text, however long, or says that the buffer is too small", () => {
    const rig = bare().poke(BUFFER, "3F 11 07");
    expect(hexOf(rig.bios("12 00 60 00 00 03 01 00", { keys: `${"AB".repeat(70)}\n` }).block)).toBe(
      "12 00 60 00 00 90 01 00",
    );
    expect([rig.hex(BUFFER, 6), rig.hex(BUFFER + 142, 3)]).toEqual(["00 12 01 00 41 42", "41 42 00"]);
    rig.poke(BUFFER, [0x0c, ...Array(159).fill(0x2d), 0x11, 7]).bios("12 00 60 00 00 A2 00 20", { keys: "Z\n" });
    expect(rig.hex(BUFFER, 5)).toBe("00 12 4F 01 5A");
    rig.poke(BUFFER, "0C 11 07 EE EE EE");
    expect(rig.bios("12 00 60 00 00 03 00 05", { keys: "XYZ\n" }).status).toBe(0x4f);
    expect([rig.hex(BUFFER, 6), rig.peekWord(BLOCK + 4)]).toEqual(["00 12 00 00 58 EE", 6]);
  });

  it("$F655 INPUT_LINE gives the first changed field, and INPUTC or $F713 INPUT_NEXT the others", () => {
    const rig = bare().poke(BUFFER, "11 07 12 00 01 11 07 12 00 00");
    callHandler(rig, 0xf655, "12 00 60 00 00 0A 00 20", `${"A".repeat(80)}B\n`);
    expect(rig.hex(BUFFER, 5)).toBe("00 12 00 00 41");
    expect(rig.bios("13 00 60 00 00 00 00 20").block[5]).toBe(5);
    expect(rig.hex(BUFFER, 5)).toBe("00 12 00 01 42");
    callHandler(rig, 0xf713, "13 00 60 00 00 00 00 20");
    expect(rig.peekWord(BLOCK + 4)).toBe(1);
  });

  it("KEYIN and $F78F READ_KEY do not wait", () => {
    const rig = bare().wait(0.3).poke(BUFFER, "EE EE EE");
    expect(hexOf(rig.bios("15 00 60 00 EE EE").block)).toBe("15 00 60 00 00 02 00 00");
    expect(rig.hex(BUFFER + 1, 2)).toBe("00 EE");
    callHandler(rig.press("Q"), 0xf78f, "15 00 60 00");
    expect(rig.hex(BUFFER, 2)).toBe("51 01");
  });
});

describe("the printer", () => {
  /** A white dot at (1, 2), a red one at (80, 9) and a blue one at (639, 199). */
  function drawn(): Fm7 {
    const rig = bare();
    rig.command("0C 02");
    rig.command("17 03 0001 0002 07 00 0050 0009 02 00 027F 00C7 01 00");
    return rig;
  }

  /** Each byte of the bit images that has dots, as "line column bits". */
  function inked(printed: Uint8Array): string[] {
    const found: string[] = [];
    for (let [at, line, column] = [0, 0, 0]; at < printed.length; at++) {
      if (printed[at] === 0x0a) [line, column] = [line + 1, 0];
      if (printed[at] !== 0x1b) continue;
      const size = printed[at + 1] === 0x4c ? (printed[at + 2] ?? 0) + 256 * (printed[at + 3] ?? 0) : -1;
      for (const bits of size < 0 ? [] : printed.subarray(at + 4, at + 4 + size)) {
        if (bits) found.push(`${line} ${column} ${hexOf([bits])}`);
        column++;
      }
      at += 3 + size;
    }
    return found;
  }

  it("LPOUT and $F5AA SEND_TO_PRINTER send bytes as they are; LPCHK and $F5C7 CHECK_PRINTER find it ready", () => {
    const rig = bare().poke(BUFFER, "0D 00 FF");
    expect(["0E 55 60 00 00 03", "0E 55 60 00 00 00", "17 55"].map((block) => rig.bios(block).status)).toEqual([
      0, 0, 0,
    ]);
    callHandler(rig, 0xf5aa, "0E 00 60 02 00 01");
    expect(rig.takePrinted()).toEqual(bytesOf("0D 00 FF FF"));
    expect(callHandler(rig, 0xf5c7, "17").a).toBe(0);
  });

  it("SCREEN, which is $F998 COPY_DOTS, prints the chosen colours upright", () => {
    const rig = drawn();
    expect(rig.bios("05 00 60 00 82").status).toBe(0);
    expect(inked(rig.takePrinted())).toEqual(["0 1 20", "24 639 01"]);
    callHandler(rig, 0xf998, "05 00 60 00 00");
    expect(rig.takePrinted()).toHaveLength(17_153);
  });

  it("HDCOPY, which is $F7B8 COPY_SHADED, prints them sideways in black and grey, inside its work area", () => {
    const rig = drawn().poke(BUFFER + 209, "EE");
    callHandler(rig, 0xf7b8, "0F 00 60 00 80 04");
    const black = [788, 789, 790, 791].map((column) => `1 ${column} 40`);
    expect(inked(rig.takePrinted())).toEqual([...black, "11 761 80", "11 763 80"]);
    expect(rig.peek(BUFFER + 209)).toBe(0xee);
  });
});
