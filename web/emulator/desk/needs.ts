/** The signs that what is running was made for another model, or needs Integer BASIC. Nothing here changes the machine. */
import { say } from "../../locales/desk/index.ts";
import type { MachineId } from "../machines.ts";
import { sameBytes } from "../media/bytes.ts";
import type { DiskItem } from "./data.ts";
import type { Desk } from "./desk.ts";
import { programBytes, systemInMemory } from "./systems.ts";
import { hasIntegerInRom } from "./work-disk.ts";

/** $C001, $C003, $C005, $C009 and $C00D. A program that only looks for a IIe tries one, and one that uses it needs two. */
const IIE_SWITCHES = [0x1, 0x3, 0x5, 0x9, 0xd];
const DEMAND = String.raw`\b(REQUIRE[SD]?|NEEDS?|MUST|ONLY|TO (USE|RUN))\b`;
const LATER = String.raw`(128 ?K|(II|\/\/|\]\[)[EC]|65C02|80.COLUMNS?)\b`;
const REFUSAL = new RegExp(`${DEMAND}.{0,80}${LATER}|${LATER}.{0,40}REQUIRED`, "s");
/** A title page that names several models is no refusal. */
const EARLIER = /(48|64) ?K|(II|\/\/|\]\[) ?(\+|PLUS)/;
/** DOS's complaint, just above the prompt, and the command that was typed before it. */
const NO_LANGUAGE = /(?:^[\]>](.+)\n+)?^LANGUAGE NOT AVAILABLE\n+[\]>]$(?!\n)/m;

export interface OtherModel {
  machine: MachineId;
  /** A sentence. */
  reason: string;
}

export const isIIe = ({ machine }: Desk): boolean => machine.description.id === "apple2e";

/** The disk that the machine starts from, unless that is a work disk. */
export function openedDisk(desk: Desk): DiskItem | undefined {
  const item = desk.data.bootDrive && desk.itemIn(desk.data.bootDrive);
  return item?.kind === "disk" && !item.isWorkDisk ? item : undefined;
}

/** Set while DOS has just refused to change to the other BASIC. `command` is what the user had typed, if anything. */
export function missingLanguage({ machine }: Desk): { command: string | undefined } | undefined {
  const match =
    machine.readingLine && systemInMemory(machine) === "dos" && NO_LANGUAGE.exec(machine.screenText().join("\n"));
  return match ? { command: match[1]?.trim() } : undefined;
}

function signOfIIe(desk: Desk): "switches" | "refusal" | "jam" | undefined {
  const { machine } = desk;
  if (IIE_SWITCHES.filter((bit) => (machine.absentSwitches >> bit) & 1).length > 1) return "switches";
  if (machine.jammed) return "jam";
  const screen = openedDisk(desk) ? machine.screenText().join("\n") : "";
  return REFUSAL.test(screen) && !EARLIER.test(screen) ? "refusal" : undefined;
}

/** A sentence, if the machine is waiting for a tape that it has not got. */
export function missingTape(desk: Desk): string | undefined {
  const name = desk.family?.awaitedFile?.(desk);
  return name === undefined ? undefined : say(name ? "awaitsFile" : "awaitsTape", { name });
}

const SUGGESTED = new WeakMap<Desk, { model: OtherModel; program: Uint8Array }>();

/** For a sign that only its file showed. It holds for as long as the program that is now in memory stays as it is. */
export function suggestModel(desk: Desk, model: OtherModel): void {
  const program = programBytes(desk.machine);
  if (program) SUGGESTED.set(desk, { model, program });
}

export function otherModel(desk: Desk): OtherModel | undefined {
  const suggested = SUGGESTED.get(desk);
  if (suggested && sameBytes(suggested.program, programBytes(desk.machine) ?? new Uint8Array())) return suggested.model;
  if (hasIntegerInRom(desk) && missingLanguage(desk)) return { machine: "apple2plus", reason: say("wantsApplesoft") };
  if (isIIe(desk) || desk.family) return undefined;
  const sign = signOfIIe(desk);
  const reason = sign ? say(`wantsIIe_${sign}`) : openedDisk(desk)?.disk.wantsIIe && say("wantsIIe_label");
  return reason ? { machine: "apple2e", reason } : undefined;
}
