/** Starting a program that comes as a file of its own: BASIC, machine code or a picture. */
import { say } from "../../locales/desk/index.ts";
import { say as sayOfFm7 } from "../../locales/fm7/index.ts";
import { linesOfBytes } from "../listing/applesoft-bytes.ts";
import { decodeListing } from "../listing/decode.ts";
import { seemsFBasic, showsKana } from "../listing/fbasic/signs.ts";
import { chooseListing, describeProblem, dialectFor, enterListing, relinkBasic } from "../listing/index.ts";
import { parseListing } from "../listing/parse.ts";
import type { Problem } from "../listing/problems.ts";
import { CHINESE_CAPACITY, needsChinese, readyForHanzi } from "../listing/xmf/chinese-system.ts";
import { type SignOfXmf, signInListing, signInProgram } from "../listing/xmf/signs.ts";
import type { Machine } from "../machine.ts";
import type { BasicId, MachineId } from "../machines.ts";
import type { Segment } from "../media/program/index.ts";
import { hexAddress, wordBytes } from "../media/program/numbers.ts";
import type { ProgramContents } from "./data.ts";
import type { Desk } from "./desk.ts";
import { DeskError, OtherMachineError } from "./errors.ts";
import { launchFBasic } from "./fbasic.ts";
import { launchInteger, requireInteger } from "./integer.ts";
import { COMMAND_SECONDS, command, type Launch, ROOM_FOR_VARIABLES, type Starting, seedProgram } from "./launch.ts";
import { suggestModel } from "./needs.ts";
import { forFm7 } from "./owners.ts";
import {
  basicOf,
  DOS_START,
  DOS_WARM_START,
  FREE_PAGE,
  PROGRAM_END,
  PROGRAM_START,
  peekWord,
  systemInMemory,
} from "./systems.ts";
import type { Questions } from "./types.ts";

const JMP = 0x4c;
const RAM_END = 0xc000;
const PICTURE_PAGE = 0x2000;
export const BASIC_START = 0x0801;
const BASIC_WARM_START = 0xe003;
const HIMEM = 0x73;
/** With the starts and the end of the variables, which follow the program. */
const PROGRAM_END_POINTERS = [PROGRAM_END, 0x69, 0x6b, 0x6d];

export const basicFitsWithDos = (length: number) => BASIC_START + length + ROOM_FOR_VARIABLES <= DOS_START;

export function requireApplesoft({ description }: Machine, name: string, refusal?: Problem, sign?: SignOfXmf): void {
  if (description.basic === "applesoft") return;
  const words = { name, machine: description.name };
  if (sign) throw new OtherMachineError(say("needsXmf", words), "xmf1");
  // One slip in Integer BASIC, such as a NEXT with no variable, is often good Applesoft.
  const text = refusal
    ? say("mayNeedApplesoft", { ...words, fault: describeProblem(refusal) })
    : say("needsApplesoft", words);
  throw new OtherMachineError(text, "apple2plus");
}

/** A program in a BASIC that the machine cannot have is refused. */
export function launchProgram(machine: Machine, name: string, bytes: Uint8Array, basic: BasicId = "applesoft"): Launch {
  if (basic === "fbasic") return launchFBasic(name, bytes);
  if (basic === "integer") {
    requireInteger(machine, name);
    return launchInteger(name, bytes);
  }
  const { hasHanzi } = machine.description;
  const sign = hasHanzi ? undefined : signInProgram(linesOfBytes(bytes));
  requireApplesoft(machine, name, undefined, sign);
  const isChinese = hasHanzi === true && needsChinese(linesOfBytes(bytes));
  if (isChinese && bytes.length > CHINESE_CAPACITY) {
    throw new DeskError(say("tooLargeForChinese", { name, length: bytes.length, limit: CHINESE_CAPACITY }));
  }
  return offeringXmf(launchBasic(name, bytes, isChinese), sign);
}

