/** What the FM-7's screen shows. Its text is drawn among its graphics, and the sub system keeps a copy of that. */
import { promptOf } from "../../../emulator/desk/systems.ts";
import type { Machine } from "../../../emulator/index.ts";
import type { ScreenReading, ScreenView } from "../types.ts";

const PROMPT = "Ready";
const SUB_BANK = 1;
const [PLANES, PLANE_SIZE, LINES, LINE_BYTES] = [3, 0x4000, 200, 80];
/** The largest cursor has so many bytes in each plane. */
const CURSOR_BYTES = 20;
const CURSOR_IS_DRAWN = 0xd027;
/** By then the beam has passed it. */
const LOOKS_TO_SHOW = 2;

/** For each machine: its present wait for a key, and for how many frames of that the cursor has been lit. */
const WAITS = new WeakMap<Machine, { contents: string; looks: number }>();

/** Whether the cells that have no character hold more than a background and a cursor. */
function hasGraphics(machine: Machine, rows: string[]): boolean {
  const video = machine.readBank(SUB_BANK, 0, PLANES * PLANE_SIZE);
  const [cellBytes, cellLines] = [LINE_BYTES / machine.columns, LINES / machine.line("rows")];
  for (let plane = 0; plane < video.length; plane += PLANE_SIZE) {
    let [lit, dark] = [0, 0];
    for (let line = 0; line < LINES; line++) {
      const row = rows[Math.floor(line / cellLines)] ?? "";
      // Spaces within the text may be in reverse.
      for (let at = row.length * cellBytes; at < LINE_BYTES; at++) {
        const byte = video[plane + line * LINE_BYTES + at];
        if (byte !== 0) lit++;
        if (byte !== 0xff) dark++;
      }
    }
    if (Math.min(lit, dark) > CURSOR_BYTES) return true;
  }
  return false;
}

function view(machine: Machine): ScreenView {
  const rows = machine.screenText();
  return { shows: !hasGraphics(machine, rows) ? "text" : rows.length > 0 ? "both" : "graphics", rows };
}

export const screen: ScreenReading = {
  prompt: PROMPT,
  view,

  // What has been typed is taken to be the last of the text: a whole command, or an answer after its question mark.
  viewBeforeTyping(machine) {
    const { shows, rows } = view(machine);
    const last = rows.pop() ?? "";
    return { shows, rows: [...rows, last === PROMPT ? last : promptOf(machine) ? "" : last.replace(/\? .*/, "?")] };
  },

  // Only the cursor flashes, so once it is lit the whole picture is held until the next key.
  flashing(machine) {
    if (!machine.waitingForKey || !machine.readingLine) return [];
    const contents = `${machine.lastKeyCycle} ${machine.screenText()}`;
    const before = WAITS.get(machine);
    const looks = before?.contents === contents ? before.looks : 0;
    const isLit = looks >= LOOKS_TO_SHOW || machine.readBank(SUB_BANK, CURSOR_IS_DRAWN, 1)[0] !== 0;
    WAITS.set(machine, { contents, looks: isLit ? looks + 1 : 0 });
    if (looks < LOOKS_TO_SHOW) return [];
    return Array.from({ length: machine.description.rows }, (_, row) => ({ row, columns: [], contents }));
  },
};
