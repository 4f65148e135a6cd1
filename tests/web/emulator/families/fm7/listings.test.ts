// F-BASIC as text: its characters and encodings, and its tokens against the firmware's.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { keysOfBytes } from "../../../../../web/emulator/listing/fbasic/codes.ts";
import { FBASIC } from "../../../../../web/emulator/listing/fbasic/dialect.ts";
import { seemsFBasic } from "../../../../../web/emulator/listing/fbasic/signs.ts";
import { FUNCTIONS, KEYWORDS } from "../../../../../web/emulator/listing/fbasic/tokens.ts";
import {
  describeProblem,
  listBasic,
  paste,
  programText,
  tokeniseListing,
} from "../../../../../web/emulator/listing/index.ts";
import { bootFm7, bytesOf, hexOf } from "../../../../support/fm7.ts";

const SEED = 1982;
const again = (source: string | Uint8Array) =>
  listBasic(tokeniseListing("a.bas", source, FBASIC).bytes, FBASIC).text.trimEnd();
const problemsIn = (source: string) => tokeniseListing("a.bas", source, FBASIC).problems.map(describeProblem);

describe("characters", () => {
  test.each([
    ['10 print "ぱんだ、ヴァイオリン。「ヲー」・"', '10 PRINT "ﾊﾟﾝﾀﾞ､ｳﾞｧｲｵﾘﾝ｡｢ｦｰ｣･"'],
    ["１０　ＰＲＩＮＴ　”ａＢ”；７￥２：Ａ＝７\\２", '10 PRINT "aB";7¥2:A=7¥2'],
    ["10 LOCATE 1、Aー1。5・2:PRINT 「ゲーム」;「ー」", '10 LOCATE 1,A-1.5/2:PRINT "ｹﾞｰﾑ";"ｰ"'],
    ['10 DATA アー、"イ、",ｳ､:REM ーー、「あ」', '10 DATA ｱｰ,"ｲ､",ｳ､:REM ｰｰ､｢ｱ｣'],
    ['10 ?"■●♥┏━100円␢␣␡␜"', '10 PRINT"█●♥┌─100円␢␣␡␜"'],
  ])("%s", (written, listed) => {
    expect([again(written), problemsIn(written)]).toEqual([listed, []]);
  });

  test("a kanji that the machine lacks is named, and kana outside a string are refused", () => {
    expect(problemsIn('10 END\n20 PRINT "点"')).toEqual([expect.stringMatching(/^Line 2 \(BASIC line 20\) has "点"/)]);
    expect(() => again("10 END\n20 テン=1")).toThrow("(BASIC line 20): “ﾃ” can stand only between quotation marks");
    expect(() => again("10 A=1E39")).toThrow("The number 1E39 is too large.");
  });

  test.each([
    ["Shift JIS", "82A0 834B B1 897E 8160 81A1 5C", "ｱｶﾞｱ円~█¥"],
    ["EUC-JP", "A4A2 A5AC 8EB1 B1DF", "ｱｶﾞｱ円"],
    ["EUC-JP of half width", "8EB1 8EB2 8EB3", "ｱｲｳ"],
    ["katakana that make EUC-JP too", "A5A5 A5A5 B1A4", "････ｱ､"],
    ["its own codes", "95 95 98 B1 F1 E9", "──┌ｱ円♥"],
    ["its own codes, though they make Shift JIS too", "8787 9595 E941", "██──♥A"],
    ["katakana that make UTF-8 too", "D0B1 CFB2", "ﾐｱﾏｲ"],
    ["UTF-8 that makes katakana too", "C2A5", "¥"],
    ["UTF-8", "EFBDB1 E38182", "ｱｱ"],
  ])("a file in %s", (_, hex, text) => {
    expect(again(Buffer.concat([Buffer.from('\r\n10 A$="'), bytesOf(hex), Buffer.from('"\r\n\x1a')]))).toBe(
      `10 A$="${text}"`,
    );
  });

  test("every character in a string comes back from its listing", () => {
    for (const first of [1, 128]) {
      const codes = Array.from({ length: 128 - (first & 1) }, (_, at) => first + at).filter((code) => code !== 0x22);
      const program = FBASIC.bytesOfLines([{ number: 1, body: Uint8Array.of(0xb9, 0x22, ...codes, 0x22) }]);
      const { text, problems } = listBasic(program, FBASIC);
      expect([problems, tokeniseListing("a.bas", Buffer.from(text), FBASIC).bytes]).toEqual([[], program]);
    }
  });

  test("only statements that no Apple has make a listing seem the FM-7's", () => {
    const ours = ["10 WIDTH 80,25", "10 IF A THEN LINE(0,0)-(9,9),PSET", '10 A=1:play"C"', "REM F-BASIC\n10 END"];
    const others = ["10 WIDTH=80:CLS", '10 PRINT ":WIDTH 80"', "10 REM :WIDTH 80", "10 DIM A(3),LINE(3),B(2)"];
    expect([...ours, ...others].filter(seemsFBasic)).toEqual(ours);
  });
});

