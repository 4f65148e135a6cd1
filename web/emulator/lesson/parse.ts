/** Reads a lesson. It never throws: what is wrong is listed, with its line, and the rest still works. */
import { say } from "../../locales/lesson/index.ts";
import { normalised } from "../listing/characters.ts";
import { DEFAULT_MACHINE, MACHINES } from "../machines.ts";
import { type Block, blocksOf, type Row, rowsOf, SETTING, splitSettings } from "./blocks.ts";
import { MAX_LESSON_BYTES, MOST_BLOCKS, MOST_LINES, MOST_TASK_SECONDS, MOST_TASKS } from "./limits.ts";
import { MODELS } from "./models.ts";
import { SETTINGS } from "./recognise.ts";
import { hasHanzi, readCheck } from "./steps.ts";
import { type CodeKind, type Example, LESSON_FORMAT, type Lesson, type Mistake, type Task } from "./types.ts";
import { flagOf, quoted } from "./values.ts";

type Fence = Extract<Block, { kind: "fence" }>;

const EXAMPLES: [RegExp, Example["code"]][] = [
  [/^(basic|applesoft|integer|f-?basic|bas)$/, "basic"],
  [/^(asm|assembly|6502|ca65|merlin|z80|6809)$/, "asm"],
  [/^hex$/, "hex"],
  [/^keys$/, "keys"],
];
const OF_TASKS = ["start", "hint", "check", "solution", "wrong"];
const PLAIN = /^(|text|txt|plain|plaintext|markdown|md|output|screen)$/;
export const BLOCK_KINDS = ["basic", "asm", "hex", "keys", "text", ...OF_TASKS];
/** The others come to light as these are mended. */
const MOST_MISTAKES = 100;
/** Settings that editors and site makers add. */
const OTHERS_SETTINGS = /^(title|author|date|tags|layout)$/;

const textOf = ({ rows }: Fence) =>
  rows
    .map(({ text }) => text)
    .join("\n")
    .replace(/^\s*\n/, "")
    .trimEnd();

