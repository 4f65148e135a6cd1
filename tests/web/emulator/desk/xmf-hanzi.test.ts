// Chinese programs and files on the XMF-I, by every way in and out.
import { describe, expect, test } from "vitest";
import { reachPrompt, runCommand, store } from "../../../../web/emulator/basic/stored.ts";
import { catalog, copyIn, copyOut, runFile } from "../../../../web/emulator/desk/files.ts";
import { programAsDisk, programAsTape, recording } from "../../../../web/emulator/desk/outputs.ts";
import { isInChinese } from "../../../../web/emulator/families/xmf1/system.ts";
import { keysForHanzi } from "../../../../web/emulator/hanzi/codec.ts";
import { gb2312 } from "../../../../web/emulator/hanzi/gb2312.ts";
import { shareProgram } from "../../../../web/emulator/link/make.ts";
import { prepareLink } from "../../../../web/emulator/link/open.ts";
import { readLink, writeLink } from "../../../../web/emulator/link/read.ts";
import { readTypedLink } from "../../../../web/emulator/link/typed.ts";
import type { Link } from "../../../../web/emulator/link/types.ts";
import { chooseListing, paste, programText, readyForHanzi, typeText } from "../../../../web/emulator/listing/index.ts";
import { XMF_BASIC } from "../../../../web/emulator/listing/xmf/dialect.ts";
import { withHanziSpelt } from "../../../../web/emulator/listing/xmf/hanzi.ts";
import { stopProgram } from "../../../../web/emulator/stop.ts";
import { inGbk } from "../listing/xmf-support.ts";
import { Bench, newBench, sources } from "./support.ts";

const GREETING = '10 PRINT "你好，阿汉！聲"\n';
const GREETED = /^你好，阿汉！聲$/m;
const PINYIN = "\x0e";

const xmf = () => newBench(undefined, "xmf1");

async function withoutDos(): Promise<Bench> {
  const bench = new Bench("xmf1");
  bench.desk.data.cards = [];
  await bench.desk.switchOn(undefined);
  await bench.type();
  return bench;
}

test("each of the 6,763 characters survives opening, SAVE, NEW, LOAD, LIST and export", async () => {
  const all = [...gb2312()].flatMap(([code, character]) => (code >= 0x3021 ? [character] : []));
  expect(all).toHaveLength(6763);
  const rows = Array.from({ length: Math.ceil(all.length / 60) }, (_, row) =>
    all.slice(60 * row, 60 * row + 60).join(""),
  );
  const statements = [(row: string) => `A$ = "${row}"`, (row: string) => `DATA ${row}`, (row: string) => `REM ${row}`];
  const text = rows.map((row, index) => `${index + 1} ${statements[index % 3]?.(row)}\n`).join("");
  const bench = await xmf();
  expect((await bench.open({ "all.bas": inGbk(text) }))?.problems).toEqual([]);
  expect(await bench.type("SAVE ALL\nNEW\nLOAD ALL\n")).not.toContain("ERROR");

  let listed = "";
  for (let line = 1; line <= rows.length; line++) listed += await bench.type(`HOME: LIST ${line}\n`);
  expect(listed.replace(/西文|\p{ASCII}/gu, "")).toBe(all.join(""));
  expect(programText(bench.machine)).toEqual({ text, problems: [] });
  expect(Buffer.from((await copyOut(bench.desk, bench.id("Work.dsk"), "ALL")).bytes).toString()).toBe(text);
});

describe.each([
  ["with DOS", xmf],
  ["without DOS", withoutDos],
])("%s, the Chinese system starts", (_, start) => {
  test("for a file, and not for one that has no Hanzi", async () => {
    const bench = await start();
    await bench.open({ "a.bas": "10 print “你好，阿汉！聲”" });
    expect(bench.screen).toMatch(GREETED);
    await bench.open({ "b.bas": "10 PRINT $FF" });
    expect([bench.screen, isInChinese(bench.machine)]).toEqual([expect.stringContaining("255"), false]);
  });

  test("for a paste, keeping the program, the variables and the line that has been begun", async () => {
    const bench = await start();
    await bench.type('5 REM KEPT\nDIM B$(2):B$(1)="X"+"Y":A$="Z"+"":N=7\nPRINT N;A$;B$(1);"');
    paste(bench.machine, "你好，”；1\n");
    expect(await bench.type()).toMatch(/^7ZXY你好，1$/m);
    expect(await bench.type('C$=A$+"W":PRINT FRE(0)>0;B$(1);C$\n')).toMatch(/^1XYZW$/m);
    expect(programText(bench.machine).text).toBe("5 REM KEPT\n");
  });

  test("for typed text, whose answers keep their punctuation", async () => {
    const bench = await start();
    typeText(bench.machine, "10 input a$：print len（a$）；a$\nrun\n好，a\n");
    expect(await bench.type()).toMatch(/^7好，a$/m);
  });

  test("for an edit, so that a typed RUN shows it", async () => {
    const bench = await start();
    store(bench.machine, chooseListing("a", GREETING, bench.machine.description).lines);
    expect(await bench.type("RUN\n")).toMatch(GREETED);
  });

  test("for the editor's Run, though pinyin is on the second time", async () => {
    const bench = await start();
    const { machine } = bench;
    await bench.type(withHanziSpelt(GREETING));
    expect(await bench.type(runCommand(machine))).toMatch(GREETED);
    await bench.type(`HOME\n${PINYIN}XI`);
    expect(reachPrompt(machine)).toBe(true);
    expect(await bench.type(runCommand(machine))).toMatch(GREETED);
  });
});

