// The sub system's handshake, console, line input, keys, timers and maintenance command.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { assemble6809, hexOf } from "../../../support/fm7.ts";
import { Bench, boxDots, FRESH, MORE, Picture, rowsOf, text, words } from "./bench.ts";

const [RIGHT, LEFT, UP, DOWN, HOME, BS, DEL, INS, EL, DUP] = "\x1c\x1d\x1e\x1f\x0b\b\x7f\x12\x05\x11";
const [SOLID, FIELD, LOCKED_FIELD] = ["\x87", "\x11\x07", "\x11\x17"];
const PF = 0x100;
const SUB_CONTROL = 0xfd05;
/** Rows 5 to 14 scroll. */
const THREE_AREAS = "01 00 50 19 05 0A 00 01 00";
const TEST = "3F 00 00 00 00 00 00 00 00";

const at = (x: number, y: number): string => String.fromCharCode(0x12, x, y);
const results = (reply: Uint8Array, count: number): string => hexOf(reply.subarray(3, 3 + count));
const fieldOf = (reply: Uint8Array): string => String.fromCharCode(...reply.subarray(5, 5 + (reply[4] ?? 0)));

/** Every changed field, as GET and GETC give them. */
function edit(bench: Bench, keys: string): string[] {
  const fields: string[] = [];
  for (let reply = bench.rig.command("04 00", { keys }); reply[4]; reply = bench.ask(5)) fields.push(fieldOf(reply));
  return fields;
}

/** Does what the main processor's FIRQ handler does. */
function takeEvents({ rig }: Bench): number | undefined {
  if (!rig.switches.attention) return undefined;
  rig.in(0xfd04);
  const events = rig.out(SUB_CONTROL, 0x80).in(0xfc81);
  rig.out(0xfc81, 0).out(0xfc80, 0x80).out(SUB_CONTROL, 0).run(500);
  return events;
}

describe("the handshake", () => {
  it("case 6: refuses an unknown command, a bad INIT and a bad PF key", () => {
    const bench = new Bench();
    const commands = ["50", "01 00 3C 19 00 19 00 01 00", "2B 0B"];
    expect(commands.map((command) => bench.errorOf(command))).toEqual([0x46, 0x3c, 0x44]);
  });

  it("stays busy after a halt until it is asked to be ready, and keeps the last error", () => {
    const bench = new Bench();
    bench.errorOf("7F");
    bench.rig.out(SUB_CONTROL, 0x80).out(SUB_CONTROL, 0);
    expect(bench.isWaiting()).toBe(true);
    bench.rig.out(SUB_CONTROL, 0x80).out(0xfc80, 0xc6).out(SUB_CONTROL, 0);
    expect(hexOf(bench.finish().subarray(0, 3))).toBe("46 00 00");
  });

  it("finishes a command whenever it is halted meanwhile", () => {
    const bench = new Bench().start([3, 6, text("ABCDEF")]);
    for (let turn = 0; turn < 100; turn++) bench.rig.run(37).out(SUB_CONTROL, 0x80).run(900).out(SUB_CONTROL, 0);
    bench.rig.out(SUB_CONTROL, 0x80).out(0xfc80, 0x80).out(SUB_CONTROL, 0);
    bench.finish();
    expect(bench.rig.screen()).toEqual(["ABCDEF"]);
  });

  it("CONT is refused unless a transfer is unfinished, and another command abandons one", () => {
    const bench = new Bench().stream([3], text("ABCDE"), [2]);
    expect([bench.rig.screen(), bench.errorOf(0x64, 1, 65)]).toEqual([["ABCDE"], 0x46]);
    expect(bench.ask("06 00 00 4F 01")[1]).toBe(MORE);
    expect(bench.do(0x0a).errorOf(0x64)).toBe(0x46);
  });
});

