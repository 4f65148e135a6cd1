/** Starting a disk or a tape. */
import { say } from "../../../locales/fm7/index.ts";
import { commaList } from "../../../locales/format.ts";
import type { Result } from "../../desk/box.ts";
import type { DiskItem, TapeItem } from "../../desk/data.ts";
import type { Desk } from "../../desk/desk.ts";
import { type Starting, seedProgram } from "../../desk/launch.ts";
import { isAtBasicPrompt } from "../../desk/systems.ts";
import type { Floppy } from "../../drives.ts";
import { typedKeys } from "../../listing/fbasic/codes.ts";
import { directoryOf, isSystemDisk } from "../../media/fm7/disk-files.ts";
import { SECTOR, sectorsIn, trackOf } from "../../media/fm7/sectors.ts";
import { type BasicFile, codeInStream } from "../../media/fm7/streams.ts";
import { filesOnTape } from "../../media/fm7/tape-files.ts";
import { putInDeck } from "./deck.ts";
import { family } from "./index.ts";
import { clearFor } from "./launch.ts";
import { pathsOf } from "./shelf.ts";

/** Disk BASIC's loader has come to the ROM well before this. */
const LOADER_SECONDS = 6;
const DISK_BASIC = { from: 0x6e00, to: 0x8000 };
const MOST_NAMED = 8;

/** Whether the BASIC in the machine is Windfall's. */
const hasOurBasic = ({ machine }: Desk): boolean => machine.rom?.entries !== undefined;

/** The boot ROM runs the first sector, whatever that holds. */
function canBoot(floppy: Floppy): boolean {
  const first = sectorsIn(trackOf(floppy, 0)).find((sector) => sector[SECTOR.number] === 1);
  return first?.subarray(SECTOR.header).some((byte, _, all) => byte !== all[0]) ?? false;
}

function namesOf(files: BasicFile[], isNamed: (file: BasicFile) => boolean): string {
  const names = pathsOf(files).filter((_, index) => isNamed(files[index] as BasicFile));
  return commaList(names.slice(0, MOST_NAMED));
}

/**
 * Boots the disk that is in the first drive. Many games keep the marks of a Disk BASIC disk and bring a loader of their own,
 * so only trying it tells. Disk BASIC cannot run on our ROM, and gives way to the ROM's own BASIC.
 */
async function boot(desk: Desk, floppy: Floppy): Promise<"booted" | "diskBasic" | "dataDisk"> {
  const { machine } = desk;
  await desk.switchOn(undefined);
  if (!directoryOf(floppy) || !hasOurBasic(desk)) return "booted";
  const hasStrayed = () => machine.strayEntries().some(({ from }) => from >= DISK_BASIC.from && from < DISK_BASIC.to);
  await desk.until(() => hasStrayed() || machine.waitingForKey, LOADER_SECONDS);
  if (hasStrayed()) {
    await family.bringToPrompt(desk);
    return "diskBasic";
  }
  return !isAtBasicPrompt(machine) ? "booted" : isSystemDisk(floppy) ? "diskBasic" : "dataDisk";
}

export async function powerCycle(desk: Desk): Promise<void> {
  const item = desk.itemIn("floppy1");
  const medium = item?.kind === "disk" ? desk.mediumOf(item) : undefined;
  if (medium?.kind !== "floppy") await desk.switchOn(undefined);
  else await (canBoot(medium) ? boot(desk, medium) : family.bringToPrompt(desk));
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
  const outcome = await boot(desk, floppy);
  return outcome === "booted" ? done("booted") : done("catalog", say(outcome, { name }), ...programs);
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
  // It is this very file that was asked for, and no later one of its name.
  item.outdated &&= item.outdated.filter((name) => name !== file.name);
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
