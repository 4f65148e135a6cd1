/** The TP801 at its desk. */
import { say } from "../../../locales/tp801/index.ts";
import type { ProgramContents } from "../../desk/data.ts";
import type { Desk } from "../../desk/desk.ts";
import { DeskError, OtherMachineError } from "../../desk/errors.ts";
import type { Family } from "../../desk/family.ts";
import type { Launch } from "../../desk/launch.ts";
import type { Questions } from "../../desk/types.ts";
import { bytesOf } from "../../media/bytes.ts";
import { intelRecords } from "../../media/program/intel-hex.ts";
import { hex } from "../../media/program/numbers.ts";
import type { Segment } from "../../media/program/types.ts";
import { kansasCityTape, writeKansasCity } from "../../media/tape/kansas-city.ts";
import { fillSockets, fitEprom } from "./eproms.ts";
import { identify } from "./files.ts";
import { ANSWER_SECONDS, keysFor, stop } from "./keys.ts";
import { misplaced, programIn } from "./memory.ts";

/** Ample for the dozen keys of a command. */
const TYPING_SECONDS = 3;

async function bringToPrompt(desk: Desk): Promise<void> {
  await desk.prepare([]);
  await desk.switchOn(undefined);
  await desk.untilWaiting(ANSWER_SECONDS);
}

/** It is started from the keys, as a user would, so that the monitor can stop and step it. */
export function launchCode(segments: Segment[], start: number | undefined): Launch {
  let inRam = segments;
  return {
    result: "program",
    fitsWithDos: false,
    notes: [],
    problems: [],
    prepare(desk) {
      inRam = fillSockets(desk, segments);
      return undefined;
    },
    async enter(desk, { run = true } = {}) {
      const { machine } = desk;
      for (const { address, bytes } of inRam) machine.poke(address, bytes);
      // With S2 at PROM1 RST the monitor takes no keys.
      if (start === undefined || machine.debug.switches.startsProm1) return;
      const toRun = ["MON", start, "EXEC"];
      const toShow = ["MON", "1", "REG", start, "MON", start, "MEM"];
      machine.type(keysFor(machine, ...(run ? toRun : toShow)));
      // The last key is left to the caller, so that the program's start can be watched.
      await desk.until(() => machine.pendingKeys <= Number(run), TYPING_SECONDS);
    },
  };
}

async function launch(contents: ProgramContents, questions: Questions): Promise<Launch | undefined> {
  const { name } = contents;
  const program = contents.kind === "program" ? contents.program : undefined;
  if (program?.type === "binary") return launchChecked(name, program.segments, program.start);
  if (program?.type !== "raw") throw new OtherMachineError(say("forApple", { name }), "apple2plus");
  const { bytes, likelyAddress: likely } = program;
  const address = questions.address
    ? await questions.address({ name, length: bytes.length, likely, isUsual: true })
    : likely;
  return address === undefined ? undefined : launchChecked(name, [{ address, bytes }], address);
}

function launchChecked(name: string, segments: Segment[], start: number | undefined): Launch {
  const address = segments.map(misplaced).find((each) => each !== undefined);
  if (address !== undefined) throw new DeskError(say("noMemory", { name, address: hex(address, 4) }));
  return launchCode(segments, start);
}

export const family: Family = {
  assemblesFor: "tp801",
  identifier: async () => identify,
  launch,
  bringToPrompt,
  stop,
  fillRoms: fillSockets,
  writeTape: writeKansasCity,

  // From then on it is an EPROM like any other.
  furnish(desk) {
    if (desk.data.cards.includes("blankProm2") && !desk.itemIn("prom2")) fitEprom(desk, "prom2");
    desk.data.cards = desk.data.cards.filter((kind) => kind !== "blankProm2");
  },

  async startDisk(desk, item) {
    const { name } = item;
    if (!desk.driveOf(item)) desk.insert("prom1", item);
    const notes = desk.driveOf(item) === "prom1" ? [say("inProm1")] : [];
    return { name, result: "inserted", notes, problems: [] };
  },

  async startTape(desk, item, atPrompt) {
    const { machine } = desk;
    desk.insert("tape", item);
    machine.drives.rewind("tape");
    await bringToPrompt(desk);
    atPrompt?.();
    machine.type(keysFor(machine, "LOAD"));
    machine.setLine("play", 1);
    return { name: item.name, result: "tape", notes: [say("tapeLoads")], problems: [] };
  },

  programFile(machine, stem) {
    const segments = programIn(machine);
    if (segments.length === 0) return undefined;
    return { name: `${stem}.hex`, bytes: bytesOf(`${intelRecords(segments).join("\r\n")}\r\n`) };
  },

  // As DUMP writes it, which spells the line ends out.
  programTape(machine) {
    const segments = programIn(machine);
    return segments.length > 0 ? kansasCityTape(intelRecords(segments).join("0D0A")) : undefined;
  },
};
