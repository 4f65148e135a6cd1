/** Holds one expectation against what a program has done. */
import { say } from "../../locales/lesson/index.ts";
import { formatValue } from "../basic/applesoft/variables.ts";
import { interpreterOf } from "../basic/interpreters.ts";
import type { Value } from "../basic/trace-types.ts";
import { normalised } from "../listing/characters.ts";
import type { Machine } from "../machine.ts";
import { countDots, judgeColours, judgeDot, judgeKanji } from "./pictures.ts";
import type { Program } from "./program.ts";
import type { Terminal } from "./terminal.ts";
import type { Transcript } from "./transcript.ts";
import { judgeTune, type Recording } from "./tunes.ts";
import type { Comparison, Expectation, Finding, ExpectationOf as Of } from "./types.ts";

export interface Evidence {
  machine: Machine;
  terminal: Terminal;
  program: Program;
  transcript: Transcript;
  screen: string[];
  clicks: number;
  recording: Recording;
  /** The check has not waited for the music to end, and it has not. */
  isMusicCut: boolean;
  hasEnded: boolean;
}

const RELATIVE_ERROR = 1e-7;
/** More than this would not be read, and a runaway program prints far more. */
const MOST_LINES_SHOWN = 24;
const MOST_CHARACTERS_SHOWN = 1000;

/** A full-width comma or digit counts as the plain one. */
const squeezed = (text: string) => normalised(text, "NFKC").replace(/\s+/g, " ").trim().toUpperCase();
const linesOf = (rows: string[]) => rows.map(squeezed).filter(Boolean);

/** Not as part of a longer word or number. A number may stand right against a word, since PRINT puts no space between. */
function hasWords(text: string, wanted: string): boolean {
  const words = squeezed(wanted);
  const before = /^[A-Z]/.test(words)
    ? "(?<![A-Z])"
    : /^[\d.]/.test(words)
      ? "(?<!\\d|\\d\\.|(^|[^A-Z.])\\.|(^|[^\\w-])-)"
      : "";
  const after = /[A-Z]$/.test(words) ? "(?![A-Z])" : /\d$/.test(words) ? "(?!\\d|\\.\\d|E[+-]\\d)" : "";
  return new RegExp(before + words.replace(/[^\w ]/g, "\\$&") + after).test(squeezed(text));
}

function shown(text: string): string {
  const rows = text.split("\n").map((row) => row.trimEnd());
  const all = rows
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .replace(/^\n+|\n+$/g, "");
  const start = all.split("\n").slice(0, MOST_LINES_SHOWN).join("\n").slice(0, MOST_CHARACTERS_SHOWN);
  return start === all ? all : `${start}\n…`;
}

/** A word may run over the edge of the screen. A wide character that did not fit there has left a cell empty. */
function endToEnd({ screen, machine, terminal: { script } }: Evidence): string {
  const padded = (row: string, index: number) => {
    const free = Math.max(0, machine.columns - script.cellsOf(row).length);
    return free === 1 && script.cellsOf(screen[index + 1] ?? "")[1] === "" ? row : row + " ".repeat(free);
  };
  return screen.map(padded).join("");
}

function judgeAt({ row, column, text, isFromZero }: Of<"at">, { screen, terminal: { script } }: Evidence): Finding {
  const cells = script.cellsOf(screen[row - 1] ?? "");
  // The second half of a wide character is not where the one after it starts.
  const cellAt = (offset: number) => (cells[column - 1 + offset] ?? " ") || (offset === 0 ? " " : "");
  const actual = script
    .cellsOf(text)
    .map((_, offset) => cellAt(offset))
    .join("");
  const about = isFromZero
    ? say("about_locate", { row: row - 1, column: column - 1 })
    : say("about_at", { row, column });
  return { isMet: actual === text, about, expected: text, actual: actual.trimEnd() };
}

function judgeText(expectation: Of<"prints" | "printsOnly" | "screen">, evidence: Evidence): Finding {
  const { kind, lines, isWholeLines, isDenied } = expectation;
  const { screen, transcript } = evidence;
  const text = kind === "screen" ? screen.join("\n") : kind === "prints" ? transcript.printed : transcript.unasked;
  const [wanted, got] = [linesOf(lines).join("\n"), linesOf(text.split("\n")).join("\n")];
  const unwrapped = kind === "screen" ? endToEnd(evidence) : "";
  const holds = isWholeLines
    ? `\n${got}\n`.includes(`\n${wanted}\n`)
    : hasWords(text, wanted) || hasWords(unwrapped, wanted);
  return {
    isMet: (kind === "printsOnly" ? got === wanted : holds) !== isDenied,
    about: say(isDenied && kind !== "printsOnly" ? `about_not_${kind}` : `about_${kind}`),
    expected: isDenied ? say("without", { text: lines.join("\n") }) : lines.join("\n"),
    actual: shown(kind === "prints" ? transcript.conversation : text),
  };
}

