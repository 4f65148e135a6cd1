/** The table of what lessons know of each machine. */
import { KANJI_FILE } from "../families/fm7/kanji.ts";
import { fitLargeFont } from "../families/xmf1/system.ts";
import type { Dialect } from "../listing/index.ts";
import type { MachineId } from "../machines.ts";
import { APPLE2 } from "./apple2.ts";
import { basicModel } from "./basic-model.ts";
import { FM7_RULES, typedWithKana } from "./fm7/rules.ts";
import { FM7, fitKanjiRom } from "./fm7/terminal.ts";
import { countDots } from "./pictures.ts";
import { TRAINER } from "./tp801/index.ts";
import type { LessonModel } from "./types.ts";
import { XMF1 } from "./xmf1/terminal.ts";
import { typedWithHanzi } from "./xmf1/values.ts";

const KEYS = ["RETURN", "ESC", "LEFT", "RIGHT", "SPACE"];
const FUNCTION_KEYS = Array.from({ length: 10 }, (_, at) => `PF${at + 1}`);
const APPLE = { family: "apple2", terminal: APPLE2, keys: KEYS };

export const MODELS: Record<MachineId, LessonModel> = {
  apple2plus: basicModel({ ...APPLE, basic: "applesoft" }),
  apple2: basicModel({ ...APPLE, basic: "integer" }),
  apple2e: basicModel({
    ...APPLE,
    basic: "applesoft",
    hasLowerCase: true,
    keys: [...KEYS, "TAB", "UP", "DOWN", "DELETE"],
  }),
  xmf1: basicModel({
    ...APPLE,
    terminal: XMF1,
    basic: "applesoft",
    hasLowerCase: true,
    hasHanzi: true,
    typed: typedWithHanzi,
    // The printer's driver waits for this font, and a check does not look at the paper.
    furnish: ({ machine }) => fitLargeFont(machine),
  }),
  tp801: TRAINER,
  fm7: basicModel({
    family: "fm7",
    terminal: FM7,
    basic: "fbasic",
    target: "fm7",
    hasLowerCase: true,
    keys: [...KEYS, ..."TAB UP DOWN BS DEL INS EL CLS DUP HOME".split(" "), ...FUNCTION_KEYS],
    rules: FM7_RULES,
    typed: typedWithKana,
    furnish: fitKanjiRom,
    showsPicture: (machine) => countDots(FM7.graphicsOnShow(machine)) > 0,
    files: [KANJI_FILE],
  }),
};

export const dialectOn = (machine: MachineId): Dialect | undefined => MODELS[machine].dialect;
