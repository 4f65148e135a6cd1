// The FM-7 at its desk: what opening each file does, the deck that works itself, ROMs, links and workspaces.
import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { builtFile, HOST } from "../../../../../web/cli/desk.ts";
import { interpreterOf } from "../../../../../web/emulator/basic/interpreters.ts";
import { reachPrompt } from "../../../../../web/emulator/basic/stored.ts";
import { capture } from "../../../../../web/emulator/desk/capture.ts";
import { createDesk } from "../../../../../web/emulator/desk/create.ts";
import * as desks from "../../../../../web/emulator/desk/index.ts";
import { missingTape, otherModel } from "../../../../../web/emulator/desk/needs.ts";
import { ProgramWatch } from "../../../../../web/emulator/desk/program-watch.ts";
import { gather } from "../../../../../web/emulator/desk/sources.ts";
import { isAtBasicPrompt } from "../../../../../web/emulator/desk/systems.ts";
import {
  prepareLink,
  readLink,
  shareMachine,
  shareMedia,
  shareProgram,
} from "../../../../../web/emulator/link/index.ts";
import { paste, programText } from "../../../../../web/emulator/listing/index.ts";
import { readSector, withSectors } from "../../../../../web/emulator/media/fm7/sectors.ts";
import { writeTapeSound } from "../../../../../web/emulator/media/fm7/sound.ts";
import { writeT77 } from "../../../../../web/emulator/media/fm7/t77.ts";
import { tapeOfFiles } from "../../../../../web/emulator/media/fm7/tape-files.ts";
import { History } from "../../../../../web/emulator/rewind/history.ts";
import { readCopy } from "../../../../../web/emulator/workspace/copy.ts";
import { assemble6809, bytesOf, hexOf } from "../../../../support/fm7.ts";
import { fragmentOf } from "../../../../support/links.ts";
import { sources } from "../../desk/support.ts";
import { bareDesk, basicFile, codeFile, d77Of, diskOf, newDesk, PRINTS_12AB, shown, textFile } from "./support.ts";

const t77Of = (...files) => writeT77(tapeOfFiles(files));
const pathsOn = (desk, id) => desks.catalog(desk, id).files.map(({ path }) => path);
const sample = (name: string) => readFileSync(new URL(`../../samples/${name}`, import.meta.url));

async function opened(files) {
  const desk = await bareDesk();
  const { result, notes, problems } = await desks.open(desk, sources(files));
  return { desk, result, notes, problems, screen: await shown(desk) };
}

async function followed(link: string | object, desk?) {
  const text = typeof link === "string" ? link : await fragmentOf({ machine: "fm7", ...link });
  const target = desk ?? (await bareDesk());
  await (await prepareLink(target, await readLink(text, builtFile)))();
  return target;
}

const withLoader = (floppy, hex: string | Uint8Array, identity = "") =>
  withSectors(
    floppy,
    new Map([
      [0, bytesOf(hex)],
      [2, Buffer.from(identity)],
    ]),
  );

