/** Which BASIC a listing goes to, and an Integer BASIC program wherever a program is kept. */
import { expect, test } from "vitest";
import { capture } from "../../../../web/emulator/desk/capture.ts";
import * as desk from "../../../../web/emulator/desk/index.ts";
import { basicOf, programBytes } from "../../../../web/emulator/desk/systems.ts";
import { prepareLink } from "../../../../web/emulator/link/index.ts";
import { shareProgram } from "../../../../web/emulator/link/make.ts";
import { chooseListing, paste, programText, tokeniseListing } from "../../../../web/emulator/listing/index.ts";
import { INTEGER } from "../../../../web/emulator/listing/integer.ts";
import { FILE_TYPES } from "../../../../web/emulator/media/volume/index.ts";
import { DEFAULT_SETTINGS } from "../../../../web/emulator/settings.ts";
import { Bench, dosImage, integerBench, newBench, sources } from "./support.ts";

const EITHER = "10 PRINT 7 / 2\n20 END\n";
const ONLY_INTEGER = "10 IF 1 # 2 THEN PRINT 7 / 2\n20 END\n";
const ONLY_APPLESOFT = "10 HOME\n20 PRINT 7 / 2\n";

test.each([
  [EITHER, "applesoft", "integer"],
  [ONLY_INTEGER, "integer", "integer"],
  ["10 TAB 5: PRINT 1", "integer", "integer"],
  ["10 POINTS = 1\n20 END", "integer", "integer"],
  [`REM Integer BASIC\r\n${EITHER}`, "integer", "integer"],
  [`REM APPLESOFT\n${EITHER}`, "applesoft", "applesoft"],
  [ONLY_APPLESOFT, "applesoft", "applesoft"],
  ['10 ?"HI"\n20 END', "applesoft", "applesoft"],
  ['10 ?"HI"', "applesoft", "applesoft"],
  ["10 PRINT INT(7 / 2);CHR$(7)\n20 END", "applesoft", "applesoft"],
  ["40000 END", "applesoft", "applesoft"],
  // A line that is never reached does no harm.
  ["10 PRINT 7 / 2: END\n20 TAB 5", "applesoft", "integer"],
  ["10 IF 0 THEN END\n20 TAB 5", "integer", "integer"],
])("%j is read as %s on the II Plus, and as %s on the II", (text, ...expected) => {
  const chosen = (["applesoft", "integer"] as const).map((basic) => chooseListing("a", text, { basic }));
  expect(chosen.map(({ dialect }) => dialect.id)).toEqual(expected);
  expect(chosen.flatMap(({ problems }) => problems)).toEqual([]);
});

test.each(["10 PRINT N MOD 2\n20 END", "10 TAB 5\n20 PRNT", "10 POINTS = 1\n20 PRINT POINTS"])(
  "%j stays Applesoft, with a doubt",
  (text) => {
    expect(chooseListing("a", text, { basic: "applesoft" })).toMatchObject({
      dialect: { id: "applesoft" },
      problems: [{ kind: "maybe-other", heading: "REM INTEGER BASIC" }],
    });
  },
);

test.each(["apple2plus", "apple2e"] as const)(
  "%s turns Integer BASIC on for its listing, and for no other",
  async (id) => {
    const bench = new Bench(id);
    await bench.open({ "a.bas": ONLY_INTEGER });
    expect(bench.screen).toMatch(/^3\n+>$/m);
    await bench.open({ "b.bas": EITHER });
    expect(bench.screen).toMatch(/^3.5$/m);
  },
);

test("the Apple II runs a listing in its own BASIC, and refuses Applesoft and mistakes untouched", async () => {
  const bench = new Bench("apple2");
  bench.desk.host.freshSeed = () => 5;
  await bench.open({ "a.bas": EITHER });
  expect(bench.screen).toMatch(/^3\n+>$/m);
  await bench.refuses(() => bench.open({ "b.bas": ONLY_APPLESOFT }), /b.bas .*Applesoft/);
  await bench.refuses(
    () => bench.open({ "d.bas": "10 FOR I=1 TO 3\n20 NEXT\n30 END" }),
    /Applesoft.*BASIC line 20.*NEXT/,
  );
  await bench.refuses(() => bench.open({ "c.bas": "10 TAB 5\n20 PRNT" }), /BASIC line 20.*PRNT/);
});

