import { describe, expect, it } from "vitest";
import type { Blocks } from "../../../web/emulator/index.ts";
import { boot, type Rig } from "../../support/rig.ts";
import { assemble, cardRom, noise, page, poweredOn, SECOND, SLOTS, withCard, workDisk } from "./support.ts";

const [STATUS, READ, WRITE, FORMAT] = [0, 1, 2, 3];
const BUFFER = 0x40f1;
const volume = (blocks: number, seed = 1): Blocks => ({ kind: "blocks", bytes: noise(blocks * 512, seed) });
const block = (disk: Blocks, number: number) => disk.bytes.slice(512 * number, 512 * (number + 1));
const [first, second] = [volume(0x123), volume(8, 2)];
const driver = (slot: number) => page(slot) + (cardRom("block-card")[0xff] ?? 0);

describe("$Cn00 BOOT", () => {
  it.each(SLOTS)("is found by the Autostart scan in slot %i, and runs block 0", (slot) => {
    const rig = poweredOn("block-card", slot, first);
    expect(rig.runTo(0x801, SECOND)).toBe(true);
    expect(rig.read(0x800, 512)).toEqual(block(first, 0));
    expect([rig.registers.x, rig.peek(0x43)]).toEqual([slot * 16, slot * 16]);
    // ProDOS takes 3 or more to mean that a Disk II has read the second half of the block.
    expect(rig.registers.a).toBeLessThan(3);
  });

  it.each([
    ["no disk", undefined],
    ["a blank disk", { kind: "blocks", bytes: new Uint8Array(4096) } as const],
    ["a disk of no blocks", volume(0)],
  ])("passes on to the floppy with %s", (_, disk) => {
    const rig = withCard(poweredOn("block-card", 7, disk), 6, "disk2");
    rig.machine.drives.insert("floppy1", workDisk());
    rig.machine.drives.insert("hard2", second);
    expect(rig.type("CATALOG\n").screen()).toContain(" A 002 HELLO");
  });

  it("passes on to BASIC when there is nothing to boot", () => {
    expect(poweredOn("block-card", 7).type("PRINT 6*7\n").screen()).toContain("42");
  });

  it.each(["PR#7", "IN#7"])("gives the screen and keyboard back after %s with no disk", (command) => {
    const rig = withCard(boot(), 7, "block-card");
    expect(rig.type(`${command}\nPRINT 6*7\n`, 5 * SECOND).screen()).toContain("42");
  });

  it("describes a removable device with two units and every command, and not a SmartPort", () => {
    const rom = cardRom("block-card");
    expect([...rom.subarray(0xfb, 0xff), rom[7]]).toEqual([0, 0, 0, 0x9f, 0x3c]);
    expect([0x00, 0xff]).not.toContain(rom[0xff]);
  });
});

describe.each([2, 7])("the driver in slot %i", (slot) => {
  function loaded(): Rig {
    const rig = withCard(boot(), slot, "block-card");
    rig.machine.drives.insert("hard1", first);
    rig.machine.drives.insert("hard2", second);
    return rig;
  }

  /** Also checks what every call promises. */
  function request(rig: Rig, command: number, unit: 1 | 2, number = 0) {
    rig
      .poke(0x42, [command, slot * 16 + (unit === 2 ? 0x80 : 0)])
      .pokeWord(0x44, BUFFER)
      .pokeWord(0x46, number);
    const zeroPage = rig.read(0, 256);
    const result = rig.call(driver(slot), { a: 0xff, x: 0xff, y: 0xff, flags: { c: true } });
    expect(result).toMatchObject({
      outcome: "returned",
      stackChange: 0,
      flags: { c: result.a > 0, z: result.a === 0 },
    });
    expect(rig.read(0, 256)).toEqual(zeroPage);
    return result;
  }

  it("gives each unit's size", () => {
    expect(request(loaded(), STATUS, 1)).toMatchObject({ a: 0, x: 0x23, y: 0x01 });
    expect(request(loaded(), STATUS, 2)).toMatchObject({ a: 0, x: 8, y: 0 });
  });

  it("reads exactly 512 bytes from either unit", () => {
    const rig = loaded().poke(BUFFER - 1, new Uint8Array(514).fill(0x55));
    expect(request(rig, READ, 1, 0x122).a).toBe(0);
    expect([...rig.read(BUFFER - 1, 514)]).toEqual([0x55, ...block(first, 0x122), 0x55]);
    expect(request(rig, READ, 2, 3).a).toBe(0);
    expect(rig.read(BUFFER, 512)).toEqual(block(second, 3));
  });

  it("writes one block of one unit", () => {
    const rig = loaded().poke(BUFFER, noise(512, 7));
    expect(request(rig, WRITE, 2, 5).a).toBe(0);
    const bytes = second.bytes.slice();
    bytes.set(noise(512, 7), 5 * 512);
    expect(rig.machine.drives.contents("hard2")).toEqual({ kind: "blocks", bytes });
    expect(rig.machine.drives.status("hard1").writes).toBe(0);
  });

  it("formats without touching the buffer", () => {
    const rig = loaded().poke(BUFFER, noise(512, 7));
    expect(request(rig, FORMAT, 1).a).toBe(0);
    expect(rig.read(BUFFER, 512)).toEqual(noise(512, 7));
  });

  it("returns ProDOS's errors, and moves nothing", () => {
    const rig = loaded().poke(BUFFER, noise(512, 7));
    expect([READ, WRITE].map((command) => request(rig, command, 2, 8).a)).toEqual([0x27, 0x27]);
    expect(request(rig, 4, 1).a).toBe(0x01);
    rig.machine.drives.protect("hard2", true);
    expect([WRITE, FORMAT].map((command) => request(rig, command, 2).a)).toEqual([0x2b, 0x2b]);
    expect(request(rig, STATUS, 2)).toMatchObject({ a: 0x2b, x: 8, y: 0 });
    rig.machine.drives.eject("hard1");
    expect([STATUS, READ, WRITE, FORMAT].map((command) => request(rig, command, 1).a)).toEqual([
      0x28, 0x28, 0x28, 0x28,
    ]);
    expect(rig.read(BUFFER, 512)).toEqual(noise(512, 7));
    expect(rig.machine.drives.status("hard2").writes).toBe(0);
  });

  it("works with the language card switched in, as ProDOS calls it", () => {
    const rig = loaded();
    rig.poke(0x6000, assemble(0x6000, "bit $C083\nbit $C083\nrts")).call(0x6000);
    expect(request(rig, READ, 1, 2).a).toBe(0);
    expect(rig.read(BUFFER, 512)).toEqual(block(first, 2));
  });

  it.each([0x6000, 0x60fb])("refuses a SmartPort call from %i, and returns past its parameters", (origin) => {
    const code = assemble(origin, `jsr ${driver(slot) + 3}\n.byte 0\n.word 0\nrts`);
    const result = loaded().poke(origin, code).call(origin, { maxCycles: 1000 });
    expect(result).toMatchObject({ outcome: "returned", a: 0x01, stackChange: 0, flags: { c: true } });
  });
});
