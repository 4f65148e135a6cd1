/** From whatever a teacher has of a class's work to one submission for each pupil. Nothing is fetched, and nothing throws. */
import { say } from "../../locales/marking/index.ts";
import type { NamedBytes } from "../desk/types.ts";
import { decodeDocument } from "../lesson/decode.ts";
import { dialectOn } from "../lesson/models.ts";
import { ANSWER_EXTENSION, isLesson, LESSON_EXTENSION } from "../lesson/recognise.ts";
import { readLink } from "../link/read.ts";
import { type BuiltFiles, type Link, LinkError } from "../link/types.ts";
import { linesOfBytes } from "../listing/applesoft-bytes.ts";
import { type Dialect, listBasic, plainText } from "../listing/index.ts";
import { XMF_BASIC } from "../listing/xmf/dialect.ts";
import { signInProgram } from "../listing/xmf/signs.ts";
import type { MachineId } from "../machines.ts";
import { type Budget, newBudget } from "../media/archive/budget.ts";
import { openArchive } from "../media/archive/index.ts";
import { isZip, openZip } from "../media/archive/zip.ts";
import { basicInStream } from "../media/fm7/streams.ts";
import { identify } from "../media/identify.ts";
import { either, isText, oneOf, withFields } from "../shape.ts";
import { type Answer, isAnswer, MAX_ANSWER_BYTES, readAnswer } from "./answer.ts";
import { isMarkup, textOfDocument, textOfMarkup } from "./documents.ts";
import { findLinks } from "./find-links.ts";

/** Of one file, which may be an archive or a document with pictures. */
export const MAX_ANSWERS_BYTES = 64_000_000;
/** Of the text in one file: a list, a mail, or a document's markup. */
export const MAX_LIST_BYTES = 10_000_000;
/** Of all that is given at once. A large school has fewer pupils. */
export const MOST_SUBMISSIONS = 3000;
/** The characters of all their programs and lessons, which are kept with the teacher's workspace. */
export const MOST_COLLECTED = 20_000_000;
/** What one pupil's link may unpack to. */
const MAX_LINKED_BYTES = 2 ** 21;
const LONGEST_NAME = 200;
const DEEPEST_ZIP = 3;

/** An answer to a lesson, a program by itself, or the reason why there is neither. */
type Work = { answer: Answer } | { program: string } | { problem: string };

export type Submission = Work & {
  name: string;
  /** The file, and the line in it. */
  source: string;
};

const isNamed = withFields({ name: isText, source: isText });
const isAbsent = oneOf(undefined);
const isWork = either(
  withFields({ answer: isAnswer, program: isAbsent, problem: isAbsent }),
  withFields({ answer: isAbsent, program: isText, problem: isAbsent }),
  withFields({ answer: isAbsent, program: isAbsent, problem: isText }),
);

/** For one that has been stored. */
export const isSubmission = (value: unknown): value is Submission => isNamed(value) && isWork(value);

export interface Collected {
  submissions: Submission[];
  /** Lessons that were among the files. */
  lessons: { name: string; text: string }[];
}

