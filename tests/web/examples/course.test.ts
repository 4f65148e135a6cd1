import { readdirSync, readFileSync } from "node:fs";
import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { type Example, type Lesson, parseLesson, summaryOf, type Task } from "../../../web/emulator/lesson/index.ts";
import { lex } from "../../../web/emulator/listing/fbasic/tokens.ts";
import { KEYWORDS, tokenise } from "../../../web/emulator/listing/xmf/tokens.ts";
import { COURSE } from "../../../web/examples/course/index.ts";
import { examiner, fence } from "../../support/lessons.ts";
import { OUTCOMES } from "./course-outcomes.ts";

const FOLDER = new URL("../../../web/examples/course/", import.meta.url);
const TRANSLATIONS = { "zh-Hans": /由模型(翻译|编写)/, ja: /モデルが翻訳/ };
/** What a phone shows of a line. */
const WIDEST = 38;
const FIRST_TOKEN = 0x80;

const sourceOf = (id: string, language = "en") => readFileSync(new URL(`${language}/${id}.md`, FOLDER), "utf8");
const lessonOf = (id: string, language = "en") => parseLesson(sourceOf(id, language));
const examplesOf = ({ parts }: Lesson) => parts.filter((part) => part.kind === "example");
const proseOf = ({ parts }: Lesson) => parts.map((part) => (part.kind === "text" ? part.markdown : "")).join("\n\n");
const runnableOf = (lesson: Lesson) => examplesOf(lesson).filter(({ code }) => code);

/** All the code that a pupil is shown or is expected to write. */
function codeOf(lesson: Lesson): Pick<Example, "code" | "text">[] {
  const ofTask = ({ code, start, solutions }: Task) =>
    [start, ...solutions.map(({ text }) => text)].map((text) => ({ code, text }));
  return [...runnableOf(lesson), ...lesson.tasks.flatMap(ofTask)];
}

/** BASIC's keywords, with the XMF-I's, and the instructions of assembly language. */
function wordsOf({ code, text }: Pick<Example, "code" | "text">, { machine }: Lesson): string[] {
  if (code === "asm" || code === "hex")
    return [...text.matchAll(code === "asm" ? /^\S* +([A-Z]{2,4})\b/gm : /; ([A-Z]+)/g)].map(([, word = ""]) => word);
  const lines = code === "basic" ? text.split("\n") : [];
  if (machine === "fm7") {
    const keywords = lines.flatMap((line) => lex(line.replace(/^\d+/, ""))).filter(({ kind }) => kind === "keyword");
    return keywords.map((keyword) => keyword.text.replace(/^GO$/, "GOTO")).filter((word) => /^[A-Z]/.test(word));
  }
  const bytes = lines.flatMap((line) => [...(tokenise(`1 ${line.replace(/^\d+/, "")}`)?.body ?? [])]);
  return bytes.flatMap((byte) => KEYWORDS[byte - FIRST_TOKEN] ?? []).filter((word) => /^[A-Z]/.test(word));
}

/** The rows of the table in docs/course.md. */
const TABLE = [
  ...readFileSync(new URL("../../../docs/course.md", import.meta.url), "utf8").matchAll(
    /^\| `([\w-]+)` (.*?) \| .*? \| (.*?) \| (.*?) \|$/gm,
  ),
].map(([, id, title, words = "", tasks = ""]) => ({
  id,
  title,
  words: words.match(/(?<=`)[A-Z]\S*(?=`)/g) ?? [],
  tasks: tasks.split("; "),
}));

async function tryExample({ code, text }: Example, check: string, machine = "apple2plus") {
  const { tasks, mistakes } = parseLesson(
    `---\nmachine: ${machine}\n---\n# T\n${fence(code === "asm" ? "check asm" : "check", check)}`,
  );
  expect(mistakes).toEqual([]);
  const [task] = tasks as [Task];
  const isProgram = code === "asm" || (code === "basic" && /^\d/.test(text));
  if (!isProgram) task.checks[0]?.steps.unshift({ action: { kind: "command", text } });
  return examiner.examine(task, isProgram ? text : "1 END", { isBrief: true });
}

test("the course has ten lessons in BASIC, four on the computer, four on the FM-7, four on the XMF-I and six on the TP801, in each language and in the teacher's table", () => {
  expect(COURSE.map((id) => id.split("-")[0])).toEqual([
    ...Array(10).fill("basic"),
    ...Array(4).fill("computer"),
    ...Array(4).fill("fm7"),
    ...Array(4).fill("xmf"),
    ...Array(6).fill("z80"),
  ]);
  for (const language of Object.keys(TRANSLATIONS)) {
    expect(readdirSync(new URL(language, FOLDER)).sort()).toEqual(COURSE.map((id) => `${id}.md`));
  }
  const lessons = COURSE.map((id) => lessonOf(id));
  expect(TABLE).toMatchObject(
    lessons.map(({ id, title, tasks }) => ({ id, title, tasks: tasks.map((task) => task.title) })),
  );
});

