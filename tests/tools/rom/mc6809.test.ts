import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseEntries } from "../../../tools/rom/entries.ts";
import { sourceOfDrawing } from "../../../tools/rom/mc6809/drawing.ts";
import { linkPart } from "../../../tools/rom/mc6809/part.ts";

const START = 0x8000;

function link(text, pins = "", size = 0x1000) {
  const entries = parseEntries({ path: "entries.txt", text: pins });
  const files = [{ path: "a.s", text }];
  const linked = linkPart({ files, entries, region: { start: START, end: START + size }, partial: false });
  const hex = (from, length) => Buffer.from(linked.memory.subarray(from, from + length)).toString("hex");
  return { ...linked, hex };
}

/** Follows the code from an address, taking every branch, and gives the operands of the LDA that it passes. */
function walk(memory, start) {
  const seen = [];
  const word = (at) => (memory[at] << 8) | memory[at + 1];
  for (let pc = start; memory[pc] !== 0x39; ) {
    const opcode = memory[pc];
    if (opcode === 0x86) seen.push(memory[pc + 1]);
    if (opcode === 0x86) pc += 2;
    else if (opcode === 0x7e) pc = word(pc + 1);
    else if (opcode === 0x10) pc = (pc + 4 + word(pc + 2)) & 0xffff;
    else if (opcode >> 4 === 2) pc += 2 + ((memory[pc + 1] << 24) >> 24);
    else throw new Error(`ran into $${opcode.toString(16)} at $${pc.toString(16)}`);
  }
  return seen;
}

describe("the 6809 linker", () => {
  it("shortens what is in reach, and lengthens the rest", () => {
    const { hex } = link(`a1 jsr b1\n beq c1\n bsr c1\n bra c1\nb1 rts\n rept 200\n nop\n endr\nc1 jmp $1234`);
    expect(hex(START, 13)).toBe("8d0a102700cfbd80d57e80d539");
  });

  it("gives a pinned label its pin as a value, and calls past the stub", () => {
    const { hex } = link("main ldx #entry\n jsr entry\nentry rts", "8100 entry A");
    expect([hex(START, 6), hex(0x8100, 3)]).toEqual(["8e81008d0039", "7e8005"]);
  });

  it("runs an exact statement into the next pin, or jumps on from it", () => {
    const source = "main nop\nbyte clra\nword incb\n rts\nlone decb\n rts";
    const { hex } = link(source, "8100 byte A exact\n8101 word A\n8200 lone A exact");
    expect([hex(START, 7), hex(0x8100, 4), hex(0x8200, 4)]).toEqual(["127e81005c3939", "4f7e8004", "5a7e8006"]);
  });

  it("aims a branch between close pins at a pin", () => {
    const { hex } = link("near rts\none bsr near\ntwo rts", "8200 near internal\n8203 one A exact\n8205 two A");
    expect(hex(0x8203, 2)).toBe("8dfb");
  });

  it("keeps inline data, hidden statements and rigid code whole across a pin", () => {
    const head = "skip2 macro\n fcb $8C\n endm\nstub rts\nmain nop\n";
    const after = (body) =>
      link(`${head}${body}\n rts`, "8007 stub A")
        .hex(0x8002, 12)
        .replace(/^2006.{12}/, "");
    expect(after(" jsr main\n fcb 1,2")).toBe("8df50102");
    expect(after(" skip2\n bra main")).toBe("8c20f439");
    expect(after(" rigid\n nop\n jsr main\n endrigid")).toBe("12bd8001");
  });

  it("moves a table whole, with its local labels and its size", () => {
    const { hex, symbols } = link("main ldb #size\n rts\ntable fdb @end\n@end fcb 7\nsize equ *-table", "", 0x100);
    expect([hex(START, 2), symbols.table, hex(0x80fd, 3)]).toEqual(["c603", 0x80fd, "80ff07"]);
  });

  it("keeps the order of any code, wherever the pins are", () => {
    const pins = fc.uniqueArray(fc.integer({ min: 0, max: 250 }), { maxLength: 30 });
    const order = fc.shuffledSubarray([...Array(150).keys()], { minLength: 31 });
    fc.assert(
      fc.property(pins, order, (places, steps) => {
        const way = (at) => (at + 1 < steps.length ? `${at % 2 ? "beq" : "jmp"} s${steps[at + 1]}\n rts` : "rts");
        const blocks = steps.map((step, at) => ({ step, text: `s${step} lda #${step}\n lda #255\n ${way(at)}` }));
        const source = blocks.sort((one, other) => one.step - other.step).map(({ text }) => text);
        const rows = places.map((place, at) => `${(START + 3 * place).toString(16)} s${steps[at]} A`);
        const { memory, symbols } = link(source.join("\n"), rows.join("\n"));
        for (const at of [0, ...places.keys()]) {
          expect(walk(memory, symbols[`s${steps[at]}`])).toEqual(steps.slice(at).flatMap((step) => [step, 255]));
        }
      }),
      { seed: 6809, numRuns: 20 },
    );
  });

  it.each([
    ["main nop", "", "a.s:1: this code runs off the end of its file."],
    ["main nop\ntable fcb 1", "", "a.s:1: this code runs into data."],
    ["main lda 1 ,x y\n rts", "", 'a.s:1: "y" needs a ; if it is a comment.'],
    ["main jsr Main\n rts", "", /a\.s:1: .*Main/],
    ["main rts", "8100 other A", "entries.txt:1: the source has no label other."],
    ["table fcb 1", "8100 table data", 'entries.txt:1: table labels data, so it must be "exact".'],
    ["one rts\ntwo rts", "8100 one A\n8102 two A", /a\.s:2: there is no room for this at \$8102/],
    [" rigid\nmain rts", "", "a.s:1: no endrigid follows."],
    ["main rept 5000\n nop\n endr\n rts", "", "905 bytes found no room in $8000-$8FFF."],
  ])("names the place and the cause of a fault in %j", (source, pins, message) => {
    expect(() => link(source, pins)).toThrow(message);
  });
});

it("turns a drawing into glyphs, and names the line of a bad one", () => {
  const line = (first: string) => [first, ...Array(6).fill("........"), ".......#"].join("  ");
  const text = ["; a band", line("#......."), ...Array(7).fill(line(".##....."))].join("\n");
  const glyphs = sourceOfDrawing("FONT", { path: "font.txt", text }).text.split("\n");
  expect(glyphs.slice(0, 2)).toEqual(["FONT", ` fcb %10000000${",%01100000".repeat(7)}`]);
  expect(glyphs.slice(8)).toEqual([` fcb %00000001${",%00000001".repeat(7)}`]);
  expect(() => sourceOfDrawing("FONT", { path: "font.txt", text: `${text}\n#` })).toThrow("font.txt:10: a line");
  expect(() => sourceOfDrawing("FONT", { path: "font.txt", text: line("........") })).toThrow("its last band");
});
