/** The files on an FM-7's tape or disk: running one, and copying them in and out. */
import { say as sayOfDesk } from "../../../locales/desk/index.ts";
import { say } from "../../../locales/fm7/index.ts";
import { sentences } from "../../../locales/format.ts";
import { startProgram } from "../../desk/booting.ts";
import { finishWriting, type Result } from "../../desk/box.ts";
import type { Item } from "../../desk/data.ts";
import type { Desk } from "../../desk/desk.ts";
import { DeskError, FileExistsError } from "../../desk/errors.ts";
import type { FileActions } from "../../desk/family.ts";
import { launchFBasic } from "../../desk/fbasic.ts";
import type { Launch, Starting } from "../../desk/launch.ts";
import type { Copied, CopyOptions, Download, Source } from "../../desk/types.ts";
import type { Medium } from "../../drives.ts";
import { directoryOf, diskWith, diskWithout } from "../../media/fm7/disk-files.ts";
import {
  type BasicFile,
  basicInStream,
  codeInStream,
  isProtected,
  legalName,
  streamOfBasic,
} from "../../media/fm7/streams.ts";
import { filesOnTape, isReplacedBy, tapeWith, tapeWithout } from "../../media/fm7/tape-files.ts";
import { textOfStream } from "../../media/fm7/text.ts";
import { lend, rewriteTape } from "./deck.ts";
import { launchCode, launchListing } from "./launch.ts";
import { filesOn, pathsOf } from "./shelf.ts";
import { startFromTape } from "./starting.ts";
import { exportFile, importFile } from "./transfer.ts";

/** More than a disk holds. */
const MAX_COPY_BYTES = 1_000_000;

function mediumOf(desk: Desk, item: Item): Medium {
  const medium = item.kind === "disk" ? desk.mediumOf(item) : item.kind === "tape" ? item.tape : undefined;
  if (!medium || !filesOn(medium)) throw new DeskError(say("noDirectory", { name: item.name }));
  return medium;
}

function fileAt(desk: Desk, item: Item, path: string): BasicFile {
  const files = filesOn(mediumOf(desk, item)) ?? [];
  const file = files[pathsOf(files).indexOf(path)];
  if (!file) throw new DeskError(sayOfDesk("noSuchFile", { name: item.name, path }));
  return file;
}

function launchOf(path: string, file: BasicFile): Launch {
  const { kind, isAscii, bytes } = file;
  if (isProtected(file)) throw new DeskError(say("protected", { name: path }));
  if (kind === "basic" && isAscii) return launchListing(path, textOfStream(bytes));
  const [program, code] = kind === "basic" ? [basicInStream(bytes)] : [undefined, codeInStream(bytes)];
  if (program) return launchFBasic(path, program);
  if (code) return launchCode(path, code.segments, code.start);
  throw new DeskError(say("basicDamaged", { name: path }));
}

async function startFile(desk: Desk, item: Item, path: string, starting: Starting): Promise<Result> {
  const file = fileAt(desk, item, path);
  if (file.kind === "data") throw new DeskError(sayOfDesk("isData", { path }));
  if (file.isDamaged) throw new DeskError(say("basicDamaged", { name: path }));
  // A tape is left just after the file, where a program expects to find its next part. Only BASIC reads a protected one.
  const isLoaded = starting.run !== false && (item.kind === "tape" || isProtected(file));
  const launch = isLoaded ? undefined : launchOf(path, file);
  // So that LOAD finds the other files there.
  if (item.kind === "disk" && !desk.driveOf(item)) desk.insert("floppy1", item);
  if (launch) return startProgram(desk, path, launch, starting);
  await startFromTape(desk, item.kind === "tape" ? item : lend(desk, file), file, starting);
  return { name: path, result: "tape", notes: [], problems: [] };
}

async function copyOut(desk: Desk, item: Item, path: string): Promise<Download> {
  await finishWriting(desk);
  const file = fileAt(desk, item, path);
  const { name, bytes, notes } = exportFile(file);
  return {
    name,
    bytes,
    note: sentences([...(file.isDamaged ? [say("copyDamaged", { name: path })] : []), ...notes]) || undefined,
  };
}

async function changeable(desk: Desk, item: Item): Promise<Medium> {
  await finishWriting(desk);
  const medium = mediumOf(desk, item);
  const { name } = item;
  if (item.kind === "disk" && item.disk.protected) throw new DeskError(sayOfDesk("writeProtected", { name }));
  if (medium.kind === "floppy" && directoryOf(medium)?.isDamaged)
    throw new DeskError(say("directoryDamaged", { name }));
  if (desk.driveOf(item) === "tape" && desk.machine.loading) throw new DeskError(sayOfDesk("diskBusy", { name }));
  return medium;
}

function rewrite(desk: Desk, item: Item, medium: Medium): void {
  if (item.kind === "tape" && medium.kind === "tape") rewriteTape(desk, item, medium);
  else if (item.kind === "disk" && medium.kind !== "tape") desk.rewrite(item, medium);
}

function without(medium: Medium, file: BasicFile): Medium {
  const onTape = medium.kind === "tape" && filesOnTape(medium).find((each) => each === file);
  if (onTape) return tapeWithout(medium, onTape);
  const onDisk = medium.kind === "floppy" && directoryOf(medium)?.files.find((each) => each === file);
  return onDisk ? diskWithout(medium, onDisk) : medium;
}

/** The file whose place this one would take. A disk has only one of each name. */
const rivalOf = (medium: Medium, file: BasicFile) =>
  filesOn(medium)?.find((old) => (medium.kind === "tape" ? isReplacedBy(old, file) : old.name === file.name));

/** Undefined if there is no room. */
function withFile(medium: Medium, file: BasicFile): Medium | undefined {
  if (medium.kind === "tape") return tapeWith(medium, file);
  const old = rivalOf(medium, file);
  const cleared = old ? without(medium, old) : medium;
  return cleared.kind === "floppy" ? diskWith(cleared, file) : undefined;
}

async function copyIn(desk: Desk, item: Item, sources: Source[], options: CopyOptions): Promise<Copied | undefined> {
  const copied: Copied = { names: [], notes: [] };
  const files: BasicFile[] = [];
  for (const { name, read } of sources) {
    const imported = await importFile(
      name,
      await read(MAX_COPY_BYTES),
      options.address,
      item.kind === "tape" ? "\r" : "\r\n",
    );
    if (!imported) return undefined;
    if (copied.names.includes(imported.file.name))
      throw new DeskError(sayOfDesk("sameName", { name, both: imported.file.name }));
    files.push(imported.file);
    copied.names.push(imported.file.name);
    copied.notes.push(...imported.notes);
  }
  let medium = await changeable(desk, item);
  for (const file of files) {
    const words = { name: item.name, path: file.name };
    if (!options.replace && rivalOf(medium, file)) throw new FileExistsError(say("exists", words));
    const changed = withFile(medium, file);
    if (!changed) throw new DeskError(say("diskFull", words));
    medium = changed;
  }
  if (files.length > 0) rewrite(desk, item, medium);
  return copied;
}

export const actions: FileActions = {
  startFile,
  copyOut,
  copyIn,

  async deleteFile(desk, item, path) {
    const medium = await changeable(desk, item);
    rewrite(desk, item, without(medium, fileAt(desk, item, path)));
  },

  withProgram(disk, program, stem) {
    const file = { name: legalName(stem), kind: "basic", isAscii: false, bytes: streamOfBasic(program) } as const;
    return (disk.kind === "floppy" && diskWith(disk, file)) || disk;
  },
};