describe.each(COURSE)("%s", (id) => {
  const lesson = lessonOf(id);
  const machine = lesson.machine ? `machine: ${lesson.machine}\n` : "";

  test.each(["en", ...Object.keys(TRANSLATIONS)])("is whole, and has no mistakes, in %s", (language) => {
    const { mistakes, tasks, title } = lessonOf(id, language);
    expect(mistakes).toEqual([]);
    expect(sourceOf(id, language)).toMatch(
      new RegExp(`^---\nlesson: 1\nid: ${id}\nlanguage: ${language}\n${machine}description: .+\n---\n\n# `),
    );
    expect(title).not.toMatch(/\d/);
    // Emphasis does not close between a Chinese or Japanese punctuation mark and a letter.
    const shown = marked.parse([proseOf(lessonOf(id, language)), ...tasks.flatMap(({ hints }) => hints)].join("\n\n"), {
      async: false,
    });
    expect(shown.replace(/<code>.*?<\/code>/g, "").match(/.*[*`].*/g)).toBeNull();
    expect(new Set(tasks.map((task) => task.title)).size).toBeGreaterThanOrEqual(Math.max(3, tasks.length));
    for (const { hints, checks } of tasks) {
      expect([2, 3]).toContain(hints.length);
      expect(checks.filter(({ name }) => !name)).toEqual([]);
    }
  });

  test.each(lesson.tasks)("$title: the solutions pass, and the start and the wrong answers fail", async (task) => {
    expect(task.solutions).not.toEqual([]);
    expect(task.wrongAnswers).not.toEqual([]);
    for (const { text } of task.solutions) {
      const result = await examiner.examine(task, text, { isBrief: true });
      expect(result.isPassed, `${text}\n${summaryOf(result)}`).toBe(true);
    }
    for (const text of [task.start, ...task.wrongAnswers.map((answer) => answer.text)]) {
      const { isPassed, checks } = await examiner.examine(task, text, { isBrief: true });
      expect(isPassed, text).toBe(false);
      // It must be caught by a check, and not because it could not be run.
      expect(["empty", "unreadable"], text).not.toContain(checks[0]?.trouble?.kind);
    }
  });

  test("no word is used before it is taught, and each new word is explained", () => {
    const isNeeded = (other = "") =>
      lessonOf(other).machine === lesson.machine || (lesson.machine !== "tp801" && other.startsWith("basic"));
    const soFar = TABLE.slice(0, COURSE.indexOf(id) + 1).filter((row) => isNeeded(row.id));
    const taught = soFar.flatMap(({ words }) => words).flatMap((word) => [word, word.replace(/=$/, "")]);
    const used = codeOf(lesson).flatMap((each) => wordsOf(each, lesson));
    expect(used).not.toEqual([]);
    expect(used.filter((word) => !taught.includes(word))).toEqual([]);
    const quoted = proseOf(lesson).match(/`.*?`/g)?.join(" ");
    for (const word of soFar.at(-1)?.words ?? []) expect(quoted).toContain(word);
  });

  test("the code fits a phone", () => {
    const lines = codeOf(lesson).flatMap(({ text }) => text.split("\n"));
    expect(lines.filter((line) => line.replace(/[^ -~｡-ﾟ]/g, "..").length > WIDEST)).toEqual([]);
  });

  test.each(Object.entries(TRANSLATIONS))(
    "has the same code and checks in %s, and says who wrote it",
    (language, credit) => {
      const workings = ({ parts, tasks }: Lesson) => ({
        parts: parts.map((part) => (part.kind === "example" ? [part.code, part.text] : part.kind)),
        tasks: tasks.map(({ code, start, hints, checks, solutions, wrongAnswers }) => ({
          code,
          start,
          hints: hints.length,
          checks: checks.map(({ seconds, preparations, steps }) => ({ seconds, preparations, steps })),
          answers: [solutions, wrongAnswers].map((samples) => samples.map(({ text }) => text)),
        })),
      });
      const translated = lessonOf(id, language);
      expect(workings(translated)).toEqual(workings(lesson));
      const source = sourceOf(id, language);
      expect(source.trimEnd().split("\n").at(-1)).toMatch(credit);

      // Code that the text or a hint quotes must be there too, and no words may be left in English.
      const quotes = (text: string) => new Set(text.replace(/^```.*$/gm, "").match(/`[^`\n]+`/g));
      const theirs = quotes(source);
      expect([...quotes(sourceOf(id))].filter((quote) => !theirs.has(quote))).toEqual([]);
      const sayings = translated.tasks.flatMap(({ title, hints, checks }) => [
        title,
        ...hints,
        ...checks.map(({ name }) => name),
      ]);
      expect(sayings.filter((saying) => !/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(saying ?? ""))).toEqual([]);
    },
  );
});

// trainer.test.ts follows the TP801's, each of which builds on the one before.
test.each(COURSE.filter((id) => lessonOf(id).machine !== "tp801"))(
  "%s: each example does what its text says",
  async (id) => {
    const examples = runnableOf(lessonOf(id));
    expect(OUTCOMES[id]).toHaveLength(examples.length);
    for (const [index, outcome] of (OUTCOMES[id] ?? []).entries()) {
      const example = examples[index] as Example;
      const result = await tryExample(example, typeof outcome === "string" ? outcome : "", lessonOf(id).machine);
      const errors = result.checks[0]?.screen.filter((row) => row.includes("ERROR"));
      expect.soft(errors, example.text).toEqual(typeof outcome === "string" ? [] : [outcome.error]);
      expect.soft(result.isPassed, `${example.text}\n${summaryOf(result)}`).toBe(typeof outcome === "string");
    }
  },
);
