/** Starting a disk or a tape. */
import { say } from "../../../locales/fm7/index.ts";
import { commaList } from "../../../locales/format.ts";
import type { Result } from "../../desk/box.ts";
import type { DiskItem, TapeItem } from "../../desk/data.ts";
import type { Desk } from "../../desk/desk.ts";
import { type Starting, seedProgram } from "../../desk/launch.ts";
import { isAtBasicPrompt } from "../../desk/systems.ts";
import { typedKeys } from "../../listing/fbasic/codes.ts";
import { directoryOf, isSystemDisk } from "../../media/fm7/disk-files.ts";
import { type BasicFile, codeInStream } from "../../media/fm7/streams.ts";
import { filesOnTape } from "../../media/fm7/tape-files.ts";
import { putInDeck } from "./deck.ts";
import { canBoot, family } from "./index.ts";
import { clearFor } from "./launch.ts";
import { pathsOf } from "./shelf.ts";

/** Disk BASIC's loader has come to the ROM well before this. */
const LOADER_SECONDS = 6;
const MOST_NAMED = 12;

/** Whether the BASIC in the machine is Windfall's. */
const hasOurBasic = ({ machine }: Desk): boolean => machine.rom?.entries !== undefined;

function namesOf(files: BasicFile[], isNamed: (file: BasicFile) => boolean): string {
  const names = pathsOf(files).filter((_, index) => isNamed(files[index] as BasicFile));
  return commaList(names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), "…"] : names);
}

export async function startDisk(desk: Desk, item: DiskItem): Promise<Result> {
  const { name } = item;
  const floppy = desk.mediumOf(item);
  const notes = [...(item.disk.notes ?? [])];
  const done = (result: Result["result"], ...more: string[]) => ({
    name,
    result,
    notes: [...notes, ...more],
    problems: [],
  });
  desk.insert("floppy1", item);
  const files = floppy.kind === "floppy" ? directoryOf(floppy)?.files : undefined;
  const names = namesOf(files ?? [], ({ kind }) => kind !== "data");
  const programs = names ? [say("diskPrograms", { names })] : [];
  if (floppy.kind !== "floppy" || !canBoot(floppy)) {
    // It is most likely the next disk of what is running, so that runs on.
    if (!files) return done("inserted", say("cannotBoot", { name }));
    await family.bringToPrompt(desk);
    return done("catalog", say("dataDisk", { name }), ...programs);
  }
  await desk.switchOn(undefined);
  if (!files || !hasOurBasic(desk)) return done("booted");
  // Many games keep the marks of such a disk, and bring a loader of their own.
  await desk.untilWaiting(LOADER_SECONDS);
  if (!isAtBasicPrompt(desk.machine)) return done("booted");
  return done("catalog", say(isSystemDisk(floppy) ? "diskBasic" : "dataDisk", { name }), ...programs);
}

/** The commands that load the file from the start of the tape, and start it. */
function commandsFor(files: BasicFile[], file: BasicFile): string {
  const index = Math.max(0, files.indexOf(file));
  const isNameEnough =
    /^[^\p{Cc}␡":()]+$/u.test(file.name) && files.findIndex(({ name }) => name === file.name) === index;
  const [skips, name] = isNameEnough ? ["", `"${file.name}"`] : ["SKIPF\n".repeat(index), '""'];
  if (file.kind === "basic") return `${skips}RUN ${name}\n`;
  const code = codeInStream(file.bytes);
  return `${clearFor(code?.segments ?? [])}${skips}LOADM ${name}${code?.start === 0 ? "" : ",,R"}\n`;
}

export async function startFromTape(
  desk: Desk,
  item: TapeItem,
  file: BasicFile,
  { seed, atPrompt }: Starting,
): Promise<void> {
  await family.bringToPrompt(desk);
  putInDeck(desk, item);
  atPrompt?.();
  desk.machine.type(typedKeys(commandsFor(filesOnTape(item.tape), file)));
  await seedProgram(desk, seed);
}

/** Its first program. That may well load the others. */
export async function startTape(desk: Desk, item: TapeItem, atPrompt?: () => void): Promise<Result> {
  const { name } = item;
  const files = filesOnTape(item.tape);
  const first = files.find(({ kind }) => kind !== "data");
  const damaged = namesOf(files, ({ isDamaged }) => isDamaged === true);
  const problems = damaged ? [say("tapeDamaged", { names: damaged })] : [];
  if (!first) {
    putInDeck(desk, item);
    return { name, result: "inserted", notes: [say("tapeOfData", { name })], problems };
  }
  await startFromTape(desk, item, first, { atPrompt });
  const names = namesOf(files, (file) => file !== first && file.kind !== "data");
  return { name, result: "tape", notes: names ? [say("tapePrograms", { names })] : [], problems };
}