describe("the screen", () => {
  it.each([
    [80, 25],
    [80, 20],
    [40, 25],
    [40, 20],
  ])("INIT and PUT draw each cell in its colours, at %i by %i", (columns, rows) => {
    const bench = new Bench()
      .do(1, 1, columns, rows, 0, rows, "00 01 00")
      .put(`${at(3, 2)}\x11\x06A\x11\x0a\xb1\x11\x07`);
    const [scale, height] = [80 / columns, 200 / rows];
    const picture = new Picture().draw(boxDots(0, 0, 639, 199), 1);
    for (const [x, y] of boxDots(0, 0, 8 * scale - 1, height - 1)) {
      const has = (code: number) => y < 8 && bench.glyphHas(code, Math.floor(x / scale), y);
      picture.draw([[24 * scale + x, 2 * height + y]], has(0x41) ? 6 : 1);
      picture.draw([[32 * scale + x, 2 * height + y]], has(0xb1) ? 1 : 2);
    }
    picture.expectOn(bench.rig);
    expect(bench.rig.sub.peekWord(0xd03b)).toBe(80 * height);
  });

  it("has 252 different glyphs, and four blanks", () => {
    const { rig } = new Bench();
    const glyphs = Array.from({ length: 256 }, (_, code) => rig.sub.hex(0xd800 + 8 * code, 8));
    expect([...glyphs.keys()].filter((code) => glyphs[code] === glyphs[0])).toEqual([0, 0x20, 0xa0, 0xff]);
    expect(new Set(glyphs).size).toBe(253);
  });

  it("INIT goes back to the first screen after an error, and can keep the picture or make text green", () => {
    const bench = new Bench();
    for (const bad of ["28 18 00 14 00", "28 14 14 00 00", "28 14 05 10 00", "28 14 00 13 01", "28 14 05 FF 00"]) {
      expect(bench.do("01 00 28 14 00 14 00 00 00").errorOf("01 00", bad, "01 00")).toBe(0x3c);
      expect(bench.rig.machine.columns).toBe(80);
    }
    bench
      .put(`${at(1, 0)}\x11\x02${SOLID}`)
      .do("01 00 50 19 00 19 00 00 01")
      .put(SOLID);
    expect(rowsOf(bench.rig, 6, 0, 4)).toEqual(["4422"]);
  });

  it("ERASE and ERASE2 clear an area, and put the cursor at its start", () => {
    const bench = new Bench().do(THREE_AREAS);
    const fill = () => bench.put(`${at(0, 1)}a${at(0, 7)}b${at(0, 20)}c`);
    const left = [1, 2, 3].map((area) => [fill().do(2, area, 5).rig.screen().join(""), ...bench.cursor]);
    expect(left).toEqual([
      ["ac", 0, 5],
      ["bc", 0, 0],
      ["ab", 0, 15],
    ]);
    expect(bench.errorOf("02 04 00")).toBe(0x3c);
    fill().do("0D 00 03 06").put("x");
    expect([bench.rig.screen().join(""), bench.rig.dot(639, 199), bench.attributes(5, 2)]).toEqual(["x", 3, [0x86, 6]]);
  });

  it("case 7: PUT obeys orders, GBADR gives the cursor, and GCBLK1 the codes", () => {
    const bench = new Bench().do("03 06 12 0A 05 13 03 2A");
    expect([bench.cursor, results(bench.ask("06 0A 05 0C 05"), 4)]).toEqual([[13, 5], "03 2A 2A 2A"]);
  });

  it("case 8: a long reply goes on with CONT", () => {
    const bench = new Bench();
    const [first, second] = [bench.ask("06 00 00 4F 01"), bench.ask(0x64)];
    expect([first[1], first[3], second[1], second[3]]).toEqual([MORE, 0x7c, 0, 0x24]);
  });

  it.each([
    ["left and right go round the row", `${at(0, 7)}${LEFT}${LEFT}${RIGHT}`, [79, 7]],
    ["right", `${at(79, 7)}${RIGHT}`, [0, 7]],
    ["up goes round the area", `${at(3, 5)}${UP}`, [3, 14]],
    ["down", `${at(3, 4)}${DOWN}${DOWN}`, [3, 1]],
    ["home", `${at(3, 20)}${HOME}`, [0, 15]],
    ["back", `${at(0, 7)}${BS}`, [79, 6]],
    ["back stops at a field", `${at(4, 7)}${FIELD}a${BS}${BS}`, [4, 7]],
    ["line feed", `${at(3, 7)}\n`, [3, 8]],
    ["return", `${at(3, 7)}\r`, [0, 7]],
    ["tab", `${at(3, 7)}\t\t`, [16, 7]],
    ["tab at the row's end", `${at(75, 7)}\t`, [0, 8]],
    ["clear", `${at(3, 20)}\f`, [0, 15]],
    ["those that are ignored", `${at(3, 7)}\x01\x7f\x1bU\x13\x00A`, [3, 7]],
  ])("moves the cursor for an order sent a byte at a time: %s", (_, orders, cursor) => {
    const bench = new Bench().do(THREE_AREAS);
    expect(bench.stream([3], text(orders), [1]).cursor).toEqual(cursor);
  });

  it("forgets an unfinished order at the next PUT, and refuses it unless it is ESC", () => {
    const bench = new Bench();
    const errors = ["03 01 13", "03 02 12 05", "03 01 11", "03 01 1B"].map((message) => bench.errorOf(message));
    expect([errors, bench.put("hi").rig.screen()]).toEqual([[0x3e, 0x3e, 0x3e, 0], ["hi"]]);
  });

  it("beeps, and refuses a place that is off the screen", () => {
    const bench = new Bench();
    bench.rig.out(0xfd03, 1);
    expect([bench.rig.switches.beep, bench.put("\x07").rig.switches.beep]).toEqual([false, true]);
    expect([bench.errorOf("03 04 12 50 00 41"), bench.errorOf("03 03 12 00 19")]).toEqual([0x3e, 0x3e]);
    expect(bench.put("B").rig.screen()).toEqual(["B"]);
  });

  it("TABSET and CNSCTL choose what TAB, CR and the other orders do", () => {
    const bench = new Bench().do("0B 10 40", Array(8).fill(0)).put("abcd\r\t1\t2");
    bench.do("0C 22").put("\r\t3").do("0C 00").put("\r");
    expect([bench.rig.screen()[0], bench.block("06 00 01 02 01")]).toEqual(["   1     2", text(" 3\r")]);
  });

  it("gives a field its attribute as far as the next, and joins one that text runs into", () => {
    const bench = new Bench().put(`ab\x11\x02cd\x11\x03ef${at(1, 0)}\x11\x05`);
    expect(bench.attributes(0, 6)).toEqual([0x87, 0x85, 0x82, 2, 0x83, 3]);
    expect([bench.put("xy").attributes(0, 6), bench.attributes(24, 1)]).toEqual([[0x87, 0x85, 5, 5, 0x83, 3], [3]]);
    bench.do("15 01 00", words(100, 0, 100, 0), 0).put(`${at(2, 0)}${EL}${at(5, 0)}${EL}`);
    expect([bench.rig.screen(), bench.rig.dot(100, 0)]).toEqual([["ax  e"], 1]);
  });

  it("scrolls the whole screen by the hardware, from where a program has left it", () => {
    const bench = new Bench().put(`top\r\nnext${at(0, 24)}last`).do("17 01", words(300, 100), "02 00");
    bench.put("\n");
    expect([bench.rig.screen()[0], bench.rig.screen()[23], bench.rig.dot(300, 92)]).toEqual(["next", "last", 2]);
    expect([bench.rig.machine.line("scroll"), bench.rig.sub.peekWord(0xd01f)]).toEqual([640, 640]);
    bench.rig.sub.poke(0xd01f, "3F 00");
    expect(bench.put("\n").rig.machine.line("scroll")).toBe(0x180);
  });

  it("scrolls a part of it by copying, and clears a page that is full", () => {
    const bench = new Bench().do("01 00 28 14 02 03 00 01 00");
    bench.put(`${at(0, 1)}${SOLID}${at(0, 5)}${SOLID}${at(0, 3)}\x11\x02${SOLID}\r\n\x11\x05${SOLID}\r\n`);
    const firstDots = () => [1, 2, 3, 4, 5].map((row) => bench.rig.dot(0, 10 * row));
    expect([firstDots(), bench.rig.machine.line("scroll")]).toEqual([[7, 2, 5, 0, 7], 0]);
    expect([bench.put(`${at(39, 1)}a`).cursor, firstDots()[0]]).toEqual([[0, 0], 0]);
  });

  it("waits for a key at a full page, and after a line once ESC is pressed", () => {
    const bench = new Bench().do(THREE_AREAS).do("0C 1E").put(at(0, 4));
    expect([bench.start([3, 1, 10]).isWaiting(), bench.press("a").isWaiting()]).toEqual([true, false]);
    bench.press("\x1b").put("b");
    const line = () => bench.start([3, 1, 10]).isWaiting();
    expect([line(), bench.press("\x1b").isWaiting(), line(), bench.press("c").isWaiting(), line()]).toEqual([
      true,
      false,
      true,
      false,
      false,
    ]);
  });

  it("blinks the cursor, and takes it away before a command", () => {
    const bench = new Bench().put("\x11\x06").do("0C 07");
    expect([0.2, 0.4, 0.4].map((seconds) => bench.rig.wait(seconds).dot(7, 7))).toEqual([6, 0, 6]);
    expect([bench.block("1D", words(0, 0, 7, 0)), bench.do("0C 06").rig.wait(0.2).dot(7, 7)]).toEqual([[0, 0, 0], 0]);
  });

  it("PCBLK2 leaves the field that starts each area, and PUT counts its bytes down to 0", () => {
    const bench = new Bench().do(THREE_AREAS);
    const attributeAt = (y: number) => bench.do([9, 0, y, 0, y, 0, 2, 6, 0x41]).block(8, [0, y], [0, y])[0];
    expect([0, 1, 5, 15].map(attributeAt)).toEqual([0x86, 6, 0x86, 0x86]);
    expect(results(bench.ask("03 02 41 42"), 1)).toBe("00");
  });

  it("PCBLK1, PCBLK2, GCBLK1 and GCBLK2 agree, however the data is split", () => {
    const corner = fc.tuple(fc.nat(79), fc.nat(2));
    const sizes = fc.array(fc.integer({ min: 1, max: 119 }), { minLength: 1 });
    const check = (one: number[], other: number[], split: number[], seed: number) => {
      const bench = new Bench();
      const cells = boxDots(...([...one, ...other] as [number, number, number, number]));
      const codes = cells.map((_, index) => (seed + 7 * index) & 0xff);
      const pairs = codes.flatMap((code) => [code & 0x1f, code ^ 0xff]);
      expect(bench.stream([7, one, other, 3], codes, split).block(6, other, one)).toEqual(codes);
      const startsField = Math.max(...(cells[0] ?? [])) === 0;
      const marked = pairs.map((byte, index) => (startsField && index === 0 ? byte | 0x80 : byte));
      expect(bench.stream([9, one, other, 0], pairs, split).block(8, one, other)).toEqual(marked);
    };
    fc.assert(fc.property(corner, corner, sizes, fc.nat(255), check), { seed: 7, numRuns: 8 });
    const bench = new Bench().do("07 01 00 01 00 03 02 87 87").do("09 02 00 02 00 00 02 0D 20");
    expect([rowsOf(bench.rig, 15, 0, 10), bench.cursor]).toEqual([["355555555."], [0, 0]]);
    expect([bench.errorOf("06 00 00 50 00"), bench.errorOf("07 00 19 00 00 07 00")]).toEqual([0x3d, 0x3d]);
  });
});