describe("a program", () => {
  test("as a listing runs, even with a disk in the drive that would boot, and in DOS mode", async () => {
    const desk = await bareDesk();
    await desks.setCard(desk, "dosMode", true);
    await desks.insert(desk, "floppy1", sources({ "a.d77": d77Of(withLoader(diskOf([]), "20 FE")) }));
    await desks.open(desk, sources({ "a.bas": '10 print "ねこ";6*7' }));
    expect(await shown(desk)).toMatch(/ﾈｺ 42\nReady$/);
    expect(desk.itemIn("floppy1").name).toBe("a.d77");
  });

  test.each([
    ["anywhere", { "a.txt": `6000 ${PRINTS_12AB}` }, "EXEC &H6000\n12AB"],
    [
      "over the stack",
      { "a-7E00.bin": bytesOf(PRINTS_12AB.padEnd(18 + 3 * 506, " FF")) },
      "CLEAR 300,&H7E00\nReady\nEXEC &H7E00\n12AB",
    ],
    ["in the line's buffer", { "a.bin": codeFile("", 0x043d, PRINTS_12AB).bytes }, "12AB"],
  ])("in machine code runs %s", async (_, files, expected) => {
    expect((await opened(files)).screen).toContain(expected);
  });

  test("is refused where the ROM is, or with no address, and is told of when it calls what we lack", async () => {
    await expect(opened({ "a.txt": "7FFF 12 12" })).rejects.toThrow("a.txt would reach $8000");
    await expect(opened({ "a.bin": Buffer.of(0, 1, 2) })).rejects.toThrow("end its name with -5000.bin");
    const desk = await bareDesk();
    await desks.open(desk, sources({ "a.txt": "6000 BD 81 23" }));
    await desk.until(() => desk.machine.strayEntries().length > 0, 2);
    expect(desk.machine.strayEntries()[0]).toEqual({ from: 0x6000, address: 0x8123 });
  });

  test("is stopped by BREAK if it can be, and by a reset that keeps it if not; and is kept before NEW", async () => {
    const desk = await newDesk();
    const kept = [];
    new ProgramWatch(desk, ({ basic }, occasion) => kept.push([basic, occasion]));
    for (const [keys, isByKey] of [
      ["10 GOTO 10\nRUN\n", true],
      ["MON\n", true],
      ["EXEC &H6000\n", false],
    ] as const) {
      desk.machine.poke(0x6000, bytesOf("1A 50 20 FE"));
      desk.machine.type(keys);
      await desk.untilWaiting(0.5);
      expect([isAtBasicPrompt(desk.machine), desk.family.stop(desk.machine), isAtBasicPrompt(desk.machine)]).toEqual([
        false,
        isByKey,
        true,
      ]);
    }
    // The line is typed above others, as the screen editor allows.
    await shown(desk, "\fLIST\n\x0b\x05NEW\n");
    expect(kept).toEqual([
      ["fbasic", "run"],
      ["fbasic", "load"],
      ["fbasic", "new"],
    ]);
  });

  test("has the clock that its seed gives, for RANDOMIZE TIME", async () => {
    const timeWith = async (seed) => shown(await followed(`?machine=fm7&basic=10 PRINT TIME¥2&seed=${seed}`));
    const [first, same, other] = [await timeWith(1), await timeWith(1), await timeWith(2)];
    expect([first === same, first === other]).toEqual([true, false]);
  });
});

