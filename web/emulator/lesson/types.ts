/** A lesson, as read from its Markdown. docs/lessons.md gives the format. Lines count from 1. */
import type { Desk } from "../desk/desk.ts";
import type { Dialect } from "../listing/dialect.ts";
import type { Machine } from "../machine.ts";
import type { MachineId } from "../machines.ts";
import type { Segment } from "../media/program/types.ts";
import type { TrainerWords } from "./tp801/words.ts";

export const LESSON_FORMAT = 1;

export type CodeKind = "basic" | "asm" | "hex";

export interface Comparison {
  operator: "=" | "<>" | "<" | "<=" | ">" | ">=";
  value: number | string;
}

/** From and to, both included. */
export type Span = [number, number];

/** What the lines of a check can mean on one kind of machine. They are plain data, since they go to a worker. */
interface Words {
  preparation: { kind: string };
  action: { kind: string };
  expectation: { kind: string };
}

export interface CommonWords {
  preparation: never;
  action: { kind: "wait"; seconds: number };
  expectation: { kind: "uses"; text: string; isDenied: boolean };
}

export type Preparation =
  { kind: "with"; text: string } | { kind: "poke"; address: number; bytes: number[] } | { kind: "seed"; seed: number };

export type Action =
  | { kind: "type" | "command"; text: string }
  | { kind: "press"; keys: string[] }
  | { kind: "paddle"; index: number; value: number }
  | CommonWords["action"];

/** A note, counted in semitones from 1 for the C of octave 1, or 0 for a rest. */
export interface Tone {
  note: number;
  seconds: number;
}

export interface Tune {
  voices: Tone[][];
  /** Whether lengths and rests count, or only the order of the notes. */
  isTimed: boolean;
}

export type Expectation =
  | { kind: "prints" | "printsOnly" | "screen"; lines: string[]; isWholeLines: boolean; isDenied: boolean }
  | { kind: "at"; row: number; column: number; text: string; isFromZero?: boolean }
  | ({ kind: "variable"; name: string; subscripts: number[] | undefined } & Comparison)
  | { kind: "memory"; address: number; bytes: number[]; isHex: boolean }
  | { kind: "dot"; x: Span; y: Span; colour: number | "on" | "off" }
  | { kind: "colours"; colours: number[] }
  | { kind: "kanji"; text: string; place: { x: number; y: number } | undefined; isDenied: boolean }
  | ({ kind: "plays" } & Tune)
  | ({ kind: "dots" | "clicks" | "lines" } & Comparison)
  | CommonWords["expectation"]
  | { kind: "ends"; hasEnded: boolean };

export type ExpectationOf<Kind extends Expectation["kind"]> = Expectation & { kind: Kind };

export interface BasicWords {
  preparation: Preparation;
  action: Action;
  expectation: Expectation;
}

type AnyWords = { [Part in keyof Words]: (BasicWords | TrainerWords)[Part] };

/** A line that is both a preparation and an action is the first at the top of a check, and the second further down. */
export type Meaning<Own extends Words = AnyWords> = Partial<Own> & { seconds?: number; refusal?: string | undefined };

/** `read` is given the value as the machine would have it typed, and gives undefined if that makes no sense. */
export interface Rule<Own extends Words = AnyWords> {
  example: string;
  /** What may be in its value besides numbers and names. Named text follows a sign such as `=`. Glyphs are only drawn. */
  holds?: "text" | "named text" | "code" | "glyphs";
  /** Whether lines may be indented under it. */
  takesLines?: boolean;
  read(value: string, lines: string[] | undefined, model: LessonModel): Meaning<Own> | undefined;
}

export interface Typed {
  keys: string;
  /** The first character that the machine lacks. */
  unknown?: string | undefined;
}

export interface Check<Own extends Words = AnyWords> {
  line: number;
  name: string | undefined;
  seconds: number;
  preparations: Own["preparation"][];
  steps: ({ action: Own["action"] } | { expectation: Own["expectation"] })[];
}

export interface Sample {
  line: number;
  text: string;
}