function compare(actual: Value, { operator, value }: Comparison, error = RELATIVE_ERROR): boolean {
  const areClose = (one: number, other: number) => Math.abs(one - other) <= error * Math.max(1e-2, Math.abs(other));
  const isEqual = typeof actual === "number" ? areClose(actual, Number(value)) : actual === value;
  return operator.includes(isEqual ? "=" : actual < value ? "<" : ">");
}

function wording({ operator, value }: Comparison): string {
  const relation = { "=": "equal", "<>": "not", "<": "less", "<=": "most", ">": "more", ">=": "least" }[operator];
  return say("comparison", { relation, value: formatValue(value) });
}

export function storedValue(machine: Machine, name: string, subscripts: number[] | undefined): Value | undefined {
  const { storedName, arrays, variables } = interpreterOf(machine);
  const isNamed = (each: { name: string }) => each.name === storedName(name);
  return subscripts ? arrays(machine).find(isNamed)?.at(subscripts) : variables(machine).find(isNamed)?.value;
}

function judgeVariable(expectation: Of<"variable">, { machine, terminal }: Evidence): Finding {
  const { name, subscripts } = expectation;
  const { script, relativeError, readVariable = storedValue } = terminal;
  const value = readVariable(machine, name, subscripts);
  // Strings are put in order as BASIC does it, by their bytes.
  const wanted = typeof expectation.value === "string" ? script.keysOf(expectation.value) : expectation.value;
  return {
    isMet: value !== undefined && compare(value, { ...expectation, value: wanted }, relativeError),
    about: say("about_variable", { name: subscripts ? `${name}(${subscripts})` : name }),
    expected: wording(expectation),
    actual:
      value === undefined ? say("neverSet") : formatValue(typeof value === "string" ? script.textOf(value) : value),
  };
}

/** In the check's own notation, since the class may not have met the other. */
function judgeMemory({ address, bytes, isHex }: Of<"memory">, { machine }: Evidence): Finding {
  const write = (value: number, digits = 2) =>
    isHex ? `$${value.toString(16).toUpperCase().padStart(digits, "0")}` : `${value}`;
  const [expected = "", actual = ""] = [bytes, [...machine.read(address, bytes.length)]].map((values) =>
    values.map((value) => write(value)).join(" "),
  );
  return { isMet: expected === actual, about: say("about_memory", { address: write(address, 4) }), expected, actual };
}

export function fact(about: string, expected: boolean, actual: boolean): Finding {
  return {
    isMet: expected === actual,
    about,
    expected: say(expected ? "yes" : "no"),
    actual: say(actual ? "yes" : "no"),
  };
}

export function tally(about: string, comparison: Comparison, actual: number): Finding {
  return { isMet: compare(actual, comparison), about, expected: wording(comparison), actual: `${actual}` };
}

export function judge(expectation: Expectation, evidence: Evidence): Finding {
  const { machine, terminal } = evidence;
  const count = (comparison: Of<"dots" | "clicks" | "lines">, actual: number) =>
    tally(say(`about_${comparison.kind}`), comparison, actual);
  switch (expectation.kind) {
    case "prints":
    case "printsOnly":
    case "screen":
      return judgeText(expectation, evidence);
    case "at":
      return judgeAt(expectation, evidence);
    case "variable":
      return judgeVariable(expectation, evidence);
    case "memory":
      return judgeMemory(expectation, evidence);
    case "dot":
      return judgeDot(expectation, terminal.graphicsOnShow(machine));
    case "colours":
      return judgeColours(expectation, terminal.graphicsOnShow(machine));
    case "kanji":
      return judgeKanji(expectation, terminal.kanjiOnShow?.(machine) ?? []);
    case "plays":
      return judgeTune(expectation, evidence.recording, evidence.isMusicCut);
    case "dots":
      return count(expectation, countDots(terminal.graphicsOnShow(machine)));
    case "clicks":
      return count(expectation, evidence.clicks);
    case "lines":
      return count(expectation, evidence.program.length);
    case "uses": {
      const { text, isDenied } = expectation;
      return fact(say("about_uses", { code: text }), !isDenied, evidence.program.uses(text));
    }
    case "ends":
      return fact(say("about_ends"), expectation.hasEnded, evidence.hasEnded);
  }
}