describe("a tape", () => {
  test("starts its first program, which loads the next parts, and offers the others", async () => {
    const loader = textFile("ﾛｰﾀﾞｰ", "basic", '\r\n10 LOADM"":EXEC\r\n');
    const { desk, screen, notes } = await opened({
      "a.t77": t77Of(loader, codeFile("", 0x6000, PRINTS_12AB), basicFile("", "10 PRINT 7")),
    });
    expect(screen).toMatch(/RUN "ﾛｰﾀﾞｰ".*12AB/s);
    expect(notes).toEqual(['The tape also has "", "" (2). The Files panel can run each.']);
    await desks.runFile(desk, desk.itemIn("tape").id, '"" (2)');
    expect(await shown(desk)).toMatch(/ 7\nReady$/);
  });

  test("stays where it is for a loader that starts the motor itself", async () => {
    // A pause, and then $42 to the motor's port.
    const loader = codeFile("L", 0x6000, "8E 00 00 30 1F 26 FC 86 42 B7 FD 00 20 FE");
    const desk = await bareDesk();
    await desks.open(desk, sources({ "a.t77": t77Of(loader, codeFile("PART", 0x7000, "39")) }));
    const { machine } = desk;
    await desk.until(() => machine.registers.pc === 0x600c, 30);
    expect(machine.drives.status("tape")).toMatchObject({ active: true, position: expect.closeTo(0.5, 1) });
  });

  test("of machine code is loaded and started, from a recording, and one of data only goes in the deck", async () => {
    const wav = writeTapeSound(tapeOfFiles([codeFile("M", 0x7f00, PRINTS_12AB)]));
    expect((await opened({ "a.wav": wav })).screen).toMatch(/CLEAR 300,&H7F00.*LOADM "M",,R.*12AB/s);
    const desk = await bareDesk();
    const { result, notes } = await desks.open(desk, sources({ "a.t77": t77Of(textFile("D", "data", "1")) }));
    expect([result, notes]).toEqual(["inserted", [expect.stringMatching("has no program")]]);
  });

  test("is never rewound by hand: SAVE replaces, LOAD finds, and both outlast a reload and a download", async () => {
    const first = await newDesk();
    await shown(first, '10 PRINT "OLD"\nSAVE "A"\n10 PRINT "B"\nSAVE "B"\n10 PRINT "NEW"\nSAVE "A"\n');
    const desk = await bareDesk();
    await desks.restore(desk, desks.snapshot(first));
    expect(desk.state.box).toMatchObject([{ name: "Work.t77", format: "t77", drive: "tape", changed: true }]);
    expect(await shown(desk, '\fRUN "B"\nRUN "A"\n')).toMatch(/\nB\n.*\nNEW\nReady$/s);
    expect((await desks.recording(desk)).name).toBe("Work.t77");
    const program =
      '10 OPEN "O",1,"B":PRINT#1,6*7:CLOSE:OPEN "I",1,"B":INPUT#1,N:CLOSE:OPEN "I",1,"B":INPUT#1,M:PRINT N+M/42\n';
    expect(await shown(desk, `\f${program}RUN\nR.""\n`)).toMatch(/ 43\n.*\nNEW\nReady$/s);
    expect(desks.catalog(desk, desk.data.recording).files).toMatchObject([
      { path: "A", type: "BAS" },
      { path: "B", type: "BAS" },
      { path: "B (2)", type: "TXT" },
    ]);
    expect(missingTape(desk)).toBeUndefined();
    desk.machine.type('LOAD "C"\n');
    await desk.until(() => missingTape(desk) !== undefined && desk.machine.pendingKeys === 0, 30);
    expect(missingTape(desk)).toMatch("waiting for the file “C”");
  });
});

test("rewinding to before a SAVE and going on from there keeps the file, and a later one can be loaded", async () => {
  const desk = await newDesk();
  await shown(desk, "10 PRINT 1\n");
  const history = new History(desk);
  const before = history.time;
  await shown(desk, 'SAVE "A"\n');
  desk.update();
  history.seek(before);
  expect(await shown(desk, '10 PRINT 2\nSAVE "B"\nRUN "A"\nRUN "B"\n')).toMatch(/\n 1\n.*\n 2\nReady$/s);
});

describe("what was saved", () => {
  test("outlasts data and code of its name, and each kind is found", async () => {
    const desk = await newDesk();
    const data = '10 OPEN "O",1,"T":PRINT#1,N:CLOSE:N=0:OPEN "I",1,"T":INPUT#1,N:CLOSE:PRINT N\n';
    await shown(desk, `POKE &H6000,7:SAVEM "T",&H6000,&H6000,0\n${data}SAVE "T"\nPOKE &H6000,0\n`);
    for (const number of [5, 6]) {
      const screen = await shown(desk, `NEW\nLOAD "T"\nN=${number}:GOTO 10\n`);
      expect(screen).toMatch(new RegExp(` ${number}\nReady$`));
    }
    expect(await shown(desk, 'LOADM "T"\nPRINT PEEK(&H6000)\n')).toMatch(/ 7\nReady$/);
    expect(pathsOn(desk, desk.data.recording)).toEqual(["T", "T (2)", "T (3)"]);
  });

  test("is loaded in place of the file that it was made from, unless that is asked for or comes later", async () => {
    const given = t77Of(basicFile("A", "10 END"), basicFile("B", '10 PRINT "GIVEN"'));
    const { desk: first } = await opened({ "class.t77": given });
    await shown(first, '10 PRINT "MINE"\nSAVE "B"\nLOAD "A"\n');
    const desk = await bareDesk();
    await desks.restore(desk, desks.snapshot(first));
    const { id, name } = desk.itemIn("tape");
    expect([name, await shown(desk, 'RUN "B"\n')]).toEqual(["class.t77", expect.stringMatching(/MINE\nReady$/)]);
    await desks.runFile(desk, id, "B");
    expect(await shown(desk)).toMatch(/GIVEN\nReady$/);
    await desks.insert(desk, "tape", sources({ "pupil.t77": t77Of(basicFile("B", '10 PRINT "LATER"')) }));
    expect(await shown(desk, 'RUN "B"\nRUN "B"\n')).toMatch(/LATER\n.*LATER\nReady$/s);
  });

  test("is not said to be missing while the original BASIC runs the tape up to write it", async () => {
    const desk = await newDesk();
    desk.machine.type("MOTOR ON:WHILE 1:WEND\n");
    await desk.until(() => missingTape(desk) !== undefined, 5);
    expect(missingTape(desk)).toMatch("waiting for the cassette");
    desk.machine.poke(0x02da, 0x20);
    expect(missingTape(desk)).toBeUndefined();
  });
});

