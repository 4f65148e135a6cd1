/** Starting a program that comes as a file of its own: BASIC or machine code. */
import { say } from "../../../locales/fm7/index.ts";
import type { ProgramContents } from "../../desk/data.ts";
import type { Desk } from "../../desk/desk.ts";
import { DeskError, OtherMachineError } from "../../desk/errors.ts";
import { launchFBasic } from "../../desk/fbasic.ts";
import { COMMAND_SECONDS, command, type Launch } from "../../desk/launch.ts";
import type { Questions } from "../../desk/types.ts";
import { decodeListing } from "../../listing/decode.ts";
import { FBASIC } from "../../listing/fbasic/dialect.ts";
import { parseListing } from "../../listing/parse.ts";
import { describeProblem } from "../../listing/problems.ts";
import { hex, hexAddress } from "../../media/program/numbers.ts";
import type { Segment } from "../../media/program/types.ts";
import { RAM_END, saysAddress } from "./places.ts";

/** The RAM above the ROM: a page's half, and the BIOS's work area with the vectors. */
const HIGH_RAM = [
  [0xfc00, 0xfc80],
  [0xffe0, 0xfffe],
] as const;
/** BASIC's work area, and the few bytes of an empty program. */
const WORK_END = 0x0800;
/** BASIC's strings, and more stack than a command takes. */
const STACK_BOTTOM = 0x7c00;
const STRING_SPACE = 300;
/** The lowest limit that leaves BASIC room for those. */
const LOWEST_LIMIT = 0x0c00;
/** BASIC leaves the first bytes of memory to programs. */
const LOOP = 0x0002;
const BRANCH_TO_SELF = [0x20, 0xfe];

const endOf = ({ address, bytes }: Segment) => address + bytes.length;

/** The command that moves BASIC's stack below the code, if that is in its way and there is room. */
export function clearFor(segments: Segment[]): string {
  const inRam = segments.filter(({ address }) => address >= WORK_END && address < RAM_END);
  const lowest = inRam.reduce((least, { address }) => Math.min(least, address), RAM_END);
  const isInWay = inRam.some((segment) => endOf(segment) > STACK_BOTTOM);
  return isInWay && lowest >= LOWEST_LIMIT ? `CLEAR ${STRING_SPACE},&H${hex(lowest)}\n` : "";
}

/** Code may belong where BASIC keeps what it needs to take a command. So it is stored while BASIC calls a loop. */
async function callFromLoop(desk: Desk, store: () => void, start: number): Promise<void> {
  const { machine } = desk;
  machine.poke(LOOP, BRANCH_TO_SELF);
  machine.type(`EXEC ${LOOP}\n`);
  await desk.until(() => machine.registers.pc === LOOP, COMMAND_SECONDS);
  machine.poke(LOOP, [0, 0]);
  store();
  machine.debug.setRegisters({ pc: start });
}

/** Throws unless every byte has RAM to go to. */
export function launchCode(name: string, segments: Segment[], start: number | undefined): Launch {
  const isInRam = (segment: Segment) =>
    endOf(segment) <= RAM_END || HIGH_RAM.some(([from, to]) => segment.address >= from && endOf(segment) <= to);
  const outside = segments.find((segment) => !isInRam(segment));
  if (outside) throw new DeskError(say("noMemory", { name, address: hexAddress(Math.max(outside.address, RAM_END)) }));
  const entry = start ?? segments[0]?.address ?? 0;
  // SAVEM needs a start, so data is given one that means nothing.
  const canRun = start !== undefined && segments.some((segment) => start >= segment.address && start < endOf(segment));
  const notes: string[] = [];
  return {
    result: "program",
    fitsWithDos: false,
    notes,
    problems: [],
    async enter(desk, { run = true } = {}) {
      const { machine } = desk;
      const clear = clearFor(segments);
      const store = () => {
        for (const { address, bytes } of segments) machine.poke(address, bytes);
      };
      if (clear) await command(desk, clear);
      const upsetsBasic = segments.some(
        (segment) => segment.address < WORK_END || (!clear && endOf(segment) > STACK_BOTTOM),
      );
      if (run && canRun && upsetsBasic) return callFromLoop(desk, store, entry);
      store();
      if (run && canRun) machine.type(`EXEC &H${hex(entry)}\n`);
      else notes.push(say(canRun ? "execToStart" : "noStart", { name, start: hex(entry) }));
    },
  };
}

export function launchListing(name: string, source: Uint8Array | string): Launch {
  const { lines, problems } = parseListing(name, decodeListing(name, source, FBASIC), FBASIC);
  return { ...launchFBasic(name, FBASIC.bytesOfLines(lines)), problems: problems.map(describeProblem) };
}

export async function launch(contents: ProgramContents, questions: Questions): Promise<Launch | undefined> {
  const { name } = contents;
  if (contents.kind === "listing") return launchListing(name, contents.bytes);
  const { program } = contents;
  if (program.type === "fbasic") return launchFBasic(name, program.bytes);
  if (program.type === "binary") return launchCode(name, program.segments, program.start);
  if (program.type !== "raw") throw new OtherMachineError(say("forApple", { name }), "apple2plus");
  const { bytes, likelyAddress: likely } = program;
  const isUsual = saysAddress(name);
  if (!questions.address && !isUsual)
    throw new DeskError(say("needsAddress", { name, address: hexAddress(likely), digits: hex(likely, 4) }));
  const address = questions.address ? await questions.address({ name, length: bytes.length, likely, isUsual }) : likely;
  return address === undefined ? undefined : launchCode(name, [{ address, bytes }], address);
}
