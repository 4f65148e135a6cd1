/** The Mark panel: a class's answers go in, and the teacher's own checks are run on them. */
import { html, nothing, type TemplateResult } from "lit";
import type { NamedBytes } from "../../../emulator/desk/types.ts";
import { type Lesson, parseLesson } from "../../../emulator/lesson/index.ts";
import { MAX_ANSWERS_BYTES, Marker, marksAsCsv, type Row, type Submission } from "../../../emulator/marking/index.ts";
import { say } from "../../../locales/classroom/index.ts";
import { language } from "../../../locales/language.ts";
import { bytesOf, shelve } from "../../classroom/arrival.ts";
import { office } from "../../classroom/examining.ts";
import { fileNameOf } from "../../classroom/giving.ts";
import { mistakeList } from "../../classroom/lesson.ts";
import { DRAFT, keptLessons } from "../../classroom/progress.ts";
import { download } from "../../keep.ts";
import { machineOn } from "../../machines.ts";
import type { Page } from "../../page.ts";
import { readCourse } from "../lesson/list.ts";
import { keepPile, lessonOfMost, PILE, pileOf, withMore } from "./pile.ts";
import { marksTable } from "./table.ts";
import "../panel.css";
import "./marking.css";

interface Marking {
  /** All that it was made from. */
  from: string;
  lessons: Lesson[];
  lesson?: Lesson | undefined;
  rows: Row[];
  isDone: boolean;
  opened?: Row | undefined;
}

let marking: Marking = { from: "", lessons: [], rows: [], isDone: false };
let readings = 0;

const sourcesOf = (page: Page) =>
  [page.text(DRAFT), ...keptLessons(page).map(({ source }) => source)].filter((text) => text !== undefined);

/** Of two with one id, the draft is the teacher's latest word. */
async function lessonsOf(page: Page): Promise<Lesson[]> {
  const all = [...sourcesOf(page).map((text) => parseLesson(text, "Lesson")), ...(await readCourse())];
  return all.filter(
    (lesson, index) => lesson.tasks.length > 0 && all.findIndex(({ id }) => id === lesson.id) === index,
  );
}

async function markAll(page: Page, current: Marking): Promise<void> {
  const pile = pileOf(page);
  const wanted = pile.lesson ?? lessonOfMost(pile)?.id;
  current.lessons = await lessonsOf(page);
  current.lesson = current.lessons.find(({ id }) => id === wanted);
  const marker = current.lesson?.mistakes.length === 0 && new Marker(office, current.lesson);
  const order = new Intl.Collator(language(), { numeric: true });
  for (const submission of pile.submissions.toSorted((one, other) => order.compare(one.name, other.name))) {
    if (marking !== current || !marker) break;
    current.rows.push(await marker.mark(submission));
    page.update();
  }
  current.isDone = true;
  page.update();
}

async function add(page: Page, files: NamedBytes[], unread: Submission[] = []): Promise<void> {
  readings++;
  page.update();
  try {
    const { submissions, lessons } = await office.collect(files, machineOn(page));
    // A lesson that came with answers may be a pupil's own copy, so it never replaces one of the teacher's.
    const known = new Set(marking.lessons.map(({ id }) => id));
    const isKnown = (text: string) => known.has(parseLesson(text).id);
    const isChosen = files.length === 1 && submissions.length === 0;
    const first = lessons.find(({ text }) => isChosen || !isKnown(text));
    const lesson = first && shelve(page, first.text, first.name).id;
    const pile = withMore(pileOf(page), [...submissions, ...unread]);
    keepPile(page, { ...pile, lesson: isChosen ? (lesson ?? pile.lesson) : pile.lesson });
  } finally {
    readings--;
    page.update();
  }
}

export const takesEveryFile = true;

export async function takeFiles(page: Page, files: File[]): Promise<void> {
  const read: NamedBytes[] = [];
  const unread: Submission[] = [];
  for (const file of files) {
    const { name } = file;
    const refuse = (problem: string) => unread.push({ name, source: name, problem });
    if (file.size > MAX_ANSWERS_BYTES) refuse(say("tooLarge", { file: name }));
    else
      await bytesOf(file, MAX_ANSWERS_BYTES).then(
        (each) => read.push(each),
        (error: Error) => refuse(error.message),
      );
  }
  await add(page, read, unread);
}

