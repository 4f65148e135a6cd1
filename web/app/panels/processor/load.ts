/** Fetches what the page's machine has to say about itself. */
import { partLoader } from "../../../element/loader.ts";
import type { Anatomy, Entries, NameSet } from "../../../emulator/debugger/anatomy.ts";
import { loadAnatomy } from "../../../emulator/debugger/machines/index.ts";
import type { Machine } from "../../../emulator/index.ts";
import type { Page } from "../../page.ts";

const TABLES = import.meta.glob<Entries>("@build/roms/*.entries.json", { import: "entries" });

async function entriesOf(rom: string): Promise<Entries> {
  const path = Object.keys(TABLES).find((each) => each.endsWith(`/${rom}.entries.json`));
  return TABLES[path ?? ""]?.() ?? [];
}

export interface Described {
  machine: Machine;
  anatomy: Anatomy;
  builtIn: NameSet[];
}

/** The machine as each of its processors sees it. */
export async function loadMachine(page: Page): Promise<[Described, ...Described[]]> {
  const { machine } = await page.inside.running;
  const describe = async () => {
    const anatomy = await loadAnatomy(machine);
    const others = anatomy.second ? [anatomy.second] : [];
    const named = async (each: Omit<Described, "builtIn">) => ({
      ...each,
      builtIn: await each.anatomy.names(entriesOf),
    });
    return Promise.all([named({ machine, anatomy }), ...others.map(named)]);
  };
  return partLoader({ describe })("describe");
}