describe("line input", () => {
  it.each([
    ["typing over", `ABCD${LEFT}${LEFT}x`, "ABxD"],
    ["empty cells", `A${RIGHT}${RIGHT}B `, "AB "],
    ["BS", `ABCD${LEFT}${BS}`, "ABD"],
    ["BS at the start", `A${BS}${BS}B`, "B"],
    ["DEL", `ABCD${LEFT}${LEFT}${LEFT}${DEL}`, "ACD"],
    ["EL", `ABCD${LEFT}${LEFT}${EL}`, "AB"],
    ["INS", `ABCD${LEFT}${LEFT}${INS}xy${INS}z`, "ABxyzD"],
    ["TAB", "A\tB", "A       B"],
    ["DUP", `x${DUP}`, "xbove it"],
    ["words", "12 34+56\x02\x02x\x06y", "12 x4+y6"],
    ["a long line", "x".repeat(100), "x".repeat(100)],
  ])("GET gives the edited field: %s", (_, keys, field) => {
    expect(edit(new Bench().put(`above it all\r\n${FIELD}`), `${keys}\n`)).toEqual([at(0, 1) + field]);
  });

  it("GETC gives the other changed fields, from the top, and the cursor ends after them all", () => {
    const bench = new Bench().put(`one\r\n${FIELD}two\r\n${FIELD}three\r\n${FIELD}`);
    expect(edit(bench, `\x19T${HOME}O\x1a\x1a\x1a${DOWN}!\n`)).toEqual([
      `${at(0, 0)}One`,
      `${at(0, 2)}Three`,
      `${at(0, 3)}!`,
    ]);
    expect([bench.cursor, edit(bench, `${UP}${UP}\n`), bench.cursor]).toEqual([[1, 4], [], [1, 4]]);
  });

  it("leaves protected fields alone, and inserts nothing in a full one", () => {
    const bench = new Bench().put(`${LOCKED_FIELD}ab${FIELD}cd${LOCKED_FIELD}ef`);
    expect(edit(bench, `${HOME}xyz${DEL}${EL}${HOME}${INS}w\n`)).toEqual([`${at(2, 0)}xy`]);
    expect([bench.rig.screen(), bench.rig.switches.insert]).toEqual([["abxyef"], true]);
  });

  it("beeps at a key that it refuses, and as typing leaves a field", () => {
    const beeps = (keys: string) => {
      const bench = new Bench().put(`${LOCKED_FIELD}ab${FIELD}cd${LOCKED_FIELD}ef${at(2, 0)}`);
      bench.rig.out(0xfd03, 1);
      edit(bench, `${keys}\n`);
      return bench.rig.switches.beep;
    };
    expect(["x", DEL, "xy", `${LEFT}x`, LEFT + DEL, `${INS}x`].map(beeps)).toEqual([
      false,
      false,
      true,
      true,
      true,
      true,
    ]);
  });

  it("scrolls when typing or inserting passes the bottom", () => {
    const bench = new Bench().put(`${at(78, 24)}${FIELD}`);
    expect([edit(bench, "xyz\n"), bench.cursor]).toEqual([[`${at(78, 23)}xyz`], [1, 24]]);
    bench.put(`\r${FIELD}\x13\x4fA\r`);
    expect(edit(bench, `${INS}xyz\n`)).toEqual([`${at(0, 23)}xyz${"A".repeat(79)}`]);
  });

  it("takes its prompt, and gives a long field, in several messages", () => {
    const bench = new Bench();
    bench.start([4, 2, 0x13, 200], true).finish();
    const first = bench.rig.command("64 01 41", { keys: "B\n" });
    const second = bench.ask(0x64);
    expect([first[1], second[1], fieldOf(first) + fieldOf(second)]).toEqual([
      MORE,
      0,
      `${at(0, 0)}${"A".repeat(200)}B`,
    ]);
  });

  it("says what ended it", () => {
    const ends = ["\r", "\x03", "\x18", "\f"].map((key) => new Bench().start([4, 0]).press(`A${key}`).finish());
    expect(ends.map((reply) => results(reply, 2))).toEqual(["00 04", "01 04", "01 04", "02 00"]);
    const bench = new Bench().start([4, 0]).press("A");
    expect(bench.rig.machine.readingLine).toBe(true);
    bench.rig.cancelCommand();
    expect(hexOf(bench.finish().subarray(0, 5))).toBe("00 00 00 00 00");
    bench.rig.cancelCommand().run(500);
    expect(bench.start([4, 0]).isWaiting()).toBe(true);
  });
});

