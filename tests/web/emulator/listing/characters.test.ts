import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { convertText, describeProblem, keysForCharacter } from "../../../../web/emulator/listing/index.ts";
import { SEEDED } from "./support.ts";

describe("converting text", () => {
  it.each([
    ["lower case", 'print "hello"', 'PRINT "HELLO"'],
    ["English quotes", "print “it’s”", `PRINT "IT'S"`],
    ["German and French quotes", "„a“ «b»", '"A" "B"'],
    ["a quotation inside a string", 'PRINT "SAY “HI” NOW"', `PRINT "SAY 'HI' NOW"`],
    ["quotes that are half curled", 'PRINT "A”;“B"', 'PRINT "A";"B"'],
    ["dashes and signs", "1–2—3−4 × 5 ÷ 6 ≤ ≥ ≠ 2↑3", "1-2-3-4 * 5 / 6 <= >= <> 2^3"],
    ["an ellipsis", "wait…", "WAIT..."],
    ["tabs and wide or unbreakable spaces", "a\tb\u00a0c\u2009d\u202fe\u3000f", "A B C D E F"],
    ["invisible characters", "\ufeffpr\u00adi\u200bnt", "PRINT"],
    ["full-width forms", "１０　ｐｒｉｎｔ　＂Ａ＂", '10 PRINT "A"'],
    ["accents, joined or apart", "été e\u0301te\u0301 Größe Øl Łódź İı ǣ", "ETE ETE GROSSE OL LODZ II AE"],
    ["ligatures", "ﬁn œuf", "FIN OEUF"],
    ["pictures of control characters", "␄␇", "\x04\x07"],
    ["every line break", "a\r\nb\rc\nd\u2028e\vf", "A\nB\nC\nD\nE\nF"],
  ])("takes %s", (_what, text, expected) => {
    expect(convertText(text)).toEqual({ text: expected, problems: [] });
  });

  it.each(["€", "日", "π", "😀", "²", "½", "Ж", "\0"])("reports %j with its line", (character) => {
    expect(convertText(`A\r\nB${character}C`)).toEqual({
      text: "A\nB?C",
      problems: [{ kind: "character", line: 2, character }],
    });
  });

  it("words the report as a sentence", () => {
    expect(describeProblem({ kind: "character", line: 3, basicLine: 30, character: "€" })).toBe(
      'Line 3 (BASIC line 30) has "€" (U+20AC), which this computer cannot type, so it became "?".',
    );
  });

  it("has no keys for a character that cannot be typed", () => {
    expect(["é", "ß", "€"].map(keysForCharacter)).toEqual(["E", "SS", undefined]);
  });

  it("makes of any text something that can be typed, and that converts to itself", () => {
    const property = fc.property(
      fc.string({ unit: fc.oneof(fc.string({ unit: "binary", maxLength: 1 }), fc.string()) }),
      (any) => {
        const { text } = convertText(any);
        expect([...text].filter((key) => key === "\0" || key > "_")).toEqual([]);
        expect(convertText(text)).toEqual({ text, problems: [] });
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: 500 });
  });
});
