// Builds a machine from bytes. Where they come from, a server or a disk, is the caller's affair.
import { say } from "../locales/machine/index.ts";
import { Core } from "./core.ts";
import { count, MachineError, wrongRomSize } from "./errors.ts";
import { Machine } from "./machine.ts";
import { DEFAULT_MACHINE, type MachineDescription, type MachineId, type Monitor } from "./machines.ts";
import { MediaHost } from "./media-host.ts";

export interface MachineOptions<Wasm = BufferSource | WebAssembly.Module> {
  id?: MachineId | undefined;
  wasm: Wasm;
  rom: Uint8Array;
  charset: Uint8Array;
  /** The ROM's supported entries. Given these, the machine notes jumps to any other ROM address. */
  entries?: Iterable<number> | undefined;
  monitor?: Monitor | "none" | undefined;
}

function powerOn(instance: WebAssembly.Instance, host: MediaHost, options: MachineOptions): Machine {
  const { id = DEFAULT_MACHINE, rom, charset, entries, monitor = "television" } = options;
  const core = new Core(instance);
  host.memory = new Uint8Array(core.memory);
  core.give(new TextEncoder().encode(`${id}\0`));
  const descriptionAddress = core.exports.choose();
  if (descriptionAddress === 0) throw new MachineError(say("noSuchMachine", { id }));
  const description: MachineDescription = JSON.parse(core.string(descriptionAddress));

  if (!core.give(rom, charset) || core.exports.powerOn(rom.length, charset.length) !== 0) {
    if (rom.length !== description.romSize) throw wrongRomSize(description, rom);
    throw new MachineError(say("wrongCharset", { size: count(charset.length), machine: description.name }));
  }
  host.filtersTape = description.filtersTape === true;
  host.reach = description.hasSectorLists ? 0 : 1;
  const machine = new Machine(core, description, host);
  if (entries) machine.fitRom(rom, entries);
  machine.setMonitor(monitor);
  return machine;
}

/** A machine that has just been switched on, at cycle 0. */
export async function createMachine(options: MachineOptions): Promise<Machine> {
  const module = options.wasm instanceof WebAssembly.Module ? options.wasm : await WebAssembly.compile(options.wasm);
  const host = new MediaHost();
  return powerOn(await WebAssembly.instantiate(module, host.imports), host, options);
}

/** The same, for Node and workers; some browsers refuse this on the main thread. */
export function createMachineSync(options: MachineOptions<WebAssembly.Module>): Machine {
  const host = new MediaHost();
  return powerOn(new WebAssembly.Instance(options.wasm, host.imports), host, options);
}
