/** F-BASIC V3.0, for the handling of listings. */
import { programSize } from "../applesoft-bytes.ts";
import type { Dialect, StoredProgram } from "../dialect.ts";
import { keysOfLine } from "./characters.ts";
import { typedKeys } from "./codes.ts";
import { japaneseText } from "./encodings.ts";
import { listedWords, spellings } from "./list.ts";
import { FBASIC_SYSTEM, keysBeforeLines, writeProgram } from "./memory.ts";
import { bytesOfLines, linesOfBytes } from "./stored.ts";
import { HIGHEST_LINE_NUMBER, LONGEST_TEXT, lex, startsWithStatement, tokenise } from "./tokens.ts";

const LONGEST_TYPED_LINE = 255;
/** What FRE gives after power-on, less the stack that a program needs to run at all. */
const CAPACITY = 30_300;
/** Enough to tell a statement by. */
const FIRST_BYTES = 24;
const BLANK = 0x20;

function openingOf(body: Uint8Array): string {
  const start = Math.max(
    0,
    body.findIndex((byte) => byte !== BLANK),
  );
  return listedWords(body.subarray(start, start + FIRST_BYTES))
    .map(({ text }) => text)
    .join("");
}

function programOfBytes(bytes: Uint8Array): StoredProgram {
  const lines = linesOfBytes(bytes);
  const after = bytes.subarray(programSize(lines));
  return { lines, appendedBytes: after.some((byte) => byte !== 0) ? after.length : 0 };
}

export const FBASIC: Dialect = {
  id: "fbasic",
  name: "F-BASIC",
  prompt: "",
  hasLowerCase: true,
  script: { textOfFile: japaneseText, keysOfLine, typedKeys },
  runCommand: "RUN\n",
  highestLineNumber: HIGHEST_LINE_NUMBER,
  longestTypedLine: LONGEST_TYPED_LINE,
  longestBody: 254,
  longestText: LONGEST_TEXT,
  editingKeys: `${String.fromCharCode(...Array.from({ length: 31 }, (_, at) => at + 1))}␡`,
  capacity: CAPACITY,
  programSize,
  bytesOfLines,
  programOfBytes,
  tokenise,
  canBeTyped: (keys) => keys.length <= LONGEST_TYPED_LINE,
  spellings,
  // LIST adds nothing to a line that it breaks, so its rows are joined as those of any screen are.
  undoList: (rows) => rows,
  startsWithStatement: ({ body }) => startsWithStatement(lex(openingOf(body))),
  readProgram: (machine) => programOfBytes(FBASIC_SYSTEM.programBytes(machine) ?? new Uint8Array()),
  writeProgram: (machine, lines) => writeProgram(machine, bytesOfLines(lines)),
  keysBeforeLines,
  isTakingLines: (machine) => FBASIC_SYSTEM.promptOf(machine) === "basic",
};
