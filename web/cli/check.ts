/** `windfall check` */
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { NamedBytes } from "../emulator/desk/types.ts";
import { Examiner, type Lesson } from "../emulator/lesson/index.ts";
import {
  collect,
  MAX_ANSWERS_BYTES,
  Marker,
  marksAsCsv,
  notesOf,
  passedIn,
  type Row,
} from "../emulator/marking/index.ts";
import { builtFile, HOST } from "./desk.ts";
import { CommandError, EXIT, failure, tell } from "./errors.ts";
import { readUpTo } from "./files.ts";
import { printable, readLesson, refuse } from "./lessons.ts";
import { isLinkText } from "./links.ts";
import { fileIdentity } from "./saving.ts";

export interface CheckOptions {
  csv?: string;
  json?: boolean;
}

const widthOf = (text: string) =>
  [...text].length + (text.match(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60]/g)?.length ?? 0);

function table(lesson: Lesson, rows: Row[]): string {
  const { tasks } = lesson;
  const cells = [
    ["Name", "Passed", ...tasks.map(({ title }) => title)],
    ...rows.map((row) => [
      row.name,
      `${passedIn(row)} of ${tasks.length}`,
      ...tasks.map((_, index) => row.marks[index]?.outcome ?? "-"),
    ]),
  ].map((line) => line.map(printable));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((most, line) => Math.max(most, widthOf(line[column] ?? "")), 0),
  );
  const lines = cells.map((line) =>
    line
      .map((cell, column) => cell + " ".repeat((widths[column] ?? 0) - widthOf(cell)))
      .join("  ")
      .trimEnd(),
  );
  const notes = rows.flatMap((row) => notesOf(lesson, row).map((note) => printable(`${row.name}: ${note}`)));
  return `${[...lines, ...(notes.length > 0 ? ["", ...notes] : [])].join("\n")}\n`;
}

function json({ id, title, tasks }: Lesson, rows: Row[]): string {
  const answers = rows.map((row) => ({
    name: row.name,
    source: row.source,
    time: row.time,
    passed: passedIn(row),
    note: row.note,
    tasks: row.marks,
  }));
  return `${JSON.stringify({ lesson: { id, title, tasks: tasks.map((task) => task.title) }, answers })}\n`;
}

/** A folder stands for all that is in it. */
function pathsUnder(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const entries = readdirSync(path, { withFileTypes: true }).filter(
    ({ name }) => !/^(\.|thumbs\.db$|desktop\.ini$)/i.test(name),
  );
  const sorted = entries.sort((one, other) => one.name.localeCompare(other.name, "en", { numeric: true }));
  return sorted.flatMap((entry) => (entry.isDirectory() ? pathsUnder(join(path, entry.name)) : join(path, entry.name)));
}

/** The folder that all the files lie under, which says nothing about whose each is. */
function commonFolder([first = "", ...others]: string[]): string {
  let folder = first.replace(/[^\\/]*$/, "");
  while (!others.every((path) => path.startsWith(folder))) folder = folder.replace(/[^\\/]*[\\/]$/, "");
  return folder;
}

function readAnswers(path: string, place: number, folder: string): NamedBytes {
  if (!existsSync(path) && isLinkText(path)) return { name: `link ${place}`, bytes: new TextEncoder().encode(path) };
  const bytes = readUpTo(path === "-" ? "/dev/stdin" : path, MAX_ANSWERS_BYTES);
  if (bytes.length > MAX_ANSWERS_BYTES)
    throw new CommandError(EXIT.unusableFile, `${path} is too large to hold answers.`);
  return { name: path === "-" ? "input" : path.slice(folder.length), bytes };
}

export async function check(lessonPath: string, given: string[], { csv, json: asJson }: CheckOptions): Promise<void> {
  const paths = given.flatMap((path) => (existsSync(path) ? pathsUnder(path) : path));
  const target = csv === undefined ? undefined : fileIdentity(csv);
  const input = target && [lessonPath, ...given].find((path) => existsSync(path) && fileIdentity(path) === target);
  if (input) throw new CommandError(EXIT.wrongArguments, `--csv would overwrite ${input}. Give it another name.`);

  const { name, lesson } = await readLesson(lessonPath);
  refuse(name, lesson.mistakes);
  const examiner = new Examiner(HOST);
  if (given.length === 0) {
    refuse(name, await examiner.review(lesson));
    const count = (kind: "solutions" | "wrongAnswers") => lesson.tasks.flatMap((task) => task[kind]).length;
    const counts = `Tasks: ${lesson.tasks.length}. Solutions that pass: ${count("solutions")}. Wrong answers that fail: ${count("wrongAnswers")}.`;
    return console.log(printable(`${lesson.title} has no mistakes. ${counts}`));
  }
  if (lesson.tasks.length === 0)
    throw new CommandError(
      EXIT.unusableFile,
      `${name} has no check block, so there is nothing to mark. Give the lesson first, and then the answers.`,
    );

  const marker = new Marker(examiner, lesson);
  const folder = commonFolder(paths.filter((path) => existsSync(path)));
  const rows: Row[] = [];
  for (const [index, path] of paths.entries()) {
    try {
      const { submissions } = await collect([readAnswers(path, index + 1, folder)], builtFile, lesson.machine);
      for (const submission of submissions) rows.push(await marker.mark(submission));
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      rows.push(await marker.mark({ name: path, source: path, problem: error.message }));
      tell(error.message);
      process.exitCode = error.status;
    }
  }
  process.stdout.write(asJson ? json(lesson, rows) : table(lesson, rows));
  try {
    if (csv !== undefined) writeFileSync(csv, marksAsCsv(lesson, rows));
  } catch (error) {
    throw failure(`write ${csv}`, error);
  }
}
