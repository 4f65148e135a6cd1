/**
 * Pasted text is typed, since it may be meant for a prompt, an INPUT or the Monitor. But BASIC goes through the whole
 * program after each line that it stores, so a long listing would take minutes of the machine's time. Once BASIC is
 * seen to store a line, the lines after it go straight into memory. The last screenful is typed, so that the screen
 * and the program end as typing would have left them.
 */
import { say } from "../../locales/listing/index.ts";
import type { Machine } from "../index.ts";
import { hasMoreLinesThan } from "./characters.ts";
import { chooseListing } from "./choice.ts";
import { convertTyped, hanziIn, problemsOfLine, typedIn } from "./convert.ts";
import { type Dialect, isSameLine, mergeLines, type ProgramLine } from "./dialect.ts";
import { dialectOf } from "./dialects.ts";
import { CODE_FENCE, MOST_TEXT_LINES } from "./parse.ts";
import { firstProblems, ListingError, type Problem } from "./problems.ts";
import { leaveInputMode, prepareForKeys } from "./xmf/chinese-system.ts";

/** Five times the memory of the machine, and within what it can queue. */
export const MAX_PASTE_LENGTH = 250_000;

/** How long the machine may be run here, in its own time. Whatever is left then is typed as usual. */
const SECONDS_FOR_A_LINE = 2;
const SECONDS_IN_ALL = 30;

const PROMPT_BEFORE_NUMBER = /^ *(\S) *(?=\d)/;
const TWO_NUMBERED_LINES = /^[ \t\]>]*\d.*^[ \t\]>]*\d/ms;

interface PastedLine {
  /** With its Return. */
  keys: string;
  /** Present if the prompt would store the line. */
  entry?: ProgramLine;
}

function prepareLines(
  machine: Machine,
  text: string,
  dialect: Dialect,
  isAtPrompt: boolean,
): { lines: PastedLine[]; problems: Problem[] } {
  const rows = convertTyped(machine, text, dialect.editingKeys);
  const limit = dialect.longestTypedLine;
  const lines: PastedLine[] = [];
  const problems: Problem[] = [];
  for (const source of dialect.undoList(rows)) {
    if (CODE_FENCE.test(source.keys)) continue;
    const written = source.keys.replace(PROMPT_BEFORE_NUMBER, (all, mark) =>
      mark === "]" || mark === dialect.prompt ? "" : all,
    );
    const tokenised = dialect.tokenise(written);
    const entry =
      tokenised && !tokenised.fault && tokenised.number <= dialect.highestLineNumber ? tokenised : undefined;
    const place = { line: source.line, basicLine: tokenised?.number };
    const typable = (keys: string) => dialect.canBeTyped(keys) && (!entry || isSameLine(entry, dialect.tokenise(keys)));
    const keys = dialect.canBeTyped(written) ? written : entry && dialect.spellings(entry).find(typable);
    // Elsewhere it may be the answer to a question.
    if (tokenised?.fault && isAtPrompt)
      problems.push({ kind: "refused-line", ...place, cause: tokenised.fault.describe() });
    if (keys === undefined) {
      const { length } = typedIn(dialect, written);
      const excess = { basicLine: entry?.number, length, limit, ...hanziIn(written, dialect) };
      problems.push(
        length > limit ? { kind: "too-long-to-type", ...place, ...excess } : { kind: "untypable", ...place },
      );
      continue;
    }
    problems.push(...problemsOfLine(source, entry?.number, dialect));
    // A listing's last line gets its Return, or the RUN typed next would become part of it.
    const endsListing = entry !== undefined && entry.body.length > 0 && rows.length > 1;
    lines.push({ keys: typedIn(dialect, keys) + (source.line < rows.length || endsListing ? "\n" : ""), entry });
  }
  return { lines, problems: firstProblems(problems) };
}