/** A spreadsheet's cell may show other words than the link that it holds, which then is only in the copy's HTML. */
function pasted(page: Page, event: ClipboardEvent): void {
  const [plain = "", rich = ""] = ["text/plain", "text/html"].map((type) => event.clipboardData?.getData(type));
  event.preventDefault();
  const hasLink = (text: string) => /(#|%23)v\d+\.|[?&]basic=/.test(text);
  const text = !hasLink(plain) && hasLink(rich) ? `<html>${rich}` : plain;
  if (!hasLink(text)) page.status.tell({ kind: "note", text: say("noLinksPasted") });
  else page.attempt(() => add(page, [{ name: say("pastedText"), bytes: new TextEncoder().encode(text) }]));
}

function clear(page: Page): void {
  const before = pileOf(page);
  const undo = () => {
    keepPile(page, withMore(before, pileOf(page).submissions));
    page.status.clear();
  };
  page.keepText(PILE, undefined);
  page.status.tell({ kind: "done", text: say("cleared"), offers: [{ label: say("undo"), take: undo }] });
}

function standing(page: Page): unknown {
  const { lesson, rows, isDone } = marking;
  const pile = pileOf(page);
  const count = pile.submissions.length;
  const named = lessonOfMost(pile);
  if (readings > 0) return say("reading");
  if (count === 0) return say("markingHelp");
  if (!isDone)
    return html`${say("marking")} <progress aria-label=${say("marking")} max=${count} value=${rows.length}></progress>`;
  if (!lesson) return named ? say("needsThatLesson", { count, title: named.title }) : say("needsLesson", { count });
  return lesson.mistakes.length > 0 ? say("mendFirst") : say("marked", { count });
}

export async function show(page: Page): Promise<void> {
  await page.inside.running;
}

export function render(page: Page): TemplateResult {
  const from = JSON.stringify([language(), page.text(PILE), sourcesOf(page)]);
  if (from !== marking.from) {
    const current = { from, lessons: marking.lessons, lesson: marking.lesson, rows: [], isDone: false };
    marking = current;
    page.attempt(() => markAll(page, current));
  }
  const { lessons, lesson, rows, isDone, opened } = marking;
  const toggle = (row: Row) => {
    marking.opened = row === opened ? undefined : row;
    page.update();
  };
  const choose = (event: Event) =>
    keepPile(page, { ...pileOf(page), lesson: (event.target as HTMLSelectElement).value || undefined });
  const save = () =>
    lesson && download(marksAsCsv(lesson, rows), `${fileNameOf(say("marksOf", { title: lesson.title }))}.csv`);
  const typed = (event: Event) => {
    const field = event.target as HTMLTextAreaElement;
    const bytes = new TextEncoder().encode(field.value);
    // Text that is dragged in, or put in by a phone's keyboard, comes with no paste event.
    if (!/#v\d+\.[\w-]{20}/.test(field.value)) return;
    field.value = "";
    page.attempt(() => add(page, [{ name: say("pastedText"), bytes }]));
  };
  return html`<div class="panel classroom marking">
    <div class="scrolling">
      <div class="intake">
        <label>
          ${say("lesson")}
          <select @change=${choose}>
            <option value="" .selected=${!lesson}>${say("lessonOfAnswers")}</option>
            ${lessons.map(({ id, title }) => html`<option value=${id} .selected=${id === lesson?.id}>${title}</option>`)}
          </select>
        </label>
        <textarea rows="1" aria-label=${say("pasteHere")} placeholder=${say("pasteHere")} @paste=${(event: ClipboardEvent) => pasted(page, event)} @input=${typed}></textarea>
        <p class="aside" role="status">${standing(page)}</p>
        ${mistakeList(lesson?.mistakes ?? [])}
      </div>
      ${lesson && rows.length > 0 ? marksTable(page, { lesson, rows, opened, toggle }) : nothing}
    </div>
    <footer>
      <button @click=${() => page.pickFiles((files) => page.attempt(() => takeFiles(page, files)))}>${say("addFiles")}</button>
      <button ?disabled=${page.text(PILE) === undefined} @click=${() => clear(page)}>${say("clear")}</button>
      <button class="main" ?disabled=${!isDone || rows.length === 0} @click=${save}>${say("downloadCsv")}</button>
    </footer>
  </div>`;
}