describe("the prompt", () => {
  test.each([
    ["over lines on the screen", '10 PRINT "A LONG LINE"\n20 PRINT "ANOTHER"\n\x1e\x1e'],
    ["into AUTO", "AUTO\n"],
  ])("stores a listing that is pasted %s", async (_, keys) => {
    const desk = await newDesk();
    await shown(desk, keys);
    paste(desk.machine, "10 A=1\n20 B=2\n");
    await shown(desk);
    paste(desk.machine, "30 C=3\n");
    expect([await shown(desk), programText(desk.machine).text]).toEqual([
      expect.stringMatching(/10 A=1\n20 B=2\n30 C=3$/),
      "10 A=1\n20 B=2\n30 C=3\n",
    ]);
  });

  test("is reached from AUTO, so that the editor's RUN is no line of the program", async () => {
    const desk = await newDesk();
    await shown(desk, "AUTO\nPRINT 6*7\n");
    expect([isAtBasicPrompt(desk.machine), reachPrompt(desk.machine)]).toEqual([false, true]);
    expect(await shown(desk, "RUN\n")).toMatch(/ 42\nReady$/);
  });

  test.each(["DELETE 10", "RENUM", "AUTO", "R.", 'LO."A"', 'MERGE "A"'])(
    "keeps the program before %s",
    async (line) => {
      const desk = await newDesk();
      const kept = [];
      new ProgramWatch(desk, ({ basic }) => kept.push(basic));
      desk.machine.type(`10 END\n${line}\n`);
      await desk.untilWaiting(1);
      expect(kept).toEqual(["fbasic"]);
    },
  );

  test("never comes in DOS mode with no disk, which is told", async () => {
    const desk = await newDesk();
    await desks.setCard(desk, "dosMode", true);
    expect(desk.family.idleOption(desk)).toBeUndefined();
    await desks.powerCycle(desk);
    await desk.untilWaiting(1);
    expect(desk.family.idleOption(desk)).toBe("dosMode");
  });
});

test.each([
  ["a.png", "\x89PNG\r\n\x1a\n", "If it shows a listing, type that in."],
  ["a.d64", "\x01\x02\0\0", "Look for the FM-7 version"],
  ["a.d77", "<html><title>Gone</title>", "not a file for the FM-7"],
])("the advice about %s does not speak of the Apple", async (name, start, advice) => {
  const { message } = await opened({ [name]: Buffer.from(start, "latin1") }).catch((error) => error);
  expect([message, message.includes("Apple")]).toEqual([expect.stringContaining(advice), false]);
});

test("an Apple offers the FM-7 for a listing that shows kana, in UTF-8 or Shift JIS", async () => {
  const apple = await createDesk("apple2plus", HOST, { monitor: "none" });
  const inShiftJis = (count: number) => Buffer.from(`10 HOME:PRINT "${"\x82\xcb\x82\xb1".repeat(count)}"`, "latin1");
  const offers = [];
  for (const listing of [
    '10 PRINT "ﾈｺ"',
    inShiftJis(1),
    '10 REM "ねこ"',
    Buffer.from('10 PRINT "CAF\xc9"', "latin1"),
  ]) {
    await desks.open(apple, sources({ "a.bas": listing }));
    offers.push(otherModel(apple)?.machine);
  }
  expect(offers).toEqual(["fm7", "fm7", undefined, undefined]);
  await expect(desks.open(apple, sources({ "a.bas": inShiftJis(9) }))).rejects.toMatchObject({ machine: "fm7" });
});

