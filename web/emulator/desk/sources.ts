/** From the files that a user gives to things that can go in the box. Nothing here touches the desk. */
import { say } from "../../locales/desk/index.ts";
import { DEFAULT_MACHINE, MACHINES, type MachineId } from "../machines.ts";
import { bootKind } from "../media/disk/index.ts";
import { assembleRom, type Found, identify, identifyForApple } from "../media/identify.ts";
import { endsWithMonitor, isOfIIe } from "../media/rom.ts";
import type { Contents } from "./data.ts";
import { DeskError, OtherMachineError, OwnFilesError } from "./errors.ts";
import type { Family } from "./family.ts";
import { type OwnFile, ownFile } from "./own-files.ts";
import { sparingOthers, withAllRoms } from "./owners.ts";
import type { Questions, Source } from "./types.ts";

/** A quarter of an hour of cassette, recorded in stereo with 32 bits at 48 kHz. */
export const MAX_FILE_BYTES = 350_000_000;
export const ASSEMBLY_FILE = /\.(s|asm|a65|65s|z80|[as]09)$/i;
const CHIP_BYTES = 0x800;
const INTEL_RECORD = /^\s*:([\da-f]{2}){5,}\s/i;
const LONGEST_RECORD = 600;

export type FoundRom = Extract<Found, { kind: "rom" }>;

export interface Gathered {
  contents: Contents[];
  roms: FoundRom[];
  /** The name of the archive, if one held them all. */
  archive: string | undefined;
  /** A sentence for each file that was left out. */
  problems: string[];
}

const NATURAL = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
const stem = (name: string) => name.replace(/\.\w+$/, "");

/** "Disk 2" comes before "Disk 10", and "Game" before "Game side B". */
export function inNaturalOrder<Named extends { name: string }>(all: Named[]): Named[] {
  return all.toSorted((one, other) => NATURAL.compare(stem(one.name), stem(other.name)));
}

/** A chip may have neither a telling name nor telling contents, and yet be the only one that a set lacks. */
function withLastChip(found: Found[]): Found[] {
  const chips = found.filter((each) => each.kind === "rom");
  const [other, ...more] = found.filter((each) => each.kind !== "rom");
  const [part, ...alsoMissing] = assembleRom(chips).missing;
  if (!part || more.length + alsoMissing.length > 0 || other?.kind !== "program") return found;
  const { name, program } = other;
  const isChip = program.type === "raw" && program.bytes.length === CHIP_BYTES && !chips.some(isOfIIe);
  return isChip ? [...chips, { kind: "rom", name, part, bytes: program.bytes }] : found;
}

/** It must be known whole, since its Monitor would pass it for a dump of an Apple's. */
function isRomOf(machine: MachineId, bytes: Uint8Array): boolean {
  const sizes = MACHINES[machine].romSizes;
  return sizes?.includes(bytes.length) === true && endsWithMonitor(bytes.subarray(0, sizes[0]));
}

/** In natural order. Throws the first file's error if none can be used. */
export async function gather(sources: Source[], family?: Family, machine?: MachineId): Promise<Gathered> {
  const found: Found[] = [];
  const errors: Error[] = [];
  const own: OwnFile[] = [];
  const owners: OtherMachineError[] = [];
  const identifyOwn = (await family?.identifier()) ?? identifyForApple;
  const identifyPlain = sparingOthers(identifyOwn, family?.assemblesFor, (error) => owners.push(error));
  for (const { name, read } of inNaturalOrder(sources)) {
    try {
      const bytes = await read(MAX_FILE_BYTES);
      const ours = ownFile(name, bytes);
      const assembler = ASSEMBLY_FILE.test(name) ? await import("../assembler/program.ts") : undefined;
      const assembled = assembler?.programOf(name, bytes, family?.assemblesFor ?? DEFAULT_MACHINE);
      if (ours) own.push(ours);
      else if (assembled) found.push(assembled);
      else if (machine && isRomOf(machine, bytes)) found.push({ kind: "rom", name, part: "system", bytes });
      else if (!family && INTEL_RECORD.test(new TextDecoder().decode(bytes.subarray(0, LONGEST_RECORD))))
        throw new OtherMachineError(say("forTrainer", { name }), "tp801");
      else found.push(...inNaturalOrder(identify(name, bytes, (error) => errors.push(error), identifyPlain)));
    } catch (error) {
      errors.push(error as Error);
    }
  }
  if (own.length > 0) errors.unshift(new OwnFilesError(own));
  if (found.length === 0 && own.length === 0 && owners[0]) throw withAllRoms(owners[0], owners);
  if (found.length === 0) throw errors[0] ?? new DeskError(say("noFile"));
  const all = family || (machine && MACHINES[machine].romSizes) ? found : withLastChip(found);
  const contents = all.flatMap((each): Contents[] => {
    if (each.kind === "rom") return [];
    return [each.kind === "disk" ? { ...each, boot: family ? undefined : bootKind(each.disk.medium) } : each];
  });
  return {
    contents,
    roms: all.filter((each) => each.kind === "rom"),
    archive: sources.length === 1 ? sources[0]?.name : undefined,
    problems: errors.map(({ message }) => message),
  };
}

/** The one that the user picks from an archive, or else the first that can start. Undefined if the user cancels. */
export async function pick(
  contents: Contents[],
  archive: string | undefined,
  questions: Questions,
): Promise<Contents | undefined> {
  if (archive === undefined || contents.length <= 1 || !questions.choose) {
    const bootable = contents.find((each) => each.kind === "disk" && each.boot);
    return bootable ?? contents.find(({ kind }) => kind !== "disk") ?? contents[0];
  }
  const names = contents.map(({ name }) => name);
  return contents[(await questions.choose(archive, names)) ?? -1];
}