test("a program that starts the system itself, or draws and has Hanzi only in remarks, is left to itself", async () => {
  const bench = await xmf();
  await bench.open({ "a.bas": '10 A=PEEK(237): POKE 768,A: PRINT CHR$(4);"PR#5"\n20 PRINT "好";PEEK(768)' });
  expect(bench.screen).toMatch(/^好0$/m);
  await bench.open({ "b.bas": "10 REM 画图\n20 GR" });
  expect(isInChinese(bench.machine)).toBe(false);
});

test("a program that leaves the system no room is refused", async () => {
  const text = Array.from({ length: 140 }, (_, line) => `${line} A$="${"汉".repeat(75)}"\n`).join("");
  await expect(new Bench("xmf1").open({ "a.bas": text })).rejects.toThrow(/too large to share the memory/);
});

test("pinyin does not swallow a paste, and comes back after one that has no Return", async () => {
  const bench = await xmf();
  expect(readyForHanzi(bench.machine)).toBe(true);
  await bench.type(PINYIN);
  paste(bench.machine, "PRINT 6*");
  expect(await bench.type()).toMatch(/]PRINT 6\*\n拼音/);
  paste(
    bench.machine,
    `ABS(7)\n${Array.from({ length: 40 }, (_, line) => `${line} PRINT "第${line}行"\n`).join("")}RUN 39\n`,
  );
  expect(await bench.type()).toMatch(/^第39行$/m);
  expect(programText(bench.machine).text.split("\n")).toHaveLength(41);
});

test.each([
  ["AUTO 10,5", '10 PRINT "A中"\n15 END\n'],
  ["AUTO 63999", '63999 PRINT "A中"\n'],
])("a Hanzi from the live keyboard starts the Chinese system under %s, which goes on", async (command, program) => {
  const bench = await xmf();
  await bench.type(`${command}\nPRINT "A`);
  expect(readyForHanzi(bench.machine)).toBe(true);
  await bench.type(`${keysForHanzi("中")}"\nEND\n\x03`);
  expect(programText(bench.machine).text).toBe(program);
});

test("a Hanzi from the live keyboard does no harm under EDIT", async () => {
  const bench = await xmf();
  await bench.type('10 PRINT "A"\nEDIT 10\nX;1');
  expect(readyForHanzi(bench.machine)).toBe(false);
  await bench.type("\n");
  expect(programText(bench.machine).text).toBe('10 PRINT "A";1\n');
});

test.each(["AUTO 20\n", "PR#5\nAUTO 20\nPRI", "EDIT 10\nI", "PR#5\nEDIT 10\n"])("Stop gets out of %j", async (keys) => {
  const bench = await xmf();
  await bench.type(`10 PRINT 6 * 7\n${keys}`);
  expect(stopProgram(bench.machine)).toBe(true);
  expect(await bench.type("RUN\n")).toMatch(/^42$/m);
  expect(programText(bench.machine).text).toBe("10 PRINT 6 * 7\n");
});

test("a hook that returns to bank 1 has not strayed", async () => {
  const bench = await xmf();
  await bench.type("AUTO\nPRINT 1\n\x03EDIT 10\n\nDIM A(1): MAT PRINT A\nCALL 53251\n");
  expect(bench.machine.strayEntries().map(({ address }) => address)).toEqual([53251]);
});

test("SHG2 spares the DOS that the desk has started, and the program's strings", async () => {
  const bench = await xmf();
  await bench.type('10 A$ = "BE" + "E": SHG2: HCOLOR= 7: HPLOT 0,1: TEXT: PRINT A$;PEEK($8400)\n');
  expect(await bench.type("RUN\nSAVE DOT\nCATALOG\n")).toMatch(/^BEE129$.* DOT$/ms);
});

