// Builds a machine from bytes. Where they come from, a server or a disk, is the caller's affair.
import { Core } from "./core.ts";
import { MachineError } from "./errors.ts";
import { Machine } from "./machine.ts";
import { DEFAULT_MACHINE, type MachineDescription, type MachineId, type Monitor } from "./machines.ts";

export interface MachineOptions<Wasm = BufferSource | WebAssembly.Module> {
  id?: MachineId | undefined;
  wasm: Wasm;
  rom: Uint8Array;
  charset: Uint8Array;
  /** The ROM's supported entries. Given these, the machine notes jumps to any other ROM address. */
  entries?: Iterable<number> | undefined;
  monitor?: Monitor | "none" | undefined;
}

function powerOn(instance: WebAssembly.Instance, options: MachineOptions): Machine {
  const { id = DEFAULT_MACHINE, rom, charset, entries, monitor = "television" } = options;
  const core = new Core(instance);
  core.give(new TextEncoder().encode(`${id}\0`));
  const descriptionAddress = core.exports.choose();
  if (descriptionAddress === 0) throw new MachineError(`There is no machine called "${id}".`);
  const description: MachineDescription = JSON.parse(core.string(descriptionAddress));

  if (!core.give(rom, charset) || core.exports.powerOn(rom.length, charset.length) !== 0) {
    const count = (size: number) => size.toLocaleString("en");
    throw new MachineError(
      rom.length === description.romSize
        ? `A character set of ${count(charset.length)} bytes does not fit the ${description.name}.`
        : `A ROM for the ${description.name} has ${count(description.romSize)} bytes, but this has ${count(rom.length)}.`,
    );
  }
  if (entries) {
    const addresses = Uint16Array.from(new Set(entries));
    if (core.give(new Uint8Array(addresses.buffer))) core.exports.watchEntries(addresses.length);
  }
  const machine = new Machine(core, description);
  machine.setMonitor(monitor);
  return machine;
}

/** A machine that has just been switched on, at cycle 0. */
export async function createMachine(options: MachineOptions): Promise<Machine> {
  const module = options.wasm instanceof WebAssembly.Module ? options.wasm : await WebAssembly.compile(options.wasm);
  return powerOn(await WebAssembly.instantiate(module), options);
}

/** The same, for Node and workers; some browsers refuse this on the main thread. */
export function createMachineSync(options: MachineOptions<WebAssembly.Module>): Machine {
  return powerOn(new WebAssembly.Instance(options.wasm), options);
}