describe("against the firmware", () => {
  const digits = (most: number) => fc.stringMatching(new RegExp(`^[0-9]{1,${most}}$`));
  const number = fc
    .tuple(
      fc.oneof(digits(3), digits(9), fc.constant("")),
      fc.oneof(
        fc.constant(""),
        digits(9).map((text) => `.${text}`),
      ),
      fc.constantFrom("", "", "", "!", "#", "%", "E5", "e-12", "D3", "D-20", "E", "E+39", " "),
    )
    .map((parts) => parts.join(""));
  const word = fc.oneof(
    fc.constantFrom(...KEYWORDS, ...FUNCTIONS),
    fc.constantFrom("GOTO", "go sub", "THEN", "ELSE", "ERL", "LIST", "DATA", "?", "print", "go.", "L.", "GOS.", "LOC."),
    fc.constantFrom(...'  ,,::";.-=$%!#&@()AEHLOx1', "  ", "&H", "&hff", "&O7", '"a:ｱ♥"', "70000", "ｱ"),
    number,
  );
  const line = fc.array(word, { minLength: 1, maxLength: 7 }).map((words) => `10 ${words.join("")}`.slice(0, 70));

  test("a line is stored and listed as the firmware does it, and its text gives the same bytes again", () => {
    const rig = bootFm7();
    rig.type("WIDTH 80,25\n");
    const property = fc.property(line, (keys) => {
      rig.type(`NEW\n\f${keys}\n\fLIST\n`);
      const typed = FBASIC.tokenise(keys);
      const lines = typed.fault || typed.body.length === 0 ? [] : [typed];
      expect(hexOf(rig.read(0x790, rig.peekWord(0x35) - 0x790))).toBe(hexOf(FBASIC.bytesOfLines(lines)));
      const listed = rig.screen().slice(1, -1).join("");
      expect(listed.replaceAll(" ", "")).toBe(
        lines.map((each) => FBASIC.spellings(each)[0].replaceAll(" ", "")).join(),
      );
      if (listed && listed.length < 80) expect(listed).toBe(FBASIC.spellings(typed)[0].trimEnd());
    });
    fc.assert(property, { seed: SEED, numRuns: 120 });
  });

  test("any constant has a text that gives its bytes again", () => {
    const real = fc.constantFrom(4, 8).chain((size) => fc.uint8Array({ minLength: size, maxLength: size }));
    const property = fc.property(real, (bytes) => {
      const body = Uint8Array.of(0xb9, 0xfe, bytes.length, bytes[0] || 1, bytes[1] & 0x7f, ...bytes.subarray(2));
      expect(listBasic(FBASIC.bytesOfLines([{ number: 1, body }]), FBASIC).problems).toEqual([]);
    });
    fc.assert(property, { seed: SEED, numRuns: 300 });
  });

  test("a long paste ends as typing would have left it, in far less time", () => {
    const rig = bootFm7();
    const { machine } = rig;
    const text = Array.from(
      { length: 400 },
      (_, at) => `${at + 1} S=S+${at + 1}.5'${keysOfBytes([0xb1 + (at % 40)])}\n`,
    ).join("");
    const start = machine.cycles;
    expect(paste(machine, `${text}print s;"がっこう"\n`)).toEqual([]);
    rig.type("RUN\nPRINT S\n");
    expect(rig.screen().join("\n")).toMatch(/^ 0 ｶﾞｯｺｳ$.*^ 80400$/ms);
    expect(programText(machine)).toEqual({ text, problems: [] });
    expect((machine.cycles - start) / machine.description.clockHz).toBeLessThan(20);
  });
});