describe("a disk", () => {
  const FILES = [
    basicFile("MENU", '10 LOADM "CODE":EXEC:PRINT:RUN "LAST"'),
    codeFile("CODE", 0x6000, PRINTS_12AB),
    textFile("LAST", "basic", '\r\n10 PRINT "\xb1\x87"\r\n'),
  ];

  test("boots, with the second of its file in the other drive, and comes back with what was written", async () => {
    const loader = assemble6809(" LDX #BLOCK\n JSR [$FBFA]\n BRA *\nBLOCK FCB 9,0,1,0,3,5,1,1", 0x100);
    const desk = await bareDesk();
    await desks.open(
      desk,
      sources({
        "Game.d88": Buffer.concat([
          d77Of(withLoader(diskOf([]), loader.segments[0].bytes, "x")),
          d77Of(withLoader(diskOf([]), "")),
        ]),
      }),
    );
    await desk.until(() => desk.state.box[1].changed, 10);
    const { name, bytes } = await desks.download(desk, desk.itemIn("floppy2").id);
    const { contents } = await gather(sources({ [name]: bytes }), desk.family);
    expect([name, hexOf(readSector(contents[0].disk.medium, 7 * 16 + 4).subarray(0, 3))]).toEqual([
      "Game (2).d88",
      "8E 01 09",
    ]);
  });

  test("with Disk BASIC gets a sentence, and its programs run and load one another", async () => {
    // As Disk BASIC does, it goes from $7000 to an address that only the original ROM has.
    const loader = assemble6809(" LDA #$7E\n STA $7000\n LDD #$8123\n STD $7001\n JMP $7000", 0x100);
    const system = withLoader(diskOf(FILES), loader.segments[0].bytes, "SYS");
    const { desk, result, notes } = await opened({ "a.d77": d77Of(system) });
    expect([result, notes]).toEqual([
      "catalog",
      [expect.stringMatching("a.d77 has Disk BASIC"), "Its programs include MENU, CODE, LAST."],
    ]);
    await desks.powerCycle(desk);
    expect(isAtBasicPrompt(desk.machine)).toBe(true);
    await desks.runFile(desk, desk.itemIn("floppy1").id, "MENU");
    expect(await shown(desk)).toMatch(/12AB\n.*ｱ█\nReady$/s);
    expect(desk.state.box.map(({ name }) => name)).toEqual(["a.d77", "LAST.t77"]);
  });

  test.each(["floppy1", "tape"] as const)("in %s, files are copied out and in, edited and deleted", async (drive) => {
    const desk = await newDesk();
    await desks.insert(
      desk,
      drive,
      sources(drive === "tape" ? { "a.t77": t77Of(...FILES) } : { "a.d77": d77Of(diskOf(FILES)) }),
    );
    const { id } = desk.itemIn(drive);
    const copies = await Promise.all(pathsOn(desk, id).map((path) => desks.copyOut(desk, id, path)));
    expect(copies.map(({ name }) => name)).toEqual(["MENU.bas", "CODE.bin", "LAST.bas"]);
    expect(Buffer.from(copies[2].bytes).toString()).toBe('10 PRINT "ｱ█"\n');
    await desks.deleteFile(desk, id, "MENU");
    const given = sources({ "CODE.bin": copies[1].bytes, "げーむ.bas": copies[0].bytes, "n.txt": "1\nあ\n" });
    await expect(desks.copyIn(desk, id, given)).rejects.toThrow("already has a file CODE");
    expect((await desks.copyIn(desk, id, given, { replace: true })).names).toEqual(["CODE", "ｹﾞｰﾑ", "N"]);
    expect(pathsOn(desk, id).sort()).toEqual(["CODE", "LAST", "N", "ｹﾞｰﾑ"]);
    await desks.loadFile(desk, id, "ｹﾞｰﾑ");
    expect(programText(desk.machine).text).toBe('10 LOADM "CODE":EXEC:PRINT:RUN "LAST"\n');
    expect(await shown(desk, '10 OPEN "I",1,"N":INPUT#1,A,A$:PRINT A;A$\nRUN\n')).toMatch(/ 1 ｱ\nReady$/);
  });

  test("or a file of its own may hold a protected program, which runs but is not listed", async () => {
    const desk = await newDesk();
    await shown(desk, '10 PRINT 6*7\nSAVE "P",P\n');
    const { name, bytes, note } = await desks.copyOut(desk, desk.state.box[0].id, "P");
    expect([(await opened({ [name]: bytes })).screen, note]).toEqual([
      expect.stringMatching(/ 42\nReady$/),
      expect.stringMatching("protection"),
    ]);
    await desks.insertNewDisk(desk, "floppy2", true);
    const { id } = desk.itemIn("floppy2");
    await desks.copyIn(desk, id, sources({ [name]: bytes }));
    await expect(desks.loadFile(desk, id, "P")).rejects.toThrow("P was saved with protection");
    await desks.runFile(desk, id, "P");
    expect([await shown(desk), programText(desk.machine).text]).toEqual([expect.stringMatching(/ 42\nReady$/), ""]);
  });

  test("or a recording is made of the program, and a new disk comes to BASIC", async () => {
    const { desk } = await opened({ "a.bas": "10 PRINT 6*7" });
    const [disk, tape] = [await desks.programAsDisk(desk, "my game"), await desks.programAsTape(desk, "my game")];
    const other = await opened({ [disk.name]: disk.bytes });
    expect(other.notes).toEqual([expect.stringMatching("my game.d77 has no system"), "Its programs include MY GAME."]);
    expect((await opened({ [tape.name]: tape.bytes })).screen).toMatch(/RUN "MY GAME".* 42/s);
    await desks.insertNewDisk(desk, "floppy1", false);
    await desks.powerCycle(desk);
    expect([await shown(desk), desk.itemIn("floppy1").name]).toEqual([expect.stringMatching(/Ready$/), "Blank.d77"]);
  });
});