/** The program runs here as well as it can, and the other machine is offered while it is in memory. */
function offering(launch: Launch, machine: MachineId, reason: () => string): Launch {
  const enter: Launch["enter"] = async (desk, starting) => {
    await launch.enter(desk, starting);
    suggestModel(desk, { machine, reason: reason() });
  };
  return { ...launch, enter };
}

const offeringXmf = (launch: Launch, sign: SignOfXmf | undefined): Launch =>
  sign ? offering(launch, "xmf1", () => say(`wantsXmf_${sign}`)) : launch;

/** In the BASIC that it is plainly written in, unless one is named. */
export function launchListing(machine: Machine, name: string, source: Uint8Array | string, basic?: BasicId): Launch {
  const { description } = machine;
  const named = basic && dialectFor(basic, description);
  const listing = named
    ? parseListing(name, decodeListing(name, source, { ...named, ...description }), named)
    : chooseListing(name, source, description);
  const { dialect, lines } = listing;
  const isFm7s = !dialect.script && seemsFBasic(source);
  if (isFm7s && description.basic !== "applesoft") throw new OtherMachineError(sayOfFm7("forFm7", { name }), "fm7");
  const sign = description.hasHanzi || dialect.script || isFm7s ? undefined : signInListing(name, source);
  if (dialect.id === "applesoft") requireApplesoft(machine, name, listing.refusal, sign);
  const launch = launchProgram(machine, name, dialect.bytesOfLines(lines), dialect.id);
  const problems = listing.problems.map(describeProblem);
  if (dialect.id !== "applesoft") return offeringXmf({ ...launch, problems }, sign);
  const entering: Launch = {
    ...launch,
    problems,
    async enter(desk, { run, seed } = {}) {
      await leaveInteger(desk);
      enterListing(machine, listing, run);
      return seedProgram(desk, seed);
    },
  };
  if (isFm7s) return offering(entering, "fm7", () => sayOfFm7("wantsFm7"));
  const lacksKana = !sign && !description.hasHanzi && !dialect.script && showsKana(source);
  return lacksKana ? offering(entering, "fm7", () => sayOfFm7("wantsKana")) : offeringXmf(entering, sign);
}

/** A disk's greeting may have changed to it. */
async function leaveInteger(desk: Desk): Promise<void> {
  if (basicOf(desk.machine) === "integer") await command(desk, "FP\n");
}

function launchBasic(name: string, bytes: Uint8Array, isChinese: boolean): Launch {
  const enter = async (desk: Desk, { run = true, seed }: Starting = {}) => {
    await leaveInteger(desk);
    const { machine } = desk;
    if (isChinese) readyForHanzi(machine);
    const start = peekWord(machine, PROGRAM_START);
    const end = start + bytes.length;
    if (end >= peekWord(machine, HIMEM)) throw new DeskError(say("tooLargeForBasic", { name }));
    machine.poke(start, relinkBasic(bytes, start));
    for (const pointer of PROGRAM_END_POINTERS) machine.poke(pointer, wordBytes(end));
    if (run) machine.type("RUN\n");
    return seedProgram(desk, seed);
  };
  return { result: "listing", fitsWithDos: basicFitsWithDos(bytes.length), notes: [], problems: [], enter };
}

function launchPicture(bytes: Uint8Array): Launch {
  const enter = async (desk: Desk) => {
    const hasHgr = basicOf(desk.machine) === "applesoft";
    await command(desk, `${hasHgr ? "HGR: " : "POKE -16297,0\nPOKE -16304,0\n"}POKE -16302,0\n`);
    desk.machine.poke(PICTURE_PAGE, bytes);
  };
  const notes = [say("leavePicture")];
  return { result: "picture", fitsWithDos: true, notes, problems: [], enter };
}

/**
 * Code may belong where the command that starts it is typed: in the line buffer, the zero page or the screen. So BASIC
 * first calls a loop, and the code is stored while the processor goes round it.
 */
