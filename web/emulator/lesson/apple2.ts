/** What the checks need to know about the Apple II: its published addresses, and the layout of its pictures. */
import { peekWord, promptOf, rowStart } from "../desk/systems.ts";
import type { Machine } from "../machine.ts";
import type { Graphics, Standing, Terminal } from "./terminal.ts";

export const CURSOR_COLUMN = 0x24;
export const CURSOR_ROW = 0x25;
const OUTPUT_HOOK = 0x36;
const SPEAKER = 0xc030;
const COUT1 = 0xfdf0;
/** The IIe's 80-column firmware: its start, its output, its own column, and the Monitor's as it left that. */
const WIDE_START = 0xc300;
const WIDE_OUTPUT = 0xc307;
const WIDE_COLUMN = 0x057b;
const COLUMN_AS_LEFT = 0x047b;
export const RETURN = 0x0d;
const BLANK = 0xa0;
const ABOVE_THE_TOP = 0xff;
const TEXT_PAGE = 0x0400;
const HIRES_PAGE = 0x2000;
const MIXED_TEXT_ROWS = 4;

/** Integer BASIC has no number above 32767. */
const callCommand = (address: number) => `CALL ${address < 0x8000 ? address : `-${0xffff - address}-1`}\n`;
const PROMPT_AT_END = /(^|\n)[\]>] *$/;

const isSpeaker = (address: number) => (address & 0xfff0) === SPEAKER;

/**
 * For the moment at which the Return of RUN is taken, so that all on the screen is the program's, from the top. Typing
 * HOME: RUN would not do, since DOS would not know that a program is running.
 */
function clearScreen(machine: Machine): void {
  const { rows, columns } = machine.description;
  for (let row = 0; row < rows; row++) machine.poke(TEXT_PAGE + rowStart(row), Array(columns).fill(BLANK));
  machine.poke(CURSOR_ROW, ABOVE_THE_TOP);
}

function standing(machine: Machine): Standing {
  if (machine.jammed) return "crashed";
  if (!machine.waitingForKey) return "running";
  const prompt = promptOf(machine);
  return prompt === "monitor" ? "crashed" : prompt ? "ended" : "asking";
}

function cursorColumn(machine: Machine): number {
  const column = machine.peek(CURSOR_COLUMN);
  const isOwn = machine.registers.pc === WIDE_OUTPUT && column === machine.peek(COLUMN_AS_LEFT);
  return isOwn ? machine.peek(WIDE_COLUMN) : column;
}

interface Place {
  column: number;
  row: number | undefined;
}

const NEW_ROW: Place = { column: 0, row: undefined };

/** Tells `hear` each character, after the spaces or the new line that stand for a move of the cursor. */
export function following(hear: (text: string) => void) {
  let next = NEW_ROW;
  return {
    newLine(): void {
      hear("\n");
      next = NEW_ROW;
    },
    put(character: string, { column, row }: Place, columns: number, cells = 1): void {
      const isAhead = (next.row ?? row) === row && column >= next.column;
      hear((isAhead ? " ".repeat(column - next.column) : `\n${" ".repeat(column)}`) + character);
      // A wide character that does not fit goes whole to the next row.
      const isCarried = cells > 1 && column + cells > columns;
      const after = isCarried ? { column: cells, row: undefined } : { column: column + cells, row };
      next = after.column < columns ? after : NEW_ROW;
    },
  };
}

function watchOutput(machine: Machine, hear: (text: string) => void): () => void {
  const cursor = following(hear);
  const stops = () => {
    // Its start takes the first character, whether that is printed or typed.
    if (machine.registers.pc === WIDE_START && peekWord(machine, OUTPUT_HOOK) !== WIDE_START) return false;
    const [code, column, row] = [machine.registers.a & 0x7f, cursorColumn(machine), machine.peek(CURSOR_ROW)];
    if (code === RETURN) cursor.newLine();
    else if (code >= 0x20) cursor.put(String.fromCharCode(code), { column, row }, machine.columns);
    return false;
  };
  return machine.debug.trap({ addresses: [COUT1, WIDE_START, WIDE_OUTPUT], stops });
}

function textOnShow(machine: Machine): string[] {
  const { text, mixed } = machine.debug.switches;
  const first = text ? 0 : machine.description.rows - (mixed ? MIXED_TEXT_ROWS : 0);
  return machine.screenText().map((row, index) => (index < first ? "" : row));
}

function graphicsOnShow(machine: Machine): Graphics | undefined {
  const { text, mixed, page2, hires, store80, columns80, an3, upperPages } = machine.debug.switches;
  if (text) return undefined;
  const size = hires ? HIRES_PAGE : TEXT_PAGE;
  const page = (page2 && !store80 ? 2 : 1) + (hires && upperPages ? 2 : 0);
  // In the double modes, each byte follows the one at the same address in the auxiliary bank.
  const banks = (columns80 && !an3 ? [1, 0] : [0]).map((bank) => machine.readBank(bank, page * size, size));
  const byteAt = (line: number, column: number) =>
    banks[column % banks.length]?.[line + Math.floor(column / banks.length)] ?? 0;
  const rows = machine.description.rows - (mixed ? MIXED_TEXT_ROWS : 0);
  const hiresDot = (x: number, y: number) =>
    (byteAt(rowStart(y >> 3) + (y % 8) * 0x400, Math.floor(x / 7)) >> (x % 7)) & 1;
  const loresDot = (x: number, y: number) => {
    const colour = (byteAt(rowStart(y >> 1), x) >> (4 * (y % 2))) & 0x0f;
    // An auxiliary block is shown a quarter of a colour cycle late.
    return banks.length > 1 && x % 2 === 0 ? ((colour << 1) | (colour >> 3)) & 0x0f : colour;
  };
  return hires
    ? { width: 280 * banks.length, height: rows * 8, hasColours: false, dot: hiresDot }
    : { width: 40 * banks.length, height: rows * 2, hasColours: true, dot: loresDot };
}

export const APPLE2: Terminal = {
  promptAtEnd: PROMPT_AT_END,
  callCommand,
  isSpeaker,
  clearScreen,
  standing,
  watchOutput,
  textOnShow,
  graphicsOnShow,
  lastWords: (machine) => machine.screenText(),
  // Words that the program has printed itself name no line.
  isOwnError: (row) => /^\?.* ERROR$|^\*.* ERR$| IN \d+$/.test(row),
  script: { keysOf: (text) => text, textOf: (keys) => keys, cellsOf: (text) => text.split("") },
};
