/** A machine as its second processor sees it. All that is not the processor's own is the machine's. */
import type { Core, CoreExports } from "../core.ts";
import { Debug } from "../debug.ts";
import type { Machine } from "../machine.ts";

/** How the core offers that processor. */
export interface Wiring {
  /** Of its memory, for a poke. */
  bank: number;
  /** What `setRegister` calls its first register. */
  firstRegister: number;
  /** The line that counts its cycles. */
  clock: string;
}

const OF_ONE_PROCESSOR = [
  "peek",
  "peekRange",
  "getRegister",
  "setDebugging",
  "mayRunOn",
  "probe",
  "markTable",
  "coverageTable",
] as const;

const VIEWS = new WeakMap<Machine, Machine>();

/** Rewind replaces the core's exports, so they are looked up at each call. */
function coreOf(core: Core, { firstRegister }: Wiring): Core {
  const exports = { ...core.exports };
  for (const name of OF_ONE_PROCESSOR) {
    const call = (...values: never[]) => {
      core.exports.changeProcessor();
      const result = (core.exports[name] as (...values: never[]) => unknown)(...values);
      core.exports.changeProcessor();
      return result;
    };
    Object.assign(exports, { [name]: call });
  }
  exports.setRegister = (index, value) => core.exports.setRegister(firstRegister + index, value);
  return { exports: exports satisfies CoreExports, memory: core.memory, transfer: core.transfer } as Core;
}

/** Always the same object for one machine. */
export function secondProcessorOf(machine: Machine, wiring: Wiring): Machine {
  const known = VIEWS.get(machine);
  if (known) return known;
  const { description } = machine;
  const core = coreOf(machine.debug.core, wiring);
  const debug = new Debug(core, description);
  Object.defineProperties(debug, {
    atBreakpoint: { get: () => machine.debug.atBreakpoint },
    switches: { get: () => machine.debug.switches },
  });
  machine.debug.second = debug;
  const own: Partial<Record<keyof Machine, unknown>> = {
    debug,
    get cycles() {
      return machine.line(wiring.clock);
    },
    get registers() {
      return Object.fromEntries(description.registers.map((name, index) => [name, core.exports.getRegister(index)]));
    },
    peek: core.exports.peek,
    read(address: number, length: number) {
      core.exports.peekRange(address, length);
      return core.transfer.slice(0, length);
    },
    poke(start: number, bytes: number | Iterable<number>) {
      for (const [offset, value] of [...(typeof bytes === "number" ? [bytes] : bytes)].entries())
        machine.send({ kind: "poke", address: start + offset, value, bank: wiring.bank });
    },
  };
  const view = new Proxy(machine, {
    get(target, key) {
      if (Object.hasOwn(own, key)) return Reflect.get(own, key);
      const value = Reflect.get(target, key);
      return typeof value === "function" ? value.bind(target) : value;
    },
  });
  VIEWS.set(machine, view);
  return view;
}
