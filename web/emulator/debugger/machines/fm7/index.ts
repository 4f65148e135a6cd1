/** The FM-7's two processors, as a debugger sees them. */
import { type Id, say } from "../../../../locales/fm7-inside/index.ts";
import { ADDRESSES } from "../../../debug.ts";
import { GLYPHS } from "../../../families/fm7/characters.ts";
import type { Machine } from "../../../machine.ts";
import type { Anatomy, Region } from "../../anatomy.ts";
import { mc6809 } from "../../cpu/mc6809.ts";
import { secondProcessorOf } from "../../second-processor.ts";
import { LAMPS } from "./lamps.ts";
import { mainNames, SUB_NAMES } from "./names.ts";
import { SCREEN, SUB_BANK } from "./screen.ts";

const MAIN_REGIONS = {
  direct: 0x0000,
  work: 0x0100,
  program: 0x0790,
  basic: 0x8000,
  bios: 0xf176,
  top: 0xfc00,
  shared: 0xfc80,
  devices: 0xfd00,
  boot: 0xfe00,
  vectors: 0xffe0,
};

const SUB_REGIONS = {
  blue: 0x0000,
  red: 0x4000,
  green: 0x8000,
  console: 0xc000,
  subWork: 0xd000,
  shared: 0xd380,
  subDevices: 0xd400,
  font: 0xd800,
  system: 0xe000,
};

function regionsOf(starts: Record<string, number>): Region[] {
  return Object.entries(starts).map(([id, first], index, all) => ({
    first,
    last: (all[index + 1]?.[1] ?? ADDRESSES) - 1,
    isDevices: /devices/i.test(id),
    name: () => say(`region_${id}` as Id),
    purpose: () => say(`purpose_${id}` as Id),
  }));
}

/** The graphic characters would not line up in a dump, and most bytes would be one. */
const character = (byte: number) => /[ -~¥｡-ﾟ]/.exec(GLYPHS[byte] ?? "")?.[0];

const SUB: Anatomy = {
  name: () => say("sub"),
  isSecond: true,
  processor: mc6809,
  regions: regionsOf(SUB_REGIONS),
  lamps: LAMPS,
  freeMemory: SUB_REGIONS.console,
  character,
  names: async () => SUB_NAMES,
};

export const anatomyOf = (machine: Machine): Anatomy => ({
  name: () => say("main"),
  processor: mc6809,
  regions: regionsOf(MAIN_REGIONS),
  lamps: LAMPS,
  screen: SCREEN,
  freeMemory: 0x5000,
  character,
  names: mainNames,
  second: {
    machine: secondProcessorOf(machine, { bank: SUB_BANK, firstRegister: 0x10, clock: "subCycles" }),
    anatomy: SUB,
  },
});