async function callCode(desk: Desk, segments: Segment[], start: number): Promise<void> {
  const { machine } = desk;
  const isWithin = (from: number, to: number) => start >= from && start + 3 <= to;
  // Integer BASIC has no number above 32767, and keeps HIMEM elsewhere.
  const top = basicOf(machine) === "applesoft" ? peekWord(machine, HIMEM) : 0x8000;
  const loop = isWithin(BASIC_START, top) || isWithin(FREE_PAGE, DOS_WARM_START) ? start : FREE_PAGE;
  const covered = machine.read(loop, 3);
  machine.poke(loop, [JMP, ...wordBytes(loop)]);
  machine.type(`CALL ${loop}\n`);
  await desk.until(() => machine.registers.pc === loop, COMMAND_SECONDS);
  machine.poke(loop, covered);
  // Programs written for DOS leave by this address.
  if (!systemInMemory(machine)) machine.poke(DOS_WARM_START, [JMP, ...wordBytes(BASIC_WARM_START)]);
  for (const { address, bytes } of segments) machine.poke(address, bytes);
  machine.debug.setRegisters({ pc: start });
}

function launchCode(name: string, segments: Segment[], start: number | undefined, isSystem = false): Launch {
  const notes: string[] = [];
  const first = segments[0]?.address ?? 0;
  if (start === undefined) {
    notes.push(say("noStart", { name, address: hexAddress(first).slice(1) }));
  }
  if (isSystem) {
    notes.push(say("withoutProdos", { name }));
  }
  const enter = async (desk: Desk, { run = true }: Starting = {}) => {
    if (start !== undefined && run) return callCode(desk, segments, start);
    if (start === undefined) await command(desk, "CALL -151\n");
    else notes.push(say("callToStart", { name, start }));
    for (const { address, bytes } of segments) desk.machine.poke(address, bytes);
  };
  const fitsWithDos = !isSystem && segments.every(({ address, bytes }) => address + bytes.length <= DOS_START);
  const systemProgram = isSystem ? segments[0]?.bytes : undefined;
  return { result: "program", fitsWithDos, systemProgram, notes, problems: [], enter };
}

/** Where a raw binary goes, or undefined if the user cancels. */
export async function askAddress(
  name: string,
  { bytes, likelyAddress }: { bytes: Uint8Array; likelyAddress: number },
  questions: Questions,
): Promise<number | undefined> {
  if (!questions.address) {
    throw new DeskError(
      say("needsAddress", { name, address: hexAddress(likelyAddress), digits: hexAddress(likelyAddress).slice(1) }),
    );
  }
  const address = await questions.address({ name, length: bytes.length, likely: likelyAddress });
  if (address === undefined || (Number.isInteger(address) && address >= 0 && address + bytes.length <= RAM_END)) {
    return address;
  }
  const highest = hexAddress(RAM_END - bytes.length);
  throw new DeskError(say("addressTooHigh", { name, highest }));
}

/** Touches nothing. Throws if the program cannot be used, and gives undefined if a question is cancelled. */
export async function prepareLaunch(
  { machine, family }: Desk,
  contents: ProgramContents,
  questions: Questions,
): Promise<Launch | undefined> {
  if (family) return family.launch(contents, questions);
  const { name } = contents;
  if (contents.kind === "listing") return launchListing(machine, name, contents.bytes);
  const { program } = contents;
  switch (program.type) {
    case "text":
      return launchListing(machine, name, program.bytes);
    case "basic":
      return launchProgram(machine, name, program.bytes);
    case "picture":
      return launchPicture(program.bytes);
    case "binary":
      return launchCode(name, program.segments, program.start, program.system);
    case "raw": {
      const address = await askAddress(name, program, questions);
      return address === undefined ? undefined : launchCode(name, [{ address, bytes: program.bytes }], address);
    }
    case "integer":
      return launchProgram(machine, name, program.bytes, "integer");
    case "fbasic":
      throw forFm7(name);
  }
}