test("the debugger knows the coming line where an owner's BASIC calls its hook, at the end of the one before", async () => {
  const desk = await newDesk();
  const { machine } = desk;
  await shown(desk, "10 FOR I=A TO B:CLS\n20 END\n");
  machine.fitRom(machine.rom.bytes);
  machine.debug.setRegisters({ pc: 0x0263 });
  machine.poke(0x47, [0, 10]);
  const { line, arrival } = interpreterOf(machine);
  const program = machine.read(0x790, 40);
  const seen = [program.indexOf(0x3a), machine.peek(0x791) - 0x91].map((end) => {
    machine.poke(0xd9, [0x07, 0x90 + end]);
    return [line(machine), arrival(machine)];
  });
  expect(seen).toEqual([
    [10, "landing"],
    [20, "line"],
  ]);
});

test("an owner's ROMs go in one at a time, stay with the work, and never enter a link", async () => {
  const ours = await builtFile("fm7.rom");
  const desk = await newDesk();
  const [boot, basic] = [
    Uint8Array.from(ours.subarray(41_984, 42_496)).fill(0x5a, 479),
    Uint8Array.from(ours.subarray(0, 31_744)),
  ];
  expect(
    (await desks.open(desk, sources({ "BOOT_BAS.ROM": boot, "KANJI1.ROM": new Uint8Array(0x20000).fill(0x33) })))
      .result,
  ).toBe("rom");
  await desk.untilWaiting(5);
  expect(desk.machine.rom.entries).toBeDefined();
  await expect(shareMachine(desk)).rejects.toThrow(/ROM/);
  const other = await bareDesk();
  await desks.resume(other, capture(desk));
  await other.family.supply(other);
  expect(await shown(other, "\fPRINT PEEK(&HFFDF);PEEK(&HFD22)\n")).toContain(" 90  51");
  await desks.open(other, sources({ "fbasic30.rom": basic }));
  expect([other.state.roms, other.machine.rom.entries]).toEqual([
    ["BOOT_BAS.ROM", "KANJI1.ROM", "fbasic30.rom"],
    undefined,
  ]);
  await desks.useOwnFirmware(other);
  expect([other.state.roms, Buffer.compare(other.machine.rom.bytes, ours)]).toEqual([[], 0]);
});

