/** The FM-7 as the checks see it. Its screen is always a picture, in which the text is drawn too. */
import { WORK } from "../../basic/fbasic/work-area.ts";
import type { Desk } from "../../desk/desk.ts";
import { promptOf } from "../../desk/systems.ts";
import { fitKanji, KANJI_FILE } from "../../families/fm7/kanji.ts";
import { typedKeys } from "../../listing/fbasic/codes.ts";
import type { Machine } from "../../machine.ts";
import { storedValue } from "../judge.ts";
import type { Graphics, Standing, Terminal } from "../terminal.ts";
import { kanjiReader } from "./kanji.ts";
import { notesSounding } from "./music.ts";
import { watchOutput } from "./output.ts";

const [WIDTH, HEIGHT] = [640, 200];
const SUB_BANK = 1;
const PLANE_SIZE = 0x4000;
const PALETTE = 0xfd38;
const HIDDEN_SHIFT = 4;
const LAST_ERROR = 0xac;
/** By the size of a value. A single has none. */
const SIGNS: Record<number, string> = { 2: "%", 3: "$", 8: "#" };
const PROMPT = "Ready";

const kanjiRoms = new WeakMap<Machine, Uint8Array>();
const kanjiReaders = new WeakMap<Machine, ReturnType<typeof kanjiReader>>();

/** Always our own, so that every teacher's marks agree. */
export async function fitKanjiRom({ machine, host }: Desk): Promise<void> {
  const rom = await host.builtFile(KANJI_FILE);
  fitKanji(machine, rom);
  kanjiRoms.set(machine, rom);
}

function standing(machine: Machine): Standing {
  if (machine.jammed || machine.strayEntries().length > 0) return "crashed";
  if (!machine.waitingForKey) return "running";
  return promptOf(machine) ? "ended" : "asking";
}

/** Whether a dot is in the closing prompt, or in the cursor under it. Neither is the program's. */
function promptTest(machine: Machine): (x: number, y: number) => boolean {
  const row =
    standing(machine) === "ended" ? machine.screenText().findLastIndex((text) => text.startsWith(PROMPT)) : -1;
  const [across, down] = [WIDTH / machine.columns, HEIGHT / machine.line("rows")];
  const cells = (y: number) => [PROMPT.length, 1][Math.floor(y / down) - row] ?? 0;
  return (x, y) => row >= 0 && x < across * cells(y);
}

function graphicsOnShow(machine: Machine): Graphics {
  const vram = machine.readBank(SUB_BANK, 0, 3 * PLANE_SIZE);
  const palette = machine.read(PALETTE, 8).map((colour) => colour & 7);
  const shown = ~machine.line("planes") >> HIDDEN_SHIFT;
  const isPrompt = promptTest(machine);
  const dot = (x: number, y: number) => {
    const at = (y * WIDTH + x) >> 3;
    const bit = (plane: number) => (((vram[plane * PLANE_SIZE + at] ?? 0) >> (7 - (x & 7))) & 1) << plane;
    const entry = (bit(0) | bit(1) | bit(2)) & shown;
    return entry !== 0 && isPrompt(x, y) ? 0 : (palette[entry] ?? 0);
  };
  return { width: WIDTH, height: HEIGHT, hasColours: true, dot };
}

/** A name with no sign is of the type that DEFINT and the like have given its first letter. */
export function readVariable(machine: Machine, name: string, subscripts?: number[]): number | string | undefined {
  const usual = SIGNS[machine.peek(WORK.defaultTypes + name.charCodeAt(0) - "A".charCodeAt(0))] ?? "";
  const signed = /\w$/.test(name) ? name + usual : usual ? name : name.replace(/!$/, "");
  const text = storedValue(machine, signed, subscripts)?.toString();
  return text && (text.startsWith('"') ? text.slice(1, -1) : Number(text.replace("D", "E")));
}

function kanjiOnShow(machine: Machine) {
  const read = kanjiReaders.get(machine) ?? kanjiReader(kanjiRoms.get(machine) ?? new Uint8Array());
  kanjiReaders.set(machine, read);
  return read(graphicsOnShow(machine));
}

export const FM7: Terminal = {
  promptAtEnd: new RegExp(`(^|\\n)${PROMPT}\\s*$`),
  callCommand: (address) => `EXEC ${address}\n`,
  isSpeaker: () => false,
  clearCommand: "CLS:",
  standing,
  watchOutput,
  textOnShow: (machine) => machine.screenText(),
  lastWords: (machine) => machine.screenText(),
  isOwnError: (_, machine) => machine.peek(LAST_ERROR) !== 0,
  readVariable,
  relativeError: 1e-6,
  graphicsOnShow,
  kanjiOnShow,
  music: { notesSounding, isPlaying: (machine) => machine.debug.switches.timerIrq === true },
  script: { keysOf: typedKeys, textOf: (keys) => keys, cellsOf: (text) => [...text] },
};