describe("keys", () => {
  const keysOf = (bench: Bench): string => {
    const reply = bench.ask("29 00");
    return reply[4] ? String.fromCharCode(reply[3] ?? 0) + keysOf(bench) : "";
  };

  it("case 14: DEFPF and GETPF keep a key's text, and INKEY takes it", () => {
    const bench = new Bench().do("2A 03 02 48 49");
    expect(results(bench.ask("2B 03"), 4)).toBe("03 02 48 49");
    bench.do("03 02 1B 67").press([PF + 3]);
    expect([1, 2, 3].map(() => results(bench.ask("29 00"), 2))).toEqual(["48 01", "49 01", "00 00"]);
    expect(results(bench.do("2A 03 01 4A").ask("2B 03"), 4)).toBe("03 01 4A 00");
    expect([bench.errorOf("2A 00 00"), bench.errorOf("2A 01 10")]).toEqual([0x44, 0x44]);
  });

  it("keeps 32 keys, or only the newest, or none", () => {
    const bench = new Bench();
    expect(keysOf(bench.press("abcdefgh".repeat(5)))).toBe("abcdefgh".repeat(4));
    expect(keysOf(bench.press("ab").put("\x1b9"))).toBe("");
    expect(keysOf(bench.put("\x1bh").press("abc"))).toBe("c");
    expect(keysOf(bench.put("\x1b#").press("d").put('\x1b"'))).toBe("");
    expect(keysOf(bench.press("e"))).toBe("e");
  });

  it("INKEY can forget old keys and wait for a new one, or for CANCEL", () => {
    const bench = new Bench().press("a").start(["29 03"]);
    expect([bench.isWaiting(), results(bench.press("b").finish(), 2)]).toEqual([true, "62 01"]);
    bench.start(["29 01"]).rig.run(2000).cancelCommand();
    expect(results(bench.finish(), 2)).toBe("00 00");
  });

  it("INTCTL makes keys raise attention, once each and even during line input", () => {
    const bench = new Bench().do("2A 01 01 41").do("2A 0A 01 42").do("2C 02 02").start([4, 0]);
    const events = [1, 10, 2].map((key) => takeEvents(bench.press([PF + key]).press([0])));
    expect([events, bench.isWaiting()]).toEqual([[undefined, 10, 2], true]);
    const reply = bench.press("\r").finish();
    expect([reply[0], reply[1], fieldOf(reply), takeEvents(bench)]).toEqual([0, 0, `${at(0, 0)}A`, undefined]);
  });

  it("reports both of two PF keys that come within one tick", () => {
    const bench = new Bench().do("2C 03 FF").start([4, 0]);
    for (const key of [2, 10]) {
      bench.rig.run(1000).machine.press(PF + key);
    }
    const events = Array.from({ length: 12 }, () => bench.rig.wait(0.005) && takeEvents(bench));
    expect(events.filter(Boolean).toSorted()).toEqual([10, 2]);
  });

  it("shows the PF keys in two rows that the cursor cannot reach", () => {
    const bench = new Bench().do("01 00 28 19 00 17 01 01 00").do("2A 07 02 87 87").do("2C 00 04");
    const cells = (y: number) => rowsOf(bench.rig, 0, y, 24 * 16)[0]?.replace(/(.).{15}/g, "$1");
    expect([cells(184), cells(192)]).toEqual(["5555555...55555.5555555.", "5555555.5555555.3333333."]);
    expect(bench.errorOf("03 03 12 00 17")).toBe(0x3e);
  });
});