/** Stores the lines up to the next command as BASIC would, if it has just stored the one before. Returns how many. */
function storeFrom(machine: Machine, lines: PastedLine[], from: number, dialect: Dialect): number {
  const typed = lines[from - 1]?.entry;
  if (!typed || !dialect.isTakingLines(machine)) return 0;
  const program = dialect.readProgram(machine);
  if (program.appendedBytes > 0 || !program.lines.some((line) => isSameLine(typed, line))) return 0;
  let end = from;
  while (lines[end]?.entry || lines[end]?.keys.trim() === "") end++;
  const entries = lines.slice(from, end).flatMap(({ entry }) => entry ?? []);
  return dialect.writeProgram(machine, mergeLines(program.lines, entries)) ? end - from : 0;
}

/** Types or stores as many of the lines as it can without delay, and returns how many that was. */
function enterAtOnce(machine: Machine, lines: PastedLine[], dialect: Dialect): number {
  const { clockHz } = machine.description;
  const deadline = machine.cycles + SECONDS_IN_ALL * clockHz;
  const lastEntry = lines.findLastIndex(({ entry }) => entry !== undefined && entry.body.length > 0);
  let done = 0;
  for (let line = lines[0]; line && done < lastEntry && machine.cycles < deadline; line = lines[done]) {
    machine.type(line.keys);
    done++;
    if (!machine.runUntilWaiting(SECONDS_FOR_A_LINE * clockHz)) break;
    done += storeFrom(machine, lines, done, dialect);
  }
  return done;
}

/** The BASIC that a whole listing is plainly in, if that is not the one that is running. */
function otherBasicOf(text: string, { id, hasLowerCase, hasHanzi }: Dialect): Dialect | undefined {
  try {
    const { dialect } = chooseListing(say("pastedText"), text, { basic: id, hasLowerCase, hasHanzi });
    return dialect.id === id ? undefined : dialect;
  } catch (error) {
    if (error instanceof ListingError) return undefined;
    throw error;
  }
}

/**
 * Converts the text and queues its keys. It may run the machine for a moment. A program in another BASIC, which adds to
 * none in memory, is refused as "other-basic", so that it can be opened as a file. So is any text, if there is no BASIC.
 */
export function paste(machine: Machine, text: string): Problem[] {
  const tooLarge = () => new ListingError(say("pastedText"), { kind: "too-large" });
  const refuseIfTooLong = (length: number) => {
    if (length + machine.pendingKeys > MAX_PASTE_LENGTH) throw tooLarge();
  };
  refuseIfTooLong(text.length);
  if (hasMoreLinesThan(MOST_TEXT_LINES, text)) throw tooLarge();
  const dialect = dialectOf(machine);
  if (!dialect) throw new ListingError(say("pastedText"), { kind: "other-basic", other: "" });

  const isAtPrompt = machine.pendingKeys === 0 && dialect.isTakingLines(machine);
  const isWhole = isAtPrompt && dialect.readProgram(machine).lines.length === 0 && TWO_NUMBERED_LINES.test(text);
  const other = isWhole && otherBasicOf(text, dialect);
  if (other) throw new ListingError(say("pastedText"), { kind: "other-basic", other: other.name });

  const { lines, problems } = prepareLines(machine, text, dialect, isAtPrompt);
  const keysOf = (some: PastedLine[]) => some.map(({ keys }) => keys).join("");
  refuseIfTooLong(keysOf(lines).length);
  if (dialect.hasHanzi) prepareForKeys(machine, keysOf(lines));
  const hasWholeLine = lines.some(({ entry, keys }) => entry && keys.endsWith("\n"));
  const clearing = hasWholeLine && machine.pendingKeys === 0 && dialect.keysBeforeLines?.(machine);
  if (clearing) machine.type(clearing);
  const resume = leaveInputMode(machine);
  const done = enterAtOnce(machine, lines.slice(0, -machine.description.rows), dialect);
  // After a Return, a program may be running that would take the key for its own.
  machine.type(keysOf(lines.slice(done)) + (keysOf(lines).includes("\n") ? "" : resume));
  return problems;
}