/** Headings are compared without regard to case, spacing and the kind of quotes. */
export function titleKey(title: string): string {
  return normalised(title, "NFKC")
    .toLowerCase()
    .replace(/[\s'"‘’“”]/g, "")
    .replace(/[–—]/g, "-");
}

/** By its id, or as the page calls it. */
function machineNamed(value: string): Lesson["machine"] {
  const key = titleKey(value);
  return Object.values(MACHINES).find(({ id, name }) => key === id || key === titleKey(name))?.id;
}

function readSettings(lesson: Lesson, rows: Row[]): void {
  for (const { line, text } of rows.filter((row) => !/^(\s*#|\s*$|\s+-)/.test(row.text))) {
    const fault = (said: string) => lesson.mistakes.push({ line, text: said });
    const [, first = text.trim(), rest = ""] = SETTING.exec(text) ?? [];
    const word = first.toLowerCase();
    const value = rest.trim().replace(/^["'“‘](.*)["'”’]$/, "$1");
    const flag = flagOf(value);
    if (word === "id") lesson.id = value;
    else if (word === "description") lesson.description = value;
    else if (word === "language") lesson.language = value;
    else if (word === "machine") {
      lesson.machine = machineNamed(value);
      if (!lesson.machine) fault(say("unknownMachine", { word: quoted(value), known: Object.keys(MODELS).join(", ") }));
    } else if (word === "lesson") Number(value) > LESSON_FORMAT && fault(say("newer"));
    else if (OTHERS_SETTINGS.test(word)) lesson.title ||= word === "title" ? value : "";
    else if (word !== "muted" && word !== "examples")
      fault(say("unknownSetting", { word: quoted(word), known: SETTINGS.join(", ") }));
    else if (flag === undefined)
      fault(say("badValue", { word, example: `${word}: ${word === "muted" ? "yes" : "no"}` }));
    else if (word === "muted") lesson.isMuted = flag;
    else lesson.hidesExamples = !flag;
  }
}

function addText({ parts }: Lesson, markdown: string): void {
  const last = parts.at(-1);
  if (last?.kind === "text") last.markdown += `\n${markdown}`;
  else if (markdown.trim()) parts.push({ kind: "text", markdown });
}

const codeNamed = (word = "") => EXAMPLES.find(([names]) => names.test(word))?.[1];

/** Whether the lesson's machine takes programs of that kind. If not, that is a mistake. */
function takes({ machine = DEFAULT_MACHINE, mistakes }: Lesson, code: CodeKind, line: number): boolean {
  const { codes } = MODELS[machine];
  if (codes.includes(code)) return true;
  mistakes.push({
    line,
    text: say("otherCode", { word: code, machine: MACHINES[machine].name, known: codes.join(", ") }),
  });
  return false;
}

function addExample(lesson: Lesson, named: Example["code"], line: number, text: string): void {
  const { keypad, keys } = MODELS[lesson.machine ?? DEFAULT_MACHINE];
  const hasOtherKeys = named === "keys" && keypad !== undefined && !keypad(text);
  if (hasOtherKeys) lesson.mistakes.push({ line, text: say("unknownKey", { known: keys.join(", ") }) });
  const runs = named === "keys" ? !hasOtherKeys : named && takes(lesson, named, line);
  lesson.parts.push({ kind: "example", code: runs ? named : undefined, line, text });
}

function addFence(lesson: Lesson, fence: Fence): void {
  const { line, words } = fence;
  const [word = ""] = words;
  const code = codeNamed(word);
  if (code || PLAIN.test(word)) addExample(lesson, code, line, textOf(fence));
  // It is not shown, since it may be a misspelt solution.
  else lesson.mistakes.push({ line, text: say("unknownBlock", { word: quoted(word), known: BLOCK_KINDS.join(", ") }) });
}

function waitsOf({ checks }: Task): number {
  const actions = checks.flatMap(({ steps }) => steps.flatMap((step) => ("action" in step ? step.action : [])));
  return actions.reduce((sum, action) => sum + (action.kind === "wait" ? action.seconds : 0), 0);
}

function addTask(lesson: Lesson, heading: Block | undefined, fences: Fence[]): void {
  const { mistakes, tasks, parts, machine = DEFAULT_MACHINE } = lesson;
  const ofKind = (kind: string) => fences.filter(({ words }) => words[0] === kind);
  const samples = (kind: string) => ofKind(kind).map((fence) => ({ line: fence.line, text: textOf(fence) }));
  const [first] = fences;
  if (!first) return;
  if (ofKind("check").length === 0) {
    mistakes.push({ line: first.line, text: say("noCheck", { word: first.words[0] ?? "" }) });
    return;
  }
  if (tasks.length === MOST_TASKS) {
    mistakes.push({ line: first.line, text: say("tooManyTasks", { limit: MOST_TASKS }) });
    return;
  }
  const [start, another] = samples("start");
  if (another) mistakes.push({ line: another.line, text: say("twoStarts") });
  const [asked] = fences.flatMap(({ line, words }) => {
    const code = codeNamed(words[1]);
    return code && code !== "keys" && code !== MODELS[machine].codes[0] && takes(lesson, code, line) ? code : [];
  });
  const checks = ofKind("check").map(({ line, rows }) => readCheck(line, rows, MODELS[machine], mistakes));
  const task: Task = {
    line: (heading ?? first).line,
    title: (heading?.kind === "heading" && heading.title) || `${tasks.length + 1}`,
    machine,
    code: asked ?? MODELS[machine].codes[0],
    hasHanzi: MODELS[machine].dialect?.hasHanzi === true && checks.some(hasHanzi),
    start: start?.text ?? "",
    hints: samples("hint").map(({ text }) => text),
    checks,
    solutions: samples("solution"),
    wrongAnswers: samples("wrong"),
  };
  if (waitsOf(task) > MOST_TASK_SECONDS)
    mistakes.push({ line: task.line, text: say("longWaits", { seconds: MOST_TASK_SECONDS }) });
  parts.push({ kind: "task", index: tasks.push(task) - 1 });
}

/** A block that lacks its closing fence takes in the opening of the next. */
function isUnclosed({ isClosed, words: [word = ""], rows }: Fence): boolean {
  const opensAnother = ({ text }: Row) =>
    /^\s*[`‘’~]{3,}\s*(start|hint|check|solution|wrong|basic|asm|hex)\b/i.test(text);
  return !isClosed || (!PLAIN.test(word) && word !== "hint" && rows.some(opensAnother));
}

/** A lesson that is past a limit is not read at all: cut short, it might show a solution, or pass a wrong answer. */
function withinLimits(source: string, mistakes: Mistake[]): { rows: Row[]; settings: Row[]; blocks: Block[] } {
  const refuse = (line: number, text: string) => {
    mistakes.push({ line, text });
    return { rows: [], settings: [], blocks: [] };
  };
  const rows = source.length > MAX_LESSON_BYTES ? undefined : rowsOf(source);
  if (!rows || rows.length > MOST_LINES) return refuse(1, say("tooLong"));
  const { settings, body } = splitSettings(rows);
  const blocks = blocksOf(body);
  const excess = blocks.filter(({ kind }) => kind === "fence")[MOST_BLOCKS];
  return excess ? refuse(excess.line, say("tooManyBlocks", { limit: MOST_BLOCKS })) : { rows, settings, blocks };
}

/** `name` is the title of a lesson that has no heading. */
export function parseLesson(source: string, name = ""): Lesson {
  const lesson: Lesson = {
    id: "",
    title: "",
    description: "",
    language: undefined,
    machine: undefined,
    isMuted: false,
    hidesExamples: false,
    parts: [],
    tasks: [],
    mistakes: [],
    forPupils: "",
  };
  const { rows, settings, blocks } = withinLimits(source, lesson.mistakes);
  lesson.title = blocks.find((block) => block.kind === "heading")?.title ?? "";
  readSettings(lesson, settings);

  const secret = new Set<number>();
  let heading: Block | undefined;
  let fences: Fence[] = [];
  for (const block of blocks) {
    if (block.kind === "heading") {
      addTask(lesson, heading, fences);
      [heading, fences] = [block, []];
    }
    if (block.kind !== "fence") {
      addText(lesson, block.markdown);
      continue;
    }
    const [word = ""] = block.words;
    if (isUnclosed(block)) lesson.mistakes.push({ line: block.line, text: say("unclosed") });
    if (OF_TASKS.includes(word)) fences.push(block);
    else addFence(lesson, block);
    if (word === "solution" || word === "wrong") for (let at = block.line; at <= block.lastLine; at++) secret.add(at);
  }
  addTask(lesson, heading, fences);

  lesson.title ||= name.replace(/\.\w+$/, "");
  lesson.id ||= titleKey(lesson.title);
  lesson.mistakes.sort((one, other) => one.line - other.line).splice(MOST_MISTAKES);
  // Empty lines stand in their place, so that a mistake is at the same line for the teacher and the class.
  lesson.forPupils = rows.map(({ line, text }) => (secret.has(line) ? "" : text)).join("\n");
  return lesson;
}

/** For each task, the one of `earlier` that is meant for it: by its title, or else by its place. */
export function matchTasks<Entry extends { title: string }>(tasks: Task[], earlier: Entry[]): (Entry | undefined)[] {
  const left = new Set(earlier);
  const take = (entry: Entry | undefined) => (entry && left.delete(entry) ? entry : undefined);
  const lastFirst = new Map<string, Entry[]>(tasks.map(({ title }) => [titleKey(title), []]));
  for (const entry of earlier.toReversed()) lastFirst.get(titleKey(entry.title))?.push(entry);
  const byTitle = tasks.map(({ title }) => take(lastFirst.get(titleKey(title))?.pop()));
  return byTitle.map((entry, index) => entry ?? take(earlier[index]));
}
