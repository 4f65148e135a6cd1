import fc from "fast-check";
import { expect, test } from "vitest";
import { builtFile } from "../../../../web/cli/desk.ts";
import { tuneOf } from "../../../../web/emulator/lesson/fm7/music.ts";
import { parseLesson, summaryOf, type Task } from "../../../../web/emulator/lesson/index.ts";
import { writeLink } from "../../../../web/emulator/link/read.ts";
import { FBASIC } from "../../../../web/emulator/listing/fbasic/dialect.ts";
import { tokeniseListing } from "../../../../web/emulator/listing/index.ts";
import { collect } from "../../../../web/emulator/marking/index.ts";
import { streamOfBasic } from "../../../../web/emulator/media/fm7/streams.ts";
import { examiner, fence } from "../../../support/lessons.ts";
import { linkOf } from "../../../support/links.ts";

const lessonWith = (check: string, kind = "check", machine = "fm7") =>
  parseLesson(`---\nmachine: ${machine}\n---\n# T\n${fence(kind, check)}`);

/** What is wrong, or "" if the program passes. */
async function fault(check: string, program: string, kind?: string): Promise<string> {
  const { tasks, mistakes } = lessonWith(check, kind);
  expect(mistakes).toEqual([]);
  const result = await examiner.examine(tasks[0] as Task, program, { isBrief: true });
  return result.isPassed ? "" : summaryOf(result) || "failed";
}

const FAST = "T255L16";

test.each([
  ["type: ぱんだ\nprints only: パンダ!\nvariable: A$ = ﾊﾟﾝﾀﾞ\nat: 0,1 = パンダ", '10 INPUT "?";A$:PRINT A$;"!"'],
  ["press: ア PF3\nprints: 177\nends: yes", '10 KEY 3,"x":PRINT ASC(INPUT$(2))'],
  ["prints only:\n  A\n  B C\nnot screen: Ready\nnot screen: RUN", '10 PRINT "A";:LOCATE 5,5:PRINT "B","C"'],
  ["with: 90 data あ\ncommand: ?A$\nprints only: ｱ\nvariable: X = .3", "10 READ A$:X=.1+.2"],
  [
    "poke: &H6100 = 7\nmemory: $6101 = &H0E\nuses: GOTO\nnot uses: FOR",
    "10 POKE 24833,2*PEEK(24832):GOTO 20\n20 REM FOR",
  ],
  ["variable: N = 3\nvariable: N! = 2.5\nvariable: D#(1) > 1E20", "10 DEFINT N:N=3:N!=2.5:D#(1)=1D21"],
  ["dots: 1\ndot: 639,199 = 4\ncolours: 4", "10 PSET(639,199,2):COLOR=(2,4)"],
  ["dot: 9,99 = 1\ncolours: 1", "10 PSET(9,99,3):SCREEN 7,5"],
  ["kanji: 37,51 = 山あ\nkanji: あ\nnot kanji: 川", "10 COLOR 6:PRINT@(37,51),&H3B33:PRINT@(57,51),&H2422"],
  ["plays: O1 C O7 B, F# G-", `10 PLAY "${FAST}N43R8N43","${FAST}O1CO7B"`],
  ["plays: T255 C8. R8 D16", '10 PLAY "T255R8C8C16R8L16D"'],
  ["plays: A", "10 SOUND 0,174:SOUND 8,9:FOR I=1 TO 99:NEXT:SOUND 8,0"],
  ["wait: 0.5\nplays: CDC", `10 PLAY "${FAST}CD":GOTO 10`],
])("%j passes", async (check, program) => expect(await fault(check, program)).toBe(""));

