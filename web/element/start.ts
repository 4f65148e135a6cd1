import { createMachine, isMachineId, MACHINES, type Machine, type Monitor } from "../emulator/index.ts";
import { message } from "../locales/index.ts";
import { loadBuiltFile } from "./loader.ts";

/** Several times what the firmware needs to reach its prompt. */
const START_CYCLES = 3_000_000;

/** Fetches a machine's files and runs it to its first wait for a key, since keys sent sooner would be lost. */
export async function startMachine(id: string, monitor: () => Monitor): Promise<Machine> {
  if (!isMachineId(id)) throw new Error(message("unknownMachine", { id, known: Object.keys(MACHINES).join(", ") }));
  if (!globalThis.WebAssembly) throw new Error(message("noWebAssembly"));
  const { files } = MACHINES[id];
  const [wasm, rom, charset, entryTable] = await Promise.all([
    loadBuiltFile(files.wasm),
    loadBuiltFile(files.rom),
    loadBuiltFile(files.charset),
    loadBuiltFile(files.entries),
  ]);
  const table: { entries: { address: number }[] } = JSON.parse(new TextDecoder().decode(entryTable));
  const entries = table.entries.map(({ address }) => address);
  const machine = await createMachine({ id, wasm, rom, charset, entries, monitor: "none" });
  machine.runUntilWaiting(START_CYCLES);
  machine.setMonitor(monitor());
  return machine;
}