/** Moodle and its like put each pupil's file in a folder that is named for them. */
function nameOfFile(path: string): string {
  const pupil = /(?:^|\/)([^/]+?)_\d+_assignsubmission/.exec(path)?.[1];
  return pupil ?? path.replace(/^.*\.zip\//i, "").replace(/(.)[.#]\w+$/, "$1");
}

/** The machine's BASIC, if that has characters of its own. */
function scriptedOn(machine: MachineId | undefined): Dialect | undefined {
  const dialect = machine && dialectOn(machine);
  return dialect?.script && dialect;
}

/** An Apple's bare program does not say which model it is for. */
const textOfBasic = (bytes: Uint8Array, own?: Dialect) =>
  listBasic(bytes, own ?? (signInProgram(linesOfBytes(bytes)) && XMF_BASIC)).text;

function programIn(name: string, bytes: Uint8Array, own: Dialect | undefined): Work {
  if (bytes.length > MAX_ANSWER_BYTES) return { problem: say("tooLarge") };
  const saved = own && basicInStream(bytes);
  if (saved) return { program: textOfBasic(saved, own) };
  // Otherwise it may be for any Apple, and so in GBK.
  const text = plainText(bytes, own ?? XMF_BASIC);
  if (text !== undefined) return { program: text };
  const [found, other] = identify(name, bytes, () => {});
  const program = !other && found?.kind === "program" ? found.program : undefined;
  return program?.type === "basic" ? { program: textOfBasic(program.bytes) } : { problem: say("notAnAnswer") };
}

/** Undefined if the zip file is not a document. If it is, what was unpacked is charged to the budget. */
function documentIn(path: string, bytes: Uint8Array, budget: Budget): string | undefined {
  const allowed = Math.min(budget.bytes, MAX_LIST_BYTES);
  const own = { ...budget, bytes: allowed };
  try {
    return textOfDocument(openZip(path, bytes, own));
  } catch (error) {
    throw own.bytes < 0 ? new LinkError(say("tooLarge")) : error;
  } finally {
    budget.bytes -= Math.min(allowed - own.bytes, allowed);
  }
}

class Collector implements Collected {
  readonly submissions: Submission[] = [];
  readonly lessons: Collected["lessons"] = [];
  readonly #builtFile: BuiltFiles;
  readonly #dialect: Dialect | undefined;
  #size = 0;

  constructor(builtFile: BuiltFiles, machine: MachineId | undefined) {
    this.#dialect = scriptedOn(machine);
    this.#builtFile = builtFile;
  }

  /** Once it is, that has been said, and nothing more is read. */
  get #isFull(): boolean {
    return this.submissions.length + this.lessons.length > MOST_SUBMISSIONS || this.#size > MOST_COLLECTED;
  }

  #keep(found: Submission | Collected["lessons"][number]): void {
    const name = found.name.slice(0, LONGEST_NAME);
    this.#size += JSON.stringify(found).length;
    if ("text" in found) this.lessons.push(found);
    else this.submissions.push({ ...found, name });
    const source = "text" in found ? name : found.source;
    if (this.#isFull) this.submissions.push({ name: source, source, problem: say("restUnread") });
  }

  async addFile(path: string, read: () => Uint8Array, budget: Budget, depth = 0): Promise<void> {
    if (this.#isFull) return;
    const add = (work: Work) => this.#keep({ name: nameOfFile(path), source: path, ...work });
    try {
      const bytes = read();
      if (path.endsWith(ANSWER_EXTENSION)) {
        const answer = readAnswer(bytes);
        this.#keep({ name: answer.name, source: nameOfFile(path), answer });
        return;
      }
      const document = isZip(bytes) ? documentIn(path, bytes, budget) : undefined;
      const files = document === undefined && depth < DEEPEST_ZIP ? openArchive(path, bytes, budget) : undefined;
      if (files) {
        if (files.length === 0) add({ problem: say("emptyFile") });
        for (const file of files) await this.addFile(`${path}/${file.path}`, () => file.read(), budget, depth + 1);
        return;
      }
      if (document === undefined && bytes.length > MAX_LIST_BYTES) return add({ problem: say("tooLarge") });
      const decoded = document ?? decodeDocument(bytes);
      const markedUp = document ?? (isMarkup(decoded) && !isLesson(decoded) ? textOfMarkup(decoded) : undefined);
      const text = markedUp ?? decoded;
      if (isLesson(text)) this.#keep({ name: path, text });
      else if (text.trim() === "") add({ problem: say("emptyFile") });
      else if (await this.#addLinks(path, text, markedUp !== undefined)) return;
      else if (markedUp === undefined) add(programIn(path, bytes, this.#dialect));
      else add(markedUp.length > MAX_ANSWER_BYTES ? { problem: say("tooLarge") } : { program: markedUp });
    } catch (error) {
      add({ problem: (error as Error).message });
    }
  }

  /** Returns whether there were any. In markup a link may stand twice: as its text and as its target. */
  async #addLinks(path: string, text: string, mayRepeat: boolean): Promise<boolean> {
    const mentions = findLinks(text, mayRepeat ? 2 * MOST_SUBMISSIONS : MOST_SUBMISSIONS);
    if (!mentions) throw new LinkError(say("longList", { limit: MOST_SUBMISSIONS }));
    const seen = new Set<string>();
    for (const { line, name, link } of mentions) {
      if (this.#isFull) break;
      const work = link === undefined ? { problem: say("noLink") } : await this.#workAt(link);
      const identity = JSON.stringify([mayRepeat || line, work]);
      if (!work || (seen.has(identity) && !("problem" in work))) continue;
      seen.add(identity);
      const source = mentions.length === 1 || mayRepeat ? path : say("sourceLine", { file: path, line });
      const own = "answer" in work ? work.answer.name : "";
      this.#keep({ name: own || name || nameOfFile(source), source, ...work });
    }
    return mentions.length > 0;
  }

  /** Undefined for the link of a lesson, as when a pupil's mail quotes the teacher's. */
  async #workAt(address: string): Promise<Work | undefined> {
    try {
      return this.#workIn(await readLink(address, this.#builtFile, MAX_LINKED_BYTES));
    } catch (error) {
      return { problem: (error as Error).message };
    }
  }

  #workIn(link: Link | undefined): Work | undefined {
    const [file] = link?.files ?? [];
    if (!file?.bytes || link?.instant) return { problem: say("notAnAnswer") };
    const { name, bytes, isBasic } = file;
    if (name.endsWith(ANSWER_EXTENSION)) return { answer: readAnswer(bytes) };
    const own = scriptedOn(link?.machine);
    if (!name.endsWith(LESSON_EXTENSION))
      return isBasic ? { program: textOfBasic(bytes, own) } : programIn(name, bytes, own);
    this.#keep({ name, text: decodeDocument(bytes) });
    return undefined;
  }
}

/** A bare listing is read in an encoding of `machine`, for which the class has been writing. */
export async function collect(files: NamedBytes[], builtFile: BuiltFiles, machine?: MachineId): Promise<Collected> {
  const collector = new Collector(builtFile, machine);
  for (const { name, bytes } of files) await collector.addFile(name, () => bytes, newBudget());
  return { submissions: collector.submissions, lessons: collector.lessons };
}