test.each([
  ["at: 0,1 = A", '10 PRINT " A"', /column 0, row 1/],
  ["colours: 2", "10 PSET(9,99,2):PSET(9,98,5)", /expected: 2; found: 2 5/],
  ["kanji: 0,50 = 山", "10 PRINT@(1,50),&H3B33,&H406E", /found: 山川 at 1, 50/],
  ["kanji: 山", "10 PRINT@(0,50),&H3B33:LINE(0,58)-(20,58),PSET", /No whole kanji/],
  ["plays: CD", `10 PLAY "${FAST}CO5D#"`, /expected: O4 C D; found: O4 C O5 D#/],
  ["plays: CD", `10 PLAY "${FAST}CDE"`, /found: O4 C D E/],
  ["plays: C", `10 PLAY "${FAST}C","${FAST}E"`, /found: O4 C \/ O4 E/],
  ["plays: T240 C4", '10 PLAY "T240C8"', /C\(0.25\); found: O4 C\(0.1\d\)/],
  ["plays: C", `10 PLAY "${FAST}V0C"`, /silence/],
  ["", "10 EXEC &HA001", /crashed.*EXEC/],
  ["", "10 PRINT 1/0", /Division By Zero In 10/],
  ["seconds: 0.3", "10 A=1\n20 GOTO 20", /line 20/],
])("%j fails %j", async (check, program, reason) => expect(await fault(check, program)).toMatch(reason));

test("a result has a picture only if something is in it", async () => {
  const [task] = lessonWith("ends: no").tasks as [Task];
  const widthFor = async (program: string) => (await examiner.examine(task, program)).checks[0]?.picture?.width;
  expect([await widthFor("10 PSET(5,99)"), await widthFor("10 END")]).toEqual([640, undefined]);
});

test("a program may print the words of an error", async () => {
  expect(await fault("prints: Overflow", '10 PRINT "Overflow"')).toBe("");
});

test("machine code is the 6809's, and must come back", async () => {
  expect(await fault("prints only: 6\nuses: MUL", " LDD #$0203\n MUL\n JMP $B615", "check asm")).toBe("");
  expect(await fault("seconds: 1", " LDA #1", "check asm")).toMatch(/crashed/);
});

test.each([
  "paddle: 0 = 1",
  "plays: H",
  "plays: O8C",
  "plays: C,D,E,F",
  "kanji: A",
  "kanji: 龠",
  "colours: 8",
  "type: 山",
])("%j is a mistake in the lesson", (line) => expect(lessonWith(line).mistakes).toHaveLength(1));

test("its own words are mistakes on an Apple, and its katakana do not start a Chinese system", () => {
  expect(lessonWith("plays: C\ncolours: 1\nkanji: 山", "check", "apple2plus").mistakes).toHaveLength(3);
  expect(lessonWith("type: ｱ").tasks[0]?.hasHanzi).toBe(false);
});

test("a program that comes by itself keeps its katakana, as Shift JIS, as SAVE writes it, or as a link", async () => {
  const text = '10 PRINT "ｽｼ";300\n';
  const file = { name: "a", isBasic: true, bytes: tokeniseListing("a", text, FBASIC).bytes };
  const link = await writeLink(linkOf({ machine: "fm7", files: [file] }), "https://school.example/", builtFile);
  const shiftJis = Buffer.from(text.replace("ｽｼ", "\xbd\xbc"), "latin1");
  const programOf = async (bytes: Buffer, machine?: "fm7") =>
    (await collect([{ name: "a.txt", bytes }], builtFile, machine)).submissions[0];
  expect(await programOf(shiftJis, "fm7")).toMatchObject({ program: text });
  expect(await programOf(Buffer.from(streamOfBasic(file.bytes)), "fm7")).toMatchObject({ program: text });
  expect(await programOf(Buffer.from(link))).toMatchObject({ program: text });
});

test("any text is a tune of notes that last, or is refused", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ABCGRNOLT#-.,0124 X") });
  const lasts = ({ note, seconds }: { note: number; seconds: number }) => note >= 0 && note <= 85 && seconds > 0;
  fc.assert(
    fc.property(text, (each) => tuneOf(each)?.voices.flat().every(lasts) ?? true),
    { seed: 7, numRuns: 1000 },
  );
});