test("a LOMEM: above the first line is not left out in silence", () => {
  const { problems } = chooseListing("a", `>NEW\n>LOMEM:4096\n${EITHER}`, { basic: "integer" });
  expect(problems).toEqual([{ kind: "not-numbered", line: 2 }]);
});

test("a pasted program in the other BASIC is not typed, unless it adds to one", async () => {
  const bench = await newBench();
  expect(() => paste(bench.machine, ONLY_INTEGER)).toThrow(/is in Integer BASIC/);
  await bench.type("5 HOME\n");
  expect(paste(bench.machine, ONLY_INTEGER)).toEqual([]);
});

test("a type I file is copied out as text, copied in again, and loaded for editing", async () => {
  const { bytes } = tokeniseListing("a", EITHER, INTEGER);
  const file = (contents: Uint8Array) => ({ type: FILE_TYPES.integer, aux: 0, bytes: contents });
  const bench = await newBench();
  await bench.open({ "a.dsk": dosImage({ HALF: file(bytes), CODE: file(Uint8Array.of(...bytes, 0xa9, 0, 0x60)) }) });
  const id = bench.id("a.dsk");
  const out = await desk.copyOut(bench.desk, id, "HALF");
  expect([out.name, Buffer.from(out.bytes).toString()]).toEqual(["HALF.bas", `REM INTEGER BASIC\n${EITHER}`]);
  expect(await desk.copyOut(bench.desk, id, "CODE")).toMatchObject({ name: "CODE#FA0000", note: expect.any(String) });

  await desk.copyIn(bench.desk, id, sources({ "again.bas": out.bytes }));
  await desk.loadFile(bench.desk, id, "AGAIN");
  expect([basicOf(bench.machine), programBytes(bench.machine)]).toEqual(["integer", bytes]);
  expect(bench.screen).not.toMatch(/^3/m);
});

test("a link, a disk, a tape and a workspace without its machine each keep an Integer BASIC program", async () => {
  const bench = await integerBench("apple2plus");
  await bench.type(EITHER);
  const kept = { ...capture(bench.desk), machine: undefined };
  const link = {
    ...shareProgram(bench.desk, "half"),
    machine: "apple2plus",
    settings: DEFAULT_SETTINGS,
    run: true,
  } as const;
  const [disk, tape] = [await desk.programAsDisk(bench.desk, "half"), await desk.programAsTape(bench.desk, "half")];

  const other = new Bench();
  await (await prepareLink(other.desk, link))?.();
  expect(await other.type()).toMatch(/^3\n+>$/m);
  await other.type("FP\n");
  await desk.resume(other.desk, kept);
  expect(programText(other.machine).text).toBe(`REM INTEGER BASIC\n${EITHER}`);

  for (const { name, bytes } of [disk, tape]) {
    const first = new Bench("apple2");
    await first.open({ [name]: bytes });
    expect(first.screen, name).toMatch(/^3\n+>$/m);
  }
});

test("the IIe keeps small letters where its ROM does, whether they are opened or pasted", async () => {
  const text = '10 print "Hi {x}";a$: data "a:b", cd: if a to n then hlin 1,2 at n: rem so ~long\n20 x = atn(1)|';
  const bench = await newBench(undefined, "apple2e");
  await bench.type(`${text}\n`);
  const typed = programText(bench.machine);
  expect(typed).toMatchObject({
    text: expect.stringMatching(/PRINT "Hi {x}";A\$: DATA "a:b", cd: IF.*REM so ~long/),
    problems: [],
  });
  await bench.type("NEW\n");
  paste(bench.machine, text);
  await bench.type();
  expect(programText(bench.machine)).toEqual(typed);
  await bench.open({ "a.md": `A page\n\`\`\`basic\n${text}\n\`\`\`\n` });
  expect(programText(bench.machine)).toEqual(typed);

  const integer = await integerBench("apple2e");
  paste(integer.machine, '10 print "Small";\n20 end\nRUN\n');
  expect(await integer.type()).toMatch(/^Small$/m);
});
