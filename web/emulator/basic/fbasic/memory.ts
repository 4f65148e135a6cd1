/** F-BASIC's memory and its prompt, as the editor finds them and leaves them. */
import { isAtBasicPrompt } from "../../desk/systems.ts";
import { stop } from "../../families/fm7/stop.ts";
import { bigEndian, bytesOfLines, linesOfBytes } from "../../listing/fbasic/stored.ts";
import type { Machine } from "../../machine.ts";
import { sameBytes } from "../../media/bytes.ts";
import type { Memory, Prompt } from "../stored.ts";
import { RAM_END, STACK_LEVEL, WORK, wordAt } from "./work-area.ts";

const CLEAR_SCREEN = "\f";
const PALETTE = 0xfd38;
const [COLOURS, WHITE, ALL_PLANES] = [8, 7, 7];
/** The PF keys take the last two rows. */
const PF_ROWS = 2;

function tidying(machine: Machine): string {
  const peek = (name: keyof typeof WORK) => machine.peek(WORK[name]);
  const rows = peek("rows") - (peek("showsPfKeys") ? PF_ROWS : 0);
  const changed = [...machine.read(PALETTE, COLOURS)].flatMap((colour, entry) =>
    (colour & WHITE) === entry ? [] : entry,
  );
  const commands = [
    (peek("activePlanes") !== ALL_PLANES || peek("shownPlanes") !== ALL_PLANES) && "SCREEN 7,7",
    ...changed.map((entry) => `COLOR=(${entry},${entry})`),
    (peek("textColour") !== WHITE || peek("background") !== 0) && "COLOR 7,0",
    (peek("firstScrolled") !== 0 || peek("lastScrolled") !== rows - 1) && `CONSOLE 0,${rows}`,
  ].filter(Boolean);
  return commands.length > 0 ? `${commands.join(":")}:CLS\n` : "";
}

export const FBASIC_PROMPT: Prompt = {
  // Return enters whatever is on the cursor's line, so a command is safe only on a clear screen.
  reach(machine) {
    if (!isAtBasicPrompt(machine)) stop(machine);
    machine.send({ kind: "cancel" });
    machine.type(CLEAR_SCREEN);
    return machine.runUntilWaiting(machine.description.clockHz) && isAtBasicPrompt(machine);
  },
  tidying,
  rowsAbove(machine) {
    const rows = machine.screenText();
    return rows.slice(0, Math.max(0, rows.lastIndexOf("Ready")));
  },
};

export const FBASIC_MEMORY: Memory = {
  prompt: FBASIC_PROMPT,
  isEmpty(machine) {
    const start = wordAt(machine, WORK.programStart);
    return start > 0 && start < RAM_END && wordAt(machine, start) === 0;
  },
  isWhole(machine, bytes) {
    const linked = bytesOfLines(linesOfBytes(bytes), wordAt(machine, WORK.programStart));
    return sameBytes(linked, bytes.subarray(0, linked.length));
  },
  // The strings, the loops and the handler of errors go, and CONT is barred.
  forgetRun(machine) {
    machine.poke(WORK.stringsLow, machine.read(WORK.memoryTop, 2));
    for (const pointer of [WORK.contAddress, WORK.errorHandler]) machine.poke(pointer, [0, 0]);
    machine.poke(WORK.isInHandler, 0);
    // Our firmware keeps a zero at the stack's top, under its frames.
    const [level, top] = [wordAt(machine, STACK_LEVEL), wordAt(machine, WORK.stackTop)];
    if (level > machine.registers.s && level < top) machine.poke(STACK_LEVEL, bigEndian(top));
    machine.poke(WORK.dataAddress, bigEndian(wordAt(machine, WORK.programStart) - 1));
  },
};
