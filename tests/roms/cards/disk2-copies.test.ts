// Boot sectors that treat the 16-sector ROM as real ones do: they copy it, patch the copy or enter it part way.
import { describe, expect, it } from "vitest";
import { addressField, dataField, SIX_AND_TWO } from "../../../web/emulator/media/disk/coding.ts";
import { floppyFromSectors } from "../../../web/emulator/media/disk/encode.ts";
import { sectorIn } from "../../../web/emulator/media/disk/layout.ts";
import type { Rig } from "../../support/rig.ts";
import { assemble, floppyOfFields, imageWith, noise, poweredOn, SECOND, seek } from "./support.ts";

/** Where each boot sector here goes when it is done. */
const DONE = 0x7000;
const content = noise(256, 9);

/** Copies the ROM's bytes from `first` to `last`, each to `base` plus its offset. Changes A, Y and $00-$01. */
const copy = (first: number, last: number, base: number) => `
  txa
  lsr
  lsr
  lsr
  lsr
  ora #$C0
  sta $01
  lda #0
  sta $00
  ldy #${first}
  next: lda ($00),y
  sta ${base},y
  iny
  cpy #<${last + 1}
  bne next`;

const store = (address: number, bytes: number[]) =>
  bytes.map((byte, i) => `lda #${byte}\nsta ${address + i}`).join("\n");

function run(source: string, slot = 6): { rig: Rig; image: Uint8Array } {
  const image = imageWith(assemble(0x800, source));
  const rig = poweredOn("disk2", slot, floppyFromSectors(image, "dos"));
  expect(rig.runTo(DONE, 6 * SECOND)).toBe(true);
  return { rig, image };
}

describe.each([
  ["$Cn63 TEST_MARK", 0x63],
  ["$Cn5E FIND_MARK", 0x5e],
])("a ProDOS boot block's copy from %s", (_, first) => {
  const BASE = 0x994;
  const PATCHED = [0x66, 0x7c, 0x82, 0x9d, 0xa3, 0xa5, 0xd4];
  const DISTANCES = [0xf4, 0xd7, 0xd1, 0xb6, 0x4b, 0xb4, 0xac];
  const [RETRIES, BYTES_PASSED] = [0x06, 0x07];

  /** The patched branches lead to offsets $54, $5A, $5B and $EF. A call returns C = 1 from the wrong track. */
  const bootBlock = (more = "") => `
    .byte 3
    ${copy(first, 0xea, BASE)}
    ${PATCHED.map((offset, i) => store(BASE + offset, DISTANCES.slice(i, i + 1))).join("\n")}
    ${more}
    jmp ${DONE}
    .res ${BASE + 0x54} - *
    inc ${RETRIES}
    clc
    nop
    nop
    nop
    php
    inc ${BYTES_PASSED}
    nop
    wait: lda $C08C,x
    bpl wait
    .res ${BASE + 0xeb} - *
    clc
    rts
    .res 2
    sec
    rts`;

  function read(rig: Rig, track: number, sector: number, slot = 6) {
    rig.pokeWord(0x26, 0x4000).poke(0x3d, sector).poke(0x41, track).poke(RETRIES, [0, 0]);
    return rig.call(BASE + 0x54, { x: slot * 16, maxCycles: SECOND });
  }

  it.each([5, 6])("reads every sector in slot %i, and counts neither the page nor the sector", (slot) => {
    const { rig, image } = run(bootBlock(), slot);
    for (let sector = 15; sector >= 0; sector--) {
      expect(read(rig, 0, sector, slot)).toMatchObject({ outcome: "returned", stackChange: 0, flags: { c: false } });
      expect(rig.read(0x4000, 256)).toEqual(sectorIn(image, "dos", 0, sector));
      expect([rig.peek(0x27), rig.peek(0x3d)]).toEqual([0x40, sector]);
    }
  });

  it("reports the wrong track, with the one that it saw in $40", () => {
    const { rig } = run(bootBlock());
    seek(rig, 2);
    expect(read(rig, 1, 3)).toMatchObject({ outcome: "returned", stackChange: 0, flags: { c: true } });
    expect(rig.peek(0x40)).toBe(2);
  });

  const address = addressField(SIX_AND_TWO, 254, 0, 3);
  const data = dataField(SIX_AND_TWO, content);

  it.each([
    ["a data field with no address", [data]],
    ["an unknown mark", [address.with(2, 0xb5)]],
    ["another sector", [addressField(SIX_AND_TWO, 254, 0, 4)]],
    ["a wrong checksum", [address, data.with(9, data[9] === 0xff ? 0xfe : 0xff)]],
  ])("goes to the boot block's retry code for %s, with the stack balanced", (_, fields) => {
    const { rig } = run(bootBlock());
    const { s } = rig.registers;
    rig.machine.drives.insert("floppy1", floppyOfFields(fields));
    expect(read(rig, 0, 3).outcome).toBe("timeout");
    // The first count is the call's own, and the field passes five times in a second.
    expect(rig.peek(RETRIES)).toBeGreaterThan(4);
    expect(rig.runTo(BASE + 0x54, SECOND)).toBe(true);
    expect(rig.registers.s).toBe(s - 2);
  });

  it("lets the boot block count the bytes that are no mark", () => {
    const { rig } = run(bootBlock());
    rig.machine.drives.insert("floppy1", floppyOfFields([]));
    expect(rig.call(BASE + 0x54, { x: 0x60, stopAt: BASE + 0x5b }).outcome).toBe("stopped");
    const before = rig.peek(BYTES_PASSED);
    expect((rig.run(4000).peek(BYTES_PASSED) - before) & 0xff).toBeGreaterThan(90);
  });

  it("still reads when offsets $63 to $70 are replaced, to accept $D4 as a first mark", () => {
    const marks = assemble(
      BASE + 0x63,
      `lsr\ncmp #$6A\nbne ${BASE + 0x5b}\nwait: lda $C08C,x\nbpl wait\ncmp #$AA\nbne ${BASE + 0x5b}`,
    );
    expect(marks.length).toBe(14);
    const { rig } = run(bootBlock(store(BASE + 0x63, [...marks])));
    rig.machine.drives.insert("floppy1", floppyOfFields([address.with(0, 0xd4), data]));
    expect(read(rig, 0, 3)).toMatchObject({ outcome: "returned", stackChange: 0, flags: { c: false } });
    expect(rig.read(0x4000, 256)).toEqual(content);
  });
});

