/** Listings into a machine, and its program out again. */
import type { Machine } from "../index.ts";
import { convertText, pictureControls } from "./characters.ts";
import { convertFor } from "./convert.ts";
import { decodeListing } from "./decode.ts";
import { type Dialect, isSameLine, type ProgramLine, type StoredProgram } from "./dialect.ts";
import { dialectFor, dialectOf, type Model } from "./dialects.ts";
import { type Listing, parseListing } from "./parse.ts";
import { firstProblems, ListingError, type Problem } from "./problems.ts";
import { needsChinese, readyForHanzi } from "./xmf/chinese-system.ts";

const SECONDS_TO_REACH_PROMPT = 10;

/** The BASIC in the ROM, which is the one that runs after power-on. */
export function ownDialect(model: Model, name: string): Dialect {
  if (!model.basic) throw new ListingError(name, { kind: "no-basic" });
  return dialectFor(model.basic, model);
}

/** Reads a listing in the ROM's BASIC, without touching the machine. Throws a ListingError if it cannot be used. */
export function readListing(machine: Machine, name: string, source: Uint8Array | string): Listing {
  const dialect = ownDialect(machine.description, name);
  return parseListing(name, decodeListing(name, source, dialect), dialect);
}

/** Stores the program in a machine that has just started its BASIC, and types the command that runs it. */
export function enterListing(machine: Machine, { name, dialect, lines }: Listing, run = true): void {
  const isAtPrompt = machine.runUntilWaiting(SECONDS_TO_REACH_PROMPT * machine.description.clockHz);
  if (isAtPrompt && dialect.hasHanzi && needsChinese(lines)) readyForHanzi(machine);
  if (!isAtPrompt || !dialect.writeProgram(machine, lines)) throw new ListingError(name, { kind: "no-basic" });
  if (run) machine.type(dialect.runCommand);
}

/**
 * Runs the program, whatever the machine was doing. Only switching it off and on is sure to undo all that an earlier
 * program may have done: moved HIMEM, slowed the printing, caught Reset, or jammed the processor.
 */
export function startListing(machine: Machine, listing: Listing): void {
  machine.powerCycle();
  enterListing(machine, listing);
}

function loadsBackAs(line: ProgramLine, text: string, dialect: Dialect): boolean {
  return convertFor(dialect, text).every(({ keys }) => {
    const typed = dialect.tokenise(keys);
    return !typed?.fault && isSameLine(line, typed);
  });
}

export interface ProgramText {
  text: string;
  problems: Problem[];
}

export interface Listed extends ProgramText {
  /** Whether the text has all of the program, in lines that BASIC would take. */
  isLoadable: boolean;
}

/** The text loads back to the same bytes, except where a problem says otherwise. */
export function textOfProgram({ lines, appendedBytes }: StoredProgram, dialect: Dialect): Listed {
  const inexact: Problem[] = [];
  let isLoadable = appendedBytes === 0;
  const texts = lines.map((line, index) => {
    const spellings = dialect.spellings(line).map(pictureControls);
    const exact = spellings.find((text) => loadsBackAs(line, text, dialect));
    const isInOrder = line.number > (lines[index - 1]?.number ?? -1) && line.number <= dialect.highestLineNumber;
    const fits = line.body.length > 0 && line.body.length <= dialect.longestBody;
    if (!exact || !isInOrder || !fits) inexact.push({ kind: "not-text", line: index + 1, basicLine: line.number });
    if (!exact) isLoadable &&= !dialect.tokenise(convertText(spellings[0] ?? "").text)?.fault;
    return `${exact ?? spellings[0]}\n`;
  });
  const problems = firstProblems(inexact);
  if (appendedBytes > 0) problems.push({ kind: "appended-bytes", count: appendedBytes });
  return { text: texts.join(""), problems, isLoadable };
}

/** A first line that says which BASIC a listing is in. It has no number, so it is no part of the program. */
export const headingOf = ({ name }: Dialect): string => `REM ${name.toUpperCase()}`;

/** With a heading, if the machine would otherwise take the text for its own BASIC's. */
export function headed<Text extends { text: string }>(listed: Text, dialect: Dialect, model: Model): Text {
  const isOwn = model.basic && dialectFor(model.basic, model).name === dialect.name;
  return isOwn || !listed.text ? listed : { ...listed, text: `${headingOf(dialect)}\n${listed.text}` };
}

/** The program in memory as a listing. */
export function programText(machine: Machine): ProgramText {
  const dialect = dialectOf(machine);
  if (!dialect) return { text: "", problems: [] };
  const { text, problems } = textOfProgram(dialect.readProgram(machine), dialect);
  return headed({ text, problems }, dialect, machine.description);
}
