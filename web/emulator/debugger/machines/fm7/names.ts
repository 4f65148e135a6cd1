/** The names of the FM-7's addresses. Those of routines come from the firmware's own table. */
import { PORTS } from "../../../families/fm7/names.ts";
import type { Machine } from "../../../machine.ts";
import type { Entries, Label, NameSet } from "../../anatomy.ts";
import { nameTable } from "../../name-table.ts";

const BOOT_ROM = 0xfe00;

const VECTORS = nameTable(`
  SWI3_VECTOR FFF2 SWI2_VECTOR FFF4 FIRQ_VECTOR FFF6 IRQ_VECTOR FFF8 SWI_VECTOR FFFA NMI_VECTOR FFFC RESET_VECTOR FFFE`);

/** As roms/fm7/basic/memory.inc has them. */
export const WORK_AREA = nameTable(`
  FAC1_TYPE 17 PROGRAM_START 33 VARIABLES_START 35 ARRAYS_START 3B FREE_START 3D STACK_TOP 3F STRINGS_LOW 41
  MEMORY_TOP 45 CURRENT_LINE 47 STATEMENT_START 4F DATA_LINE 51 DATA_ADDRESS 53 FAC2_TYPE 5D FAC1 74 FAC2 82
  ERROR_NUMBER AC ERROR_LINE AD FILE_NUMBER BF COLUMNS C3 NEXT_CHAR D2 THIS_CHAR D8 TEXT_POINTER D9 BIOS DE
  MESSAGE 100 SWI3_HOOK 1D1 SWI2_HOOK 1D4 SWI_HOOK 1D7 NMI_HOOK 1DA IRQ_HOOK 1DD FIRQ_HOOK 1E0 TEXT_COLOUR 1E5
  BACKGROUND 1E6 EXEC_ADDRESS 217 USR_ADDRESSES 219 STATEMENT_HOOK 263 BREAK_PRESSED 313 LINE_BUFFER 43D
  NUMBER_TEXT 541 RCB 5A0 ENABLED_IRQS 5D2 TIMER_HOOK 5DF KEY_HOOK 5E2`);

/** As the includes of roms/fm7/sub have them. */
export const SUB_PLACES = nameTable(`
  CODES C000 CANCELLED D000 TYPES_AHEAD D003 KEY_COUNT D004 KEY_OUT D005 KEY_IN D007 EVENTS D009 TIMER_CONTROL D00B
  CLOCK D00C ALARM D010 COUNTER D014 COUNTER_RELOAD D018 SCROLL_OFFSET D01F COLUMNS D036 ROWS D037 ROW_BYTES D03B
  PF_TEXTS D2C0 KEY_BUFFER D360 MAILBOX D380 KEYBOARD D400 CANCEL_TAKEN D402 BEEP D403 ATTENTION D404
  WANTS_LINE D405 TOOK_LINE D406 DISPLAY D408 VRAM_ACCESS D409 READY D40A INSERT_LAMP D40D VRAM_OFFSET D40E`);

export const SUB_NAMES: NameSet[] = [
  { labels: [...SUB_PLACES, ...nameTable("COMMAND D382 DATA D383 KEY_CODE D401 FONT D800 RESET E000"), ...VECTORS] },
];

const showsRom = (machine: Machine) => machine.debug.switches.rom === true;

export async function mainNames(entriesOf: (rom: string) => Promise<Entries>): Promise<NameSet[]> {
  const entries = (await entriesOf("fm7")).map(({ name, address }): Label => [name, address]);
  return [
    { labels: [...PORTS, ...VECTORS, ...entries.filter(([, address]) => address >= BOOT_ROM)] },
    { labels: [...entries.filter(([, address]) => address < BOOT_ROM), ...WORK_AREA], applies: showsRom },
  ];
}
