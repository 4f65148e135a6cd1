/** The lessons that come with Windfall. Each is a Markdown file, in a folder for its language. */
import type { Language } from "../../locales/language.ts";

const FILES = import.meta.glob<string>("./*/*.md", { query: "?raw", import: "default" });

/** In the order in which they are taught. An id is its file's name, and never changes: links and progress hold it. */
export const COURSE = Object.keys(FILES)
  .flatMap((path) => /^\.\/en\/(.*)\.md$/.exec(path)?.[1] ?? [])
  .sort();

/** By how their ids begin. The lessons of one path follow one another, and are for one machine. */
export const PATHS = [["basic", "computer"], ["fm7"], ["xmf"], ["z80"]] as const;

export function nextLesson(id: string): string | undefined {
  const pathOf = (lesson = "") => PATHS.find((parts) => parts.some((part) => lesson.startsWith(`${part}-`)));
  const next = isCourseId(id) ? COURSE[COURSE.indexOf(id) + 1] : undefined;
  return pathOf(next) === pathOf(id) ? next : undefined;
}

export const isCourseId = (id: string): boolean => COURSE.includes(id);

/** In English, if it has not been translated. */
export function courseText(id: string, language: Language): Promise<string> {
  const load = FILES[`./${language}/${id}.md`] ?? FILES[`./en/${id}.md`];
  return load ? load() : Promise.reject(new RangeError(`There is no lesson ${id}.`));
}