export interface Task {
  line: number;
  title: string;
  machine: MachineId;
  code: CodeKind;
  /** Whether its checks have Hanzi, so that every program for it runs in the Chinese system. */
  hasHanzi: boolean;
  start: string;
  /** Markdown. */
  hints: string[];
  checks: Check[];
  solutions: Sample[];
  wrongAnswers: Sample[];
}

/** With no `code`, it is only shown. */
export type Example = Sample & { kind: "example"; code: CodeKind | "keys" | undefined };

/** What a pupil reads, in order. A task comes after the text under its heading. */
export type Part = { kind: "text"; markdown: string } | Example | { kind: "task"; index: number };

export interface Mistake {
  line: number;
  text: string;
}

export interface Lesson {
  id: string;
  title: string;
  description: string;
  language: string | undefined;
  /** If it names one. */
  machine: MachineId | undefined;
  isMuted: boolean;
  hidesExamples: boolean;
  parts: Part[];
  tasks: Task[];
  mistakes: Mistake[];
  /** The Markdown without its solutions and wrong answers. */
  forPupils: string;
}

/** What was expected, beside what happened. */
export interface Finding {
  isMet: boolean;
  about: string;
  expected: string;
  actual: string;
}

export interface Picture {
  pixels: Uint8ClampedArray<ArrayBuffer>;
  width: number;
  height: number;
}

export interface CheckResult {
  isPassed: boolean;
  /** What the check typed and pressed, in order. */
  given: string[];
  /** Or, where it does more than type, a sentence for each thing that it did. */
  doings?: string[] | undefined;
  findings: Finding[];
  /** Why the program could not be followed to the end of the check. */
  trouble?: Trouble | undefined;
  screen: string[];
  /** If it was asked for, and the screen shows graphics. */
  picture?: Picture | undefined;
}

export interface Trouble {
  kind: "empty" | "unreadable" | "error" | "crash" | "endless" | "ended" | "waiting";
  text: string;
}

export interface TaskResult {
  isPassed: boolean;
  /** In the order of the task's checks. None is run after an endless loop, or if the program cannot be started. */
  checks: CheckResult[];
}

/** What is left of the machine's time, for all the checks of a task. */
export interface Allowance {
  seconds: number;
}

export interface MachineCode {
  segments: Segment[];
  start: number;
}

/** A pupil's program, ready to be tried on a machine that is at its prompt. */
export interface Candidate {
  undergo(desk: Desk, check: Check, allowance: Allowance): Promise<CheckResult>;
}

/** All that lessons know of a machine. Most of it is needed before one has been started. */
export interface LessonModel {
  /** Models of one family can run one another's machine code. */
  family: string;
  dialect?: Dialect;
  hasLowerCase?: boolean | undefined;
  /** The names that `press` takes. */
  keys: string[];
  /** What its programs may be written in. A task that does not say is in the first. */
  codes: [CodeKind, ...CodeKind[]];
  rules: Map<string, Rule>;
  /** How long a program may run without waiting, unless its check says. */
  usualSeconds: number;
  /** For a check that cannot be read, and must not pass every program. */
  neverMet: AnyWords["expectation"];
  machineCode(code: CodeKind, text: string): MachineCode | Trouble;
  candidate(machine: Machine, task: Pick<Task, "code" | "hasHanzi">, text: string): Candidate | Trouble;
  /** If it has more characters than ASCII's: a check's value as its rule is to read it. */
  typed?(value: string, rule: Rule): Typed;
  /** Fits what a machine for checks needs besides its standard cards. */
  furnish?(desk: Desk): unknown;
  /** The built files that `furnish` asks for. */
  files?: string[];
  /** Whether the screen shows what its text cannot tell. */
  showsPicture(machine: Machine): boolean;
  /** If its keys are not a typewriter's: those that a `keys` example names, or undefined if a word is no key. */
  keypad?(text: string): string[] | undefined;
  /** If programs are keyed in as machine code: the one in memory, as the text of an answer. */
  keyedProgram?(machine: Machine): string;
}
