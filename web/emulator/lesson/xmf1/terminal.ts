/** The XMF-I as the checks see it: an Apple II, until its Chinese system is on. roms/xmf/xmf.inc has the addresses. */
import { isInChinese } from "../../families/xmf1/system.ts";
import { HANZI_SIZE, hanziAt } from "../../hanzi/codec.ts";
import { readyForHanzi } from "../../listing/xmf/chinese-system.ts";
import { isMark, withHanziRead, withHanziSpelt } from "../../listing/xmf/hanzi.ts";
import type { Machine } from "../../machine.ts";
import { APPLE2, CURSOR_COLUMN, CURSOR_ROW, following, RETURN } from "../apple2.ts";
import type { Terminal } from "../terminal.ts";

const WINDOW_LEFT = 0x20;
const WINDOW_WIDTH = 0x21;
const CHINESE_SERVICE = 0xa007;
const SERVICE_HOME = 0;
const DRIVER_OUTPUT = 0xa00e;
/** The status line, which is below them, is not the program's. */
const TEXT_ROWS = 10;

const cellsOf = (text: string) => [...text].flatMap((character) => (character > "\x7f" ? [character, ""] : character));

const showsChinese = (machine: Machine) => isInChinese(machine) && !machine.debug.switches.text;

function textRows(machine: Machine): string[] {
  const rows = machine.screenText().slice(0, TEXT_ROWS);
  return rows.slice(0, rows.findLastIndex((row) => row !== "") + 1);
}

const windowWidth = (machine: Machine) =>
  Math.max(1, Math.min(machine.peek(WINDOW_WIDTH), machine.columns - machine.peek(WINDOW_LEFT)));

/** The driver has no row above the top to start from, so the echo of the Return is turned into its own HOME. */
function clearScreen(machine: Machine): void {
  if (!isInChinese(machine)) {
    APPLE2.clearScreen?.(machine);
    return;
  }
  const end = machine.debug.trap({
    addresses: [DRIVER_OUTPUT],
    stops() {
      end();
      machine.debug.setRegisters({ pc: CHINESE_SERVICE, y: SERVICE_HOME });
      return false;
    },
  });
}

function watchDriver(machine: Machine, hear: (text: string) => void): () => void {
  const cursor = following(hear);
  let hanzi: number[] = [];
  const put = (character: string) => {
    const place = { column: machine.peek(CURSOR_COLUMN), row: machine.peek(CURSOR_ROW) };
    cursor.put(character, place, windowWidth(machine), cellsOf(character).length);
  };
  const stops = () => {
    if (!isInChinese(machine) || machine.registers.pc !== DRIVER_OUTPUT) return false;
    const code = machine.registers.a & 0x7f;
    // As in the driver, a Hanzi that is cut short is dropped.
    if (code <= 0x20 || code === 0x7f) hanzi = [];
    if (hanzi.length > 0 || isMark(code)) hanzi.push(code);
    else if (code === RETURN) cursor.newLine();
    else if (code >= 0x20) put(String.fromCharCode(code));
    if (hanzi.length === HANZI_SIZE) put(hanziAt(hanzi.splice(0), 0) ?? "？");
    return false;
  };
  return machine.debug.trap({ addresses: [DRIVER_OUTPUT], stops });
}

/** Only what is in the window, with each row that fills it joined to the next. */
function lastWords(machine: Machine): string[] {
  if (!showsChinese(machine)) return APPLE2.lastWords(machine);
  const [left, width] = [machine.peek(WINDOW_LEFT), windowWidth(machine)];
  const text = textRows(machine).map((row) => {
    const cells = cellsOf(row).slice(left, left + width);
    // A message may be broken at one of its spaces.
    return cells.length >= Math.max(1, width - 1)
      ? cells.join("") + " ".repeat(width - cells.length)
      : `${cells.join("")}\n`;
  });
  return text
    .join("")
    .replace(/\]\s*$/, "\n]")
    .split("\n");
}

export const XMF1: Terminal = {
  ...APPLE2,
  clearScreen,
  lastWords,
  watchOutput(machine, hear) {
    const ends = [APPLE2.watchOutput(machine, hear), watchDriver(machine, hear)];
    return () => {
      for (const end of ends) end();
    };
  },
  textOnShow: (machine) => (showsChinese(machine) ? textRows(machine) : APPLE2.textOnShow(machine)),
  script: { keysOf: withHanziSpelt, textOf: withHanziRead, cellsOf },
  readyForHanzi,
};