describe("other loaders", () => {
  it("$CnF8 HAND_OVER can be redirected in a copy at $9600, which boots slot 6", () => {
    const { rig, image } = run(`
      .byte 1
      ${copy(0, 0xff, 0x9600)}
      ${store(0x96f9, [DONE & 0xff, DONE >> 8])}
      inc $08FF
      jmp $9600`);
    expect(rig.hex(0xc6f8, 3)).toBe("4C0108");
    expect(rig.read(0x800, 256)).toEqual(sectorIn(image, "dos", 0, 0));
    expect(rig.registers.x).toBe(0x60);
  });

  it("a copy with an RTS at $EF, and the operands $02D6 and $0300 moved, keeps out of page 3", () => {
    const { rig, image } = run(`.byte 1\n${copy(0, 0xff, 0x2000)}\njmp ${DONE}`);
    const code = rig.read(0x2000, 256);
    const moved = code.map((byte, at) => (byte < 4 && [0x00, 0xd6].includes(code[at - 1] ?? -1) ? byte + 0x30 : byte));
    const own = noise(0x200, 3);
    rig.poke(0x2000, moved.with(0xef, 0x60)).poke(0x3200, rig.read(0x200, 0x200)).poke(0x200, own).poke(0x3d, 7);
    expect(rig.call(0x205c, { x: 0x60, maxCycles: SECOND })).toMatchObject({ outcome: "returned", y: 0 });
    expect(rig.read(0x900, 256)).toEqual(sectorIn(image, "dos", 0, 7));
    expect([rig.peek(0x27), rig.peek(0x3d)]).toEqual([0x0a, 8]);
    expect(rig.read(0x200, 0x200)).toEqual(own);
  });

  it("$CnA6 READ_DATA decodes a field whose marks the caller found, starting its xor from A", () => {
    const { rig } = run(`.byte 1\njmp ${DONE}`);
    const { alphabet } = SIX_AND_TWO;
    const [first = 0, ...rest] = dataField(SIX_AND_TWO, content).slice(3);
    const seeded = alphabet[alphabet.indexOf(first) ^ 0x10] ?? 0;
    rig.machine.drives.insert("floppy1", floppyOfFields([[0xd5, seeded, ...rest]]));
    rig.poke(0x6000, assemble(0x6000, "wait: lda $C08C,x\nbpl wait\ncmp #$D5\nbne wait\nlda #$10\njmp $C6A6"));
    expect(rig.call(0x6000, { x: 0x60, stopAt: 0x801, maxCycles: SECOND }).outcome).toBe("stopped");
    expect(rig.read(0x900, 256)).toEqual(content);
  });
});
