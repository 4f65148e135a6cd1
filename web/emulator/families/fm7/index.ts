/** The FM-7 at its desk. This is part of its first load, so what only opening a file needs is fetched on first use. */
import { BOOT_SECONDS, type Desk } from "../../desk/desk.ts";
import type { Family } from "../../desk/family.ts";
import { programBytes } from "../../desk/systems.ts";
import { withoutLinks } from "../../listing/fbasic/stored.ts";
import { newBasicDisk } from "../../media/fm7/disk-files.ts";
import { floppyOf } from "../../media/fm7/sectors.ts";
import { legalName, streamOfBasic } from "../../media/fm7/streams.ts";
import { writeT77 } from "../../media/fm7/t77.ts";
import { tapeOfFiles } from "../../media/fm7/tape-files.ts";
import { awaitedFile, record, tendDeck } from "./deck.ts";
import { promiseKanji } from "./kanji.ts";
import { printer } from "./printer.ts";
import { ROM_PARTS, supplyKanji } from "./roms.ts";
import { catalog } from "./shelf.ts";
import { stop } from "./stop.ts";

const starting = () => import("./starting.ts");
const files = () => import("./files.ts");

/** A disk would boot, so it is out of its drive until BASIC has started. DOS mode has no BASIC, so it is off for this start. */
async function bringToPrompt(desk: Desk): Promise<void> {
  const disk = desk.itemIn("floppy1");
  await desk.prepare([]);
  desk.eject("floppy1");
  try {
    await desk.switchOn(undefined);
    for (const { kind, slot } of desk.cards) {
      if (kind !== "dosMode" || !desk.data.cards.includes(kind)) continue;
      desk.machine.removeCard(slot);
      desk.machine.powerCycle();
    }
    await desk.untilWaiting(BOOT_SECONDS);
  } finally {
    if (disk) desk.insert("floppy1", disk);
  }
}

const BOOT_ROM = 0xfe00;
const FURNISHED = new WeakSet<Desk>();

export const family: Family = {
  assemblesFor: "fm7",
  romParts: ROM_PARTS,
  bringToPrompt,
  stop,
  printer,
  supply: supplyKanji,
  record,
  awaitedFile,
  catalog,
  tapeExtension: "t77",
  writeTape: writeT77,
  fillRoms: (_, segments) => segments,
  identifier: async () => (await import("./identify.ts")).identify,
  launch: async (...given) => (await import("./launch.ts")).launch(...given),
  powerCycle: async (desk) => (await starting()).powerCycle(desk),
  startDisk: async (...given) => (await starting()).startDisk(...given),
  startTape: async (...given) => (await starting()).startTape(...given),
  soundOf: async (tape) => (await import("../../media/fm7/sound.ts")).writeTapeSound(tape),
  fileActions: async () => (await files()).actions,

  furnish(desk) {
    if (FURNISHED.has(desk)) return;
    FURNISHED.add(desk);
    promiseKanji(desk.machine);
    tendDeck(desk);
  },

  idleOption(desk) {
    const isIdle = desk.data.cards.includes("dosMode") && !desk.itemIn("floppy1");
    return isIdle && desk.machine.registers.pc >= BOOT_ROM ? "dosMode" : undefined;
  },

  newDisk: (stem, isFormatted) => ({
    name: `${stem}.d77`,
    format: "d77",
    medium: isFormatted ? newBasicDisk() : floppyOf([]),
    protected: false,
  }),

  linkFile: (program, stem) => ({ name: `${stem}.bas`, bytes: streamOfBasic(withoutLinks(program)) }),

  programTape(machine, stem) {
    const program = programBytes(machine);
    return (
      program && tapeOfFiles([{ name: legalName(stem), kind: "basic", isAscii: false, bytes: streamOfBasic(program) }])
    );
  },
};
