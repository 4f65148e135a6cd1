/** `windfall link`, and the link inside a page that `windfall export` writes. */
import { statSync } from "node:fs";
import { basename } from "node:path";
import type { Contents } from "../emulator/desk/data.ts";
import type { Desk } from "../emulator/desk/desk.ts";
import { gather } from "../emulator/desk/sources.ts";
import type { MachineId } from "../emulator/index.ts";
import { isLessonFile, MAX_LESSON_BYTES } from "../emulator/lesson/recognise.ts";
import { fileAt, type Link, type LinkFile, LONGEST_FOR_CHAT, prepareLink, writeLink } from "../emulator/link/index.ts";
import { chooseListing, describeProblem, type Model } from "../emulator/listing/index.ts";
import { fileForLink, sourceFile } from "../emulator/media/disk/index.ts";
import { withExtension } from "../emulator/media/wording.ts";
import { DEFAULT_SETTINGS } from "../emulator/settings.ts";
import { type Chosen, chosenCards } from "./arguments.ts";
import { onFittingMachine } from "./choosing.ts";
import { builtFile, createDesk } from "./desk.ts";
import { tell } from "./errors.ts";
import { readUpTo } from "./files.ts";
import { findLink } from "./links.ts";
import { addressQuestion, isWebAddress, report, sourceAt } from "./opening.ts";

export interface LinkOptions {
  machine?: MachineId;
  set?: Chosen;
  run: boolean;
  start?: string;
  seed?: number;
  address?: number;
}

/** A program is shortest as its tokens, if it is in the BASIC that links have a form for. */
function basicOf(contents: Contents, model: Model, wanted: Model["basic"]): Uint8Array | undefined {
  const { name } = contents;
  const program = contents.kind === "program" ? contents.program : undefined;
  if (program?.type === "basic") return program.bytes;
  const text = contents.kind === "listing" ? contents.bytes : program?.type === "text" ? program.bytes : undefined;
  if (!text) return undefined;
  const { dialect, lines, problems } = chooseListing(name, text, model);
  report({ name, notes: [], problems: problems.map(describeProblem) });
  return dialect.id === wanted ? dialect.bytesOfLines(lines) : undefined;
}

/** A file on the web stays there. */
async function linkFile(path: string, { machine, family }: Desk): Promise<LinkFile> {
  if (isWebAddress(path)) return fileAt(path);
  const name = basename(path);
  const bytes = await sourceAt(path).read(2 ** 26);
  const [only, ...others] = (await gather([{ name, read: async () => bytes }], family)).contents;
  if (!only || others.length > 0) return { name, bytes };
  const basic = basicOf(only, machine.description, family?.linkFile ? machine.description.basic : "applesoft");
  const stem = only.name.replace(/(.)[.#][^.#]*$/, "$1");
  if (basic) return family?.linkFile?.(basic, stem) ?? { name: stem, bytes: basic, isBasic: true };
  // A recording is a thousand times the size of what it holds.
  if (only.kind === "tape" && family?.tapeExtension)
    return { name: withExtension(name, family.tapeExtension), bytes: family.writeTape(only.tape) };
  const short = only.kind === "disk" && fileForLink(only.disk);
  if (short) return { ...short, isProtected: only.disk.protected };
  return (only.kind === "disk" && sourceFile(only.disk)) || { name, bytes };
}

/** Refuses what the page would refuse, as far as that can be known without the web. */
export async function makeLink(paths: string[], options: LinkOptions, base: string): Promise<string> {
  const given = await findLink(paths);
  if (given) {
    const cards = chosenCards(given.machine, options.set, given.cards);
    return writeLink({ ...given, cards, settings: { ...given.settings, ...options.set } }, base, builtFile);
  }
  const [only = "", other] = paths;
  if (
    !other &&
    statSync(only, { throwIfNoEntry: false })?.isFile() &&
    isLessonFile({ name: only, bytes: readUpTo(only, MAX_LESSON_BYTES) })
  ) {
    return (await import("./lessons.ts")).linkToLesson(only, base);
  }
  return writeLink(
    await onFittingMachine(options.machine, paths, (machine) => linkTo(paths, machine, options)),
    base,
    builtFile,
  );
}

async function linkTo(
  paths: string[],
  machine: MachineId,
  { set, run, start, seed, address }: LinkOptions,
): Promise<Link> {
  const desk = await createDesk(machine, () => false, "none");
  const files = await Promise.all(paths.map((path) => linkFile(path, desk)));
  const link: Link = {
    machine,
    settings: { ...DEFAULT_SETTINGS, ...set },
    cards: chosenCards(machine, set),
    run,
    files,
    start,
    seed,
    address,
  };
  const here = files.filter(({ bytes }) => bytes);
  const checked = { ...link, files: here, start: here.length === files.length ? start : undefined };
  await prepareLink(desk, checked, { address: addressQuestion(undefined) });
  return link;
}

export async function printLink(paths: string[], options: LinkOptions & { base: string }): Promise<void> {
  const link = await makeLink(paths, options, options.base);
  console.log(link);
  if (link.length <= LONGEST_FOR_CHAT) return;
  tell(
    `The link has ${link.length.toLocaleString("en")} characters, which is too long for chat or a QR code. ` +
      "Save it in a file whose name ends in .windfall, and send that; or put the disk on the web and give its address.",
  );
}