describe("timers", () => {
  it("case 15: SETIME sets the clock, and GETIME reads it after midnight", () => {
    const bench = new Bench().do("3D 02 00 17 3B 3B 00");
    bench.rig.wait(1.5);
    const reply = bench.ask("3E");
    expect(hexOf(reply.subarray(5, 8))).toBe("00 00 00");
    expect(Math.abs((reply[8] ?? 0) - 0x19)).toBeLessThanOrEqual(1);
    expect(takeEvents(bench)).toBeUndefined();
  });

  it.each([
    ["midnight", "08", [0, 0, 0x40, 0, 0, 0]],
    ["the alarm", "01", [0, 0, 0, 0x10, 0, 0]],
    ["an interval", "02", [0x20, 0, 0, 0x20, 0, 0]],
    ["one interval", "06", [0x20, 0, 0, 0, 0, 0]],
  ])("raises attention for %s", (_, control, events) => {
    const bench = new Bench().do("3D 1F", control, "17 3B 3B 2F 00 00 00 01", words(0, 1, 0, 3));
    const tick = () => {
      for (const last = bench.rig.sub.peek(0xd00f); bench.rig.sub.peek(0xd00f) === last; ) bench.rig.run(1000);
      bench.rig.run(1000);
      return takeEvents(bench) ?? 0;
    };
    expect(events.map(tick)).toEqual(events);
  });

  it("counts down through all 32 bits", () => {
    const bench = new Bench().do("3D 08", Array(9).fill(0), words(1, 1));
    bench.rig.wait(0.05);
    expect(hexOf(bench.ask("3E").subarray(13, 16))).toBe("00 00 FF");
  });
});