test("each machine offers the other for its files", async () => {
  const apple = await createDesk("apple2plus", HOST, { monitor: "none" });
  const [t77, rom] = [t77Of(basicFile("A", "10 END")), new Uint8Array(512)];
  for (const files of [
    { a: t77 },
    { "a.bas": basicFile("A", "10 END").bytes },
    { "a.zip": zipSync({ "a.d77": d77Of(diskOf([])) }, { level: 0 }) },
    { "a.s19": "S1096000CC12AB7EAC37AC\n" },
  ])
    await expect(desks.open(apple, sources(files))).rejects.toMatchObject({ machine: "fm7", isCertain: true });
  await expect(desks.open(apple, sources({ "boot_bas.rom": rom, "boot_dos.rom": rom }))).rejects.toMatchObject({
    roms: { "fm7-boot-basic.rom": { name: "boot_bas.rom" }, "fm7-boot-dos.rom": { name: "boot_dos.rom" } },
  });
  const mixed = await desks.open(
    apple,
    sources({ "a.zip": zipSync({ "a.bas": Buffer.from("10 WIDTH 80"), "b.t77": t77 }, { level: 0 }) }),
  );
  expect([mixed.problems, otherModel(apple).machine]).toEqual([
    [expect.stringMatching("b.t77 is for the FM-7")],
    "fm7",
  ]);
  const disk = await desks.download(apple, apple.itemIn("floppy1").id);
  await expect(opened({ [disk.name]: disk.bytes })).rejects.toMatchObject({ machine: "apple2plus" });
});

describe("what was stored in version 1 still opens:", () => {
  test.each(["program", "tape", "disk"])("a link to a %s", async (kind) => {
    const desk = await followed(sample(`fm7-${kind}-link-1.windfall`).toString());
    expect(await shown(desk, "21\n")).toMatch(/ﾆﾊﾞｲ♥ 42\nReady$/);
  });

  test("a workspace, with its work tape, its disk and its program", async () => {
    const [{ work }] = readCopy({ name: "a", bytes: sample("fm7-1.windfall") });
    const desk = await bareDesk();
    await desks.resume(desk, work.desk);
    expect(await shown(desk, 'RUN\n1\nRUN "TAPE"\nRUN "DISK"\n')).toMatch(/♥ 2\n.*ON TAPE\n.*ON DISK\nReady$/s);
    expect(work.versions).toMatchObject([{ basic: "fbasic" }]);
  });
});

describe("links", () => {
  test("hold the program, the tape that it was saved on, or the instant", async () => {
    const { desk } = await opened({ "a.bas": '10 INPUT "ナニ";A:PRINT A*1.5' });
    const instant = await shareMachine(desk);
    await shown(desk, '2\nSAVE "A"\n');
    const tape = { ...(await shareMedia(desk, [desk.state.box[0].id])), start: "a" };
    for (const contents of [shareProgram(desk, "a"), instant, tape])
      expect(await shown(await followed(contents), "6\n")).toMatch(/ﾅﾆ\? 6\n 9\nReady$/);
  });

  test("hold a disk in few characters, and it is still a D77", async () => {
    const file = d77Of(diskOf([basicFile("A", "10 END")]));
    const { desk } = await opened({ "a.d77": file });
    const link = await fragmentOf({ machine: "fm7", ...(await shareMedia(desk, [1])), run: false });
    expect(link.length).toBeLessThan(1000);
    expect(Buffer.compare((await desks.download(await followed(link), 1)).bytes, file)).toBe(0);
  });

  test("are typed with BASIC or with bytes", async () => {
    expect(await shown(await followed("?machine=fm7&basic=10%20A%=&H10:PRINT%20A%;%22%E3%82%A2%22"))).toMatch(
      / 16 ｱ\nReady$/,
    );
    expect(await shown(await followed("?machine=fm7&hex=CC12AB7EAC37"))).toContain("EXEC &H5000\n12AB");
  });
});
