/** Finds the program in a listing, among the titles, comments and code fences that people put around it. */
import { type ConvertedLine, hasMoreLinesThan } from "./characters.ts";
import { convertFor, hanziIn, problemsOfLine } from "./convert.ts";
import { type Dialect, mergeLines, type ProgramLine, type TypedLine } from "./dialect.ts";
import { firstProblems, ListingError, type Problem } from "./problems.ts";
import { ASIDE, joinWrapped } from "./wrapped.ts";

export interface Listing {
  name: string;
  dialect: Dialect;
  lines: ProgramLine[];
  problems: Problem[];
  /** What the machine's own BASIC finds wrong first, if that is why the listing was read in another. */
  refusal?: Problem | undefined;
}

interface TextLine extends ConvertedLine {
  entry?: TypedLine;
  isStatement: boolean;
}

/** The memory holds 7,800 of the shortest lines. */
export const MOST_TEXT_LINES = 30_000;

/** Markdown's ``` and ~~~, also as they are once converted to capitals. */
export const CODE_FENCE = /^ *(@@@|\^\^\^|```|~~~)[\w ]*$/;
/** The prompt of a copied screen, or the quoting of a mail. */
const MARGIN = /^[ \]>]+/;

/** Integer BASIC takes these only at the prompt, so a program that needs one has it typed above its first line. */
const SETS_MEMORY = /^(LO|HI)MEM *:/i;

const EMPTY_LINE = /^\d+[ :]*$/;
const NUMBER_AND_WORD = /^\d+ +[A-Z]/i;
const NUMBERED_PROSE = /^\d+( +[A-Z]{3,}){2,} *$/i;

function classify(converted: ConvertedLine, dialect: Dialect): TextLine {
  const keys = converted.keys.replace(MARGIN, "");
  const entry = dialect.tokenise(keys);
  return { ...converted, keys, entry, isStatement: entry !== undefined && dialect.startsWithStatement(entry) };
}

/** In a Markdown page, the code blocks that hold a program. Otherwise everything. */
function withinFences(lines: TextLine[]): TextLine[] {
  const sections: TextLine[][] = [[]];
  for (const line of lines) {
    if (CODE_FENCE.test(line.keys)) sections.push([]);
    else sections.at(-1)?.push(line);
  }
  const code = sections.filter((section, index) => index % 2 === 1 && section.some((line) => line.isStatement));
  return (code.length > 0 ? code : sections).flat();
}

/** Tells "99 Bottles", "3D Maze" and "2024-05-17" from a first line that is merely mistyped, such as "10 PRNT". */
function isTitle({ keys, entry }: TextLine, firstStatement: ProgramLine): boolean {
  if (entry === undefined || EMPTY_LINE.test(keys)) return false;
  return entry.number >= firstStatement.number || !NUMBER_AND_WORD.test(keys) || NUMBERED_PROSE.test(keys);
}

/** Text with no statement at all is a program only if every line could be a mistyped one. */
function holdsProgram(lines: TextLine[]): boolean {
  if (lines.some((line) => line.isStatement)) return true;
  return lines.length > 0 && lines.every(({ keys }) => NUMBER_AND_WORD.test(keys) && !NUMBERED_PROSE.test(keys));
}

function checkLimits(name: string, { line, keys, entry }: Entry, dialect: Dialect): void {
  const { number, body, fault } = entry;
  if (number > dialect.highestLineNumber) {
    throw new ListingError(name, { kind: "line-number", line, basicLine: number, limit: dialect.highestLineNumber });
  }
  if (fault) throw new ListingError(name, { kind: "syntax", line, basicLine: number, cause: fault.describe() });
  if (body.length > dialect.longestBody) {
    const excess = { length: body.length, limit: dialect.longestBody, ...hanziIn(keys, dialect) };
    throw new ListingError(name, { kind: "line-too-long", line, basicLine: number, ...excess });
  }
}

/** A numbered line, joined up, with the line of the text at which it starts. */
export interface Entry {
  line: number;
  keys: string;
  entry: TypedLine;
}

/** The lines of a listing, before it is known whether BASIC can hold them. */
export interface Entries {
  dialect: Dialect;
  entries: Entry[];
  problems: Problem[];
}

export function findEntries(name: string, text: string, dialect: Dialect): Entries {
  if (hasMoreLinesThan(MOST_TEXT_LINES, text)) throw new ListingError(name, { kind: "too-large" });
  const rows = joinWrapped(dialect.undoList(convertFor(dialect, text)), dialect);
  const classified = rows.map((line) => classify(line, dialect));
  const textLines = withinFences(classified).filter(({ keys }) => keys !== "");
  if (!holdsProgram(textLines)) throw new ListingError(name, { kind: "no-program" });

  const firstStatement = textLines.find((line) => line.isStatement);
  const entries: Entry[] = [];
  const problems: Problem[] = [];
  const lineOfNumber = new Map<number, number>();
  for (const textLine of textLines) {
    const { line, keys, entry } = textLine;
    if (!entry) {
      const isMissed = SETS_MEMORY.test(keys) || (entries.length > 0 && !ASIDE.test(keys));
      if (isMissed) problems.push({ kind: "not-numbered", line });
      continue;
    }
    if (firstStatement?.entry && line < firstStatement.line && isTitle(textLine, firstStatement.entry)) {
      problems.push({ kind: "taken-for-title", line });
      continue;
    }
    const earlierLine = lineOfNumber.get(entry.number);
    if (earlierLine) problems.push({ kind: "repeated-number", line, basicLine: entry.number, earlierLine });
    if (textLine.joinedTo)
      problems.push({ kind: "joined", line, basicLine: entry.number, lastLine: textLine.joinedTo });
    problems.push(...problemsOfLine(textLine, entry.number, dialect));
    lineOfNumber.set(entry.number, line);
    entries.push({ line, keys, entry });
  }
  return { dialect, entries, problems };
}

export function listingOf(name: string, { dialect, entries, problems }: Entries): Listing {
  for (const entry of entries) checkLimits(name, entry, dialect);
  const lines = mergeLines(
    [],
    entries.map(({ entry }) => entry),
  );
  const length = dialect.programSize(lines);
  if (length > dialect.capacity)
    throw new ListingError(name, { kind: "out-of-memory", length, limit: dialect.capacity });
  return { name, dialect, lines, problems: firstProblems(problems) };
}

export function parseListing(name: string, text: string, dialect: Dialect): Listing {
  return listingOf(name, findEntries(name, text, dialect));
}