describe("the maintenance command", () => {
  it("case 13: TEST calls and copies", () => {
    const reply = new Bench().ask(TEST, "93 D3 96 91 D3 A0 D3 A2 00 01 90 86 5A B7 D3 A0 39");
    expect([reply[0], reply[32], reply[34]]).toEqual([0, 0x5a, 0x5a]);
  });

  it("goes on at another list, refuses an unknown step, and survives what a program's code leaves behind", () => {
    const source = `
      tfr dp,a
      sta $D3F0
      stu $D3F1
      orcc #$50
      lda $D409
      clra
      tfr a,dp
      ldx #0
      rts`;
    const bench = new Bench();
    bench.rig.sub.poke(0xc000, assemble6809(source, 0xc000).segments[0]?.bytes ?? []);
    bench.rig.sub.poke(0xc100, "93 C0 00 91 D3 F0 D3 F3 00 01 90");
    expect(hexOf(bench.ask(TEST, "92 C1 00").subarray(0x70, 0x74))).toBe("D0 C0 00 D0");
    expect([bench.rig.switches.vramAccess, bench.press("k").ask("29 00")[3]]).toEqual([false, 0x6b]);
    expect(bench.errorOf(TEST, "94")).toBe(0x46);
  });

  it("leaves a program's RAM alone, even when a copy overwrites the console and the stack", () => {
    const bench = new Bench().do("0C 07");
    bench.do(TEST, "91 D8 00 D0 60 02 60 91 E0 00 C0 00 10 00 90").press("k").rig.wait(0.5);
    expect(bench.do("3E").do("3D 00").ask("29 00")[3]).toBe(0x6b);
    const { sub } = bench.rig;
    expect([sub.hex(0xc000, 0xfa0), sub.hex(0xd060, 0x260)]).toEqual([sub.hex(0xe000, 0xfa0), sub.hex(0xd800, 0x260)]);
    expect(bench.do(FRESH).put("well").rig.screen()).toEqual(["well"]);
  });
});
