/** F-BASIC's listings, in each encoding, and its tokens. */
import assert from "node:assert/strict";
import fc from "fast-check";
import { FBASIC } from "../../../web/emulator/listing/fbasic/dialect.ts";
import { describeProblem, ListingError, listBasic, tokeniseListing } from "../../../web/emulator/listing/index.ts";
import { assertSentence, unlessRefused } from "../sentences.ts";
import type { Target } from "../target.ts";
import { damagedBytes } from "../texts.ts";

const LISTING = `10 WIDTH 40,20:A#=1.5D-3:B=&HFF¥2 'ｹﾞｰﾑ♥
20 if a<>1e5 then 10 else print "がっこう";「ー」
30 DATA 1、"a:b",ｱ:ON X GOSUB 10,20:LINE@(0,0)-(.5,32768),PSET
`;
const SHIFT_JIS = Buffer.from('10 PRINT "\x82\xa0\x83\x4b\xb1"\r\n20 END\r\n', "latin1");
const OWN_CODES = Buffer.from('\r\n10 PRINT "\x95\x87\xb1\xff"\r\n\x1a', "latin1");
const WORDS = [
  '"',
  "'",
  ":",
  "「",
  "」",
  "、",
  "ー",
  "ガ",
  "ﾞ",
  "円",
  "\\",
  "REM",
  "DATA",
  "ELSE",
  "GO",
  "E",
  "D",
  ".",
  "#",
  "99999",
  "␀",
  "␍",
];

export function target(): Target<[Uint8Array, boolean]> {
  const tokens = tokeniseListing("a.bas", LISTING, FBASIC).bytes;
  return {
    inputs: fc.oneof(
      fc.tuple(damagedBytes([LISTING, LISTING, SHIFT_JIS, OWN_CODES], WORDS), fc.constant(false)),
      fc.tuple(damagedBytes([tokens], WORDS), fc.constant(true)),
    ),
    shortRun: 150,
    async check([bytes, isTokenised]) {
      const read = isTokenised
        ? { bytes, problems: [] }
        : await unlessRefused([ListingError], () => tokeniseListing("a.bas", bytes, FBASIC));
      if (!read) return false;
      const { text, problems } = listBasic(read.bytes, FBASIC);
      for (const problem of [...read.problems, ...problems]) assertSentence(describeProblem(problem));
      const { lines } = FBASIC.programOfBytes(read.bytes);
      // What is listed with no warning is the same line when it is typed again.
      const rows = problems.length === 0 ? text.split("\n").slice(0, -1) : [];
      for (const [index, row] of rows.entries()) {
        const keys = FBASIC.script.keysOfLine([...row]).join("");
        assert.deepEqual(FBASIC.tokenise(keys), lines[index]);
      }
      return true;
    },
  };
}
