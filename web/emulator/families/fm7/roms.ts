/** The FM-7's ROMs, as owners have them: a file for each. Windfall's own image has four of them one after another. */
import type { Desk } from "../../desk/desk.ts";
import type { RomPlace } from "../../desk/family.ts";
import { fitKanji, KANJI_FILE, KANJI_SIZE, promiseKanji } from "./kanji.ts";

export const ROM_PARTS: RomPlace[] = [
  { file: "fm7-whole.rom", size: 43_008, name: /fm-?7/i, at: 0, hasEntries: true },
  { file: "fm7-basic.rom", size: 31_744, name: /f-?basic/i, at: 0, hasEntries: true },
  { file: "fm7-sub.rom", size: 10_240, name: /sub_?sys/i, at: 31_744 },
  { file: "fm7-boot-dos.rom", size: 512, name: /boot.?dos|dos.?boot/i, at: 42_496 },
  { file: "fm7-boot-basic.rom", size: 512, name: /boot.?bas/i, at: 41_984 },
  {
    file: KANJI_FILE,
    size: KANJI_SIZE,
    name: /kanji/i,
    fit: (machine, bytes) => (bytes ? fitKanji(machine, bytes) : promiseKanji(machine)),
  },
];

/** Fetches the Kanji ROM and fits it, unless the owner has one. */
export async function supplyKanji(desk: Desk): Promise<void> {
  const ours = desk.data.roms[KANJI_FILE] ? undefined : await desk.builtFile(KANJI_FILE);
  fitKanji(desk.machine, desk.data.roms[KANJI_FILE]?.bytes ?? ours);
}