test.each(["AUTO 20\nPRI", "EDIT 10\nI"])("Run gets out of %j, and adds nothing to the program", async (keys) => {
  const bench = await withoutDos();
  await bench.type(`10 PRINT 6 * 7\n${keys}`);
  expect(reachPrompt(bench.machine)).toBe(true);
  expect(await bench.type(runCommand(bench.machine))).toMatch(/^42$/m);
  expect(programText(bench.machine).text).toBe("10 PRINT 6 * 7\n");
});

test("a copy of the Chinese screen, where LIST has wrapped its lines, loads as the same program", async () => {
  const bench = await withoutDos();
  for (let length = 8; length < 32; length++) {
    const string = "床前明月光，疑是地上霜。举头望明月，低头思故乡。Good night".slice(0, length);
    const text = `10 PRINT "${string}": MAT A = B: RESTORE : GOTO $A\n20 REM 静夜思，${string}.\n`;
    typeText(bench.machine, `${text}HOME: LIST\n`);
    const copy = (await bench.type()).replace(/西文$/, "");
    const { lines, problems } = chooseListing("a", copy, bench.machine.description);
    expect({ lines, problems }, copy).toEqual({ lines: XMF_BASIC.readProgram(bench.machine).lines, problems: [] });
  }
});

test("?basic= runs it, and so does the link that is then shared", async () => {
  const bench = await xmf();
  const link = readTypedLink(`?machine=xmf1&basic=${encodeURIComponent(GREETING)}`, "", undefined) as Link;
  await (await prepareLink(bench.desk, link))?.();
  expect(await bench.type()).toMatch(GREETED);

  const other = await xmf();
  const { builtFile } = bench.desk.host;
  const address = await writeLink(
    { ...link, ...shareProgram(bench.desk, "问候") },
    "https://school.example/",
    builtFile,
  );
  const opened = await (await prepareLink(other.desk, (await readLink(address, builtFile)) as Link))?.();
  expect([opened?.name, await other.type()]).toEqual(["问候", expect.stringMatching(GREETED)]);
  expect(programText(other.machine).text).toBe(GREETING);
});

test("files keep their Chinese names and text, in and out, and run from the disk", async () => {
  const bench = await xmf();
  const { desk } = bench;
  const disk = bench.id("Work.dsk");
  const files = {
    "艾饼问候.bas": GREETING,
    "诗.txt": inGbk("床前明月光，\r\n疑是地上霜。~\r\n"),
    "一二三四五六七八九十百.txt": "A",
  };
  const copied = await copyIn(desk, disk, sources(files));
  expect(copied).toEqual({ names: ["艾饼问候", "诗", "一二三四五六七八九十"], notes: [expect.stringContaining("~")] });
  expect(catalog(desk, disk)?.files[1]).toMatchObject({ path: "艾饼问候", runnable: true });

  await runFile(desk, disk, "艾饼问候");
  expect(await bench.type()).toMatch(GREETED);
  expect(await bench.type("CATALOG\n")).toContain("艾饼问候");
  typeText(bench.machine, '10 D$=CHR$(4):PRINT D$"OPEN 诗":PRINT D$"READ 诗":INPUT A$:PRINT D$"CLOSE":PRINT A$\nRUN\n');
  expect(await bench.type()).toMatch(/^床前明月光，$/m);

  const out = async (path: string) => {
    const { name, bytes } = await copyOut(desk, disk, path);
    return [name, Buffer.from(bytes).toString()];
  };
  expect(await out("艾饼问候")).toEqual(["艾饼问候.bas", GREETING]);
  expect(await out("诗")).toEqual(["诗.txt", "床前明月光，\n疑是地上霜。?\n"]);
});

test("a disk and a tape made of the program start the system and run it", async () => {
  const bench = await xmf();
  await bench.open({ "a.bas": GREETING });
  for (const { name, bytes } of [await programAsDisk(bench.desk, "a"), await programAsTape(bench.desk, "a")]) {
    const other = new Bench("xmf1");
    await other.open({ [name]: bytes });
    expect(other.screen).toMatch(GREETED);
  }
});

test.each([
  ["a program", '10 PRINT "FROM TAPE"\nSAVE "ONE"\n', 'LOAD "ONE"', /^FROM TAPE$/m],
  // LDA #"Q", JMP COUT
  ["machine code", 'CALL-151\n5000:A9 D1 4C ED FD\n\x03\nBSAVE "TWO",A$5000,L5\n', 'BRUN "TWO"', /^Q/m],
])("the sound of %s with a name loads by that name, and on a II Plus too", async (_, keys, command, output) => {
  const bench = await withoutDos();
  await bench.type(keys);
  const sound = { "a.wav": (await recording(bench.desk))?.bytes ?? "" };
  const [own, plus] = [new Bench("xmf1"), new Bench()];
  for (const each of [own, plus]) {
    await each.open(sound);
    expect(each.screen).toMatch(output);
    expect(each.screen).not.toContain("ERR");
  }
  expect(own.screen).toContain(command);
});
